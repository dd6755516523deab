"""Cutting a sentence into tokens that keep their offsets."""

import functools
import re
from collections.abc import Container, Iterable, Iterator
from typing import NamedTuple

from multipar.text.folding import fold


class Token(NamedTuple):
    """A word, or a stretch in quotes. Addresses, paths and globs stay in one piece."""

    text: str
    """As typed, without the quotes or punctuation around it."""
    key: str
    """Folded, and without apostrophes: the form that is compared."""
    start: int
    end: int
    glued: bool = False
    """Whether it continues the token before it, as in "e-mail", "Ana's" and "10MB"."""
    quoted: bool = False
    trail: str = ""
    """The punctuation that follows it."""
    supplied: bool = False
    """Whether a repair put it in place of the characters from `start` to `end`."""


_UNSPACED = "\u0e00-\u0eff\u1000-\u109f\u1780-\u17ff\u3040-\u30ff\u3400-\u9fff\uff66-\uff9f"
_MARKS = "\u0e31\u0e34-\u0e3a\u0e47-\u0e4e\u3099\u309a\uff9e\uff9f"
_OPENERS = "([¿¡«“„\"'‘"
_CLOSERS = ".,;:!?…)]»”\"'’。，、；：！？؟،।—–"
_QUOTES = {'"': '"”', "'": "'’", "“": '”"', "‘": "’'", "`": "`'", "«": "»", "„": "“”"}
_CHUNK = re.compile(r"[^\s，。、；！？]+[，。、；！？]*")
# Left to `re` to compile when first needed, which takes longer than parsing a sentence.
_HAS_UNSPACED = f"[{_UNSPACED}]"
_UNSPACED_PART = f"[{_UNSPACED}][{_MARKS}]*|[^{_UNSPACED}]+"
_PICTURE = "[\u231a-\u23ff\u2600-\u27bf\u2b00-\u2bff\U0001f000-\U0001faff]"
_EMOJI = f"{_PICTURE}(?:[\ufe0f\U0001f3fb-\U0001f3ff]|\u200d{_PICTURE})*"
_WORD_LIST = re.compile(r"[^\W\d_]+(?:[,;][^\W\d_]+)+|[^,;@]+@[^,;@]+(?:[,;][^,;@]+@[^,;@]+)+")
_COMPOUND = re.compile(r"[^\W_]+(?:[-‐‑][^\W_]+)+")
_MEASURE = re.compile(r"([-+−–]?(?:\d+(?:[.,]\d+)?|\.\d+))([^\W\d_]+|[%％°][^\W\d_]?|[$€£℃℉])")
_SIGNED_WORD = re.compile(r"([^\W\d_]+(?:-[^\W\d_]+)*)(%|°[CFcf]?)")
_CLITIC = re.compile(r"(.+)(['’ʼ´][^\W\d_]+)")


def key_of(word: str) -> str:
    """The form in which a word is compared."""
    return fold(word).replace("'", "")


def is_unspaced(text: str) -> bool:
    """Whether a text has letters of a script that puts no spaces between words."""
    return not text.isascii() and re.search(_HAS_UNSPACED, text) is not None


def is_emoji(text: str) -> bool:
    """Whether a text is nothing but emoji."""
    return text[:1] >= "\u231a" and re.fullmatch(f"(?:{_EMOJI})+", text) is not None


def tokenize(
    text: str, clitics: Container[str] = (), contractions: Container[str] = ()
) -> tuple[Token, ...]:
    """The tokens of `text`. An ending in `clitics` is cut off, except from `contractions`."""
    tokens: list[Token] = []
    unclosed: set[str] = set()
    at = 0
    while chunk := _CHUNK.search(text, at):
        start, at = chunk.span()
        word = chunk[0]
        if word.isalpha() and word.isascii():
            tokens.append(Token(word, word.lower(), start, at))
        elif quoted := _quoted(text, start + len(word) - len(word.lstrip("(")), unclosed):
            tokens.append(quoted)
            at = quoted.end + len(quoted.trail)
        else:
            tokens += _unquoted(word, start, clitics, contractions)
    return tuple(tokens)


def without_quotes(text: str) -> str:
    """A text with a space for each quotation mark, so that its offsets stay."""
    return re.sub(r"""["“”„«»`]|(?<!\w)['‘’]|['‘’](?!\w)""", " ", text)


