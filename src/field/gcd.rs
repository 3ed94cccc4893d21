//! Greatest common divisors of polynomials in the parameters.

use super::Multivariate::{self, Constant};
use super::multivariate::Parameters;
use super::{AnyField, Field, Scalar};
use crate::run::is_overdue;

impl Parameters<'_> {
    /// The monic gcd of two polynomials that are not both zero. It is 1 once the computation is
    /// overdue: a fraction that is left uncancelled is still right, and the budget ends the run.
    pub fn gcd(self, a: &Multivariate, b: &Multivariate) -> Multivariate {
        let gcd = self.euclid(a, b);
        // Over an extension that is no field, Euclid's answer may not divide. Then nothing cancels.
        let is_sure = !matches!(self.0, AnyField::Extension(_));
        let divides = || {
            self.normaliser(&gcd).is_ok() && [a, b].iter().all(|p| self.quotient(p, &gcd).is_some())
        };
        if gcd == self.one() || !is_overdue() && (is_sure || divides()) { gcd } else { self.one() }
    }

    fn euclid(self, a: &Multivariate, b: &Multivariate) -> Multivariate {
        let (a, b) = if a.parameter() < b.parameter() { (b, a) } else { (a, b) };
        if self.is_zero(a) || self.is_zero(b) || a == b {
            return self.monic(if self.is_zero(a) { b } else { a });
        }
        let (Some(parameter), Some(other)) = (a.parameter(), b.parameter()) else {
            return self.one();
        };
        let content =
            self.content(a.coefficients(parameter).iter().chain(b.coefficients(parameter)));
        if other < parameter || self.seem_coprime(a, b, parameter) {
            return content;
        }
        let by_values = match self.0 {
            AnyField::Rationals => self.heuristic(a, b),
            AnyField::Prime(p) => {
                self.interpolated(a, b, parameter, u16::try_from(&**p).unwrap_or(u16::MAX))
            }
            _ => None,
        };
        if let Some(gcd) = by_values {
            return self.monic(&gcd);
        }
        // The primitive remainder sequence, whose coefficients swell.
        let (mut a, mut b) = (self.primitive(a, parameter), self.primitive(b, parameter));
        while b.parameter() == Some(parameter) && !is_overdue() {
            let remainder = self.pseudo_remainder(&a, &b, parameter);
            if self.is_zero(&remainder) {
                return self.multiply(&b, &content);
            }
            (a, b) = (b, self.primitive(&remainder, parameter));
        }
        content
    }

    /// Over an extension that is no field a lead may have no inverse. Then it stays as it is.
    fn monic(self, a: &Multivariate) -> Multivariate {
        self.normaliser(a).map_or_else(|_| a.clone(), |factor| self.multiply(a, &factor))
    }

    pub(super) fn content<'b>(
        self,
        coefficients: impl Iterator<Item = &'b Multivariate>,
    ) -> Multivariate {
        let mut shortest_first = Vec::from_iter(coefficients.filter(|c| !self.is_zero(c)));
        shortest_first.sort_by_cached_key(|c| (c.parameter().is_some(), self.cost(c)));
        shortest_first.into_iter().fold(self.zero(), |gcd, c| self.gcd(&gcd, c))
    }

    fn primitive(self, a: &Multivariate, parameter: usize) -> Multivariate {
        self.monic(&self.cancel(a, &self.content(a.coefficients(parameter).iter())))
    }

    fn pseudo_remainder(
        self,
        a: &Multivariate,
        b: &Multivariate,
        parameter: usize,
    ) -> Multivariate {
        let (mut rest, divisor) = (a.coefficients(parameter).to_vec(), b.coefficients(parameter));
        let lead = &divisor[divisor.len() - 1];
        while let Some(shift) = rest.len().checked_sub(divisor.len()).filter(|_| !is_overdue()) {
            let factor = self.negate(&rest.remove(rest.len() - 1));
            if !self.is_zero(&factor) && *lead != self.one() {
                rest.iter_mut().for_each(|r| *r = self.multiply(r, lead));
            }
            rest[shift..]
                .iter_mut()
                .zip(divisor)
                .for_each(|(r, c)| self.add_product(r, &factor, c));
        }
        self.series(parameter, rest)
    }

    /// Whether some value of the earlier parameters proves that no common factor has `parameter`.
    /// Most gcds end here. In a small field one value is often unlucky, so a few are tried.
    fn seem_coprime(self, a: &Multivariate, b: &Multivariate, parameter: usize) -> bool {
        let is_number = |c: &Multivariate| c.parameter().is_none();
        if [a, b].iter().all(|p| p.coefficients(parameter).iter().all(is_number)) {
            return false;
        }
        let trials = if self.0.characteristic().is_zero() { 1 } else { 6 };
        (0..trials).any(|trial| {
            let [x, y] = [a, b].map(|p| {
                let value = |c| Constant(self.value(c, trial));
                self.series(parameter, p.coefficients(parameter).iter().map(value).collect())
            });
            x.coefficients(parameter).len() == a.coefficients(parameter).len()
                && self.gcd(&x, &y).parameter().is_none()
        })
    }

    fn value(self, a: &Multivariate, trial: usize) -> Scalar {
        match a {
            Constant(c) => c.clone(),
            Multivariate::Series(parameter, coefficients) => {
                let point =
                    self.0.integer(&((6 * parameter + trial) * (parameter + 1) + 11).into());
                let horner =
                    |sum, c| self.0.add(&self.0.multiply(&sum, &point), &self.value(c, trial));
                coefficients.iter().rev().fold(self.0.zero(), horner)
            }
        }
    }
}
