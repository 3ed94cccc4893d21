//! Exact arithmetic over the rationals, on only the rows that mattered at a prime.

use super::image::RationalInput;
use super::learner::{Model, learn};
use super::primes::Primes;
use crate::algebra::{Algebra, Polynomial};
use crate::matrix::{
    Coefficients, Critical, MatrixAlgorithm, MatrixContext, MatrixField, PolynomialList, split,
};
use crate::run::Result;

/// The result of a computation, unless the primes were unlucky. Whatever they were, it is made of
/// the input by exact steps, so a basis that it gives lies in the input's ideal.
pub fn replay_exactly<F: MatrixField, M: Critical>(
    algorithm: &dyn MatrixAlgorithm<M>,
    algebra: &mut Algebra<F, M>,
    input: &[Polynomial<F>],
    context: MatrixContext,
) -> Result<PolynomialList<F>> {
    // Without random combinations, the first run shows which rows reduce to zero.
    debug_assert!(context.certifies() && algebra.commutation.is_none());
    let budget = context.budget;
    let rational = RationalInput::new(algebra, input.to_vec(), algorithm.basis_size(), budget)?;
    let Algebra { field, monomials, .. } = algebra;
    let mut primes = Primes::new(&rational, budget);
    loop {
        let [first, second] = [primes.random()?, primes.random()?];
        let model = learn(algorithm, monomials, &rational, first, second, context)?;
        let Some(Model { result, trace, .. }) = model else { continue };
        let (_, slots) = split(field, input.to_vec(), algorithm.basis_size(), budget)?;
        let mut exact = Coefficients::new(field.clone(), slots, None);
        if trace.replay(&mut exact, monomials, context)? {
            return result.with_coefficients(exact, budget);
        }
    }
}
