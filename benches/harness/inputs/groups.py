"""Presentations of groups and monoids. A capital letter is the inverse of the small one."""

from itertools import combinations
from string import ascii_lowercase

from ..problem import System


def presentation(letters: str, relations: list[tuple[str, str]], inverses: dict[str, str]) -> System:
    """The letters ascend. Each relation is a pair of words, and becomes their difference in the free algebra."""
    trivial = [(x + y, "") for x, y in inverses.items()]
    differences = ["-".join("*".join(word) or "1" for word in pair) for pair in trivial + relations]
    return System(list(reversed(letters)), differences, 32003)


def group(generators: str, *relators: str) -> System:
    letters = "".join(x + x.upper() for x in generators)
    return presentation(letters, [(word, "") for word in relators], {x: x.swapcase() for x in letters})


def coxeter(rank: int, edges: dict[str, int]) -> System:
    letters = ascii_lowercase[:rank]
    orders = {(x, y): edges.get(x + y, 2) for x, y in combinations(letters, 2)}
    braids = [(((y + x) * m)[:m], ((x + y) * m)[:m]) for (x, y), m in orders.items()]
    return presentation(letters, braids, {x: x for x in letters})


def path(rank: int) -> dict[str, int]:
    return {ascii_lowercase[i : i + 2]: 3 for i in range(rank - 1)}


def fibonacci(r: int, n: int) -> System:
    cycle = ascii_lowercase[:n] * 3
    return group(cycle[:n], *(cycle[i : i + r] + cycle[i + r].upper() for i in range(n)))


def commutator(u: str, v: str) -> str:
    return u[::-1].swapcase() + v[::-1].swapcase() + u + v


def fibonacci_monoid(n: int) -> System:
    cycle = ascii_lowercase[:n] * 2
    return presentation(cycle[:n], [(cycle[i : i + 2], cycle[i + 2]) for i in range(n)], {})


PRESENTATIONS = {
    "coxeter-h4": coxeter(4, path(4) | {"ab": 5}),
    "coxeter-e7": coxeter(7, path(6) | {"cg": 3}),
    "coxeter-e8": coxeter(8, path(7) | {"ch": 3}),
    "coxeter-a25": coxeter(25, path(25)),
    "fibonacci-2-5": fibonacci(2, 5),
    "fibonacci-2-7": fibonacci(2, 7),
    "fibonacci-3-6": fibonacci(3, 6),
    "fibonacci-monoid-2-7": fibonacci_monoid(7),
    "m11": group("ab", "aa", "b" * 4, "ab" * 11, "abb" * 6, "ababaBababbaBabaBaB"),
    "m12": group("ab", "aa", "bbb", "ab" * 11, commutator("a", "b") * 6, "ababaB" * 6),
    "j1": group("ab", "aa", "bbb", "ab" * 7, ("ab" + "abaB" * 3) * 5, ("ab" + "abaB" * 6 + "abab" + "aB" * 2) * 2),
    "(2,3,7;8)": group("ab", "aa", "bbb", "ab" * 7, commutator("a", "b") * 8),
    "(8,7;2,3)": group("ab", "a" * 8, "b" * 7, "abab", "Ab" * 3),
    "neumann-trivial": group("abc", "BabAA", "CbcBB", "AcaCC"),
    "macdonald-3-5": group("ab", "BAbaa" + commutator("a", "b") + "AAA", "ABabb" + commutator("b", "a") + "B" * 5),
}
