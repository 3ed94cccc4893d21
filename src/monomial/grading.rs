//! Gradings by positive weights, and the search for one under which given polynomials are homogeneous.
//!
//! The weights must give the same degree to any two monomials of one polynomial. These conditions are linear
//! equations. We bring them to echelon form over the integers, and look for a positive solution by the perceptron
//! rule. The search is a heuristic, and may give up although a grading exists.

use std::sync::Arc;

use dashu_base::Gcd;

use super::{Exponents, Monoid, Monomial, Power};
use crate::run::{Budget, Result};

/// The search is skipped in a ring with more variables, because its time is cubic in their number.
const MOST_VARIABLES: usize = 256;
/// The search for positive weights gives up after this many corrections.
const MOST_CORRECTIONS: usize = 1000;
const GREATEST_WEIGHT: i64 = 1 << 16;

/// A weight for each variable. By default all are 1.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Grading(Option<Arc<[u32]>>);

impl Grading {
    pub fn by_weights(weights: &[u32]) -> Self {
        Self(Some(weights.into()))
    }

    pub fn weight(&self, variable: u32) -> u32 {
        self.0.as_ref().map_or(1, |weights| weights[variable as usize])
    }

    pub fn degree_of_powers(&self, powers: impl Iterator<Item = Power>) -> u64 {
        powers.map(|power| u64::from(power.exponent) * u64::from(self.weight(power.variable))).sum()
    }

    /// The weighted degree of `m`, or `u32::MAX` if it is greater than that.
    pub fn degree(&self, monomials: &Exponents, m: Monomial) -> u32 {
        if self.0.is_none() {
            return monomials.degree(m);
        }
        let powers = (0..monomials.variables()).map(|x| Power::new(x, monomials.exponent(m, x)));
        self.degree_of_powers(powers).try_into().unwrap_or(u32::MAX)
    }

    /// As [`Grading::degree`], in any table. The shift of a unit vector is not weighted, and must be 1.
    pub fn degree_in(&self, monomials: &impl Monoid, m: Monomial) -> u32 {
        if self.0.is_none() {
            return monomials.degree(m);
        }
        let is_variable = |power: &Power| (power.variable as usize) < monomials.variables();
        let powers = monomials.powers_of(m).into_iter().filter(is_variable);
        self.degree_of_powers(powers).try_into().unwrap_or(u32::MAX)
    }

    /// Whether a regular sequence with these `degrees` is found. Only powers of distinct variables are tried, so the
    /// answer `false` proves nothing.
    pub fn has_complete_intersection(&self, degrees: &[u32], variables: usize) -> bool {
        if self.0.is_none() {
            return degrees.len() <= variables;
        }
        let mut weights = Vec::from_iter((0..variables as u32).map(|x| self.weight(x)));
        weights.sort_unstable();
        // Each degree takes the heaviest variable whose weight divides it, as that variable is the least likely to
        // be needed for another degree.
        degrees.iter().all(|&degree| {
            let fitting = weights.iter().rposition(|&weight| degree % weight == 0);
            degree < u32::MAX && fitting.map(|x| weights.remove(x)).is_some()
        })
    }

    /// A grading under which all monomials in each of the `supports` have the same degree, if one is found.
    pub fn find(
        monomials: &Exponents,
        supports: &[&[Monomial]],
        budget: &Budget,
    ) -> Result<Option<Self>> {
        if supports.iter().all(|support| monomials.is_homogeneous(support.iter().copied())) {
            return Ok(Some(Self::default()));
        }
        let n = monomials.variables();
        if n > MOST_VARIABLES {
            return Ok(None);
        }
        // The weights must be orthogonal to the difference of any two exponent vectors in one support.
        let mut equations = Equations { rows: vec![None; n] };
        for pair in supports.iter().flat_map(|support| support.windows(2)) {
            budget.count(n * n)?;
            let exponent = |i: usize, x| i64::from(monomials.exponent(pair[i], x));
            let difference = (0..n).map(|x| exponent(0, x) - exponent(1, x)).collect();
            if equations.add(difference).is_none() {
                return Ok(None);
            }
        }
        Ok(equations.positive_solution().map(|weights| Self(Some(weights))))
    }
}

/// Homogeneous linear equations in reduced echelon form. Each method gives `None` on an overflow.
struct Equations {
    /// For each unknown, the row that has its pivot there, or `None` if the unknown is free. Every pivot is
    /// positive.
    rows: Vec<Option<Vec<i64>>>,
}

impl Equations {
    /// Adds an equation. The result is also `None` if some row now has no negative entry, as such a row rules out
    /// positive solutions.
    fn add(&mut self, mut new: Vec<i64>) -> Option<()> {
        for (pivot, row) in self.rows.iter().enumerate() {
            if let Some(row) = row {
                clear(&mut new, row, pivot)?;
            }
        }
        let Some(pivot) = new.iter().position(|&entry| entry != 0) else { return Some(()) };
        if new[pivot] < 0 {
            new.iter_mut().for_each(|entry| *entry = -*entry);
        }
        for row in self.rows.iter_mut().flatten() {
            clear(row, &new, pivot)?;
        }
        self.rows[pivot] = Some(new);
        let has_both_signs = |row: &Vec<i64>| row.iter().any(|&entry| entry < 0);
        self.rows.iter().flatten().all(has_both_signs).then_some(())
    }

