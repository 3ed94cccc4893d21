//! The map from one field to another that takes its generators to given values.
//!
//! An element is a polynomial or a fraction in the generators, so its image is its value at those.

use dashu_int::UBig;

use super::{AnyField, CommutativeRing, Extension, Fraction, Functions, Scalar, Stored};
use crate::run::{Budget, Result, bad_input};

pub struct Embedding<'a> {
    source: &'a AnyField,
    target: &'a AnyField,
    /// The values of the source's generators, in their order.
    values: &'a [Scalar],
}

impl<'a> Embedding<'a> {
    /// Fails unless the characteristics agree, and the value of each root is a root of its polynomial.
    pub fn new(
        source: &'a AnyField,
        target: &'a AnyField,
        values: &'a [Scalar],
        budget: &Budget,
    ) -> Result<Self> {
        let [p, q] = [source, target].map(AnyField::characteristic);
        if p != q {
            return Err(bad_input!("the characteristic is {p}, and that of the ring is {q}"));
        }
        let embedding = Self { source, target, values };
        let mut field = source.as_kind::<Functions>().map_or(source, |functions| &functions.base);
        while let Some(extension) = field.as_kind::<Extension>() {
            if !target.is_zero(&embedding.at_root(extension, &extension.modulus, budget)?) {
                return Err(bad_input!(
                    "the value for {} is no root of its polynomial",
                    extension.name
                ));
            }
            field = &extension.base;
        }
        Ok(embedding)
    }

    pub fn image(&self, c: &Scalar, budget: &Budget) -> Result<Scalar> {
        self.image_from(self.source, c, budget)
    }

    /// The image of an element of `field`, which is the source or a field below it.
    fn image_from(&self, field: &AnyField, c: &Scalar, budget: &Budget) -> Result<Scalar> {
        let target = self.target;
        if let Some(extension) = field.as_kind::<Extension>() {
            return self.at_root(extension, Vec::inside(c), budget);
        }
        if let Some(functions) = field.as_kind::<Functions>() {
            let [above, below] = functions
                .terms(Fraction::inside(c))
                .map(|terms| self.at_parameters(functions, &terms, budget));
            return target.multiply(&above?, &target.invert(&below?, budget)?, budget);
        }
        match c {
            Scalar::Rational(c) => {
                target.fraction(c.numerator(), c.denominator().as_ibig(), budget)
            }
            _ => Ok(target.integer(UBig::inside(c).as_ibig())),
        }
    }

    /// The image of a polynomial in the root of an extension, by Horner's rule. Its `coefficients`
    /// ascend.
    fn at_root(
        &self,
        extension: &Extension,
        coefficients: &[Scalar],
        budget: &Budget,
    ) -> Result<Scalar> {
        let root = &self.values[extension.base.generators().len()];
        coefficients.iter().rev().try_fold(self.target.zero(), |higher, c| {
            let mut sum = self.image_from(&extension.base, c, budget)?;
            self.target.add_product(&mut sum, &higher, root, budget).map(|()| sum)
        })
    }

    fn at_parameters(
        &self,
        functions: &Functions,
        terms: &[(Vec<u32>, Scalar)],
        budget: &Budget,
    ) -> Result<Scalar> {
        let parameters = &self.values[self.values.len() - functions.names.len()..];
        let mut summands = Vec::new();
        for (exponents, c) in terms {
            let mut term = self.image_from(&functions.base, c, budget)?;
            for (&exponent, value) in exponents.iter().zip(parameters) {
                for _ in 0..exponent {
                    budget.check()?;
                    term = self.target.multiply(&term, value, budget)?;
                }
            }
            summands.push(term);
        }
        // The summands are added in pairs, so that long sums are seldom copied.
        while summands.len() > 1 {
            let sum = |pair: &[Scalar]| {
                pair[1..].iter().try_fold(pair[0].clone(), |a, b| self.target.add(&a, b, budget))
            };
            summands = summands.chunks(2).map(sum).collect::<Result<_>>()?;
        }
        Ok(summands.pop().unwrap_or_else(|| self.target.zero()))
    }
}
