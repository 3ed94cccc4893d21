//! The integers, for elimination over the rationals.

use dashu_base::UnsignedAbs;
use dashu_int::{IBig, UBig};

use super::accumulator::{SHORT_BITS, WORK_OF_AN_OPERATION};
use super::domain::{Domain, Fractions, Integral};
use crate::field::{Field, Rationals, Scalar, integer};
use crate::run::{Budget, Pace, Result};

/// A gcd costs about as much as this many products.
const PRODUCTS_PER_GCD: usize = 8;

#[derive(Clone, Copy)]
pub struct Integers<'a> {
    pub budget: &'a Budget,
}

#[inline]
fn work_of_product(a: &IBig, b: &IBig) -> usize {
    let words = |a: &IBig| a.as_sign_words().1.len();
    WORK_OF_AN_OPERATION + words(a) * words(b) / 3
}

impl Domain for Integers<'_> {
    type Element = IBig;
    type Denominator = UBig;

    #[inline]
    fn is_zero(self, a: &IBig) -> bool {
        a.is_zero()
    }

    #[inline]
    fn as_element(self, a: &UBig) -> IBig {
        a.clone().into()
    }

    fn divide_by_lead(self, row: &mut Integral<Self>) -> Result<()> {
        let sign;
        (sign, row.denominator) = row.numerators.remove(0).into_parts();
        row.numerators.iter_mut().for_each(|numerator| *numerator *= sign);
        Ok(())
    }

    fn cancel(self, row: &mut Integral<Self>) -> Result<()> {
        let mut common = row.denominator.clone();
        for numerator in &row.numerators {
            self.budget.count(work_of_product(common.as_ibig(), numerator))?;
            if common.is_one() {
                return Ok(());
            }
            let rest = numerator.unsigned_abs() % &common;
            if !rest.is_zero() {
                common = integer::gcd(&common, &rest, self.budget)?;
            }
        }
        for numerator in &mut row.numerators {
            self.budget.check()?;
            *numerator /= &common;
        }
        row.denominator /= common;
        Ok(())
    }

    #[inline]
    fn cancel_one(self, above: &mut IBig, below: &UBig, pace: &mut Pace) -> Result<Option<UBig>> {
        if below.is_one() {
            return Ok(None);
        }
        pace.step(PRODUCTS_PER_GCD * work_of_product(above, below.as_ibig()))?;
        let common = integer::gcd(&(&*above).unsigned_abs(), below, self.budget)?;
        *above /= &common;
        Ok((common != *below).then(|| below / common))
    }

    #[inline]
    fn scale(self, a: &mut IBig, by: &UBig, pace: &mut Pace) -> Result<()> {
        *a *= by;
        pace.step(work_of_product(a, by.as_ibig()))
    }

    #[inline]
    fn scale_denominator(self, a: &mut UBig, by: &UBig) -> Result<()> {
        *a *= by;
        Ok(())
    }

    #[inline]
    fn subtract_products(
        self,
        sum: &mut IBig,
        pairs: &[[&IBig; 2]],
        pace: &mut Pace,
    ) -> Result<()> {
        for &[a, b] in pairs {
            *sum -= a * b;
            pace.step(work_of_product(a, b))?;
        }
        Ok(())
    }

    #[inline]
    fn as_short(self, a: &IBig) -> Option<i64> {
        i64::try_from(a).ok().filter(|a| a.unsigned_abs() < 1 << SHORT_BITS)
    }

    #[inline]
    fn add_short(self, a: &mut IBig, sum: i128) {
        *a += sum;
    }
}

impl Fractions for Integers<'_> {
    fn over_common_denominator<F: Field>(
        self,
        field: &F,
        fractions: &[F::Element],
    ) -> Result<Integral<Self>> {
        let rational = |c| field.as_rational(c).expect("the field is the rationals");
        let rationals = Vec::from_iter(fractions.iter().map(rational));
        let denominator = integer::lcm(rationals.iter().map(|c| c.denominator()), self.budget)?;
        let mut numerators = Vec::with_capacity(rationals.len());
        for c in rationals {
            self.budget.count(work_of_product(denominator.as_ibig(), c.numerator()))?;
            numerators.push(&denominator / c.denominator() * c.numerator());
        }
        Ok(Integral { numerators, denominator })
    }

    fn fraction<F: Field>(self, field: &F, above: IBig, below: &UBig) -> Result<F::Element> {
        self.budget.count(PRODUCTS_PER_GCD * work_of_product(&above, below.as_ibig()))?;
        let fraction = Rationals::in_lowest_terms(above, below.clone(), self.budget)?;
        Ok(field.element(Scalar::Rational(fraction)))
    }
}
