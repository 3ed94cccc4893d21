"""The scripts and pickles of earlier releases, which every later version must run and open."""

import pickle
import runpy
from pathlib import Path

import pytest

RELEASE = Path(__file__).parents[2] / "tests" / "released" / "566065c"
SCRIPT = runpy.run_path(str(RELEASE / "script.py"))
PICKLED = runpy.run_path(str(RELEASE / "pickled.py"))

# A later version may have more to warn of. The script itself asks for the warnings that must stay.
pytestmark = pytest.mark.filterwarnings("ignore::involutive.Caveat")


@pytest.mark.parametrize("part", SCRIPT["PARTS"], ids=lambda part: part.__name__)
def test_script(part):
    part()


def test_script_with_sympy():
    pytest.importorskip("sympy")
    runpy.run_path(str(RELEASE / "with_sympy.py"))


@pytest.mark.parametrize("protocol", PICKLED["PROTOCOLS"])
def test_pickles_open_whole(protocol):
    objects = pickle.loads(PICKLED["path"](protocol).read_bytes())
    assert objects.keys() == PICKLED["CASES"].keys()
    # What has been opened must also survive today's pickling.
    for generation in (objects, pickle.loads(pickle.dumps(objects))):
        for name, (_, check) in PICKLED["CASES"].items():
            try:
                check(generation[name])
            except Exception as error:
                raise AssertionError(f"the pickle of {name!r} is not whole") from error
