"""KBMAG's Knuth-Bendix program, for systems whose polynomials are differences of two words."""

import re
from collections.abc import Iterator
from pathlib import Path

from ..problem import Problem, System
from .peer import INPUT, Mode

# It tidies its rules after this many new ones, and no number suits all groups.
TIDYING = (100, 1000, 10000)


def rewriting_system(system: System) -> str:
    """KBMAG is told which letters are inverse to each other, and adds those relations by itself."""
    letters, inverses = system.variables[::-1], {}
    for x in letters:
        inverses[x] = next((y for y in letters if {f"{x}*{y}-1", f"{y}*{x}-1"} <= set(system.polynomials)), "")
    # A letter of order two may have a second inverse, which is another letter. That one has precedence.
    inverses |= {y: x for x, y in inverses.items() if y and x != y}
    implied = {f"{x}*{y}-1" for x, y in inverses.items()}
    pairs = (polynomial.split("-") for polynomial in system.polynomials if polynomial not in implied)
    equations = ",\n".join(f"[{','.join('IdWord' if word == '1' else word for word in pair)}]" for pair in pairs)
    return f"""_RWS := rec(isRWS := true, ordering := "shortlex", generatorOrder := [{",".join(letters)}],
        inverses := [{",".join(inverses.values()).rstrip(",")}], equations := [{equations}]);\n"""


def modes(problem: Problem) -> Iterator[Mode]:
    source = rewriting_system(problem.system)
    for interval in TIDYING:
        yield Mode(f"kbprog -t {interval}", source, ["-silent", "-t", str(interval), "-me", "1000000", INPUT])


def read(folder: Path) -> list[str]:
    """The rules as differences, with brackets and their powers written out."""
    text = re.sub(r"\s", "", (folder / f"{INPUT}.kbprog").read_text()).partition("equations:=")[2]
    while power := re.search(r"\(([^()]*)\)\^(\d+)", text):
        text = text.replace(power[0], "*".join([power[1]] * int(power[2])))
    return [f"{left}-{right}" for left, right in re.findall(r"\[([^][,]+),([^][,]+)\]", text.replace("IdWord", "1"))]
