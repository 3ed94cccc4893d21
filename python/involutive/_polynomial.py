"""Polynomials and vectors. The engine holds the value of each, and its text is printed when that is first needed."""

from __future__ import annotations

import numbers
import sys
from collections.abc import Iterable, Mapping, Sequence
from ctypes import byref, c_int64, c_size_t, c_uint32, c_void_p
from fractions import Fraction
from typing import Any, Union

from . import _expressions, _latex, _library, _text, _values
from ._base_ring import BaseRing, Printed
from ._errors import InputError
from ._library import Handle
from ._running import BRIEFLY, briefly_at_first
from ._values import Value, add, divide, multiply, subtract

_new = object.__new__
# A ring keeps the values of the integers up to this size, which arithmetic meets again and again.
_KEPT_INTEGERS = 256
_GREATEST_EXPONENT = 2**31 - 1
_ALL_TERMS = sys.maxsize


class Polynomial(Printed):
    """An element of a ring: a polynomial, an operator, a vector or a differential equation. It is immutable.

    >>> x, y = Ring("x y").gens
    >>> (x + y) ** 2 - 2 * x * y, (x**3 - y**3) / (x - y)
    (x^2+y^2, x^2+x*y+y^2)
    """

    __slots__ = ("_ring", "_text", "_value")
    _text: str

    def __init__(self, ring: BaseRing, value: Element) -> None:
        self._ring = ring
        self._value = element(ring, value)._value

    def __getstate__(self) -> tuple[BaseRing, str]:
        return self._ring, str(self)

    def __setstate__(self, state: tuple[BaseRing, str]) -> None:
        self._ring, self._text = state
        polynomials = _library.handle("polynomials", "polynomials_parse", self._ring._handle, self._text)
        self._value = _values.fetched("polynomials_element", polynomials, c_size_t(0))

    @property
    def ring(self) -> Any:
        """The `Ring` in which it lies. That class builds on this one, and so cannot be named here.

        >>> Ring("x y")("x+1").ring.variables
        ('x', 'y')
        """
        return self._ring

    # Printing.

    def __str__(self) -> str:
        if not hasattr(self, "_text"):
            self._text = briefly_at_first(lambda settings: _library.text("element_text", self._value, settings))
        return self._text

    __repr__ = __str__

    def _repr_pretty_(self, printer: Any, _is_cycle: bool) -> None:
        printer.text(_text.shortened(str(self)))

    def _repr_latex_(self) -> str | None:
        return _latex.displayed([str(self)])

    def latex(self) -> str:
        """The whole polynomial in LaTeX, without dollars.

        >>> print(Ring("x1 alpha")("x1^2/2 - alpha").latex())
        \\frac{1}{2} x_{1}^{2} - \\alpha
        """
        return _latex.latex(str(self))

    def _sympy_(self) -> Any:
        """The expression that `sympy.sympify` gives."""
        import sympy

        # SymPy's operators ask strictly. Refusing them keeps a SymPy number times a polynomial in the ring.
        if sys._getframe(1).f_locals.get("strict"):
            raise sympy.SympifyError(self)
        ring = self._ring
        if ring._has_vectors:
            return sympy.Matrix([entry._sympy_() for entry in self.entries()])
        if ring.unknowns:
            pairs = zip(self.coefficients(), self.monomials())
            return sympy.Add(*(sympy.sympify(c) * monomial._as_derivative() for c, monomial in pairs))
        symbols = {name: sympy.Symbol(name, commutative=False) for name in _noncommuting(ring)}
        return _expressions.expression(str(self), symbols)

    def _as_derivative(self) -> Any:
        """SymPy's derivative of a function, for a monomial of a differential equation."""
        import sympy

        ring = self._ring
        orders = {name: self.degree(name) for name in ring.variables}
        operator = _of_terms(ring._algebra_below, {tuple(orders.values()): 1})
        [unknown] = (name for name in ring.unknowns if operator * element(ring, name) == self)
        function = sympy.Function(unknown)(*map(sympy.Symbol, orders))
        return function.diff(*((sympy.Symbol(name), order) for name, order in orders.items()))

    # Comparisons.

    def __bool__(self) -> bool:
        return _library.size("element_term_count", self._value) > 0

    def __eq__(self, other: object) -> bool:
        ring = self._ring
        if isinstance(other, Polynomial):
            return ring == other._ring and _library.truth("element_equals", self._value, other._value)
        if not isinstance(other, numbers.Rational):
            return NotImplemented
        if other == 0 or ring.rank > 0:
            return other == 0 and not self
        if ring.characteristic > 0 and int(other.denominator) % ring.characteristic == 0:
            return False
        return _library.truth("element_equals", self._value, _operand(ring, other))

    def __hash__(self) -> int:
        text = str(self)
        return hash(_text.constant(text) if text.strip("[0,]") else 0)

    # Parts.

    def entries(self) -> list[Polynomial]:
        """The entries of a vector.

        >>> Ring("x y").free_module(3)(["x", 0, "y+1"]).entries()
        [x, 0, y+1]
        """
        if not self._ring._has_vectors:
            raise InputError(f"{str(self)[:60]} is no vector")
        base = self._ring._base
        return members(base, _library.handle("polynomials", "polynomials_parse", base._handle, str(self)[1:-1]))

    def terms(self) -> list[tuple[tuple[int, ...], int | Fraction | str]]:
        """Each monomial with its coefficient, the greatest first. `ring(dict(p.terms()))` is `p` again.

        A monomial is its exponents, or in a free algebra the positions of its letters. A coefficient
        that is no rational number is a text; `coefficients` gives it as an object.

        >>> Ring("x y", parameters="a")("x^2*y/2 + a*y").terms()
        [((2, 1), Fraction(1, 2)), ((0, 1), 'a')]
        """
        ring = self._ring
        if ring.rank > 0:
            raise InputError("terms() is for polynomials; those of a vector are its entries()")
        # The printer leaves out the brackets of a constant term, so that may come in pieces.
        pieces: dict[tuple[int, ...], list[str]] = {}
        for summand in _text.summands(str(self)):
            coefficient, powers = _text.parted(summand, ring._positions)
            if ring.algebra == "free":
                monomial = [letter for letter, exponent in powers for _ in range(exponent)]
            else:
                monomial = [0] * len(ring.variables)
                for variable, exponent in powers:
                    monomial[variable] = exponent
            pieces.setdefault(tuple(monomial), []).append(coefficient)
        return [(monomial, _text.constant(_text.joined(own))) for monomial, own in pieces.items()]

    def _split(self, most: int) -> tuple[Handle, Handle]:
        """The lists of the coefficients and of the monomials of the greatest terms."""
        pointers = c_void_p(), c_void_p()
        lists = Handle("polynomials", pointers[0]), Handle("polynomials", pointers[1])
        briefly_at_first(
            lambda settings: _library.call(
                "element_terms", self._value, c_size_t(most), settings, *map(byref, pointers)
            )
        )
        return lists

    def _coefficients(self, most: int) -> list[Coefficient]:
        return [c._as_coefficient() for c in members(self._ring._algebra, self._split(most)[0])]

    def _as_coefficient(self) -> Coefficient:
        """This constant as a number, if all elements of its field are numbers."""
        number = _text.constant(str(self)) if self._ring._has_prime_field else None
        return number if isinstance(number, (int, Fraction)) else self

    def monomials(self) -> list[Polynomial]:
        """The monomials, the greatest first.

        >>> Ring("x y")("3*x - y^2 + 5").monomials()
        [y^2, x, 1]
        """
        return members(self._ring, self._split(_ALL_TERMS)[1])

    def coefficients(self) -> list[Coefficient]:
        """The coefficient of each of the `monomials`.

        Over the rationals or a prime field it is an `int` or a `Fraction`. With parameters or roots it is a constant
        `Polynomial`, with which one can compute.

        >>> Ring("x y")("3*x - y^2/2").coefficients()
        [Fraction(-1, 2), 3]
        >>> first, second = Ring("x", parameters="a")("(a^2-1)*x + a+1").coefficients()
        >>> first / second
        a-1
        """
        return self._coefficients(_ALL_TERMS)

    def coefficient(self, monomial: Element) -> Coefficient:
        """The coefficient of one monomial, in the form of `coefficients`.

        >>> x, y = Ring("x y").gens
        >>> ((x + y) ** 3).coefficient(x * x * y), (x + 5).coefficient(1), x.coefficient((0, 1))
        (3, 5, 0)
        """
        if isinstance(monomial, tuple) and self._ring.rank == 0:
            monomial = _of_terms(self._ring, {monomial: 1})
        value = _values.fetched("element_coefficient", self._value, _required(self._ring, monomial))
        return _holding(self._ring._algebra, value)._as_coefficient()

    def leading_monomial(self) -> Polynomial:
        """The greatest monomial under the ordering of the ring. Zero has none.

        >>> Ring("x y", order="lex")("2*x + y^3").leading_monomial()
        x
        """
        if not self:
            raise InputError("zero has no leading monomial")
        return members(self._ring, self._split(1)[1])[0]

    def leading_coefficient(self) -> Coefficient:
        """The coefficient of the leading monomial, in the form of `coefficients`; 0 for zero.

        >>> Ring("x y", order="lex")("2*x + y^3").leading_coefficient()
        2
        """
        return self._coefficients(1)[0] if self else element(self._ring._algebra, 0)._as_coefficient()

    def leading_term(self) -> Polynomial:
        """The leading coefficient times the leading monomial; zero for zero.

        >>> Ring("x y", order="lex")("2*x + y^3").leading_term()
        2*x
        """
        if not self:
            return self
        coefficients, monomials = self._split(1)
        return members(self._ring._algebra, coefficients)[0] * members(self._ring, monomials)[0]

    def degree(self, variable: Polynomial | str | None = None) -> int:
        """The degree in one variable, or else the greatest sum of exponents or length of a word; -1 for zero.

        >>> p = Ring("x y")("x^2*y^3 + x^4")
        >>> p.degree(), p.degree("x"), p.degree("y")
        (5, 4, 3)
        """
        degree = c_int64()
        _library.call("element_degree", self._value, None if variable is None else _name(variable), byref(degree))
        return degree.value

    # Calculus.

    def diff(self, variable: Polynomial | str, order: int = 1) -> Polynomial:
        """The partial derivative by a variable or a parameter, taken `order` times.

        A differential equation gets its total derivative. The letters of a free algebra are refused.

        >>> p = Ring("x y", parameters="a")("x^3*y + a^2*x")
        >>> p.diff("x"), p.diff("x", 2), p.diff("a")
        (3*x^2*y+a^2, 6*x*y, 2*a*x)
        """
        if not isinstance(order, numbers.Integral) or order < 0:
            raise InputError(f"the order of a derivative is a natural number, not {order!r}")
        name = _library.encoded(_name(variable))
        derivative = self
        for _ in range(order):
            derivative = _result(self._ring, _values.derivative, derivative._value, name)
            if not derivative:
                break
        return derivative

    def subs(self, values: Mapping[Any, Entry]) -> Polynomial:
        """The polynomial with these values in place of some variables or parameters, all at once.

        A key is a name or a variable. The value for a parameter is a constant. In a solvable algebra the values go
        into the terms as they are printed, and need not obey the rules.

        >>> x, y = Ring("x y", parameters="a").gens
        >>> (x**2 - y).subs({"x": y + 1}), (x**2 - y).subs({x: y, y: x}), ("a" * x).subs({"a": 3})
        (y^2+y+1, y^2-x, 3*x)
        """
        if not isinstance(values, Mapping):
            raise TypeError(f"expected a dictionary of values, not {values!r}")
        names, count = _library.strings([_name(name) for name in values])
        images = [_required(self._ring._algebra, value) for value in values.values()]
        arguments = self._value, names, (c_void_p * len(images))(*(image.value for image in images)), count
        value = briefly_at_first(lambda settings: _values.fetched("element_substitute", *arguments, settings))
        return _holding(self._ring, value)

    def __call__(self, *point: Entry) -> Coefficient:
        """The value at a point, which has a coordinate for each variable.

        At a point of numbers the value has the form of `coefficients`. At any other it is a `Polynomial`.

        >>> x, y, z = Ring("x y z").gens
        >>> (x * y + z)(1, 2, 4), (x * y + z)(y, y, 0)
        (6, y^2)
        """
        variables = self._ring.variables
        if len(point) != len(variables):
            raise TypeError(f"expected a value for each of the {len(variables)} variables, not {len(point)} values")
        value = self.subs(dict(zip(variables, point)))
        return value._as_coefficient() if all(isinstance(c, numbers.Rational) for c in point) else value

    # Arithmetic. Each operator first tests for a polynomial of the very same ring, which needs no conversion.

    def __add__(self, other: Element) -> Polynomial:
        ring = self._ring
        if type(other) is Polynomial and other._ring is ring:
            return _result(ring, add, self._value, other._value)
        operand = _operand(ring, other)
        return NotImplemented if operand is None else _result(ring, add, self._value, operand)

    __radd__ = __add__

    def __sub__(self, other: Element) -> Polynomial:
        ring = self._ring
        if type(other) is Polynomial and other._ring is ring:
            return _result(ring, subtract, self._value, other._value)
        operand = _operand(ring, other)
        return NotImplemented if operand is None else _result(ring, subtract, self._value, operand)

    def __rsub__(self, other: Element) -> Polynomial:
        operand = _operand(self._ring, other)
        return NotImplemented if operand is None else _result(self._ring, subtract, operand, self._value)

    def __neg__(self) -> Polynomial:
        return _result(self._ring, subtract, _integer(self._ring, 0), self._value)

    def __pos__(self) -> Polynomial:
        return self

    def __mul__(self, other: Entry) -> Polynomial:
        ring = self._ring
        if type(other) is Polynomial and other._ring is ring:
            return _result(ring, multiply, self._value, other._value)
        if isinstance(other, Polynomial) and other._ring.rank > 0 and ring.rank == 0:
            return other.__rmul__(self)
        # A coefficient multiplies an equation from the left, on whichever side it is written.
        if ring.unknowns:
            return self.__rmul__(other)
        factor = self._factor(other)
        return NotImplemented if factor is None else _result(ring, multiply, self._value, factor)

    def __rmul__(self, other: Entry) -> Polynomial:
        factor = self._factor(other)
        return NotImplemented if factor is None else _result(self._ring, multiply, factor, self._value)

    def __truediv__(self, other: Entry) -> Polynomial:
        """The exact quotient: the `q` with `q * other == self`. It is an `InputError` if there is none.

        >>> x, y = Ring("x y").gens
        >>> (x**2 - y**2) / (x + y), x / 2
        (x-y, 1/2*x)
        """
        ring = self._ring
        if other == 0:
            raise ZeroDivisionError("a polynomial is divided by zero")
        divisor = self._factor(other)
        if divisor is None:
            return NotImplemented
        if ring.unknowns:
            return self.__rmul__(1 / _holding(ring._algebra, divisor))
        return _result(ring, divide, self._value, divisor)

    def __rtruediv__(self, other: Entry) -> Polynomial:
        dividend = self._factor(other)
        return NotImplemented if dividend is None else _result(self._ring, divide, dividend, self._value)

    def __pow__(self, exponent: int) -> Polynomial:
        ring = self._ring
        if type(exponent) is not int:
            if not isinstance(exponent, numbers.Integral):
                return NotImplemented
            exponent = int(exponent)
        if ring.rank > 0:
            return NotImplemented
        if exponent < 0:
            return (1 / self) ** -exponent
        if exponent > _GREATEST_EXPONENT:
            raise InputError(f"the exponent is past the limit of {_GREATEST_EXPONENT}")
        return _result(ring, _values.power, self._value, exponent)

    def _factor(self, other: object) -> Value | None:
        """The member of the algebra that a factor or a divisor stands for, unless its type can stand for none."""
        ring = self._ring
        if ring.unknowns and isinstance(other, str):
            # A coefficient is no equation, so the reader takes it only beside an unknown.
            unknown = ring.unknowns[0]
            product = element(ring, f"({other})*{unknown}")
            return _values.fetched("element_coefficient", product._value, _required(ring, unknown))
        return None if isinstance(other, (list, tuple)) else _operand(ring._algebra, other)


