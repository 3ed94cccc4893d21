//! Computes elimination ideals: the members of an ideal in which certain variables do not occur.
//!
//! Under an *elimination ordering*, a monomial with one of those variables is greater than all monomials
//! without them. The members of a Gröbner basis that lack the variables are then a basis of the elimination
//! ideal. Which such ordering is quick is hard to foresee, so in a commutative ring a block ordering races that
//! of Bayer and Stillman (1987). Components of a module are eliminated in the same way as variables.

use super::dominance::is_dominant;
use crate::algebra::{Algebra, Polynomial, System};
use crate::groebner::{Basis, PolynomialList, Wanted};
use crate::linalg::{MatrixContext, MatrixField};
use crate::monomial::{
    Criterion, Exponents, FreeModule, Monoid, Monomial, MonomialOrdering, Power, WordOrdering,
    Words,
};
use crate::run::{Fault, Method, Result};
use crate::strategy::{
    BasisMethod, EngineMonoid, Request, basis, compute, groebner_basis, may_race, race,
    with_same_leads,
};

/// Monomials that have elimination orderings.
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

/// Computes the reduced Gröbner basis of the members of the ideal in which no variable marked in `is_gone`
/// occurs.
///
/// The commutation rules of a solvable algebra may not allow an elimination ordering. The `names` of the
/// variables serve for the error message in that case.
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
    let is_commutative_ideal = blocks.commutation.is_none() && blocks.monomials.is_ring();
    let mut part = match M::as_exponents(&mut blocks) {
        _ if !request.allows_matrices() => groebner_basis(&mut blocks, input, request)?,
        Some(blocks)
            if is_commutative_ideal
                && !first.is_empty()
                && may_race(blocks, request.max_degree) =>
        {
            by_quickest_method(blocks, input, is_gone, request.context)?
        }
        _ => least_part(&mut blocks, input, &first, request.groebner(), request.context)?,
    };
    let is_gone = |power: &Power| is_gone.get(power.variable as usize) == Some(&true);
    part.polynomials.retain(|p| !blocks.monomials.powers_of(p.lead()).iter().any(is_gone));

    // If the caller's ordering gives the same leading monomials, the reduced basis needs no further
    // computation.
    if request.allows_matrices()
        && !part.truncated
        && let Some(same) = with_same_leads(&blocks.monomials, &part, algebra, budget)?
    {
        return Ok(same);
    }
    let generators = algebra.import(&blocks.monomials, &part.polynomials, budget)?;
    let mut basis = groebner_basis(algebra, generators, request)?;
    basis.truncated |= part.truncated;
    Ok(basis)
}

/// Computes the reduced Gröbner basis of those vectors of a submodule that are zero in each component marked in
/// `is_gone`.
pub fn eliminate_components<F: MatrixField>(
    algebra: &mut Algebra<F, Exponents>,
    input: Vec<Polynomial<F>>,
    is_gone: &[bool],
    request: Request,
) -> Result<PolynomialList<F>> {
    let budget = request.context.budget;
    let (gone, kept): (Vec<_>, Vec<_>) = (1..=is_gone.len()).partition(|&i| is_gone[i - 1]);
    let order = [&gone[..], &kept].concat();
    let mut places = vec![0; order.len()];
    for (place, &component) in (1..).zip(&order) {
        places[component - 1] = place;
    }
    let renumbered = |table: &Exponents, m, numbers: &[usize]| {
        let mut powers = table.powers_of(m);
        let unit = powers.last_mut().expect("it is a vector");
        unit.exponent = numbers[unit.exponent as usize - 1] as u32;
        powers
    };
    // The components that stay are declared as tags, because the ordering puts tags below all other components.
    let module = FreeModule { tags: kept.len(), ..FreeModule::of_rank(order.len()) };
    let mut blocks = algebra.on(Exponents::new(algebra.monomials.ordering().fastest().on(module)));
    let input =
        blocks.import_as(&input, budget, |m| Some(renumbered(&algebra.monomials, m, &places)))?;
    let mut part = compute(&Basis(request.groebner()), &mut blocks, input, request.context)?;
    part.polynomials.retain(|p| blocks.monomials.component(p.lead()) > gone.len());

    let generators = algebra
        .import_as(&part.polynomials, budget, |m| Some(renumbered(&blocks.monomials, m, &order)))?;
    let mut basis = groebner_basis(algebra, generators, request)?;
    basis.truncated |= part.truncated;
    Ok(basis)
}

