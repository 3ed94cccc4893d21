"""Reading system files."""

from __future__ import annotations

import os
from pathlib import Path
from typing import TYPE_CHECKING

from . import _library, _report
from ._base_ring import read_list
from ._errors import ParseError
from ._options import Options
from ._running import run
from ._system import Ring, System, on_side

if TYPE_CHECKING:
    from typing_extensions import Unpack


def parse(
    text: str | bytes, *, order: str | None = None, algebra: str = "commutative", **options: Unpack[Options]
) -> System:
    """The ideal or module in the text of a system file (docs/reference/files.md).

    >>> parse("x,y\\n0\\nx^2-y, y^2-1")
    Ideal([x^2-y, y^2-1])
    """
    file = text.encode() if isinstance(text, str) else bytes(memoryview(text))
    polynomials, report = run(
        lambda settings: read_list(file, algebra, order, settings), options, (), _report.IN_REPORT
    )
    if algebra == "free":
        polynomials = on_side(polynomials, options.get("side"))
    ring = Ring._of(_library.handle("ring", "polynomials_ring", polynomials), order)
    return ring._system_of(polynomials, report)


def read(
    path: str | os.PathLike[str], *, order: str | None = None, algebra: str = "commutative", **options: Unpack[Options]
) -> System:
    """The ideal or module in a system file.

    >>> from pathlib import Path
    >>> size = Path("parabola.ms").write_text(Ring("x y").ideal(["x^2-y"]).to_text())
    >>> read("parabola.ms", order="lex:y,x")
    Ideal([-y+x^2])
    """
    try:
        return parse(Path(path).read_bytes(), order=order, algebra=algebra, **options)
    except ParseError as error:
        raise ParseError(f"{os.fspath(path)}: {error}") from None
