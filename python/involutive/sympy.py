"""SymPy's `groebner`, computed by the engine.

>>> from sympy.abc import x, y
>>> groebner([x**2 - y, y**2 - 1], x, y, order="lex")
GroebnerBasis([x**2 - y, y**2 - 1], x, y, domain='ZZ', order='lex')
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

from . import _report
from ._errors import InputError
from ._sympy_bridge import Bridge, Unsupported, carried, modern

__all__ = ["groebner", "groebner_in_ring"]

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


def groebner(F: Any, *gens: Any, **args: Any) -> Any:
    """Takes the arguments of `sympy.groebner`, and returns an equal GroebnerBasis.

    It also takes our options that leave the result alone, such as `timeout` and `executor`. Where the
    engine has no such field or ordering, SymPy computes the basis, and those options have no effect.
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
    """As `sympy.polys.groebnertools.groebner`, for the elements of a PolyRing."""
    if (method or query("groebner")) in _METHODS and ring.domain.has_assoc_Field:
        try:
            return _by_engine(generators, ring, options)
        except Unsupported:
            pass
    basis = list(_sympys_groebner(generators, ring, method))
    _report.remember(_report.Report(method="SymPy"))
    return basis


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