# What may stand for a polynomial, and what may stand for a polynomial or a vector.
Entry = Union[Polynomial, str, int, Fraction]
Element = Union[Entry, Sequence[Entry]]
Coefficient = Union[int, Fraction, Polynomial]


def _result(ring: BaseRing, function: Any, a: Value, b: object) -> Polynomial:
    """The polynomial that a function of `_values` makes of two arguments."""
    value = Value()
    if status := function(a, b, BRIEFLY, byref(value)):
        _values.recover(status, function, a, b, value)
    # A call of `_holding` would add a twentieth to the time of a short sum.
    polynomial = _new(Polynomial)
    polynomial._ring = ring
    polynomial._value = value
    return polynomial


def _holding(ring: BaseRing, value: Value) -> Polynomial:
    polynomial = _new(Polynomial)
    polynomial._ring = ring
    polynomial._value = value
    return polynomial


def _name(variable: object) -> str:
    if not isinstance(variable, (str, Polynomial)) and not _expressions.is_from_sympy(variable):
        raise TypeError(f"expected a variable or its name, not {variable!r}")
    return str(variable)


def _integer(ring: BaseRing, number: int) -> Value:
    value = ring._integers.get(number)
    if value is None:
        value = _values.number(ring._handle, _text.decimal(number))
        if abs(number) <= _KEPT_INTEGERS:
            ring._integers[number] = value
    return value


