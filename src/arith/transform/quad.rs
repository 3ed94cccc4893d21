//! Four residues side by side, as floating-point numbers that hold integers exactly.
//!
//! A product of two such numbers has up to 102 bits. Its rounded value gives the quotient by the
//! prime, and a fused multiply-add recovers the bits that the rounding lost (van der Hoeven, Lecerf
//! and Quintin, 2016). The vector code and its portable twin may choose different representatives
//! of a residue, but they obey the same bounds.

use std::array::from_fn;

/// Adding and then subtracting this rounds a number below 2^51 to an integer.
const ROUND: f64 = (3_u64 << 51) as f64;

/// A prime `p` below 2^50, with its rounded reciprocal.
#[derive(Clone, Copy)]
pub struct FloatPrime {
    pub p: f64,
    pub reciprocal: f64,
}

pub trait Quad: Copy {
    fn load(values: &[f64; 4]) -> Self;
    fn store(self) -> [f64; 4];
    fn add(self, other: Self) -> Self;
    fn subtract(self, other: Self) -> Self;
    /// A residue of the product, of at most `0.9 p`. The product itself is at most `0.9 p^2`.
    fn times(self, other: Self, prime: FloatPrime) -> Self;
    /// The residue of about `p / 2` at most, for a value below `4 p`.
    fn reduced(self, prime: FloatPrime) -> Self;

    #[inline(always)]
    fn splat(value: f64) -> Self {
        Self::load(&[value; 4])
    }
}

impl Quad for [f64; 4] {
    #[inline(always)]
    fn load(values: &[f64; 4]) -> Self {
        *values
    }

    #[inline(always)]
    fn store(self) -> [f64; 4] {
        self
    }

    #[inline(always)]
    fn add(self, other: Self) -> Self {
        from_fn(|i| self[i] + other[i])
    }

    #[inline(always)]
    fn subtract(self, other: Self) -> Self {
        from_fn(|i| self[i] - other[i])
    }

    #[inline(always)]
    fn times(self, other: Self, FloatPrime { p, reciprocal }: FloatPrime) -> Self {
        from_fn(|i| {
            let [a, b] = [self[i], other[i]];
            let quotient = a * b * reciprocal + ROUND - ROUND;
            if cfg!(target_arch = "aarch64") {
                return quotient.mul_add(-p, a * b) + a.mul_add(b, -(a * b));
            }
            // Without a fused multiply-add, the low words of the two products give their difference.
            let multiple = (quotient as i64).wrapping_mul(p as i64);
            (a as i64).wrapping_mul(b as i64).wrapping_sub(multiple) as f64
        })
    }

    #[inline(always)]
    fn reduced(self, FloatPrime { p, reciprocal }: FloatPrime) -> Self {
        from_fn(|i| self[i] - (self[i] * reciprocal + ROUND - ROUND) * p)
    }
}

#[cfg(target_arch = "x86_64")]
pub mod x86 {
    use std::arch::x86_64::*;

    use super::{FloatPrime, Quad, ROUND};

    /// Only code that has checked for AVX2 and FMA may use this type. All its methods rest on that.
    #[derive(Clone, Copy)]
    pub struct FusedQuad(__m256d);

    impl FusedQuad {
        /// Subtracts the nearest multiple of the prime.
        #[inline(always)]
        fn less_multiple(self, FloatPrime { p, reciprocal }: FloatPrime) -> Self {
            // SAFETY: the processor has these instructions.
            unsafe {
                let round = _mm256_set1_pd(ROUND);
                let shifted = _mm256_fmadd_pd(self.0, _mm256_set1_pd(reciprocal), round);
                Self(_mm256_fnmadd_pd(_mm256_sub_pd(shifted, round), _mm256_set1_pd(p), self.0))
            }
        }
    }

    impl Quad for FusedQuad {
        #[inline(always)]
        fn load(values: &[f64; 4]) -> Self {
            // SAFETY: both types are four floating-point numbers.
            Self(unsafe { std::mem::transmute::<[f64; 4], __m256d>(*values) })
        }

        #[inline(always)]
        fn store(self) -> [f64; 4] {
            // SAFETY: both types are four floating-point numbers.
            unsafe { std::mem::transmute::<__m256d, [f64; 4]>(self.0) }
        }

        #[inline(always)]
        fn add(self, other: Self) -> Self {
            // SAFETY: the processor has the instruction.
            Self(unsafe { _mm256_add_pd(self.0, other.0) })
        }

        #[inline(always)]
        fn subtract(self, other: Self) -> Self {
            // SAFETY: the processor has the instruction.
            Self(unsafe { _mm256_sub_pd(self.0, other.0) })
        }

        #[inline(always)]
        fn times(self, other: Self, prime: FloatPrime) -> Self {
            // SAFETY: the processor has these instructions.
            let (rounded, lost) = unsafe {
                let rounded = _mm256_mul_pd(self.0, other.0);
                (Self(rounded), Self(_mm256_fmsub_pd(self.0, other.0, rounded)))
            };
            rounded.less_multiple(prime).add(lost)
        }

        #[inline(always)]
        fn reduced(self, prime: FloatPrime) -> Self {
            self.less_multiple(prime)
        }
    }
}
