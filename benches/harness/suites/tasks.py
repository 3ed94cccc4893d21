"""Other tasks in polynomial rings, each beside one command of Singular."""

from collections.abc import Iterator
from dataclasses import replace
from functools import partial

from .. import answers
from ..comparison import Rival, variant
from ..peers import SINGULAR, singular, singular_with
from ..peers.peer import Mode
from ..problem import Problem
from ..suite import Problems, Suite, named


def wide_std(problem: Problem) -> Iterator[Mode]:
    """Singular must be told of exponents beyond a byte, and is quicker if it knows that there are none."""
    widest = 2_000_000 if problem.name.startswith("powers") else 255
    yield singular.mode("std", problem, f"(dp, L({widest}))", f"{singular.REDUCED} ideal @g = std(@f);")


def gwalk(problem: Problem) -> Iterator[Mode]:
    yield singular.mode("gwalk", problem, "lp", f'LIB "grwalk.lib"; {singular.REDUCED} ideal @g = gwalk(@f);')


def suite(summary: str, problems: Problems, rival: Rival) -> Suite:
    return Suite(summary, problems, [rival], clock="wall")


JANET = Rival("Singular", [singular_with("janet")])
# gwalk leaves its tails unreduced.
GWALK = Rival("Singular", [replace(SINGULAR, modes=gwalk)], reader=answers.leads)

SUITES = {
    "janet": suite("minimal Janet bases", named("katsura9-p31 cyclic7-p31", verb="basis"), JANET),
    "gerdt": suite(
        "the same by Gerdt's algorithm",
        named("katsura9-p31 cyclic7-p31", verb="basis", flags="--strategy=gerdt"),
        JANET,
    ),
    "sparse": suite(
        "binomial ideals",
        named("powers1000-p31 chain300-p31 binomials17-p31"),
        Rival("Singular", [replace(SINGULAR, modes=wide_std)]),
    ),
    "resolutions": suite(
        "Betti tables",
        named("minors6-p15 scroll12-p15 forms7-p15", verb="resolve"),
        Rival("Singular", [singular_with("mres")]),
    ),
    "lex": suite(
        "lex bases of finitely many points",
        named("katsura9-p31 cyclic7-p31 eco9-q quadrics9-p31", order="lex"),
        Rival("Singular", [singular_with("stdfglm")]),
    ),
    "curves": suite("lex bases of curves", named("curve4-q curve5-p15", order="lex"), GWALK),
    "walks": suite("the same by a walk", named("curve4-q curve5-p15", order="lex", flags="--from=grevlex"), GWALK),
    "hilbert": suite(
        "the Hilbert series, beside our time for the basis alone",
        named("noon8-p31", verb="hilbert"),
        variant("`basis`", partial(replace, verb="basis"), is_inverse=True),
    ),
}
