# Italian words around numbers.
currency:
  EUR: ["[di] euro"]
  USD CAD AUD NZD: ["[di] dollar(o|i)"]
  GBP: ["[di] sterlin(a|e)"]
  CHF: ["[di] franc(o|hi)"]
  JPY: ["[di] yen"]
cent: {"": ["centesim(o|i)"]}
unit: ["second(o|i)", "minut(o|i)", ore, "giorn(o|i)", "settiman(a|e)", "mes(e|i)", "ann(o|i)",
  percento, "grad(o|i)", "chil(o|i)", "gramm(o|i)", "[chilo]metr(o|i)", "litr(o|i)"]
next_unit: {minuti: ["or(a|e)"], secondi: ["minut(o|i)"]}
range_opener: [da, tra, fra]
range_joiner: [a, e, o]
step: ["(alza|abbassa|aumenta)[re]", diminuisci, diminuire, riduci, ridurre]
level_marker: [a, al, allo]
