//! Homogenisation of polynomials by an additional variable, and the way back, which sets that variable to 1.
//!
//! [`Homogenisation`] serves the algorithms, and only maps exponent vectors. The functions [`homogenised`] and
//! [`dehomogenised`] map whole systems, in any ordering and also in a free algebra.

use super::{Algebra, Polynomial, System};
use crate::field::Field;
use crate::monomial::{Exponents, Monoid, Monomial, Power};
use crate::run::{Budget, Result};

/// The table of the monomials in one more variable. Its ordering is chosen so that homogenising and dehomogenising
/// keep the order of the terms of a polynomial. The coefficients can therefore stay as they are.
pub struct Homogenisation {
    pub monomials: Exponents,
}

impl Homogenisation {
    pub fn of(affine: &Exponents) -> Self {
        Self { monomials: Exponents::new(affine.ordering().homogenised()) }
    }

    /// The monomials of the homogenised polynomial, in the order of `support`.
    pub fn homogenise(
        &mut self,
        affine: &Exponents,
        support: &[Monomial],
        budget: &Budget,
    ) -> Result<Vec<Monomial>> {
        let degree = support.iter().map(|&m| affine.degree(m)).max().unwrap_or(0);
        self.monomials.make_room(degree.into(), budget)?;
        let raise = |&m: &Monomial| {
            budget.check()?;
            let mut exponents = affine.exponents(m);
            exponents.push(degree - affine.degree(m));
            self.monomials.intern_exponents(&exponents, affine.component(m))
        };
        support.iter().map(raise).collect()
    }

    pub fn dehomogenise(
        &self,
        affine: &mut Exponents,
        support: &[Monomial],
        budget: &Budget,
    ) -> Result<Vec<Monomial>> {
        let n = affine.variables();
        let lower = |&m: &Monomial| {
            budget.check()?;
            affine.intern_exponents(&self.monomials.exponents(m)[..n], self.monomials.component(m))
        };
        support.iter().map(lower).collect()
    }
}

/// The polynomials of `source`, homogenised by the variable `h` of `target`. If `target` has one more variable than
/// `source`, then `h` must be its last.
///
/// In a free algebra, the power of `h` goes on the left or right of each word, as `is_on_left` says. The commutators
/// of `h` with the other variables are then appended to the list.
pub fn homogenised<F: Field, M: Monoid>(
    source: &System<F, M>,
    target: &mut Algebra<F, M>,
    h: usize,
    is_on_left: bool,
    budget: &Budget,
) -> Result<Vec<Polynomial<F>>> {
    let monomials = &source.algebra.monomials;
    let n = target.monomials.variables();
    let mut polynomials = Vec::new();
    for p in &source.polynomials {
        let degree = source.algebra.degree(p);
        let mut terms = Vec::with_capacity(p.len());
        for (m, c) in p.terms() {
            budget.check()?;
            let mut powers = monomials.powers_of(m);
            let unit_vector = powers.pop_if(|_| monomials.component(m) > 0);
            let place = if is_on_left { 0 } else { powers.len() };
            powers.insert(place, Power::new(h, degree - monomials.degree(m)));
            if let Some(unit_vector) = unit_vector {
                powers.push(Power::new(n, unit_vector.exponent));
            }
            terms.push((target.monomials.intern(&powers)?, c.clone()));
        }
        polynomials.push(target.sum(terms, budget)?);
    }
    if M::COMMUTATIVE {
        return Ok(polynomials);
    }
    for x in (0..n).filter(|&x| x != h) {
        let xh = target.monomials.intern(&[Power::new(x, 1), Power::new(h, 1)])?;
        let hx = target.monomials.intern(&[Power::new(h, 1), Power::new(x, 1)])?;
        let one = target.field.one();
        polynomials.push(target.sum(vec![(hx, target.field.negate(&one)), (xh, one)], budget)?);
    }
    Ok(polynomials)
}

/// The polynomials of `source` with 1 in place of the variable `h`, in a `target` that lacks this variable. Those
/// that become zero are left out.
pub fn dehomogenised<F: Field, M: Monoid>(
    source: &System<F, M>,
    target: &mut Algebra<F, M>,
    h: usize,
    budget: &Budget,
) -> Result<Vec<Polynomial<F>>> {
    let mut polynomials = target.import_as(&source.polynomials, budget, |m| {
        let mut powers = source.algebra.monomials.powers_of(m);
        powers.retain(|power| power.variable as usize != h);
        for power in powers.iter_mut().filter(|power| power.variable as usize > h) {
            power.variable -= 1;
        }
        Some(powers)
    })?;
    polynomials.retain(|p| !p.is_zero());
    Ok(polynomials)
}
