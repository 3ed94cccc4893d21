"""Results that have several parts."""

from __future__ import annotations

from dataclasses import dataclass
from fractions import Fraction
from typing import TYPE_CHECKING, Any

if TYPE_CHECKING:
    from ._basis import Basis
    from ._polynomial import Polynomial


@dataclass(frozen=True)
class HilbertSeries:
    """The series of the standard monomials. Coefficients ascend. A free algebra has only the first four parts."""

    numerator: list[int]
    """Over (1-t)^n for n variables; in a free algebra, over the denominator."""
    denominator: list[int] | None
    """Only in a free algebra."""
    dimension: int | float
    """Krull's, or Gelfand and Kirillov's, which is math.inf if the growth is exponential."""
    text: str
    reduced_numerator: list[int] | None = None
    """Over (1-t)^dimension."""
    polynomial: list[Fraction] | None = None
    regularity: int | None = None
    """The least degree from which on the Hilbert function is that polynomial."""
    degree: int | None = None

    def __str__(self) -> str:
        return self.text

    def _repr_pretty_(self, printer: Any, _is_cycle: bool) -> None:
        printer.text(self.text)


@dataclass(frozen=True)
class BettiTable:
    totals: list[int]
    """The ranks of the minimal resolution, from the ring's 1 on."""
    graded: dict[tuple[int, int], int]
    """By step and degree."""
    text: str

    def __str__(self) -> str:
        return self.text

    def _repr_pretty_(self, printer: Any, _is_cycle: bool) -> None:
        printer.text(self.text)


@dataclass(frozen=True)
class Invariants:
    """Those of the quotient by a graded system, or by the symbols of operators."""

    dimension: int
    depth: int
    projective_dimension: int
    regularity: int
    cohen_macaulay: bool
    coordinates: list[Polynomial]
    """The linear forms put in place of the variables."""
    basis: Basis
    """The Pommaret basis in those."""
    order: int | None
    """Where differential equations are involutive."""
    cartan_characters: list[int] | None


@dataclass(frozen=True)
class Cone:
    """The multiples of a monomial by its multiplicative variables."""

    apex: Polynomial
    variables: tuple[str, ...]


@dataclass(frozen=True)
class Certificate:
    """A polynomial is its remainder, plus what its log combines to."""

    remainder: Polynomial
    log: Polynomial


@dataclass(frozen=True)
class Reduction:
    """A polynomial is its remainder, plus `left * basis[position] * right` for each step."""

    remainder: Polynomial
    steps: list[tuple[Polynomial, int, Polynomial]]


@dataclass(frozen=True)
class Step:
    """One event of a completion. docs/reference/divisions.md lists the kinds."""

    kind: str
    polynomials: list[Polynomial]
    pair: tuple[int, int] | None
    """The positions of the members of an S-polynomial."""


class Picture(str):
    """The text of an SVG file, which a notebook shows as a picture."""

    def _repr_svg_(self) -> str:
        return str(self)
