//! Finds all gradings of some polynomials at once, and gives each multidegree a matrix of its own.
//!
//! A weight for each variable, modulo a prime, is a grading if all terms of each polynomial have the same
//! weight. Such gradings form a vector space, and a generic member of it tells nearly all multidegrees
//! apart. If it confuses two, they merely share a matrix, and the result is still right.
//!
//! The matrices of different multidegrees are independent. Each is small, stays in the cache, and is the
//! work of one thread.

use crate::field::SmallPrime;
use crate::groebner::eliminator::{Eliminator, ReducedMatrix};
use crate::groebner::shape::Shape;
use crate::linalg::{Goal, Matrix, MatrixContext};
use crate::monomial::{Letter, Monoid, Monomial, Power};
use crate::run::{Budget, Result, parallel};

const PRIME: u32 = (1 << 31) - 1;
/// The generic grading combines a basis of all gradings with the powers of this number.
const PRIMITIVE_ROOT: i32 = 742_938_285;
/// No grading is sought for more variables than this, because the time is cubic in their number.
const MOST_VARIABLES: usize = 512;
/// Small multidegrees share a matrix until it is likely to have this many columns.
const FEWEST_COLUMNS: usize = 1 << 11;
/// The machine operations per column, for building and eliminating a matrix.
const COST_OF_A_COLUMN: usize = 100;

/// The weight of each variable. If the list is empty, all monomials have weight 0. Unit vectors and tags
/// always have weight 0.
#[derive(Default)]
pub struct Multigrading(Vec<i32>);

impl Multigrading {
    pub fn of<'s>(
        monomials: &impl Monoid,
        polynomials: impl Iterator<Item = &'s Shape>,
        budget: &Budget,
    ) -> Result<Self> {
        let n = monomials.variables();
        if n > MOST_VARIABLES {
            return Ok(Self::default());
        }
        let field = SmallPrime::new(PRIME);
        let counting = |x| Self((0..n).map(|y| i32::from(x == y)).collect());
        let mut space = Vec::from_iter((0..n).map(counting));
        let mut pace = budget.pace();
        for p in polynomials {
            for (a, b) in p.monomials().zip(p.monomials().skip(1)) {
                if space.is_empty() {
                    return Ok(Self::default());
                }
                let [a, b] = [a, b].map(|m| monomials.powers_of(m));
                pace.step(space.len() * (1 + a.len() + b.len()))?;
                let defect = |g: &Self| field.centre(g.sum(&a) as i32 - g.sum(&b) as i32);
                let Some(i) = space.iter().position(|g| defect(g) != 0) else { continue };
                let pivot = space.swap_remove(i);
                let inverse = field.inverse(-defect(&pivot)).expect("it is not zero");
                for grading in &mut space[i..] {
                    let factor = field.product(defect(grading), inverse);
                    if factor != 0 {
                        field.add_multiple(&mut grading.0, factor, &pivot.0);
                    }
                }
                pace.step(space.len() * n)?;
            }
        }
        let mut generic = vec![0; n];
        let mut factor = 1;
        for grading in space {
            factor = field.product(factor, PRIMITIVE_ROOT);
            field.add_multiple(&mut generic, factor, &grading.0);
        }
        Ok(Self(generic))
    }

    /// Whether all monomials have the same weight.
    pub fn is_trivial(&self) -> bool {
        self.0.iter().all(|&weight| weight == 0)
    }

    fn sum(&self, powers: &[Power]) -> u32 {
        let term = |power: &Power| {
            let weight = self.0.get(power.variable as usize).copied().unwrap_or(0);
            i64::from(weight) * i64::from(power.exponent) % i64::from(PRIME)
        };
        powers.iter().map(term).sum::<i64>().rem_euclid(PRIME.into()) as u32
    }

    pub fn weight_of(&self, monomials: &impl Monoid, m: Monomial) -> u32 {
        if self.0.is_empty() { 0 } else { self.sum(&monomials.powers_of(m)) }
    }

    /// The weight of the product of these words.
    pub fn weight(&self, factors: &[&[Letter]]) -> u32 {
        let weights = factors.iter().copied().flatten().filter_map(|&x| self.0.get(usize::from(x)));
        weights.map(|&weight| i64::from(weight)).sum::<i64>().rem_euclid(PRIME.into()) as u32
    }
}

