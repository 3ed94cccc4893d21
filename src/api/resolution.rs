//! Free resolutions, and the invariants that a Pommaret basis shows without one.

use super::{AlgebraKind, BettiTable, Division, DivisionRecord, Options, Polynomials};
use crate::algebra::System;
use crate::field::Field;
use crate::run::{Result, bad_input};
use crate::structure::{self, PommaretForm, Resolution};

/// The homological invariants of the quotient by a homogeneous ideal.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Invariants {
    /// The Krull dimension.
    pub dimension: usize,
    /// The length of a longest regular sequence.
    pub depth: usize,
    /// The length of the minimal resolution.
    pub projective_dimension: usize,
    /// That of Castelnuovo and Mumford: the last row of the Betti table. The ideal's is one more.
    pub regularity: u32,
    /// Whether depth and dimension agree.
    pub cohen_macaulay: bool,
    /// Per variable, the linear form that was put in its place to make `basis` finite.
    pub coordinates: Polynomials,
    /// The `GerdtPommaret` basis in those coordinates, under grevlex.
    pub basis: DivisionRecord,
}

impl Polynomials {
    /// A free resolution of the quotient: the minimal one if the input is graded. Each list has
    /// the syzygies of the one before, and the first generates the ideal.
    ///
    /// If [`Options::max_degree`] cuts something off, every list says so, and there is at least one.
    pub fn resolution(&self, options: &Options) -> Result<Vec<Self>> {
        let budget = self.budget(options)?;
        let request = options.request_for_matrices(&budget)?;
        let mut lists = Vec::new();
        with_exponents!(&self.system, "a resolution", |system| {
            let resolution = Resolution::new(system, request)?;
            let truncated = resolution.truncated || self.truncated;
            for map in resolution.into_maps(request.context)? {
                let is_ideal = lists.is_empty() && self.ring.rank() == 0;
                let rank = if is_ideal { 0 } else { map.algebra.monomials.module().rank() };
                let ring = self.ring.free_module(rank)?;
                let mut algebra = map.algebra.like(&ring);
                let polynomials = Resolution::map_into(&map, &mut algebra, &budget)?;
                lists.push(ring.holding(System { algebra, polynomials }, truncated, &budget));
            }
            if truncated && lists.is_empty() {
                lists.push(Self {
                    truncated,
                    assumed: budget.assumptions(),
                    ..Self::new(&self.ring)
                });
            }
        });
        Ok(lists)
    }

    /// The Betti numbers of the quotient by homogeneous polynomials, or by vectors that are
    /// homogeneous under some degrees of the unit vectors.
    pub fn betti_table(&self, options: &Options) -> Result<BettiTable> {
        let budget = self.budget(options)?;
        let request = options.request_for_matrices(&budget)?;
        let mut table = with_exponents!(&self.system, "a Betti table", |system| {
            structure::betti_table(system, request)?
        });
        table.truncated |= self.truncated;
        Ok(table)
    }

    /// The invariants of a homogeneous ideal of a commutative ring.
    pub fn invariants(&self, options: &Options) -> Result<Invariants> {
        if self.ring.kind() != AlgebraKind::Commutative || self.ring.rank() > 0 {
            return Err(bad_input!(
                "these invariants are for ideals of commutative rings; a Betti table shows them for others"
            ));
        }
        let budget = self.budget(options)?;
        let context = options.context(&budget)?;
        let own = self.moved_to(&self.ring.ordered_by("grevlex")?, &budget)?;
        with_exponents!(&own.system, "a Pommaret basis", |system| {
            let System { mut algebra, polynomials } = system.working_copy(&budget)?;
            let constants = own.ring.field().generators().into_iter();
            let constants = Vec::from_iter(constants.map(|(_, c)| algebra.field.element(c)));
            let PommaretForm { coordinates, basis, dimension, depth, regularity } =
                structure::pommaret_form(&mut algebra, &polynomials, &constants, context)?;
            let basis = own.result(&algebra, basis, own.truncated, &budget)?;
            Ok(Invariants {
                dimension,
                depth,
                projective_dimension: own.ring.variables().len() - depth,
                regularity,
                cohen_macaulay: depth == dimension,
                coordinates: own.result(&algebra, coordinates, false, &budget)?,
                basis: DivisionRecord::separate(basis, Division::GerdtPommaret.into(), &budget)?,
            })
        })
    }
}
