"""Arithmetic and calculus on polynomials. Expected values are SymPy's, the reader's, or follow from the definitions."""

import math
import operator
import pickle
import random
import signal
import threading
from fractions import Fraction
from pathlib import Path
from typing import Any

import pytest
import sympy

import involutive
from involutive import InputError, Polynomial, Ring, _running

STATUS = Path("/proc/self/status")
Pair = tuple[Polynomial, Any]

# The rings differ in how the engine stores monomials and multiplies coefficients.
SHAPES = [(1, 0), (3, 0), (3, 7), (3, 2**61 - 1), (2, 2**89 - 1), (40, 0), (101, 5)]
ALGEBRAS = [
    Ring("x y", parameters="a", extensions="i^2+1"),
    Ring("x y", 5, algebra="free"),
    Ring("x y", algebra="free", parameters="a"),
    Ring("x y", algebra="weyl"),
    Ring("x y", parameters="a", rules=["y*x = a*x*y + x"]),
    Ring("a x", algebra="differential"),
    Ring("a x", algebra="difference"),
]


class Twins:
    """One of our rings and the same ring in SymPy, with random members of both."""

    def __init__(self, variables: int, characteristic: int) -> None:
        names = [f"x{i}" for i in range(variables)]
        self.ring = Ring(names, characteristic)
        self.theirs = sympy.ring(names, sympy.GF(characteristic) if characteristic else sympy.QQ, "grevlex")[0]
        self.random = random.Random(variables + characteristic)

    def pair(self, terms: int, degree: int = 4, bits: int = 5) -> Pair:
        used = self.ring.variables[-3:]
        padding = (0,) * (len(self.ring.variables) - len(used))
        chosen = {}
        for _ in range(terms):
            below = 1 if self.ring.characteristic else self.random.randint(1, 2**bits)
            monomial = padding + tuple(self.random.randint(0, degree) for _ in used)
            chosen[monomial] = Fraction(self.random.randint(-(2**bits), 2**bits), below)
        field = self.theirs.domain
        return self.ring(chosen), self.theirs({m: field(c.numerator) / c.denominator for m, c in chosen.items()})

    def number(self, c: Any) -> Fraction:
        modulus = self.ring.characteristic
        return Fraction(int(c) % modulus) if modulus else Fraction(int(c.numerator), int(c.denominator))

    def agree(self, ours: Polynomial, theirs: Any) -> bool:
        return ours.terms() == [(m, self.number(c)) for m, c in theirs.terms() if c]


@pytest.mark.parametrize(("variables", "characteristic"), SHAPES)
def test_arithmetic_agrees_with_sympy(variables: int, characteristic: int) -> None:
    twins = Twins(variables, characteristic)
    for first, second, bits in [(0, 3, 5), (1, 1, 5), (2, 5, 70), (4, 3, 5), (20, 2, 5), (12, 14, 3), (25, 9, 130)]:
        (p, f), (q, g) = twins.pair(first, bits=bits), twins.pair(second, bits=bits)
        assert twins.agree(p + q, f + g) and twins.agree(p - q, f - g) and twins.agree(3 - p, 3 - f)
        assert twins.agree(p * q, f * g) and (not q or p * q / q == p)
        assert not 0 < first < 5 or twins.agree(p**5, f**5)


@pytest.mark.parametrize(("variables", "characteristic"), SHAPES)
def test_calculus_agrees_with_sympy(variables: int, characteristic: int) -> None:
    twins = Twins(variables, characteristic)
    x, theirs = twins.ring.gens[-1], twins.theirs.gens[-1]
    for terms in (1, 4, 9):
        (p, f), (q, g) = twins.pair(terms, 7), twins.pair(2, 2)
        if not f:
            continue
        assert twins.agree(p.diff(x), f.diff(theirs)) and twins.agree(p.subs({x: q}), f.compose(theirs, g))
        assert p.degree(x) == f.degree(theirs) and p.degree() == max(map(sum, f))
        assert twins.agree(p.leading_term(), f.leading_term()) and p.leading_coefficient() == twins.number(f.LC)
        assert [p.coefficient(m) for m in p.monomials()] == p.coefficients() == [*map(twins.number, f.coeffs())]
        point = [twins.random.randint(1, 9) for _ in range(variables)]
        value = sum(c * math.prod(map(pow, point, m)) for m, c in f.items())
        assert p(*point) == twins.number(value) and isinstance(p(*point), (int, Fraction))


