//! The numerator of the Hilbert series of a monomial ideal, by pivots (Bigatti, 1997).
//!
//! Write `N(I)` for the numerator of the series of `R/I`, over the product of all `1 - t^weight`. For
//! any monomial `p`, called the pivot, `N(I) = N(I + p) + t^deg(p) N(I : p)`, and both ideals on the
//! right are simpler. If the generators fall into groups with no variable in common, `N(I)` is the
//! product of their numerators. That of a single generator `u` is `1 - t^deg(u)`.

use std::collections::BTreeMap;

use dashu_base::BitTest;
use dashu_int::IBig;
use rustc_hash::FxHashMap;

use crate::monomial::{Grading, Power};
use crate::run::{Budget, Pace, Result, sort_by_key};

/// The work of one term in the tree of a numerator, in machine words touched.
const WORK_OF_A_TERM: usize = 16;

/// A polynomial in `t`, as its nonzero coefficients by degree.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct HilbertNumerator(BTreeMap<u64, IBig>);

impl HilbertNumerator {
    fn power_of_t(degree: u64) -> Self {
        Self(BTreeMap::from([(degree, IBig::ONE)]))
    }

    /// The numerator of an ideal itself, not of its quotient, whose generators have these degrees
    /// and are a regular sequence.
    pub fn of_complete_intersection(degrees: &[u32], budget: &Budget) -> Result<Self> {
        let mut quotient = Self::power_of_t(0);
        let mut pace = budget.pace();
        for &degree in degrees {
            quotient.multiply_by_one_less(degree.into(), &mut pace)?;
        }
        let mut ideal = Self::power_of_t(0);
        ideal.subtract(&quotient, 0);
        Ok(ideal)
    }

    /// The numerator of the quotient by these minimal `generators`. The number of ideals on the way
    /// can be exponential, so it gives `None` once they are more than `most_ideals`.
    pub fn of_quotient(
        generators: Vec<Vec<Power>>,
        grading: &Grading,
        most_ideals: usize,
        budget: &Budget,
    ) -> Result<Option<Self>> {
        let generators = generators.into_iter().map(SparseMonomial::new).collect();
        Pivoting { grading, ideals_left: most_ideals, pace: budget.pace() }.numerator(generators)
    }

    /// The least degree that has a term, and its coefficient.
    pub fn first_term(&self) -> Option<(u64, &IBig)> {
        self.0.first_key_value().map(|(&degree, c)| (degree, c))
    }

    pub fn into_terms(self) -> BTreeMap<u64, IBig> {
        self.0
    }

    /// Adds `t^shift` times `other`.
    pub fn add(&mut self, other: &Self, shift: u64) {
        for (degree, c) in &other.0 {
            self.add_term(degree + shift, c.clone());
        }
    }

    /// Subtracts `t^shift` times `other`.
    pub fn subtract(&mut self, other: &Self, shift: u64) {
        for (degree, c) in &other.0 {
            self.add_term(degree + shift, -c);
        }
    }

    pub fn add_term(&mut self, degree: u64, c: IBig) {
        let sum = self.0.entry(degree).or_default();
        *sum += c;
        if sum.is_zero() {
            self.0.remove(&degree);
        }
    }

    /// Multiplies by `1 - t^degree`.
    fn multiply_by_one_less(&mut self, degree: u64, pace: &mut Pace) -> Result<()> {
        self.subtract(&self.clone(), degree);
        pace.step(self.size())
    }

    fn times(&self, other: &Self, pace: &mut Pace) -> Result<Self> {
        let mut product = Self::default();
        let size = self.size();
        for (shift, factor) in &other.0 {
            pace.step(size)?;
            self.0.iter().for_each(|(degree, c)| product.add_term(degree + shift, c * factor));
        }
        Ok(product)
    }

    /// The work of one pass over the terms.
    fn size(&self) -> usize {
        self.0.values().map(|c| WORK_OF_A_TERM + c.bit_len() / 64).sum()
    }
}

/// A monomial, as its powers by ascending variable.
#[derive(Clone)]
struct SparseMonomial {
    powers: Vec<Power>,
    /// A bit for each of its variables, modulo 64, which refutes most claims that it divides another.
    support: u64,
}

impl SparseMonomial {
    fn new(mut powers: Vec<Power>) -> Self {
        powers.sort_unstable();
        let support = powers.iter().fold(0, |bits, power| bits | 1 << (power.variable % 64));
        Self { powers, support }
    }

