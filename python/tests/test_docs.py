"""The examples of the manual, and the programs that were written against examples/python."""

import doctest
import importlib.util
import re
import unittest
from pathlib import Path

import pytest

import involutive
import involutive.sympy

CHECKOUT = Path(__file__).parents[2]
PAGES = [CHECKOUT / "README.md", *sorted((CHECKOUT / "docs").rglob("*.md"))]
PAGES_WITH_SESSIONS = [str(page.relative_to(CHECKOUT)) for page in PAGES if "```pycon" in page.read_text("utf-8")]


@pytest.mark.parametrize("page", PAGES_WITH_SESSIONS)
def test_pages(page, tmp_path, monkeypatch):
    (tmp_path / "benches").symlink_to(CHECKOUT / "benches")
    monkeypatch.chdir(tmp_path)
    blocks = re.findall(r"```pycon\n(.*?)```", (CHECKOUT / page).read_text("utf-8"), re.DOTALL)
    examples = doctest.DocTestParser().get_doctest("\n".join(blocks), {}, page, page, 0)
    results = doctest.DocTestRunner(optionflags=doctest.ELLIPSIS).run(examples)
    assert results.attempted > 0 and results.failed == 0


def test_the_sessions_are_found():
    assert {"README.md", "docs/guide/first-steps.md", "docs/reference/python.md"} <= set(PAGES_WITH_SESSIONS)


@pytest.mark.parametrize("module", [involutive, involutive.sympy])
def test_docstrings(module):
    results = doctest.testmod(module)
    assert results.attempted > 0 and results.failed == 0


@pytest.mark.parametrize("owner", [involutive.System.solve, involutive.System.parametrise])
def test_docstrings_of_methods(owner):
    examples = doctest.DocTestParser().get_doctest(owner.__doc__, dict(vars(involutive)), owner.__name__, None, 0)
    results = doctest.DocTestRunner().run(examples)
    assert results.attempted > 0 and results.failed == 0


def test_the_tests_of_the_example_pass_with_the_package():
    specification = importlib.util.spec_from_file_location("example", CHECKOUT / "examples/python/test_involutive.py")
    module = importlib.util.module_from_spec(specification)
    specification.loader.exec_module(module)
    assert module.groebner_basis is involutive.groebner_basis
    result = unittest.TextTestRunner().run(unittest.defaultTestLoader.loadTestsFromModule(module))
    assert result.testsRun == 4 and result.wasSuccessful()
