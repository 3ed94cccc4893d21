//! Exact complex numbers whose denominator is a power of 2, and discs around them.

use std::ops::{Add, Mul, Sub};

use dashu_base::BitTest;
use dashu_int::IBig;

use super::{Log, log_sum};

/// The number `(real + i imaginary) 2^exponent`.
#[derive(Clone, Debug, Default)]
pub struct Dyadic {
    pub real: IBig,
    pub imaginary: IBig,
    pub exponent: isize,
}

/// `a 2^bits`, rounded down.
#[inline]
pub fn shifted(a: &IBig, bits: isize) -> IBig {
    if bits < 0 { a >> bits.unsigned_abs() } else { a << bits.unsigned_abs() }
}

/// The logarithm of the absolute value of an integer.
pub fn log_of(a: &IBig) -> Log {
    match a.as_sign_words().1 {
        [] => Log::NEG_INFINITY,
        [word] => (*word as f64).log2(),
        [lower @ .., second, first] => {
            let leading = u128::from(*first) << 64 | u128::from(*second);
            (leading as f64).log2() + 64.0 * lower.len() as f64
        }
    }
}

impl Dyadic {
    pub fn of_real(real: IBig, exponent: isize) -> Self {
        Self { real, imaginary: IBig::ZERO, exponent }
    }

    pub fn is_zero(&self) -> bool {
        self.real.is_zero() && self.imaginary.is_zero()
    }

    pub fn is_real(&self) -> bool {
        self.imaginary.is_zero()
    }

    /// The logarithm of the absolute value.
    pub fn log(&self) -> Log {
        let squares = [&self.real, &self.imaginary].map(|part| 2.0 * log_of(part));
        log_sum(squares.into_iter()) / 2.0 + self.exponent as Log
    }

    /// The logarithm of the distance from the real line.
    pub fn log_of_imaginary(&self) -> Log {
        log_of(&self.imaginary) + self.exponent as Log
    }

    /// The number of bits in the longer of the two integers.
    pub fn bits(&self) -> usize {
        self.real.bit_len().max(self.imaginary.bit_len())
    }

    /// The number in units of `2^exponent`. If that rounds it, each part is off by less than one unit.
    pub fn in_units(&self, exponent: isize) -> Self {
        let bits = self.exponent - exponent;
        Self {
            real: shifted(&self.real, bits),
            imaginary: shifted(&self.imaginary, bits),
            exponent,
        }
    }

    /// The number without the bits that are worth less than `2^exponent`.
    pub fn rounded(self, exponent: isize) -> Self {
        if exponent > self.exponent { self.in_units(exponent) } else { self }
    }

    pub fn conjugate(&self) -> Self {
        Self { imaginary: -&self.imaginary, ..self.clone() }
    }

    /// The quotient in units of `2^exponent`, with each part off by less than two units. The divisor is not zero.
    pub fn over(&self, divisor: &Self, exponent: isize) -> Self {
        let [above, below] = match divisor.is_real() {
            true => [self.clone(), divisor.clone()],
            false => [self, divisor].map(|number| number * &divisor.conjugate()),
        };
        let above = above.in_units(exponent + below.exponent);
        Self { real: above.real / &below.real, imaginary: above.imaginary / &below.real, exponent }
    }
}

impl Add for &Dyadic {
    type Output = Dyadic;

    fn add(self, other: Self) -> Dyadic {
        let exponent = self.exponent.min(other.exponent);
        let [a, b] = [self, other].map(|number| number.in_units(exponent));
        Dyadic { real: a.real + b.real, imaginary: a.imaginary + b.imaginary, exponent }
    }
}

impl Sub for &Dyadic {
    type Output = Dyadic;

    fn sub(self, other: Self) -> Dyadic {
        self + &Dyadic { real: -&other.real, imaginary: -&other.imaginary, ..*other }
    }
}

impl Mul for &Dyadic {
    type Output = Dyadic;

    fn mul(self, other: Self) -> Dyadic {
        let exponent = self.exponent + other.exponent;
        let real = &self.real * &other.real;
        if self.is_real() && other.is_real() {
            return Dyadic::of_real(real, exponent);
        }
        Dyadic {
            real: real - &self.imaginary * &other.imaginary,
            imaginary: &self.real * &other.imaginary + &self.imaginary * &other.real,
            exponent,
        }
    }
}

/// A disc that is proved to hold some number.
#[derive(Clone, Debug)]
pub struct Ball {
    pub centre: Dyadic,
    pub radius: Log,
}

impl Ball {
    /// Whether the number is surely not zero. Its size then differs from that of the centre by a quarter at most.
    pub fn excludes_zero(&self) -> bool {
        self.centre.log() > self.radius + 2.0
    }

    /// A disc around the quotient, or `None` if the divisor may be zero.
    pub fn over(&self, divisor: &Self) -> Option<Self> {
        if !divisor.excludes_zero() {
            return None;
        }
        let below = divisor.centre.log();
        let spread = self.radius.max(self.centre.log() - below + divisor.radius) - below + 2.0;
        let centre = self.centre.over(&divisor.centre, spread.floor() as isize - 2);
        Some(Self { centre, radius: spread + 1.0 })
    }
}
