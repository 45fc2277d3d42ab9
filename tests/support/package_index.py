"""A package index and a proxy on the loopback address, and wheels made from the solvers that tools/setup installed."""

import base64
import hashlib
import io
import threading
import zipfile
from contextlib import contextmanager, suppress
from functools import cache
from http.server import BaseHTTPRequestHandler, ThreadingHTTPServer
from importlib.metadata import distribution
from urllib.parse import urlsplit

from gradeline.plugin.solver.wheels import this_computer

_COMPUTER = this_computer()
EPANET_PLUS = "epanet_plus-0.3.1-cp{0}{1}-cp{0}{1}-manylinux_2_28_{2}.whl".format(
    *_COMPUTER.python, _COMPUTER.processor
)
WNTR = "wntr-1.3.2-cp39-cp39-win_amd64.whl"
_INSTALLED = {EPANET_PLUS: distribution("epanet_plus"), WNTR: distribution("wntr")}


def zipped(files):
    data = io.BytesIO()
    with zipfile.ZipFile(data, "w") as archive:
        for name, contents in files.items():
            archive.writestr(name, contents)
    return data.getvalue()


@cache
def wheel(name):
    files = _INSTALLED[name].files
    return zipped({str(file): file.read_binary() for file in files if file.suffix != ".pyc" and ".." not in file.parts})


def index_pages(wheels):
    """From each path of an index that offers `wheels`, a dictionary of names and bytes, to its contents."""
    pages = {}
    for name, data in wheels.items():
        page = f"/simple/{name.partition('-')[0].replace('_', '-')}/"
        link = (
            f'<a data-requires-python="&gt;=3.9" href="../../files/{name}#sha256={hashlib.sha256(data).hexdigest()}">'
        )
        pages[page] = pages.get(page, b"") + f"{link}{name}</a>\n".encode()
        pages[f"/files/{name}"] = data
    return pages


class _Handler(BaseHTTPRequestHandler):
    def do_GET(self):
        server = self.server
        for header, login, status, challenge in (
            ("Proxy-Authorization", server.proxy_login, 407, "Proxy-Authenticate"),
            ("Authorization", server.login, 401, "WWW-Authenticate"),
        ):
            if login and self.headers[header] != f"Basic {base64.b64encode(login.encode()).decode()}":
                return self._answer(status, {challenge: 'Basic realm="test"'})
        server.requests.append(self.path)
        page = server.pages.get(urlsplit(self.path).path, 404)
        if isinstance(page, int):
            return self._answer(page, {})
        if isinstance(page, str):
            return self._answer(302, {"Location": page})
        return self._answer(200, {}, page)

    def _answer(self, status, headers, body=b""):
        self.send_response(status)
        for name, value in {**headers, "Content-Length": str(len(body))}.items():
            self.send_header(name, value)
        self.end_headers()
        with suppress(ConnectionError):
            if self.server.stall and self.path.endswith(".whl"):
                for start in range(0, len(body) // 2, 40_000):
                    self.wfile.write(body[start : start + 40_000])
                    self.server.closing.wait(0.2)
            else:
                self.wfile.write(body)

    def log_message(self, *_):
        pass


@contextmanager
def serve(pages, *, login=None, proxy_login=None, stall=False):
    """A page is its bytes, an error's status or an address to redirect to. With `stall`, wheels trickle.

    Asked as a proxy, the server answers from the same pages and contacts nobody.
    """
    server = ThreadingHTTPServer(("127.0.0.1", 0), _Handler)
    server.pages, server.login, server.proxy_login, server.stall = pages, login, proxy_login, stall
    server.requests, server.closing = [], threading.Event()
    server.url = f"http://127.0.0.1:{server.server_port}/simple"
    threading.Thread(target=server.serve_forever, args=(0.02,), daemon=True).start()
    try:
        yield server
    finally:
        server.closing.set()
        server.shutdown()
        server.server_close()
