"""A suite is a list of problems, and the rivals that run them."""

from collections.abc import Callable, Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any

from .comparison import Check, Comparison, Rival
from .inputs import load
from .problem import Problem
from .process import Clock
from .settings import Settings, UsageError
from .table import Column

Problems = Callable[[Settings], Iterable[Problem]]


@dataclass(frozen=True)
class Suite:
    summary: str
    # A quick problem comes first, since --quick runs only that one.
    problems: Problems
    rivals: Sequence[Rival] = ()
    # The flags of the same names override these three.
    limit: float = 30.0
    clock: Clock = "processor"
    runs: int = 5
    # Further columns of the table, by their titles.
    columns: Mapping[str, Column] = field(default_factory=dict)
    check: Check | None = None
    # Gives the lines to print in place of the usual table.
    report: Callable[[Iterable[Comparison], Settings], Iterable[str]] | None = None


def case(text: str, folder: Path | None = None, **fields: Any) -> Problem:
    """The problem on the system `NAME`, or on `NAME:DEGREE` up to that degree. The fields are those of `Problem`."""
    name, colon, degree = text.partition(":")
    if colon and not degree.isdigit():
        raise UsageError(f"the degree in {text} is not a number")
    title = Path(name).name.removesuffix(".ms") + colon + degree
    return Problem(title, load(name, folder), degree=int(degree or 0), is_truncated=bool(degree), **fields)


def named(cases: str, **fields: Any) -> Problems:
    """The same task on each of some systems, which --cases or --folder may replace."""

    def problems(settings: Settings) -> Iterator[Problem]:
        chosen = settings.cases or (in_folder(settings.folder) if settings.folder else cases.split())
        return (case(text, settings.folder, **fields) for text in chosen)

    return problems


def in_folder(folder: Path) -> list[str]:
    """The systems that the folder's degrees.tsv lists with their degrees, or else all of them."""
    if (degrees := folder / "degrees.tsv").exists():
        return degrees.read_text().replace("\t", ":").split()
    if names := sorted(path.stem for path in folder.glob("*.ms")):
        return names
    raise UsageError(f"{folder} has no .ms files")


def listed(problems: Callable[[], Iterable[Problem]]) -> Problems:
    """A fixed list of problems. --cases selects among them by a part of the name."""

    def chosen(settings: Settings) -> Iterator[Problem]:
        if settings.folder:
            raise UsageError("this suite has a fixed list of problems, and takes no --folder")
        return (problem for problem in problems() if any(part in problem.name for part in settings.cases or [""]))

    return chosen
