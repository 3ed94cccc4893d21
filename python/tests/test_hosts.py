"""Hosts that fail or fork. A test ends the whole run with a stack dump, should it hang."""

import faulthandler
import os
import pickle
import signal
import threading
from concurrent.futures import Executor, Future, ThreadPoolExecutor

import pytest

import involutive
from involutive._worker import Message


@pytest.fixture(autouse=True)
def _watchdog():
    faulthandler.dump_traceback_later(600, exit=True, file=2)
    yield
    faulthandler.cancel_dump_traceback_later()


class Deaf(Executor):
    """Serves some tasks, and then never resolves a future, as Dask without its scheduler."""

    def __init__(self, served):
        self.served = served

    def submit(self, function, *arguments):
        future = Future()
        self.served -= 1
        if self.served >= 0:
            future.set_result(function(*arguments))
        return future


class Blocked(Executor):
    """Does not return from `submit` until it is released."""

    def __init__(self):
        self.released = threading.Event()

    def submit(self, *arguments):
        self.released.wait()
        return Future()


def test_many_short_runs_with_an_executor_end():
    system = involutive.Ring("x y").ideal(["x^2-10^40*y", "y^2-3*x+1"])
    expected = list(system.groebner())
    with ThreadPoolExecutor(2) as executor:
        assert all(list(system.groebner(executor=executor)) == expected for _ in range(300))


@pytest.mark.parametrize("served", [0, 20])
def test_the_caller_does_the_work_of_silent_workers(long_lifting, served):
    system, expected = long_lifting
    with pytest.warns(involutive.WorkerWarning, match="do not answer"):
        assert list(system.groebner(executor=Deaf(served))) == expected


class Exiting(Executor):
    def submit(self, *arguments):
        future = Future()
        future.set_exception(SystemExit(1))
        return future


class Forgetful(Executor):
    def submit(self, *arguments):
        return None


@pytest.mark.parametrize("executor", [Exiting, Forgetful])
def test_any_failure_of_an_executor_is_only_a_warning(long_lifting, executor):
    system, expected = long_lifting
    with pytest.warns(involutive.WorkerWarning, match="failed at a task"):
        assert list(system.groebner(executor=executor())) == expected


def test_an_executor_that_blocks_holds_up_neither_the_result_nor_the_timeout(long_lifting, system_file):
    system, expected = long_lifting
    executor = Blocked()
    with pytest.warns(involutive.WorkerWarning, match="do not answer"):
        assert list(system.groebner(executor=executor)) == expected
    with pytest.raises(involutive.TimeLimitError):
        involutive.read(system_file("cyclic8-q")).groebner(executor=executor, timeout=1)
    executor.released.set()


@pytest.mark.filterwarnings("ignore:.*fork:DeprecationWarning")
def test_a_child_that_is_forked_during_a_call_works():
    def job():
        ring = involutive.Ring("x y", 2, parameters="a")
        return str(ring.ideal(["x^2-a*y", "y^2-1"]).groebner()[0])

    is_over = threading.Event()

    def keep_busy():
        while not is_over.is_set():
            job()

    thread = threading.Thread(target=keep_busy)
    thread.start()
    try:
        for _ in range(30):
            is_over.wait(0.005)
            if (child := os.fork()) == 0:
                try:
                    signal.alarm(60)
                    os._exit(job() != "y^2+1")
                finally:
                    os._exit(2)
            assert os.waitpid(child, 0)[1] == 0
    finally:
        is_over.set()
        thread.join()


def test_a_message_may_travel_in_a_buffer_of_its_own():
    buffers = []
    data = pickle.dumps(Message(b"abc"), protocol=5, buffer_callback=buffers.append)
    message = pickle.loads(data, buffers=buffers)
    start, length = message.arguments()
    assert len(buffers) == 1 and len(message) == length.value == 3 and bytes(start) == b"abc"
