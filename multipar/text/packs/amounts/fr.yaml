# French words around numbers.
currency:
  EUR: ["euro[s]", "d'euros", balles]
  USD CAD AUD NZD: ["[de] dollar[s]"]
  CAD: ["dollar[s] canadien[s]"]
  GBP: ["[de] livre[s] [sterling]"]
  CHF XOF XAF: ["[de] franc[s]"]
  JPY: ["[de] yen[s]"]
cent: {"": ["centime[s]"]}
unit: ["seconde[s]", "minute[s]", "heure[s]", "jour[s]", "semaine[s]", mois, ans, pourcent, "degré[s]",
  "kilo[s]", "gramme[s]", "[kilo]mètre[s]", "litre[s]"]
next_unit: {minutes: ["heure[s]"], secondes: ["minute[s]"]}
range_opener: [de, entre]
range_joiner: [à, et, ou]
step: ["(augmente|baisse|monte|diminue)[r|z]", réduis, réduire]
level_marker: [à, "jusqu'à", sur, au]
