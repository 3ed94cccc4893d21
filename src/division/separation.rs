//! Computes the multiplicative variables of exponent vectors, by the definitions in section 3 of Gerdt's paper.
//!
//! The variables count in the order of the ring, whatever the monomial ordering is. The divisions of Janet and
//! Thomas have methods of their own, which avoid comparing all pairs of vectors.

use super::Multiplicative;
use super::definition::{Precedence, Separation};
use super::sparse::SparseVector;
use crate::run::{Budget, Result, parallel};

/// Debug builds check every pair of cones in a list up to this length.
const LONGEST_CHECKED_LIST: usize = 16;

impl Separation {
    /// The multiplicative variables of each of the `vectors`, in a ring of `n` variables.
    pub fn of_list(
        self,
        precedence: Precedence,
        vectors: &[SparseVector],
        n: usize,
        budget: &Budget,
    ) -> Result<Vec<Multiplicative>> {
        let table = match self {
            Self::Thomas => thomas(vectors, n, budget)?,
            Self::Janet => janet(precedence, vectors, Multiplicative::all(n, 0), budget)?,
            Self::JanetLike => {
                let all = Multiplicative { powers: vec![1; n], ..Multiplicative::all(n, 0) };
                janet(precedence, vectors, all, budget)?
            }
            Self::Global(_) | Self::Pairwise(_) => self.one_by_one(vectors, n, budget)?,
        };
        debug_assert!(
            vectors.len() > LONGEST_CHECKED_LIST || are_nested_or_disjoint(vectors, &table)
        );
        Ok(table)
    }

    fn one_by_one(
        self,
        vectors: &[SparseVector],
        n: usize,
        budget: &Budget,
    ) -> Result<Vec<Multiplicative>> {
        let mut pace = budget.pace();
        let mut table = Vec::with_capacity(vectors.len());
        for u in vectors {
            pace.step(n)?;
            let mut variables = self.alone(u, n);
            if let Self::Pairwise(_) = self {
                pace.step(vectors.len() * (1 + u.width()))?;
                for v in vectors {
                    self.restrict(u, v, &mut variables);
                }
            }
            table.push(variables);
        }
        Ok(table)
    }

    /// The multiplicative variables of `u` in the set that holds only `u`, under a global or pairwise separation.
    pub fn alone(self, u: &SparseVector, n: usize) -> Multiplicative {
        let mut variables = Multiplicative::all(n, 0);
        if let Self::Global(rule) = self {
            rule(u, &mut variables.left);
        }
        variables
    }

    /// Removes from the multiplicative `variables` of `u` those that `v` forbids, and returns whether it removed
    /// any.
    #[inline]
    pub fn restrict(
        self,
        u: &SparseVector,
        v: &SparseVector,
        variables: &mut Multiplicative,
    ) -> bool {
        debug_assert!(matches!(self, Self::Global(_) | Self::Pairwise(_)));
        let Self::Pairwise(forbids) = self else { return false };
        // Most variables soon become nonmultiplicative, so the rule is evaluated only if it could remove one more.
        let is_at_stake = |(x, exponent)| variables.left[x] && exponent > u.exponent(x);
        let changes = v.powers().any(is_at_stake) && forbids(u, v, variables.left.len());
        if changes {
            for x in v.exceeding(u) {
                variables.left.remove(x);
            }
        }
        changes
    }
}

/// As [`Separation::restrict`], but also for the separations of Janet and Thomas, which can be updated by pairs too
/// (Gerdt 4.6).
pub(super) fn restrict_by_pair(
    separation: Separation,
    precedence: Precedence,
    [u, v]: [&SparseVector; 2],
    variables: &mut Multiplicative,
) -> bool {
    let mut take = |x: usize| {
        let before = variables.reach(x);
        if let Some(power) = variables.powers.get_mut(x) {
            *power = (v.exponent(x) - u.exponent(x)).min(before.saturating_add(1));
        }
        variables.left.remove(x);
        variables.reach(x) < before
    };
    match (separation, precedence) {
        (Separation::Global(_) | Separation::Pairwise(_), _) => {
            separation.restrict(u, v, variables)
        }
        (Separation::Thomas, _) => v.exceeding(u).filter(|&x| take(x)).count() > 0,
        // Janet's rule looks at the first variable in which the two differ.
        (_, Precedence::FirstToLast) => v.lex(u).is_gt() && v.exceeding(u).next().is_some_and(take),
        (_, Precedence::LastToFirst) => {
            v.lex_from_last(u).is_gt() && v.exceeding(u).last().is_some_and(take)
        }
    }
}

