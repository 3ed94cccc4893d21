"""The results of `solve` and `parametrise`."""

from __future__ import annotations

import importlib
import operator
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field
from fractions import Fraction
from html import escape
from typing import Any, SupportsIndex, Union, overload

from . import _text
from ._base_ring import BaseRing
from ._decimals import ComplexDecimal, RealDecimal
from ._errors import InputError
from ._generators import Answer
from ._plot import scatter
from ._polynomial import Polynomial
from ._results import Picture

Coordinate = Union[RealDecimal, ComplexDecimal, Fraction, int, Polynomial]

# A long list shows this many points at each end, and a table shortens a text of more characters than this.
_SHOWN_AT_EACH_END = 10
_LONGEST_CELL = 60


@dataclass(frozen=True)
class Point(Sequence[Coordinate]):
    """One solution: a sequence of coordinates, which a variable or its name also indexes.

    A coordinate is a `RealDecimal` or a `ComplexDecimal`. An exact one is a `Fraction` over Q, an `int` in a prime
    field, and else a constant `Polynomial`.
    """

    variables: tuple[str, ...]
    coordinates: tuple[Coordinate, ...]
    radius: RealDecimal
    """Each coordinate is within this of the solution's, and of no other solution's. It is 0 if they are exact."""
    multiplicity: int
    is_real: bool
    """Whether all coordinates are real, which is proved. No point over a finite field is real."""
    imaginary: tuple[RealDecimal, ...] | None = None
    """The imaginary parts of the coordinates, if the point is complex and not real."""
    embedding: Point | None = None
    """Over a number field, the values of the roots that generate it."""

    def __len__(self) -> int:
        return len(self.coordinates)

    def __iter__(self) -> Iterator[Coordinate]:
        return iter(self.coordinates)

    @overload
    def __getitem__(self, key: int | str | Polynomial) -> Coordinate: ...
    @overload
    def __getitem__(self, key: slice) -> tuple[Coordinate, ...]: ...
    def __getitem__(self, key: int | str | Polynomial | slice) -> Coordinate | tuple[Coordinate, ...]:
        return self.coordinates[key if isinstance(key, slice) else _position(self.variables, key)]

    def __repr__(self) -> str:
        parts = [f"{name}={value}" for name, value in zip(self.variables, self)]
        parts += [f"multiplicity={self.multiplicity}"] * (self.multiplicity > 1)
        parts += [f"embedding={self.embedding!r}"] * (self.embedding is not None)
        return f"Point({', '.join(parts)})"

    def __array__(self, dtype: Any = None, copy: bool | None = None) -> Any:
        return _array([self], len(self), dtype, copy)[0]


