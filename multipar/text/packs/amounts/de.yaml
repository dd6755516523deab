# German words around numbers.
currency:
  EUR: ["euro[s]"]
  USD CAD AUD NZD: ["dollar[s]"]
  USD: [us dollar]
  GBP: [pfund]
  CHF: ["[schweizer] franken", fr]
  JPY: [yen]
  PLN: [zloty]
  "? CZK SEK NOK DKK": [kronen]
cent: {"": ["cent[s]"], CHF: [rappen], GBP: [pence]}
unit: ["sekunde[n]", "minute[n]", "stunde[n]", "tag[e[n]]", "woche[n]", "monat[e[n]]", "jahr[e[n]]",
  prozent, grad, kilo, "[kilo]gramm", "[kilo|zenti|milli]meter", liter, "stufe[n]"]
after_zone: [zeit]
next_unit: {minuten: ["stunde[n]"], sekunden: ["minute[n]"]}
number_label: [nr]
range_opener: [von, zwischen]
range_joiner: [bis, und, oder]
step: [hoch, rauf, runter, herauf, herunter, höher, niedriger, tiefer, lauter, leiser, wärmer, kälter,
  kühler, heller, dunkler, schneller, langsamer, "erhöhe[n]", "senke[n]", "verringere", verringern,
  "reduziere[n]"]
step_marker: [um]
level_marker: [auf, bis]
