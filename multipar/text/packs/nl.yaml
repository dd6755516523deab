# Dutch. docs/languages.md says what each class is for.
classes:
  negation: [niet, geen, nooit, niets, niks, niemand, nergens, nee, neen, noch, nauwelijks, vermijd,
    voorkom, vergeet, annuleer, verbied, ongedaan]
  exception: [behalve, uitgezonderd, uitzondering, zonder, maar, alleen, enkel, slechts, plaats,
    andere, overige]
  condition: [als, indien, wanneer, zodra, tenzij, mits, zolang, terwijl, totdat, tot, omdat, of,
    anders]
  time: [vandaag, morgen, overmorgen, gisteren, "van(avond|nacht|middag|ochtend)", straks, later,
    eerder, binnenkort, voordat, nadat, na, sinds, tijdens, "ochtend[s]", "middag[s]", "avond[s]",
    "nacht[s]", middernacht, zonsopgang, zonsondergang, weekend, altijd, dagelijks, volgende, vorige,
    "seconde[n|s]", minuut, minuten, uur, uren, "dag[en]", week, weken, "maand[en]", jaar, <weekday>]
  quantity: ["alle[s]", allemaal, "elk[e]", "ieder[e]", beide, overal, half, halve, helft, kwart,
    enkele, sommige, veel, meer, minder, dubbel, procent, <numeral>, <ordinal>]
  past: [was, waren, "werd[en]", "had[den]", heb, geweest, waarom]
  numeral: [nul, een, twee, drie, vier, vijf, zes, zeven, acht, negen, tien, elf, twaalf,
    "(der|veer|vijf|zes|zeven|acht|negen)tien",
    "[(een|vier|vijf|zes|zeven|acht|negen)en|(twee|drie)ën](twin|der|veer|vijf|zes|zeven|tach|negen)tig",
    "[twee|drie|vier|vijf|zes|zeven|acht|negen](honderd|duizend)"]

  courtesy: [alsjeblieft, alstublieft, aub, voor mij, voor me]
  noise: [bedankt, "dank (je|u) [wel]", dankjewel, hallo, hoi, hé, hey, ok, oké, eh, ehm, uh, uhm, nou,
    dus, even, eventjes, eens, gewoon, eigenlijk, misschien, graag, snel, nu, meteen, direct, ook,
    weer, dan, toch, <vocative>]
  vocative: [alexa, siri, google, jarvis, computer]
  minor: [<article>, ik, me, mij, je, ons, er, is, zijn, en, van]

  article: [de, het, een, mijn, onze]
  pronoun: [het, hem, ze, die, dat, deze, dit]
  preposition: [in, op, aan, naar, van, voor, met, bij, om, over, onder, uit]
  omissible: [in, op, naar, van, voor, met, is, zijn, en, de, het, een]
  particle: [aan, uit, af, open, dicht, omhoog, omlaag]
  and: [en, en ook]
  or: [of]
  then: [en, en dan, daarna, en daarna]
  auxiliary: [is, zijn, staat, staan, heeft]
  wh: [wat, wanneer, waar, hoe, wie, "welk[e]", hoeveel]
  request: ["(kun|kan|wil|zou) (je|jij)", "(kunt|wilt|zou) u", ik wil, laten we]
  correction: [nee, nee wacht, "[nee] ik (bedoel|bedoelde)", "[nee] sorry", of liever, oeps]
  ordinal: {1: [eerste], 2: [tweede], 3: [derde], 4: [vierde], 5: [vijfde], -1: [laatste]}
  weekday: {monday: [maandag], tuesday: [dinsdag], wednesday: [woensdag], thursday: [donderdag],
    friday: [vrijdag], saturday: [zaterdag], sunday: [zondag]}

  ellipsis: [en, en ook, "[en] hetzelfde voor", "[en] hoe zit het met"]
  thanks: [bedankt, dank je]
  help: [help, hulp, wat kun je]
  leaving: [afsluiten, doei]
  agreement: [ja, j, zeker, ok, oké, klopt, prima]
  refusal: [nee, "n", annuleer, laat maar, geen]

abbreviations: {sec: seconden, temp: temperatuur}
reversing_prefixes: ["on", de, ont]
opposites: [aan uit, in uit, open dicht, open sluit, openen sluiten, op af, omhoog omlaag, hoger lager,
  verhoog verlaag, harder zachter, meer minder, links rechts, boven beneden, volgende vorige,
  vergrendel ontgrendel, inschakelen uitschakelen, start stop]
