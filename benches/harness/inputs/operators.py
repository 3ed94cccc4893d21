"""Systems of linear differential operators with rational coefficients."""

from itertools import combinations

from ..problem import System
from .families import names


def lauricella(kind: str, n: int, symbols: str = "") -> System:
    """The equations of F_A, F_B, F_C or F_D in n variables. For n = 2 these are Appell's F2, F3, F4 and F1.

    The exponents named in `symbols` are parameters, and the others are fractions that are not resonant.
    """
    x, d = names("x", n), names("d", n)
    theta = [f"{x[i]}*{d[i]}" for i in range(n)]
    total = "+".join(theta)

    def exponent(letter: str, i: int = 0) -> str:
        name = f"{letter}{i + 1}"
        return name if name in symbols.split() else f"{i + 1}/{ {'a': 7, 'b': 11, 'c': 13}[letter] }"

    def equation(i: int) -> str:
        # Each of a, b and c either belongs to one variable, or is shared by all.
        shared = {"A": "a", "B": "c", "C": "ab", "D": "ac"}[kind]
        a, b, c = (f"({total}+{exponent(e)})" if e in shared else f"({theta[i]}+{exponent(e, i)})" for e in "abc")
        return f"{c}*{d[i]}-{a}*{b}"

    equations = [equation(i) for i in range(n)]
    if kind == "D":
        for i, j in combinations(range(n), 2):
            equations.append(f"({x[i]}-{x[j]})*{d[i]}*{d[j]}-{exponent('b', j)}*{d[i]}+{exponent('b', i)}*{d[j]}")
    return System(x + d, equations, parameters=symbols.split())
