"""Dimensions, ring maps, minors, singular loci and colons of modules on every system of a folder, beside Singular.

The system's polynomials are an ideal, or the images of a ring map. Their Jacobian matrix is the module.
"""

import re
import subprocess
from argparse import ArgumentParser
from collections import Counter
from collections.abc import Iterable, Iterator
from dataclasses import dataclass, replace
from pathlib import Path

from .. import answers
from ..comparison import Rival
from ..fingerprint import TERM
from ..inputs import load
from ..peers import OURS, SINGULAR, singular
from ..peers.peer import Mode
from ..problem import NAME, Problem, System
from ..runs import entries
from ..settings import Settings, UsageError
from ..store import scratch
from ..suite import Suite, in_folder
from .survey import Surveyed, normalised, report

ON_MODULES = ("minors", "colon", "saturate", "intersect")
TASKS = (
    "dimension",
    "image",
    "kernel",
    "preimage",
    "subalgebra",
    "jacobian",
    "singular-locus",
    "minimise",
    *ON_MODULES,
)

FINISH = f"{singular.REDUCED} @g = simplify(std(@g), 2);"
JACOBIAN = "module @m = transpose(jacob(@f));"
PRINT_VECTORS = """matrix @a = @g; string @t; int @j;
    for (int @i = 1; @i <= ncols(@a); @i++) { @t = "";
        for (@j = 1; @j <= nrows(@a); @j++) { @t = @t + string(@a[@j, @i]) + ","; }
        print("[" + @t + "]"); }"""


def add_flags(parser: ArgumentParser) -> None:
    group = parser.add_argument_group("flags of the suite varieties, which also takes those of the survey")
    group.add_argument("--verbs", nargs="+", choices=TASKS, default=TASKS, metavar="VERB", help=", ".join(TASKS))


@dataclass(frozen=True)
class Posed(Surveyed):
    # The polynomials from which Singular starts, also where our input is their Jacobian matrix.
    given: System | None = None


def new_names(count: int) -> list[str]:
    return [f"y{i}" for i in range(1, count + 1)]


def shear(system: System) -> list[str]:
    """The images of the map that adds the last variable to each of the others."""
    *others, last = system.variables
    return [*(f"{x}+{last}" for x in others), last]


def member(system: System) -> str:
    """A member of the subalgebra of the polynomials."""
    return f"({system.polynomials[0]})*({system.polynomials[-1]})"


def scaled_units(system: System) -> list[str]:
    """The unit vectors times the last variable."""
    n = len(system.variables)
    return [f"[{','.join(system.variables[-1] if j == i else '0' for j in range(n))}]" for i in range(n)]


def jacobian(system: System, settings: Settings) -> System:
    command = [str(settings.program), "jacobian", "-"]
    lines = subprocess.run(command, input=str(system), capture_output=True, text=True, check=True).stdout.split()
    return replace(system, polynomials=[line.rstrip(",") for line in lines if line.startswith("[")])


def posed(verb: str, name: str, given: System, folder: Path, settings: Settings) -> Posed:
    system = normalised(given, verb == "minimise", settings)

    def file(polynomials: list[str]) -> str:
        (folder / "other.ms").write_text(str(replace(system, polynomials=polynomials)))
        return str(folder / "other.ms")

    operands: tuple[str, ...] = ()
    match verb:
        case "image":
            operands = (file(shear(system)),)
        case "kernel":
            operands = (*new_names(len(system.polynomials)),)
        case "preimage":
            operands = (file([f"{x}^2" for x in system.variables]), *new_names(len(system.variables)))
        case "subalgebra":
            operands = (member(system), system.variables[-1])
        case "minors":
            operands = ("2",)
        case "colon" | "saturate":
            operands = (system.variables[-1],)
        case "intersect":
            operands = (file(scaled_units(system)),)
    own = jacobian(system, settings) if verb in ON_MODULES else system
    return Posed(f"{name}-{verb}-{system.characteristic or 'q'}", own, verb, operands, task=verb, given=system)


def problems(settings: Settings) -> Iterator[Problem]:
    if not settings.folder:
        raise UsageError("the suite needs a --folder of commutative systems over Q")
    names = (settings.cases or in_folder(settings.folder))[:: settings.flags.every]
    with scratch() as folder:
        for characteristic in settings.flags.fields:
            for verb in settings.flags.verbs:
                for name in names:
                    yield posed(verb, name, load(name, settings.folder).modulo(characteristic), Path(folder), settings)


def preimage(system: System, images: list[str], ideal: str) -> str:
    return f"""ring @s = {system.characteristic}, ({",".join(new_names(len(images)))}), dp; setring @r;
        map @h = @s, ideal({",".join(images)}); ideal @k = {ideal};
        setring @s; ideal @g = preimage(@r, @h, @k); {FINISH}"""


