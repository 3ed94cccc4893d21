use super::{AnyField, Field, Scalar};
use crate::run::{Result, bad_input};

/// The simple extension `base[t] / (modulus)`: GF(q), a cyclotomic field or a number field.
#[derive(Debug, PartialEq)]
pub struct Extension {
    pub base: AnyField,
    /// The name of `t`.
    pub name: String,
    /// Ascending and monic.
    pub modulus: Vec<Scalar>,
    /// Whether an element of the rationals counts as a rational number, with a sign. In GAP it
    /// does among cyclotomics, and does not in an `AlgebraicExtension`.
    pub shows_rationals: bool,
}

impl Extension {
    pub fn new(
        base: AnyField,
        name: &str,
        modulus: Vec<Scalar>,
        shows_rationals: bool,
    ) -> Result<Self> {
        let mut extension = Self { base, name: name.into(), modulus: Vec::new(), shows_rationals };
        let modulus = extension.trimmed(modulus);
        let [_, .., lead] = &modulus[..] else {
            return Err(bad_input!("the polynomial that defines the field is constant"));
        };
        extension.modulus = extension.scaled(&modulus, &extension.base.invert(lead)?);
        Ok(extension)
    }

    pub fn degree(&self) -> usize {
        self.modulus.len() - 1
    }

    /// The class of the polynomial with these ascending coefficients.
    pub fn element(&self, mut polynomial: Vec<Scalar>) -> Scalar {
        self.divide(&mut polynomial, &self.modulus);
        Scalar::Algebraic(self.trimmed(polynomial))
    }

    pub(super) fn add(&self, a: &[Scalar], b: &[Scalar]) -> Scalar {
        let (mut sum, shorter) = if a.len() < b.len() { (b.to_vec(), a) } else { (a.to_vec(), b) };
        for (s, c) in sum.iter_mut().zip(shorter) {
            *s = self.base.add(s, c);
        }
        Scalar::Algebraic(self.trimmed(sum))
    }

    pub(super) fn multiply(&self, a: &[Scalar], b: &[Scalar]) -> Scalar {
        let mut product = Vec::new();
        self.add_product(&mut product, a, b);
        self.element(product)
    }

    /// By Euclid's algorithm, keeping `factor * a = remainder` with monic remainders.
    pub(super) fn invert(&self, a: &[Scalar]) -> Result<Scalar> {
        let (mut previous, mut remainder) = (self.modulus.clone(), a.to_vec());
        let (mut previous_factor, mut factor) = (Vec::new(), vec![self.base.one()]);
        while let Some(lead) = remainder.last() {
            let inverse = self.base.invert(lead)?;
            (remainder, factor) =
                (self.scaled(&remainder, &inverse), self.scaled(&factor, &inverse));
            if remainder.len() == 1 {
                return Ok(self.element(factor));
            }
            let negated_quotient = self.divide(&mut previous, &remainder);
            self.add_product(&mut previous_factor, &negated_quotient, &factor);
            (previous, remainder) = (remainder, self.trimmed(previous));
            (previous_factor, factor) = (factor, previous_factor);
        }
        Err(bad_input!("the polynomial that defines the field is reducible"))
    }

    /// Leaves the remainder by a monic `divisor` in `dividend`, and returns minus the quotient.
    fn divide(&self, dividend: &mut Vec<Scalar>, divisor: &[Scalar]) -> Vec<Scalar> {
        let mut quotient = Vec::new();
        while let Some(shift) = dividend.len().checked_sub(divisor.len()) {
            let factor = self.base.negate(&dividend.remove(dividend.len() - 1));
            if !self.base.is_zero(&factor) {
                for (d, c) in dividend[shift..].iter_mut().zip(divisor) {
                    self.base.add_product(d, &factor, c);
                }
            }
            quotient.push(factor);
        }
        quotient.reverse();
        quotient
    }

    fn add_product(&self, sum: &mut Vec<Scalar>, a: &[Scalar], b: &[Scalar]) {
        sum.resize(sum.len().max((a.len() + b.len()).saturating_sub(1)), self.base.zero());
        for (shift, x) in a.iter().enumerate().filter(|(_, x)| !self.base.is_zero(x)) {
            for (s, y) in sum[shift..].iter_mut().zip(b) {
                self.base.add_product(s, x, y);
            }
        }
    }

    fn scaled(&self, polynomial: &[Scalar], factor: &Scalar) -> Vec<Scalar> {
        polynomial.iter().map(|c| self.base.multiply(c, factor)).collect()
    }

    fn trimmed(&self, mut polynomial: Vec<Scalar>) -> Vec<Scalar> {
        while polynomial.pop_if(|c| self.base.is_zero(c)).is_some() {}
        polynomial
    }
}
