"""Gröbner bases over large prime fields, finite extensions and number fields."""

from collections.abc import Iterator
from dataclasses import replace

from ..comparison import Rival, variant
from ..inputs import CHARACTERISTICS
from ..inputs.coefficients import combination, cyclic, katsura, noon, quadrics
from ..peers import MSOLVE, SINGULAR
from ..problem import Problem
from ..suite import Suite, listed


def large_primes() -> Iterator[Problem]:
    for name, system in (("cyclic7", cyclic(7)), ("katsura10", katsura(10))):
        for field in ("p62", "p255"):
            yield Problem(f"{name}-{field}", system.modulo(CHARACTERISTICS[field]))


def odd_extensions() -> Iterator[Problem]:
    for name, p, polynomial in (("gf49", 7, "w^2+6*w+3"), ("gf32003^2", 32003, "w^2+1")):
        yield Problem(f"quadrics9-{name}", quadrics(9, combination("1 w", range(p))).over(polynomial, p))


def binary_quadrics(n: int) -> Problem:
    # Singular's tables use Conway's polynomials, and this is the one of GF(256).
    system = quadrics(n, lambda draw: f"w^{draw.randrange(255)}")
    return Problem(f"quadrics{n}-gf256", system.over("w^8+w^4+w^3+w^2+1", 2))


def number_fields() -> Iterator[Problem]:
    small = range(-9, 10)
    yield Problem("quadrics5-sqrt3", quadrics(5, combination("1 w", small)).over("w^2-3"))
    yield Problem("cyclic6-i", cyclic(6, "w+1").over("w^2+1"))
    yield Problem("katsura7-cbrt2", katsura(7, "w").over("w^3-2"))
    # These two polynomials have the full symmetric group, so that they split modulo few primes.
    yield Problem("quadrics4-quintic", quadrics(4, combination("1 w w^3", small)).over("w^5-w-1"))
    yield Problem("katsura6-octic", katsura(6, "w").over("w^8-w-1"))
    yield Problem("katsura7-cf5", katsura(7, "w").over("w^4+w^3+w^2+w+1"))
    yield Problem("noon6-cf12", noon(6, "w+2").over("w^4-w^2+1"))
    tower = replace(katsura(6, "u", "v"), roots={"u": "u^2-2", "v": "v^2-u-3"})
    yield Problem("katsura6-tower", replace(tower, primitive="w^4-6*w^2+7", in_primitive={"u": "w^2-3", "v": "w"}))


def over_the_prime_field(problem: Problem) -> Problem:
    """As many dense quadrics, without the root."""
    p = problem.system.characteristic
    return replace(problem, system=quadrics(len(problem.system.variables), combination("1", range(p))).modulo(p))


def with_roots_as_variables(problem: Problem) -> Problem:
    return replace(problem, system=problem.system.with_roots_as_variables())


def with_the_root_as_last_block(problem: Problem) -> Problem:
    """msolve has no extension fields. Under the block order that would eliminate the variables, it finds the basis."""
    return replace(with_roots_as_variables(problem), verb="eliminate", operands=tuple(problem.system.variables))


SUITES = {
    "large-primes": Suite(
        "primes of 62 and 255 bits, beside our time at 31 bits",
        listed(large_primes),
        [
            variant("31 bits", lambda problem: problem.modulo(CHARACTERISTICS["p31"]), is_inverse=True),
            Rival("msolve over Q", [MSOLVE], lambda problem: problem.modulo(0), is_timed=False),
        ],
        limit=120,
    ),
    "odd-extensions": Suite(
        "fields of p^2 elements, beside our time in the prime field",
        listed(odd_extensions),
        [
            variant("Prime field", over_the_prime_field, is_inverse=True),
            Rival("msolve", [MSOLVE], with_the_root_as_last_block, is_timed=False),
        ],
        limit=120,
    ),
    "binary-extensions": Suite(
        "GF(256), beside Singular", listed(lambda: map(binary_quadrics, (8, 9))), [Rival("Singular", [SINGULAR])]
    ),
    "number-fields": Suite(
        "number fields, beside Singular and our time with the roots as variables",
        listed(number_fields),
        [Rival("Singular", [SINGULAR]), variant("Roots as variables", with_roots_as_variables, is_inverse=True)],
        limit=10,
    ),
}
