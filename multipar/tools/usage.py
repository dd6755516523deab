"""Checks of names: rules, fillers and categories that are undefined, unused or out of reach."""

import inspect
import re
from collections import defaultdict
from collections.abc import Iterable, Iterator, Mapping
from pathlib import Path

import attrs

from multipar.chart import Grammar, Rule
from multipar.core import Place, suggest
from multipar.model import Caseframe, Custom, Domain, Filler, Syntax, Values
from multipar.tools.findings import Finding

_REFERENCE = re.compile(r"<[^<>]+>|\{[^{}:]+(?=[:}])")
_MOST_TO_CHOOSE_FROM = 300
_LIBRARY = ("multipar.model", "multipar.strategies")


def check_names(domain: Domain) -> Iterator[Finding]:
    """Each rule and filler that no command uses, and what is wrong in each grammar."""
    names = [f"<{name}>" for name in domain.rules] + [f"{{{name}}}" for name in domain.fillers]
    code = _own_code(domain)
    by_code = [name for name in names if re.search(f"[\"'<]{re.escape(name[1:-1])}[\"'>]", code)]
    reached = _reached(domain, [*domain.frames, *filter(None, [domain.grammar]), *by_code])
    idle = [name for name in names if name not in reached]
    users = {used: name for name in idle for used in _uses(domain, name) if used != name}
    for name in idle:
        what, place = _describe(domain, name), domain.places.get(name)
        if name in users:
            message = f"{what} is used only by {_describe(domain, users[name])}, which is unused."
            yield Finding("unreachable", message, place, name=name[1:-1])
        else:
            yield Finding("unused", f"{what} is never used.", place, name=name[1:-1])
    yield from _undefined_lists(domain)
    for syntax in dict.fromkeys((domain.grammar, *domain.all_fillers)):
        if isinstance(syntax, Syntax):
            yield from check_grammar(syntax.grammar)


def _undefined_lists(domain: Domain) -> Iterator[Finding]:
    """The lists that hassil templates use and no file defines, each at its first use."""
    if not domain.places and not any(frame.place for frame in domain.frames):
        return
    missing = {
        f"{{{name}}}"
        for name, filler in domain.fillers.items()
        if isinstance(filler, Values) and not filler.entries
    } - domain.places.keys()
    users = [(t.text, t.place) for frame in domain.frames for t in frame.templates]
    users += ((text, domain.places.get(f"<{name}>")) for name, text in domain.rules.items())
    defined = [name for name in domain.fillers if f"{{{name}}}" not in missing]
    for text, place in users:
        for name in (found[1:-1] for found in _references([text]) if found in missing):
            missing.remove(f"{{{name}}}")
            advice = _nearest(name, defined) or " If it is filled at run time, give --lists FILE."
            yield Finding("undefined", f"there is no list {name!r}.{advice}", place, name=name)


def _nearest(name: str, known: Iterable[str]) -> str:
    return suggest(name, known).partition(" Choose from")[0]


def _describe(domain: Domain, name: str) -> str:
    if name.startswith("<"):
        return f"the rule {name}"
    is_hassil = any(frame.templates for frame in domain.frames)
    return f"the {'list' if is_hassil else 'filler'} {name[1:-1]!r}"


def _reached(domain: Domain, roots: list[str | Filler]) -> set[str | Filler]:
    seen = set(roots)
    for thing in roots:
        roots += (new := [used for used in dict.fromkeys(_uses(domain, thing)) if used not in seen])
        seen.update(new)
    return seen


def _uses(domain: Domain, thing: str | Filler) -> Iterator[str | Filler]:
    """What a filler, a `{filler}` or a `<rule>` refers to. Nameless fillers are seen through."""
    if isinstance(thing, str) and thing.startswith("<"):
        yield from _references([domain.all_rules.get(thing[1:-1], "")])
    elif filler := domain.fillers.get(thing[1:-1]) if isinstance(thing, str) else thing:
        yield from _references(_texts(filler))
        cases = filler.cases if isinstance(filler, Caseframe) else ()
        for part in (*filler.parts(), *(case.filler for case in cases if case.filler)):
            if name := part if isinstance(part, str) else domain.name_of(part):
                yield f"{{{name}}}"
            else:
                yield from _uses(domain, part)


