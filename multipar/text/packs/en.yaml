# English. Other packs have the same keys and classes, of which each is optional.
# English rules of pronunciation find sound-alikes.
phonetic: yes
# Its file in clauses/ tells a request from other talk. That turns on `islands`.
has_clauses: yes
# "1,500" is certainly a whole number.
groups_with_comma: yes
# dmy or mdy for each region, for the plain language code, and for any other.
date_order: {plain: "", US: mdy, CA: "", other: dmy}
# Endings after an apostrophe that are words of their own.
clitics: [s]

classes:
  # Guard words: never skipped, never respelled away. The first three classes can reverse a command.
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
  # What makes a question about the past.
  past: [did, was, were, had, why]

  # Every word that can start a number; and the pieces of numbers, by their values.
  numeral: [<cardinal>]
  cardinal: {0: [zero, nought, naught], 1: [one], 2: [two], 3: [three], 4: [four], 5: [five],
    6: [six], 7: [seven], 8: [eight], 9: [nine], 10: [ten], 11: [eleven], 12: [twelve],
    13: [thirteen], 14: [fourteen], 15: [fifteen], 16: [sixteen], 17: [seventeen], 18: [eighteen],
    19: [nineteen], 20: [twenty], 30: [thirty], 40: [forty], 50: [fifty], 60: [sixty],
    70: [seventy], 80: [eighty], 90: [ninety], 100: [hundred], 1000: [thousand], 1000000: [million],
    1000000000: [billion], 1000000000000: [trillion]}

  # Words that may be passed over, a courtesy for nothing.
  courtesy: [please, for me]
  # Hesitations and hedges. One that a template also has costs as much as a function word.
  noise: [kindly, thanks, thank you, thank you very much, cheers, <greeting>, alright, all right,
    well, so, oh, ah, uh, uhh, um, umm, uhm, er, erm, hmm, hm, eh, huh, yeah, yes, yep, just,
    actually, basically, really, simply, maybe, perhaps, possibly, probably, like, kind of, sort of,
    a little, "a [little] bit", slightly, kinda, you know, i think, i guess, i suppose, now,
    right now, right away, straight away, at once, asap, as soon as possible, immediately, quickly,
    quick, real quick, currently, also, too, as well, again, then, anyway, if possible, if you can,
    if you could, if you please, "if you (don't|do not|wouldn't|would not) mind", if you would,
    "if that is (ok|okay|alright)", "if it is not too much trouble",
    "(when|whenever) you (can|get a chance|have a (moment|second))", "be so kind",
    "thanks (a lot|so much|in advance)", thank you so much, many thanks, good afternoon, will you,
    would you, dude, buddy, mate, darn, damn, damned, bloody, stupid, silly, freaking, fucking,
    wretched, good morning, good evening, <vocative>]
  # Noise that may open a command, even where it is a command itself.
  greeting: [hey, hi, hello, yo, ok, okay, "(hey|hi|hello) there", excuse me]
  # Names of the listener, with a domain's wake_words.
  vocative: [alexa, siri, google, cortana, echo, jarvis, assistant, computer]
  # Function words, which are skipped at a higher cost.
  minor: [<article>, i, me, you, we, us, your, it, its, there, here, is, are, am, be, been, do,
    does, have, has, and, of, up, that, which, what, some, any, still, yet, already, ever, very]

  # The grammar of commands.
  article: [the, a, an, my, our]
  determiner: [<article>, this, that, these, those, some, any, "(some|any) of", your]
  # The speaker's own.
  own: [my, our]
  # What denies an adjective.
  negating: [non, not]
  # The negations that are verbs, which an example may use as its own.
  cancelling: [avoid, undo, cancel, stop, quit, forget, forbid, prevent, refuse, abort]
  possessive: ["'s"]
  # Things of the last command. A plural one means each of several values.
  pronoun: [it, them, this, that, these, those, "(this|that) one", the same,
    "all [of] (them|these|those)", them all]
  plural_pronoun: [them, these, those, they]
  personal_pronoun: [him, her, them, his, their, he, she, they]
  # Other words that point back; and those that stand for a noun.
  pointer: [its, their, there]
  pro_form: [one, ones]
  # The candidates for a template's markers.
  preposition: [to, from, for, in, into, "on", onto, at, by, with, about, of, under, over, through,
    via, inside, within, as, than, "off", out, up, down, between]
  # What may stand before an app's unmarked number, or its choice.
  before_amount: [to, for]
  before_choice: [to, for, in, "on", at, with]
  # What a template may supply without asking.
  omissible: [to, in, for, of, by, at, "on", from, with, is, are, it, the, a, an, and]
  # These decide a verb's direction, so a missing one is asked about.
  particle: ["on", "off", out, up, down]
  # What joins values, and with `then` commands.
  and: [and, and also, as well as, plus, "&"]
  or: [or]
  then: [and, then, and then, and also, after that, and after that]
  # Between a noun and what describes it.
  joiner: [and, but]
  relative: ["[<joiner>] (that|which|who) [<copula>|has|have]", whose, "[<joiner>] <copula>", <joiner>]
  copula: [is, are, was, were, "(has|have|had) been"]
  # What denies a case.
  denial: ["[<joiner>|that|which] [do|does|did|<copula>|has|have] not [been]", "[<joiner>] never",
    non, without, with no, "except [for]", excluding, other than, apart from]
  # Common verbs of commands, which show that an unknown word before them calls the listener.
  verb: [add, be, call, change, check, find, give, go, make, open, play, put, read, send, set, show, start,
    switch, tell, turn]
  # What makes a question.
  auxiliary: [do, does, did, have, has, had, is, are, was, were]
  wh: [what, when, where, which, who, how]
  # Openings before a verb, before its gerund, and before a thing.
  request: ["(can|could|would|will) you [be able to]", "(can|could|may) (i|we)", "(i|we) (must|should)", "(can|could) u",
    "(i|we) (want|need|would like|wish|would love) [you] to", "(i|we) (have|got) to",
    "(want|need|would like) to", "i (wanna|gotta)", "you (can|should|must|need to|have to)",
    let us, let me, "help me [to]", "go [ahead] and", "try (to|and)", time to, "(be|make) sure to",
    "is it possible to", "(would|will) it be possible to", "(would|could) you be so kind as to",
    "do me a (favor|favour) and", "i (wonder|was wondering|am wondering) (if|whether) you (can|could|would)",
    "it would be (great|nice) if you could", "(i would|i'd) (appreciate it|like it) if you (could|would)",
    "do you think you (can|could)", i'd like you to]
  suggestion: ["[would|do] you mind", mind, "(how|what) about"]
  wish: ["(i|we) (want|need|would like)", "(have|get)", "(can|could|may) i (have|get)"]
  # The parts of a passive command.
  obligation: ["(should|must|can|shall) be", "(needs|need|has|have|ought|is|are) to be"]
  to_be: [to be]
  infinitive: [to]
  # Before an indirect question.
  embedding: ["(check|see|look|find out|know|ask) [to see|and see] [if|whether]",
    "(tell me|let me know|do you know|i wonder) [if|whether]", <request>]
  # From here to how_many: openings of questions, as rules for domains, and parts of an address.
  who: ["who [has|is|have]", "(did|has|have|if|whether) (anyone|anybody|someone|somebody) [has]"]
  symbol: {"@": [at], ".": [dot], "-": [dash], "_": [underscore]}
  event_question: ["[what|when|where|which|who] <auxiliary>", "how (did|has|have)", if, whether]
  exists: ["(is|are|was|were) there", "there (is|are)", "do (i|we) have", "have (i|we) [got]", any,
    got any, "(have|has) there been", am i having, "i have got"]
  what_is: ["(what|which) (is|are|was|were)"]
  how_many: ["how (many|much) [of]", "what is the number of"]
  # What takes words back, or opens a correction.
  correction: ["no", "no no", no wait, no sorry, "[no] i (mean|meant)", sorry, "sorry i (mean|meant)",
    "[or] rather", "[no] make (that|it)", "[no] change (that|it) to", scratch that,
    "[no] actually", oops, wait, correction]
  # What starts free text, and so ends a name.
  clause_start: [i, we, you, he, she, it, they, there, im, ive, ill, id, its, lets, what, whats,
    where, how, who, can, could, will, would, are, is, see you, thanks, thank, happy, hello, hi,
    dear, sorry, congratulations, good, "yes", thanking, inviting, wishing, confirming]
  # Before a name.
  title: [mr, mrs, ms, miss, dr, doctor, prof, professor, uncle, aunt, auntie, friend, cousin,
    colleague, brother, sister]

  # The keys are the values that parses carry.
  ordinal: {1: [first], 2: [second], 3: [third], 4: [fourth], 5: [fifth], 6: [sixth], 7: [seventh],
    8: [eighth], 9: [ninth], 10: [tenth], 11: [eleventh], 12: [twelfth], 13: [thirteenth],
    14: [fourteenth], 15: [fifteenth], 16: [sixteenth], 17: [seventeenth], 18: [eighteenth],
    19: [nineteenth], 20: [twentieth], 30: [thirtieth], 40: [fortieth], 50: [fiftieth],
    60: [sixtieth], 70: [seventieth], 80: [eightieth], 90: [ninetieth], 100: [hundredth],
    1000: [thousandth], 1000000: [millionth], 1000000000: [billionth], -1: [last, final],
    -2: ["(second|next) [to] last", penultimate]}
  # What joins the ends of a range.
  through: [to, through, thru, "-", up to]
  # The top of each order, by the order's name.
  superlative: {largest: [largest, biggest], smallest: [smallest, tiniest], longest: [longest],
    shortest: [shortest], highest: [highest], lowest: [lowest], oldest: [oldest, earliest],
    newest: [newest, latest, most recent]}
  ordinal_suffix: [st, nd, rd, th]
  # Pieces of dates, for a domain's own phrases. The time fillers read times/en.yaml.
  day: [today, todays, tonight, yesterday, yesterdays, tomorrow, last night, earlier today,
    "(this|today|yesterday|tomorrow) (morning|afternoon|evening)", "[the] day before yesterday",
    recently, lately, last hour, "(this|last) (week|month|year)", "next (week|month)", noon, midday,
    midnight]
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

  # Conversation. An ellipsis opens a fragment.
  ellipsis: [same for, and, "[and] (what|how) about", "[and] [the] same (for|with)", and also]
  thanks: [thanks, thank you]
  help: [help, what can you do, what can i say]
  leaving: [exit, quit, bye, goodbye]
  agreement: ["yes", "y", yeah, yep, sure, ok, okay, right, correct, do it, go ahead, "yes do"]
  refusal: ["no", "n", nope, never mind, nevermind, cancel, forget it, stop, neither, none, abort,
    nvm, skip, dunno, i don't know, nobody, no one]

# For each form, its endings and its irregular verbs.
verbs:
  participle:
    endings: [[e, ed], [ay, ayed], [ey, eyed], [oy, oyed], [y, ied], ["", ed]]
    irregular: {send: sent, write: written, read: read, get: gotten, have: had, show: shown,
      find: found, put: put, make: made, keep: kept, tell: told, say: said, throw: thrown,
      give: given, take: taken, set: set, shut: shut, run: run, bring: brought, buy: bought,
      flag: flagged, star: starred, stop: stopped, drop: dropped, bin: binned, dim: dimmed,
      freeze: frozen, sell: sold, hold: held, leave: left, choose: chosen, build: built,
      break: broken, draw: drawn, feed: fed, lend: lent, spend: spent, split: split, hang: hung,
      scan: scanned, skip: skipped, ship: shipped, plan: planned, log: logged, tag: tagged,
      pin: pinned, zip: zipped, transfer: transferred, submit: submitted, hear: heard, see: seen, hide: hidden, cut: cut, let: let, pay: paid, do: done}
  gerund:
    endings: [[e, ing], ["", ing]]
    irregular: {set: setting, shut: shutting, put: putting, stop: stopping, dim: dimming,
      skip: skipping, run: running, get: getting}
  past:
    irregular: {write: wrote, get: got, give: gave, take: took, throw: threw, run: ran, see: saw,
      go: went, freeze: froze, break: broke, choose: chose, come: came, eat: ate, know: knew,
      forget: forgot, fly: flew, drive: drove, begin: began}
  third_person:
    endings: [[ay, ays], [y, ies], [s, ses], [sh, shes], [ch, ches], ["", s]]
    irregular: {have: has, do: does, go: goes}

# Short forms with their full ones.
contractions: {whats: what is, wheres: where is, whens: when is, whos: who is, hows: how is,
  thats: that is, theres: there is, its: it is, lets: let us, im: i am, ive: i have, id: i would,
  dont: do not, doesnt: does not, didnt: did not, isnt: is not, arent: are not, wasnt: was not,
  werent: were not, hasnt: has not, havent: have not}

abbreviations: {pls: please, plz: please, thx: thanks, u: you, cld: could, wld: would, ur: your, r: are, n: and, w: with,
  msg: message, msgs: messages, fwd: forward, fw: forward, del: delete, subj: subject, abt: about,
  frm: from, addr: address, num: number, info: information, dir: directory, dirs: directories,
  tmrw: tomorrow, yday: yesterday, temp: temperature, vol: volume, sec: second, secs: seconds,
  mon: monday, tue: tuesday, wed: wednesday, thu: thursday, fri: friday, jan: january,
  feb: february, aug: august, sep: september, sept: september, oct: october, nov: november,
  dec: december}

# Groups of words that sound alike.
homophones: [to too, for fore, mail male, write right rite, read reed red, new knew, sent cent scent,
  by buy bye, hall haul, light lite, here hear, there their, add ad, pause paws, blue blew,
  week weak, hour our, one won, eight ate, whole hole, which witch, would wood, wait weight]

# How numbers are built from the classes cardinal and ordinal, and from these further pieces.
# A word is cut into pieces, so compounds need no list. A language may also set `units_first`
# (einundzwanzig) and `counts_in_twenties` (quatre-vingt). The kinds of piece are scale, short_scale
# (the "k" that needs a count), stem (the "quatr" of quatrième), fraction, article, and, link
# (between tens and units), point, inner_point (only after a number), zero (only among decimals),
# minus, plus, over, ordinal_ending, parts_ending (the "tel" of Fünftel) and plural.
numbers:
  pieces:
    scale: {12: ["dozen[s]"], 100000: ["lakh[s]"], 10000000: ["crore[s]"], 1000000: [millions, mil],
      1000000000: [billions, bn]}
    short_scale: {1000: [k, grand, thou], 1000000: [mln]}
    fraction: {2: [half, halves], 4: ["quarter[s]"]}
    article: [a, an]
    and: [and]
    point: [point]
    inner_point: [dot]
    zero: {0: [oh, o]}
    minus: [minus, negative]
    plus: [plus]
    over: [over, out of]
    plural: [s]

# The ways to say a sign.
symbols: {"&": [and], "+": [plus], "%": [percent, per cent], "°": [degrees, degree], "#": [number],
  "°c": [degrees celsius, celsius], "°f": [degrees fahrenheit, fahrenheit],
  "$": [dollars, dollar], "€": [euros, euro], "£": [pounds, pound]}

# What a domain may say, with other ways to say it. A guard word only stands for one of its class.
synonyms:
  except: [except for, excepting, excluding, but, besides, apart from, aside from, other than]
  but: ["except [for]", excepting, excluding, apart from, aside from, other than]
  minute: ["min[s]", minutes]
  minutes: ["min[s]", minute]
  hour: ["hr[s]", hours]
  hours: ["hr[s]", hour]
  to: [into, onto]
  in: [inside, within]
  turn on: ["(switch|power|put|flip|flick) on", "(power|fire|light) up", enable]
  turn off: ["(switch|power|shut|cut|put|flip|flick) off", "(shut|power) down", shutdown, put out,
    disable, kill, extinguish]
  turn: [switch, flip, flick, put, set, adjust]
  "on": ["[to be] (turned|switched) on", back on]
  "off": ["[to be] (turned|switched|shut) off", back off]
  start: [begin, run, initiate, launch, activate, operate, "(turn|switch|power|put) on",
    "(start|power|fire) up"]
  set: [switch, adjust, alter, modify, put]
  increase: [raise, boost, amplify, "(pump|crank|bump) up"]
  decrease: [lower, reduce, lessen, slow down, tone down]
  up: [higher, louder, high, loud]
  down: [lower, quieter, softer, low]
  maximum: [full, "(maximum|max|highest) (level|setting)"]
  "100": ["[the] (maximum|max|full|highest|loudest) [level|setting|volume]"]

# Prefixes that make an opposite, as in "unlock"; and those that undo one, as in "reactivate".
reversing_prefixes: [un, de, dis, non, in]
restoring_prefixes: [re, en]
# These are never taken for each other, nor settled by a preference.
opposites: [on off, in out, up down, open close, open closed, open shut, start stop, play pause,
  increase decrease, raise lower, higher lower, more less, max min, maximum minimum, add remove,
  enable disable, next previous, first last, to from, before after, north south, east west,
  left right, upstairs downstairs, larger smaller, bigger smaller, newer older, newest oldest,
  include exclude, import export, upload download, brighter darker, louder quieter, hot cold,
  public private, indoor outdoor, indoors outdoors]

# Words that are a person even without a capital or a marker. Frequencies cannot tell these from
# other words.
persons: [mom, mum, mommy, mummy, mama, mother, dad, daddy, papa, father, wife, husband, son,
  daughter, brother, sister, grandma, grandpa, grandmother, grandfather, granny, boss, manager,
  girlfriend, boyfriend, partner, parents, family, friends, colleagues, coworker, neighbor,
  neighbour, teacher, dentist, landlord, aaron, adam, adrian, ahmed, alan, albert, alex, alexander,
  ali, alice, alicia, alison, allen, amanda, amber, amy, ana, andrea, andrew, andy, angela, anil,
  ann, anna, anne, annie, anthony, arthur, ashley, barbara, barry, becky, ben, benjamin, bert, beth,
  betty, bill, billy, bo, bob, bobby, bonnie, brad, brandon, brenda, brian, bruce, bryan, carl,
  carla, carlos, carol, caroline, catherine, cathy, chad, charles, charlie, charlotte, chloe, chris,
  christina, christine, christopher, cindy, claire, colin, craig, cynthia, dale, dan, dana, daniel,
  danny, dave, david, dean, debbie, deborah, denise, dennis, derek, diana, diane, don, donald,
  donna, dorothy, doug, dylan, ed, eddie, edward, elena, elizabeth, ellen, emily, emma, eric, erica,
  erin, ethan, eva, evan, fatima, frank, fred, gary, george, gina, gloria, grace, greg, hannah,
  harold, harry, heather, helen, henry, holly, howard, ian, irene, isaac, jack, jackie, jacob, jake,
  james, jamie, jan, jane, janet, jason, jay, jean, jeff, jen, jennifer, jenny, jeremy, jerry,
  jesse, jessica, jill, jim, jimmy, joan, joanna, joanne, joe, joel, john, johnny, jon, jonathan,
  jordan, jose, joseph, josh, joshua, joyce, juan, judy, julia, julie, justin, karen, kate,
  katherine, kathy, katie, keith, kelly, ken, kevin, kim, kyle, larry, laura, lauren, lee, leo,
  leon, leslie, liam, lily, linda, lisa, liz, lori, louis, lucas, lucy, luis, luke, maggie, marcus,
  margaret, maria, marie, mario, mark, martha, martin, mary, matt, matthew, megan, melissa, michael,
  michelle, mike, mohammed, molly, monica, nancy, natalie, nathan, neil, nick, nicole, nina, noah,
  olivia, omar, oscar, pam, pat, patricia, patrick, paul, paula, pedro, peggy, pete, peter, phil,
  priya, rachel, rahul, raj, ralph, randy, ravi, ray, rebecca, richard, rick, rita, rob, robert,
  robin, roger, ron, rose, roy, ruth, ryan, sally, sam, samantha, samuel, sandra, sandy, sara,
  sarah, scott, sean, sharon, shawn, sheila, simon, sofia, sophie, stacy, stan, stephanie, stephen,
  steve, steven, sue, susan, tara, ted, teresa, terry, thomas, tim, tina, todd, tom, tommy, tony,
  tracy, tyler, victor, victoria, vincent, walter, wayne, wendy, will, william, zoe, may, june,
  april, august, art]
