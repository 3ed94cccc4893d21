//! Gcds of polynomials in the parameters, from the gcds of their values.

use std::cmp::Ordering;
use std::collections::BTreeMap;

use dashu_base::{BitTest, Gcd, RemEuclid, UnsignedAbs};
use dashu_int::{IBig, UBig};
use dashu_ratio::RBig;

use super::Multivariate::{self, Constant, Series};
use super::multivariate::Parameters;
use super::{AnyField, Field, Scalar, integer};
use crate::run::is_overdue;

/// The gcd of two longer integers would take a good part of a second.
const MOST_BITS: usize = 1 << 20;

/// The numbers in a polynomial over the rationals.
fn numbers(a: &Multivariate) -> Box<dyn Iterator<Item = &RBig> + '_> {
    match a {
        Constant(c) => Box::new(AnyField::Rationals.as_rational(c).into_iter()),
        Series(_, coefficients) => Box::new(coefficients.iter().flat_map(numbers)),
    }
}

fn number(value: impl Into<RBig>) -> Multivariate {
    Constant(Scalar::Rational(value.into()))
}

/// The heuristic gcd of Char, Geddes and Gonnet, over the rationals. A large integer takes the
/// place of a parameter, and the gcd of the values, written in that base, is the gcd if it divides.
impl Parameters<'_> {
    pub(super) fn heuristic(self, a: &Multivariate, b: &Multivariate) -> Option<Multivariate> {
        let ((a, of_a), (b, of_b)) = (self.integral(a)?, self.integral(b)?);
        let content = number(of_a.gcd(of_b));
        let Some(parameter) = a.parameter().max(b.parameter()) else { return Some(content) };
        let norm = |p| numbers(p).map(|c| c.numerator().unsigned_abs()).max();
        let mut base: IBig = IBig::from(norm(&a).min(norm(&b))?) * 2 + 29;
        let length = a.coefficients(parameter).len().max(b.coefficients(parameter).len());
        for _ in 0..6 {
            if base.bit_len() * length > MOST_BITS || is_overdue() {
                break;
            }
            let [x, y] = [&a, &b].map(|p| self.at(p, parameter, &number(base.clone())));
            if !self.is_zero(&x) && !self.is_zero(&y) {
                let (candidate, _) =
                    self.integral(&self.in_base(self.heuristic(&x, &y)?, parameter, &base))?;
                if [&a, &b].iter().all(|p| self.quotient(p, &candidate).is_some()) {
                    return Some(self.multiply(&candidate, &content));
                }
            }
            base = (&base << (base.bit_len() / 4)) * 3 + 1;
        }
        None
    }

    /// The multiple with coprime integer coefficients, and the gcd of the numerators.
    fn integral(self, a: &Multivariate) -> Option<(Multivariate, UBig)> {
        let numerators = numbers(a).filter(|c| !c.is_zero()).map(|c| c.numerator().unsigned_abs());
        let content = numerators.reduce(|gcd, c| if gcd.is_one() { gcd } else { gcd.gcd(c) })?;
        let denominator = integer::lcm(numbers(a).map(RBig::denominator));
        Some((
            self.map(a, &|c| c.numerator() / &content * (&denominator / c.denominator())),
            content,
        ))
    }

    fn map(self, a: &Multivariate, image: &impl Fn(&RBig) -> IBig) -> Multivariate {
        match a {
            Constant(_) => number(numbers(a).map(image).sum::<IBig>()),
            Series(parameter, coefficients) => {
                self.series(*parameter, coefficients.iter().map(|c| self.map(c, image)).collect())
            }
        }
    }

    fn at(self, a: &Multivariate, parameter: usize, point: &Multivariate) -> Multivariate {
        a.coefficients(parameter).iter().rev().fold(self.zero(), |higher, c| {
            let mut sum = c.clone();
            self.add_product(&mut sum, &higher, point);
            sum
        })
    }

    /// The inverse of [`Parameters::at`], with digits of least absolute value.
    fn in_base(self, mut a: Multivariate, parameter: usize, base: &IBig) -> Multivariate {
        let (half, mut digits) = (base / 2_u8, Vec::new());
        let digit = |c: &RBig| (c.numerator() + &half).rem_euclid(base) - &half;
        while !self.is_zero(&a) {
            digits.push(self.map(&a, &digit));
            a = self.map(&a, &|c| (c.numerator() - digit(c)) / base);
        }
        self.series(parameter, digits)
    }
}

