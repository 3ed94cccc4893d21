"""The C library: calls, handles and strings. include/involutive.h describes its functions.

ctypes releases the GIL for each call, except to a function from `holding_the_gil`.
A Python `int` is passed as a C `int`.
"""

from __future__ import annotations

import ctypes
import os
from collections.abc import Sequence
from ctypes import byref, c_bool, c_char_p, c_size_t, c_void_p
from pathlib import Path
from typing import Any

from ._errors import (
    InfiniteError,
    InputError,
    InvolutiveError,
    MemoryLimitError,
    ParseError,
    SizeLimitError,
    TimeLimitError,
)

# The exception for each inv_status.
_ERRORS = {1: InputError, 2: ParseError, 3: InfiniteError, 4: TimeLimitError, 5: MemoryLimitError, 6: SizeLimitError}


def _load() -> ctypes.CDLL:
    bundled = (Path(__file__).parent / "_native").glob("lib*")
    path = os.environ.get("INVOLUTIVE_LIBRARY") or next(bundled, None)
    if path is None:
        raise ImportError("the package involutive lacks its library: install it with pip, or set INVOLUTIVE_LIBRARY")
    library = ctypes.CDLL(str(path))
    library.inv_error_message.restype = c_char_p
    library.inv_version.restype = c_char_p
    return library


_library = _load()
VERSION: str = _library.inv_version().decode()


class Handle:
    """A pointer that is ours, to an `inv_<kind>`. It is released with the last reference."""

    def __init__(self, kind: str, pointer: c_void_p) -> None:
        self._as_parameter_ = pointer
        self._free = getattr(_library, f"inv_{kind}_free")

    def __bool__(self) -> bool:
        return self._as_parameter_.value is not None

    def __del__(self) -> None:
        self._free(self._as_parameter_)

    def __reduce__(self) -> str:
        raise TypeError("a handle cannot be copied")


def encoded(text: str) -> bytes:
    """The bytes of a text. It must have no zero byte, as C would end it there."""
    if "\0" in text:
        raise InputError("a text has a zero byte")
    return text.encode(errors="surrogateescape")


def call(name: str, *arguments: object) -> None:
    """Calls `inv_<name>`, and raises its failure."""
    status = getattr(_library, f"inv_{name}")(*(encoded(a) if isinstance(a, str) else a for a in arguments))
    if status != 0:
        raise failure(status)


def failure(status: int) -> InvolutiveError:
    """The exception for this thread's latest call, which has ended with this inv_status."""
    return _ERRORS.get(status, InvolutiveError)(_library.inv_error_message().decode())


def holding_the_gil(name: str) -> Any:
    """The function `inv_<name>`, for calls so short that handing the GIL to another thread would cost far more."""
    return getattr(ctypes.PyDLL(_library._name, handle=_library._handle), f"inv_{name}")


# Each of the following functions adds the last argument, through which the value comes back.


def handle(kind: str, name: str, *arguments: object) -> Handle:
    pointer = c_void_p()
    made = Handle(kind, pointer)
    call(name, *arguments, byref(pointer))
    return made


def text(name: str, *arguments: object) -> str:
    string = handle("string", name, *arguments)
    return ctypes.string_at(string._as_parameter_).decode()


def size(name: str, *arguments: object) -> int:
    value = c_size_t()
    call(name, *arguments, byref(value))
    return value.value


def truth(name: str, *arguments: object) -> bool:
    value = c_bool()
    call(name, *arguments, byref(value))
    return value.value


def data(name: str, *arguments: object) -> bytes:
    made = handle("bytes", name, *arguments)
    start = c_void_p()
    length = size("bytes_view", made, byref(start))
    # string_at takes no length past 2 GB.
    return bytes((ctypes.c_char * length).from_address(start.value or 0))


def strings(items: Sequence[str]) -> tuple[object, c_size_t]:
    """An array of C strings, and its length."""
    return (c_char_p * len(items))(*map(encoded, items)), c_size_t(len(items))
