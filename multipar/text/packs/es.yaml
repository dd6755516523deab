# Spanish. docs/languages.md says what each class is for.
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
  numeral: [cero, "un[o|a]", dos, tres, cuatro, cinco, seis, siete, ocho, nueve, diez, once, doce,
    trece, catorce, quince, "dieci(séis|siete|ocho|nueve)", veinte,
    "veinti(ún|uno|una|dós|trés|cuatro|cinco|séis|siete|ocho|nueve)", treinta, cuarenta, cincuenta,
    sesenta, setenta, ochenta, noventa, "cien[to]",
    "(dosc|tresc|cuatroc|quin|seisc|setec|ochoc|novec)ient(o|a)s", mil]

  courtesy: [por favor, porfa, para mí]
  noise: [gracias, muchas gracias, hola, oye, hey, ok, vale, bueno, pues, eh, em, mmm, este, a ver,
    o sea, simplemente, "quizá[s]", tal vez, rápido, ahora, ahora mismo, ya, inmediatamente, también,
    entonces, un poco, <vocative>]
  vocative: [alexa, siri, google, jarvis, ordenador]
  minor: [<article>, yo, me, tú, nos, es, está, están, "y", de, que]

  article: [el, la, los, las, "un[a]", "mi[s]", "nuestr(o|a)[s]"]
  pronoun: [lo, la, los, las, eso, esto]
  preposition: [a, al, de, del, en, para, por, con, sobre, hacia, bajo]
  omissible: [a, al, de, del, en, para, por, con, es, está, "y", el, la, los, las, un]
  and: ["y", e, y también]
  or: [o, u]
  then: ["y", y luego, y después]
  auxiliary: [es, son, está, están, hay]
  wh: [qué, cuándo, dónde, cómo, quién, "cuál[es]", "cuánt(o|a)[s]"]
  request: ["puede[s]", "podría[s]", quiero, quisiera, necesito, me gustaría, haz el favor de]
  correction: ["no", no espera, "[no] (quiero|quise) decir", "[no] mejor [dicho]", "[no] perdón", digo]
  ordinal: {1: ["primer[o|a]"], 2: ["segund(o|a)"], 3: ["tercer[o|a]"], 4: ["cuart(o|a)"],
    5: ["quint(o|a)"], -1: ["últim(o|a)"]}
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
