"""Families of systems with integer coefficients. Those that are random are drawn from a fixed seed."""

import random
from collections.abc import Callable
from itertools import combinations, combinations_with_replacement

# The variables and the polynomials.
Generated = tuple[list[str], list[str]]


def names(stem: str, n: int) -> list[str]:
    return [f"{stem}{i}" for i in range(1, n + 1)]


def dense(variables: list[str], degrees: range, count: int) -> list[str]:
    draw = random.Random(len(variables))
    monomials = [m for degree in reversed(degrees) for m in combinations_with_replacement(variables, degree)]
    # As powers, since msolve reads x*x as x.
    powers = [[f"{x}^{m.count(x)}" for x in dict.fromkeys(m)] for m in monomials]
    terms = (("*".join([f"{draw.choice('+-')}{draw.randint(1, 99)}", *m]) for m in powers) for _ in range(count))
    return ["".join(polynomial).lstrip("+") for polynomial in terms]


def quadrics(n: int) -> Generated:
    """n dense quadrics in n variables."""
    return names("x", n), dense(names("x", n), range(3), n)


def curve(n: int) -> Generated:
    """n - 1 dense quadrics in n variables."""
    return names("x", n), dense(names("x", n), range(3), n - 1)


def forms(n: int) -> Generated:
    """n + 2 dense quadratic forms in n variables."""
    return names("x", n), dense(names("x", n), range(2, 3), n + 2)


def minors(n: int) -> Generated:
    """The 2 x 2 minors of a generic 3 x n matrix."""
    rows = [names(stem, n) for stem in "abc"]
    columns = list(combinations(range(n), 2))
    return [x for row in rows for x in row], [
        f"{u[i]}*{v[j]}-{u[j]}*{v[i]}" for u, v in combinations(rows, 2) for i, j in columns
    ]


def scroll(n: int) -> Generated:
    """The rational normal curve in n variables."""
    x = names("x", n)
    return x, [f"{x[i]}*{x[j + 1]}-{x[i + 1]}*{x[j]}" for i, j in combinations(range(n - 1), 2)]


def powers(n: int) -> Generated:
    """Mora's binomials, whose basis has degree n^2 + 1."""
    return list("xyzw"), [f"x^{n + 1}-y*z^{n - 1}*w", f"x*y^{n - 1}-z^{n}", f"x^{n}*z-y^{n}*w"]


def chain(n: int) -> Generated:
    """The minors of a 2 x n/2 matrix whose columns are at most two apart."""
    a, b = names("a", n // 2), names("b", n // 2)
    return a + b, [f"{a[i]}*{b[j]}-{a[j]}*{b[i]}" for i in range(n // 2) for j in (i + 1, i + 2) if j < n // 2]


def binomials(n: int) -> Generated:
    """n random cubic binomials in n variables."""
    x, draw = names("x", n), random.Random(n)
    return x, ["-".join("*".join(sorted(draw.sample(x, 3), key=x.index)) for _ in range(2)) for _ in range(n)]


def gkz(n: int) -> Generated:
    """The hypergeometric system of the monomial curve (0, 1, 3, ..., n)."""
    x, d, weights = names("x", n), names("d", n), [0, 1, *range(3, n + 1)]
    by_weight: dict[tuple[int, int], list[str]] = {}
    for m in (m for degree in (2, 3) for m in combinations_with_replacement(range(n), degree)):
        by_weight.setdefault((len(m), sum(weights[i] for i in m)), []).append("*".join(d[i] for i in m))
    toric = [f"{group[0]}-{other}" for group in by_weight.values() for other in group[1:]]
    euler = ["+".join(f"{w}*{x[i]}*{d[i]}" for i, w in enumerate(row) if w) for row in ([1] * n, weights)]
    return x + d, [*toric, euler[0] + "-5", euler[1] + "-7"]


FAMILIES: dict[str, Callable[[int], Generated]] = {
    family.__name__: family for family in (quadrics, curve, forms, minors, scroll, powers, chain, binomials, gkz)
}
