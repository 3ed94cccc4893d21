"""Involutive and Gröbner bases of SymPy polynomials, through the C library.

The library is the file named by INVOLUTIVE_LIBRARY, or else the installed one.
"""

import os
import warnings
from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from ctypes import (
    CDLL,
    byref,
    c_bool,
    c_char_p,
    c_size_t,
    c_uint32,
    c_uint64,
    c_void_p,
    string_at,
)

from sympy import GF, QQ, Poly, Rational, Symbol

_COMMUTATIVE = 0
_LEFT = 0

_library = CDLL(os.environ.get("INVOLUTIVE_LIBRARY", "libinvolutive.so.0"))
_library.inv_error_message.restype = c_char_p


class InvolutiveError(Exception):
    """A call to the library failed."""


def groebner_basis(system: Sequence[Poly], order: str = "grevlex", **options: object) -> list[Poly]:
    """The reduced Gröbner basis, ascending. Options are as in `max_degree=5`."""
    with (
        _given(system, order, options) as given,
        _made("polynomials", "groebner_basis", *given) as basis,
    ):
        return _taken(basis, system[0])


def involutive_basis(
    system: Sequence[Poly], order: str = "grevlex", **options: object
) -> list[tuple[Poly, list[Symbol]]]:
    """The minimal involutive basis, each polynomial with its multiplicative variables."""
    with (
        _given(system, order, options) as given,
        _made("record", "involutive_basis", *given) as record,
        _made("polynomials", "record_polynomials", record) as members,
    ):
        basis, variables = _taken(members, system[0]), system[0].gens
        table = (c_bool * (len(basis) * len(variables)))()
        _call("record_multiplicative", record, _LEFT, table, c_size_t(len(table)))
        flags = iter(table)
        return [(p, [x for x in variables if next(flags)]) for p in basis]


def _call(name: str, *arguments: object) -> None:
    if getattr(_library, f"inv_{name}")(*arguments) != 0:
        raise InvolutiveError(_library.inv_error_message().decode())


@contextmanager
def _made(kind: str, name: str, *arguments: object) -> Iterator[c_void_p]:
    handle = c_void_p()
    _call(name, *arguments, byref(handle))
    try:
        yield handle
    finally:
        getattr(_library, f"inv_{kind}_free")(handle)


def _strings(items: Sequence[object]) -> tuple[object, c_size_t]:
    return (c_char_p * len(items))(*(str(item).encode() for item in items)), c_size_t(len(items))


@contextmanager
def _given(
    system: Sequence[Poly], order: str, options: dict[str, object]
) -> Iterator[tuple[c_void_p, c_void_p]]:
    """The handles of the polynomials and of the options."""
    if not all(isinstance(p, Poly) for p in system):
        raise TypeError("give each polynomial as a Poly, which knows its variables")
    rings = {(p.gens, p.domain.characteristic()) for p in system}
    if len(rings) != 1 or not all(p.domain.is_Exact for p in system):
        raise ValueError("give one or more exact polynomials of the same ring")
    variables, prime = rings.pop()
    if prime >= 2**64 or any(p.total_degree() >= 2**32 for p in system):
        raise ValueError("the characteristic or a degree is too large for its C type")
    arguments = _COMMUTATIVE, *_strings(variables), c_uint64(prime), order.encode()
    with (
        _made("ring", "ring_new", *arguments) as ring,
        _made("polynomials", "polynomials_new", ring) as handle,
        _made("options", "options_new") as settings,
    ):
        for name, value in options.items():
            _call("options_set", settings, name.encode(), str(value).lower().encode())
        for p in system:
            coefficients, count = _strings(p.coeffs())
            exponents = [e for monomial in p.monoms() for e in monomial]
            monomials = (c_uint32 * len(exponents))(*exponents), c_size_t(len(exponents))
            _call("polynomials_push_decimal_terms", handle, count, coefficients, *monomials, None)
        yield handle, settings


def _taken(handle: c_void_p, model: Poly) -> list[Poly]:
    """The polynomials of a handle, in the variables and over the field of `model`."""
    n, prime = len(model.gens), model.domain.characteristic()
    size, count, length, result = c_size_t(), c_size_t(), c_size_t(), []
    truncated = c_bool()
    _call("polynomials_is_truncated", handle, byref(truncated))
    if truncated:
        warnings.warn("the degree bound cut something off the basis", stacklevel=3)
    _call("polynomials_count", handle, byref(size))
    for position in map(c_size_t, range(size.value)):
        _call("polynomials_shape", handle, position, byref(count), byref(length))
        texts, exponents = (c_void_p * count.value)(), (c_uint32 * length.value)()
        _call("polynomials_decimal_terms", handle, position, count, texts, exponents, length, None)
        terms = {}
        for i, text in enumerate(texts):
            terms[tuple(exponents[i * n : (i + 1) * n])] = Rational(string_at(text).decode())
            _library.inv_string_free(c_void_p(text))
        result.append(Poly.from_dict(terms, *model.gens, domain=GF(prime) if prime else QQ))
    return result
