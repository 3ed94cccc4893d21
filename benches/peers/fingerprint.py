"""Printed bases, compared whatever their order and scaling."""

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


def of_polynomial(text: str, modulus: int, leads_only: bool) -> tuple[int, int]:
    """The leading monomial, and a hash of the monic polynomial."""
    total, lead, denominator = 0, (0, 0), ("", 1)
    for sign, above, below, factors in (match.groups() for match in TERM.finditer(text) if match.group()):
        if (below or "") != denominator[0]:
            denominator = (below or "", pow(int(below or 1), -1, modulus))
        coefficient = int(sign + (above or "1")) * denominator[1] % modulus
        lead = lead if lead[1] else (monomial(factors), coefficient)
        if leads_only:
            return lead[0], 0
        total += coefficient * monomial(factors)
    return lead[0], total * pow(lead[1], -1, modulus) % modulus


def of_basis(lines: Iterable[str], characteristic: int, leads_only: bool = False) -> list[tuple[int, int]]:
    texts = (line.strip("[]:, \n") for line in lines if not line.startswith(("#", "//", "Length of")))
    return sorted(of_polynomial(text, characteristic or MERSENNE, leads_only) for text in texts if text)
