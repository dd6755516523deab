"""The routes of the server, as `openapi.yaml` describes them. None of them runs a handler."""

import asyncio
import json
from collections.abc import Awaitable, Callable, Collection
from concurrent.futures import ThreadPoolExecutor
from importlib import resources
from typing import Any, TypeVar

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
from multipar.server.reloading import Reloader
from multipar.tools.explanation import explain
from multipar.tools.page import render_page, render_readings
from multipar.wording.samples import examples_of

T = TypeVar("T")

_ROOM_FOR_CONTEXT = 100_000
_MOST_EXAMPLES = 6
_MOST_COMPLETIONS = 24
# Python runs one thread at a time. A second keeps a slow sentence from holding up the others.
_THREADS = 2
_HEADERS = {"Cache-Control": "no-store", "X-Content-Type-Options": "nosniff"}
_POLICY = (
    "default-src 'none'; script-src 'self'; style-src 'self' 'unsafe-inline'; img-src data:; "
    "connect-src 'self'; base-uri 'none'; form-action 'none'; frame-ancestors 'none'"
)
_FILES = {
    "/": ("multipar.server", "playground.html", "text/html"),
    "/playground.js": ("multipar.server", "playground.js", "text/javascript"),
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
        Route("/explain", service.explain),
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
        parser, asked = await self._asked(request)
        return _json(await self._in_thread(_preview, parser, asked))

    async def explain(self, request: Request) -> Response:
        parser = self._reloader.loaded.parser
        text, context, *_ = _read(request.query_params.get("request", ""))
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


def _preview(parser: Parser, asked: requests.Request) -> dict[str, Any]:
    """What the playground shows: for a sentence its readings, and for none some examples."""
    text, context, *_ = asked
    completions = parser.complete(text, context)[:_MOST_COMPLETIONS]
    if not text.strip():
        domain = parser.for_context(context).domain
        frames = domain.frames[:_MOST_EXAMPLES]
        examples = [text for frame in frames for text in examples_of(domain, frame)[:1]]
        return {"completions": completions, "examples": examples}
    result = parser.parse(text, context)
    shown = {"answer": result.to_json(), "readings": render_readings(result)}
    return {"completions": completions, **shown}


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
