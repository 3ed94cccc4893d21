"""Times sums, products and normal forms of Python's polynomials beside `sympy.ring` and FLINT."""

import os
import time
from collections.abc import Callable, Sequence
from typing import Any

import flint
import sympy

import involutive

NAMES = ("x", "y", "z", "w")
# A job takes the variables of a ring, and gives the work to be timed.
Job = Callable[[Sequence[Any]], Callable[[], Any]]


def dense(gens: Sequence[Any], degree: int) -> Any:
    return (1 + sum(gens)) ** degree


def sparse(gens: Sequence[Any], degree: int) -> tuple[Any, Any]:
    """The two factors of Monagan and Pearce's benchmark, in four variables."""
    x, y, z, w = gens
    return (1 + x + y**2 + 2 * z**3 + 3 * w**5) ** degree, (1 + w + z**2 + 2 * y**3 + 3 * x**5) ** degree


def sum_of(degree: int) -> Job:
    def job(gens: Sequence[Any]) -> Callable[[], Any]:
        p, q = sparse(gens, degree)
        return lambda: p + q

    return job


def product_of(factors: Callable[[Sequence[Any]], tuple[Any, Any]]) -> Job:
    def job(gens: Sequence[Any]) -> Callable[[], Any]:
        p, q = factors(gens)
        return lambda: p * q

    return job


def term_by_term(gens: Sequence[Any]) -> Callable[[], Any]:
    x, y, z, _ = gens
    return lambda: sum((i + 1) * x ** (i % 13) * y ** (i % 11) * z ** (i % 17) for i in range(2000))


JOBS: dict[str, Job] = {
    "`x + y`": lambda gens: lambda: gens[0] + gens[1],
    "`x * y`": lambda gens: lambda: gens[0] * gens[1],
    "a sum, 5 terms each": sum_of(1),
    "a sum, 70 terms each": sum_of(4),
    "a sum, 3,876 terms each": sum_of(15),
    "2,000 terms, built and added one by one": term_by_term,
    "a product, 5 terms each": product_of(lambda gens: sparse(gens, 1)),
    "a product, 70 terms each": product_of(lambda gens: sparse(gens, 4)),
    "a sparse product, 1,001 terms each": product_of(lambda gens: sparse(gens, 10)),
    "a dense product, 1,001 terms each": product_of(lambda gens: (dense(gens, 10), dense(gens, 10) + 1)),
    "a dense product, 10,626 terms each": product_of(lambda gens: (dense(gens, 20), dense(gens, 20) + 1)),
}
# SymPy would take minutes for these.
WITHOUT_SYMPY = ("a dense product, 10,626 terms each",)


def timed(work: Callable[[], Any]) -> tuple[float, Any]:
    """The least processor time of one call in five batches, or of a single call if that is long."""
    start = time.process_time()
    result = work()
    once = time.process_time() - start
    if once > 1:
        return once, result
    calls = max(1, int(0.05 / max(once, 1e-6)))
    times = []
    for _ in range(5):
        start = time.process_time()
        for _ in range(calls):
            work()
        times.append((time.process_time() - start) / calls)
    return min(times), result


def resident_megabytes() -> int:
    with open("/proc/self/statm") as statm:
        return int(statm.read().split()[1]) * os.sysconf("SC_PAGE_SIZE") >> 20


def arithmetic(characteristic: int) -> None:
    ours = involutive.Ring(NAMES, characteristic).gens
    sympys = sympy.ring(NAMES, sympy.GF(characteristic) if characteristic else sympy.QQ)[1:]
    context = (
        flint.nmod_mpoly_ctx.get(NAMES, modulus=characteristic) if characteristic else flint.fmpq_mpoly_ctx.get(NAMES)
    )
    print(f"\n| In characteristic {characteristic} | Ours, µs | Times as fast as SymPy | Times FLINT's time |")
    print("|---|--:|--:|--:|")
    for name, job in JOBS.items():
        own, result = timed(job(ours))
        flints, expected = timed(job(context.gens()))
        if dict(result.terms()) != {tuple(map(int, m)): int(c) for m, c in expected.terms()}:
            raise SystemExit(f"{name}: our result differs from FLINT's")
        ratio = "" if name in WITHOUT_SYMPY else f"{timed(job(sympys))[0] / own:.3g}"
        print(f"| {name} | {own * 1e6:,.1f} | {ratio} | {own / flints:.2g} |", flush=True)


def loop_of_normal_forms() -> None:
    ring = involutive.Ring("x y")
    x, y = ring.gens
    _, u, v = sympy.ring("x y", sympy.QQ, sympy.grevlex)
    basis, their_basis = ring.ideal([y**3 - 3 * x, x**3 - 3 * y]).groebner(), [v**3 - 3 * u, u**3 - 3 * v]
    p, q = x**5 * y**4 + x, u**5 * v**4 + u
    own, theirs = timed(lambda: basis.normal_form(p))[0], timed(lambda: q.rem(their_basis))[0]
    print(f"\nA normal form takes {own * 1e6:.1f} µs, and {theirs * 1e6:.1f} µs by SymPy's `rem`.")
    sizes = []
    for calls in (100_000, 1_000_000):
        for i in range(calls):
            basis.normal_form(p * y + i)
        sizes.append(resident_megabytes())
    print(f"The process has {sizes[0]} MB after 100,000 of them, and {sizes[1]} MB after a million more.")


if __name__ == "__main__":
    print(
        f"SymPy {sympy.__version__} with {sympy.external.gmpy.GROUND_TYPES} integers, python-flint {flint.__version__}"
    )
    arithmetic(0)
    arithmetic(32003)
    loop_of_normal_forms()
