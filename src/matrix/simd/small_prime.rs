//! Blocks modulo a prime below 2^31: sixteen lanes of 64-bit sums.

use rand::RngExt;
use rand::rngs::StdRng;

use super::lanes::{Entries, LANES, Lanes};
#[cfg(target_arch = "x86_64")]
use super::x86;
use super::{BUNDLE, BlockKernel, Instructions, Kernel, portable};
use crate::field::SmallPrime;

/// Sums are never fully reduced on the way. Before a pass adds up to eight products, it folds the
/// sum `h 2^32 + l` to `h r + l` with `r = 2^32 mod p`. For `p = 2^31 - d` above `2^32 / 3`,
/// `r = 2d` and the total is at most `2 (p - 1)^2 + 2^32 (d + 1) < 2^63`; smaller primes leave more room.
#[derive(Clone, Copy, Debug)]
pub struct SmallPrimeKernel {
    field: SmallPrime,
    /// The `r` above.
    fold: i32,
    instructions: Instructions,
}

impl SmallPrimeKernel {
    pub fn new(field: SmallPrime, wanted: Kernel) -> Self {
        let fold = ((1_u64 << 32) % u64::from(field.prime())) as i32;
        let instructions = Instructions::new(wanted);
        let kernel = Self { field, fold, instructions };
        debug_assert!(kernel.greatest_sum() <= i64::MAX as u128);
        kernel
    }

    /// A bound on a folded sum plus a whole bundle of products.
    fn greatest_sum(&self) -> u128 {
        let greatest_product = u128::from(self.field.prime() / 2).pow(2);
        (1 << 31) * self.fold as u128 + (1 << 32) + BUNDLE as u128 * greatest_product
    }

    /// Whether the bound on sums may count on these as factors.
    fn are_reduced(&self, factors: &[Lanes]) -> bool {
        let half = u64::from(self.field.prime() / 2);
        factors.iter().flat_map(|factor| factor.0).all(|value| value.unsigned_abs() <= half)
    }

    #[inline]
    fn add<const K: usize, E: Entries>(
        &self,
        block: &mut [Lanes],
        columns: &[u32],
        factors: &[Lanes],
        rows: &[E],
    ) {
        match self.instructions.0 {
            // SAFETY: the processor has these instructions.
            #[cfg(target_arch = "x86_64")]
            Kernel::Avx512 => unsafe {
                x86::add_rows_512::<K, E>(block, columns, factors, rows, self.fold)
            },
            // SAFETY: the processor has these instructions.
            #[cfg(target_arch = "x86_64")]
            Kernel::Avx2 => unsafe {
                x86::add_rows_256::<K, E>(block, columns, factors, rows, self.fold)
            },
            _ => portable::add_rows::<K, E>(block, columns, factors, rows, self.fold),
        }
    }

    /// [`BlockKernel::add_rows`], wherever the entries lie.
    #[inline]
    pub(super) fn add_entries<E: Entries>(
        &self,
        block: &mut [Lanes],
        columns: &[u32],
        factors: &[Lanes],
        rows: &[E],
    ) {
        debug_assert!(self.are_reduced(&factors[..rows.len()]));
        match rows.len() {
            0 => {}
            1 => self.add::<1, E>(block, columns, factors, rows),
            2 => self.add::<2, E>(block, columns, factors, rows),
            3 => self.add::<3, E>(block, columns, factors, rows),
            4 => self.add::<4, E>(block, columns, factors, rows),
            5 => self.add::<5, E>(block, columns, factors, rows),
            6 => self.add::<6, E>(block, columns, factors, rows),
            7 => self.add::<7, E>(block, columns, factors, rows),
            BUNDLE => self.add::<BUNDLE, E>(block, columns, factors, rows),
            _ => unreachable!("more rows could overflow a sum"),
        }
    }

