"""Rings, and system files."""

from __future__ import annotations

import numbers
import os
import re
from collections.abc import Iterable, Sequence
from ctypes import byref, c_int, c_size_t
from pathlib import Path
from typing import TYPE_CHECKING, Union

from . import _library, _polynomial, _report, _system
from ._cached import cached_property
from ._errors import InputError, ParseError
from ._library import Handle
from ._operation import run
from ._text import decimal, split

if TYPE_CHECKING:
    from fractions import Fraction

    from typing_extensions import Unpack

    from ._options import Options
    from ._polynomial import Polynomial
    from ._system import Ideal, Module, System

    Entry = Union[Polynomial, str, int, Fraction]
    Element = Union[Entry, Sequence[Entry]]

# By inv_algebra.
_ALGEBRAS = ("commutative", "free", "weyl", "differential", "solvable", "difference")


class Ring:
    """An algebra, or a free module over one, with an ordering of its monomials.

    The first variable is the greatest. `algebra` is commutative, free, weyl, differential or difference. The
    other arguments are the headings of a system file (docs/reference/files.md), as in `extensions=["i^2+1"]`.
    """

    def __init__(
        self,
        variables: str | Iterable[str],
        characteristic: int = 0,
        order: str | None = None,
        *,
        algebra: str = "commutative",
        parameters: str | Iterable[str] = (),
        extensions: str | Iterable[str] = (),
        rules: str | Iterable[str] = (),
        unknowns: str | Iterable[str] = (),
        derivatives: str | Iterable[str] = (),
        actions: str | Iterable[str] = (),
    ) -> None:
        if not isinstance(characteristic, numbers.Integral):
            raise TypeError(f"the characteristic is 0 or a prime, not {characteristic!r}")
        lines = [",".join(split_names(variables)), decimal(int(characteristic))]
        if not lines[0]:
            raise InputError("a ring needs a variable")
        lines += [f"extension: {polynomial}" for polynomial in _items(extensions)]
        headings = {
            "parameters": split_names(parameters),
            "unknowns": split_names(unknowns),
            "derivatives": _items(derivatives),
            "actions": _items(actions),
            "rules": _items(rules),
        }
        lines += [f"{heading}: {','.join(items)}" for heading, items in headings.items() if items]
        try:
            self._read("\n".join(lines), algebra, order)
        except ParseError as error:
            line, cause = re.findall(r"line (\d+), column \d+: (.*)", str(error), re.DOTALL)[0]
            raise InputError(f"in {lines[min(int(line), len(lines)) - 1]!r}: {cause}") from None

    def __getstate__(self) -> tuple[tuple[str, str, str], str]:
        return self._key, self.order

    def __setstate__(self, state: tuple[tuple[str, str, str], str]) -> None:
        # The engine may spell a matrix anew when it reads it, and the ring must stay equal.
        self._key, order = state
        self._read(self._key[0], self._key[1], order)

    def _read(self, head: str, algebra: str, order: str | None) -> None:
        self._given_order = order
        empty = read_list(head.encode(), algebra, order, None)
        self._handle = _library.handle("ring", "polynomials_ring", empty)

    @staticmethod
    def _of(handle: Handle, order: str | None = None) -> Ring:
        ring = Ring.__new__(Ring)
        ring._handle = handle
        ring._given_order = order
        return ring

    def _of_result(self, polynomials: Handle) -> Ring:
        """The ring of a list that was computed from one of this ring."""
        ring = Ring._of(_library.handle("ring", "polynomials_ring", polynomials))
        return self if ring == self else ring

    def _list(self, kind: str) -> tuple[str, ...]:
        count = _library.size(f"ring_{kind}_count", self._handle)
        return tuple(_library.text(f"ring_{kind}", self._handle, c_size_t(i)) for i in range(count))

    @cached_property
    def variables(self) -> tuple[str, ...]:
        """Of differential or difference operators, these are the operators alone."""
        return self._list("variable")

    @cached_property
    def parameters(self) -> tuple[str, ...]:
        return self._list("parameter")

    @cached_property
    def unknowns(self) -> tuple[str, ...]:
        return self._list("unknown")

    @cached_property
    def characteristic(self) -> int:
        return int(_library.text("ring_characteristic", self._handle))

    @cached_property
    def rank(self) -> int:
        """The length of the vectors of a free module; else 0."""
        return _library.size("ring_rank", self._handle)

    @cached_property
    def algebra(self) -> str:
        kind = c_int()
        _library.call("ring_algebra", self._handle, byref(kind))
        return _ALGEBRAS[kind.value]

    @property
    def order(self) -> str:
        return self._given_order or self._key[2]

    @property
    def gens(self) -> tuple[Polynomial, ...]:
        """The variables; with unknowns, those."""
        return tuple(self._base._elements(self.unknowns or self.variables))

    @cached_property
    def _head(self) -> str:
        return _library.text("polynomials_write", _library.handle("polynomials", "polynomials_new", self._handle))

    @cached_property
    def _key(self) -> tuple[str, str, str]:
        return self._head, self.algebra, _library.text("ring_order", self._handle)

    @cached_property
    def _positions(self) -> dict[str, int]:
        return {name: position for position, name in enumerate(self.variables)}

    @property
    def _has_vectors(self) -> bool:
        """Differential equations are vectors too, but are written as sums."""
        return self.rank > 0 and not self.unknowns

    @cached_property
    def _algebra_below(self) -> Ring:
        return self.free_module(0)

    @property
    def _base(self) -> Ring:
        """That of the entries of vectors."""
        return self._algebra_below if self._has_vectors else self

    def __eq__(self, other: object) -> bool:
        return self is other or (isinstance(other, Ring) and self._key == other._key)

    def __hash__(self) -> int:
        return hash(self._key)

    def __repr__(self) -> str:
        return f"<Ring {'; '.join(self._head.splitlines())}; {self.algebra}, {self.order}>"

    def __call__(self, value: Element) -> Polynomial:
        """A polynomial from a text, a number, or one of another ring with these names; a vector from a list."""
        return self._elements([value])[0]

    def ordered_by(self, order: str) -> Ring:
        """The same ring under another ordering (docs/reference/orderings.md)."""
        return Ring._of(_library.handle("ring", "ring_ordered_by", self._handle, order), order)

    def free_module(self, rank: int) -> Ring:
        """The vectors of this length; for 0, the algebra itself."""
        if not 0 <= rank < 2**32:
            raise InputError(f"{rank} is no rank")
        return Ring._of(_library.handle("ring", "ring_module", self._handle, c_size_t(rank)))

    def ideal(self, generators: Iterable[Entry], *, relations: Iterable[Entry] = (), side: str | None = None) -> Ideal:
        """In a free algebra, the `relations` make it one of their quotient, and a `side` a left or right one."""
        if self.rank > 0:
            raise InputError("this is a free module: use module() for its submodules")
        return _system.Ideal(self, generators, relations=relations, side=side)

    def module(
        self, generators: Iterable[Element], *, relations: Iterable[Entry] = (), side: str | None = None
    ) -> Module:
        """The submodule of some vectors or differential equations. In an algebra, the first vector sets the rank."""
        if self.rank > 0:
            return _system.Module(self, generators, relations=relations, side=side)
        vectors = [self._text(vector) for vector in listed(generators)]
        if not vectors or not vectors[0].lstrip().startswith("["):
            raise InputError("give vectors as lists, or name their length by free_module(rank)")
        rank = len(split(vectors[0].strip()[1:-1], ","))
        return _system.Module(self.free_module(rank), vectors, relations=relations, side=side)

    def _text(self, value: object) -> str:
        if isinstance(value, (str, _polynomial.Polynomial)):
            return str(value)
        if isinstance(value, numbers.Integral):
            return decimal(int(value))
        if isinstance(value, numbers.Rational):
            return f"{decimal(int(value.numerator))}/{decimal(int(value.denominator))}"
        if isinstance(value, (list, tuple)):
            if any(isinstance(entry, (list, tuple)) for entry in value):
                raise ParseError("expected a polynomial or a vector of polynomials, not a list of lists")
            return f"[{','.join(map(self._text, value))}]"
        kind = type(value).__name__
        raise TypeError(f"expected a polynomial, a text, an integer or a Fraction, not {value!r} of type {kind}")

    def _parsed(self, values: Iterable[object]) -> Handle:
        """An inv_polynomials with one member for each value."""
        polynomials = _library.handle("polynomials", "polynomials_new", self._handle)
        for position, value in enumerate(listed(values)):
            text = self._text(value)
            try:
                _library.call("polynomials_push_text", polynomials, text)
            except ParseError as error:
                # A position means something only in a text that the user has written.
                cause = str(error) if isinstance(value, str) else str(error).partition(": ")[2]
                raise ParseError(f"{cause}, in {text[:60]!r}") from None
            if isinstance(value, str):
                _report.warn_of_reading()
            if _library.size("polynomials_count", polynomials) != position + 1:
                raise InputError(f"expected one polynomial, not {text[:60]!r}")
        return polynomials

    def _elements(self, values: Iterable[object]) -> list[Polynomial]:
        return _polynomial.members(self, self._parsed(values))


