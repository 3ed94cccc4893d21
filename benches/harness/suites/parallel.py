"""What a second core gains."""

from dataclasses import replace
from functools import partial

from .. import answers
from ..comparison import Comparison, Rival, variant
from ..peers import MSOLVE, OURS
from ..suite import Suite, named


def serial_share(comparison: Comparison) -> str:
    """No thread spins, so the time in which one of two is idle shows in the processor time."""
    own = comparison.own.measure
    return f"{min(max(2 * own.wall / own.processor - 1, 0), 1):.0%}"


# The shell starts our program twice with the same arguments, and fails if either run does.
TWICE = replace(OURS, launcher=("sh", "-c", '"$@" >second & "$@" && wait $!', "sh"))

SUITES = {
    "threads": Suite(
        "two threads, beside our one and msolve's two",
        named("eco13-p31 cyclic9-p31 katsura13-p31 noon9-p31 reimer8-p31 cyclic8-q katsura11-q eco12-q", threads=2),
        [variant("One thread", partial(replace, threads=1), answers.text), Rival("msolve", [MSOLVE])],
        limit=300,
        clock="wall",
        columns={"Serial share": serial_share},
    ),
    "cores": Suite(
        "two independent runs at once, which bounds the gain from two threads",
        named("katsura13-p31"),
        [Rival("Two at once", [TWICE], reader=answers.text)],
        limit=300,
        clock="wall",
    ),
}
