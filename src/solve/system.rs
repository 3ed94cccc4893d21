//! A system of equations and inequations, and the larger ring in which it is solved.
//!
//! An inequation `g != 0` becomes the equation `u g = 1` in a new variable (Rabinowitsch's trick). That keeps the
//! other solutions with their multiplicities. The variables of the larger ring are, from the greatest: one `u` for
//! each inequation, the given ones, and `t`, which stands for the separating form.

use std::ops::Range;

use crate::algebra::{Algebra, Polynomial, System};
use crate::division::independent_variables;
use crate::field::{AnyField, CommutativeRing, Field, Scalar};
use crate::ideal::eliminate;
use crate::monomial::{Exponents, Monoid, Monomial, MonomialOrdering, ONE, Power};
use crate::run::{Budget, Error, Fault, Result};
use crate::strategy::Request;

/// The terms of a polynomial, which belong to no table of monomials.
pub type Terms = Vec<(Vec<Power>, Scalar)>;

#[derive(Clone)]
pub struct Equations {
    pub field: AnyField,
    pub names: Vec<String>,
    pub zero: Vec<Terms>,
    pub nonzero: Vec<Terms>,
}

impl<F: Field> System<F, Exponents> {
    /// The polynomials, as [`Equations`] holds them.
    pub fn free_terms(&self, budget: &Budget) -> Result<Vec<Terms>> {
        let Algebra { field, monomials, .. } = &self.algebra;
        let terms = |p: &Polynomial<F>| {
            budget.reserve(p.len() * size_of::<(Vec<Power>, Scalar)>())?;
            let term =
                |(m, c)| budget.check().map(|()| (monomials.powers_of(m), field.to_scalar(c)));
            p.terms().map(term).collect()
        };
        self.polynomials.iter().map(terms).collect()
    }
}

impl Equations {
    /// The positions of the given variables in the larger ring. That of `t` comes next.
    pub fn variables(&self) -> Range<usize> {
        self.nonzero.len()..self.nonzero.len() + self.names.len()
    }

    /// The equations in the larger ring under grevlex, without one for `t`.
    pub fn in_larger_ring(&self, budget: &Budget) -> Result<System<AnyField, Exponents>> {
        let Range { start, end } = self.variables();
        let ordering = MonomialOrdering::grevlex(&Vec::from_iter(0..=end));
        let mut algebra = Algebra::new(self.field.clone(), Exponents::new(ordering));
        let mut polynomials = Vec::new();
        for (number, terms) in self.nonzero.iter().chain(&self.zero).enumerate() {
            let inverse = (number < start).then(|| Power::new(number, 1));
            let mut own = Vec::from_iter(inverse.map(|_| (ONE, self.field.integer(&(-1).into()))));
            for (powers, c) in terms {
                budget.check()?;
                let moved = powers
                    .iter()
                    .map(|power| Power::new(start + power.variable as usize, power.exponent));
                own.push((
                    algebra.monomials.intern(&Vec::from_iter(inverse.into_iter().chain(moved)))?,
                    c.clone(),
                ));
            }
            polynomials.push(algebra.sum(own, budget)?);
        }
        Ok(System { algebra, polynomials })
    }

    /// The equations, without inequations, for the closure of the projection to the variables from `first` on.
    pub fn projected(&self, first: usize, request: Request) -> Result<Self> {
        let budget = request.context.budget;
        let System { mut algebra, polynomials } = self.in_larger_ring(budget)?;
        let gone = self.variables().start + first;
        let is_gone = Vec::from_iter((0..algebra.monomials.variables()).map(|x| x < gone));
        let polynomials = eliminate(&mut algebra, polynomials, &is_gone, &[], request)?.polynomials;
        let mut zero = System { algebra, polynomials }.free_terms(budget)?;
        for power in zero.iter_mut().flatten().flat_map(|(powers, _)| powers) {
            power.variable -= gone as u32;
        }
        Ok(Self {
            field: self.field.clone(),
            names: self.names[first..].to_vec(),
            zero,
            nonzero: Vec::new(),
        })
    }

    /// The error for infinitely many solutions. There are no inequations, and the `leads` in the larger ring are those
    /// of the equations together with the one that makes `t` the last variable.
    pub fn infinitely_many(
        &self,
        monomials: &Exponents,
        leads: &[Monomial],
        budget: &Budget,
    ) -> Fault {
        let independent = match independent_variables(monomials, leads, budget) {
            Ok(independent) => independent,
            Err(fault) => return fault,
        };
        let names = Vec::from_iter(
            independent.iter().map(|&x| &self.names[x.min(self.names.len() - 1)][..]),
        );
        let (noun, verb) = if names.len() == 1 { ("variable", "is") } else { ("variables", "are") };
        let message = format!(
            "there are infinitely many solutions: their dimension is {}, and the {noun} {} {verb} independent",
            names.len(),
            names.join(", ")
        );
        Error::Infinite(message).into()
    }
}
