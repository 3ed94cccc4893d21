"""Polynomials with their multiplicative variables."""

from __future__ import annotations

from ctypes import c_bool, c_size_t, c_uint32
from typing import TYPE_CHECKING, Any

from . import _library
from ._base_ring import BaseRing
from ._errors import InputError, InvolutiveError
from ._library import Handle
from ._list import PolynomialList, as_keyed, as_list, as_record
from ._options import Options, settings
from ._polynomial import Element, Polynomial
from ._quotient import WithQuotient
from ._report import Report
from ._results import Picture, Reduction

if TYPE_CHECKING:
    from typing_extensions import Unpack

# The names stand at the positions that inv_side gives them.
SIDES = ("left", "right")


class Basis(WithQuotient):
    """An involutive basis, or any other nonzero polynomials with their multiplicative variables.

    It comes from a system's `basis`, `with_division` or `autoreduce`.
    """

    ring: Any
    """Its `Ring`. Rings and systems build on this class, and so cannot be named here."""
    # An inv_record.
    _record: Handle
    # The options beside the division from which the variables follow.
    _rules: dict[str, object]

    @staticmethod
    def _of(source: BaseRing, record: Handle, report: Report, options: Options) -> Basis:
        basis = Basis.__new__(Basis)
        basis._record = record
        basis._polynomials = as_list("record_polynomials", record)
        basis.ring = source._of_result(basis._polynomials)
        basis.report = report
        strategy = options.get("strategy")
        is_ibnp = strategy is not None and strategy.lower() == "ibnp"
        basis._rules = {"divisors": options.get("divisors"), "strategy": "ibnp" if is_ibnp else None}
        return basis

    def __getstate__(self) -> dict[str, Any]:
        return {"system": self.system(), "division": self.division, "rules": self._rules}

    def __setstate__(self, state: dict[str, Any]) -> None:
        system = state["system"]
        self.ring = system.ring
        self.report = system.report
        self._polynomials = system._polynomials
        self._rules = state["rules"]
        own = settings({**self._rules, "division": state["division"]})
        self._record = as_record("division_record", self._polynomials, own)

    def __eq__(self, other: object) -> bool:
        if not isinstance(other, Basis):
            return NotImplemented
        return self._key == other._key

    @property
    def _key(self) -> tuple[object, ...]:
        return self.ring, self._members, self.division, self.side

    def __hash__(self) -> int:
        return hash(tuple(self))

    def __contains__(self, other: Element) -> bool:
        """Whether its remainder is zero. For an involutive basis, that is membership of the ideal."""
        return not self.normal_form(other)

    def _reducers(self, operation: str, options: Options) -> tuple[PolynomialList, Handle, Options]:
        return self, self._record, options

    @property
    def division(self) -> str:
        """The name of the division that gave the multiplicative variables.

        >>> Ring("x y").ideal(["x"]).basis(division="thomas").division
        'Thomas'
        """
        return _library.text("record_division", self._record)

    def system(self) -> Any:
        """The `Ideal` or `Module` that the polynomials generate.

        >>> basis = Ring("x y").ideal(["x^2", "y^2"]).basis()
        >>> basis.system()
        Ideal([y^2, x^2, x*y^2])
        """
        return self.ring._system_of(self._polynomials, self.report)

    def multiplicative_variables(self, side: str = "left") -> list[tuple[str, ...]]:
        """The multiplicative variables of each polynomial. Only a free algebra has a right side.

        >>> basis = Ring("x y").ideal(["x^2", "y^2"]).basis()
        >>> basis, basis.multiplicative_variables()
        (Basis([y^2, x^2, x*y^2]), [('y',), ('x', 'y'), ('y',)])
        """
        if side not in SIDES:
            raise InputError(f"the side is 'left' or 'right', not {side!r}")
        table = (c_bool * (len(self) * len(self.ring.variables)))()
        _library.call("record_multiplicative", self._record, SIDES.index(side), table, c_size_t(len(table)))
        flags = iter(table)
        return [tuple(x for x in self.ring.variables if next(flags)) for _ in range(len(self))]

    def forbidden_powers(self) -> list[tuple[int, ...]]:
        """Per polynomial and variable, the least power that is not multiplicative; 0 if all are.

        >>> basis = Ring("x y").ideal(["x^2", "y^2"]).basis()
        >>> basis.forbidden_powers()
        [(1, 0), (0, 0), (1, 0)]
        """
        n = len(self.ring.variables)
        table = (c_uint32 * (len(self) * n))()
        _library.call("record_powers", self._record, table, c_size_t(len(table)))
        return [tuple(table[i * n : (i + 1) * n]) for i in range(len(self))]

    def is_locally_involutive(self, **options: Unpack[Options]) -> bool:
        """Whether the list is autoreduced, and every prolongation reduces to zero.

        >>> ideal = Ring("x y").ideal(["x^2", "y^2"])
        >>> ideal.with_division().is_locally_involutive(), ideal.basis().is_locally_involutive()
        (False, True)
        """
        return self._on_record(_library.truth, "is_locally_involutive", options)

    def reduce(self, other: Element, **options: Unpack[Options]) -> Reduction:
        """The involutive reduction, with its steps.

        >>> basis = Ring("x y").ideal(["x^2", "y^2"]).basis()
        >>> basis.reduce("x^3+y")
        Reduction(remainder=y, steps=[(x, 1, 1)])
        """
        result = self._on_record(as_keyed, "reduce", options, self.ring._parsed([other]))
        [[remainder]] = self._read_keyed(result, "remainder")
        [left] = self._read_keyed(result, "left")
        [right] = self._read_keyed(result, "right")
        return Reduction(remainder, list(zip(left, result.integers("reducers"), right)))

    def syzygies(self, **options: Unpack[Options]) -> list[Polynomial]:
        """The syzygies of an involutive basis, as logs: one for each nonmultiplicative prolongation.

        >>> Ring("x y").ideal(["x", "y"]).basis().syzygies()
        [[x,-y]]
        """
        return self._read(self._on_record(as_list, "syzygies", options))

    def draw(self, *, beside_ordinary: bool = False, **options: Unpack[Options]) -> Picture:
        """The cones of the leading monomials, in two or three variables.

        >>> basis = Ring("x y").ideal(["x^2", "y^2"]).basis()
        >>> "<svg" in basis.draw()
        True
        """
        operation = "draw_beside_ordinary" if beside_ordinary else "draw_with"
        return Picture(self._on_record(_library.text, operation, options))

    def _repr_svg_(self) -> str | None:
        try:
            return _library.text("record_draw_with", self._record, settings({"timeout": 1}))
        except InvolutiveError:
            return None

    def _repr_latex_(self) -> str | None:
        # A notebook would prefer the formula to the picture.
        return None if self._repr_svg_() else super()._repr_latex_()
