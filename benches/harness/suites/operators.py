"""Left ideals and modules of linear differential operators."""

from collections.abc import Iterator

from ..comparison import Rival
from ..inputs.operators import lauricella
from ..inputs.symmetries import determining
from ..peers import singular_with
from ..problem import Problem
from ..suite import Suite, listed, named


def rational() -> Iterator[Problem]:
    # Under lex, the basis has an ordinary differential equation in the last variable.
    appell = [("D", "a1 b1 b2 c1"), ("A", "a1 b1 b2 c1 c2"), ("B", "a1 a2 b1 b2 c1"), ("C", "a1")]
    for number, (kind, symbols) in enumerate(appell, 1):
        yield Problem(f"appell-f{number}", lauricella(kind, 2, symbols), algebra="differential", order="lex")
    for kind, n in (("A", 3), ("B", 3), ("C", 3), ("D", 5)):
        yield Problem(f"lauricella-{kind.lower()}{n}", lauricella(kind, n), algebra="differential")
    # With constant coefficients, these equations take milliseconds.
    symmetries = {
        "burgers": determining("txy", "u", "u_t = u_xx x^2*u_xx u_yy y^2*u_yy t*u*u_x x*u*u_y"),
        "kdv": determining("tx", "u", "u_t = u_xxx x^2*u_xxx t*u_xxx u*u_x x*u_x t*u"),
        "heat": determining("txy", "u", "u_t = u_xx u_yy x^-2*u y^-2*u x^2*y^2*u x*y*u"),
        "diffusion": determining("txy", "u", "u_t = u_xx x^2*u_xx u_yy y^2*u_yy x*y*u_xy"),
    }
    for name, system in symmetries.items():
        yield Problem(f"symmetries-{name}", system, algebra="differential")


SUITES = {
    "weyl": Suite(
        "hypergeometric systems in the Weyl algebra, beside Singular",
        named("gkz5-p15 gkz5-q gkz5-p31", algebra="weyl"),
        [Rival("Singular", [singular_with("std")])],
        clock="wall",
    ),
    "differential": Suite("operators with rational coefficients; no peer runs them", listed(rational), limit=10),
}
