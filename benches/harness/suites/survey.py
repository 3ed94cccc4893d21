"""Every task on every system of a folder, beside the best of Singular's commands, msolve and grobx."""

import subprocess
from argparse import ArgumentParser
from collections import defaultdict
from collections.abc import Iterable, Iterator
from dataclasses import dataclass, replace
from pathlib import Path

from .. import answers
from ..chart import chart
from ..comparison import Comparison, Rival, Verdict
from ..inputs import load
from ..peers import GROBX, MSOLVE, OURS, SINGULAR, singular
from ..peers.peer import INPUT, Mode
from ..problem import NAME, Problem, System, parse
from ..process import OUTPUT, Measure
from ..runs import Entry, entries
from ..settings import Settings, UsageError, positive
from ..store import scratch
from ..suite import Suite, in_folder
from ..table import Cell, Ratio, markdown, mean, ratio, seconds

PRIME = 32003
TASKS = ("grevlex", "lex", "eliminate", "saturate", "syzygies", "log", "certify", "resolve")
# A run counts towards the mean if either side takes longer than this many seconds.
NOTICEABLE = 0.1


def add_flags(parser: ArgumentParser) -> None:
    group = parser.add_argument_group("flags of the survey")
    group.add_argument("--tasks", nargs="+", choices=TASKS, default=TASKS, metavar="TASK", help=", ".join(TASKS))
    group.add_argument("--fields", nargs="+", type=int, choices=(PRIME, 0), default=(PRIME, 0))
    group.add_argument("--every", type=positive(int), default=1, metavar="N", help="take every Nth system")
    group.add_argument("--worst", type=int, default=30, metavar="N", help="list the N worst ratios")
    group.add_argument("--chart", type=Path, metavar="FILE", help="draw the runs into this SVG file")


@dataclass(frozen=True)
class Surveyed(Problem):
    task: str = ""
    # What no peer ends modulo the prime is not put to the peers over Q.
    is_hopeless: bool = False


def normalised(system: System, is_graded: bool, settings: Settings) -> System:
    """The system multiplied out, and in variables x1, x2, ..., so that every program can read it."""
    if not system.has_prime_field or system.rules:
        raise UsageError("the survey takes only commutative systems without parameters")
    names = {name: f"x{i}" for i, name in enumerate(system.variables, 1)}
    renamed = [NAME.sub(lambda name: names.get(name[0], name[0]), p) for p in system.polynomials]
    text = str(System(list(names.values()), renamed, system.characteristic))
    for verb in ["homogenise"] if is_graded else ["homogenise", "dehomogenise"]:
        run = subprocess.run([settings.program, verb, "-", "h"], input=text, capture_output=True, text=True)
        if run.returncode:
            raise UsageError(f"cannot multiply out a system of the survey: {run.stderr.strip()}")
        text = run.stdout
    is_h_unused = is_graded and "h" not in text.partition("\n")[2]
    return parse(text.replace(",h\n", "\n", 1) if is_h_unused else text)


