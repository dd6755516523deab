# German. docs/languages.md says what each class is for.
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
  numeral: ["null", "ein[s|e|en|er|em]", zwei, zwo, drei, vier, fünf, sechs, sieben, acht, neun, zehn,
    elf, zwölf, "(drei|vier|fünf|sech|sieb|acht|neun)zehn",
    "[(ein|zwei|drei|vier|fünf|sechs|sieben|acht|neun)und](zwanzig|dreißig|vierzig|fünfzig|sechzig|siebzig|achtzig|neunzig)",
    "[ein|zwei|drei|vier|fünf|sechs|sieben|acht|neun](hundert|tausend)"]

  courtesy: [bitte, für mich]
  noise: [danke, vielen dank, danke schön, hallo, hey, hi, ok, okay, also, äh, ähm, öh, hm, hmm, ach,
    na, naja, ja, mal, doch, halt, eben, einfach, eigentlich, vielleicht, schnell, sofort, jetzt,
    gleich, gerne, auch, wieder, dann, irgendwie, quasi, sozusagen, <vocative>]
  vocative: [alexa, siri, google, jarvis, computer]
  minor: [<article>, ich, mir, du, uns, es, ist, sind, und, da, denn]

  article: [der, die, das, den, dem, des, "ein[e|en|em|er]", "mein[e|en|em|er]", "unser[e|en|em|er]"]
  pronoun: [es, ihn, sie, das, "dies[e|en|es]"]
  preposition: [in, im, ins, an, am, auf, zu, zum, zur, für, von, vom, mit, bei, beim, um, über,
    unter, aus]
  omissible: [in, im, auf, für, von, vom, um, zum, zur, mit, ist, sind, und, der, die, das, den, dem]
  particle: [an, aus, ein, ab, zu, hoch, runter]
  and: [und, sowie]
  or: [oder]
  then: [und, dann, und dann, danach, und danach]
  auxiliary: [ist, sind, hat, haben]
  wh: [was, wann, wo, wie, wer, "welche[r|s|n]"]
  request: ["(kannst|könntest|würdest) du", "(können|könnten|würden) sie", "ich (möchte|will)",
    lass uns]
  correction: [nein, nee, nein warte, "[nein] ich (meine|meinte)", "[nein] (besser|lieber)",
    entschuldigung, sorry, ups, quatsch]
  ordinal: {1: ["erste[n|r|s]"], 2: ["zweite[n|r|s]"], 3: ["dritte[n|r|s]"], 4: ["vierte[n|r|s]"],
    5: ["fünfte[n|r|s]"], -1: ["letzte[n|r|s]"]}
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
