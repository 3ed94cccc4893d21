//! The main loop of F4, for exponent vectors and for words.

use std::cmp::Reverse;

use super::overlaps::Overlaps;
use super::pairs::LcmPairs;
use super::{Eliminate, Outcome, Shape, Solver, preprocess};
use crate::algebra::Homogenisation;
use crate::division::Divisible;
use crate::monomial::{
    Exponents, Monoid, Monomial, MonomialOrdering, Multiplier, ONE, Translation, Words,
};
use crate::run::{Budget, Result};

/// The critical pairs of a growing list of leading monomials.
pub trait Pairs<M> {
    fn new(monomials: &M) -> Self;
    /// Appends a lead, other than 1, that no earlier lead divides.
    fn insert(&mut self, monomials: &M, lead: Monomial);
    /// The least degree of a pair that no criterion rules out.
    fn least_degree(&mut self, monomials: &M, budget: &Budget) -> Result<Option<u32>>;
    /// Removes the pairs of a degree. Each half is the common multiple, an element and its cofactor.
    fn take(
        &mut self,
        monomials: &mut M,
        degree: u32,
    ) -> Result<Vec<(Monomial, usize, Multiplier)>>;
    /// An element whose lead divides `m`, with the cofactor.
    fn reducer(&mut self, monomials: &mut M, m: Monomial) -> Option<(usize, Multiplier)>;
    /// The number of minimal leads.
    fn size(&self) -> usize;
}

/// A monoid in which Gröbner bases are computed from critical pairs.
pub trait Critical: Divisible {
    type Pairs: Pairs<Self>;

    /// A Gröbner basis of monic polynomials, neither minimal nor reduced.
    fn groebner<F: Eliminate>(
        &mut self,
        generators: Vec<Shape>,
        max_degree: Option<u32>,
        solver: &mut Solver<F>,
    ) -> Result<Outcome> {
        f4(self, generators, max_degree, solver)
    }
}

impl Critical for Words {
    type Pairs = Overlaps;
}

impl Critical for Exponents {
    type Pairs = LcmPairs;

    /// Under an ordering that is not graded, reduction raises degrees without control. The
    /// homogenised grevlex basis generates the homogenised ideal, where degrees stay in order.
    fn groebner<F: Eliminate>(
        &mut self,
        generators: Vec<Shape>,
        max_degree: Option<u32>,
        solver: &mut Solver<F>,
    ) -> Result<Outcome> {
        if self.is_graded() || generators.iter().all(|shape| self.is_homogeneous(shape.monomials()))
        {
            return f4(self, generators, max_degree, solver);
        }
        let mut graded = Self::new(MonomialOrdering::grevlex(&Vec::from_iter(0..self.variables())));
        let mut translation = Translation::new(self);
        let generators = relabel(&generators, |support| {
            support.iter().map(|&m| translation.image(m, &mut graded)).collect()
        })?;
        let first =
            f4(&mut graded, generators, max_degree, solver)?.reduced(&mut graded, solver)?;

        let mut projective = Homogenisation::of(self);
        let generators = relabel(&first.shapes, |support| projective.homogenise(&graded, support))?;
        let second = f4(&mut projective.monomials, generators, max_degree, solver)?;
        let shapes = relabel(&second.shapes, |support| projective.dehomogenise(self, support))?;
        Ok(Outcome { shapes, truncated: first.truncated || second.truncated })
    }
}

fn relabel(
    shapes: &[Shape],
    mut images: impl FnMut(&[Monomial]) -> Result<Vec<Monomial>>,
) -> Result<Vec<Shape>> {
    shapes
        .iter()
        .map(|shape| Ok(shape.relabelled(images(&Vec::from_iter(shape.monomials()))?)))
        .collect()
}

/// Takes pairs and generators by degree. The terms of a generator may come in any order.
fn f4<M: Critical, F: Eliminate>(
    monomials: &mut M,
    generators: Vec<Shape>,
    max_degree: Option<u32>,
    solver: &mut Solver<F>,
) -> Result<Outcome> {
    let budget = solver.settings.budget;
    let with_degree =
        |shape: Shape| Some((shape.monomials().map(|m| monomials.degree(m)).max()?, shape));
    let mut waiting: Vec<_> = generators.into_iter().filter_map(with_degree).collect();
    waiting.sort_by_key(|&(degree, _)| Reverse(degree));
    let (mut basis, mut pairs) = (Vec::new(), M::Pairs::new(monomials));
    while let Some(degree) =
        pairs.least_degree(monomials, budget)?.into_iter().chain(waiting.last().map(|w| w.0)).min()
    {
        if max_degree.is_some_and(|bound| degree > bound) {
            return Ok(Outcome { shapes: basis, truncated: true });
        }
        budget.report(|progress| progress.degree = degree);
        let generators = waiting.split_off(waiting.partition_point(|&(d, _)| d > degree));
        let mut halves = pairs.take(monomials, degree)?;
        halves.sort_unstable_by_key(|&(m, k, multiplier)| (m, Reverse(k), multiplier));
        halves.dedup();

        // Of the halves with one common multiple, the first reduces the others.
        let multiple =
            |&(_, k, multiplier): &(Monomial, usize, Multiplier)| (multiplier, &basis[k]);
        let groups = || halves.chunk_by(|a, b| a.0 == b.0);
        let pivots: Vec<_> = groups().map(|group| multiple(&group[0])).collect();
        let rows = groups().flat_map(|group| &group[1..]).map(multiple);
        let rows: Vec<_> =
            rows.chain(generators.iter().map(|(_, shape)| (Multiplier::IDENTITY, shape))).collect();
        let reducer = |monomials: &mut M, m| {
            pairs.reducer(monomials, m).map(|(k, multiplier)| (multiplier, &basis[k]))
        };
        let (matrix, free) = preprocess(monomials, &rows, &pivots, reducer, budget)?;

        for new in solver.echelon(matrix, &free)? {
            if new.lead() == ONE {
                return Ok(Outcome { shapes: vec![new], truncated: false });
            }
            budget.check()?;
            pairs.insert(monomials, new.lead());
            basis.push(new);
        }
        budget.check_size(pairs.size())?;
    }
    Ok(Outcome { shapes: basis, truncated: false })
}
