"""The systems of the benchmarks: those stored in benches/systems, and those that are generated."""

import re
from pathlib import Path

from ..problem import System, parse
from ..settings import ROOT, UsageError
from .families import FAMILIES
from .groups import PRESENTATIONS
from .univariate import UNIVARIATE, system_of

STORED = ROOT / "benches/systems"
CHARACTERISTICS = {"q": 0, "p15": 32003, "p31": 2**31 - 1, "p62": 2**62 - 57, "p64": 2**64 - 59, "p255": 2**255 - 19}


def read(path: Path) -> System:
    try:
        return parse(path.read_text())
    except (OSError, ValueError) as error:
        raise UsageError(f"cannot read the system {path}: {error}") from error


def load(name: str, folder: Path | None = None) -> System:
    """Finds a system by its path, in the folder, among the stored ones (`braid3`), or in a family (`quadrics9-q`)."""
    if name.endswith(".ms"):
        return read(Path(name))
    if folder:
        return read(folder / f"{name}.ms")
    if name in PRESENTATIONS:
        return PRESENTATIONS[name]
    for path in STORED.glob(f"*/{name}.ms"):
        return read(path)
    match = re.fullmatch(r"([a-z]+)(\d+)-(\w+)", name)
    if not match or match[1] not in FAMILIES | UNIVARIATE or match[3] not in CHARACTERISTICS:
        raise UsageError(f"no stored or generated system is named {name}")
    family, size, characteristic = match[1], int(match[2]), CHARACTERISTICS[match[3]]
    if family in UNIVARIATE:
        return system_of(UNIVARIATE[family](size, characteristic), characteristic)
    return System(*FAMILIES[family](size), characteristic)
