//! The change of ordering of Faugère, Gianni, Lazard and Mora (1993), for a quotient ring of finite dimension.
//!
//! The monomials are tried in ascending order under the new ordering, and the normal form of each under the old basis
//! is a vector. If that vector depends on the earlier ones, the relation is an element of the new basis. Otherwise the
//! monomial is a new standard monomial, and its products with the variables are tried later.
//!
//! This file chooses the monomials, and `multiplication_table` does the linear algebra.

mod multiplication_table;

use std::sync::Arc;

use rustc_hash::FxHashMap;

pub use multiplication_table::{MultiplicationTable, QuotientVectors, TableEntry, VectorProduct};

use super::algorithm::{MatrixAlgorithm, ShapeList, Wanted};
use super::eliminator::Eliminator;
use super::f4::GroebnerMonoid;
use super::normal_forms::remainders;
use super::shape::Shape;
use super::symbolic::Batch;
use crate::algebra::Polynomial;
use crate::division::{Cones, Division, components, standard_cones};
use crate::field::Field;
use crate::monomial::{Exponents, Monoid, Monomial, Multiplier, ONE};
use crate::persist::Digest;
use crate::run::{Budget, Result};

/// Up to this dimension of the quotient, dense vectors are cheap whatever the basis is.
const SMALL_QUOTIENT: usize = 2048;
/// A larger quotient is accepted only if a square matrix of its dimension has at most this many entries for
/// each term of the basis.
const MOST_ENTRIES_PER_TERM: usize = 64;

/// A monomial to be tried, with its origin: a variable, and the position of the new standard monomial that
/// the variable multiplies. The monomial 1 has no origin.
type Neighbour = (Monomial, Option<(usize, usize)>);

pub struct Fglm {
    /// The table of monomials of the input, which is a reduced Gröbner basis under the old ordering.
    source: Exponents,
    /// The standard monomials of the input, ascending.
    standard: Vec<Monomial>,
    wanted: Wanted,
}

