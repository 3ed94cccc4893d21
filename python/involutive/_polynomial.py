"""Polynomials and vectors. Each is the text that the engine prints, and the engine reads their sums and products."""

from __future__ import annotations

import numbers
from collections.abc import Iterable, Sequence
from ctypes import c_size_t
from fractions import Fraction
from typing import Any, Union

from . import _latex, _library, _text
from ._base_ring import BaseRing, Printed
from ._errors import InputError, ParseError
from ._library import Handle


class Polynomial(Printed):
    """An element of a ring: a polynomial, an operator, a vector or a differential equation. It is immutable."""

    __slots__ = ("_ring", "_text")

    def __init__(self, ring: BaseRing, value: Element) -> None:
        self.__setstate__((ring, str(elements(ring, [value])[0])))

    def __getstate__(self) -> tuple[BaseRing, str]:
        return self._ring, self._text

    def __setstate__(self, state: tuple[BaseRing, str]) -> None:
        self._ring, self._text = state

    @property
    def ring(self) -> Any:
        """The `Ring` in which it lies. That class builds on this one, and so cannot be named here."""
        return self._ring

    def __str__(self) -> str:
        return self._text

    __repr__ = __str__

    def _repr_latex_(self) -> str | None:
        return _latex.displayed([self._text])

    def latex(self) -> str:
        return _latex.latex(self._text)

    def __bool__(self) -> bool:
        return bool(self._text.strip("[0,]"))

    def __eq__(self, other: object) -> bool:
        if isinstance(other, Polynomial):
            return self._text == other._text and self._ring == other._ring
        if not isinstance(other, numbers.Rational):
            return NotImplemented
        if self._ring.rank > 0:
            return other == 0 and not self
        characteristic = self._ring.characteristic
        if characteristic > 0 and int(other.denominator) % characteristic == 0:
            return False
        return self._text == elements(self._ring, [other])[0]._text

    def __hash__(self) -> int:
        return hash(_text.constant(self._text) if self else 0)

    def entries(self) -> list[Polynomial]:
        """The entries of a vector."""
        if not self._ring._has_vectors:
            raise InputError(f"{self._text[:60]} is no vector")
        return [printed(self._ring._base, entry) for entry in _text.entries(self._text)]

    def terms(self) -> list[tuple[tuple[int, ...], int | Fraction | str]]:
        """Each monomial with its coefficient, the greatest first.

        A monomial is its exponents, or in a free algebra the positions of its letters. A coefficient
        that is no rational number is a text.
        """
        ring = self._ring
        if ring.rank > 0:
            raise InputError("terms() is for polynomials; those of a vector are its entries()")
        terms = []
        for summand in _text.summands(self._text):
            coefficient, powers = _text.parted(summand, ring._positions)
            if ring.algebra == "free":
                monomial = [letter for letter, exponent in powers for _ in range(exponent)]
            else:
                monomial = [0] * len(ring.variables)
                for variable, exponent in powers:
                    monomial[variable] = exponent
            terms.append((tuple(monomial), _text.constant(coefficient)))
        return terms

    def degree(self) -> int:
        """The greatest sum of exponents, or length of a word; -1 for zero."""
        if self._ring._has_vectors:
            return max(entry.degree() for entry in self.entries())
        measure = len if self._ring.algebra == "free" else sum
        return max((measure(monomial) for monomial, _ in self.terms()), default=-1)

    def __add__(self, other: Element) -> Polynomial:
        return self._sum("({})+({})", other)

    __radd__ = __add__

    def __sub__(self, other: Element) -> Polynomial:
        return self._sum("({})-({})", other)

    def __rsub__(self, other: Element) -> Polynomial:
        return self._sum("-({})+({})", other)

    def __neg__(self) -> Polynomial:
        return self._each("-({})")

    def __pos__(self) -> Polynomial:
        return self

    def __mul__(self, other: Entry) -> Polynomial:
        if isinstance(other, Polynomial) and other._ring.rank > 0 and self._ring.rank == 0:
            return other.__rmul__(self)
        return self._scaled("({})*({})", other)

    def __rmul__(self, other: Entry) -> Polynomial:
        return self._scaled("({1})*({0})", other)

    def __truediv__(self, other: Entry) -> Polynomial:
        """Divides by a constant of the field."""
        if other == 0:
            raise ZeroDivisionError("a polynomial is divided by zero")
        return self._scaled("({})/({})", other)

    def __rtruediv__(self, other: Entry) -> Polynomial:
        return self._scaled("({1})/({0})", other)

    def __pow__(self, exponent: int) -> Polynomial:
        if not isinstance(exponent, numbers.Integral) or self._ring.rank > 0:
            return NotImplemented
        return self._each(f"({{}})^{int(exponent)}" if exponent >= 0 else f"1/({{}})^{-int(exponent)}")

    def _parts(self) -> list[str]:
        return _text.entries(self._text) if self._ring._has_vectors else [self._text]

    def _joined(self, parts: list[str]) -> Polynomial:
        text = f"[{','.join(parts)}]" if self._ring._has_vectors else parts[0]
        try:
            return members(self._ring, _library.handle("polynomials", "polynomials_parse", self._ring._handle, text))[0]
        except ParseError as error:
            # The user has written no text in which the position could lie.
            raise InputError(str(error).partition(": ")[2]) from None

    def _each(self, form: str, *operands: str) -> Polynomial:
        return self._joined([form.format(part, *operands) for part in self._parts()])

    def _sum(self, form: str, other: object) -> Polynomial:
        if not isinstance(other, (Polynomial, str, numbers.Rational, list, tuple)):
            return NotImplemented  # type: ignore[no-any-return]
        _require_ring(other, self._ring)
        # The built-in sum() starts from 0, which must therefore stand for the zero vector too.
        if not isinstance(other, Polynomial):
            other = self._each("0") if other == 0 else elements(self._ring, [other])[0]
        return self._joined([form.format(a, b) for a, b in zip(self._parts(), other._parts())])

    def _scaled(self, form: str, other: object) -> Polynomial:
        if not isinstance(other, (Polynomial, str, numbers.Rational)):
            return NotImplemented  # type: ignore[no-any-return]
        base = self._ring._base
        _require_ring(other, base)
        # A factor of an equation is no element of its module.
        is_element = isinstance(other, str) and not base.unknowns
        return self._each(form, base._text(elements(base, [other])[0] if is_element else other))


# What may stand for a polynomial, and what may stand for a polynomial or a vector.
Entry = Union[Polynomial, str, int, Fraction]
Element = Union[Entry, Sequence[Entry]]


def _require_ring(operand: object, ring: BaseRing) -> None:
    if isinstance(operand, Polynomial) and operand.ring != ring:
        raise InputError(f"an operand belongs to {operand.ring!r}, and not to {ring!r}")


def printed(ring: BaseRing, text: str) -> Polynomial:
    """The polynomial whose text the engine has printed, which needs no reading."""
    polynomial = Polynomial.__new__(Polynomial)
    polynomial.__setstate__((ring, text))
    return polynomial


def members(ring: BaseRing, polynomials: Handle) -> list[Polynomial]:
    """The members of an inv_polynomials in this ring."""
    count = _library.size("polynomials_count", polynomials)
    return [printed(ring, _library.text("polynomials_text", polynomials, c_size_t(i))) for i in range(count)]


def elements(ring: BaseRing, values: Iterable[object]) -> list[Polynomial]:
    """The polynomial of this ring that each of the values stands for."""
    return members(ring, ring._parsed(values))
