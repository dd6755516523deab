"""The built-in domains, each as data and with its back end. `load` finds them by these tables."""

BY_NAME = {"mail": "multipar.domains.mail:load", "os": "multipar.domains.os:load"}
"""The function that makes each domain."""

# hassil is Home Assistant's format, so its files get the words of homes too.
BY_KEYS = {"multipar.domains.home.from_files": {"home", "intents", "lists", "expansion_rules"}}
"""Each module with a `read`, and the top-level keys that mark a file as one for it."""
