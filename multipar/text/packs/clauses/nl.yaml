# Dutch replies. en.yaml says what each class is for.
classes:
  approval: [<agreement>, jazeker, jawel, graag, natuurlijk, precies, akkoord, goed, "dat (klopt|is goed)", is goed, doe maar, ga je gang, perfect, inderdaad]
  assent: [alsjeblieft, alstublieft, hoor]
  dissent: [<refusal>, liever niet, zeker niet, dat klopt niet, niet doen, nu niet]
  way_out: ["annule(er|ren) [dat]", "laat maar [zitten]", vergeet het, stop]
  pause: ["wacht [even]", "[een] (moment|momentje|ogenblik|seconde)", wat, pardon, even denken]
  gratitude: [bedankt, "dank (je|u) [wel]", dankjewel]
  farewell: [doei, tot ziens, dag]
