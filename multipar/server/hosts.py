"""Checks the `Host` header, so that no other site can reach the server by a name of its own."""

import ipaddress
import urllib.parse
from collections.abc import Collection

from starlette.datastructures import Headers
from starlette.responses import JSONResponse
from starlette.types import ASGIApp, Receive, Scope, Send


class HostCheck:
    """Lets through the `allowed` names, loopback, and the address that the request came to."""

    def __init__(self, app: ASGIApp, allowed: Collection[str]) -> None:
        self._app = app
        self._allowed = {"localhost", *(name.lower() for name in allowed)}

    async def __call__(self, scope: Scope, receive: Receive, send: Send) -> None:
        app = self._app
        if scope["type"] == "http":
            name = _name_in(Headers(scope=scope).get("host", ""))
            if not (name in self._allowed or name == scope["server"][0] or _is_loopback(name)):
                problem = (
                    f"this server does not answer to {name!r:.80}. Start it with --allow-host."
                )
                app = JSONResponse({"error": problem}, 400)
        await app(scope, receive, send)


def _name_in(header: str) -> str:
    try:
        parts = urllib.parse.urlsplit(f"//{header}")
        _ = parts.port
    except ValueError:
        return header
    return (parts.hostname or "") if parts.netloc == header and "@" not in header else header


def _is_loopback(name: str) -> bool:
    try:
        return ipaddress.ip_address(name).is_loopback
    except ValueError:
        return False
