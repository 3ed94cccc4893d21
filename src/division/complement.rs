//! The monomials outside a commutative monomial ideal, as a union of disjoint cones (a Stanley decomposition).
//!
//! The method is Janet's. It fixes the exponent of one variable after another, and the position of a variable in
//! that sequence is its *level*. The monomials with the exponents fixed so far form a *slice*. A slice is dropped if
//! it lies in the ideal, and is a cone if no generator divides any of its monomials.

use super::Division;
use crate::run::{Budget, Result};

/// A generator, with the number of levels after which all its exponents are 0.
type Generator<'a> = (&'a [u32], usize);

/// The monomials that agree with the current apex in the variables before `level`, and have `exponent` in the
/// variable at that level.
struct ComplementSlice<'a> {
    level: usize,
    exponent: u32,
    /// The generators that divide the apex in the variables before `level`.
    generators: Vec<Generator<'a>>,
}

/// A depth-first search through the slices.
struct Decomposition<'a> {
    order: Vec<usize>,
    apex: Vec<u32>,
    multiplicative: Vec<bool>,
    stack: Vec<ComplementSlice<'a>>,
    budget: &'a Budget,
}

impl Decomposition<'_> {
    fn next_cone(&mut self) -> Result<Option<(Vec<u32>, Vec<bool>)>> {
        while let Some(ComplementSlice { level, exponent, generators }) = self.stack.pop() {
            self.budget.check()?;
            let x = self.order[level];
            let active =
                Vec::from_iter(generators.iter().copied().filter(|(u, _)| u[x] <= exponent));
            let lies_in_ideal = active.iter().any(|&(_, levels)| levels <= level + 1);
            if lies_in_ideal {
                continue;
            }
            self.apex[x] = exponent;
            // A generator is active if its exponent in x is small enough. Once all are active, the slices of greater
            // exponent look like this one, so x is multiplicative.
            self.multiplicative[x] = active.len() == generators.len();
            if !self.multiplicative[x] {
                self.stack.push(ComplementSlice { level, exponent: exponent + 1, generators });
            }
            if active.is_empty() {
                for &y in &self.order[level + 1..] {
                    self.apex[y] = 0;
                    self.multiplicative[y] = true;
                }
                return Ok(Some((self.apex.clone(), self.multiplicative.clone())));
            }
            self.stack.push(ComplementSlice { level: level + 1, exponent: 0, generators: active });
        }
        Ok(None)
    }
}

/// The cones of the monomials that none of the `generators` divides. Each cone is given by its apex, and for each
/// variable by whether it is multiplicative. The exponents are fixed in the order in which `division` looks at the
/// `n` variables.
pub fn standard_cones<'a>(
    generators: &'a [Vec<u32>],
    division: Division,
    n: usize,
    budget: &'a Budget,
) -> impl Iterator<Item = Result<(Vec<u32>, Vec<bool>)>> {
    let order = division.precedence().order(n);
    let levels = |u: &[u32]| order.iter().rposition(|&x| u[x] > 0).map_or(0, |last| last + 1);
    let generators = generators.iter().map(|u| (&u[..], levels(u))).collect();
    let mut search = Decomposition {
        order,
        apex: vec![0; n],
        multiplicative: vec![true; n],
        stack: vec![ComplementSlice { level: 0, exponent: 0, generators }],
        budget,
    };
    std::iter::from_fn(move || search.next_cone().transpose())
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::division::samples::{all_vectors, cancelled, random_vectors};

    #[test]
    fn each_standard_monomial_is_in_one_cone_and_no_other_in_any() {
        let budget = Budget::default();
        for seed in 0..50 {
            let generators = random_vectors(seed, 3);
            for division in [Division::Janet, Division::GerdtJanet] {
                let cones = standard_cones(&generators, division, 3, &budget);
                let cones = Vec::from_iter(cones.map(Result::unwrap));
                for w in all_vectors(3, 4) {
                    let is_standard = !generators.iter().any(|u| (0..3).all(|x| u[x] <= w[x]));
                    let holds = |(apex, free): &&(Vec<u32>, Vec<bool>)| {
                        (0..3).all(|x| w[x] == apex[x] || free[x] && w[x] > apex[x])
                    };
                    assert_eq!(cones.iter().filter(holds).count(), usize::from(is_standard));
                }
            }
        }
    }

    #[test]
    fn a_decomposition_answers_to_the_budget() {
        // A module has a decomposition for each component, so even the shortest must check.
        assert!(standard_cones(&[], Division::Janet, 1, &cancelled()).any(|c| c.is_err()));
        let generators = [vec![1 << 30]];
        assert!(standard_cones(&generators, Division::Janet, 1, &cancelled()).any(|c| c.is_err()));
    }
}
