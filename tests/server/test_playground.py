"""The playground, in a real browser."""

import signal
import time
from contextlib import contextmanager

import pytest

MARKUP = (
    "</p><img src=x onerror=\"document.title='run'\"><script>document.title='run'</script>&amp;"
)
KEYS = {"ArrowDown": 40, "ArrowRight": 39, "Enter": 13, "Escape": 27, "Tab": 9}


class Page:
    def __init__(self, browser):
        self._browser, self.run, self._send = browser, browser.run, browser.send

    def type(self, text):
        self._send("Input.insertText", text=text)

    def press(self, *keys):
        for key in keys:
            event = {
                "key": key,
                "windowsVirtualKeyCode": KEYS[key],
                "text": "\r" * (key == "Enter"),
            }
            for kind in ("keyDown", "keyUp"):
                self._send("Input.dispatchKeyEvent", type=kind, **event)

    def click(self, selector, times=1):
        box = self.run(f"document.querySelector({selector!r}).getBoundingClientRect().toJSON()")
        place = {"x": box["x"] + 5, "y": box["y"] + 5, "button": "left"}
        for count in range(1, times + 1):
            self.shows(".stale")
            for kind in ("mousePressed", "mouseReleased"):
                self._send("Input.dispatchMouseEvent", type=kind, clickCount=count, **place)

    def say(self, text):
        self.type(text)
        self.press("Enter")

    def open_search(self):
        """In this tab, since the browser is driven through one."""
        self.shows(".stale")
        self.run("document.getElementById('actions').target = ''")
        self._browser.go(
            "Runtime.evaluate", expression="document.getElementById('explain').click()"
        )

    def shows(self, selector, *texts):
        """Wait until the elements that can be seen have these texts."""
        found = f"[...document.querySelectorAll({selector!r})].filter(e => e.checkVisibility())"
        for _ in range(300):
            if (shown := self.run(f"{found}.map(e => e.value || e.textContent)")) == list(texts):
                return
            time.sleep(0.1)
        assert shown == list(texts)


@contextmanager
def hanging(server):
    server.process.send_signal(signal.SIGSTOP)
    try:
        yield
    finally:
        server.process.send_signal(signal.SIGCONT)


@pytest.fixture
def server(request):
    """A test that changes its server asks for `serve` too, and so gets one of its own."""
    if "serve" in request.fixturenames:
        return request.getfixturevalue("serve")()
    return request.getfixturevalue("shared_server")


@pytest.fixture
def page(browser, server):
    """The page may not fail in anything, or fetch anything from elsewhere."""
    browser.open(server.url)
    page = Page(browser)
    page.shows("#examples button", "order tea")
    yield page
    assert browser.reported("Runtime.exceptionThrown") == []
    assert browser.reported("Log.entryAdded") == []
    fetched = [sent["request"]["url"] for sent in browser.reported("Network.requestWillBeSent")]
    assert fetched and all(url.startswith((server.url, "data:")) for url in fetched)
    browser.run("sessionStorage.clear()")
    browser.open("about:blank")


def test_readings_and_repairs_follow_the_typing(page):
    page.type("ordr")
    page.shows("#verdict > *", "incomplete", "level 7", "Which drink?")
    page.type(" tea")
    page.shows("#status", "ok")
    page.shows(".remark", 'respelled: "order" +1')
    page.shows(".tree span", "order", "drink", "tea")


def test_it_works_by_keyboard(page):
    page.type("order ")
    page.shows("#completions button", "coffee", "tea", "saying")
    page.press("ArrowDown", "ArrowRight", "Enter")
    page.shows("#text:focus", "order tea ")
    page.shows("#status", "ok")
    page.press("ArrowDown", "Escape", "Tab", "Tab")
    page.shows("button:focus", "Show the search")
    page.open_search()
    page.shows("h1", "order tea ")
    assert page.run("document.querySelectorAll('#search .level').length") > 0


@pytest.mark.parametrize("lead", ["order tea saying ", "never "])
def test_markup_stays_text(page, lead):
    page.type(lead + MARKUP)
    page.shows("#status", "ok" if "tea" in lead else "rejected")
    page.shows(".leaf", *["tea", MARKUP] * ("tea" in lead))
    assert page.run("document.querySelectorAll('main img, main script').length") == 0
    assert page.run("document.title") == "cafe · multipar playground"
    page.open_search()
    page.shows("h1", lead + MARKUP)


@pytest.mark.usefixtures("serve")
def test_a_mistake_is_shown_while_the_last_good_domain_serves(page, server):
    page.type("order cocoa")
    page.shows("#status", "incomplete")
    [mistake] = server.edit("cafe.yaml", "heads", "<b>heads</b>")["mistakes"]
    page.shows("#mistakes li", mistake)
    page.shows("#status", "incomplete")
    server.edit("cafe.yaml", "<b>heads</b>", "heads")
    server.edit("cafe.yaml", "coffee", "cocoa")
    page.shows("#status", "ok")
    page.shows("#trouble")


