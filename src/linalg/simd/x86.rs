//! The instructions of x86-64 for the inner loop: AVX2, and AVX-512 with its extension BW for 16-bit integers.

use std::arch::x86_64::*;

use super::vector::{Register, vector};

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

/// A register of AVX-512 on a processor with VNNI, which multiplies pairs of 16 bits and adds them to a sum at once.
#[derive(Clone, Copy)]
#[repr(transparent)]
pub struct Vnni(__m512i);

vector! {
    Vnni, i32;
    splat |pair| Vnni(_mm512_set1_epi32(pair));
    add_products |sum, factors, pair| Vnni(_mm512_dpwssd_epi32(sum.0, factors.0, pair.0));
    fold |sum, r| Vnni(_mm512_dpwssd_epi32(_mm512_and_si512(sum.0, _mm512_set1_epi32(0xffff)), sum.0, r.0));
    factors |first, second| Vnni(<__m512i as Register<i32>>::factors(first.0, second.0));
}

pub fn has_vnni() -> bool {
    static X: std::sync::LazyLock<bool> = std::sync::LazyLock::new(|| std::env::var("X_NOVNNI").is_err());
    is_x86_feature_detected!("avx512vnni") && *X
}

#[target_feature(enable = "avx512f,avx512bw,avx512vnni")]
pub fn with_vnni(code: impl FnOnce()) {
    code();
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
