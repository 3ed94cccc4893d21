"""A script written against commit 566065c. It uses the whole Python package of that commit, apart from the
bridge to SymPy, and must run unchanged with every later version. Do not edit it."""

import math
import tempfile
import warnings
from concurrent.futures import ThreadPoolExecutor
from fractions import Fraction
from pathlib import Path
from xml.etree import ElementTree

import involutive
from involutive import Ring


def raises(kind, action):
    try:
        action()
    except kind:
        return True
    return False


def warns(kind, action):
    with warnings.catch_warnings(record=True) as heard:
        warnings.simplefilter("always")
        action()
    return any(issubclass(warning.category, kind) for warning in heard)


def are(found, ring, *expected):
    return list(found) == [ring(value) for value in expected]


def four_points():
    """The equations x^2 = y and y^2 = 1 have the four solutions of x^4 = 1."""
    ring = Ring(["x", "y"], 0, "grevlex")
    x, y = ring.gens
    return ring, x, y, ring.ideal([x**2 - y, "y^2 - 1"])


def rings():
    ring = Ring(variables="x y", characteristic=7, order="lex", algebra="commutative")
    assert (ring.variables, ring.characteristic, ring.algebra, ring.rank) == (("x", "y"), 7, "commutative", 0)
    assert ring.parameters == ring.unknowns == ()
    assert ring == Ring("x, y", 7, ring.order) == Ring("x y", 7).ordered_by(order="lex")
    assert ring != Ring("x y", 5, "lex") and len({ring, Ring("x y", 7, "lex")}) == 1
    assert ring.free_module(rank=3).rank == 3
    assert ring("(x+y)^7") == ring("x^7+y^7")

    gaussian = Ring("x", extensions=["i^2+1"])
    assert gaussian("x+i") * gaussian("x-i") == gaussian("x^2+1")
    plane = Ring("x y", parameters="q", rules=["y*x = q*x*y"])
    x, y = plane.gens
    assert plane.parameters == ("q",) and y**2 * x == plane("q^2*x*y^2")
    t, d = Ring("t d", algebra="weyl").gens
    assert d * t**2 == t**2 * d + 2 * t
    operators = Ring("t d", algebra="differential")
    assert operators("d") * operators("1/t") == operators("1/t*d - 1/t^2")
    shifts = Ring("n S", algebra="difference")
    assert shifts("S") * shifts("n") == shifts("(n+1)*S")
    dilations = Ring("S", parameters="x q", actions=["S*x = q*x*S"])
    assert dilations("S") * dilations("x^2") == dilations("q^2*x^2*S")
    tangent = Ring("x", parameters="T", unknowns="u", derivatives=["T_x = 1+T^2"])
    assert tangent.unknowns == ("u",)
    assert "u_xx - (1+2*T^2)*u" in tangent.module(["u_x - T*u"])


def polynomials():
    ring, x, y, _ = four_points()
    p = involutive.Polynomial(ring=ring, value="x^2*y - 1/2")
    assert p.ring == ring and p == x * x * y - Fraction(1, 2) == (2 * x**2 * y - 1) / 2
    assert ring(str(p)) == p and hash(ring(str(p))) == hash(p)
    assert p.terms() == [((2, 1), 1), ((0, 0), Fraction(-1, 2))]
    assert (p.degree(), ring(0).degree()) == (3, -1)
    assert (x + y) * (x - y) == -(y**2) + x**2 and 1 - x == -(x - 1) and 1 + x == x + 1
    assert p and not p - p
    assert "frac" in p.latex()
    assert ring.free_module(2)([x, y + 1]).entries() == [x, y + 1]
    a, b = Ring("a b", algebra="free").gens
    assert (a * b - b * a).terms() == [((0, 1), 1), ((1, 0), -1)]


