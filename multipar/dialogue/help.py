"""The answer to "help", made from the domain."""

from collections.abc import Iterator

from multipar.dialogue.answers import is_only
from multipar.model import Caseframe, Domain, Forms, Values
from multipar.reading import Words, indexes_of
from multipar.text import key_of
from multipar.wording.samples import examples_of, form_outlines

_MOST_WORDINGS = 5


def help_for(words: Words) -> list[str]:
    """The lines that answer "help" or "help FRAME"; none if the words ask for something else."""
    domain = words.domain
    asked = max((match.end for match in words.exact(words.pack["help"], 0)), default=0)
    if not asked and not words.is_any(0, ["?"]):
        return []
    topic = [words.key(at) for at in range(max(asked, 1), len(words))]
    if not topic or is_only(words, "help"):
        return list(_overview(domain))
    named = [frame for frame in domain.frames if key_of(frame.name) == "_".join(topic)]
    frames = named or dict.fromkeys(
        frame for frame, _ in indexes_of(domain).commands.verbs.get(topic)
    )
    return [line for frame in frames for line in _details(domain, frame)]


def _overview(domain: Domain) -> Iterator[str]:
    width = max((len(frame.name) for frame in domain.frames), default=0)
    for frame in domain.frames:
        example = [domain.pack.quoted(text) for text in examples_of(domain, frame)[:1]]
        about = " ".join((*frame.description.splitlines()[:1], *example))
        yield f"{frame.name:{width}}  {about}"
    yield domain.pack.say("more_help" if domain.frames else "type_a_sentence")


def _details(domain: Domain, frame: Caseframe) -> Iterator[str]:
    yield from f"{frame.name}: {frame.description}".rstrip(": ").splitlines()
    if heads := indexes_of(domain).frame(frame).commands((*frame.heads, *frame.questions)):
        yield "  " + domain.pack.say("help_heads", heads=_some([text for text, _ in heads]))
    yield from _cases(domain, frame, "  ", {frame})
    for example in examples_of(domain, frame)[:_MOST_WORDINGS]:
        yield "  " + domain.pack.say("help_example", example=example)


def _cases(domain: Domain, frame: Caseframe, indent: str, seen: set[Caseframe]) -> Iterator[str]:
    say = domain.pack.say
    for case in frame.cases:
        if case.silent or case.into or "head" in case.positions:
            continue
        kinds = list(domain.kinds(case.filler))
        markers = [domain.plainest(marker) for marker in case.markers]
        listed = [e for kind in kinds if isinstance(kind, Values) for e in kind.entries[:9]]
        values = [domain.plainest(entry.say[0]) for entry in listed if entry.say]
        if kinds and isinstance(kinds[0], Forms):
            values = [text for text in form_outlines(domain, kinds[0]) if not text.isupper()]
        facts = [line.rstrip(".") for line in case.description.splitlines()[:1]]
        facts += [say("help_required")] * case.required
        facts += [say("help_markers", markers=_some(markers))] * bool(markers)
        facts += [say("help_values", values=_some(values))] * (len(values) > 1)
        yield f"{indent}{case.name}: {'; '.join(facts)}".rstrip(": ")
        for noun in kinds:
            if isinstance(noun, Caseframe) and noun not in seen:
                seen.add(noun)
                yield from _cases(domain, noun, f"{indent}  ", seen)


def _some(texts: list[str]) -> str:
    distinct = list(dict.fromkeys(texts))
    return ", ".join(distinct[:_MOST_WORDINGS]) + ", ..." * (len(distinct) > _MOST_WORDINGS)
