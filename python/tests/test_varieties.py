"""Dimensions, ring maps, minors and colons of modules, and the rings in which their results lie."""

import pytest

from involutive import Ideal, InputError, Module, Ring


def test_the_twisted_cubic_has_degree_3_under_lex() -> None:
    found = Ring("z y x", order="lex").ideal(["y-x^2", "z-x^3"]).dimension()
    assert (found.dimension, found.degree, len(found.independent)) == (1, 3, 1)


def test_a_kernel_lies_in_a_ring_of_its_own() -> None:
    (t,) = Ring("t").gens
    images = t.ring.ideal([t**2, t**3])
    cusp = images.kernel("x y")
    x, y = cusp.ring.gens
    assert cusp == Ring("x y").ideal([x**3 - y**2]) and cusp.singular_locus() == cusp.ring.ideal([x**2, y])
    assert list(cusp.image(images)) == [0] and list(cusp.ring.ideal([x * y]).image([t, 2])) == [2 * t]
    assert list(cusp.image([y, "x"])) == [y**3 - x**2]
    assert t.ring.ideal([t - 2]).preimage(images, cusp.ring.gens) == cusp.ring.ideal([x - 4, y - 8])
    assert Ring("t x y").ideal(["x-t^2", "y-t^3"]).eliminate("t", subring=True) == cusp
    found = images.subalgebra([t**5, t], variables="x y")
    assert found.members == [True, False] and found.polys[0] == x * y
    with pytest.raises(InputError, match="as many variables as images"):
        images.kernel("x")


def test_elimination_over_a_quotient_ring_is_not_taken_for_a_basis() -> None:
    found = Ring("t x").ideal(["x^2"], relations=["t*x-t"]).eliminate("t")
    assert [str(p) for p in found] == ["x^2"] and "t" in found


def test_matrices_are_modules_and_their_minors_ideals() -> None:
    ring = Ring("x y")
    x, y = ring.gens
    jacobian = ring.ideal([x + y, x * y]).jacobian()
    assert isinstance(jacobian, Module) and jacobian.minors(2) == ring.ideal([x - y])
    assert list(ring.ideal([x * y, 2 * x, y**2]).minimise()) == [2 * x, y**2]


def test_a_module_is_divided_by_polynomials_or_by_vectors() -> None:
    ring = Ring("x y")
    x, y = ring.gens
    module = ring.module([[x**2, 0], [0, x * y]])
    assert module.colon([x]) == module.colon(ring.ideal([x])) == ring.module([[x, 0], [0, y]])
    assert module.saturate(["x"]) == ring.module([[1, 0], [0, y]])
    assert module & ring.module([[x, x]]) == ring.module([[x**2 * y, x**2 * y]])
    for vectors in [[x, x]], ring.module([[x, x]]):
        ideal = module.colon(vectors)
        assert isinstance(ideal, Ideal) and list(ideal) == [x * y]
