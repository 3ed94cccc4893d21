//! Polynomials over a tiny prime field, with all their coefficients in one word.

/// The layout of a word. Digit `i` is the coefficient of `t^i`, and lies in `0..p`.
///
/// Modulo 2 a digit is a bit. Otherwise it has a *guard* bit on top, so that two can be added.
#[derive(Clone, Copy, Debug)]
pub struct Digits {
    pub p: u64,
    pub count: u32,
    /// The number of bits in a digit.
    pub width: u32,
    /// A mask of all bits of all digits.
    pub mask: u64,
    /// The word that has p in each digit.
    primes: u64,
    guards: u64,
}

impl Digits {
    /// Beyond this prime, a table of multiples costs more than it saves.
    pub const GREATEST_PRIME: usize = 13;

    /// The layout for `count` digits modulo p, or `None` if they are too large or too many for a word.
    pub fn new(p: u32, count: usize) -> Option<Self> {
        let width = if p == 2 { 1 } else { p.ilog2() + 2 };
        if p as usize > Self::GREATEST_PRIME || count > (u64::BITS / width) as usize {
            return None;
        }
        let count = count as u32;
        let ones: u64 = (0..count).map(|i| 1 << (i * width)).sum();
        Some(Self {
            p: p.into(),
            count,
            width,
            mask: u64::MAX >> (u64::BITS - count * width),
            primes: ones.wrapping_mul(p.into()),
            guards: ones << (width - 1),
        })
    }

    #[inline(always)]
    pub fn are_bits(&self) -> bool {
        self.p == 2
    }

    #[inline(always)]
    pub fn get(&self, a: u64, i: u32) -> u64 {
        (a >> (i * self.width)) & ((1 << self.width) - 1)
    }

    pub fn pack(&self, digits: impl Iterator<Item = u64>) -> u64 {
        (0..self.count).zip(digits).map(|(i, digit)| digit << (i * self.width)).sum()
    }

    pub fn degree(&self, a: u64) -> Option<u32> {
        Some(a.checked_ilog2()? / self.width)
    }

    /// `a t^places`, without the digits that leave the word.
    #[inline(always)]
    pub fn shifted(&self, a: u64, places: u32) -> u64 {
        (a << (places * self.width)) & self.mask
    }

    #[inline(always)]
    pub fn sum(&self, a: u64, b: u64) -> u64 {
        if self.are_bits() { a ^ b } else { self.odd_sum(a, b) }
    }

    /// The sum, if p is odd.
    #[inline(always)]
    pub fn odd_sum(&self, a: u64, b: u64) -> u64 {
        let sum = a + b;
        // The guard bit is set in each digit that has reached p.
        let reached = (sum + (self.guards - self.primes)) & self.guards;
        sum - ((reached - (reached >> (self.width - 1))) & self.primes)
    }

    #[inline(always)]
    pub fn negative(&self, a: u64) -> u64 {
        if self.are_bits() { a } else { self.odd_sum(self.primes - a, 0) }
    }

    /// `0, a, 2a, ...`, as far as `(p-1) a`.
    #[inline(always)]
    pub fn multiples(&self, a: u64) -> [u64; 16] {
        let mut multiples = [0; 16];
        multiples[1] = a;
        for i in 2..(self.p as usize).min(Self::GREATEST_PRIME) {
            multiples[i] = self.odd_sum(multiples[i / 2], multiples[i - i / 2]);
        }
        multiples
    }

    /// The lower and the upper digits of the product of polynomials.
    #[inline(always)]
    pub fn product(&self, a: u64, b: u64) -> [u64; 2] {
        #[cfg(target_arch = "x86_64")]
        if self.are_bits() && is_x86_feature_detected!("pclmulqdq") {
            // SAFETY: the processor has the instruction.
            let product = unsafe { carryless_product(a, b) };
            return [product as u64 & self.mask, (product >> self.count) as u64];
        }
        self.long_product(a, b)
    }

    /// The school's product. Each step adds a multiple of `b`, and finishes one digit.
    #[inline]
    pub(super) fn long_product(&self, a: u64, b: u64) -> [u64; 2] {
        let multiples = self.multiples(b);
        let mut lower = 0;
        let mut upper = 0;
        for i in 0..self.count {
            upper = self.sum(upper, multiples[self.get(a, i) as usize % multiples.len()]);
            lower |= self.get(upper, 0) << (i * self.width);
            upper >>= self.width;
        }
        [lower, upper]
    }
}

#[cfg(target_arch = "x86_64")]
#[target_feature(enable = "pclmulqdq")]
fn carryless_product(a: u64, b: u64) -> u128 {
    use std::arch::x86_64::*;
    let product =
        _mm_clmulepi64_si128::<0>(_mm_set_epi64x(0, a as i64), _mm_set_epi64x(0, b as i64));
    let lower = _mm_cvtsi128_si64(product) as u64;
    let upper = _mm_cvtsi128_si64(_mm_unpackhi_epi64(product, product)) as u64;
    u128::from(upper) << 64 | u128::from(lower)
}