def _operand(ring: BaseRing, other: object) -> Value | None:
    """The member of the ring that an operand stands for, unless its type can stand for none."""
    if type(other) is int and ring.rank == 0:
        return _integer(ring, other)
    if isinstance(other, Polynomial):
        if other._ring != ring:
            raise InputError(f"an operand belongs to {other._ring!r}, and not to {ring!r}")
        return other._value
    # The built-in sum() starts from 0, which must therefore stand for the zero vector too.
    if isinstance(other, numbers.Rational) and (ring.rank == 0 or other == 0):
        return _values.number(ring._handle, ring._text(other))
    return element(ring, other)._value if isinstance(other, (str, numbers.Rational, list, tuple)) else None


def _required(ring: BaseRing, other: object) -> Value:
    value = _operand(ring, other)
    return element(ring, other)._value if value is None else value


def _of_terms(ring: BaseRing, terms: Mapping[Any, Any]) -> Polynomial:
    """The sum of terms. A monomial has the form of `Polynomial.terms` or of `Polynomial.monomials`."""
    if ring.rank == 0 and all(isinstance(m, tuple) and isinstance(c, numbers.Rational) for m, c in terms.items()):
        numbers_of_monomials = [number for monomial in terms for number in _encoded(ring, monomial)]
        coefficients, count = _library.strings([ring._text(c) for c in terms.values()])
        array = (c_uint32 * len(numbers_of_monomials))(*numbers_of_monomials)
        polynomials = ring._parsed([])
        length = c_size_t(len(array))
        _library.call("polynomials_push_decimal_terms", polynomials, count, coefficients, array, length, None)
        return members(ring, polynomials)[0]
    total = _holding(ring, _integer(ring, 0))
    for key, c in terms.items():
        if isinstance(key, tuple) and ring.rank > 0:
            raise InputError("exponents give no term of a vector; use its monomials()")
        monomial = _of_terms(ring, {key: 1}) if isinstance(key, tuple) else element(ring, key)
        total += element(ring._algebra, c) * monomial
    return total


