# English times. any.yaml has the rules that these add to, and explains the fields.

figures:
  fives: {digits: '5|10|20|25', words: [5, 25]}
  digit: {digits: '[1-9]', words: [1, 9]}
  hundreds: {words: [19, 20]}
  spoken_yy: {words: [10, 99]}
  later_place: {ordinal: [2, 5]}
  half_number: {digits: '[12]', ordinal: [1, 2]}
  quarter_number: {digits: '[1-4]', ordinal: [1, 4]}

phrases:
  at: "at|@|by|around|about|approximately|exactly|at (about|around|exactly|approximately)|right at"
  since: in|during|since|until|till|before|after|from|by|for|of
  until: "to|until|till|til|through|thru|up to|-"
  joining: to|until|till|til|through|thru|and|or|-
  listing: and|or|&
  and: and|&
  except: "except [for]|excluding|but [not]|apart from|other than"
  glue: of|for|-
  about: about|around|roughly|approximately|exactly|just
  twelve: "(12|twelve) [<oclock>]"
  oclock: oclock|o clock
  every: every|each
  sample_date: today
  sample_when: tomorrow at 3pm
  sample_period: last month
  sample_duration: 10 minutes
  sample_repeat: every day

words:
  weekday: {0: "mon[day]", 1: "tue[s]|tuesday", 2: "wed[s]|wednesday", 3: "thu[r[s]]|thursday",
    4: "fri[day]", 5: "sat[urday]", 6: "sun[day]"}
  weekdays: {0: mondays, 1: tuesdays, 2: wednesdays, 3: thursdays, 4: fridays, 5: saturdays,
    6: sundays}
  month: {1: "jan[uary]", 2: "feb[ruary]", 3: "mar[ch]", 4: "apr[il]", 5: may, 6: "jun[e]",
    7: "jul[y]", 8: "aug[ust]", 9: "sep[t]|september", 10: "oct[ober]", 11: "nov[ember]",
    12: "dec[ember]"}
  unit: {second: "sec[ond][s]", minute: "min[ute][s]", hour: "(hour|hr)[s]", day: "day[s]",
    week: "(week|wk)[s]", fortnight: "fortnight[s]", month: "month[s]", year: "(year|yr)[s]",
    decade: "decade[s]"}
  short_unit: {second: s, minute: m, hour: h, day: d, week: w, year: "y"}
  few: {1: a|an, 2: "[a] couple [of]|a pair of", 3: "[a] few"}
  half: {0: am|a.m|a m, 12: pm|p.m|p m}
  part: {morning: morning, afternoon: afternoon, evening: evening, night: night|nite}
  parts: {morning: mornings, afternoon: afternoons, evening: evenings, night: nights}
  days: {0: "today[s]|earlier today|later today|this day|[the] current (day|date)", -1: "yesterday[s]|yday|the previous day",
    1: "tomorrow[s]|tmr[w]|[the] (next|following) day", 2: "[the] day after tomorrow",
    -2: "[the] day before yesterday"}
  which: {this: this, next: next|this next|the following, coming: "[this|the] (coming|upcoming)",
    last: last, past: "[this|the] (past|previous)|the last"}
  step: {0: "this|[the] current", 1: "next|[the|this] (following|coming|upcoming)",
    -1: "last|[the] previous"}
  span: {week: week, weekend: weekend|week end, month: month, quarter: quarter|qtr, year: year|yr}
  edge: {start: "(start|beginning)", middle: middle, end: end}
  frequency: {hour: hourly, day: daily|everyday, week: weekly, fortnight: fortnightly,
    month: monthly, quarter: quarterly, year: yearly|annually}
  zone_name: {America/New_York: "e[s|d]t|eastern [[standard|daylight] time]",
    America/Chicago: "c[s|d]t|central [standard|daylight] time", America/Denver: "m(s|d)t|mountain time",
    America/Los_Angeles: "p[s|d]t|pacific [[standard|daylight] time]", Europe/London: bst|uk time,
    Asia/Kolkata: "ist|india[n] [standard] time", Europe/Dublin: ist, Asia/Jerusalem: ist}
  side: {since: since, after: after|later than, before: before|prior to|earlier than,
    until: until|till|up (to|until)|through, from: "starting [from|on|in]|as of"}

