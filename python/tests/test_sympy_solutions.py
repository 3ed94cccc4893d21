"""The twin of `solve_poly_system`, beside SymPy's, and by substitution where SymPy has no answer."""

import pytest
import sympy
from sympy import CRootOf, I, Poly, Rational, sqrt
from sympy.abc import a, x, y, z
from sympy.polys.polyerrors import ComputationFailed, UnsolvableFactorError

import involutive
from involutive.sympy import solve_poly_system


@pytest.mark.parametrize(
    ("system", "variables"),
    [
        ([x - 1], (x,)),
        ([x * y - 2 * y, 2 * y**2 - x**2], (x, y)),
        ([y**2 - 4 + x, 2 * y + 3 * x - 7], (y, x)),
        ([y + x**2 - 3, -y + x - 4], ()),
        ([x**2 - 2, y**2 - 3, z**2 + 5], (x, y, z)),
        ([x**2 + y + z - 1, x + y**2 + z - 1, x + y + z**2 - 1], (x, y, z)),
        ([x**3, (y - Rational(1, 2)) ** 2], (x, y)),
        ([x**3 - 2, y - 1], (x, y)),
        ([x**2 - a, y - a * x], (x, y)),
        ([x - I * y, y**2 - 4], (x, y)),
        ([x - sqrt(2) * y, y**2 - 1], (x, y)),
        ([Poly(x + y, x, y), Poly(x - y - 2, x, y)], ()),
        ([x, x - 1, y], (x, y)),
    ],
)
def test_it_agrees_with_sympy(system, variables):
    assert solve_poly_system(system, *variables, strict=True, timeout=600) == sympy.solve_poly_system(
        system, *variables
    )
    assert involutive.latest_report().method != "SymPy"


@pytest.mark.parametrize(
    ("system", "count"),
    [
        ([x**5 - x + y**3, y**2 - 1], 10),
        ([x**2 - y, y**5 - y - 1], 10),
        ([x**3 - x * y - 1, y**2 - 2], 6),
        ([x**2 + x * y + 1, y**4 + y + 1], 8),
        ([x**3 + x * y + 1, y**3 + y + 1], 9),
        ([x**5 - x - y, y**2 - 2], 10),
    ],
)
def test_it_finds_all_solutions_with_or_without_radicals(system, count):
    def numbers(solution):
        # Over Q the roots of an irreducible polynomial are interchangeable, so any numbering of them will do.
        roots = {root: root.poly.nroots(50)[root.index] for value in solution for root in value.atoms(CRootOf)}
        return [value.xreplace(roots).evalf(30) for value in solution]

    points = [numbers(solution) for solution in solve_poly_system(system, x, y)]
    assert len(points) == len(
        {tuple(round(complex(c).real, 6) + round(complex(c).imag, 6) * 1j for c in p) for p in points}
    )
    assert len(points) == count
    assert all(abs(complex(p.subs({x: u, y: v}))) < 1e-12 for p in system for u, v in points)


def test_roots_without_radicals_over_a_number_field():
    solutions = solve_poly_system([x**5 - x - sqrt(2)], x)
    assert len(set(solutions)) == 5
    assert all(abs(complex((x**5 - x - sqrt(2)).subs(x, root.eval_approx(15)))) < 1e-12 for [root] in solutions)


def test_errors_are_those_of_sympy():
    for solve in (solve_poly_system, sympy.solve_poly_system):
        with pytest.raises(UnsolvableFactorError):
            solve([x**5 - x + y**3, y**2 - 1], x, y, strict=True)
        with pytest.raises(NotImplementedError, match="zero-dimensional"):
            solve([x**3 - y**3], x, y)
        with pytest.raises(ComputationFailed):
            solve([0, 1])


def test_other_domains():
    assert solve_poly_system([x**2 - 2, y - x], x, y, modulus=7) == [(-3, -3), (3, 3)]
    with pytest.warns(involutive.Caveat, match="5 solutions are left out"):
        assert solve_poly_system([(x**5 - x - a) * (x - a)], x) == [(a,)]
    assert solve_poly_system([x - 0.5], x) == sympy.solve_poly_system([x - 0.5], x)
    assert involutive.latest_report().method == "SymPy"
