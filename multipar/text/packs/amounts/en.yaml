# English words around numbers. ISO 4217 adds its own names, such as "Swiss franc".
has_iso_names: ["yes"]
# The names for each set of codes, and those of their hundredths.
currency:
  USD CAD AUD NZD SGD HKD TWD: ["dollar[s]", "buck[s]"]
  USD: ["(us|american) [dollar[s]]"]
  CAD: [canadian]
  AUD: [australian, "aussie [dollar[s]]"]
  GBP EGP: ["pound[s]"]
  GBP: [quid, "[pound[s]] sterling", "british pound[s]"]
  EUR: ["euro[s]"]
  JPY: ["[japanese] yen"]
  PLN: ["zloty[s]"]
  THB: ["[thai] baht"]
  ZAR: ["[south african] rand"]
  CNY: ["[chinese] yuan", renminbi]
  KRW: [korean won]
  INR PKR LKR NPR: ["rupee[s]"]
  CHF XOF XAF: ["franc[s]"]
  BRL: [reais]
  RUB: ["r[o]uble[s]"]
  TRY: ["lira[s]"]
  ILS: ["shekel[s]"]
  AED MAD: ["dirham[s]"]
  SEK ISK: [krona, "[swedish] kronor"]
  NOK: [norwegian kroner]
  DKK: [danish kroner]
  "? NOK DKK": ["krone[r]"]
  "? CZK SEK NOK DKK": ["crown[s]"]
  "? MXN PHP ARS COP CLP": ["peso[s]"]
  "? KES TZS UGX": ["shilling[s]"]
  "? KWD JOD RSD IQD DZD": ["dinar[s]"]
  "? SAR QAR": ["riyal[s]"]
cent: {"": ["cent[s]", "centime[s]", "centavo[s]"], EUR: ["euro cent[s]"], GBP: [pence, penny],
  INR: [paise]}
# Units that may not go unread.
unit: ["sec[ond][s]", "min[ute][s]", "(hour|hr)[s]", "day[s]", "week[s]", "month[s]", "year[s]",
  percent, pct, celsius, fahrenheit, kelvin, "kilo[s]", "[kilo|milli]gram[s]", "ton[ne][s]",
  "[kilo|centi|milli]met(er|re)[s]", "[milli]lit(er|re)[s]", "mile[s]", "yard[s]", foot, feet, ft,
  "inch[es]", "ounce[s]", oz, "lb[s]", "gallon[s]", "pint[s]", "[kilo|mega|giga|tera]byte[s]",
  "(meg|gig)[s]", "[kilo]watt[s]", "volt[s]", mph, kph, "notch[es]", "score", "gross", "pair[s]",
  hundreds, thousands, squared, grand, k]
# A command that has one of these words may be given in degrees without saying so.
degree: ["degree[s]", °]
# The words of a command that implies degrees.
in_degrees: [temperature, temp, heat, heating, thermostat, warm, cool, oven, preheat, angle, rotate,
  tilt]
# The "time" of "ship time".
after_zone: [time, timezone]
# The unit of the bare number in "an hour 20".
next_unit: {minutes: ["(hour|hr)[s]"], seconds: ["min[ute][s]"]}
number_label: ["no", nr, num]
# "From" goes with "to", and "between" with "and".
range_opener: [from, between]
range_joiner: [to, and, or, through]
# Directions.
step: [up, down, upward, upwards, downward, downwards, higher, lower, louder, quieter, softer, warmer,
  cooler, colder, hotter, brighter, darker, dimmer, faster, slower, longer, shorter, further, extra,
  another, additional, raise, increase, decrease, reduce, lessen, boost, bump, drop, lift, brighten,
  darken, dim, extend, shorten]
step_marker: [by]
# What may stand between a level_marker and its number.
roughly: [about, around, roughly, approximately, exactly, just]
level_marker: [to, at, until, till]
# In these, the particle is no direction.
no_step: ["(pick|set|look|sign|top|bring|pull|line|ring|wake|fill|call|open|start|fire|whip|serve|queue) [me|us|it] up",
  "(write|put|note|jot|sit|count) [me|us] down"]
