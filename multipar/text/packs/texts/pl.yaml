# Polish, translated from en.yaml by a language model.
quoted: „{text}”
inner_quoted: «{text}»
blank: …
all_of: "{others} i {last}"
sequence: "{first}, potem {later}"
denied: nie {text}
no_words: Nie ma żadnych słów do odczytania.
not_understood: "Nie rozumiem: {words}."
only_one: "Trzeba wybrać jedno: {words}."
no_such_day: "Nie ma takiego dnia: {words}."
only_asked: "{words} brzmi jak pytanie, więc nic nie zostało zrobione."
nearest: Możesz powiedzieć na przykład {command}.
abilities: "Oto co potrafię: {commands}."
unsupported: "Nie znaleziono niczego dla: {case}. {question}"
contradicted: "{words} nie zgadza się z polem {case} w tym wywołaniu."
bad_call: "To nie jest poprawne wywołanie: {problem}"
gave_up: To dla mnie zbyt skomplikowane. Powiedz to prościej.
too_many_characters: Tekst przekracza limit znaków, który wynosi {limit}.
too_many_words: Tekst przekracza limit słów, który wynosi {limit}.
control_character: Tekst zawiera znak sterujący U+{code:04X} na pozycji {offset}.
undecodable_byte: Tekst zawiera nieczytelny bajt U+{code:04X} na pozycji {offset}.
bad_now: W kontekście "now" nie jest czasem ISO, takim jak 2027-03-02T16:00, lecz {value!r:.60}.
bad_timezone: W kontekście "timezone" nie jest strefą, taką jak Europe/Oslo, lecz {value!r:.60}.
only_datetime: Potrzebuję tu jednego terminu, a nie {words}.
only_date: Potrzebuję tu tylko jednego dnia, a nie {words}.
only_time: Potrzebuję tu tylko godziny, a nie {words}.
invalid: 'Nie można tego zrobić: {problem}'
did_you_mean: Czy chodzi o {command}?
choice: Czy chodzi o {choices} czy o {last}?
missing: Co mam przyjąć jako „{case}”?
so_far: Na razie mam {command}. {question}
ask_who: Kto?
ask_what: Co?
ask_where: Gdzie?
ask_when: Kiedy?
ask_count: Ile?
ask_sum: Jaka kwota?
ask_duration: Jak długo?
ask_repeat: Jak często?
how_many: "Ile: {case}?"
yes_or_no: "{case}: tak czy nie?"
unknown: Nie znam „{text}” jako „{case}”. {question}
unknown_word: Nie znam „{text}”. {question}
out_of_range: "{text} jest poza zakresem ({hint}). {question}"
unresolved: Nie wiem, do czego odnosi się „{text}”. {question}
unsuited: „{name}” tego nie potrafi.
not_asked_later: >-
  Niczego nie zaplanowano: „{command}” nie jest dość jasne, a później nie da się dopytać.
  Potrzebna jest pełna nazwa urządzenia lub pomieszczenia.
no_time: O której godzinie?
no_day: Którego dnia?
range: od {low} do {high}
whole: liczby całkowite
whole_range: liczby całkowite, od {low} do {high}
stepped_range: od {low} do {high} co {step}
unfit: „{text}” tu nie pasuje. {question}
at_least: co najmniej {limit}
at_most: najwyżej {limit}
more_than: więcej niż {limit}
less_than: mniej niż {limit}
characters: 'liczba znaków: {bound}'
understood: "Rozumiem: {command}"
nothing_done: Nic nie zostało zrobione.
hello: Dzień dobry.
you_are_welcome: Proszę bardzo.
goodbye: Do widzenia.
first_stands: "To, co zrobiłem najpierw, pozostaje w mocy."
no_answer: To nie jest odpowiedź na pytanie.
changed: Od mojego pytania coś się zmieniło.
expired: To pytanie jest już nieaktualne, więc nic nie zostało zrobione. Powtórz polecenie.
interrupted: Przerwano.
needs_yes: "{question} Nie wykonano: nikt nie może odpowiedzieć. Potrzebne jest --yes."
needs_user: "{question} Nie wykonano: nikt nie może odpowiedzieć. --yes nigdy nie obejmuje poprawionego polecenia ani domysłu."
welcome: Wpisz pomoc, aby zobaczyć polecenia. Tab uzupełnia, a Ctrl-D kończy.
more_help: Wpisz pomoc i nazwę, aby dowiedzieć się więcej.
type_a_sentence: Wpisz zdanie.
help_heads: "zaczyna się od: {heads}"
help_example: "na przykład: {example}"
help_required: wymagane
help_markers: po {markers}
help_values: na przykład {values}
day: "{day} {month} {year}"
day_of_year: "{day} {month}"
clock: o {hour}:{minute}
moment: "{day} {clock}"
period: od {start} do {end}
starting: od {day}
before: przed {day}
until: do {day}
on_weekdays: "w dni: {weekdays}"
workday: dzień roboczy
every: co {length}
times: "{count} razy"
meridiems: przed południem|po południu
weekdays: poniedziałek|wtorek|środa|czwartek|piątek|sobota|niedziela
months: stycznia|lutego|marca|kwietnia|maja|czerwca|lipca|sierpnia|września|października|listopada|grudnia
unit: s|min|godz.|dzień|tydzień|miesiąc|rok
units: s|min|godz.|dni|tyg.|mies.|l.
frequencies: co sekundę|co minutę|co godzinę|codziennie|co tydzień|co miesiąc|co rok
