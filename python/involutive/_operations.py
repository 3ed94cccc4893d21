# Generated from src/api/ops/ by scripts/generate. Do not edit.
# fmt: off
# ruff: noqa: E501, F401
"""The methods of a system that follow from the declarations of the engine's operations, and their results."""

from __future__ import annotations

from collections.abc import Iterable
from dataclasses import dataclass
from fractions import Fraction
from typing import TYPE_CHECKING, Any, Generic, TypeVar, cast

from ._basis import Basis
from ._generators import Answer, Generators, names
from ._options import Options
from ._polynomial import Element, Entry, Polynomial

if TYPE_CHECKING:
    from typing_extensions import Unpack

# S is the class of the system itself, and T that of all systems, which derives from `Operations`.
S = TypeVar("S", bound="Operations[Any]")
T = TypeVar("T")

__all__ = ["Factor", "Invariants"]


@dataclass(frozen=True)
class Factor:
    """The irreducible factors of each polynomial."""

    units: list[Polynomial]
    """The constant factor of each polynomial."""
    factors: list[list[tuple[Polynomial, int]]]
    """For each polynomial, its factors with their multiplicities."""
    text: str
    """The products as people print them."""

    def __str__(self) -> str:
        return self.text

    @staticmethod
    def _read(answer: Answer, options: Options) -> Factor:
        return Factor(
            units=answer.lists("units")[0],
            factors=[[answer_item_item.power("items") for answer_item_item in answer_item.parts("items")] for answer_item in answer.parts("factors")],
            text=answer.texts("text")[0],
        )


@dataclass(frozen=True)
class Invariants:
    """The dimension, depth and regularity of the quotient, from a Pommaret basis."""

    dimension: int
    """The Krull dimension."""
    depth: int
    """The length of a longest regular sequence."""
    projective_dimension: int
    """The length of the minimal resolution."""
    regularity: int
    """The regularity of Castelnuovo and Mumford; the ideal's is one more."""
    cohen_macaulay: bool
    """Whether depth and dimension agree."""
    coordinates: list[Polynomial]
    """The linear forms that were put in place of the variables."""
    basis: Basis
    """The Pommaret basis in those coordinates, under grevlex."""
    order: int | None
    """The order at which differential equations are involutive."""
    cartan_characters: list[int] | None
    """Cartan's characters at that order."""

    @staticmethod
    def _read(answer: Answer, options: Options) -> Invariants:
        return Invariants(
            dimension=answer.integers("dimension")[0],
            depth=answer.integers("depth")[0],
            projective_dimension=answer.integers("projective_dimension")[0],
            regularity=answer.integers("regularity")[0],
            cohen_macaulay=answer.truths("cohen_macaulay")[0],
            coordinates=answer.lists("coordinates")[0],
            basis=answer.bases("basis", options)[0],
            order=answer.integers("order")[0] if answer.has("order") else None,
            cartan_characters=answer.integers("cartan_characters") if answer.has("cartan_characters") else None,
        )


