"""A cached property that takes no lock.

Before Python 3.12, `functools.cached_property` holds one lock for all instances of a class while it computes.
Ours call the engine, so other threads run meanwhile, and a child that one of them forks would wait for that
lock for ever. Without a lock two threads may both compute a value, which does no harm to an immutable object.
"""

from __future__ import annotations

from typing import TYPE_CHECKING

__all__ = ["cached_property"]

if TYPE_CHECKING:
    from functools import cached_property
else:

    class cached_property:
        def __init__(self, compute: object) -> None:
            self._compute = compute
            self.__doc__ = compute.__doc__

        def __set_name__(self, owner: type, name: str) -> None:
            self._name = name

        def __get__(self, instance: object, owner: type | None = None) -> object:
            if instance is None:
                return self
            # The entry in the instance hides this descriptor from now on.
            return vars(instance).setdefault(self._name, self._compute(instance))
