"""The playground, in a real browser."""

import time

import pytest

MARKUP = (
    "</p><img src=x onerror=\"document.title='run'\"><script>document.title='run'</script>&amp;"
)
KEYS = {"ArrowDown": 40, "ArrowRight": 39, "Enter": 13, "Escape": 27, "Tab": 9}


class Page:
    def __init__(self, browser):
        self.run, self._send = browser.run, browser.send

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

    def shows(self, selector, *texts):
        """Wait until the elements that can be seen have these texts."""
        found = f"[...document.querySelectorAll({selector!r})].filter(e => e.checkVisibility())"
        for _ in range(300):
            if (shown := self.run(f"{found}.map(e => e.value || e.textContent)")) == list(texts):
                return
            time.sleep(0.1)
        assert shown == list(texts)


@pytest.fixture
def server(serve):
    return serve()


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
    browser.open("about:blank")


def test_readings_and_repairs_follow_the_typing(page):
    page.type("ordr")
    page.shows("#verdict > *", "incomplete", "level 7", "Which drink?")
    page.type(" tea")
    page.shows("#status", "ok")
    page.shows(".remark", 'respelled: "order" +1')
    page.shows(".tree span", "order", "drink", "tea")


def test_it_works_by_keyboard(page, browser):
    page.type("order ")
    page.shows("#completions button", "coffee", "saying", "tea")
    page.press("ArrowDown", "ArrowRight", "ArrowRight", "Enter")
    page.shows("#text:focus", "order tea ")
    page.shows("#status", "ok")
    page.press("ArrowDown", "Escape", "Tab", "Tab")
    page.shows("a:focus", "Show the search")
    browser.open(page.run("document.activeElement.href"))
    page.shows("h1", "order tea ")
    assert page.run("document.querySelectorAll('#search .level').length") > 0


@pytest.mark.parametrize("lead", ["order tea saying ", "never "])
def test_markup_stays_text(page, browser, lead):
    page.type(lead + MARKUP)
    page.shows("#status", "ok" if "tea" in lead else "rejected")
    page.shows(".leaf", *["tea", MARKUP] * ("tea" in lead))
    assert page.run("document.querySelectorAll('main img, main script').length") == 0
    assert page.run("document.title") == "cafe · multipar playground"
    browser.open(page.run("document.getElementById('explain').href"))
    page.shows("h1", lead + MARKUP)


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
    browser.open(server.url, 360, 700, mobile=True)
    page.shows("#examples button", "order tea")
    page.type("ordr tea saying " + "a long note " * 20)
    page.shows("#status", "ok")
    assert page.run("[innerWidth, document.documentElement.scrollWidth]") == [360, 360]
