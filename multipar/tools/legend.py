"""What the terms on a page mean."""

from collections.abc import Iterable

_TERMS = {
    "level": "How much had to be repaired: the sum of all increments. The lowest level wins.",
    "+1": "An increment: what one repair adds to the level.",
}
KINDS = {
    "respelled": "A typo was mended.",
    "sound_alike": "A word was taken for one that sounds like it.",
    "split": "A missing space was put in.",
    "joined": "A stray space was taken out.",
    "expanded": "An abbreviation was written out.",
    "skipped": "A word was left out, as noise or as unknown.",
    "passed": "Nothing takes these words. The command was read from the others.",
    "repeated": "Words that were said twice count once.",
    "retracted": "The speaker took these words back.",
    "revised": "These words open a correction.",
    "sign": "A word was read as its sign, or a sign as its word.",
    "synonym": "Other words were put for the same thing.",
    "described": "A part of a listed name was taken for all of it.",
    "omitted": "A missing word was supplied.",
    "reordered": "Words were read in another place.",
    "named": "Words were taken for a name.",
    "quoted": "Words were taken as if they stood in quotes.",
    "assumed": "Nothing was changed, but the reading is not certain.",
    "unknown": "No list has this value.",
    "out_of_range": "This number is not allowed here.",
    "open": "A required case has no value yet.",
    "unsuited": "This value does not suit the command.",
    "distributed": "Words were shared among the parts of a list.",
    "alternative": "A less likely transcript was taken.",
    "paraphrased": "The sentence is like one of the domain's examples.",
    "proposed": "The application's own function proposed this call.",
    "claimed": "The call was given, and checked against the sentence.",
    "unsupported": "The sentence does not say this value.",
    "contradicted": "The sentence says another value.",
    "order": "The grammar wants these words in another order.",
    "substituted": "The grammar wants another word here.",
    "extra": "The grammar has no place for this word.",
}


def legend(kinds: Iterable[str]) -> dict[str, str]:
    """The meaning of levels, of increments and of these kinds of repair."""
    return _TERMS | {kind.replace("_", " "): KINDS[kind] for kind in kinds if kind in KINDS}
