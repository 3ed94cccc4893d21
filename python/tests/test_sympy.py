"""involutive.sympy beside SymPy, and under SymPy's own tests."""

import importlib
import random

import pytest
import sympy
from sympy import CC, EX, GF, QQ, QQ_I, RR, ZZ, ZZ_I, I, Rational, Symbol, sqrt
from sympy.abc import a, b, x, y, z
from sympy.polys.orderings import ProductOrder, grevlex, ilex, lex

import involutive
import involutive.sympy

BLOCKS = ProductOrder((lex, lambda m: m[2:]), (grevlex, lambda m: m[:2]))
# Each domain with some of its elements.
DOMAINS = [
    (None, [2, -3, 10**30]),
    (None, [Rational(1, 3), -2]),
    (None, [a, a + b, 2]),
    (None, [1 / (2 * a - 2), b / 3, -1]),
    (QQ, [2, 6]),
    (GF(2), [1]),
    (GF(32003, symmetric=False), [5, -7]),
    (GF(2**89 - 1), [5, -7]),
    (ZZ_I, [1 + I, 2]),
    (QQ_I, [I / 2, 3 - I]),
    (QQ.algebraic_field(sqrt(2), sqrt(3)), [sqrt(2), sqrt(3) + 1, Rational(1, 2)]),
    (QQ[a], [a / 2, 3]),
    (QQ.frac_field(a, b), [a / (2 * b), 1 - b]),
    (ZZ.frac_field(a), [-1 / a, 2]),
    (QQ_I.frac_field(a), [I * a, 2]),
    (ZZ_I[a], [I * a, 2]),
]


def systems(constants):
    """They are small, as SymPy is slow with parameters."""
    draw = random.Random(1).choice
    for _ in range(3):
        yield [
            x * y + draw(constants) * z,
            draw(constants) * x - y + draw(constants),
            draw(constants) * z - draw([x, 1]),
        ]


@pytest.mark.parametrize(("domain", "constants"), DOMAINS, ids=str)
@pytest.mark.parametrize("order", ["lex", "grlex", "grevlex", BLOCKS], ids=str)
def test_the_basis_is_sympys(domain, constants, order, monkeypatch):
    monkeypatch.delattr(involutive.sympy, "_sympys_groebner")
    options = {"order": order} if domain is None else {"order": order, "domain": domain}
    for system in systems(constants):
        found = involutive.sympy.groebner(system, x, y, z, **options)
        expected = sympy.groebner(system, x, y, z, **options)
        assert found == expected and found.exprs == expected.exprs and found.domain == expected.domain


@pytest.mark.parametrize(
    ("system", "gens", "options"),
    [
        ([], (x,), {}),
        ([0], (x,), {}),
        ([3], (x, y), {}),
        ([x * y - 1, y**2 - x], (), {}),
        ([x * y - 1, y**2 - x], ([y, x],), {"polys": True, "method": "f5b"}),
        ([sympy.Poly(x**2 - y, x, y), sympy.Poly(2 * y**2 - 1, x, y)], (), {"field": True}),
        ([sympy.sin(x) ** 2 - Symbol("a b"), sympy.sin(x) * Symbol("a b") - 1], (), {}),
        ([x**2 - sqrt(2) * y, y**2 - 1], (x, y), {"extension": True}),
        ([sympy.Eq(x**2, y), y**2 - 3], (x, y), {"modulus": 5}),
        ([7**9000 * x - y, y**2 - 3], (x, y), {}),
        # SymPy does these itself.
        ([x**2 - 0.5 * y, y**2 - 1], (x, y), {"domain": RR}),
        ([x - I * y, y - 2], (x, y), {"domain": CC}),
        ([x**2 - sqrt(2) * y, y**2 - 1], (x, y), {"domain": EX}),
        ([x - y, y], (x, y), {"order": ilex}),
    ],
    ids=lambda _: "",
)
def test_the_arguments_are_sympys(system, gens, options):
    found = involutive.sympy.groebner(system, *gens, **options)
    expected = sympy.groebner(system, *gens, **options)
    assert type(found) is sympy.GroebnerBasis and found == expected and list(found) == list(expected)


@pytest.mark.parametrize(("constants", "c"), [(GF(7), 3), (QQ.algebraic_field(sqrt(2)), sqrt(2))], ids=str)
def test_where_sympys_own_method_does_not_end(constants, c):
    """By Cramer's rule."""
    domain = constants.frac_field(a)
    first, second = involutive.sympy.groebner([c * a * x + y - 1, x - y], x, y, domain=domain).polys
    for p, variable in (first, x), (second, y):
        assert (p.mul_ground(c * a + 1) - sympy.Poly((c * a + 1) * variable - 1, x, y, domain=domain)).is_zero


def test_our_options_reach_the_engine():
    with pytest.raises(involutive.SizeLimitError):
        involutive.sympy.groebner([x**2 - y, y**2 - 1], x, y, max_size=1)


OWN_TESTS = {
    "test_polytools": "groebner fglm is_zero_dimensional GroebnerBasis",
    "test_groebnertools": """groebner_buchberger groebner_f5b benchmark_minpoly_buchberger benchmark_coloring
        benchmark_katsura3_buchberger benchmark_kastura_4_buchberger benchmark_czichowski_buchberger
        benchmark_cyclic_4_buchberger is_groebner is_reduced representing_matrices""",
}


@pytest.mark.parametrize(("module", "name"), [(m, name) for m, names in OWN_TESTS.items() for name in names.split()])
def test_sympys_own(module, name, monkeypatch):
    tests = importlib.import_module(f"sympy.polys.tests.{module}")
    ours = involutive.sympy.groebner if module == "test_polytools" else involutive.sympy.groebner_in_ring
    monkeypatch.setattr(tests, "groebner", ours)
    getattr(tests, f"test_{name}")()


def test_the_older_field_of_fractions():
    domain = QQ.old_frac_field(a)
    system = [a * x**2 - y, 2 * x * y - 1]
    assert involutive.sympy.groebner(system, x, y, domain=domain) == sympy.groebner(system, x, y, domain=domain)


def test_the_report_is_that_of_the_latest_call_in_the_names_of_the_user():
    involutive.sympy.groebner([x + y, x + a * y], x, y)
    assert involutive.latest_report().assumed_nonzero == ("a-1",)
    involutive.sympy.groebner([x + y, x + sqrt(2) * b * y], x, y)
    assert involutive.latest_report().assumed_nonzero == ()
