"""The module beside SymPy's own groebner."""

import unittest

from sympy import GF, QQ, Poly, Rational, groebner, symbols

from involutive import InvolutiveError, groebner_basis, involutive_basis

x, y, z = symbols("x y z")
SYSTEMS = [
    [x + y + z, x * y + y * z + z * x, x * y * z - 1],
    [x**2 - Rational(3, 4) * y, 10**30 * x * y - z + 1, z**2 - x],
    [x * y - z, y * z + 2 * x + z, 0],
]


class Bases(unittest.TestCase):
    def test_groebner_bases_are_sympys(self) -> None:
        for system in SYSTEMS:
            for order in "lex", "grlex", "grevlex":
                for domain, factor in (QQ, 1), (GF(32003), 4):
                    given = [Poly(factor * p, x, y, z, domain=domain) for p in system]
                    nonzero = [p for p in given if not p.is_zero]
                    expected = groebner(nonzero, x, y, z, order=order, domain=domain).polys
                    self.assertEqual(groebner_basis(given, order), expected[::-1])

    def test_multiplicative_variables_are_janets(self) -> None:
        basis = involutive_basis([Poly(x**2, x, y), Poly(y**2, x, y)], division="gerdt-janet")
        found = [(p.as_expr(), variables) for p, variables in basis]
        self.assertEqual(found, [(y**2, [y]), (x**2, [x, y]), (x * y**2, [y])])

    def test_errors_name_their_cause(self) -> None:
        with self.assertRaisesRegex(InvolutiveError, "infinite"):
            involutive_basis([Poly(x * y, x, y)], division="pommaret")
        with self.assertRaisesRegex(ValueError, "same ring"):
            groebner_basis([Poly(x, x), Poly(y, y)])
        with self.assertRaisesRegex(TypeError, "as a Poly"):
            groebner_basis([x + y])

    def test_a_truncated_basis_draws_a_warning(self) -> None:
        with self.assertWarnsRegex(UserWarning, "degree bound"):
            basis = groebner_basis([Poly(x, x, y), Poly(y**4, x, y)], max_degree=3, certify=True)
        self.assertEqual([p.as_expr() for p in basis], [x])
