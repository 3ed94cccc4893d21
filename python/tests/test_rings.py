"""Polynomial rings with degrees, and with relations."""

import pickle
from fractions import Fraction

import pytest

import involutive
from involutive import InputError, Ring

CURVE = ["y^2-x*z", "x^3-y*z", "z^2-x^2*y"]


def test_a_monomial_curve_counts_by_its_semigroup() -> None:
    ring = Ring("x y z", degrees=[3, 4, 5])
    curve = pickle.loads(pickle.dumps(ring.ideal(CURVE)))
    assert curve.ring.degrees == (3, 4, 5)
    assert curve.ring == ring != Ring("x y z")
    assert [curve.hilbert_function(d) for d in range(7)] == [1, 0, 0, 1, 1, 1, 1]
    assert curve.betti_table().graded == {(0, 0): 1, (1, 8): 1, (1, 9): 1, (1, 10): 1, (2, 13): 1, (2, 14): 1}
    assert involutive.parse(curve.to_text()) == curve


def test_a_series_by_degrees_has_a_denominator_and_a_fraction_as_its_multiplicity() -> None:
    series = Ring("x y", degrees=[1, 2]).ideal([]).hilbert_series()
    assert (series.numerator, series.denominator) == ([1], [1, -1, -1, 1])
    assert (series.dimension, series.multiplicity, series.degree) == (2, Fraction(1, 2), None)


def test_bad_degrees_are_refused() -> None:
    assert Ring("x y", degrees=[1, 1]) == Ring("x y")
    with pytest.raises(InputError, match="1 degrees for 2 variables"):
        Ring("x y", degrees=[2])
    with pytest.raises(InputError, match="positive integer"):
        Ring("x y", degrees=[2, 0])


def test_an_ideal_of_a_quotient_ring_keeps_its_relations() -> None:
    ring = Ring("x y")
    x, y = ring.gens
    ideal = ring.ideal([x - y], relations=[x**2, y**2])
    for same in (ideal, ideal.groebner(), ideal.basis(), ideal.ordered_by("lex")):
        assert pickle.loads(pickle.dumps(same)).quotient_dimension() == 2
    assert x * y in ideal
    assert ideal**2 == ideal * ideal == ring.ideal([x * y], relations=ideal.relations)
    assert (ideal**3).quotient_dimension() == 4
    assert (ideal**0).relations == ideal.relations


def test_a_resolution_over_a_quotient_ring_needs_a_length() -> None:
    point = Ring("x y").ideal(["x", "y"], relations=["x^2", "x*y", "y^2"])
    assert point.betti_table(length=4).totals == [1, 2, 4, 8, 16]
    first, second = point.resolution(length=2)
    assert len(second) == 4
    assert not any(first.combine(second))
    with pytest.raises(InputError, match="give its length"):
        point.betti_table()