/// Cuts the rows of a step into parts of whole multidegrees.
#[derive(Default)]
pub struct MultidegreeParts {
    /// The average number of columns for each row in the latest step, which predicts the size of the next matrices.
    columns_per_row: usize,
}

/// A matrix that has been reduced, with the monomials of its free columns. Where a step has several,
/// each is freed as far as possible.
pub type ReducedPart<T> = (ReducedMatrix, T);

impl MultidegreeParts {
    pub fn expected_columns(&self, rows: usize) -> usize {
        (1 + self.columns_per_row) * rows
    }

    pub fn may_cut(&self, rows: usize) -> bool {
        rows > 1 && self.expected_columns(rows) > FEWEST_COLUMNS
    }

    /// Sorts the `rows`, each of which is a weight and a number, and cuts them into parts. Then reduces the
    /// matrix that `build` makes of each part. Returns `None` if one of them could not be built.
    pub fn eliminate<M: Monoid, T: Default + Send>(
        &mut self,
        rows: &mut [(u32, u32)],
        build: impl Fn(&[(u32, u32)], MatrixContext) -> Result<Option<(Matrix, T)>> + Sync,
        goal: Goal,
        eliminator: &Eliminator<M>,
    ) -> Result<Option<Vec<ReducedPart<T>>>> {
        let context = eliminator.context;
        parallel::sort(1, rows, context.budget, Ord::cmp)?;
        let fewest_rows = FEWEST_COLUMNS.div_ceil(1 + self.columns_per_row);
        let mut length = 0;
        let stay_together = |a: &(u32, u32), b: &(u32, u32)| {
            length = if length + 1 < fewest_rows || a.0 == b.0 { length + 1 } else { 0 };
            length > 0
        };
        let parts = Vec::from_iter(rows.chunk_by(stay_together));

        // If one part holds most of the rows, the parts run in turn, and the threads share the rows of each.
        let cost = COST_OF_A_COLUMN * self.expected_columns(rows.len());
        let is_even = parts.iter().all(|part| 3 * part.len() <= 2 * rows.len());
        let threads = if is_even { context.threads_for(cost) } else { 1 };
        let context =
            MatrixContext { single_thread: context.single_thread || threads > 1, ..context };
        let experiments =
            Vec::from_iter(parts.iter().map(|_| context.budget.randomness().next_experiment()));
        let results = parallel::map(threads, parts.len(), |i| {
            let Some((matrix, mut free)) = build(parts[i], context)? else { return Ok(None) };
            let width = matrix.width;
            let mut reduced = eliminator.prepare(matrix, goal, experiments[i], context)?;
            if parts.len() > 1 {
                drop(reduced.take_matrix());
                if reduced.is_empty() {
                    free = T::default();
                }
            }
            Ok(Some((width, (reduced, free))))
        })?;
        let Some(results) = results.into_iter().collect::<Option<Vec<_>>>() else {
            return Ok(None);
        };
        let columns: usize = results.iter().map(|(width, _)| width).sum();
        self.columns_per_row = columns / rows.len().max(1);
        Ok(Some(results.into_iter().map(|(_, part)| part).collect()))
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::monomial::{WordOrdering, Words};

    #[test]
    fn words_weigh_the_same_if_and_only_if_all_gradings_agree_on_them() {
        let mut words = Words::new(WordOrdering::deglex(&[0, 1, 2]));
        // The gradings of ab - ba and aa - ccc are spanned by the number of b, and by the weights 3 for a and 2 for c.
        let binomials = [[&[0, 1][..], &[1, 0]], [&[0, 0], &[2, 2, 2]]].map(|terms| {
            let support = terms.map(|word| words.intern_word(word).unwrap()).into();
            Shape { unit: None, support, start: 0, slot: 0 }
        });
        let grading = Multigrading::of(&words, binomials.iter(), &Budget::default()).unwrap();
        let weight = |word: &[Letter]| grading.weight(&[word]);
        assert_eq!(weight(&[0, 1, 0, 2]), weight(&[2, 2, 2, 2, 1]));
        assert_ne!(weight(&[0, 1]), weight(&[0, 0]));
        assert_ne!(weight(&[0, 1]), weight(&[2, 1]));
    }
}
