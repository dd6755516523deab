# German times. any.yaml has the rules that these add to, and explains the fields.

figures:
  fives: {digits: '5|10|20|25', words: [5, 25]}
  month_ordinal: {ordinal: [1, 12]}
  half_number: {digits: '[12]', ordinal: [1, 2]}
  part_of_one: {digits: '\d/\d', words: [0.01, 0.99], fractions: true}
  quarter_number: {digits: '[1-4]', ordinal: [1, 4]}

phrases:
  at: "um|gegen|um (etwa|ca|circa|genau)|punkt"
  since: im|in|seit|bis|ab|vor|nach|von|für
  until: "bis [zum|zur]|-"
  joining: bis|und|oder|-
  listing: und|oder|&
  local_time: zeit|ortszeit
  the: der|die|das|den|dem|des
  e: "e[n|r|s|m]"
  morning: morgen|vormittag|früh
  every: jede|jeden|jedes|jeder|alle
  sample_when: morgen um 15 Uhr
  sample_repeat: jeden Tag

words:
  weekday: {0: montag|mo, 1: dienstag|di, 2: mittwoch|mi, 3: donnerstag|do, 4: freitag|fr,
    5: samstag|sonnabend|sa, 6: sonntag}
  weekdays: {0: montags, 1: dienstags, 2: mittwochs, 3: donnerstags, 4: freitags,
    5: samstags|sonnabends, 6: sonntags}
  month: {1: "jan[uar]|jänner", 2: "feb[ruar]", 3: "mär[z]|maerz|mrz", 4: "apr[il]", 5: mai,
    6: "jun[i]", 7: "jul[i]", 8: "aug[ust]", 9: "sep[t]|september", 10: "okt[ober]",
    11: "nov[ember]", 12: "dez[ember]"}
  unit: {second: "sekunde[n]|sek", minute: "minute[n]|min", hour: "stunde[n]|std",
    day: "tag[e[n]]|tg", week: "woche[n]", month: "monat[e[n]]", year: "jahr[e[n]]"}
  few: {1: "ein[<e>]", 2: ein paar, 0.5: "[ein[<e>]] halb<e>", 1.5: anderthalb|eineinhalb}
  part: {morning: "morgen|früh|vormittag|frühmorgen", afternoon: nachmittag, evening: abend,
    night: nacht}
  parts: {morning: "morgens|vormittags|früh[morgens]|in der früh[e]", noon: mittags,
    afternoon: nachmittags, evening: "[spät]abends", night: nachts}
  days: {0: heute, 1: morgen, 2: übermorgen, -1: gestern, -2: vorgestern}
  which: {this: dies<e>, next: nächst<e>, after next: übernächst<e>, coming: kommend<e>,
    last: letzt<e>, past: (vergangen|vorig)<e>}
  step: {0: dies<e>, 1: (nächst|kommend|folgend)<e>, 2: übernächst<e>,
    -1: (letzt|vergangen|vorig)<e>, -2: vorletzt<e>}
  span: {week: woche, weekend: wochenende, month: "monat[s]", quarter: "quartal[s]",
    year: "jahr[es]"}
  edge: {start: anfang, middle: mitte, end: ende}
  frequency: {hour: stündlich, day: täglich, week: wöchentlich, month: monatlich,
    quarter: vierteljährlich, year: jährlich}
  zone_name: {Europe/Berlin: "me[s]z"}
  side: {since: seit, from: ab, after: nach, before: vor, until: "bis [zum|zur]"}
  # A weekday and a part of the day are written as one word.
  morning_of: {0: montag<morning>, 1: dienstag<morning>, 2: mittwoch<morning>,
    3: donnerstag<morning>, 4: freitag<morning>, 5: samstag<morning>, 6: sonntag<morning>}
  afternoon_of: {0: montagnachmittag, 1: dienstagnachmittag, 2: mittwochnachmittag,
    3: donnerstagnachmittag, 4: freitagnachmittag, 5: samstagnachmittag, 6: sonntagnachmittag}
  evening_of: {0: montagabend, 1: dienstagabend, 2: mittwochabend, 3: donnerstagabend,
    4: freitagabend, 5: samstagabend, 6: sonntagabend}

