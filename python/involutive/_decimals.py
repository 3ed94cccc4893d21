"""The coordinates of real and complex solutions. They are Python's own numbers, but keep and print all their digits."""

from __future__ import annotations

from decimal import Decimal
from fractions import Fraction
from typing import Any, NoReturn


class RealDecimal(Fraction):
    """A decimal with any number of digits. It is a Fraction that prints as it was written.

    >>> from fractions import Fraction
    >>> x = RealDecimal.of("0.12500000000000000000")
    >>> x, float(x), Fraction(x), 2 * x, f"{x:.2e}"
    (0.12500000000000000000, 0.125, Fraction(1, 8), Fraction(1, 4), '1.25e-1')
    """

    __slots__ = ("_text",)
    _text: str

    @classmethod
    def of(cls, text: str) -> RealDecimal:
        """The number that a text such as "-1.50" or "1e-15" stands for.

        >>> RealDecimal.of("-1.50"), 2 * RealDecimal.of("-1.50")
        (-1.50, Fraction(-3, 1))
        """
        # Unlike Fraction, Decimal reads any number of digits.
        number = cls(Decimal(text))
        number._text = text
        return number

    def __str__(self) -> str:
        # The standard library makes values of this class by Fraction's constructors, and those have no text.
        return self._text if hasattr(self, "_text") else str(Fraction(self))

    __repr__ = __str__

    def __format__(self, specification: str, /) -> str:
        if not specification:
            return str(self)
        return format(Decimal(self._text) if hasattr(self, "_text") else Fraction(self), specification)

    def __reduce__(self) -> Any:
        if hasattr(self, "_text"):
            return RealDecimal.of, (self._text,)
        return Fraction, (self.numerator, self.denominator)

    def __copy__(self) -> RealDecimal:
        return self

    def __deepcopy__(self, _memory: Any) -> RealDecimal:
        return self


class ComplexDecimal(complex):
    """A complex number whose parts `real` and `imag` keep all their digits. Arithmetic with it is that of `complex`.

    >>> z = ComplexDecimal("0.50000000000000000000", "-2.0")
    >>> z, z.real, 2 * z
    ((0.50000000000000000000-2.0j), 0.50000000000000000000, (1-4j))
    """

    __slots__ = ("_parts",)
    _parts: tuple[RealDecimal, RealDecimal]

    def __new__(cls, real: str, imaginary: str) -> ComplexDecimal:
        number = super().__new__(cls, float(real), float(imaginary))
        number._parts = RealDecimal.of(real), RealDecimal.of(imaginary)
        return number

    @property
    def real(self) -> RealDecimal:  # type: ignore[override]
        """The real part, with all its digits.

        >>> ComplexDecimal("0.50", "-2.0").real
        0.50
        """
        return self._parts[0]

    @property
    def imag(self) -> RealDecimal:  # type: ignore[override]
        """The imaginary part, with all its digits.

        >>> ComplexDecimal("0.50", "-2.0").imag
        -2.0
        """
        return self._parts[1]

    def conjugate(self) -> ComplexDecimal:
        """The complex conjugate, with all its digits.

        >>> ComplexDecimal("0.50", "-2.0").conjugate()
        (0.50+2.0j)
        """
        imaginary = str(self.imag)
        return ComplexDecimal(str(self.real), imaginary[1:] if imaginary[0] == "-" else f"-{imaginary}")

    def __complex__(self) -> complex:
        """A part that is too large for a float is an OverflowError."""
        return complex(float(self.real), float(self.imag))

    def __float__(self) -> NoReturn:
        raise TypeError("the coordinate is not real: convert it by complex(), or take its part .real or .imag")

    __int__ = __float__

    def __bool__(self) -> bool:
        return any(self._parts)

    def __eq__(self, other: object) -> bool:
        if not isinstance(other, (int, float, complex, Fraction)):
            return NotImplemented
        return self.real == other.real and self.imag == other.imag

    def __ne__(self, other: object) -> bool:
        return not self == other

    def __hash__(self) -> int:
        return super().__hash__() if self.imag else hash(self.real)

    def __str__(self) -> str:
        return f"({self.real}{'' if str(self.imag)[0] == '-' else '+'}{self.imag}j)"

    __repr__ = __str__

    def __reduce__(self) -> Any:
        return ComplexDecimal, (str(self.real), str(self.imag))