def test_a_bad_context_is_named(page):
    page.run("document.querySelector('summary').click()")
    page.run("document.getElementById('context').focus()")
    page.type("{now")
    page.shows("#status", "error")
    assert page.run("document.getElementById('words').textContent").startswith("The context is not")


def test_it_fits_a_phone(page, browser, server):
    browser.open(server.url, 390, 700, mobile=True)
    page.shows("#examples button", "order tea")
    page.type("ordr tea saying " + "a long note " * 20)
    page.shows("#status", "ok")
    assert page.run("[innerWidth, document.documentElement.scrollWidth]") == [390, 390]
    parts = "[...document.querySelectorAll('.sentence, .remarks, .tree')]"
    assert page.run(f"{parts}.map(e => e.scrollWidth - e.clientWidth)") == [0, 0, 0]


def test_a_conversation_is_kept_over_a_reload(page, browser):
    page.say("order")
    page.say("tea")
    page.shows("#turns .line, #turns .call", "Which drink?", 'order(drink="tea")')
    page.type("no, coffee")
    browser.go("Page.reload")
    page.shows("#text", "no, coffee")
    page.shows("#words .call", 'order(drink="coffee")')
    page.press("Enter")
    page.say(MARKUP)
    page.shows("#turns .said", "order", "tea", "no, coffee", MARKUP)
    page.shows("#turns .call", 'order(drink="tea")', 'order(drink="coffee")')
    page.click("#restart")
    page.shows("#turns li")


def test_a_refusal_has_its_cause_its_mend_and_its_test_case(page, browser):
    browser.send("Emulation.setFocusEmulationEnabled", enabled=True)
    page.type("never order tea")
    page.shows(".sentence mark", "never")
    assert "negatable" in page.run("document.querySelector('.mends').textContent")
    page.click("#copy-example")
    page.shows("#snippet", '- "never order [tea](drink)"\n')
    page.click("#copy-case")
    page.shows("#copied-note", "Copied, for a YAML file of multipar test:")
    copied = page.run("document.getElementById('snippet').textContent")
    assert copied.endswith("- text: never order tea\n  refuse: true\n")


def test_words_that_are_passed_over_are_struck_out_and_explained(page):
    page.type("I have had a long day. Could you order tea")
    page.shows(".sentence del", "I have had a long day. Could you")
    terms = page.run("[...document.querySelectorAll('.legend dt')].map(e => e.textContent)")
    assert {"level", "+1", "passed"} <= set(terms)


def test_now_is_written_into_the_context(page):
    page.run("document.querySelector('summary').click()")
    page.run(
        "Object.assign(document.getElementById('now'), {value: '2027-03-01T09:00'})"
        ".dispatchEvent(new Event('input', {bubbles: true}))"
    )
    page.shows("#context", '{"now":"2027-03-01T09:00"}')


def test_no_old_answer_stays_while_the_server_hangs(page, server):
    page.type("order tea")
    page.shows("#status", "ok")
    with hanging(server):
        page.type(" never")
        assert page.run("document.getElementById('status').textContent") == ""
        page.shows("#words", "Waiting for the server…")
    page.shows("#status", "rejected")


def test_a_lost_server_is_named_and_its_successor_asked_again(browser, serve, server, tmp_path):
    browser.open(server.url)
    page = Page(browser)
    page.type("order tea")
    page.shows("#status", "ok")
    server.process.kill()
    page.type(" ")
    page.shows("#words", "The server does not answer. Is multipar serve still running?")
    (tmp_path / "other.yaml").write_text("multipar: 1\nframes: {go: {heads: [go]}}")
    serve("other.yaml", "--port", str(server.port))
    page.shows("#status", "rejected")
    browser.open("about:blank")


def test_only_suggestions_for_the_present_text_are_taken(page, server):
    page.shows("#completions button", "order")
    with hanging(server):
        page.type("order t")
        page.press("ArrowDown", "Enter")
    page.shows("#text", "order tea ")


def test_a_double_click_takes_one_and_no_letter_is_lost(page, browser):
    page.click("#completions button", times=2)
    page.shows("#completions button", "coffee", "tea", "saying")
    page.shows("#text", "order ")
    page.press("ArrowDown")
    browser.send("Input.dispatchKeyEvent", type="keyDown", key="t", text="t")
    page.shows("#text:focus", "order t")


@pytest.mark.usefixtures("serve")
def test_the_rest_of_the_suggestions_are_one_click_away(page, server):
    server.edit("cafe.yaml", "coffee", ", ".join(f"drink{letter}" for letter in "abcdefghijklm"))
    page.type("order ")
    page.shows("#more", "3 more")
    page.click("#more")
    assert page.run("document.querySelectorAll('#completions button').length") == 15


def test_the_search_is_shown_for_a_long_text(page):
    text = "order tea saying " + "茶" * 9000
    page.type(text)
    page.shows("#status", "ok")
    page.open_search()
    page.shows("h1", text)
