"""From a frame or a reading to words: samples, questions and refusals.

`commands`, `phraser` and `templates` say a given reading. `samples` makes sentences up, which
`sampler` draws. Both find the words for each kind of value in `voices`.
"""

from multipar.wording.commands import spoken

__all__ = ["spoken"]
