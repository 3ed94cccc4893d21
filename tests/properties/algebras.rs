//! The algebras that problems are drawn in.

use involutive::AlgebraKind;
use proptest::prelude::*;
use proptest::sample::select;

/// `later * earlier = factor * earlier * later + rest`, for the positions of two variables.
#[derive(Clone, Copy, Debug)]
pub struct Rule {
    pub earlier: usize,
    pub later: usize,
    /// Whether the factor is an element of the field's own, and not 1.
    pub is_twisted: bool,
    pub rest: &'static str,
}

#[derive(Clone, Copy, Debug)]
pub struct Algebra {
    pub kind: AlgebraKind,
    pub variables: &'static [&'static str],
    /// In a differential algebra, the variables that are in the coefficients.
    pub independent: &'static [&'static str],
    /// Those of a Weyl algebra are only for Singular.
    pub rules: &'static [Rule],
    /// Whether the rules are sure to suit an ordering only if it compares degrees first.
    pub needs_degree_ordering: bool,
}

const fn plain(kind: AlgebraKind, variables: &'static [&'static str]) -> Algebra {
    Algebra { kind, variables, independent: &[], rules: &[], needs_degree_ordering: false }
}

const fn solvable(rules: &'static [Rule]) -> Algebra {
    Algebra { rules, ..plain(AlgebraKind::Solvable, &["x", "y", "z"]) }
}

const fn commutator(earlier: usize, later: usize, rest: &'static str) -> Rule {
    Rule { earlier, later, is_twisted: false, rest }
}

const fn twist(earlier: usize, later: usize, rest: &'static str) -> Rule {
    Rule { earlier, later, is_twisted: true, rest }
}

const COMMUTATIVE: [Algebra; 6] = [
    plain(AlgebraKind::Commutative, &["x"]),
    plain(AlgebraKind::Commutative, &["x", "y"]),
    plain(AlgebraKind::Commutative, &["x", "y"]),
    plain(AlgebraKind::Commutative, &["x", "y", "z"]),
    plain(AlgebraKind::Commutative, &["x", "y", "z"]),
    plain(AlgebraKind::Commutative, &["x", "y", "z", "w"]),
];

const FREE: [Algebra; 2] =
    [plain(AlgebraKind::Free, &["x", "y"]), plain(AlgebraKind::Free, &["x", "y", "z"])];

const WEYL: [Algebra; 2] = [
    Algebra { rules: &[commutator(0, 1, "1")], ..plain(AlgebraKind::Weyl, &["x", "dx"]) },
    Algebra {
        rules: &[commutator(0, 2, "1"), commutator(1, 3, "1")],
        ..plain(AlgebraKind::Weyl, &["x", "y", "dx", "dy"])
    },
];

const DIFFERENTIAL: [Algebra; 2] = [
    Algebra { independent: &["x"], ..plain(AlgebraKind::Differential, &["dx"]) },
    Algebra { independent: &["x", "y"], ..plain(AlgebraKind::Differential, &["dx", "dy"]) },
];

const QUANTUM_SPACE: Algebra = solvable(&[twist(0, 1, "0"), twist(0, 2, "0"), twist(1, 2, "0")]);
const QUANTUM_WEYL: Algebra = solvable(&[twist(0, 1, "1")]);
const SHIFTS: Algebra = solvable(&[commutator(0, 1, "y")]);
const HEISENBERG: Algebra =
    Algebra { needs_degree_ordering: true, ..solvable(&[commutator(0, 1, "z")]) };
const ENVELOPING_SL2: Algebra = Algebra {
    needs_degree_ordering: true,
    ..solvable(&[commutator(0, 1, "-z"), commutator(0, 2, "2*x"), commutator(1, 2, "-2*y")])
};
const SOLVABLE: [Algebra; 5] = [QUANTUM_SPACE, QUANTUM_WEYL, SHIFTS, HEISENBERG, ENVELOPING_SL2];

/// A failure shrinks towards the first, a commutative ring.
pub fn algebras() -> impl Strategy<Value = Algebra> {
    prop_oneof![
        10 => select(&COMMUTATIVE[..]),
        4 => select(&FREE[..]),
        2 => select(&WEYL[..]),
        1 => select(&DIFFERENTIAL[..]),
        3 => select(&SOLVABLE[..]),
    ]
}

/// Those of the problems of medium size.
pub fn larger_algebras() -> impl Strategy<Value = Algebra> {
    const VARIABLES: &[&str] = &["x", "y", "z", "w", "u", "v"];
    (4..=VARIABLES.len()).prop_map(|n| plain(AlgebraKind::Commutative, &VARIABLES[..n]))
}