@dataclass(frozen=True)
class Solutions:
    """A sequence of the points that were asked for. It prints as a table.

    Its `count` is a number, and not the method of lists, so it is no `collections.abc.Sequence`.

    `numpy.array` gives a row for each point: of floats if all are real, else of complex numbers, and of objects for
    exact points, unless they are integers that fit 64 bits. With `dtype=object` every digit is kept.
    """

    variables: tuple[str, ...]
    count: int
    """The number of distinct solutions over the algebraic closure. Over a number field, that for one embedding."""
    degree: int
    """Their number with multiplicities."""
    points: tuple[Point, ...]
    text: str = field(compare=False)
    """What the command line prints."""
    _characteristic: int = 0

    def __len__(self) -> int:
        return len(self.points)

    def __iter__(self) -> Iterator[Point]:
        return iter(self.points)

    @overload
    def __getitem__(self, position: int) -> Point: ...
    @overload
    def __getitem__(self, position: slice) -> tuple[Point, ...]: ...
    def __getitem__(self, position: int | slice) -> Point | tuple[Point, ...]:
        return self.points[position]

    def index(self, point: Point) -> int:
        """The position of a point.

        >>> solutions = Ring("x y").ideal(["x^2-1", "y-x"]).solve()
        >>> solutions.index(solutions[-1])
        1
        """
        return self.points.index(point)

    def __array__(self, dtype: Any = None, copy: bool | None = None) -> Any:
        return _array(self.points, len(self.variables), dtype, copy)

    def __str__(self) -> str:
        return self.text.rstrip("\n")

    def __repr__(self) -> str:
        shown = ", ".join("..." if i is None else repr(self[i]) for i in self._shown())
        return f"Solutions(count={self.count}, degree={self.degree}, points=[{shown}])"

    def plot(self, across: int | str | Polynomial = 0, up: int | str | Polynomial = 1) -> Picture:
        """The real points, projected to the plane of two variables, as the text of an SVG file.

        >>> solutions = Ring("x y").ideal(["x^2-1", "y-x"]).solve()
        >>> "<svg" in solutions.plot("x", "y")
        True
        """
        if self._characteristic > 0:
            raise InputError("a finite field has no real points to plot")
        if len(self.variables) < 2:
            raise InputError("a plot needs two variables")
        x, y = (_position(self.variables, variable) for variable in (across, up))
        real: list[Any] = [point for point in self if point.is_real]
        return scatter([(point[x], point[y]) for point in real], (self.variables[x], self.variables[y]))

    def _shown(self) -> list[int | None]:
        """The positions of the points to show. None stands for those that are left out."""
        if len(self) <= 2 * _SHOWN_AT_EACH_END + 1:
            return [*range(len(self))]
        return [*range(_SHOWN_AT_EACH_END), None, *range(len(self) - _SHOWN_AT_EACH_END, len(self))]

    def _repr_pretty_(self, printer: Any, _is_cycle: bool) -> None:
        heading, *rows = self.text.splitlines()
        printer.text("\n".join([heading, *("..." if i is None else rows[i] for i in self._shown())]))

    def _repr_svg_(self) -> str | None:
        return str(self.plot()) if len(self.variables) == 2 and any(point.is_real for point in self) else None

    def _repr_html_(self) -> str:
        """The table, and the plot after it, since a notebook shows only one form of a value."""
        html = f"<p>{escape(self.text.splitlines()[0].removeprefix('# '))}</p>"
        if not self.points:
            return html
        roots = self[0].embedding.variables if self[0].embedding else ()
        names = ["", *roots, *self.variables, "radius", "multiplicity"]
        rows = [_row("th", names)]
        for i in self._shown():
            if i is None:
                rows.append(_row("td", ["⋮"] * len(names)))
            else:
                point = self[i]
                rows.append(_row("td", [i, *(point.embedding or ()), *point, point.radius, point.multiplicity]))
        return f"{html}\n<table>\n{''.join(rows)}</table>\n{self._repr_svg_() or ''}"

    @staticmethod
    def _read(answer: Answer, ring: BaseRing) -> Solutions:
        roots = _roots(ring)
        return Solutions(
            ring.variables,
            answer.integers("count")[0],
            answer.integers("degree")[0],
            tuple(_point(part, ring, roots) for part in answer.parts("points")),
            answer.texts("text")[0],
            ring.characteristic,
        )


@dataclass(frozen=True)
class Parametrisation:
    """A rational univariate representation: the solutions are `numerators / denominator` at the roots of a polynomial.

    All its polynomials but the form lie in a `ring` with one variable.
    """

    variable: Polynomial
    extension: str | None
    """The polynomial whose root has been adjoined, if a finite field had too few elements for a form."""
    form: Polynomial
    """The linear form whose value at each solution is that solution's root."""
    minimal_polynomial: Polynomial
    """It is squarefree, with one root for each solution."""
    denominator: Polynomial
    """The derivative of the minimal polynomial."""
    numerators: list[Polynomial]
    """The numerator for each variable of the system."""
    factors: list[Polynomial]
    """The factors of the minimal polynomial for the solutions of each multiplicity."""
    multiplicities: list[int]
    """Those multiplicities, ascending."""
    text: str

    @property
    def ring(self) -> Any:
        """The `Ring` of the new variable.

        >>> Ring("x").ideal(["x^2-2"]).parametrise().ring.variables
        ('t',)
        """
        return self.variable.ring

    def __str__(self) -> str:
        return self.text.rstrip("\n")

    def _repr_pretty_(self, printer: Any, _is_cycle: bool) -> None:
        printer.text(str(self))

    @staticmethod
    def _read(answer: Answer) -> Parametrisation:
        [minimal] = answer.polynomials("minimal_polynomial")
        return Parametrisation(
            variable=Polynomial(minimal.ring, answer.texts("variable")[0]),
            extension=answer.texts("extension")[0] if answer.has("extension") else None,
            form=answer.polynomials("form")[0],
            minimal_polynomial=minimal,
            denominator=answer.polynomials("denominator")[0],
            numerators=answer.lists("numerators")[0],
            factors=answer.lists("factors")[0],
            multiplicities=answer.integers("multiplicities"),
            text=answer.texts("text")[0],
        )


