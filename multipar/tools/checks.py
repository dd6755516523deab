"""All the checks of a domain, in one list."""

from collections.abc import Iterator

from multipar.core import Limits
from multipar.parser import Parser
from multipar.tools import clashes
from multipar.tools.findings import Finding
from multipar.tools.opposites import check_opposites
from multipar.tools.salvage import salvage
from multipar.tools.samples import Sampler
from multipar.tools.usage import check_names


def check(source: str, limits: Limits = Limits()) -> list[Finding]:
    """What is wrong with a domain, in the order of its files."""
    salvaged = salvage(source, limits)
    findings = salvaged.errors
    if salvaged.parser:
        findings = findings + [f for f in _findings(salvaged.parser) if not salvaged.spoils(f)]
    return sorted(dict.fromkeys(findings), key=_position)


def _findings(parser: Parser) -> Iterator[Finding]:
    yield from check_names(parser.domain)
    if parser.domain.is_bare_grammar:
        return
    samples = {(s.text, s.frame, s.place): s for s in Sampler(parser).samples()}
    tried = [clashes.try_sample(parser, sample) for sample in samples.values()]
    yield from clashes.check_lists(parser.domain)
    yield from clashes.check_examples(parser)
    yield from clashes.check_overlaps(parser, tried)
    yield from clashes.check_shadows(tried)
    yield from check_opposites(parser, tried)


def _position(finding: Finding) -> tuple[str, int, int]:
    place = finding.place
    return (place.file, place.line, place.column) if place else ("", 0, 0)
