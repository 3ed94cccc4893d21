"""Timed runs of our program and of the peers. Those of the peers are kept."""

from collections.abc import Callable
from dataclasses import asdict, dataclass, replace
from functools import partial
from pathlib import Path

from peers.programs import msolve_program
from survey.rivals import singular_command
from survey.store import digest, kept, scratch
from survey.timing import processor_seconds

from .images import image_of
from .problems import Problem
from .singular import scripts
from .systems import System

# A short run is repeated, and its best time kept, until the runs add up to this many seconds.
ENOUGH = 0.2
MOST_RUNS = 5
# The seconds that msolve may take for a result to check ours against.
WITNESS_LIMIT = 120.0


@dataclass(frozen=True)
class Run:
    """One that was stopped has the limit as its time, and no image."""

    name: str
    seconds: float
    has_ended: bool = False
    image: str | None = None

    def __str__(self) -> str:
        return f"{'' if self.has_ended else '>'}{self.seconds:.3f}"


def timed(command: list[str], limit: float) -> tuple[float, list[str]] | None:
    """The seconds and the lines of output, unless it reaches the limit or fails."""
    times: list[float] = []
    output = scratch("fields.out")
    while len(times) < MOST_RUNS and sum(times) < ENOUGH:
        seconds = processor_seconds(command, output, ENOUGH + limit if times else limit)
        if seconds is None:
            return None
        times.append(seconds)
    return min(times), output.read_text().splitlines()


def kept_image(lines: list[str], problem: Problem) -> str:
    return str(kept(digest("image", str(problem), *lines), lambda: image_of(lines, problem)))


def kept_run(compute: Callable[[], Run], *key: str | bytes) -> Run:
    return Run(**kept(digest("run", *key), lambda: asdict(compute())))


def ours(program: Path, problem: Problem, limit: float, instead: System | None = None) -> Run:
    """A run on a system `instead` of the problem's own is only timed."""
    source = scratch("ours.ms", str(instead or problem.system))
    found = timed([str(program), problem.verb, str(source), *problem.arguments, "--threads=1"], limit)
    if found is None:
        return Run("ours", limit)
    polynomials = [line for line in found[1][2:] if ":" not in line]
    return Run("ours", found[0], True, None if instead else kept_image(polynomials, problem))


def baseline(program: Path, problem: Problem, limit: float) -> Run:
    run = kept_run(partial(ours, program, problem, limit), program.read_bytes(), str(problem), str(limit))
    return replace(run, name="baseline")


def singular(problem: Problem, limit: float) -> Run:
    """Its best command. Each may take as long as the best before it."""

    def compute() -> Run:
        best = Run("Singular", limit)
        for name, script in scripts(problem).items():
            found = timed(singular_command(script), best.seconds)
            if found and found[0] < best.seconds and not any(line.lstrip().startswith("?") for line in found[1]):
                polynomials = [line for line in found[1] if not line.startswith("//")]
                best = Run(name, found[0], True, kept_image(polynomials, problem))
        return best

    return kept_run(compute, *scripts(problem).values(), str(limit))


def witness(problem: Problem) -> str | None:
    """The image of msolve's basis over Q for a large prime, and for an extension with its root as the last block."""

    def compute() -> str | None:
        system = problem.system.with_roots_as_variables() if problem.system.roots else problem.system.modulo(0)
        flags = ["-e", str(len(problem.system.variables))] if problem.system.roots else []
        source, output = scratch("msolve.ms", expanded(system)), scratch("msolve.out")
        if processor_seconds([msolve_program(), "-g", "2", "-f", str(source), *flags], output, WITNESS_LIMIT) is None:
            return None
        return image_of((line for line in output.read_text().splitlines() if not line.startswith("#")), problem)

    image: str | None = kept(digest("witness", str(problem)), compute)
    return image


def expanded(system: System) -> str:
    """The file without brackets, which msolve does not read."""
    script = f"""ring r = {system.characteristic}, ({",".join(system.variables)}), dp; short = 0;
        print(string(ideal({",".join(system.polynomials)})));"""
    output = scratch("expanded.out")
    processor_seconds(singular_command(script), output, WITNESS_LIMIT)
    return str(replace(system, polynomials=output.read_text().strip().split(",")))
