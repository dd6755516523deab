"""One function as a command: its frame, and the call with a parse's values in its own types."""

import functools
import inspect
import itertools
import re
from collections.abc import Callable, Mapping, Sequence
from typing import Any

import attrs

from multipar.app.cases import Binding, CaseMaker
from multipar.app.parameters import SUPPLIED, Parameter, parameters_of
from multipar.app.phrasing import Phrasing
from multipar.core import DomainError, Place, suggest
from multipar.dialogue import Dialogue
from multipar.model import Case, Caseframe, Filler, Number, Parse
from multipar.text import Pack
from multipar.text.notation import escape, expand

_OPTIONS = attrs.fields_dict(Caseframe).keys() - {"heads", "cases", "description", "place"}


@attrs.frozen(slots=False)
class Command:
    """A decorated function."""

    function: Callable[..., Any]
    frame: Caseframe
    fillers: Mapping[str, Filler]
    """The fillers that its frame refers to by name."""
    bindings: Sequence[Binding]
    supplied: Sequence[Parameter]

    @functools.cached_property
    def handler(self) -> Callable[[Dialogue, Parse], Any]:
        """Calls the function for one dialogue's parse."""
        signature = inspect.signature(self.function)

        @functools.wraps(self.function)
        def handle(dialogue: Dialogue, parse: Parse) -> Any:
            call = signature.bind_partial()
            call.arguments |= {
                p.name: dialogue if p.type is Dialogue else parse for p in self.supplied
            }
            for parameter, case, convert in self.bindings:
                if case.name in parse.cases:
                    value = parse.cases[case.name]
                    typed = list(map(convert, value)) if parameter.is_list else convert(value)
                    call.arguments[parameter.name] = typed
            call.apply_defaults()
            return self.function(*call.args, **call.kwargs)

        return handle


def command_of(
    function: Callable[..., Any],
    heads: Sequence[str],
    pack: Pack,
    names: dict[str, Any],
    **options: Any,
) -> Command:
    """The command of a function. `options` are those of its `Caseframe`."""
    name = options.pop("name", None) or function.__name__
    code = getattr(inspect.unwrap(function), "__code__", None)
    place = Place(code.co_filename, code.co_firstlineno) if code else None
    try:
        for option in options.keys() - _OPTIONS:
            raise DomainError(f"there is no option {option!r}.{suggest(option, _OPTIONS)}")
        parameters = list(parameters_of(function, names))
        cases = [parameter for parameter in parameters if parameter.type not in SUPPLIED]
        frame = Caseframe(name, description=inspect.getdoc(function) or "", place=place, **options)
        phrasing = _phrasing(frame, heads or [escape(name.replace("_", " ").strip())], cases, pack)
        maker = CaseMaker(cases, phrasing, frame.destructive)
        bindings = maker.bindings()
    except DomainError as error:
        raise DomainError(f"in the command {name!r}, {error.message}", place) from None
    made: list[Case] = []
    fillers: dict[str, Filler] = {}
    for binding in bindings:
        if isinstance(binding.case.filler, Number):
            fillers[key := re.sub(r"\W", "_", f"{name} {binding.case.name}")] = binding.case.filler
            made += maker.counted(binding, key)
        else:
            made.append(binding.case)
    frame = attrs.evolve(
        frame,
        heads=phrasing.heads,
        cases=made,
        asides=dict.fromkeys(
            itertools.chain(frame.asides, phrasing.asides, *phrasing.endings.values())
        ),
    )
    return Command(
        function, frame, fillers, bindings, [p for p in parameters if p.type in SUPPLIED]
    )


def _phrasing(
    frame: Caseframe, heads: Sequence[str], cases: list[Parameter], pack: Pack
) -> Phrasing:
    if not all(isinstance(head, str) and expand(head, pack.rules) for head in heads):
        raise DomainError('each head must be a phrase. Write command("order", "bring").')
    phrasing, names = Phrasing(pack, list(heads)), [parameter.case for parameter in cases]
    for example in frame.marked:
        for mark in example.marks:
            if mark.case not in names:
                problem = f"an example marks {mark.case!r}, which is no parameter."
                raise DomainError(problem + suggest(mark.case, names))
        # Without marks, nothing tells the head from the values.
        if example.marks or not cases:
            phrasing.learn(example)
    return phrasing
