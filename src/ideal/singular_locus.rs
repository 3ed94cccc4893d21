//! Computes the points at which the scheme of an ideal is not smooth.
//!
//! By the Jacobian criterion, a point on a component of codimension c is singular exactly if the Jacobian matrix
//! has a rank below c there. If all components have one codimension, the locus is therefore given by the ideal and
//! the minors of that size. Otherwise the components are first sorted by their codimensions, by the method of
//! Gianni, Trager and Zacharias (1988), and each group gets the minors of its own size. Those are always minors
//! for the whole ideal, so they also vanish where two groups meet.

use std::collections::BTreeMap;

use super::dimension::dimension;
use super::elimination::Eliminating;
use super::minors::{gradient, minors};
use super::two_ideals::{IdealGenerators, IdealOperation, Ideals};
use crate::algebra::{Polynomial, System};
use crate::division::independent_variables;
use crate::groebner::{PolynomialList, Wanted};
use crate::linalg::MatrixField;
use crate::monomial::{Exponents, Monoid, Monomial, ONE, Power};
use crate::run::Result;
use crate::strategy::{Request, basis};

/// Computes the reduced Gröbner basis of an ideal whose zeros are the singular locus of the ideal of the `system`.
/// The result lies in the table of the system. The `request` has no degree bound.
pub fn singular_locus<F: MatrixField>(
    system: &mut System<F, Exponents>,
    request: Request,
) -> Result<PolynomialList<F>> {
    let budget = request.context.budget;
    let mut ideals = Ideals::new(&system.algebra, request);
    let Some(size) = dimension(system, request.context)? else {
        return ideals.result(&[ideals.one()], &mut system.algebra);
    };
    let mut generators = ideals.import(system)?;
    generators.retain(|p| !p.is_zero());
    let codimension = ideals.algebra.monomials.variables() - size.independent.len();
    // In a complete intersection, and in a finite set, all components have the same dimension.
    let mut parts = BTreeMap::new();
    if codimension < generators.len() && !size.independent.is_empty() {
        parts = ideals.equidimensional_parts(generators.clone())?;
    }
    let gradients = generators.iter().map(|p| gradient(&mut ideals.algebra, p, budget));
    let jacobian = gradients.collect::<Result<Vec<_>>>()?;
    if parts.len() <= 1 {
        parts = BTreeMap::from([(codimension, generators)]);
    }
    let is_split = parts.len() > 1;
    let mut loci = Vec::new();
    for (codimension, mut locus) in parts {
        locus.extend(minors(&mut ideals.algebra, &jacobian, codimension, budget)?);
        loci.push(if is_split { ideals.groebner_basis(locus)? } else { locus });
    }
    let locus = ideals.intersection_of_all(loci)?;
    ideals.result(&locus, &mut system.algebra)
}

impl<F: MatrixField> Ideals<'_, F> {
    /// For each codimension that occurs, the intersection of the isolated primary components that have it.
    fn equidimensional_parts(
        &mut self,
        generators: IdealGenerators<F>,
    ) -> Result<BTreeMap<usize, IdealGenerators<F>>> {
        let budget = self.request.context.budget;
        let mut pieces = BTreeMap::<usize, Vec<_>>::new();
        let mut rest = self.groebner_basis(generators)?;
        while rest != [self.one()] {
            let monomials = &self.algebra.monomials;
            let leads = Vec::from_iter(rest.iter().map(Polynomial::lead));
            let independent = independent_variables(monomials, &leads, budget)?;
            let codimension = monomials.variables() - independent.len();
            // The piece has the components on which these variables are independent.
            let mut piece = rest.clone();
            for coefficient in self.leading_coefficients(&rest, &independent)? {
                let saturated = self.saturation(&piece, &coefficient)?;
                piece = self.groebner_basis(saturated)?;
            }
            rest = if piece == rest {
                vec![self.one()]
            } else {
                let others = self.apply(IdealOperation::Saturation, rest, piece.clone())?;
                self.groebner_basis(others)?
            };
            pieces.entry(codimension).or_default().push(piece);
        }
        // The caller has no use for the only part of an equidimensional ideal.
        if pieces.len() == 1 {
            return Ok(BTreeMap::new());
        }
        let joined = |(codimension, own)| Ok((codimension, self.intersection_of_all(own)?));
        pieces.into_iter().map(joined).collect()
    }

    /// The leading coefficients of a minimal Gröbner basis of the `ideal` over the rational functions in the
    /// `independent` variables, without constants and repetitions. The ideal is given by its basis under grevlex.
    fn leading_coefficients(
        &mut self,
        ideal: &[Polynomial<F>],
        independent: &[usize],
    ) -> Result<Vec<Polynomial<F>>> {
        let context = self.request.context;
        let budget = context.budget;
        let is_independent = |x: usize| independent.binary_search(&x).is_ok();
        let split = |table: &Exponents, m: Monomial| -> (Vec<Power>, Vec<Power>) {
            let powers = table.powers_of(m).into_iter();
            powers.partition(|power| is_independent(power.variable as usize))
        };
        let plain = &self.algebra.monomials;
        // If no lead has an independent variable, the quotient is a free module over their ring.
        if ideal.iter().all(|p| split(plain, p.lead()).0.is_empty()) {
            return Ok(Vec::new());
        }
        let dependent = Vec::from_iter((0..plain.variables()).filter(|&x| !is_independent(x)));
        let mut blocks = self.algebra.on(plain.eliminating(&dependent, independent));
        let input = blocks.import(plain, ideal, budget)?;
        let mut leads = Vec::new();
        let mut coefficients = Vec::new();
        for p in basis(&mut blocks, input, Wanted::default(), context)?.polynomials {
            budget.count(leads.len())?;
            let table = &mut blocks.monomials;
            let powers = split(table, p.lead()).1;
            let lead = table.intern(&powers)?;
            if leads.iter().any(|&earlier| table.divides(earlier, lead)) {
                continue;
            }
            leads.push(lead);
            let cofactor = |m| {
                let (cofactor, own) = split(table, m);
                (own == powers).then_some(cofactor)
            };
            for coefficient in self.algebra.import_as(&[p], budget, cofactor)? {
                if coefficient.lead() != ONE && !coefficients.contains(&coefficient) {
                    coefficients.push(coefficient);
                }
            }
        }
        Ok(coefficients)
    }
}
