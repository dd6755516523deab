"""Runs the samples of a page of the manual.

The blocks of a page run in order, in the current folder. A block whose first line is a comment with
a file name is saved under that name. In a console block, `...` stands for any output.
"""

import doctest
import json
import os
import re
import subprocess
import sys
from pathlib import Path

BLOCK = re.compile(r"^```(\w+)\n(.*?)^```$", re.MULTILINE | re.DOTALL)
FILE_NAME = re.compile(r"# ([\w-]+\.\w+)\n")
COMMAND = re.compile(r"^\$ ((?:.*<< ?'?EOF'?\n(?s:.*?)\nEOF)|(?:.*\\\n)*.*)\n", re.MULTILINE)


def only_fields_of(old, new):
    if isinstance(old, dict):
        return {key: only_fields_of(value, new[key]) for key, value in old.items()}
    if isinstance(old, list):
        return [only_fields_of(*pair) for pair in zip(old, new, strict=True)]
    return new


def run_console(block, folder, allow_new_fields):
    environment = {
        **os.environ,
        "PATH": f"{Path(sys.executable).parent}{os.pathsep}{os.environ['PATH']}",
        **dict.fromkeys(("HOME", "XDG_STATE_HOME", "XDG_DATA_HOME"), str(folder)),
    }
    _, *parts = COMMAND.split(block)
    assert parts, f"no command in {block}"
    for command, expected in zip(parts[::2], parts[1::2], strict=True):
        done = subprocess.run(
            ["bash", "-c", command],
            stdin=subprocess.DEVNULL,
            stdout=subprocess.PIPE,
            stderr=subprocess.STDOUT,
            encoding="utf-8",
            env=environment,
            timeout=120,
        )
        output = done.stdout
        if allow_new_fields and expected.startswith("{"):
            output = json.dumps(only_fields_of(json.loads(expected), json.loads(output)))
        expected = re.sub(r'"ms": [\d.]+', '"ms": ...', expected)
        flags = doctest.ELLIPSIS | doctest.NORMALIZE_WHITESPACE
        matches = doctest.OutputChecker().check_output(expected, output, flags)
        assert matches, f"$ {command}\n{done.stdout}"
        assert expected or done.returncode == 0, command


def run_python(block, namespace, name):
    if ">>>" not in block:
        exec(compile(block, name, "exec"), namespace)
        return
    sample = doctest.DocTestParser().get_doctest(block, namespace, name, name, 0)
    runner = doctest.DocTestRunner(optionflags=doctest.ELLIPSIS | doctest.NORMALIZE_WHITESPACE)
    assert not runner.run(sample, clear_globs=False).failed
    namespace.update(sample.globs)


def run_page(page, allow_new_fields=False):
    namespace = {"__name__": "__main__"}
    for language, block in BLOCK.findall(page.read_text("utf-8")):
        if named := FILE_NAME.match(block):
            Path(named[1]).write_text(block, "utf-8")
        if language == "python":
            run_python(block, namespace, page.name)
        elif language == "console":
            run_console(block, Path.cwd(), allow_new_fields)