@pytest.mark.parametrize("characteristic", [0, 32003])
def test_dense_products_obey_the_identity_of_vandermonde(characteristic: int) -> None:
    x, y = Ring("x y", characteristic).gens
    assert (1 + x) ** 300 * (1 + x) ** 400 == x.ring({(k, 0): math.comb(700, k) for k in range(701)})
    square = ((1 + x) * (1 - y / 2)) ** 24
    assert square * square == (1 + x) ** 48 * (1 - y / 2) ** 48


def test_a_long_sum_leaves_its_partial_sums_as_they_were() -> None:
    twins = Twins(3, 0)
    sums = [twins.pair(0)]
    for step in range(300):
        (p, f), (q, g) = sums[-1], twins.pair(twins.random.choice([1, 1, 1, 3, 20]), 6, 1)
        sums.append((p + q, f + g) if step % 3 else (p - q, f - g))
    assert all(twins.agree(p, f) for p, f in sums[::-23])
    assert not sums[-1][0] - sums[-1][0] and sums[-1][0] + sums[50][0] - sums[-1][0] == sums[50][0]


@pytest.mark.parametrize("ring", ALGEBRAS, ids=repr)
def test_every_algebra_computes_as_its_reader_does(ring: Ring) -> None:
    draws = random.Random(1)
    factors = [*ring.variables, *ring.parameters, "2", *(f"1/({name}+1)" for name in ring.parameters)]

    def text() -> str:
        return "+".join("*".join(draws.choices(factors, k=2)) for _ in range(3))

    for _ in range(3):
        a, b = text(), text()
        p, q = ring(a), ring(b)
        assert p + q == ring(f"{a}+{b}") and p - q == ring(f"{a}-({b})") and -p == ring(f"-({a})")
        assert p * q == ring(f"({a})*({b})") and p**3 == ring(f"({a})^3") and p * q / q == p
        vector = ring.free_module(2)([p, 1])
        assert (q * vector).entries() == [q * p, q] and (vector * q).entries() == [p * q, q]
        assert vector * q / q == vector == vector.ring({m: vector.coefficient(m) for m in vector.monomials()})
        assert ring(dict(p.terms())) == p == pickle.loads(pickle.dumps(p)) == ring(sympy.sympify(p))
        assert sum(map(operator.mul, p.coefficients(), p.monomials())) == p


def test_substitution_keeps_the_order_of_factors() -> None:
    a, b = Ring("a b", algebra="free").gens
    assert (a * b**2 + a).subs({a: b, b: a + 1}) == b * (a + 1) ** 2 + b and (a * b * a).degree(a) == 2
    x, d = Ring("x d", algebra="weyl").gens
    assert (x * d).subs({x: d, d: -x}) == -x * d - 1
    vector = Ring("x y").free_module(2)(["x*y", "y^2"])
    assert vector(2, 3) == vector.ring([6, 9]) and vector.diff("y") == vector.ring(["x", "2*y"])


def test_equations_have_total_derivatives_and_coefficients() -> None:
    ring = Ring("x y", unknowns="u v")
    equation = ring("x*u_y - v/y")
    assert equation.diff("x") == ring("x*u_xy + u_y - v_x/y") and equation.leading_term() == ring("x*u_y")
    assert equation / equation.leading_coefficient() == equation / "x" == ring("u_y - v/(x*y)")
    assert equation * "y" == "y" * equation == ring("x*y*u_y - v") and 2 * equation == equation * 2 != equation
    x, y = sympy.symbols("x y")
    expected = x * sympy.Function("u")(x, y).diff(y) - sympy.Function("v")(x, y) / y
    assert sympy.sympify(equation) == expected and ring(expected) == equation


def test_coefficients_with_parameters_are_objects() -> None:
    ring = Ring("x", parameters="a b")
    p = ring("(a+1)/b*x + a - 2")
    assert p.terms() == [((1,), "(a+1)/b"), ((0,), "(a-2)")]
    assert p.coefficients() == [ring("(a+1)/b"), ring("a-2")] and p(1) == ring("(a+1)/b + a - 2")
    assert p.subs({"a": "b-1"}) == ring("x+b-3") and p.diff("b") == ring("-(a+1)/b^2*x")
    assert ring.ideal([p]).groebner().assumed_nonzero == ring.ideal([str(p)]).groebner().assumed_nonzero != ()


