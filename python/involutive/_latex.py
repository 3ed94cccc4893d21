"""LaTeX for what the engine prints."""

from __future__ import annotations

import re
from collections.abc import Sequence

from ._text import entries, shortened, split, summands

# A notebook is slow to typeset a formula of more characters than this, and nobody reads it.
_LONGEST = 20_000
_GREEK = "alpha beta gamma delta epsilon zeta eta theta kappa lambda mu nu xi pi rho sigma tau phi chi psi omega"
_NAME = re.compile(
    r"(?P<stem>[^\W\d_]+)(?:_?(?P<number>\d+)|_(?P<word>\w+))?(?P<lists>(?:_?[(\[{][-\d,]+[)\]}])*)(?P<primes>'*)"
)


def displayed(texts: Sequence[str], opening: str = "", closing: str = "") -> str | None:
    """A formula for a notebook, with each of the texts shortened, or None if it would still be too long."""
    shown = []
    length = 0
    for text in texts:
        shown.append(shortened(text))
        length += len(shown[-1])
        if length > _LONGEST:
            return None
    return "$\\displaystyle " + opening + ",\\; ".join(map(latex, shown)) + closing + "$"


def table(rows: Sequence[Sequence[object]]) -> str:
    """A formula for a notebook, with rules after the first row, before the last, and after the first column."""
    head, *body, foot = (" & ".join(map(str, row)) + " \\\\ " for row in rows)
    columns = "r|" + "r" * (len(rows[0]) - 1)
    return f"$\\displaystyle \\begin{{array}}{{{columns}}} {head}\\hline {''.join(body)}\\hline {foot}\\end{{array}}$"


def latex(text: str) -> str:
    if text.startswith("["):
        return "\\left[" + ",\\; ".join(map(latex, entries(text))) + "\\right]"
    terms = [" - " + _term(t[1:]) if t[0] == "-" else " + " + _term(t) for t in summands(text)]
    return "".join(terms).removeprefix(" + ").strip() or "0"


def _term(text: str) -> str:
    """The LaTeX of one term, in whose text all divisors come before the monomial."""
    if text.startswith("..."):
        return f"\\underbrace{{\\cdots}}_{{\\text{{{text.strip('.')}}}}}"
    factors = split(text, "*/")
    last = max((i for i, factor in enumerate(factors) if factor[0] == "/"), default=-1)
    above = [factor.lstrip("*") for factor in factors[: last + 1] if factor[0] != "/"]
    below = [factor[1:] for factor in factors[: last + 1] if factor[0] == "/"]
    fraction = [f"\\frac{{{_product(above)}}}{{{_product(below)}}}"] if below else []
    return " ".join(fraction + [_factor(factor.lstrip("*")) for factor in factors[last + 1 :]])


def _product(factors: list[str]) -> str:
    if len(factors) == 1 and factors[0].startswith("(") and factors[0].endswith(")"):
        return latex(factors[0][1:-1])
    return " ".join(map(_factor, factors))


def _factor(text: str) -> str:
    if text.startswith("("):
        inner, _, power = text[1:].rpartition(")")
        return f"\\left({latex(inner)}\\right)" + (f"^{{{power[1:]}}}" if power else "")
    if text[0].isdecimal():
        return text.replace("...", "\\ldots ")
    name, _, exponent = text.partition("^")
    base = _name(name)
    if not exponent:
        return base
    return f"{{{base}}}^{{{exponent}}}" if "'" in base else f"{base}^{{{exponent}}}"


def _name(name: str) -> str:
    match = _NAME.fullmatch(name)
    if match is None:
        return "\\mathrm{" + re.sub(r"[_{}]", r"\\\g<0>", name) + "}"
    stem = match["stem"]
    if stem in _GREEK.split():
        stem = "\\" + stem
    elif len(stem) > 1:
        stem = f"\\mathit{{{stem}}}"
    indices = [match["number"] or match["word"], *re.findall(r"-?\d+", match["lists"])]
    index = ",".join(filter(None, indices)).replace("_", "\\_")
    return stem + (f"_{{{index}}}" if index else "") + match["primes"]
