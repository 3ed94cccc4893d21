"""Taking apart what the engine prints, and numbers of any length."""

from __future__ import annotations

import re
from fractions import Fraction

# Python may refuse to convert more digits than this at a time.
_DIGITS = 640
# A notebook shows this many terms at the start of a long sum, and this many at its end.
_FIRST_TERMS = 24
_LAST_TERMS = 6
_LONG_NUMBER = re.compile(r"(?<!\w)(\d{20})\d{40,}(\d{20})")
_BRACKET_OR_SIGN = re.compile(r"[][(){},*/+-]")
_OPENING = re.compile(r"[(\[{]")
_BEFORE_SIGN = re.compile(r"(?=[+-])")


def integer(digits: str) -> int:
    if len(digits) <= _DIGITS:
        return int(digits)
    if digits[0] == "-":
        return -integer(digits[1:])
    half = len(digits) // 2
    scale: int = 10**half
    return integer(digits[:-half]) * scale + integer(digits[-half:])


def decimal(number: int) -> str:
    if number.bit_length() <= 3 * _DIGITS:
        return str(number)
    if number < 0:
        return "-" + decimal(-number)
    half = number.bit_length() * 3 // 20
    high, low = divmod(number, 10**half)
    return decimal(high) + decimal(low).zfill(half)


def constant(text: str) -> int | Fraction | str:
    """A coefficient: a number if it is one, and else its text."""
    above, _, below = text.partition("/")
    if not (above.lstrip("-") + below).isdecimal():
        return text
    return Fraction(integer(above), integer(below)) if below else integer(above)


def split(text: str, separators: str) -> list[str]:
    """Cuts before each of the `separators` that is outside all brackets, and not at the start."""
    pieces = []
    depth = 0
    start = 0
    for match in _BRACKET_OR_SIGN.finditer(text):
        sign = match.group()
        depth += (sign in "([{") - (sign in ")]}")
        if depth == 0 and sign in separators and match.start() > 0:
            pieces.append(text[start : match.start()])
            start = match.start()
    return [*pieces, text[start:]]


def entries(vector: str) -> list[str]:
    return [entry.lstrip(",") for entry in split(vector[1:-1], ",")]


def summands(text: str) -> list[str]:
    """The terms of a polynomial, each with its minus sign if it has one."""
    if text == "0":
        return []
    pieces = split(text, "+-") if _OPENING.search(text) else _BEFORE_SIGN.split(text)
    return [piece.lstrip("+") for piece in pieces if piece]


def joined(pieces: list[str]) -> str:
    """The sum of some `summands` as one factor."""
    return pieces[0] if len(pieces) == 1 else f"({_added(pieces)})"


def _added(terms: list[str]) -> str:
    return "".join(term if term.startswith("-") else "+" + term for term in terms).removeprefix("+")


def shortened(text: str) -> str:
    """A polynomial or a vector without the middle of each long sum and number. A sum counts the hidden terms."""
    if text.startswith("["):
        return f"[{','.join(map(shortened, entries(text)))}]"
    terms = summands(text)
    if (hidden := len(terms) - _FIRST_TERMS - _LAST_TERMS) > _LAST_TERMS:
        text = _added([*terms[:_FIRST_TERMS], f"...{hidden} terms...", *terms[-_LAST_TERMS:]])
    return _LONG_NUMBER.sub(r"\1...\2", text)


def parted(term: str, variables: dict[str, int]) -> tuple[str, list[tuple[int, int]]]:
    """The coefficient of a term, and its factors: each the position of a variable, and an exponent."""
    sign = "-" if term[0] == "-" else ""
    rest = term[len(sign) :]
    powers = []
    while rest:
        before, _, last = rest.rpartition("*")
        name, _, exponent = last.partition("^")
        if name not in variables:
            break
        powers.append((variables[name], int(exponent or 1)))
        rest = before
    return sign + (rest or "1"), powers[::-1]
