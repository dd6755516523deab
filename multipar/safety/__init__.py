"""Strategies propose, and this layer decides. Each rule of `docs/recovery.md` has one place here.

`audit` judges one reading by `guards`, `doubts`, `evidence` and `free_text`. `verdict` runs the
search through the audit, applies the `preferences`, and acts or asks.
"""
