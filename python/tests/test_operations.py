"""Each operation of the engine, on textbook examples."""

import math
import re
from fractions import Fraction
from pathlib import Path

import pytest

import involutive
from involutive import Ring


def texts(polynomials):
    return [str(p) for p in polynomials]


@pytest.fixture
def cubic():
    """The twisted cubic: a Cohen-Macaulay curve of degree 3 and genus 0."""
    return Ring("w x y z").ideal(["w*y-x^2", "x*z-y^2", "w*z-x*y"])


def test_every_operation_of_the_c_library_is_called():
    header = (Path(__file__).parents[2] / "include" / "involutive.h").read_text()
    operations = re.findall(r"inv_status inv_(?:record_)?(\w+)\([^)]*const inv_options \*options,", header)
    source = "".join(path.read_text() for path in Path(involutive.__file__).parent.glob("*.py"))
    assert len(operations) > 40
    # A function is called by its own name, or its operation is applied by inv_apply.
    verbs = {"resolution": "resolve", "betti_table": "resolve", "series_solutions": "series"}
    verbs |= {"dehomogenised_basis": "dehomogenise"}

    def is_applied(name):
        verb = verbs.get(name, name.removesuffix("_with").replace("_", "-"))
        return f'_apply("{verb}"' in source

    assert [name for name in operations if f'"{name}"' not in source and not is_applied(name)] == []
    names = re.search(r"// Sets an option by.*?\n//\n(.*?)\n//\n", header, re.DOTALL)[1]
    flags = {line.split()[1].replace("-", "_") for line in names.splitlines()}
    assert set(involutive.Options.__annotations__) == flags | {"executor", "progress"}


def test_bases():
    ideal = Ring("x y").ideal(["x^2-y", "y^2-1"])
    assert texts(ideal.groebner()) == ["y^2-1", "x^2-y"] and ideal.is_groebner()
    lex = ideal.ordered_by("lex:y,x")
    assert texts(lex.groebner()) == texts(lex.groebner(walk_from="grevlex")) == ["x^4-1", "y-x^2"]
    basis = ideal.basis()
    assert texts(basis) == texts(ideal.basis(walk_from="lex")) == ["y^2-1", "x^2-y", "x*y^2-x"]
    assert basis.multiplicative_variables() == [("y",), ("x", "y"), ("y",)] and basis.division == "GerdtJanet"
    assert basis.is_locally_involutive() and not ideal.with_division().is_locally_involutive()
    assert ideal.basis(division="janet-like").forbidden_powers() == [(2, 0), (0, 0)]
    assert texts(ideal.trace()[-1].polynomials) == texts(basis) and basis.system() == ideal
    assert {step.pair for step in ideal.trace(criteria="none")} == {None, (0, 1)}
    assert texts(ideal.s_polynomials()) in (["-y^3+x^2"], ["y^3-x^2"])
    assert texts(ideal.ring.ideal(["x", "x^2"]).autoreduce(division="pommaret")) == ["x"]
    assert sorted(ideal.suggested_variable_order()) == ["x", "y"]
    assert basis.draw().startswith("<svg") and basis._repr_svg_() == basis.draw() != basis.draw(beside_ordinary=True)


def test_the_quotient():
    ideal = Ring("x y").ideal(["x^2-y/2", "y^2-1"])
    for source in ideal, ideal.groebner(), ideal.basis():
        assert source.quotient_dimension() == 4 and source.growth() == 0
        assert texts(source.standard_monomials()) == ["1", "y", "x", "x*y"]
        assert [source.hilbert_function(d) for d in range(4)] == [1, 2, 1, 0]
        assert source.normal_form("x^4") == Fraction(1, 4) and "x^4-1/4" in source and "x" not in source
        half = Fraction(1, 2)
        assert source.multiplication_matrices()["x"] == [[0, 0, 1, 0], [0, 0, 0, 1], [0, half, 0, 0], [half, 0, 0, 0]]
    basis = ideal.basis()
    reduction = basis.reduce("x^5*y+x")
    total = reduction.remainder + sum(left * basis[i] * right for left, i, right in reduction.steps)
    assert total == ideal.ring("x^5*y+x")

    cross = Ring("x y").ideal(["x*y"])
    assert cross.quotient_dimension() == math.inf
    assert sorted(len(cone.variables) for cone in cross.standard_cones()) == [1, 1]
    with pytest.warns(involutive.Caveat):
        assert texts(cross.standard_monomials(max_degree=2)) == ["1", "y", "x", "y^2", "x^2"]