def posed(task: str, name: str, given: System, settings: Settings) -> Surveyed:
    system = normalised(given, task == "resolve", settings)
    problem = Surveyed(f"{name}-{task}-{system.characteristic or 'q'}", system, task=task)
    half = system.variables[: max(1, len(system.variables) // 2)]
    return {
        "grevlex": problem,
        "lex": replace(problem, order="lex"),
        "eliminate": replace(problem, verb="eliminate", operands=tuple(half)),
        "saturate": replace(problem, verb="saturate", operands=(system.variables[-1],)),
        "syzygies": replace(problem, verb="syzygies"),
        "log": replace(problem, verb="log", flags="--groebner"),
        "certify": replace(problem, flags="--certify"),
        "resolve": replace(problem, verb="resolve"),
    }[task]


def problems(settings: Settings) -> Iterator[Problem]:
    if not settings.folder:
        raise UsageError("the survey needs a --folder of commutative systems over Q")
    names = (settings.cases or in_folder(settings.folder))[:: settings.flags.every]
    for characteristic in settings.flags.fields:
        for task in (task for task in settings.flags.tasks if task != "certify" or characteristic == 0):
            for name in names:
                system = load(name, settings.folder)
                problem = posed(task, name, system.modulo(characteristic), settings)
                if characteristic == 0 and task != "certify" and not (settings.flags.alone or settings.flags.write):
                    run = UNTIMED.run(posed(task, name, system.modulo(PRIME), settings), settings)
                    problem = replace(problem, is_hopeless=not (run and run.measure.has_ended))
                yield problem


def uncertified_modes(problem: Problem) -> Iterable[Mode]:
    """msolve proves nothing over Q, so it is no peer for `--certify`."""
    return () if "--certify" in problem.flags else MSOLVE.modes(problem)


PEERS = Rival(
    "Best peer",
    [SINGULAR, replace(MSOLVE, modes=uncertified_modes), GROBX],
    lambda problem: None if isinstance(problem, Surveyed) and problem.is_hopeless else problem,
)
UNTIMED = replace(PEERS, is_timed=False)


def check_logs(problem: Problem, folder: Path, settings: Settings) -> bool | None:
    """The logs must add up to the peers' Gröbner basis. The verb `combine` only multiplies and adds."""
    groebner = Problem(problem.name, problem.system)
    expected = UNTIMED.run(groebner, settings)
    if not expected or expected.answer is None:
        return None
    combine = Mode("", str(problem.system), ["combine", INPUT, str(folder / OUTPUT)])
    with scratch() as name:
        if not Entry(OURS, str(settings.program), combine).once(Path(name), settings).has_ended:
            return None
        return answers.basis(OURS.read(Path(name)), groebner) == expected.answer


def check_syzygies(problem: Problem, folder: Path, settings: Settings) -> bool | None:
    """The syzygies must add up to zero, and Singular's must reduce to zero by them."""
    statements = f"""module @s = {"".join(OURS.read(folder)) or "0"};
        print(size(ideal(matrix(@f) * matrix(@s, ncols(@f), ncols(@s)))));
        print(size(reduce(syz(@f), std(@s), 1)));"""
    checker = replace(SINGULAR, modes=lambda _: [singular.mode("check", problem, "dp", statements, "")])
    for entry in entries([checker], problem, settings):
        with scratch() as name:
            entry.once(Path(name), settings)
            sizes = list(SINGULAR.read(Path(name)))
        if set(sizes) - {"0"}:
            return False
        if len(sizes) == 2:
            return True
    return None


def check(problem: Problem, folder: Path, settings: Settings) -> bool | None:
    checks = {"log": check_logs, "syzygies": check_syzygies}
    return checks[problem.verb](problem, folder, settings) if problem.verb in checks else None


@dataclass(frozen=True)
class Result:
    comparison: Comparison
    mode: str
    # A peer that did not run, or has failed, counts as stopped at the limit.
    peer: Measure

    @property
    def own(self) -> Measure:
        return self.comparison.own.measure

    @property
    def speed(self) -> Ratio | None:
        speed = ratio(self.peer, self.own)
        return speed if isinstance(speed, Ratio) and max(self.own.seconds, self.peer.seconds) > NOTICEABLE else None


def result_of(comparison: Comparison, limit: float) -> Result:
    run = comparison.others[0][1] if comparison.others else None
    if run and run.measure.has_ended:
        return Result(comparison, run.mode, run.measure)
    return Result(comparison, "", Measure(limit, is_stopped=True))


def summary(results: list[Result]) -> dict[str, Cell]:
    speeds = [result.speed for result in results if result.speed]
    return {
        "Peer ends": sum(result.peer.has_ended for result in results),
        "Too slow": sum(result.comparison.is_too_slow for result in results),
        "Our time-outs": sum(result.peer.has_ended and result.own.is_stopped for result in results),
        "Our failures": sum(bool(result.own.failure) for result in results),
        "We alone end": sum(result.own.has_ended and not result.peer.has_ended for result in results),
        "Runs in the mean": len(speeds),
        "Speed": mean(speeds),
        "Checked": sum(result.comparison.verdict is Verdict.AGREE for result in results),
    }


def report(comparisons: Iterable[Comparison], settings: Settings) -> Iterator[str]:
    groups: dict[tuple[str, str], list[Result]] = defaultdict(list)
    times: dict[str, list[tuple[float, float]]] = defaultdict(list)
    for comparison in comparisons:
        problem, result = comparison.problem, result_of(comparison, settings.limit)
        assert isinstance(problem, Surveyed)
        groups[problem.task, str(problem.system.characteristic or "Q")].append(result)
        if result.own.has_ended or result.peer.has_ended:
            times[problem.task].append((result.peer.seconds, result.own.seconds))
    rows = ([*key, *summary(results).values()] for key, results in groups.items())
    yield from markdown(["Task", "Field", *summary([])], rows)
    counted = (result for results in groups.values() for result in results if result.speed and result.peer.has_ended)
    worst = sorted(counted, key=lambda result: result.peer.seconds / result.own.seconds)[: settings.flags.worst]
    rows = ([each.comparison.problem.name, seconds(each.own), each.mode, seconds(each.peer)] for each in worst)
    yield from markdown(["Worst ratios", "Ours, s", "Peer", "Peer, s"], rows)
    if settings.flags.chart:
        settings.flags.chart.write_text(chart(times))


SUITES = {
    "survey": Suite(
        "eight tasks on each system of --folder", problems, [PEERS], limit=2, runs=1, check=check, report=report
    )
}
