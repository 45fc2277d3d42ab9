"""A report in a real, headless Chromium, driven over a pipe with the DevTools protocol."""

import base64
import json
import os
import shutil
import subprocess
from pathlib import Path

import pytest


class Browser:
    """`requests` are the addresses that the page asked for, and `errors` what its console would show in red."""

    def __init__(self, profile):
        program = shutil.which("chromium") or pytest.skip("Chromium is not installed: run tools/setup test")
        (theirs_in, self._out), (answers, theirs_out) = os.pipe(), os.pipe()
        flags = "--headless --no-sandbox --disable-gpu --remote-debugging-pipe --window-size=1100,1400"
        offline = ["--disable-background-networking", "--host-resolver-rules=MAP * ~NOTFOUND", "--no-proxy-server"]
        with_pipes = f'exec "$@" 3<&{theirs_in} 4>&{theirs_out}'
        self._process = subprocess.Popen(
            ["bash", "-c", with_pipes, "-", program, *flags.split(), *offline, f"--user-data-dir={profile}"],
            pass_fds=(theirs_in, theirs_out),
            stderr=subprocess.DEVNULL,
        )
        os.close(theirs_in)
        os.close(theirs_out)
        self._in, self._pending, self._count, self._session = answers, b"", 0, {}
        self.requests, self.errors = [], []
        target = self.send("Target.createTarget", url="about:blank")["targetId"]
        self._session = {"sessionId": self.send("Target.attachToTarget", targetId=target, flatten=True)["sessionId"]}
        for domain in ("Page", "Network", "Runtime", "Log"):
            self.send(f"{domain}.enable")

    def close(self):
        os.close(self._out)  # it quits when its pipe closes
        self._process.wait(30)
        os.close(self._in)

    def send(self, method, **params):
        self._count += 1
        message = {"id": self._count, "method": method, "params": params, **self._session}
        os.write(self._out, json.dumps(message).encode() + b"\0")
        while (answer := self._next()).get("id") != self._count:
            pass
        return answer["result"]

    def _next(self):
        while b"\0" not in self._pending:
            self._pending += os.read(self._in, 2**20) or pytest.fail("Chromium stopped")
        text, self._pending = self._pending.split(b"\0", 1)
        message = json.loads(text)
        method, params = message.get("method"), message.get("params")
        if method == "Network.requestWillBeSent" and not params["request"]["url"].startswith("data:"):
            self.requests.append(params["request"]["url"])
        elif method == "Runtime.exceptionThrown" or (
            method == "Log.entryAdded" and params["entry"]["level"] == "error"
        ):
            self.errors.append(params)
        return message

    def open(self, path):
        self.requests, self.errors = [], []
        address = Path(path).as_uri()
        self.send("Page.navigate", url=address)
        while not self.ask(f"location.href == {json.dumps(address)} && document.readyState == 'complete'"):
            pass
        self.ask("document.getElementById('map')?.scrollIntoView({block: 'center'})")

    def ask(self, expression):
        answer = self.send("Runtime.evaluate", expression=expression, returnByValue=True, awaitPromise=True)
        assert "exceptionDetails" not in answer, answer
        return answer["result"].get("value")

    def text(self, selector):
        return " ".join(self.ask(f"document.querySelector({json.dumps(selector)}).innerText").split())

    def box(self, selector):
        """Scrolls to the element. Returns its left, top, width and height in the window."""
        found = f"document.querySelector({json.dumps(selector)})"
        self.ask(f"{found}.scrollIntoView({{block: 'center'}})")
        return self.ask(f"(r => [r.left, r.top, r.width, r.height])({found}.getBoundingClientRect())")

    def mouse(self, kind, x, y, **more):
        self.send("Input.dispatchMouseEvent", type=kind, x=x, y=y, **more)

    def key(self, key, code, modifiers=0):
        for kind in ("rawKeyDown", "keyUp"):
            self.send("Input.dispatchKeyEvent", type=kind, key=key, windowsVirtualKeyCode=code, modifiers=modifiers)

    def drag(self, start, end):
        self.mouse("mousePressed", *start, button="left", clickCount=1)
        if end != start:
            self.mouse("mouseMoved", *end, button="left", buttons=1)
        self.mouse("mouseReleased", *end, button="left", clickCount=1)

    def click(self, selector, at=None):
        """In its middle, or at these pixels from its top left corner."""
        left, top, width, height = self.box(selector)
        x, y = at or (width / 2, height / 2)
        self.drag((left + x, top + y), (left + x, top + y))

    def drawn(self, colour):
        """The left, top, right and bottom of the map's pixels in this colour, once it has settled; None for none."""
        return self.ask(
            """new Promise(done => setTimeout(done, 200)).then(() => {
                const map = document.getElementById('map'), xs = [], ys = [];
                const pixels = map.getContext('2d').getImageData(0, 0, map.width, map.height).data;
                for (let i = 0; i < pixels.length; i += 4)
                    if (pixels[i + 3] == 255 && (pixels[i] << 16 | pixels[i + 1] << 8 | pixels[i + 2]) == COLOUR)
                        xs.push(i / 4 % map.width), ys.push(Math.floor(i / 4 / map.width));
                xs.sort((a, b) => a - b);
                return xs.length ? [xs[0], ys[0], xs.at(-1), ys.at(-1)] : null;
            })""".replace("COLOUR", "0x" + colour[1:])
        )

    def screenshot(self, path):
        Path(path).write_bytes(base64.b64decode(self.send("Page.captureScreenshot")["data"]))
