"""All the checks of a domain, in one list."""

from collections.abc import Iterator, Sequence

import attrs

from multipar.core import DomainError, Limits
from multipar.formats.hassil_lists import with_lists_from
from multipar.model import Domain, Values
from multipar.parser import Parser
from multipar.tools import clashes
from multipar.tools.findings import Finding
from multipar.tools.opposites import check_opposites
from multipar.tools.salvage import salvage
from multipar.tools.usage import check_names
from multipar.wording.samples import domain_samples


def check(source: str, lists: Sequence[str] = (), limits: Limits = Limits()) -> list[Finding]:
    """What is wrong with a domain, once the files of `lists` are applied, in order of place."""
    salvaged = salvage(source, limits)
    findings = list(salvaged.errors)
    if domain := salvaged.domain:
        for file in lists:
            try:
                domain = with_lists_from(domain, file, limits)
            except DomainError as error:
                findings += (Finding("error", e.message, e.place) for e in (error, *error.others))
        findings += (f for f in _findings(domain, limits) if not salvaged.spoils(f))
    return sorted(dict.fromkeys(findings), key=_position)


def _findings(domain: Domain, limits: Limits) -> Iterator[Finding]:
    domain = attrs.evolve(domain, is_narrowed=True)  # All commands are checked, whoever has them.
    yield from check_names(domain)
    if domain.is_bare_grammar:
        return
    yield from clashes.check_lists(domain)
    yield from clashes.check_examples(Parser(domain, limits=limits))
    parser = Parser(_with_stand_ins(domain), limits=limits)
    samples = {(s.text, s.frame, s.template): s for s in domain_samples(parser.domain)}
    tried = [clashes.try_sample(parser, sample) for sample in samples.values()]
    yield from clashes.check_overlaps(tried)
    yield from clashes.check_shadows(tried)
    yield from clashes.check_templates(parser.domain, tried)
    yield from check_opposites(parser, tried)


def _with_stand_ins(domain: Domain) -> Domain:
    """The domain with one made-up value in each list that waits to be filled at run time."""
    empty = (name for name, f in domain.fillers.items() if isinstance(f, Values) and not f.entries)
    return domain.with_lists({name: [f"X{name.replace('_', '')}"] for name in empty})


def _position(finding: Finding) -> tuple[str, int, int]:
    place = finding.place
    return (place.file, place.line, place.column) if place else ("", 0, 0)
