"""The engine's side of a polynomial, and calls on it that cost as little as ctypes allows.

A sum of two variables takes the engine less time than a call through `_library` spends on its arguments. So the
functions here are looked up once, keep the GIL, and take only arguments that need no conversion.
"""

from __future__ import annotations

from collections.abc import Callable
from ctypes import byref, c_void_p
from typing import Any

from . import _library
from ._errors import TimeLimitError
from ._running import supervised

add = _library.holding_the_gil("element_add")
subtract = _library.holding_the_gil("element_subtract")
multiply = _library.holding_the_gil("element_multiply")
divide = _library.holding_the_gil("element_divide")
power = _library.holding_the_gil("element_power")
derivative = _library.holding_the_gil("element_derivative")
_number = _library.holding_the_gil("element_number")
_free = _library.holding_the_gil("element_free")
_free.restype = None


class Value(c_void_p):
    """An inv_element that is ours. A call fills it in, and it is released with the last reference."""

    __slots__ = ()

    # The default keeps the function at hand while the interpreter shuts down.
    def __del__(self, free: Callable[[Value], None] = _free) -> None:
        free(self)


def fetched(name: str, *arguments: object) -> Value:
    """The element that `inv_<name>` gives."""
    value = Value()
    _library.call(name, *arguments, byref(value))
    return value


def number(ring: _library.Handle, text: str) -> Value:
    value = Value()
    if status := _number(ring, text.encode(), byref(value)):
        raise _library.failure(status)
    return value


def recover(status: int, function: Any, a: Value, b: object, value: Value) -> None:
    """Raises the failure of a brief call, or repeats the call on a thread if it has only run out of time."""
    error = _library.failure(status)
    if not isinstance(error, TimeLimitError):
        raise error
    name = function.__name__.removeprefix("inv_")
    supervised(lambda settings: _library.call(name, a, b, settings, byref(value)), {})
