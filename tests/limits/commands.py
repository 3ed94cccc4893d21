"""Every verb of the command line, with the flags that change which code it runs."""

from inputs import Input

# FILE, QUERY and LOGS stand for the system, an element to reduce, and a file of logs.
EVERYWHERE = [
    "basis FILE",
    "basis FILE --json --certify",
    "basis FILE --strategy gerdt",
    "basis FILE --strategy textbook",
    "basis FILE --strategy ibnp",
    "groebner FILE --threads 16",
    "division FILE --json",
    "check FILE",
    "check FILE --groebner",
    "autoreduce FILE",
    "autoreduce FILE --division full",
    "s-polynomials FILE",
    "trace FILE",
    "series FILE --max-degree 1000",
    "groebner FILE --selection sugar",
    "reduce FILE QUERY",
    "reduce FILE QUERY --input --steps",
    "log FILE",
    "log FILE QUERY --json",
    "combine FILE LOGS",
    "hilbert FILE",
    "hilbert FILE --json",
    "hilbert-function FILE 1000000",
    "growth FILE",
    "matrices FILE",
    "standard FILE",
    "standard FILE --max-degree 2",
    "standard FILE --count",
    "standard FILE --cones --json",
    "syzygies FILE",
    "syzygies FILE --basis",
    "resolve FILE",
    "resolve FILE --maps",
    "invariants FILE",
    "eliminate FILE x0",
    "saturate FILE x0",
    "saturate FILE QUERY x0+1",
    "colon FILE QUERY",
    "intersect FILE FILE",
    "sum FILE FILE",
    "includes FILE FILE",
    "leading-terms FILE",
    "homogenise FILE h",
    "dehomogenise FILE x1 --basis",
    "solve FILE",
    "solve FILE --real --digits 1000000",
    "solve FILE --rational --nonzero QUERY --json",
    "parametrise FILE",
    "parametrise FILE --certify --json",
    "factor FILE",
    "suggest FILE",
    "draw FILE",
    "draw FILE --input",
]

ON_EXPONENTS = [
    "basis FILE --division pommaret --max-degree 3",
    "basis FILE --division thomas",
    "basis FILE --division janet-like --json",
    "division FILE --division division-i",
    "division FILE --division induced-grevlex",
    "basis FILE --division induced:lex",
    "basis FILE --completion-order lex",
    "groebner FILE --order lex",
    "walk FILE --from grevlex --order lex",
]

ON_WORDS = [
    "basis FILE --division right --max-degree 3",
    "basis FILE --division left-overlap",
    "division FILE --division strong-right-overlap --divisors thick",
    "division FILE --division two-sided-left-overlap",
    "groebner FILE --side left",
    "hilbert FILE --side right",
    "groebner FILE --order wreath",
    "walk FILE --from deglex --order degrevlex",
]


def commands_for(system: Input) -> list[str]:
    return EVERYWHERE + (ON_WORDS if system.algebra == "free" else ON_EXPONENTS)
