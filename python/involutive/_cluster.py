"""Passing the engine's tasks to a concurrent.futures.Executor.

An executor cannot address a worker. So a task goes out without its job, which is large. A worker that lacks
the job says so at once, and is then the idle one when the task goes out again with it.

An executor whose cluster has died may block in `submit` or `cancel`, or never resolve a future. So only a
thread of the dispatcher's own calls it, and neither the engine nor the caller depends on that thread.
"""

from __future__ import annotations

import contextvars
import queue
import threading
import time
from concurrent.futures import Executor, Future
from contextlib import suppress
from ctypes import c_double, c_size_t
from dataclasses import dataclass
from typing import Any

from . import _library, _worker
from ._errors import WorkerWarning
from ._library import Handle
from ._report import warn

_PATIENCE = 0.01
_BETWEEN_SWEEPS = 0.05
# At the end of an operation, the executor gets this many seconds to cancel the remaining tasks.
_TIME_TO_CANCEL = 0.5
# Each worker that we have heard of gets this many tasks, so that it never waits. The surplus finds new workers.
_TASKS_PER_WORKER = 2
_FEWEST_TASKS = 4


@dataclass
class _Task:
    handle: Handle
    job_name: str
    # The process for whose sake it carries the job.
    recipient: str | None = None


class Dispatcher:
    """Serves the operations that use some inv_options."""

    def __init__(self, executor: Executor, settings: Handle) -> None:
        if not callable(getattr(executor, "submit", None)):
            raise TypeError(f"the option executor takes a concurrent.futures.Executor, not {executor!r}")
        self._executor = executor
        self._queue = _library.handle("queue", "queue_new")
        _library.call("options_delegate", settings, self._queue)
        self._running: dict[Future[Any], _Task] = {}
        # Before Python 3.11, a SimpleQueue can block for ever in spite of a timeout.
        self._finished: queue.Queue[Future[Any]] = queue.Queue()
        # These tasks came back from a process to which the job is on its way.
        self._parked: list[_Task] = []
        self._threads: set[tuple[str, int]] = set()
        self._next_sweep = 0.0
        self._has_reply_since_sweep = False
        self._is_closed = False
        # The thread leaves these two for the caller: the executor's first failure, and what ended the thread.
        self._failure: str | None = None
        self._fault: BaseException | None = None
        self._has_warned = False
        # The executor sees the caller's context variables, such as Dask's annotations.
        in_context = contextvars.copy_context().run
        self.thread = threading.Thread(target=in_context, args=(self._serve,), name="involutive-tasks", daemon=True)

    def report(self) -> None:
        """Tells the caller, on its own thread, what has gone wrong so far."""
        if self._fault is not None:
            raise self._fault
        if not self._has_warned and (self._failure or self._has_stalled()):
            self._has_warned = True
            silence = "the workers do not answer, and their tasks are done here until they do"
            warn(WorkerWarning(self._failure or silence))

    def close(self) -> None:
        """Ends the thread, or leaves it behind if the executor blocks it."""
        self._is_closed = True
        # Joining fails if the thread has not started.
        with suppress(RuntimeError):
            self.thread.join(_TIME_TO_CANCEL)

    def _has_stalled(self) -> bool:
        return _library.truth("queue_has_stalled", self._queue)

    def _serve(self) -> None:
        try:
            while not self._is_closed:
                self._do_what_is_due()
        except BaseException as error:
            self._fault = error
        for future in self._running:
            _cancel(future)
        self._running.clear()
        self._parked.clear()

    def _do_what_is_due(self) -> None:
        if time.monotonic() >= self._next_sweep:
            self._sweep()
        room = max(_FEWEST_TASKS, _TASKS_PER_WORKER * len(self._threads)) - len(self._running) - len(self._parked)
        for _ in range(room):
            task = _library.handle("task", "queue_take", self._queue, c_double(0 if self._running else _PATIENCE))
            if not task:
                break
            self._submit(_Task(task, _library.text("task_job_name", task)))
        try:
            self._receive(self._finished.get(timeout=_PATIENCE if self._running or self._parked else 0))
        except queue.Empty:
            return

    def _sweep(self) -> None:
        self._next_sweep = time.monotonic() + _BETWEEN_SWEEPS
        # Silent workers keep even their unwanted tasks, as only a reply tells the engine that they are back.
        if self._has_reply_since_sweep or not self._has_stalled():
            for future, task in self._running.items():
                if not _library.truth("task_is_wanted", task.handle):
                    _cancel(future)
        self._has_reply_since_sweep = False
        while self._parked:
            self._submit(self._parked.pop())

    def _submit(self, task: _Task) -> None:
        if not _library.truth("task_is_wanted", task.handle):
            return
        request = _worker.Message(_library.data("task_request", task.handle))
        job = None if task.recipient is None else _worker.Message(_library.data("task_job", task.handle))
        try:
            future = self._executor.submit(_worker.work, task.job_name, request, job)
            future.add_done_callback(self._finished.put)
        except Exception as error:
            self._give_back(task, error)
            return
        self._running[future] = task

    def _receive(self, future: Future[Any]) -> None:
        task = self._running.pop(future)
        try:
            process, thread, reply = future.result()
            self._threads.add((process, thread))
            if reply is not None or task.recipient is not None:
                reply = reply if isinstance(reply, bytes) else bytes(memoryview(reply))
                _library.call("task_answer", task.handle, reply, c_size_t(len(reply)))
                self._has_reply_since_sweep = True
                return
        # A worker's SystemExit or cancellation is its own. The caller's Ctrl-C never reaches this thread.
        except BaseException as error:
            self._give_back(task, error)
            return
        self._send_job(task, process)

    def _send_job(self, task: _Task, process: str) -> None:
        if any(other.recipient == process and other.job_name == task.job_name for other in self._running.values()):
            self._parked.append(task)
        else:
            self._submit(_Task(task.handle, task.job_name, process))

    def _give_back(self, task: _Task, error: BaseException) -> None:
        """Tells the engine that the task has failed, so that it does the task itself."""
        if _library.truth("task_is_wanted", task.handle) and self._failure is None:
            self._failure = f"the executor failed at a task, and such tasks are done here instead: {error!r}"
        _library.call("task_answer", task.handle, None, c_size_t(0))


def _cancel(future: Future[Any]) -> None:
    """The task is not wanted, so an executor that fails to cancel it does no harm."""
    with suppress(Exception):
        future.cancel()
