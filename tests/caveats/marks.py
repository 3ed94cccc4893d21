"""Sends an object of marks.rs through every operator, copy and pickle, and describes what arrives."""

import copy
import pickle
import sys
import warnings

import involutive

warnings.simplefilter("ignore", involutive.Caveat)
generators = system = involutive.parse(sys.argv[1], algebra="free")
options = {name.replace("-", "_"): value for name, value in zip(sys.argv[2::2], sys.argv[3::2], strict=True)}
if options:
    system = system.groebner(**options)
zero = system.ring.ideal([])


def again(value):
    return pickle.loads(pickle.dumps(value))


reordered = system.ordered_by("degrevlex")
arrivals = {
    "copy": copy.copy(system),
    "deepcopy": copy.deepcopy(system),
    "pickle": again(system),
    "the sum with itself": system + system,
    "the sum with zero": system + zero,
    "zero plus it": zero + system,
    "a pickled sum": again(system + system),
    "another ordering": reordered,
    "another ordering, pickled": again(reordered),
    "a new basis, pickled": again(again(system).groebner()),
}
if options and not generators.relations:
    basis = generators.basis(**options)
    arrivals["a basis"] = basis
    arrivals["a pickled basis"] = again(basis)
    arrivals["a copied basis"] = copy.copy(basis)
    arrivals["the system of a pickled basis"] = again(basis).system()

for journey, arrival in arrivals.items():
    if isinstance(arrival, involutive.Ideal) and arrival.ring == system.ring:
        assert arrival == system and arrival <= system <= arrival, journey
        bare = system.ring.ideal(list(arrival))
        if arrival.side or arrival.relations:
            assert arrival != bare, journey
    count = str(arrival.quotient_dimension()).replace("inf", "infinite")
    print(f"{journey}: {count} {'truncated' if arrival.truncated else 'whole'} {','.join(arrival.assumed_nonzero)}")
