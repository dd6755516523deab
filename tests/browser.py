"""Headless Chromium, driven through a pair of pipes with the DevTools protocol."""

import base64
import json
import os
import select
import subprocess

_FLAGS = (
    *("--headless", "--no-sandbox", "--disable-gpu", "--remote-debugging-pipe", "--no-first-run"),
    *("--disable-background-networking", "--disable-component-update", "--hide-scrollbars"),
    "--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1",
)
_PATIENCE = 90


class Browser:
    """One tab. `events` holds what it has reported since the last page was opened."""

    def __init__(self, program, profile):
        (commands, self._commands), (self._replies, replies) = os.pipe(), os.pipe()
        # Chromium reads descriptor 3 and writes descriptor 4.
        self._process = subprocess.Popen(
            [
                "sh",
                "-c",
                'exec "$@" 3<&0 4>&1 </dev/null >/dev/null',
                "sh",
                program,
                *_FLAGS,
                f"--user-data-dir={profile}",
            ],
            stdin=commands,
            stdout=replies,
            stderr=subprocess.DEVNULL,
        )
        os.close(commands)
        os.close(replies)
        self._buffer, self._session, self.events = b"", {}, []
        tab = self.send("Target.createTarget", url="about:blank")
        self._session = self.send("Target.attachToTarget", flatten=True, **tab)
        for domain in ("Page", "Runtime", "Log", "Network"):
            self.send(f"{domain}.enable")

    def send(self, method, **params):
        message = {"id": 1, "method": method, "params": params, **self._session}
        os.write(self._commands, json.dumps(message).encode() + b"\0")
        while "id" not in (reply := self._receive()):
            self.events.append(reply)
        return reply["result"]

    def _receive(self):
        while b"\0" not in self._buffer:
            ready = select.select([self._replies], [], [], _PATIENCE)[0]
            chunk = os.read(self._replies, 1 << 20) if ready else b""
            assert chunk, "the browser does not answer"
            self._buffer += chunk
        message, _, self._buffer = self._buffer.partition(b"\0")
        return json.loads(message)

    def open(self, page, width=1100, height=800, mobile=False):
        size = {"width": width, "height": height, "deviceScaleFactor": 1, "mobile": mobile}
        self.send("Emulation.setDeviceMetricsOverride", **size)
        self.go("Page.navigate", url=page if isinstance(page, str) else page.as_uri())

    def go(self, method, **params):
        """Do something that loads a page, and wait for that."""
        self.events.clear()
        self.send(method, **params)
        while not self.reported("Page.loadEventFired"):
            self.events.append(self._receive())

    def reported(self, method):
        return [event["params"] for event in self.events if event["method"] == method]

    def run(self, script):
        """The value of a script, once the events that it caused have been handled."""
        settled = f"new Promise(done => {{ const v = {script}; setTimeout(done, 30, v); }})"
        reply = self.send(
            "Runtime.evaluate", expression=settled, returnByValue=True, awaitPromise=True
        )
        assert "exceptionDetails" not in reply, reply
        return reply["result"].get("value")

    def screenshot(self):
        return base64.b64decode(self.send("Page.captureScreenshot")["data"])

    def close(self):
        # Chromium leaves when its pipe is closed.
        os.close(self._commands)
        os.close(self._replies)
        try:
            self._process.wait(10)
        except subprocess.TimeoutExpired:
            self._process.kill()
