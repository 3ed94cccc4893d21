//! Computes Gröbner bases over infinite fields with a proof, so that the result rests on no random step.
//!
//! A candidate `G` is found quickly, with the help of random primes. Exact arithmetic then checks that `G` is a
//! Gröbner basis and that the input `F` reduces to zero by it. It remains to show that `G` lies in the ideal of
//! `F`, and the methods here differ in how they do that. If a check fails, they look for a new candidate.

use super::choice::{basis, complete, compute};
use crate::algebra::{Algebra, Homogenisation, Polynomial};
use crate::groebner::{Basis, GroebnerMonoid, PolynomialList, Wanted, compute_directly};
use crate::linalg::{MatrixContext, MatrixField};
use crate::modular::{Claim, is_basis_containing, replay_exactly};
use crate::monomial::Exponents;
use crate::run::Result;

/// Computes and proves the reduced Gröbner basis of homogeneous `input`, by comparing dimensions.
///
/// The leading monomials of `G` are those of members of the ideal of `F` modulo a prime, and the rank of a
/// matrix can only fall modulo a prime. So in each degree `dim (G) <= dim (F mod p) <= dim (F) <= dim (G)`, and
/// the ideals agree (Arnold, Modular algorithms for computing Gröbner bases, 2003, Theorem 7.1).
pub fn by_ranks<F: MatrixField, M: GroebnerMonoid>(
    algebra: &mut Algebra<F, M>,
    input: &[Polynomial<F>],
    max_degree: Option<u32>,
    context: MatrixContext,
) -> Result<PolynomialList<F>> {
    debug_assert!(context.certifies() && algebra.is_homogeneous(input));
    let algorithm = Basis(Wanted { max_degree, ..Wanted::default() });
    loop {
        let found = compute(&algorithm, algebra, input.to_vec(), context.guessing())?;
        context.budget.notes().method("proof by ranks");
        let claim = Claim::Candidate(max_degree);
        if is_basis_containing(algebra, &found.polynomials, claim, input, context)? {
            return Ok(found);
        }
    }
}

/// Computes and proves the reduced Gröbner basis of any `input`. The generators are homogenised so that
/// [`by_ranks`] applies, and its result is dehomogenised.
pub fn by_homogenisation<F: MatrixField>(
    algebra: &mut Algebra<F, Exponents>,
    mut input: Vec<Polynomial<F>>,
    context: MatrixContext,
) -> Result<PolynomialList<F>> {
    let budget = context.budget;
    budget.notes().method("homogenisation");
    let mut projective = Homogenisation::of(&algebra.monomials);
    for p in &mut input {
        p.monomials = projective.homogenise(&algebra.monomials, &p.monomials, budget)?;
    }
    let mut homogeneous = algebra.on(projective.monomials);
    let mut basis = by_ranks(&mut homogeneous, &input, None, context)?;
    projective.monomials = homogeneous.monomials;
    for p in &mut basis.polynomials {
        p.monomials = projective.dehomogenise(&mut algebra.monomials, &p.monomials, budget)?;
    }
    complete(algebra, basis, Wanted::default(), context)
}

/// Computes and proves the reduced Gröbner basis by repeating, in exact arithmetic, the steps that mattered in
/// a finite field. Those steps only combine multiples of `F`, so `G` lies in its ideal.
pub fn by_exact_steps<F: MatrixField>(
    algebra: &mut Algebra<F, Exponents>,
    input: Vec<Polynomial<F>>,
    context: MatrixContext,
) -> Result<PolynomialList<F>> {
    let algorithm = Basis(Wanted::default());
    loop {
        let Some(found) = replay_exactly(&algorithm, algebra, &input, context)? else {
            return compute_directly(&algorithm, algebra, input, context);
        };
        // Only the final check is left, which every other method in a race would need as well. So this one gets
        // the best handicap.
        context.budget.set_handicap(1);
        context.budget.notes().method("proof by exact steps");
        if is_basis_containing(
            algebra,
            &found.polynomials,
            Claim::Candidate(None),
            &input,
            context,
        )? {
            return Ok(found);
        }
    }
}

/// Computes and proves the reduced Gröbner basis under an ordering that is not graded. The grevlex basis is
/// proved first, and `G` lies in the ideal because it reduces to zero by that basis.
pub fn by_graded_basis<F: MatrixField>(
    algebra: &mut Algebra<F, Exponents>,
    input: Vec<Polynomial<F>>,
    context: MatrixContext,
) -> Result<PolynomialList<F>> {
    let budget = context.budget;
    let mut graded = algebra.on(Exponents::new(algebra.monomials.ordering().fastest()));
    let generators = graded.import(&algebra.monomials, &input, budget)?;
    let proved = basis(&mut graded, generators, Wanted::default(), context)?.polynomials;
    loop {
        let found = basis(algebra, input.clone(), Wanted::default(), context.guessing())?;
        budget.notes().method("proof by the graded basis");
        let members = graded.import(&algebra.monomials, &found.polynomials, budget)?;
        if is_basis_containing(&mut graded, &proved, Claim::Proved, &members, context)?
            && is_basis_containing(
                algebra,
                &found.polynomials,
                Claim::Candidate(None),
                &input,
                context,
            )?
        {
            return Ok(found);
        }
    }
}
