"""Times bases in free algebras beside other programs, checks the results, and prints Markdown tables."""

import argparse
import re
import subprocess
import sys
from collections.abc import Iterator
from pathlib import Path
from statistics import geometric_mean

from peers import fingerprint
from peers.process import Measure, measure
from peers.programs import ROOT, Run, scratch

from .groups import PRESENTATIONS

# A row: its name, then our run and the peer's.
Row = tuple[str, Measure, Measure]


def engine(program: str, file: Path, degree: str, limit: float, threads: int = 1) -> Run:
    output = scratch(f"{abs(hash(program))}-{threads}.out")
    bound = ["--max-degree", degree] if degree else []
    command = [program, "groebner", str(file), "--algebra=free", f"--threads={threads}", *bound]
    return Run(measure(command, output, limit), output, head=2)


def require(agree: bool, name: str) -> None:
    if not agree:
        sys.exit(f"the results on {name} differ")


def systems(arguments: argparse.Namespace) -> Iterator[tuple[str, Path, str]]:
    """The name, file and degree of each case, or of all that the folder's degrees.tsv lists."""
    cases = arguments.cases or (arguments.folder / "degrees.tsv").read_text().replace("\t", ":").split()
    for name, _, degree in (case.partition(":") for case in cases):
        yield f"{name} {degree}".strip(), arguments.folder / f"{name}.ms", degree


def beside_release(arguments: argparse.Namespace) -> Iterator[Row]:
    for name, file, degree in systems(arguments):
        own, peer = (
            engine(program, file, degree, arguments.limit) for program in (arguments.program, arguments.release)
        )
        require(not peer.measure.finished or own.output.read_bytes() == peer.output.read_bytes(), name)
        yield name, own.measure, peer.measure


def beside_one_thread(arguments: argparse.Namespace) -> Iterator[Row]:
    for name, file, degree in systems(arguments):
        two, one = (engine(arguments.program, file, degree, arguments.limit, threads) for threads in (2, 1))
        require(two.output.read_bytes() == one.output.read_bytes(), name)
        yield name, two.measure, one.measure


def letterplace(file: Path, degree: str, limit: float) -> tuple[Run, bool]:
    """Singular's run, and whether the field has parameters."""
    variables, field, *rest = file.read_text().split("\n")
    has_parameters = rest[0].startswith("parameters:")
    if has_parameters:
        field += "," + rest.pop(0).partition(":")[2]
    script = f"""LIB "freegb.lib";
        ring @r = ({field}), ({variables}), Dp;
        def @free = freeAlgebra(@r, {degree}); setring @free;
        short = 0; option(redSB); option(redTail);
        ideal @f = {"".join(rest)};
        ideal @g = twostd(@f);
        int @i; for (@i = 1; @i <= ncols(@g); @i++) {{ print(string(@g[@i])); }}
        quit;"""
    output = scratch("singular.out")
    command = ["Singular", "-q", "--no-rc", "--no-warn", str(scratch("input.sing", script))]
    return Run(measure(command, output, limit), output), has_parameters


def beside_letterplace(arguments: argparse.Namespace) -> Iterator[Row]:
    for name, file, degree in systems(arguments):
        peer, has_parameters = letterplace(file, degree, arguments.limit)
        if "   ? " in peer.output.read_text():
            print(f"Singular refuses {name}", file=sys.stderr)
            continue
        own = engine(arguments.program, file, degree, arguments.limit)
        if peer.measure.finished and own.measure.finished:
            if has_parameters:
                is_same = len(list(own.lines())) - 1 == len(list(peer.lines()))
            else:
                is_same = fingerprint.of_basis(own.lines(), 0) == fingerprint.of_basis(peer.lines(), 0)
            name += "" if is_same else " (the results differ)"
        yield name, own.measure, peer.measure


def rules_of_kbmag(text: str) -> list[str]:
    """As differences, with brackets and powers written out."""
    text = re.sub(r"\s", "", text).partition("equations:=")[2].replace("IdWord", "1")
    while (power := re.search(r"\(([^()]*)\)\^(\d+)", text)) is not None:
        text = text.replace(power[0], "*".join([power[1]] * int(power[2])), 1)
    return [f"{left}-{right}" for left, right in re.findall(r"\[([^][,]+),([^][,]+)\]", text)]


def beside_kbmag(arguments: argparse.Namespace) -> Iterator[Row]:
    wheel = Path(subprocess.check_output([ROOT / "scripts/install-gap"], text=True).strip())
    kbprog = str(next(wheel.glob("gap/pkg/kbmag/bin/*/kbprog")))
    for name in arguments.cases or PRESENTATIONS:
        presentation = PRESENTATIONS[name]
        own = engine(arguments.program, scratch("group.ms", str(presentation.system())), "", arguments.limit)
        source = scratch("group", presentation.for_kbmag())
        runs: list[Measure] = []
        # It tidies its rules after so many new ones, and no number suits all groups.
        for interval in (100, 1000, 10000):
            command = [kbprog, "-silent", "-t", str(interval), "-me", "1000000", str(source)]
            limit = min([arguments.limit] + [2 * run.seconds + 0.1 for run in runs])
            runs.append(measure(command, scratch("kbmag.out"), limit))
            if runs[-1].finished and own.measure.finished:
                rules = rules_of_kbmag(source.with_suffix(".kbprog").read_text())
                require(fingerprint.of_basis(own.lines(), 32003) == fingerprint.of_basis(rules, 32003), name)
        best = min(runs, key=lambda run: (not run.finished, run.seconds))
        yield f"{name}, {len(list(own.lines()))} rules", own.measure, best


def show(rows: Iterator[Row]) -> None:
    print("| System | Ours, s | Peer, s | Speed ratio | Ours, MB | Peer, MB |\n|---|--:|--:|--:|--:|--:|")
    ratios = []
    for name, own, peer in rows:
        ratios.append(peer.seconds / own.seconds)
        times = (f"{'' if run.finished else '>'}{run.seconds:.3f}" for run in (own, peer))
        memory = (f"{run.megabytes:.0f}" if run.finished else "" for run in (own, peer))
        print("|", " | ".join([name, *times, f"{ratios[-1]:.1f}", *memory]), "|", flush=True)
    print(f"| geometric mean | | | {geometric_mean(ratios):.1f} | | |")


def main() -> None:
    sys.set_int_max_str_digits(0)
    peers = {
        "release": beside_release,
        "letterplace": beside_letterplace,
        "kbmag": beside_kbmag,
        "one-thread": beside_one_thread,
    }
    parser = argparse.ArgumentParser(prog="scripts/bench words", description=__doc__)
    parser.add_argument("peer", choices=peers)
    parser.add_argument("cases", nargs="*", help="NAME:DEGREE in the folder, or names of presentations")
    parser.add_argument("--folder", type=Path, default=ROOT / "benches/systems/free")
    parser.add_argument("--program", default=str(ROOT / "target/release/involutive"))
    parser.add_argument("--release", help="the command line of an earlier release")
    parser.add_argument("--limit", type=float, default=90, help="seconds for each run")
    arguments = parser.parse_intermixed_args()
    if arguments.peer == "release" and not arguments.release:
        parser.error("name the earlier program with --release")
    show(peers[arguments.peer](arguments))


if __name__ == "__main__":
    main()
