# German. en.yaml says what each class is for.
has_clauses: yes
date_order: {other: dmy}

classes:
  negation: [nicht, nich, nichts, nix, nie, niemals, nimmer, niemand, nirgends, nirgendwo, nein, nee,
    "kein[e|en|em|er|es|s]", keinesfalls, keineswegs, weder, kaum, "vermeide[n]", "unterlass[e|en]",
    "verhinder(e|n)", vergiss, "verbiete[n]", rückgängig, abbrechen, stopp]
  exception: [außer, ausgenommen, ausnahme, ohne, aber, sondern, statt, anstatt, anstelle,
    stattdessen, nur, lediglich, abgesehen, "ander(e|en|er|es)", "übrige[n]", "restliche[n]"]
  condition: [wenn, falls, sobald, sofern, solange, während, bis, ob, weil, oder, entweder, sonst,
    angenommen, vorausgesetzt]
  time: [heute, morgen, übermorgen, gestern, vorgestern, später, nachher, vorher, vorhin, bald,
    früher, danach, davor, bevor, nachdem, nach, vor, seit, uhr, morgens, "mittag[s]", "abend[s]",
    "nacht[s]", "(vor|nach)mittag[s]", mitternacht, sonnenaufgang, sonnenuntergang, wochenende,
    täglich, wöchentlich, stündlich, immer, "nächste[n|r|s]", "letzte[n|r|s]", "sekunde[n]",
    "minute[n]", "stunde[n]", "tag[e|en]", "woche[n]", "monat[e|en]", "jahr[e|en]", <weekday>]
  quantity: ["alle[s|n|r]", "jede[r|s|n|m]", "beide[n]", "sämtliche[n]", überall, "halb[e|en]",
    hälfte, viertel, einige, mehrere, "viel[e]", mehr, "wenig[er]", doppelt, prozent, <numeral>,
    <ordinal>]
  past: [war, waren, "wurde[n]", "hatte[st|n]", hast, gewesen, worden, warum, wieso, weshalb]
  numeral: [<cardinal>,
    "(ein|zwei|drei|vier|fünf|sechs|sieben|acht|neun)und(zwanzig|dreißig|vierzig|fünfzig|sechzig|siebzig|achtzig|neunzig)",
    "(ein|zwei|drei|vier|fünf|sechs|sieben|acht|neun)(hundert|tausend)"]
  cardinal: {0: ["null"], 1: ["ein[s|e|en|er|em|es]"], 2: [zwei, zwo], 3: [drei], 4: [vier],
    5: ["f(ü|ue)nf"], 6: [sechs], 7: [sieben], 8: [acht], 9: [neun], 10: [zehn], 11: [elf],
    12: ["zw(ö|oe)lf"], 13: [dreizehn], 14: [vierzehn], 15: ["f(ü|ue)nfzehn"], 16: [sechzehn],
    17: [siebzehn], 18: [achtzehn], 19: [neunzehn], 20: [zwanzig], 30: [dreißig], 40: [vierzig],
    50: ["f(ü|ue)nfzig"], 60: [sechzig], 70: [siebzig], 80: [achtzig], 90: [neunzig],
    100: [hundert], 1.5: [anderthalb], 1000: [tausend], 1000000: ["million[en]"],
    1000000000: ["milliarde[n]"], 1000000000000: ["billion[en]"]}

  courtesy: [bitte, für mich]
  noise: [danke, vielen dank, danke schön, also, äh, ähm, öh, hm, hmm, ach, na, naja, ja, mal, doch,
    halt, eben, einfach, eigentlich, vielleicht, schnell, sofort, jetzt, gleich, gerne, auch,
    wieder, dann, irgendwie, quasi, sozusagen, <greeting>, kurz, gern, nochmal, bitte schön,
    dankeschön, "danke (dir|sehr)", besten dank, "(sei|seien sie) so (gut|nett|lieb)", wenn möglich,
    "wenn (es|das) geht", "wenn du (kannst|magst|willst)", wenn es dir nichts ausmacht,
    "wenn du so (nett|lieb) wärst", freundlicherweise, netterweise, ein bisschen, <vocative>]
  greeting: [hey, hi, hallo, he, huhu, moin, servus, ok, okay, "guten (morgen|tag|abend)"]
  vocative: [alexa, siri, google, jarvis, computer]
  minor: [<article>, ich, mir, du, uns, es, ist, sind, und, da, denn]

  article: [der, die, das, den, dem, des, "ein[e|en|em|er]", "mein[e|en|em|er]", "unser[e|en|em|er]"]
  pronoun: [es, ihn, sie, das, "dies[e|en|es]"]
  preposition: [in, im, ins, an, am, auf, zu, zum, zur, für, von, vom, mit, bei, beim, um, über,
    unter, aus]
  before_amount: [auf, für]
  before_choice: [auf, zu, zur, zum, für, in, im, mit]
  omissible: [in, im, auf, für, von, vom, um, zum, zur, mit, ist, sind, und, der, die, das, den, dem]
  particle: [an, aus, ein, ab, zu, hoch, runter]
  and: [und, sowie]
  or: [oder]
  then: [und, dann, und dann, danach, und danach]
  auxiliary: [ist, sind, hat, haben]
  wh: [was, wann, wo, wie, wer, "welche[r|s|n]"]
  request: ["(kannst|könntest|würdest) du", "(können|könnten|würden) sie", "ich (möchte|will)",
    lass uns, "(magst|willst) du", "(sei|seien sie) so (gut|nett|lieb) und",
    "(wärst|bist) du so (gut|nett|lieb) [und]", "ich (würde|hätte) gern[e]", "wir (möchten|wollen)",
    "du (kannst|sollst|könntest)", tu mir den gefallen und, "(ist|wäre) es möglich"]
  wish: ["ich (brauche|wünsche)"]
  embedding: ["(sag[e]|verrat[e]) mir [ob]", "weißt du [ob]", "(prüf[e]|schau[e]|guck) [nach] [ob]",
    "(kannst|könntest) du [mir] (sagen|prüfen|nachsehen) [ob]", "ich (möchte|will) wissen [ob]"]
  correction: [nein, nee, nein warte, "[nein] ich (meine|meinte)", "[nein] (besser|lieber)",
    entschuldigung, sorry, ups, quatsch]
  ordinal: {1: ["erste[n|r|s|m]"], 2: ["zweite[n|r|s|m]"], 3: ["dritte[n|r|s|m]"], 4: ["vierte[n|r|s|m]"],
    5: ["fünfte[n|r|s|m]"], -1: ["letzte[n|r|s|m]"]}
  ordinal_suffix: [".", "te[n|r|s|m]"]
  month: {1: [januar], 2: [februar], 3: [märz], 4: [april], 5: [mai], 6: [juni], 7: [juli],
    8: [august], 9: [september], 10: [oktober], 11: [november], 12: [dezember]}
  day: [morgen, heute, übermorgen, gestern, vorgestern]
  weekday: {monday: [montag], tuesday: [dienstag], wednesday: [mittwoch], thursday: [donnerstag],
    friday: [freitag], saturday: [samstag, sonnabend], sunday: [sonntag]}

  ellipsis: [und, und auch, "[und] was ist mit", "[und] dasselbe (für|mit)"]
  thanks: [danke, vielen dank]
  help: [hilfe, was kannst du]
  leaving: [ende, beenden, tschüss]
  agreement: [ja, j, jawohl, genau, richtig, ok, okay, klar]
  refusal: [nein, "n", nee, abbrechen, vergiss es, egal, "keine[r|s]"]

