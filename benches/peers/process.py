"""Whole processes, timed."""

import os
import signal
import subprocess
import time
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from pathlib import Path

# A run is repeated, and its best time kept, until the runs add up to this many seconds.
ENOUGH = 1.0
MOST_RUNS = 5


@dataclass(frozen=True)
class Measure:
    seconds: float
    megabytes: float
    finished: bool
    processor_seconds: float = 0.0


def once(command: Sequence[str], output: Path, timeout: float, environment: Mapping[str, str]) -> Measure:
    # GNU time, as a child of this large process would inherit its peak memory.
    peak = output.with_suffix(".peak")
    with output.open("wb") as out:
        start = time.perf_counter()
        process = subprocess.Popen(
            ["time", "-f", "%U %S %M", "-o", str(peak), "timeout", "-s", "KILL", f"{timeout:.3f}", *command],
            stdin=subprocess.DEVNULL,
            stdout=out,
            stderr=subprocess.PIPE,
            env={**os.environ, **environment},
        )
        errors = process.communicate()[1]
        seconds = time.perf_counter() - start
    if process.returncode not in (0, 128 + signal.SIGKILL):
        raise RuntimeError(f"{' '.join(command)} failed: {errors.decode()}")
    user, system, kilobytes = map(float, peak.read_text().split()[-3:])
    return Measure(seconds, kilobytes / 1024, process.returncode == 0, user + system)


def measure(
    command: Sequence[str], output: Path, timeout: float, environment: Mapping[str, str] | None = None
) -> Measure:
    runs = [once(command, output, timeout, environment or {})]
    while runs[-1].finished and len(runs) < MOST_RUNS and sum(run.seconds for run in runs) < ENOUGH:
        runs.append(once(command, output, timeout, environment or {}))
    return min(runs, key=lambda run: (not run.finished, run.seconds))
