"""Rendering the `responses` of a hassil file, which are Jinja templates."""

import functools
from types import ModuleType
from typing import Any

from multipar.core import DomainError
from multipar.extras import imported
from multipar.model import Domain, Parse, Result
from multipar.text import apply_repairs

__all__ = ["render"]


def render(domain: Domain, result: Result, **variables: Any) -> str:
    """The responses to the commands of a result's first parse; empty if the domain has none.

    A template sees `slots`, with each value in the user's corrected words, and `variables`.
    """
    commands = (result.parses[0], *result.parses[0].then) if result.parses else ()
    texts = (
        render_text(template_for(domain, command), **{"slots": slots(result, command), **variables})
        for command in commands
    )
    return " ".join(filter(None, texts))


def template_for(domain: Domain, command: Parse) -> str:
    """The text of the template that answers a command."""
    templates: dict[str, str] = domain.responses.get("intents", {}).get(command.frame, {})
    return templates.get(str(command.details.get("response", "default")), "")


def slots(result: Result, command: Parse) -> dict[str, Any]:
    """The cases of one of a result's commands, in the corrected words of those that were said."""
    said = dict(command.cases)
    for case, span in command.spans.items():
        if isinstance(span, list) and isinstance(span[0], int):
            said[case] = apply_repairs(result.text, result.parses[0].repairs, (span[0], span[1]))
    return said


def render_text(template: str, /, **variables: Any) -> str:
    """A template rendered in Jinja's sandbox, on one line. Variables are never read as Jinja."""
    if not template:
        return ""
    sandbox = imported("jinja2.sandbox", "home", "a response")
    try:
        return " ".join(_compiled(sandbox, template).render(variables).split())
    except Exception as error:  # A template may fail in any way that Python can.
        raise DomainError(f"the response {template!r:.80} cannot be rendered: {error}.") from None


@functools.lru_cache(256)
def _compiled(sandbox: ModuleType, template: str) -> Any:
    environment = sandbox.ImmutableSandboxedEnvironment(extensions=["jinja2.ext.loopcontrols"])
    return environment.from_string(template)
