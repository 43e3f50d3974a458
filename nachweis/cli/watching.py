"""The command watch: the report in a browser, on this machine only."""

import base64
import json
import threading
from argparse import Namespace
from contextlib import suppress
from http.server import BaseHTTPRequestHandler, ThreadingHTTPServer
from pathlib import Path

from nachweis.cli.support import UsageError
from nachweis.project.folder import DiskFolder, UnreadableError, read_file
from nachweis.project.problems import InputError
from nachweis.project.reading import parse_project
from nachweis.project.running import run_project
from nachweis.report import fonts
from nachweis.report.assets import shipped
from nachweis.report.html.preview import Preview
from nachweis.sheet.content import digest
from nachweis.sheet.notation import Notation
from nachweis.sheet.record import Detail

_POLICY = (
    "default-src 'none'; script-src 'self'; connect-src 'self'; "
    "style-src 'self' 'unsafe-inline'; font-src data:; img-src data:"
)


class WatchedProject(DiskFolder):
    """Notes each file that the project asks for, so that saving any of them counts."""

    def __init__(self, file: Path, notation: Notation, detail: Detail | None = None) -> None:
        super().__init__(file.parent)
        self._file, self._files, self._notation, self._detail = file, {file}, notation, detail
        self.preview: Preview | None = None
        self._state: dict[str, object] = {"version": "", "problems": "", "parts": [], "sidebar": ""}
        self._lock = threading.Lock()

    def read(self, name: str, *, may_leave: bool = False) -> bytes:
        self._files.add(self._file.parent / name.strip().replace("\\", "/"))
        return super().read(name, may_leave=may_leave)

    def state(self) -> dict[str, object]:
        with self._lock:
            if (version := digest(*map(_stamp, sorted(self._files)))) != self._state["version"]:
                self._state = self._state | {"version": version} | self._report()
            return self._state

    def _report(self) -> dict[str, object]:
        try:
            project = parse_project(read_file(self._file), self._file.name, self)
            self.preview = Preview(run_project(project).set_as(self._detail), self._notation)
            return {"problems": "", "parts": self.preview.parts, "sidebar": self.preview.sidebar}
        except InputError as error:
            return {"problems": str(error)}
        except UnreadableError as error:
            return {"problems": f"{self._file.name}: {error}"}
        except Exception as error:  # the page must not go on showing an old pass
            return {"problems": f"This is a fault of nachweis, not of the input: {error!r}"}


def _stamp(path: Path) -> tuple[int, int] | None:
    """Editors that save by renaming leave a moment without the file."""
    try:
        status = path.stat()
    except (OSError, ValueError):
        return None
    return status.st_mtime_ns, status.st_size


def _style() -> str:
    css = fonts.linked_fonts()
    for face in fonts.FACES:
        css = css.replace(
            face.path.as_uri(), "data:font/ttf;base64," + base64.b64encode(face.path.read_bytes()).decode()
        )
    return css + shipped("report.css", "screen.css")


def serve(project: WatchedProject, port: int) -> ThreadingHTTPServer:
    files = {
        "/": ("text/html", shipped("preview.html")),
        "/preview.js": ("text/javascript", shipped("reader.js", "preview.js")),
        "/style.css": ("text/css", _style()),
    }

    class Handler(BaseHTTPRequestHandler):
        def handle(self) -> None:
            with suppress(ConnectionError):  # the browser was closed while it was being answered
                super().handle()

        def do_GET(self) -> None:
            path, _, seen = self.path.partition("?")
            # Another name that resolves to this machine would let a foreign page read the report.
            if self.headers.get("Host", "").rsplit(":", 1)[0] not in ("127.0.0.1", "localhost"):
                self.send_error(403)
            elif path == "/state":
                state = project.state()
                self._send(
                    "application/json", json.dumps({"version": seen} if state["version"] == seen else state)
                )
            elif path == "/derivation" and project.preview and (html := project.preview.derivation(seen)):
                self._send("text/html", html)
            elif path in files:
                self._send(*files[path])
            else:
                self.send_error(404)

        def _send(self, kind: str, text: str) -> None:
            self.send_response(200)
            self.send_header("Content-Type", f"{kind}; charset=utf-8")
            self.send_header("Content-Security-Policy", _POLICY)
            self.send_header("Cache-Control", "no-store")
            self.end_headers()
            self.wfile.write(text.encode())

        def log_message(self, format: str, *arguments: object) -> None:
            """The page polls twenty times a second."""

    return ThreadingHTTPServer(("127.0.0.1", port), Handler)


def watch(options: Namespace) -> int:
    if not options.file.is_file():
        raise UsageError(f"{options.file}: there is no such file")
    if not 0 <= options.port < 2**16:
        raise UsageError("--port is a number from 0 to 65535")
    project = WatchedProject(options.file, Notation(options.lang, options.units), options.detail)
    with serve(project, options.port) as server:
        print(f"Open http://127.0.0.1:{server.server_port}/ and stop with Ctrl-C", flush=True)
        server.serve_forever()
    return 0
