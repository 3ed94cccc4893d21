"""The best run of the peers on one task and system."""

import re
import subprocess
from collections.abc import Iterator
from dataclasses import asdict, dataclass
from functools import partial
from pathlib import Path

from peers import fingerprint
from peers.programs import msolve_program
from peers.systems import System

from .store import digest, kept, scratch
from .tasks import Task, filled
from .timing import processor_seconds

# No other command is tried after one that takes little more than starting Singular.
AT_ONCE = 0.02


@dataclass(frozen=True)
class PeerRun:
    name: str
    seconds: float


def result_of(lines: list[str], system: System, task: Task) -> str:
    """What is compared: a hash of a basis, or the rows of a Betti table."""
    if task.is_graded:
        rows = (line.replace("-", ".").split() for line in lines if re.match(r" *(\d+|total):", line))
        return "; ".join(sorted(" ".join(row) for row in rows if set(row[1:]) != {"."}))
    lines = [line for line in lines if re.match(r"[-+\[]?[\dx]", line) and line.strip("[]:, ") != "0"]
    if task.arguments.startswith("eliminate"):
        gone = set(filled("{half}", system).split())
        lines = [line for line in lines if gone.isdisjoint(re.findall(r"x\d+", line))]
    return digest(str(fingerprint.of_basis(lines, system.characteristic)))


def singular_ring(system: System, order: str) -> str:
    return f"""ring r = {system.characteristic}, ({",".join(system.variables)}), {order}; short = 0;
        ideal f = {",".join(system.polynomials)};"""


def singular_command(script: str) -> list[str]:
    return ["Singular", "-q", "--no-rc", "--no-warn", "--cpus=1", str(scratch("input.sing", script + " quit;"))]


def commands(system: System, task: Task) -> Iterator[tuple[str, list[str]]]:
    show = 'print(g, "betti");' if task.is_graded else "for (int i = 1; i <= ncols(g); i++) { print(string(g[i])); }"
    for name, (order, statements) in task.singular.items():
        ring = singular_ring(system, filled(order, system))
        yield name, singular_command(f"{ring} {filled(statements, system)} {show}")
    if task.msolve is not None:
        source = str(scratch("msolve.ms", str(system)))
        for mode in ("44", "2"):
            flags = ["-g", "2", "-l", mode, *filled(task.msolve, system).split()]
            yield f"msolve -l {mode}", [msolve_program(), "-f", source, *flags]


def has_failed(output: Path) -> bool:
    """Singular reports an error and goes on."""
    text = output.read_bytes()
    return not text or b"   ? " in text


def race(system: System, task: Task, limit: float) -> dict[str, object] | None:
    best = None
    for name, command in commands(system, task):
        # The two modes of msolve differ by little, so one time-out stands for both.
        if name == "msolve -l 2" and not (best and best.name.startswith("msolve")):
            continue
        output = scratch("peer.out")
        seconds = processor_seconds(command, output, best.seconds if best else limit)
        if seconds is None or has_failed(output) or (best and best.seconds <= seconds):
            continue
        best = PeerRun(name, seconds)
        if seconds < AT_ONCE:
            break
    return asdict(best) if best else None


def best_peer(system: System, task: Task, limit: float) -> PeerRun | None:
    """`None` if no peer ends within the limit."""
    key = digest("peers", str(system), str((task.singular, task.msolve)), str(limit))
    best = kept(key, partial(race, system, task, limit))
    return PeerRun(best["name"], best["seconds"]) if best else None


def command_of(system: System, task: Task, peer: PeerRun) -> list[str]:
    return next(command for name, command in commands(system, task) if name == peer.name)


def retimed(system: System, task: Task, peer: PeerRun, limit: float) -> PeerRun:
    """The same command now, as the speed of a machine drifts."""
    seconds = processor_seconds(command_of(system, task, peer), scratch("peer.out"), limit)
    return PeerRun(peer.name, seconds or limit)


def peer_result(system: System, task: Task, peer: PeerRun) -> str:
    def compute() -> str:
        output = subprocess.check_output(command_of(system, task, peer), text=True)
        return result_of(output.splitlines(), system, task)

    return str(kept(digest("result", str(system), task.arguments), compute))