rules:
  length:
    - "{few:count} {unit:unit}"
    - "ein<e> {part_of_one:count} {unit:unit}"
    - ["[ein[<e>]] viertel stunde", {count: 15, unit: minute}]
    - ["[ein[<e>]] viertelstunde", {count: 15, unit: minute}]
    - ["[ein[<e>]] dreiviertelstunde", {count: 45, unit: minute}]
  hours: [["({count:count}|{few:count}) (stunde[n]|std)", {unit: hour}]]
  one_unit: [["{unit:unit}", {count: 1}]]
  last_unit: ["{one_unit:large}"]
  duration:
    - "{length:large} und {length:middle} [und {length:small}]"
    - "{length:large} {length:middle} und {length:small}"
    - "{hours:large} {bare_minutes:middle}"
  lasting: ["(für|etwa|ungefähr) {duration}", "{duration} lang", "<the> ganz<e> {one_unit:large}"]

  hour: [["ein", {hour: 1}]]
  weak_clock: ["{fives:to} vor {hour}"]
  noon:
    - ["mittag", {hour: 12, half: 12}]
    - ["mitternacht", {hour: 0, midnight: true}]
  clock:
    - "{noon}"
    - "{hour} uhr [[und] {minutes:minute}]"
    - "{minutes:past} [minuten] nach ({hour}|{noon})"
    - "{minutes:to} minuten vor ({hour}|{noon})"
    - ["halb {hour}", {to: 30}]
    - ["viertel nach {hour}", {past: 15}]
    - ["(viertel vor|dreiviertel|drei viertel) {hour}", {to: 15}]
    - ["viertel {hour}", {to: 45}]
    - ["{minutes:past} [minuten] nach halb {hour}", {to: 30}]
    - ["{minutes:to} [minuten] vor halb {hour}", {past: -30}]
  daytime: ["{parts:part}", "am {part:part}", ["in der nacht", {part: night}]]
  time:
    - "({clock}|{weak_clock}) (uhr|h) [{zone:zone}]"
    - "{weak_clock} {daytime}"
    - "{daytime} {weak_clock}"

  named_day: ["[<the>] {day_ordinal:day}"]
  big_month: ["{month:month} [{year}]", "[<the>] {step:step} {span:span}"]
  holiday:
    - ["neujahr[stag]", {month: 1, day: 1}]
    - ["(dreikönigstag|heilige drei könige)", {month: 1, day: 6}]
    - ["valentinstag", {month: 2, day: 14}]
    - ["(tag der arbeit|maifeiertag)", {month: 5, day: 1}]
    - ["muttertag", {month: 5, weekday: 6, nth: 2}]
    - ["tag der deutschen einheit", {month: 10, day: 3}]
    - ["erntedank[fest]", {month: 10, weekday: 6, nth: 1}]
    - ["(reformationstag|halloween)", {month: 10, day: 31}]
    - ["allerheiligen", {month: 11, day: 1}]
    - ["allerseelen", {month: 11, day: 2}]
    - ["(martinstag|sankt martin)", {month: 11, day: 11}]
    - ["nikolaus[tag]", {month: 12, day: 6}]
    - ["(heiligabend|heilig<e> abend)", {month: 12, day: 24}]
    - ["(weihnachten|[erst<e>] weihnachts[feier]tag)", {month: 12, day: 25}]
    - ["zweit<e> weihnachts[feier]tag", {month: 12, day: 26}]
    - ["(silvester|sylvester)", {month: 12, day: 31}]
    - ["weiberfastnacht", {easter: -52}]
    - ["rosenmontag", {easter: -48}]
    - ["(fastnacht|faschingsdienstag)", {easter: -47}]
    - ["aschermittwoch", {easter: -46}]
    - ["palmsonntag", {easter: -7}]
    - ["gründonnerstag", {easter: -3}]
    - ["karfreitag", {easter: -2}]
    - ["karsamstag", {easter: -1}]
    - ["(ostern|ostersonntag)", {easter: 0}]
    - ["ostermontag", {easter: 1}]
    - ["([christi] himmelfahrt|vatertag)", {easter: 39}]
    - ["(pfingsten|pfingstsonntag)", {easter: 49}]
    - ["pfingstmontag", {easter: 50}]
    - ["fronleichnam", {easter: 60}]
  date:
    - "{days:days}"
    - "[<the>] {which:which} {weekday:weekday}"
    - "<the> ({day_number:day}|{day_ordinal:day}) [.] {month:month} [{year}]"
    - "[<the>] ({day_digits:day} .|{day_ordinal:day} [/]) {month_ordinal:month} [{year}]"
    - "<the> {day_digits:day} . {month_digits:month} [. ({whole_year:year}|{two_digits:yy})]"
    - "<the> {day_ordinal:day}"
    - "{weekday:weekday} <the> {day_digits:day}"
    - "{month:month} [-|/] {day_digits:day} [[-|/] {year}]"
    - "[<the>] {place:nth} {weekday:weekday} (im|in) {big_month}"
    - "[{which:which}|<the>] {holiday} [{year}]"
  period:
    - "[<the>] {step:step} {span:span}"
    - ["wochenende", {span: weekend, step: 0}]
    - "{which:which} {month:month}"
    - "jahr[e] {year}"
    - "[<the>] {quarter_number:quarter} quartal [{year}]"
    - "q {quarter_number:quarter} [{year}]"
    - "[<the>] {half_number:semester} (halbjahr|jahreshälfte) [{year}]"
    - ["seit jahres(beginn|anfang)", {so_far: {span: year, step: 0}}]
    - "{edge:edge} ({big_month}|{near_year:year})"
    - ["{edge:edge} <the> {span:span}", {step: 0}]
    - ["[<the>] (letzt|vergangen)<e> {duration:within}", {sign: -1}]
    - ["([<the>] (nächst|kommend)<e>|innerhalb [von]) {duration:within}", {sign: 1}]
  offset:
    - ["in [etwa] {duration:by}", "{duration:by} später", "{duration:by} nach {date:base}",
       "{date:base} in {duration:by}", {sign: 1}]
    - ["vor {duration:by}", "{duration:by} vor {date:base}", "{date:base} vor {duration:by}",
       {sign: -1}]

  weekday_and_part:
    - ["{morning_of:weekday}", {part: morning}]
    - ["{afternoon_of:weekday}", {part: afternoon}]
    - ["{evening_of:weekday}", {part: evening}]
  piece:
    - "{daytime}"
    - "{date} {part:part}"
    - ["{date} mittag um ({time}|{weak_clock})", {part: noon}]
    - "{weekday_and_part}"
    - ["dies<e> {part:part}", {days: 0}]
    - ["letzte nacht", {days: -1, part: night}]
    - ["(jetzt|sofort|im moment)", {now: true}]
  led:
    - "(am|an|zu|zum) ({date} [{part:part}]|{weekday_and_part}|{period})"
    - "am {day_ordinal:day}"
    - "(im|in) ({period}|{month:month}|{near_year:year})"
  weak: ["{day_ordinal:day}", "{day_digits:day} . {month_digits:month}"]

  range:
    - "(von|vom|ab) {end:from} <until> {end:until}"
    - "zwischen {end:from} und {end:until}"
    - "ab {end:from} für {duration:lasting}"
  bound: ["[<the>] ({moment}|{weak})"]
  open_range: ["[{date:during}] {side:side} {bound:bound}"]

  weekday_run:
    - "({weekday:first}|{weekdays:first})"
    - "({weekday:first}|{weekdays:first}) <until> ({weekday:last}|{weekdays:last})"
    - ["(werktag|wochentag|arbeitstag)", {first: 0, last: 4}]
    - ["wochenende", {first: 5, last: 6}]
  plural_run:
    - "{weekdays:first} [<until> {weekdays:last}]"
    - ["(werktags|wochentags|an (werktagen|wochentagen))", {first: 0, last: 4}]
    - ["(wochenends|an [den] wochenenden)", {first: 5, last: 6}]
  further_days: ["[und] {weekday_run:on2} [[und] {weekday_run:on3} [[und] {weekday_run:on4}]]"]
  on_days: ["{weekday_run:on1} [{further_days}] [{part:part}]"]
  interval:
    - "<every> ({duration}|{last_unit})"
    - "einmal (pro|am|im|in der) {last_unit}"
    - "<every> {other_unit:large}"
    - "{frequent:large}"
  other_unit: ["{day_ordinal:count} {unit:unit}", ["quartal", {count: 1, unit: quarter}]]
  month_days: ["{day_ordinal:day} [und {named_day:also1}]"]
  frequent: [["{frequency:unit}", {count: 1}]]
  recurring:
    - "{interval:every}"
    - "{interval:every} [am] {on_days}"
    - "{interval:every} am {month_days} [{month:month}]"
    - "(<every>|immer) {on_days}"
    - "{plural_run:on1} [{further_days}]"
    - ["<every> zweit<e> {on_days}", {every: {large: {count: 2, unit: week}}}]
    - ["<every> {part:part}", {every: {large: {count: 1, unit: day}}}]
    - "<every> {place:nth} {weekday_run:on1} (im monat|des monats)"
    - "<every> {month_days} [{month:month}|im monat|des monats]"
  excepting: ["außer [am|an] {weekday_run:off1} [[und] {weekday_run:off2}]"]
  one_time: ["{time} [{daytime}]", "{weak_clock}"]
  clock_time:
    - "[{daytime}] [<at>] {time} [{daytime}]"
    - "[{daytime}] <at> {weak_clock}"
    - "{daytime}"
    - "<at> {one_time:at1} [¦] [{one_time:at2} [¦] [{one_time:at3}]] und [um] {one_time:at4}"
  ending: ["bis [zum] {end:until}", "für {duration:lasting}", "{count:times} mal"]
  limits: ["{ending}", "ab [<the>] {end:from} [{ending}]", "(von|vom) {end:opens} <until> {end:closes}"]
  which_days: ["{recurring} [{excepting}]"]
  schedule:
    - "{which_days} [{clock_time} [{excepting}]] [{limits}]"
    - "({clock_time}|{weak_clock}) {which_days} [{limits}]"
