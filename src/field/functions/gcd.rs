//! Greatest common divisors of polynomials in the parameters.

use super::Multivariate::{self, Constant, Series};
use super::multivariate::ParameterRing;
use crate::field::{Field, Prime, Scalar};
use crate::run::{Error, Result};

/// In a small field one point is often unlucky, so a test for coprimality tries this many.
const TRIALS_MODULO_P: usize = 6;

impl ParameterRing<'_> {
    /// The monic gcd of two polynomials that are not both zero.
    pub fn gcd(self, a: &Multivariate, b: &Multivariate) -> Result<Multivariate> {
        match self.euclid(a, b) {
            // An extension that is no field is reported when the user's own division meets it.
            // Here nothing cancels instead, and the fraction is still right.
            Err(Error::Input(_)) => Ok(self.one()),
            Ok(gcd) if gcd.parameter().is_some() && !self.is_surely_a_field() => {
                Ok(if self.divides_both(&gcd, [a, b])? { gcd } else { self.one() })
            }
            gcd => gcd,
        }
    }

    /// Nothing has checked that the modulus of an extension is irreducible.
    fn is_surely_a_field(self) -> bool {
        self.field.is_rationals() || self.field.as_kind::<Prime>().is_some()
    }

    fn euclid(self, a: &Multivariate, b: &Multivariate) -> Result<Multivariate> {
        if a.parameter() < b.parameter() {
            return self.euclid(b, a);
        }
        if self.is_zero(a) {
            return self.monic(b);
        }
        if self.is_zero(b) || a == b {
            return self.monic(a);
        }
        let Some((parameter, other)) = a.parameter().zip(b.parameter()) else {
            return Ok(self.one());
        };
        let content =
            self.content(a.coefficients(parameter).iter().chain(b.coefficients(parameter)))?;
        if other < parameter || self.seem_coprime(a, b, parameter)? {
            return Ok(content);
        }
        if let Some(gcd) = self.gcd_by_values(a, b, parameter)? {
            return self.monic(&gcd);
        }
        // The primitive remainder sequence, whose coefficients swell.
        let mut a = self.primitive(a, parameter)?;
        let mut b = self.primitive(b, parameter)?;
        while b.parameter() == Some(parameter) {
            let remainder = self.pseudo_remainder(&a, &b, parameter)?;
            if self.is_zero(&remainder) {
                return self.multiply(&b, &content);
            }
            a = b;
            b = self.primitive(&remainder, parameter)?;
        }
        Ok(content)
    }

    fn monic(self, a: &Multivariate) -> Result<Multivariate> {
        if self.is_zero(a) { Ok(self.zero()) } else { self.multiply(a, &self.normaliser(a)?) }
    }

    pub fn content<'b>(
        self,
        coefficients: impl Iterator<Item = &'b Multivariate>,
    ) -> Result<Multivariate> {
        let mut shortest_first = Vec::from_iter(coefficients.filter(|c| !self.is_zero(c)));
        shortest_first.sort_by_cached_key(|c| (c.parameter().is_some(), c.cost()));
        shortest_first.into_iter().try_fold(self.zero(), |gcd, c| self.gcd(&gcd, c))
    }

    fn primitive(self, a: &Multivariate, parameter: usize) -> Result<Multivariate> {
        self.monic(&self.cancel(a, &self.content(a.coefficients(parameter).iter())?)?)
    }

    fn pseudo_remainder(
        self,
        a: &Multivariate,
        b: &Multivariate,
        parameter: usize,
    ) -> Result<Multivariate> {
        let mut rest = a.coefficients(parameter).to_vec();
        let divisor = b.coefficients(parameter);
        let lead = &divisor[divisor.len() - 1];
        while let Some(shift) = rest.len().checked_sub(divisor.len()) {
            let factor = self.negate(&rest.remove(rest.len() - 1));
            if !self.is_zero(&factor) && *lead != self.one() {
                rest = rest.iter().map(|r| self.multiply(r, lead)).collect::<Result<_>>()?;
            }
            self.add_multiple(&mut rest[shift..], &factor, divisor)?;
        }
        Ok(self.series(parameter, rest))
    }

    /// Whether some value of the earlier parameters proves that no common factor has `parameter`.
    /// Most gcds end here.
    fn seem_coprime(self, a: &Multivariate, b: &Multivariate, parameter: usize) -> Result<bool> {
        let is_number = |c: &Multivariate| c.parameter().is_none();
        if [a, b].iter().all(|p| p.coefficients(parameter).iter().all(is_number)) {
            return Ok(false);
        }
        let trials = if self.field.characteristic().is_zero() { 1 } else { TRIALS_MODULO_P };
        for trial in 0..trials {
            let specialised = |p: &Multivariate| -> Result<Multivariate> {
                let values =
                    p.coefficients(parameter).iter().map(|c| self.value(c, trial).map(Constant));
                Ok(self.series(parameter, values.collect::<Result<_>>()?))
            };
            let x = specialised(a)?;
            let keeps_degree = x.coefficients(parameter).len() == a.coefficients(parameter).len();
            if keeps_degree && self.gcd(&x, &specialised(b)?)?.parameter().is_none() {
                return Ok(true);
            }
        }
        Ok(false)
    }

    /// The value at a point that the number of the trial fixes, and that has no special form.
    fn value(self, a: &Multivariate, trial: usize) -> Result<Scalar> {
        let (parameter, coefficients) = match a {
            Constant(c) => return Ok(c.clone()),
            Series(parameter, coefficients) => (parameter, coefficients),
        };
        let point = (TRIALS_MODULO_P * parameter + trial) * (parameter + 1) + 11;
        let point = self.field.integer(&point.into());
        let mut higher = self.field.zero();
        for (i, c) in coefficients.iter().rev().enumerate() {
            self.budget.check_at(i)?;
            let mut sum = self.value(c, trial)?;
            self.field.add_product(&mut sum, &higher, &point, self.budget)?;
            higher = sum;
        }
        self.budget.check()?;
        Ok(higher)
    }
}
