//! The methods that make a new ideal from two: intersection, colon and saturation.

use super::{AlgebraKind, Options, Polynomials, Result, bad_input};
use crate::algebra::System;
use crate::ideal::{self, IdealOperation};

impl Polynomials {
    /// The reduced Gröbner basis of the intersection with the ideal of `others`.
    /// The ring must be commutative, here and for the next two.
    pub fn intersect(&self, others: &Self, options: &Options) -> Result<Self> {
        self.with_ideal(IdealOperation::Intersection, others, options)
    }

    /// The reduced Gröbner basis of I : J, the polynomials that multiply the ideal J of `others`
    /// into this ideal I.
    pub fn colon(&self, others: &Self, options: &Options) -> Result<Self> {
        self.with_ideal(IdealOperation::Colon, others, options)
    }

    /// The reduced Gröbner basis of the polynomials that multiply some power of the ideal of
    /// `others` into this ideal. It removes the components on which all of `others` vanish.
    ///
    /// ```
    /// # use involutive::{AlgebraKind, Options, Polynomials, Ring};
    /// let ring = Ring::new(AlgebraKind::Commutative, &["x", "y"], 0_u32)?;
    /// let ideal = Polynomials::parse(&ring, "x^3*(y - 1)")?;
    /// let saturation = ideal.saturate(&Polynomials::parse(&ring, "x")?, &Options::default())?;
    /// assert!(saturation.texts().eq(["y-1"]));
    /// # Ok::<(), involutive::Error>(())
    /// ```
    pub fn saturate(&self, others: &Self, options: &Options) -> Result<Self> {
        self.with_ideal(IdealOperation::Saturation, others, options)
    }

    /// Fails if the list has vectors. A front end asks this before it reads the second list, as reading would
    /// fail with a less helpful message.
    pub(crate) fn require_ideal(&self) -> Result<()> {
        if self.ring.rank() > 0 {
            return Err(bad_input!(
                "intersection, colon and saturation are for ideals, and not for vectors"
            ));
        }
        Ok(())
    }

    fn with_ideal(
        &self,
        operation: IdealOperation,
        others: &Self,
        options: &Options,
    ) -> Result<Self> {
        if self.ring.kind() != AlgebraKind::Commutative {
            return Err(bad_input!(
                "intersection, colon and saturation are for ideals of commutative rings"
            ));
        }
        self.require_ideal()?;
        self.ring.require_same(&others.ring)?;
        let budget = self.budget(options)?;
        if matches!(operation, IdealOperation::Saturation) {
            // Saturating by a single term ignores its coefficient, which must therefore be assumed to be
            // nonzero.
            others.assume_leads(&budget)?;
        }
        let request = options.request_for_matrices(&budget)?;
        let basis = with_exponents!(&self.system, "an operation on two ideals", |system| {
            let System { mut algebra, polynomials } = system.working_copy(&budget)?;
            let second = others.imported(&self.ring, &mut algebra, &budget)?;
            let basis =
                ideal::of_two_ideals(operation, &mut algebra, &polynomials, &second, request)?;
            self.ring.list(&algebra, basis, &budget)?
        });
        Ok(basis.derived_from(&[self, others]))
    }
}
