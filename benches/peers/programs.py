"""The programs under comparison, each as a function from a system to a run."""

import subprocess
import tempfile
from collections.abc import Iterator
from dataclasses import dataclass
from functools import cache
from itertools import islice
from pathlib import Path

from .process import Measure, measure
from .systems import System

ROOT = Path(__file__).parent.parent.parent
SCRATCH = tempfile.TemporaryDirectory(prefix="involutive-bench-")
TIMEOUT = 300.0
# Singular is given up sooner: its time is then shown as a lower bound.
SINGULAR_TIMEOUT = 30.0
# msolve's probabilistic linear algebra, and its exact one.
MODES = ("44", "2")


@dataclass(frozen=True)
class Run:
    measure: Measure
    output: Path
    head: int = 0
    mode: str = ""

    def lines(self) -> Iterator[str]:
        with self.output.open() as file:
            yield from islice(file, self.head, None)


def scratch(name: str, text: str = "") -> Path:
    path = Path(SCRATCH.name, name)
    path.write_text(text)
    return path


def ours(system: System, arguments: str, threads: int = 1, timeout: float = TIMEOUT) -> Run:
    verb, *flags = arguments.split()
    program, output = ROOT / "target/release/involutive", scratch("ours.out")
    command = [str(program), verb, str(scratch("ours.ms", str(system))), f"--threads={threads}", *flags]
    head = 0 if verb in ("resolve", "hilbert") else 2
    return Run(measure(command, output, timeout), output, head)


@cache
def msolve_program() -> str:
    return subprocess.check_output([ROOT / "scripts/install-gap"], text=True).strip() + "/sage_wheels/bin/msolve"


def msolve(system: System, threads: int, modes: tuple[str, ...] = MODES) -> Run:
    """The better of its probabilistic and its exact linear algebra."""
    runs: list[Run] = []
    for mode in modes:
        source, output = scratch("msolve.ms", str(system)), scratch(f"msolve{mode}.out")
        command = [msolve_program(), "-g", "2", "-l", mode, "-t", str(threads), "-f", str(source), "-o", str(output)]
        timeout = runs[0].measure.seconds if runs else TIMEOUT
        runs.append(Run(measure(command, scratch("msolve.log"), timeout), output, mode=mode))
    return min(runs, key=lambda run: (not run.measure.finished, run.measure.seconds))


def singular(system: System, order: str, result: str, library: str = "", twist: str = "") -> Run:
    """Prints the polynomials of the ideal `result`, or the Betti numbers, of the input `f`."""
    show = (
        f'intmat b = {result}; print(b, "betti");'
        if result.startswith("betti")
        else f"ideal g = {result}; int i; for (i = 1; i <= ncols(g); i++) {{ print(string(g[i])); }}"
    )
    script = f"""{f'LIB "{library}";' if library else ""}
        ring r = {system.characteristic}, ({",".join(system.variables)}), {order};
        {f"def twisted = {twist}; setring twisted;" if twist else ""}
        short = 0; option(redSB); option(redTail);
        ideal f = {",".join(system.polynomials)};
        {show} quit;"""
    command, output = (
        ["Singular", "-q", "--no-rc", "--no-warn", str(scratch("input.sing", script))],
        scratch("sing.out"),
    )
    return Run(measure(command, output, SINGULAR_TIMEOUT), output)