class Operations(Generators, Generic[T]):
    """The operations for which no method is written by hand."""

    def autoreduce(self, **options: Unpack[Options]) -> Basis:
        """The input, involutively autoreduced.

        Each polynomial is involutively reduced by the others. The result is sorted, and has no zeros. Under the
        division `full`, this is autoreduction in the ordinary sense.
        """
        answer = self._apply("autoreduce", {}, options, keeps_report=True)
        return answer.bases("record", options)[0]

    def colon(self: S, others: Iterable[Entry], **options: Unpack[Options]) -> S:
        """The Gröbner basis of all that multiplies some polynomials into the ideal.

        The colon ideal I : J has the polynomials that multiply all of J into I. The ring must be commutative.

        `others`: The generators of the ideal to divide by.
        """
        answer = self._apply("colon", {"others": self._divisor(others)}, options, keeps_report=True)
        return cast("list[S]", answer.systems("polys", is_groebner=True))[0]

    def combine(self, logs: Iterable[Element], **options: Unpack[Options]) -> list[Polynomial]:
        """What logs add up to, by multiplying and adding alone.

        No basis is computed, so this checks a certificate independently. Syzygies combine to zero.

        `logs`: Logs or syzygies of the input.
        """
        answer = self._apply("combine", {"logs": self._operand(logs, self.log_ring())}, options)
        return answer.lists("polys")[0]

    def eliminate(self: S, variables: Iterable[Polynomial | str], **options: Unpack[Options]) -> S:
        """The Gröbner basis of the part of the ideal without some variables.

        The result stays in the same ring, so each eliminated variable adds 1 to the dimension of its quotient. From
        differential equations, unknowns are eliminated.

        `variables`: The variables to eliminate, or the unknowns of differential equations.
        """
        answer = self._apply("eliminate", {"variables": names(variables)}, options, keeps_report=True)
        return cast("list[S]", answer.systems("polys", is_groebner=True))[0]

    def factor(self, **options: Unpack[Options]) -> Factor:
        """The irreducible factors of each polynomial.

        The field must be finite, and each polynomial may have only one variable. The factors are monic, and ascend
        by degree.
        """
        answer = self._apply("factor", {}, options)
        return Factor._read(answer, {})

    def homogenise(self: S, variable: Polynomial | str, **options: Unpack[Options]) -> S:
        """The input, made homogeneous.

        If the ring lacks the variable, it becomes the last and least one. In a free algebra it goes on the right
        unless the side is left, and its commutators are appended.

        `variable`: The homogenising variable.
        """
        answer = self._apply("homogenise", {"variable": str(variable)}, options, keeps_report=True)
        return cast("list[S]", answer.systems("polys"))[0]

    def includes(self, others: Iterable[Element], **options: Unpack[Options]) -> bool:
        """Whether the ideal contains another.

        Sides and relations count. It fails where a two-sided ideal is neither shown to lie in a one-sided one with
        an infinite quotient, nor shown not to.

        `others`: The generators of the other ideal, in the same ring.
        """
        answer = self._apply("includes", {"others": self._operand(others, self.ring)}, options)
        return answer.truths("includes")[0]

    def intersect(self: S, others: Iterable[Element], **options: Unpack[Options]) -> S:
        """The Gröbner basis of the intersection of two ideals.

        Its variety is the union of the two varieties. The ring must be commutative.

        `others`: The generators of the other ideal, in the same ring.
        """
        answer = self._apply("intersect", {"others": self._operand(others, self.ring)}, options, keeps_report=True)
        return cast("list[S]", answer.systems("polys", is_groebner=True))[0]

    def invariants(self, **options: Unpack[Options]) -> Invariants:
        """The dimension, depth and regularity of the quotient, from a Pommaret basis.

        The input must be graded. In a solvable algebra any input will do, and the invariants are those of its
        symbols, the parts of greatest degree. Differential equations also get Cartan's characters. If the variables
        have degrees, the invariants come from the Betti table, and the basis is Janet's in the given coordinates.
        """
        answer = self._apply("invariants", {}, options)
        return Invariants._read(answer, {})

    def leading_terms(self, **options: Unpack[Options]) -> list[Polynomial]:
        """The leading term of each polynomial of the input.

        No basis is computed, so the terms generate the initial ideal only if the input is a Gröbner basis. The
        leading term of zero is zero. Over a quotient of a polynomial ring, the polynomials are first reduced by the
        relations, and the result has the initial ideal of those as its relations.
        """
        answer = self._apply("leading-terms", {}, options)
        return answer.lists("polys")[0]

    def s_polynomials(self, **options: Unpack[Options]) -> list[Polynomial]:
        """The S-polynomials of the input.

        There is one for each pair of nonzero polynomials, sorted by the first member and then by the second. In a
        free algebra there is one for each way in which two leading words overlap.
        """
        answer = self._apply("s-polynomials", {}, options)
        return answer.lists("polys")[0]

    def saturate(self: S, others: Iterable[Entry], **options: Unpack[Options]) -> S:
        """The Gröbner basis of the ideal's saturation by some polynomials.

        The saturation of I by J has the polynomials that some power of J multiplies into I. It removes the
        components on which all of J vanishes. The ring must be commutative.

        `others`: The generators of the ideal to saturate by.
        """
        answer = self._apply("saturate", {"others": self._divisor(others)}, options, keeps_report=True)
        return cast("list[S]", answer.systems("polys", is_groebner=True))[0]

    def sum(self: S, others: Iterable[Element], **options: Unpack[Options]) -> S:
        """Generators of the sum of two ideals.

        No basis is computed. The result has the relations and inequations of both lists. Beside a one-sided ideal,
        the generators of a two-sided one become relations.

        `others`: The generators of the other ideal, in the same ring.
        """
        answer = self._apply("sum", {"others": self._operand(others, self.ring)}, options, keeps_report=True)
        return cast("list[S]", answer.systems("polys"))[0]

    def syzygies(self, *, basis: bool = False, **options: Unpack[Options]) -> T:
        """The syzygies of the input: the compatibility conditions of a system of operators.

        A syzygy is a log that combines to zero. The result generates all of them, but need not be minimal. In a free
        algebra, only an involutive basis has syzygies here.

        `basis`: Give those of the involutive basis instead, one per nonmultiplicative prolongation.
        """
        answer = self._apply("syzygies", {"basis": bool(basis)}, options, keeps_report=True)
        return cast("list[T]", answer.systems("syzygies"))[0]
