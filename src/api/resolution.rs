//! The methods that compute free resolutions and their Betti numbers.

use super::{BettiTable, Options, Polynomials, Result};
use crate::algebra::System;
use crate::homology::{self, Resolution};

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
                let ring = if lists.is_empty() {
                    self.ring.free_module(rank)
                } else {
                    self.ring.module_of_relations(rank)
                }?;
                let mut algebra = map.algebra.like(&ring);
                let polynomials = Resolution::map_into(&map, &mut algebra, &budget)?;
                lists.push(ring.holding(System { algebra, polynomials }, truncated, &budget));
            }
            if truncated && lists.is_empty() {
                lists.push(Self {
                    truncated,
                    assumed: budget.notes().assumptions(),
                    ..Self::new(&self.ring)
                });
            }
        });
        Ok(lists)
    }

    /// The Betti numbers of the quotient by homogeneous polynomials, or by vectors that are
    /// homogeneous under some degrees of the unit vectors.
    ///
    /// ```
    /// # use involutive::{AlgebraKind, Options, Polynomials, Ring};
    /// // The variables are resolved by the Koszul complex, whose ranks are binomial coefficients.
    /// let ring = Ring::new(AlgebraKind::Commutative, &["x", "y", "z"], 0_u32)?;
    /// let table = Polynomials::parse(&ring, "x, y, z")?.betti_table(&Options::default())?;
    /// assert_eq!(table.totals(), [1, 3, 3, 1]);
    /// # Ok::<(), involutive::Error>(())
    /// ```
    pub fn betti_table(&self, options: &Options) -> Result<BettiTable> {
        let budget = self.budget(options)?;
        let request = options.request_for_matrices(&budget)?;
        let mut table = with_exponents!(&self.system, "a Betti table", |system| {
            homology::betti_table(system, request)?
        });
        table.truncated |= self.truncated;
        Ok(table)
    }
}
