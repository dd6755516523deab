"""The routes of the server, as `openapi.yaml` describes them. None of them runs a handler."""

import asyncio
import json
import uuid
from collections.abc import Awaitable, Callable, Collection
from concurrent.futures import ThreadPoolExecutor
from importlib import resources
from typing import Any, TypeVar
from urllib.parse import parse_qsl

import yaml
from starlette.applications import Starlette
from starlette.exceptions import HTTPException
from starlette.middleware import Middleware
from starlette.requests import ClientDisconnect, Request
from starlette.responses import HTMLResponse, Response
from starlette.routing import Route

from multipar.batch.stream import answer
from multipar.formats import requests
from multipar.parser import Parser
from multipar.server.hosts import HostCheck
from multipar.server.preview import preview
from multipar.server.reloading import Reloader
from multipar.tools.explanation import explain
from multipar.tools.page import render_page

T = TypeVar("T")

_ROOM_FOR_CONTEXT = 100_000
# Python runs one thread at a time. A second keeps a slow sentence from holding up the others.
_THREADS = 2
_HEADERS = {
    "Cache-Control": "no-store",
    "X-Content-Type-Options": "nosniff",
    # By this the playground sees that another server has taken over its port.
    "Multipar-Run": uuid.uuid4().hex,
}
_POLICY = (
    "default-src 'none'; script-src 'self'; style-src 'self' 'unsafe-inline'; img-src data:; "
    "connect-src 'self'; base-uri 'none'; form-action 'self'; frame-ancestors 'none'"
)
_FILES = {
    "/": ("multipar.server", "playground.html", "text/html"),
    "/playground.js": ("multipar.server", "playground.js", "text/javascript"),
    "/suggestions.js": ("multipar.server", "suggestions.js", "text/javascript"),
    "/playground.css": ("multipar.server", "playground.css", "text/css"),
    "/page.css": ("multipar.tools", "page.css", "text/css"),
}


def application(reloader: Reloader, hosts: Collection[str] = ()) -> Starlette:
    """The ASGI application. It answers to loopback, and to these names of `hosts`."""
    service = _Service(reloader)
    routes = [
        Route("/parse", service.parse, methods=["POST"]),
        Route("/verify", service.verify, methods=["POST"]),
        Route("/health", service.health),
        Route("/openapi.json", _description),
        Route("/preview", service.preview, methods=["POST"]),
        Route("/explain", service.explain, methods=["GET", "POST"]),
        *(Route(path, _file(*source)) for path, source in _FILES.items()),
    ]
    return Starlette(
        routes=routes,
        middleware=[Middleware(HostCheck, hosts)],
        exception_handlers={HTTPException: _error, Exception: _error},
    )


class _Service:
    def __init__(self, reloader: Reloader) -> None:
        self._reloader = reloader
        self._threads = ThreadPoolExecutor(_THREADS, "parse")

    async def parse(self, request: Request) -> Response:
        parser, asked = await self._asked(request)
        return _json((await self._in_thread(answer, parser, asked)).to_json())

    async def verify(self, request: Request) -> Response:
        parser, body = await self._body(request)
        try:
            call = requests.json_call(body)
        except ValueError as error:
            raise HTTPException(400, str(error)) from None
        return _json((await self._in_thread(parser.verify, *call)).to_json())

    async def health(self, _: Request) -> Response:
        parser, version, mistakes = self._reloader.loaded
        state = {"domain": parser.domain.name, "version": version, "mistakes": mistakes}
        return _json({"status": "ok", **state})

    async def preview(self, request: Request) -> Response:
        parser, body = await self._body(request)
        text, context, *_ = _read(body)
        state = json.loads(body).get("state")
        return _json(await self._in_thread(preview, parser, text, context or {}, state))

    async def explain(self, request: Request) -> Response:
        parser, body = await self._body(request)
        form = dict(parse_qsl(body or request.url.query))
        text, context, *_ = _read(form.get("request", ""))
        page = await self._in_thread(lambda: render_page(explain(parser, text, context)))
        return HTMLResponse(page, headers=_HEADERS)

    async def _asked(self, request: Request) -> tuple[Parser, requests.Request]:
        parser, body = await self._body(request)
        return parser, _read(body)

    async def _body(self, request: Request) -> tuple[Parser, str]:
        parser = self._reloader.loaded.parser
        longest = requests.LONGEST_ESCAPE * parser.limits.characters + _ROOM_FOR_CONTEXT
        body = bytearray()
        try:
            async for chunk in request.stream():
                if len(body := body + chunk) > longest:
                    raise HTTPException(413, f"the body is over the limit of {longest:,} bytes.")
        except ClientDisconnect:
            raise HTTPException(400, "the body was cut off.") from None
        return parser, body.decode("utf-8-sig", "surrogateescape")

    def _in_thread(self, work: Callable[..., T], *arguments: Any) -> Awaitable[T]:
        return asyncio.get_running_loop().run_in_executor(self._threads, work, *arguments)


def _read(text: str) -> requests.Request:
    try:
        return requests.json_request(text)
    except ValueError as error:
        raise HTTPException(400, str(error)) from None


async def _description(_: Request) -> Response:
    return _json(yaml.safe_load(resources.files(__package__).joinpath("openapi.yaml").read_bytes()))


def _file(package: str, name: str, kind: str) -> Callable[[Request], Awaitable[Response]]:
    content = resources.files(package).joinpath(name).read_bytes()

    async def respond(_: Request) -> Response:
        return Response(content, 200, _HEADERS | {"Content-Security-Policy": _POLICY}, kind)

    return respond


async def _error(request: Request, error: Exception) -> Response:
    if not isinstance(error, HTTPException):
        return _json(
            {"error": "the domain's own code failed. The server's log has the cause."}, 500
        )
    problems = {
        404: "there is no such route. /openapi.json lists them.",
        405: f"this route does not take {request.method}.",
    }
    response = _json({"error": problems.get(error.status_code, error.detail)}, error.status_code)
    response.headers.update(error.headers or {})
    return response


def _json(data: Any, status: int = 200) -> Response:
    """Written as `multipar parse --json` writes it."""
    return Response(json.dumps(data, default=str), status, _HEADERS, "application/json")
