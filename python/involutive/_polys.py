"""Bases of SymPy's Polys, with the two functions of examples/python/involutive.py."""

from __future__ import annotations

from collections.abc import Sequence
from typing import Any

from ._list import PolynomialList
from ._system import Ideal, Ring


def groebner_basis(system: Sequence[Any], order: str = "grevlex", **options: Any) -> list[Any]:
    """The reduced Gröbner basis of Polys over Q or a prime field, ascending.

    >>> from sympy import Poly
    >>> from sympy.abc import x, y
    >>> [p.as_expr() for p in groebner_basis([Poly(x + y), Poly(x - y)])]
    [y, x]
    """
    return _polys(_ideal(system, order).groebner(**options), system[0])


def involutive_basis(system: Sequence[Any], order: str = "grevlex", **options: Any) -> list[tuple[Any, list[Any]]]:
    """The minimal involutive basis of such Polys, each with its multiplicative variables.

    >>> from sympy import Poly
    >>> from sympy.abc import x, y
    >>> [(p.as_expr(), own) for p, own in involutive_basis([Poly(x + y), Poly(x - y)])]
    [(y, [y]), (x, [x, y])]
    """
    basis = _ideal(system, order).basis(**options)
    symbols = dict(zip(basis.ring.variables, system[0].gens))
    variables = [[symbols[name] for name in names] for names in basis.multiplicative_variables()]
    return list(zip(_polys(basis, system[0]), variables))


def _ideal(system: Sequence[Any], order: str) -> Ideal:
    from sympy import Poly

    if not all(isinstance(p, Poly) for p in system):
        raise TypeError("give each polynomial as a Poly, which knows its variables")
    rings = {(p.gens, p.domain.characteristic()) for p in system}
    if len(rings) != 1 or not all(p.domain.is_Exact for p in system):
        raise ValueError("give one or more exact polynomials of the same ring")
    variables, characteristic = rings.pop()
    # An ordering may name the variables, so they keep their names.
    ring = Ring([str(x) for x in variables], characteristic, order)

    def text(p: Any) -> str:
        powers = (((f"{x}^{e}" for x, e in zip(ring.variables, m)), c) for m, c in p.terms())
        return "+".join("*".join([f"({ring._text(c)})", *factors]) for factors, c in powers)

    return ring.ideal([text(p) for p in system])


def _polys(basis: PolynomialList, model: Any) -> list[Any]:
    from sympy import GF, QQ, Poly

    domain = GF(basis.ring.characteristic) if basis.ring.characteristic else QQ
    return [Poly.from_dict(dict(p.terms()), *model.gens, domain=domain) for p in basis]
