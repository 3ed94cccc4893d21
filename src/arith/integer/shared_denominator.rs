//! The denominator that several fractions share, from fewer primes than any one of them would need.
//!
//! A fraction with `h` bits above and below needs a modulus `M` of `2 h` bits. For `k` fractions with the residues
//! `a_i`, the vectors `(d, n_1, ..., n_k)` with `n_i = d a_i` modulo `M` form a lattice of determinant `M^k`. The common
//! denominator gives an unusually short vector in it, as soon as `M` has `(1 + 1/k) h` bits (Bright and Storjohann,
//! 2011).
//!
//! The basis is kept reduced while the primes come in. One prime changes it only by a matrix of machine words, which
//! the algorithm of Lenstra, Lenstra and Lovász (1982) finds in floating point. Nothing here needs to be exact but
//! that matrix, and the caller checks the result.

use std::array::from_fn;

use dashu_base::UnsignedAbs;
use dashu_int::{IBig, UBig};

use crate::arith::{CommutativeRing, Integers, SmallPrime};
use crate::run::{Budget, Result};

/// The number of fractions. More would save few primes, and cost with their third power.
pub const FRACTIONS: usize = 5;
const RANK: usize = FRACTIONS + 1;
/// In a random lattice the orthogonalised lengths hardly differ. A ratio of their squares above this is no accident.
const GAP: f64 = 1e6;
/// A reduction takes about 150 steps. It is given up after this many, as rounding must then have led it astray.
const MOST_STEPS: usize = 10_000;

type Square<T> = [[T; RANK]; RANK];

pub struct SharedDenominator {
    basis: Square<IBig>,
}

/// What the primes so far show.
pub enum Finding {
    Nothing,
    Denominator(UBig),
    /// The fractions satisfy a linear relation, which leaves this method without an answer.
    Dependent,
}

impl Default for SharedDenominator {
    fn default() -> Self {
        Self { basis: from_fn(|i| from_fn(|j| u8::from(i == j).into())) }
    }
}

impl SharedDenominator {
    /// Takes in the `residues` of the fractions modulo a further prime.
    pub fn add(
        &mut self,
        field: SmallPrime,
        residues: [i32; FRACTIONS],
        budget: &Budget,
    ) -> Result<Finding> {
        let bits = Integers::most_bits(self.basis.as_flattened());
        budget.count(RANK.pow(3) * (64 + bits / 64))?;
        let images = self.basis.each_ref().map(|row| row.each_ref().map(|c| field.integer(c)));
        let leading = self
            .basis
            .each_ref()
            .map(|row| row.each_ref().map(|c| (c >> bits.saturating_sub(62)).to_f64().value()));
        let mut change = Change {
            leading,
            rows: from_fn(|i| from_fn(|j| (i == j).into())),
            squares: [1.0; RANK],
        };
        for (i, &residue) in residues.iter().enumerate() {
            let defects = images.map(|row| {
                field.reduce_product(i64::from(row[i + 1]) - i64::from(row[0]) * i64::from(residue))
            });
            change.restrict(field, defects);
            if !change.reduce() {
                return Ok(Finding::Dependent);
            }
        }
        let combined = |factors: &[i128; RANK]| {
            from_fn(|j| factors.iter().zip(&self.basis).map(|(&c, row)| &row[j] * c).sum())
        };
        self.basis = change.rows.each_ref().map(combined);
        let [first, others @ ..] = change.squares;
        Ok(if others.iter().all(|&square| square > GAP * first) && !self.basis[0][0].is_zero() {
            Finding::Denominator((&self.basis[0][0]).unsigned_abs())
        } else if others.iter().any(|&square| square > GAP * GAP * first) {
            Finding::Dependent
        } else {
            Finding::Nothing
        })
    }
}

/// The basis of a sublattice, written in the basis of the lattice.
struct Change {
    /// The leading bits of the basis of the lattice.
    leading: Square<f64>,
    rows: Square<i128>,
    /// The squared lengths of the orthogonalised rows, after a reduction.
    squares: [f64; RANK],
}