/// Brown's gcd, modulo a prime: it is interpolated in the last parameter `t`.
impl Parameters<'_> {
    /// `None` for one parameter alone, or if the `points` of the field run out.
    pub(super) fn interpolated(
        self,
        a: &Multivariate,
        b: &Multivariate,
        t: usize,
        points: u16,
    ) -> Option<Multivariate> {
        let ((a, of_a), (b, of_b)) = (self.without_factor_in(t, a)?, self.without_factor_in(t, b)?);
        let content = self.gcd(&of_a, &of_b);
        let leads = [self.by_earlier(t, &a).pop_last()?.1, self.by_earlier(t, &b).pop_last()?.1];
        let (lead, variable) =
            (self.gcd(&leads[0], &leads[1]), self.series(t, vec![self.zero(), self.one()]));
        // Newton's form, with the product of `t - point` so far, and the leading monomial of the values.
        let (mut sum, mut product, mut shape) = (self.zero(), self.one(), None);
        for point in
            (0..points).take_while(|_| !is_overdue()).map(|i| Constant(self.0.integer(&i.into())))
        {
            let at = |p: &Multivariate| self.at(p, t, &point);
            if leads.iter().any(|lead| self.is_zero(&at(lead))) {
                continue;
            }
            let gcd = self.gcd(&at(&a), &at(&b));
            if gcd.parameter().is_none() {
                return Some(content);
            }
            // At an unlucky point the gcd is too great.
            let own = self.by_earlier(t, &gcd).pop_last()?.0;
            match shape.as_ref().map(|shape| own.cmp(shape)) {
                Some(Ordering::Greater) => continue,
                Some(Ordering::Equal) => {}
                _ => (sum, product, shape) = (self.zero(), self.one(), Some(own)),
            }
            let mut change = self.negate(&at(&sum));
            self.add_product(&mut change, &gcd, &at(&lead));
            if self.is_zero(&change) {
                let (candidate, _) = self.without_factor_in(t, &sum)?;
                if [&a, &b].iter().all(|p| self.quotient(p, &candidate).is_some()) {
                    return Some(self.multiply(&candidate, &content));
                }
            }
            self.add_product(&mut sum, &self.quotient(&change, &at(&product))?, &product);
            let mut next = self.multiply(&product, &variable);
            self.add_product(&mut next, &product, &self.negate(&point));
            product = next;
        }
        None
    }

    /// The coefficients of `a`, which are polynomials in `t`, by the monomials in the earlier parameters.
    fn by_earlier(self, t: usize, a: &Multivariate) -> BTreeMap<Vec<u32>, Multivariate> {
        let mut table: BTreeMap<Vec<u32>, Vec<Multivariate>> = BTreeMap::new();
        for (exponents, c) in self.terms(a, t + 1) {
            let (monomial, power) =
                (exponents[..t].iter().rev().copied().collect(), exponents[t] as usize);
            // Terms descend, so the first has the highest power.
            table.entry(monomial).or_insert_with(|| vec![self.zero(); power + 1])[power] =
                Constant(c);
        }
        table
            .into_iter()
            .map(|(monomial, coefficients)| (monomial, self.series(t, coefficients)))
            .collect()
    }

    /// `a` less its greatest factor in `t` alone, and that. `None` if no other parameter occurs.
    fn without_factor_in(self, t: usize, a: &Multivariate) -> Option<(Multivariate, Multivariate)> {
        a.coefficients(t).iter().find_map(Multivariate::parameter)?;
        let factor = self.content(self.by_earlier(t, a).values());
        Some((self.quotient(a, &factor)?, factor))
    }
}
