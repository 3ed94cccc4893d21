//! The kernel modulo a prime below 2^31.
//!
//! An element is a residue between `-p/2` and `p/2`, which keeps products small. Each lane adds up products
//! in a [`Sum`]. This file picks the instruction set, and [`Addition`] has the inner loop.

use std::marker::PhantomData;

use rand::RngExt;
use rand::rngs::StdRng;

use super::lanes::{Entries, LANES, Lanes};
use super::sums::{Modulus, Sum};
use super::vector::{Addition, MOST_ROWS};
use super::{BUNDLE, BlockKernel, Instructions, Kernel, portable};
#[cfg(target_arch = "x86_64")]
use super::{combination, x86};
use crate::field::SmallPrime;

/// The kernel for blocks of `L` lanes, each of which is a [`Sum`].
#[derive(Clone, Copy)]
pub struct SmallPrimeKernel<S: Sum = i64, const L: usize = LANES> {
    modulus: Modulus,
    sums: PhantomData<S>,
    instructions: Instructions,
}

impl<S: Sum, const L: usize> SmallPrimeKernel<S, L> {
    pub fn new(field: SmallPrime, wanted: Kernel) -> Self {
        let modulus = Modulus::new::<S>(field);
        Self { modulus, sums: PhantomData, instructions: Instructions::new(wanted) }
    }

    /// Promises that each sum starts as an element, and receives at most this many `products` before it is
    /// reduced. If they cannot overflow it, the kernel leaves out all folds.
    pub fn for_at_most(mut self, products: usize) -> Self {
        self.modulus.needs_folds = products > self.modulus.steps_per_fold;
        self
    }

    /// Whether all `factors` lie between `-p/2` and `p/2`, as the bound on the sums assumes.
    fn are_reduced(&self, factors: &[Lanes<S, L>]) -> bool {
        let half = self.modulus.field.prime() / 2;
        factors.iter().flat_map(|factor| factor.0).all(|sum| sum.element().unsigned_abs() <= half)
    }

    /// Does [`BlockKernel::add_rows`] for any layout of the entries.
    #[inline]
    pub(super) fn add_entries<E: Entries>(
        &self,
        block: &mut [Lanes<S, L>],
        columns: &[u32],
        factors: &[Lanes<S, L>],
        rows: &[E],
    ) {
        debug_assert!(self.are_reduced(&factors[..rows.len()]));
        if rows.is_empty() || columns.is_empty() {
            return;
        }
        let addition = Addition { block, columns, factors, rows, modulus: &self.modulus };
        // Most single rows are short, so they get a function that does not set up a tile on the stack.
        if rows.len() <= S::ROWS_PER_STEP {
            self.add::<E, true>(addition)
        } else {
            self.add::<E, false>(addition)
        }
    }

    #[inline(always)]
    fn add<E: Entries, const IS_ONE_STEP: bool>(&self, addition: Addition<S, L, E>) {
        // SAFETY: the processor has the instructions of its kernel.
        unsafe {
            // The number says how many registers hold sums: half of them, or a quarter of the 32 of AVX-512.
            match self.instructions.0 {
                #[cfg(target_arch = "x86_64")]
                Kernel::Avx512 => x86::with_avx512(
                    #[inline(always)]
                    || addition.run::<S::Avx512, 8, IS_ONE_STEP>(),
                ),
                #[cfg(target_arch = "x86_64")]
                Kernel::Avx2 => x86::with_avx2(
                    #[inline(always)]
                    || addition.run::<S::Avx2, 8, IS_ONE_STEP>(),
                ),
                #[cfg(target_arch = "aarch64")]
                Kernel::Neon => addition.run::<S::Neon, 16, IS_ONE_STEP>(),
                _ => add_portably::<S, L, E, IS_ONE_STEP>(addition),
            }
        }
    }

    /// Replaces each sum by `sign` times its element of the field.
    #[inline(always)]
    fn reduce_with_sign(&self, block: &mut [Lanes<S, L>], sign: i32) {
        self.instructions.vectorised(
            #[inline(always)]
            || {
                let modulus = self.modulus;
                for column in block {
                    for sum in &mut column.0 {
                        *sum = sum.reduced(sign, &modulus);
                    }
                }
            },
        );
    }
}

/// Runs the portable loop. It is never inlined, so that the other instruction sets do not pay for its room
/// on the stack.
#[inline(never)]
fn add_portably<S: Sum, const L: usize, E: Entries, const IS_ONE_STEP: bool>(
    addition: Addition<S, L, E>,
) {
    // SAFETY: a single lane needs no instructions of its own.
    unsafe { addition.run::<S, L, IS_ONE_STEP>() }
}

