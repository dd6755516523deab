# Spanish. en.yaml says what each class is for.
date_order: {other: dmy}

classes:
  negation: ["no", nunca, jamás, nada, nadie, "ningun[o|a]", ni, tampoco, "evita[r]", impide,
    "olvida[lo]", "cancela[r]", prohibido]
  exception: [excepto, salvo, menos, excepción, sin, pero, sino, aparte, solo, solamente, únicamente,
    "otr(o|a)[s]", demás]
  condition: [si, cuando, mientras, hasta, porque, o, caso, aunque]
  time: [hoy, mañana, ayer, anoche, anteayer, luego, tarde, temprano, pronto, antes, después, desde,
    durante, noche, mediodía, medianoche, amanecer, anochecer, siempre, diariamente,
    "próxim(o|a)", "últim(o|a)", "segundo[s]", "minuto[s]", "hora[s]", "día[s]", "semana[s]",
    "mes[es]", "año[s]", <weekday>]
  quantity: ["tod(o|a)[s]", cada, ambos, ambas, "medi(o|a)", mitad, "algun(o|a)s", "vari(o|a)s",
    "much(o|a)[s]", más, doble, <numeral>, <ordinal>]
  past: [fue, fueron, era, "estaba[n]", estuvo, "había[s|n]", has, hiciste]
  numeral: [<cardinal>]
  cardinal: {0: [cero], 1: ["un[o|a]"], 2: [dos], 3: [tres], 4: [cuatro], 5: [cinco], 6: [seis],
    7: [siete], 8: [ocho], 9: [nueve], 10: [diez], 11: [once], 12: [doce], 13: [trece],
    14: [catorce], 15: [quince], 16: [dieciséis], 17: [diecisiete], 18: [dieciocho],
    19: [diecinueve], 20: [veinte], 21: ["veintiun[o|a]"], 22: [veintidós], 23: [veintitrés],
    24: [veinticuatro], 25: [veinticinco], 26: [veintiséis], 27: [veintisiete], 28: [veintiocho],
    29: [veintinueve], 30: [treinta], 40: [cuarenta], 50: [cincuenta], 60: [sesenta], 70: [setenta],
    80: [ochenta], 90: [noventa], 100: ["cien[to]"], 200: ["doscient(o|a)s"],
    300: ["trescient(o|a)s"], 400: ["cuatrocient(o|a)s"], 500: ["quinient(o|a)s"],
    600: ["seiscient(o|a)s"], 700: ["setecient(o|a)s"], 800: ["ochocient(o|a)s"],
    900: ["novecient(o|a)s"], 1000: [mil], 1000000: [millón, millones], 1000000000: ["millardo[s]"],
    1000000000000: [billón, billones]}

  courtesy: [por favor, porfa, para mí]
  noise: [gracias, muchas gracias, vale, bueno, pues, eh, em, mmm, este, a ver, o sea, simplemente,
    "quizá[s]", tal vez, rápido, ahora, ahora mismo, ya, inmediatamente, también, entonces, un poco,
    <greeting>, mil gracias, te lo agradezco, porfi, si puedes, si es posible,
    "si no (te|le) importa", si no es molestia, si eres tan amable, cuando puedas, amablemente,
    enseguida, un momento, venga, anda, <vocative>]
  greeting: [hola, oye, oiga, hey, ok, buenas, buenos días, "buenas (tardes|noches)", disculpa,
    perdona]
  vocative: [alexa, siri, google, jarvis, ordenador]
  minor: [<article>, yo, me, tú, nos, es, está, están, "y", de, que]

  article: [el, la, los, las, "un[a]", "mi[s]", "nuestr(o|a)[s]"]
  pronoun: [lo, la, los, las, eso, esto]
  preposition: [a, al, de, del, en, para, por, con, sobre, hacia, bajo]
  before_amount: [a, para]
  before_choice: [a, al, para, en, con]
  omissible: [a, al, de, del, en, para, por, con, es, está, "y", el, la, los, las, un]
  and: ["y", e, y también]
  or: [o, u]
  then: ["y", y luego, y después]
  auxiliary: [es, son, está, están, hay]
  wh: [qué, cuándo, dónde, cómo, quién, "cuál[es]", "cuánt(o|a)[s]"]
  request: ["puede[s]", "podría[s]", quiero, quisiera, necesito, me gustaría, haz el favor de,
    "me (puedes|podrías)", pueden, "(quiero|quisiera|necesito|me gustaría) que", te importaría,
    "(es|sería) posible", serías tan amable de, hazme el favor de, vamos a, hay que]
  wish: [quería]
  embedding: ["(dime|dígame) [si]", "sabes [si]", "(comprueba|revisa|mira) [si]",
    "(puedes|podrías) (decirme|comprobar) [si]", "(quiero|quisiera) saber [si]"]
  correction: ["no", no espera, "[no] (quiero|quise) decir", "[no] mejor [dicho]", "[no] perdón", digo]
  ordinal: {1: ["primer[o|a]"], 2: ["segund(o|a)"], 3: ["tercer[o|a]"], 4: ["cuart(o|a)"],
    5: ["quint(o|a)"], 6: ["sext(o|a)"], 7: ["séptim(o|a)"], 8: ["octav(o|a)"], 9: ["noven(o|a)"],
    10: ["décim(o|a)"], 11: ["undécim(o|a)"], 12: ["duodécim(o|a)"], 18: ["decimoctav(o|a)"],
    20: ["vigésim(o|a)"],
    30: ["trigésim(o|a)"], 40: ["cuadragésim(o|a)"], 50: ["quincuagésim(o|a)"],
    60: ["sexagésim(o|a)"], 70: ["septuagésim(o|a)"], 80: ["octogésim(o|a)"],
    90: ["nonagésim(o|a)"], 100: ["centésim(o|a)"], 200: ["ducentésim(o|a)"],
    300: ["tricentésim(o|a)"], 400: ["cuadringentésim(o|a)"], 500: ["quingentésim(o|a)"],
    600: ["sexcentésim(o|a)"], 700: ["septingentésim(o|a)"], 800: ["octing[ent]ésim(o|a)"],
    900: ["noningentésim(o|a)"], 1000: ["milésim(o|a)"], 1000000: ["millonésim(o|a)"],
    -1: ["últim(o|a)"]}
  ordinal_suffix: [o, a, er, º, ª]
  weekday: {monday: [lunes], tuesday: [martes], wednesday: [miércoles], thursday: [jueves],
    friday: [viernes], saturday: [sábado], sunday: [domingo]}

  ellipsis: ["y", y también, "[y] lo mismo (para|con|en)"]
  thanks: [gracias]
  help: [ayuda, qué puedes hacer]
  leaving: [salir, adiós]
  agreement: [sí, s, vale, claro, ok, correcto, de acuerdo]
  refusal: ["no", "n", "cancela[r]", olvídalo, déjalo, "ningun(o|a)"]

abbreviations: {seg: segundos, temp: temperatura}
reversing_prefixes: [des, in]
opposites: [enciende apaga, encender apagar, encendido apagado, encendida apagada, abre cierra,
  abrir cerrar, abierto cerrado, abierta cerrada, sube baja, subir bajar, aumenta disminuye,
  más menos, arriba abajo, izquierda derecha, siguiente anterior, pon quita]

# How numbers are built from the classes cardinal and ordinal, and from these further pieces.
numbers:
  pieces:
    scale: {12: ["docena[s]"]}
    short_scale: {1000: [k]}
    stem: {20: [veint], 30: [treint], 40: [cuarent], 50: [cincuent]}
    fraction: {2: ["medi(o|a)[s]"], 3: ["tercio[s]"]}
    and: ["y"]
    link: ["y"]
    point: [coma, punto]
    inner_point: [con]
    minus: [menos]
    plus: [más]
    over: [sobre]
    plural: [s]
    parts_ending: ["av(o|a)[s]"]

symbols: {"&": ["y"], "+": [más, plus], "%": [por ciento], "°": [grados], "°c": [grados celsius],
  "€": [euros], "$": [dólares]}