def _encoded(ring: BaseRing, monomial: tuple[Any, ...]) -> tuple[int, ...]:
    """The monomial in the form of inv_polynomials_push_terms."""
    if not all(isinstance(number, numbers.Integral) and 0 <= int(number) <= _GREATEST_EXPONENT for number in monomial):
        raise InputError(f"the monomial {monomial} must have integers from 0 to {_GREATEST_EXPONENT}")
    if ring.algebra == "free":
        return (len(monomial), *monomial)
    if len(monomial) != len(ring.variables):
        raise InputError(f"the monomial {monomial} must have an exponent for each of {len(ring.variables)} variables")
    return monomial


def members(ring: BaseRing, polynomials: Handle) -> list[Polynomial]:
    """The members of an inv_polynomials in this ring."""
    positions = map(c_size_t, range(_library.size("polynomials_count", polynomials)))
    return [_holding(ring, _values.fetched("polynomials_element", polynomials, i)) for i in positions]


def elements(ring: BaseRing, values: Iterable[object]) -> list[Polynomial]:
    """The polynomial of this ring that each of the values stands for."""
    return members(ring, ring._parsed(values))


def element(ring: BaseRing, value: Any) -> Polynomial:
    """The polynomial of this ring that one value stands for."""
    if isinstance(value, Polynomial) and value._ring is ring:
        return value
    if isinstance(value, numbers.Integral) and ring.rank == 0:
        return _holding(ring, _integer(ring, int(value)))
    if isinstance(value, numbers.Rational) or not _expressions.is_from_sympy(value):
        return _of_terms(ring, value) if isinstance(value, Mapping) else elements(ring, [value])[0]
    if getattr(value, "is_Matrix", False):
        return element(ring, list(value))
    # The reader knows how SymPy prints functions and their derivatives.
    if ring.unknowns:
        return element(ring, str(value))
    return element(ring, _expressions.polynomial(value, lambda part: element(ring, part), _noncommuting(ring)))


def _noncommuting(ring: BaseRing) -> tuple[str, ...]:
    return () if ring.algebra == "commutative" else ring.variables
