"""The public names and the wheel."""

import json
import os
import re
import shutil
import subprocess
import sys
import zipfile
from pathlib import Path

import multipar

ROOT = Path(__file__).parents[1]
PUBLIC = """
    Amount App Arg Branch Case Caseframe CommandError Confirm Costs Custom Date Dialogue Domain
    DomainError Duration FreeText Head Limits Money MultiparError Name Number OneOf Parse Parser
    Pattern Period Reading Repair Repeat Result Ruling Split StateError Value Values When load
    search strategy within
"""


def test_the_public_names_are_pinned_and_documented():
    assert multipar.__all__ == PUBLIC.split()
    manual = (ROOT / "docs" / "api.md").read_text("utf-8")
    for name in multipar.__all__:
        assert getattr(multipar, name).__doc__, name
        assert re.search(rf"`{name}\b", manual), name


def test_the_library_imports_no_terminal_library_and_no_extra():
    program = """if True:
        import sys, multipar
        names = [getattr(multipar, name) for name in multipar.__all__]
        assert multipar.Parser(multipar.load("mail")).parse("read the mesage").status == "ok"
        assert multipar.strategies.imperative and not hasattr(multipar, "nothing")
        print(*sys.modules)
    """
    loaded = set(subprocess.check_output([sys.executable, "-c", program], text=True).split())
    heavy = "click rich prompt_toolkit numpy onnxruntime jinja2 starlette distributed wordfreq"
    assert "multipar.app" in loaded and not loaded & set(heavy.split())


def test_the_wheel_holds_one_package_and_runs_elsewhere(tmp_path):
    source, site = tmp_path / "source", tmp_path / "site"
    shutil.copytree(
        ROOT, source, ignore=shutil.ignore_patterns(".*", "build", "*.egg-info", "__pycache__")
    )
    for project in (source, source / "examples" / "plugin"):
        build = [
            sys.executable,
            "-m",
            "build",
            "--wheel",
            "--no-isolation",
            "-o",
            tmp_path,
            project,
        ]
        subprocess.run(build, check=True, capture_output=True)
    [wheel] = tmp_path.glob("multipar-*.whl")
    names = set(zipfile.ZipFile(wheel).namelist())
    assert {name.split("/")[0] for name in names if "dist-info" not in name} == {"multipar"}
    for folder, prefix in (("multipar", ""), ("strategies", "multipar/"), ("domains", "multipar/")):
        files = (path for path in (source / folder).rglob("*") if path.is_file())
        assert {f"{prefix}{path.relative_to(source).as_posix()}" for path in files} <= names
    assert "multipar/py.typed" in names

    for built in tmp_path.glob("*.whl"):
        zipfile.ZipFile(built).extractall(site)

    def run(*arguments):
        environment = {**os.environ, "PYTHONPATH": str(site)}
        return subprocess.check_output(
            [sys.executable, *arguments], cwd=tmp_path, env=environment, text=True
        )

    assert run("-c", "import multipar.strategies as s; print(s.__file__)").startswith(str(site))
    for domain, text in (("mail", "read the mesage"), ("coin", "flip a cion")):
        assert json.loads(run("-m", "multipar", "parse", domain, text, "--json"))["level"] == 1
