//! The change of ordering of Faugère, Gianni, Lazard and Mora (1993), for a quotient ring of finite dimension.
//!
//! The monomials are tried in ascending order under the new ordering, and the normal form of each under the old basis
//! is a vector. If that vector depends on the earlier ones, the relation is an element of the new basis. Otherwise the
//! monomial is a new standard monomial, and its products with the variables are tried later.
//!
//! Under lex, all products of a monomial with powers of the last variable come in a row. That variable is then
//! *chained*: one row of a [Hermite form](crate::linalg::Hermite) deals with the whole chain of such products, and
//! only the monomials without the variable are tried.
//!
//! | Part | Job |
//! |---|---|
//! | this file | chooses the monomials |
//! | `quotient` | the standard monomials, and the tables by which the variables multiply them |
//! | `multiplication_table` | the linear algebra on vectors of the quotient |
//! | `spectrum` | the values of one variable at the solutions, and the other variables as functions of them |

mod multiplication_table;
mod quotient;
mod spectrum;

pub use multiplication_table::{
    MultiplicationTable, QuotientVectors, TableEntry, VectorProduct, descending,
};
pub use quotient::{FiniteQuotient, finite_standard_monomials};
pub use spectrum::{Spectrum, SpectrumQuestion};

use super::algorithm::{MatrixAlgorithm, ShapeList, Wanted};
use super::eliminator::Eliminator;
use super::f4::GroebnerMonoid;
use super::shape::Shape;
use crate::algebra::Polynomial;
use crate::field::Field;
use crate::monomial::{Exponents, Monoid, Monomial, Multiplier, ONE};
use crate::persist::Digest;
use crate::run::{Budget, Result};

/// Up to this dimension of the quotient, dense vectors are cheap whatever the basis is.
const SMALL_QUOTIENT: usize = 2048;
/// A larger quotient is accepted only if a square matrix of its dimension has at most this many entries for
/// each term of the basis.
const MOST_ENTRIES_PER_TERM: usize = 256;
/// With a chained variable, a quotient up to this dimension is also accepted, if the chains times the dimension
/// are at most the second number.
const LARGEST_FOR_CHAINS: usize = 1 << 16;
const MOST_ENTRIES_OF_CHAINS: usize = 1 << 27;

/// A monomial to be tried, with its origin: a variable, and the position of the kept vector that
/// the variable multiplies. The monomial 1 has no origin.
type Neighbour = (Monomial, Option<(usize, usize)>);

pub struct Fglm {
    /// The table of monomials of the input, which is a reduced Gröbner basis under the old ordering.
    source: Exponents,
    /// The standard monomials of the input, ascending.
    standard: Vec<Monomial>,
    /// The variable whose exponent counts last under the new ordering, if its chains are to be used.
    chained: Option<usize>,
    wanted: Wanted,
}

impl Fglm {
    /// Prepares the change of ordering for a reduced Gröbner `basis`. Returns `None` for a module, under a degree
    /// bound, and if the quotient has infinite dimension or is too large in comparison with the basis.
    pub fn if_suited<F: Field>(
        source: &Exponents,
        basis: &[Polynomial<F>],
        chained: Option<usize>,
        wanted: Wanted,
        budget: &Budget,
    ) -> Result<Option<Self>> {
        if wanted.max_degree.is_some() || !source.is_ring() {
            return Ok(None);
        }
        let leads = Vec::from_iter(basis.iter().map(Polynomial::lead));
        let terms: usize = basis.iter().map(Polynomial::len).sum();
        let most = (MOST_ENTRIES_PER_TERM * terms).isqrt().max(SMALL_QUOTIENT);
        let limit = if chained.is_some() { most.max(LARGEST_FOR_CHAINS) } else { most };
        let mut source = source.clone();
        let Some(standard) = finite_standard_monomials(&mut source, &leads, limit, budget)? else {
            return Ok(None);
        };
        let chains =
            standard.iter().filter(|&&m| chained.is_none_or(|x| source.exponent(m, x) == 0));
        let suits =
            standard.len() <= most || chains.count() * standard.len() <= MOST_ENTRIES_OF_CHAINS;
        Ok(suits.then_some(Self { source, standard, chained, wanted }))
    }

