"""Runs one problem by our program and by each rival, and says whether the answers agree."""

from collections.abc import Callable, Iterable, Sequence
from dataclasses import dataclass, replace
from enum import Enum
from pathlib import Path

from . import answers
from .answers import Reader
from .peers import OURS
from .peers.peer import Peer
from .problem import Problem
from .runs import Run, best_run, entries
from .settings import Settings
from .store import digest, scratch

# We are too slow if we take more than this many times as long as a peer, and this many seconds more.
ALLOWED_FACTOR = 2
ALLOWED_SECONDS = 0.05


@dataclass(frozen=True)
class Rival:
    """What our run is compared with: the quickest mode of any of the peers."""

    title: str
    peers: Sequence[Peer]
    # Gives the problem as the rival gets it, or `None` if it is not to run.
    pose: Callable[[Problem], Problem | None] = lambda problem: problem
    reader: Reader = answers.usual
    # A rival that is not timed only supplies an answer to check ours against, and has no columns.
    is_timed: bool = True
    # The ratio is the rival's time over ours, unless this asks for ours over the rival's.
    is_inverse: bool = False
    # Gives the rival's limit from our time, if the limit of the suite does not serve.
    limit: Callable[[float], float] | None = None
    # Compares our lines with what the reader has made of the rival's, if answers that agree need not read alike.
    judge: Callable[[Iterable[str], str, Problem], bool | None] | None = None

    def agrees(self, lines: Iterable[str], answer: str, problem: Problem) -> bool | None:
        return self.judge(lines, answer, problem) if self.judge else self.reader(lines, problem) == answer

    @property
    def is_ours(self) -> bool:
        return all(peer.is_ours for peer in self.peers)

    def run(self, problem: Problem, settings: Settings) -> Run | None:
        """Gives `None` if no peer that is installed takes the problem."""
        posed = self.pose(problem)
        field = list(entries(self.peers, posed, settings)) if posed else []
        if not field:
            return None
        reading = self.reader.__module__, getattr(self.reader, "__qualname__", self.title)
        purpose = digest(reading, problem.system, problem.eliminated)
        settings = settings if self.is_timed else replace(settings, runs=1)
        return best_run(
            field, settings, lambda peer, folder: self.reader(peer.read(folder), problem), purpose, self.is_timed
        )


def variant(
    title: str, pose: Callable[[Problem], Problem], reader: Reader = answers.nothing, is_inverse: bool = False
) -> Rival:
    """Our own program on a changed problem."""
    return Rival(title, [OURS], pose, reader, is_inverse=is_inverse)


class Verdict(Enum):
    AGREE = "agree"
    DIFFER = "DIFFER"
    UNCHECKED = "unchecked"


@dataclass(frozen=True)
class Comparison:
    problem: Problem
    own: Run
    # Each rival stands with its run, or with `None` if it did not run.
    others: list[tuple[Rival, Run | None]]
    verdict: Verdict

    @property
    def is_too_slow(self) -> bool:
        """Whether another program has ended in well under half our time."""
        runs = (run for rival, run in self.others if run and rival.is_timed and not rival.is_ours)
        times = (run.measure.seconds for run in runs if run.measure.has_ended)
        return any(self.own.measure.seconds > ALLOWED_FACTOR * seconds + ALLOWED_SECONDS for seconds in times)

    @property
    def faults(self) -> list[str]:
        """A wrong answer is a fault, and so is a crash or an error in any run of our program. A time-out is none."""
        runs = [("ours", self.own), *((rival.title, run) for rival, run in self.others if run and rival.is_ours)]
        faults = [f"{title} failed with {run.measure.failure}" for title, run in runs if run.measure.failure]
        if self.verdict is Verdict.DIFFER:
            faults.append("the answers differ")
        return [f"{self.problem.name}: {fault}" for fault in faults]


# Checks an answer that is not unique, from the folder of our run. It gives `None` if it cannot decide.
Check = Callable[[Problem, Path, Settings], bool | None]


def compare(problem: Problem, rivals: Sequence[Rival], settings: Settings, check: Check | None = None) -> Comparison:
    runs = [None if rival.limit else rival.run(problem, settings) for rival in rivals]
    has_peer = any(run and run.measure.has_ended for run in runs)
    # Beside a rival that has ended, we run until we are too slow whatever time it took.
    limit = ALLOWED_FACTOR * (settings.limit + ALLOWED_SECONDS) if has_peer else settings.limit
    with scratch() as name:
        folder = Path(name)
        own = next(entries([OURS], problem, settings)).repeated(folder, replace(settings, limit=limit))
        for i, rival in enumerate(rivals):
            if rival.limit:
                runs[i] = rival.run(problem, replace(settings, limit=rival.limit(own.measure.seconds)))
        others = list(zip(rivals, runs, strict=True))
        agreements: list[bool | None] = []
        if own.measure.has_ended:
            expected = [(rival, run.answer) for rival, run in others if run and run.answer is not None]
            agreements += [rival.agrees(OURS.read(folder), answer, problem) for rival, answer in expected]
            agreements += [check(problem, folder, settings)] if check and has_peer else []
    verdict = Verdict.DIFFER if False in agreements else Verdict.AGREE if True in agreements else Verdict.UNCHECKED
    return Comparison(problem, own, others, verdict)
