# Russian, translated from en.yaml by a language model.
quoted: «{text}»
inner_quoted: „{text}“
blank: …
all_of: "{others} и {last}"
sequence: "{first}, затем {later}"
denied: не {text}
no_words: В тексте нет слов.
not_understood: "Мне непонятно: {words}."
only_one: "Нужно выбрать что-то одно: {words}."
no_such_day: "Такого дня нет: {words}."
only_asked: "{words} похоже на вопрос, поэтому ничего не сделано."
nearest: Можно сказать, например, {command}.
abilities: "Вот что я умею: {commands}."
unsupported: "Ничего не найдено для поля {case}. {question}"
contradicted: "{words} не согласуется с полем {case} в этом вызове."
bad_call: "Это недопустимый вызов: {problem}"
gave_up: Это для меня слишком сложно. Скажите, пожалуйста, проще.
too_many_characters: В тексте слишком много символов, предел — {limit}.
too_many_words: В тексте слишком много слов, предел — {limit}.
control_character: В тексте есть управляющий символ U+{code:04X} в позиции {offset}.
undecodable_byte: В тексте есть нечитаемый байт U+{code:04X} в позиции {offset}.
bad_now: В контексте "now" — не время ISO вроде 2027-03-02T16:00, а {value!r:.60}.
bad_timezone: В контексте "timezone" — не часовой пояс вроде Europe/Oslo, а {value!r:.60}.
only_datetime: Здесь нужен один момент времени, а не {words}.
only_date: Здесь нужен только один день, а не {words}.
only_time: Здесь нужно только время суток, а не {words}.
invalid: 'Это невозможно: {problem}'
did_you_mean: Вы имеете в виду {command}?
choice: Вы имеете в виду {choices} или {last}?
missing: Что указать как «{case}»?
so_far: Пока у меня есть {command}. {question}
ask_who: Кто?
ask_what: Что?
ask_where: Где?
ask_when: Когда?
ask_count: Сколько?
ask_sum: Какая сумма?
ask_duration: На какое время?
ask_repeat: Как часто?
how_many: "Сколько: {case}?"
yes_or_no: "{case}: да или нет?"
unknown: Я не знаю «{text}» в качестве «{case}». {question}
unknown_word: Я не знаю «{text}». {question}
out_of_range: "{text} вне допустимого диапазона ({hint}). {question}"
unresolved: Я не знаю, к чему относится «{text}». {question}
unsuited: «{name}» этого не умеет.
not_asked_later: >-
  Ничего не запланировано: «{command}» недостаточно ясно, а позже переспросить нельзя.
  Нужно полное название устройства или комнаты.
no_time: Во сколько?
no_day: В какой день?
range: от {low} до {high}
whole: целые числа
whole_range: целые числа, от {low} до {high}
stepped_range: от {low} до {high} с шагом {step}
unfit: «{text}» здесь не подходит. {question}
at_least: не меньше {limit}
at_most: не больше {limit}
more_than: больше {limit}
less_than: меньше {limit}
characters: 'число символов: {bound}'
understood: "Понято: {command}"
nothing_done: Ничего не сделано.
hello: Здравствуйте.
you_are_welcome: Пожалуйста.
goodbye: До свидания.
first_stands: "То, что я сделал сначала, остаётся в силе."
no_answer: Это не ответ на вопрос.
changed: С момента моего вопроса что-то изменилось.
expired: Этот вопрос уже закрыт, поэтому ничего не сделано. Повторите, пожалуйста, команду.
interrupted: Прервано.
needs_yes: "{question} Не выполнено: ответить некому. Нужен --yes."
needs_user: "{question} Не выполнено: ответить некому. --yes не действует для исправленной команды или догадки."
welcome: Введите «помощь», чтобы увидеть команды. Tab дополняет, Ctrl-D завершает работу.
more_help: Введите «помощь» и название, чтобы узнать больше.
type_a_sentence: Введите предложение.
help_heads: "начинается с: {heads}"
help_example: "например: {example}"
help_required: обязательно
help_markers: после {markers}
help_values: например {values}
day: "{day} {month} {year}"
day_of_year: "{day} {month}"
clock: в {hour}:{minute}
moment: "{day} {clock}"
period: с {start} до {end}
starting: с {day}
before: раньше {day}
until: до {day}
on_weekdays: "по дням: {weekdays}"
workday: рабочий день
every: раз в {length}
times: "повторений: {count}"
meridiems: до полудня|после полудня
weekdays: понедельник|вторник|среда|четверг|пятница|суббота|воскресенье
months: января|февраля|марта|апреля|мая|июня|июля|августа|сентября|октября|ноября|декабря
unit: с|мин|ч|день|неделя|месяц|год
units: с|мин|ч|дн.|нед.|мес.|г.
frequencies: каждую секунду|каждую минуту|каждый час|каждый день|каждую неделю|каждый месяц|каждый год
