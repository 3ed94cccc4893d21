"""The determining equations of the point symmetries of differential equations, by Lie's method.

All variables have one letter. `u_xt` is a derivative of u, and `X_xu` one of the component of the symmetry along x.
"""

import re
from collections import Counter, defaultdict
from collections.abc import Iterable
from dataclasses import dataclass

from ..problem import System

Monomial = tuple[tuple[str, int], ...]
Polynomial = dict[Monomial, int]


def added(terms: Iterable[tuple[Iterable[tuple[str, int]], int]]) -> Polynomial:
    """The sum of terms, in which a name may occur more than once."""
    total: Counter[Monomial] = Counter()
    for powers, coefficient in terms:
        exponents: Counter[str] = Counter()
        for name, exponent in powers:
            exponents[name] += exponent
        total[tuple(sorted(power for power in exponents.items() if power[1]))] += coefficient
    return {monomial: coefficient for monomial, coefficient in total.items() if coefficient}


def parsed(text: str) -> Polynomial:
    """Reads terms with spaces between them, as in `u_xx -2*x^-1*u*u_x`."""
    terms = []
    for term in text.split():
        number = re.match(r"[-+]?\d+", term)
        powers = [(name, int(exponent or 1)) for name, exponent in re.findall(r"([A-Za-z_]+)(?:\^(-?\d+))?", term)]
        terms.append((powers, int(number[0]) if number else -1 if term[0] == "-" else 1))
    return added(terms)


def sum_of_products(pairs: Iterable[tuple[Polynomial, Polynomial]]) -> Polynomial:
    return added((m + n, a * b) for f, g in pairs for m, a in f.items() for n, b in g.items())


def names_in(f: Polynomial) -> list[str]:
    return sorted({name for monomial in f for name, _ in monomial})


def partial(f: Polynomial, name: str) -> Polynomial:
    return added(((*m, (name, -1)), a * dict(m).get(name, 0)) for m, a in f.items())


def raised(name: str, x: str) -> str:
    return f"{name[0]}_{''.join(sorted(name[2:] + x))}"


@dataclass(frozen=True)
class Jets:
    independent: str
    dependent: str
    # Each equation is solved for a derivative.
    solved: dict[str, Polynomial]

    def total_derivative(self, f: Polynomial, variables: str) -> Polynomial:
        for x in variables:
            f = sum_of_products((partial(f, name), self.derivative_of_name(name, x)) for name in names_in(f))
        return f

    def derivative_of_name(self, name: str, x: str) -> Polynomial:
        if name[0].isupper():
            return parsed(" ".join([raised(name, x), *(f"{u}_{x}*{raised(name, u)}" for u in self.dependent)]))
        if name[0] in self.dependent:
            return parsed(raised(name, x))
        return parsed("1" if name == x else "0")

    def on_solutions(self, f: Polynomial) -> Polynomial:
        """Puts the equations and their derivatives in place of the derivatives that they are solved for."""
        for name in names_in(f):
            for lead, value in self.solved.items():
                if name[0] == lead[0] and Counter(lead[2:]) <= Counter(name[2:]):
                    further = "".join((Counter(name[2:]) - Counter(lead[2:])).elements())
                    without = {m: a for m, a in f.items() if name not in dict(m)}
                    lowered = added(((*m, (name, -1)), a) for m, a in f.items() if name in dict(m))
                    replaced = (lowered, self.total_derivative(value, further))
                    return self.on_solutions(sum_of_products([(without, parsed("1")), replaced]))
        return f

    def invariance(self, lead: str) -> Polynomial:
        """The linearised equation, applied to the characteristic of the symmetry."""
        equation = {**self.solved[lead], **parsed(f"-{lead}")}
        pairs = []
        for name in names_in(equation):
            if (u := name[0]) in self.dependent:
                characteristic = parsed(" ".join([u.upper(), *(f"-{x.upper()}*{u}_{x}" for x in self.independent)]))
                pairs.append((partial(equation, name), self.total_derivative(characteristic, name[2:])))
        return self.on_solutions(sum_of_products(pairs))


def determining(independent: str, dependent: str, *equations: str) -> System:
    """One vector of operators for each monomial in the derivatives of the dependent variables."""
    sides = (equation.split(" = ") for equation in equations)
    jets = Jets(independent, dependent, {lead: parsed(value) for lead, value in sides})
    base = independent + dependent
    vectors: dict[tuple[str, Monomial], dict[str, str]] = defaultdict(lambda: dict.fromkeys(base.upper(), ""))
    for lead in jets.solved:
        for monomial, coefficient in jets.invariance(lead).items():
            unknown = next(name for name, _ in monomial if name[0].isupper())
            derivatives = tuple((name, e) for name, e in monomial if name.islower() and "_" in name)
            factors = (f"{'*' if e > 0 else '/'}{name}^{abs(e)}" for name, e in monomial if name in base)
            operator = "".join(f"*d{x}" for x in unknown[2:])
            vectors[lead, derivatives][unknown[0]] += f"{coefficient:+}{''.join(factors)}{operator}"
    texts = (f"[{','.join(entry.lstrip('+') or '0' for entry in vector.values())}]" for vector in vectors.values())
    return System([*base, *(f"d{x}" for x in base)], list(dict.fromkeys(texts)))
