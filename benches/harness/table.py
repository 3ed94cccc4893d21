"""Tables in Markdown, and the usual table of a suite, which has a row for each problem."""

from collections import Counter
from collections.abc import Callable, Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass
from statistics import geometric_mean

from .comparison import Comparison, Rival, Verdict
from .process import Measure
from .runs import Run


@dataclass(frozen=True)
class Ratio:
    """A cell that enters the geometric mean of its column."""

    value: float
    # This is ">" or "<" if a time-out makes the value a bound, and "~" for a mean of bounds on both sides.
    bound: str = ""

    def __str__(self) -> str:
        return f"{self.bound}{self.value:.{2 if self.value < 10 else 1}f}"


Cell = str | int | Ratio
Column = Callable[[Comparison], Cell]


def ratio(above: Measure, below: Measure) -> Ratio | str:
    """The ratio of two times. It is unknown if a run has failed, or both were stopped."""
    if above.failure or below.failure or (above.is_stopped and below.is_stopped):
        return ""
    return Ratio(above.seconds / below.seconds, ">" if above.is_stopped else "<" if below.is_stopped else "")


def mean(cells: Iterable[Cell]) -> Ratio | str:
    ratios = [cell for cell in cells if isinstance(cell, Ratio)]
    if not ratios:
        return ""
    bounds = "".join({each.bound for each in ratios})
    return Ratio(geometric_mean(each.value for each in ratios), "~" if len(bounds) > 1 else bounds)


def seconds(measure: Measure) -> str:
    return "failed" if measure.failure else f"{'>' if measure.is_stopped else ''}{measure.seconds:.3f}"


def megabytes(measure: Measure) -> str:
    return f"{measure.megabytes:.0f}" if measure.has_ended else ""


def markdown(titles: Sequence[str], rows: Iterable[Sequence[Cell]], has_means: bool = False) -> Iterator[str]:
    """Gives each line as soon as its row is known."""

    def line(cells: Iterable[Cell]) -> str:
        return "| " + " | ".join(map(str, cells)) + " |"

    yield line(titles)
    yield "|---" + "|--:" * (len(titles) - 1) + "|"
    done = []
    for row in rows:
        done.append(row)
        yield line(row)
    means = [mean(column) for column in zip(*done, strict=True)]
    if has_means and len(done) > 1 and any(means):
        yield line(["geometric mean", *means[1:]])
    yield ""


def titles_of(rival: Rival) -> list[str]:
    quotient = "Ours / that" if rival.is_inverse else "That / ours"
    return [f"{rival.title}, s", "MB", *([] if rival.is_ours else ["Mode"]), quotient]


def cells_of(rival: Rival, run: Run | None, own: Measure) -> list[Cell]:
    if run is None:
        return [""] * len(titles_of(rival))
    mode = [] if rival.is_ours else [run.mode if run.measure.has_ended else run.measure.failure.replace("|", "/")]
    quotient = ratio(own, run.measure) if rival.is_inverse else ratio(run.measure, own)
    return [seconds(run.measure), megabytes(run.measure), *mode, quotient]


def counts(done: Sequence[Comparison]) -> str:
    verdicts = Counter(comparison.verdict for comparison in done)
    stopped = Counter({"ours": sum(comparison.own.measure.is_stopped for comparison in done)})
    for rival, run in (pair for comparison in done for pair in comparison.others):
        stopped[rival.title] += run is not None and run.measure.is_stopped
    answers = ", ".join(f"{verdicts[verdict]} {verdict.value.lower()}" for verdict in Verdict)
    return f"Answers: {answers}. Time-outs: {', '.join(f'{title} {count}' for title, count in stopped.items())}."


def by_problem(
    name: str, rivals: Sequence[Rival], columns: Mapping[str, Column], comparisons: Iterable[Comparison]
) -> Iterator[str]:
    def row(each: Comparison) -> list[Cell]:
        own = each.own.measure
        others = (cell for rival, run in each.others if rival.is_timed for cell in cells_of(rival, run, own))
        further = (column(each) if own.has_ended else "" for column in columns.values())
        verdict = each.verdict.value + (", too slow" if each.is_too_slow else "")
        return [each.problem.name, seconds(own), megabytes(own), *others, *further, verdict]

    others = (title for rival in rivals if rival.is_timed for title in titles_of(rival))
    return markdown([name, "Ours, s", "MB", *others, *columns, "Answers"], map(row, comparisons), has_means=True)
