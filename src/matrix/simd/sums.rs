//! The three kinds of number in which products modulo a small prime are added up.
//!
//! | Primes below | Sum | Products in one multiplication of 256 bits |
//! |---|---|---|
//! | 2^15 | `i32` | 16: each lane multiplies two pairs of 16 bits |
//! | 2^26 | `f64` | 4, and the addition comes free |
//! | 2^31 | `i64` | 4 |
//!
//! A sum is never fully reduced on the way. Before it could overflow it is *folded*: replaced by a
//! much smaller number of its class.

use std::fmt::Debug;

use super::vector::Vector;
use crate::field::SmallPrime;

/// Adding this to a double rounds it to an integer.
pub const ROUND: f64 = (3_u64 << 51) as f64;

/// What a lane holds.
pub trait Sum: Vector<Self> + Default + PartialEq + Debug + Send + Sync {
    /// It serves the primes below this.
    const PRIME_BOUND: u32;
    /// No sum may be greater in absolute value.
    const GREATEST: u64;
    /// The rows that one multiplication takes.
    const ROWS_PER_STEP: usize = 1;
    /// The entries of those rows in one column.
    type Step: Copy + Sync;

    #[cfg(target_arch = "x86_64")]
    type Avx2: Vector<Self>;
    #[cfg(target_arch = "x86_64")]
    type Avx512: Vector<Self>;
    #[cfg(target_arch = "aarch64")]
    type Neon: Vector<Self>;

    fn of_element(element: i32) -> Self;
    /// The inverse of [`Sum::of_element`].
    fn element(self) -> i32;
    /// None is set if and only if it is zero.
    fn bits(self) -> u64;
    /// The `second` entry counts only if a step takes two rows.
    fn step(first: i32, second: i32) -> Self::Step;

    /// What [`Vector::fold`] needs to know of the prime.
    fn folding(field: SmallPrime) -> [Self::Step; 2];
    /// A bound on a folded sum.
    fn greatest_folded(field: SmallPrime) -> u64;
    /// The element for `sign` times the sum. It takes no branch, and so becomes vector code.
    fn reduced(self, sign: i32, modulus: &Modulus<Self>) -> Self;
}

/// A prime, with what sums of one kind need of it.
#[derive(Clone, Copy)]
pub struct Modulus<S: Sum> {
    pub field: SmallPrime,
    pub folding: [S::Step; 2],
    /// So many steps can be added to a folded sum.
    pub steps_per_fold: usize,
}

impl<S: Sum> Modulus<S> {
    pub fn new(field: SmallPrime) -> Self {
        assert!(field.prime() < S::PRIME_BOUND);
        let greatest_step = S::ROWS_PER_STEP as u64 * u64::from(field.prime() / 2).pow(2);
        let steps = (S::GREATEST - S::greatest_folded(field)) / greatest_step;
        Self { field, folding: S::folding(field), steps_per_fold: steps.min(1 << 16) as usize }
    }
}

/// `h 2^32 + l` is folded to `h r + l`, with `r = 2^32 mod p`.
///
/// Eight products always fit. For `p = 2^31 - d` above `2^32 / 3`, `r = 2d` and the total is at most
/// `2 (p - 1)^2 + 2^32 (d + 1) < 2^63`; smaller primes leave more room.
impl Sum for i64 {
    const PRIME_BOUND: u32 = SmallPrime::BOUND;
    const GREATEST: u64 = i64::MAX as u64;
    type Step = i32;

    #[cfg(target_arch = "x86_64")]
    type Avx2 = std::arch::x86_64::__m256i;
    #[cfg(target_arch = "x86_64")]
    type Avx512 = std::arch::x86_64::__m512i;
    #[cfg(target_arch = "aarch64")]
    type Neon = std::arch::aarch64::int64x2_t;

    #[inline(always)]
    fn of_element(element: i32) -> Self {
        element.into()
    }

    #[inline(always)]
    fn element(self) -> i32 {
        self as i32
    }

    #[inline(always)]
    fn bits(self) -> u64 {
        self as u64
    }

    #[inline(always)]
    fn step(first: i32, _: i32) -> i32 {
        first
    }

    fn folding(field: SmallPrime) -> [i32; 2] {
        [((1_u64 << 32) % u64::from(field.prime())) as i32, 0]
    }

    fn greatest_folded(field: SmallPrime) -> u64 {
        (1 << 31) * Self::folding(field)[0] as u64 + (1 << 32)
    }

