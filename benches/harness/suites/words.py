"""Bases in free algebras, and rewriting systems of groups and monoids."""

from dataclasses import replace
from functools import partial

from .. import answers
from ..comparison import Rival, variant
from ..inputs.groups import PRESENTATIONS
from ..peers import KBMAG, SINGULAR
from ..suite import Suite, named
from ..table import Column

TRUNCATED = "braidxy:9 braid3:11 lv2:100 fk5:14"
SIZE: dict[str, Column] = {"Elements": lambda comparison: comparison.own.output_lines}

SUITES = {
    "free": Suite(
        "Gröbner bases up to a degree, on one thread and on two",
        named(TRUNCATED, algebra="free"),
        [variant("Two threads", partial(replace, threads=2), answers.text, is_inverse=True)],
        limit=90,
        clock="wall",
    ),
    "letterplace": Suite(
        "the same beside Singular", named(TRUNCATED, algebra="free"), [Rival("Singular", [SINGULAR])], clock="wall"
    ),
    "kbmag": Suite(
        "rewriting systems under shortlex, beside KBMAG",
        named(" ".join(PRESENTATIONS), algebra="free"),
        [Rival("KBMAG", [KBMAG])],
        limit=15,
        clock="wall",
        columns=SIZE,
    ),
    "left-bases": Suite(
        "left involutive bases, beside our time for the Gröbner basis",
        named("sym7 fk5:9", verb="basis", algebra="free"),
        [variant("`groebner`", partial(replace, verb="groebner"), is_inverse=True)],
        clock="wall",
        columns=SIZE,
    ),
}
