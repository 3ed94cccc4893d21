"""What an executor runs on its workers."""

from __future__ import annotations

import os
import socket
import threading
import uuid
from ctypes import c_size_t
from pickle import PickleBuffer
from typing import Any, SupportsIndex

from . import _library
from ._library import Handle

# Methods that race may each have a job.
_MOST_JOBS = 4
# The jobs that this process holds, by name, the oldest first.
_jobs: dict[str, Handle] = {}


class Message:
    """Bytes for a worker, which may be hundreds of megabytes."""

    def __init__(self, data: bytes | PickleBuffer) -> None:
        """Unpickling passes any kind of buffer that the executor has carried the bytes in."""
        self.data = data

    def __len__(self) -> int:
        return memoryview(self.data).nbytes

    def __dask_tokenize__(self) -> str:
        """Dask would name a task by the text of its bytes, which is slow, and take a second try for the first."""
        return uuid.uuid4().hex

    def __reduce_ex__(self, protocol: SupportsIndex) -> tuple[Any, ...]:
        """From protocol 5 on, a buffer can be sent without a copy."""
        return Message, (PickleBuffer(self.data) if int(protocol) >= 5 else bytes(self.data),)

    def arguments(self) -> tuple[bytes, c_size_t]:
        return bytes(self.data), c_size_t(len(self))


def work(name: str, request: Message, job: Message | None) -> tuple[str, int, bytes | None]:
    """This process, this thread, and the reply; None in its place if the process lacks the job."""
    known = _jobs.get(name)
    if known is None and job is not None:
        known = _jobs[name] = _library.handle("job", "job_read", *job.arguments())
        for old in list(_jobs)[:-_MOST_JOBS]:
            _jobs.pop(old, None)
    reply = None if known is None else _library.data("job_run", known, *request.arguments(), None)
    return f"{socket.gethostname()}:{os.getpid()}", threading.get_ident(), reply