def files():
    ring, _, _, ideal = four_points()
    text = "x,y\n0\nx^2-y, y^2-1"
    assert involutive.parse(text=text, algebra="commutative", order="grevlex", timeout=600) == ideal
    assert list(involutive.parse(ideal.to_text())) == list(ideal)
    assert list(involutive.parse(ideal.basis().to_text())) == list(ideal.basis())
    with tempfile.TemporaryDirectory() as folder:
        path = Path(folder) / "system.ms"
        path.write_text(text)
        assert involutive.read(path=path) == ideal
        words = involutive.read(str(path), algebra="free", order="grlex", timeout=600)
        assert words.ring.algebra == "free" and words.ring.variables == ring.variables


def ideals():
    ring, x, y, ideal = four_points()
    assert isinstance(ideal, involutive.Ideal) and isinstance(ideal, involutive.System)
    assert ideal == involutive.Ideal(ring=ring, generators=[x**4 - 1, y - x**2], relations=[])
    assert ideal == involutive.System(ring, [x**4 - 1, y - x**2]) != ring.ideal(generators=[x - 1, y - 1])
    assert ideal.ring == ring and len(ideal) == 2 and ideal[0] == x**2 - y and ideal[1:] == [y**2 - 1]
    assert x**4 - 1 in ideal and x**2 - 1 not in ideal
    assert not ideal.truncated and not ideal.assumed_nonzero and not ideal.relations

    X, Y = ring.ideal([x]), ring.ideal([y])
    assert ring.ideal([x, y]) == X + Y and X & Y == X * Y == X.intersect(others=[y]) == ring.ideal([x * y])
    assert ring.ideal([x**2, x * y, y**2]) == (X + Y) ** 2 and X * Y <= X and not X <= Y
    assert are(ring.ideal([x**3 * y]).colon(others=[x]), ring, "x^2*y")
    assert are(ring.ideal([x**3 * y]).saturate(others=[x]), ring, "y")

    lex = ideal.ordered_by(order="lex:y,x")
    assert not lex.is_groebner() and ideal.is_groebner()
    assert are(lex.groebner(), lex.ring, "x^4-1", "y-x^2")
    assert are(lex.groebner(walk_from="grevlex"), lex.ring, "x^4-1", "y-x^2")
    assert are(lex.basis(walk_from="grevlex", division="gerdt-janet:y,x"), lex.ring, "x^4-1", "y-x^2")
    eliminated = ideal.eliminate(variables=[y])
    assert are(eliminated, eliminated.ring, "x^4-1")
    assert sorted(ideal.suggested_variable_order()) == ["x", "y"]

    cone = ideal.homogenise(variable="h")
    assert are(cone, cone.ring, "x^2-y*h", "y^2-h^2")
    assert [str(p) for p in cone.dehomogenise(variable="h")] == [str(p) for p in ideal]
    affine = cone.basis().system().dehomogenised_basis(variable="h")
    assert affine.is_locally_involutive() and affine.quotient_dimension() == 4


def quotients():
    ring, x, y, ideal = four_points()
    for subject in (ideal, ideal.basis()):
        assert subject.normal_form(other=x**3) == x * y
        assert are(subject.normal_forms(others=[x**4, "y^3"]), ring, 1, y)
        assert are(subject.standard_monomials(), ring, 1, y, x, x * y)
        assert (subject.quotient_dimension(), subject.growth()) == (4, 0)
        assert [subject.hilbert_function(degree=d) for d in range(4)] == [1, 2, 1, 0]
        assert subject.hilbert_series().reduced_numerator == [1, 2, 1]
        cones = subject.standard_cones()
        assert len(cones) == 4 and set(cones) == {involutive.Cone(m, ()) for m in subject.standard_monomials()}
        assert subject.multiplication_matrices() == {
            "x": [[0, 0, 1, 0], [0, 0, 0, 1], [0, 1, 0, 0], [1, 0, 0, 0]],
            "y": [[0, 1, 0, 0], [1, 0, 0, 0], [0, 0, 0, 1], [0, 0, 1, 0]],
        }
    line = ring.ideal([x])
    [cone] = line.standard_cones()
    assert (cone.apex, cone.variables, line.quotient_dimension()) == (ring(1), ("y",), math.inf)


