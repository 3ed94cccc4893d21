//! The field of rational numbers.
//!
//! The library's fractions take their gcds in quadratic time, and cannot be interrupted. So long
//! fractions are brought to lowest terms here, by the half-gcd.

use dashu_base::{BitTest, Inverse, UnsignedAbs};
use dashu_int::{IBig, UBig};
use dashu_ratio::{RBig, Relaxed};

use crate::arith::integer::{gcd, lcm};
use crate::arith::{CommutativeRing, GcdDomain, Integers};
use crate::run::{Budget, Fault, Result};

/// Up to this many bits the library's gcd, which nothing can interrupt, takes about 0.1 s.
const LONG: usize = 1 << 19;

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Rationals;

impl Rationals {
    /// A fraction whose gcd, however long, answers to the budget.
    pub fn in_lowest_terms(numerator: IBig, denominator: UBig, budget: &Budget) -> Result<RBig> {
        if !is_long(&numerator) || !is_long(&denominator) {
            return Ok(RBig::from_parts(numerator, denominator));
        }
        let common = gcd(&(&numerator).unsigned_abs(), &denominator, budget)?;
        Ok(Self::of_coprime(numerator / &common, denominator / common))
    }

    /// The numerators of some fractions over their least common denominator, and that denominator.
    pub fn over_common_denominator<'a>(
        fractions: impl Iterator<Item = &'a RBig> + Clone,
        budget: &Budget,
    ) -> Result<(Vec<IBig>, UBig)> {
        let common = lcm(fractions.clone().map(RBig::denominator), budget)?;
        let scaled = |c: &RBig| {
            Integers.multiply(c.numerator(), &(&common / c.denominator()).into(), budget)
        };
        Ok((fractions.map(scaled).collect::<Result<_>>()?, common))
    }

    /// A fraction that is known to be in lowest terms.
    pub fn of_coprime(numerator: IBig, denominator: UBig) -> RBig {
        let fraction = Relaxed::from_parts(numerator, denominator);
        // Every constructor of an `RBig` would take the gcd again, in quadratic time and outside the budget.
        // SAFETY: in the version of dashu-ratio that Cargo.toml pins, both types are transparent wrappers
        // of one representation, and an `RBig` only adds that it is in lowest terms.
        unsafe { std::mem::transmute::<Relaxed, RBig>(fraction) }
    }
}

fn is_long(number: &impl BitTest) -> bool {
    number.bit_len() > LONG
}

/// Counts the gcds that bring a sum or a product of these two to lowest terms. They take quadratic
/// time, which the loops around them do not see, and a race must know of it.
#[inline]
fn count_gcds(a: &RBig, b: &RBig, budget: &Budget) -> Result<()> {
    /// Less than this is covered by what the loops count.
    const LEAST: usize = 16;
    let below = |c: &RBig| c.denominator().as_words().len();
    let length = |c: &RBig| c.numerator().as_sign_words().1.len() + below(c);
    let work = (length(a) * below(b) + length(b) * below(a)) / 4;
    if work < LEAST { Ok(()) } else { budget.count(work) }
}

/// Sums and products treat integers apart, which need no gcd, and fractions whose gcd would take long.
impl CommutativeRing for Rationals {
    type Element = RBig;

    fn integer(&self, value: &IBig) -> RBig {
        value.clone().into()
    }

    fn zero(&self) -> RBig {
        RBig::ZERO
    }

    fn is_zero(&self, a: &RBig) -> bool {
        a.is_zero()
    }

    fn negate(&self, a: &RBig) -> RBig {
        -a
    }

    #[inline]
    fn add(&self, a: &RBig, b: &RBig, budget: &Budget) -> Result<RBig> {
        if a.is_int() && b.is_int() {
            return Ok((a.numerator() + b.numerator()).into());
        }
        count_gcds(a, b, budget)?;
        if is_long(a.denominator()) && is_long(b.denominator()) {
            let numerator = a.numerator() * b.denominator() + b.numerator() * a.denominator();
            Self::in_lowest_terms(numerator, a.denominator() * b.denominator(), budget)
        } else {
            Ok(a + b)
        }
    }

    #[inline]
    fn multiply(&self, a: &RBig, b: &RBig, budget: &Budget) -> Result<RBig> {
        let are_long =
            |above: &RBig, below: &RBig| is_long(below.denominator()) && is_long(above.numerator());
        if a.is_int() && b.is_int() {
            return Ok((a.numerator() * b.numerator()).into());
        }
        count_gcds(a, b, budget)?;
        if are_long(a, b) || are_long(b, a) {
            Self::in_lowest_terms(
                a.numerator() * b.numerator(),
                a.denominator() * b.denominator(),
                budget,
            )
        } else {
            Ok(a * b)
        }
    }

    fn invert(&self, a: &RBig, _: &Budget) -> Result<RBig> {
        if a.is_zero() { Err(Fault::DivisionByZero) } else { Ok(a.inv()) }
    }

    fn work_of_products(&self, count: usize, factor: &RBig) -> usize {
        count * (Integers.cost(factor.numerator()) + factor.denominator().as_words().len())
    }

    /// The product is formed over the integers, with one denominator for each factor.
    fn polynomial_product(&self, a: &[RBig], b: &[RBig], budget: &Budget) -> Result<Vec<RBig>> {
        let (a, below_a) = Self::over_common_denominator(a.iter(), budget)?;
        let (b, below_b) = Self::over_common_denominator(b.iter(), budget)?;
        let below = below_a * below_b;
        let fraction = |above: IBig| {
            budget.count(Integers.cost(&above) * below.as_words().len())?;
            Self::in_lowest_terms(above, below.clone(), budget)
        };
        Integers.polynomial_product(&a, &b, budget)?.into_iter().map(fraction).collect()
    }
}

impl GcdDomain for Rationals {}

#[cfg(test)]
mod tests {
    use super::*;

    /// Before you change the version here, read the definitions of `RBig` and `Relaxed` in the new one.
    #[test]
    fn the_version_whose_layout_was_read_is_pinned() {
        let manifest = include_str!("../../../Cargo.toml");
        assert!(manifest.contains(r#"dashu-ratio = { version = "=0.6.1","#));
    }

    #[test]
    fn a_fraction_of_coprime_parts_is_the_one_that_dashu_makes() {
        // The powers lie on both sides of the two words that dashu stores without an allocation.
        for (above, below) in [(0, 0), (1, 0), (0, 1), (5, 3), (300, 2), (2, 300), (300, 200)] {
            for sign in [1, -1] {
                let numerator = IBig::from(sign) * IBig::from(3).pow(above);
                let denominator = UBig::from(10_u8).pow(below);
                let fraction = Rationals::of_coprime(numerator.clone(), denominator.clone());
                assert_eq!(
                    (fraction.numerator(), fraction.denominator()),
                    (&numerator, &denominator)
                );
                assert_eq!(fraction, RBig::from_parts(numerator, denominator));
            }
        }
        assert_eq!(Rationals::of_coprime(IBig::ZERO, UBig::ONE), RBig::ZERO);
    }
}
