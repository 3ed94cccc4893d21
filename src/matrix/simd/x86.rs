//! The kernels of x86-64: one text, at two vector widths.

macro_rules! kernel {
    ($module:ident, $feature:literal, $vector:ident, $splat:ident, $splat64:ident, $add:ident, $multiply:ident, $shift:ident, $and:ident) => {
        pub mod $module {
            use std::arch::x86_64::*;

            use super::super::{Arithmetic, BUNDLE, Lanes, portable};

            const PARTS: usize = size_of::<Lanes>() / size_of::<$vector>();

            /// A wide block is not in the cache, so its columns are sent for this many steps early.
            const AHEAD: usize = 10;

            #[inline(always)]
            fn vectors(lanes: &mut Lanes) -> &mut [$vector; PARTS] {
                // SAFETY: the sizes agree, `Lanes` is aligned for any vector, and all bit patterns
                // are valid in both.
                unsafe { &mut *std::ptr::from_mut(lanes).cast() }
            }

            #[target_feature(enable = $feature)]
            pub fn add_rows<const K: usize>(
                block: &mut [Lanes],
                columns: &[u32],
                factors: &[Lanes],
                rows: &[&[i32]],
                fold: i32,
            ) {
                let (fold, low_half) = ($splat(fold), $splat64(0xffff_ffff));
                let mut factor = [[fold; PARTS]; K];
                let mut row: [&[i32]; K] = [&[]; K];
                for k in 0..K {
                    factor[k] = *vectors(&mut { factors[k] });
                    row[k] = &rows[k][..columns.len()];
                }
                for j in 0..columns.len() {
                    if let Some(&column) = columns.get(j + AHEAD) {
                        let ahead = block.as_ptr().wrapping_add(column as usize).cast::<i8>();
                        _mm_prefetch::<_MM_HINT_T0>(ahead);
                        _mm_prefetch::<_MM_HINT_T0>(ahead.wrapping_add(64));
                    }
                    let target = vectors(&mut block[columns[j] as usize]);
                    let mut sums = *target;
                    for sum in &mut sums {
                        *sum = $add($multiply($shift::<32>(*sum), fold), $and(*sum, low_half));
                    }
                    for k in 0..K {
                        let entry = $splat(row[k][j]);
                        for part in 0..PARTS {
                            sums[part] = $add(sums[part], $multiply(factor[k][part], entry));
                        }
                    }
                    *target = sums;
                }
            }

            #[target_feature(enable = $feature)]
            pub fn reduce(block: &mut [Lanes], arithmetic: &Arithmetic, sign: i32) {
                portable::reduce(block, arithmetic, sign);
            }

            #[target_feature(enable = $feature)]
            pub fn add_dense(
                sums: &mut [Lanes],
                len: usize,
                terms: [(i32, &[i32]); BUNDLE],
                fold: i32,
            ) {
                portable::add_dense(sums, len, terms, fold);
            }
        }
    };
}

#[rustfmt::skip]
kernel!(avx512, "avx512f", __m512i, _mm512_set1_epi32, _mm512_set1_epi64, _mm512_add_epi64,
    _mm512_mul_epi32, _mm512_srli_epi64, _mm512_and_si512);
#[rustfmt::skip]
kernel!(avx2, "avx2", __m256i, _mm256_set1_epi32, _mm256_set1_epi64x, _mm256_add_epi64,
    _mm256_mul_epi32, _mm256_srli_epi64, _mm256_and_si256);
