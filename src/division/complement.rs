//! The monomials outside a commutative monomial ideal, as disjoint cones (Stanley decomposition).

use super::{Division, precedence};

/// The monomials that agree with the apex before `level`, and have `exponent` there.
struct Slice<'a> {
    level: usize,
    exponent: u32,
    /// The generators that divide the apex in the variables before `level`.
    generators: Vec<&'a [u32]>,
}

/// Each cone as its apex, and per variable whether it is multiplicative. Slices are taken in the
/// order in which `division` looks at the `n` variables.
pub fn standard_cones(
    generators: &[Vec<u32>],
    division: Division,
    n: usize,
) -> impl Iterator<Item = (Vec<u32>, Vec<bool>)> {
    let order = precedence(division, n);
    let (mut apex, mut multiplicative) = (vec![0; n], vec![true; n]);
    let mut stack = vec![Slice {
        level: 0,
        exponent: 0,
        generators: generators.iter().map(Vec::as_slice).collect(),
    }];
    std::iter::from_fn(move || {
        loop {
            let Slice { level, exponent, generators } = stack.pop()?;
            let (x, later) = (order[level], &order[level + 1..]);
            let active = Vec::from_iter(generators.iter().copied().filter(|u| u[x] <= exponent));
            if active.iter().any(|u| later.iter().all(|&y| u[y] == 0)) {
                continue;
            }
            (apex[x], multiplicative[x]) = (exponent, active.len() == generators.len());
            if !multiplicative[x] {
                stack.push(Slice { level, exponent: exponent + 1, generators });
            }
            if active.is_empty() {
                later.iter().for_each(|&y| (apex[y], multiplicative[y]) = (0, true));
                return Some((apex.clone(), multiplicative.clone()));
            }
            stack.push(Slice { level: level + 1, exponent: 0, generators: active });
        }
    })
}