def modes(problem: Problem) -> Iterator[Mode]:
    assert isinstance(problem, Posed) and problem.given
    system, last = problem.given, problem.given.variables[-1]

    def mode(name: str, statements: str, printing: str = singular.PRINT_COLUMNS) -> Mode:
        return singular.mode(name, replace(problem, system=system), "(dp, c)", statements, printing)

    match problem.verb:
        case "dimension":
            for command in ("std", "slimgb"):
                yield mode(command, f"ideal @g = {command}(@f);", '"dimension:", dim(@g); "degree:", mult(@g);')
        case "image":
            yield mode("map", f"map @h = @r, ideal({','.join(shear(system))}); ideal @g = @h(@f);")
        case "kernel":
            yield mode("preimage", preimage(system, system.polynomials, "0"))
        case "preimage":
            yield mode("preimage", preimage(system, [f"{x}^2" for x in system.variables], "@f"))
        case "subalgebra":
            tests = (
                f'if (!algebra_containment({p}, @f)) {{ "# polynomial {i} is not"; }}'
                for i, p in enumerate(problem.operands, 1)
            )
            yield mode("algebra_containment", 'LIB "algebra.lib";', " ".join(tests))
        case "jacobian":
            yield mode("jacob", f"{JACOBIAN} module @g = @m;", PRINT_VECTORS)
        case "singular-locus":
            yield mode("slocus", f'LIB "sing.lib"; ideal @g = slocus(@f); {FINISH}')
        case "minimise":
            yield mode("minbase", "ideal @g = minbase(@f);")
        case "minors":
            yield mode("minor", "ideal @g = minor(jacob(@f), 2);")
        case "colon":
            yield mode("quotient", f"{JACOBIAN} module @g = quotient(@m, ideal({last})); {FINISH}", PRINT_VECTORS)
        case "saturate":
            quotients = f"""module @g = std(@m); module @h = quotient(@g, ideal({last}));
                while (size(reduce(@h, @g, 1)) > 0) {{ @g = std(@h); @h = quotient(@g, ideal({last})); }}"""
            yield mode("quotient", f"{JACOBIAN} {quotients} {FINISH}", PRINT_VECTORS)
        case "intersect":
            statements = f"{JACOBIAN} module @g = intersect(@m, module({','.join(scaled_units(system))})); {FINISH}"
            yield mode("intersect", statements, PRINT_VECTORS)


def as_polynomial(line: str) -> str:
    """A vector as a polynomial in which each unit vector is a further variable."""
    parts = (entry for entry in enumerate(line.strip("[], ").split(",")) if entry[1] != "0")
    return "".join(
        f"{'' if term[1] else '+'}{term[0]}*e{k}" for k, entry in parts for term in TERM.finditer(entry) if term[0]
    )


def leading_degree(text: str) -> int:
    lead = next(term[4] for term in TERM.finditer(text) if term[0])
    return sum(int(power.partition("^")[2] or 1) for power in lead.split("*") if NAME.match(power))


def read(lines: Iterable[str], problem: Problem) -> str | None:
    match problem.verb:
        case "dimension":
            return str([line for line in lines if line.startswith(("dimension", "degree"))])
        case "subalgebra":
            return str([found[1] for line in lines if (found := re.match(r"# polynomial (\d+) is not", line))])
        case "minimise":
            return str(sorted(Counter(map(leading_degree, answers.polynomials(lines, problem))).items()))
        case "singular-locus":
            return None
        case "jacobian" | "colon" | "saturate" | "intersect":
            return answers.basis(map(as_polynomial, lines), problem)
    return answers.basis(lines, problem)


def check(problem: Problem, folder: Path, settings: Settings) -> bool | None:
    """The equations of a singular locus are not unique, so ours must only have the zeros of Singular's."""
    if problem.verb != "singular-locus":
        return None
    statements = f"""LIB "sing.lib"; LIB "elim.lib"; {singular.REDUCED}
        ideal @g = std(ideal({"".join(OURS.read(folder))})); ideal @h = std(slocus(@f));
        ideal @a = sat(@g, @h)[1]; ideal @b = sat(@h, @g)[1]; dim(std(@a)); dim(std(@b));"""
    checker = replace(SINGULAR, modes=lambda _: [singular.mode("check", problem, "dp", statements, "")])
    for entry in entries([checker], problem, settings):
        with scratch() as name:
            if entry.once(Path(name), settings).has_ended:
                return list(SINGULAR.read(Path(name))) == ["-1", "-1"]
    return None


RIVAL = Rival("Singular", [replace(SINGULAR, modes=modes)], reader=read)

SUITES = {
    "varieties": Suite(
        "dimensions, ring maps, minors and colons of modules on each system of --folder",
        problems,
        [RIVAL],
        limit=2,
        runs=1,
        check=check,
        report=report,
    )
}
