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
    yield Problem("cyclic6-i", over(cyclic(6, first="w"), "w^2+1"))
    yield Problem("katsura7-cbrt2", over(katsura(7, "w"), "w^3-2"))
    # These two polynomials have the full symmetric group, so that they split modulo few primes.
    yield Problem("quadrics4-quintic", over(quadrics(4, combination("1 w w^3", small)), "w^5-w-1"))
    yield Problem("katsura6-octic", over(katsura(6, "w"), "w^8-w-1"))
    yield Problem("katsura7-cf5", over(katsura(7, "w"), "w^4+w^3+w^2+w+1"))
    yield Problem("noon5-cf12", over(noon(5, "w+2"), "w^4-w^2+1"))
    tower = replace(katsura(6, "u", "v"), roots={"u": "u^2-2", "v": "v^2-u-3"})
    yield Problem("katsura6-tower", tower, primitive="w^4-6*w^2+7", in_primitive={"u": "w^2-3", "v": "w"})


def many_steps() -> Iterator[Problem]:
    yield Problem("hecke-h4", hecke(path(5, 3, 3), "qqqq"), "free", degree=50)
    yield Problem("hecke-f4", hecke(path(3, 4, 3), "qqrr"), "free", degree=24)
    yield Problem("hecke-e6", hecke({**path(3, 3, 3, 3), (2, 5): 3}, "qqqqqq"), "free", degree=30)
    yield Problem("cubic-hecke4", generic(cubic_hecke(4, "a", "0"), "a"), "free", degree=16)
    b3, g2 = [[4, -2, 0], [-2, 4, -2], [0, -2, 2]], [[2, -3], [-3, 6]]
    yield Problem("serre-b3", quantum_serre(b3), "free", degree=12)
    yield Problem("serre-g2", quantum_serre(g2), "free", degree=12)
    yield Problem("serre-affine-a1", quantum_serre([[2, -2], [-2, 2]]), "free", degree=12, is_truncated=True)
    yield Problem("sklyanin", generic(sklyanin("a", "b"), "ab"), "free", degree=7, is_truncated=True)
    yield Problem("quantum-so3", stored("quantum-so3"))
    yield Problem("quantum-matrices", stored("quantum-matrices"))
    yield Problem("katsura6-a", generic(katsura(6, "a"), "a"))
    yield Problem("katsura5-ab", generic(katsura(5, "a", "b"), "ab"))
    yield Problem("katsura7-a-p15", generic(katsura(7, "a"), "a", 32003))
    yield Problem("cyclic5-a", generic(cyclic(5, first="a"), "a"))
    yield Problem("cyclic6-a-gf7", generic(cyclic(6, "a"), "a", 7))
    yield Problem("noon5-a", generic(noon(5, "a"), "a"))
    yield Problem("quadrics5-a-gf2", generic(quadrics(5, combination("1 a", range(2))), "a", 2))


def few_steps() -> Iterator[Problem]:
    for name in ("bezier-cubic", "rational-conic", "quartic-curve"):
        yield Problem(name, stored(name), eliminated="t")
    for name in ("common-tangents", "two-conics", "apollonius", "elbow-arm"):
        yield Problem(name, stored(name), order="lex")
    for name in ("planar-platform", "three-point-pose", "simson", "pappus"):
        yield Problem(name, stored(name))
    yield Problem("two-conics-gf7", stored("two-conics").modulo(7), order="lex")
    yield Problem("common-tangents-p15", stored("common-tangents").modulo(32003), order="lex")


def operators() -> Iterator[Problem]:
    systems = {
        "appell-f1": lauricella("D", 2, "a1 b1 b2 c1"),
        "appell-f2": lauricella("A", 2, "a1 b1 b2 c1 c2"),
        "appell-f3": lauricella("B", 2, "a1 a2 b1 b2 c1"),
        "appell-f4": lauricella("C", 2, "a1 b1 c1 c2"),
        "lauricella-a3": lauricella("A", 3),
        "lauricella-b3": lauricella("B", 3),
        "lauricella-c3": lauricella("C", 3),
        "lauricella-d4": lauricella("D", 4),
        "burgers": determining("tx", "u", "u_t = u_xx u*u_x"),
        "cylindrical-kdv": determining("tx", "u", "u_t = u_xxx u*u_x a*t^-1*u", parameters="a"),
        "heat-potential": determining("txy", "u", "u_t = u_xx u_yy x^-2*u y^-2*u x^2*u y^2*u"),
        "kp": determining("txy", "u", "u_xxxx = -u_tx -6*u_x^2 -6*u*u_xx -3*u_yy"),
        "polar-diffusion": determining("trs", "u", "u_t = u*u_rr u_r^2 r^-1*u*u_r r^-2*u*u_ss r^-2*u_s^2"),
        "gas-dynamics": determining(
            "txy",
            "uvrp",
            "u_t = -u*u_x -v*u_y -r^-1*p_x",
            "v_t = -u*v_x -v*v_y -r^-1*p_y",
            "r_t = -u*r_x -v*r_y -r*u_x -r*v_y",
            "p_t = -u*p_x -v*p_y -g*p*u_x -g*p*v_y",
            parameters="g",
        ),
    }
    for name, system in systems.items():
        yield Problem(name, system, "differential")


GROUPS = {
    "large-primes": large_primes,
    "finite-fields": finite_fields,
    "number-fields": number_fields,
    "many-steps": many_steps,
    "few-steps": few_steps,
    "operators": operators,
}
