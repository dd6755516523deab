"""The fillers of the OS domain that are strategies."""

from multipar.core import Branch, Split, Steps, strategy
from multipar.model import Found, Gap, Record, leaves
from multipar.reading import Words


@strategy
def exceptions(words: Words, at: int) -> Steps[Found]:
    """All that "except" is about: "the txt files and the pdf files"."""
    first: Found = yield _excepted(words, at)
    links = words.match(words.pack["and"], first.end) + words.match(words.pack["or"], first.end)
    rest = yield Split(Branch(0, None), *(b.to(exceptions(words, b.value.end)) for b in links))
    if rest is None:
        return first._replace(value=(first.value,))
    last = words[first.end - 1].text
    ends_in_name = any(name.endswith(last) for _, name in leaves(first.value.get("called", ())))
    if ends_in_name and set(rest.value[0]) == {"called"}:
        yield Split()  # "a and b" is one list of names already.
    if set(rest.value[0]) <= {"type", "kinds", "format"} and all(
        words.fillers("family_or_plural", place) for place in (first.end - 1, first.end + 1)
    ):
        yield Split()  # And "images and videos" is one list of kinds.
    return Found((first.value, *rest.value), rest.end, first.free + rest.free)


@strategy
def _excepted(words: Words, at: int) -> Steps[Found]:
    """The files after "except". A bare "files" there takes the condition that follows it."""
    # "but only" is no exception.
    found: Found = yield Split(*() if words.is_in(at, "exception") else words.fillers("files", at))
    if type(found.value) is Gap:
        yield Split()
    if set(found.value) <= {"type", "all"}:
        goes_on = found.end < len(words) and not words.is_in(found.end, "preposition")
        if found.value.get("type", "file") == "file" or (
            goes_on and not words.is_in(found.end, "then")
        ):
            yield Split()
    return found


@strategy
def described(words: Words, at: int) -> Steps[Found]:
    """Files that are surely no directory, so that "search for x in" them is about their text."""
    found: Found = yield Split(*words.fillers("files", at))
    if type(found.value) is Record and (
        "called" in found.value or found.value.get("type") != "file"
    ):
        yield Split()
    return found


@strategy
def kinds(words: Words, at: int) -> Steps[Found]:
    """Kinds of files. "Pdfs" alone, and the "images" of "jpg images", go by their extension."""
    found: Found = yield _kinds(words, at)
    has_format = at > 0 and words.fillers("extension", at - 1) and words.fillers("genre", at)
    if has_format or (len(found.value) == 1 and not words.fillers("family", at)):
        yield Split()
    return found


@strategy
def _kinds(words: Words, at: int) -> Steps[Found]:
    """A list such as "pdfs, images and videos"."""
    first: Found = yield Split(*words.fillers("family_or_plural", at))
    links = words.match(words.pack["and"], first.end) + words.match(words.pack["or"], first.end)
    onward = [branch.to(_kinds(words, branch.value.end)) for branch in links]
    if not links and words[first.end - 1].trail == ",":
        onward.append(Branch(0, _kinds(words, first.end)))
    rest = yield Split(Branch(0, Found((), first.end)), *onward)
    return Found((first.value, *rest.value), rest.end)


ALL = (exceptions, described, kinds)
