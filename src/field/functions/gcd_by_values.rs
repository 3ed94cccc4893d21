//! Gcds of polynomials in the parameters, from the gcds of their values.

use std::cmp::Ordering;
use std::collections::BTreeMap;

use dashu_base::{BitTest, RemEuclid, UnsignedAbs};
use dashu_int::{IBig, UBig};
use dashu_ratio::RBig;

use super::Multivariate::{self, Constant, Series};
use super::multivariate::ParameterRing;
use crate::field::{Field, Prime, Scalar, Stored, integer};
use crate::run::Result;

/// The gcd of two longer integers would take a good part of a second.
const MOST_BITS: usize = 1 << 20;
/// The heuristic seldom needs a second base, so after this many it gives up.
const MOST_BASES: usize = 6;

/// The numbers in a polynomial over the rationals.
fn numbers(a: &Multivariate) -> Box<dyn Iterator<Item = &RBig> + '_> {
    match a {
        Constant(c) => Box::new(std::iter::once(RBig::inside(c))),
        Series(_, coefficients) => Box::new(coefficients.iter().flat_map(numbers)),
    }
}

fn number(value: impl Into<RBig>) -> Multivariate {
    Constant(Scalar::Rational(value.into()))
}

impl ParameterRing<'_> {
    /// The gcd, up to a constant, of two polynomials whose last parameter is `t`. `None` if the
    /// field has no such method, or it gives up.
    pub fn gcd_by_values(
        self,
        a: &Multivariate,
        b: &Multivariate,
        t: usize,
    ) -> Result<Option<Multivariate>> {
        if self.field.is_rationals() {
            self.heuristic(a, b)
        } else if self.field.as_kind::<Prime>().is_some() {
            self.interpolated(a, b, t)
        } else {
            Ok(None)
        }
    }

    /// The value of `a` where its last `parameter` is `point`.
    fn at(self, a: &Multivariate, parameter: usize, point: &Multivariate) -> Result<Multivariate> {
        let mut higher = self.zero();
        for (i, c) in a.coefficients(parameter).iter().rev().enumerate() {
            self.budget.check_at(i)?;
            let mut sum = c.clone();
            self.add_product(&mut sum, &higher, point)?;
            higher = sum;
        }
        Ok(higher)
    }
}

/// The heuristic gcd of Char, Geddes and Gonnet, over the rationals. A large integer takes the
/// place of a parameter, and the gcd of the values, written in that base, is the gcd if it divides.
impl ParameterRing<'_> {
    /// Neither polynomial is zero.
    fn heuristic(self, a: &Multivariate, b: &Multivariate) -> Result<Option<Multivariate>> {
        let (a, content_of_a) = self.integral(a)?;
        let (b, content_of_b) = self.integral(b)?;
        let content = number(integer::gcd(&content_of_a, &content_of_b, self.budget)?);
        let Some(parameter) = a.parameter().max(b.parameter()) else { return Ok(Some(content)) };
        let norm = |p| numbers(p).map(|c| c.numerator().unsigned_abs()).max().unwrap_or_default();
        // Their theorem needs more than twice the smaller norm; the rest avoids tiny bases.
        let mut base: IBig = IBig::from(norm(&a).min(norm(&b))) * 2 + 29;
        let length = a.coefficients(parameter).len().max(b.coefficients(parameter).len());
        for _ in 0..MOST_BASES {
            if base.bit_len() * length > MOST_BITS {
                break;
            }
            let point = number(base.clone());
            let x = self.at(&a, parameter, &point)?;
            let y = self.at(&b, parameter, &point)?;
            if !self.is_zero(&x) && !self.is_zero(&y) {
                let Some(value) = self.heuristic(&x, &y)? else { break };
                let (candidate, _) = self.integral(&self.in_base(value, parameter, &base)?)?;
                if self.divides_both(&candidate, [&a, &b])? {
                    return self.multiply(&candidate, &content).map(Some);
                }
            }
            base = (&base << (base.bit_len() / 4)) * 3 + 1;
        }
        Ok(None)
    }

    /// The multiple of a nonzero `a` with coprime integer coefficients, and the gcd of its numerators.
    fn integral(self, a: &Multivariate) -> Result<(Multivariate, UBig)> {
        let mut content = UBig::ZERO;
        for c in numbers(a).filter(|c| !c.is_zero()) {
            self.budget.check()?;
            content = integer::gcd(&content, &c.numerator().unsigned_abs(), self.budget)?;
            if content.is_one() {
                break;
            }
        }
        let denominator = integer::lcm(numbers(a).map(RBig::denominator), self.budget)?;
        let scaled = |c: &RBig| c.numerator() / &content * (&denominator / c.denominator());
        Ok((self.map(a, &scaled)?, content))
    }

    fn map(self, a: &Multivariate, image: &impl Fn(&RBig) -> IBig) -> Result<Multivariate> {
        self.budget.check()?;
        match a {
            Constant(c) => Ok(number(image(RBig::inside(c)))),
            Series(parameter, coefficients) => {
                let images = coefficients.iter().map(|c| self.map(c, image));
                Ok(self.series(*parameter, images.collect::<Result<_>>()?))
            }
        }
    }

    /// The inverse of [`ParameterRing::at`], with digits of least absolute value.
    fn in_base(self, mut a: Multivariate, parameter: usize, base: &IBig) -> Result<Multivariate> {
        let half = base / 2_u8;
        let digit = |c: &RBig| (c.numerator() + &half).rem_euclid(base) - &half;
        let mut digits = Vec::new();
        while !self.is_zero(&a) {
            digits.push(self.map(&a, &digit)?);
            a = self.map(&a, &|c| (c.numerator() - digit(c)) / base)?;
        }
        Ok(self.series(parameter, digits))
    }
}

