"""Showing progress: to a function, as a bar in a notebook, or as a line on standard error."""

from __future__ import annotations

import ctypes
import sys
import time
from collections import deque
from typing import Any, Callable

from . import _library
from ._library import Handle
from ._options import Options, Progress

# A run that takes fewer seconds than this shows nothing.
_SILENCE = 0.5
_BETWEEN_UPDATES = 0.1
_Figures = ctypes.c_uint64 * len(Progress._fields)
_Observer = ctypes.CFUNCTYPE(None, ctypes.POINTER(_Figures), ctypes.c_void_p)


def _is_notebook() -> bool:
    ipython = sys.modules.get("IPython")
    return ipython is not None and hasattr(ipython.get_ipython(), "kernel")


class Display:
    """The engine's thread leaves its news here, and the caller's thread shows them."""

    def __init__(self, settings: Handle, options: Options) -> None:
        wanted = options.get("progress")
        self._listener: Callable[[Progress], object] | None = wanted if callable(wanted) else None
        self._is_shown = wanted is True or (wanted is None and _is_notebook())
        self._max_degree = options.get("max_degree")
        self._start = time.monotonic()
        self._next_update = self._start + _SILENCE
        self._latest = Progress(0, 0, 0, 0, 0)
        self._bar: Any = None
        self._has_line = False
        news: deque[Progress] = deque()
        self._news = news
        if self._listener or self._is_shown:
            self._observer = _Observer(lambda figures, _: news.append(Progress(*figures.contents)))
            _library.call("options_on_progress", settings, self._observer, None)

    def update(self) -> None:
        for _ in range(len(self._news)):
            self._latest = self._news.popleft()
            if self._listener:
                self._listener(self._latest)
        now = time.monotonic()
        if self._is_shown and now >= self._next_update:
            self._next_update = now + _BETWEEN_UPDATES
            self._show(f"{now - self._start:.0f} s: {self._latest}")

    def _show(self, line: str) -> None:
        if not _is_notebook():
            self._has_line = True
            print(f"\r{line}\x1b[K", end="", file=sys.stderr, flush=True)
            return
        from IPython.display import HTML, display

        # Only a degree bound tells how much of the work is left.
        has_end = self._max_degree and not self._latest.primes
        extent = f' value="{self._latest.degree}" max="{self._max_degree}"' if has_end else ""
        bar = HTML(f"<progress{extent}></progress> {line}")
        if self._bar is None:
            self._bar = display(bar, display_id=True)
        else:
            self._bar.update(bar)

    def close(self) -> None:
        if self._has_line:
            print("\r\x1b[K", end="", file=sys.stderr, flush=True)
        if self._bar is not None:
            from IPython.display import HTML

            self._bar.update(HTML(""))
