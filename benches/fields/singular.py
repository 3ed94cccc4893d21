"""Singular's commands for a problem."""

import re
from collections.abc import Iterator

from .problems import Problem

# Singular keeps the fields of up to this many elements as tables of logarithms.
LARGEST_TABLE = 2**16


def coefficients(problem: Problem) -> tuple[str, str]:
    """The field in the declaration of a ring, and the statements that complete it."""
    p, polynomial = problem.system.characteristic, problem.minimal_polynomial
    if not polynomial:
        return f"({','.join([str(p), *problem.system.parameters])})", ""
    size = p ** int(re.findall(r"\^(\d+)", polynomial)[0])
    if 0 < size <= LARGEST_TABLE:
        return f"({size},w)", ""
    roots = "".join(f"number {name} = {value};" for name, value in problem.in_primitive.items())
    return f"({p},w)", f"minpoly = {polynomial}; {roots}"


def algebra(problem: Problem) -> str:
    """The statements that make the ring noncommutative."""
    if problem.algebra == "free":
        return f'LIB "freegb.lib"; def twisted = freeAlgebra(plain, {problem.degree}); setring twisted;'
    if not problem.system.rules:
        return ""
    variables = problem.system.variables
    n = len(variables)
    statements = [f"matrix C[{n}][{n}] = {','.join('1' * n * n)}; matrix D[{n}][{n}]; poly value;"]
    for rule in problem.system.rules:
        product, value = rule.split(" = ")
        j, i = (variables.index(name) + 1 for name in product.split("*"))
        statements.append(f"value = {value}; C[{i},{j}] = leadcoef(value); D[{i},{j}] = value - lead(value);")
    return " ".join([*statements, "def twisted = nc_algebra(C, D); setring twisted;"])


def methods(problem: Problem) -> Iterator[tuple[str, str, str]]:
    """The name, the ordering and the statements of each way to the ideal found from the ideal f."""
    system = problem.system
    if problem.algebra == "free":
        yield "twostd", "Dp", "ideal found = twostd(given);"
        return
    order = "lp" if problem.order == "lex" else "(dp(1),dp)" if problem.eliminated else "dp"
    yield "std", order, "ideal found = std(given);"
    yield "slimgb", order, "ideal found = slimgb(given);"
    if system.rules:
        return
    if problem.eliminated:
        yield "eliminate", "dp", f"ideal found = eliminate(given, {problem.eliminated});"
    if problem.order == "lex":
        yield "stdfglm", order, "ideal found = stdfglm(given);"
    if system.characteristic == 0 and system.roots:
        yield "nfmodStd", order, 'LIB "nfmodstd.lib"; ideal found = nfmodStd(given);'
    if system.characteristic == 0 and system.parameters:
        yield "ffmodStd", order, 'LIB "ffmodstd.lib"; ideal found = ffmodStd(given);'


def scripts(problem: Problem) -> dict[str, str]:
    """Each prints the reduced basis."""
    field, completion = coefficients(problem)
    return {
        name: f"""ring plain = {field}, ({",".join(problem.system.variables)}), {order}; {completion} {algebra(problem)}
            short = 0; option(redSB); option(redTail); ideal given = {",".join(problem.system.polynomials)};
            {statements} short = 0;
            for (int k = 1; k <= ncols(found); k++) {{ print(string(found[k])); }}"""
        for name, order, statements in methods(problem)
    }
