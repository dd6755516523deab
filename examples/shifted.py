"""A recovery strategy: the typist's hands were one key too far to the right."""

from multipar import Branch, Parser, Reading, Split, load, strategy
from multipar.core import Steps
from multipar.reading import Words
from multipar.strategies import imperative

ONE_KEY_LEFT = str.maketrans("wertyuiop[sdfghjkl;xcvbnm,", "qwertyuiopasdfghjklzxcvbnm")


@strategy
def shifted(words: Words) -> Steps[Reading]:
    meant = words.text.translate(ONE_KEY_LEFT)
    yield Split(Branch(4, None, words.repair("shifted", 0, len(words), meant)))
    return (yield imperative(Words(meant, words.domain, words.strategies)))


if __name__ == "__main__":
    result = Parser(load("mail").with_strategies(shifted)).parse("trsf yjr gotdy ,rddshr")
    print(result.status, result.level, result.parses[0].corrected)