/// The exponents of the least common multiple.
pub fn lcm(vectors: &[SparseVector], n: usize) -> Vec<u32> {
    let mut greatest = vec![0; n];
    for (x, exponent) in vectors.iter().flat_map(SparseVector::powers) {
        greatest[x] = exponent.max(greatest[x]);
    }
    greatest
}

fn thomas(vectors: &[SparseVector], n: usize, budget: &Budget) -> Result<Vec<Multiplicative>> {
    let greatest = lcm(vectors, n);
    let mut unused = Multiplicative::all(n, 0);
    for (x, &exponent) in greatest.iter().enumerate() {
        unused.left.set(x, exponent == 0);
    }
    let mut pace = budget.pace();
    let mut table = Vec::with_capacity(vectors.len());
    for u in vectors {
        pace.step(n)?;
        let mut variables = unused.clone();
        for (x, exponent) in u.powers() {
            variables.left.set(x, exponent == greatest[x]);
        }
        table.push(variables);
    }
    Ok(table)
}

/// Janet's separation, in one pass over the vectors in descending lexicographic order. `current` starts as the
/// multiplicative variables of the greatest vector.
///
/// Consider the first variable in which a vector differs from its predecessor. In the earlier variables the two have
/// the same separation. That variable itself is nonmultiplicative. All later ones are multiplicative, because the
/// vector is the greatest of those that agree with it so far.
fn janet(
    precedence: Precedence,
    vectors: &[SparseVector],
    mut current: Multiplicative,
    budget: &Budget,
) -> Result<Vec<Multiplicative>> {
    let n = current.left.len();
    budget.reserve(vectors.len() * current.bytes())?;
    let mut descending = Vec::from_iter(0..vectors.len());
    parallel::sort(1, &mut descending, budget, |&a, &b| match precedence {
        Precedence::FirstToLast => vectors[b].lex(&vectors[a]),
        Precedence::LastToFirst => vectors[b].lex_from_last(&vectors[a]),
    })?;
    let mut pace = budget.pace();
    let mut table = vec![Multiplicative::default(); vectors.len()];
    for (rank, &position) in descending.iter().enumerate() {
        pace.step(n)?;
        let u = &vectors[position];
        let above = &vectors[descending[rank.saturating_sub(1)]];
        let first_difference = match precedence {
            Precedence::FirstToLast => above.exceeding(u).next().map(|x| (x, x + 1..n)),
            Precedence::LastToFirst => above.exceeding(u).last().map(|x| (x, 0..x)),
        };
        if let Some((x, later)) = first_difference {
            current.left.remove(x);
            current.left.insert_range(later.clone());
            if !current.powers.is_empty() {
                current.powers[x] = above.exponent(x) - u.exponent(x);
                current.powers[later].fill(1);
            }
        }
        table[position] = current.clone();
    }
    Ok(table)
}

/// Whether Gerdt's condition 2.1 (b) holds: of two cones that meet, one holds the apex of the other.
fn are_nested_or_disjoint(vectors: &[SparseVector], table: &[Multiplicative]) -> bool {
    // `reaches` tests whether the cone of `i` extends as far as vector `j` in every variable.
    let reaches = |i: usize, j: usize| {
        let gap = |x| vectors[j].exponent(x) - vectors[i].exponent(x);
        vectors[j].exceeding(&vectors[i]).all(|x| gap(x) <= table[i].reach(x))
    };
    let is_sound = |i: usize, j: usize| {
        let meet = reaches(i, j) && reaches(j, i);
        !meet || vectors[i].divides(&vectors[j]) || vectors[j].divides(&vectors[i])
    };
    (0..vectors.len()).all(|i| (0..i).all(|j| is_sound(i, j)))
}
