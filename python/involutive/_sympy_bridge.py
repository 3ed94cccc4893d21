"""Between the elements of SymPy's polynomial rings and ours. SymPy's names may be any texts, so we use our own."""

from __future__ import annotations

import math
import re
from collections.abc import Iterable, Sequence
from dataclasses import replace
from typing import Any

from sympy import QQ, I, isprime
from sympy.polys.domains import old_fractionfield, old_polynomialring
from sympy.polys.orderings import ProductOrder, grevlex, grlex, lex
from sympy.polys.rings import PolyRing

from . import _report, _text
from ._polynomial import Polynomial
from ._report import Report
from ._system import Ring

_ROOT = "w"


class Unsupported(Exception):
    """The engine has no such field or ordering."""


def modern(domain: Any) -> Any:
    """The domain itself, or the twin of an `old_frac_field` or `old_poly_ring`, whose elements have another form."""
    if isinstance(domain, old_fractionfield.FractionField):
        return domain.dom.frac_field(*domain.gens)
    if isinstance(domain, old_polynomialring.GlobalPolynomialRing):
        return domain.dom.poly_ring(*domain.gens)
    if isinstance(domain, old_polynomialring.PolynomialRingBase):
        # Under a local ordering it is a ring of fractions, which has no twin.
        raise Unsupported
    return domain


def carried(p: Any, ring: Any) -> Any:
    """The element of a ring over the twin domain. SymPy converts between twins only through expressions."""
    return ring.from_dict({m: ring.domain.from_sympy(p.ring.domain.to_sympy(c)) for m, c in p.items()})


def _as_factor(expression: Any) -> str:
    """Its text, in brackets unless it is a name or a simple call such as sqrt(2)."""
    text = str(expression)
    return text if re.fullmatch(r"\w+(\([^()]*\))?", text) else f"({text})"


def order_name(order: Any, names: Sequence[str]) -> str:
    if order in (lex, grlex, grevlex):
        return f"{order}:{','.join(names)}"
    if type(order) is not ProductOrder:
        raise Unsupported
    try:
        blocks = [(own, list(select(tuple(names)))) for own, select in order.args]
    except Exception as error:
        # The function may compute with exponents, and not only select them.
        raise Unsupported from error
    if sorted(map(str, (name for _, block in blocks for name in block))) != sorted(names):
        raise Unsupported
    return "/".join(order_name(own, block) for own, block in blocks if block)


def _sum(terms: Iterable[tuple[Sequence[int], str]], names: Sequence[str]) -> str:
    """The text of a polynomial whose terms are given as exponents and coefficients."""
    texts = ["*".join([f"({c})", *(f"{x}^{e}" for x, e in zip(names, exponents) if e)]) for exponents, c in terms]
    return "+".join(texts) or "0"


def _fraction(number: Any) -> str:
    return f"{_text.decimal(int(number.numerator))}/{_text.decimal(int(number.denominator))}"


def _terms(text: str, positions: dict[str, int]) -> Iterable[tuple[tuple[int, ...], str]]:
    for summand in _text.summands(text):
        coefficient, powers = _text.parted(summand, positions)
        exponents = [0] * len(positions)
        for variable, exponent in powers:
            exponents[variable] = exponent
        yield tuple(exponents), coefficient


class _Constants:
    """Q, a prime field, or a number field."""

    def __init__(self, domain: Any) -> None:
        self.domain = domain
        self.characteristic = 0
        self.extensions: list[str] = []
        # What the user knows by another name than ours.
        self.meanings: dict[str, Any] = {}
        self._is_gaussian = bool(getattr(domain, "is_GaussianField", False))
        if domain.is_FiniteField and isprime(domain.characteristic()):
            self.characteristic = int(domain.characteristic())
        elif self._is_gaussian:
            self.extensions = [f"{_ROOT}^2+1"]
            self.meanings = {_ROOT: I}
        elif domain.is_AlgebraicField and domain.dom == QQ:
            self.extensions = [self._in_root(domain.mod.to_list())]
            self.meanings = {_ROOT: domain.ext.as_expr()}
        elif not domain.is_QQ:
            raise Unsupported

    @staticmethod
    def _in_root(descending: Sequence[Any]) -> str:
        return _sum((([power], _fraction(c)) for power, c in enumerate(reversed(descending))), [_ROOT])

    def write(self, c: Any) -> str:
        if self.characteristic:
            return _text.decimal(int(c))
        if not self.extensions:
            return _fraction(c)
        return self._in_root([c.y, c.x] if self._is_gaussian else c.to_list())

    def read(self, text: str) -> Any:
        if self.characteristic:
            return self.domain(_text.integer(text))
        if not self.extensions:
            return _rational(text)
        by_power = {power: _rational(c) for (power,), c in _terms(_unbracketed(text), {_ROOT: 0})}
        ascending = [by_power.get(power, QQ.zero) for power in range(max(by_power) + 1)]
        return self.domain(*ascending) if self._is_gaussian else self.domain(ascending[::-1])


