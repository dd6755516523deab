# German, translated from en.yaml by a language model.
quoted: „{text}“
inner_quoted: ‚{text}‘
blank: …
all_of: "{others} und {last}"
sequence: "{first}, dann {later}"
denied: nicht {text}
no_words: Da steht nichts, was ich lesen könnte.
not_understood: Ich habe {words} nicht verstanden.
only_one: Von {words} geht nur eines.
no_such_day: Den Tag {words} gibt es nicht.
only_asked: "{words} klingt nach einer Frage, deshalb habe ich nichts getan."
nearest: Du kannst zum Beispiel {command} sagen.
abilities: "Ich kann Folgendes: {commands}."
unsupported: "Für {case} habe ich nichts gefunden. {question}"
contradicted: "{words} passt nicht zu {case} in diesem Aufruf."
bad_call: "Das ist kein gültiger Aufruf: {problem}"
gave_up: Das ist mir zu verwickelt. Bitte sag es einfacher.
too_many_characters: Der Text ist länger als die erlaubten {limit} Zeichen.
too_many_words: Der Text hat mehr als die erlaubten {limit} Wörter.
control_character: Der Text hat an Stelle {offset} ein Steuerzeichen, U+{code:04X}.
undecodable_byte: Der Text hat an Stelle {offset} ein unlesbares Byte, U+{code:04X}.
bad_now: Im Kontext ist "now" keine ISO-Zeit wie 2027-03-02T16:00, sondern {value!r:.60}.
bad_timezone: Im Kontext ist "timezone" keine Zeitzone wie Europe/Oslo, sondern {value!r:.60}.
only_datetime: Hier brauche ich einen einzelnen Zeitpunkt, nicht {words}.
only_date: Hier brauche ich nur einen Tag, nicht {words}.
only_time: Hier brauche ich nur eine Uhrzeit, nicht {words}.
invalid: 'Das geht nicht: {problem}'
did_you_mean: Meinst du {command}?
choice: Meinst du {choices} oder {last}?
missing: Was soll ich für „{case}“ nehmen?
so_far: Bisher habe ich {command}. {question}
ask_who: Wer?
ask_what: Was?
ask_where: Wo?
ask_when: Wann?
ask_count: Wie viele?
ask_sum: Wie viel?
ask_duration: Wie lange?
ask_repeat: Wie oft?
how_many: Wie viele {case}?
yes_or_no: "{case}: ja oder nein?"
unknown: Für „{case}“ kenne ich „{text}“ nicht. {question}
unknown_word: „{text}“ kenne ich nicht. {question}
out_of_range: "{text} liegt nicht im erlaubten Bereich ({hint}). {question}"
unresolved: Ich weiß nicht, worauf sich „{text}“ bezieht. {question}
unsuited: „{name}“ kann das nicht.
not_asked_later: >-
  Nichts geplant: „{command}“ ist nicht eindeutig, und später kann ich nicht nachfragen.
  Bitte mit dem vollen Namen des Geräts oder Raums.
no_time: Um wie viel Uhr?
no_day: An welchem Tag?
range: "{low} bis {high}"
whole: ganze Zahlen
whole_range: ganze Zahlen, {low} bis {high}
stepped_range: "{low} bis {high} in Schritten von {step}"
unfit: „{text}“ passt hier nicht. {question}
at_least: mindestens {limit}
at_most: höchstens {limit}
more_than: mehr als {limit}
less_than: weniger als {limit}
characters: '{bound} Zeichen'
understood: "Verstanden: {command}"
nothing_done: Ich habe nichts getan.
hello: Hallo.
you_are_welcome: Gern geschehen.
goodbye: Auf Wiedersehen.
first_stands: "Was ich zuerst getan habe, bleibt bestehen."
no_answer: Das beantwortet die Frage nicht.
changed: Seit meiner Frage hat sich etwas geändert.
expired: Diese Frage ist nicht mehr offen, also habe ich nichts getan. Bitte sag den Befehl noch einmal.
interrupted: Unterbrochen.
needs_yes: "{question} Nicht ausgeführt: Niemand kann antworten. Dafür ist --yes nötig."
needs_user: "{question} Nicht ausgeführt: Niemand kann antworten. --yes gilt nie für einen berichtigten Befehl oder eine Vermutung."
welcome: Tippe hilfe, um die Befehle zu sehen. Tab ergänzt, und Strg-D beendet.
more_help: Tippe hilfe und einen Namen, um mehr zu erfahren.
type_a_sentence: Tippe einen Satz.
help_heads: "beginnt mit: {heads}"
help_example: "zum Beispiel: {example}"
help_required: erforderlich
help_markers: nach {markers}
help_values: etwa {values}
day: am {weekday}, {day}. {month} {year}
day_of_year: am {day}. {month}
clock: um {hour}:{minute} Uhr
moment: "{day} {clock}"
period: von {start} bis {end}
starting: ab {day}
before: vor {day}
until: bis {day}
on_weekdays: am {weekdays}
workday: Werktag
every: alle {length}
times: "{count}-mal"
meridiems: vormittags|nachmittags
weekdays: Montag|Dienstag|Mittwoch|Donnerstag|Freitag|Samstag|Sonntag
months: Januar|Februar|März|April|Mai|Juni|Juli|August|September|Oktober|November|Dezember
unit: Sekunde|Minute|Stunde|Tag|Woche|Monat|Jahr
units: Sekunden|Minuten|Stunden|Tage|Wochen|Monate|Jahre
frequencies: jede Sekunde|jede Minute|jede Stunde|jeden Tag|jede Woche|jeden Monat|jedes Jahr