def test_expressions_convert_both_ways() -> None:
    ring = Ring(["x", "I", "y[1]"], parameters="a")
    x, i, y, a = map(sympy.Symbol, ["x", "I", "y[1]", "a"])
    p = ring("(x - I/2)^2*y[1] + x/(a^2-1) - 3")
    expected = (x - i / 2) ** 2 * y + x / (a**2 - 1) - 3
    assert ring(expected) == p and sympy.expand(sympy.sympify(p) - expected) == 0
    assert ring(sympy.Poly(x**2 + 1, x)) == ring(sympy.ring("x", sympy.QQ)[1] ** 2 + 1) == ring("x^2+1")
    assert ring((x**2 - 1) / (x - 1)) == ring("x+1") and x**2 - 1 in ring.ideal([x - 1])
    assert p.subs({x: i / 2}) == ring("I/2/(a^2-1) - 3") and p.degree(x) == 2
    assert sympy.sympify(ring.module([[x, 1]])[0]) == sympy.Matrix([x, 1])
    assert ring.free_module(2)(sympy.Matrix([x, 1])) == ring.module([[x, 1]])[0]
    assert sympy.Rational(1, 2) * p == p / 2 and isinstance(sympy.Integer(2) + p, Polynomial)


def test_equal_rings_mix() -> None:
    for ring in [Ring("x y", order="lex(1)/weights(2)"), ALGEBRAS[4]]:
        x, y = ring.gens
        again = pickle.loads(pickle.dumps(y))
        assert again * x == y * x and hash(again + x) == hash(y + x) and list(ring.ideal([again])) == [y]


@pytest.mark.parametrize(
    ("action", "error", "cause"),
    [
        (lambda x: (x**2 + 1) / (x + 1), InputError, "does not divide"),
        (lambda x: x**-1, InputError, "does not divide"),
        (lambda x: x / (x - x), ZeroDivisionError, "zero"),
        (lambda x: x / 7, InputError, "zero"),
        (lambda x: x**2**40, InputError, "limit"),
        (lambda x: x**2**30 * x**2**30, InputError, "degree 2147483648"),
        (lambda x: x.diff("t"), InputError, "no variable or parameter"),
        (lambda x: x.diff(0), TypeError, "variable"),
        (lambda x: x.diff(x, -1), InputError, "natural number"),
        (lambda x: x.degree("a"), InputError, "no variable"),
        (lambda x: x.coefficient(2 * x), InputError, "one term"),
        (lambda x: (x - x).leading_monomial(), InputError, "zero"),
        (lambda x: x(1), TypeError, "2 variables"),
        (lambda x: x(0.5, 1), TypeError, "0.5"),
        (lambda x: x.subs([("x", 1)]), TypeError, "dictionary"),
        (lambda x: x.subs({x: 1, "x": 2}), InputError, "two values"),
        (lambda x: x.subs({"a": x}), InputError, "no constant"),
        (lambda x: (x / "a").subs({"a": 0}), InputError, "denominator vanishes"),
        (lambda x: x.subs({x: Ring("t")("t")}), InputError, "belongs to"),
        (lambda x: x.ring({(1,): 1}), InputError, "each of 2 variables"),
        (lambda x: x.ring({(1, -1): 1}), InputError, "integers from 0"),
        (lambda x: x.ring(sympy.sin(sympy.Symbol("x"))), InputError, "no polynomial"),
        (lambda x: x.ring(sympy.Symbol("x") * 0.5), TypeError, "float"),
        (lambda x: ALGEBRAS[3](sympy.Symbol("y")), InputError, "commutative=False"),
        (lambda x: ALGEBRAS[1]("x*y") / "x", InputError, "does not divide"),
        (lambda x: ALGEBRAS[1]("x").diff("x"), InputError, "free algebras"),
        (lambda x: ALGEBRAS[4]("x").subs({"a": 1}), InputError, "rules"),
        (lambda x: ALGEBRAS[5]("x").subs({"x": 1}), InputError, "act on"),
    ],
)
def test_errors_name_their_cause(action: Any, error: type[Exception], cause: str) -> None:
    with pytest.raises(error, match=cause):
        action(Ring("x y", 7, parameters="a")("x"))


