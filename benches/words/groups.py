"""Presentations of groups and monoids. A capital letter is the inverse of the small one."""

from dataclasses import dataclass
from itertools import combinations
from string import ascii_lowercase

from peers.systems import System


@dataclass(frozen=True)
class Presentation:
    """The letters ascend. Each relation is a pair of words."""

    letters: str
    relations: list[tuple[str, str]]
    inverses: dict[str, str]

    def system(self) -> System:
        trivial = [(x + y, "") for x, y in self.inverses.items()]
        differences = ["-".join("*".join(word) or "1" for word in pair) for pair in trivial + self.relations]
        return System(list(reversed(self.letters)), 32003, differences)

    def for_kbmag(self) -> str:
        def spell(word: str) -> str:
            return "*".join(word) or "IdWord"

        inverses = ",".join(self.inverses[x] for x in self.letters) if self.inverses else ""
        equations = ",\n".join(f"[{spell(left)},{spell(right)}]" for left, right in self.relations)
        return (
            '_RWS := rec(isRWS := true, ordering := "shortlex",\n'
            f"generatorOrder := [{','.join(self.letters)}], inverses := [{inverses}],\nequations := [{equations}]);\n"
        )


def group(generators: str, *relators: str) -> Presentation:
    letters = "".join(x + x.upper() for x in generators)
    return Presentation(letters, [(word, "") for word in relators], {x: x.swapcase() for x in letters})


def coxeter(rank: int, edges: dict[str, int]) -> Presentation:
    letters = ascii_lowercase[:rank]
    orders = {(x, y): edges.get(x + y, 2) for x, y in combinations(letters, 2)}
    braids = [(((y + x) * m)[:m], ((x + y) * m)[:m]) for (x, y), m in orders.items()]
    return Presentation(letters, braids, {x: x for x in letters})


def path(rank: int) -> dict[str, int]:
    return {ascii_lowercase[i : i + 2]: 3 for i in range(rank - 1)}


def fibonacci(r: int, n: int) -> Presentation:
    cycle = ascii_lowercase[:n] * 3
    return group(cycle[:n], *(cycle[i : i + r] + cycle[i + r].upper() for i in range(n)))


def commutator(u: str, v: str) -> str:
    return u[::-1].swapcase() + v[::-1].swapcase() + u + v


def fibonacci_monoid(n: int) -> Presentation:
    cycle = ascii_lowercase[:n] * 2
    return Presentation(cycle[:n], [(cycle[i : i + 2], cycle[i + 2]) for i in range(n)], {})


PRESENTATIONS = {
    "M11": group("ab", "aa", "b" * 4, "ab" * 11, "abb" * 6, "ababaBababbaBabaBaB"),
    "Coxeter H4": coxeter(4, path(4) | {"ab": 5}),
    "Coxeter E7": coxeter(7, path(6) | {"cg": 3}),
    "Coxeter E8": coxeter(8, path(7) | {"ch": 3}),
    "Coxeter A25": coxeter(25, path(25)),
    "Fibonacci F(2,5)": fibonacci(2, 5),
    "Fibonacci F(2,7)": fibonacci(2, 7),
    "Fibonacci F(3,6)": fibonacci(3, 6),
    "Fibonacci monoid F(2,7)": fibonacci_monoid(7),
    "M12": group("ab", "aa", "bbb", "ab" * 11, commutator("a", "b") * 6, "ababaB" * 6),
    "J1": group("ab", "aa", "bbb", "ab" * 7, ("ab" + "abaB" * 3) * 5, ("ab" + "abaB" * 6 + "abab" + "aB" * 2) * 2),
    "(2,3,7;8)": group("ab", "aa", "bbb", "ab" * 7, commutator("a", "b") * 8),
    "(8,7; 2,3)": group("ab", "a" * 8, "b" * 7, "abab", "Ab" * 3),
    "Neumann's trivial group": group("abc", "BabAA", "CbcBB", "AcaCC"),
    "Macdonald G(3,5)": group("ab", "BAbaa" + commutator("a", "b") + "AAA", "ABabb" + commutator("b", "a") + "B" * 5),
}
