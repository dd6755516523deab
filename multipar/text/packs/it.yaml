# Italian. en.yaml says what each class is for.
date_order: {other: dmy}

classes:
  negation: [non, "no", mai, niente, nulla, "nessun[o|a]", né, neanche, nemmeno, neppure, mica,
    "evita[re]", impedisci, dimentica, "annulla[re]", vietato]
  exception: [tranne, eccetto, salvo, eccezione, "esclus(o|a|i|e)", fuorché, senza, ma, però, invece,
    solo, soltanto, solamente, "altr(o|a|i|e)"]
  condition: [se, quando, appena, mentre, finché, fino, qualora, o, oppure, altrimenti, caso]
  time: [oggi, domani, dopodomani, ieri, stasera, stanotte, stamattina, tardi, presto, prima, dopo,
    durante, mattina, pomeriggio, sera, notte, mezzogiorno, mezzanotte, alba, tramonto, sempre,
    "prossim(o|a)", "scors(o|a)", "second(o|i)", "minut(o|i)", "or(a|e)", "giorn(o|i)",
    "settiman(a|e)", "mes(e|i)", "ann(o|i)", <weekday>]
  quantity: ["tutt(o|a|i|e)", ogni, "entramb(i|e)", ovunque, "mezz(o|a)", metà, "alcun(i|e)",
    "molt(o|i|e)", più, meno, doppio, percento, <numeral>, <ordinal>]
  past: [era, erano, "avev(a|i)", hai, avete, fu, perché]
  numeral: [<cardinal>]
  cardinal: {0: [zero], 1: ["un[o|a]"], 2: [due], 3: [tre], 4: [quattro], 5: [cinque], 6: [sei],
    7: [sette], 8: [otto], 9: [nove], 10: [dieci], 11: [undici], 12: [dodici], 13: [tredici],
    14: [quattordici], 15: [quindici], 16: [sedici], 17: [diciassette], 18: [diciotto],
    19: [diciannove], 20: [venti], 30: [trenta], 40: [quaranta], 50: [cinquanta], 60: [sessanta],
    70: [settanta], 80: [ottanta], 90: [novanta], 100: [cento], 1000: [mille, mila],
    1000000: ["milion(e|i)"], 1000000000: ["miliard(o|i)"], 1000000000000: ["bilion(e|i)"]}

  courtesy: ["per (favore|piacere|cortesia)", per me]
  noise: [grazie, grazie mille, ehm, eh, mmm, beh, allora, dunque, cioè, tipo, senti, semplicemente,
    magari, forse, gentilmente, subito, adesso, immediatamente, anche, pure, "un po'", <greeting>,
    grazie tante, ti ringrazio, ti prego, cortesemente, se puoi, "se [è] possibile",
    "se non (ti|le) dispiace", se non è un problema, quando puoi, un attimo, un momento,
    velocemente, <vocative>]
  greeting: [ciao, ehi, hey, ok, salve, buongiorno, buonasera, scusa, scusami]
  vocative: [alexa, siri, google, jarvis, computer]
  minor: [<article>, io, mi, tu, ci, e, sono, di, che]

  article: [il, lo, la, i, gli, le, "un[o|a]", mio, mia, miei, mie]
  pronoun: [lo, la, li, le, "quest(o|a)", "quell(o|a)"]
  preposition: [a, al, allo, alla, ai, di, del, dello, della, dei, da, dal, dalla, in, nel, nello,
    nella, su, sul, sulla, per, con, tra, fra]
  before_amount: [a, per]
  before_choice: [a, al, alla, per, in, nel, nella, con]
  omissible: [a, al, di, del, della, da, in, nel, nella, sul, per, con, e, il, la, le, un]
  particle: [su, giù]
  and: [e, ed, e anche]
  or: [o, oppure]
  then: [e, poi, e poi, e dopo]
  auxiliary: [è, sono, ha, hanno]
  wh: [cosa, quando, dove, come, chi, "qual[e|i]", "quant(o|a|i|e)"]
  request: [puoi, potresti, può, voglio, vorrei, ti prego di, "mi (puoi|potresti)", potrebbe,
    potete, "(voglio|vorrei) che [tu]", "ti dispiace[rebbe]", "(è|sarebbe) possibile",
    saresti così gentile da, "fammi il (favore|piacere) di", mi piacerebbe, bisogna]
  wish: [ho bisogno di, mi serve]
  embedding: ["(dimmi|mi dica) [se]", "sai [se]", "(controlla|verifica|guarda) [se]",
    "(puoi|potresti) (dirmi|controllare) [se]", "(voglio|vorrei) sapere [se]"]
  correction: ["no", no aspetta, "[no] volevo dire", "[no] anzi", "[no] scusa", o meglio]
  ordinal: {1: ["prim(o|a)"], 2: ["second(o|a)"], 3: ["terz(o|a)"], 4: ["quart(o|a)"],
    5: ["quint(o|a)"], 6: ["sest(o|a)"], 7: ["settim(o|a)"], 8: ["ottav(o|a)"], 9: [nono, nona],
    10: ["decim(o|a)"], -1: ["ultim(o|a)"]}
  ordinal_suffix: ["°", º, ª]
  weekday: {monday: [lunedì], tuesday: [martedì], wednesday: [mercoledì], thursday: [giovedì],
    friday: [venerdì], saturday: [sabato], sunday: [domenica]}

  ellipsis: [e, e anche, "[e] lo stesso (per|con|in)"]
  thanks: [grazie]
  help: [aiuto, cosa puoi fare]
  leaving: [esci, arrivederci]
  agreement: [sì, s, certo, ok, va bene, esatto]
  refusal: ["no", "n", annulla, lascia stare, "nessun(o|a)"]

abbreviations: {sec: secondi, temp: temperatura}
reversing_prefixes: [dis, s, in]
opposites: [accendi spegni, accendere spegnere, acceso spento, accesa spenta, apri chiudi,
  aprire chiudere, aperto chiuso, aperta chiusa, alza abbassa, aumenta diminuisci, più meno, su giù,
  sopra sotto, destra sinistra, aggiungi togli]

# How numbers are built from the classes cardinal and ordinal, and from these further pieces.
numbers:
  pieces:
    scale: {12: ["dozzin(a|e)"]}
    short_scale: {1000: [k]}
    stem: {2: [du], 3: [tr], 4: [quattr], 5: [cinqu], 6: [se], 7: [sett], 8: [ott], 9: [nov],
      10: [diec], 11: [undic], 12: [dodic], 13: [tredic], 14: [quattordic], 15: [quindic],
      16: [sedic], 17: [diciassett], 18: [diciott], 19: [diciannov], 20: [vent], 30: [trent],
      40: [quarant], 50: [cinquant], 60: [sessant], 70: [settant], 80: [ottant], 90: [novant],
      100: [cent], 1000: [mill], 1000000: [milion]}
    fraction: {2: ["mezz(o|a|i)"], 3: [terzi], 4: [quarti], 5: [quinti], 6: [sesti], 7: [settimi],
      8: [ottavi], 9: [noni], 10: [decimi]}
    and: [e]
    point: [virgola]
    minus: [meno]
    plus: [più]
    over: [su]
    ordinal_ending: ["esim(o|a)"]
    parts_ending: ["esim(i|e)"]

symbols: {"&": [e], "+": [più, plus], "%": [percento, per cento], "°": [gradi], "°c": [gradi celsius],
  "€": [euro], "$": [dollari]}
