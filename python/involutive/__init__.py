"""Involutive and Gröbner bases, in polynomial rings, free algebras, solvable algebras and modules.

>>> ring = Ring(["x", "y"])
>>> [str(p) for p in ring.ideal(["x^2-y", "y^2-1"]).basis()]
['y^2-1', 'x^2-y', 'x*y^2-x']

The manual is docs/reference/python.md.
"""

from . import _operations
from ._basis import Basis
from ._decimals import ComplexDecimal, RealDecimal
from ._errors import (
    AssumedNonzero,
    Caveat,
    InfiniteError,
    InputError,
    InvolutiveError,
    LimitError,
    MemoryLimitError,
    ParseError,
    SizeLimitError,
    TimeLimitError,
    WorkerWarning,
)
from ._files import parse, read
from ._library import VERSION as __version__
from ._operations import *  # noqa: F403
from ._options import Options, Progress
from ._polynomial import Polynomial
from ._polys import groebner_basis, involutive_basis
from ._report import Report, latest_report
from ._results import BettiTable, Certificate, Cone, HilbertSeries, Picture, Reduction, Step
from ._solutions import Parametrisation, Point, Solutions
from ._system import Ideal, Module, Ring, System

__all__ = [
    "AssumedNonzero",
    "Basis",
    "BettiTable",
    "Caveat",
    "Certificate",
    "ComplexDecimal",
    "Cone",
    "HilbertSeries",
    "Ideal",
    "InfiniteError",
    "InputError",
    "InvolutiveError",
    "LimitError",
    "MemoryLimitError",
    "Module",
    "Options",
    "Parametrisation",
    "ParseError",
    "Picture",
    "Point",
    "Polynomial",
    "Progress",
    "RealDecimal",
    "Reduction",
    "Report",
    "Ring",
    "SizeLimitError",
    "Solutions",
    "Step",
    "System",
    "TimeLimitError",
    "WorkerWarning",
    "__version__",
    "groebner_basis",
    "involutive_basis",
    "latest_report",
    "parse",
    "read",
]
# These are the classes of the results that are generated from the declarations of the operations.
__all__ += _operations.__all__

# Pickles and tracebacks then name no private module, which may move.
for _name in __all__:
    if isinstance(globals()[_name], type):
        globals()[_name].__module__ = __name__
