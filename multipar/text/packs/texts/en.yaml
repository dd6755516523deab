# The questions and refusals that end users see, by name.
no_words: There are no words to read.
nothing_fits: Nothing in {domain} fits this within level {level}.
unknown_words: "Unknown words: {words}."
gave_up: No answer within {steps:,} steps; the level was {level}.
too_many_characters: The text is longer than the limit of {limit:,} characters.
too_many_words: The text has more than the limit of {limit:,} words.
control_character: The text has a control character, U+{code:04X}, at offset {offset}.
undecodable_byte: The text has an undecodable byte, U+{code:04X}, at offset {offset}.
did_you_mean: Did you mean {command}?
choice: Do you mean {choices} or {last}?
missing: Which {case}?
unknown: I don't know the {case} "{text}". {question}
out_of_range: "{text} is out of range ({hint}). {question}"
unresolved: I don't know what "{text}" refers to. {question}
no_time: At what time?
no_day: On which day?
bad_now: The context's "now" is no ISO time, such as 2027-03-02T16:00, but {value!r:.60}.
bad_timezone: The context's "timezone" is no name of a zone, such as Europe/Oslo, but {value!r:.60}.
range: "{low} to {high}"
whole_range: whole numbers, {low} to {high}
stepped_range: "{low} to {high} in steps of {step}"
nothing_done: Nothing was done.
no_answer: That does not answer the question.
needs_yes: "{question} Not done: nobody is there to ask. This needs --yes."
needs_user: "{question} Not done: nobody is there to ask. --yes never covers a repaired command
  or a guess."
more_help: Type help and a name for more about it.
type_a_sentence: Type a sentence.
help_heads: "starts with: {heads}"
help_example: "for example: {example}"
help_required: required
help_markers: after {markers}
help_values: such as {values}
