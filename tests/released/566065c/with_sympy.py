"""A script written against commit 566065c, for its bridge to SymPy. It must run unchanged with every later
version. Do not edit it."""

import sympy
from sympy.abc import x, y
from sympy.polys import groebnertools

import involutive
import involutive.sympy

system = [x**2 + y**2 - 1, 2 * x * y - 1]
for settings in ({"order": "lex"}, {"order": "grevlex", "modulus": 7}):
    assert involutive.sympy.groebner(system, x, y, timeout=600, **settings) == sympy.groebner(system, x, y, **settings)

ring, u, v = sympy.ring("u v", sympy.QQ, sympy.lex)
generators = [u**2 - v, u * v - 1]
assert involutive.sympy.groebner_in_ring(generators, ring) == groebnertools.groebner(generators, ring)

# The leading monomials x^2 and y^2 are coprime, and Janet's division asks for x*y^2 between them.
first, second, third = (sympy.Poly(p, x, y, domain="QQ") for p in (y**2 - 1, x**2 - y, x * y**2 - x))
assert involutive.groebner_basis(system=[second, first], order="grevlex", threads=1) == [first, second]
janet = involutive.involutive_basis(system=[second, first], order="grevlex", threads=1)
assert janet == [(first, [y]), (second, [x, y]), (third, [y])]