def test_the_twisted_cubic(cubic):
    series = cubic.hilbert_series()
    assert (series.dimension, series.degree, series.polynomial, series.reduced_numerator) == (2, 3, [1, 3], [1, 2])
    table = cubic.betti_table()
    assert table.totals == [1, 3, 2] and table.graded == {(0, 0): 1, (1, 2): 3, (2, 3): 2}
    invariants = cubic.invariants()
    assert (invariants.depth, invariants.projective_dimension, invariants.cohen_macaulay) == (2, 2, True)
    first, second = cubic.resolution()
    assert len(second) == 2 and not any(first.combine(second))
    assert not any(cubic.combine(cubic.syzygies()))
    assert not any(cubic.basis().system().combine(cubic.basis().syzygies()))
    assert cubic.combine(cubic.logs(cubic.basis())) == list(cubic.basis())
    [certificate] = cubic.certificates(["w^2*z^2-x^2*y^2+w"])
    assert certificate.remainder + cubic.combine([certificate.log])[0] == cubic.ring("w^2*z^2-x^2*y^2+w")


def test_new_ideals(cubic):
    ring = Ring("t x y")
    t, x, y = ring.gens
    assert list(ring.ideal([x - t**2, y - t**3]).eliminate([t])) == [x**3 - y**2]
    assert ring.ideal([x**2 * y, x**3 * t]).saturate([x]) == ring.ideal([t, y])
    assert ring.ideal([x**2 * y]).colon([x]) == ring.ideal([x * y])
    assert ring.ideal([x]) & ring.ideal([y]) == ring.ideal([x]) * ring.ideal([y])
    maximal = ring.ideal([x]) + ring.ideal([y])
    assert list(maximal**2) == [x**2, x * y, y**2] and maximal**2 <= maximal and not maximal <= maximal**2
    affine = cubic.dehomogenise("w")
    assert affine.ring.variables == ("x", "y", "z") and affine[0] == affine.ring("y-x^2")
    assert texts(affine.homogenise("h"))[0] == "-x^2+y*h"
    assert cubic.basis().system().dehomogenised_basis("w").system() == affine


def test_free_algebras():
    ring = Ring("a b", algebra="free")
    assert ring.ideal(["a^2-1", "b^2-1", "(a*b)^3-1"]).quotient_dimension() == 6
    # Fibonacci's numbers count the words without a^2.
    series = ring.ideal(["a^2"]).hilbert_series()
    assert (series.numerator, series.denominator, series.dimension) == ([1, 1], [1, -1, -1], math.inf)
    assert ring.ideal(["a-1"], relations=["a^2-1", "b^2-1", "(a*b)^3-1"]).quotient_dimension(side="left") == 3


def test_differential_equations():
    heat = Ring("x t", unknowns="u").module(["u_t = u_xx"])
    with pytest.warns(involutive.Caveat):
        solutions = [u for [u] in heat.series_solutions({"x": 0}, max_degree=2)]
    assert "1/2*x^2+t" in texts(solutions)
    gradient = Ring("x y", unknowns="u").module(["u_x", "u_y"])
    assert texts(gradient.syzygies()) in (["f2_x-f1_y"], ["-f2_x+f1_y"])
    assert gradient.invariants().cartan_characters == [0, 0] and gradient.quotient_dimension() == 1


def test_caveats_are_warnings_at_the_callers_line():
    ideal = Ring("x y", parameters="a").ideal(["x+y", "x+a*y"])
    assert ideal.groebner().assumed_nonzero == ("a-1",)
    with pytest.warns(involutive.AssumedNonzero, match="a-1") as record:
        assert ideal.quotient_dimension() == 1
    assert record[0].filename == __file__
    with pytest.warns(involutive.Caveat, match="no effect"):
        ideal.groebner(divisors="thick")


def test_generated_methods():
    ring = Ring("x y", order="lex")
    curve = ring.ideal(["x^2-y", "y^2-1"])
    assert curve.includes(["x^4-1"]) is True and curve.includes(ring.ideal(["x^2-1"])) is False
    assert texts(curve.sum(["x-y"])) == ["x^2-y", "y^2-1", "x-y"] and isinstance(curve.sum([]), involutive.Ideal)
    assert texts(ring.ideal(["2*x+y^2", "3*y-1"]).leading_terms()) == ["2*x", "3*y"]
    # Of x and y, only y has a nonmultiplicative variable under Janet's division.
    assert len(ring.ideal(["x", "y"]).syzygies(basis=True)) == 1
    assert curve.eliminate([]) == curve and "Gröbner basis" in curve.eliminate.__doc__
    free = Ring("a b", algebra="free")
    assert free.ideal(["a"]).includes(free.ideal(["a"], side="left"))
    assert not free.ideal(["a"], side="left").includes(free.ideal(["a"], side="right"))


def test_verbose_writes_each_step_to_standard_error(capfd):
    ideal = Ring("x y", 7).ideal(["x^2-y", "x*y-1"])
    quiet = ideal.groebner()
    assert capfd.readouterr() == ("", "")
    assert texts(ideal.groebner(verbose=True)) == texts(quiet)
    out, err = capfd.readouterr()
    # The S-polynomial y*(x^2-y) - x*(x*y-1) has its leading terms in degree 3.
    assert out == "" and re.search(r"F4: degree 3, 1 new element, matrix \d+ x \d+, \d+\.\d+ s\n", err)
