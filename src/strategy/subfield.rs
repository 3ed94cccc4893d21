//! Runs a computation in a smaller field, if all coefficients lie in it.
//!
//! A field is built as a tower, by adjoining algebraic roots or parameters to a base. If the input does not use
//! the top step of the tower, then neither does the result, and the base has the quicker arithmetic.

use std::mem;

use super::choice::compute;
use crate::algebra::{Algebra, Commutation, Polynomial};
use crate::field::{AnyField, Extension, Field, Fraction, Functions, Scalar, Stored};
use crate::groebner::{GroebnerMonoid, MatrixAlgorithm, PolynomialList, mapped};
use crate::linalg::{MatrixContext, MatrixField};
use crate::run::Result;

/// The field one step down the tower: the base of an algebraic extension, or of a field of rational functions.
pub enum Subfield {
    OfExtension(AnyField),
    OfFunctions(Functions),
}

impl Subfield {
    /// Returns the base of the algebra's field, if it holds all coefficients of the input and of the
    /// commutation rules.
    pub fn holding<F: MatrixField, M>(
        algebra: &Algebra<F, M>,
        input: &[Polynomial<F>],
    ) -> Option<Self> {
        let field = algebra.field.as_any_field()?;
        let subfield = match field.as_kind::<Extension>() {
            Some(extension) => Self::OfExtension(extension.base.clone()),
            None => Self::OfFunctions(field.as_kind::<Functions>()?.clone()),
        };
        let of_rules = algebra.commutation.iter().flat_map(Commutation::coefficients);
        let mut all = of_rules.chain(input.iter().flat_map(|p| &p.coefficients));
        all.all(|c| subfield.restrict(&algebra.field.to_scalar(c)).is_some()).then_some(subfield)
    }

    /// Runs the `algorithm` in this subfield, and embeds the result in the field of the `algebra`.
    pub fn compute<F: Field, M: GroebnerMonoid>(
        &self,
        algorithm: &dyn MatrixAlgorithm<M>,
        algebra: &mut Algebra<F, M>,
        input: Vec<Polynomial<F>>,
        context: MatrixContext,
    ) -> Result<PolynomialList<F>> {
        let field = &algebra.field;
        let restrict = |c: &F::Element| self.restrict(&field.to_scalar(c)).expect("it holds them");
        let rules = algebra.commutation.as_ref();
        let commutation =
            rules.map(|rules| rules.with_coefficients(rules.coefficients().map(restrict)));
        let restricted = mapped(input, &|c| restrict(&c), context.budget)?;
        let empty = algebra.monomials.emptied();
        let monomials = mem::replace(&mut algebra.monomials, empty);
        let mut smaller = Algebra { field: self.field().clone(), monomials, commutation };
        let result = compute(algorithm, &mut smaller, restricted, context);
        algebra.monomials = smaller.monomials;
        result?.mapped(&|c| field.element(self.embed(c)), context.budget)
    }

    fn field(&self) -> &AnyField {
        match self {
            Self::OfExtension(base) | Self::OfFunctions(Functions { base, .. }) => base,
        }
    }

    /// `c` is not zero.
    fn restrict(&self, c: &Scalar) -> Option<Scalar> {
        match self {
            Self::OfExtension(_) => match &Vec::inside(c)[..] {
                [constant] => Some(constant.clone()),
                _ => None,
            },
            Self::OfFunctions(functions) => {
                let parts = functions.terms(Fraction::inside(c));
                let is_constant =
                    parts.iter().flatten().all(|(exponents, _)| exponents.iter().all(|&e| e == 0));
                // The denominator is monic.
                parts[0].first().filter(|_| is_constant).map(|(_, constant)| constant.clone())
            }
        }
    }

    /// `c` is not zero.
    fn embed(&self, c: Scalar) -> Scalar {
        match self {
            Self::OfExtension(_) => vec![c].into_scalar(),
            Self::OfFunctions(functions) => functions.term(c, &[]).into_scalar(),
        }
    }
}
