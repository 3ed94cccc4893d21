//! The instructions of x86-64 for the inner loop: AVX2, and AVX-512 with its extension BW for 16-bit integers.

use std::arch::x86_64::*;

use super::vector::vector;

vector! {
    __m256i, i64;
    splat |entry| _mm256_set1_epi32(entry);
    add_products |sum, factor, entry| _mm256_add_epi64(sum, _mm256_mul_epi32(factor, entry));
    fold |sum, r| {
        let low = _mm256_and_si256(sum, _mm256_set1_epi64x(0xffff_ffff));
        _mm256_add_epi64(low, _mm256_mul_epi32(_mm256_srli_epi64::<32>(sum), r))
    };
}

vector! {
    __m256i, i32;
    splat |pair| _mm256_set1_epi32(pair);
    add_products |sum, factors, pair| _mm256_add_epi32(sum, _mm256_madd_epi16(factors, pair));
    fold |sum, r| {
        let low = _mm256_and_si256(sum, _mm256_set1_epi32(0xffff));
        _mm256_add_epi32(low, _mm256_madd_epi16(sum, r))
    };
    factors |first, second| {
        let low = _mm256_and_si256(first, _mm256_set1_epi32(0xffff));
        _mm256_or_si256(low, _mm256_slli_epi32::<16>(second))
    };
}

vector! {
    __m512i, i64;
    splat |entry| _mm512_set1_epi32(entry);
    add_products |sum, factor, entry| _mm512_add_epi64(sum, _mm512_mul_epi32(factor, entry));
    fold |sum, r| {
        let low = _mm512_and_si512(sum, _mm512_set1_epi64(0xffff_ffff));
        _mm512_add_epi64(low, _mm512_mul_epi32(_mm512_srli_epi64::<32>(sum), r))
    };
}

vector! {
    __m512i, i32;
    splat |pair| _mm512_set1_epi32(pair);
    add_products |sum, factors, pair| _mm512_add_epi32(sum, _mm512_madd_epi16(factors, pair));
    fold |sum, r| {
        let low = _mm512_and_si512(sum, _mm512_set1_epi32(0xffff));
        _mm512_add_epi32(low, _mm512_madd_epi16(sum, r))
    };
    factors |first, second| {
        let low = _mm512_and_si512(first, _mm512_set1_epi32(0xffff));
        _mm512_or_si512(low, _mm512_slli_epi32::<16>(second))
    };
}

/// Runs `code`, which is compiled with the instructions of AVX-512 if it is inlined.
#[target_feature(enable = "avx512f,avx512bw")]
pub fn with_avx512(code: impl FnOnce()) {
    code();
}

#[target_feature(enable = "avx2")]
pub fn with_avx2(code: impl FnOnce()) {
    code();
}
