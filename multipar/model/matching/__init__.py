"""Matching sentence templates: a lazy automaton, and a walk through it that may make repairs.

`parts` resolves the notation, `automaton` and `index` compile it, `spelling` moves one item over
one word, `walk` runs the items of a sentence in order of level with the moves of `recovery`, and
`matcher` turns what they find into readings.
"""