    fn exponent(&self, variable: u32) -> u32 {
        let place = self.powers.binary_search_by_key(&variable, |power| power.variable);
        place.map_or(0, |place| self.powers[place].exponent)
    }

    fn divides(&self, other: &Self) -> bool {
        self.support & !other.support == 0
            && self.powers.iter().all(|power| power.exponent <= other.exponent(power.variable))
    }

    /// The generator of the ideal quotient `(self) : pivot`.
    fn colon(&self, pivot: Power) -> Self {
        let lowered = self.powers.iter().filter_map(|&Power { variable, mut exponent }| {
            if variable == pivot.variable {
                exponent = exponent.saturating_sub(pivot.exponent);
            }
            (exponent > 0).then_some(Power { variable, exponent })
        });
        Self::new(lowered.collect())
    }
}

/// One run of the algorithm.
struct Pivoting<'a> {
    grading: &'a Grading,
    ideals_left: usize,
    pace: Pace<'a>,
}

impl Pivoting<'_> {
    fn numerator(&mut self, generators: Vec<SparseMonomial>) -> Result<Option<HilbertNumerator>> {
        let mut sum = HilbertNumerator::default();
        // Each summand is a polynomial times the numerator of an ideal.
        let mut summands = vec![(HilbertNumerator::power_of_t(0), generators)];
        while let Some((mut factor, generators)) = summands.pop() {
            let Some(left) = self.ideals_left.checked_sub(1) else { return Ok(None) };
            self.ideals_left = left;
            self.pace.step(generators.iter().map(|u| WORK_OF_A_TERM * u.powers.len()).sum())?;
            let mut groups = independent_groups(generators);
            // Only the smaller groups are treated by recursion, whose depth is therefore logarithmic.
            let largest = groups.pop_if(|group| group.len() > 1);
            for group in groups {
                if let [u] = &group[..] {
                    let degree = self.grading.degree_of_powers(u.powers.iter().copied());
                    factor.multiply_by_one_less(degree, &mut self.pace)?;
                } else {
                    let Some(own) = self.numerator(group)? else { return Ok(None) };
                    factor = factor.times(&own, &mut self.pace)?;
                }
            }
            self.pace.step(factor.size())?;
            let Some(mut generators) = largest else {
                sum.add(&factor, 0);
                continue;
            };
            let pivot = pivot(&generators);
            let mut shifted = HilbertNumerator::default();
            shifted.add(&factor, self.grading.degree_of_powers([pivot].into_iter()));
            summands.push((shifted, self.colon(&generators, pivot)?));
            generators.retain(|u| u.exponent(pivot.variable) < pivot.exponent);
            generators.push(SparseMonomial::new(vec![pivot]));
            summands.push((factor, generators));
        }
        Ok(Some(sum))
    }

    /// The minimal generators of `(generators) : pivot`.
    ///
    /// A quotient that still has the pivot's variable is minimal, because the generators were. So only
    /// the other quotients are compared with each other.
    fn colon(
        &mut self,
        generators: &[SparseMonomial],
        pivot: Power,
    ) -> Result<Vec<SparseMonomial>> {
        let quotients = generators.iter().map(|u| u.colon(pivot));
        let (mut minimal, mut others): (Vec<_>, Vec<_>) =
            quotients.partition(|u| u.exponent(pivot.variable) > 0);
        sort_by_key(&mut others, |u| u.powers.iter().map(|p| u64::from(p.exponent)).sum::<u64>());
        let first_other = minimal.len();
        for u in others {
            self.pace.step(1 + minimal.len() - first_other)?;
            if !minimal[first_other..].iter().any(|v| v.divides(&u)) {
                minimal.push(u);
            }
        }
        Ok(minimal)
    }
}

/// The finest partition of the `generators` into groups with no variable in common, the largest last.
fn independent_groups(generators: Vec<SparseMonomial>) -> Vec<Vec<SparseMonomial>> {
    // A union-find forest joins any two generators that share a variable.
    let mut parents = Vec::from_iter(0..generators.len());
    let root = |parents: &mut [usize], mut i: usize| {
        while parents[i] != i {
            parents[i] = parents[parents[i]];
            i = parents[i];
        }
        i
    };
    let mut first_user = FxHashMap::default();
    for (i, u) in generators.iter().enumerate() {
        for power in &u.powers {
            let other = root(&mut parents, *first_user.entry(power.variable).or_insert(i));
            let own = root(&mut parents, i);
            parents[own.max(other)] = own.min(other);
        }
    }
    let mut groups = vec![Vec::new(); generators.len()];
    for (i, u) in generators.into_iter().enumerate() {
        groups[root(&mut parents, i)].push(u);
    }
    groups.retain(|group| !group.is_empty());
    sort_by_key(&mut groups, Vec::len);
    groups
}

