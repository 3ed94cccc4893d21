"""SymPy's `groebner` and `solve_poly_system`, computed by the engine.

>>> from sympy.abc import x, y
>>> groebner([x**2 - y, y**2 - 1], x, y, order="lex")
GroebnerBasis([x**2 - y, y**2 - 1], x, y, domain='ZZ', order='lex')
>>> solve_poly_system([x * y - 2 * y, 2 * y**2 - x**2], x, y)
[(0, 0), (2, -sqrt(2)), (2, sqrt(2))]
"""

from __future__ import annotations

from collections.abc import Sequence
from typing import Any

try:
    from sympy.polys import groebnertools, polyoptions
except ImportError as error:
    raise ImportError("involutive.sympy needs SymPy: pip install sympy") from error
from sympy.polys.polyconfig import query
from sympy.polys.polyerrors import ComputationFailed, PolificationFailed
from sympy.polys.polytools import GroebnerBasis, Poly, parallel_poly_from_expr
from sympy.polys.rings import PolyRing
from sympy.solvers import polysys

from . import _report
from ._errors import InfiniteError, InputError
from ._sympy_bridge import Bridge, Unsupported, carried, modern
from ._sympy_solutions import exact_solutions

__all__ = ["groebner", "groebner_in_ring", "solve_poly_system"]

_METHODS = ("buchberger", "f5b")
# A truncated basis would be no GroebnerBasis.
_OPTIONS = (
    "threads",
    "kernel",
    "max_size",
    "max_memory",
    "timeout",
    "certify",
    "seed",
    "checkpoint",
    "verbose",
    "executor",
    "progress",
)
_sympys_groebner = groebnertools.groebner
_sympys_solve = polysys.solve_poly_system


def groebner(F: Any, *gens: Any, **args: Any) -> Any:
    """Takes the arguments of `sympy.groebner`, and returns an equal GroebnerBasis.

    It also takes our options that leave the result alone, such as `timeout` and `executor`. Where the
    engine has no such field or ordering, SymPy computes the basis, and those options have no effect.

    >>> from sympy.abc import x, y
    >>> groebner([x + y, x - y], x, y, timeout=60).exprs
    [x, y]
    """
    options: Any = {name: args.pop(name) for name in _OPTIONS if name in args}
    polyoptions.allowed_flags(args, ["polys", "method"])
    try:
        polys, choices = parallel_poly_from_expr(F, *gens, **args)
    except PolificationFailed as error:
        raise ComputationFailed("groebner", len(F), error) from None
    ring = PolyRing(choices.gens, choices.domain, choices.order)
    generators = [ring.from_dict(p.as_dict(native=True)) for p in polys if p]
    basis = groebner_in_ring(generators, ring, choices.method, **options)
    # The public constructor would compute the basis again.
    return GroebnerBasis._new([Poly.from_dict(p, *choices.gens, domain=choices.domain) for p in basis], choices)


def groebner_in_ring(generators: Sequence[Any], ring: Any, method: str | None = None, **options: Any) -> list[Any]:
    """As `sympy.polys.groebnertools.groebner`, for the elements of a PolyRing.

    >>> from sympy import QQ, ring
    >>> R, x, y = ring("x y", QQ)
    >>> groebner_in_ring([x + y, x - y], R)
    [x, y]
    """
    if (method or query("groebner")) in _METHODS and ring.domain.has_assoc_Field:
        try:
            return _by_engine(generators, ring, options)
        except Unsupported:
            pass
    basis = list(_sympys_groebner(generators, ring, method))
    _report.remember(_report.Report(method="SymPy"))
    return basis


def solve_poly_system(seq: Any, *gens: Any, strict: bool = False, **args: Any) -> list[tuple[Any, ...]] | None:
    """Takes the arguments of `sympy.solve_poly_system`, and returns the solutions as exact expressions.

    As in SymPy, the result is None if there is no solution, and infinitely many are a NotImplementedError. SymPy leaves
    out the solutions that it cannot write in radicals. Here they have a CRootOf, unless `strict` makes them an
    UnsolvableFactorError. With a `modulus`, the solutions are those in the prime field. The options are as for
    `groebner`.

    >>> from sympy.abc import x, y
    >>> solve_poly_system([x**5 - x - 1, y - 2], x, y)[0]
    (CRootOf(x**5 - x - 1, 0), 2)
    """
    options: Any = {name: args.pop(name) for name in _OPTIONS if name in args}
    seq = list(seq)
    try:
        polys, choices = parallel_poly_from_expr(seq, *gens, **args)
        if choices.domain.is_EX and not args:
            # The coefficients may be algebraic numbers, whose field SymPy finds only on demand.
            polys, choices = parallel_poly_from_expr([p.as_expr() for p in polys], *choices.gens, extension=True)
    except PolificationFailed as error:
        raise ComputationFailed("solve_poly_system", len(seq), error) from None
    try:
        if not choices.domain.has_assoc_Field:
            raise Unsupported
        ring = PolyRing(choices.gens, modern(choices.domain).get_field())
        generators = [ring.from_dict({m: ring.domain.from_sympy(c) for m, c in p.terms()}) for p in polys]
        return exact_solutions(generators, ring, strict, options)
    except InfiniteError as error:
        raise NotImplementedError("only zero-dimensional systems supported (finite number of solutions)") from error
    except Unsupported:
        theirs: list[tuple[Any, ...]] | None = _sympys_solve(seq, *gens, strict=strict, **args)
        _report.remember(_report.Report(method="SymPy"))
        return theirs


def _by_engine(generators: Sequence[Any], ring: Any, options: Any) -> list[Any]:
    domain = modern(ring.domain)
    if domain is not ring.domain:
        twin = ring.clone(domain=domain)
        return [carried(p, ring) for p in _by_engine([carried(p, twin) for p in generators], twin, options)]
    over_field = ring if ring.domain.is_Field else ring.clone(domain=ring.domain.get_field())
    try:
        bridge = Bridge(over_field)
        ideal = bridge.ring.ideal([bridge.text(p.set_ring(over_field)) for p in generators])
    except InputError as error:
        # The input is past a limit of ours, such as that on the number of parameters.
        raise Unsupported from error
    ours = ideal.groebner(**options)
    basis = [bridge.element(p) for p in reversed(ours)]
    _report.remember(bridge.report(ours.report))
    return basis if over_field is ring else [p.clear_denoms()[1].set_ring(ring) for p in basis]
