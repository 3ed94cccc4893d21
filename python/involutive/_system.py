"""Ideals and modules, by their generators."""

from __future__ import annotations

import numbers
from collections.abc import Iterable
from ctypes import c_size_t
from typing import TYPE_CHECKING, Any, TypeVar, cast

from . import _basis, _library, _polynomial, _ring
from ._errors import InputError
from ._library import Handle
from ._list import PolynomialList, as_keyed, as_list, as_record
from ._options import only, settings, without
from ._quotient import WithQuotient
from ._report import IN_ANSWER, IN_REPORT, Report, inheriting
from ._results import BettiTable, Certificate, Invariants, Step

if TYPE_CHECKING:
    from typing_extensions import Unpack

    from ._basis import Basis
    from ._options import Options
    from ._polynomial import Polynomial
    from ._ring import Element, Entry, Ring

S = TypeVar("S", bound="System")


class System(WithQuotient):
    """An ideal or a module, as the list of its generators. `in`, `==` and `<=` are about what they generate."""

    _is_groebner = False
    _known_groebner: System | None = None

    def __init__(
        self, ring: Ring, generators: Iterable[Element], *, relations: Iterable[Entry] = (), side: str | None = None
    ) -> None:
        self.ring = ring
        sources = [source.report for source in (generators, relations) if isinstance(source, PolynomialList)]
        self.report = inheriting(Report(), sources)
        self._polynomials = ring._parsed(generators)
        if own := _ring.listed(relations):
            self._polynomials = as_list("polynomials_with_relations", self._polynomials, ring._base._parsed(own))
        self._polynomials = on_side(self._polynomials, side)

    def __getstate__(self) -> dict[str, Any]:
        return {
            "ring": self.ring,
            "generators": self._members,
            "relations": self.relations,
            "side": self.side,
            "marks": _library.text("polynomials_marks", self._polynomials),
            "report": self.report,
            "is_groebner": self._is_groebner,
        }

    def __setstate__(self, state: dict[str, Any]) -> None:
        System.__init__(self, state["ring"], state["generators"], relations=state["relations"], side=state["side"])
        # The earliest pickles have no marks, and their reports stand in for them.
        if marks := state.get("marks"):
            self._polynomials = as_list("polynomials_with_marks", self._polynomials, marks)
        self.report = state["report"]
        self._is_groebner = state["is_groebner"]

    @property
    def relations(self) -> list[Polynomial]:
        """Those of the algebra, if it is a quotient of a free one."""
        return self._read(as_list("polynomials_relations", self._polynomials))

    def ordered_by(self: S, order: str) -> S:
        """The same generators under another ordering."""
        ring = self.ring.ordered_by(order)
        return cast(S, of_handle(ring, as_list("polynomials_reordered", self._polynomials, ring._handle), self.report))

    # Operators.

    def __contains__(self, other: Element) -> bool:
        return not self.normal_form(other)

    def __le__(self, other: System) -> bool:
        if not isinstance(other, System):
            return NotImplemented
        return other._on_record(_library.truth, "includes", {}, other._of_same_ring(self))

    def __eq__(self, other: object) -> bool:
        if not isinstance(other, System):
            return NotImplemented
        if self.ring != other.ring or (self.side != other.side and self.ring.rank > 0):
            return False
        if (self.side, self._members, self.relations) == (other.side, other._members, other.relations):
            return True
        # A one-sided basis is finite more often than a two-sided one, so it is computed first.
        return other <= self <= other if other.side is None and self.side is not None else self <= other <= self

    def __hash__(self) -> int:
        return hash(self.ring)

    def __add__(self: S, other: S) -> S:
        if not isinstance(other, System):
            return NotImplemented
        return self._from(as_list("sum", self._polynomials, self._of_same_ring(other)._polynomials, None), other)

    def __and__(self: S, other: S) -> S:
        return self.intersect(other) if isinstance(other, System) else NotImplemented

    def _from(self: S, generators: Handle, other: System) -> S:
        """A system whose generators come from those of this one and another."""
        system = type(self).__new__(type(self))
        system.ring = self.ring
        system._polynomials = generators
        system.report = inheriting(Report(), [self.report, other.report])
        return system

    def _of_same_ring(self, other: System) -> System:
        if other.ring != self.ring:
            raise InputError(f"an operand belongs to {other.ring!r}, and not to {self.ring!r}")
        return other

    # Calls of the engine.

    def _operand(self, others: Iterable[Element], ring: Ring) -> PolynomialList:
        return others if isinstance(others, System) and others.ring is ring else System(ring, others)

    def _divisor(self, others: Iterable[Entry]) -> PolynomialList:
        """The engine refuses to divide a module, and should say so before the divisor is refused for its shape."""
        return self if self.ring.rank > 0 else self._operand(others, self.ring)

    def _list(self, name: str, options: Options, *operands: Any) -> list[Polynomial]:
        return self._read(self._call(as_list, name, self._polynomials, operands, options)[0])

    def _system(self, name: str, options: Options, *operands: Any, unannounced: tuple[str, ...] = IN_REPORT) -> System:
        polynomials, report = self._call(as_list, name, self._polynomials, operands, options, unannounced=unannounced)
        return of_handle(self.ring._of_result(polynomials), polynomials, report)

    def _groebner(self: S, name: str, options: Options, *operands: Any, unannounced: tuple[str, ...] = IN_REPORT) -> S:
        """For an operation that gives a reduced Gröbner basis."""
        basis = self._system(name, options, *operands, unannounced=unannounced)
        basis._is_groebner = True
        return cast(S, basis)

    def _basis(self, name: str, options: Options, *operands: Any) -> Basis:
        record, report = self._call(as_record, name, self._polynomials, operands, options, unannounced=IN_REPORT)
        return _basis.Basis._of(self.ring, record, report, options)

    def _reducers(self, operation: str, options: Options) -> tuple[PolynomialList, Handle, Options]:
        has_cones = operation == "standard_cones"
        first = without(options, "division" if has_cones else "", "head_only")
        if self._is_groebner and options.get("side") in (None, self.side):
            basis = self
        elif options:
            basis = self._groebner("groebner_basis", first, unannounced=IN_ANSWER)
        else:
            if self._known_groebner is None:
                self._known_groebner = self._groebner("groebner_basis", {}, unannounced=IN_ANSWER)
            basis = self._known_groebner
        if has_cones:
            record = as_record("division_record", basis._polynomials, settings({"division": options.get("division")}))
        else:
            record = as_record("groebner_record", basis._polynomials, None)
        return basis, record, only(options, "head_only", "max_degree" if operation == "standard_monomials" else "")

    # Bases.

    def groebner(self: S, *, walk_from: str | None = None, **options: Unpack[Options]) -> S:
        """The reduced Gröbner basis: monic, and ascending by leading monomial."""
        if walk_from is None:
            return self._groebner("groebner_basis", options)
        return self._groebner("groebner_walk", options, str(walk_from))

    def basis(self, *, walk_from: str | None = None, **options: Unpack[Options]) -> Basis:
        """An involutive basis: by default the minimal Janet basis, or in a free algebra the left one."""
        if walk_from is None:
            return self._basis("involutive_basis", options)
        return self._basis("involutive_walk", options, str(walk_from))

    def is_groebner(self, **options: Unpack[Options]) -> bool:
        """Whether the generators are a Gröbner basis of what they generate."""
        return self._call(_library.truth, "is_groebner_basis", self._polynomials, (), options)[0]

    def with_division(self, **options: Unpack[Options]) -> Basis:
        """The nonzero generators as they stand, with their multiplicative variables."""
        return self._basis("division_record", options)

    def autoreduce(self, **options: Unpack[Options]) -> Basis:
        """Each generator involutively reduced by the others."""
        return self._basis("autoreduce", options)

    def s_polynomials(self, **options: Unpack[Options]) -> list[Polynomial]:
        """Those of all pairs of generators, or in a free algebra of all their overlaps."""
        return self._list("s_polynomials", options)

    def trace(self, **options: Unpack[Options]) -> list[Step]:
        """The steps of a completion, by default Gerdt's. The last is the basis."""
        result, _ = self._call(as_keyed, "trace", self._polynomials, (), options)
        members = iter(result.integers("pairs"))
        steps = zip(result.texts("kinds"), self._read_keyed(result, "polys"), zip(members, members))
        return [Step(kind, polynomials, pair if pair[0] >= 0 else None) for kind, polynomials, pair in steps]

    def suggested_variable_order(self) -> list[str]:
        """One that tends to be quick, the greatest first."""
        positions = (c_size_t * len(self.ring.variables))()
        _library.call("suggested_variable_order", self._polynomials, positions, c_size_t(len(positions)))
        return [self.ring.variables[position] for position in positions]

    # New systems. All but the last three are reduced Gröbner bases.

    def eliminate(self: S, variables: Iterable[Polynomial | str], **options: Unpack[Options]) -> S:
        """The part without these variables, or unknowns. One text may name them all, as for a ring.

        The result stays in the same ring, so each eliminated variable adds 1 to the dimension of its quotient.
        """
        names = [variables] if isinstance(variables, _polynomial.Polynomial) else variables
        texts = _ring.split_names(names) if isinstance(names, str) else [str(name) for name in names]
        return self._groebner("eliminate", options, *_library.strings(texts))

    def saturate(self: S, others: Iterable[Entry], **options: Unpack[Options]) -> S:
        """The polynomials that some power of the ideal of `others` multiplies into this ideal."""
        return self._groebner("saturate", options, self._divisor(others))

    def colon(self: S, others: Iterable[Entry], **options: Unpack[Options]) -> S:
        """The polynomials that each of the `others` multiplies into this ideal."""
        return self._groebner("colon", options, self._divisor(others))

    def intersect(self: S, others: Iterable[Element], **options: Unpack[Options]) -> S:
        """The intersection with the ideal of `others`; `I & J` gives it too."""
        return self._groebner("intersect", options, self._operand(others, self.ring))

    def homogenise(self: S, variable: Polynomial | str, **options: Unpack[Options]) -> S:
        """Each generator made homogeneous. If the ring lacks the variable, it becomes the least one."""
        return cast(S, self._system("homogenise_with", options, str(variable)))

    def dehomogenise(self: S, variable: Polynomial | str, **options: Unpack[Options]) -> S:
        """The generators with 1 in place of the variable, in the ring without it."""
        return cast(S, self._system("dehomogenise_with", options, str(variable)))

    def dehomogenised_basis(self, variable: Polynomial | str, **options: Unpack[Options]) -> Basis:
        """An involutive basis from this homogeneous one."""
        result, report = self._call(
            as_keyed, "dehomogenised_basis", self._polynomials, [str(variable)], options, unannounced=IN_REPORT
        )
        return _basis.Basis._of(self.ring, result.handles("record", "basis")[0], report, options)

    # Logs, which are vectors of cofactors, and what comes of them.

    def log_ring(self) -> Ring:
        """Where logs lie. In a free algebra each term of one has a letter f1, f2, ... for a generator."""
        return _ring.Ring._of(_library.handle("ring", "log_ring", self._polynomials))

    def certificates(self, others: Iterable[Element], **options: Unpack[Options]) -> list[Certificate]:
        """The normal form of each, with the log of the rest."""
        result, _ = self._call(as_keyed, "membership", self._polynomials, [self._operand(others, self.ring)], options)
        [remainders] = self._read_keyed(result, "remainders")
        [logs] = self._read_keyed(result, "logs")
        return list(map(Certificate, remainders, logs))

    def logs(self, members: Iterable[Element], **options: Unpack[Options]) -> list[Polynomial]:
        """The log of each: its cofactors by the generators. One that is no member is an error."""
        return self._list("logs", options, self._operand(members, self.ring))

    def combine(self, logs: Iterable[Element], **options: Unpack[Options]) -> list[Polynomial]:
        """What the logs stand for. It only multiplies and adds, and so checks them."""
        return self._list("combine", options, self._operand(logs, self.log_ring()))

    def syzygies(self, **options: Unpack[Options]) -> System:
        """The logs that combine to zero; of differential equations, the compatibility conditions."""
        return self._system("syzygies", options)

    def resolution(self, **options: Unpack[Options]) -> list[System]:
        """The maps of a free resolution of the quotient, which is minimal if the system is graded."""
        result, report = self._call(as_keyed, "resolution", self._polynomials, (), options, unannounced=IN_REPORT)
        return [of_handle(self.ring._of_result(own), own, report) for own in result.handles("polynomials", "maps")]

    def betti_table(self, **options: Unpack[Options]) -> BettiTable:
        """That of the quotient by a system that is homogeneous in the total degree."""
        result, _ = self._call(as_keyed, "betti_table", self._polynomials, (), options)
        triples = iter(result.integers("graded_betti"))
        graded = {(step, degree): count for step, degree, count in zip(triples, triples, triples)}
        return BettiTable(result.integers("betti"), graded, result.texts("text")[0])

    def invariants(self, **options: Unpack[Options]) -> Invariants:
        """The dimension, depth and regularity of the quotient, read off a Pommaret basis."""
        result, report = self._call(as_keyed, "invariants", self._polynomials, (), options)
        try:
            characters = result.integers("cartan_characters")
        except InputError:
            characters = None
        return Invariants(
            dimension=result.integers("dimension")[0],
            depth=result.integers("depth")[0],
            projective_dimension=result.integers("projective_dimension")[0],
            regularity=result.integers("regularity")[0],
            cohen_macaulay=result.integers("cohen_macaulay") == [1],
            coordinates=self._read_keyed(result, "coordinates")[0],
            basis=_basis.Basis._of(self.ring, result.handles("record", "basis")[0], report, {}),
            order=None if characters is None else result.integers("order")[0],
            cartan_characters=characters,
        )

    def series_solutions(
        self, at: dict[str, Entry] | None = None, **options: Unpack[Options]
    ) -> list[list[Polynomial]]:
        """Of differential equations: a basis of the power series around a point, cut after `max_degree`."""
        point = ",".join(f"{name}={self.ring._text(value)}" for name, value in (at or {}).items())
        result, _ = self._call(as_keyed, "series_solutions", self._polynomials, [point], options)
        return self._read_keyed(result, "solutions")


