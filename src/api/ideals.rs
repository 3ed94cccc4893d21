//! The methods that make a new ideal or module from old ones: intersection, colon, saturation and minimal
//! generators.

use super::typed::Typed;
use super::{AlgebraKind, Options, Polynomials, Result, bad_input};
use crate::homology;
use crate::ideal::{self, IdealOperation};

impl Polynomials {
    /// The reduced Gröbner basis of the intersection with the ideal or module of `others`.
    ///
    /// The ring must be commutative, here and for the next two. The relations of both lists hold for each.
    pub fn intersect(&self, others: &Self, options: &Options) -> Result<Self> {
        self.with_ideal(IdealOperation::Intersection, others, options)
    }

    /// The reduced Gröbner basis of I : J, the polynomials that multiply the ideal J of `others`
    /// into this ideal I.
    ///
    /// If I is a module and J an ideal, the result is the module of the vectors that J multiplies into I. If both are
    /// modules, it is the ideal of the polynomials that multiply J into I.
    pub fn colon(&self, others: &Self, options: &Options) -> Result<Self> {
        self.with_ideal(IdealOperation::Colon, others, options)
    }

    /// The reduced Gröbner basis of the polynomials that multiply some power of the ideal of
    /// `others` into this ideal. It removes the components on which all of `others` vanish. A
    /// module is saturated by an ideal too.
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

    /// Minimal generators among these homogeneous ones, in their order.
    pub(crate) fn minimise(&self, options: &Options) -> Result<Self> {
        self.require_commutative("a choice of minimal generators")?;
        let budget = self.budget_as_it_stands(options)?;
        if let Some(obstacle) = self.obstacle_to_grading(&budget)? {
            return Err(bad_input!("minimal generators need graded input, and {obstacle}"));
        }
        let graded = self.in_polynomial_ring(&budget)?.in_quickest_roots(&budget)?;
        let kept = with_exponents!(&graded.system, "a grading", |system| {
            homology::minimal_generators(system, self.len(), options.context(&budget)?)?
        });
        let mut minimal = Self { inequations: None, warnings: Vec::new(), ..self.clone() };
        minimal.retain(&|position| kept.binary_search(&position).is_ok());
        minimal.assumed.add(&budget.notes().assumptions());
        Ok(minimal)
    }

    /// Fails unless the ring is commutative. The message says that `what` needs this.
    pub(super) fn require_commutative(&self, what: &str) -> Result<()> {
        match self.ring.kind() {
            AlgebraKind::Commutative => Ok(()),
            kind => {
                Err(bad_input!("{what} is for commutative rings, and not for the {kind} algebra"))
            }
        }
    }

    /// Fails unless the list has polynomials of a commutative ring. The message says that `what` needs this.
    pub(super) fn require_ideal(&self, what: &str) -> Result<()> {
        self.require_commutative(what)?;
        if self.ring.rank() > 0 {
            return Err(bad_input!("{what} is for polynomials, and not for vectors"));
        }
        Ok(())
    }

    /// This reduced Gröbner basis of a preimage, as a basis over the ring of `source`, which may be a quotient.
    pub(super) fn into_basis_over_ring_of(self, source: &Self, options: &Options) -> Result<Self> {
        match source.quotient_ring(options)? {
            Some(quotient) => quotient.groebner_basis(self),
            None => Ok(self),
        }
    }

    fn with_ideal(
        &self,
        operation: IdealOperation,
        others: &Self,
        options: &Options,
    ) -> Result<Self> {
        self.require_commutative("an intersection, a colon or a saturation")?;
        let options = &options.started();
        let ring = &self.ring.free_module(0)?;
        let is_by_ideal = others.ring.rank() == 0 && operation != IdealOperation::Intersection;
        if is_by_ideal { ring } else { &self.ring }.require_same(&others.ring)?;
        if operation == IdealOperation::Saturation && !is_by_ideal && !others.is_empty() {
            return Err(bad_input!("a module is saturated by polynomials, and not by vectors"));
        }
        let [own, theirs] = [self, others].map(|list| Self::new(ring).over_ring_of(list));
        if let Some(quotient) = own.sum(&theirs, &options.budget())?.quotient_ring(options)? {
            // The relations multiply everything into the preimage, so a divisor need not have them.
            let others = match operation {
                IdealOperation::Intersection => quotient.in_polynomial_ring(others)?,
                _ => Self { relations: None, ..others.clone() },
            };
            let preimage =
                quotient.in_polynomial_ring(self)?.with_ideal(operation, &others, options)?;
            return quotient.groebner_basis(preimage);
        }
        if self.has_graded_bound(options) {
            return self.by_roots(options, &|list, options| {
                list.with_ideal(operation, &others.in_roots(&options.budget())?, options)
            });
        }

        let budget = self.budget(options)?;
        others.hand_assumptions_to(&budget)?;
        if operation == IdealOperation::Saturation {
            // Saturating by a single term ignores its coefficient, which must therefore be assumed to be
            // nonzero.
            others.assume_leads(&budget)?;
        }
        let request = options.request_for_matrices(&budget)?;
        let is_ideal = operation == IdealOperation::Colon && !is_by_ideal;
        let ring = if is_ideal { ring } else { &self.ring };
        let basis = with_exponents!(&self.system, "an operation on two ideals", |system| {
            let mut algebra = system.algebra.like(ring);
            let operands = [system, system.alike(&others.system)];
            let basis = ideal::of_two_ideals(operation, operands, &mut algebra, request)?;
            ring.list(&algebra, basis, &budget)?
        });
        Ok(basis.derived_from(&[self, others]))
    }
}