def unpunctuated(tokens: Iterable[Token]) -> tuple[Token, ...]:
    """Tokens without the capitals and punctuation that a speech recogniser has only guessed."""
    return tuple(
        token._replace(text=token.text.lower() if token.text.isalpha() else token.text, trail="")
        for token in tokens
        if token.text.strip(_CLOSERS)
    )


def _quoted(text: str, start: int, unclosed: set[str]) -> Token | None:
    opener = text[start : start + 1]
    if opener not in _QUOTES or opener in unclosed:
        return None
    closer = _quote_end(opener).search(text, start + 1)
    if closer is None:
        unclosed.add(opener)
        return None
    inner, end = text[start + 1 : closer.start()], closer.end()
    trail = text[end : closer.start(1)]
    return Token(inner, key_of(inner), start, end, quoted=True, trail=trail)


@functools.cache
def _quote_end(opener: str) -> re.Pattern[str]:
    return re.compile(rf"[{_QUOTES[opener]}](?=[{re.escape(_CLOSERS)}]*(\s|$))")


def _unquoted(
    chunk: str, start: int, clitics: Container[str], contractions: Container[str]
) -> Iterator[Token]:
    lead, word, trail = _trim(chunk)
    start += len(lead)
    parts = list(_parts(word, clitics, contractions))
    for index, (begin, end, glued) in enumerate(parts):
        part = word[begin:end]
        after = word[end : parts[index + 1][0]].strip("-‐‑") if index + 1 < len(parts) else trail
        yield Token(part, key_of(part) or part, start + begin, start + end, glued, trail=after)


def _trim(chunk: str) -> tuple[str, str, str]:
    """Split off the punctuation around a word, but not what belongs to a path or a glob."""
    word = chunk.rstrip(_CLOSERS)
    if not word.lstrip(_OPENERS):
        dots = re.match(r"\.+", chunk)
        word = dots[0] if dots else chunk
        return "", word, chunk[len(word) :]
    rest = chunk[len(word) :]
    if word.endswith("/") and rest.startswith(".."):
        word += ".."
    lead = word[: len(word) - len(word.lstrip(_OPENERS))]
    for opener, closer in ("[]", "()"):
        if opener in lead and closer in word:
            lead = lead[: lead.index(opener)]
        inner = word[len(lead) :]
        if inner.count(opener) > inner.count(closer) and chunk[len(word) :].startswith(closer):
            word += closer
    return lead, word[len(lead) :], chunk[len(word) :]


def _parts(
    word: str, clitics: Container[str], contractions: Container[str]
) -> Iterator[tuple[int, int, bool]]:
    """The spans of a word's parts, each with whether it is glued to the one before."""
    clitic = _CLITIC.fullmatch(word)
    if clitic and key_of(clitic[2]) in clitics and key_of(word) not in contractions:
        yield from _parts(clitic[1], (), ())
        yield *clitic.span(2), True
    elif (is_emoji(word[:1]) or is_emoji(fold(word)[-1:])) and "." not in word:
        yield from _beside_emoji(word, clitics, contractions)
    elif not word.isascii() and re.search(_HAS_UNSPACED, word):
        yield from ((*part.span(), False) for part in re.finditer(_UNSPACED_PART, word))
    elif signed := _SIGNED_WORD.fullmatch(word):
        yield from _parts(signed[1], (), ())
        yield *signed.span(2), True
    elif _WORD_LIST.fullmatch(word):
        yield from ((*part.span(), False) for part in re.finditer(r"[^,;]+", word))
    elif _COMPOUND.fullmatch(word) and any(character.isalpha() for character in word):
        yield from ((*part.span(), part.start() > 0) for part in re.finditer(r"[^-‐‑]+", word))
    elif (measure := _MEASURE.fullmatch(word)) and not measure[2].isnumeric():
        yield *measure.span(1), False
        yield *measure.span(2), True
    else:
        yield 0, len(word), False


def _beside_emoji(
    word: str, clitics: Container[str], contractions: Container[str]
) -> Iterator[tuple[int, int, bool]]:
    """Each emoji is a word of its own, even with no space beside it."""
    for piece in re.finditer(f"({_EMOJI})|(?:(?!{_PICTURE}).)+", word):
        if piece[1]:
            yield *piece.span(), False
        else:
            for begin, end, glued in _parts(piece[0], clitics, contractions):
                yield piece.start() + begin, piece.start() + end, glued