def _rational(text: str) -> Any:
    above, _, below = text.partition("/")
    return QQ(_text.integer(above), _text.integer(below or "1"))


def _unbracketed(text: str) -> str:
    is_one_factor = text.startswith("(") and len(_text.split(text, "+-*/")) == 1
    return text[1:-1] if is_one_factor else text


def _gathered(text: str, positions: dict[str, int], read: Any) -> dict[tuple[int, ...], Any]:
    """The printer leaves out the brackets of a constant term, so that may come in pieces."""
    terms: dict[tuple[int, ...], Any] = {}
    for exponents, coefficient in _terms(text, positions):
        value = read(coefficient)
        terms[exponents] = terms[exponents] + value if exponents in terms else value
    return terms


class _Functions:
    """Rational functions over such a field, or over its integers."""

    def __init__(self, domain: Any) -> None:
        self.domain = domain
        self.constants = _Constants(domain.dom.get_field() if domain.dom.has_assoc_Field else domain.dom)
        self.names = [f"t{i}" for i in range(len(domain.symbols))]
        self.meanings = {**self.constants.meanings, **dict(zip(self.names, domain.symbols))}
        self._positions = {name: i for i, name in enumerate(self.names)}
        self._ring = PolyRing(domain.symbols, self.constants.domain, domain.order)

    def write(self, c: Any) -> str:
        parts = [part.set_ring(self._ring).items() for part in (c.numer, c.denom)]
        above, below = (_sum(((m, self.constants.write(c)) for m, c in part), self.names) for part in parts)
        return f"({above})/({below})"

    def read(self, text: str) -> Any:
        factors = _text.split(text, "/")
        # A slash before a digit is within a number.
        has_denominator = len(factors) > 1 and not factors[-1][1].isdigit()
        above = "".join(factors[:-1]) if has_denominator else text
        below = factors[-1][1:] if has_denominator else "1"
        parts = [
            self._ring.from_dict(_gathered(_unbracketed(part), self._positions, self.constants.read))
            for part in (above, below)
        ]
        field = self.domain.field
        if not self.constants.domain.is_QQ:
            if field.domain != self.constants.domain:
                parts = self._cleared(parts)
            return field.new(*(part.set_ring(field.ring) for part in parts))
        # They are coprime already, so SymPy's normal form needs no gcd of polynomials.
        parts = self._cleared(parts)
        content = math.gcd(*(int(c.numerator) for part in parts for c in part.values()))
        content *= 1 if parts[1].LC > 0 else -1
        return field.raw_new(*(part.quo_ground(QQ(content)).set_ring(field.ring) for part in parts))

    def _cleared(self, parts: list[Any]) -> list[Any]:
        """The numerator and the denominator, multiplied by a number that makes all their coefficients integers."""
        rationals = [
            q for part in parts for c in part.values() for q in ((c,) if self.constants.domain.is_QQ else (c.x, c.y))
        ]
        common = math.lcm(*(int(q.denominator) for q in rationals))
        return [part * common for part in parts]


class Bridge:
    """Converts between the elements of a PolyRing over a field and those of one of our rings."""

    def __init__(self, theirs: Any, order: str | None = None) -> None:
        """The `order` is one of ours, and replaces theirs. It may list no variables."""
        domain = theirs.domain
        if theirs.ngens == 0:
            raise Unsupported
        self._theirs = theirs
        self._field = _Functions(domain) if domain.is_FractionField else _Constants(domain)
        functions = self._field if isinstance(self._field, _Functions) else None
        constants = self._field if isinstance(self._field, _Constants) else self._field.constants
        names = [f"x{i}" for i in range(theirs.ngens)]
        self.ring = Ring(
            names,
            constants.characteristic,
            order or order_name(theirs.order, names),
            parameters=functions.names if functions else (),
            extensions=constants.extensions,
        )

    def text(self, p: Any) -> str:
        return _sum(((m, self._field.write(c)) for m, c in p.items()), self.ring.variables)

    def report(self, ours: Report) -> Report:
        """The report of an operation in our ring, with the user's names for the parameters and the root."""

        def theirs(name: re.Match[str]) -> str:
            return _as_factor(self._field.meanings[name.group()])

        nonzero = tuple(re.sub(r"[a-z]\d*", theirs, text) for text in ours.assumed_nonzero)
        # This also writes the caveat that lists them anew.
        return _report.inheriting(replace(ours, assumed_nonzero=nonzero), ())

    def element(self, p: Polynomial) -> Any:
        element = self._theirs.zero
        element.update(_gathered(str(p), self.ring._positions, self._field.read))
        return element
