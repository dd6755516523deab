"""Which legacy code page a text that is not Unicode is read in."""

import codecs
import re
from collections.abc import Iterator
from contextlib import contextmanager
from contextvars import ContextVar
from itertools import pairwise
from typing import NamedTuple

from multipar.core import DomainError

_LANGUAGES = {
    "cp1250": "cs hr hu pl ro sk sl",
    "cp1251": "be bg mk ru uk",
    "cp1252": "af ca da de en es eu fi fr gl id is it lb ms nb nl no pt sv sw",
    "cp1253": "el",
    "cp1254": "tr",
    "cp1255": "he",
    "cp1256": "ar fa ur",
    "cp1257": "et lt lv",
    "cp874": "th",
    "cp932": "ja",
    "cp949": "ko",
    "cp950": "zh-hk zh-tw",
    "gbk": "zh-cn",
}
_USUAL = {language: page for page, own in _LANGUAGES.items() for language in own.split()}
_SIGNS = "\xa0\u2018\u2019\u201c\u201d\u201e\u2013\u2014\u2026\u2022\u060c\u061f«»€£°·§©®™¡¿№"
# What a wrong code page makes of a text: a word of accented letters only, one of two alphabets,
# or a sign that sentences seldom have.
_GARBLED = re.compile(
    r"[\xc0-\xff]{4} | [A-Za-z][\u0370-\u0fff] | [\u0370-\u0fff][A-Za-z] | [¹²³¼½¾]\w"
    rf"| [^\0-\x7f\w{_SIGNS}\u0e00-\u0e7f\u3000-\u303f\uff00-\uff60]",
    re.VERBOSE,
)


class CodePageWarning(UserWarning):
    """A text was read in the code page that is usual for its language."""


class Assumption(NamedTuple):
    """The code page that the user has named, and the language whose usual one is tried if none."""

    encoding: str | None = None
    language: str = "en"

    def code_page_of(self, data: bytes) -> str | None:
        """The code page to read bytes in, or None if they do not fit it."""
        language = self.language.lower().replace("_", "-")
        page = self.encoding or _USUAL.get(language) or _USUAL.get(language.partition("-")[0])
        if page is None:
            return None
        try:
            text = data.decode(page)
        except UnicodeDecodeError:
            return None
        return page if self.encoding or _is_plausible(text) else None


# Files are read deep inside domains and back ends, which should not have to pass this on.
_assumption = ContextVar("assumption", default=Assumption())  # noqa: B039


def assumed() -> Assumption:
    """What holds for the files that are read now."""
    return _assumption.get()


@contextmanager
def assuming(encoding: str | None = None, language: str | None = None) -> Iterator[None]:
    """Read files on this assumption. What is not given stays as it was."""
    outer = assumed()
    page = _checked(encoding) if encoding else outer.encoding
    token = _assumption.set(Assumption(page, language or outer.language))
    try:
        yield
    finally:
        _assumption.reset(token)


def _checked(encoding: str) -> str:
    """Unicode's encodings are told from a file's bytes, so naming one only rules out a guess."""
    plain = "".join(map(chr, range(128)))
    try:
        name = codecs.lookup(encoding).name
        if re.match("utf-(8|16|32)", name):
            return "utf-8"
        if plain.encode(name) == plain.encode() and not name.startswith(("iso2022", "raw", "idna")):
            return name
    except (LookupError, ValueError):
        pass
    raise DomainError(f"{encoding!r} is no encoding that can be read. Name one such as cp1252.")


def _is_plausible(text: str) -> bool:
    has_odd_capital = any(
        a.islower() and b.isupper() and not b.isascii() for a, b in pairwise(text)
    )
    return not (has_odd_capital or _GARBLED.search(text))
