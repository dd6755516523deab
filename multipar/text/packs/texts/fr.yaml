# French, translated from en.yaml by a language model.
quoted: « {text} »
inner_quoted: “{text}”
blank: …
all_of: "{others} et {last}"
sequence: "{first}, puis {later}"
denied: pas {text}
no_words: Il n'y a aucun mot à lire.
not_understood: Je n'ai pas compris {words}.
only_one: Il faut choisir entre {words}.
no_such_day: Le jour {words} n'existe pas.
only_asked: "{words} ressemble à une question, je n'ai donc rien fait."
nearest: Vous pouvez dire par exemple {command}.
abilities: "Voici ce que je sais faire : {commands}."
unsupported: "Je n'ai rien trouvé pour {case}. {question}"
contradicted: "{words} ne correspond pas à {case} dans cet appel."
bad_call: "Cet appel n'est pas valide : {problem}"
gave_up: C'est trop compliqué pour moi. Dites-le plus simplement.
too_many_characters: Le texte dépasse la limite de {limit} caractères.
too_many_words: Le texte dépasse la limite de {limit} mots.
control_character: Le texte contient un caractère de contrôle, U+{code:04X}, à la position {offset}.
undecodable_byte: Le texte contient un octet illisible, U+{code:04X}, à la position {offset}.
bad_now: Dans le contexte, "now" n'est pas une date ISO comme 2027-03-02T16:00, mais {value!r:.60}.
bad_timezone: Dans le contexte, "timezone" n'est pas un fuseau comme Europe/Oslo, mais {value!r:.60}.
only_datetime: Il me faut ici un moment précis, pas {words}.
only_date: Il me faut ici un seul jour, pas {words}.
only_time: Il me faut ici seulement une heure, pas {words}.
invalid: 'Ce n’est pas possible : {problem}'
did_you_mean: Voulez-vous dire {command} ?
choice: Voulez-vous dire {choices} ou {last} ?
missing: Que dois-je prendre pour « {case} » ?
so_far: Pour l'instant, j'ai {command}. {question}
ask_who: Qui ?
ask_what: Quoi ?
ask_where: Où ?
ask_when: Quand ?
ask_count: Combien ?
ask_sum: Quel montant ?
ask_duration: Pendant combien de temps ?
ask_repeat: À quelle fréquence ?
how_many: Combien de {case} ?
yes_or_no: "{case} : oui ou non ?"
unknown: Je ne connais pas « {text} » pour « {case} ». {question}
unknown_word: Je ne connais pas « {text} ». {question}
out_of_range: "{text} est hors limites ({hint}). {question}"
unresolved: Je ne sais pas à quoi « {text} » se rapporte. {question}
unsuited: « {name} » ne peut pas faire cela.
not_asked_later: >-
  Rien n'est programmé : « {command} » n'est pas assez clair, et je ne pourrai pas demander plus tard.
  Il faut le nom complet de l'appareil ou de la pièce.
no_time: À quelle heure ?
no_day: Quel jour ?
range: de {low} à {high}
whole: nombres entiers
whole_range: nombres entiers, de {low} à {high}
stepped_range: de {low} à {high} par pas de {step}
unfit: « {text} » ne convient pas ici. {question}
at_least: au moins {limit}
at_most: au plus {limit}
more_than: plus de {limit}
less_than: moins de {limit}
characters: '{bound} caractères'
understood: "Compris : {command}"
nothing_done: Rien n'a été fait.
hello: Bonjour.
you_are_welcome: Je vous en prie.
goodbye: Au revoir.
first_stands: "Ce que j'ai fait d'abord reste valable."
no_answer: Cela ne répond pas à la question.
changed: Quelque chose a changé depuis ma question.
expired: Cette question n'est plus ouverte, donc rien n'a été fait. Veuillez répéter la commande.
interrupted: Interrompu.
needs_yes: "{question} Non exécuté : personne ne peut répondre. Il faut --yes."
needs_user: "{question} Non exécuté : personne ne peut répondre. --yes ne vaut jamais pour une commande corrigée ou une supposition."
welcome: Tapez aide pour voir les commandes. Tab complète, et Ctrl-D quitte.
more_help: Tapez aide et un nom pour en savoir plus.
type_a_sentence: Tapez une phrase.
help_heads: "commence par : {heads}"
help_example: "par exemple : {example}"
help_required: obligatoire
help_markers: après {markers}
help_values: comme {values}
day: le {weekday} {day} {month} {year}
day_of_year: le {day} {month}
clock: à {hour} h {minute}
moment: "{day} {clock}"
period: "{start} – {end}"
starting: à partir de {day}
before: avant {day}
until: jusqu'au {day}
on_weekdays: le {weekdays}
workday: jour ouvré
every: à intervalles de {length}
times: "{count} fois"
meridiems: du matin|de l'après-midi
weekdays: lundi|mardi|mercredi|jeudi|vendredi|samedi|dimanche
months: janvier|février|mars|avril|mai|juin|juillet|août|septembre|octobre|novembre|décembre
unit: seconde|minute|heure|jour|semaine|mois|an
units: secondes|minutes|heures|jours|semaines|mois|ans
frequencies: chaque seconde|chaque minute|chaque heure|chaque jour|chaque semaine|chaque mois|chaque année
