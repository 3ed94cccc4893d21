"""The readers take equal answers for equal, however they are printed, and tell different ones apart."""

import unittest

from .. import answers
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
