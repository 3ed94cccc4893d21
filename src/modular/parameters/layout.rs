//! Rational functions without their constants, as a [`Shape`](crate::groebner::Shape) is a polynomial
//! without its coefficients.
//!
//! The monomials are the same at every prime, so only the constants need to be lifted. Functions with
//! the same denominator form a *class*, and share its constants and its inverse at a point.

use std::collections::BTreeMap;

use borsh::{BorshDeserialize, BorshSerialize};
use dashu_base::Gcd;
use rustc_hash::FxHashMap;

use crate::field::functions::Terms;
use crate::field::{AnyField, CommutativeRing, Field, Fraction, Functions, Scalar, Stored};
use crate::groebner::Slots;
use crate::run::{Budget, Fault, Result};

/// The monomials of some rational functions. Their constants are lists, one for each class.
#[derive(Clone, Debug, Default, PartialEq, BorshSerialize, BorshDeserialize)]
pub struct FunctionLayout {
    /// Exponent vectors, to which the classes refer by position.
    pub monomials: Vec<Vec<u32>>,
    pub classes: Vec<Class>,
}

/// The functions that have one denominator. Its constants come first, then each numerator's.
#[derive(Clone, Debug, PartialEq, BorshSerialize, BorshDeserialize)]
pub struct Class {
    pub denominator: Vec<u32>,
    /// The monomials of each numerator, after the number of its function.
    pub numerators: Vec<(usize, Vec<u32>)>,
}