def _position(variables: tuple[str, ...], key: object) -> int:
    """The position that a number, a variable or a name stands for."""
    if isinstance(key, SupportsIndex):
        return operator.index(key)
    if str(key) not in variables:
        raise KeyError(f"{key!r} is none of the variables {', '.join(variables)}")
    return variables.index(str(key))


def _roots(ring: BaseRing) -> tuple[str, ...]:
    """The names of the roots that generate the field. The heading of each starts with its highest power."""
    headings = [line.removeprefix("extension: ") for line in ring._head.splitlines() if line.startswith("extension: ")]
    return tuple(_text.summands(heading)[0].partition("^")[0] for heading in headings)


def _point(part: Answer, ring: BaseRing, roots: tuple[str, ...]) -> Point:
    radius = RealDecimal.of(part.texts("radius")[0])
    [multiplicity] = part.integers("multiplicity")
    if not radius:
        exact = tuple(_element(constant, bool(roots)) for constant in part.lists("coordinates")[0])
        return Point(ring.variables, exact, radius, multiplicity, ring.characteristic == 0)
    embedding = _of_decimals(part.parts("embedding")[0], roots, radius, 1, None) if roots else None
    return _of_decimals(part, ring.variables, radius, multiplicity, embedding)


def _element(constant: Polynomial, is_in_extension: bool) -> Coordinate:
    if is_in_extension:
        return constant
    number = _text.constant(str(constant))
    return int(number) if constant.ring.characteristic > 0 else Fraction(number)


def _of_decimals(
    part: Answer, names: tuple[str, ...], radius: RealDecimal, multiplicity: int, embedding: Point | None
) -> Point:
    real = part.texts("coordinates")
    if not part.has("imaginary"):
        return Point(names, tuple(map(RealDecimal.of, real)), radius, multiplicity, True, None, embedding)
    pairs = [ComplexDecimal(a, b) for a, b in zip(real, part.texts("imaginary"))]
    # A coordinate without an imaginary part converts as a real one, even if the others of its point do not.
    coordinates: tuple[Coordinate, ...] = tuple(z if z.imag else z.real for z in pairs)
    return Point(names, coordinates, radius, multiplicity, False, tuple(z.imag for z in pairs), embedding)


def _row(tag: str, values: Sequence[object]) -> str:
    def cell(value: object) -> str:
        parts = (value.real, value.imag) if isinstance(value, ComplexDecimal) else (value,)
        texts = [_shortened(str(part), _LONGEST_CELL // len(parts)) for part in parts]
        return texts[0] if len(texts) == 1 else f"{texts[0]}{'' if texts[1][0] == '-' else '+'}{texts[1]}i"

    return "<tr>" + "".join(f"<{tag}>{escape(cell(value))}</{tag}>" for value in values) + "</tr>\n"


def _shortened(text: str, longest: int) -> str:
    """A long text loses its middle, and says how much that was."""
    if len(text) <= longest:
        return text
    kept = longest // 3
    return f"{text[:kept]}…[{len(text) - 2 * kept}]…{text[-kept:]}"


def _array(points: Sequence[Point], width: int, dtype: Any, copy: bool | None) -> Any:
    """A NumPy array with a row for each point. Only NumPy calls for this, so it has been imported."""
    numpy = importlib.import_module("numpy")
    if copy is False:
        raise ValueError("an array of solutions is always a copy")
    values: list[Any] = [value for point in points for value in point]
    if dtype is None:
        if all(point.radius for point in points):
            dtype = float if all(point.is_real for point in points) else complex
        else:
            dtype = numpy.int64 if all(isinstance(value, int) and value < 2**63 for value in values) else object
    # NumPy would take the value of a complex number without asking it, and so miss an overflow.
    conversion = {"f": float, "c": complex}.get(numpy.dtype(dtype).kind)
    array = numpy.empty(len(values), dtype)
    array[:] = values if conversion is None else [conversion(value) for value in values]
    return array.reshape(len(points), width)
