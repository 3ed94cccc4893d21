//! The methods for maps between polynomial rings.
//!
//! A map is given as the list of the *images* of the variables of its *source*. The ring of that list, modulo its
//! relations, is the *target*.

use super::typed::Typed;
use super::{AlgebraKind, Options, Polynomials, Result, Ring, bad_input};
use crate::algebra::{Polynomial, System};
use crate::ideal::RingMap;
use crate::run::Budget;
use crate::text::plain_name;

impl Ring {
    /// The polynomial ring with these `names` over the same field, under grevlex. One text may have several names,
    /// with commas between them.
    pub(crate) fn with_variables(&self, names: &[String], budget: &Budget) -> Result<Self> {
        let names = names.iter().flat_map(|text| text.split(','));
        let names = names.map(|name| plain_name(name.trim()).into_owned()).collect();
        let field = self.field().clone();
        Self::of_host(AlgebraKind::Commutative, names, field, "grevlex", vec![], vec![], budget)
    }
}

impl Polynomials {
    /// The source of the map that has these images. The default `names` of its variables are f1, f2, ...
    pub(crate) fn source(&self, names: Option<&[String]>, budget: &Budget) -> Result<Ring> {
        self.require_ideal("a ring map")?;
        if self.is_empty() {
            return Err(bad_input!("a ring map needs at least one polynomial"));
        }
        let stem = self.ring.unused_stem('f');
        let numbered = Vec::from_iter((1..=self.len()).map(|i| format!("{stem}{i}")));
        let names = names.unwrap_or(&numbered);
        self.require_images_for(names.iter().flat_map(|text| text.split(',')).count())?;
        self.ring.with_variables(names, budget)
    }

    /// The `source` of the map that has these images, in which each variable has the degree of its image.
    pub(crate) fn graded_source(&self, source: &Ring, budget: &Budget) -> Result<Ring> {
        let grading = self.grading();
        let mut degrees = Vec::new();
        self.have_degrees(&grading, &mut |own| {
            degrees.push(own.first().copied().unwrap_or(0));
            true
        });
        if degrees.contains(&0) || !self.is_homogeneous(&grading) {
            return Err(bad_input!(
                "a graded map needs homogeneous relations, and homogeneous images of positive degrees"
            ));
        }
        self.assume_leads(budget)?;
        source.with_degrees(&degrees)
    }

    fn require_images_for(&self, variables: usize) -> Result<()> {
        if self.len() != variables {
            return Err(bad_input!(
                "a ring map needs as many variables as images, but the variables number {variables} and the images {}",
                self.len()
            ));
        }
        Ok(())
    }

    /// The polynomials or vectors with the `images` in place of the variables, reduced by the relations of those.
    pub(crate) fn image(&self, images: &Self, options: &Options) -> Result<Self> {
        self.require_commutative("a ring map")?;
        let options = &options.started();
        images.require_ideal("a ring map")?;
        images.require_images_for(self.ring.variables().len())?;
        if self.ring.field() != images.ring.field() {
            return Err(bad_input!("a ring map needs the same field in both rings"));
        }
        if let Some(relations) = self.relations()
            && !relations.image(images, options)?.are_zero()
        {
            return Err(bad_input!("the images do not obey the relations, so they define no map"));
        }
        let budget = self.budget_as_it_stands(options)?;
        images.hand_assumptions_to(&budget)?;
        let ring = images.ring.free_module(self.ring.rank())?;
        let mapped = with_exponents!(&self.system, "a ring map", |system| {
            let own = system.alike(&images.system);
            let mut algebra = own.algebra.like(&ring);
            let images = algebra.import(&own.algebra.monomials, &own.polynomials, &budget)?;
            let source = &system.algebra.monomials;
            let mapped = algebra.substitute(source, &system.polynomials, &images, &budget)?;
            ring.holding(algebra.export(mapped, &budget)?, false, &budget)
        });
        let mapped = mapped.derived_from(&[self, images]);
        match images.quotient_ring(options)? {
            Some(quotient) => quotient.elements(&mapped),
            None => Ok(mapped),
        }
    }

    /// The reduced Gröbner basis of the polynomials of the `source` that the map with these `images` sends into
    /// this ideal.
    pub(crate) fn preimage_under(
        &self,
        images: &Self,
        source: &Ring,
        options: &Options,
    ) -> Result<Self> {
        self.require_ideal("a preimage")?;
        self.ring.require_same(&images.ring)?;
        let budget = self.budget_as_it_stands(options)?;
        let request = options.request_to_solve(&budget)?;
        let mut ideal = self.in_polynomial_ring(&budget)?.into_owned();
        if let Some(relations) = images.relations() {
            ideal.append(relations, &budget)?;
        }
        let kernel = with_exponents!(&ideal.system, "a ring map", |system| {
            let System { algebra: mut target, polynomials: ideal } =
                system.working_copy(&budget)?;
            let mut algebra = target.like(source);
            let images = images.imported(&self.ring, &mut target, &budget)?;
            let kernel = RingMap { target, images, ideal }.kernel(&mut algebra, request)?;
            source.list(&algebra, kernel, &budget)?
        });
        Ok(kernel.derived_from(&[self, images]))
    }

    /// For each of the `others`, whether it lies in the subalgebra that these polynomials generate, and a
    /// polynomial of the `source` that is mapped to it. That polynomial is zero for one that lies outside.
    pub(crate) fn subalgebra(
        &self,
        others: &Self,
        source: &Ring,
        options: &Options,
    ) -> Result<(Vec<bool>, Self)> {
        let budget = self.budget_as_it_stands(options)?;
        let request = options.request_to_solve(&budget)?;
        with_exponents!(&self.in_polynomial_ring(&budget)?.system, "a ring map", |system| {
            let System { algebra: mut target, polynomials: mut images } =
                system.working_copy(&budget)?;
            let ideal = images.split_off(self.len());
            let mut algebra = target.like(source);
            let queries = others.imported(&self.ring, &mut target, &budget)?;
            let map = RingMap { target, images, ideal };
            let found = map.expressions(&queries, &mut algebra, request)?;
            let are_members = found.iter().map(Option::is_some).collect();
            let polynomials =
                found.into_iter().map(|p| p.unwrap_or_else(Polynomial::zero)).collect();
            let expressions = source.holding(System { algebra, polynomials }, false, &budget);
            Ok((are_members, expressions.derived_from(&[self, others])))
        })
    }
}
