"""One function as a command: its frame, and the call with a parse's values in its own types."""

import functools
import inspect
from collections.abc import Callable, Mapping, Sequence
from typing import Any

import attrs

from multipar.app.signatures import SUPPLIED, parameters_of
from multipar.core import DomainError, Place, suggest
from multipar.dialogue import Dialogue
from multipar.framing.case_maker import Binding
from multipar.framing.frames import framed
from multipar.framing.parameters import Parameter
from multipar.model import Caseframe, Filler, Parse
from multipar.text import Pack
from multipar.text.notation import escape

_OPTIONS = attrs.fields_dict(Caseframe).keys() - {
    "heads",
    "cases",
    "description",
    "sets",
    "definition",
    "is_derived",
    "place",
}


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
        made = framed(frame, heads or [escape(name.replace("_", " ").strip())], cases, pack)
    except DomainError as error:
        raise DomainError(f"in the command {name!r}, {error.message}", place) from None
    return Command(function, *made, [p for p in parameters if p.type in SUPPLIED])