def bases():
    ring, x, y, ideal = four_points()
    basis = ideal.basis()
    assert isinstance(basis, involutive.Basis) and basis.ring == ring and basis.system() == ideal
    assert are(basis, ring, "y^2-1", "x^2-y", "x*y^2-x") and len(basis) == 3 and basis[1] == x**2 - y
    assert basis.multiplicative_variables(side="left") == [("y",), ("x", "y"), ("y",)]
    assert basis.forbidden_powers() == [(1, 0), (0, 0), (1, 0)]
    assert basis == ideal.basis(division=basis.division) != ideal.basis(division="janet")
    assert basis.is_locally_involutive() and not ideal.with_division().is_locally_involutive()
    assert x**4 - 1 in basis and x not in basis
    assert not basis.truncated and not basis.assumed_nonzero and not basis.report.caveats
    assert set(ring.ideal([y, x + y]).autoreduce()) == {x, y}

    reduction = basis.reduce(other=x**3 * y**2)
    assert isinstance(reduction, involutive.Reduction) and reduction == basis.reduce(x**3 * y**2)
    assert reduction.remainder == x * y
    assert sum((left * basis[i] * right for left, i, right in reduction.steps), x * y) == x**3 * y**2
    assert are(basis.system().combine(basis.syzygies()), ring, 0, 0)
    for picture in (basis.draw(), basis.draw(beside_ordinary=True)):
        assert isinstance(picture, involutive.Picture) and ElementTree.fromstring(picture).tag.endswith("svg")


def steps():
    ring, x, y, _ = four_points()
    ideal = ring.ideal([x**2 - y, x * y - 1])
    assert ideal.s_polynomials() == [y * ideal[0] - x * ideal[1]]
    trace = ideal.trace(strategy="buchberger")
    assert all(isinstance(step, involutive.Step) for step in trace) and trace == ideal.trace(strategy="buchberger")
    assert trace[0].pair == (0, 1) and trace[-1].kind == "basis"
    assert set(trace[-1].polynomials) == {y**2 - x, x * y - 1, x**2 - y}


def logs():
    ring, x, y, ideal = four_points()
    [certificate] = ideal.certificates(others=[x**4])
    assert isinstance(certificate, involutive.Certificate) and [certificate] == ideal.certificates([x**4])
    assert certificate.remainder == ring(1) and certificate.log.ring == ideal.log_ring()
    first, second = certificate.log.entries()
    assert first * ideal[0] + second * ideal[1] == x**4 - 1
    assert ideal.combine(logs=ideal.logs(members=[x**4 - 1])) == [x**4 - 1]
    # The two generators are coprime, so their only syzygy is Koszul's.
    assert ideal.syzygies() == ideal.log_ring().module([[y**2 - 1, y - x**2]])


def twisted_cubic():
    """The values are those of Eisenbud, The Geometry of Syzygies, for the rational normal curve of degree 3."""
    cubic = Ring("a b c d").ideal(["a*c-b^2", "b*d-c^2", "a*d-b*c"])
    series = cubic.hilbert_series()
    assert isinstance(series, involutive.HilbertSeries) and series == cubic.groebner().hilbert_series()
    assert (series.numerator, series.reduced_numerator, series.polynomial) == ([1, 0, -3, 2], [1, 2], [1, 3])
    assert (series.dimension, series.degree, series.regularity, series.denominator) == (2, 3, 0, None)
    assert series.text == str(series) != ""
    table = cubic.betti_table()
    assert isinstance(table, involutive.BettiTable) and table == cubic.groebner().betti_table()
    assert (table.totals, table.graded) == ([1, 3, 2], {(0, 0): 1, (1, 2): 3, (2, 3): 2})
    assert table.text == str(table) != ""
    generators, syzygies = cubic.resolution()
    assert generators == cubic and are(generators.combine(syzygies), cubic.ring, 0, 0)
    found = cubic.invariants(seed=1)
    assert isinstance(found, involutive.Invariants) and found == cubic.invariants(seed=1)
    assert (found.dimension, found.depth, found.projective_dimension, found.regularity) == (2, 2, 2, 1)
    assert found.cohen_macaulay and found.order is None and found.cartan_characters is None
    assert [form.degree() for form in found.coordinates] == [1] * 4 and found.basis.is_locally_involutive()