    /// Looks for a positive solution by the perceptron rule: while some weight is not positive, the free unknowns
    /// move in the direction that increases it.
    fn positive_solution(&self) -> Option<Arc<[u32]>> {
        let mut free = Vec::from_iter(self.rows.iter().map(|row| i64::from(row.is_none())));
        for _ in 0..MOST_CORRECTIONS {
            let weights = self.solution(&free)?;
            let Some(x) = weights.iter().position(|&weight| weight <= 0) else {
                let fitting = |&weight: &i64| (weight <= GREATEST_WEIGHT).then_some(weight as u32);
                return weights.iter().map(fitting).collect();
            };
            match &self.rows[x] {
                None => free[x] += 1,
                Some(row) => {
                    for y in (0..free.len()).filter(|&y| y != x) {
                        free[y] = free[y].checked_sub(row[y])?;
                    }
                }
            }
        }
        None
    }

    /// The primitive solution whose free unknowns are proportional to `free`.
    fn solution(&self, free: &[i64]) -> Option<Vec<i64>> {
        let pivots =
            || self.rows.iter().enumerate().filter_map(|(x, row)| Some((x, row.as_ref()?)));
        let mut scale: i64 = 1;
        for (x, row) in pivots() {
            scale = scale.checked_mul(row[x] / row[x].unsigned_abs().gcd(scale as u64) as i64)?;
        }
        let mut weights = free.iter().map(|w| w.checked_mul(scale)).collect::<Option<Vec<_>>>()?;
        for (x, row) in pivots() {
            for (&entry, &weight) in row.iter().zip(free) {
                let term = entry.checked_mul(weight)?.checked_mul(scale / row[x])?;
                weights[x] = weights[x].checked_sub(term)?;
            }
        }
        make_primitive(&mut weights)?;
        Some(weights)
    }
}

/// Makes `row` zero in the column `pivot`, by subtracting a multiple of the row `by` from a positive multiple of
/// `row`.
fn clear(row: &mut [i64], by: &[i64], pivot: usize) -> Option<()> {
    let factor = row[pivot];
    if factor == 0 {
        return Some(());
    }
    for (entry, other) in row.iter_mut().zip(by) {
        *entry = entry.checked_mul(by[pivot])?.checked_sub(other.checked_mul(factor)?)?;
    }
    make_primitive(row)
}

/// Divides the `row` by the gcd of its entries. Fails on an entry `i64::MIN`, which could not be negated later.
fn make_primitive(row: &mut [i64]) -> Option<()> {
    let sizes = row.iter().map(|entry| entry.unsigned_abs()).filter(|&size| size > 0);
    let content = i64::try_from(sizes.reduce(Gcd::gcd).unwrap_or(1)).ok()?;
    for entry in row {
        *entry = (*entry / content).checked_neg()?.checked_neg()?;
    }
    Some(())
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::monomial::MonomialOrdering;

    fn weights(polynomials: &[&[[u32; 3]]]) -> Option<[u32; 3]> {
        let mut table = Exponents::new(MonomialOrdering::lex(&[0, 1, 2]));
        let mut support = |p: &[[u32; 3]]| {
            Vec::from_iter(p.iter().map(|u| table.intern_exponents(u, 0).unwrap()))
        };
        let supports = Vec::from_iter(polynomials.iter().map(|p| support(p)));
        let supports = Vec::from_iter(supports.iter().map(Vec::as_slice));
        let grading = Grading::find(&table, &supports, &Budget::default()).unwrap()?;
        Some([0, 1, 2].map(|x| grading.weight(x)))
    }

    #[test]
    fn a_monomial_curve_has_its_exponents_as_weights() {
        // The curve has the equations x^2 - z^3 and y^2 - z^5.
        let curve: [&[_]; 2] = [&[[2, 0, 0], [0, 0, 3]], &[[0, 2, 0], [0, 0, 5]]];
        assert_eq!(weights(&curve), Some([3, 5, 2]));
    }

    #[test]
    fn few_generators_need_not_have_the_degrees_of_a_regular_sequence() {
        // Every form of odd degree is a multiple of the first variable.
        let grading = Grading(Some([1, 2].into()));
        assert!(grading.has_complete_intersection(&[4, 3], 2));
        assert!(!grading.has_complete_intersection(&[3, 5], 2));
    }

    #[test]
    fn free_weights_move_until_all_are_positive() {
        // The polynomial is x*y^3 - z.
        let [x, y, z] = weights(&[&[[1, 3, 0], [0, 0, 1]]]).unwrap();
        assert!(x > 0 && y > 0 && x + 3 * y == z);
    }

    #[test]
    fn a_multiple_of_another_term_rules_positive_weights_out() {
        assert_eq!(weights(&[&[[1, 1, 0], [1, 0, 0]]]), None);
        assert_eq!(weights(&[&[[2, 0, 0], [0, 1, 0]], &[[0, 2, 0], [1, 0, 0]]]), None);
    }
}
