# English. docs/languages.md says what each class is for.
phonetic: yes
clitics: [s]

classes:
  # Guard words: never skipped, never respelled away.
  negation: [not, "no", never, none, nothing, nobody, neither, nor, non, nope, nah, cannot,
    dont, doesnt, didnt, isnt, arent, wasnt, werent, hasnt, havent, hadnt, wont, cant, couldnt,
    shouldnt, wouldnt, mustnt, neednt, aint, avoid, refrain, hardly, undo, cancel, stop, quit,
    forget, forbid, prevent, refuse, nevermind, abort]
  exception: [except, excepting, but, besides, excluding, exclude, without, apart, aside, other,
    others, instead, rather, only, barring, ignoring, omitting, skipping, minus, else, keep, leave]
  condition: [if, unless, when, whenever, once, while, provided, assuming, suppose, supposing,
    whether, until, till, til, because, depending, otherwise, or, either, case, pretend, imagine]
  time: [today, tomorrow, yesterday, tonight, later, soon, earlier, before, after, afterwards, ago,
    since, during, next, last, past, previous, morning, afternoon, evening, night, noon, midnight,
    midday, overnight, dawn, dusk, sunrise, sunset, bedtime, weekend, weekends, weekday, weekdays,
    daily, nightly, hourly, weekly, monthly, yearly, always, oclock, pm, old, older, newer,
    recent, recently, lately, eventually, <unit>, <weekday>, <month>]
  quantity: [all, every, everything, everyone, everybody, everywhere, each, both, half, quarter,
    third, few, several, couple, many, much, most, more, less, least, fewer, twice, double, dozen,
    percent, <numeral>, <ordinal>]
  past: [did, was, were, had, why]

  numeral: [zero, one, two, three, four, five, six, seven, eight, nine, ten, eleven, twelve,
    thirteen, fourteen, fifteen, sixteen, seventeen, eighteen, nineteen, twenty, thirty, forty,
    fifty, sixty, seventy, eighty, ninety, hundred, thousand, million]

  # Words that may be passed over.
  courtesy: [please, for me]
  noise: [kindly, thanks, thank you, thank you very much, cheers, hey, hi, hello, yo, ok, okay,
    alright, all right, well, so, oh, ah, uh, uhh, um, umm, uhm, er, erm, hmm, hm, eh, huh, yeah,
    yes, yep, just, actually, basically, really, simply, maybe, perhaps, possibly, probably, like,
    kind of, sort of, kinda, you know, i think, i guess, i suppose, now, right now, right away,
    straight away, at once, asap, as soon as possible, immediately, quickly, quick, real quick,
    currently, also, too, as well, again, then, anyway, if possible, if you can, if you could,
    if you please, if you don't mind, will you, would you, dude, buddy, mate, darn, damn, damned,
    bloody, stupid, silly, freaking, fucking, wretched, good morning, good evening, <vocative>]
  vocative: [alexa, siri, google, cortana, echo, olly, ollie, pda, jarvis, assistant, computer]
  minor: [<article>, i, me, you, we, us, your, it, its, there, here, is, are, am, be, been, do,
    does, have, has, and, of, up, that, which, what, some, any, still, yet, already, ever, very]

  # The grammar of commands.
  article: [the, a, an, my, our]
  determiner: [<article>, this, that, these, those, some, any, "(some|any) of", your]
  own: [my, our]
  negating: [non, not]
  possessive: ["'s"]
  pronoun: [it, them, this, that, these, those, "(this|that) one", the same]
  personal_pronoun: [him, her, them, his, their, he, she, they]
  pro_form: [one, ones]
  preposition: [to, from, for, in, into, "on", onto, at, by, with, about, of, under, over, through,
    via, inside, within, as, than, "off", out, up, down, between]
  and: [and, and also, as well as, plus, "&"]
  or: [or]
  then: [and, then, and then, and also, after that, and after that]
  joiner: [and, but]
  relative: ["[<joiner>] (that|which|who) [<copula>|has|have]", whose, "[<joiner>] <copula>", <joiner>]
  copula: [is, are, was, were, "(has|have|had) been"]
  denial: ["[<joiner>|that|which] [do|does|did|<copula>|has|have] not [been]", "[<joiner>] never",
    non, "except [for]", excluding, other than, apart from]
  auxiliary: [do, does, did, have, has, had, is, are, was, were]
  wh: [what, when, where, which, who, how]
  request: ["(can|could|would|will) you [be able to]", "(can|could|may) (i|we)", "(can|could) u",
    "(i|we) (want|need|would like|wish|would love) [you] to", "(i|we) (have|got) to",
    "(want|need|would like) to", "i (wanna|gotta)", "you (can|should|must|need to|have to)",
    let us, let me, "help me [to]", "go [ahead] and", "try (to|and)", time to, "(be|make) sure to",
    "is it possible to"]
  wish: ["(i|we) (want|need|would like)", "(have|get)", "(can|could|may) i (have|get)"]
  obligation: ["(should|must|can|shall) be", "(needs|need|has|have|ought|is|are) to be"]
  to_be: [to be]
  embedding: ["(check|see|look|find out|know|ask) [to see|and see] (if|whether)",
    "(tell me|let me know|do you know|i wonder) [if|whether]", find out, know, check, see,
    <request>]
  event_question: ["[<wh>] <auxiliary>", if, whether]
  exists: ["(is|are|was|were) there", "there (is|are)", "do (i|we) have", "have (i|we) [got]", any,
    got any]
  what_is: ["(what|which) (is|are|was|were)"]
  how_many: ["how (many|much) [of]", "what is the number of"]
  correction: ["no", "no no", no wait, no sorry, "[no] i (mean|meant)", sorry, "sorry i (mean|meant)",
    "[or] rather", "[no] make (that|it)", scratch that, "no actually", oops, wait, correction]
  clause_start: [i, we, you, he, she, it, they, there, im, ive, ill, id, its, lets, what, whats,
    where, how, who, can, could, will, would, are, is, see you, thanks, thank, happy, hello, hi,
    dear, sorry, congratulations, good, "yes"]
  title: [mr, mrs, ms, miss, dr, doctor, prof, professor, uncle, aunt, auntie, friend, cousin]
  given_name: [mark, bill, will, may, june, april, august, don, rob, sue, pat, jan, art, <vocative>]

  # Dates and ordinals. The keys are the values that parses carry.
  ordinal: {1: [first], 2: [second], 3: [third], 4: [fourth], 5: [fifth], 6: [sixth],
    7: [seventh], 8: [eighth], 9: [ninth], 10: [tenth], -1: [last, final],
    -2: ["(second|next) [to] last", penultimate]}
  ordinal_suffix: [st, nd, rd, th]
  day:
    today: [today, todays, "(this|today) (morning|afternoon|evening)", tonight, earlier today]
    yesterday: ["yesterday [morning|afternoon|evening]", yesterdays, last night]
    tomorrow: ["tomorrow [morning|afternoon|evening]"]
    2 days ago: ["[the] day before yesterday"]
    past 7 days: [recently, lately]
    past 1 hours: [last hour]
    this week: [this week]
    this month: [this month]
    this year: [this year]
    last week: [last week]
    last month: [last month]
    last year: [last year]
    next week: [next week]
    next month: [next month]
    "12:00": [noon, midday]
    "00:00": [midnight]
  weekday: {monday: [monday], tuesday: [tuesday], wednesday: [wednesday], thursday: [thursday],
    friday: [friday], saturday: [saturday], sunday: [sunday]}
  month: {1: [january], 2: [february], 3: [march], 4: [april], 5: [may], 6: [june], 7: [july],
    8: [august], 9: [september], 10: [october], 11: [november], 12: [december]}
  unit: {minutes: ["minute[s]", "min[s]"], hours: ["hour[s]", "hr[s]"], days: ["day[s]"],
    weeks: ["week[s]"], months: ["month[s]"], years: ["year[s]"]}
  amount: {1: [a, an], 2: ["[a] couple [of]"], 3: ["[a] few"]}
  past_span: ["[the] (last|past|previous)"]
  past_unit: ["the (last|past|previous)", past]
  ago: [ago]
  meridiem: {0: [am, a.m], 12: [pm, p.m]}

  # Answers to a question.
  agreement: ["yes", "y", yeah, yep, sure, ok, okay, right, correct, do it, go ahead, "yes do"]
  refusal: ["no", "n", nope, never mind, nevermind, cancel, forget it, stop, neither, none, abort]