def modules():
    ring, x, y, _ = four_points()
    module = ring.module(generators=[[x, 0], [y, 0], [0, x], [0, y**2]], relations=[])
    free = module.ring
    assert isinstance(module, involutive.Module) and free == ring.free_module(2) and len(module) == 4
    assert module == involutive.Module(ring=free, generators=list(module)[::-1])
    assert [x * y, y**3] in module and [0, y] not in module and module.normal_form([x + 1, y]) == free([1, y])
    assert module.quotient_dimension() == 3 and [module.hilbert_function(d) for d in range(3)] == [2, 1, 0]
    # The quotient is the sum of two complete intersections, and each has a Koszul complex.
    assert module.betti_table().totals == [2, 4, 2]
    assert module.is_groebner() and set(module.groebner()) == set(module) and module.basis().is_locally_involutive()
    first, second = free.module([[x, 0]]), free.module([[y, 0]])
    assert first <= module and first + second == free.module([[x, 0], [y, 0]])


def free_algebras():
    ring = Ring("a b", algebra="free")
    a, b = ring.gens
    # These relations present the symmetric group on three points, where a generates a subgroup of index 3.
    relations = [a * a - 1, b * b - 1, a * b * a - b * a * b]
    assert ring.ideal(relations).quotient_dimension() == 6
    assert ring.ideal([a - 1], relations=relations).relations == relations
    assert ring.ideal([a - 1], relations=relations).groebner(side="right").quotient_dimension() == 3
    left = ring.ideal([a]).groebner(side="left")
    assert b * a in left and a * b not in left
    assert ring.ideal([a, b]).basis(division="left").multiplicative_variables("left") == [("a", "b")] * 2
    assert ring.ideal([a, b]).basis(division="left").multiplicative_variables("right") == [()] * 2
    # The words without a square of a are counted by the Fibonacci numbers.
    series = ring.ideal([a * a]).hilbert_series()
    assert (series.numerator, series.denominator, series.dimension) == ([1, 1], [1, -1, -1], math.inf)
    assert ring.ideal([a * b - b * a]).growth() == 2


def differential_equations():
    ring = Ring("x y", unknowns="u v")
    cauchy_riemann = ring.module(["u_x - v_y", "u_y + v_x"])
    assert "u_xx + u_yy" in cauchy_riemann and "u_x" not in cauchy_riemann
    found = cauchy_riemann.invariants()
    assert (found.order, found.cartan_characters) == (1, [2, 0])
    [[exponential]] = Ring("x", unknowns="u").module(["u_x - u"]).series_solutions(max_degree=3)
    assert exponential == exponential.ring("1 + x + x^2/2 + x^3/6")
    [[line]] = Ring("x", unknowns="u").module(["x*u_x - u"]).series_solutions(at={"x": 1}, max_degree=2)
    assert line == line.ring("x")


def caveats():
    a, b = Ring("a b", algebra="free").gens
    # The braid relation has no finite Groebner basis.
    braid = a.ring.ideal([a * b * a - b * a * b])
    assert warns(involutive.Caveat, lambda: braid.groebner(max_degree=5))
    cut = braid.groebner(max_degree=5)
    assert cut.truncated and cut.report.truncated and "truncated" in cut.report.caveats
    assert involutive.latest_report() == cut.report and isinstance(cut.report, involutive.Report)

    # The two lines coincide at a = 1, so some assumption must exclude that value.
    lines = Ring("x y", parameters="a").ideal(["x+y", "x+a*y"])
    basis = lines.groebner()
    assert are(basis, lines.ring, "y", "x") and basis.assumed_nonzero == basis.report.assumed_nonzero
    assert any(p in Ring("a").ideal(["a-1"]) for p in basis.assumed_nonzero)
    assert warns(involutive.AssumedNonzero, lines.quotient_dimension)
    assert issubclass(involutive.AssumedNonzero, involutive.Caveat) and issubclass(involutive.Caveat, UserWarning)
    assert issubclass(involutive.WorkerWarning, UserWarning)


