"""The rows of the tables that compare with msolve, with other primes, and with more threads."""

import sys
from dataclasses import replace

from . import fingerprint
from .process import Measure
from .programs import MODES, Run, msolve, ours
from .systems import CHARACTERISTICS, System, load

# The cells of a row. Ratios are floats, and get a geometric mean.
Row = list[str | float]
COMPARED = "ours, s | peer, s | speed ratio | ours, MB | memory ratio"
MSOLVE = f"{COMPARED} | `basis`: time | `basis`: output"
LANES = "31 bits, s | gain at 8388593 | at 65521 | at 32003"
THREADS = "one, s | gain | serial share | 16 cores would gain | speed ratio"
# An involutive basis can be vastly larger than the Gröbner basis, so it gets this many seconds more at most.
EXTRA_FOR_A_BASIS = 8.0
# Those that earlier rows have found.
BETTER_MODES: dict[str, tuple[str, ...]] = {}


def require(agree: bool, name: str) -> None:
    if not agree:
        sys.exit(f"the results on {name} differ")


def basis_of(run: Run, system: System, leads_only: bool = False) -> list[tuple[int, int]]:
    return fingerprint.of_basis(run.lines(), system.characteristic, leads_only)


def compared(own: Measure, peer: Measure) -> Row:
    """If the peer was stopped, the ratio is a lower bound and its memory is unknown."""
    seconds = f"{'' if peer.finished else '>'}{peer.seconds:.2f}"
    memory = own.megabytes / peer.megabytes if peer.finished else ""
    return [f"{own.seconds:.2f}", seconds, peer.seconds / own.seconds, f"{own.megabytes:.0f}", memory]


def beside_msolve(name: str) -> Row:
    """msolve is oddly slow modulo short primes. There it gives the result, and its time is that at 31 bits."""
    system = load(name)
    is_short = system.characteristic == CHARACTERISTICS["p15"]
    timed = replace(system, characteristic=CHARACTERISTICS["p31"]) if is_short else system
    peer = msolve(timed, 1)
    BETTER_MODES[name] = (peer.mode,)
    own = ours(system, "groebner")
    witness = msolve(system, 1, (peer.mode,)) if is_short else peer
    require(witness.measure.finished and basis_of(own, system) == basis_of(witness, system), name)
    size = own.output.stat().st_size
    basis = ours(system, "basis", timeout=2 * own.measure.seconds + EXTRA_FOR_A_BASIS)
    cost = basis.measure.seconds / own.measure.seconds
    if not basis.measure.finished:
        return [*compared(own.measure, peer.measure), f">{cost:.1f}", ""]
    return [*compared(own.measure, peer.measure), cost, basis.output.stat().st_size / size]


def shorter_primes(name: str) -> Row:
    """Modulo each prime, the leading monomials must be those at 31 bits."""
    system = load(name)
    long = ours(system, "groebner")
    leads = basis_of(long, system, leads_only=True)
    row: Row = [f"{long.measure.seconds:.2f}"]
    for prime in (8388593, 65521, 32003):
        shorter = replace(system, characteristic=prime)
        run = ours(shorter, "groebner")
        require(basis_of(run, shorter, leads_only=True) == leads, name)
        row.append(long.measure.seconds / run.measure.seconds)
    return row


def two_threads(name: str) -> Row:
    """No thread spins, so the time in which one of two is idle shows in the processor time."""
    system = load(name)
    one = ours(system, "groebner")
    digest = hash(one.output.read_bytes())
    two = ours(system, "groebner", threads=2)
    require(hash(two.output.read_bytes()) == digest, name)
    serial = max(2 * two.measure.seconds / two.measure.processor_seconds - 1, 0)
    peer = msolve(system, 2, BETTER_MODES.get(name, MODES))
    return [
        f"{one.measure.seconds:.2f}",
        one.measure.seconds / two.measure.seconds,
        f"{serial:.0%}",
        f"{1 / (serial + (1 - serial) / 16):.1f}",
        peer.measure.seconds / two.measure.seconds,
    ]
