"""Exceptions and warnings."""

from __future__ import annotations


class InvolutiveError(Exception):
    """An operation gave no result."""


class InputError(InvolutiveError, ValueError):
    """The arguments make no sense, or the checkpoint folder cannot be used."""


class ParseError(InputError):
    """A text could not be read. The message starts with the line and column."""


class InfiniteError(InvolutiveError):
    """What was asked for is infinite."""


class LimitError(InvolutiveError):
    """A limit ended the run."""


class TimeLimitError(LimitError, TimeoutError):
    """The option `timeout` ended the run."""


class MemoryLimitError(LimitError, MemoryError):
    """The option `max_memory`, or its default, ended the run."""

    def __new__(cls, *arguments: object) -> MemoryLimitError:
        """Dask unpickles an exception by this method, and the one of MemoryError refuses such a subclass."""
        return LimitError.__new__(cls, *arguments)


class SizeLimitError(LimitError):
    """The option `max_size` ended the run."""


class Caveat(UserWarning):
    """A result is less than it may seem: a degree bound cut it short, or an option had no effect."""


class AssumedNonzero(Caveat):
    """A result holds only where some polynomials in the parameters do not vanish."""


class WorkerWarning(UserWarning):
    """Workers failed or did not answer, so the caller did their tasks."""