/// The median power of a commonest variable. Some variable occurs in two of the `generators`.
///
/// The pivot is not in their ideal: only the greatest power of a variable can be a minimal generator,
/// and the lower median is never that one.
fn pivot(generators: &[SparseMonomial]) -> Power {
    let mut powers = Vec::from_iter(generators.iter().flat_map(|u| &u.powers).copied());
    powers.sort_unstable();
    let mut by_variable = Vec::from_iter(powers.chunk_by(|a, b| a.variable == b.variable));
    let most = by_variable.iter().map(|all| all.len()).max();
    by_variable.retain(|all| Some(all.len()) == most);
    // Where generators link neighbouring variables, the middle one cuts them into two groups.
    let commonest = by_variable[by_variable.len() / 2];
    commonest[(commonest.len() - 1) / 2]
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::division::samples::{all_vectors, random_vectors};

    fn of_quotient<const N: usize>(generators: &[[u32; N]]) -> Vec<(u64, i32)> {
        let generators = generators.iter().map(|u| Power::of_exponents(u)).collect();
        let numerator = HilbertNumerator::of_quotient(
            generators,
            &Grading::default(),
            usize::MAX,
            &Budget::default(),
        );
        numerator.unwrap().unwrap().0.into_iter().map(|(d, c)| (d, c.try_into().unwrap())).collect()
    }

    #[test]
    fn a_numerator_is_the_alternating_sum_of_the_betti_numbers() {
        // The leads of the twisted cubic, and the square of the maximal ideal in three variables.
        assert_eq!(of_quotient(&[[2, 0, 0], [1, 1, 0], [0, 2, 0]]), [(0, 1), (2, -3), (3, 2)]);
        let square = [[2, 0, 0], [1, 1, 0], [0, 2, 0], [1, 0, 1], [0, 1, 1], [0, 0, 2]];
        assert_eq!(of_quotient(&square), [(0, 1), (2, -6), (3, 8), (4, -3)]);
        assert_eq!(of_quotient(&[[5, 0], [3, 1]]), [(0, 1), (4, -1), (5, -1), (6, 1)]);
    }

    #[test]
    fn the_series_counts_the_monomials_outside_the_ideal() {
        let divides = |u: &[u32], v: &[u32]| u.iter().zip(v).all(|(a, b)| a <= b);
        for seed in 0..200 {
            let mut vectors = [seed, seed + 1000].map(|seed| random_vectors(seed, 4)).concat();
            vectors.sort();
            vectors.dedup();
            let is_minimal = |v: &&Vec<u32>| !vectors.iter().any(|u| u != *v && divides(u, v));
            let minimal = vectors.iter().filter(is_minimal).map(|u| [u[0], u[1], u[2], u[3]]);
            let mut series = [0; 7];
            for (degree, c) in of_quotient(&Vec::from_iter(minimal)) {
                series.get_mut(degree as usize).into_iter().for_each(|own| *own = c);
            }
            // Each division by 1 - t turns the coefficients into their partial sums.
            (0..4).for_each(|_| (1..7).for_each(|d| series[d] += series[d - 1]));
            let mut counts = [0; 7];
            for w in all_vectors(4, 7).iter().filter(|w| !vectors.iter().any(|u| divides(u, w))) {
                counts.get_mut(w.iter().sum::<u32>() as usize).into_iter().for_each(|n| *n += 1);
            }
            assert_eq!(series, counts);
        }
    }

    #[test]
    fn a_long_path_is_cut_into_few_ideals() {
        let edges = || (0..63).map(|x| vec![Power::new(x, 1), Power::new(x + 1, 1)]).collect();
        let within = |most_ideals| {
            HilbertNumerator::of_quotient(
                edges(),
                &Grading::default(),
                most_ideals,
                &Budget::default(),
            )
        };
        assert_eq!(within(10), Ok(None));
        // Each of the 63 edges is a generator, and each of the 62 pairs of adjacent edges has a linear syzygy.
        let terms = within(10_000).unwrap().unwrap().0;
        assert_eq!([&terms[&2], &terms[&3]], [&(-63).into(), &62.into()]);
    }
}
