"""The problems, in groups."""

from collections.abc import Iterator
from dataclasses import dataclass, field, replace

from .operators import lauricella
from .symmetries import determining
from .systems import (
    System,
    combination,
    cubic_hecke,
    cyclic,
    hecke,
    katsura,
    noon,
    path,
    quadrics,
    quantum_serre,
    sklyanin,
    stored,
)

LARGE_PRIMES = {62: 2**62 - 57, 255: 2**255 - 19}


@dataclass(frozen=True)
class Problem:
    """The reduced Gröbner basis of a system, or of its ideal's part without the variable `eliminated`."""

    name: str
    system: System
    algebra: str = ""
    order: str = ""
    eliminated: str = ""
    # Singular's free algebras need a bound on the degree. We get it only if it cuts something off.
    degree: int = 0
    is_truncated: bool = False
    # The like problem over a prime field of at most 31 bits.
    plain: System | None = None
    # For a tower, the minimal polynomial of a primitive element w, and each root as a polynomial in w.
    primitive: str = ""
    in_primitive: dict[str, str] = field(default_factory=dict)

    @property
    def arguments(self) -> list[str]:
        """They follow the verb and the file."""
        flags = {"algebra": self.algebra, "order": self.order, "max-degree": self.is_truncated and self.degree}
        return [*self.eliminated.split(), *(f"--{flag}={value}" for flag, value in flags.items() if value)]

    @property
    def verb(self) -> str:
        return "eliminate" if self.eliminated else "groebner"

    @property
    def minimal_polynomial(self) -> str:
        return self.primitive or self.system.roots.get("w", "")


def over(system: System, minimal_polynomial: str, characteristic: int = 0) -> System:
    return replace(system, roots={"w": minimal_polynomial}, characteristic=characteristic)


def generic(system: System, parameters: str, characteristic: int = 0) -> System:
    return replace(system, parameters=list(parameters), characteristic=characteristic)


def large_primes() -> Iterator[Problem]:
    for name, system in (("katsura10", katsura(10)), ("cyclic7", cyclic(7))):
        for bits, prime in LARGE_PRIMES.items():
            yield Problem(f"{name}-p{bits}", system.modulo(prime), plain=system.modulo(2**31 - 1))


def finite_fields() -> Iterator[Problem]:
    # Singular's tables have Conway's polynomials, which are those of GF(49) and GF(256) here.
    for name, p, polynomial in (("gf49", 7, "w^2+6*w+3"), ("gf32003^2", 32003, "w^2+1")):
        system = over(quadrics(9, combination("1 w", range(p))), polynomial, p)
        yield Problem(f"quadrics9-{name}", system, plain=quadrics(9, combination("1", range(p))).modulo(p))
    for n in (8, 9):
        system = quadrics(n, lambda draw: f"w^{draw.randrange(255)}")
        yield Problem(f"quadrics{n}-gf256", over(system, "w^8+w^4+w^3+w^2+1", 2))


def number_fields() -> Iterator[Problem]:
    small = range(-9, 10)
    yield Problem("quadrics5-sqrt3", over(quadrics(5, combination("1 w", small)), "w^2-3"))
    yield Problem("cyclic6-i", over(cyclic(6, "w+1"), "w^2+1"))
    yield Problem("katsura7-cbrt2", over(katsura(7, "w"), "w^3-2"))
    # These two polynomials have the full symmetric group, so that they split modulo few primes.
    yield Problem("quadrics4-quintic", over(quadrics(4, combination("1 w w^3", small)), "w^5-w-1"))
    yield Problem("katsura6-octic", over(katsura(6, "w"), "w^8-w-1"))
    yield Problem("katsura7-cf5", over(katsura(7, "w"), "w^4+w^3+w^2+w+1"))
    yield Problem("noon6-cf12", over(noon(6, "w+2"), "w^4-w^2+1"))
    tower = replace(katsura(6, "u", "v"), roots={"u": "u^2-2", "v": "v^2-u-3"})
    yield Problem("katsura6-tower", tower, primitive="w^4-6*w^2+7", in_primitive={"u": "w^2-3", "v": "w"})


