# Polish. en.yaml says what each class is for.
classes:
  negation: [nie, nigdy, nic, niczego, nikt, nigdzie, żaden, "żadn(a|e|ego|ej|ych)", ani, unikaj,
    przestań, zapomnij, anuluj, cofnij, zabraniam]
  exception: [oprócz, prócz, poza, wyjątkiem, bez, ale, lecz, zamiast, tylko, jedynie,
    "inn(y|a|e|ych)", pozostałe]
  condition: [jeśli, jeżeli, gdy, gdyby, kiedy, dopóki, póki, aż, chyba, podczas, ponieważ, bo, lub,
    albo, inaczej]
  time: [dziś, dzisiaj, jutro, pojutrze, wczoraj, później, wcześniej, wkrótce, przed, po, za, rano,
    południe, południu, wieczorem, "noc[y|ą]", północy, świcie, zmroku, zawsze, codziennie, weekend,
    "sekund[a|y|ę]", "minut[a|y|ę]", "godzin[a|y|ę|ie]", dzień, dni, tydzień, "tygodni[e|u]",
    miesiąc, rok, <weekday>]
  quantity: ["wszystk(o|ie|ich)", "każd(y|a|e|ym|ej)", oba, obie, wszędzie, pół, "połow(a|ę|y)",
    kilka, wiele, dużo, więcej, mniej, procent, <numeral>, <ordinal>]
  past: ["był[a|o|y]", "został[a|o|y]", "zrobił(e|a)ś", dlaczego, czemu]
  numeral: [zero, jeden, "jedn(a|o|ą|ej)", dwa, dwie, dwóch, trzy, trzech, cztery, czterech,
    "(pię|sześ|dziewię|dziesię)(ć|ciu)", siedem, siedmiu, osiem, ośmiu,
    "(jede|dwa|trzy|czter|pięt|szes|siedem|osiem|dziewięt)naście", dwadzieścia,
    "(trzy|czter)dzieści", "(pięć|sześć|siedem|osiem|dziewięć)dziesiąt", sto, stu, dwieście,
    "(trzy|cztery)sta", "(pięć|sześć|siedem|osiem|dziewięć)set", "tysiąc[e]", tysięcy]

  courtesy: [proszę, poproszę, dla mnie]
  noise: [dzięki, dziękuję, dobra, "no", więc, yyy, eee, hm, hmm, po prostu, może, właściwie,
    szybko, teraz, natychmiast, od razu, też, także, znowu, trochę, <greeting>, dziękuję bardzo,
    z góry dziękuję, bardzo proszę, proszę cię, "(jeśli|jeżeli) (możesz|można)", jeśli to możliwe,
    jeśli to nie problem, jeśli łaska, "bądź tak (miły|miła|dobry|dobra)", łaskawie, uprzejmie,
    na chwilę, weź, <vocative>]
  greeting: [cześć, hej, halo, witaj, ok, okej, dzień dobry, dobry wieczór, słuchaj]
  vocative: [alexa, siri, google, jarvis, komputer]
  minor: [<article>, ja, mi, nam, to, jest, są, i]

  article: [ten, ta, tę, te, mój, "moj(a|e|ą)", "nasz[a|e|ą]"]
  pronoun: [to, go, ją, je]
  preposition: [w, we, na, do, z, ze, o, od, dla, przy, nad, pod, u]
  before_amount: [na, dla]
  before_choice: [do, na, dla, w]
  omissible: [w, na, do, z, o, dla, jest, są, i]
  and: [i, oraz]
  or: [lub, albo]
  then: [i, "(i|a) potem", "(i|a) następnie"]
  auxiliary: [jest, są, czy]
  wh: [co, kiedy, gdzie, jak, kto, ile, "jak(i|a|ie)", "któr(y|a|e)"]
  request: ["[czy] (możesz|mógłbyś|mogłabyś)", chcę, "chciał[a]bym", "czy (można|da się)",
    "[czy] (może|mógłby|mogłaby) (pan|pani)", "(chcę|chciał[a]bym) (żebyś|abyś)",
    "bądź tak (miły|miła|dobry|dobra) i", trzeba]
  wish: [potrzebuję]
  embedding: ["powiedz [mi]", "[czy] wiesz", sprawdź, "(chcę|chciał[a]bym) wiedzieć"]
  correction: [nie, nie czekaj, "[nie] [to] znaczy", "[nie] przepraszam", "[a] raczej"]
  ordinal: {1: ["pierwsz(y|a|e|ą)"], 2: ["drug(i|a|ie|ą)"], 3: ["trzeci[a|e|ą]"],
    4: ["czwart(y|a|e|ą)"], 5: ["piąt(y|a|e|ą)"], -1: ["ostatni[a|e|ą]"]}
  weekday: {monday: [poniedziałek], tuesday: [wtorek], wednesday: [środa, środę],
    thursday: [czwartek], friday: [piątek], saturday: [sobota, sobotę], sunday: [niedziela, niedzielę]}

  ellipsis: [a, i, "[a] co z", "[i] to samo (dla|w|z)"]
  thanks: [dzięki, dziękuję]
  help: [pomoc, co potrafisz]
  leaving: [koniec, do widzenia]
  agreement: [tak, t, jasne, ok, dobrze, zgadza się]
  refusal: [nie, "n", anuluj, nieważne, żaden]

abbreviations: {sek: sekund, godz: godzin, temp: temperatura}
reversing_prefixes: [nie, de, dez]
opposites: [włącz wyłącz, włączyć wyłączyć, włączone wyłączone, włączony wyłączony,
  włączona wyłączona, otwórz zamknij, otwarte zamknięte, zapal zgaś, zwiększ zmniejsz,
  zablokuj odblokuj, zasłoń odsłoń, głośniej ciszej, więcej mniej, góra dół, lewy prawy, do od]
