"""Where arguments break what a filler cannot see to: the bounds of a case, or a tool's schema."""

from collections.abc import Callable, Iterable, Mapping
from typing import Any, NamedTuple, TypeAlias

from multipar.model.domain import Domain
from multipar.model.frames import Caseframe
from multipar.model.schemas import SchemaWriter

# The other formats need further packages, or would ask a time of day for its zone.
_FORMATS = ("date", "email", "ipv4", "ipv6", "uuid")
_LONGEST_MESSAGE = 200

_Validate: TypeAlias = Callable[[Any], Iterable[Any]]


class Violation(NamedTuple):
    """A keyword of JSON Schema that does not hold, with the value that the schema gives it."""

    path: tuple[str | int, ...]
    """The way to the value. It is empty if the arguments do not go together."""
    keyword: str
    limit: Any
    message: str


def has_bounds(domain: Domain, frame: Caseframe) -> bool:
    """Whether anything but its fillers limits a command's arguments."""
    return frame.definition is not None or domain.compiled(_has_bounds, frame)


def violations(domain: Domain, frame: Caseframe, arguments: Mapping[str, Any]) -> list[Violation]:
    """All that is wrong with a command's arguments."""
    try:
        errors = list(domain.compiled(_validator, frame)(arguments))
    except Exception as error:  # A faulty schema can fail in any way, and then nothing suits it.
        return [Violation((), "", None, f"the schema cannot be applied: {error!r:.80}")]
    return [
        Violation(tuple(e.path), e.validator, e.validator_value, e.message[-_LONGEST_MESSAGE:])
        for e in map(_within_only_option, errors)
    ]


def _within_only_option(error: Any) -> Any:
    """Of "this or null", and of objects of several kinds, one alternative was surely meant."""
    options: dict[int, list[Any]] = {}
    for inner in error.context:
        options.setdefault(inner.relative_schema_path[0], []).append(inner)
    meant = [
        errors[0]
        for errors in options.values()
        if not any(inner.validator in ("type", "const") for inner in errors)
    ]
    if len(meant) != 1 or not error.path:
        return error
    meant[0].path.extendleft(reversed(error.path))
    return _within_only_option(meant[0])


def _validator(domain: Domain, frame: Caseframe) -> _Validate:
    import jsonschema
    import referencing

    schema = SchemaWriter(domain.fillers, domain.all_rules, False).tool(frame)["inputSchema"]
    dialect = jsonschema.validators.validator_for(schema, jsonschema.Draft202012Validator)
    # An empty registry retrieves nothing, so a $ref reaches neither a file nor the network.
    registry: referencing.Registry[Any] = referencing.Registry()
    formats = jsonschema.FormatChecker(_FORMATS)
    return dialect(schema, registry=registry, format_checker=formats).iter_errors


def _has_bounds(domain: Domain, frame: Caseframe) -> bool:
    frames = [frame]
    for case in (case for each in frames for case in each.cases):
        frames += (noun for noun in domain.nouns(case.filler) if noun not in frames)
    return any(case.bounds for each in frames for case in each.cases)
