"""Times products and gcds beside FLINT, checks that the results agree, and prints a table.

It needs python-flint. See docs/performance/arithmetic.md.
"""

import argparse
import math
import operator
import random
import subprocess
import time
from collections.abc import Callable
from pathlib import Path
from typing import Any

import flint

CARGO = ["cargo", "bench", "--quiet", "--features", "internals", "--bench", "arith", "--"]
DEGREES = [10, 100, 1_000, 10_000, 100_000]
# A ring has a name, a modulus or 0, and the bits of its random coefficients.
RINGS = [
    ("modulo 2^31 - 1", 2**31 - 1, 31),
    ("modulo 2^62 - 57", 2**62 - 57, 62),
    ("over Z, 16 bits", 0, 16),
    ("over Z, 256 bits", 0, 256),
]
# These are as in arith.rs.
SHORTEST, ENOUGH, PIECES = 0.01, 1.0, 5


def measure(call: Callable[[Any, Any], Any], a: Any, b: Any) -> tuple[float, Any]:
    """The least processor time of a call, and its result."""
    start = time.process_time()
    result = call(a, b)
    least = time.process_time() - start
    calls = math.ceil(SHORTEST / least)
    for _ in range(PIECES):
        before = time.process_time()
        if before - start >= ENOUGH:
            break
        for _ in range(calls):
            call(a, b)
        least = min(least, (time.process_time() - before) / calls)
    return least, result


def integers(value: Any) -> list[int]:
    return [int(value)] if isinstance(value, flint.fmpz) else [int(c) for c in value.coeffs()]


def operands(operation: str, modulus: int, bits: int, degree: int) -> list[Any]:
    """Two random operands. For a gcd they have a common factor of half their size."""

    def draw(size: int) -> Any:
        if operation == "integer-gcd":
            return flint.fmpz(random.getrandbits(64 * size))
        values = [random.getrandbits(bits) - 2 ** (bits - 1) | 1 for _ in range(size + 1)]
        return flint.nmod_poly(values, modulus) if modulus else flint.fmpz_poly(values)

    if operation == "product":
        return [draw(degree), draw(degree)]
    common = draw(degree // 2)
    return [common * draw(degree // 2), common * draw(degree // 2)]


def shown(seconds: float) -> str:
    unit, scale = ("s", 1) if seconds >= 1 else ("ms", 1e3) if seconds >= 1e-3 else ("µs", 1e6)
    return f"{float(f'{seconds * scale:.2g}'):g} {unit}"


def cell(ours: "subprocess.Popen[str]", operation: str, modulus: int, a: Any, b: Any) -> str:
    assert ours.stdin and ours.stdout
    lists = [" ".join(f"{c:x}" for c in integers(value)) for value in (a, b)]
    print(f"{operation} {modulus}", *lists, sep="\n", file=ours.stdin, flush=True)
    seconds, *result = ours.stdout.readline().split()
    theirs, expected = measure(operator.mul if operation == "product" else type(a).gcd, a, b)
    if [int(c, 16) for c in result] != integers(expected):
        raise SystemExit(f"the results of {operation} differ")
    return f"{shown(float(seconds))} ({float(seconds) / theirs:.1f})"


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--program", help="a build of arith.rs, in place of cargo bench")
    parser.add_argument("--most", type=int, default=DEGREES[-1], help="the highest degree")
    arguments = parser.parse_args()
    degrees = [degree for degree in DEGREES if degree <= arguments.most]
    rows = [(f"{op} {name}", op, p, bits) for op in ("product", "gcd") for name, p, bits in RINGS]
    rows.append(("gcd of integers, by words", "integer-gcd", 0, 0))
    random.seed(1)
    print("| Degree |", " | ".join(f"{degree:,}" for degree in degrees), "|")
    print("|---|" + "--:|" * len(degrees))
    command = [*([arguments.program] if arguments.program else CARGO), "--serve"]
    root, pipe = Path(__file__).parent.parent, subprocess.PIPE
    with subprocess.Popen(command, cwd=root, stdin=pipe, stdout=pipe, text=True) as ours:
        for name, operation, modulus, bits in rows:
            pairs = (operands(operation, modulus, bits, degree) for degree in degrees)
            cells = [cell(ours, operation, modulus, a, b) for a, b in pairs]
            print(f"| {name} |", " | ".join(cells), "|", flush=True)


if __name__ == "__main__":
    main()