def errors():
    ring, x, _, ideal = four_points()
    braid = Ring("a b", algebra="free").ideal(["a*b*a - b*a*b"])
    assert raises(involutive.ParseError, lambda: ring("x +* y"))
    assert raises(involutive.InputError, lambda: Ring("x", 6))
    assert raises(TypeError, lambda: ideal.groebner(no_such_option=1))
    assert raises(involutive.InfiniteError, ring.ideal([x]).standard_monomials)
    assert raises(involutive.SizeLimitError, lambda: braid.groebner(max_size=5))
    assert raises(involutive.TimeLimitError, lambda: braid.groebner(timeout=0.01))
    for kind, parents in {
        involutive.ParseError: [involutive.InputError, ValueError],
        involutive.InfiniteError: [],
        involutive.SizeLimitError: [involutive.LimitError],
        involutive.TimeLimitError: [involutive.LimitError, TimeoutError],
        involutive.MemoryLimitError: [involutive.LimitError, MemoryError],
    }.items():
        assert all(issubclass(kind, parent) for parent in [involutive.InvolutiveError, *parents])


def options():
    ring, x, y, _ = four_points()
    ideal = ring.ideal([x**2 - y, x * y - 1])
    expected = [y**2 - x, x * y - 1, x**2 - y]
    limits = involutive.Options(max_size=100, max_memory="1G", timeout=600, max_degree=10)
    assert (
        list(ideal.groebner(threads=1, kernel="portable", certify=True, seed=1, progress=False, **limits)) == expected
    )
    assert list(ideal.groebner(strategy="buchberger", selection="sugar", criteria="chain")) == expected
    assert list(ideal.basis(strategy="gerdt", completion_order="grlex")) == expected
    assert ideal.basis(strategy="textbook", sorting="none", division="pommaret").system() == ideal
    assert ring.ideal([y]).basis().normal_form(x**2 + y, head_only=True) == x**2 + y
    words = Ring("a b", algebra="free").ideal(["a^2-1", "b^2-1", "a*b-b*a"])
    assert words.basis(divisors="thick").quotient_dimension() == 4


def long_runs():
    # The basis has a number of 400 digits, which takes many primes.
    ring = Ring("x y")
    large = 7**240
    ideal = ring.ideal([f"x^2 - {large}*y", f"x*y - 1/{large}"])
    expected = [ring(f"y^2 - x/{large**2}"), ideal[1], ideal[0]]
    seen = []
    with tempfile.TemporaryDirectory() as folder, ThreadPoolExecutor(1) as executor:
        for _ in range(2):
            basis = ideal.groebner(checkpoint=Path(folder), executor=executor, progress=seen.append)
            assert list(basis) == expected
    assert basis.report.method and basis.report.statistics["rejected"] == 0
    assert seen and all(isinstance(progress, involutive.Progress) for progress in seen)
    assert all(min(p.degree, p.size, p.rows, p.columns, p.primes) >= 0 for p in seen)


def version():
    assert tuple(map(int, involutive.__version__.split(".")[:2])) >= (0, 1)


PARTS = [
    rings,
    polynomials,
    files,
    ideals,
    quotients,
    bases,
    steps,
    logs,
    twisted_cubic,
    modules,
    free_algebras,
    differential_equations,
    caveats,
    errors,
    options,
    long_runs,
    version,
]

if __name__ == "__main__":
    # A later version may have more to warn of.
    warnings.simplefilter("ignore", involutive.Caveat)
    for part in PARTS:
        part()
