"""Times a Gröbner basis or a parametrisation on one Dask worker and on two, and shows the caller's share."""

import argparse
import time
from collections.abc import Callable
from concurrent.futures import Executor, Future
from dataclasses import dataclass
from typing import Any

from distributed import Client, LocalCluster

import involutive

# A request for images has only their primes. One for fractions is about as long as its reply.
GROWTH_OF_IMAGES = 20
EMPTY_TASKS = 200
IDLE_SECONDS = 3


@dataclass
class Task:
    is_images: bool
    seconds: float
    bytes_back: int


def timed(function: Callable[..., Any], *arguments: Any) -> tuple[float, Any]:
    start = time.thread_time()
    result = function(*arguments)
    return time.thread_time() - start, result


class Recording(Executor):
    def __init__(self, inner: Executor) -> None:
        self.inner = inner
        self.tasks: list[Task] = []
        self.jobs: list[int] = []
        self.open = 0
        self.idle = 0.0
        self.idle_since = time.perf_counter()

    def seconds_without_tasks(self) -> float:
        return self.idle + (0 if self.open else time.perf_counter() - self.idle_since)

    def submit(self, function: Callable[..., Any], /, *arguments: Any, **_: Any) -> Future[Any]:
        _name, request, job = arguments
        self.jobs += [len(job)] if job else []
        self.idle = self.seconds_without_tasks()
        self.open += 1
        inner = self.inner.submit(timed, function, *arguments)
        outer: Future[Any] = Future()

        def pass_on(_: Future[Any]) -> None:
            self.open -= 1
            self.idle_since = time.perf_counter()
            if not inner.cancelled() and outer.set_running_or_notify_cancel():
                seconds, result = inner.result()
                if size := len(result[2] or b""):
                    self.tasks.append(Task(size > GROWTH_OF_IMAGES * len(request), seconds, size))
                outer.set_result(result)

        inner.add_done_callback(pass_on)
        outer.add_done_callback(lambda _: inner.cancel())
        return outer


@dataclass
class Run:
    """All times are in seconds. Those of the caller include what Dask's scheduler spends on tasks."""

    wall: float
    caller_alone: float
    caller_beside: float
    caller_per_task: float
    images: int
    batches: list[Task]
    slices: list[Task]
    jobs: list[int]

    def work(self) -> float:
        return self.caller_alone + self.caller_beside + sum(task.seconds for task in self.batches + self.slices)

    def show(self) -> None:
        serial = (self.caller_alone + self.caller_beside) / self.work()
        size = sum(task.bytes_back for task in self.batches) // self.images
        print(f"  {self.wall:.1f} s; the caller {self.caller_alone:.1f} s alone, {self.caller_beside:.1f} s beside")
        print(f"  serial share {serial:.1%}; {1000 * self.caller_per_task:.1f} ms to pass a task")
        print(f"  matrices of {max(self.jobs):,} bytes; {len(self.jobs)} sets were sent")
        print(f"  {self.images} images of {size:,} bytes")
        for name, tasks in ("images", self.batches), ("fractions", self.slices):
            print(f"  {len(tasks)} tasks for {name}, {sum(task.seconds for task in tasks):.1f} s in all")


def seconds_per_task(executor: Executor) -> float:
    start = time.process_time()
    list(executor.map(abs, range(EMPTY_TASKS)))
    return (time.process_time() - start) / EMPTY_TASKS


def idle_load() -> float:
    """The share of a core that Dask's scheduler takes without any task."""
    start = time.process_time()
    time.sleep(IDLE_SECONDS)
    return (time.process_time() - start) / IDLE_SECONDS


def measure(compute: Callable[..., Any], workers: int) -> tuple[Run, Any]:
    cluster = LocalCluster(n_workers=workers, threads_per_worker=1, host="127.0.0.1", dashboard_address=None)
    with cluster, Client(cluster) as client:
        per_task = seconds_per_task(client.get_executor())
        load = idle_load()
        executor = Recording(client.get_executor())
        start, processor = time.perf_counter(), time.process_time()
        result = compute(executor=executor, threads=1)
        wall, processor = time.perf_counter() - start, time.process_time() - processor
        alone = executor.seconds_without_tasks()
    run = Run(
        wall=wall,
        caller_alone=alone,
        caller_beside=max(0, processor - alone - load * wall),
        caller_per_task=per_task,
        images=involutive.latest_report().statistics["primes"],
        batches=[task for task in executor.tasks if task.is_images],
        slices=[task for task in executor.tasks if not task.is_images],
        jobs=executor.jobs,
    )
    print(f"workers: {workers}")
    run.show()
    return run, result


def main() -> None:
    parser = argparse.ArgumentParser("scripts/bench cluster", description=__doc__)
    parser.add_argument("file", help="a system over Q or a number field")
    parser.add_argument("--order")
    parser.add_argument("--parametrise", action="store_true", help="time this in place of the basis")
    arguments = parser.parse_args()
    system = involutive.read(arguments.file, order=arguments.order)
    compute = system.parametrise if arguments.parametrise else system.groebner
    one, first = measure(compute, 1)
    two, second = measure(compute, 2)
    print(f"two workers are {one.wall / two.wall:.2f} times as fast as one")
    start = time.perf_counter()
    expected = compute(threads=1)
    print(f"no workers, one thread: {time.perf_counter() - start:.1f} s")
    if not str(first) == str(second) == str(expected):
        raise SystemExit("the results differ")


if __name__ == "__main__":
    main()
