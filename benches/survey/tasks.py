"""The tasks of the survey: how each is put to us, and to the peers."""

import re
import subprocess
from dataclasses import dataclass
from pathlib import Path

from peers.systems import System

from .store import digest, kept

PRIME = 32003
NAME = re.compile(r"[A-Za-z_]\w*")


@dataclass(frozen=True)
class Task:
    """In the texts, `{half}` stands for the first half of the variables, and `{last}` for the last."""

    arguments: str
    # By name, Singular's ordering and its statements, which make `g` of the input `f`.
    singular: dict[str, tuple[str, str]]
    msolve: str | None = None
    characteristics: tuple[int, ...] = (PRIME, 0)
    # Whether the generators are homogenised first.
    is_graded: bool = False
    # Where a result is not unique, the peer's is not compared with ours.
    is_unique: bool = True


def bases(order: str, *commands: str) -> dict[str, tuple[str, str]]:
    return {command: (order, f"option(redSB); ideal g = {command}(f);") for command in commands}


def by_blocks(command: str) -> tuple[str, str]:
    return "(dp({halves}), dp)", f"ideal h = nselect({command}(f), 1..{{halves}}); option(redSB); ideal g = std(h);"


QUOTIENTS = """ideal g = std(f); ideal h = quotient(g, {last});
    while (size(reduce(h, g, 1)) > 0) {{ g = std(h); h = quotient(g, {last}); }}"""

TASKS = {
    "grevlex": Task("groebner", bases("dp", "std", "slimgb"), msolve=""),
    "lex": Task("groebner --order lex", bases("lp", "std", "stdfglm", "stdhilb", "slimgb")),
    "eliminate": Task(
        "eliminate {half}",
        {
            "eliminate": ("dp", "ideal h = eliminate(f, {product}); option(redSB); ideal g = std(h);"),
            "std": by_blocks("std"),
            "slimgb": by_blocks("slimgb"),
            "stdhilb": by_blocks("stdhilb"),
        },
        msolve="-e {halves}",
    ),
    "saturate": Task(
        "saturate {last}",
        {
            # Loading the library of `sat` takes longer than most saturations.
            "quotient": ("dp", f"{QUOTIENTS} option(redSB); g = std(g);"),
            "sat": ("dp", 'LIB "elim.lib"; ideal h = sat(f, {last})[1]; option(redSB); ideal g = std(h);'),
        },
    ),
    "syzygies": Task(
        "syzygies",
        {"syz": ("dp", "module g = syz(f);"), "syz slimgb": ("dp", 'module g = syz(f, "slimgb");')},
        is_unique=False,
    ),
    "log": Task(
        "log --groebner",
        {
            "liftstd": ("dp", "matrix t; ideal h = liftstd(f, t); module g = t;"),
            "liftstd slimgb": ("dp", 'matrix t; ideal h = liftstd(f, t, "slimgb"); module g = t;'),
        },
        is_unique=False,
    ),
    "certify": Task("groebner --certify", bases("dp", "std", "slimgb"), characteristics=(0,)),
    "resolve": Task(
        "resolve",
        {"fres": ("dp", "intmat g = betti(fres(std(f), 0));"), "mres": ("dp", "intmat g = betti(mres(f, 0));")},
        is_graded=True,
    ),
}


def filled(text: str, system: System) -> str:
    half = system.variables[: max(1, len(system.variables) // 2)]
    return text.format(half=" ".join(half), product="*".join(half), halves=len(half), last=system.variables[-1])


def parse(text: str) -> System:
    variables, characteristic, polynomials = text.split("\n", 2)
    return System(variables.split(","), int(characteristic), "".join(polynomials.split()).split(","))


def load(path: Path, characteristic: int, is_graded: bool, program: Path) -> System:
    """The system of a file, expanded and in variables x1, x2, ..., so that every program can read it."""
    given = parse(path.read_text())
    names = {name.strip(): f"x{i}" for i, name in enumerate(given.variables, 1)}
    renamed = [NAME.sub(lambda name: names[name[0]], p) for p in given.polynomials]
    text = str(System(list(names.values()), characteristic, renamed))

    def expand() -> str:
        expanded = text
        for verb in ["homogenise"] if is_graded else ["homogenise", "dehomogenise"]:
            expanded = subprocess.check_output([program, verb, "-", "h"], input=expanded, text=True)
        if is_graded and "h" not in expanded.partition("\n")[2]:
            return expanded.replace(",h\n", "\n", 1)
        return expanded

    return parse(kept(digest("expanded", text, str(is_graded)), expand))