impl FunctionLayout {
    /// The layout of these elements of `field`, and their constants.
    pub fn of<'a>(
        field: &Functions,
        functions: impl Iterator<Item = &'a Scalar>,
        budget: &Budget,
    ) -> Result<(Self, Slots<AnyField>)> {
        let mut layout = Self::default();
        let mut constants = Vec::new();
        let mut positions = FxHashMap::default();
        let mut part = |terms: Terms, constants: &mut Vec<Scalar>| {
            let mut monomials = Vec::with_capacity(terms.len());
            for (exponents, c) in terms {
                constants.push(c);
                monomials.push(*positions.entry(exponents).or_insert_with_key(|exponents| {
                    layout.monomials.push(Vec::clone(exponents));
                    layout.monomials.len() as u32 - 1
                }));
            }
            monomials
        };
        let mut class_of = BTreeMap::new();
        for (number, function) in functions.enumerate() {
            budget.count(function.cost())?;
            let [numerator, denominator] = field.terms(Fraction::inside(function));
            let class = *class_of.entry(denominator).or_insert_with_key(|denominator| {
                let mut own = Vec::new();
                let denominator = part(Terms::clone(denominator), &mut own);
                layout.classes.push(Class { denominator, numerators: Vec::new() });
                constants.push(own);
                constants.len() - 1
            });
            layout.classes[class].numerators.push((number, part(numerator, &mut constants[class])));
        }
        Ok((layout, constants))
    }

    /// The number of functions.
    pub fn len(&self) -> usize {
        self.classes.iter().map(|class| class.numerators.len()).sum()
    }

    /// Whether a layout that came from outside describes this many `functions` in this many
    /// `parameters`.
    pub fn is_sound(&self, parameters: usize, functions: usize) -> bool {
        let numerators = || self.classes.iter().flat_map(|class| &class.numerators);
        let supports = self
            .classes
            .iter()
            .map(|class| &class.denominator)
            .chain(numerators().map(|(_, support)| support));
        self.len() == functions
            && self.monomials.iter().all(|exponents| exponents.len() == parameters)
            && numerators().all(|&(number, _)| number < functions)
            && supports.flatten().all(|&m| (m as usize) < self.monomials.len())
    }

    pub fn occurs(&self, parameter: usize) -> bool {
        self.monomials.iter().any(|exponents| exponents[parameter] > 0)
    }

    /// Where only the powers of `q^k` occur, this replaces `q^k` by a new parameter. It returns that
    /// `k` for each parameter. Quantum algebras often have only `q^2`.
    pub fn deflate(&mut self, count: usize) -> Vec<u32> {
        let stride = |parameter: usize| {
            let exponents = self.monomials.iter().map(|exponents| exponents[parameter]);
            exponents.filter(|&e| e > 0).reduce(Gcd::gcd).unwrap_or(1)
        };
        let strides = Vec::from_iter((0..count).map(stride));
        for exponents in &mut self.monomials {
            exponents.iter_mut().zip(&strides).for_each(|(e, stride)| *e /= stride);
        }
        strides
    }

    /// The values at a `point`, with each constant mapped by `embed`. At a pole this fails with a
    /// division by zero.
    pub fn values<F: Field, C>(
        &self,
        field: &F,
        constants: &[Vec<C>],
        embed: impl Fn(&C) -> F::Element,
        point: &[F::Element],
        budget: &Budget,
    ) -> Result<Vec<F::Element>> {
        let monomials = monomial_values(field, &self.monomials, point, budget)?;
        let mut values = vec![field.zero(); self.len()];
        for (class, constants) in self.classes.iter().zip(constants) {
            budget.count(constants.len())?;
            let mut constants = constants.iter();
            let mut value = |support: &[u32]| -> Result<F::Element> {
                let mut sum = field.zero();
                for (&m, c) in support.iter().zip(&mut constants) {
                    field.add_product(&mut sum, &embed(c), &monomials[m as usize], budget)?;
                }
                Ok(sum)
            };
            let inverse = field.invert(&value(&class.denominator)?, budget)?;
            for (number, support) in &class.numerators {
                values[*number] = field.multiply(&value(support)?, &inverse, budget)?;
            }
        }
        Ok(values)
    }

    /// The functions as elements of `field`, with the [deflation](FunctionLayout::deflate) by these `strides`
    /// undone. Every denominator is assumed to be nonzero.
    pub fn functions(
        &self,
        field: &Functions,
        constants: Slots<AnyField>,
        strides: &[u32],
        budget: &Budget,
    ) -> Result<Vec<Scalar>> {
        let inflated = |exponents: &Vec<u32>| {
            let products = exponents.iter().zip(strides).map(|(e, stride)| e.checked_mul(*stride));
            products
                .collect::<Option<Vec<u32>>>()
                .ok_or_else(|| Fault::gave_up("an exponent is too great"))
        };
        let monomials = self.monomials.iter().map(inflated).collect::<Result<Vec<_>>>()?;
        let one = vec![(vec![0; field.names.len()], field.base.one())];
        let mut functions = vec![field.zero().into_scalar(); self.len()];
        for (class, constants) in self.classes.iter().zip(constants) {
            let mut constants = constants.into_iter();
            let mut terms = |support: &[u32]| -> Terms {
                support.iter().map(|&m| monomials[m as usize].clone()).zip(&mut constants).collect()
            };
            let denominator = terms(&class.denominator);
            field.assume_nonzero(
                &field.of_coprime_terms([denominator.clone(), one.clone()], budget)?,
                budget,
            )?;
            for (number, support) in
                class.numerators.iter().filter(|(_, support)| !support.is_empty())
            {
                let parts = [terms(support), denominator.clone()];
                functions[*number] = field.of_coprime_terms(parts, budget)?.into_scalar();
            }
        }
        Ok(functions)
    }
}

pub fn monomial_values<F: Field>(
    field: &F,
    monomials: &[Vec<u32>],
    point: &[F::Element],
    budget: &Budget,
) -> Result<Vec<F::Element>> {
    let mut powers = vec![vec![field.one()]; point.len()];
    let mut values = Vec::with_capacity(monomials.len());
    for exponents in monomials {
        budget.count(exponents.len())?;
        let mut value = field.one();
        for ((&exponent, known), x) in exponents.iter().zip(&mut powers).zip(point) {
            while known.len() <= exponent as usize {
                budget.count(1)?;
                known.push(field.multiply(&known[known.len() - 1], x, budget)?);
            }
            if exponent > 0 {
                value = field.multiply(&value, &known[exponent as usize], budget)?;
            }
        }
        values.push(value);
    }
    Ok(values)
}
