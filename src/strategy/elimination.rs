//! The part of an ideal without some variables.

use super::{EngineMonoid, Request, groebner_basis};
use crate::algebra::{Algebra, Polynomial};
use crate::matrix::{MatrixField, PolynomialList};
use crate::monomial::{Exponents, FreeModule, MonomialOrdering, Power, WordOrdering, Words};
use crate::run::Result;

/// A monoid with orderings that eliminate.
pub trait Eliminating: EngineMonoid {
    /// An empty table in which a monomial with any of the `first` variables is greater than all
    /// in the `rest`.
    fn eliminating(&self, first: &[usize], rest: &[usize]) -> Self;
}

impl Eliminating for Exponents {
    fn eliminating(&self, first: &[usize], rest: &[usize]) -> Self {
        let blocks = MonomialOrdering::grevlex(first).then(MonomialOrdering::grevlex(rest));
        Self::new(blocks.on(FreeModule::of_rank(self.module().rank())))
    }
}

impl Eliminating for Words {
    fn eliminating(&self, first: &[usize], rest: &[usize]) -> Self {
        Self::new(WordOrdering::wreath(&[first, rest].concat()))
    }
}

/// The reduced Gröbner basis of the members of the ideal in which no variable that `is_gone`
/// occurs. The `names` are for the message if the rules of the algebra do not allow that.
pub fn eliminate<F: MatrixField, M: Eliminating>(
    algebra: &mut Algebra<F, M>,
    input: Vec<Polynomial<F>>,
    is_gone: &[bool],
    names: &[String],
    request: Request,
) -> Result<PolynomialList<F>> {
    let budget = request.context.budget;
    let (first, rest): (Vec<_>, Vec<_>) = (0..is_gone.len()).partition(|&x| is_gone[x]);
    let mut blocks = algebra.on(algebra.monomials.eliminating(&first, &rest));
    blocks.emptied().check_solvable(names, budget)?;
    let input = blocks.import(&algebra.monomials, &input, budget)?;
    let mut whole = groebner_basis(&mut blocks, input, request)?;

    let is_gone = |power: &Power| is_gone.get(power.variable as usize) == Some(&true);
    whole.polynomials.retain(|p| !blocks.monomials.spell(p.lead()).iter().any(is_gone));
    let part = algebra.import(&blocks.monomials, &whole.polynomials, budget)?;
    let mut basis = groebner_basis(algebra, part, request)?;
    basis.truncated |= whole.truncated;
    Ok(basis)
}
