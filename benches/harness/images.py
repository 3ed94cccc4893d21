"""Hashes of printed bases over extension fields and with parameters.

Two programs write one coefficient in different ways. So each coefficient is evaluated in a finite field, with a fixed
random point for the parameters, and the monic polynomials that result are hashed.
"""

import random
import re
from collections.abc import Iterable, Iterator
from functools import cache
from itertools import count, zip_longest

from .fingerprint import MERSENNE
from .problem import Problem
from .store import digest

# A polynomial in w modulo a prime, in ascending powers and without zeros at the end.
Element = tuple[int, ...]
# Parameters take their values in a field of at least this many elements.
LEAST_SIZE = 2**24
TOKEN = re.compile(r"[A-Za-z]\w*|\d+|\S")


class Residues:
    """The polynomials in w modulo a prime and a monic polynomial."""

    def __init__(self, prime: int, modulus: Element) -> None:
        self.prime, self.modulus = prime, modulus

    def trimmed(self, coefficients: Iterable[int]) -> Element:
        a = [c % self.prime for c in coefficients]
        while a and not a[-1]:
            a.pop()
        return tuple(a)

    def sum(self, a: Element, b: Element, factor: int = 1) -> Element:
        return self.trimmed(x + factor * y for x, y in zip_longest(a, b, fillvalue=0))

    def product(self, a: Element, b: Element) -> Element:
        c = [0] * (len(a) + len(b) - 1)
        for i, x in enumerate(a):
            for j, y in enumerate(b):
                c[i + j] += x * y
        while len(c) >= len(self.modulus):
            top = c.pop() % self.prime
            for i, m in enumerate(self.modulus[:-1], len(c) + 1 - len(self.modulus)):
                c[i] -= top * m
        return self.trimmed(c)

    def power(self, a: Element, exponent: int) -> Element:
        result: Element = (1,)
        for bit in f"{exponent:b}":
            result = self.product(result, result)
            if bit == "1":
                result = self.product(result, a)
        return result

    def inverse(self, a: Element) -> Element:
        """By Euclid's algorithm, one term of a quotient at a time. A zero divisor raises `ZeroDivisionError`."""
        b = self.modulus
        u: Element = (1,)
        v: Element = ()
        while len(a) > 1:
            while len(b) >= len(a):
                shift, factor = (0,) * (len(b) - len(a)), -b[-1] * pow(a[-1], -1, self.prime)
                b, v = self.sum(b, shift + a, factor), self.sum(v, shift + u, factor)
            a, b, u, v = b, a, v, u
        if not a:
            raise ZeroDivisionError
        return self.product(u, (pow(a[0], -1, self.prime),))

    def is_field(self) -> bool:
        """Ben-Or's test: the modulus has no factor in common with w^(p^k) - w, up to half its degree."""
        w = conjugate = self.product((0, 1), (1,))
        try:
            for _ in range((len(self.modulus) - 1) // 2):
                conjugate = self.power(conjugate, self.prime)
                self.inverse(self.sum(conjugate, w, -1))
        except ZeroDivisionError:
            return False
        return True


class Evaluation:
    """Gives the value of an expression, for given values of its names."""

    def __init__(self, ring: Residues, values: dict[str, Element]) -> None:
        self.ring, self.values = ring, values
        self.power, self.inverse, self.of = cache(ring.power), cache(ring.inverse), cache(self.of_text)

    def of_text(self, text: str) -> Element:
        return self.of_sum(["", *reversed(TOKEN.findall(text))])

    def of_sum(self, tokens: list[str]) -> Element:
        total = () if tokens[-1] in ("+", "-") else self.of_product(tokens)
        while tokens[-1] in ("+", "-"):
            sign = 1 if tokens.pop() == "+" else -1
            total = self.ring.sum(total, self.of_product(tokens), sign)
        return total

    def of_product(self, tokens: list[str]) -> Element:
        value = self.of_power(tokens)
        while tokens[-1] in ("*", "/"):
            operator, factor = tokens.pop(), self.of_power(tokens)
            value = self.ring.product(value, factor if operator == "*" else self.inverse(factor))
        return value

    def of_power(self, tokens: list[str]) -> Element:
        token = tokens.pop()
        if token == "(":
            value = self.of_sum(tokens)
            tokens.pop()
        else:
            value = self.ring.trimmed([int(token)]) if token.isdigit() else self.values[token]
        if tokens[-1] == "^":
            tokens.pop()
            return self.power(value, int(tokens.pop()))
        return value


def evaluation(problem: Problem, generic: list[str]) -> Evaluation:
    """Keeps the root, if there is one, and takes the `generic` names to a fixed random point."""
    prime, draw = problem.system.characteristic or MERSENNE, random.Random(1)

    def drawn(length: int) -> Element:
        return tuple(draw.randrange(prime) for _ in range(length))

    if problem.system.minimal_polynomial:
        polynomials = Residues(prime, (0,) * 100 + (1,))
        ring = Residues(prime, Evaluation(polynomials, {"w": (0, 1)}).of(problem.system.minimal_polynomial))
    else:
        degree = next(k for k in count(1) if prime**k >= LEAST_SIZE)
        ring = next(filter(Residues.is_field, (Residues(prime, (*drawn(degree), 1)) for _ in count())))
    result = Evaluation(ring, {"w": (0, 1)})
    result.values |= {name: result.of(value) for name, value in problem.system.in_primitive.items()}
    result.values |= {name: ring.trimmed(drawn(len(ring.modulus) - 1)) for name in generic}
    return result


def pieces(text: str, separators: str) -> Iterator[str]:
    """Cuts before each separator that is outside all brackets."""
    depth = start = 0
    for match in re.finditer(f"[(){separators}]", text):
        depth += (match[0] == "(") - (match[0] == ")")
        if depth == 0 and match[0] != ")" and match.start() > start:
            yield text[start : match.start()]
            start = match.start()
    yield text[start:]


def image_of(lines: Iterable[str], problem: Problem) -> str:
    """A hash of the image of a basis, whose polynomials stand one to a line with their leading terms first."""
    variables = problem.system.variables
    half = len(variables) // 2 if problem.algebra == "differential" else 0
    kept, value = set(variables[half:]), evaluation(problem, [*problem.system.parameters, *variables[:half]])

    def image(line: str) -> list[tuple[str, Element]]:
        terms: dict[str, Element] = {}
        for position, entry in enumerate(line.split(",")):
            for term in pieces(entry, "+-"):
                monomial, coefficient = [str(position)], value.of("-1" if term[0] == "-" else "1")
                for factor in (factor.lstrip("*") for factor in pieces(term.lstrip("+-"), "*")):
                    name, _, exponent = factor.partition("^")
                    if name in kept:
                        monomial += [name] * int(exponent or 1)
                    else:
                        coefficient = value.ring.product(coefficient, value.of(factor))
                key = " ".join(monomial)
                terms[key] = value.ring.sum(terms.get(key, ()), coefficient)
        nonzero = [(key, c) for key, c in terms.items() if c]
        return sorted((key, value.ring.product(c, value.inverse(nonzero[0][1]))) for key, c in nonzero)

    return digest(sorted(filter(None, map(image, lines))))
