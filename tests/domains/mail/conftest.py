import contextlib
import os
import socket
import ssl
import subprocess

import pytest
from aiosmtpd.controller import Controller
from mail_helpers import Scratch

from multipar import Dialogue, Parser


@pytest.fixture(autouse=True)
def _no_settings(monkeypatch):
    """No test may pick up the mailbox or the server of whoever runs it."""
    for name in list(os.environ):
        if name.startswith("MULTIPAR_") or name == "EMAIL":
            monkeypatch.delenv(name)


@pytest.fixture(params=["maildir", "mbox"])
def box(request, tmp_path):
    return Scratch(tmp_path, request.param)


@pytest.fixture
def maildir(tmp_path):
    return Scratch(tmp_path, "maildir")


@pytest.fixture
def talk(mail):
    """Open a mailbox. The function that is returned takes turns, and gives what the last shows."""
    with contextlib.ExitStack() as stack:

        def start(box, *options, **manner):
            dialogue = Dialogue(Parser(mail.domain), **manner)
            command = mail.domain.backend()
            arguments = ["--mailbox", box.path, "--from", "sam@example.org", *options]
            context = command.make_context("mail", list(map(str, arguments)), obj=dialogue)
            command.invoke(stack.enter_context(context))

            def say(*turns):
                reply = [dialogue.say(turn) for turn in turns][-1]
                return "\n".join([*reply.lines, reply.question or ""])

            say.dialogue = dialogue
            return say

        yield start


@pytest.fixture(scope="session")
def certificate(tmp_path_factory):
    """A self-signed certificate for 127.0.0.1, and a server's context that presents it."""
    directory = tmp_path_factory.mktemp("tls")
    command = (
        "openssl req -x509 -newkey ec -pkeyopt ec_paramgen_curve:prime256v1 -nodes -days 2 "
        "-keyout key.pem -out cert.pem -subj /CN=test -addext subjectAltName=IP:127.0.0.1"
    )
    try:
        subprocess.run(command.split(), cwd=directory, check=True, capture_output=True)
    except FileNotFoundError:
        pytest.skip("openssl is not installed")
    context = ssl.create_default_context(ssl.Purpose.CLIENT_AUTH)
    context.load_cert_chain(directory / "cert.pem", directory / "key.pem")
    return directory / "cert.pem", context


class Postbox:
    """What an SMTP server does: it keeps mail, refuses Cy, and hangs up if told to."""

    def __init__(self):
        self.received = []
        self.hangs_up = False

    async def handle_RCPT(self, server, session, envelope, address, options):
        if address.startswith("cy@"):
            return "550 No such user"
        envelope.rcpt_tos.append(address)
        return "250 OK"

    async def handle_DATA(self, server, session, envelope):
        if self.hangs_up:
            server.transport.abort()
        else:
            self.received.append(envelope)
        return "250 OK"


@pytest.fixture
def smtp():
    """Start a real server on loopback."""
    with contextlib.ExitStack() as stack:

        def start(**options):
            with socket.create_server(("127.0.0.1", 0)) as probe:
                port = probe.getsockname()[1]
            postbox = Postbox()
            server = Controller(postbox, "127.0.0.1", port, server_hostname="test", **options)
            server.start()
            stack.callback(server.stop)
            postbox.port, postbox.address = port, f"127.0.0.1:{port}"
            return postbox

        yield start
