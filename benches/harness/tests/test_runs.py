"""Whole runs of the harness on tiny systems. Shell scripts stand for builds that are wrong, crash or never end."""

import os
import subprocess
import sys
import tempfile
import unittest
from pathlib import Path

from ..process import Measure
from ..settings import ROOT
from ..suites import files
from ..table import Ratio, mean, ratio

PROGRAM = os.environ.get("INVOLUTIVE_PROGRAM", str(ROOT / "target/debug/involutive"))
JANET = ("janet", "--cases", "katsura4-q")


def bench(*arguments: str | Path, program: str = PROGRAM) -> subprocess.CompletedProcess[str]:
    command = [sys.executable, "-B", "-m", "harness", *arguments, "--program", program, "--runs=1"]
    return subprocess.run(command, cwd=ROOT / "benches", capture_output=True, text=True, check=False)


class Runs(unittest.TestCase):
    def setUp(self) -> None:
        self.folder = Path(self.enterContext(tempfile.TemporaryDirectory()))

    def build(self, script: str) -> str:
        path = self.folder / "build"
        path.write_text(f"#!/bin/sh\n{script}\n")
        path.chmod(0o755)
        return str(path)

    def assert_ends(self, run: subprocess.CompletedProcess[str], status: int, text: str) -> None:
        self.assertEqual(run.returncode, status, run.stdout + run.stderr)
        self.assertIn(text, run.stdout + run.stderr)

    def test_the_answers_agree_with_singular(self) -> None:
        cases = {"janet": "katsura4-q", "lex": "eco6-q", "resolutions": "scroll5-p15", "letterplace": "braid3:6"}
        cases |= {"gradings": "basis-4", "quotient-rings": "scroll4"}
        for suite, case in (cases | {"few-steps": "elbow-arm", "weyl": "gkz3-q"}).items():
            with self.subTest(suite):
                self.assert_ends(bench(suite, "--cases", case), 0, "1 agree, 0 differ, 0 unchecked")

    def test_the_survey_checks_answers_that_are_not_unique(self) -> None:
        (self.folder / "curve.ms").write_text("a,b,c\n0\na*c-b^2, (a-1)*(b+c)\n")
        survey = ("survey", "--folder", self.folder, "--fields", "0", "--tasks", "syzygies", "--limit=30")
        self.assert_ends(bench(*survey), 0, "1 agree, 0 differ")
        wrong = f'if [ "$1" = syzygies ]; then printf "x1,x2,x3\\n0\\nrank: 2\\n[x1,x2]\\n"; else "{PROGRAM}" "$@"; fi'
        self.assert_ends(bench(*survey, program=self.build(wrong)), 1, "the answers differ")

    def test_the_operations_on_varieties_agree_with_singular(self) -> None:
        (self.folder / "curve.ms").write_text("a,b,c\n0\na*c-b^2, (a-1)*(b+c)\n")
        run = bench("varieties", "--folder", self.folder, "--fields", "0", "--limit=30")
        self.assert_ends(run, 0, "12 agree, 0 differ, 0 unchecked")

    def test_lex_and_grevlex_bases_have_quotients_of_one_dimension(self) -> None:
        self.assert_ends(bench("reorder", "--cases", "noon3-q"), 0, "1 agree, 0 differ")

    def test_a_wrong_coefficient_fails_the_run(self) -> None:
        wrong = self.build(f'"{PROGRAM}" "$@" | sed \'$s/$/+1/\'')
        self.assert_ends(bench("lex", "--cases", "katsura4-q", program=wrong), 1, "katsura4-q: the answers differ")
        self.assert_ends(bench(*JANET, "--alone", "--baseline", wrong), 1, "katsura4-q: the answers differ")

    def test_a_build_agrees_with_itself(self) -> None:
        run = bench(*JANET, "noon3-q", "--alone", "--baseline", PROGRAM)
        self.assert_ends(run, 0, "2 agree, 0 differ")
        self.assertIn("| geometric mean |", run.stdout)

    def test_a_crash_fails_the_run_and_is_no_time_out(self) -> None:
        run = bench(*JANET, "--alone", program=self.build("echo broken >&2; exit 4"))
        self.assert_ends(run, 1, "ours failed with exit status 4: broken")
        self.assertIn("Time-outs: ours 0", run.stdout)

    def test_a_time_out_is_counted_by_either_clock(self) -> None:
        for clock, script in (("wall", "sleep 600"), ("processor", "(while :; do :; done) & wait")):
            run = bench(*JANET, "--alone", "--limit=0.1", "--clock", clock, program=self.build(script))
            self.assert_ends(run, 0, "1 unchecked. Time-outs: ours 1")

    def test_bad_usage_is_named(self) -> None:
        self.assert_ends(bench("nothing"), 2, "no suite is named nothing")
        self.assert_ends(bench("janet", "--cases", "nothing"), 2, "no stored or generated system is named nothing")

    def test_every_suite_can_write_its_problems(self) -> None:
        left_out = ("survey", "varieties", "minimal-roots")
        names = [name for file in files().values() for name in file.SUITES if name not in left_out]
        self.assert_ends(bench(*names, "--write", self.folder), 0, "involutive groebner")
        self.assertCountEqual(names, {path.parent.name for path in self.folder.glob("*/*.ms")})

    def test_a_time_out_makes_the_ratio_and_the_mean_bounds(self) -> None:
        stopped, ended = Measure(8, is_stopped=True), Measure(1)
        self.assertEqual(str(mean([ratio(stopped, ended), Ratio(2)])), ">4.00")
        self.assertEqual(ratio(stopped, stopped), "")
