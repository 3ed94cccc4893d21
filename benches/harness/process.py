"""Runs a whole process within a limit, and measures its wall time, processor time and peak memory."""

import os
import select
import signal
import subprocess
import time
from collections.abc import Sequence
from contextlib import suppress
from dataclasses import dataclass
from pathlib import Path
from typing import Literal

# Processor time hardly depends on what else the machine runs. Only wall time shows the gain from threads.
Clock = Literal["wall", "processor"]
# A process runs in a folder of its own, and its standard output goes to this file there.
OUTPUT = "output"
# A process that runs away must leave some memory to the rest of the machine.
MOST_BYTES = os.sysconf("SC_PHYS_PAGES") * os.sysconf("SC_PAGE_SIZE") * 3 // 4
# A process that waits forever uses no processor time. It is stopped after this many times its limit, and a minute.
MOST_WAITING = 20
SHORTEST_WAIT = 0.02


@dataclass(frozen=True)
class Measure:
    # The time by the chosen clock. A process that was stopped, or has failed, counts at its limit.
    seconds: float
    wall: float = 0.0
    processor: float = 0.0
    megabytes: float = 0.0
    is_stopped: bool = False
    # Why the process gave no answer, if it ended before its limit.
    failure: str = ""

    @property
    def has_ended(self) -> bool:
        return not self.is_stopped and not self.failure


def processor_seconds_of_group(group: int) -> float:
    """The time of the processes in the group, and of the children that they have waited for."""
    ticks = 0
    for path in Path("/proc").glob("[0-9]*/stat"):
        with suppress(OSError):
            fields = path.read_text().rpartition(")")[2].split()
            if int(fields[2]) == group:
                ticks += sum(map(int, fields[11:15]))
    return ticks / os.sysconf("SC_CLK_TCK")


def ends_within(pid: int, limit: float, clock: Clock) -> bool:
    """Waits for the leader of a process group. The whole group counts, since Singular's modular commands fork."""
    handle, start, used = os.pidfd_open(pid), time.perf_counter(), 0.0
    try:
        while not select.select([handle], [], [], max(limit - used, SHORTEST_WAIT))[0]:
            wall = time.perf_counter() - start
            used = wall if clock == "wall" else processor_seconds_of_group(pid)
            if used >= limit or wall > MOST_WAITING * limit + 60:
                return False
        return True
    finally:
        os.close(handle)


def measure(command: Sequence[str], folder: Path, limit: float, clock: Clock) -> Measure:
    # GNU time reads the peak memory, because a direct child of this large process would inherit our own peak.
    wrappers = ["prlimit", f"--as={MOST_BYTES}", "--core=0", "time", "--format=%M", "--output=peak"]
    with (folder / OUTPUT).open("wb") as output, (folder / "errors").open("wb") as errors:
        start = time.perf_counter()
        process = subprocess.Popen(
            [*wrappers, *command], cwd=folder, stdin=subprocess.DEVNULL, stdout=output, stderr=errors, process_group=0
        )
        try:
            has_ended = ends_within(process.pid, limit, clock)
            wall = time.perf_counter() - start
        finally:
            os.killpg(process.pid, signal.SIGKILL)
            _, status, usage = os.wait4(process.pid, 0)
            process.returncode = os.waitstatus_to_exitcode(status)
    if not has_ended:
        return Measure(limit, is_stopped=True)
    if process.returncode != 0:
        message = (folder / "errors").read_text(errors="replace").strip().partition("\n")[0]
        return Measure(limit, failure=f"exit status {process.returncode}" + (f": {message}" if message else ""))
    processor, kilobytes = usage.ru_utime + usage.ru_stime, int((folder / "peak").read_text())
    return Measure(wall if clock == "wall" else processor, wall, processor, kilobytes / 1024)
