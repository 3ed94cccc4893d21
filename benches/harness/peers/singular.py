"""Singular: the ring of a problem, and the commands that solve it.

In a script the input is the ideal `@f` and the result is `@g`. No variable of a system has such a name.
"""

import re
import shutil
import subprocess
from collections.abc import Callable, Iterator
from pathlib import Path

from ..problem import Problem, System
from ..settings import UsageError
from .peer import INPUT, Mode, printed

FLAGS = ["-q", "--no-rc", "--no-warn", "--cpus=1"]
# Singular keeps the fields of up to this many elements as tables of logarithms.
LARGEST_TABLE = 2**16
REDUCED = "option(redSB); option(redTail);"
PRINT_COLUMNS = "short = 0; for (int @i = 1; @i <= ncols(@g); @i++) { print(string(@g[@i])); }"


def field(system: System) -> tuple[str, str]:
    """The field in the declaration of a ring, and the statements that complete it."""
    p, polynomial = system.characteristic, system.minimal_polynomial
    if not polynomial:
        return f"({','.join([str(p), *system.parameters])})", ""
    size = p ** int(re.findall(r"\^(\d+)", polynomial)[0])
    if 0 < size <= LARGEST_TABLE:
        return f"({size},w)", ""
    roots = "".join(f"number {name} = {value};" for name, value in system.in_primitive.items())
    return f"({p},w)", f"minpoly = {polynomial}; {roots}"


def algebra(problem: Problem) -> str:
    """The statements that make the ring noncommutative."""
    if problem.algebra == "free":
        return f'LIB "freegb.lib"; def @a = freeAlgebra(@r, {problem.degree}); setring @a;'
    if problem.algebra == "weyl":
        return 'LIB "nctools.lib"; def @a = Weyl(); setring @a;'
    if not problem.system.rules:
        return ""
    variables = problem.system.variables
    n = len(variables)
    statements = [f"matrix @C[{n}][{n}] = {','.join('1' * n * n)}; matrix @D[{n}][{n}]; poly @p;"]
    for rule in problem.system.rules:
        product, value = rule.split(" = ")
        j, i = (variables.index(name) + 1 for name in product.split("*"))
        statements.append(f"@p = {value}; @C[{i},{j}] = leadcoef(@p); @D[{i},{j}] = @p - lead(@p);")
    return " ".join([*statements, "def @a = nc_algebra(@C, @D); setring @a;"])


def mode(name: str, problem: Problem, order: str, statements: str, printing: str = PRINT_COLUMNS) -> Mode:
    """The script that declares the ring and `@f`, runs the statements, and prints."""
    coefficients, completion = field(problem.system)
    script = f"""ring @r = {coefficients}, ({",".join(problem.system.variables)}), {order};
        {completion} {algebra(problem)} short = 0;
        ideal @f = {",".join(problem.system.polynomials)};
        {statements} {printing} quit;"""
    return Mode(name, script, [*FLAGS, INPUT])


def bases(problem: Problem, order: str) -> Iterator[Mode]:
    """The commands that give the reduced basis under this ordering, in a commutative or solvable algebra."""
    system = problem.system
    commands = ["std", "slimgb"]
    if not problem.algebra and not system.rules:
        if order == "lp":
            commands[1:1] = ["stdfglm", "stdhilb"] if system.has_prime_field else ["stdfglm"]
        if system.characteristic == 0 and not system.has_prime_field:
            commands.append("nfmodStd" if system.roots else "ffmodStd")
    for command in commands:
        library = f'LIB "{command.lower()}.lib";' if command.endswith("modStd") else ""
        yield mode(command, problem, order, f"{library} {REDUCED} ideal @g = {command}(@f);")


def groebner(problem: Problem) -> Iterator[Mode]:
    if problem.algebra == "free":
        yield mode("twostd", problem, "Dp", f"{REDUCED} ideal @g = twostd(@f);")
    else:
        yield from bases(problem, "lp" if problem.order == "lex" else "dp")


def janet(problem: Problem) -> Iterator[Mode]:
    yield mode("janet", problem, "dp", f"{REDUCED} ideal @g = janet(@f);")


def eliminate(problem: Problem) -> Iterator[Mode]:
    system, n, product = problem.system, len(problem.eliminated), "*".join(problem.eliminated)
    blocks = f"(dp({n}), dp)"
    if system.has_prime_field:
        # It is quicker to reduce the tails of the wanted elements alone, in a second step.
        finish = f"{REDUCED} ideal @g = std(@h);"
        yield mode("eliminate", problem, "dp", f"ideal @h = eliminate(@f, {product}); {finish}")
        for command in ("std", "slimgb", "stdhilb"):
            yield mode(command, problem, blocks, f"ideal @h = nselect({command}(@f), 1..{n}); {finish}")
    else:
        yield from bases(problem, blocks)
        yield mode("eliminate", problem, "dp", f"{REDUCED} ideal @g = eliminate(@f, {product});")


def saturate(problem: Problem) -> Iterator[Mode]:
    by = f"ideal({','.join(problem.operands)})"
    # Loading the library of `sat` takes longer than most saturations, so a loop of quotients is tried too.
    quotients = f"""ideal @g = std(@f); ideal @h = quotient(@g, {by});
        while (size(reduce(@h, @g, 1)) > 0) {{ @g = std(@h); @h = quotient(@g, {by}); }}"""
    yield mode("quotient", problem, "dp", f"{quotients} {REDUCED} @g = std(@g);")
    yield mode("sat", problem, "dp", f'LIB "elim.lib"; ideal @h = sat(@f, {by})[1]; {REDUCED} ideal @g = std(@h);')


def syzygies(problem: Problem) -> Iterator[Mode]:
    yield mode("syz", problem, "dp", "module @g = syz(@f);")
    yield mode("syz slimgb", problem, "dp", 'module @g = syz(@f, "slimgb");')


def log(problem: Problem) -> Iterator[Mode]:
    for name, choice in (("liftstd", ""), ("liftstd slimgb", ', "slimgb"')):
        yield mode(name, problem, "dp", f"matrix @t; ideal @h = liftstd(@f, @t{choice}); module @g = @t;")


def resolve(problem: Problem) -> Iterator[Mode]:
    for name, resolution in (("fres", "fres(std(@f), 0)"), ("mres", "mres(@f, 0)")):
        yield mode(name, problem, "dp", f"intmat @g = betti({resolution});", 'print(@g, "betti");')


BY_VERB: dict[str, Callable[[Problem], Iterator[Mode]]] = {
    "groebner": groebner,
    "basis": janet,
    "eliminate": eliminate,
    "saturate": saturate,
    "syzygies": syzygies,
    "log": log,
    "resolve": resolve,
}


def modes(problem: Problem) -> Iterator[Mode]:
    if problem.verb in BY_VERB:
        yield from BY_VERB[problem.verb](problem)


def read(folder: Path) -> Iterator[str]:
    return (line for line in printed(folder) if not line.startswith(("//", "Length of")))


def error(folder: Path) -> str:
    """Singular prints an error, and goes on."""
    return next((line.strip("? ") for line in printed(folder) if line.lstrip().startswith("? ")), "")


def multiplied_out(system: System) -> list[str]:
    if not shutil.which("Singular"):
        raise UsageError("Singular is needed to multiply out a system with brackets")
    script = mode("", Problem("", system), "dp", "ideal @g = @f;").source
    return subprocess.run(["Singular", *FLAGS], input=script, capture_output=True, text=True, check=True).stdout.split()
