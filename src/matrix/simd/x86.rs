//! The inner loop on x86-64: one text, at two vector widths.

use std::arch::x86_64::*;

use super::lanes::{Entries, Lanes};

/// A wide block is not in the cache, so its columns are sent for this many steps early.
const AHEAD: usize = 10;
const CACHE_LINE: usize = 64;

/// A vector of 64-bit integers.
///
/// # Safety
/// Each method needs the instructions of its type.
trait Vector: Copy {
    /// With `value` in both halves of every lane.
    unsafe fn splat(value: i32) -> Self;
    /// `self + a * b`, for the low halves of `a` and `b`.
    unsafe fn add_product(self, a: Self, b: Self) -> Self;
    /// `h 2^32 + l` becomes `h * by + l`.
    unsafe fn fold(self, by: Self) -> Self;
}

impl Vector for __m512i {
    #[inline]
    #[target_feature(enable = "avx512f")]
    unsafe fn splat(value: i32) -> Self {
        _mm512_set1_epi32(value)
    }

    #[inline]
    #[target_feature(enable = "avx512f")]
    unsafe fn add_product(self, a: Self, b: Self) -> Self {
        _mm512_add_epi64(self, _mm512_mul_epi32(a, b))
    }

    #[inline]
    #[target_feature(enable = "avx512f")]
    unsafe fn fold(self, by: Self) -> Self {
        let low = _mm512_and_si512(self, _mm512_set1_epi64(0xffff_ffff));
        _mm512_add_epi64(_mm512_mul_epi32(_mm512_srli_epi64::<32>(self), by), low)
    }
}

impl Vector for __m256i {
    #[inline]
    #[target_feature(enable = "avx2")]
    unsafe fn splat(value: i32) -> Self {
        _mm256_set1_epi32(value)
    }

    #[inline]
    #[target_feature(enable = "avx2")]
    unsafe fn add_product(self, a: Self, b: Self) -> Self {
        _mm256_add_epi64(self, _mm256_mul_epi32(a, b))
    }

    #[inline]
    #[target_feature(enable = "avx2")]
    unsafe fn fold(self, by: Self) -> Self {
        let low = _mm256_and_si256(self, _mm256_set1_epi64x(0xffff_ffff));
        _mm256_add_epi64(_mm256_mul_epi32(_mm256_srli_epi64::<32>(self), by), low)
    }
}

#[inline(always)]
fn vectors<V: Vector, const PARTS: usize>(lanes: &mut Lanes) -> &mut [V; PARTS] {
    const { assert!(size_of::<[V; PARTS]>() == size_of::<Lanes>()) };
    // SAFETY: the sizes agree, `Lanes` is aligned for any vector, and all bit patterns are valid
    // in both.
    unsafe { &mut *std::ptr::from_mut(lanes).cast() }
}

/// Adds `K` rows to a block whose columns are `PARTS` vectors long.
///
/// # Safety
/// The processor has the instructions of `V`.
#[inline(always)]
unsafe fn add_rows<V: Vector, const PARTS: usize, const K: usize, E: Entries>(
    block: &mut [Lanes],
    columns: &[u32],
    factors: &[Lanes],
    rows: &[E],
    fold: i32,
) {
    // SAFETY: the caller vouches for the instructions, and a prefetch faults on no address.
    unsafe {
        let fold = V::splat(fold);
        let mut factor = [[fold; PARTS]; K];
        let mut row = [E::default(); K];
        for k in 0..K {
            factor[k] = *vectors(&mut { factors[k] });
            row[k] = rows[k].first(columns.len());
        }
        for j in 0..columns.len() {
            if let Some(&column) = columns.get(j + AHEAD) {
                let ahead = block.as_ptr().wrapping_add(column as usize * E::STRIDE).cast::<i8>();
                _mm_prefetch::<_MM_HINT_T0>(ahead);
                _mm_prefetch::<_MM_HINT_T0>(ahead.wrapping_add(CACHE_LINE));
            }
            let target = vectors::<V, PARTS>(&mut block[columns[j] as usize * E::STRIDE]);
            let mut sums = *target;
            for sum in &mut sums {
                *sum = sum.fold(fold);
            }
            for k in 0..K {
                let entry = V::splat(row[k].at(j));
                for part in 0..PARTS {
                    sums[part] = sums[part].add_product(factor[k][part], entry);
                }
            }
            *target = sums;
        }
    }
}

#[target_feature(enable = "avx512f")]
pub fn add_rows_512<const K: usize, E: Entries>(
    block: &mut [Lanes],
    columns: &[u32],
    factors: &[Lanes],
    rows: &[E],
    fold: i32,
) {
    // SAFETY: this function has the same need.
    unsafe { add_rows::<__m512i, 2, K, E>(block, columns, factors, rows, fold) }
}

#[target_feature(enable = "avx2")]
pub fn add_rows_256<const K: usize, E: Entries>(
    block: &mut [Lanes],
    columns: &[u32],
    factors: &[Lanes],
    rows: &[E],
    fold: i32,
) {
    // SAFETY: this function has the same need.
    unsafe { add_rows::<__m256i, 4, K, E>(block, columns, factors, rows, fold) }
}

/// `code` is compiled with these instructions if it is inlined.
#[target_feature(enable = "avx512f")]
pub fn with_avx512(code: impl FnOnce()) {
    code();
}

#[target_feature(enable = "avx2")]
pub fn with_avx2(code: impl FnOnce()) {
    code();
}
