"""Scratch folders, and results that are kept by a hash of all that they depend on."""

import hashlib
import json
import tempfile
from collections.abc import Callable
from pathlib import Path
from typing import Any

from .settings import ROOT, Settings

SCRATCH = tempfile.TemporaryDirectory(prefix="involutive-bench-")
KEPT = ROOT / "target/bench"


def scratch() -> tempfile.TemporaryDirectory[str]:
    """An empty folder, which is removed at the end of a `with` block."""
    return tempfile.TemporaryDirectory(dir=SCRATCH.name)


def digest(*parts: object) -> str:
    return hashlib.sha1(repr(parts).encode()).hexdigest()


def place(key: str, settings: Settings) -> Path:
    """With --reuse a result outlives this run of the benchmarks."""
    return (KEPT if settings.reuse else Path(SCRATCH.name)) / key


def kept(key: str, settings: Settings, compute: Callable[[], Any]) -> Any:
    """What `compute` gives for this key, now or earlier. The result must fit JSON."""
    path = place(key, settings)
    if not path.exists():
        text = json.dumps(compute())
        path.parent.mkdir(parents=True, exist_ok=True)
        # An interrupted run must not leave half a file under the key.
        draft = path.with_suffix(".draft")
        draft.write_text(text)
        draft.replace(path)
    return json.loads(path.read_text())
