//! Complex floating-point numbers of 53 bits whose exponent has no bound.
//!
//! The further exponent changes only when a number leaves the range in which products are safe. So it is 0 for
//! numbers of ordinary size, whose arithmetic then costs little more than that of `f64`.

use std::ops::{Add, Mul, Neg, Sub};

use dashu_int::IBig;

use super::{Dyadic, Log};

/// The further exponent is a multiple of this.
const STEP: isize = 256;
/// The greater part of a normal number lies between this and its reciprocal.
const GREATEST: f64 = (1_u128 << 100) as f64 * (1_u128 << 100) as f64;
/// The integers of up to this many bits are exact in `f64`.
const EXACT_BITS: isize = 52;

/// The number `(real + i imaginary) 2^exponent`.
#[derive(Clone, Copy, Default)]
pub struct Wide {
    real: f64,
    imaginary: f64,
    exponent: isize,
}

impl Wide {
    pub const ONE: Self = Self { real: 1.0, imaginary: 0.0, exponent: 0 };

    /// The number of this `size` in the direction of the `angle`.
    pub fn polar(size: Log, angle: f64) -> Self {
        let length = (size - size.floor()).exp2();
        Self::scaled(length * angle.cos(), length * angle.sin(), size.floor() as isize)
    }

    fn scaled(real: f64, imaginary: f64, exponent: isize) -> Self {
        let rest = (exponent + STEP / 2).rem_euclid(STEP) - STEP / 2;
        let scale = 2_f64.powi(rest as i32);
        Self { real: real * scale, imaginary: imaginary * scale, exponent: exponent - rest }
            .normal()
    }

    /// The leading bits of a number, which [`Self::to_dyadic`] gives back exactly.
    pub fn of(number: &Dyadic) -> Self {
        let unit = number.exponent + number.bits() as isize - EXACT_BITS;
        let Dyadic { real, imaginary, .. } = number.in_units(unit);
        Self::scaled(real.to_f64().value(), imaginary.to_f64().value(), unit)
    }

    pub fn to_dyadic(self) -> Dyadic {
        if self.is_zero() {
            return Dyadic::default();
        }
        let shift = EXACT_BITS + 4 - self.greater_part().log2() as isize;
        let integer = |part: f64| IBig::from((part * 2_f64.powi(shift as i32)) as i64);
        Dyadic {
            real: integer(self.real),
            imaginary: integer(self.imaginary),
            exponent: self.exponent - shift,
        }
    }

    #[inline]
    fn greater_part(self) -> f64 {
        let [real, imaginary] = [self.real.abs(), self.imaginary.abs()];
        if real > imaginary { real } else { imaginary }
    }

    #[inline]
    pub fn is_zero(self) -> bool {
        self.greater_part() == 0.0
    }

    pub fn log(self) -> Log {
        self.real.hypot(self.imaginary).log2() + self.exponent as Log
    }

    /// A real number within a factor of 1.5 of the absolute value.
    #[inline]
    pub fn size(self) -> Self {
        Self { real: self.greater_part(), imaginary: 0.0, ..self }
    }

    /// Whether the [size](Self::size) is less than that of `other`.
    #[inline]
    pub fn is_smaller(self, other: Self) -> bool {
        (self.size() - other.size()).real < 0.0
    }

    /// The same number, in the range in which products neither overflow nor underflow.
    #[inline]
    pub fn normal(self) -> Self {
        if (1.0 / GREATEST..GREATEST).contains(&self.greater_part()) {
            self
        } else {
            self.rescaled()
        }
    }

    #[cold]
    fn rescaled(self) -> Self {
        if self.is_zero() {
            return Self::default();
        }
        let step = if self.greater_part() < 1.0 { -STEP } else { STEP };
        self.with_exponent(self.exponent + step).normal()
    }

    fn with_exponent(self, exponent: isize) -> Self {
        let scale = ((self.exponent - exponent) as f64).exp2();
        Self { real: self.real * scale, imaginary: self.imaginary * scale, exponent }
    }

    #[cold]
    fn add_across_exponents(self, other: Self) -> Self {
        let [lower, higher] =
            if self.exponent < other.exponent { [self, other] } else { [other, self] };
        if higher.is_zero() { lower } else { higher + lower.with_exponent(higher.exponent) }
    }

    /// The reciprocal, or zero for zero.
    #[inline]
    pub fn reciprocal(self) -> Self {
        let Self { real, imaginary, exponent } = self.normal();
        let scale = 1.0 / (real * real + imaginary * imaginary + f64::MIN_POSITIVE);
        Self { real: real * scale, imaginary: -imaginary * scale, exponent: -exponent }
    }
}

impl Add for Wide {
    type Output = Self;

    #[inline]
    fn add(self, other: Self) -> Self {
        if self.exponent != other.exponent {
            return self.add_across_exponents(other);
        }
        Self { real: self.real + other.real, imaginary: self.imaginary + other.imaginary, ..self }
    }
}

impl Neg for Wide {
    type Output = Self;

    #[inline]
    fn neg(self) -> Self {
        Self { real: -self.real, imaginary: -self.imaginary, ..self }
    }
}

impl Sub for Wide {
    type Output = Self;

    #[inline]
    fn sub(self, other: Self) -> Self {
        self + -other
    }
}

impl Mul for Wide {
    type Output = Self;

    #[inline]
    fn mul(self, other: Self) -> Self {
        let real = self.real * other.real - self.imaginary * other.imaginary;
        let imaginary = self.real * other.imaginary + self.imaginary * other.real;
        Self { real, imaginary, exponent: self.exponent + other.exponent }.normal()
    }
}