def test_the_limit_of_the_reader_does_not_apply() -> None:
    ring = Ring("x", 32003)
    with pytest.raises(InputError, match="too many terms"):
        ring("(1+x)^20000")
    assert (ring("1+x") ** 20000).coefficient("x^2") == math.comb(20000, 2) % 32003


def test_a_call_that_ends_briefly_starts_no_thread(monkeypatch: pytest.MonkeyPatch) -> None:
    x, y = Ring("x y").gens
    ideal = x.ring.ideal([x**2 - y]).groebner()
    starts: list[threading.Thread] = []
    start = _running._start
    monkeypatch.setattr(_running, "_start", lambda thread: starts.append(thread) or start(thread))
    for _ in range(50):
        assert ideal.normal_form((x + y) * (x - y)) == y - y**2
    # On a busy machine an occasional call reaches the brief limit.
    assert len(starts) < 25 and involutive.latest_report().caveats == {} != involutive.latest_report().statistics


def test_ctrl_c_ends_a_long_power() -> None:
    # This power grows so slowly that no memory limit can end it first.
    p = Ring("x dx", 32003, algebra="weyl")("x+dx")
    main = threading.get_ident()
    timer = threading.Timer(0.2, signal.pthread_kill, (main, signal.SIGINT))
    # A job in the background inherits an ignored Ctrl-C, and Python then installs no handler.
    earlier = signal.signal(signal.SIGINT, signal.default_int_handler)
    try:
        with pytest.raises(KeyboardInterrupt):
            timer.start()
            p**100_000
    finally:
        signal.signal(signal.SIGINT, earlier)
    timer.join()
    assert "involutive" not in [thread.name for thread in threading.enumerate()]


def test_a_hopeless_power_meets_the_memory_limit() -> None:
    with pytest.raises(involutive.MemoryLimitError):
        Ring("x")(3**10000) ** (2**31 - 1)


@pytest.mark.skipif(not STATUS.exists(), reason="only Linux tells the size of the process in this way")
def test_values_are_released() -> None:
    def kilobytes() -> int:
        return int(STATUS.read_text().partition("VmRSS:")[2].split()[0])

    # Each sum has a megabyte, so a leak would take 200 of them.
    p = Ring("x")(2) ** 8_000_000
    x = p.ring("x")
    before = kilobytes()
    assert all(p + x for _ in range(200))
    assert kilobytes() < before + 50_000


def test_a_notebook_shortens_a_long_polynomial() -> None:
    p = Ring("x")({(k,): 1 for k in range(100)})
    formula = p._repr_latex_()
    assert formula is not None and formula.startswith(r"$\displaystyle x^{99} + x^{98}")
    assert r"x^{76} + \underbrace{\cdots}_{\text{70 terms}} + x^{5}" in formula and formula.endswith("x + 1$")
    assert repr(p).count("+") == p.latex().count("+") == 99
    assert (p.ring(10) ** 100)._repr_latex_() == rf"$\displaystyle 1{'0' * 19}\ldots {'0' * 20}$"


def test_a_notebook_shows_series_and_betti_tables_as_mathematics() -> None:
    cubic = Ring("a b c d").ideal(["a*c-b^2", "b*d-c^2", "a*d-b*c"])
    assert cubic.hilbert_series()._repr_latex_() == r"$\displaystyle H(t) = \frac{1 + 2 t}{\left(1 - t\right)^{2}}$"
    words = Ring("a b", algebra="free").ideal(["a^2"])
    assert words.hilbert_series()._repr_latex_() == r"$\displaystyle H(t) = \frac{1 + t}{1 - t - t^{2}}$"
    assert cubic.betti_table()._repr_latex_() == (
        r"$\displaystyle \begin{array}{r|rrr}  & 0 & 1 & 2 \\ \hline 0 & 1 & \cdot & \cdot \\ 1 & \cdot & 3 & 2 \\ "
        r"\hline \text{total} & 1 & 3 & 2 \\ \end{array}$"
    )
