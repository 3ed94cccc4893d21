"""Hashes of printed polynomials over Q or GF(p), which depend on neither their scaling nor the order of their tails.

Each monomial is hashed to a number, and the monic polynomial is evaluated with those numbers for its monomials.
"""

import re
from collections.abc import Iterable
from functools import cache
from hashlib import blake2b
from itertools import groupby

# Rational coefficients are compared modulo this prime.
MERSENNE = 2**61 - 1
TERM = re.compile(r"([+-]?)(\d*)(?:/(\d+))?\*?([^+-]*)")


@cache
def monomial(text: str) -> int:
    factors = (factor.partition("^") for factor in text.split("*") if factor)
    runs = groupby(factors, key=lambda factor: factor[0])
    powers = [(name, sum(int(factor[2] or 1) for factor in run)) for name, run in runs]
    # Python's own hash of a text changes from run to run.
    return int.from_bytes(blake2b(str(powers).encode(), digest_size=8).digest())


def leading_monomial(text: str) -> int:
    return next(monomial(match[4]) for match in TERM.finditer(text) if match[0])


def of_polynomial(text: str, modulus: int) -> tuple[int, int]:
    """The leading monomial, and a hash of the monic polynomial."""
    total, lead, denominator = 0, (0, 0), ("", 1)
    for sign, above, below, factors in (match.groups() for match in TERM.finditer(text) if match.group()):
        if (below or "") != denominator[0]:
            denominator = (below or "", pow(int(below or 1), -1, modulus))
        coefficient = int(sign + (above or "1")) * denominator[1] % modulus
        lead = lead if lead[1] else (monomial(factors), coefficient)
        total += coefficient * monomial(factors)
    return lead[0], total * pow(lead[1], -1, modulus) % modulus


def of_basis(polynomials: Iterable[str], characteristic: int) -> list[tuple[int, int]]:
    return sorted(of_polynomial(text, characteristic or MERSENNE) for text in polynomials)
