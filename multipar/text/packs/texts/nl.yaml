# Dutch, translated from en.yaml by a language model.
quoted: “{text}”
inner_quoted: ‘{text}’
blank: …
all_of: "{others} en {last}"
sequence: "{first}, daarna {later}"
denied: niet {text}
no_words: Er zijn geen woorden om te lezen.
not_understood: Ik heb {words} niet begrepen.
only_one: Van {words} kan er maar één.
no_such_day: De dag {words} bestaat niet.
only_asked: "{words} klinkt als een vraag, dus ik heb niets gedaan."
nearest: Je kunt bijvoorbeeld {command} zeggen.
abilities: "Dit kan ik doen: {commands}."
unsupported: "Ik heb niets gevonden voor {case}. {question}"
contradicted: "{words} klopt niet met {case} in deze aanroep."
bad_call: "Dat is geen geldige aanroep: {problem}"
gave_up: Dat is te ingewikkeld voor mij. Zeg het wat eenvoudiger.
too_many_characters: De tekst is langer dan de toegestane {limit} tekens.
too_many_words: De tekst heeft meer dan de toegestane {limit} woorden.
control_character: De tekst heeft een besturingsteken, U+{code:04X}, op positie {offset}.
undecodable_byte: De tekst heeft een onleesbare byte, U+{code:04X}, op positie {offset}.
bad_now: In de context is "now" geen ISO-tijd zoals 2027-03-02T16:00, maar {value!r:.60}.
bad_timezone: In de context is "timezone" geen tijdzone zoals Europe/Oslo, maar {value!r:.60}.
only_datetime: Hier heb ik één moment nodig, niet {words}.
only_date: Hier heb ik alleen een dag nodig, niet {words}.
only_time: Hier heb ik alleen een tijdstip nodig, niet {words}.
invalid: 'Dat kan niet: {problem}'
did_you_mean: Bedoel je {command}?
choice: Bedoel je {choices} of {last}?
missing: Wat moet ik voor “{case}” nemen?
so_far: Tot nu toe heb ik {command}. {question}
ask_who: Wie?
ask_what: Wat?
ask_where: Waar?
ask_when: Wanneer?
ask_count: Hoeveel?
ask_sum: Welk bedrag?
ask_duration: Hoe lang?
ask_repeat: Hoe vaak?
how_many: Hoeveel {case}?
yes_or_no: "{case}: ja of nee?"
unknown: Voor “{case}” ken ik “{text}” niet. {question}
unknown_word: Ik ken “{text}” niet. {question}
out_of_range: "{text} valt buiten het bereik ({hint}). {question}"
unresolved: Ik weet niet waar “{text}” naar verwijst. {question}
unsuited: “{name}” kan dat niet.
not_asked_later: >-
  Niets gepland: “{command}” is niet duidelijk genoeg, en later kan ik het niet vragen.
  Graag met de volledige naam van het apparaat of de kamer.
no_time: Hoe laat?
no_day: Op welke dag?
range: "{low} tot {high}"
whole: gehele getallen
whole_range: gehele getallen, {low} tot {high}
stepped_range: "{low} tot {high} in stappen van {step}"
unfit: “{text}” kan hier niet. {question}
at_least: minstens {limit}
at_most: hoogstens {limit}
more_than: meer dan {limit}
less_than: minder dan {limit}
characters: '{bound} tekens'
understood: "Begrepen: {command}"
nothing_done: Er is niets gedaan.
hello: Hallo.
you_are_welcome: Graag gedaan.
goodbye: Tot ziens.
first_stands: "Wat ik eerst deed, blijft staan."
no_answer: Dat is geen antwoord op de vraag.
changed: Er is iets veranderd sinds ik het vroeg.
expired: Die vraag staat niet meer open, dus er is niets gedaan. Geef de opdracht opnieuw.
interrupted: Onderbroken.
needs_yes: "{question} Niet gedaan: niemand kan antwoorden. Hiervoor is --yes nodig."
needs_user: "{question} Niet gedaan: niemand kan antwoorden. --yes geldt nooit voor een verbeterde opdracht of een gok."
welcome: Typ help voor de opdrachten. Tab vult aan en Ctrl-D sluit af.
more_help: Typ help en een naam voor meer uitleg.
type_a_sentence: Typ een zin.
help_heads: "begint met: {heads}"
help_example: "bijvoorbeeld: {example}"
help_required: verplicht
help_markers: na {markers}
help_values: zoals {values}
day: op {weekday} {day} {month} {year}
day_of_year: op {day} {month}
clock: om {hour}:{minute}
moment: "{day} {clock}"
period: van {start} tot {end}
starting: vanaf {day}
before: voor {day}
until: tot {day}
on_weekdays: op {weekdays}
workday: werkdag
every: elke {length}
times: "{count} keer"
meridiems: "'s ochtends|'s middags"
weekdays: maandag|dinsdag|woensdag|donderdag|vrijdag|zaterdag|zondag
months: januari|februari|maart|april|mei|juni|juli|augustus|september|oktober|november|december
unit: seconde|minuut|uur|dag|week|maand|jaar
units: seconden|minuten|uur|dagen|weken|maanden|jaar
frequencies: elke seconde|elke minuut|elk uur|elke dag|elke week|elke maand|elk jaar
