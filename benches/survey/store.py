"""Results that are kept between runs of the survey, by a hash of what they depend on."""

import hashlib
import json
import tempfile
from collections.abc import Callable
from pathlib import Path
from typing import Any

ROOT = Path(__file__).parent.parent.parent
KEPT = ROOT / "target/survey/kept"
SCRATCH = tempfile.TemporaryDirectory(prefix="involutive-survey-")


def scratch(name: str, text: str = "") -> Path:
    path = Path(SCRATCH.name, name)
    path.write_text(text)
    return path


def digest(*parts: str | bytes) -> str:
    return hashlib.sha1(b"\0".join(part.encode() if isinstance(part, str) else part for part in parts)).hexdigest()


def kept(key: str, compute: Callable[[], Any]) -> Any:
    """What `compute` gave for this key, now or in an earlier run. It must fit JSON."""
    path = KEPT / key
    if not path.exists():
        KEPT.mkdir(parents=True, exist_ok=True)
        with tempfile.NamedTemporaryFile("w", dir=KEPT, delete=False) as draft:
            json.dump(compute(), draft)
        Path(draft.name).replace(path)
    return json.loads(path.read_text())