abbreviations: {std: stunden, sek: sekunden, temp: temperatur}
reversing_prefixes: [un, de, ent]
opposites: [an aus, ein aus, auf zu, auf ab, hoch runter, öffne schließe, öffnen schließen,
  offen geschlossen, einschalten ausschalten, anschalten ausschalten, anschalten abschalten,
  anmachen ausmachen, aufmachen zumachen, aufschließen abschließen, verriegeln entriegeln,
  lauter leiser, heller dunkler, wärmer kälter, mehr weniger, links rechts, oben unten, start stopp]

# How numbers are built from the classes cardinal and ordinal, and from these further pieces.
numbers:
  units_first: yes
  pieces:
    scale: {12: ["dutzend[e]"], 1000000: [mio], 1000000000: [mrd]}
    short_scale: {1000: [k, tsd]}
    article: ["eine[n|r|s|m]"]
    stem: {3: [drit], 7: [sieb], 8: [ach], 1000000000: [milliard]}
    fraction: {2: ["halb[e|en|er|es|em]"]}
    and: [und]
    link: [und]
    point: [komma]
    minus: [minus]
    plus: [plus]
    over: [durch]
    ordinal_ending: ["[s]te[n|r|s|m]"]
    parts_ending: ["[s]tel[n]"]

symbols: {"&": [und], "+": [plus], "%": [prozent], "°": [grad], "°c": [grad celsius], "€": [euro],
  "$": [dollar]}
