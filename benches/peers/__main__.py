"""Times involutive beside msolve and Singular, checks the results, and prints Markdown tables."""

import argparse
import sys
from collections.abc import Callable, Iterable, Iterator
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path
from statistics import geometric_mean

from .beside_msolve import (
    COMPARED,
    LANES,
    MSOLVE,
    THREADS,
    Row,
    basis_of,
    beside_msolve,
    compared,
    require,
    shorter_primes,
    two_threads,
)
from .process import once
from .programs import ROOT, ours, scratch, singular
from .systems import load

# Singular must be told of exponents beyond a byte.
WIDEST = {"powers1000-p31": 2_000_000}
# Per task: our arguments; Singular's ordering, command, library and change of ring.
TASKS = {
    "janet": ("basis", "dp", "janet(f)", "", ""),
    "gerdt": ("basis --strategy gerdt", "dp", "janet(f)", "", ""),
    "std": ("groebner", "(dp, L({widest}))", "std(f)", "", ""),
    "weyl": ("groebner --algebra weyl", "dp", "std(f)", "nctools.lib", "Weyl()"),
    "mres": ("resolve", "dp", "betti(mres(f, 0))", "", ""),
    "stdfglm": ("groebner --order lex", "lp", "stdfglm(f)", "", ""),
    "gwalk": ("groebner --order lex --from grevlex", "lp", "gwalk(f)", "grwalk.lib", ""),
    "lex": ("groebner --order lex", "lp", "gwalk(f)", "grwalk.lib", ""),
}


def beside_singular(case: str) -> Row:
    task, name = case.split()
    system = load(name)
    arguments, order, result, library, twist = TASKS[task]
    order = order.format(widest=WIDEST.get(name, 255))
    theirs = singular(system, order, result, library, twist)
    own = ours(system, arguments)
    if theirs.measure.finished and task == "mres":
        totals = [[line.split() for line in run.lines() if line.startswith("total")] for run in (own, theirs)]
        require(totals[0] == totals[1], case)
    elif theirs.measure.finished:
        # Singular's janet and gwalk leave their tails unreduced.
        leads_only = task in ("janet", "gerdt", "gwalk", "lex")
        require(basis_of(own, system, leads_only) == basis_of(theirs, system, leads_only), case)
    return compared(own.measure, theirs.measure)


def cost_of_hilbert(name: str) -> Row:
    basis, series = (ours(load(name), verb).measure.seconds for verb in ("basis", "hilbert"))
    return [f"{basis:.2f}", f"{series:.2f}", series / basis]


def two_cores(name: str) -> Row:
    """What two threads can gain at best: two independent runs side by side."""
    command = [
        str(ROOT / "target/release/involutive"),
        "groebner",
        str(scratch("cores.ms", str(load(name)))),
        "--threads=1",
    ]
    alone = once(command, scratch("cores.out"), 60, {}).seconds
    with ThreadPoolExecutor() as pool:
        together = max(pool.map(lambda i: once(command, scratch(f"cores{i}.out"), 60, {}).seconds, range(2)))
    return [f"{alone:.2f}", f"{together:.2f}", 2 * alone / together]


# Per suite: its columns, what makes a row, the quick cases, and the full ones.
SUITES: dict[str, tuple[str, Callable[[str], Row], str, str]] = {
    "primes": (
        MSOLVE,
        beside_msolve,
        "cyclic8-p31, katsura11-p31, noon8-p31",
        "cyclic8-p31, cyclic9-p31, katsura11-p31, katsura12-p31, katsura13-p31, eco12-p31, eco13-p31, noon8-p31, "
        "noon9-p31, reimer7-p31, reimer8-p31, quadrics11-p31",
    ),
    "short": (MSOLVE, beside_msolve, "", "cyclic8-p15, katsura12-p15, eco13-p15, noon8-p15, reimer7-p15"),
    "lanes": (LANES, shorter_primes, "", "cyclic9-p31, katsura13-p31, eco13-p31, quadrics11-p31, quadrics13-p31"),
    "rationals": (
        MSOLVE,
        beside_msolve,
        "cyclic7-q, noon7-q",
        "cyclic7-q, cyclic8-q, katsura10-q, katsura11-q, eco11-q, eco12-q, noon7-q, noon8-q, reimer7-q, quadrics7-q",
    ),
    "threads": (
        THREADS,
        two_threads,
        "",
        "cyclic9-p31, katsura13-p31, eco13-p31, noon9-p31, reimer8-p31, cyclic8-q, katsura11-q, eco12-q",
    ),
    "cores": ("alone, s | side by side, s | gain", two_cores, "", "katsura13-p31"),
    "janet": (COMPARED, beside_singular, "janet katsura9-p31", "janet cyclic7-p31, janet katsura9-p31"),
    "gerdt": (COMPARED, beside_singular, "", "gerdt cyclic7-p31, gerdt katsura9-p31"),
    "sparse": (COMPARED, beside_singular, "", "std powers1000-p31, std chain300-p31, std binomials17-p31"),
    "weyl": (COMPARED, beside_singular, "", "weyl gkz5-p15, weyl gkz5-q, weyl gkz5-p31"),
    "resolutions": (COMPARED, beside_singular, "", "mres forms7-p15, mres minors6-p15, mres scroll12-p15"),
    "hilbert": ("`basis`, s | `hilbert`, s | ratio", cost_of_hilbert, "", "noon8-p31"),
    "lex": (
        COMPARED,
        beside_singular,
        "stdfglm katsura9-p31",
        "stdfglm cyclic7-p31, stdfglm katsura9-p31, stdfglm eco9-q, stdfglm quadrics9-p31",
    ),
    "walks": (COMPARED, beside_singular, "", "gwalk curve5-p15, gwalk curve4-q, lex curve5-p15, lex curve4-q"),
}


def line(cells: Iterable[str | float]) -> str:
    return "| " + " | ".join(f"{cell:.2f}" if isinstance(cell, float) else cell for cell in cells) + " |"


def table(suite: str, cases: list[str]) -> Iterator[str]:
    columns, row_of = SUITES[suite][:2]
    yield line([suite, columns])
    yield "|---" + "|--:" * len(columns.split("|")) + "|"
    rows = []
    for case in cases:
        rows.append(row_of(case))
        yield line([Path(case).stem, *rows[-1]])
    if len(rows) > 1:
        ratios = [[cell for cell in column if isinstance(cell, float)] for column in zip(*rows, strict=True)]
        yield line(["geometric mean", *(geometric_mean(column) if column else "" for column in ratios)])
    yield ""


def main() -> None:
    sys.set_int_max_str_digits(0)
    parser = argparse.ArgumentParser(prog="scripts/bench", description=__doc__)
    parser.add_argument("suites", nargs="*", metavar="SUITE", help=f"by default all: {', '.join(SUITES)}")
    parser.add_argument("--quick", action="store_true", help="a few systems, in about a minute")
    parser.add_argument("--cases", help="these instead, between commas: names, or paths of files")
    arguments = parser.parse_args()
    for suite in arguments.suites or SUITES:
        if suite not in SUITES:
            parser.error(f"unknown suite {suite}")
        cases = arguments.cases or (SUITES[suite][2] if arguments.quick else SUITES[suite][3])
        for text in table(suite, [case.strip() for case in cases.split(",")]) if cases else ():
            print(text, flush=True)


if __name__ == "__main__":
    main()
