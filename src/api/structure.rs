//! What the leading monomials of a record tell. If it is a Gröbner basis, as every involutive
//! basis is, they tell it of the ideal.

use num_bigint::BigUint;

use super::record::leads;
use super::typed::{AnySystem, Typed};
use super::{DivisionRecord, HilbertSeries, Options, Polynomials};
use crate::algebra::System;
use crate::division::{NormalWords, components, standard_cones, visit_cone};
use crate::field::{Field, integer};
use crate::monomial::{Exponents, Monoid, Monomial, Words};
use crate::run::{Budget, Error, Result, bad_input, parallel};
use crate::structure;

/// Takes an apex, its component, and per variable whether it is multiplicative.
type Visit<'a> = &'a mut dyn FnMut(&[u32], usize, &[bool]) -> Result<()>;

impl DivisionRecord {
    /// The Hilbert series of the monomials that no leading monomial divides. By a
    /// [truncated](Polynomials::is_truncated) basis these may be more than the quotient has.
    pub fn hilbert_series(&self, options: &Options) -> Result<HilbertSeries> {
        self.hilbert_within(&options.budget())
    }

    pub(super) fn hilbert_within(&self, budget: &Budget) -> Result<HilbertSeries> {
        with_exponents!(&self.polynomials.system, "the Hilbert series", system => {
            HilbertSeries::new(&mut system.algebra.monomials.clone(), leads(system)?, budget)
        })
    }

    /// Those monomials as disjoint cones (a Stanley decomposition): the apexes, and for each the
    /// positions of its multiplicative variables.
    pub fn standard_cones(&self, options: &Options) -> Result<(Polynomials, Vec<Vec<usize>>)> {
        let (own, budget) = (&self.polynomials, options.budget());
        with_exponents!(&own.system, "a decomposition into cones", system => {
            let (mut algebra, mut apexes, mut table) = (system.algebra.emptied(), Vec::new(), Vec::new());
            let mut cones = Vec::new();
            self.visit_cones(system, &budget, &mut |apex, component, multiplicative| {
                let variables = Vec::from_iter((0..apex.len()).filter(|&x| multiplicative[x]));
                cones.push((algebra.monomials.intern_exponents(apex, component)?, variables));
                budget.check_size(cones.len())
            })?;
            cones.sort_by(|a, b| algebra.monomials.compare(a.0, b.0));
            for (apex, variables) in cones {
                apexes.push(algebra.term(apex, algebra.field.one()));
                table.push(variables);
            }
            Ok((own.result(&algebra, apexes, own.truncated)?, table))
        })
    }

    fn visit_cones<F: Field>(
        &self,
        system: &System<F, Exponents>,
        budget: &Budget,
        visit: Visit,
    ) -> Result<()> {
        let monomials = &system.algebra.monomials;
        let (rank, mut occupied) = (
            monomials.module().rank(),
            components(monomials, &leads(system)?, budget)?.into_iter().peekable(),
        );
        for number in rank.min(1)..=rank {
            let generators = occupied
                .next_if(|component| component.number == number)
                .map_or(Vec::new(), |c| c.vectors);
            for cone in standard_cones(&generators, self.division(), monomials.variables(), budget)
            {
                let (apex, multiplicative) = cone?;
                visit(&apex, number, &multiplicative)?;
            }
        }
        Ok(())
    }

    /// The number of those monomials, which is the dimension of the quotient; `None` if it is infinite.
    pub fn quotient_dimension(&self, options: &Options) -> Result<Option<BigUint>> {
        self.quotient_dimension_within(&options.budget())
    }

    fn quotient_dimension_within(&self, budget: &Budget) -> Result<Option<BigUint>> {
        let count = match &self.polynomials.system {
            AnySystem::SmallFree(system) => normal_words(system, budget)?.count(budget)?,
            AnySystem::AnyFree(system) => normal_words(system, budget)?.count(budget)?,
            _ => {
                let series = self.hilbert_within(budget)?;
                return Ok((series.dimension <= 0).then(|| series.degree.into_parts().1));
            }
        };
        Ok(count.map(|count| integer::to_public(count.as_ibig()).into_parts().1))
    }

