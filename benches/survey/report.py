"""The tables of a survey, in Markdown."""

from collections.abc import Iterator
from statistics import geometric_mean

from .checks import Verdict
from .runs import Run


def row(*cells: object) -> str:
    return "| " + " | ".join(map(str, cells)) + " |"


def field(run: Run) -> str:
    return str(run.characteristic or "Q")


def summary(runs: list[Run]) -> Iterator[str]:
    counts = ["Peer ends", "Too slow", "Our time-outs", "Our failures", "We alone end", "Runs in the mean"]
    yield row("Task", "Field", *counts, "Speed", "Checked")
    yield "|---|---" + "|--:" * 8 + "|"
    for key in dict.fromkeys((run.task, field(run)) for run in runs):
        own = [run for run in runs if (run.task, field(run)) == key]
        speeds = [run.speed for run in own if run.counts]
        yield row(
            *key,
            sum(run.peer is not None for run in own),
            sum(run.is_too_slow for run in own),
            sum(run.peer is not None and not run.has_ended and not run.failure for run in own),
            sum(run.failure is not None for run in own),
            sum(run.peer is None and run.has_ended for run in own),
            len(speeds),
            f"{geometric_mean(speeds):.1f}" if speeds else "",
            sum(run.verdict is Verdict.RIGHT for run in own),
        )


def listing(runs: list[Run]) -> Iterator[str]:
    yield "| Task | Field | System | Ours, s | Peer | Peer, s |"
    yield "|---|---|---|--:|---|--:|"
    for run in runs:
        seconds = run.failure or f"{'' if run.has_ended else '>'}{run.seconds:.2f}"
        yield row(run.task, field(run), run.system, seconds, run.peer, f"{run.peer_seconds:.2f}")