rules:
  length:
    - "{few:count} {unit:unit}"
    - "{amount:count} ([of] (a|an)|more|full|whole) {unit:unit}"
    - ["({amount:count}|{few:count}) {unit:unit} and a half", {more: 0.5}]
    - ["({amount:count}|{few:count}) {unit:unit} and a quarter", {more: 0.25}]
    - "{count:count} and [a] {fraction:more} {unit:unit}"
    - "(a|an) {fraction:count} {unit:unit}"
    - ["another {unit:unit}", {count: 1}]
    - ["({count:count}|{few:count}) night[s]", {unit: day}]
  whole_minutes: [["({count:count}|{few:count}) (m|min[ute][s])", {unit: minute}]]
  hours: [["({count:count}|{few:count}) (h|hr[s]|hour[s])", {unit: hour}]]
  one_unit: [["{unit:unit}", {count: 1}]]
  duration:
    - "{length:large} and {length:middle} [and {length:small}]"
    - "{length:large} {length:middle} and {length:small}"
    - "{hours:large} [and] {bare_minutes:middle}"
    - "{whole_minutes:large} [and] {bare_seconds:middle}"
  lasting:
    - "(for [<about>|another]|<about>|another) {duration}"
    - "(all|[for] (the|a) (whole|entire|full)) {one_unit:large}"

  weak_clock:
    - "{hour} {sixty:minute}"
    - "{hour} (oh|o|zero) {digit:minute}"
    - "{fives:to} (to|of|till|before) {hour}"
    - ["half {hour}", {past: 30}]
  hour_or_noon: ["{hour} [<oclock>]", "{noon}"]
  noon:
    - ["[<twelve>] (noon|midday|mid day)", "noonish", {hour: 12, half: 12}]
    - ["[<twelve>] (midnight|mid night)", {hour: 0, midnight: true}]
  clock:
    - "{noon}"
    - ["12 : 00 (noon|midday)", {hour: 12, half: 12}]
    - ["12 : 00 midnight", {hour: 0, midnight: true}]
    - "{hour} (<oclock>|ish)"
    - ["({padded_hhmm:hhmm}|{hour} : {sixty:minute}) (hours|hrs)", {padded: true}]
    - "{minutes:past} [min[ute][s]] (past|after) {hour_or_noon}"
    - "{minutes:to} min[ute][s] (to|of|till|before) {hour_or_noon}"
    - "{fives:to} (to|till|before) {noon}"
    - ["[a] quarter (past|after) {hour_or_noon}", {past: 15}]
    - ["[a] quarter (to|of|till|before) {hour_or_noon}", {to: 15}]
    - ["half past {hour_or_noon}", {past: 30}]
  daytime: ["in the [early|late] {part:part}", ["(at|during the) night", {part: night}]]
  tonight:
    - ["tonight", "tonite", {days: 0, part: night}]
    - ["this {part:part}", {days: 0}]
    - ["last night", {days: -1, part: night}]
  time:
    - "({clock}|{weak_clock}) [ish|in the] {half:half} [{zone:zone}] [sharp|ish|approximately|local time]"
    - "{clock} (sharp|ish|<oclock>|local time)"
    - ["{clock} a", {half: 0}]
    - ["({clock}|{hour}) p", {half: 12}]
    - "{weak_clock} ({daytime}|{tonight}|{zone:zone})"
    - "{part:part} ({clock}|{weak_clock}) [{half:half}]"

  year: ["{hundreds:century} ({spoken_yy:yy}|(oh|o) {digit:yy})"]
  named_day: ["[the] {day_ordinal:day} [day]", ["[the] last day", {day: -1}]]
  big_month: ["{month:month} [[of|in] {year}]", "{step:step} {span:span}", "{this_span}"]
  this_span: [["the {span:span}", {step: 0}]]
  holiday:
    - ["(christmas|xmas) [day]", {month: 12, day: 25}]
    - ["(christmas|xmas) eve", {month: 12, day: 24}]
    - ["boxing day", {month: 12, day: 26}]
    - ["new (year|years) ['s] eve", {month: 12, day: 31}]
    - ["new (year|years) ['s] [day]", {month: 1, day: 1}]
    - ["(valentine|valentines) ['s] day", {month: 2, day: 14}]
    - ["(st|saint) (patrick|patricks) ['s] [day]", {month: 3, day: 17}]
    - ["juneteenth", {month: 6, day: 19}]
    - ["independence day", {month: 7, day: 4}]
    - ["halloween", {month: 10, day: 31}]
    - ["veterans day", {month: 11, day: 11}]
    - ["(mlk|martin luther king [jr]) day", {month: 1, weekday: 0, nth: 3}]
    - ["memorial day", {month: 5, weekday: 0, nth: -1}]
    - ["labor day", {month: 9, weekday: 0, nth: 1}]
    - ["thanksgiving [day]", {month: 11, weekday: 3, nth: 4}]
    - ["black friday", {month: 11, weekday: 3, nth: 4, later: 1}]
    - ["cyber monday", {month: 11, weekday: 3, nth: 4, later: 4}]
    - ["(president|presidents) ['s] day", {month: 2, weekday: 0, nth: 3}]
    - ["(mother|mothers) ['s] day", {month: 5, weekday: 6, nth: 2}]
    - ["(father|fathers) ['s] day", {month: 6, weekday: 6, nth: 3}]
    - ["columbus day", {month: 10, weekday: 0, nth: 2}]
    - ["groundhog day", {month: 2, day: 2}]
    - ["april (fool|fools) ['s] [day]", {month: 4, day: 1}]
    - ["earth day", {month: 4, day: 22}]
    - ["may day", {month: 5, day: 1}]
    - ["all saints day", {month: 11, day: 1}]
    - ["(mardi gras|shrove tuesday)", {easter: -47}]
    - ["maundy thursday", {easter: -3}]
    - ["ascension day", {easter: 39}]
    - ["(pentecost|whit sunday)", {easter: 49}]
    - ["easter [sunday|day]", {easter: 0}]
    - ["easter monday", {easter: 1}]
    - ["good friday", {easter: -2}]
    - ["palm sunday", {easter: -7}]
    - ["ash wednesday", {easter: -46}]
  any_day: ["{days:days}"]
  date:
    - "{weekday:weekday} (from|in) {step:step} {span:span}"
    - "{which:which} {weekday:weekday}"
    - ["[the] {weekday:weekday} after next", {which: after next}]
    - "[{which:which}] {month:month} [-|/|.] ({day_number:day}|{named_day}) [[-|/|of|in] {year}]"
    - "{named_day} [-] {month:month} [[of|in] {year}]"
    - "({named_day}|[the] {day_number:day}) (of|in) {big_month}"
    - "the {day_ordinal:day}"
    - "{named_day} {step:step} {span:span}"
    - "{which:which} {day_digits:left} / {day_digits:right}"
    - ["{count:turns} {weekdays:weekday} (from now|later)", "in {count:turns} {weekdays:weekday}",
       {sign: 1}]
    - ["{count:turns} {weekdays:weekday} (ago|back)", {sign: -1}]
    - "{weekday:weekday} ({day_ordinal:day}|the {day_digits:day})"
    - "[the] {place:nth} {weekday:weekday} (of|in) {big_month}"
    - "[{which:which}] {holiday} [[of|in] {year}]"
  quarter: ["q {quarter_number:quarter}", "[the] {quarter_number:quarter} (quarter|qtr)"]
  semester: ["h {half_number:semester}", "[the] {half_number:semester} half"]
  part_of_year: ["{quarter}", "h {half_number:semester}"]
  running: ["{this_span}", ["[this] {span:span}", {step: 0}], "{any_year}"]
  period:
    - "{step:step} {span:span}"
    - ["[this|the] [coming|upcoming] weekend", {span: weekend, step: 0}]
    - ["the {span:span} after next", {step: 2}]
    - ["the {span:span} before last", {step: -2}]
    - "{which:which} {month:month}"
    - "{month:month} (of|in) {any_year}"
    - "{month:month} [of] {step:step} {span:span}"
    - "[the] year [of] {year}"
    - "the month of {big_month}"
    - "[the] week (of|starting|beginning|commencing) [on] {date:week_of}"
    - "week [number] {week_number:week} [[of|in] {year}]"
    - "{part_of_year} [[of|-] {year}]"
    - "{near_year:year} [-] {part_of_year}"
    - ["[the] (last|final) (quarter|qtr) of {year}", {quarter: 4}]
    - "{semester} of ({year}|the year|{step:step} {span:span})"
    - "{running:so_far} (to date|so far)"
    - "so far [in] {running:so_far}"
    - ["ytd", {so_far: {span: year, step: 0}}]
    - ["qtd", {so_far: {span: quarter, step: 0}}]
    - ["mtd", {so_far: {span: month, step: 0}}]
    - "[the] {place:week} week (of|in) {big_month}"
    - "[the] {edge:edge} of ({big_month}|{any_year})"
    - ["mid {month:month}", {edge: middle}]
    - ["[the] end of [the] day", "[the] eod", {days: 0, edge: end}]
    - ["[the] end of [[the] day] {any_day}", {edge: end}]
    - ["[the] (last|past|previous) {duration:within}", {sign: -1}]
    - ["(the last|[the|this] past) {last_unit:within}", {sign: -1}]
    - ["last hour", {within: {large: {count: 1, unit: hour}}, sign: -1}]
    - ["recently", "lately", {within: {large: {count: 7, unit: day}}, sign: -1}]
    - ["([the] (next|coming)|within [the next]) {duration:within}", {sign: 1}]
  last_unit: ["{one_unit:large}"]
  base: ["{any_day}", "{time}", "{period}", "{any_day} [at] {time}", "{time} [on] {any_day}"]
  offset:
    - ["(in|after) [<about>|another] {duration:by} [['s] time|from now]",
       "{duration:by} (from [right] now|later|hence)",
       "[in] {duration:by} (from|after) {base:base}", {sign: 1}]
    - ["{duration:by} (ago|back|earlier)", "{duration:by} (before|prior to) {base:base}", {sign: -1}]
    - ["the (day|night) after {base:base}", {by: {large: {count: 1, unit: day}}, sign: 1}]
    - ["{duration:by} on {date:base}", {sign: 1}]
    - ["(this|[the] same) time tomorrow", "tomorrow at (this|the same) time",
       {by: {large: {count: 24, unit: hour}}, sign: 1}]
    - ["the day before {base:base}", {by: {large: {count: 1, unit: day}}, sign: -1}]

  piece:
    - "{daytime}"
    - "{tonight}"
    - "[early|late] {any_day} [early|late] {part:part}"
    - "the {part:part} of {date}"
    - "{part:part} at ({clock}|{weak_clock}) [{half:half}]"
    - "({tonight}|{any_day} {part:part}) {weak_clock}"
    - ["[right|just] now", "at (the|this) [present|very] (moment|minute|time)", "at present",
       "immediately", "right away",
       {now: true}]
  led:
    - "(on {date}|by {any_day}) [{part:part}]"
    - "on the {part:part} of {date}"
    - "(in|during) ({period}|{month:month}|{any_year}|{hundreds:century} {spoken_yy:yy})"
    - "(on|at|over|by) {period}"
  weak: ["{day_ordinal:day}", "{hundreds:century} {spoken_yy:yy}"]

  end: [["{hour} a", {half: 0}]]
  range:
    - "(from|between) [<about>] {end:from} <until> {end:until}"
    - "between {end:from} and {end:until}"
    - "(from|starting [at|on|from]) {end:from} for {duration:lasting}"
    - "for {duration:lasting} (from|starting [at|on|from]) {end:from}"
  bound: ["{moment}", "{weak}"]
  open_range:
    - "[[on] {any_day:during}] {side:side} {bound:bound}"
    - ["from {bound:bound} (on|onward[s])", "{bound:bound} onward[s]", {side: from}]

  weekday_run:
    - "({weekday:first}|{weekdays:first})"
    - "{weekday:first} <until> {weekday:last}"
    - ["(weekday[s]|(week|work|working|business) day[s]|workday[s])", {first: 0, last: 4}]
    - ["weekend[s]", {first: 5, last: 6}]
  plural_run:
    - "{weekdays:first}"
    - ["(weekdays|workdays|(business|working) days)", {first: 0, last: 4}]
    - ["weekends", {first: 5, last: 6}]
  further_days:
    - "[<and>] {weekday_run:on2} [[<and>] {weekday_run:on3} [{last_days}]]"
  last_days: ["[<and>] {weekday_run:on4} [[<and>] {weekday_run:on5} [[<and>] {weekday_run:on6}]]"]
  on_days: ["{weekday_run:on1} [{further_days}] [{part:part}|{parts:part}]"]
  days_through: ["{weekday:first} <until> {weekday:last}"]
  month_days: ["{named_day} [[{named_day:also1} [{named_day:also2}]] <and> {named_day:also3}]"]
  nth_days: ["{place:nth} [<and> [the] {place:nth2}] {weekday_run:on1} [<and> {weekday_run:on2}]"]
  year_day:
    - "{month:month} ({day_number:day}|{month_days})"
    - "({month_days}|{day_digits:day}) [of] {month:month}"
    - "[the] {nth_days} (of|in) {month:month}"
  interval:
    - "<every> ({duration}|{last_unit})"
    - "once (a|per|every) {last_unit}"
    - "<every> {other_unit:large}"
    - "{frequent:large}"
  other_unit:
    - ["other {unit:unit}", {count: 2}]
    - "{day_ordinal:count} {unit:unit}"
    - ["quarter", {count: 1, unit: quarter}]
    - ["half hour", {count: 30, unit: minute}]
    - ["quarter [of an] hour", {count: 15, unit: minute}]
  weeks: [["{later_place:count}", {unit: week}]]
  nth_week: ["{weeks:large}"]
  frequent: [["{frequency:unit}", {count: 1}]]
  per_unit: ["(a|per|every) {last_unit}", "{frequent:large}"]
  how_often:
    - "{interval:every}"
    - "{count:often} times {per_unit:every}"
    - ["twice {per_unit:every}", {often: 2}]
  recurring:
    - "{how_often} [on ({on_days}|{month_days}|the {nth_days}|{year_day})]"
    - "{how_often} [from] {days_through:on1}"
    - "<every> {on_days}"
    - "[on] {plural_run:on1} [{further_days}] [{part:part}|{parts:part}]"
    - "[on|from] {days_through:on1}"
    - "[on] {weekday_run:on1} {parts:part}"
    - "[on] {on_days} (<every> week|weekly)"
    - ["<every> other {on_days}", {every: {large: {count: 2, unit: week}}}]
    - "<every> {nth_week:every} {on_days}"  # "Every third Friday" may be that of each month too.
    - ["(<every> weeknight|[on] weeknights)", {on1: {first: 0, last: 4}, part: night}]
    - ["<every> {part:part}", "[in the] {parts:part}", {every: {large: {count: 1, unit: day}}}]
    - ["nightly", {every: {large: {count: 1, unit: day}}, part: night}]
    - "<every> {year_day}"
    - "[on] {year_day} (<every> year|yearly|annually)"
    - "(<every>|[on] the) {nth_days} (of|in) (<every>|the) month"
    - "<every> {nth_days}"
    - "[on] {month_days} [of] <every> month"
    - "<every> {named_day} [<and> {named_day:also1}] [of (<every>|the) month]"
  excepting:
    - "<except> [on] {weekday_run:off1} [[<and>|or] {weekday_run:off2} [[<and>|or] {weekday_run:off3}]]"
  one_time: ["{time} [{daytime}]", "{weak_clock}"]
  next_time: ["[¦] {one_time}"]
  later_times: ["[{next_time:at2} [{next_time:at3} [{next_time:at4}]]] <and> [at] {one_time:at5}"]
  clock_time:
    - "[<at>] {time} [{daytime}]"
    - "<at> {weak_clock}"
    - "{daytime}"
    - "[<at>] {one_time:at1} {later_times}"
  counted: ["for [the next] {duration:lasting}", "[for] {count:times} times"]
  ending: ["(until|till|through|ending [on]) {end:until}", "{counted}"]
  starting: ["(starting|beginning|commencing|as of) [on|from|at|in] {end:from}"]
  between: ["from {end:opens} <until> {end:closes}", "between {end:opens} and {end:closes}"]
  limits:
    - "{ending} [{starting}]"
    - "{starting} [{ending}]"
    - "from {end:from} [on|onwards] [{counted}]"
  which_days: ["{recurring} [{excepting}]"]
  schedule:
    - "{which_days} [{clock_time} [{excepting}]] [{limits}|{between}]"
    - "{which_days} {between} (on {on_days}|{days_through:on1}|{excepting})"
    - "{which_days} {counted} {clock_time}"
    - "({clock_time}|{weak_clock}) {which_days} [{limits}|{between}]"
    - "{starting} {which_days} [{clock_time}] [{ending}]"