    /// Those monomials, ascending: all of them, or all up to [`Options::max_degree`].
    pub fn standard_monomials(&self, options: &Options) -> Result<Polynomials> {
        let (bound, budget) = (options.max_degree, &options.budget());
        if bound.is_none() && self.quotient_dimension_within(budget)?.is_none() {
            return Err(Error::Infinite(
                "there are infinitely many standard monomials; a degree bound gives the first"
                    .into(),
            ));
        }
        match &self.polynomials.system {
            AnySystem::SmallFree(system) => self.standard_words(system, bound, budget),
            AnySystem::AnyFree(system) => self.standard_words(system, bound, budget),
            AnySystem::SmallCommutative(system) => self.standard_exponents(system, bound, budget),
            AnySystem::AnyCommutative(system) => self.standard_exponents(system, bound, budget),
        }
    }

    fn standard_words<F: Field>(
        &self,
        system: &System<F, Words>,
        bound: Option<u32>,
        budget: &Budget,
    ) -> Result<Polynomials>
    where
        System<F, Words>: Typed,
    {
        let (mut table, mut found) = (system.algebra.monomials.emptied(), Vec::new());
        let truncated = normal_words(system, budget)?.extend(
            Vec::new(),
            NormalWords::START,
            bound,
            budget,
            |word| {
                found.push(table.intern_word(word)?);
                budget.check_at(found.len())?;
                budget.check_size(found.len())
            },
        )?;
        self.ascending(system, table, found, truncated, budget)
    }

    fn standard_exponents<F: Field>(
        &self,
        system: &System<F, Exponents>,
        bound: Option<u32>,
        budget: &Budget,
    ) -> Result<Polynomials>
    where
        System<F, Exponents>: Typed,
    {
        let (mut table, mut found, mut truncated) =
            (system.algebra.monomials.emptied(), Vec::new(), false);
        self.visit_cones(system, budget, &mut |apex, component, multiplicative| {
            truncated |= visit_cone(apex, multiplicative, bound, budget, |u| {
                found.push(table.intern_exponents(u, component)?);
                budget.check_size(found.len())
            })?;
            Ok(())
        })?;
        self.ascending(system, table, found, truncated, budget)
    }

    fn ascending<F: Field, M: Monoid>(
        &self,
        system: &System<F, M>,
        table: M,
        mut found: Vec<Monomial>,
        truncated: bool,
        budget: &Budget,
    ) -> Result<Polynomials>
    where
        System<F, M>: Typed,
    {
        parallel::sort(1, &mut found, budget, |&a, &b| table.compare(a, b))?;
        let algebra = system.algebra.on(table);
        let polynomials = found
            .into_iter()
            .enumerate()
            .map(|(i, m)| budget.check_at(i).map(|()| algebra.term(m, algebra.field.one())))
            .collect::<Result<_>>()?;
        let Polynomials { ring, truncated: was_truncated, .. } = &self.polynomials;
        Ok(Polynomials {
            ring: ring.clone(),
            system: System { algebra, polynomials }.erased(),
            truncated: truncated || *was_truncated,
            warnings: Vec::new(),
        })
    }

    /// The involutive cones of the leading monomials, in two or three variables, as SVG.
    pub fn draw(&self) -> Result<String> {
        self.draw_within(&Budget::default())
    }

    pub(crate) fn draw_within(&self, budget: &Budget) -> Result<String> {
        let ring = &self.polynomials.ring;
        let apexes = with_exponents!(&self.polynomials.system, "a picture", system => {
            let components = components(&system.algebra.monomials, &leads(system)?, budget)?;
            Vec::from_iter(components.into_iter().flat_map(|component| component.vectors))
        });
        match ring.variables().len() {
            _ if ring.rank() > 1 => Err(bad_input!("a picture is for ideals, not for modules")),
            2 | 3 => structure::draw(ring.variables(), &apexes, &self.multiplicative, budget),
            n => Err(bad_input!("a picture needs two or three variables, not {n}")),
        }
    }
}

fn normal_words<F: Field>(system: &System<F, Words>, budget: &Budget) -> Result<NormalWords> {
    let words = &system.algebra.monomials;
    NormalWords::avoiding(
        &Vec::from_iter(leads(system)?.into_iter().map(|m| words.word(m).to_vec())),
        words.variables(),
        budget,
    )
}
