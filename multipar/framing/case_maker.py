"""Makes a case of each parameter: its filler, its markers, and where it may stand without one."""

from collections.abc import Sequence

import attrs

from multipar.core import DomainError
from multipar.framing import kinds
from multipar.framing.bindings import Binding, Noun, bare_case, kind_of_things
from multipar.framing.bounds import amount_within, number_within
from multipar.framing.nouns import noun_for
from multipar.framing.parameters import Parameter, Thing
from multipar.framing.phrasing import Phrasing
from multipar.model import Amount, Case, Filler, Forms, FreeText, Number, OneOf, Value, Values, When
from multipar.model.times import TimeFiller
from multipar.text import Pack, key_of
from multipar.text.notation import escape, expand


@attrs.define
class CaseMaker:
    """Makes the bindings of one command, and adds to its `phrasing` the asides that they need."""

    parameters: Sequence[Parameter]
    phrasing: Phrasing
    is_destructive: bool
    is_ordered: bool = True
    """Whether the first of two alike parameters is the object, as it is in a signature."""

    def bindings(self) -> list[Binding]:
        """The required ones first, since a frame's first bare case is its object."""
        made: list[Binding] = []
        for parameter in sorted(self.parameters, key=lambda p: not p.is_required):
            try:
                binding = self._unplaced(parameter)
                made.append(binding._replace(case=self._placed(binding, made)))
            except DomainError as error:
                raise parameter.error(error.message, error) from None
        placed = [each._replace(case=self._with_prepositions(each, made)) for each in made]
        return [each._replace(case=self._with_led_name(each, made)) for each in placed]

    def counted(self, binding: Binding, name: str) -> list[Case]:
        """A number's case, which also reads "4 guests". The domain has the number under `name`."""
        parameter, case, *_ = binding
        noun = kinds.counted_noun(parameter, self.phrasing.pack)
        nouns = [noun] * self._is_noun(parameter)
        nouns += self.phrasing.endings.pop(parameter.case, [])
        if not nouns:
            return [attrs.evolve(case, filler=name)]
        form = Forms([f"{{{name}}} {noun}" for noun in nouns])
        # A command is worded by the first option, and "4 guests" says more than "4".
        filler = OneOf(form, name) if nouns[0].endswith("s") else OneOf(name, form)
        anywhere = Case(f"{case.name} counted", form, into=case.name, repeatable=case.repeatable)
        return [attrs.evolve(case, filler=filler), *[anywhere] * ("bare" not in case.positions)]

    def _unplaced(self, parameter: Parameter) -> Binding:
        """A binding whose case has its filler, but no markers or positions yet."""
        nouns = tuple(map(self._noun, parameter.things))
        filler, convert = kind_of_things(nouns) if nouns else self._kind(parameter)
        return Binding(parameter, bare_case(parameter, filler), convert, nouns)

    def _noun(self, thing: Thing) -> Noun:
        pack, parts = self.phrasing.pack, []
        # A part has no place of its own, so a text would run on into the next.
        maker = CaseMaker(thing.parameters, Phrasing(pack, []), False, is_ordered=False)
        for parameter in thing.parameters:
            try:
                maker._given_markers(parameter)
                parts.append(maker._unplaced(parameter))
            except DomainError as error:
                mistake = parameter.error(error.message, error)
                mistake.message = f"has a part {parameter.name!r} that {error.message}"
                raise mistake from None
        return Noun(thing, noun_for(thing, parts, pack), parts)

    def _kind(self, parameter: Parameter) -> kinds.Kind:
        given, pack = parameter.filler, self.phrasing.pack
        if parameter.type is bool:
            if parameter.is_list or given or parameter.arg.values:
                raise DomainError("is a bool, which can have markers and a question, and no more.")
            taught = (text for text, _ in self.phrasing.wordings[parameter.case])
            said = [*parameter.arg.markers, *taught] or [parameter.words]
            return kinds.Kind(kinds.truth(said, pack, parameter.is_required), bool)
        if given and parameter.type is object:
            own, convert = kinds.Kind(given, _as_it_is)
        else:
            own, convert = kinds.kind_of(parameter.type, pack)
        if parameter.arg.values:
            if given or parameter.type is not str:
                raise DomainError("has a function for its values, so it must be a plain str.")
            return kinds.Kind(kinds.LiveValues(source=parameter.arg.values), convert)
        if given and given is not own and not kinds.suits(given, own, parameter.type):
            raise DomainError(f"has the filler {given!r:.60}, whose values are not of its type.")
        filler = given or own
        if isinstance(given, When) and isinstance(own, When):
            filler = attrs.evolve(own, **attrs.asdict(given, filter=lambda _, v: v is not None))
        elif isinstance(filler, Number) and not given:
            filler = number_within(parameter.bounds, is_whole=parameter.type is int)
        elif isinstance(filler, Amount):
            filler = amount_within(filler, parameter.bounds)
        elif isinstance(filler, Values):
            filler = attrs.evolve(filler, entries=self._entries(parameter, filler))
        elif isinstance(filler, FreeText) and not given:
            # A signature's `str` is any words, unless it says otherwise.
            is_text = self.is_ordered or kinds.is_subject(parameter, self.parameters, pack)
            is_name = kinds.is_name(parameter, pack, otherwise=not is_text)
            is_name |= not self.is_ordered and kinds.is_known_title(parameter, self.phrasing)
            # "Eggs but not milk" is no item, and "all but one" no name of a thing to destroy.
            filler = FreeText(guarded=parameter.is_list, strict=self.is_destructive, name=is_name)
        return kinds.Kind(filler, convert)

    def _entries(self, parameter: Parameter, values: Values) -> list[Value]:
        """A list's values with their synonyms and plurals, and a noun after them: "todo list"."""
        taught = [(t, v) for t, v in self.phrasing.wordings[parameter.case] if v is not None]
        for _, value in taught:
            if all(str(entry.value) != str(value) for entry in values.entries):
                raise DomainError(f"cannot be {value!r}, as an example has it.")
        pack, entries = self.phrasing.pack, []
        nouns = self.phrasing.endings.pop(parameter.case, [])
        nouns += [parameter.words] * self._is_noun(parameter)
        is_counted = any(other.type is int for other in self.parameters)
        listed = {key_of(text) for entry in values.entries for text in entry.say}
        for entry in values.entries:
            said = [*entry.say, *(text for text, value in taught if str(value) == str(entry.value))]
            said += (text for text in _same_values(entry, pack) if text not in listed)
            said += filter(None, [kinds.plural(text, pack) for text in said if is_counted])
            said += [f"({text}) {noun}" for text in said for noun in nouns]
            entries.append(attrs.evolve(entry, say=said))
        return entries

    def _placed(self, binding: Binding, earlier: list[Binding]) -> Case:
        parameter, filler = binding.parameter, binding.case.filler
        assert isinstance(filler, Filler)
        markers = self._given_markers(parameter)
        is_preposition = key_of(parameter.words) in self.phrasing.pack.singles("preposition")
        is_marked = bool(markers) or (is_preposition and parameter.type is not bool)
        is_shown_bare = parameter.case in self.phrasing.bare
        # Of two numbers or texts in a row, nothing would tell which is which.
        rivals = [b for b in earlier if b.case.positions and _are_alike(b, parameter, filler)]
        # A time brings its own preposition.
        is_bare = not rivals and (is_shown_bare or not is_marked or isinstance(filler, When))
        if not self.is_ordered and self._is_noun(parameter) and not parameter.things:
            is_bare &= self._is_only_one_of_its_type(parameter, filler)
        # A text may well start with its name, and only an unmarked object can be an unknown one.
        is_object = parameter.is_required and not any(binding.case.positions for binding in earlier)
        is_plain = isinstance(filler, FreeText) or (is_object and isinstance(filler, Values))
        is_named = self._is_noun(parameter) and not (is_bare and is_plain)
        if parameter.type is not bool and (is_preposition or is_named):
            markers = list(dict.fromkeys([*markers, parameter.words]))
        if not (is_bare or markers or self.is_ordered):
            markers = [parameter.words]  # Whoever loads a tool cannot give it a better one.
        if not (is_bare or markers):
            raise DomainError(
                f"cannot be told from {rivals[0].parameter.name!r}. "
                'Give it a marker, as in Annotated[str, Arg("about")].'
            )
        is_unit = parameter.words in self.phrasing.pack.clauses.singles("measure")
        is_plural = isinstance(filler, Number) and (is_unit or parameter.words.endswith("s"))
        noun = kinds.counted_noun(parameter, self.phrasing.pack)
        how_many = self.phrasing.pack.say("how_many", case=noun) if is_plural else None
        return attrs.evolve(
            binding.case,
            markers=markers,
            positions=["bare"] * is_bare,
            question=binding.case.question or how_many,
        )

    def _with_prepositions(self, binding: Binding, bindings: list[Binding]) -> Case:
        """A bare case with no markers of its own may follow a preposition that no other has."""
        parameter, case, *_ = binding
        cases = [other.case for other in bindings if other.parameter.type is not bool]
        # In "add room 5" and "add shopping bags", all the words are the text.
        has_text = _has_unmarked_text(bindings)
        if has_text and self._is_recipient(case):
            return attrs.evolve(case, positions="indirect")  # "Tell Ana hello."
        if not case.positions or parameter.type is bool or self._given_markers(parameter):
            return case
        gives_way = has_text and not case.required
        match case.filler:
            case Number() if gives_way:
                return attrs.evolve(case, positions="indirect")
            case Number() | Amount() | TimeFiller():
                spare = self._spare(bindings, "before_amount")
            case Values() if gives_way and (
                spare := self._spare(bindings, "before_choice", "omissible")
            ):
                return attrs.evolve(case, markers=(*spare, *case.markers), positions=())
            case Values() if all(isinstance(other.filler, Values) for other in cases):
                self.phrasing.asides += self._spare(bindings, "before_choice")
                return case
            case FreeText(name=False) if not parameter.is_list:
                spare = self._labels(bindings)
            case Values() if case.markers or has_text:
                spare = self._spare(bindings, "before_choice")
            case _:
                return case
        return attrs.evolve(case, markers=(*case.markers, *spare))

    def _with_led_name(self, binding: Binding, bindings: list[Binding]) -> Case:
        """In "some jazz at volume 4", the "at" is no part of the text."""
        parameter, case, *_ = binding
        has_text = _has_unmarked_text(bindings)
        if not (has_text and self._is_noun(parameter) and parameter.words in case.markers):
            return case
        pack = self.phrasing.pack
        leads = sorted({*pack.singles("before_choice")} - {*pack.singles("particle")})
        led = [f"({'|'.join(leads)}) {parameter.words}"] if leads else []
        return attrs.evolve(case, markers=(*case.markers, *led))

    def _is_recipient(self, case: Case) -> bool:
        pack = self.phrasing.pack
        is_told = any(head in pack.clauses.singles("telling") for head in self.phrasing.heads)
        is_marked = not case.positions and pack.first("infinitive") in case.markers
        return is_told and is_marked and case.required and isinstance(case.filler, Values)

    def _spare(self, bindings: list[Binding], *classes: str) -> list[str]:
        """The prepositions of some classes of the pack that are neither a marker nor a flag."""
        pack, taken = self.phrasing.pack, self._taken(bindings)
        keys = dict.fromkeys(key for name in classes for key in pack.singles(name))
        free = (key for key in keys if key in pack.singles("preposition") and key not in taken)
        return [escape(pack.words[key]) for key in free]

    def _labels(self, bindings: list[Binding]) -> list[str]:
        """The words before a text that are no part of it: "a note saying", "a task called"."""
        pack = self.phrasing.pack
        has_noun = all(" " in head for head in self.phrasing.heads)
        classes = ["text_label", *["title_label"] * has_noun]
        if any(head in pack.clauses.singles("searching") for head in self.phrasing.heads):
            classes.append("sought_label")
        labels = (label for name in classes for label in pack.clauses[name].endings())
        return [label for label in labels if label not in self._taken(bindings)]

    def _taken(self, bindings: list[Binding]) -> set[str]:
        phrases = [marker for binding in bindings for marker in binding.case.markers]
        phrases += (parameter.words for parameter in self.parameters if parameter.type is bool)
        rules = self.phrasing.pack.rules
        return {key_of(text) for phrase in phrases for text in expand(phrase, rules)}

    def _given_markers(self, parameter: Parameter) -> list[str]:
        """Those of its `Arg` and of the examples. A flag's own are its value."""
        for marker in parameter.arg.markers:
            try:
                expand(marker, self.phrasing.pack.rules)
            except DomainError as error:
                raise DomainError(f"has the marker {marker!r}: {error.message}") from None
        own = () if parameter.type is bool else parameter.arg.markers
        return [*own, *self.phrasing.markers[parameter.case]]

    def _is_only_one_of_its_type(self, parameter: Parameter, filler: Filler) -> bool:
        """With no order, a word by itself could be any name, and a number any count."""
        if isinstance(filler, Values):
            same = (
                p.filler
                for p in self.parameters
                if isinstance(p.filler, Values) and p is not parameter
            )
            return not any(
                {e.value for e in other.entries} & {e.value for e in filler.entries}
                for other in same
            )
        return sum(other.type is parameter.type for other in self.parameters) == 1 and (
            parameter.is_required or not isinstance(filler, FreeText | Number)
        )

    def _is_noun(self, parameter: Parameter) -> bool:
        return key_of(parameter.words) not in self.phrasing.pack.words


def _has_unmarked_text(bindings: list[Binding]) -> bool:
    return any(isinstance(each.case.filler, FreeText) and each.case.positions for each in bindings)


def _same_values(entry: Value, pack: Pack) -> list[str]:
    table = pack.clauses.members("same_value")
    return [other for text in entry.say for other in table.get(key_of(text), ())]


def _as_it_is(value: object) -> object:
    return value


def _are_alike(binding: Binding, parameter: Parameter, filler: Filler) -> bool:
    """Whether the same words could fill an earlier binding and this parameter."""
    other = binding.case.filler
    if isinstance(filler, Values) and isinstance(other, Values):
        is_same_list = parameter.arg.values and parameter.arg.values is binding.parameter.arg.values
        said = {phrase for entry in other.entries for phrase in entry.say}
        return bool(is_same_list) or any(said.intersection(e.say) for e in filler.entries)
    if isinstance(filler, When) and isinstance(other, When):
        return filler.need == other.need
    if parameter.things and binding.parameter.things:
        nouns = {noun for thing in parameter.things for noun in thing.nouns}
        return any(nouns.intersection(thing.nouns) for thing in binding.parameter.things)
    return type(filler) is type(other)
