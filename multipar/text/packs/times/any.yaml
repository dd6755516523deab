# The rules of time that hold in every language. A language's file adds rows to these rules, and
# replaces phrases and words.
#
#   figures   kinds of number: a pattern of `digits`, and ranges for `words` and for an `ordinal`
#   phrases   pieces of notation, used as <name>. After `at` a number is an hour, and after `since`
#             a year. `joining` stands between the cases of a range, and `listing` between dates
#             that share a year.
#   words     lists, from each value to its phrase
#   rules     rows of forms under a name. A row that is a list ends with the fields that it sets.
#
# Rules see digits apart from signs and letters, so "3:30pm" is `3 : 30 pm`. No rule may lead back
# to itself.
#
# The fields that rules set:
#   hour, minute, second, hhmm   a clock time; `past` and `to` shift it by minutes
#   half, part, zone             0 or 12 for am or pm; a part of the day; a name for zoneinfo, or an
#                                offset with a `sign`
#   padded, colon, midnight      how the time was written or said
#   days                         days from today
#   weekday, which               0 for Monday; this, next, after next, coming, last or past
#   day, month, quarter, year    a date; `yy` and `century` give a year too; day -1 is the last
#   semester, so_far             1 or 2 for a half of the year; a period, as far as it has passed
#   bare                         the day is a plain number, which needs a month beside it
#   left, right                  a day and a month in an unknown order
#   nth, week, easter            a weekday's or a week's place in a month or year; days after Easter
#   turns, later, week_of        a count of such weekdays; days after the date; a day in the week
#   span, step, edge             a week, weekend, month, quarter or year, counted from this one;
#                                its start, middle or end
#   by, within, sign, base       a duration after (1) or before (-1) a base, or up to there
#   from, until, lasting         the ends of a range or a schedule, or its duration
#   unmarked                     no word such as "from" opens the range
#   large, middle, small         the lengths of a duration, each with `count`, `unit` and `more`
#   side, bound, during          since, from, after, before or until a time, perhaps on one day
#   every, often, times          a schedule's duration, its count in each of those, and in all
#   on1, on2..., off1, off2...   its weekdays from `first` to `last`, and those that it leaves out
#   at1, at2..., also1..., nth2  its several times of day; further days and places in a month
#   opens, closes                its hours on each day, or else its start and its end

