"""Prints random cases with FLINT's answers, for src/arith/tests/flint.rs.

A line has an operation, a modulus or 0, two operands and the results. They are parted by
semicolons, and each is a list of hexadecimal integers. The seed is fixed.
"""

import random
from typing import Any

import flint

PRIMES = [2, 3, 2**31 - 1, 2**62 - 57, 2**64 - 59, 2**127 - 1]
# The lengths of a common factor and of two cofactors.
SHAPES = [(1, 2, 1), (5, 9, 6), (30, 45, 20), (150, 500, 110), (300, 800, 790)]


def show(operation: str, modulus: int, *values: Any) -> None:
    lists = [[value] if isinstance(value, flint.fmpz) else value.coeffs() for value in values]
    texts = [" ".join(f"{int(c):x}" for c in own) for own in lists]
    print(operation, f"{modulus:x}", *texts, sep=";")


def modulo(p: int) -> None:
    ring = flint.fmpz_mod_poly_ctx(p)

    def draw(length: int) -> Any:
        return ring([*(random.randrange(p) for _ in range(length - 1)), random.randrange(1, p)])

    for shape in SHAPES:
        common, u, v = map(draw, shape)
        a, b = common * u, common * v
        show("product", p, a, b, a * b)
        show("divide", p, a, v, *divmod(a, v))
        show("gcd", p, a, b, a.gcd(b))
        show("extended-gcd", p, a, b, *a.xgcd(b))
        if u.degree() <= 500:
            show("frobenius", p, b, u, b.pow_mod(p, u))
    if p < 2**64:
        a, b = draw(9000), draw(8000)
        show("product", p, a, b, a * b)


def over_the_integers(bits: int) -> None:
    def draw(length: int) -> Any:
        values = [random.getrandbits(bits + 1) - 2**bits for _ in range(length - 1)]
        return flint.fmpz_poly([*values, random.choice([-1, 1]) * random.randint(1, 2**bits)])

    for shape in SHAPES[: 3 if bits > 100 else None]:
        common, u, v = map(draw, shape)
        show("product", 0, common, u, common * u)
        a, b = common * u * 6, common * v * -10
        show("gcd", 0, a, b, a.gcd(b))


def integers(bits: int) -> None:
    common, u, v = (flint.fmpz(random.getrandbits(n) + 1) for n in (bits // 3, bits, bits * 9 // 10))
    show("integer-product", 0, u, v, u * v)
    ones = flint.fmpz(2**bits - 1)
    show("integer-product", 0, ones, ones, ones * ones)
    show("integer-gcd", 0, common * u, common * v, common * u.gcd(v))


random.seed(1)
for prime in PRIMES:
    modulo(prime)
for size in (1, 20, 63, 64, 100, 1000):
    over_the_integers(size)
for size in (100, 9_000, 30_000, 300_000):
    integers(size)
