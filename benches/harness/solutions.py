"""Compares solutions. Two programs that agree still print different boxes and different parametrisations."""

import ast
import json
import re
from bisect import bisect_left, bisect_right
from collections.abc import Iterable, Iterator
from fractions import Fraction
from functools import cache
from importlib import import_module
from importlib.util import find_spec
from typing import Any

from .problem import Problem

# A box has a lower and an upper bound for each coordinate.
Box = list[tuple[Fraction, Fraction]]


def terms(polynomial: str) -> Iterator[tuple[Fraction, dict[str, int]]]:
    """The coefficient and the exponents of each term of a polynomial that has no brackets."""
    for sign, term in re.findall(r"([+-]?)([^+-]+)", polynomial):
        coefficient, exponents = Fraction(f"{sign}1"), dict[str, int]()
        for factor in term.split("*"):
            if factor[0].isdigit():
                coefficient *= Fraction(factor)
            else:
                name, _, exponent = factor.partition("^")
                exponents[name] = exponents.get(name, 0) + int(exponent or 1)
        yield coefficient, exponents


def coefficients(polynomial: str, variable: str) -> list[int]:
    """The integer coefficients of a polynomial in one variable, from the constant one on."""
    found = {exponents.get(variable, 0): int(coefficient) for coefficient, exponents in terms(polynomial)}
    return [found.get(i, 0) for i in range(max(found) + 1)]


def bounds(lines: Iterable[str], _: Problem) -> str | None:
    """Reads the bounds of all boxes from msolve or FLINT. msolve opens with 1 for infinitely many, and -1 for none."""
    text = "".join("".join(lines).split())
    return None if text.startswith("[1,") else text.removeprefix("[-1]").removeprefix("[0,[1,")


def boxes(text: str, dimension: int) -> list[Box]:
    found = re.findall(r"(-?\d+)(?:/(\d+)(?:\^(\d+))?)?", text)
    ends = [Fraction(int(above), int(base or 1) ** int(exponent or 1)) for above, base, exponent in found]
    intervals = list(zip(ends[::2], ends[1::2], strict=True))
    return [intervals[i : i + dimension] for i in range(0, len(intervals), dimension)]


def each_meets_one(some: list[Box], others: list[Box]) -> bool:
    """Whether each of some boxes meets one of the others, which are searched by their first coordinate."""
    others = sorted(others)
    starts = [box[0][0] for box in others]
    width = max((box[0][1] - box[0][0] for box in others), default=0)

    def meets_one(box: Box) -> bool:
        near = others[bisect_left(starts, box[0][0] - width) : bisect_right(starts, box[0][1])]
        return any(all(a <= d and c <= b for (a, b), (c, d) in zip(box, other, strict=True)) for other in near)

    return all(map(meets_one, some))


def same_points(lines: Iterable[str], answer: str, problem: Problem) -> bool:
    """Our points, with their radii, must be as many as the peer's boxes, and each must meet one of the other kind."""
    is_complex = "--real" not in problem.flags
    ours: list[Box] = []
    for point in json.loads("".join(lines))["points"]:
        parts, radius = point["coordinates"], Fraction(point["radius"])
        parts += point.get("imaginary", ["0"] * len(parts)) if is_complex else []
        ours.append([(part - radius, part + radius) for part in map(Fraction, parts)])
    theirs = boxes(answer, len(problem.system.variables) * (2 if is_complex else 1))
    return len(ours) == len(theirs) and each_meets_one(ours, theirs) and each_meets_one(theirs, ours)


def residues(lines: Iterable[str], problem: Problem) -> str:
    """Reads the roots modulo a prime, from our JSON or from the numbers that FLINT prints."""
    text = "".join(lines)
    roots = [point["coordinates"][0] for point in json.loads(text)["points"]] if "{" in text else text.split()
    return str(sorted(int(root) % problem.system.characteristic for root in roots))


def count(lines: Iterable[str], _: Problem) -> str | None:
    """Reads the number of solutions from msolve's parametrisation, as the degree of its first polynomial."""
    kind, *rest = ast.literal_eval("".join(lines).rstrip(": "))
    return {-1: "0", 1: None}[kind] if kind else str(rest[0][5][1][0][0])


def parametrises(lines: Iterable[str], answer: str, problem: Problem) -> bool | None:
    """Our fractions must solve the equations modulo the minimal polynomial, which has a root for each solution.

    The roots give distinct points because the form takes each point back to its root. FLINT does the arithmetic.
    """
    found, system = json.loads("".join(lines)), problem.system
    prime, variable = system.characteristic, found["variable"]
    minimal = coefficients(found["minimal_polynomial"], variable)
    if len(minimal) - 1 != int(answer) or answer == "0":
        return len(minimal) - 1 == int(answer)
    if not find_spec("flint") or any("(" in polynomial for polynomial in system.polynomials):
        return None
    ring = import_module("flint").nmod_poly
    modulus = ring(minimal, prime)
    common, inverse, _ = ring(coefficients(found["denominator"], variable), prime).xgcd(modulus)
    numerators = (ring(coefficients(text, variable), prime) for text in found["numerators"])
    point = {name: above * inverse % modulus for name, above in zip(system.variables, numerators, strict=True)}

    @cache
    def product(names: tuple[str, ...]) -> Any:
        return product(names[:-1]) * point[names[-1]] % modulus if names else ring([1], prime)

    def value(polynomial: str) -> Any:
        return sum(
            product(tuple(name for name, exponent in exponents.items() for _ in range(exponent)))
            * (coefficient.numerator * pow(coefficient.denominator, -1, prime) % prime)
            for coefficient, exponents in terms(polynomial)
        )

    is_separating = value(found["form"]) == ring([0, 1], prime) % modulus
    is_squarefree = modulus.gcd(modulus.derivative()) == 1
    return common == 1 and is_separating and is_squarefree and all(value(p) == 0 for p in system.polynomials)


def quotient_dimension(lines: Iterable[str], problem: Problem) -> str:
    """Reads the number of standard monomials from a reduced basis that has finitely many."""
    names = problem.system.variables
    leads = {tuple(exponents.get(x, 0) for x in names) for _, exponents in (next(terms(p.rstrip(","))) for p in lines)}

    def neighbours(monomial: tuple[int, ...], step: int) -> Iterator[tuple[int, ...]]:
        return ((*monomial[:i], e + step, *monomial[i + 1 :]) for i, e in enumerate(monomial) if e + step >= 0)

    if any(all(lead[i] != sum(lead) for lead in leads) for i in range(len(names))):
        return "infinite"
    total, standard = 0, {(0,) * len(names)} - leads
    while standard:
        total += len(standard)
        multiples = {multiple for monomial in standard for multiple in neighbours(monomial, 1)} - leads
        standard = {monomial for monomial in multiples if standard.issuperset(neighbours(monomial, -1))}
    return str(total)