impl Fglm {
    /// Prepares the change of ordering for a reduced Gröbner `basis`. Returns `None` for a module, under a degree
    /// bound, and if the quotient has infinite dimension or is too large in comparison with the basis.
    pub fn if_suited<F: Field>(
        source: &Exponents,
        basis: &[Polynomial<F>],
        wanted: Wanted,
        budget: &Budget,
    ) -> Result<Option<Self>> {
        if wanted.max_degree.is_some() || !source.is_ring() {
            return Ok(None);
        }
        let leads = Vec::from_iter(basis.iter().map(Polynomial::lead));
        let leads = components(source, &leads, budget)?.pop().map_or(Vec::new(), |all| all.vectors);
        let n = source.variables();
        // The dimension is finite if each variable has a power among the leads. It suffices to count those
        // powers, since a reduced basis has at most one for each variable.
        let is_power = |u: &&Vec<u32>| u.iter().filter(|&&exponent| exponent > 0).count() == 1;
        if leads.iter().filter(is_power).count() < n {
            return Ok(None);
        }
        let terms: usize = basis.iter().map(Polynomial::len).sum();
        let most = (MOST_ENTRIES_PER_TERM * terms).isqrt().max(SMALL_QUOTIENT);
        let mut source = source.clone();
        let mut standard = Vec::new();
        for cone in standard_cones(&leads, Division::GerdtJanet, n, budget) {
            if standard.len() == most {
                return Ok(None);
            }
            standard.push(source.intern_exponents(&cone?.0, 0)?);
        }
        source.sort(&mut standard, budget)?;
        Ok(Some(Self { source, standard, wanted }))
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
        budget.notes().method("FGLM");
        let mut tables = MultiplicationTables::new(self, basis, budget)?;
        let mut found: Vec<Shape> = Vec::new();
        // The staircase lists the new standard monomials, ascending.
        let mut staircase = Vec::new();
        // The candidates descend, so the least one is at the end.
        let mut candidates: Vec<Neighbour> = vec![(ONE, None)];
        while let Some((m, origin)) = candidates.pop() {
            budget.check()?;
            if self.wanted.below.is_some_and(|bound| target.compare(m, bound).is_ge()) {
                break;
            }
            if found.iter().any(|shape| target.divides(shape.lead(), m)) {
                continue;
            }
            let product = match origin {
                Some((variable, position)) => {
                    VectorProduct::Times(tables.get(variable, position, eliminator)?, position)
                }
                None => VectorProduct::One(self.standard.len()),
            };
            if let Some(relation) = eliminator.relate(product, m, &staircase)? {
                found.push(relation);
                budget.report(|progress| progress.size = found.len());
                budget.notes().commentary.step(target.degree(m), 1);
            } else {
                add_multiples(target, m, staircase.len(), &mut candidates, budget)?;
                staircase.push(m);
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

/// Adds the product of each variable with `m` to the candidates. `m` is the new standard monomial at this `position`.
fn add_multiples(
    target: &mut Exponents,
    m: Monomial,
    position: usize,
    candidates: &mut Vec<Neighbour>,
    budget: &Budget,
) -> Result<()> {
    for variable in 0..target.variables() {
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

/// The multiplication tables of the quotient, as far as they have been needed.
struct MultiplicationTables<'a> {
    monomials: Exponents,
    basis: Vec<Shape>,
    cones: Cones<Exponents>,
    standard: &'a [Monomial],
    positions: Arc<FxHashMap<Monomial, usize>>,
    normal_forms: FxHashMap<Monomial, Shape>,
    /// The variables that have been used, each with its table once all entries of that have been computed.
    used: FxHashMap<usize, Option<Arc<MultiplicationTable>>>,
}

impl<'a> MultiplicationTables<'a> {
    fn new(fglm: &'a Fglm, basis: Vec<Shape>, budget: &Budget) -> Result<Self> {
        let leads = basis.iter().map(Shape::lead).collect();
        Ok(Self {
            monomials: fglm.source.clone(),
            cones: Cones::conventional(&fglm.source, leads, budget)?,
            basis,
            standard: &fglm.standard,
            positions: Arc::new(fglm.standard.iter().copied().zip(0..).collect()),
            normal_forms: FxHashMap::default(),
            used: FxHashMap::default(),
        })
    }

    /// A table by which `variable` can multiply the vector at `position`.
    fn get(
        &mut self,
        variable: usize,
        position: usize,
        eliminator: &mut Eliminator<Exponents>,
    ) -> Result<Arc<MultiplicationTable>> {
        match self.used.get(&variable) {
            Some(Some(whole)) => Ok(whole.clone()),
            Some(None) => {
                let whole = self.build(variable, &vec![true; self.standard.len()], eliminator)?;
                self.used.insert(variable, Some(whole.clone()));
                Ok(whole)
            }
            // Under lex, most variables multiply only the monomial 1. So the first use of a variable
            // computes only the entries that it needs.
            None => {
                self.used.insert(variable, None);
                self.build(variable, &eliminator.support_of_vector(position), eliminator)
            }
        }
    }

    fn build(
        &mut self,
        variable: usize,
        is_needed: &[bool],
        eliminator: &mut Eliminator<Exponents>,
    ) -> Result<Arc<MultiplicationTable>> {
        let by = Multiplier::left(self.monomials.power(variable, 1)?);
        let mut products = vec![ONE; self.standard.len()];
        self.monomials.multiply_all(by, self.standard, &mut products, eliminator.context.budget)?;
        let is_known = |m| self.positions.contains_key(m) || self.normal_forms.contains_key(m);
        let border = products.iter().zip(is_needed).filter(|&(m, &needed)| needed && !is_known(m));
        let border = Vec::from_iter(border.map(|(&m, _)| m));
        if !border.is_empty() {
            let batch = Batch::of_rows(border.iter().map(|&m| Shape::of_monomial(m).times_one()));
            let reduced =
                remainders(&mut self.monomials, &batch, &self.basis, &self.cones, eliminator)?;
            self.normal_forms.extend(border.into_iter().zip(reduced));
        }
        let entry = |m| match (self.positions.get(m), self.normal_forms.get(m)) {
            (Some(&position), _) => TableEntry::Standard(position),
            (None, Some(shape)) => TableEntry::Reduced(shape.clone()),
            (None, None) => TableEntry::Unknown,
        };
        let entries = products.iter().map(entry).collect();
        Ok(Arc::new(MultiplicationTable { entries, positions: self.positions.clone() }))
    }
}
