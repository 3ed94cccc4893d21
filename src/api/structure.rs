//! What the leading monomials of a record tell. If it is a Gröbner basis, as every involutive
//! basis is, they tell it of the ideal.

use num_bigint::BigUint;

use super::typed::Typed;
use super::{DivisionRecord, HilbertSeries, Options, Polynomials};
use crate::algebra::{Algebra, System};
use crate::division::components;
use crate::field::{Field, integer};
use crate::monomial::{Monoid, Monomial};
use crate::run::{Budget, Result, bad_input};
use crate::structure::{self, StandardMonomials};

impl DivisionRecord {
    /// The Hilbert series of the monomials that no leading monomial divides. By a
    /// [truncated](Polynomials::is_truncated) basis these may be more than the quotient has.
    pub fn hilbert_series(&self, options: &Options) -> Result<HilbertSeries> {
        let budget = self.polynomials.budget(options)?;
        with_exponents!(&self.polynomials.system, "the Hilbert series", |system| {
            HilbertSeries::new(&mut system.copy_of_table(&budget)?, system.leads()?, &budget)
        })
    }

    /// Those monomials as disjoint cones (a Stanley decomposition): the apexes, and for each the
    /// positions of its multiplicative variables.
    pub fn standard_cones(&self, options: &Options) -> Result<(Polynomials, Vec<Vec<usize>>)> {
        let budget = self.polynomials.budget(options)?;
        with_exponents!(&self.polynomials.system, "a decomposition into cones", |system| {
            let mut table = system.copy_of_table(&budget)?;
            let cones = structure::standard_decomposition(
                &mut table,
                &system.leads()?,
                self.division(),
                &budget,
            )?;
            let (apexes, variables) =
                cones.into_iter().map(|cone| (cone.apex, cone.multiplicative)).unzip();
            Ok((
                self.list_of_monomials(system.algebra.on(table), apexes, false, &budget)?,
                variables,
            ))
        })
    }

    /// The number of those monomials, which is the dimension of the quotient; `None` if it is infinite.
    pub fn quotient_dimension(&self, options: &Options) -> Result<Option<BigUint>> {
        let budget = self.polynomials.budget(options)?;
        let count = with_system!(&self.polynomials.system, |system| {
            system.copy_of_table(&budget)?.count_standard(system.leads()?, &budget)?
        });
        Ok(count.map(|count| integer::to_public(count.as_ibig()).into_parts().1))
    }

    /// Those monomials, ascending: all of them, or all up to [`Options::max_degree`].
    pub fn standard_monomials(&self, options: &Options) -> Result<Polynomials> {
        let budget = self.polynomials.budget(options)?;
        with_system!(&self.polynomials.system, |system| {
            let mut table = system.copy_of_table(&budget)?;
            let found = table.list_standard(system.leads()?, options.max_degree, &budget)?;
            self.list_of_monomials(
                system.algebra.on(table),
                found.monomials,
                found.truncated,
                &budget,
            )
        })
    }

    fn list_of_monomials<F: Field, M: Monoid>(
        &self,
        algebra: Algebra<F, M>,
        monomials: Vec<Monomial>,
        truncated: bool,
        budget: &Budget,
    ) -> Result<Polynomials>
    where
        System<F, M>: Typed,
    {
        let mut polynomials = Vec::with_capacity(monomials.len());
        for (i, m) in monomials.into_iter().enumerate() {
            budget.check_at(i)?;
            polynomials.push(algebra.term(m, algebra.field.one()));
        }
        let own = &self.polynomials;
        Ok(own.ring.holding(System { algebra, polynomials }, truncated || own.truncated, budget))
    }

    /// The involutive cones of the leading monomials, in two or three variables, as SVG.
    pub fn draw(&self) -> Result<String> {
        self.draw_with(&Options::default())
    }

    /// As [`DivisionRecord::draw`], within the limits of `options`.
    pub fn draw_with(&self, options: &Options) -> Result<String> {
        let budget = self.polynomials.budget(options)?;
        let ring = &self.polynomials.ring;
        let components = with_exponents!(&self.polynomials.system, "a picture", |system| {
            components(&system.algebra.monomials, &system.leads()?, &budget)?
        });
        let apexes = Vec::from_iter(components.into_iter().flat_map(|component| component.vectors));
        match ring.variables().len() {
            _ if ring.rank() > 1 => Err(bad_input!("a picture is for ideals, not for modules")),
            2 | 3 => structure::draw(ring.variables(), &apexes, &self.multiplicative, &budget),
            n => Err(bad_input!("a picture needs two or three variables, not {n}")),
        }
    }
}
