# Spanish, translated from en.yaml by a language model.
quoted: «{text}»
inner_quoted: “{text}”
blank: …
all_of: "{others} y {last}"
sequence: "{first}, luego {later}"
denied: no {text}
no_words: No hay palabras que leer.
not_understood: No he entendido {words}.
only_one: Solo puedo aceptar una opción entre {words}.
no_such_day: El día {words} no existe.
only_asked: "{words} parece una pregunta, así que no he hecho nada."
nearest: Puedes decir, por ejemplo, {command}.
abilities: "Puedo hacer esto: {commands}."
unsupported: "No he encontrado nada para {case}. {question}"
contradicted: "{words} no concuerda con {case} en esta llamada."
bad_call: "Esa llamada no es válida: {problem}"
gave_up: Eso es demasiado complicado para mí. Dilo de forma más sencilla.
too_many_characters: El texto supera el límite de {limit} caracteres.
too_many_words: El texto supera el límite de {limit} palabras.
control_character: El texto tiene un carácter de control, U+{code:04X}, en la posición {offset}.
undecodable_byte: El texto tiene un byte ilegible, U+{code:04X}, en la posición {offset}.
bad_now: En el contexto, "now" no es una fecha ISO como 2027-03-02T16:00, sino {value!r:.60}.
bad_timezone: En el contexto, "timezone" no es una zona como Europe/Oslo, sino {value!r:.60}.
only_datetime: Aquí necesito un momento concreto, no {words}.
only_date: Aquí necesito un solo día, no {words}.
only_time: Aquí necesito solo una hora, no {words}.
invalid: 'No se puede hacer: {problem}'
did_you_mean: ¿Quieres decir {command}?
choice: ¿Quieres decir {choices} o {last}?
missing: ¿Qué pongo en «{case}»?
so_far: Por ahora tengo {command}. {question}
ask_who: ¿Quién?
ask_what: ¿Qué?
ask_where: ¿Dónde?
ask_when: ¿Cuándo?
ask_count: ¿Cuántos?
ask_sum: ¿Cuánto?
ask_duration: ¿Durante cuánto tiempo?
ask_repeat: ¿Con qué frecuencia?
how_many: ¿Cuántos {case}?
yes_or_no: "{case}: ¿sí o no?"
unknown: No conozco «{text}» como «{case}». {question}
unknown_word: No conozco «{text}». {question}
out_of_range: "{text} está fuera del rango ({hint}). {question}"
unresolved: No sé a qué se refiere «{text}». {question}
unsuited: «{name}» no puede hacer eso.
not_asked_later: >-
  No se ha programado nada: «{command}» no está claro y después no podré preguntar.
  Hace falta el nombre completo del dispositivo o de la habitación.
no_time: ¿A qué hora?
no_day: ¿Qué día?
range: de {low} a {high}
whole: números enteros
whole_range: números enteros, de {low} a {high}
stepped_range: de {low} a {high} en pasos de {step}
unfit: «{text}» no sirve aquí. {question}
at_least: al menos {limit}
at_most: como máximo {limit}
more_than: más de {limit}
less_than: menos de {limit}
characters: '{bound} caracteres'
understood: "Entendido: {command}"
nothing_done: No se ha hecho nada.
hello: Hola.
you_are_welcome: De nada.
goodbye: Adiós.
first_stands: "Lo que hice primero sigue en pie."
no_answer: Eso no responde a la pregunta.
changed: Algo ha cambiado desde que pregunté.
expired: Esa pregunta ya no está abierta, así que no se ha hecho nada. Repite la orden, por favor.
interrupted: Interrumpido.
needs_yes: "{question} No se ha hecho: nadie puede responder. Hace falta --yes."
needs_user: "{question} No se ha hecho: nadie puede responder. --yes nunca vale para una orden corregida o una suposición."
welcome: Escribe ayuda para ver las órdenes. Tab completa y Ctrl-D sale.
more_help: Escribe ayuda y un nombre para saber más.
type_a_sentence: Escribe una frase.
help_heads: "empieza por: {heads}"
help_example: "por ejemplo: {example}"
help_required: obligatorio
help_markers: después de {markers}
help_values: como {values}
day: el {weekday} {day} de {month} de {year}
day_of_year: el {day} de {month}
clock: a las {hour}:{minute}
moment: "{day} {clock}"
period: "{start} – {end}"
starting: desde {day}
before: antes de {day}
until: hasta {day}
on_weekdays: el {weekdays}
workday: día laborable
every: cada {length}
times: "{count} veces"
meridiems: a. m.|p. m.
weekdays: lunes|martes|miércoles|jueves|viernes|sábado|domingo
months: enero|febrero|marzo|abril|mayo|junio|julio|agosto|septiembre|octubre|noviembre|diciembre
unit: segundo|minuto|hora|día|semana|mes|año
units: segundos|minutos|horas|días|semanas|meses|años
frequencies: cada segundo|cada minuto|cada hora|cada día|cada semana|cada mes|cada año