impl Change {
    /// Passes to the vectors on which a linear form vanishes. It has these `values` on the basis of the lattice.
    fn restrict(&mut self, field: SmallPrime, values: [i32; RANK]) {
        let p = i128::from(field.prime());
        let value = |row: [i128; RANK]| {
            row.iter().zip(values).map(|(c, value)| c % p * i128::from(value)).sum::<i128>() % p
        };
        let values = self.rows.map(|row| field.centre(value(row) as i32));
        let Some(pivot) = values.iter().position(|&value| value != 0) else { return };
        let inverse = field.inverse(values[pivot]).expect("it is not zero");
        for row in (0..RANK).filter(|&row| row != pivot) {
            self.subtract(row, field.product(values[row], inverse).into(), pivot);
        }
        self.rows[pivot] = self.rows[pivot].map(|c| c.wrapping_mul(p));
    }

    fn subtract(&mut self, row: usize, factor: i128, other: usize) {
        self.rows[row] =
            from_fn(|j| self.rows[row][j].wrapping_sub(factor.wrapping_mul(self.rows[other][j])));
    }

    /// Reduces the rows, and says whether that has ended.
    fn reduce(&mut self) -> bool {
        let dot =
            |a: &[f64; RANK], b: &[f64; RANK]| a.iter().zip(b).map(|(a, b)| a * b).sum::<f64>();
        let mut orthogonal = [[0.0; RANK]; RANK];
        // Entry `[k][j]` is the coefficient of orthogonalised row `j` in row `k`.
        let mut coefficients = [[0.0; RANK]; RANK];
        let mut k = 0;
        for _ in 0..MOST_STEPS {
            let factors =
                self.rows[k].map(|c| i64::try_from(c).map_or_else(|_| c as f64, |c| c as f64));
            let mut vector: [f64; RANK] =
                from_fn(|j| dot(&factors, &from_fn(|i| self.leading[i][j])));
            for j in 0..k {
                coefficients[k][j] = dot(&vector, &orthogonal[j]) / self.squares[j];
                vector = from_fn(|i| vector[i] - coefficients[k][j] * orthogonal[j][i]);
            }
            orthogonal[k] = vector;
            self.squares[k] = dot(&vector, &vector);
            coefficients[k][k] = 1.0;
            for j in (0..k).rev() {
                let factor = (coefficients[k][j] + 0.49_f64.copysign(coefficients[k][j])) as i64;
                if factor != 0 {
                    self.subtract(k, factor.into(), j);
                    let earlier = coefficients[j];
                    (0..=j).for_each(|i| coefficients[k][i] -= factor as f64 * earlier[i]);
                }
            }
            if k > 0
                && self.squares[k] < (0.75 - coefficients[k][k - 1].powi(2)) * self.squares[k - 1]
            {
                self.rows.swap(k - 1, k);
                k -= 1;
            } else if k + 1 == RANK {
                return true;
            } else {
                k += 1;
            }
        }
        false
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::arith::integer::is_prime;

    /// The finding for these `numerators` over `3^2000`, and the bits of the modulus that gave it.
    fn finding(numerators: [IBig; FRACTIONS]) -> (Finding, usize) {
        let budget = &Budget::default();
        let mut search = SharedDenominator::default();
        for (prime, count) in (1..SmallPrime::BOUND).rev().filter(|&p| is_prime(&p.into())).zip(1..)
        {
            let field = SmallPrime::new(prime);
            let residues = numerators
                .each_ref()
                .map(|c| field.fraction(c, &IBig::from(3).pow(2000), budget).unwrap());
            match search.add(field, residues, budget).unwrap() {
                Finding::Nothing => {}
                finding => return (finding, 31 * count),
            }
        }
        unreachable!()
    }

    #[test]
    fn a_fifth_more_bits_than_the_denominator_has_are_enough() {
        let powers = [(2, 3170), (5, 1365), (-7, 1129), (11, 916), (13, 856)];
        let (found, bits) = finding(powers.map(|(base, exponent)| IBig::from(base).pow(exponent)));
        assert!(matches!(found, Finding::Denominator(d) if d == UBig::from(3_u8).pow(2000)));
        assert!(bits <= 3170 * 6 / 5 + 62);
    }

    #[test]
    fn a_relation_is_noticed_at_once() {
        let (found, bits) = finding([1, 2, 3, 4, 5].map(|factor| IBig::from(7).pow(1000) * factor));
        assert!(matches!(found, Finding::Dependent) && bits < 100);
    }
}
