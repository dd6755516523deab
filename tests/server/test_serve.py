import json
import signal
import subprocess
import sys
from concurrent.futures import ThreadPoolExecutor

APP = """\
from pathlib import Path
from multipar import App
from menu import Drink
app = App("cafe")
@app.command
def order(drink: Drink):
    Path("ordered").touch()
"""


def without_time(answer):
    return {name: value for name, value in answer.items() if name != "ms"}


def test_a_call_is_verified_as_by_the_command(serve, multipar):
    server = serve()
    for drink, status in (("tea", "ok"), ("coffee", "rejected"), ("beer", "rejected")):
        call = {"text": "can I get a tea", "name": "order", "arguments": {"drink": drink}}
        code, answer = server.ask("/verify", call)
        assert (code, answer["status"]) == (200, status)
    domain, arguments = server.folder / "cafe.yaml", json.dumps(call["arguments"])
    done = multipar("verify", domain, call["text"], "order", arguments, "--json")
    assert (done.returncode, without_time(json.loads(done.stdout))) == (1, without_time(answer))
    assert server.ask("/verify", {"text": "a tea"})[0] == 400


def test_fifty_clients_get_the_answers_of_batch(serve, multipar):
    texts = [
        "forwrd the last mesage to Ana",
        "delete it",
        "never",
        "",
        "é\0",
        "\ud800",
        "x" * 10001,
    ]
    requests = [{"text": text, "context": {"n": n}} for n in range(20) for text in texts]
    lines = "".join(f"{json.dumps(request)}\n" for request in requests)
    expected = multipar("batch", "mail", "-", "--max-level", 9, stdin=lines).stdout.splitlines()
    server = serve("mail", "--max-level", "9")
    with ThreadPoolExecutor(50) as clients:
        answers = list(clients.map(lambda request: server.ask("/parse", request), requests))
    assert [(status, without_time(answer)) for status, answer in answers] == [
        (200, without_time(json.loads(line))) for line in expected
    ]


def test_a_bad_request_gets_a_json_error(serve):
    server = serve()
    for path, body, status, cause in [
        ("/parse", "order tea", 400, "not valid JSON: Expecting value at column 1"),
        ("/parse", "[]", 400, 'no string named "text"'),
        ("/parse", {"text": 5}, 400, 'no string named "text"'),
        ("/parse", {"text": "a", "context": []}, 400, '"context" is not an object'),
        ("/parse", b'{"text": "caf\xe9"}', 400, "0xE9 is not UTF-8"),
        ("/parse", "[" * 100_000, 400, "nested too deeply"),
        ("/parse", b" " * 5_000_000, 413, "220,000 bytes"),
        ("/parse", iter([b" " * 100_000] * 3), 413, "220,000 bytes"),
        ("/parse", None, 405, "does not take GET"),
        ("/prase", None, 404, "/openapi.json"),
        ("/explain", None, 400, "not valid JSON"),
    ]:
        code, answer = server.ask(path, body)
        assert (code, cause in answer["error"]) == (status, True), answer
    assert server.status_of("order tea") == "ok"


def test_only_its_own_names_are_answered(serve):
    server = serve("cafe.yaml", "--allow-host", "Cafe.test")
    good = ["localhost", "LOCALHOST:80", "127.0.0.1:1", "[::1]:8000", "cafe.test:443"]
    bad = ["other.test", "localhost.other.test", "other.test@localhost", "localhost:x", "[", ""]
    statuses = {name: server.ask("/health", Host=name)[0] for name in good + bad}
    assert statuses == dict.fromkeys(good, 200) | dict.fromkeys(bad, 400)


def test_the_description_has_the_fields_of_the_answers(serve):
    server = serve()
    description = server.ask("/openapi.json")[1]
    assert list(description["paths"]) == ["/parse", "/verify", "/health"]
    known = {n: set(s["properties"]) for n, s in description["components"]["schemas"].items()}
    assert set(server.ask("/health")[1]) == known["Health"]
    answer = server.ask("/parse", {"text": "ordr tea and order"})[1]
    assert set(answer) == known["Answer"] - {"reason"}
    assert set(answer["parses"][0]) == known["Parse"] | known["Command"]
    assert set(answer["parses"][0]["repairs"][0]) < known["Repair"]


