"""One function as a command: its frame, and the call with a parse's values in its own types."""

import functools
import inspect
from collections.abc import Callable, Mapping, Sequence
from typing import Any

import attrs

from multipar.app.docstrings import described
from multipar.app.signatures import SUPPLIED, parameters_of
from multipar.core import DomainError, Place, suggest
from multipar.dialogue import CommandError, Dialogue
from multipar.framing.bindings import Binding, typed
from multipar.framing.frames import framed
from multipar.framing.parameters import Parameter
from multipar.model import Caseframe, Domain, Filler, Parse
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
            try:
                call.arguments |= typed(self.bindings, parse.cases)
            except (ValueError, TypeError) as error:  # The user's own classes have their say.
                say = dialogue.parser.domain.pack.say
                raise CommandError(say("invalid", problem=_problem(error))) from error
            call.apply_defaults()
            return self.function(*call.args, **call.kwargs)

        return handle


def _problem(error: Exception) -> str:
    """A validator's message, without what pydantic and attrs add for programmers."""
    if hasattr(error, "errors"):
        found = (": ".join((*map(str, each["loc"][-1:]), each["msg"])) for each in error.errors())
        return "; ".join(found).replace("Value error, ", "").rstrip(".") + "."
    return f"{error.args[0] if error.args else error}".rstrip(".") + "."


def command_of(
    function: Callable[..., Any],
    heads: Sequence[str],
    domain: Domain,
    names: dict[str, Any],
    **options: Any,
) -> Command:
    """The command of a function, for a domain. `options` are those of its `Caseframe`."""
    name = options.pop("name", None) or function.__name__
    code = getattr(inspect.unwrap(function), "__code__", None)
    place = Place(code.co_filename, code.co_firstlineno) if code else None
    try:
        for option in options.keys() - _OPTIONS:
            raise DomainError(f"there is no option {option!r}.{suggest(option, _OPTIONS)}")
        about = described(inspect.getdoc(function) or "")
        parameters = list(parameters_of(function, names, about.parts))
        cases = [parameter for parameter in parameters if parameter.type not in SUPPLIED]
        frame = Caseframe(name, description=about.whole, place=place, **options)
        heads = heads or [escape(name.replace("_", " ").strip())]
        made = framed(frame, heads, cases, domain.pack, domain.fillers)
    except DomainError as error:
        raise DomainError(f"in the command {name!r}, {error.message}", place) from None
    return Command(function, *made, [p for p in parameters if p.type in SUPPLIED])
