# Dutch. en.yaml says what each class is for.
date_order: {other: dmy}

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
  numeral: [<cardinal>,
    "((een|vier|vijf|zes|zeven|acht|negen)en|(twee|drie)ën)(twin|der|veer|vijf|zes|zeven|tach|negen)tig",
    "(twee|drie|vier|vijf|zes|zeven|acht|negen)(honderd|duizend)"]
  cardinal: {0: [nul], 1: [een], 2: [twee], 3: [drie], 4: [vier], 5: [vijf], 6: [zes], 7: [zeven],
    8: [acht], 9: [negen], 10: [tien], 11: [elf], 12: [twaalf], 13: [dertien], 14: [veertien],
    15: [vijftien], 16: [zestien], 17: [zeventien], 18: [achttien], 19: [negentien], 20: [twintig],
    30: [dertig], 40: [veertig], 50: [vijftig], 60: [zestig], 70: [zeventig], 80: [tachtig],
    90: [negentig], 100: [honderd], 1.5: ["anderhal(f|ve)"], 1000: [duizend], 1000000: [miljoen],
    1000000000: [miljard], 1000000000000: [biljoen]}

  courtesy: [alsjeblieft, alstublieft, aub, voor mij, voor me]
  noise: [bedankt, "dank (je|u) [wel]", dankjewel, eh, ehm, uh, uhm, nou, dus, even, eventjes, eens,
    gewoon, eigenlijk, misschien, graag, snel, nu, meteen, direct, ook, weer, dan, toch, <greeting>,
    "(willen|kunnen)", effe, gauw, dankuwel, alvast bedankt, hartelijk dank, indien mogelijk,
    "als (het|dat) (kan|lukt|mogelijk is)", "als je (wilt|wil|kunt|kan)", als je het niet erg vindt,
    als het niet te veel moeite is, "wees zo (goed|vriendelijk|lief)", een beetje, hoor, <vocative>]
  greeting: [hallo, hoi, hé, hey, hee, hi, ok, oké, "goede(morgen|middag|navond)"]
  vocative: [alexa, siri, google, jarvis, computer]
  minor: [<article>, ik, me, mij, je, ons, er, is, zijn, en, van]

  article: [de, het, een, mijn, onze]
  pronoun: [het, hem, ze, die, dat, deze, dit]
  preposition: [in, op, aan, naar, van, voor, met, bij, om, over, onder, uit]
  before_amount: [op, voor]
  before_choice: [naar, op, voor, in, met]
  omissible: [in, op, naar, van, voor, met, is, zijn, en, de, het, een]
  particle: [aan, uit, af, open, dicht, omhoog, omlaag]
  and: [en, en ook]
  or: [of]
  then: [en, en dan, daarna, en daarna]
  auxiliary: [is, zijn, staat, staan, heeft]
  wh: [wat, wanneer, waar, hoe, wie, "welk[e]", hoeveel]
  request: ["(kun|kan|wil|zou) (je|jij)", "(kunt|wilt|zou) u", ik wil, laten we, "(kan|wil) u",
    "(je|jij) (kunt|kan|mag|moet)", "ik zou [graag] willen dat je", "ik wil [graag] dat je",
    "(we|wij) willen", is het mogelijk om, "(wees|ben je) zo (goed|vriendelijk|lief) (en|om)",
    doe me een plezier en]
  wish: [ik zou graag]
  embedding: ["(zeg|vertel) (me|mij) [of]", "weet (je|jij|u) [of]", "(controleer|kijk|check) [of]",
    "(kun|kan) je [me|mij] (zeggen|vertellen|kijken) [of]", "ik wil weten [of]"]
  correction: [nee, nee wacht, "[nee] ik (bedoel|bedoelde)", "[nee] sorry", of liever, oeps]
  ordinal: {1: [eerste], 2: [tweede], 3: [derde], 4: [vierde], 5: [vijfde], -1: [laatste]}
  ordinal_suffix: [e, de, ste]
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

# How numbers are built from the classes cardinal and ordinal, and from these further pieces.
numbers:
  units_first: yes
  pieces:
    scale: {12: [dozijn], 144: [gros]}
    short_scale: {1000: [k]}
    stem: {3: [der]}
    fraction: {2: [half, halve], 4: ["kwart[en]"]}
    and: [en]
    link: [en]
    point: [komma]
    minus: [min, minus]
    plus: [plus]
    over: ["(van|op|uit) de", gedeeld door]
    ordinal_ending: [de, ste]
    parts_ending: ["(de|ste)[n|s]"]

symbols: {"&": [en], "+": [plus], "%": [procent], "°": [graden], "°c": [graden celsius], "€": [euro],
  "$": [dollar]}
