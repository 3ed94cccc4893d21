"""Polynomials in one variable whose roots are sought, as lists of coefficients from the constant one on."""

import random
from collections.abc import Callable, Iterable
from itertools import zip_longest

from ..problem import System


def with_roots(roots: Iterable[int], prime: int) -> list[int]:
    product = [1]
    for root in roots:
        product = [lower - root * same for lower, same in zip([0, *product], [*product, 0], strict=True)]
        product = [c % prime for c in product] if prime else product
    return product


def dense(degree: int, prime: int) -> list[int]:
    """A monic polynomial with random coefficients, which have 32 bits over Q."""
    draw = random.Random(degree)
    return [*(draw.randrange(prime) if prime else draw.randint(-(2**31), 2**31) for _ in range(degree)), 1]


def split(degree: int, prime: int) -> list[int]:
    """A product of random linear factors."""
    return with_roots(dense(degree, prime)[:-1], prime)


def wilkinson(degree: int, prime: int) -> list[int]:
    """The roots are 1, 2, 3 and so on, and depend on the coefficients very sensitively."""
    return with_roots(range(1, degree + 1), prime)


def chebyshev(degree: int, _: int) -> list[int]:
    """The polynomial of the first kind, whose roots crowd at the ends of an interval."""
    current, following = [1], [0, 1]
    for _ in range(degree):
        current, following = following, [2 * a - b for a, b in zip_longest([0, *following], current, fillvalue=0)]
    return current


def mignotte(degree: int, _: int) -> list[int]:
    """x^n - 2 (101 x - 1)^2, which has two real roots that share about n digits."""
    return [-2, 4 * 101, -2 * 101**2, *[0] * (degree - 3), 1]


UNIVARIATE: dict[str, Callable[[int, int], list[int]]] = {
    family.__name__: family for family in (dense, split, wilkinson, chebyshev, mignotte)
}


def system_of(coefficients: list[int], prime: int) -> System:
    terms = (f"{c:+}*x^{i}" for i, c in reversed(list(enumerate(coefficients))) if c)
    return System(["x"], ["".join(terms).lstrip("+")], prime)
