# Spanish words around numbers.
currency:
  EUR: ["[de] euro[s]"]
  USD CAD AUD NZD: ["[de] dólar[es]"]
  GBP: ["[de] libra[s]"]
  PEN: ["[de] soles"]
  JPY: ["[de] yen[es]"]
  "? MXN ARS COP CLP UYU": ["[de] peso[s]"]
cent: {"": ["céntimo[s]", "centavo[s]"]}
unit: ["segundo[s]", "minuto[s]", "hora[s]", "día[s]", "semana[s]", "mes[es]", "año[s]", "grado[s]",
  "kilo[s]", "gramo[s]", "[kiló]metro[s]", "litro[s]"]
next_unit: {minutos: ["hora[s]"], segundos: ["minuto[s]"]}
range_opener: [de, desde, entre]
range_joiner: [a, hasta, "y", o]
step: [sube, subir, "baja[r]", "aumenta[r]", disminuye, disminuir, reduce, reducir]
level_marker: [a, al, hasta]
