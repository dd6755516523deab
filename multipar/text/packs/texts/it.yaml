# Italian, translated from en.yaml by a language model.
quoted: «{text}»
inner_quoted: “{text}”
blank: …
all_of: "{others} e {last}"
sequence: "{first}, poi {later}"
denied: non {text}
no_words: Non ci sono parole da leggere.
not_understood: Non ho capito {words}.
only_one: Bisogna scegliere tra {words}.
no_such_day: Il giorno {words} non esiste.
only_asked: "{words} sembra una domanda, quindi non ho fatto nulla."
nearest: Puoi dire, per esempio, {command}.
abilities: "Ecco cosa so fare: {commands}."
unsupported: "Non ho trovato nulla per {case}. {question}"
contradicted: "{words} non corrisponde a {case} in questa chiamata."
bad_call: "Questa chiamata non è valida: {problem}"
gave_up: È troppo complicato per me. Dillo in modo più semplice.
too_many_characters: Il testo supera il limite di {limit} caratteri.
too_many_words: Il testo supera il limite di {limit} parole.
control_character: Il testo ha un carattere di controllo, U+{code:04X}, alla posizione {offset}.
undecodable_byte: Il testo ha un byte illeggibile, U+{code:04X}, alla posizione {offset}.
bad_now: Nel contesto, "now" non è una data ISO come 2027-03-02T16:00, ma {value!r:.60}.
bad_timezone: Nel contesto, "timezone" non è un fuso come Europe/Oslo, ma {value!r:.60}.
only_datetime: Qui mi serve un momento preciso, non {words}.
only_date: Qui mi serve un solo giorno, non {words}.
only_time: Qui mi serve solo un orario, non {words}.
invalid: 'Non si può fare: {problem}'
did_you_mean: Intendi {command}?
choice: Intendi {choices} o {last}?
missing: Che cosa metto per «{case}»?
so_far: Finora ho {command}. {question}
ask_who: Chi?
ask_what: Che cosa?
ask_where: Dove?
ask_when: Quando?
ask_count: Quanti?
ask_sum: Quanto?
ask_duration: Per quanto tempo?
ask_repeat: Ogni quanto?
how_many: Quanti {case}?
yes_or_no: "{case}: sì o no?"
unknown: Non conosco «{text}» come «{case}». {question}
unknown_word: Non conosco «{text}». {question}
out_of_range: "{text} è fuori dai limiti ({hint}). {question}"
unresolved: Non so a che cosa si riferisca «{text}». {question}
unsuited: «{name}» non può farlo.
not_asked_later: >-
  Non è stato programmato nulla: «{command}» non è abbastanza chiaro e dopo non potrò chiedere.
  Serve il nome completo del dispositivo o della stanza.
no_time: A che ora?
no_day: In che giorno?
range: da {low} a {high}
whole: numeri interi
whole_range: numeri interi, da {low} a {high}
stepped_range: da {low} a {high} a passi di {step}
unfit: «{text}» qui non va bene. {question}
at_least: almeno {limit}
at_most: al massimo {limit}
more_than: più di {limit}
less_than: meno di {limit}
characters: '{bound} caratteri'
understood: "Ho capito: {command}"
nothing_done: Non è stato fatto nulla.
hello: Ciao.
you_are_welcome: Prego.
goodbye: Arrivederci.
first_stands: "Ciò che ho fatto prima resta valido."
no_answer: Questo non risponde alla domanda.
changed: Qualcosa è cambiato da quando l'ho chiesto.
expired: Quella domanda non è più aperta, quindi non è stato fatto nulla. Ripeti il comando, per favore.
interrupted: Interrotto.
needs_yes: "{question} Non eseguito: nessuno può rispondere. Serve --yes."
needs_user: "{question} Non eseguito: nessuno può rispondere. --yes non vale mai per un comando corretto o una supposizione."
welcome: Scrivi aiuto per vedere i comandi. Tab completa e Ctrl-D esce.
more_help: Scrivi aiuto e un nome per saperne di più.
type_a_sentence: Scrivi una frase.
help_heads: "inizia con: {heads}"
help_example: "per esempio: {example}"
help_required: obbligatorio
help_markers: dopo {markers}
help_values: come {values}
day: "{weekday} {day} {month} {year}"
day_of_year: "{day} {month}"
clock: alle {hour}:{minute}
moment: "{day} {clock}"
period: "{start} – {end}"
starting: a partire da {day}
before: prima di {day}
until: fino a {day}
on_weekdays: di {weekdays}
workday: giorno feriale
every: ogni {length}
times: "{count} volte"
meridiems: del mattino|del pomeriggio
weekdays: lunedì|martedì|mercoledì|giovedì|venerdì|sabato|domenica
months: gennaio|febbraio|marzo|aprile|maggio|giugno|luglio|agosto|settembre|ottobre|novembre|dicembre
unit: secondo|minuto|ora|giorno|settimana|mese|anno
units: secondi|minuti|ore|giorni|settimane|mesi|anni
frequencies: ogni secondo|ogni minuto|ogni ora|ogni giorno|ogni settimana|ogni mese|ogni anno
