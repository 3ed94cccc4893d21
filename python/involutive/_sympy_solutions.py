"""The solutions of a system, as SymPy's exact expressions.

The engine parametrises the solutions by the roots of one polynomial, which SymPy factors. Each irreducible factor
belongs to a maximal ideal. The basis of such an ideal under lex has one polynomial for each variable, which is monic in
it. So substituting roots from the last variable upwards gives each solution once, and nothing else.
"""

from __future__ import annotations

from collections.abc import Sequence
from typing import Any

from sympy import CRootOf, Dummy, Poly, count_ops, default_sort_key, roots, sqrt
from sympy.polys.orderings import lex
from sympy.polys.polyerrors import DomainError, UnsolvableFactorError
from sympy.polys.rings import PolyRing

from . import _report
from ._errors import Caveat, InputError
from ._options import without
from ._solutions import Parametrisation
from ._sympy_bridge import Bridge, Unsupported

# Radicals with more operations than this are neither multiplied out nor simplified, as they would only grow.
_MOST_OPERATIONS = 16

Solution = dict[Any, Any]


def exact_solutions(generators: Sequence[Any], ring: Any, is_strict: bool, options: Any) -> list[Any] | None:
    """The solutions of some elements of a PolyRing over a field, or None if there is none over its closure."""
    try:
        bridge = Bridge(ring, "grevlex")
        ideal = bridge.ring.ideal([bridge.text(p) for p in generators])
    except InputError as error:
        raise Unsupported from error
    if ring.domain.is_FiniteField:
        solutions = ideal.solve(**options)
        points: list[Any] = list(solutions)
        residues = [tuple(ring.domain.to_sympy(ring.domain(c)) for c in point) for point in points]
        return sorted(residues, key=_rank) if solutions.count else None
    if bridge.ring.characteristic > 0:
        raise Unsupported
    line = Bridge(PolyRing([Dummy("t")], ring.domain, lex))
    answer = ideal._apply("parametrise", {"variable": line.ring.variables[0]}, options, keeps_report=True)
    report = bridge.report(_report.latest_report())
    found = Parametrisation._read(answer)
    if not found.factors:
        _report.remember(report)
        return None
    denominator, *numerators = map(line.element, [found.denominator, *found.numerators])
    # A checkpoint belongs to one input.
    solver = _Solver(ring, is_strict, without(options, "checkpoint"))
    exact = []
    for factor, _ in (power for own in found.factors for power in line.element(own).factor_list()[1]):
        exact += solver.of_factor(factor, denominator % factor, [p % factor for p in numerators])
    _report.remember(report)
    return sorted((tuple(solution[x] for x in ring.symbols) for solution in exact), key=_rank)


def _rank(point: tuple[Any, ...]) -> Any:
    """SymPy's order. It would slowly evaluate each CRootOf, so points with one come last, as they were found."""
    return (1,) if any(value.has(CRootOf) for value in point) else (0, default_sort_key(point))


class _Solver:
    """Writes out the solutions that belong to the irreducible factors of a minimal polynomial."""

    def __init__(self, ring: Any, is_strict: bool, options: Any) -> None:
        self._ring = ring
        self._is_strict = is_strict
        self._options = options

    def of_factor(self, factor: Any, denominator: Any, numerators: Sequence[Any]) -> list[Solution]:
        """The points `numerators / denominator` at the roots of the `factor`, whose degree exceeds theirs."""
        variables, domain = self._ring.symbols, self._ring.domain
        if factor.degree() == 1:
            return [{x: domain.to_sympy(p.LC / denominator.LC) for x, p in zip(variables, numerators)}]
        [t] = factor.ring.symbols

        def basis(symbols: Sequence[Any]) -> list[Any]:
            ring = PolyRing(symbols, domain, lex)
            below = denominator.set_ring(ring)
            fractions = [below * ring(x) - p.set_ring(ring) for x, p in zip(variables, numerators)]
            bridge = Bridge(ring)
            ideal = bridge.ring.ideal([bridge.text(p) for p in [factor.set_ring(ring), *fractions]])
            return [bridge.element(p) for p in ideal.groebner(**self._options)]

        solutions = self._substituted(basis([t, *variables])[:-1])
        if solutions is None:
            # With t as the last variable, all others are polynomials in it, and need no further roots.
            solutions = self._substituted(basis([*variables, t]))
        if solutions is None:
            _report.warn(Caveat(f"{factor.degree()} solutions are left out, as SymPy has no expression for them"))
        return solutions or []

    def _substituted(self, triangle: Sequence[Any]) -> list[Solution] | None:
        """The solutions of an ascending triangular basis, or None if SymPy cannot write some root."""
        solutions: list[Solution] = [{}]
        for p in triangle:
            [(variable, degree)] = [(x, e) for x, e in zip(p.ring.symbols, p.LM) if e]
            expression = p.as_expr()
            extended = []
            for solution in solutions:
                if degree == 1:
                    values = [_evaluated(variable - expression, solution)]
                else:
                    values = self._roots(p, variable, solution)
                if len(values) < degree:
                    return None
                extended += [{**solution, variable: value} for value in values]
            solutions = extended
        return solutions

    def _roots(self, p: Any, variable: Any, solution: Solution) -> list[Any]:
        """The roots of `p` in its first `variable`, where the later ones have a `solution`. Some may be missing."""
        expression = _evaluated(p.as_expr(), solution)
        # SymPy's formulas simplify the coefficients and ask for their signs, which is slow unless they are plain.
        is_plain = _is_plain(p.as_expr(), solution)
        if not is_plain and sum(p.LM) == 2:
            _, b, c = Poly(p.as_expr(), variable).all_coeffs()
            centre, square = (_evaluated(part.expand(), solution) for part in (-b / 2, b**2 / 4 - c))
            return [centre - sqrt(square), centre + sqrt(square)]
        if not is_plain and not self._is_strict:
            return []
        radicals = list(roots(expression, variable))
        if len(radicals) == sum(p.LM):
            return radicals
        if self._is_strict:
            raise UnsolvableFactorError("strict mode: some solutions have no expression in radicals")
        if any(sum(monomial) != monomial[p.ring.symbols.index(variable)] for monomial in p):
            return []
        try:
            return list(Poly(expression, variable, domain=p.ring.domain).all_roots())
        except (NotImplementedError, DomainError):
            return []


def _is_plain(expression: Any, solution: Solution) -> bool:
    """Whether the values that the `solution` has for the variables of the `expression` are short radicals."""
    values = [value for x, value in solution.items() if expression.has(x)]
    return not any(value.has(CRootOf) for value in values) and sum(map(count_ops, values)) <= _MOST_OPERATIONS


def _evaluated(expression: Any, solution: Solution) -> Any:
    value = expression.xreplace(solution)
    return value.expand() if _is_plain(expression, solution) else value
