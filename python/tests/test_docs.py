"""The examples of the manual, and the programs that were written against examples/python."""

import doctest
import importlib.util
import inspect
import re
import unittest
from pathlib import Path

import pytest

import involutive
import involutive.sympy
from involutive._cached import cached_property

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
def test_docstrings_of_modules(module):
    run_examples(module.__doc__, module.__name__)


def run_examples(text, name):
    names = vars(involutive.sympy if "sympy" in name else involutive)
    examples = doctest.DocTestParser().get_doctest(text, dict(names), name, None, 0)
    results = doctest.DocTestRunner().run(examples)
    assert results.attempted > 0, f"{name} needs an example"
    assert results.failed == 0


def documented():
    """The docstring of each public function, method and property, and any other of a class that has an example."""
    functions = {name: own for name, own in vars(involutive.sympy).items() if inspect.isfunction(own)}
    for name, function in functions.items():
        if name[0] != "_" and function.__module__ == "involutive.sympy":
            yield f"sympy.{name}", function.__doc__
    for name in involutive.__all__:
        value = getattr(involutive, name)
        if inspect.isfunction(value) or (inspect.isclass(value) and ">>>" in (value.__doc__ or "")):
            yield name, value.__doc__
        for base in getattr(value, "__mro__", ()):
            for key, member in vars(base).items() if base.__module__.startswith("involutive") else ():
                if inspect.isfunction(member) or isinstance(member, (property, cached_property, classmethod)):
                    text = getattr(member, "__func__", member).__doc__ or ""
                    if ">>>" in text or (key[0] != "_" and not getattr(member, "__isabstractmethod__", False)):
                        yield f"{base.__name__}.{key}", text


DOCSTRINGS = dict(documented())


@pytest.mark.parametrize("name", DOCSTRINGS)
def test_every_public_method_has_an_example(name, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    run_examples(DOCSTRINGS[name] or "", name)


def test_the_docstrings_are_found():
    expected = {"Polynomial.subs", "BaseRing.variables", "Operations.colon", "RealDecimal.of", "read", "sympy.groebner"}
    assert expected <= set(DOCSTRINGS)


def test_the_tests_of_the_example_pass_with_the_package():
    specification = importlib.util.spec_from_file_location("example", CHECKOUT / "examples/python/test_involutive.py")
    module = importlib.util.module_from_spec(specification)
    specification.loader.exec_module(module)
    assert module.groebner_basis is involutive.groebner_basis
    result = unittest.TextTestRunner().run(unittest.defaultTestLoader.loadTestsFromModule(module))
    assert result.testsRun == 4 and result.wasSuccessful()
