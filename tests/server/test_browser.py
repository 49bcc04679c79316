"""The page in Chromium."""

import shutil

import pytest
from playwright.sync_api import expect, sync_playwright

from tests.server.sockets import PATIENCE
from tests.server.web_client import client_of

CHROMIUM = shutil.which("chromium")
pytestmark = pytest.mark.skipif(not CHROMIUM, reason="chromium is not on PATH")
expect.set_options(timeout=1000 * PATIENCE)


@pytest.fixture(scope="module")
def browser():
    with sync_playwright() as playwright, playwright.chromium.launch(executable_path=CHROMIUM) as launched:
        yield launched


@pytest.fixture
def page(browser, scratch):
    """It must raise no error, break no rule of its policy, and ask no other server."""
    with (
        client_of(scratch) as client,
        browser.new_context(base_url=str(client.base_url), locale="en") as context,
    ):
        page, problems = context.new_page(), []
        page.on("pageerror", lambda error: problems.append(error))
        page.on("console", lambda message: problems.append(message.text))
        page.on("request", lambda asked: asked.url.startswith(str(client.base_url)) or problems.append(asked.url))
        page.goto("/")
        yield page
        assert problems == []


def search(page, text):
    page.get_by_role("textbox").fill(text)
    with page.expect_navigation():
        page.keyboard.press("Enter")


def test_search_follow_a_link_and_go_back(page):
    headword = page.locator(".entry h2").first
    search(page, "gave up")
    expect(headword).to_have_text("give up")
    page.get_by_role("link", name="бросать").click()
    expect(headword).to_have_text("бросать")
    expect(page.get_by_label("Direction", exact=True)).to_contain_text("Auto: RU → EN")
    page.go_back()
    expect(headword).to_have_text("give up")
    expect(page.get_by_role("textbox")).to_have_value("gave up")
    page.get_by_label("Swap the direction").click()
    expect(page.get_by_label("Direction", exact=True)).to_have_value("ru-en")


def test_typing_anywhere_is_completed_from_the_keyboard(page):
    search(page, "table")
    page.keyboard.type("bill o")
    expect(page.get_by_role("listbox").get_by_role("option")).to_have_text(["bill of lading"])
    page.keyboard.press("ArrowDown")
    page.keyboard.press("Enter")
    expect(page.locator(".entry")).to_contain_text("коносамент")


def test_a_unit_of_a_text_opens_its_card(page):
    search(page, "She gave it up.")
    card, chosen = page.locator(".card:visible"), page.locator(".chosen .text")
    page.get_by_text("up.", exact=True).click()
    expect(chosen).to_have_text(["gave", "up."])
    for said in ("give up", "отказываться", "past", "давать"):
        expect(card).to_contain_text(said)
    page.keyboard.press("ArrowRight")
    expect(chosen).to_have_text(["it"])
    page.keyboard.press("Tab")
    expect(card.get_by_label("Close")).to_be_focused()
    with page.expect_navigation(url=lambda url: "from=ru" in url):
        card.get_by_role("link", name="это").click()
    page.go_back()
    expect(chosen).to_have_text(["it"])
    page.keyboard.press("Escape")
    expect(card).to_have_count(0)


def test_add_a_term_and_find_it_in_a_text(page):
    page.goto("/lookup?q=steel+hook")
    page.get_by_role("link", name="Add your own translation").click()
    page.get_by_label("Translation").fill("большой крюк")
    page.get_by_role("button", name="Add").click()
    expect(page.locator(".added")).to_have_text("большой крюк")
    search(page, "They paid the steel hooks.")
    expect(page.locator(".phrase .gloss")).to_have_text("большой крюк")


def test_each_view_fits_a_phone_in_russian_and_in_the_dark(page):
    page.set_viewport_size({"width": 320, "height": 640})
    page.get_by_label("Dark theme").click()
    page.get_by_role("link", name="Русский").click()
    expect(page.locator("body")).to_have_css("background-color", "rgb(20, 23, 28)")
    long = "ы" * 90
    for address in (
        "/",
        "/?q=bill",
        f"/?q={long}",
        f"/?q=go+{long}#unit-2",
        "/forms?q=читать",
        "/add",
        "/about",
    ):
        page.goto(address)
        assert page.evaluate("document.documentElement.scrollWidth") <= 320, address
