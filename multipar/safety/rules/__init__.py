"""The audit's rules, one to a file. `docs/recovery.md` has the same table."""

from multipar.safety.account import Source
from multipar.safety.findings import Rule
from multipar.safety.rules import (
    context_pronouns,
    descriptions,
    embedding,
    evidence,
    free_text,
    guards,
    heads,
    leftovers,
    likeness,
    name_bounds,
    opposites,
    orders,
    partial_values,
    real_words,
    sounds,
    speech_acts,
    text_bounds,
    transcripts,
    unsuited,
)

_ALL = frozenset(Source)
_EXPLAINED = frozenset({Source.WRITTEN, Source.HEARD})
_LOOSE = frozenset({Source.LOOSE})

RULES = (
    Rule("guards", _ALL, guards.judge),
    Rule("real_words", _ALL, real_words.judge),
    Rule("context_pronouns", _ALL, context_pronouns.judge),
    Rule("partial_values", _ALL, partial_values.judge),
    Rule("text_bounds", _ALL, text_bounds.judge),
    Rule("sounds", _ALL, sounds.judge),
    Rule("evidence", _EXPLAINED, evidence.judge),
    Rule("free_text", _EXPLAINED, free_text.judge),
    Rule("likeness", _LOOSE, likeness.judge),
    Rule("orders", _LOOSE, orders.judge),
    Rule("speech_acts", _ALL, speech_acts.judge),
    Rule("heads", _LOOSE, heads.judge),
    Rule("embedding", _LOOSE, embedding.judge),
    Rule("opposites", _LOOSE, opposites.judge),
    Rule("leftovers", _LOOSE, leftovers.judge),
    Rule("descriptions", _LOOSE, descriptions.judge),
    Rule("name_bounds", _LOOSE, name_bounds.judge),
    Rule("transcripts", _ALL, transcripts.judge),
    Rule("unsuited", _ALL, unsuited.judge),
)
