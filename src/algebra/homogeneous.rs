use crate::monomial::{Exponents, Monoid, Monomial};
use crate::run::Result;

/// The monomials in one more variable, ordered so that both directions keep the order of the
/// terms of a polynomial. Coefficients are therefore never touched.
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
    ) -> Result<Vec<Monomial>> {
        let degree = support.iter().map(|&m| affine.degree(m)).max().unwrap_or(0);
        let raise = |&m: &Monomial| {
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
    ) -> Result<Vec<Monomial>> {
        let n = affine.variables();
        support
            .iter()
            .map(|&m| {
                affine.intern_exponents(
                    &self.monomials.exponents(m)[..n],
                    self.monomials.component(m),
                )
            })
            .collect()
    }
}