def listed(values: Iterable[object]) -> list[object]:
    if isinstance(values, (str, _polynomial.Polynomial)):
        raise TypeError(f"expected a list of polynomials, not the single {values!r}")
    return list(values)


def _items(items: str | Iterable[str]) -> list[str]:
    texts = [items] if isinstance(items, str) else [str(item) for item in items]
    return [" ".join(text.split()) for text in texts]


def split_names(names: str | Iterable[str]) -> list[str]:
    """One text may have them all, between commas or spaces."""
    if isinstance(names, str):
        return re.findall(r"(?:\[[^]]*\]|\([^)]*\)|\{[^}]*\}|[^\s,])+", names)
    for name in (texts := _items(names)):
        if split_names(name) != [name]:
            raise InputError(f"{name!r} is no name")
    return texts


def read_list(file: bytes, algebra: str, order: str | None, settings: Handle | None) -> Handle:
    if algebra not in _ALGEBRAS:
        raise InputError(f"unknown algebra {algebra!r}; choose from {', '.join(_ALGEBRAS)}")
    if not isinstance(order, (str, type(None))):
        raise TypeError(f"the order is a name such as 'lex', not {order!r}")
    kind = _ALGEBRAS.index(algebra)
    return _library.handle("polynomials", "polynomials_read", file, c_size_t(len(file)), kind, order, settings)


def parse(
    text: str | bytes, *, order: str | None = None, algebra: str = "commutative", **options: Unpack[Options]
) -> System:
    """The ideal or module in the text of a system file (docs/reference/files.md)."""
    file = text.encode() if isinstance(text, str) else bytes(memoryview(text))
    polynomials, report = run(
        lambda settings: read_list(file, algebra, order, settings), options, (), _report.IN_REPORT
    )
    if algebra == "free":
        polynomials = _system.on_side(polynomials, options.get("side"))
    ring = Ring._of(_library.handle("ring", "polynomials_ring", polynomials), order)
    return _system.of_handle(ring, polynomials, report)


def read(
    path: str | os.PathLike[str], *, order: str | None = None, algebra: str = "commutative", **options: Unpack[Options]
) -> System:
    """The ideal or module in a system file."""
    try:
        return parse(Path(path).read_bytes(), order=order, algebra=algebra, **options)
    except ParseError as error:
        raise ParseError(f"{os.fspath(path)}: {error}") from None
