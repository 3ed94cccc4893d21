"""The suites. Each file here has a dictionary `SUITES`, and may add flags in a function `add_flags(parser)`."""

import pkgutil
from importlib import import_module
from types import ModuleType


def files() -> dict[str, ModuleType]:
    return {found.name: import_module(f".{found.name}", __name__) for found in pkgutil.iter_modules(__path__)}
