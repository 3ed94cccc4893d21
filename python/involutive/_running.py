"""Running an operation. The engine gets a thread, so that the caller's hears Ctrl-C and shows the progress.

Arithmetic and reductions mostly end long before a thread could start. So they first run on the caller's thread under
a short time limit, and start again on a thread only if they reach it.
"""

from __future__ import annotations

import os
import threading
from collections.abc import Iterable
from concurrent.futures import Future
from contextlib import suppress
from ctypes import byref, c_void_p
from typing import Any, Callable, TypeVar

from . import _library, _report
from ._cluster import Dispatcher
from ._errors import TimeLimitError
from ._library import Handle
from ._options import Options, settings
from ._progress import Display
from ._report import Report

T = TypeVar("T")
_PATIENCE = 0.05
# This is the size of a main thread's stack on Linux. Other systems give a new thread far less.
_STACK = 8 << 20
_starting = threading.Lock()
# A call may keep the caller's thread for this many seconds.
_BRIEF = "0.004"


def _brief_settings() -> Any:
    """An inv_options, in the form that ctypes passes most quickly. Any thread may use it, so it is never released."""
    pointer = c_void_p()
    _library.call("options_new", byref(pointer))
    _library.call("options_set", pointer, "timeout", _BRIEF)
    return c_void_p.from_param(pointer.value)


BRIEFLY = _brief_settings()


def _renew_lock() -> None:
    """The thread that held the lock at a fork does not exist in the child, and would never release it."""
    global _starting
    _starting = threading.Lock()


os.register_at_fork(after_in_child=_renew_lock)


def run(
    work: Callable[[Handle], T], options: Options, sources: Iterable[Report] = (), unannounced: tuple[str, ...] = ()
) -> tuple[T, Report]:
    """What `work` makes of the inv_options, and its report, whose caveats become warnings unless `unannounced`.

    The result comes from lists with these `sources`.
    """
    value, report = supervised(lambda own: (work(own), _report.from_engine()), options)
    report = _report.inheriting(report, sources)
    _report.announce(report, unannounced)
    return value, report


def briefly_at_first(work: Callable[[Handle], T]) -> T:
    """What `work` makes of the default inv_options. It gets a thread only if it does not end at once."""
    with suppress(TimeLimitError):
        return work(BRIEFLY)
    return supervised(work, {})


def run_briefly_at_first(work: Callable[[Handle], T], sources: list[Report]) -> T:
    """As `run` without options, but with a thread only if the work does not end at once."""
    with suppress(TimeLimitError):
        value = work(BRIEFLY)
        _report.announce_from_engine(sources)
        return value
    return run(work, {}, sources)[0]


def supervised(work: Callable[[Handle], T], options: Options) -> T:
    """Runs `work` on a thread of its own, while this thread shows its progress and serves its executor."""
    own = settings(options)
    display = Display(own, options)
    executor = options.get("executor")
    dispatcher = None if executor is None else Dispatcher(executor, own)
    outcome: Future[T] = Future()
    has_ended = threading.Event()

    def in_background(_observed_by: Display) -> None:
        try:
            outcome.set_result(work(own))
        except BaseException as error:
            outcome.set_exception(error)
        has_ended.set()

    # The thread keeps the observer alive, even if a second Ctrl-C ends our wait for it.
    thread = threading.Thread(target=in_background, args=(display,), name="involutive", daemon=True)
    try:
        _start(thread)
        if dispatcher:
            _start(dispatcher.thread)
        is_over = False
        while not is_over:
            is_over = has_ended.wait(_PATIENCE)
            if dispatcher:
                dispatcher.report()
            display.update()
    finally:
        _library.call("options_cancel", own)
        if dispatcher:
            dispatcher.close()
        # Joining fails if the thread has not started.
        with suppress(RuntimeError):
            thread.join()
        display.close()
    return outcome.result()


def _start(thread: threading.Thread) -> None:
    with _starting:
        usual = threading.stack_size()
        threading.stack_size(max(usual, _STACK))
        try:
            thread.start()
        finally:
            threading.stack_size(usual)
