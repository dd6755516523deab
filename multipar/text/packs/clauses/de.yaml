# German clauses, and the words by which a loose reading weighs its evidence. en.yaml explains them.
stemmer: german
capitalises_nouns: yes
verb_last: yes
past: "[a-z]{0,4}ge.{3,}(t|en)|(be|ver|er|ent).{3,}te?|.{3,}iert"

classes:
  opener:
    request: ["(kannst|könntest|würdest|magst|willst) du [mir|uns] [bitte]", "(können|könnten|würden) sie [mir|uns] [bitte]",
      "(kann|könnte|darf|dürfte) ich [bitte]", "(können|könnten) wir [bitte]", "ich (möchte|will|brauche|bräuchte|benötige|suche|nehme|nehm|muss|bekomme|kriege)",
      "wir (möchten|wollen|brauchen|bräuchten|benötigen|suchen|nehmen|müssen|bekommen)", "ich (hätte|würde) gern[e]", "wir (hätten|würden) gern[e]",
      "lass[t] uns", "(hilf|helfen sie) mir", "wie (wäre es|wärs) mit", "(ist|wäre) es möglich", für mich]
    denial: ["ich (möchte|will|brauche) (nicht|kein[e|en])", "wir (möchten|wollen|brauchen) (nicht|kein[e|en])", bitte nicht]
    question: ["<asking> <helping>", "wie (viel|viele|lange|oft|spät|teuer)", "was (kostet|kosten)", "(ist|sind|gibt|war|hat) (es|das|der|die)",
      "(hast|weißt) du", "(haben|wissen) sie", "(habe|bin) ich", "(sag|sage|sagen sie) mir"]
    inquiry: ["wie (kann|könnte|soll|muss) (ich|man)", "wie (geht|funktioniert)", "erklär[e]", warum, wieso, weshalb, was passiert, "(soll|sollte) ich",
      "ist es (sicher|gefährlich|nötig)"]
    report: ["(ich|wir) (habe|hab|haben) (schon|bereits|gerade|eben)", "ich (hatte|war)", "wir (hatten|waren)", danke für]
    condition: [wenn, falls, sobald, sofern, solange]
    remark: [<we>, "(es|das|er) <helping>", weil]
  we: [ich, wir]
  asking: [was, wann, wo, wie, wer, "welche[r|s|n]", wohin, woher]
  helping: [ist, sind, bin, bist, war, waren, hat, habe, hab, haben, hast, kann, können, soll, sollen, muss, müssen, wird, werden, wäre]
  finite: [<helping>, will, möchte, braucht, sagt]
  perfect: [habe, hab, haben, bin, sind]
  lead: [mir, uns, bitte, "gern[e]", mal, doch, noch, auch, "[dabei] helfen"]
  connective: [und, aber, also, dann, außerdem, eigentlich, übrigens]
  subordinator: [dass, wo, etwas]

  approval: [<agreement>, jo, jep, jap, gerne, gern, natürlich, sicher, stimmt, passt, korrekt, gut, prima, super, perfekt, einverstanden, in ordnung,
    "mach (das|es|weiter)", "machen sie das", nur zu, bestätigt, auf jeden fall, kein problem, "👍"]
  assent: [das, es, alles, ist, so, sehr, ganz, klingt, "für (mich|uns)", mir, bitte, danke, wäre]
  dissent: [<refusal>, nö, ne, falsch, "(das|es) (stimmt|passt) nicht", "(lieber|bitte|doch|jetzt) nicht", auf keinen fall, "👎"]
  way_out: [abbrechen, abbruch, "brich (das|es) ab", "vergiss (es|das)", "lass (es|das|mal) [gut sein]", egal, stopp, stop, hat sich erledigt]
  pause: ["[einen] (moment|augenblick) [mal]", "[eine] (sekunde|minute)", "warte [mal|kurz]", "warten sie", "hm[m]", "äh[m]", was, wie bitte, lass mich überlegen]
  gratitude: ["danke [schön|sehr|dir|ihnen]", dankeschön, "(vielen|besten|herzlichen) dank", das wars, das war alles]
  farewell: ["tschüs[s]", auf wiedersehen, ciao, bis dann, bis bald]

  idle: [<noise>, <gratitude>, <embedding>, nur, lieber, stattdessen, <article>]
  exclusion: [ohne, "kein[e|en|em|er]", nicht, außer]
  verb_class:
    seek: ["such[e|en]", "find[e|en]", "zeig[e|en]", "anzeigen", "prüf[e|en]", "list[e|en]", "nenn[e|en]", sehen, wissen, "schau[e|en]"]
    get: ["kauf[e|en]", "buch[e|en]", "reservier[e|en]", "bestell[e|en]", "miet[e|en]", "bring[e|en]", "besorg[e|en]"]
    make: ["erstell[e|en]", anlegen, "füg[e|en]", hinzufügen, "notier[e|en]", "schreib[e|en]", eintragen, "speicher[e|n]"]
    change: ["änder[e|n]", "verschieb[e|en]", umbenennen, "bearbeit[e|en]"]
    remove: ["lösch[e|en]", "entfern[e|en]", "stornier[e|en]", "streich[e|en]", absagen, abbestellen]
    send: ["send[e|en]", "schick[e|en]", "überweis[e|en]", "zahl[e|en]", "bezahl[e|en]", "teil[e|en]"]
    play: ["spiel[e|en]", abspielen, hören]
  light_verb: ["mach[e|en]", gib, geben, haben, nehmen, bekommen, kriegen, "hol[e|en]"]
  empty_verb: [<light_verb>]
  delegating: ["erinner[e|n]", erinnerung]
  wish_verb: [möchte, will, brauche, helfen]

  named:
    start: [von, start, anfang, beginn, abfahrt, quelle, absender, from, source]
    end: [nach, bis, ziel, ende, ankunft, empfänger, to, target]
    place: [stadt, ort, adresse, ziel, land, city, location]
    agent: [autor, künstler]
    person: [person, kontakt, empfänger, kunde, wer]
    title: [name, titel]
    kind: [art, typ, sorte, kategorie]
    people: [personen, gäste, leute, teilnehmer, plätze, guests]
    count: [anzahl, menge, zahl, count]
    money: [betrag, preis, summe, kosten, amount]
    year: [jahr]
    days: [tage, nächte]
    text: [nachricht, text, notiz, inhalt, kommentar, beschreibung, titel, betreff, aufgabe, was]
  before:
    start: [von, vom, aus, ab]
    end: [nach, bis, "bis (zum|zur)", zum, zur, an, auf]
    place: [in, bei, nach, "in der nähe von"]
    agent: [von]
    person: [an, für, mit]
    title: [namens, "mit dem (namen|titel)"]
    people: [für, wir sind, zu]
  loosely_before:
    place: [von, aus, im]
    title: [im, für]
  after:
    people: ["person[en]", leute, gäste, erwachsene]
    money: [<currency>]
    days: ["tag[e]", "nacht", nächte]
  before_any_number: [für, von, auf, mit, zu]
  half_of_day: {0: [morgens, früh, "vormittag[s]"], 1: ["abend[s]", "nachmittag[s]"]}
  party: {1: ["allein[e]"], 2: [zu zweit], 3: [zu dritt], 4: [zu viert], 5: [zu fünft], 6: [zu sechst], 7: [zu siebt], 8: [zu acht]}
  in_place_of: [nicht, statt]
  currency: ["euro[s]", dollar, "€", "$"]
  measure: [cent, prozent, "%", kilo, kg, gramm, liter, meter, km, mal, "minute[n]", "stunde[n]", "tag[e]", "woche[n]", "monat[e]", "jahr[e]"]
  vague: [benutzer, nutzer, ob, wert, "angegebene[n|r]", "bestimmte[n|r]", "neue[n|r|s]"]
  having: [mit]
  indefinite: ["ein[e|en|em|er]"]
  informing: ["sag[e|en]", wissen, ob]
  now: [heute]
  text_opener: [dass, namens, "mit dem text"]
  name_link: [am, an der, im, von]

  everyday_verb: [<verb_class>, <light_verb>, <wish_verb>, "fahr[e|en]", "geh[e|en]", "komm[e|en]", "reis[e|en]", "bleib[e|en]", essen, trinken, wohnen, "sag[e|en]", sein]
  praise: ["(gut|schön|nett|toll|lecker|neu|passend)[e|en|er|es]"]
  about_items: [portion, stück, bestellung]
  everyday_word: [<praise>, <about_items>, etwas, irgendwas, mich, dich, dir, sie, ihnen, ihr, man, noch, schon, hier, dort, dazu, dafür, sehr, so, zusammen, hunger, durst,
    urlaub, reise, familie, freunde, leute, hilfe, zeit, wer]