    /// Finds the relation that the monomial `m` leads to. Its chain, which is `m` alone or nothing unless a variable
    /// is chained, joins the `staircase`.
    fn relation(
        &self,
        target: &mut Exponents,
        (m, vector): (Monomial, VectorProduct),
        staircase: &mut Vec<Monomial>,
        quotient: &mut FiniteQuotient,
        eliminator: &mut Eliminator<Exponents>,
    ) -> Result<Option<Shape>> {
        let Some(variable) = self.chained else {
            let relation = eliminator.relate(vector, m, staircase)?;
            staircase.extend(relation.is_none().then_some(m));
            return Ok(relation);
        };
        let table = quotient.table(variable, eliminator)?;
        let (length, tail) = eliminator.relate_chain(table, vector)?;
        let by = Multiplier::left(target.power(variable, 1)?);
        let mut lead = m;
        for _ in 0..length {
            eliminator.context.budget.check()?;
            staircase.push(lead);
            lead = target.multiply(by, lead)?;
        }
        Ok(Some(Shape { unit: Some(lead), ..tail.shape(&mut |i| Ok(staircase[i]))? }))
    }
}

impl MatrixAlgorithm<Exponents> for Fglm {
    fn basis_size(&self) -> usize {
        usize::MAX
    }

    fn signature(&self, monomials: &Exponents) -> Digest {
        self.wanted.signature("graded basis", monomials)
    }

    fn table_of_input(&self) -> Option<&Exponents> {
        Some(&self.source)
    }

    fn run(
        &self,
        target: &mut Exponents,
        basis: Vec<Shape>,
        eliminator: &mut Eliminator<Exponents>,
    ) -> Result<ShapeList> {
        let budget = eliminator.context.budget;
        budget.notes().method(if self.chained.is_some() { "Hermite form" } else { "FGLM" });
        let mut quotient =
            FiniteQuotient::new(self.source.clone(), basis, self.standard.clone(), budget)?;
        let mut found: Vec<Shape> = Vec::new();
        // The staircase lists the new standard monomials, ascending.
        let mut staircase = Vec::new();
        // The eliminator keeps the vector of each candidate that has turned out to be standard.
        let mut kept = 0;
        // The candidates descend, so the least one is at the end.
        let mut candidates: Vec<Neighbour> = vec![(ONE, None)];
        let is_wanted = |target: &Exponents, m| {
            self.wanted.below.is_none_or(|bound| target.compare(m, bound).is_lt())
        };
        let is_reducible = |target: &Exponents, found: &[Shape], m| {
            found.iter().any(|shape| target.divides(shape.lead(), m))
        };
        while let Some((m, origin)) = candidates.pop().filter(|&(m, _)| is_wanted(target, m)) {
            budget.check()?;
            if is_reducible(target, &found, m) {
                continue;
            }
            let vector = match origin {
                Some((variable, position)) => VectorProduct::Times(
                    quotient.table_for(variable, position, eliminator)?,
                    position,
                ),
                None => VectorProduct::One(self.standard.len()),
            };
            let earlier = staircase.len();
            if let Some(relation) =
                self.relation(target, (m, vector), &mut staircase, &mut quotient, eliminator)?
                && is_wanted(target, relation.lead())
                && !is_reducible(target, &found, relation.lead())
            {
                budget.notes().commentary.step(target.degree(relation.lead()), 1);
                found.push(relation);
                budget.report(|progress| progress.size = found.len());
            }
            if staircase.len() > earlier {
                add_multiples(target, m, kept, self.chained, &mut candidates, budget)?;
                kept += 1;
            }
        }
        budget.check_size(found.len())?;
        let reduced = ShapeList { shapes: found, truncated: false };
        if self.wanted.division.is_none() {
            return Ok(reduced);
        }
        target.complete_basis(reduced, self.wanted, eliminator)
    }
}

/// Adds the product of `m` with each variable but the `chained` one to the candidates. The vector of `m` is kept at
/// this `position`.
fn add_multiples(
    target: &mut Exponents,
    m: Monomial,
    position: usize,
    chained: Option<usize>,
    candidates: &mut Vec<Neighbour>,
    budget: &Budget,
) -> Result<()> {
    for variable in (0..target.variables()).filter(|&x| chained != Some(x)) {
        budget.check_at(variable)?;
        let by = Multiplier::left(target.power(variable, 1)?);
        let product = target.multiply(by, m)?;
        let candidate = (product, Some((variable, position)));
        // If the product is a candidate already, the new origin replaces the old one. It has a lesser
        // variable, so few variables need their multiplication tables.
        match candidates.binary_search_by(|&(other, _)| target.compare(product, other)) {
            Ok(place) => candidates[place] = candidate,
            Err(place) => candidates.insert(place, candidate),
        }
    }
    Ok(())
}
