"""Processor time of a whole process. Unlike wall time, it hardly depends on what else runs."""

import os
import resource
import signal
import subprocess
from collections.abc import Sequence
from pathlib import Path

MOST_BYTES = 8 << 30


def processor_seconds(command: Sequence[str], output: Path, limit: float) -> float | None:
    """`None` if the process reaches the `limit`, or fails."""

    def restrict() -> None:
        resource.setrlimit(resource.RLIMIT_AS, (MOST_BYTES, MOST_BYTES))
        resource.setrlimit(resource.RLIMIT_CORE, (0, 0))
        # This timer outlives exec, and its signal ends the process.
        signal.setitimer(signal.ITIMER_PROF, limit)

    with output.open("wb") as out:
        process = subprocess.Popen(
            command, stdin=subprocess.DEVNULL, stdout=out, stderr=subprocess.DEVNULL, preexec_fn=restrict
        )
        _, status, usage = os.wait4(process.pid, 0)
    process.returncode = os.waitstatus_to_exitcode(status)
    return usage.ru_utime + usage.ru_stime if process.returncode == 0 else None
