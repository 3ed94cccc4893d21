"""Prints the roots that FLINT finds, for the suites of roots in benches/harness.

The file that is named holds the characteristic and then the coefficients, from the constant one on, in hexadecimal.
A complex root is printed as the bounds of its real part and those of its imaginary part.
"""

import sys
from importlib import import_module
from typing import Any

# The type stubs of python-flint misstate the result of `complex_roots`, so they are kept from mypy.
flint = import_module("flint")


def bounds(part: Any) -> str:
    middle, radius = part.mid().fmpq(), part.rad().fmpq()
    return f"{middle - radius}, {middle + radius}"


def main() -> None:
    with open(sys.argv[1]) as file:
        prime, *coefficients = (int(number, 16) for number in file.read().split())
    if prime == 0:
        for ball, _ in flint.fmpz_poly(coefficients).complex_roots():
            print(f"{bounds(ball.real)}, {bounds(ball.imag)},")
    elif prime < 2**64:
        print(*(root for root, _ in flint.nmod_poly(coefficients, prime).roots()))
    else:
        print(*(root for root, _ in flint.fmpz_mod_poly_ctx(prime)(coefficients).roots()))


if __name__ == "__main__":
    main()