impl SmallPrimeKernel {
    /// Adds each factor of `terms` times its dense row to `sum`. No row may be shorter than `sum`. Unlike in
    /// a block, the lanes here hold adjacent entries of one row.
    pub fn add_combination(&self, sum: &mut [i32], terms: &[(i32, &[i32])]) {
        if sum.len() < LANES / 2 {
            return terms
                .iter()
                .for_each(|&(factor, row)| self.modulus.field.add_multiple(sum, factor, row));
        }
        #[cfg(target_arch = "x86_64")]
        if self.instructions.0 != Kernel::Portable {
            // SAFETY: every kernel of x86-64 but the portable one has AVX2.
            return unsafe { combination::add(sum, terms, &self.modulus) };
        }
        let widen =
            |part: &[i32]| Lanes(std::array::from_fn(|i| part.get(i).map_or(0, |&x| x.into())));
        let mut sums = Vec::from_iter(sum.chunks(LANES).map(widen));
        for terms in terms.chunks(BUNDLE) {
            let bundle = std::array::from_fn(|k| terms.get(k).copied().unwrap_or((0, terms[0].1)));
            self.instructions.vectorised(
                #[inline(always)]
                || portable::add_dense(&mut sums, sum.len(), bundle, self.modulus.folding),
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

impl<S: Sum, const L: usize> BlockKernel for SmallPrimeKernel<S, L> {
    type Field = SmallPrime;
    type Entry = i32;
    type Column = Lanes<S, L>;
    const LANES: usize = L;
    const BUNDLE: usize = MOST_ROWS;

    fn field(&self) -> &SmallPrime {
        &self.modulus.field
    }

    fn field_size(&self) -> f64 {
        self.modulus.field.prime().into()
    }

    #[inline(always)]
    fn get(column: &Lanes<S, L>, lane: usize) -> i32 {
        column.0[lane % L].element()
    }

    #[inline(always)]
    fn set(column: &mut Lanes<S, L>, lane: usize, &entry: &i32) {
        column.0[lane % L] = S::of_element(entry);
    }

    #[inline]
    fn nonzero_lanes(column: &Lanes<S, L>) -> u64 {
        (0..L).fold(0, |bits, lane| bits | u64::from(column.0[lane] != S::default()) << lane)
    }

    #[inline(always)]
    fn is_zero(column: &Lanes<S, L>) -> bool {
        column.0.iter().fold(S::default(), |any, &sum| any | sum) == S::default()
    }

    #[inline]
    fn randomise(&self, column: &mut Lanes<S, L>, random: &mut StdRng) {
        let field = self.modulus.field;
        let residues = rand::distr::Uniform::new(0, field.prime() as i32).expect("p is positive");
        column.0.fill_with(|| S::of_element(field.centre(random.sample(residues))));
    }

    #[inline]
    fn add_rows(
        &self,
        block: &mut [Lanes<S, L>],
        columns: &[u32],
        factors: &[Lanes<S, L>],
        rows: &[&[i32]],
    ) {
        self.add_entries(block, columns, factors, rows);
    }

    #[inline]
    fn reduce(&self, block: &mut [Lanes<S, L>]) {
        self.reduce_with_sign(block, 1);
    }

    #[inline]
    fn negate(&self, block: &mut [Lanes<S, L>]) {
        self.reduce_with_sign(block, -1);
    }
}

#[cfg(test)]
mod tests {
    use std::io::Write;

    use super::*;

    /// Adds the greatest possible products to sums at both ends of their range and in between, and compares
    /// the results with exact arithmetic.
    fn check<S: Sum, const L: usize>(primes: &[u32], sum: impl Fn(i64) -> S) {
        const COLUMNS: usize = 43;
        // These numbers of rows cover one step and several, the most that fit between two folds, and one row more.
        const ROWS: [usize; 8] = [1, 2, 3, 6, 7, 8, 9, MOST_ROWS];
        let greatest = S::GREATEST as i64;
        let start = |column: usize, lane: usize| match lane % 4 {
            0 => greatest - column as i64,
            1 => column as i64 - greatest,
            2 => -(column as i64),
            _ => greatest / (L * COLUMNS) as i64 * (lane * column) as i64,
        };
        let columns = Vec::from_iter((0..COLUMNS as u32).rev());
        for &instructions in Kernel::ALL.iter().filter(|kernel| kernel.is_available()) {
            for (&p, rows) in primes.iter().flat_map(|p| ROWS.map(|k| (p, k))) {
                let field = SmallPrime::new(p);
                let kernel = SmallPrimeKernel::<S, L>::new(field, instructions);
                let half = (p / 2) as i32;
                let factor = |lane: usize| if lane % 8 < 4 { half } else { -half };
                let factors = [Lanes(std::array::from_fn(|i| S::of_element(factor(i)))); MOST_ROWS];
                let lanes = |column| Lanes(std::array::from_fn(|lane| sum(start(column, lane))));
                let mut block = Vec::from_iter((0..COLUMNS).map(lanes));
                for _ in 0..3 {
                    kernel.add_rows(
                        &mut block,
                        &columns,
                        &factors,
                        &vec![&[half; COLUMNS][..]; rows],
                    );
                }
                kernel.negate(&mut block);
                for (column, lane) in (0..COLUMNS).flat_map(|j| (0..L).map(move |i| (j, i))) {
                    let products = 3 * rows as i128 * i128::from(factor(lane)) * i128::from(half);
                    let exact = -(i128::from(start(column, lane)) + products);
                    let expected = field.centre(exact.rem_euclid(p.into()) as i32);
                    let found = block[column].0[lane];
                    assert_eq!(found, S::of_element(expected), "{instructions} {p} {rows}");
                }
            }
        }
    }

    #[test]
    fn extreme_sums_do_not_overflow_in_any_kernel() {
        for &kernel in Kernel::ALL {
            let verdict =
                if kernel.is_available() { "tested" } else { "NOT TESTED on this processor" };
            // The test harness would swallow `eprintln!`.
            writeln!(std::io::stderr(), "the {kernel} kernel is {verdict}").unwrap();
        }
        // The lists include the primes whose folded sums are greatest, and the greatest prime for each kind of sum.
        let long =
            [2, 3, 65521, 1073741789, 1073741827, 1431655751, 1431655777, 1717986953, 2147483647];
        check::<i64, 8>(&long, |sum| sum);
        check::<i64, 16>(&long, |sum| sum);
        let short = [2, 3, 101, 26209, 26227, 32003, 32749, 32771, 43669, 43691, 65519, 65521];
        check::<i32, 16>(&short, |sum| sum as i32);
        check::<i32, 32>(&short, |sum| sum as i32);
    }

    #[test]
    fn sums_that_are_never_folded_stay_exact_up_to_their_bound() {
        let field = SmallPrime::new(134217689);
        let half = (field.prime() / 2) as i32;
        for &instructions in Kernel::ALL.iter().filter(|kernel| kernel.is_available()) {
            let kernel = <SmallPrimeKernel>::new(field, instructions);
            let products = kernel.modulus.steps_per_fold;
            assert!(kernel.for_at_most(products + 1).modulus.needs_folds);
            let kernel = kernel.for_at_most(products);
            let column = Lanes([half.into(); LANES]);
            let mut block = [column];
            for rows in vec![&[half][..]; products].chunks(MOST_ROWS) {
                kernel.add_rows(&mut block, &[0], &[column; MOST_ROWS], rows);
            }
            let exact = i128::from(half) + products as i128 * i128::from(half).pow(2);
            assert_eq!(block[0].0.map(i128::from), [exact; LANES]);
        }
    }

    #[test]
    fn a_combination_of_extreme_rows_is_exact_at_every_length() {
        for &instructions in Kernel::ALL.iter().filter(|kernel| kernel.is_available()) {
            for p in [2, 32003, 1431655777, 1717986953, 2147483647] {
                let field = SmallPrime::new(p);
                let half = (p / 2) as i32;
                for (length, rows) in (0..80).zip([1, 7, 8, 9, 32, 33, 70].into_iter().cycle()) {
                    let row = Vec::from_iter(
                        (0..length).map(|j| field.centre([half, -half, j % 2][j as usize % 3])),
                    );
                    let mut sum = row.clone();
                    <SmallPrimeKernel>::new(field, instructions)
                        .add_combination(&mut sum, &vec![(half, &row[..]); rows]);
                    let exact = |&c: &i32| i128::from(c) * (1 + rows as i128 * i128::from(half));
                    let expected =
                        row.iter().map(|c| field.centre(exact(c).rem_euclid(p.into()) as i32));
                    assert!(expected.eq(sum), "{instructions} {p} {length} {rows}");
                }
            }
        }
    }

    #[test]
    fn a_step_fits_a_folded_sum_modulo_every_short_prime() {
        let steps = |p| Modulus::new::<i32>(SmallPrime::new(p)).steps_per_fold;
        assert!((2..1 << 15).all(|p| steps(p) >= 3));
        assert!((1 << 15..=65521).all(|p| steps(p) >= 1));
        assert_eq!(steps(32003), 4);
    }
}
