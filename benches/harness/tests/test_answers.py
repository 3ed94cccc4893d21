"""The readers take equal answers for equal, however they are printed, and tell different ones apart."""

import json
import unittest
from importlib.util import find_spec

from .. import answers, solutions
from ..problem import Problem, System

PLANE = System(["x", "y"], [])


class Readers(unittest.TestCase):
    def assert_reads(self, problem: Problem, answer: str, same: str, other: str) -> None:
        first, second, third = (answers.usual(text.split(";"), problem) for text in (answer, same, other))
        self.assertEqual(first, second)
        self.assertNotEqual(first, third)

    def test_the_order_and_the_scaling_of_a_basis_do_not_count(self) -> None:
        self.assert_reads(Problem("", PLANE), "x^2-1/2*y,;y^2-1", "[y^2-1,;2*x^2-y]:", "x^2-1/3*y;y^2-1")

    def test_coefficients_are_taken_modulo_the_characteristic(self) -> None:
        self.assert_reads(Problem("", PLANE.modulo(7)), "x-y", "x+6*y", "x+5*y")

    def test_the_order_of_the_letters_of_a_word_counts(self) -> None:
        self.assert_reads(Problem("", PLANE, algebra="free"), "x^2*y-1", "x*x*y-1", "x*y*x-1")

    def test_coefficients_with_parameters_and_roots_are_evaluated(self) -> None:
        self.assert_reads(Problem("", PLANE.generic("a")), "x+1/(a+1)*y", "(a^2-1)*x+(a-1)*y", "x+1/(a-1)*y")
        self.assert_reads(Problem("", PLANE.over("w^2-2")), "x+w*y", "w*x+2*y", "x-w*y")

    def test_only_the_elimination_ideal_counts(self) -> None:
        self.assert_reads(Problem("", PLANE, "eliminate", ("x",)), "y^2-1", "y^2-1;x-y", "y^2-2")

    def test_betti_tables(self) -> None:
        ours = "total: 1 3 2;0: 1 . .;1: . 3 2"
        self.assert_reads(
            Problem("", PLANE, "resolve"), ours, "0: 1 - -;1: - 3 2;total: 1 3 2", ours.replace("1:", "2:")
        )


class Solutions(unittest.TestCase):
    def test_each_point_must_meet_a_box_of_its_own(self) -> None:
        problem = Problem("", PLANE, "solve", flags="--real")
        boxes = solutions.bounds(["[0, [1,", "[[[1 / 2^1, 3 / 2^2], [1, 1]], [[-2, -1], [1, 1]]]", "]]:"], problem)

        def agrees(*first_coordinates: str) -> bool:
            points = [{"coordinates": [x, "1.00"], "radius": "1e-2"} for x in first_coordinates]
            return solutions.same_points([json.dumps({"points": points})], boxes or "", problem)

        self.assertTrue(agrees("-1.50", "0.76"))
        self.assertFalse(agrees("-1.50", "0.77") or agrees("0.60", "0.70") or agrees("0.60"))

    @unittest.skipUnless(find_spec("flint"), "python-flint is not installed")
    def test_a_parametrisation_is_substituted(self) -> None:
        problem = Problem("", System(["x", "y"], ["x*y-1", "y^2-2"], 7))
        found = {"variable": "t", "form": "y", "minimal_polynomial": "t^2+5", "denominator": "2*t"}
        for first, count, verdict in (("2", "2", True), ("3", "2", False), ("2", "3", False)):
            lines = [json.dumps({**found, "numerators": [first, "4"]})]
            self.assertEqual(solutions.parametrises(lines, count, problem), verdict)
