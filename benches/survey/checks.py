"""Whether our result is right. One that is not unique is checked by what it must satisfy."""

import subprocess
from enum import Enum
from pathlib import Path

from peers.systems import System

from .rivals import PeerRun, best_peer, peer_result, result_of, singular_command, singular_ring
from .store import digest, kept, scratch
from .tasks import TASKS, Task
from .timing import processor_seconds


class Verdict(Enum):
    RIGHT = "right"
    WRONG = "wrong"
    UNCHECKED = "unchecked"


def verdict(is_right: bool) -> Verdict:
    return Verdict.RIGHT if is_right else Verdict.WRONG


def combined(program: Path, system: System, logs: Path, limit: float) -> list[str] | None:
    """What the logs add up to, by the verb that only multiplies and adds."""
    command = [str(program), "combine", str(scratch("combine.ms", str(system))), str(logs), f"--timeout={limit}"]
    run = subprocess.run(command, capture_output=True, text=True, check=False)
    return None if run.returncode else run.stdout.splitlines()[2:]


def check_logs(program: Path, system: System, output: Path, limit: float) -> Verdict:
    """They must add up to the peers' Gröbner basis."""
    basis = best_peer(system, TASKS["grevlex"], limit)
    sums = combined(program, system, output, limit) if basis else None
    if basis is None or sums is None:
        return Verdict.UNCHECKED
    return verdict(result_of(sums, system, TASKS["grevlex"]) == peer_result(system, TASKS["grevlex"], basis))


def check_syzygies(system: System, output: Path, limit: float) -> Verdict:
    """They must add up to zero, and Singular's must reduce to zero by them."""
    vectors = "".join(output.read_text().splitlines()[3:]) or "0"
    script = f"""{singular_ring(system, "dp")} module ours = {vectors};
        print(size(ideal(matrix(f) * matrix(ours, ncols(f), ncols(ours)))));
        print(size(reduce(syz(f), std(ours), 1)));"""
    sizes = scratch("check.out")
    processor_seconds(singular_command(script), sizes, limit)
    found = sizes.read_text().split()
    if set(found) - {"0"}:
        return Verdict.WRONG
    return Verdict.RIGHT if len(found) == 2 else Verdict.UNCHECKED


def check(program: Path, system: System, task: Task, output: Path, peer: PeerRun | None, limit: float) -> Verdict:
    def compute() -> str:
        if peer is None:
            return Verdict.UNCHECKED.value
        if task is TASKS["log"]:
            return check_logs(program, system, output, limit).value
        if task is TASKS["syzygies"]:
            return check_syzygies(system, output, limit).value
        # A list of polynomials starts with its variables and its characteristic.
        lines = output.read_text().splitlines()[0 if task.is_graded else 2 :]
        return verdict(result_of(lines, system, task) == peer_result(system, task, peer)).value

    return Verdict(kept(digest("checked", str(system), task.arguments, output.read_bytes(), str(limit)), compute))
