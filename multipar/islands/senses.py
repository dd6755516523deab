"""What the name and the description of a frame or a case say about it."""

from multipar.text import Pack


def sorts_in(pack: Pack, text: str) -> set[str]:
    """The sorts of value that some words name, such as "place" for "the city to go to"."""
    keys, named = [token.key for token in pack.tokenize(text)], pack.clauses["named"]
    phrases = (keys[at:end] for at in range(len(keys)) for end in (at + 1, at + 2))
    return {sort for phrase in phrases for sort in named.get(phrase)}