def _references(texts: Iterable[str]) -> Iterator[str]:
    found = (name for text in texts for name in _REFERENCE.findall(text))
    return (name if name.startswith("<") else f"{{{name.lstrip('{@')}}}" for name in found)


def _texts(filler: Filler) -> Iterator[str]:
    """All the text in a filler's own fields, whatever its kind."""
    values: list[object] = [filler]
    for value in values:
        if isinstance(value, str):
            yield value
        elif isinstance(value, tuple | Mapping):
            values += value.values() if isinstance(value, Mapping) else value
        elif attrs.has(type(value)) and (value is filler or not isinstance(value, Filler | Place)):
            fields = attrs.fields(type(value))  # type: ignore[arg-type]
            values += (getattr(value, field.name) for field in fields if field.init)


def _own_code(domain: Domain) -> str:
    """The source of the code that comes with a domain, which may look up names by itself."""
    makers: list[object] = [*domain.strategies.values(), domain.annotate, domain.backend]
    makers += (f.strategy if isinstance(f, Custom) else type(f) for f in domain.all_fillers)
    files: set[Path] = set()
    for module in filter(None, map(inspect.getmodule, filter(None, makers))):
        if not module.__name__.startswith(_LIBRARY) and (file := getattr(module, "__file__", "")):
            files.update(Path(file).parent.glob("*.py") if module.__package__ else [Path(file)])
    return "\n".join(path.read_text("utf-8", "replace") for path in files)


def check_grammar(grammar: Grammar) -> Iterator[Finding]:
    """Categories that have no rule, are out of the start's reach, or derive no sentence."""
    rules: dict[str, list[Rule]] = defaultdict(list)
    first_use: dict[str, Rule] = {}
    for rule in grammar.rules:
        rules[rule.category].append(rule)
        for daughter in _categories(rule):
            if daughter != rule.category:
                first_use.setdefault(daughter, rule)
    # Comparing each undefined name with thousands of others would take longer than all the rest.
    known = rules if len(rules) <= _MOST_TO_CHOOSE_FROM else rules.keys() - first_use.keys()
    undefined = [name for name in first_use if name not in rules]
    for name in undefined:
        message = f"the category {name!r} has no rule.{_nearest(name, known)}"
        yield Finding("undefined", message, first_use[name].place, name=name)
    reached, productive = _below(grammar.start, rules), _productive(grammar.rules, undefined)
    for name, (rule, *_) in rules.items():
        if name not in reached and name not in first_use:
            yield Finding("unused", f"the category {name!r} is never used.", rule.place, name=name)
        elif name not in reached:
            message = f"no rule leads from the start, {grammar.start!r}, to the category {name!r}."
            yield Finding("unreachable", message, rule.place, name=name)
        elif name not in productive:
            message = (
                f"the category {name!r} derives no sentence: none of its rules comes to an end."
            )
            yield Finding("unreachable", message, rule.place, name=name)


def _categories(rule: Rule) -> list[str]:
    return [daughter for daughter in rule.daughters if isinstance(daughter, str)]


def _below(start: str, rules: Mapping[str, list[Rule]]) -> set[str]:
    queue, seen = [start], {start}
    for name in queue:
        daughters = {daughter for rule in rules.get(name, ()) for daughter in _categories(rule)}
        queue += daughters - seen
        seen |= daughters
    return seen


def _productive(rules: Iterable[Rule], undefined: Iterable[str]) -> set[str]:
    """The categories that would derive a sentence, once the undefined ones do."""
    productive, waiting = set(undefined), list(rules)
    while ready := {rule.category for rule in waiting if productive.issuperset(_categories(rule))}:
        productive |= ready
        waiting = [rule for rule in waiting if rule.category not in productive]
    return productive
