"""Executors: threads, processes, Dask and MPI. The expected basis is that of a run without workers."""

import os
import signal
import subprocess
import sys
import threading
from concurrent.futures import Executor, Future, ProcessPoolExecutor, ThreadPoolExecutor
from multiprocessing import get_context

import pytest
from distributed import Client, LocalCluster

import involutive


class Watched(Executor):
    """Counts the jobs that go out, and may change what comes back."""

    def __init__(self, inner, change=lambda number, result: result):
        self.inner = inner
        self.change = change
        self.jobs = []
        self.replies = 0
        self.processes = set()

    def submit(self, function, name, request, job):
        self.jobs += [name] if job else []
        outer = Future()
        outer.set_running_or_notify_cancel()

        def pass_on(inner):
            try:
                process, thread, reply = inner.result()
                if reply is not None:
                    self.replies += 1
                    self.processes.add(int(process.rpartition(":")[2]))
                    reply = self.change(self.replies, reply)
                outer.set_result((process, thread, reply))
            except BaseException as error:
                outer.set_exception(error)

        self.inner.submit(function, name, request, job).add_done_callback(pass_on)
        return outer


@pytest.fixture(scope="module")
def client():
    cluster = LocalCluster(n_workers=2, threads_per_worker=1, host="127.0.0.1", dashboard_address=None)
    with cluster, Client(cluster) as client:
        yield client


@pytest.mark.parametrize(
    "system",
    [
        "x,y,z\n0\nextension: c^3-2\nx^3+c*y*z+3*x-10^9, (c+2)*y^3+x*z/5+c^2*y, z^2+x*y-c*z+7",
        "x,y,z\n0\nparameters: c\nx^3+c*y*z+3*x-1, (c+2)*y^3+x*z/5+c^2*y*x, z^3+x*y^2-c*z+7*x^2*z",
        "x,y,z\n32003\nparameters: c\nx^3+c*y*z+3*x-1, (c+2)*y^3+x*z/5+c^2*y*x, z^3+x*y^2-c*z+7*x^2*z",
        "x,y,d,e\n0\nrules: d*x=x*d+1, e*y=y*e+1\nx*d^2-(x*d+y*e+10^9/7)*(x*d+3^20), y*e^2-(x*d+y*e+10^9/7)*(y*e+5)",
    ],
)
def test_workers_serve_each_kind_of_lifting(system, tmp_path):
    system = involutive.parse(system, order="grevlex" if "rules" in system else "lex")
    expected = list(system.groebner())
    with ThreadPoolExecutor(2) as executor:
        first = system.groebner(executor=executor, checkpoint=tmp_path)
        assert list(first) == expected and first.report.statistics["delegated"] > 0
    second = system.groebner(checkpoint=tmp_path)
    assert list(second) == expected and second.report.statistics["recalled"] > 0
    assert first.report.statistics["rejected"] == second.report.statistics["rejected"] == 0


def test_dask_workers_get_the_matrices_and_then_only_primes(long_lifting, client):
    system, expected = long_lifting
    executor = Watched(client.get_executor())
    basis = system.groebner(executor=executor)
    assert list(basis) == expected and basis.report.statistics["rejected"] == 0
    assert len(executor.processes - {os.getpid()}) == 2 and executor.replies > 50
    # Dask may send a job to a worker that has it, while another still lacks it.
    assert max(map(executor.jobs.count, executor.jobs)) <= 6


def test_a_spoilt_image_does_not_show(long_lifting, client):
    system, expected = long_lifting
    spoil = {5: lambda reply: reply[:40] + bytes([reply[40] ^ 1]) + reply[41:], 9: lambda reply: reply[:-1]}
    executor = Watched(client.get_executor(), lambda number, reply: spoil.get(number, bytes)(reply))
    basis = system.groebner(executor=executor)
    assert list(basis) == expected and basis.report.statistics["rejected"] >= 1


def test_the_command_line_takes_a_scheduler(long_lifting, system_file, client):
    system, expected = long_lifting
    command = [sys.executable, "-m", "involutive", "groebner", system_file("katsura6-q"), "--order", "lex"]
    output = subprocess.run(
        [*command, "--scheduler", client.scheduler.address, "--statistics"], capture_output=True, text=True
    )
    assert list(involutive.parse(output.stdout, order="lex")) == expected
    assert "delegated: " in output.stderr and "delegated: 0" not in output.stderr


def killing_one(inner):
    def kill(number, reply):
        if number == 30:
            os.kill(min(executor.processes), signal.SIGKILL)
        return reply

    executor = Watched(inner, kill)
    return executor


def test_dask_outlives_a_worker(long_lifting, client):
    system, expected = long_lifting
    executor = killing_one(client.get_executor())
    assert list(system.groebner(executor=executor)) == expected and executor.replies > 50


@pytest.mark.filterwarnings("ignore::involutive.WorkerWarning")
def test_the_caller_outlives_the_last_worker_of_dask(long_lifting):
    system, expected = long_lifting
    cluster = LocalCluster(n_workers=1, threads_per_worker=1, host="127.0.0.1", dashboard_address="127.0.0.1:0")
    with cluster, Client(cluster, set_as_default=False) as own:

        def end_the_worker(number, reply):
            if number == 10:
                threading.Thread(target=cluster.scale, args=(0,)).start()
            return reply

        assert list(system.groebner(executor=Watched(own.get_executor(), end_the_worker), timeout=600)) == expected


def test_the_caller_outlives_its_pool(long_lifting):
    system, expected = long_lifting
    with ProcessPoolExecutor(2, get_context("spawn")) as pool, pytest.warns(involutive.WorkerWarning, match="Broken"):
        assert list(system.groebner(executor=killing_one(pool))) == expected


def test_mpi(long_lifting, system_file, tmp_path):
    script = tmp_path / "run.py"
    script.write_text(f"""
import involutive
from mpi4py.futures import MPIPoolExecutor
if __name__ == "__main__":
    with MPIPoolExecutor() as executor:
        basis = involutive.read({str(system_file("katsura6-q"))!r}, order="lex").groebner(executor=executor)
    assert basis.report.statistics["delegated"] > 50 and basis.report.statistics["rejected"] == 0
    open({str(tmp_path / "basis.ms")!r}, "w").write(basis.to_text())
""")
    mpirun = os.path.join(os.path.dirname(sys.executable), "mpirun")
    subprocess.run([mpirun, "-n", "3", sys.executable, "-m", "mpi4py.futures", script], check=True, timeout=120)
    assert list(involutive.read(tmp_path / "basis.ms", order="lex")) == long_lifting[1]