def many_steps() -> Iterator[Problem]:
    yield Problem("hecke-h4", hecke(path(5, 3, 3), "qqqq"), "free", degree=64)
    yield Problem("hecke-f4", hecke(path(3, 4, 3), "qqrr"), "free", degree=30)
    yield Problem("hecke-e6", hecke({**path(3, 3, 3, 3), (2, 5): 3}, "qqqqqq"), "free", degree=30)
    yield Problem("cubic-hecke4", generic(cubic_hecke(4, "a", "0"), "a"), "free", degree=16)
    yield Problem("serre-b3", quantum_serre([[4, -2, 0], [-2, 4, -2], [0, -2, 2]]), "free", degree=12)
    yield Problem("serre-affine-a1", quantum_serre([[2, -2], [-2, 2]]), "free", degree=14, is_truncated=True)
    yield Problem("sklyanin", generic(sklyanin("a", "b"), "ab"), "free", degree=7, is_truncated=True)
    yield Problem("quantum-so3", stored("quantum-so3"))
    yield Problem("quantum-matrices", stored("quantum-matrices"))
    yield Problem("katsura7-a", generic(katsura(7, "a"), "a"))
    yield Problem("katsura6-ab", generic(katsura(6, "a", "b"), "ab"))
    yield Problem("katsura7-a-p15", generic(katsura(7, "a"), "a", 32003))
    yield Problem("cyclic5-a", generic(cyclic(5, first="a"), "a"))
    yield Problem("cyclic6-a", generic(cyclic(6, "a"), "a"))
    yield Problem("cyclic6-a-gf7", generic(cyclic(6, "a"), "a", 7))
    yield Problem("noon6-a", generic(noon(6, "a"), "a"))
    yield Problem("quadrics4-a-gf2", generic(quadrics(4, combination("1 a", range(2))), "a", 2))


def few_steps() -> Iterator[Problem]:
    for name in ("bezier-cubic", "rational-cubic", "quartic-curve"):
        yield Problem(name, stored(name), eliminated="t")
    for name in ("common-tangents", "conic-and-cubic", "conic-normals", "apollonius", "elbow-arm", "three-point-pose"):
        yield Problem(name, stored(name), order="lex")
    for name in ("planar-platform", "simson", "pappus"):
        yield Problem(name, stored(name))
    yield Problem("two-conics-gf7", stored("two-conics").modulo(7), order="lex")
    yield Problem("common-tangents-p15", stored("common-tangents").modulo(32003), order="lex")


def operators() -> Iterator[Problem]:
    # Under lex, the basis has an ordinary differential equation in the last variable.
    appell = [("D", "a1 b1 b2 c1"), ("A", "a1 b1 b2 c1 c2"), ("B", "a1 a2 b1 b2 c1"), ("C", "a1")]
    for number, (kind, symbols) in enumerate(appell, 1):
        yield Problem(f"appell-f{number}", lauricella(kind, 2, symbols), "differential", "lex")
    for kind, n in (("A", 3), ("B", 3), ("C", 3), ("D", 5)):
        yield Problem(f"lauricella-{kind.lower()}{n}", lauricella(kind, n), "differential")
    # With constant coefficients, these equations take milliseconds.
    symmetries = {
        "burgers": determining("txy", "u", "u_t = u_xx x^2*u_xx u_yy y^2*u_yy t*u*u_x x*u*u_y"),
        "kdv": determining("tx", "u", "u_t = u_xxx x^2*u_xxx t*u_xxx u*u_x x*u_x t*u"),
        "heat": determining("txy", "u", "u_t = u_xx u_yy x^-2*u y^-2*u x^2*y^2*u x*y*u"),
        "diffusion": determining("txy", "u", "u_t = u_xx x^2*u_xx u_yy y^2*u_yy x*y*u_xy"),
    }
    for name, system in symmetries.items():
        yield Problem(f"symmetries-{name}", system, "differential")


GROUPS = {
    "large-primes": large_primes,
    "finite-fields": finite_fields,
    "number-fields": number_fields,
    "many-steps": many_steps,
    "few-steps": few_steps,
    "operators": operators,
}