class Ideal(System):
    """An ideal: two-sided in a free algebra unless it has a `side`, and left in a solvable one."""

    def __mul__(self, other: Ideal) -> Ideal:
        if not isinstance(other, Ideal):
            return NotImplemented
        if self.ring.algebra != "commutative":
            raise InputError("products of ideals are for commutative rings")
        products = dict.fromkeys(p * q for p in self for q in self._of_same_ring(other))
        return self._from(self.ring._parsed(products), other)

    def __pow__(self, exponent: int) -> Ideal:
        if not isinstance(exponent, numbers.Integral) or exponent < 0:
            return NotImplemented
        power = Ideal(self.ring, [1])
        for _ in range(exponent):
            power *= self
        return power


class Module(System):
    """A submodule of a free module, or a system of linear differential equations."""


def on_side(polynomials: Handle, side: str | None) -> Handle:
    """The inv_polynomials as the generators on this side, if one is given."""
    if side is None:
        return polynomials
    if side not in _basis.SIDES:
        raise InputError(f"the side is 'left' or 'right', not {side!r}")
    return as_list("polynomials_with_marks", polynomials, f"side: {side}")


def of_handle(ring: Ring, polynomials: Handle, report: Report) -> System:
    kind = Module if ring.rank > 0 else Ideal
    system = kind.__new__(kind)
    system.ring = ring
    system.report = report
    system._polynomials = polynomials
    return system