figures:
  plain_hour: {digits: '1?\d|2[0-4]', words: [0, 24]}
  padded_hour: {digits: '0\d'}
  sixty: {digits: '[0-5]\d', words: [10, 59]}
  seconds: {digits: '[0-5]\d(\.\d+)?'}
  minutes: {digits: '[0-5]?\d', words: [1, 59]}
  short_hhmm: {digits: '[1-9][0-5]\d|1[0-2][0-5]\d'}
  padded_hhmm: {digits: '(0\d|1[3-8]|2[1-3])[0-5]\d|(19|20)(00|30|45)'}  # The rest are years.
  day_number: {digits: '0?[1-9]|[12]\d|3[01]', words: [1, 31]}
  day_digits: {digits: '0?[1-9]|[12]\d|3[01]'}
  day_ordinal: {ordinal: [1, 31]}
  month_digits: {digits: '0?[1-9]|1[0-2]'}
  place: {ordinal: [-1, 5]}
  whole_year: {digits: '[1-9]\d{3}', words: [1600, 2999]}
  near_year: {digits: '(19|20)\d\d', words: [1900, 2099]}
  week_number: {digits: '[1-4]?\d|5[0-3]', words: [1, 53]}
  short_year: {digits: '''\d\d'}
  zone_hours: {digits: '0?\d|1[0-4]'}
  zone_hhmm: {digits: '(0\d|1[0-4])[0-5]\d'}
  digits: {digits: '[1-9]\d{0,3}'}
  fraction: {digits: '\d/\d'}
  two_digits: {digits: '\d\d'}
  count: {digits: '[1-9]\d{0,3}', words: [1, 9999]}
  figure: {digits: '\d*[.,]?\d+|\d/\d'}
  amount: {digits: '\d*[.,]?\d+|\d/\d', words: [0.01, 1000000], fractions: true}

phrases:
  at: "@"
  since: "@"
  until: "-"
  joining: "-"
  listing: "&"
  glue: "-"
  local_time: time
  sample_date: "2030-01-31"
  sample_when: "2030-01-31 15:00"
  sample_period: "2030-01"
  sample_duration: 10 min
  sample_repeat: ""

words:
  month: {}
  unit: {}
  short_unit: {second: s, minute: min, hour: h}
  zone_name: {}
  # Short forms that are no common word. A summer's or a winter's has its offset all year.
  zone_code: {UTC: utc|gmt|z, Europe/Paris: "ce[s]t", Europe/Athens: "ee[s]t", Europe/Moscow: msk,
    Africa/Johannesburg: sast, Asia/Karachi: pkt, Asia/Singapore: sgt, Asia/Hong_Kong: hkt,
    Asia/Manila: pht, Asia/Tokyo: jst, Asia/Seoul: kst, Australia/Perth: awst,
    Australia/Darwin: acst, Australia/Brisbane: aest, Etc/GMT-11: aedt,
    Australia/Sydney: aet, Etc/GMT-12: nzst, Etc/GMT-13: nzdt, Pacific/Auckland: nzt,
    Pacific/Honolulu: hst, America/Anchorage: "ak(s|d)t", America/Sao_Paulo: brt}

rules:
  length:
    - "{amount:count} [-] {unit:unit}"
    - "{figure:count} {short_unit:unit}"
    - "{digits:count} [-] {fraction:more} ({unit:unit}|{short_unit:unit})"
  bare_minutes: [["{sixty:count}", {unit: minute}]]
  bare_seconds: [["{sixty:count}", {unit: second}]]
  duration:
    - "{length:large}"
    - "{length:large} {length:middle} [{length:small}]"
  lasting: ["{duration}"]

  hour:
    - "{plain_hour:hour}"
    - ["{padded_hour:hour}", {padded: true}]
  weak_clock:
    - "{hour}"
    - "{hour} . {sixty:minute}"
    - "{short_hhmm:hhmm}"
    - ["{padded_hhmm:hhmm}", {padded: true}]
  clock:
    - ["{hour} : {sixty:minute} [: {seconds:second}]", {colon: true}]
    - ["{hour} h {sixty:minute}", {padded: true}]
  ahead: ["{zone_hours:hour} [: {sixty:minute}]", "{zone_hhmm:hhmm}"]
  signed: [["+ {ahead}", {sign: 1}], ["- {ahead}", {sign: -1}]]
  zone: ["{zone_code}", "{zone_name}", "{zone_city}", "(utc|gmt) {signed}"]
  plus: [["+ {zone_hours:hour} : {sixty:minute}", "+ {zone_hhmm:hhmm}", {sign: 1}]]
  minus: [["- {zone_hhmm:hhmm}", {sign: -1}]]
  time:
    - "{clock} [{zone:zone}|{plus:zone}|{minus:zone}]"
    - ["{hour} : {sixty:minute} : {seconds:second} {signed:zone}", {padded: true}]

  year: ["{whole_year:year}", "{short_year:yy}"]
  any_year: ["{near_year:year}", "{short_year:yy}"]
  date:
    - "{weekday:weekday}"
    - "{whole_year:year} (-|/|.) {month_digits:month} (-|/|.) {day_digits:day}"
    - "{day_digits:left} (-|/|.) {day_digits:right} (-|/|.) ({whole_year:year}|{two_digits:yy})"
    - "{day_digits:left} / {day_digits:right}"
    - "({day_number:day}|{day_ordinal:day}) [-|/|.] {month:month} [[-|/] {year}]"
    - "{day_digits:day} (-|/) {month:month} (-|/) {two_digits:yy}"
    - "{whole_year:year} [-|/] {month:month} [-|/] {day_digits:day}"
  any_day: ["{date}"]
  period:
    - "{month:month} [-|/] {any_year}"
    - "{near_year:year} (-|/) {month_digits:month}"
    - "{month_digits:month} (-|/) {near_year:year}"
  offset: []

  # A moment is up to four pieces, in any order, which must not contradict each other.
  piece: ["{time}", "{any_day}", "{period}", "{offset}"]
  led: ["<at> {time}", "<at> {weak_clock}"]
  more:
    - "[<glue>|¦] {piece}"  # The bar stands between numbers that were said apart.
    - "{led}"
    - ["t {time}", "t {clock} {signed:zone}", {padded: true}]
  rest: ["{more}", "{more} {more}", "{more} {more} {more}"]
  moment: ["{piece} [{rest}]"]
  # These are times only where the words around them say so.
  weak: ["{weak_clock} [{rest}]", "{month:month}", "{any_year}"]

  end: ["{moment}", "{weak}", ["{day_number:day}", {bare: true}], "{day_ordinal:day}"]
  range: [["{end:from} <until> {end:until}", {unmarked: true}]]
  start: ["{moment}", "{led} [{rest}]"]
  when: ["{start}", "{range} [{rest}]", "{start} {range}"]

  open_range: []

  schedule: []
