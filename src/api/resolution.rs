//! Free resolutions, and the invariants that a Pommaret basis shows without one.

use super::{AlgebraKind, BettiTable, Division, DivisionRecord, Options, Polynomials};
use crate::algebra::{Polynomial, System};
use crate::field::Field;
use crate::matrix::{Task, Wanted};
use crate::monomial::{Monoid, Power};
use crate::run::{Result, bad_input};
use crate::structure::{self, Resolution};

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
    pub fn resolution(&self, options: &Options) -> Result<Vec<Self>> {
        let budget = options.budget();
        let settings = options.settings(&budget)?;
        let mut lists = Vec::new();
        with_exponents!(&self.system, "a resolution", system => {
            for System { algebra: from, polynomials } in Resolution::new(system, false, settings)?.into_maps(settings)? {
                let is_ideal = lists.is_empty() && self.ring.rank() == 0;
                let ring = self.ring.free_module(if is_ideal { 0 } else { from.monomials.module().rank() })?;
                let mut algebra = from.like(&ring);
                let is_kept = |p: &Power| !is_ideal || (p.variable as usize) < ring.variables().len();
                let spelling = |m| Some(from.monomials.spell(m).into_iter().filter(is_kept).collect());
                let polynomials = algebra.import_as(&polynomials, &budget, spelling)?;
                lists.push(Self::new(&ring).result(&algebra, polynomials, false)?);
            }
        });
        Ok(lists)
    }

    /// The Betti numbers of the quotient by homogeneous polynomials, or by vectors that are
    /// homogeneous under some degrees of the unit vectors.
    pub fn betti_table(&self, options: &Options) -> Result<BettiTable> {
        let budget = options.budget();
        let settings = options.settings(&budget)?;
        with_exponents!(&self.system, "a Betti table", system => Resolution::new(system, true, settings)?.betti_table(settings))
    }

    /// The invariants of a homogeneous ideal of a commutative ring.
    pub fn invariants(&self, options: &Options) -> Result<Invariants> {
        if self.ring.kind() != AlgebraKind::Commutative || self.ring.rank() > 0 {
            return Err(bad_input!(
                "these invariants are for ideals of commutative rings; a Betti table shows them for others"
            ));
        }
        let (own, budget) = (self.reordered(&self.ring.ordered_by("grevlex")?)?, options.budget());
        let (groebner, coordinates) = with_exponents!(&own.system, "a Pommaret basis", system => {
            let System { mut algebra, polynomials } = system.clone();
            if !algebra.is_homogeneous(&polynomials) {
                return Err(bad_input!("these invariants need graded input, and the polynomials are not homogeneous"));
            }
            let constants = Vec::from_iter(own.ring.field().constants().into_iter().map(|(_, c)| algebra.field.element(c)));
            let [basis, images] = structure::quasi_stable(&mut algebra, &polynomials, &constants, options.settings(&budget)?)?;
            (own.result(&algebra, basis, false)?, own.result(&algebra, images, false)?)
        });
        let division = Division::GerdtPommaret;
        let basis = groebner.solve(
            Task::Completion(Wanted { division: Some(division), max_degree: None }),
            options,
            &budget,
        )?;
        let basis = DivisionRecord::separate(basis, division.into(), &budget)?;
        let Ok(dimension) = usize::try_from(basis.hilbert_within(&budget)?.dimension) else {
            return Err(bad_input!(
                "the ideal is the whole ring, whose quotient has no such invariants"
            ));
        };
        let degree = with_system!(&basis.polynomials.system, system => {
            system.polynomials.iter().map(Polynomial::lead).map(|m| system.algebra.monomials.degree(m)).max()
        });
        let n = own.ring.variables().len();
        let depth = basis
            .multiplicative
            .iter()
            .map(|variables| variables.left.count_ones(..) - 1)
            .min()
            .unwrap_or(n);
        Ok(Invariants {
            dimension,
            depth,
            projective_dimension: n - depth,
            regularity: degree.map_or(0, |degree| degree - 1),
            cohen_macaulay: depth == dimension,
            coordinates,
            basis,
        })
    }
}
