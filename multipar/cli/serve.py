"""`multipar serve`."""

import contextvars
import socket
import threading
import time

import click

from multipar.cli.options import with_parser
from multipar.cli.terminal import printable
from multipar.extras import imported
from multipar.parser import Parser
from multipar.server.reloading import Reloader

_SECONDS_BETWEEN_LOOKS = 0.3


@click.command("serve")
@with_parser
@click.option("--host", default="127.0.0.1", show_default=True, help="The address to listen on.")
@click.option(
    "--port",
    type=click.IntRange(0, 65535),
    default=8000,
    show_default=True,
    help="The port to listen on. With 0, any free one.",
)
@click.option(
    "--allow-host",
    "names",
    multiple=True,
    metavar="NAME",
    help="Answer requests for this host name too.",
)
def command(parser: Parser, host: str, port: int, names: tuple[str, ...]) -> None:
    """Answer POST /parse over HTTP, and show a playground. Nothing is carried out.

    The domain is loaded again when its file changes. If that has a mistake, the last good domain
    goes on serving.

    \b
    Example:
      multipar serve mail --port 8000
      curl localhost:8000/parse -d '{"text": "forwrd the last mesage to Ana"}'
    """
    uvicorn = imported("uvicorn", "serve", "serving")
    routes = imported("multipar.server.routes", "serve", "serving")
    context = click.get_current_context()

    def build() -> Parser:
        with context.scope(cleanup=False):
            made: Parser = with_parser(lambda parser, **_: parser)(**context.params)
        return made

    others = (*context.params["lists"], *context.params["examples"])
    reloader = Reloader(parser, build, context.params["domain"], others)
    parser.parse("?")  # Compiling is no part of the first answer's `ms`.
    config = uvicorn.Config(
        routes.application(reloader, (host, *names)),
        log_level="warning",
        ws="none",
        lifespan="off",
        timeout_graceful_shutdown=2,
    )
    with _listening(host, port) as listener:
        address = f"{f'[{host}]' if ':' in host else host}:{listener.getsockname()[1]}"
        _log(f"Serving {parser.domain.name} at http://{address}/ until Ctrl-C.")
        with_options = contextvars.copy_context().run  # It holds the --encoding.
        threading.Thread(target=with_options, args=(_watch, reloader), daemon=True).start()
        uvicorn.Server(config).run([listener])


def _listening(host: str, port: int) -> socket.socket:
    family = socket.AF_INET6 if ":" in host else socket.AF_INET
    try:
        listener = socket.create_server((host, port), family=family)
    except (OSError, TypeError) as error:
        cause = getattr(error, "strerror", None) or str(error)
        problem = f"cannot listen on {host} port {port}: {cause.partition(' (while')[0]}."
        raise click.ClickException(printable(problem)) from None
    # Connections inherit this. Without it, each answer's body waits for the headers' receipt.
    listener.setsockopt(socket.IPPROTO_TCP, socket.TCP_NODELAY, 1)
    return listener


def _watch(reloader: Reloader) -> None:
    while True:
        time.sleep(_SECONDS_BETWEEN_LOOKS)
        if reloader.look():
            mistakes = reloader.loaded.mistakes
            for line in (*mistakes, "The last good domain is served." if mistakes else "Reloaded."):
                _log(line)


def _log(line: str) -> None:
    click.echo(printable(line), err=True)
