# Dutch words around numbers.
currency:
  EUR: ["euro[s]"]
  USD CAD AUD NZD: ["dollar[s]"]
  GBP: [pond]
  CHF: ["[zwitserse] frank"]
  JPY: [yen]
cent: {"": ["cent[en]"]}
unit: ["seconde[n]", minuut, minuten, uur, "dag[en]", week, weken, "maand[en]", jaar, procent, graad,
  graden, kilo, gram, "[kilo]meter", liter]
next_unit: {minuten: [uur], seconden: [minuut, minuten]}
number_label: [nr]
range_opener: [van, tussen]
range_joiner: [tot, en, of]
step: [omhoog, omlaag, hoger, lager, harder, zachter, warmer, kouder, verhoog, verlaag]
step_marker: [met]
level_marker: [op, naar, tot]
