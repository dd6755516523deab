"""Matching sentence templates: a lazy automaton, and a walk through it that may make repairs.

`automaton` and `listings` compile templates and lists, `spelling` moves one item over one word,
`walk` runs the items of a sentence in order of level with the moves of `recovery`, and
`ranking` turns what they find into readings. The repairs come from the sentence's table.
"""