    /// Adds multiples of dense rows, none shorter than `sum`, to it. Here lanes run along a row.
    pub fn add_combination(&self, sum: &mut [i32], terms: &[(i32, &[i32])]) {
        let widen =
            |part: &[i32]| Lanes(std::array::from_fn(|i| part.get(i).map_or(0, |&x| x.into())));
        let mut sums = Vec::from_iter(sum.chunks(LANES).map(widen));
        for terms in terms.chunks(BUNDLE) {
            let bundle = std::array::from_fn(|k| terms.get(k).copied().unwrap_or((0, terms[0].1)));
            self.instructions.vectorised(
                #[inline(always)]
                || portable::add_dense(&mut sums, sum.len(), bundle, self.fold),
            );
        }
        self.reduce(&mut sums);
        for (part, sums) in sum.chunks_mut(LANES).zip(&sums) {
            for (value, sum) in part.iter_mut().zip(sums.0) {
                *value = sum as i32;
            }
        }
    }
}

impl BlockKernel for SmallPrimeKernel {
    type Field = SmallPrime;
    type Entry = i32;
    type Column = Lanes;
    const LANES: usize = LANES;

    fn field(&self) -> &SmallPrime {
        &self.field
    }

    fn field_size(&self) -> f64 {
        self.field.prime().into()
    }

    #[inline(always)]
    fn get(column: &Lanes, lane: usize) -> i32 {
        column.0[lane % LANES] as i32
    }

    #[inline(always)]
    fn set(column: &mut Lanes, lane: usize, &entry: &i32) {
        column.0[lane % LANES] = entry.into();
    }

    #[inline]
    fn nonzero_lanes(column: &Lanes) -> u64 {
        (0..LANES).fold(0, |bits, lane| bits | u64::from(column.0[lane] != 0) << lane)
    }

    #[inline(always)]
    fn is_zero(column: &Lanes) -> bool {
        column.0.iter().fold(0, |any, lane| any | lane) == 0
    }

    #[inline]
    fn randomise(&self, column: &mut Lanes, random: &mut StdRng) {
        let residues =
            rand::distr::Uniform::new(0, self.field.prime() as i32).expect("p is positive");
        column.0.fill_with(|| self.field.centre(random.sample(residues)).into());
    }

    #[inline]
    fn add_rows(&self, block: &mut [Lanes], columns: &[u32], factors: &[Lanes], rows: &[&[i32]]) {
        self.add_entries(block, columns, factors, rows);
    }

    #[inline]
    fn reduce(&self, block: &mut [Lanes]) {
        self.instructions.vectorised(
            #[inline(always)]
            || portable::reduce(block, self.field, self.fold, 1),
        );
    }

    #[inline]
    fn negate(&self, block: &mut [Lanes]) {
        self.instructions.vectorised(
            #[inline(always)]
            || portable::reduce(block, self.field, self.fold, -1),
        );
    }
}

#[cfg(test)]
mod tests {
    use std::io::Write;

    use super::*;

    fn check_extreme_sums(instructions: Kernel, p: i64, sign: i64) {
        let field = SmallPrime::new(p as u32);
        let kernel = SmallPrimeKernel::new(field, instructions);
        let starts: [i64; LANES] = std::array::from_fn(|i| [i64::MAX, i64::MIN, -1, 0][i % 4]);
        let entry = [(p / 2) as i32];
        let factor = Lanes([sign * (p / 2); LANES]);
        let mut block = [Lanes(starts)];
        for _ in 0..3 {
            kernel.add_rows(&mut block, &[0], &[factor; BUNDLE], &[&entry[..]; BUNDLE]);
        }
        kernel.reduce(&mut block);
        for (start, value) in starts.into_iter().zip(block[0].0) {
            let exact = i128::from(start) + 24 * i128::from(sign * (p / 2) * (p / 2));
            let found = i128::from(field.residue(value as i32));
            assert_eq!(found, exact.rem_euclid(p.into()), "{instructions} {p}");
        }
    }

    #[test]
    fn extreme_sums_do_not_overflow_in_any_kernel() {
        let primes =
            [2, 3, 32003, 1073741827, 1431655751, 1431655777, 1717986953, 2147483629, 2147483647];
        for &kernel in Kernel::ALL {
            let verdict =
                if kernel.is_available() { "tested" } else { "NOT TESTED on this processor" };
            // The test harness would swallow `eprintln!`.
            writeln!(std::io::stderr(), "the {kernel} kernel is {verdict}").unwrap();
            for p in primes.into_iter().filter(|_| kernel.is_available()) {
                check_extreme_sums(kernel, p, 1);
                check_extreme_sums(kernel, p, -1);
            }
        }
    }
}
