import http.client
import json
import re
import subprocess
import sys
import time

import pytest

DOMAIN = """\
multipar: 1
name: cafe
frames:
  order:
    heads: [order]
    cases:
      drink: {filler: [tea, coffee], required: yes}
      note: {filler: {text: {rest: yes}}, markers: [saying]}
"""


class Server:
    """`multipar serve` on a free port of loopback."""

    def __init__(self, folder, *arguments):
        self.folder = folder
        self.process = subprocess.Popen(
            [sys.executable, "-m", "multipar", "serve", "--port", "0", *arguments],
            cwd=folder,
            stderr=subprocess.PIPE,
            text=True,
        )
        self.greeting = self.process.stderr.readline()
        self.url, port = re.search(r"http://127.0.0.1:(\d+)/", self.greeting).group(0, 1)
        self.port = int(port)

    def ask(self, path, body=None, **headers):
        """The status and the JSON of a response. A request with a body is a POST."""
        connection = http.client.HTTPConnection("127.0.0.1", self.port, timeout=60)
        body = json.dumps(body) if isinstance(body, dict) else body
        connection.request("GET" if body is None else "POST", path, body, headers)
        with connection.getresponse() as response:
            assert response.headers["Content-Type"] == "application/json"
            answer = response.status, json.load(response)
        connection.close()
        return answer

    def status_of(self, text):
        return self.ask("/parse", {"text": text})[1]["status"]

    def edit(self, name, old, new):
        """Change a file, and give the health once the server has seen that."""
        before, file = self.ask("/health"), self.folder / name
        (self.folder / "new").write_text(file.read_text().replace(old, new))
        (self.folder / "new").replace(file)
        for _ in range(600):
            if (health := self.ask("/health")) != before:
                return health[1]
            time.sleep(0.1)
        raise AssertionError("the server has not seen the change")


@pytest.fixture(scope="module")
def shared_server(tmp_path_factory):
    """For the tests that change no file and stop no process."""
    folder = tmp_path_factory.mktemp("served")
    (folder / "cafe.yaml").write_text(DOMAIN)
    server = Server(folder, "cafe.yaml")
    yield server
    server.process.kill()
    server.process.communicate()


@pytest.fixture
def serve(tmp_path):
    (tmp_path / "cafe.yaml").write_text(DOMAIN)
    servers = []

    def start(*arguments):
        servers.append(Server(tmp_path, *arguments or ["cafe.yaml"]))
        return servers[-1]

    yield start
    for server in servers:
        server.process.kill()
        server.process.communicate()
