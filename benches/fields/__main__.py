"""Times Gröbner bases over every kind of field, checks the results, and prints Markdown tables."""

import argparse
import sys
from collections.abc import Iterator
from dataclasses import dataclass
from pathlib import Path
from statistics import geometric_mean

from survey.report import row
from survey.runs import ALLOWED_FACTOR, ALLOWED_SECONDS
from survey.store import ROOT

from . import runs
from .problems import GROUPS, Problem
from .runs import Run


@dataclass(frozen=True)
class Comparison:
    own: Run
    peer: Run | None
    # Our run over a prime field, or with the roots as variables.
    plain: Run | None
    expected: str | None

    @property
    def speed(self) -> float | None:
        """If one side was stopped, this is a bound."""
        if self.peer and (self.peer.has_ended or self.own.has_ended):
            return self.peer.seconds / self.own.seconds
        return None

    @property
    def cost(self) -> float | None:
        if self.plain and (self.plain.has_ended or self.own.has_ended):
            return self.own.seconds / self.plain.seconds
        return None

    @property
    def is_too_slow(self) -> bool:
        return self.peer is not None and self.own.seconds > ALLOWED_FACTOR * self.peer.seconds + ALLOWED_SECONDS

    @property
    def verdict(self) -> str:
        if self.own.image is None or self.expected is None:
            return "unchecked"
        return "right" if self.own.image == self.expected else "WRONG"


def compare(problem: Problem, given: argparse.Namespace) -> Comparison:
    peer, system = None, problem.plain
    if problem.algebra == "differential":
        peer = runs.baseline(given.baseline, problem, given.limit) if given.baseline else None
    elif not problem.plain:
        peer = runs.singular(problem, given.limit)
    if problem.system.roots and problem.system.characteristic == 0:
        system = problem.system.with_roots_as_variables()
    own = runs.ours(given.program, problem, given.limit)
    plain = runs.ours(given.program, problem, given.limit, system) if system else None
    expected = peer.image if peer else None
    if problem.plain and own.has_ended:
        expected = runs.witness(problem)
    return Comparison(own, peer, plain, expected)


def ratio(*values: float | None) -> str:
    known = [value for value in values if value is not None]
    return f"{geometric_mean(known):.2f}" if known else ""


def table(group: str, problems: list[Problem], given: argparse.Namespace, done: list[Comparison]) -> Iterator[str]:
    """Appends its comparisons to `done`."""
    has_peer = any(not problem.plain for problem in problems)
    has_plain = any(problem.plain for problem in problems) or group == "number-fields"

    def line(name: str, own: object, peer: list[object], plain: list[object], verdict: str) -> str:
        return row(name, own, *(peer if has_peer else []), *(plain if has_plain else []), verdict)

    other = "Roots as variables, s" if group == "number-fields" else "Prime field, s"
    yield line(group, "Ours, s", ["Peer", "Peer, s", "Times as fast"], [other, "Times as long"], "Result")
    yield line("---", "--:", ["---", "--:", "--:"], ["--:", "--:"], "---")
    first = len(done)
    for problem in problems:
        done.append(c := compare(problem, given))
        peer: list[object] = [c.peer.name if c.peer else "", c.peer or "", ratio(c.speed)]
        verdict = c.verdict + (", too slow" if c.is_too_slow else "")
        yield line(problem.name, c.own, peer, [c.plain or "", ratio(c.cost)], verdict)
    speed, cost = ratio(*(c.speed for c in done[first:])), ratio(*(c.cost for c in done[first:]))
    yield line("geometric mean", "", ["", "", speed], ["", cost], "")
    yield ""


def arguments() -> argparse.Namespace:
    parser = argparse.ArgumentParser(prog="scripts/bench fields", description=__doc__)
    parser.add_argument("names", nargs="*", metavar="NAME", help=f"part of a problem's name, or: {', '.join(GROUPS)}")
    parser.add_argument("--program", type=Path, default=ROOT / "target/release/involutive")
    parser.add_argument("--baseline", type=Path, help="an earlier command line, as the peer for operators")
    parser.add_argument("--limit", type=float, default=10.0, help="the processor seconds that a run may take")
    parser.add_argument("--write", type=Path, metavar="FOLDER", help="only write the systems, and print their commands")
    return parser.parse_args()


def write(problem: Problem, folder: Path) -> None:
    folder.mkdir(parents=True, exist_ok=True)
    path = folder / f"{problem.name}.ms"
    path.write_text(str(problem.system))
    print("involutive", problem.verb, path, *problem.arguments)


def main() -> None:
    sys.set_int_max_str_digits(0)
    given = arguments()
    chosen = {
        group: [p for p in problems() if any(name == group or name in p.name for name in given.names or [group])]
        for group, problems in GROUPS.items()
    }
    if not any(chosen.values()):
        sys.exit(f"no problem or group is named {' or '.join(given.names)}")
    done: list[Comparison] = []
    for group, problems in chosen.items():
        if given.write:
            for problem in problems:
                write(problem, given.write)
        elif problems:
            for line in table(group, problems, given, done):
                print(line, flush=True)
    if any(comparison.verdict == "WRONG" for comparison in done):
        sys.exit("some results differ from the peer's")


main()
