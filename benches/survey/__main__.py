"""Runs each task on each system of a folder, beside the best of Singular's commands and msolve."""

import argparse
import sys
from pathlib import Path

from .chart import chart
from .checks import Verdict
from .report import listing, summary
from .runs import run
from .store import ROOT
from .tasks import PRIME, TASKS


def arguments() -> argparse.Namespace:
    parser = argparse.ArgumentParser(prog="scripts/bench", description=__doc__)
    parser.add_argument("folder", type=Path, help="of commutative systems over Q, as .ms files")
    parser.add_argument("--tasks", nargs="+", choices=TASKS, default=list(TASKS))
    parser.add_argument("--fields", nargs="+", type=int, choices=(PRIME, 0), default=[PRIME, 0])
    parser.add_argument("--every", type=int, default=1, metavar="N", help="take every Nth system")
    parser.add_argument("--limit", type=float, default=2.0, help="the seconds that a peer's command may take")
    parser.add_argument("--retime", action="store_true", help="time the best peer anew, just before our run")
    parser.add_argument("--worst", type=int, default=30, metavar="N", help="list the N worst ratios")
    parser.add_argument("--chart", type=Path, help="draw the runs into this SVG file")
    parser.add_argument("--program", type=Path, default=ROOT / "target/release/involutive")
    return parser.parse_args()


def main() -> None:
    sys.set_int_max_str_digits(0)
    given = arguments()
    paths = sorted(given.folder.glob("*.ms"))[:: given.every]
    if not paths:
        sys.exit(f"{given.folder} has no .ms files")
    runs = [
        run(given.program, task, path, characteristic, given.limit, given.retime)
        for characteristic in given.fields
        for task in given.tasks
        if characteristic in TASKS[task].characteristics
        for path in paths
    ]
    worst = sorted((run for run in runs if run.counts and run.peer), key=lambda run: run.speed)
    print(*summary(runs), "", *listing(worst[: given.worst]), sep="\n")
    if given.chart:
        given.chart.write_text(chart(runs))
    faults = []
    if wrong := [run for run in runs if run.verdict is Verdict.WRONG]:
        faults += ["These results differ from the peer's:", *listing(wrong)]
    if failed := [run for run in runs if run.failure]:
        faults += ["These runs crashed or gave an error before their limit:", *listing(failed)]
    if faults:
        sys.exit("\n".join(faults))


main()