/// Brown's gcd, modulo a prime: it is interpolated in the last parameter `t`.
impl ParameterRing<'_> {
    /// `None` for one parameter alone, or if the points of the field run out.
    fn interpolated(
        self,
        a: &Multivariate,
        b: &Multivariate,
        t: usize,
    ) -> Result<Option<Multivariate>> {
        let has_earlier =
            |p: &Multivariate| p.coefficients(t).iter().any(|c| c.parameter().is_some());
        if !has_earlier(a) || !has_earlier(b) {
            return Ok(None);
        }
        let (a, factor_of_a) = self.without_factor_in(t, a)?;
        let (b, factor_of_b) = self.without_factor_in(t, b)?;
        let content = self.gcd(&factor_of_a, &factor_of_b)?;
        let leads = [&a, &b].map(|p| self.leading_term(t, p).1);
        let lead = self.gcd(&leads[0], &leads[1])?;
        let variable = self.series(t, vec![self.zero(), self.one()]);
        // Newton's form: the interpolant, and the product of `t - point` so far.
        let mut sum = self.zero();
        let mut product = self.one();
        let mut least_monomial = None;
        for point in 0..u16::try_from(self.field.characteristic()).unwrap_or(u16::MAX) {
            let point = Constant(self.field.integer(&point.into()));
            let at = |p: &Multivariate| self.at(p, t, &point);
            if self.is_zero(&at(&leads[0])?) || self.is_zero(&at(&leads[1])?) {
                continue;
            }
            let gcd = self.gcd(&at(&a)?, &at(&b)?)?;
            if gcd.parameter().is_none() {
                return Ok(Some(content));
            }
            // At an unlucky point the gcd is too great.
            let monomial = self.leading_term(t, &gcd).0;
            match least_monomial.as_ref().map(|least| monomial.cmp(least)) {
                Some(Ordering::Greater) => continue,
                Some(Ordering::Equal) => {}
                Some(Ordering::Less) | None => {
                    sum = self.zero();
                    product = self.one();
                    least_monomial = Some(monomial);
                }
            }
            let mut change = self.negate(&at(&sum)?);
            self.add_product(&mut change, &gcd, &at(&lead)?)?;
            if self.is_zero(&change) {
                let (candidate, _) = self.without_factor_in(t, &sum)?;
                if self.divides_both(&candidate, [&a, &b])? {
                    return self.multiply(&candidate, &content).map(Some);
                }
            }
            self.add_product(&mut sum, &self.cancel(&change, &at(&product)?)?, &product)?;
            let mut next = self.multiply(&product, &variable)?;
            self.add_product(&mut next, &product, &self.negate(&point))?;
            product = next;
        }
        Ok(None)
    }

    /// The coefficients of `a`, which are polynomials in `t`, by the monomials in the earlier parameters.
    fn by_earlier(self, t: usize, a: &Multivariate) -> BTreeMap<Vec<u32>, Multivariate> {
        let mut table: BTreeMap<Vec<u32>, Vec<Multivariate>> = BTreeMap::new();
        for (exponents, c) in a.terms(self.field, t + 1) {
            let monomial = exponents[..t].iter().rev().copied().collect();
            let power = exponents[t] as usize;
            // Terms descend, so the first has the highest power.
            let coefficients =
                table.entry(monomial).or_insert_with(|| vec![self.zero(); power + 1]);
            coefficients[power] = Constant(c);
        }
        let entries = table.into_iter();
        entries.map(|(monomial, coefficients)| (monomial, self.series(t, coefficients))).collect()
    }

    /// The last entry of [`ParameterRing::by_earlier`].
    fn leading_term(self, t: usize, a: &Multivariate) -> (Vec<u32>, Multivariate) {
        self.by_earlier(t, a).pop_last().expect("the polynomial is not zero")
    }

    /// `a` less its greatest factor in `t` alone, and that factor.
    fn without_factor_in(self, t: usize, a: &Multivariate) -> Result<(Multivariate, Multivariate)> {
        let factor = self.content(self.by_earlier(t, a).values())?;
        Ok((self.cancel(a, &factor)?, factor))
    }
}
