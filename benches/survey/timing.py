"""Processor time of a whole process. Unlike wall time, it hardly depends on what else runs."""

import os
import resource
import select
import signal
import subprocess
from collections.abc import Sequence
from contextlib import suppress
from dataclasses import dataclass
from pathlib import Path

MOST_BYTES = 8 << 30
# The seconds between two looks at the workers of a process.
POLL = 0.25


def seconds_of_group(group: int) -> float:
    """Those of the processes in the group, and of the children that they have waited for."""
    ticks = 0
    for path in Path("/proc").glob("[0-9]*/stat"):
        with suppress(OSError):
            fields = path.read_text().rpartition(")")[2].split()
            if int(fields[2]) == group:
                ticks += sum(map(int, fields[11:15]))
    return ticks / os.sysconf("SC_CLK_TCK")


def wait_within(pid: int, limit: float) -> bool:
    """Whether the process ends by itself.

    Singular's modular commands fork workers, which inherit no timer. So the group is watched, and ended.
    """
    handle = os.pidfd_open(pid)
    try:
        while not select.select([handle], [], [], POLL)[0]:
            if seconds_of_group(pid) >= limit:
                return False
        return True
    finally:
        os.close(handle)
        os.killpg(pid, signal.SIGKILL)


@dataclass(frozen=True)
class Ending:
    """A process that has neither its seconds nor a failure has reached its limit."""

    seconds: float | None
    failure: str | None = None
    """The exit status or the signal of one that failed before that."""


def processor_seconds(command: Sequence[str], output: Path, limit: float) -> float | None:
    """For a peer: `None` if the process reaches the `limit`, or fails."""
    return timed(command, output, limit).seconds


def timed(command: Sequence[str], output: Path, limit: float) -> Ending:
    def restrict() -> None:
        os.setpgid(0, 0)
        resource.setrlimit(resource.RLIMIT_AS, (MOST_BYTES, MOST_BYTES))
        resource.setrlimit(resource.RLIMIT_CORE, (0, 0))
        # This timer outlives exec, and its signal ends the process.
        signal.setitimer(signal.ITIMER_PROF, limit)

    with output.open("wb") as out:
        process = subprocess.Popen(
            command, stdin=subprocess.DEVNULL, stdout=out, stderr=subprocess.DEVNULL, preexec_fn=restrict
        )
        has_ended = wait_within(process.pid, limit)
        _, status, usage = os.wait4(process.pid, 0)
    process.returncode = os.waitstatus_to_exitcode(status)
    if process.returncode == 0:
        return Ending(usage.ru_utime + usage.ru_stime)
    if process.returncode == -signal.SIGPROF or not has_ended:
        return Ending(None)
    if process.returncode < 0:
        return Ending(None, signal.Signals(-process.returncode).name)
    return Ending(None, f"exit status {process.returncode}")
