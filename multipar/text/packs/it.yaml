# Italian. docs/languages.md says what each class is for.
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
  numeral: [zero, "un[o|a]", due, tre, quattro, cinque, sei, sette, otto, nove, dieci, undici, dodici,
    tredici, quattordici, quindici, sedici, diciassette, diciotto, diciannove,
    "(venti|trenta|quaranta|cinquanta|sessanta|settanta|ottanta|novanta)[due|tré|quattro|cinque|sei|sette|nove]",
    "(vent|trent|quarant|cinquant|sessant|settant|ottant|novant)(uno|otto)", mille,
    "[due|tre|quattro|cinque|sei|sette|otto|nove]cento", "(due|tre|quattro|cinque|sei|sette|otto|nove|dieci)mila"]

  courtesy: ["per (favore|piacere|cortesia)", per me]
  noise: [grazie, grazie mille, ciao, ehi, hey, ok, ehm, eh, mmm, beh, allora, dunque, cioè, tipo,
    senti, semplicemente, magari, forse, gentilmente, subito, adesso, immediatamente, anche, pure,
    "un po'", <vocative>]
  vocative: [alexa, siri, google, jarvis, computer]
  minor: [<article>, io, mi, tu, ci, e, sono, di, che]

  article: [il, lo, la, i, gli, le, "un[o|a]", mio, mia, miei, mie]
  pronoun: [lo, la, li, le, "quest(o|a)", "quell(o|a)"]
  preposition: [a, al, allo, alla, ai, di, del, dello, della, dei, da, dal, dalla, in, nel, nello,
    nella, su, sul, sulla, per, con, tra, fra]
  omissible: [a, al, di, del, della, da, in, nel, nella, sul, per, con, e, il, la, le, un]
  particle: [su, giù]
  and: [e, ed, e anche]
  or: [o, oppure]
  then: [e, poi, e poi, e dopo]
  auxiliary: [è, sono, ha, hanno]
  wh: [cosa, quando, dove, come, chi, "qual[e|i]", "quant(o|a|i|e)"]
  request: [puoi, potresti, può, voglio, vorrei, ti prego di]
  correction: ["no", no aspetta, "[no] volevo dire", "[no] anzi", "[no] scusa", o meglio]
  ordinal: {1: ["prim(o|a)"], 2: ["second(o|a)"], 3: ["terz(o|a)"], 4: ["quart(o|a)"],
    5: ["quint(o|a)"], -1: ["ultim(o|a)"]}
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
