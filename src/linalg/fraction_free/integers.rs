//! Rows of integers, for elimination over the rationals.

use dashu_base::UnsignedAbs;
use dashu_int::{IBig, UBig};

use super::accumulator::{SHORT_BITS, WORK_OF_AN_OPERATION};
use super::domain::{Integral, RowArithmetic, WithFractions};
use crate::arith::{GcdDomain, Integers, Rationals, integer};
use crate::field::{Field, Scalar};
use crate::run::{Budget, Pace, Result};

/// A gcd costs about as much as this many products.
const PRODUCTS_PER_GCD: usize = 8;

#[derive(Clone, Copy)]
pub struct IntegerRows<'a> {
    pub budget: &'a Budget,
}

#[inline]
fn work_of_product(a: &IBig, b: &IBig) -> usize {
    WORK_OF_AN_OPERATION + Integers::words(a) * Integers::words(b) / 3
}

impl RowArithmetic for IntegerRows<'_> {
    type Ring = Integers;
    type Denominator = UBig;

    #[inline]
    fn ring(&self) -> &Integers {
        &Integers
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
        let all = [row.denominator.as_ibig()].into_iter().chain(&row.numerators);
        let common = Integers.content(all, self.budget)?.unsigned_abs();
        if common.is_one() {
            return self.budget.check();
        }
        for numerator in &mut row.numerators {
            self.budget
                .count(4 * WORK_OF_AN_OPERATION + work_of_product(common.as_ibig(), numerator))?;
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

impl WithFractions for IntegerRows<'_> {
    fn over_common_denominator<F: Field>(
        self,
        field: &F,
        fractions: &[F::Element],
    ) -> Result<Integral<Self>> {
        let rational = |c| field.as_rational(c).expect("the field is the rationals");
        let rationals = fractions.iter().map(rational);
        let (numerators, denominator) =
            Rationals::over_common_denominator(rationals.clone(), self.budget)?;
        self.budget.count(
            rationals.map(|c| work_of_product(denominator.as_ibig(), c.numerator())).sum(),
        )?;
        Ok(Integral { numerators, denominator })
    }

    fn fraction<F: Field>(self, field: &F, above: IBig, below: &UBig) -> Result<F::Element> {
        self.budget.count(PRODUCTS_PER_GCD * work_of_product(&above, below.as_ibig()))?;
        let fraction = Rationals::in_lowest_terms(above, below.clone(), self.budget)?;
        Ok(field.element(Scalar::Rational(fraction)))
    }
}
