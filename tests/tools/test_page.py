"""The page of `multipar explain --html`, in a real browser."""

import re

import pytest

from multipar import Branch, Caseframe, Domain, Parser, Reading, Split, load, strategy
from multipar.core import per_search
from multipar.tools.explanation import explain
from multipar.tools.page import render_page

MARKUP = "</script><img src=x onerror=\"document.title='run'\"><!-- <script> &amp; $data <b>"


@pytest.fixture
def show(browser, tmp_path):
    """Open the page for a sentence. It may not fail in anything, or fetch anything."""
    path = tmp_path / "page.html"

    def open_page(parser, text):
        explanation = explain(parser, text)
        path.write_text(render_page(explanation), "utf-8")
        browser.open(path)
        return explanation

    yield open_page
    assert browser.reported("Runtime.exceptionThrown") == []
    assert browser.reported("Log.entryAdded") == []
    fetched = [sent["request"]["url"] for sent in browser.reported("Network.requestWillBeSent")]
    assert fetched == [path.as_uri()]


def texts(browser, selector):
    return browser.run(f"[...document.querySelectorAll({selector!r})].map(e => e.textContent)")


def open_all(browser):
    closed = "[...document.querySelectorAll('#search details:not([open]) > summary')]"
    while browser.run(f"{closed}.map(summary => summary.click()).length"):
        pass


def type_in(browser, text):
    browser.run("document.getElementById('find').focus()")
    browser.send("Input.insertText", text=text)


def test_repairs_are_marked_in_their_sentence(browser, show, house):
    show(house, "unlock the frnot door")
    assert texts(browser, "section:first-child mark") == ["frnot"]
    assert texts(browser, "section:first-child .remark") == ['respelled: "front" +1']
    assert texts(browser, "section:first-child .quote") == ["frnot"]
    assert texts(browser, "section:first-child .tree span") == ["unlock", "door", "front door"]


def test_marks_leave_the_order_of_mixed_directions_alone(browser, show, house):
    show(house, "never lock שלום kitchen עולם טוב not יום")
    lefts = browser.run(
        """[...document.querySelectorAll('h1, .sentence')].slice(0, 2).map(element => {
          const walker = document.createTreeWalker(element, NodeFilter.SHOW_TEXT), found = [];
          while (walker.nextNode()) [...walker.currentNode.data].forEach((letter, at) => {
            const range = new Range();
            range.setStart(walker.currentNode, at);
            range.setEnd(walker.currentNode, at + 1);
            found.push([range.getBoundingClientRect().left, letter]);
          });
          return found.sort((a, b) => a[0] - b[0]).map(pair => pair[1]).join('');
        })"""
    )
    assert texts(browser, ".sentence mark")
    assert lefts[0] == lefts[1] == "never lock םולש kitchen בוט םלוע not םוי"


def test_rows_show_no_internals(browser, show, mail):
    show(mail, "forward it to Bo, no, Cy")
    open_all(browser)
    rows = texts(browser, "#search .row")
    assert any("retracted" in row for row in rows)
    assert [row for row in rows if re.search(r"False|None|\w=|Found\(", row)] == []
    assert "retracted" in texts(browser, "details .legend dt")


def test_the_tree_holds_the_whole_search(browser, show, mail):
    trace = show(mail, "forwrd the last mesage to Ana").trace
    open_all(browser)
    tags = texts(browser, "#search .rows .tag")
    for tag, kind in (("cache hit", "hit"), ("split", "split"), ("result", "result")):
        assert tags.count(tag) == sum(level.count(kind) for level in trace.levels.values()) > 0
    assert len(texts(browser, ".level.never .row.never")) == len(trace.never_ran) > 0


def test_the_filter_leads_to_a_repair(browser, show, mail):
    show(mail, "forwrd the last mesage to Ana")
    type_in(browser, 'respelled: "message"')
    assert set(texts(browser, "#search .repair")) == {'respelled: "message"'}
    type_in(browser, "no such thing")
    assert texts(browser, "#search") == ["Nothing to show."]


def test_markup_stays_text(browser, show, mail):
    text = f"send a mesage to Ana saying {MARKUP}"
    assert show(mail, text).result.parses[0].cases["body"] == MARKUP
    open_all(browser)
    assert texts(browser, "h1") == [text]
    assert browser.run("document.title").startswith(text)
    assert MARKUP in texts(browser, ".leaf")
    assert "</script><img" in texts(browser, "#search")[0]
    assert texts(browser, "img") == []
    assert len(texts(browser, "script")) == 2


def test_a_syntax_tree_is_drawn(browser, show, tmp_path):
    (tmp_path / "tags.cfg").write_text('S -> Open "(x)" Close\nOpen -> "<b>"\nClose -> "</b>" |\n')
    show(Parser(load(tmp_path / "tags.cfg")), "<b> (x)")
    assert texts(browser, ".tree span") == ["S", "Open", "<b>", "(x)", "Close"]
    assert texts(browser, ".tree b") == []


@strategy
def _chain(words, row, length):
    if length:
        yield Split(Branch(0, _chain(words, row, length - 1)), Branch(9, None))
    return row


@per_search
def _rows(words):
    return Split(*(Branch(0, _chain(words, row, 3 if row else 3000)) for row in range(9000)))


@strategy
def sprawl(words):
    row = yield _rows(words)
    yield Split(*[Branch(1, None)] * (row == 0))
    return Reading("wide")


@pytest.mark.slow
def test_a_search_of_100_000_steps_stays_small(browser, show):
    domain = Domain("large", [Caseframe("wide", "go")], strategies={"sprawl": sprawl})
    assert show(Parser(domain), "wander").result.steps > 100_000
    elements = "document.querySelectorAll('*').length"
    browser.run("document.querySelector('.level > summary').click()")
    assert browser.run(elements) < 5000
    before = len(texts(browser, ".call"))
    browser.run("[...document.querySelectorAll('button')].at(-1).click()")
    assert before < len(texts(browser, ".call")) <= before + 200
    type_in(browser, "_chain(8999, 0)")
    assert "_chain(8999, 0)" in texts(browser, ".call > summary > span")
    assert browser.run(elements) < 5000
