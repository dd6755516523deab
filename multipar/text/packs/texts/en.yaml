# All that end users are told, by name. A domain's `texts` replaces any of them.

# Pieces.
quoted: '"{text}"'
inner_quoted: "'{text}'"
blank: …
all_of: "{others} and {last}"
sequence: "{first}, then {later}"
denied: not {text}

# Refusals.
no_words: There are no words to read.
not_understood: I did not understand {words}.
only_one: I can take only one of {words}.
no_such_day: There is no such day as {words}.
only_asked: "{words} sounds like a question, so I did nothing."
nearest: You could say {command}.
abilities: "I can do these: {commands}."
unsupported: "I found nothing for the {case}. {question}"
contradicted: "{words} does not agree with the {case} of this call."
bad_call: "That is no valid call: {problem}"
gave_up: That is too hard for me to work out. Please say it more simply.
too_many_characters: The text is longer than the limit of {limit:,} characters.
too_many_words: The text has more than the limit of {limit:,} words.
control_character: The text has a control character, U+{code:04X}, at offset {offset}.
undecodable_byte: The text has an undecodable byte, U+{code:04X}, at offset {offset}.
bad_now: The context's "now" is no ISO time, such as 2027-03-02T16:00, but {value!r:.60}.
bad_timezone: The context's "timezone" is no name of a zone, such as Europe/Oslo, but {value!r:.60}.
only_datetime: I need a single time here, not {words}.
only_date: I need just one day here, not {words}.
only_time: I need just a time of day here, not {words}.
invalid: 'That cannot be done: {problem}'

# Questions.
did_you_mean: Did you mean {command}?
choice: Do you mean {choices} or {last}?
missing: Which {case}?
so_far: I have {command} so far. {question}
ask_who: Who?
ask_what: What?
ask_where: Where?
ask_when: When?
ask_count: How many?
ask_sum: How much?
ask_duration: For how long?
ask_repeat: How often?
how_many: How many {case}?
yes_or_no: "{case}: yes or no?"
unknown: I don't know the {case} "{text}". {question}
unknown_word: I don't know "{text}". {question}
out_of_range: "{text} is out of range ({hint}). {question}"
unresolved: I don't know what "{text}" refers to. {question}
unsuited: '"{name}" cannot do that.'
not_asked_later: >-
  Nothing was scheduled: "{command}" is not clear enough, and I cannot ask later.
  Say it with the device's or the room's full name.
no_time: At what time?
no_day: On which day?
range: "{low} to {high}"
whole: whole numbers
whole_range: whole numbers, {low} to {high}
stepped_range: "{low} to {high} in steps of {step}"
unfit: '"{text}" will not do here. {question}'
at_least: at least {limit}
at_most: at most {limit}
more_than: more than {limit}
less_than: less than {limit}
characters: '{bound} characters'

# Dialogue.
understood: "Understood: {command}"
nothing_done: Nothing was done.
hello: Hello.
you_are_welcome: You're welcome.
goodbye: Goodbye.
first_stands: "What I did first still stands."
no_answer: That does not answer the question.
changed: Something has changed since I asked.
expired: That question is no longer open, so nothing was done. Please say the command again.
interrupted: Interrupted.
needs_yes: "{question} Not done: nobody is there to ask. This needs --yes."
needs_user: "{question} Not done: nobody is there to ask. --yes never covers a repaired command
  or a guess."

# Help.
welcome: Type help for the commands. Tab completes, and Ctrl-D leaves.
more_help: Type help and a name for more about it.
type_a_sentence: Type a sentence.
help_heads: "starts with: {heads}"
help_example: "for example: {example}"
help_required: required
help_markers: after {markers}
help_values: such as {values}

# Times. A text with "|" is a list.
day: on {weekday} {day} {month} {year}
day_of_year: on {day} {month}
clock: at {hour12}:{minute} {meridiem}
moment: "{day} {clock}"
period: from {start} to {end}
starting: starting {day}
before: before {day}
until: until {day}
on_weekdays: on {weekdays}
workday: working day
every: every {length}
times: "{count} times"
meridiems: am|pm
weekdays: Monday|Tuesday|Wednesday|Thursday|Friday|Saturday|Sunday
months: January|February|March|April|May|June|July|August|September|October|November|December
unit: second|minute|hour|day|week|month|year
units: seconds|minutes|hours|days|weeks|months|years
frequencies: every second|every minute|every hour|every day|every week|every month|every year
