"""Rings and polynomials. Expected values are by hand, from the definitions."""

import copy
import inspect
import pickle
from fractions import Fraction

import pytest

import involutive
from involutive import InputError, ParseError, Ring


def test_arithmetic():
    ring = Ring("x, y")
    x, y = ring.gens
    assert str((x + y) ** 2 - 2 * x * y) == "x^2+y^2"
    assert (x - 1) * (x + 1) == ring("x^2 - 1") != x
    assert str(1 - x / 2 + Fraction(2, 3) * y) == "-1/2*x+2/3*y+1"
    assert x * "y+1" == x * y + x and sum([x, y]) == x + y and +x == x == -x * -1
    assert x - x == 0 and not x - x and x**0 == 1 and ring(2) ** -2 == Fraction(1, 4)
    assert len({ring(3), 3, ring("6/2"), x, ring("x")}) == 2
    assert (3 * x**2 * y - y / 4).terms() == [((2, 1), 3), ((0, 1), Fraction(-1, 4))]
    assert [(x**2 * y + 1).degree(), ring(0).degree()] == [3, -1]


def test_numbers_of_any_length():
    [x] = Ring("x").gens
    number = Fraction(-(7**20000), 10**9000 + 3)
    assert (x * number).terms() == [((1,), number)]


def test_each_algebra_has_its_product():
    a, b = Ring("a b", algebra="free").gens
    assert str(a * b - b * a) == "a*b-b*a" and (b * a**2).terms() == [((1, 0, 0), 1)]
    x, d = Ring("x d", algebra="weyl").gens
    assert d * x - x * d == 1
    [shift] = Ring("n S", algebra="difference").gens
    assert shift * "n" == "n+1" * shift
    x, y = Ring("x y", parameters="q", rules=["y*x = q*x*y"]).gens
    assert y * x == "q" * x * y and (y * x).terms() == [((1, 1), "q")]
    ring = Ring("x", 7, extensions="i^2+1")
    assert ring("i") ** 2 == 6 and 1 / ring("i") == -ring("i")


def test_vectors_and_equations():
    ring = Ring(["x", "y[1,2]"])
    x, y = ring.gens
    v, w = ring.module([[x, 1], [0, y]])
    assert (x * v - w / 2 + [1, 0]).entries() == [x**2 + 1, x - y / 2]
    assert sum([v, -v]) == 0 and v.ring == ring.free_module(2) and v.degree() == 1
    u, v = Ring("x y", unknowns="u v").gens
    assert str("x" * u - v + "u_x") == "u_x+x*u-v"


@pytest.mark.parametrize(
    ("action", "error", "cause"),
    [
        (lambda r: Ring("x x"), InputError, "twice"),
        (lambda r: Ring("x", 6), InputError, "neither 0 nor a prime"),
        (lambda r: Ring("x", 0.5), TypeError, "characteristic"),
        (lambda r: Ring([]), InputError, "variable"),
        (lambda r: Ring(["x,y"]), InputError, "no name"),
        (lambda r: Ring("x", order="best"), InputError, "unknown ordering"),
        (lambda r: Ring("x", algebra="lie"), InputError, "unknown algebra"),
        (lambda r: r("x+z"), ParseError, "column 3"),
        (lambda r: r("x, y"), InputError, "one polynomial"),
        (lambda r: r("x\0+y"), InputError, "zero byte"),
        (lambda r: r(0.5), TypeError, "0.5"),
        (lambda r: r("x") * 0.5, TypeError, "unsupported operand"),
        (lambda r: r("x") / r("y"), InputError, "constant"),
        (lambda r: r(r("x^2+3").terms()), ParseError, "not a list of lists"),
        (lambda r: r([1, 0]), ParseError, r"^[^:]*, in '\[1,0\]'$"),
        (lambda r: r.module([["x", "y"]]).saturate([[1, 0]]), InputError, "not by vectors"),
        (lambda r: r("x") / 0, ZeroDivisionError, "zero"),
        (lambda r: r("x") + Ring("x")("x"), InputError, "belongs to"),
        (lambda r: r.ideal("x"), TypeError, "list"),
        (lambda r: r.module([]), InputError, "free_module"),
        (lambda r: r.ideal(["x"]).groebner(degree=3), TypeError, "degree"),
        (lambda r: r.ideal(["x"]).groebner(threads=-1), InputError, "natural number"),
        (lambda r: r.ideal(["x"]).groebner(executor=4), TypeError, "Executor"),
        (lambda r: r.ideal(["x*y"]).basis(division="pommaret"), involutive.InfiniteError, "infinite"),
        (lambda r: involutive.read("no such file"), FileNotFoundError, "no such file"),
        (lambda ring: Ring([]), InputError, "needs a variable"),
    ],
)
def test_errors_name_their_cause(action, error, cause):
    with pytest.raises(error, match=cause):
        action(Ring("x y"))


