"""Between polynomials and SymPy's expressions. Nothing imports SymPy until an expression is asked for."""

from __future__ import annotations

import math
import numbers
from collections.abc import Callable, Container, Mapping
from functools import reduce
from operator import truediv
from typing import Any

from . import _text
from ._errors import InputError


def is_from_sympy(value: object) -> bool:
    return any(kind.__module__.startswith("sympy.") for kind in type(value).__mro__)


def expression(text: str, meanings: Mapping[str, Any]) -> Any:
    """The expression for what the engine has printed. A name without one of the `meanings` becomes a symbol."""
    import sympy

    def factor(piece: str) -> Any:
        if piece.startswith("/"):
            return 1 / factor(piece[1:])
        piece = piece.lstrip("*")
        if piece.startswith("("):
            return expression(piece[1:-1], meanings)
        if piece.isdecimal():
            return sympy.Integer(_text.integer(piece))
        name, _, exponent = piece.partition("^")
        return (meanings[name] if name in meanings else sympy.Symbol(name)) ** int(exponent or 1)

    def term(summand: str) -> Any:
        sign = -1 if summand.startswith("-") else 1
        return sympy.Mul(sign, *map(factor, _text.split(summand.lstrip("-"), "*/")))

    return sympy.Add(*map(term, _text.summands(text)))


def polynomial(value: Any, read: Callable[[Any], Any], noncommuting: Container[str]) -> Any:
    """The polynomial for an expression, from those that `read` makes of its numbers and of the names of its symbols.

    SymPy sorts the factors that commute, so a symbol with one of the `noncommuting` names must not be such a factor.
    """
    import sympy

    known: dict[Any, Any] = {}

    def converted(part: Any) -> Any:
        if isinstance(part, numbers.Rational):
            return read(part)
        if part.is_Symbol:
            if part.is_commutative and part.name in noncommuting:
                raise InputError(f"the symbol {part} needs commutative=False in this algebra")
            if part not in known:
                known[part] = read(part.name)
            return known[part]
        if part.is_Add:
            return sum(map(converted, part.args))
        if part.is_Mul:
            commuting, ordered = part.args_cnc()
            # The divisors come after the other commuting factors, as they may cancel some of those.
            divisors = [own for own in commuting if own.is_Pow and own.exp.is_negative]
            above = read(math.prod(converted(own) for own in commuting if own not in divisors))
            quotient = reduce(truediv, (converted(1 / own) for own in divisors), above)
            return math.prod(map(converted, ordered), start=quotient)
        if part.is_Pow and part.exp.is_Integer:
            return converted(part.base) ** int(part.exp)
        if part.is_Float:
            raise TypeError(f"expected exact coefficients, not the float {part}")
        raise InputError(f"{part} is no polynomial in the names of the ring")

    plain = value.as_expr() if hasattr(value, "as_expr") else value
    if not isinstance(plain, sympy.Expr):
        raise TypeError(f"expected an expression, not {value!r} of type {type(value).__name__}")
    return converted(plain)
