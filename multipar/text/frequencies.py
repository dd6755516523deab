"""How common each word of a language is, by the lists of `wordfreq`."""

import functools
import gzip
import importlib.util
from collections.abc import Mapping
from pathlib import Path

from multipar.text.tokens import key_of

# The codes under which wordfreq files these languages.
_CODES = {"no": "nb", "nn": "nb", "hr": "sh", "bs": "sh", "sr": "sh", "tl": "fil"}
# It lists Serbian in Latin letters alone. Each Cyrillic letter is one of those, or a pair.
_SERBIAN_PAIRS = {"dž": "џ", "lj": "љ", "nj": "њ"}
_SERBIAN_LETTERS = str.maketrans("abcčćdđefghijklmnoprsštuvzž", "абцчћдђефгхијклмнопрсштувзж")


@functools.cache
def frequencies(language: str) -> Mapping[str, float]:
    """The Zipf value of each key that is said at least once in a million words.

    That is the logarithm of its uses in a billion words: 3 for the rarest here, and 7.7 for "the".
    A language that has no list gives an empty mapping.
    """
    import msgpack

    # Importing wordfreq takes ten times as long as reading one of its lists.
    package = importlib.util.find_spec("wordfreq")
    if package is None or package.origin is None:
        raise ModuleNotFoundError("multipar needs the package 'wordfreq'", name="wordfreq")
    code = language.replace("_", "-").partition("-")[0].lower()
    path = Path(package.origin).with_name("data") / f"small_{_CODES.get(code, code)}.msgpack.gz"
    if not path.is_file():
        return {}
    # After a header, the list at index n holds the words whose frequency is -n centibels.
    _, *bands = msgpack.unpackb(gzip.decompress(path.read_bytes()))
    if code == "sr":
        bands = [[*band, *map(_in_cyrillic, band)] for band in bands]
    found: dict[str, float] = {}
    for index, band in reversed(list(enumerate(bands))):
        # Folding goes by character, so a whole band is folded at once.
        found |= dict.fromkeys(key_of("\n".join(band)).split("\n") if band else (), 9 - index / 100)
    return found


def _in_cyrillic(word: str) -> str:
    for pair, letter in _SERBIAN_PAIRS.items():
        word = word.replace(pair, letter)
    return word.translate(_SERBIAN_LETTERS)
