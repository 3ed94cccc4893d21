"""Families of systems whose coefficients may be given as expressions in roots or parameters."""

import random
from collections.abc import Callable
from itertools import combinations, combinations_with_replacement, product

from ..problem import System
from .families import names


def katsura(n: int, total: str = "1", weight: str = "1") -> System:
    """In n variables. The classical system has 1 for the `total` of the linear equation and for the `weight`."""
    x = names("x", n)
    equations = [f"{x[0]}+2*({'+'.join(x[1:])})-({total})"]
    for m in range(n - 1):
        products = [f"{x[abs(i)]}*{x[abs(m - i)]}" for i in range(1 - n, n) if abs(m - i) < n]
        equations.append(f"{'+'.join(products)}-({weight if m == 0 else 1})*{x[m]}")
    return System(x, equations)


def cyclic(n: int, last: str = "1", first: str = "0") -> System:
    """The variables have the product `last` and the sum `first`."""
    x = names("x", n)
    sums = ["+".join("*".join(x[(i + j) % n] for j in range(k)) for i in range(n)) for k in range(1, n)]
    return System(x, [f"{sums[0]}-({first})", *sums[1:], f"{'*'.join(x)}-({last})"])


def noon(n: int, c: str) -> System:
    """Noonburg's neural network. The classical system has c = 11/10."""
    x = names("x", n)
    return System(x, [f"{u}*({'+'.join(f'{v}^2' for v in x if v != u)})-({c})*{u}+1" for u in x])


def quadrics(n: int, coefficient: Callable[[random.Random], str]) -> System:
    """n dense quadrics in n variables."""
    x, draw = names("x", n), random.Random(n)
    monomials = [m for degree in (2, 1, 0) for m in combinations_with_replacement(x, degree)]
    return System(x, ["+".join("*".join([f"({coefficient(draw)})", *m]) for m in monomials) for _ in x])


def combination(basis: str, values: range) -> Callable[[random.Random], str]:
    """Draws a linear combination of the elements of the `basis`, which has spaces between them."""
    return lambda draw: "".join(f"{draw.choice(values):+}*{element}" for element in basis.split()).lstrip("+")


def braid_relations(s: list[str], labels: dict[tuple[int, int], int]) -> list[str]:
    """Those of the Coxeter graph with these labelled edges."""

    def alternating(i: int, j: int, length: int) -> str:
        return "*".join(s[(i, j)[k % 2]] for k in range(length))

    lengths = {pair: labels.get(pair, 2) for pair in combinations(range(len(s)), 2)}
    return [f"{alternating(i, j, length)}-{alternating(j, i, length)}" for (i, j), length in lengths.items()]


def path(*labels: int) -> dict[tuple[int, int], int]:
    return {(i, i + 1): label for i, label in enumerate(labels)}


def hecke(labels: dict[tuple[int, int], int], parameters: str) -> System:
    """The Iwahori-Hecke algebra, with a letter of `parameters` for each generator."""
    s = names("s", len(parameters))
    quadratic = [f"({generator}-{q})*({generator}+1)" for generator, q in zip(s, parameters, strict=True)]
    return System(s, quadratic + braid_relations(s, labels), parameters=sorted(set(parameters)))


def cubic_hecke(strands: int, a: str, b: str) -> System:
    """The quotient of the braid group's algebra by s^3 = a*s^2 + b*s + 1."""
    s = names("s", strands - 1)
    cubic = [f"{t}*{t}*{t}-({a})*{t}*{t}-({b})*{t}-1" for t in s]
    return System(s, cubic + braid_relations(s, path(*[3] * (strands - 2))))


def quantum_serre(form: list[list[int]]) -> System:
    """The positive part of the quantum group whose simple roots have this Gram matrix."""
    e, relations = names("e", len(form)), []
    for i, j in product(range(len(form)), repeat=2):
        if i < j or (i > j and form[i][j]):
            # Serre's relation is an iterated q-commutator.
            relation = e[j]
            for k in range(1 - 2 * form[i][j] // form[i][i]):
                power = form[i][j] + k * form[i][i]
                above, below = f"q^{max(power, 0)}", f"q^{max(-power, 0)}"
                relation = f"{below}*{e[i]}*({relation})-{above}*({relation})*{e[i]}"
            relations.append(relation)
    return System(e, relations, parameters=["q"])


def sklyanin(a: str, b: str) -> System:
    turns = zip("xyz", "yzx", "zxy", strict=True)
    return System(list("xyz"), [f"{x}*{y}+({a})*{y}*{x}+({b})*{z}*{z}" for x, y, z in turns])
