"""Readers, which reduce a printed answer to a short text that two programs share exactly if they agree."""

import hashlib
import re
from collections.abc import Callable, Iterable, Iterator

from . import fingerprint, images
from .problem import NAME, Problem
from .store import digest

# A reader gives `None` for an answer that cannot be compared.
Reader = Callable[[Iterable[str], Problem], str | None]


def polynomials(lines: Iterable[str], problem: Problem) -> Iterator[str]:
    """Leaves out zeros, and what has an eliminated variable: a peer may print its whole basis under a block order."""
    eliminated = set(problem.eliminated)
    for text in (line.strip("[]:, ") for line in lines):
        if text not in ("", "0") and not (eliminated and eliminated.intersection(NAME.findall(text))):
            yield text


def basis(lines: Iterable[str], problem: Problem) -> str:
    """The polynomials, whatever their order and scaling. Each stands on one line, with its leading term first."""
    if problem.system.has_prime_field and problem.algebra != "differential":
        return digest(fingerprint.of_basis(polynomials(lines, problem), problem.system.characteristic))
    return images.image_of(polynomials(lines, problem), problem)


def leads(lines: Iterable[str], problem: Problem) -> str:
    """The leading monomials of a basis over a prime field."""
    return digest(sorted(map(fingerprint.leading_monomial, polynomials(lines, problem))))


def betti_table(lines: Iterable[str], _: Problem) -> str:
    """The rows that are not zero. Singular prints a dash where we print a dot."""
    rows = (line.replace("-", ".").split() for line in lines if re.match(r" *(\d+|total):", line))
    return "; ".join(sorted(" ".join(row) for row in rows if set(row[1:]) != {"."}))


def text(lines: Iterable[str], _: Problem) -> str:
    """Every character, for two runs of our own program."""
    state = hashlib.sha1()
    for line in lines:
        state.update(f"{line}\n".encode())
    return state.hexdigest()


def nothing(_lines: Iterable[str], _: Problem) -> None:
    """For a rival that is only timed."""


# Singular's `janet` leaves its tails unreduced. Syzygies and logs are not unique, so they have no reader.
BY_VERB: dict[str, Reader] = {
    "groebner": basis,
    "eliminate": basis,
    "saturate": basis,
    "basis": leads,
    "resolve": betti_table,
}


def usual(lines: Iterable[str], problem: Problem) -> str | None:
    return BY_VERB.get(problem.verb, nothing)(lines, problem)
