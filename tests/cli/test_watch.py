import shutil
import socket
import struct
import subprocess
import sys
from http.client import HTTPConnection

import pytest
from playwright.sync_api import expect, sync_playwright

from support import example_member, project_text

TEXT = project_text(example_member("riepert_1926"))
BROWSER = shutil.which("chromium") or shutil.which("google-chrome")


@pytest.fixture
def watched(tmp_path):
    (file := tmp_path / "p.yaml").write_text(TEXT, encoding="utf-8")
    with subprocess.Popen(
        [sys.executable, "-m", "nachweis", "watch", file],
        stdout=subprocess.PIPE,
        stderr=subprocess.PIPE,
        text=True,
    ) as server:
        try:
            yield file, server.stdout.readline().split()[1], server
        finally:
            server.kill()


def test_only_this_machine_gets_the_report_and_no_other_file(watched):
    def status(path, **headers):
        connection = HTTPConnection(watched[1].split("/")[2])
        connection.request("GET", path, headers=headers)
        return connection.getresponse().status

    assert watched[1].startswith("http://127.0.0.1:")
    assert (status("/state"), status("/p.yaml"), status("/state", Host="other.invalid")) == (200, 404, 403)


@pytest.mark.skipif(BROWSER is None, reason="needs Chromium or Chrome")
def test_a_browser_follows_each_save_and_keeps_its_place(watched):
    file, url, server = watched
    with sync_playwright() as playwright:
        page = playwright.chromium.launch(executable_path=BROWSER).new_page()
        page.goto(url)
        expect(page.locator("#report")).to_contain_text("Belag und Putz", timeout=30_000)
        page.evaluate("window.scrollTo(0, 1500)")
        file.write_text(TEXT.replace("15 cm", "<b>dick</b>"), encoding="utf-8")
        expect(page.locator("#problems")).to_contain_text("'<b>dick</b>' is not a number", timeout=30_000)
        file.write_text(TEXT.replace("Belag", "Estrich"), encoding="utf-8")
        expect(page.locator("#report")).to_contain_text("Estrich und Putz", timeout=30_000)
        expect(page.locator("#problems")).to_be_hidden()
        assert page.evaluate("window.scrollY") == 1500
        assert page.locator("#report section.part#pos-D1").count() == 1
        server.kill()
        expect(page.locator("#problems")).to_contain_text("has stopped", timeout=30_000)


@pytest.mark.skipif(BROWSER is None, reason="needs Chromium or Chrome")
def test_the_reader_stays_at_a_position_when_another_is_put_before_it(watched):
    file, url, _ = watched
    slab = example_member("riepert_1926")
    with sync_playwright() as playwright:
        page = playwright.chromium.launch(executable_path=BROWSER).new_page()
        page.goto(url)
        heading = page.locator("#pos-D1 h2").nth(3)
        heading.evaluate("element => window.scrollBy(0, element.getBoundingClientRect().top + 20)")
        file.write_text(
            project_text(slab | {"id": "D0"}, slab | {"note": "Zeile\n\n" * 20}), encoding="utf-8"
        )
        expect(page.locator("#pos-D0")).to_be_attached(timeout=30_000)
        assert heading.bounding_box()["y"] == pytest.approx(-20, abs=1)


def test_a_browser_that_hangs_up_leaves_no_traceback(watched):
    _, url, server = watched
    host, port = url.split("/")[2].split(":")
    with socket.create_connection((host, port)) as browser:
        browser.setsockopt(socket.SOL_SOCKET, socket.SO_LINGER, struct.pack("ii", 1, 0))
        browser.sendall(b"GET /state HTTP/1.0\r\nHost: localhost\r\n\r\n")
    for path in ("/state", "/style.css"):
        connection = HTTPConnection(host, port)
        connection.request("GET", path)
        assert connection.getresponse().read()
    server.kill()
    assert server.stderr.read() == ""


@pytest.mark.skipif(BROWSER is None, reason="needs Chromium or Chrome")
def test_the_preview_has_the_sidebar_and_keeps_a_derivation_unfolded(watched):
    file, url, _ = watched
    with sync_playwright() as playwright:
        page = playwright.chromium.launch(executable_path=BROWSER).new_page()
        page.goto(url)
        page.locator('.conclusion a[href^="#pos-D1-span1.sigma"]').first.click()
        expect(page.locator(".unfolded")).to_have_count(1)
        file.write_text(TEXT.replace("Belag", "Estrich"), encoding="utf-8")
        expect(page.locator("#report")).to_contain_text("Estrich und Putz", timeout=30_000)
        expect(page.locator(".unfolded")).to_contain_text("spannung")
        expect(page.locator("#sidebar li[data-verdict]")).to_contain_text("D1")
