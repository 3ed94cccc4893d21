//! A sum of multiples of dense rows modulo a small prime, with the instructions of AVX2.
//!
//! The sums for a strip of adjacent columns stay in registers while many rows are added to them. One multiplication
//! takes the even entries of a vector. The odd ones are shifted into their places, and have sums of their own.

use std::arch::x86_64::*;

use super::sums::{Modulus, Sum};
use super::vector::Register;
use crate::run::pages::prefetch;

/// The number of entries in a vector, and so the fewest that a sum may have.
const NARROWEST: usize = 8;
/// A whole strip has this many vectors, whose sums take half of the registers.
const VECTORS: usize = 4;
/// The sums are reduced after this many rows, as more at a time would push each other out of the cache.
const MOST_ROWS: usize = 32;
/// This many products always fit a folded sum.
const ROWS_PER_FOLD: usize = 8;

/// Adds each factor of `terms` times its row to `sum`. No row may be shorter than `sum`.
#[target_feature(enable = "avx2")]
pub fn add(sum: &mut [i32], terms: &[(i32, &[i32])], modulus: &Modulus) {
    const STRIP: usize = VECTORS * NARROWEST;
    let length = sum.len();
    assert!(length >= NARROWEST && terms.iter().all(|(_, row)| row.len() >= length));
    for terms in terms.chunks(MOST_ROWS) {
        // SAFETY: each strip lies within `sum`, and so within every row.
        unsafe {
            // The last vector may overlap the one before it, so it is computed first and stored last.
            let last = strip::<1>(sum, length - NARROWEST, terms, modulus);
            let mut start = 0;
            while start + STRIP <= length {
                let new = strip::<VECTORS>(sum, start, terms, modulus);
                sum[start..][..STRIP].copy_from_slice(new.as_flattened());
                start += STRIP;
            }
            while start + NARROWEST < length {
                let new = strip::<1>(sum, start, terms, modulus);
                sum[start..][..NARROWEST].copy_from_slice(new.as_flattened());
                start += NARROWEST;
            }
            sum[length - NARROWEST..].copy_from_slice(last.as_flattened());
        }
    }
}

/// The new entries of `N` vectors of the sum, from column `start` on.
///
/// # Safety
/// The processor must have AVX2, and `sum` and all rows must have those columns.
#[inline(always)]
unsafe fn strip<const N: usize>(
    sum: &[i32],
    start: usize,
    terms: &[(i32, &[i32])],
    modulus: &Modulus,
) -> [[i32; NARROWEST]; N] {
    // SAFETY: the caller vouches for the instructions and the columns.
    unsafe {
        let folding = _mm256_set1_epi32(modulus.folding);
        let mut sums = [[_mm256_setzero_si256(); 2]; N];
        add_row(&mut sums, 1, sum.as_ptr().add(start));
        for terms in terms.chunks(ROWS_PER_FOLD) {
            for sum in sums.as_flattened_mut() {
                *sum = Register::<i64>::fold(*sum, folding);
            }
            for &(factor, row) in terms {
                add_row(&mut sums, factor, row.as_ptr().add(start));
            }
        }
        let mut entries = [[0; NARROWEST]; N];
        for (entries, sums) in entries.iter_mut().zip(sums) {
            let [even, odd] = std::mem::transmute::<[__m256i; 2], [[i64; 4]; 2]>(sums);
            for (i, entry) in entries.iter_mut().enumerate() {
                *entry =
                    if i % 2 == 0 { even[i / 2] } else { odd[i / 2] }.reduced(1, modulus) as i32;
            }
        }
        entries
    }
}

/// # Safety
/// The processor must have AVX2, and the `row` must have `N` vectors.
#[inline(always)]
unsafe fn add_row<const N: usize>(sums: &mut [[__m256i; 2]; N], factor: i32, row: *const i32) {
    // SAFETY: the caller vouches for the instructions and the row.
    unsafe {
        let factor = _mm256_set1_epi32(factor);
        for (i, [even, odd]) in sums.iter_mut().enumerate() {
            let place = row.add(i * NARROWEST);
            if i % 2 == 1 {
                prefetch(place.wrapping_add(N * NARROWEST));
            }
            let entries = _mm256_loadu_si256(place.cast());
            let shifted = _mm256_srli_epi64::<32>(entries);
            *even = Register::<i64>::add_products(*even, factor, entries);
            *odd = Register::<i64>::add_products(*odd, factor, shifted);
        }
    }
}