verbs:
  participle:
    endings: [[e, ed], [ay, ayed], [ey, eyed], [oy, oyed], [y, ied], ["", ed]]
    irregular: {send: sent, write: written, read: read, get: gotten, have: had, show: shown,
      find: found, put: put, make: made, keep: kept, tell: told, say: said, throw: thrown,
      give: given, take: taken, set: set, shut: shut, run: run, bring: brought, buy: bought,
      flag: flagged, star: starred, stop: stopped, drop: dropped, bin: binned, dim: dimmed,
      hear: heard, see: seen, hide: hidden, cut: cut, let: let, pay: paid, do: done}
  past:
    irregular: {write: wrote, get: got, give: gave, take: took, throw: threw, run: ran, see: saw}
  third_person:
    endings: [[ay, ays], [y, ies], [s, ses], [sh, shes], [ch, ches], ["", s]]
    irregular: {have: has, do: does}

contractions: {whats: what is, wheres: where is, whens: when is, whos: who is, hows: how is,
  thats: that is, theres: there is, its: it is, lets: let us, im: i am, ive: i have, id: i would,
  dont: do not, doesnt: does not, didnt: did not, isnt: is not, arent: are not, wasnt: was not,
  werent: were not, hasnt: has not, havent: have not}

abbreviations: {pls: please, plz: please, thx: thanks, u: you, ur: your, r: are, n: and, w: with,
  msg: message, msgs: messages, fwd: forward, fw: forward, del: delete, subj: subject, abt: about,
  frm: from, addr: address, num: number, info: information, dir: directory, dirs: directories,
  tmrw: tomorrow, yday: yesterday, temp: temperature, vol: volume, sec: second, secs: seconds,
  mon: monday, tue: tuesday, wed: wednesday, thu: thursday, fri: friday, jan: january,
  feb: february, aug: august, sep: september, sept: september, oct: october, nov: november,
  dec: december}

homophones: [to too, for fore, mail male, write right rite, read reed red, new knew, sent cent scent,
  by buy bye, hall haul, light lite, here hear, there their, add ad, pause paws, blue blew,
  week weak, hour our, one won, eight ate, whole hole, which witch, would wood, wait weight]

reversing_prefixes: [un, de, dis, non, in]
opposites: [on off, in out, up down, open close, open closed, open shut, start stop, play pause,
  increase decrease, raise lower, higher lower, more less, max min, maximum minimum, add remove,
  enable disable, next previous, first last, to from, before after, north south, east west,
  left right, upstairs downstairs, larger smaller, bigger smaller, newer older, newest oldest,
  include exclude, import export, upload download, brighter darker, louder quieter, hot cold]