def test_one_text_may_name_several_variables():
    ring = Ring("x(1) x(2) p_(1,2)")
    assert ring.variables == ("x(1)", "x(2)", "p_(1,2)")
    assert list(ring.ideal(["x(1)-x(2)", "x(2)^2-p_(1,2)", "x(1)^2-2"]).eliminate("x(1) x(2)")) == [ring("p_(1,2)-2")]
    assert ring("x(1)*p_(1,2)").latex().replace(" ", "") == "x_{1}p_{1,2}"


def test_a_series_that_is_not_that_of_the_ideal_draws_a_warning():
    cubic = Ring("z y x", order="lex").ideal(["y-x^2", "z-x^3"])
    with pytest.warns(involutive.Caveat, match="not by degree"):
        cubic.hilbert_series()
    assert cubic.ordered_by("grevlex").hilbert_series().degree == 3


def test_every_method_has_a_docstring():
    for kind in (involutive.Ideal, involutive.Module):
        assert [name for name in dir(kind) if name[0] != "_" and not inspect.getdoc(getattr(kind, name))] == []


def test_an_ambiguous_text_draws_a_warning():
    with pytest.warns(involutive.Caveat, match="2e"):
        assert Ring("e")("2e-2") == Ring("e")("2*e-2")


def test_objects_pickle_with_all_that_they_know():
    ring = Ring("x y z", order="lex(1)/weights(2,3)", parameters="a")
    ideal = ring.ideal(["x+y", "x+a*y", "z^9"])
    free = Ring("a b", algebra="free").ideal(["a-1"], relations=["a^2-1", "b^2-1", "(a*b)^3-1"])
    with pytest.warns(involutive.Caveat, match="degree"):
        truncated = ideal.groebner(max_degree=2)
    thick = Ring("a b", algebra="free").ideal(["a*b", "b^2"]).with_division(division="left-overlap", divisors="thick")
    homogeneous = ideal.homogenise("h")
    for thing in [ring, ideal[1], ideal, ideal.basis(division="janet:z,x"), homogeneous, ideal.syzygies(), thick]:
        for again in [pickle.loads(pickle.dumps(thing)), copy.deepcopy(thing)]:
            assert again == thing and repr(again) == repr(thing) and type(again) is type(thing)
    assert b"involutive._" not in pickle.dumps(ideal.basis())
    assert pickle.loads(pickle.dumps(thick)).multiplicative_variables("right") == thick.multiplicative_variables(
        "right"
    )

    # The cosets of a subgroup of order 2 in S3.
    assert pickle.loads(pickle.dumps(free.groebner(side="right"))).quotient_dimension() == 3
    again = pickle.loads(pickle.dumps(truncated))
    assert again.truncated and again.assumed_nonzero == ("a-1",)
    with pytest.warns(involutive.Caveat):
        again.normal_form("z^9")
    assert involutive.latest_report().truncated and involutive.latest_report().assumed_nonzero == ("a-1",)


def test_latex():
    ring = Ring(["x1", "alpha", "y[1,2]", "dx"], parameters="a b")
    p = ring("3/4*x1^12*alpha + (a+1)/(a*b)*y[1,2] + (a-1)*dx - 2")
    expected = r"\frac{3}{4} x_{1}^{12} \alpha + \frac{a + 1}{a b} y_{1,2} + \left(a - 1\right) \mathit{dx} - 2"
    assert p.latex() == expected
    assert (
        ring.module([["x1", 0]])._repr_latex_() == r"$\displaystyle \left\langle \left[x_{1},\; 0\right]\right\rangle$"
    )
    assert Ring("x y", unknowns="u")("u_xy").latex() == "u_{xy}"