/// Computes the members of the reduced basis that lie below the `first` variables, which are those to be
/// eliminated. In a module it computes the whole basis.
fn least_part<F: MatrixField, M: EngineMonoid>(
    algebra: &mut Algebra<F, M>,
    input: Vec<Polynomial<F>>,
    first: &[usize],
    wanted: Wanted,
    context: MatrixContext,
) -> Result<PolynomialList<F>> {
    let below = least_variable(&mut algebra.monomials, first)?;
    basis(algebra, input, Wanted { below, ..wanted }, context)
}

/// Races the block ordering, the elimination ordering of Bayer and Stillman, and the test for the zero ideal.
/// That test can succeed only if there are no more generators than variables to eliminate.
fn by_quickest_method<F: MatrixField>(
    blocks: &mut Algebra<F, Exponents>,
    input: Vec<Polynomial<F>>,
    is_gone: &[bool],
    context: MatrixContext,
) -> Result<PolynomialList<F>> {
    /// The two orderings are usually about equally quick, but now and then one wins by far. A small share of
    /// the work for the second costs little in the usual case, and limits the loss in the other.
    const HANDICAP_OF_THE_WEIGHT: usize = 5;
    let (first, rest): (Vec<_>, Vec<_>) = (0..is_gone.len()).partition(|&x| is_gone[x]);
    let by_blocks: BasisMethod<F> = Box::new(|blocks, input, context| {
        least_part(blocks, input, &first, Wanted::default(), context)
    });
    // The ordering of Bayer and Stillman compares the degree in the eliminated variables first, and then uses
    // grevlex.
    let by_weight: BasisMethod<F> = Box::new(|blocks, input, context| {
        let budget = context.budget;
        budget.notes().method("elimination by a weight");
        let grevlex = MonomialOrdering::grevlex(&[&first[..], &rest].concat());
        let mut own =
            blocks.on(Exponents::new(grevlex.after(Criterion::degree(first.iter().copied()))));
        let input = own.import(&blocks.monomials, &input, budget)?;
        let wanted =
            Wanted { below: least_variable(&mut own.monomials, &first)?, ..Wanted::default() };
        let part = compute(&Basis(wanted), &mut own, input, context)?;
        Ok(PolynomialList {
            polynomials: blocks.import(&own.monomials, &part.polynomials, budget)?,
            ..part
        })
    });
    let by_dominance: BasisMethod<F> = Box::new(|blocks, polynomials, context| {
        context.budget.notes().method("dimension of a fibre");
        if !is_dominant(&System { algebra: blocks.clone(), polynomials }, is_gone, context)? {
            return Err(Fault::gave_up("the fibre shows nothing"));
        }
        Ok(PolynomialList { polynomials: Vec::new(), truncated: false })
    });
    let mut methods = vec![
        (Method::EliminationByBlocks, 1, by_blocks),
        (Method::EliminationByWeight, HANDICAP_OF_THE_WEIGHT, by_weight),
    ];
    if input.len() <= first.len() {
        methods.push((Method::Fibre, 1, by_dominance));
    }
    race(&methods, blocks, input, context)
}

/// Returns the least of the `first` variables as a monomial. Exactly the monomials without those variables lie
/// below it. A module has no such bound, because a variable belongs to no component, so there the result is
/// `None`.
fn least_variable(monomials: &mut impl Monoid, first: &[usize]) -> Result<Option<Monomial>> {
    match first.last() {
        Some(&least) if monomials.is_ring() => monomials.intern(&[Power::new(least, 1)]).map(Some),
        _ => Ok(None),
    }
}