def test_the_last_good_file_goes_on_serving(serve):
    server = serve("cafe.yaml", "--max-level", "0")
    [mistake] = server.edit("cafe.yaml", "heads", "haeds")["mistakes"]
    assert mistake.startswith("cafe.yaml:5:5: frame 'order' has the unknown key 'haeds'")
    assert server.status_of("order tea") == "ok"
    health = server.edit("cafe.yaml", "haeds: [order]", "heads: [bring]")
    assert health == {"status": "ok", "domain": "cafe", "version": 1, "mistakes": []}
    assert [server.status_of(t) for t in ("bring tea", "brng tea")] == ["ok", "rejected"]


def test_an_app_is_reloaded_with_its_modules_and_never_run(serve, tmp_path):
    (tmp_path / "cafe.py").write_text(APP)
    (tmp_path / "menu.py").write_text("from typing import Literal\nDrink = Literal['tea']\n")
    server = serve("cafe:app")
    assert server.edit("menu.py", "tea", "ale")["version"] == 1
    for old, new, cause in [
        ("def order", "def order order", "cafe.py:6:11: expected '('"),
        ("order order(drink: Drink)", "order(drink: 1 / 0)", "cafe.py:6: ZeroDivisionError"),
        ("1 / 0", "dict", "cafe.py:5: in the command 'order', the parameter 'drink'"),
    ]:
        assert cause in server.edit("cafe.py", old, new)["mistakes"][0]
        assert server.status_of("order ale") == "ok"
    assert server.edit("cafe.py", "dict", "int")["version"] == 2
    assert server.status_of("order 5") == "ok"
    assert not (tmp_path / "ordered").exists()


def test_a_new_module_is_watched_though_it_fails_to_load(serve, tmp_path):
    (tmp_path / "cafe.py").write_text(APP)
    (tmp_path / "menu.py").write_text("from typing import Literal\nDrink = Literal['tea']\n")
    (tmp_path / "prices.py").write_text("import json\nimport jsno\nTEA = (\n")
    server = serve("cafe:app")
    [mistake] = server.edit("cafe.py", "app =", "import prices\napp =")["mistakes"]
    assert "prices.py:3:7: '(' was never closed" in mistake
    [mistake] = server.edit("prices.py", "(", "2")["mistakes"]
    assert "prices.py:2: cannot import 'cafe': No module named 'jsno'" in mistake
    assert server.edit("prices.py", "jsno", "os")["version"] == 1


def test_a_fault_in_the_domains_code_is_a_json_error(serve, tmp_path):
    (tmp_path / "bad.py").write_text(
        "from multipar import *\n"
        "domain = Domain('d', [Caseframe('go', ['go'])], check=lambda *_: 1 / 0)\n"
    )
    server = serve("bad:domain")
    assert server.ask("/parse", {"text": "go"})[0] == 500
    assert server.status_of("stay") == "rejected"


def test_a_taken_port_and_ctrl_c_give_no_traceback(serve, multipar):
    server = serve()
    done = multipar("serve", "cafe.yaml", "--port", server.port)
    assert (done.returncode, done.stderr.count("\n")) == (2, 1)
    assert f"cannot listen on 127.0.0.1 port {server.port}" in done.stderr
    server.ask("/health")
    server.process.send_signal(signal.SIGINT)
    assert server.process.communicate(timeout=60)[1].strip() == ""


def test_a_missing_extra_says_what_to_install():
    script = "import sys; sys.modules['uvicorn'] = None; from multipar.cli import main; main()"
    done = subprocess.run([sys.executable, "-c", script, "serve", "mail"], capture_output=True)
    assert (done.returncode, b"multipar[serve]" in done.stderr) == (2, True)
