"""The HTML report in a real browser."""

import shutil

import pytest
from playwright.sync_api import expect, sync_playwright

import nachweis

from support import BEAM, changed, project_text, result_of

BROWSER = shutil.which("chromium") or shutil.which("google-chrome")
pytestmark = pytest.mark.skipif(BROWSER is None, reason="needs Chromium or Chrome")

SOUND = {
    "id": "T1",
    "type": "plating",
    "sigma_x": "100 at",
    "sigma_y": "0 at",
    "tau": "0 at",
    "allowable": "1200 at",
}
WEAK = changed(BEAM, id="B2", title="Sturz", loads=[{"kind": "dead", "line": "30 t/m"}])


@pytest.fixture(scope="module")
def browser_and_file(tmp_path_factory):
    path = tmp_path_factory.mktemp("html") / "report.html"
    nachweis.write_report(result_of(project_text(SOUND, WEAK)), path)
    with sync_playwright() as playwright:
        yield playwright.chromium.launch(executable_path=BROWSER), path


@pytest.fixture
def page(browser_and_file):
    browser, path = browser_and_file
    page, requests, errors = browser.new_page(), [], []
    page.on("request", lambda request: requests.append(request.url))
    page.on("pageerror", lambda error: errors.append(error))
    page.on("console", lambda message: errors.append(message.text))
    page.goto(path.as_uri())
    yield page
    assert ([url for url in requests if not url.startswith("data:")], errors) == ([path.as_uri()], [])
    page.close()


def test_the_sidebar_has_each_verdict_and_filters_what_passes(page):
    expect(page.locator("#sidebar li[data-verdict]")).to_contain_text(["0,08erfüllt", "nicht erfüllt"])
    page.keyboard.press("f")
    expect(page.locator("#pos-T1")).to_be_hidden()
    expect(page.locator("#pos-B2")).to_be_visible()
    page.get_by_label("Nur was nicht erfüllt").uncheck()
    page.keyboard.press("j")
    expect(page.locator("#pos-T1")).to_be_focused()


def test_a_number_unfolds_by_keyboard_down_to_its_input(page):
    link = page.locator('#pos-B2 .check a[href="#pos-B2-span1.sigma_e"]')
    link.press("Enter")
    for name in ("span1.M_max", "g", "g_1"):
        page.locator(f'.unfolded a[href="#pos-B2-{name}"]').first.press("Enter")
    expect(page.locator(".unfolded").last).to_contain_text("30 t/m")
    for count in (3, 2, 1, 0):
        page.keyboard.press("Escape")
        expect(page.locator(".unfolded")).to_have_count(count)
    expect(link).to_be_focused()


def test_a_number_in_a_figure_unfolds_and_a_limit_shows_its_clause(page):
    page.locator('#pos-B2 svg a[href="#pos-B2-span1.x"]').first.press("Enter")
    page.locator('#pos-B2 .check a[href="#pos-B2-span1.sigma_e_zul"]').click()
    expect(page.locator(".unfolded")).to_contain_text(["Höhe der Druckzone", "§ 19.4"])


def test_it_prints_as_the_short_form_whatever_is_unfolded_or_filtered(page):
    page.emulate_media(media="print")
    before = page.locator("body").inner_text()
    page.emulate_media(media="screen")
    page.locator("#pos-B2 .check a.unfolds").first.click()
    page.keyboard.press("f")
    page.emulate_media(media="print")
    assert page.locator("body").inner_text() == before
    assert "Nur was" not in before
