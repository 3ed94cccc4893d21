//! Eliminates one matrix modulo several primes at once.
//!
//! A replayed matrix often has few rows that need the same reducers, so the lanes of a [block](super::blocks) would stay
//! empty. But its columns are the same modulo every prime. So here each lane holds another prime, and is always full.
//! Each column index is read once for all of them.

use std::array::from_fn;
use std::sync::atomic::Ordering::Relaxed;

use dashu_int::IBig;

use super::context::MatrixContext;
use super::elimination::{MatrixField, allowance_of_a_row};
use super::matrix::{Goal, Matrix, Reduced, Sparse};
use super::simd::{Kernel, vectorised};
use super::substitution::Gathered;
use super::{sparse, substitution};
use crate::field::{CommutativeRing, Field, Scalar, SmallPrime, Stored};
use crate::run::{Budget, Fault, Result};

/// The number of primes in a vector. Their sums of 64 bits fill a cache line.
pub const PRIMES: usize = 8;
/// Elimination by rows gives way to blocks once it has touched too many entries. Here each entry serves all primes, so
/// that allowance is this many times as large.
const ADVANTAGE: usize = 4;

type Residues = [i32; PRIMES];

/// The product of some prime fields. As long as no prime is unlucky, a pivot is nonzero modulo all of them, and so this
/// ring acts as a field.
#[derive(Clone, Copy)]
struct SeveralPrimes {
    fields: [SmallPrime; PRIMES],
    kernel: Kernel,
}

impl CommutativeRing for SeveralPrimes {
    type Element = Residues;

    fn integer(&self, value: &IBig) -> Residues {
        self.fields.map(|field| field.integer(value))
    }

    #[inline]
    fn zero(&self) -> Residues {
        [0; PRIMES]
    }

    fn one(&self) -> Residues {
        [1; PRIMES]
    }

    #[inline]
    fn is_zero(&self, a: &Residues) -> bool {
        a.iter().fold(0, |any, residue| any | residue) == 0
    }

    #[inline]
    fn negate(&self, a: &Residues) -> Residues {
        a.map(|residue| -residue)
    }

    fn add(&self, a: &Residues, b: &Residues, budget: &Budget) -> Result<Residues> {
        let mut sum = *a;
        self.add_product(&mut sum, b, &self.one(), budget).map(|()| sum)
    }

    #[inline]
    fn multiply(&self, a: &Residues, b: &Residues, budget: &Budget) -> Result<Residues> {
        let mut product = self.zero();
        self.add_product(&mut product, a, b, budget).map(|()| product)
    }

    #[inline]
    fn add_product(
        &self,
        sum: &mut Residues,
        a: &Residues,
        b: &Residues,
        _: &Budget,
    ) -> Result<()> {
        vectorised(
            self.kernel,
            #[inline(always)]
            || *sum = from_fn(|k| self.fields[k].product_and_sum(a[k], b[k], sum[k])),
        );
        Ok(())
    }

    fn invert(&self, a: &Residues, _: &Budget) -> Result<Residues> {
        let mut inverses = *a;
        for (residue, field) in
            inverses.iter_mut().zip(self.fields).filter(|(residue, _)| **residue != 1)
        {
            *residue = field.inverse(*residue).ok_or(Fault::Unlucky)?;
        }
        Ok(inverses)
    }
}

impl Field for SeveralPrimes {
    fn to_scalar(&self, a: &Residues) -> Scalar {
        Scalar::Coordinates(
            self.fields.iter().zip(a).map(|(field, own)| field.to_scalar(own)).collect(),
        )
    }

    fn element(&self, scalar: Scalar) -> Residues {
        from_fn(|k| self.fields[k].element(Vec::inside(&scalar)[k].clone()))
    }
}

/// The reduced rows of `matrix` modulo each of up to [`PRIMES`] odd primes, each of which comes with its slots. A prime
/// at which a pivot vanishes gets its own result, and does no harm to the others.
pub fn eliminate_at_primes(
    images: &[(SmallPrime, &[Vec<i32>])],
    matrix: &Matrix,
    goal: Goal,
    experiment: u64,
    context: MatrixContext,
) -> Result<Vec<Vec<Sparse<i32>>>> {
    if matrix.is_for_single_rows.load(Relaxed) {
        // The last prime fills the spare lanes.
        let lanes = from_fn(|lane| images[lane.min(images.len() - 1)]);
        match in_lanes(lanes, matrix, goal, experiment, context) {
            Ok(Some(rows)) => {
                return Ok((0..images.len()).map(|lane| in_lane(&rows, lane)).collect());
            }
            Ok(None) => matrix.is_for_single_rows.store(false, Relaxed),
            Err(Fault::Unlucky) => {}
            Err(fault) => return Err(fault),
        }
    }
    let alone = |&(field, slots): &(SmallPrime, _)| {
        Ok(field.eliminate(matrix, slots, goal, experiment, context)?.rows)
    };
    images.iter().map(alone).collect()
}

