"""Strategies propose, and this layer decides.

`audit` gives a reading's repairs their doubt by `repair_kinds`, and holds it to the `rules`.
`verdict` runs the search through the audit, applies the `preferences`, and acts or asks.
"""
