//! The two kinds of number in which products modulo a small prime are added up.
//!
//! | Primes below | Sum | Products in one multiplication of 256 bits |
//! |---|---|---|
//! | 2^16 | `i32` | 16: each lane multiplies two pairs of 16 bits |
//! | 2^31 | `i64` | 4 |
//!
//! A sum is never fully reduced on the way. Before it could overflow it is *folded*: replaced by a much
//! smaller number of its class. A *step* is one multiplication in each lane, which adds one row to an `i64`
//! and two rows to an `i32`. Doubles are not used, since they are no quicker than `i64` for any prime.

use std::fmt::Debug;
use std::ops::BitOr;

use super::vector::Register;
use crate::field::SmallPrime;

/// The integer in which a lane adds up products.
pub trait Sum:
    Register<Self> + BitOr<Output = Self> + Default + PartialEq + Debug + Send + Sync + 'static
{
    /// This kind of sum serves the primes below this bound.
    const PRIME_BOUND: u32;
    /// No sum may be greater in absolute value.
    const GREATEST: u64;
    /// The number of rows that one step adds.
    const ROWS_PER_STEP: usize = 1;

    #[cfg(target_arch = "x86_64")]
    type Avx2: Register<Self>;
    #[cfg(target_arch = "x86_64")]
    type Avx512: Register<Self>;
    #[cfg(target_arch = "aarch64")]
    type Neon: Register<Self>;

    fn of_element(element: i32) -> Self;
    /// The inverse of [`Sum::of_element`].
    fn element(self) -> i32;
    /// Packs the entries that the rows of one step have in a column into one number. The `second` entry is
    /// used only if a step takes two rows.
    fn step(first: i32, second: i32) -> i32;

    /// The constant by which [`Register::fold`] multiplies the high half of a sum.
    fn folding(field: SmallPrime) -> i32;
    /// A bound on the absolute value of a folded sum.
    fn greatest_folded(field: SmallPrime) -> u64;
    /// The element of the field that `sign` times the sum stands for. The code has no branch, so that the
    /// compiler can vectorise it.
    fn reduced(self, sign: i32, modulus: &Modulus) -> Self;
}

/// A prime, with the constants for folding one kind of sum.
#[derive(Clone, Copy)]
pub struct Modulus {
    pub field: SmallPrime,
    pub folding: i32,
    /// The number of steps that can be added to a folded sum without overflow.
    pub steps_per_fold: usize,
    /// Whether a sum may take more steps than that before it is reduced.
    pub needs_folds: bool,
}

impl Modulus {
    pub fn new<S: Sum>(field: SmallPrime) -> Self {
        assert!(field.prime() < S::PRIME_BOUND);
        let greatest_step = S::ROWS_PER_STEP as u64 * u64::from(field.prime() / 2).pow(2);
        let steps = (S::GREATEST - S::greatest_folded(field)) / greatest_step;
        let steps_per_fold = steps.min(i32::MAX as u64) as usize;
        Self { field, folding: S::folding(field), steps_per_fold, needs_folds: true }
    }
}

/// `h 2^32 + l` is folded to `h r + l`, with `r = 2^32 mod p`.
///
/// Eight products always fit. For `p = 2^31 - d` above `2^32 / 3`, `r = 2d` and the total is at most
/// `2 (p - 1)^2 + 2^32 (d + 1) < 2^63`; smaller primes leave more room.
impl Sum for i64 {
    const PRIME_BOUND: u32 = SmallPrime::BOUND;
    const GREATEST: u64 = i64::MAX as u64;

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
    fn step(first: i32, _: i32) -> i32 {
        first
    }

    fn folding(field: SmallPrime) -> i32 {
        ((1_u64 << 32) % u64::from(field.prime())) as i32
    }

    fn greatest_folded(field: SmallPrime) -> u64 {
        (1 << 31) * Self::folding(field) as u64 + (1 << 32)
    }

    #[inline(always)]
    fn reduced(self, sign: i32, modulus: &Modulus) -> Self {
        let r = modulus.folding;
        let high = (self >> 32) as i32;
        // A signed integer converts to floating point faster. So the low half is shifted by 2^31 into the
        // signed range, and shifted back after the conversion.
        let low = self as i32;
        let unsigned_low = f64::from(low ^ i32::MIN) - f64::from(i32::MIN);
        let estimate = f64::from(high) * f64::from(r) + unsigned_low;
        let low_bits = high.wrapping_mul(r).wrapping_add(low);
        modulus.field.reduce(low_bits.wrapping_mul(sign), estimate * f64::from(sign)).into()
    }
}

/// `h 2^16 + l` is folded to `h r + l`, with `r` the element for 2^16. Modulo a prime below 2^15
/// three steps fit, and modulo 32003 four do. Modulo `2^16 - r`, one step adds at most `2^31 - 2^16 r + r^2 / 2`, so it
/// still fits.
impl Sum for i32 {
    const PRIME_BOUND: u32 = 1 << 16;
    const GREATEST: u64 = i32::MAX as u64;
    const ROWS_PER_STEP: usize = 2;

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
    fn step(first: i32, second: i32) -> i32 {
        first & 0xffff | second << 16
    }

    fn folding(field: SmallPrime) -> i32 {
        Self::step(0, field.reduce_product(1 << 16))
    }

    fn greatest_folded(field: SmallPrime) -> u64 {
        (1 << 15) * u64::from(field.reduce_product(1 << 16).unsigned_abs()) + (1 << 16)
    }

    #[inline(always)]
    fn reduced(self, sign: i32, modulus: &Modulus) -> Self {
        const ROUND: f32 = (3 << 22) as f32;
        let p = modulus.field.prime() as i32;
        let folded = ((self >> 16) * (modulus.folding >> 16) + (self & 0xffff)) * sign;
        // The quotient is below 2^16, so single precision finds it or its neighbour.
        let rounded = folded as f32 * (1.0 / p as f32) + ROUND;
        let quotient = rounded.to_bits() as i32 - ROUND.to_bits() as i32;
        modulus.field.centre(folded - quotient * p)
    }
}
