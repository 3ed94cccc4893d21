"""What a basis tells of the quotient. A system first computes its Gröbner basis for that."""

from __future__ import annotations

import math
import threading
from abc import ABC, abstractmethod
from collections.abc import Iterable
from ctypes import c_uint64
from fractions import Fraction
from typing import TYPE_CHECKING, Any, Callable, TypeVar

from . import _library
from ._errors import InfiniteError, InputError
from ._library import Handle
from ._list import PolynomialList, as_keyed, as_list
from ._options import Options
from ._polynomial import Element, Polynomial, members
from ._results import Cone, HilbertSeries
from ._running import run_briefly_at_first
from ._text import constant, integer

if TYPE_CHECKING:
    from typing_extensions import Unpack

T = TypeVar("T")
# Programs call these operations on a record in loops.
_OFTEN_BRIEF = ("normal_forms", "reduce")


def _as_count(name: str, *arguments: object) -> int | float:
    try:
        return integer(_library.text(name, *arguments))
    except InfiniteError:
        return math.inf


class WithQuotient(PolynomialList, ABC):
    """A list that can answer questions about its quotient."""

    @abstractmethod
    def _reducers(self, operation: str, options: Options) -> tuple[PolynomialList, Handle, Options]:
        """The basis that serves an operation, its inv_record, and the options that are left for the operation."""

    def _on_record(self, receive: Callable[..., T], operation: str, options: Options, *operands: Any) -> T:
        basis, record, rest = self._reducers(operation, options)
        name = f"record_{operation}"
        # Only the main thread is known to have the stack that the engine needs.
        if operation in _OFTEN_BRIEF and not rest and threading.current_thread() is threading.main_thread():
            sources = [basis._inherited_report]
            return run_briefly_at_first(lambda settings: receive(name, record, *operands, settings), sources)
        return basis._call(receive, name, record, operands, rest)[0]

    def normal_forms(self, others: Iterable[Element], **options: Unpack[Options]) -> list[Polynomial]:
        """The remainder of each of the `others`. By a system or an involutive basis, it is zero just for members.

        >>> Ring("x y").ideal(["x^2-y", "y^2"]).normal_forms(["x^3", "x^4"])
        [x*y, 0]
        """
        return members(self.ring, self._on_record(as_list, "normal_forms", options, self.ring._parsed(others)))

    def normal_form(self, other: Element, **options: Unpack[Options]) -> Polynomial:
        """The remainder of one polynomial, as in `normal_forms`.

        >>> Ring("x y").ideal(["x^2-y", "y^2"]).normal_form("x^2+x")
        x+y
        """
        return self.normal_forms([other], **options)[0]

    def hilbert_series(self, **options: Unpack[Options]) -> HilbertSeries:
        """The series of the standard monomials: the quotient's, for homogeneous input or an ordering by degree.

        >>> series = Ring("x y").ideal(["x*y"]).hilbert_series()
        >>> series.numerator, series.dimension, series.degree
        ([1, 0, -1], 1, 2)
        """
        result = self._on_record(as_keyed, "hilbert_series", options)
        numerator = result.integers("numerator")
        dimension = result.integers("dimension")
        text = result.texts("text")[0]
        if self.ring.algebra == "free":
            return HilbertSeries(
                numerator, result.integers("denominator"), dimension[0] if dimension else math.inf, text
            )
        if max(self.ring.degrees) > 1:
            multiplicity = Fraction(constant(result.texts("multiplicity")[0]))
            degree = multiplicity.numerator if multiplicity.denominator == 1 else None
            return HilbertSeries(
                numerator, result.integers("denominator"), dimension[0], text, degree=degree, multiplicity=multiplicity
            )
        return HilbertSeries(
            numerator,
            None,
            dimension[0],
            text,
            reduced_numerator=result.integers("reduced_numerator"),
            polynomial=[Fraction(constant(c)) for c in result.texts("polynomial")],
            regularity=result.integers("regularity")[0],
            degree=result.integers("degree")[0],
        )

    def hilbert_function(self, degree: int, **options: Unpack[Options]) -> int:
        """The number of standard monomials of this degree.

        >>> Ring("x y").ideal(["x*y"]).hilbert_function(10)
        2
        """
        if not 0 <= degree < 2**64:
            raise InputError(f"{degree} is no degree")
        return integer(self._on_record(_library.text, "hilbert_function", options, c_uint64(degree)))

    def quotient_dimension(self, **options: Unpack[Options]) -> int | float:
        """The dimension of the quotient as a vector space, or math.inf.

        >>> Ring("x y").ideal(["x^2-y", "y^2"]).quotient_dimension()
        4
        """
        return self._on_record(_as_count, "quotient_dimension", options)

    def growth(self, **options: Unpack[Options]) -> int | float:
        """The Gelfand-Kirillov dimension of the quotient, or math.inf if it grows exponentially.

        >>> Ring("a b", algebra="free").ideal(["a*b-b*a"]).growth()
        2
        """
        return self._on_record(_as_count, "growth", options)

    def standard_monomials(self, **options: Unpack[Options]) -> list[Polynomial]:
        """The standard monomials in ascending order: all of them, or all up to `max_degree`.

        >>> Ring("x y").ideal(["x^2-y", "y^2"]).standard_monomials()
        [1, y, x, x*y]
        """
        return self._read(self._on_record(as_list, "standard_monomials", options))

    def standard_cones(self, **options: Unpack[Options]) -> list[Cone]:
        """The standard monomials as disjoint cones: a Stanley decomposition.

        >>> Ring("x y").ideal(["x^2"]).standard_cones()
        [Cone(apex=1, variables=('y',)), Cone(apex=x, variables=('y',))]
        """
        result = self._on_record(as_keyed, "standard_cones", options)
        flags = iter(result.integers("multiplicative"))
        [apexes] = self._read_keyed(result, "apexes")
        return [Cone(apex, tuple(x for x in self.ring.variables if next(flags))) for apex in apexes]

    def multiplication_matrices(self, **options: Unpack[Options]) -> dict[str, list[list[int | Fraction | str]]]:
        """The matrix of each variable, by its name.

        Row i is standard monomial i times the variable. In a left module, column i is the variable times monomial i.

        >>> Ring("x").ideal(["x^2-2"]).multiplication_matrices()
        {'x': [[0, 1], [2, 0]]}
        """
        result = self._on_record(as_keyed, "multiplication_matrices", options)
        size = _library.size("polynomials_count", result.handles("polynomials", "polys")[0])
        matrices: list[list[list[int | Fraction | str]]]
        matrices = [[[0] * size for _ in range(size)] for _ in self.ring.variables]
        places = iter(result.integers("matrices"))
        for entry, variable, row, column in zip(result.texts("entries"), places, places, places):
            matrices[variable][row][column] = constant(entry)
        return dict(zip(self.ring.variables, matrices))
