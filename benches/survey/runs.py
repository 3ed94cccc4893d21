"""One task on one system, by us and by the best peer."""

from dataclasses import dataclass
from pathlib import Path

from .checks import Verdict, check
from .rivals import PeerRun, best_peer, retimed
from .store import scratch
from .tasks import PRIME, TASKS, Task, filled, load
from .timing import timed

# We may take this many times as long as the peer, and this many seconds more.
ALLOWED_FACTOR = 2
ALLOWED_SECONDS = 0.05
# A run counts towards the mean if either side takes longer than this.
NOTICEABLE = 0.1


@dataclass(frozen=True)
class Run:
    """A side that was stopped, or has failed, has its limit as its time."""

    task: str
    system: str
    characteristic: int
    seconds: float
    has_ended: bool
    failure: str | None
    """How our process ended, if it crashed or gave an error before its limit."""
    peer: str | None
    peer_seconds: float
    verdict: Verdict

    @property
    def speed(self) -> float:
        return self.peer_seconds / self.seconds

    @property
    def is_comparable(self) -> bool:
        return self.has_ended or self.peer is not None

    @property
    def counts(self) -> bool:
        return self.is_comparable and max(self.seconds, self.peer_seconds) > NOTICEABLE

    @property
    def is_too_slow(self) -> bool:
        return self.peer is not None and self.seconds > ALLOWED_FACTOR * self.peer_seconds + ALLOWED_SECONDS


def peer_of(program: Path, task: Task, path: Path, characteristic: int, limit: float) -> PeerRun | None:
    """What no peer ends modulo a prime is not tried over Q."""
    if characteristic == 0 and PRIME in task.characteristics and not peer_of(program, task, path, PRIME, limit):
        return None
    return best_peer(load(path, characteristic, task.is_graded, program), task, limit)


def run(program: Path, name: str, path: Path, characteristic: int, limit: float, retimes: bool = False) -> Run:
    task = TASKS[name]
    system = load(path, characteristic, task.is_graded, program)
    peer = peer_of(program, task, path, characteristic, limit)
    # Beside a peer that has ended, we run until that is a miss whatever it took.
    own_limit = ALLOWED_FACTOR * (limit + ALLOWED_SECONDS) if peer else limit
    if peer and retimes:
        peer = retimed(system, task, peer, own_limit)
    verb, *flags = filled(task.arguments, system).split()
    command = [str(program), verb, str(scratch("ours.ms", str(system))), *flags, "--threads=1", "--seed=1"]
    output = scratch("ours.out")
    ending = timed(command, output, own_limit)
    seconds = ending.seconds
    return Run(
        task=name,
        system=path.stem,
        characteristic=characteristic,
        seconds=own_limit if seconds is None else seconds,
        has_ended=seconds is not None,
        failure=ending.failure,
        peer=peer.name if peer else None,
        peer_seconds=peer.seconds if peer else limit,
        verdict=Verdict.UNCHECKED if seconds is None else check(program, system, task, output, peer, limit),
    )