    #[inline(always)]
    fn reduced(self, sign: i32, modulus: &Modulus<Self>) -> Self {
        let [r, _] = modulus.folding;
        let high = (self >> 32) as i32;
        // The low half is read as signed, which converts faster, and so is off by 2^31.
        let low = self as i32;
        let unsigned_low = f64::from(low ^ i32::MIN) - f64::from(i32::MIN);
        let estimate = f64::from(high) * f64::from(r) + unsigned_low;
        let low_bits = high.wrapping_mul(r).wrapping_add(low);
        modulus.field.reduce(low_bits.wrapping_mul(sign), estimate * f64::from(sign)).into()
    }
}

/// A sum is an integer, and exact. It is folded by taking off the nearest multiple of p, or its neighbour.
impl Sum for f64 {
    const PRIME_BOUND: u32 = 1 << 26;
    /// That multiple is exact too.
    const GREATEST: u64 = (1 << 53) - (1 << 27);
    type Step = f64;

    #[cfg(target_arch = "x86_64")]
    type Avx2 = std::arch::x86_64::__m256d;
    #[cfg(target_arch = "x86_64")]
    type Avx512 = std::arch::x86_64::__m512d;
    #[cfg(target_arch = "aarch64")]
    type Neon = std::arch::aarch64::float64x2_t;

    #[inline(always)]
    fn of_element(element: i32) -> Self {
        element.into()
    }

    #[inline(always)]
    fn element(self) -> i32 {
        (self + ROUND).to_bits() as i32
    }

    #[inline(always)]
    fn bits(self) -> u64 {
        self.abs().to_bits()
    }

    #[inline(always)]
    fn step(first: i32, _: i32) -> f64 {
        first.into()
    }

    fn folding(field: SmallPrime) -> [f64; 2] {
        // A quotient has to stay below 2^51 to be rounded.
        assert!(field.prime() > 4);
        [1.0 / f64::from(field.prime()), -f64::from(field.prime())]
    }

    fn greatest_folded(field: SmallPrime) -> u64 {
        2 * u64::from(field.prime())
    }

    #[inline(always)]
    fn reduced(self, sign: i32, modulus: &Modulus<Self>) -> Self {
        let [reciprocal, minus_p] = modulus.folding;
        let fold = |sum: f64| sum + (sum * reciprocal + ROUND - ROUND) * minus_p;
        // The second quotient is small, so it is the nearest.
        fold(fold(self * f64::from(sign)))
    }
}

/// `h 2^16 + l` is folded to `h r + l`, with `r` the element for 2^16. Three steps always fit, and
/// modulo 32003 four do.
impl Sum for i32 {
    const PRIME_BOUND: u32 = 1 << 15;
    const GREATEST: u64 = i32::MAX as u64;
    const ROWS_PER_STEP: usize = 2;
    /// The first entry is the low half.
    type Step = i32;

    #[cfg(target_arch = "x86_64")]
    type Avx2 = std::arch::x86_64::__m256i;
    #[cfg(target_arch = "x86_64")]
    type Avx512 = std::arch::x86_64::__m512i;
    #[cfg(target_arch = "aarch64")]
    type Neon = std::arch::aarch64::int32x4_t;

    #[inline(always)]
    fn of_element(element: i32) -> Self {
        element
    }

    #[inline(always)]
    fn element(self) -> i32 {
        self
    }

    #[inline(always)]
    fn bits(self) -> u64 {
        (self as u32).into()
    }

    #[inline(always)]
    fn step(first: i32, second: i32) -> i32 {
        first & 0xffff | second << 16
    }

    fn folding(field: SmallPrime) -> [i32; 2] {
        [Self::step(0, field.reduce_product(1 << 16)), 0]
    }

    fn greatest_folded(field: SmallPrime) -> u64 {
        (1 << 15) * u64::from(field.reduce_product(1 << 16).unsigned_abs()) + (1 << 16)
    }

    #[inline(always)]
    fn reduced(self, sign: i32, modulus: &Modulus<Self>) -> Self {
        const ROUND: f32 = (3 << 22) as f32;
        let p = modulus.field.prime() as i32;
        let folded = ((self >> 16) * (modulus.folding[0] >> 16) + (self & 0xffff)) * sign;
        // The quotient is below 2^16, so single precision finds it or its neighbour.
        let rounded = folded as f32 * (1.0 / p as f32) + ROUND;
        let quotient = rounded.to_bits() as i32 - ROUND.to_bits() as i32;
        modulus.field.centre(folded - quotient * p)
    }
}
