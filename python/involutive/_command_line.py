"""The command line, with one further flag: `--scheduler ADDRESS`."""

from __future__ import annotations

import signal
import sys
from ctypes import byref, c_int

from . import _library
from ._errors import InvolutiveError
from ._library import Handle
from ._running import supervised

_FLAG = "--scheduler"
_HELP = f"\nWith any verb:\n      {_FLAG} ADDRESS  Leave the images to the workers of this Dask scheduler"
_BAD_INPUT = 2


def main() -> int:
    """Gives the exit status."""
    # As the program itself does, end at once: a checkpoint is whole at any moment.
    signal.signal(signal.SIGINT, signal.SIG_DFL)
    arguments = sys.argv[1:]
    try:
        address = _take_address(arguments)
        status = _run(arguments, None) if address is None else _run_with_dask(arguments, address)
    except InvolutiveError as error:
        print(f"involutive: {error}", file=sys.stderr)
        return _BAD_INPUT
    if status == 0 and {"--help", "-h"}.intersection(arguments):
        print(_HELP)
    return status


def _take_address(arguments: list[str]) -> str | None:
    for position, argument in enumerate(arguments):
        flag, equals, address = argument.partition("=")
        if flag == _FLAG:
            del arguments[position]
            if not equals and position < len(arguments):
                address = arguments.pop(position)
            if not address or address.startswith("-"):
                raise InvolutiveError(f"{_FLAG} needs an address, such as tcp://127.0.0.1:8786")
            return address
    return None


def _run(arguments: list[str], settings: Handle | None) -> int:
    status = c_int()
    _library.call("command_line", *_library.strings(arguments), settings, byref(status))
    return status.value


def _run_with_dask(arguments: list[str], address: str) -> int:
    try:
        from distributed import Client
    except ImportError:
        raise InvolutiveError(f"{_FLAG} needs Dask: pip install distributed") from None
    try:
        client = Client(address, set_as_default=False)
    except (OSError, ValueError) as error:
        raise InvolutiveError(f"no Dask scheduler answers at {address}: {error}") from None
    with client:
        return supervised(lambda settings: _run(arguments, settings), {"executor": client.get_executor()})
