"""Names in code, as words."""

import re


def words_of(name: str) -> str:
    """A name in code as it would be said: `from_city`, `getWeather`."""
    spaced = re.sub(r"(?<=[a-z0-9])(?=[A-Z])|[_.\-/\s]+", " ", name).strip()
    return (spaced if spaced.isupper() or " " not in spaced else spaced.lower()) or name