/// The reduced rows modulo all primes, or `None` if blocks are the quicker way.
fn in_lanes(
    lanes: [(SmallPrime, &[Vec<i32>]); PRIMES],
    matrix: &Matrix,
    goal: Goal,
    experiment: u64,
    context: MatrixContext,
) -> Result<Option<Vec<Sparse<Residues>>>> {
    let ring = SeveralPrimes { fields: lanes.map(|(field, _)| field), kernel: context.kernel };
    let slots = interleaved(lanes.map(|(_, slots)| slots), matrix, context.budget)?;
    let by_rows = |matrix: &Matrix, slots: &[Vec<Residues>]| {
        let allowance =
            ADVANTAGE * allowance_of_a_row(ring.fields[0], matrix, goal, experiment, context);
        sparse::eliminate(&ring, matrix, slots, goal, allowance, context)
    };
    let mut remainders = None;
    if substitution::suits(matrix) {
        let slot = |slot: u32| &slots[slot as usize][..];
        vectorised(
            context.kernel,
            #[inline(always)]
            || {
                remainders =
                    substitution::remainders(ring.fields, matrix, &slot, context.budget).transpose()
            },
        );
    }
    Ok(match (remainders.transpose()?, goal) {
        (None, _) => by_rows(matrix, &slots)?.map(|reduced| reduced.rows),
        (Some(rows), Goal::Remainders) => Some(rows),
        (Some(rows), Goal::Echelon) => {
            let gathered = Gathered::new(rows, matrix.free_columns());
            let reduced = match by_rows(&gathered.matrix, &gathered.slots)? {
                Some(reduced) => reduced,
                None => lane_by_lane(ring, &gathered, experiment, context)?,
            };
            Some(gathered.restored(reduced).rows)
        }
    })
}

/// The echelon form of some remainders, by blocks modulo each prime.
fn lane_by_lane(
    ring: SeveralPrimes,
    remainders: &Gathered<Residues>,
    experiment: u64,
    context: MatrixContext,
) -> Result<Reduced<Residues>> {
    let mut rows: Vec<Sparse<Residues>> = Vec::new();
    for (lane, field) in ring.fields.into_iter().enumerate() {
        let slots =
            remainders.slots.iter().map(|slot| slot.iter().map(|entry| entry[lane]).collect());
        let own = field
            .eliminate(
                &remainders.matrix,
                &Vec::from_iter(slots),
                Goal::Echelon,
                experiment,
                context,
            )?
            .rows;
        if lane == 0 {
            let blank = |row: &Sparse<i32>| Sparse {
                columns: row.columns.clone(),
                entries: vec![ring.zero(); row.columns.len()],
            };
            rows = own.iter().map(blank).collect();
        }
        if !own.iter().map(|row| &row.columns).eq(rows.iter().map(|row| &row.columns)) {
            return Err(Fault::Unlucky);
        }
        for (row, own) in rows.iter_mut().zip(own) {
            row.entries.iter_mut().zip(own.entries).for_each(|(entry, own)| entry[lane] = own);
        }
    }
    Ok(Reduced { rows, spanning: None })
}

/// The slots that the `matrix` reads, with the entries of all `lanes` side by side. The other slots are empty.
fn interleaved(
    lanes: [&[Vec<i32>]; PRIMES],
    matrix: &Matrix,
    budget: &Budget,
) -> Result<Vec<Vec<Residues>>> {
    let mut slots = vec![Vec::new(); lanes[0].len()];
    let mut pace = budget.pace();
    for row in matrix.reducers.iter().chain(&matrix.rows).filter(|row| row.len > 0) {
        let slot = &mut slots[row.slot as usize];
        if slot.is_empty() {
            let own = lanes.map(|slots| &slots[row.slot as usize][..]);
            pace.step(own[0].len())?;
            slot.extend((0..own[0].len()).map(|j| own.map(|entries| entries[j])));
        }
    }
    Ok(slots)
}

fn in_lane(rows: &[Sparse<Residues>], lane: usize) -> Vec<Sparse<i32>> {
    let own = |row: &Sparse<Residues>| {
        let entries = Vec::from_iter(row.entries.iter().map(|entry| entry[lane]));
        if !entries.contains(&0) {
            return Sparse { columns: row.columns.clone(), entries };
        }
        let (columns, entries) =
            row.columns.iter().copied().zip(entries).filter(|&(_, entry)| entry != 0).unzip();
        Sparse { columns, entries }
    };
    rows.iter().map(own).collect()
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_prime_at_which_a_pivot_vanishes_fails_alone() {
        // The rows (7, 1) and (14, 3) have the determinant 7.
        let matrix = Matrix::from_columns(&[], &[vec![0, 1], vec![0, 1]], 2);
        matrix.is_for_single_rows.store(true, Relaxed);
        let fields = [101, 7, 103].map(SmallPrime::new);
        let slots = fields.map(|field| {
            [[7, 1], [14, 3]].map(|row| row.map(|c| field.reduce_product(c)).to_vec())
        });
        let images = Vec::from_iter(fields.into_iter().zip(slots.iter().map(|own| &own[..])));
        let budget = Budget::default();
        let found = eliminate_at_primes(
            &images,
            &matrix,
            Goal::Echelon,
            0,
            MatrixContext::for_tests(&budget),
        );
        let unit = |column| Sparse { columns: vec![column], entries: vec![1] };
        assert_eq!(found.unwrap(), [vec![unit(0), unit(1)], vec![unit(1)], vec![unit(0), unit(1)]]);
    }
}
