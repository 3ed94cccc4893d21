//! The part of an ideal without some variables.

use super::{EngineMonoid, Request, basis, groebner_basis};
use crate::algebra::{Algebra, Polynomial};
use crate::matrix::{MatrixField, PolynomialList, Wanted};
use crate::monomial::{
    Exponents, FreeModule, Monoid, Monomial, MonomialOrdering, Power, WordOrdering, Words,
};
use crate::run::Result;

/// A monoid with orderings that eliminate.
pub trait Eliminating: EngineMonoid {
    /// An empty table in which a monomial with any of the `first` variables is greater than all
    /// in the `rest`. Each list starts with its greatest variable.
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
    let mut whole = if request.allows_matrices() {
        let below = least_variable(&mut blocks.monomials, &first)?;
        basis(&mut blocks, input, Wanted { below, ..request.groebner() }, request.context)?
    } else {
        groebner_basis(&mut blocks, input, request)?
    };

    let is_gone = |power: &Power| is_gone.get(power.variable as usize) == Some(&true);
    whole.polynomials.retain(|p| !blocks.monomials.spell(p.lead()).iter().any(is_gone));
    let part = algebra.import(&blocks.monomials, &whole.polynomials, budget)?;
    let mut basis = groebner_basis(algebra, part, request)?;
    basis.truncated |= whole.truncated;
    Ok(basis)
}

/// The monomials below the least of the `first` variables are those without any. In a module that
/// fails, as a variable has no component.
fn least_variable(monomials: &mut impl Monoid, first: &[usize]) -> Result<Option<Monomial>> {
    match first.last() {
        Some(&least) if monomials.is_ring() => monomials.intern(&[Power::new(least, 1)]).map(Some),
        _ => Ok(None),
    }
}
