# English clauses, and the words by which a loose reading weighs its evidence.
# These words are not respelled to, and are no part of the vocabulary.
stemmer: english
# Regular expressions for two forms of a verb, an adjective, a plural, and one that is a word for people.
past: ".{2,}[^e]ed"
gerund: ".{3,}ing"
adjective: ".{3,}(able|ible|ful|ous|ive|ly)"
plural: ".+[^s]s"
people: ".{3,}(er|or|ant|ee|ist)s"

classes:
  # What opens a clause, by its act. The longest phrase counts.
  opener:
    request: ["(can|could|would|will) (you|u) [please|possibly|maybe] [be able to|mind]", "(can|could|may|might) (i|we) [please] [get|have]",
      "<we> [really|also|just|still|only|now|would also|would really] (want|need|wanna|wish|require|fancy|prefer|wanted|gotta)",
      "<we> [really|also|just] (would|should) [really|also|just|particularly] (like|love|prefer|enjoy|appreciate)",
      "<we_would> [really|also|just|particularly] (like|love|prefer|enjoy|rather|try|have|take|go (for|with))",
      "<we_will> [also|just] (have|take|get|try|need|want|do|order|go (for|with))", "<we> (like|have|got) to", "<we> (must|should)",
      "<we_are> [really|also|just|currently] (looking|searching|hoping|trying|wanting|needing|after|ready|keen|interested|in need|in the mood|craving)",
      "<we_are> going to (need|want|have)", "(<we_would>|<we_will>) be (needing|wanting|interested)",
      "<we_would> be (happy|glad|grateful) (to|if you)", "<we> (was|were) (hoping|looking|wanting|thinking (of|about))",
      "<we> could [really] (use|go for|do with)", "<we> feel like", "<we> intend to",
      "(want|need|would like|would love|looking for|looking to|interested in)", "all <we> (want|need) is",
      "you (can|may|should|must|need to|have to)", "let (us|me) [have|get]", "let's", "(help|assist) (me|us)", "go ahead and",
      "(how|what) about", "(is|would|will) it [be] possible (to|for you to)", "why don't you", "do you (mind|think you (can|could))",
      "<we> (wonder|was wondering|am wondering) (if|whether) you (can|could|would)", "it would be (great|nice|good) (if you|to)",
      "(it is|it's) time to", "time to", "(be|make) sure", "do me a (favor|favour) and", <signing_up>, gimme, lemme]
    denial: ["[<we>] [really|just] (do not|no longer) (want|need|wish|like|care for)", "<we_would> (rather|prefer) not", "<we> would (not|rather not)",
      "<we> (wouldn't|won't) (like|want|need)", "<we_are> not (looking|interested|trying)", "no need (to|for)", do not, never]
    question: ["<asking> <helping>", "how (many|much|long|far|often|soon)", "(what|which) (time|day|kind|type|sort)",
      "(is|are|was|were) (there|it|they|that|this|you|we|these|those)", "(do|did) (you|they|i|we)", "(does|did) (it|that|this|he|she)", am i,
      "(has|have) (it|you|they|i|we) [got]", "(will|would|should|can) (it|they|that|this)", "should (i|we)",
      "<we> (wonder|was wondering|am wondering|need to know|want to know|would like to know)", "<we_would> like to know",
      "(can|could|may) i [please] know", "let (me|us) know", "(can|could|would|will) you [please] (tell me|let me know)", tell me]
    inquiry: ["how (do|does|can|could|would|should) (i|we|you|one)", how to, explain, "what (happens|if)", why,
      "is it (safe|ok|okay|wise|bad|necessary|dangerous) to", "[(can|could|would) you] (tell|show|teach) me how (to|i|we)", "(should|did) (i|we)"]
    report: ["<we> [have|had] (already|just|never|recently)", "<we> (had|was|were|did|used to)", "(thanks|thank you) for"]
    condition: [if, unless, "when (it|the|they|he|she|you|i|we)", whenever, "once (it|the|they|you|i|we)", provided, assuming,
      "as (long|soon) as", in case, suppose]
    remark: [<we>, <we_are>, <we_will>, <we_would>, "i've", "we've", "(it|that|this|there|he|she|they) <helping>",
      "(it|that|he|she) (needs|sounds|looks|seems)", "it'll", "that'll", "that'd", because, "(since|as|while) (i|we|it|he|she|they)"]
  we: [i, we]
  we_are: [i am, we are, "we're"]
  we_will: ["(i|we) (will|shall)", "i'll", "we'll"]
  we_would: [i would, we would, "we'd", "id"]
  asking: [what, when, where, which, who, how]
  helping: [is, are, am, was, were, do, does, did, has, have, will, would, can, could, should, must, might]
  # Between an opener and the verb.
  signing_up: ["sign [me|us] up for", "put (me|us) down for", "count (me|us) in for"]
  lead: [<signing_up>, "[for] (you|me|us) to", to, for, me, us, you, "[some|your] (help|assistance) [me|us] [in|with|to|on]", "assist (me|us) [in|with]",
    "give me (some help|a hand) [in|with]", "(go|try) [ahead] (and|to)", go, please, kindly, just, also, maybe, in, of, "on"]
  # Before a clause. A clause after a subordinator is only a remark.
  connective: [and, but, so, then, also, plus, well, now, oh, actually, "on second thought[s]", "by the way", for which, besides, <salutation>]
  salutation: ["good (morning|afternoon|evening|day)", "how are you [doing] [today]"]
  subordinator: [that, which, where, who, what, whom, how, while, like, than, something, somewhere, anything]
  perfect: [have, has]
  # After a subject that is neither "I" nor "we".
  finite: [<helping>, wants, needs, likes, says, said, told, asked]

  # Replies. A yes is an `approval` among `assent`, with nothing else.
  approval: [<agreement>, yup, yea, yah, ya, aye, yessir, alright, all right, absolutely, definitely, certainly, exactly, precisely,
    indeed, affirmative, agreed, agree, of course, good, great, fine, perfect, perfectly, excellent, awesome, wonderful, fantastic, lovely, nice, cool,
    super, amazing, terrific, splendid, marvelous, okey, okie, "yes[s]", "(that|this) is the plan", brilliant, ideal, "true", accurate, acceptable, spot on, "confirm[ed]", "approve[d]", accept, proceed, "work[s]", "suit[s]",
    "(that|this) is [exactly] (it|the one)", "it is", "[you] (got|have|nailed) (it|that)", "you've got it", "(will|would|should) do", "please do", "make it (happen|so)", "checks out", fun,
    "do (that|so)", "(set|wrap) it up", "you have my (permission|approval|go ahead)", "go (for it|on|with that)", "let's (do|go with) (it|that|this)", "no (problem|problems|worries|objections|objection)", why not,
    "(that|this) is [exactly|just] what i (want|need|wanted|said|meant|asked for)", "sounds (like a plan|about right)", deal, bingo,
    "i (like|love|want) (it|that)", "i would like that", "👍", "✅", k, kk]
  assent: [that is, "you've", "they're", gotten, of, may, ahead, that, this, it, they, these, those, all, everything, is, are, am, was, be, would, will, should, can, could, does, do, "that'll", "that'd", "it'll",
    "sound[s]", "look[s]", "seem[s]", i, we, you, "you're", "we're", me, us, my, for, to, with, by, very, so, much, just, really, quite, pretty, totally,
    completely, entirely, the, a, an, and, now, then, well, oh, please, thing, details, information, info, one, plan, idea, choice, go, think, sir, "ma'am",
    have, got, has, been, out, as, said, stated, mentioned, given, found, listed, above, what, want, need, too, also]
  dissent: [<refusal>, nah, uh uh, uh-uh, not at all, negative, wrong, incorrect, "[please] do not [do (it|that)]", "not (really|now|quite|right|correct|that|today|yet|exactly)",
    "(that|this|it) is (not (right|correct|it|what i (want|wanted|said|meant))|wrong|incorrect)", no way, "i do not think so", "rather not",
    "(i would|we would) rather not", "i do not want (it|that|to)", "👎"]
  way_out: ["(cancel|stop|abort|forget|scrap|drop|skip|scratch|ignore) [about] [it|that|this|everything|the whole thing]", never mind, nevermind, nvm,
    "i [have] changed my mind", "i've changed my mind", leave it, "do not (bother|worry about it)", "(let's|let us) not", "i give up", start over,
    "(maybe|some) (later|other time|another time)", not anymore]
  pause: ["(hold|hang) on [a (second|sec|moment|minute)]", "wait [a (second|sec|moment|minute|bit)]", "[just|give me] (a|one) (second|sec|moment|minute|min)",
    "let me (think|check|see|look) [about (it|that)]", "i am (thinking|not sure) [yet]", "not sure [yet]", "i do not know yet", "hmm[m]", "um[m]", "uh[h]", "er[m]", brb, huh, what, sorry, pardon, come again,
    "say (that|it) again", "what do you mean", "i do not understand", maybe, perhaps]
  gratitude: ["(thanks|thank you|thank u|thx|ty|cheers) [so much|very much|a lot|a bunch|a ton|again|in advance|kindly]", many thanks,
    "(thanks|thank you) [so much|very much|a lot] for [all] (the|your) [kind] (help|assistance|time)", "(thanks|thank you) [so much] for (helping|checking|that|it|everything)",
    "[i] [really] appreciate (it|that|your help|the help)", much appreciated, "(that|this) (is|will be|would be) (all|everything) [i (need|needed)] [for (now|today)]"]
  farewell: ["[good] bye [bye|now]", goodbye, "see you [later]", good night, "have a (good|nice|great) (day|one|evening)", take care]

  # A guard word inside one of these says nothing about the command.
  idle: [<noise>, <gratitude>, <salutation>, "(all|each|both) (with|having)", "(can't|cannot) wait", "nothing (else|more|to <everyday_verb>)", <embedding>, <how_many>, "or (higher|more|above|better|over|greater|up)", at least, "(higher|better|more) than [that]",
    "if (there|you) (is|are|have|can|could)", "(check|see|know|wonder|wondering) (if|whether|when)", "(tell|show) me when", "(all|each|both) of (them|those|these)",
    "them all", all i, at all, "(a|the) (good|nice|best|right|new) one", "(which|that|this) one", very much, so much, at this time, at the moment,
    "(can't|cannot|do not) (remember|recall|decide)", "do not know (what|which|where|when|how)", no matter, "a lot of", "a while", "as well as", once more, "let's see", some other, "any other", <indifference>, first, instead, only, rather, else, "else's", "not sure", "some more"]
  indifference: ["do not (mind|care)", does not matter, "no preference[s]"]
  exclusion: ["no", not, non, without, "hold [off on]", "(skip|avoid|omit|exclude|remove|drop|lose|hate|dislike)", "leave (off|out)", minus, except, nor, do not, never,
    "won't", "can't", "wouldn't", "free of", "allergic to"]

  # Verbs of one class stand for each other.
  verb_class:
    seek: [find, search, "look [for|up|at]", lookup, seek, locate, discover, browse, show, list, display, view, see, check, verify, tell, know, pull up,
      bring up, suggest, recommend, explore, query, fetch, retrieve, read, describe, review, inspect, get, give, hunt, "find out"]
    get: [buy, purchase, book, reserve, order, rent, hire, schedule, arrange, request, bring, secure, acquire, obtain, call]
    switch_on: ["(turn|switch|flip|flick|put|power) on"]
    switch_off: ["(turn|switch|flip|flick|put|power|shut) off", "(shut|power) down"]
    make: [make, create, add, new, set, "set up", put, write, note, log, record, open, start, begin, place, schedule, insert, register, file, enter, save]
    change: [change, update, edit, modify, move, rename, set, adjust, alter, switch, reschedule, amend, correct, revise, replace]
    remove: [remove, delete, cancel, erase, drop, clear, discard, destroy, "get rid of", wipe, purge, trash, scrap]
    send: [send, transfer, pay, wire, share, forward, post, submit, deliver, mail, give, move]
    play: [play, listen, hear, watch, stream, cast, "put on", start]
  # These ask to undo, though their verbs could ask for anything.
  backing_out: ["(get|take|pull) (me|us) (out of|off)", "(drop|opt|back|pull) out of", get rid of, "give (up|back)",
    "(skip|keep|leave|hold) (the|my|our|this|that)", skip]
  # Before a "to", these ask for something else than the verb after it.
  delegating: [remind, reminder, ask, tell, teach, warn, wait, him, her, them]
  # These verbs that seek never ask for anything to be changed.
  only_showing: [read, view, show, display, list, describe, review, inspect, verify]
  # Before what is only spoken of.
  topic: [about, regarding, concerning]
  # After a thing, these send it off: "take it back".
  sending_off: [back, away, "off"]
  # These move a thing to another, or away from it: "put it on the list".
  placing_verb: [put, take, place, stick, throw, cross, strike, tick, write, pop]
  placing: ["on", onto, in, into, to, "off", from, out]
  # Words that a whole clause may follow.
  thinking: [think, believe, guess, suppose, feel, say, said, mean, know, sure, certain, that]
  # How many people there are.
  party: {1: ["(just|only) [for] (me|myself)", by myself, "on my own"], 2: [both of us]}
  # Beside a count of people, the speaker is one more.
  speaker_and: ["(me|myself|i) and [my]", "(me|myself) (plus|with) [my]"]
  and_speaker: ["(and|plus) (me|myself|i)"]
  # A count with no numeral.
  loose_count: {2: [a couple of, a pair of]}
  nearness: [near, around, nearby]
  # Verbs that end what their object names: "lift the block".
  undoing: [lift, release, undo, reverse, revert, restore, resume, revoke, remove, cancel, end]
  # These make a remark a wish: "it needs a restart".
  needing: [need, needs, wants, should, must]
  # Right after a head with a noun, these are no text.
  no_text: ["for (me|us)", "of (this|that|it)", "[right] now", right away, quickly, asap, today, again]
  # Verbs that only say that something is wished for.
  wish_verb: [want, need, like, love, wish, prefer, fancy, enjoy, crave, include, help, pick, choose, keep, join, attend]
  # Verbs that leave it to their object what is done: "make a transfer".
  light_verb: [<empty_verb>, place, start, set up, try, use, perform, initiate, grab, complete, run]
  # Even as a command's own verb, these say nothing without its noun.
  empty_verb: [get, make, do, have, take, give, go, put]

  # What a parameter's name or description says of it, and the words that go with such a value.
  named:
    start: [from, origin, source, start, starting, begin, beginning, departure, depart, leaving, pickup, pick up, sender, since, "(check|sign|clock|move) in"]
    end: [to, destination, target, end, ending, until, return, returning, dropoff, drop off, recipient, receiver, arrival, due, "(check|sign|clock|move) out"]
    place: [city, location, place, where, area, address, town, country, region, destination, origin, venue, street]
    agent: [author, artist, creator, maker, performer, director, directed, owner, "by", writer]
    person: [person, contact, recipient, receiver, user, who, assignee, friend, payee, member, customer, employee, username, starring, actor,
      manager, client, colleague, partner, host, speaker, teacher, trainer, reviewer]
    title: [name, title]
    kind: [type, kind, category, genre, style, sort, class, tag, label]
    people: [people, persons, person, adults, guests, party, group, seats, attendees, participants, travelers, members, tickets]
    count: [count, quantity, qty, number, how many, amount]
    money: [amount, money, price, cost, fee, budget, total, salary]
    score: [rating, score, stars, grade]
    code: [email, sku, isbn, "(tracking|order|ticket|serial|phone|account|reference) (number|id)"]
    year: [year]
    days: [days, nights]
    text: [message, text, body, content, note, comment, description, title, subject, summary, reason, task, what, reminder, question, prompt, query, todo]
  before:
    start: [from, out of, "start[ing] [on|at|from|in]", "begin[ning] [on|at]", since, "(leave|leaving|leaves|depart|departing|departs) from",
      "pick[ing] [it] up [on|at|in|from]", "pickup [on|at]", using, between]
    end: [to, into, until, till, til, through, thru, towards, "up to", their, his, her, "(end|ending|ends|return|returning|back) [it] [on|at|by]", "(visit|visiting)",
      "(headed|heading|bound) (for|to)", "drop[ping] [it] off [on|at]", top up]
    place: [in, near, around, "(close|next) to", nearby, within, inside, "(visit|visiting)",
      "(go|going|travel|traveling|travelling|trip|head|heading|headed|move|moving|come|coming|fly|flying|get|getting) to"]
    agent: [by]
    person: [to, for, with, starring, featuring]
    title: [<naming>, "name is", "name of", at]
    kind: ["(like|love|enjoy|prefer|fancy|craving|want|serve|serves|serving|offer|offers|offering|has|have|eat)", some, mood for]
    people: [for, "(party|group) of", "we are", "there (are|is)", "there (will|would) be"]
    money: ["$", "€", "£", for]
    score: [rated, above, over, than, at least]
    year: [from, in, of]
  # These count for less.
  loosely_before:
    place: [at, from, to, of, "(check|try|search)"]
    agent: [from, of, starring, featuring]
    end: [for]
    start: ["(leave|leaving|leaves|depart|departing|departs)"]
    person: [from, "(call|ask|tell|pay|owe|send|give|assign|message|email)"]
    title: [try, with, for, to, like]
  after:
    agent: ["'s"]
    person: ["'s"]
    kind: [type, kind, style]
    people: [people, person, persons, "adult[s]", "guest[s]", "of us", "member[s]", "individual[s]", folks, "friend[s]", "seat[s]", "ticket[s]"]
    money: [<currency>]
    score: ["star[s]", "or (higher|more|above|better)", "and (up|above)", rated]
    days: ["day[s]", "night[s]"]
  # Another preposition before a bare number has to be its marker.
  before_any_number: [for, of, to, with, about, around]
  # Before a number that has to be said, where no time could be meant.
  level: [at]
  currency: ["dollar[s]", "buck[s]", usd, "euro[s]", eur, "pound[s]", quid, gbp, "$", "€", "£"]
  # A number beside one of these is not the plain number.
  measure: [k, m, grand, "cent[s]", pence, percent, "%", yen, "rupee[s]", "peso[s]", "franc[s]", yuan, "kron(a|e|er|or)", <unit>, "second[s]",
    kg, g, "kilo[s]", "gram[s]", km, "kilomet(er|re)[s]", kb, "mile[s]", "meter[s]", "metre[s]", "liter[s]", "litre[s]", ml, oz, "lb[s]", mb, gb, tb, times, x]
  # Words in a name or a description that say nothing of what it is about.
  vague: [given, selected, specific, particular, certain, user, number, num, "no", whether, boolean, flag, indicating, has, is, option, service, available,
    value, use, used, new, specified, optional, current, id, information, info, adequate, tentative, preferred, desired]
  # A tool's string whose name ends so is no text.
  identifier: ["path[s]", "file[s]", "filename[s]", directory, dir, folder, "id[s]", "url[s]", uri, key, branch, revision, ref, repo, repository, timezone]
  # Nouns that stand for any other: "a quiet place".
  stand_in: ["place[s]", "spot[s]", "one[s]", "option[s]", "thing[s]"]
  # Before the noun in the name of a count.
  number_of: ["(number|num|no|count) [of]", "n"]
  # Before a name in any words.
  naming: ["with the (name|title|label)", called, named, titled, entitled, labeled, labelled, "(call|name|label|title) it"]
  # Verbs that seek in a harmless frame, and get in another.
  obtaining: [get]
  # With just an adjective before it, this is a remark: "long day".
  remarked_on: [day, morning, afternoon, evening, night, week]
  # After a comma, this opens a clause of its own.
  therefore: [so]
  # This ends a denial among the parts of an item.
  having: [with]
  # Before the old value in a correction: "3, not 2".
  in_place_of: [not]
  # Other words for a marker of the parts of an item.
  same_marker: {extra: [additional, double, more, added, plenty of], light: [a bit of, a little bit of, less, "[go] easy on"]}
  # Everyday words that the name of a place may start with.
  starts_place: [new, north, south, east, west, little, long]
  # Everyday words that a name may end in.
  in_place_names: [city, town, street, road, avenue, beach, park, bay, valley]
  # The last word of an address.
  street: [street, st, road, rd, avenue, ave, boulevard, blvd, drive, lane, highway, parkway, plaza, square, center, centre, court, terrace]
  # In the name of a flag, this says that its thing is absent: `sugar_free`.
  absence: [free]
  # After a flag's word, this says just as much: "child-friendly".
  suiting: [friendly]
  # Before a flag's word, these deny it.
  denying_prefix: [un, non]
  # These stand before a listed value without describing it.
  about_items: [order, size, sized, item, portion, style, side, piece, type, kind]
  # Verbs that make a request one for information.
  informing: [tell, know, give, show, provide, check, see, whether, if]
  # Words that stand for each other in the name of a case.
  same_word: {depart: [leave], leave: [depart], price: [cost], start: [begin], child: [kid], children: [kid], kid: [child]}
  # After one of these, a time at the end of a text is a part of that.
  time_of_text: [to, from, for, about, of, with, than]
  # A clause that ends so is a wish.
  wish_ending: ["(would|will) be (good|great|nice|lovely|perfect|ideal|fine|wonderful|awesome|best)", "sounds (good|great|nice|lovely|perfect)", "will do"]
  # An answer to "7 am or 7 pm?".
  half_of_day: {0: ["[in] morning", early, earlier], 1: ["[in] (afternoon|evening)", "[at] night", tonight, late, later]}
  # A time that adds nothing to a request.
  now: [today, tonight]
  vague_time: [soon, later, eventually]
  object_pronoun: [me, us, you, him, it, them]
  # In the name of a time, these do not show that it starts or ends a period.
  moving: [from, to, source, target]
  unnamed: [something, someone, somebody]
  definite: [the]
  indefinite: [a, an, another]
  unspecific: [some, any, something, anything, someone, somebody, anyone, anybody, somewhere, anywhere, stuff]
  # Between a head and its text.
  text_opener: [saying, that says, which says, that reads, reading, that, to say, called, named, titled, about, to, for, "on"]
  # After a text, these say more of the command: "and give it to Bo".
  handing: [give, assign, make, mark, set, label, tag]
  # Right after one of these stands whoever gets the text.
  telling: [tell, ask, message, text, email, mail, notify, ping, send, write, dm, remind]
  # These show that a text starts, and are no part of it. The second follow a noun, and the last a verb for searching.
  text_label: [saying, that says, which says]
  title_label: [called, named, titled, entitled]
  searching: [search, look, hunt]
  sought_label: [for]
  # Other words for a listed value, in an app or a tool.
  same_value: {large: [big], big: [large], cheap: [inexpensive], inexpensive: [cheap], expensive: [pricey, costly], pricey: [expensive, costly]}
  # Small words between capitals, where one of those is an everyday word.
  in_titles: [in, "on", to, for, with, and, at]
  # Small words inside a name: "Bank of Tokyo".
  name_link: [of, the, de, del, la, le, el, du, da, di, van, von, vs, versus, "&", "n", a]

  # Everyday words, which are no name unless a capital shows it. Their other forms count too.
  everyday_verb: [<verb_class>, <light_verb>, <verb>, want, need, like, love, wish, hope, prefer, enjoy, fancy, feel, think, believe, guess, mean, intend, plan,
    decide, choose, pick, select, help, assist, let, keep, stay, live, visit, travel, come, leave, arrive, depart, head, return, fly, drive, ride, walk, meet, attend,
    join, invite, eat, drink, dine, sleep, rest, relax, work, talk, speak, say, ask, answer, call, wait, hold, carry, handle, fit, accommodate, serve, offer,
    provide, supply, include, contain, allow, cost, spend, owe, receive, belong, happen, seem, sound, suit, turn, close, finish, end, stop, continue, remember,
    forget, learn, understand, consider, expect, mind, care, bother, worry, appreciate, thank, celebrate, base, situate, release, perform, rate, price, crave,
    catch, reach, refer, confirm, proceed, manage, figure, sort, deal, miss, lose, win, become, stand, sit, follow, pull, push, throw, top, kill, pass, name, match,
    assign, mark, label, fill, cover, load, hurry, process, finalize, finalise]
  # These judge a thing, and narrow nothing down.
  praise: [good, great, nice, fine, best, better, decent, lovely, wonderful, awesome, amazing, excellent, perfect, ideal, cool, fun, interesting, exciting, favorite,
    favourite, suitable, proper, right, quick, simple, little, short, new, different, another, particular, specific, certain, possible, available, upcoming, current,
    whole, entire, real, same, usual, tasty, delicious, beautiful, comfortable, convenient, useful, helpful, local, nearby, own, single, exact, total, remaining,
    famous, entertaining, enjoyable, classy, fantastic, terrific, reliable, reputable, pleasant]
  everyday_word: [<praise>, something, anything, somewhere, anywhere, someplace, someone, somebody, anyone, anybody, thing, stuff, place, spot, way, option, choice,
    idea, result, suggestion, recommendation, detail, information, info, assistance, hand, favor, favour, time, date, moment, bit, lot, kind, type, side, part, piece,
    trip, journey, vacation, holiday, business, job, office, home, house, town, city, area, neighborhood, world, life, people, person, guy, folks, group, party, kid, child,
    children, friend, family, myself, ourselves, yourself, himself, herself, themselves, mine, yours, money, food, meal, mood, reason, problem, question, chance, <about_items>, number,
    amount, range, level, app, system, list, search, happy, glad, sad, bored, boring, tired, busy, free, hungry, thirsty, starving, sure, able, ready, keen, sorry, afraid,
    important, necessary, urgent, enough, sufficient, long, far, near, away, around, along, ahead, back, together, alone, abroad, outside, somehow, sometime, quite, pretty,
    rather, exactly, especially, particularly, preferably, ideally, definitely, certainly, hopefully, honestly, finally, usually, personally, specifically, absolutely, totally,
    even, though, although, however, such, whatever, whichever, wherever, above, below, across, against, among, beside, behind, beyond, toward, towards, upon, per, might, shall,
    higher, lower, greater, starring, featuring, going, gonna, being, having, doing, done, gone, got, "i'll", "we'll", "we're", "we'd", "we've", "you're", "you'd", "you'll", "you've", "they're", "it'll", "that'll", "he's", "she's", "here's",
    etc, wow, ugh, yay, lol, pls, plz]
