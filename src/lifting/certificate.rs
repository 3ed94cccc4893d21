//! A proof that a basis found through primes is the basis of the input's ideal.
//!
//! Let `F` be homogeneous, and `G` a Gröbner basis over Q in whose ideal `F` lies, with the leading
//! monomials of the basis of `F` modulo a prime. Ranks only fall modulo a prime, so in each degree
//! `dim (F mod p) <= dim (F) <= dim (G) = dim (F mod p)`, and the ideals agree (Arnold, Modular
//! algorithms for computing Gröbner bases, 2003, Theorem 7.1).

use dashu_base::UnsignedAbs;
use dashu_int::{IBig, UBig};
use dashu_ratio::RBig;

use super::compute_through_primes;
use super::image::RationalInput;
use crate::algebra::{Algebra, Homogenisation, Polynomial};
use crate::field::{Field, integer};
use crate::matrix::{
    Basis, Batch, Critical, Matrix, MatrixContext, Pairs, PolynomialList, Row, Shape, Wanted,
    preprocess,
};
use crate::monomial::{Exponents, ONE};
use crate::run::{Budget, Result, parallel};

/// The reduced Gröbner basis of homogeneous `input` over the rationals. The `context` certifies.
pub fn prove_homogeneous<F: Field, M: Critical>(
    algebra: &mut Algebra<F, M>,
    input: &[Polynomial<F>],
    max_degree: Option<u32>,
    context: MatrixContext,
) -> Result<PolynomialList<F>> {
    debug_assert!(context.certifies() && algebra.is_homogeneous(input));
    let algorithm = Basis(Wanted { max_degree, ..Wanted::default() });
    loop {
        // The result has the leading monomials of a full run without random steps.
        let basis = compute_through_primes(&algorithm, algebra, input.to_vec(), context)?;
        let is_within =
            |p: &&Polynomial<F>| max_degree.is_none_or(|bound| algebra.degree(p) <= bound);
        let members = input.iter().filter(|p| !p.is_zero()).filter(is_within);
        let both = basis.polynomials.iter().chain(members).cloned().collect();
        let size = basis.polynomials.len();
        let both = RationalInput::new(algebra, both, size, context.budget)?;
        if is_basis_containing(&mut algebra.monomials, &both, size, max_degree, context)? {
            return Ok(basis);
        }
    }
}

/// A monic Gröbner basis, not always reduced, of any `input` over the rationals.
pub fn prove_through_homogenisation<F: Field>(
    algebra: &mut Algebra<F, Exponents>,
    mut input: Vec<Polynomial<F>>,
    context: MatrixContext,
) -> Result<PolynomialList<F>> {
    let budget = context.budget;
    let mut projective = Homogenisation::of(&algebra.monomials);
    for p in &mut input {
        p.monomials = projective.homogenise(&algebra.monomials, &p.monomials, budget)?;
    }
    let mut homogeneous = algebra.on(projective.monomials);
    let mut basis = prove_homogeneous(&mut homogeneous, &input, None, context)?;
    projective.monomials = homogeneous.monomials;
    for p in &mut basis.polynomials {
        p.monomials = projective.dehomogenise(&mut algebra.monomials, &p.monomials, budget)?;
    }
    Ok(basis)
}

/// The first `size` polynomials are a reduced basis: whether its S-polynomials, and the other
/// polynomials, all reduce to zero by it.
fn is_basis_containing<M: Critical>(
    monomials: &mut M,
    polynomials: &RationalInput,
    size: usize,
    max_degree: Option<u32>,
    context: MatrixContext,
) -> Result<bool> {
    let budget = context.budget;
    let (basis, members) = polynomials.shapes.split_at(size);
    if monomials.is_ring() && basis.first().is_some_and(|shape| shape.lead() == ONE) {
        return Ok(true);
    }
    let integral = |shape: &Shape| Integral::new(polynomials.slot(shape.slot), budget);
    let slots = polynomials.shapes.iter().map(integral).collect::<Result<Vec<_>>>()?;
    let mut pairs = M::Pairs::new(monomials, monomials.is_ring());
    for shape in basis {
        pairs.insert(monomials, shape.lead(), 0, budget)?;
    }
    let mut batch = Batch::of_rows(members.iter().cloned().map(Shape::times_one));
    loop {
        let divisor = |monomials: &M, m| pairs.divisor(monomials, m);
        let multiple = |_: &mut M, by, shape: &Shape| Ok((by, shape.clone()));
        let (matrix, _) =
            preprocess(monomials, &batch, basis, divisor, multiple, Vec::new(), context)?;
        let threads = context.threads_for(matrix.reducer_entries() * matrix.rows.len());
        let verdicts = parallel::map(threads, matrix.rows.len(), |i| {
            reduces_to_zero(&matrix, &matrix.rows[i], &slots, budget)
        })?;
        if verdicts.contains(&false) {
            return Ok(false);
        }
        let degree = match pairs.least_degree(monomials, budget)? {
            Some(degree) if max_degree.is_none_or(|bound| degree <= bound) => degree,
            _ => return Ok(true),
        };
        budget.report(|progress| progress.degree = degree);
        // Each half of a pair reduces to zero, and then so does their difference.
        let halves = pairs.take(monomials, degree, budget)?;
        batch = Batch::of_rows(halves.iter().map(|half| (half.by, basis[half.element].clone())));
    }
}

/// Rational numbers over their least common denominator.
struct Integral {
    numerators: Vec<IBig>,
    denominator: UBig,
}

impl Integral {
    fn new(rationals: &[RBig], budget: &Budget) -> Result<Self> {
        let denominator = integer::lcm(rationals.iter().map(RBig::denominator), budget)?;
        let mut numerators = Vec::with_capacity(rationals.len());
        for c in rationals {
            budget.check()?;
            numerators.push(&denominator / c.denominator() * c.numerator());
        }
        Ok(Self { numerators, denominator })
    }
}

/// Without fractions: the row is scaled whenever a reducer's denominator does not divide its entry.
fn reduces_to_zero(
    matrix: &Matrix,
    row: &Row,
    slots: &[Integral],
    budget: &Budget,
) -> Result<bool> {
    let mut values = vec![IBig::ZERO; matrix.width];
    let own = &slots[row.slot as usize];
    if let Some(unit) = row.unit {
        values[unit as usize] = own.denominator.clone().into();
    }
    for (&column, entry) in matrix.columns(row).iter().zip(&own.numerators) {
        values[column as usize].clone_from(entry);
    }
    let mut pace = budget.pace();
    let words = |value: &IBig| 1 + value.as_sign_words().1.len();
    for (column, reducer) in matrix.reducers.iter().enumerate() {
        let value = std::mem::take(&mut values[column]);
        if value.is_zero() {
            continue;
        }
        let Integral { numerators, denominator } = &slots[reducer.slot as usize];
        let common = integer::gcd(&(&value).unsigned_abs(), denominator, budget)?;
        let factor = value / &common;
        let scale = denominator / common;
        if !scale.is_one() {
            for value in values[column..].iter_mut().filter(|value| !value.is_zero()) {
                *value *= &scale;
                pace.step(words(value))?;
            }
        }
        for (&column, entry) in matrix.columns(reducer).iter().zip(numerators) {
            values[column as usize] -= &factor * entry;
            pace.step(words(&values[column as usize]))?;
        }
    }
    budget.check()?;
    Ok(values.iter().all(IBig::is_zero))
}
