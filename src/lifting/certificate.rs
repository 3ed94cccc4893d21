//! A proof that a basis found through primes is the basis of the input's ideal.
//!
//! Let `F` be homogeneous, and `G` a Gröbner basis over Q in whose ideal `F` lies, with the leading
//! monomials of the basis of `F` modulo a prime. Ranks only fall modulo a prime, so in each degree
//! `dim (F mod p) <= dim (F) <= dim (G) = dim (F mod p)`, and the ideals agree (Arnold, Modular
//! algorithms for computing Gröbner bases, 2003, Theorem 7.1). Other input is homogenised first.

use dashu_base::Gcd;
use dashu_int::{IBig, UBig};
use dashu_ratio::RBig;

use super::through_primes;
use crate::algebra::{Algebra, Homogenisation, Polynomial};
use crate::field::{AnyField, Scalar, Stored, integer};
use crate::matrix::{
    Critical, Matrix, Pairs, Row, Settings, Shape, Solution, Task, Wanted, preprocess, split,
};
use crate::monomial::{Exponents, Multiplier, ONE, Words};
use crate::run::{Budget, Result, parallel};

type Rational = Polynomial<AnyField>;
type Proved = Result<Option<Solution<AnyField>>>;

/// A monoid in which a Gröbner basis over the rationals can be proved.
pub trait Certify: Critical {
    fn prove_inhomogeneous(_: &mut Algebra<AnyField, Self>, _: &[Rational], _: Settings) -> Proved {
        Ok(None)
    }
}

/// A homogenised ideal of words may have no finite basis where the ideal itself has.
impl Certify for Words {}

impl Certify for Exponents {
    fn prove_inhomogeneous(
        algebra: &mut Algebra<AnyField, Self>,
        input: &[Rational],
        settings: Settings,
    ) -> Proved {
        let (mut projective, mut input) = (Homogenisation::of(&algebra.monomials), input.to_vec());
        for p in &mut input {
            p.monomials = projective.homogenise(&algebra.monomials, &p.monomials)?;
        }
        let mut homogeneous = algebra.on(projective.monomials);
        let mut basis = prove(&mut homogeneous, &input, None, settings)?;
        projective.monomials = homogeneous.monomials;
        for p in basis.iter_mut().flat_map(|basis| &mut basis.polynomials) {
            p.monomials = projective.dehomogenise(&mut algebra.monomials, &p.monomials)?;
        }
        Ok(basis)
    }
}

/// A monic Gröbner basis, not always reduced, if the argument applies. `settings` allow no random
/// combinations.
pub fn prove<M: Certify>(
    algebra: &mut Algebra<AnyField, M>,
    input: &[Rational],
    max_degree: Option<u32>,
    settings: Settings,
) -> Proved {
    if !algebra.is_homogeneous(input) {
        // A bound would cut the homogenised computation elsewhere than the one asked for.
        return if max_degree.is_some() {
            Ok(None)
        } else {
            M::prove_inhomogeneous(algebra, input, settings)
        };
    }
    loop {
        // The result has the leading monomials of a full run without random steps.
        let task = Task::Basis(Wanted { division: None, max_degree });
        let basis = through_primes(&task, algebra, input.to_vec(), settings)?;
        if is_basis_containing(
            &mut algebra.monomials,
            &basis.polynomials,
            input,
            max_degree,
            settings,
        )? {
            return Ok(Some(basis));
        }
    }
}

/// Whether the S-polynomials of the reduced `basis`, and the `input`, all reduce to zero by it.
fn is_basis_containing<M: Critical>(
    monomials: &mut M,
    basis: &[Rational],
    input: &[Rational],
    max_degree: Option<u32>,
    settings: Settings,
) -> Result<bool> {
    let budget = settings.budget;
    if monomials.is_ring() && basis.first().is_some_and(|p| p.lead() == ONE) {
        return Ok(true);
    }
    let within = |degree: u32| max_degree.is_none_or(|bound| degree <= bound);
    let input = input.iter().filter(|p| !p.is_zero() && within(monomials.degree(p.lead())));
    let (shapes, coefficients) = split(
        &AnyField::rationals(),
        basis.iter().chain(input).cloned().collect(),
        basis.len(),
        budget,
    )?;
    let integers: Vec<_> =
        coefficients.iter().map(|c| Integral::new(c, budget)).collect::<Result<_>>()?;
    let mut pairs = M::Pairs::new(monomials, monomials.is_ring());
    basis.iter().for_each(|p| pairs.insert(monomials, p.lead(), 0));
    let mut rows: Vec<_> =
        shapes[basis.len()..].iter().map(|shape| (Multiplier::IDENTITY, shape.clone())).collect();
    loop {
        // Each half of a pair reduces to zero, and then so does their difference.
        let divisor = |monomials: &M, m| pairs.divisor(monomials, m);
        let multiple = |_: &mut M, by, shape: &Shape| Ok((by, shape.clone()));
        let (matrix, _) =
            preprocess(monomials, &rows, &[], &shapes, divisor, multiple, Vec::new(), settings)?;
        let threads = budget.threads_for(matrix.reducer_entries() * matrix.rows.len());
        let zero = parallel::map(threads, rows.len(), |i| {
            reduces_to_zero(&matrix, &matrix.rows[i], &integers, budget)
        })?;
        if zero.contains(&false) {
            return Ok(false);
        }
        let Some(degree) = pairs.least_degree(monomials, budget)?.filter(|&degree| within(degree))
        else {
            return Ok(true);
        };
        budget.report(|progress| progress.degree = degree);
        let mut halves = pairs.take(monomials, degree)?;
        halves.sort_unstable();
        halves.dedup();
        rows =
            halves.into_iter().map(|(_, k, multiplier)| (multiplier, shapes[k].clone())).collect();
    }
}

/// Rational numbers over their least common denominator.
struct Integral {
    numerators: Vec<IBig>,
    denominator: UBig,
}

impl Integral {
    fn new(scalars: &[Scalar], budget: &Budget) -> Result<Self> {
        let rationals = || scalars.iter().map(RBig::inside);
        let denominator = integer::lcm(rationals().map(|c| c.denominator()), budget)?;
        Ok(Self {
            numerators: rationals()
                .map(|c| &denominator / c.denominator() * c.numerator())
                .collect(),
            denominator,
        })
    }
}

/// Without fractions: the row is scaled whenever a reducer's denominator does not divide its entry.
fn reduces_to_zero(
    matrix: &Matrix,
    row: &Row,
    entries: &[Integral],
    budget: &Budget,
) -> Result<bool> {
    let mut values = vec![IBig::ZERO; matrix.width];
    let own = &entries[row.slot as usize];
    let terms = matrix
        .columns(row)
        .iter()
        .zip(&own.numerators)
        .chain(row.unit.iter().zip([own.denominator.as_ibig()]));
    terms.for_each(|(&column, entry)| values[column as usize].clone_from(entry));
    for (column, reducer) in matrix.reducers.iter().enumerate() {
        let value = std::mem::take(&mut values[column]);
        if value.is_zero() {
            continue;
        }
        budget.check()?;
        let Integral { numerators, denominator } = &entries[reducer.slot as usize];
        let common = (&value).gcd(denominator);
        let (factor, scale) = (value / &common, denominator / common);
        if !scale.is_one() {
            values[column..]
                .iter_mut()
                .filter(|value| !value.is_zero())
                .for_each(|value| *value *= &scale);
        }
        matrix
            .columns(reducer)
            .iter()
            .zip(numerators)
            .for_each(|(&column, entry)| values[column as usize] -= &factor * entry);
    }
    Ok(values.iter().all(IBig::is_zero))
}
