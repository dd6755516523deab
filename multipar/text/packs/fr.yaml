# French. en.yaml says what each class is for.
date_order: {other: dmy}

classes:
  # "n" is there for "n'allume", which would otherwise be one slip from "allume".
  negation: [ne, "n'", pas, non, jamais, rien, "aucun[e]", personne, ni, nullement, guère,
    "évite[r|z]", "empêche[r|z]", "oublie[r|z]", "annule[r|z]", interdit, inutile]
  exception: [sauf, excepté, exception, hormis, sans, mais, seulement, uniquement, "autre[s]",
    plutôt, lieu]
  condition: [si, "s'il[s]", quand, lorsque, "lorsqu'il", pendant, tant, "jusqu'(à|au)", jusque,
    parce, ou, sinon, soit]
  time: ["aujourd'hui", demain, hier, tard, tôt, bientôt, tantôt, avant, après, depuis, matin, midi,
    soir, soirée, nuit, minuit, aube, toujours, quotidiennement, "prochain[e]", dernier, dernière,
    "seconde[s]", "minute[s]", "heure[s]", "jour[s]", "semaine[s]", mois, "année[s]", <weekday>]
  quantity: ["tout[e|es]", tous, chaque, "chacun[e]", partout, "demi[e]", moitié, quart, quelques,
    plusieurs, beaucoup, plus, moins, double, pourcent, <numeral>, <ordinal>]
  past: [était, étaient, avait, avais, avaient, as, avez, pourquoi]
  numeral: [<cardinal>]
  cardinal: {0: [zéro], 1: ["un[e]"], 2: [deux], 3: [trois], 4: [quatre], 5: [cinq], 6: [six],
    7: [sept], 8: [huit], 9: [neuf], 10: [dix], 11: [onze], 12: [douze], 13: [treize],
    14: [quatorze], 15: [quinze], 16: [seize], 20: ["vingt[s]"], 30: [trente], 40: [quarante],
    50: [cinquante], 60: [soixante], 70: [septante], 80: [huitante, octante], 90: [nonante],
    100: ["cent[s]"], 1000: [mille], 1000000: ["million[s]"], 1000000000: ["milliard[s]"],
    1000000000000: ["billion[s]"]}

  courtesy: ["s'il (te|vous) plaît", stp, svp, pour moi]
  noise: [merci, merci beaucoup, "d'accord", euh, heu, hum, ben, bah, bon, alors, donc, voilà,
    juste, simplement, peut-être, en fait, du coup, genre, vite, maintenant, tout de suite,
    immédiatement, aussi, un peu, <greeting>, merci bien, "merci d'avance",
    "je (te|vous) (prie|remercie)", si possible, "si c'est possible", "si tu (peux|veux)",
    si tu veux bien, "si vous (pouvez|voulez bien)", "si (ça|cela) ne (te|vous) dérange pas",
    "(sois|soyez) gentil", gentiment, rapidement, un instant, un moment, là, allez, hein,
    <vocative>]
  greeting: [bonjour, bonsoir, salut, coucou, hé, hey, ok, dis, dis donc, "(excuse|excusez) moi"]
  vocative: [alexa, siri, google, jarvis, ordinateur]
  minor: [<article>, je, moi, me, tu, nous, il, est, sont, et, de, que]

  article: [le, la, les, "un[e]", des, du, mon, ma, mes, notre, nos]
  pronoun: [le, la, les, ça, cela]
  preposition: [à, au, aux, de, du, dans, en, sur, pour, par, avec, vers, sous, chez]
  before_amount: [à, pour]
  before_choice: [à, au, pour, dans, en, sur, avec]
  omissible: [à, au, de, du, dans, en, sur, pour, est, sont, et, le, la, les, un]
  and: [et, ainsi que]
  or: [ou]
  then: [et, puis, et puis, ensuite, et ensuite]
  auxiliary: [est, sont, a, ont]
  wh: [quoi, quand, comment, qui, combien, "quel[s|le|les]"]
  request: ["(peux|pourrais|veux) tu", "(pouvez|pourriez) vous", "tu (peux|pourrais)",
    "je (veux|voudrais)", "j'aimerais", merci de, veuillez, "(voudrais|veux) tu bien", voudrais tu,
    "(voulez|voudriez) vous [bien]", tu veux bien, "vous (pouvez|pourriez)",
    "est ce que (tu (peux|pourrais)|vous (pouvez|pourriez))", "(est|serait) il possible de",
    "je (souhaite|souhaiterais)", "(je (veux|voudrais)|j'aimerais) que tu", "il (faut|faudrait)",
    prière de]
  wish: ["j'ai besoin de"]
  embedding: ["(dis|dites) moi [si]", "(sais tu|savez vous|tu sais) [si]",
    "(vérifie|vérifiez|regarde) [si]", "(peux|pourrais) tu (me dire|vérifier) [si]",
    "(je voudrais|j'aimerais) savoir [si]"]
  correction: [non, non attends, "[non] je (veux|voulais) dire", "[non|ou] plutôt", "[non] pardon",
    oups]
  ordinal: {1: [premier, première], 2: [deuxième], 3: [troisième], 4: [quatrième], 5: [cinquième],
    -1: [dernier, dernière]}
  ordinal_suffix: [e, er, re, ère, ème, ième]
  weekday: {monday: [lundi], tuesday: [mardi], wednesday: [mercredi], thursday: [jeudi],
    friday: [vendredi], saturday: [samedi], sunday: [dimanche]}

  ellipsis: [et, et aussi, et pour, "[et] pareil pour"]
  thanks: [merci]
  help: [aide, que peux tu faire]
  leaving: [quitter, au revoir]
  agreement: [oui, o, ouais, "d'accord", ok, exactement, vas y]
  refusal: [non, "n", annule, annuler, laisse tomber, "aucun[e]"]

abbreviations: {mn: minutes, sec: secondes, temp: température}
reversing_prefixes: [dé, dés, in]
opposites: [allume éteins, allumer éteindre, allumé éteint, ouvre ferme, ouvrir fermer, ouvert fermé,
  monte baisse, monter baisser, augmente diminue, augmenter diminuer, plus moins, haut bas,
  gauche droite, dessus dessous, chaud froid, suivant précédent, ajoute retire]

# How numbers are built from the classes cardinal and ordinal, and from these further pieces.
numbers:
  counts_in_twenties: yes
  pieces:
    scale: {12: ["douzaine[s]"]}
    short_scale: {1000: [k]}
    stem: {4: [quatr], 5: [cinqu], 9: [neuv], 11: [onz], 12: [douz], 13: [treiz], 14: [quatorz],
      15: [quinz], 16: [seiz], 30: [trent], 40: [quarant], 50: [cinquant], 60: [soixant],
      70: [septant], 80: [huitant], 90: [nonant], 1000: [mill]}
    fraction: {2: ["demi[e|s]"], 3: [tiers], 4: ["quart[s]"]}
    and: [et]
    link: [et]
    point: [virgule]
    minus: [moins]
    plus: [plus]
    over: [sur]
    ordinal_ending: [ième]
    parts_ending: [ièmes]

symbols: {"&": [et], "+": [plus], "%": [pour cent, pourcent], "°": [degrés], "°c": [degrés celsius],
  "€": [euros], "$": [dollars]}
