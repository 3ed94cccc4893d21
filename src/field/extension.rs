//! Simple algebraic extensions: GF(q), cyclotomic fields and number fields.

use std::mem::swap;

use dashu_int::{IBig, UBig};
use dashu_ratio::RBig;

use super::finite::CompactExtension;
use super::notation::write_term;
use super::{AnyField, Field, FieldKind, Scalar, Stored};
use crate::run::{Budget, Fault, Result, bad_input};

/// A polynomial in the root: ascending coefficients, without trailing zeros.
type Univariate = Vec<Scalar>;

/// The field `base[t] / (modulus)`. An element is its remainder by the modulus.
#[derive(Clone, Debug)]
pub struct Extension {
    pub base: AnyField,
    /// The name of `t`.
    pub name: String,
    /// Monic.
    pub modulus: Univariate,
    /// Whether an element of the rationals counts as a rational number, with a sign. In GAP it
    /// does among cyclotomics, and does not in an `AlgebraicExtension`.
    pub shows_rationals: bool,
    /// The same ring in machine words, if it is finite and fits.
    compact: Option<CompactExtension>,
}

impl PartialEq for Extension {
    fn eq(&self, other: &Self) -> bool {
        self.base == other.base
            && self.name == other.name
            && self.modulus == other.modulus
            && self.shows_rationals == other.shows_rationals
    }
}

impl Extension {
    pub fn new(
        base: AnyField,
        name: &str,
        modulus: Vec<Scalar>,
        shows_rationals: bool,
        budget: &Budget,
    ) -> Result<Self> {
        let plain = Self::plain(base, name, modulus, budget)?;
        Ok(Self { shows_rationals, compact: CompactExtension::new(&plain, budget)?, ..plain })
    }

    /// With all arithmetic done on polynomials over the base.
    pub(super) fn plain(
        base: AnyField,
        name: &str,
        modulus: Vec<Scalar>,
        budget: &Budget,
    ) -> Result<Self> {
        let name = name.into();
        let mut extension =
            Self { base, name, modulus: Vec::new(), shows_rationals: false, compact: None };
        let modulus = extension.trimmed(modulus);
        let [_, .., lead] = &modulus[..] else {
            return Err(bad_input!("the polynomial that defines the field is constant"));
        };
        let inverse = extension.base.invert(lead, budget)?;
        extension.modulus = extension.scaled(&modulus, &inverse, budget)?;
        Ok(extension)
    }

    pub fn compact(&self) -> Option<&CompactExtension> {
        self.compact.as_ref()
    }

    pub fn degree(&self) -> usize {
        self.modulus.len() - 1
    }

    /// The class of the polynomial with these ascending coefficients.
    pub fn class_of(&self, mut polynomial: Vec<Scalar>, budget: &Budget) -> Result<Univariate> {
        self.divide(&mut polynomial, &self.modulus, budget)?;
        Ok(self.trimmed(polynomial))
    }

    /// The class of `t`.
    pub(super) fn root(&self) -> Univariate {
        match &self.modulus[..] {
            [constant, _] => self.trimmed(vec![self.base.negate(constant)]),
            _ => vec![self.base.zero(), self.base.one()],
        }
    }

    /// Leaves the remainder by a monic `divisor` in `dividend`, and returns minus the quotient.
    fn divide(
        &self,
        dividend: &mut Vec<Scalar>,
        divisor: &[Scalar],
        budget: &Budget,
    ) -> Result<Univariate> {
        let mut quotient = Vec::new();
        while let Some(shift) = dividend.len().checked_sub(divisor.len()) {
            let factor = self.base.negate(&dividend.remove(dividend.len() - 1));
            self.add_multiple(&mut dividend[shift..], &factor, divisor, budget)?;
            quotient.push(factor);
        }
        quotient.reverse();
        Ok(quotient)
    }

    /// `sum += a * b`, as polynomials.
    fn add_unreduced(
        &self,
        sum: &mut Vec<Scalar>,
        a: &[Scalar],
        b: &[Scalar],
        budget: &Budget,
    ) -> Result<()> {
        sum.resize(sum.len().max((a.len() + b.len()).saturating_sub(1)), self.base.zero());
        for (shift, factor) in a.iter().enumerate() {
            self.add_multiple(&mut sum[shift..], factor, b, budget)?;
        }
        Ok(())
    }

    fn add_multiple(
        &self,
        sum: &mut [Scalar],
        factor: &Scalar,
        polynomial: &[Scalar],
        budget: &Budget,
    ) -> Result<()> {
        if self.base.is_zero(factor) {
            return Ok(());
        }
        let mut pace = budget.pace();
        for (sum, c) in sum.iter_mut().zip(polynomial) {
            self.base.add_product(sum, factor, c, budget)?;
            pace.step(sum.work_of_making())?;
        }
        budget.check()
    }

    fn scaled(&self, p: &[Scalar], factor: &Scalar, budget: &Budget) -> Result<Univariate> {
        let times_factor = |c| {
            let product = self.base.multiply(c, factor, budget)?;
            budget.count(product.work_of_making()).map(|()| product)
        };
        p.iter().map(times_factor).collect()
    }

    pub(super) fn trimmed(&self, mut polynomial: Vec<Scalar>) -> Univariate {
        while polynomial.pop_if(|c| self.base.is_zero(c)).is_some() {}
        polynomial
    }
}

impl Field for Extension {
    type Element = Univariate;

    fn integer(&self, value: &IBig) -> Univariate {
        self.trimmed(vec![self.base.integer(value)])
    }

    fn zero(&self) -> Univariate {
        Vec::new()
    }

    fn is_zero(&self, a: &Univariate) -> bool {
        a.is_empty()
    }

    fn negate(&self, a: &Univariate) -> Univariate {
        a.iter().map(|c| self.base.negate(c)).collect()
    }

    fn add(&self, a: &Univariate, b: &Univariate, budget: &Budget) -> Result<Univariate> {
        if a.len() < b.len() {
            return self.add(b, a, budget);
        }
        let mut sum = a.clone();
        for (sum, c) in sum.iter_mut().zip(b) {
            *sum = self.base.add(sum, c, budget)?;
        }
        Ok(self.trimmed(sum))
    }

    fn multiply(&self, a: &Univariate, b: &Univariate, budget: &Budget) -> Result<Univariate> {
        if let Some(compact) = &self.compact {
            return compact.on_tower().product(a, b, budget);
        }
        let mut product = Vec::new();
        self.add_unreduced(&mut product, a, b, budget)?;
        self.class_of(product, budget)
    }

    /// By Euclid's algorithm, keeping `factor * a = remainder` with monic remainders.
    fn invert(&self, a: &Univariate, budget: &Budget) -> Result<Univariate> {
        if a.is_empty() {
            return Err(Fault::DivisionByZero);
        }
        if let Some(compact) = &self.compact {
            return compact.on_tower().inverse(a, budget);
        }
        let mut previous = self.modulus.clone();
        let mut previous_factor = Vec::new();
        let mut remainder = a.clone();
        let mut factor = vec![self.base.one()];
        while let Some(lead) = remainder.last() {
            let inverse = self.base.invert(lead, budget)?;
            remainder = self.scaled(&remainder, &inverse, budget)?;
            factor = self.scaled(&factor, &inverse, budget)?;
            if remainder.len() == 1 {
                return self.class_of(factor, budget);
            }
            let negated_quotient = self.divide(&mut previous, &remainder, budget)?;
            self.add_unreduced(&mut previous_factor, &negated_quotient, &factor, budget)?;
            previous = self.trimmed(previous);
            swap(&mut previous, &mut remainder);
            swap(&mut previous_factor, &mut factor);
        }
        Err(Fault::ZeroDivisor)
    }

    fn to_scalar(&self, a: &Univariate) -> Scalar {
        a.clone().into_scalar()
    }

    fn element(&self, scalar: Scalar) -> Univariate {
        Univariate::inside(&scalar).clone()
    }

    fn as_rational<'a>(&self, a: &'a Univariate) -> Option<&'a RBig> {
        match &a[..] {
            [constant] if self.shows_rationals => self.base.as_rational(constant),
            _ => None,
        }
    }
}

impl FieldKind for Extension {
    fn characteristic(&self) -> UBig {
        self.base.characteristic()
    }

    fn write(&self, a: &Univariate, out: &mut String) {
        let start = out.len();
        let mut power = String::new();
        for (i, c) in a.iter().enumerate().rev().filter(|(_, c)| !self.base.is_zero(c)) {
            power.clear();
            if i > 0 {
                power.push_str(&self.name);
            }
            if i > 1 {
                power.push('^');
                power.push_str(itoa::Buffer::new().format(i));
            }
            write_term(&self.base, c, &power, out.len() == start, out);
        }
        if out.len() == start {
            out.push('0');
        }
    }

    fn generators(&self) -> Vec<(&str, Univariate)> {
        let below = self.base.generators().into_iter();
        let below = below.map(|(name, c)| (name, self.trimmed(vec![c])));
        below.chain([(&self.name[..], self.root())]).collect()
    }
}
