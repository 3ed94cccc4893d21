//! Rings whose variables have degrees of their own, as the heading `degrees:` gives them.
//!
//! The algorithms for exponent vectors know only the total degree. So a variable `x` of degree `d` is written as
//! the power `y^d` of a new variable, its *root*, and the degree of a polynomial becomes its total degree in the
//! roots. The ring of the roots is a free module over the given ring. Gröbner bases, syzygies and minimal
//! resolutions are therefore the same in both rings, and the roots occur in them only to such powers.
//!
//! In a free algebra the ordering `degrees(...)` holds the degrees of the letters, and no roots are needed.

use std::cell::Cell;
use std::sync::Arc;

use dashu_base::Gcd;
use dashu_int::UBig;

use super::presented::with_monomials_mapped;
use super::{
    AlgebraKind, AnyOrdering, Options, Polynomials, Power, Presentation, Resources, Result, Ring,
    Strategy, bad_input,
};
use crate::algebra::System;
use crate::field::CommutativeRing;
use crate::homology;
use crate::monomial::{Criterion, Grading, Monoid, MonomialOrdering, WordOrdering};
use crate::run::Budget;
use crate::strategy::{self, Request};
use crate::text::with_commas;

/// The greatest degree of a commuting variable. A Hilbert series has about as many coefficients.
const GREATEST_DEGREE: u32 = u16::MAX as u32;

impl Presentation {
    /// Gives the variables these `degrees`. If all are 1, the ring is the same as without them.
    pub(super) fn graded_by(mut self, degrees: &[u32]) -> Result<Self> {
        let greatest = match self.kind {
            AlgebraKind::Commutative => GREATEST_DEGREE,
            AlgebraKind::Free => WordOrdering::GREATEST_DEGREE,
            kind => {
                return Err(bad_input!(
                    "degrees are for commutative rings and free algebras, and not for the {kind} algebra"
                ));
            }
        };
        let n = self.variables.len();
        if degrees.len() != n {
            return Err(bad_input!("there are {} degrees for {n} variables", degrees.len()));
        }
        if let Some(degree) = degrees.iter().find(|degree| !(1..=greatest).contains(degree)) {
            return Err(bad_input!(
                "the degree of a variable is from 1 to {greatest}, not {degree}"
            ));
        }
        let is_standard = degrees.iter().all(|&degree| degree == 1);
        self.degrees = if is_standard { Vec::new() } else { degrees.to_vec() };
        Ok(self)
    }

    /// Fails if the letters of a free algebra have other degrees than its ordering gives them.
    pub(super) fn check_degrees(&self) -> Result<()> {
        let AnyOrdering::Words(ordering) = &self.ordering else { return Ok(()) };
        if self.degrees.iter().zip(0..).all(|(&degree, x)| ordering.degree(&[x]) == degree) {
            return Ok(());
        }
        Err(bad_input!(
            "words must be compared by their degrees first; use the ordering degrees({})",
            with_commas(&self.degrees)
        ))
    }
}

impl Ring {
    /// The same ring, in which each variable has its entry of `degrees` as its degree. Hilbert series, Betti
    /// tables, homogenisation and [`Options::max_degree`] then count by those.
    ///
    /// A commutative ring keeps its ordering. A free algebra gets the ordering `degrees(...)`, with its letters
    /// in the same order.
    ///
    /// ```
    /// # use involutive::{AlgebraKind, Options, Polynomials, Ring};
    /// // The cusp has one equation, of degree 6.
    /// let ring = Ring::new(AlgebraKind::Commutative, &["x", "y"], 0_u32)?.with_degrees(&[2, 3])?;
    /// let table = Polynomials::parse(&ring, "x^3 - y^2")?.betti_table(&Options::default())?;
    /// assert_eq!(table.steps[1], [(6, 1)].into());
    /// # Ok::<(), involutive::Error>(())
    /// ```
    pub fn with_degrees(&self, degrees: &[u32]) -> Result<Self> {
        let mut presentation = self.presentation().clone().graded_by(degrees)?;
        if let AnyOrdering::Words(ordering) = &presentation.ordering
            && degrees.iter().zip(0..).any(|(&degree, x)| ordering.degree(&[x]) != degree)
        {
            let of_algebra = ordering.on_module(0);
            let by_degrees = WordOrdering::by_degrees(of_algebra.letters(), degrees.to_vec());
            presentation.ordering = AnyOrdering::Words(by_degrees.on_module(self.rank()));
        }
        Self::checked(presentation, &Budget::default())
    }

    /// The degree of each variable, if the ring was [given](Ring::with_degrees) degrees that are not all 1.
    pub fn degrees(&self) -> Option<&[u32]> {
        Some(&self.presentation().degrees[..]).filter(|degrees| !degrees.is_empty())
    }

    /// The degrees of the variables, if they are not those that the table of monomials counts.
    pub(super) fn own_degrees(&self) -> Option<&[u32]> {
        self.degrees().filter(|_| !self.is_free())
    }

    /// The same commutative ring under the ordering that is usually quickest for graded input: by degree, and
    /// then reverse lexicographic.
    pub(super) fn ordered_by_degree(&self) -> Result<Self> {
        match self.own_degrees() {
            Some(degrees) => self.ordered_by(&format!("(wp({}),c)", with_commas(degrees))),
            None => self.ordered_by("grevlex"),
        }
    }

    /// The weights that the ordering of a commutative ring compares first, if all are positive.
    fn positive_weights(&self) -> Option<Vec<u32>> {
        let AnyOrdering::Exponents(ordering) = &self.presentation().ordering else { return None };
        let positive = |weight: UBig| u32::try_from(weight).ok().filter(|&weight| weight > 0);
        let weights = ordering.first_weights().into_iter().map(positive).collect();
        if self.kind() == AlgebraKind::Commutative { weights } else { None }
    }

    /// Whether the variables have degrees of their own, by which the ordering compares first.
    pub(super) fn is_ordered_by_own_degrees(&self) -> bool {
        self.own_degrees().is_some_and(|own| self.positive_weights().as_deref() == Some(own))
    }

    /// The ring of the roots of the variables, under an ordering that agrees with this ring's.
    pub(super) fn of_roots(&self) -> Result<Self> {
        let (Some(degrees), AnyOrdering::Exponents(ordering)) =
            (self.own_degrees(), &self.presentation().ordering)
        else {
            return Ok(self.clone());
        };
        let mut ordering = ordering.clone();
        for criterion in &mut ordering.criteria {
            if let Criterion::Weight(form) = criterion {
                *form = weights_of_roots(form, degrees).ok_or_else(|| {
                    bad_input!(
                        "these degrees have too large a common multiple for this ordering; use wp({})",
                        with_commas(degrees)
                    )
                })?;
            }
        }
        let ordering = AnyOrdering::Exponents(ordering);
        let presentation =
            Presentation { ordering, degrees: Vec::new(), ..self.presentation().clone() };
        Self::checked(presentation, &Budget::default())
    }
}

/// The least integers that are proportional to the weights of the `form`, each divided by the degree of its
/// variable. The result is `None` if they are too large for an ordering.
fn weights_of_roots(form: &[(usize, u32)], degrees: &[u32]) -> Option<Vec<(usize, u32)>> {
    let heaviest = MonomialOrdering::HEAVIEST_WEIGHT as u64;
    let mut multiple: u64 = 1;
    for &(x, weight) in form {
        let denominator = u64::from(degrees[x] / degrees[x].gcd(weight));
        multiple = multiple.checked_mul(denominator / denominator.gcd(multiple))?;
    }
    let scaled = |&(x, weight): &(usize, u32)| {
        let scaled = multiple.checked_mul(weight.into())? / u64::from(degrees[x]);
        (scaled <= heaviest).then_some((x, scaled as u32))
    };
    form.iter().map(scaled).collect()
}

impl Polynomials {
    /// The list and its relations, written in the roots of the variables. Without degrees it is the list itself.
    pub(super) fn in_roots(&self, budget: &Budget) -> Result<Self> {
        let Some(degrees) = self.ring.own_degrees() else { return Ok(self.clone()) };
        let raised = |exponent: u32, degree| Some(exponent.saturating_mul(degree));
        Ok(self.rescaled(&self.ring.of_roots()?, degrees, raised, budget)?.expect("all are raised"))
    }

    /// The inverse of [`Polynomials::in_roots`], for a list of any rank. The ring `like` has the variables, their
    /// degrees and the ordering.
    pub(super) fn out_of_roots(&self, like: &Ring, budget: &Budget) -> Result<Self> {
        let Some(degrees) = like.own_degrees() else { return Ok(self.clone()) };
        let lowered =
            |exponent: u32, degree| exponent.is_multiple_of(degree).then_some(exponent / degree);
        let ring = like.free_module(self.ring.rank())?;
        self.rescaled(&ring, degrees, lowered, budget)?.ok_or_else(|| {
            bad_input!("the degrees of two terms differ by no multiple of the degree of the homogenising variable")
        })
    }

    /// The list in `ring`, with each exponent as `rescale` makes it from the degree of its variable. The result is
    /// `None` if `rescale` fails.
    fn rescaled(
        &self,
        ring: &Ring,
        degrees: &[u32],
        rescale: fn(u32, u32) -> Option<u32>,
        budget: &Budget,
    ) -> Result<Option<Self>> {
        let has_failed = Cell::new(false);
        let rescale_all = |mut powers: Vec<Power>| {
            for power in &mut powers {
                // A unit vector has no entry among the degrees.
                let Some(&degree) = degrees.get(power.variable as usize) else { continue };
                match rescale(power.exponent, degree) {
                    Some(exponent) => power.exponent = exponent,
                    None => has_failed.set(true),
                }
            }
            Some(powers)
        };
        let mut list = with_monomials_mapped(self, ring, budget, rescale_all)?;
        list.exact_up_to = self.exact_up_to;
        if let Some(relations) = self.relations() {
            let of_algebra = ring.free_module(0)?;
            let relations = with_monomials_mapped(relations, &of_algebra, budget, rescale_all)?;
            list.relations = Some(Box::new(relations));
        }
        Ok((!has_failed.get()).then_some(list))
    }

    /// Whether the `options` have a bound that must count by the ring's own degrees.
    pub(super) fn has_graded_bound(&self, options: &Options) -> bool {
        options.max_degree.is_some() && self.ring.own_degrees().is_some()
    }

    /// Fails if there is such a bound, which the caller would take for one on the total degree.
    pub(super) fn require_no_graded_bound(&self, options: &Options) -> Result<()> {
        if self.has_graded_bound(options) {
            return Err(bad_input!(
                "this operation cannot count its degree bound by the degrees of the variables; leave out \
                 the bound, or the degrees"
            ));
        }
        Ok(())
    }

    /// Applies an `operation` to the list in the roots of its variables, and brings the result back. The operation
    /// must commute with the passage to the roots, as everything that rests on Gröbner bases alone does.
    pub(super) fn by_roots(
        &self,
        options: &Options,
        operation: &dyn Fn(&Self, &Options) -> Result<Self>,
    ) -> Result<Self> {
        let options = &options.started();
        let budget = self.budget_for_roots(options)?;
        operation(&self.in_roots(&budget)?, options)?.out_of_roots(&self.ring, &budget)
    }

    /// The budget for an operation in the roots. An involutive completion there would prolong by the roots, and
    /// not by the variables.
    pub(super) fn budget_for_roots(&self, options: &Options) -> Result<Arc<Resources>> {
        if !matches!(
            options.implied_strategy(),
            None | Some(Strategy::Matrix | Strategy::Buchberger)
        ) {
            return Err(bad_input!(
                "only the strategies matrix and buchberger count a degree bound by the degrees of the variables"
            ));
        }
        self.budget_as_it_stands(options)
    }

    /// The members of the minimal involutive basis up to a bound that counts by the ring's own degrees.
    ///
    /// The leading monomials of the truncated Gröbner basis are completed under the same bound on their total
    /// degree. No variable has a degree below 1, so that finds all monomials that are needed. Each monomial that is low enough gives a member: itself less its normal form.
    pub(super) fn completed_by_degrees(&self, options: &Options, request: Request) -> Result<Self> {
        let budget = request.context.budget;
        let division = request.rules.division;
        if !division.has_minimal_bases() {
            return Err(bad_input!("the {division} division has no minimal basis"));
        }
        let groebner = self.groebner_basis(options)?;
        let grading = self.grading();
        with_exponents!(&groebner.system, "a bound by degrees", |system| {
            let System { mut algebra, polynomials } = system.working_copy(budget)?;
            let table = &mut algebra.monomials;
            let mut apexes =
                request.divider().complete(table, &system.leads()?, request.max_degree, budget)?;
            let count = apexes.monomials.len();
            apexes.monomials.retain(|&m| Some(grading.degree(table, m)) <= request.max_degree);
            let is_cut = groebner.truncated || apexes.truncated || apexes.monomials.len() < count;
            table.sort(&mut apexes.monomials, budget)?;
            let leads = apexes.monomials.iter().map(|&m| algebra.term(m, algebra.field.one()));
            let leads = Vec::from_iter(leads);
            let whole = Request { strategy: None, head_only: false, ..request };
            let tails =
                strategy::remainders_by_basis(&mut algebra, polynomials, leads.clone(), whole)?;
            let members = leads.into_iter().zip(tails);
            let members = members.map(|(lead, tail)| algebra.difference(lead, tail, budget));
            self.result(&algebra, members.collect::<Result<_, _>>()?, is_cut, budget)
        })
    }

    /// The grading of the exponent vectors.
    pub(super) fn grading(&self) -> Grading {
        self.ring.own_degrees().map(Grading::by_weights).unwrap_or_default()
    }

    /// Whether the degrees of the terms of each polynomial, from the leading one on, pass the `test`.
    pub(super) fn have_degrees(
        &self,
        grading: &Grading,
        test: &mut dyn FnMut(&[u32]) -> bool,
    ) -> bool {
        let mut degrees = Vec::new();
        with_system!(&self.system, |system| {
            let table = &system.algebra.monomials;
            system.polynomials.iter().all(|p| {
                degrees.clear();
                degrees.extend(p.monomials.iter().map(|&m| grading.degree_in(table, m)));
                test(&degrees)
            })
        })
    }

    /// Whether the list and its relations are homogeneous under the `grading`.
    pub(super) fn is_homogeneous(&self, grading: &Grading) -> bool {
        self.have_degrees(grading, &mut |degrees| degrees.windows(2).all(|two| two[0] == two[1]))
            && self.relations().is_none_or(|relations| relations.is_homogeneous(grading))
    }

    /// The weights of the ordering, if the ring has no degrees and the list is homogeneous only for those weights.
    pub(super) fn weights_meant_as_degrees(&self) -> Option<Vec<u32>> {
        let weights = self.ring.positive_weights().filter(|_| self.ring.degrees().is_none())?;
        let are_equal = weights.iter().all(|&weight| weight == weights[0]);
        let are_meant = !are_equal
            && !self.is_homogeneous(&Grading::default())
            && self.is_homogeneous(&Grading::by_weights(&weights));
        are_meant.then_some(weights)
    }

    /// The reason why no degrees of the unit vectors make this list of a commutative ring homogeneous, if there
    /// is one. The reason names degrees of the variables that would do, if it finds any.
    pub(super) fn obstacle_to_grading(&self, budget: &Budget) -> Result<Option<String>> {
        if self.ring.kind() != AlgebraKind::Commutative {
            return Ok(None);
        }
        let whole = self.in_polynomial_ring(budget)?;
        let has_degrees = self.ring.degrees().is_some();
        let roots = if has_degrees { &whole.in_quickest_roots(budget)? } else { &*whole };
        let subject = if self.relations.is_some() {
            "the polynomials and relations"
        } else {
            "the polynomials"
        };
        with_exponents!(&roots.system, "a grading", |system| {
            let table = &system.algebra.monomials;
            if homology::grading(table, &system.polynomials).is_some() {
                return Ok(None);
            }
            if has_degrees {
                return Ok(Some(format!(
                    "{subject} are not homogeneous for the degrees of the variables"
                )));
            }
            let mut weights = whole.weights_meant_as_degrees();
            if weights.is_none() && table.is_ring() {
                let supports = system.polynomials.iter().map(|p| &p.monomials[..]);
                let found = Grading::find(table, &Vec::from_iter(supports), budget)?;
                let variables = 0..table.variables() as u32;
                weights = found.map(|grading| variables.map(|x| grading.weight(x)).collect());
            }
            let advice = weights.map_or(String::new(), |weights| {
                format!(" (they are homogeneous under \"degrees: {}\")", with_commas(&weights))
            });
            Ok(Some(format!(
                "{subject} are not homogeneous in the total degree, which ignores weights{advice}"
            )))
        })
    }

    /// As [`Polynomials::in_roots`], but under grevlex, for a question that does not depend on the ordering.
    pub(super) fn in_quickest_roots(&self, budget: &Budget) -> Result<Self> {
        if self.ring.own_degrees().is_none() {
            return Ok(self.clone());
        }
        self.reordered(&self.ring.ordered_by_degree()?)?.in_roots(budget)
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_weights_of_the_roots_are_the_least_that_order_their_powers_alike() {
        let of = |weights: [u32; 3], degrees| {
            let form = weights_of_roots(&Vec::from_iter((0..).zip(weights)), degrees)?;
            Some(Vec::from_iter(form.into_iter().map(|(_, weight)| weight)))
        };
        assert_eq!(of([3, 4, 5], &[3, 4, 5]), Some(vec![1, 1, 1]));
        assert_eq!(of([1, 1, 1], &[1, 4, 6]), Some(vec![12, 3, 2]));
        assert_eq!(of([0, 1, 2], &[5, 1, 4]), Some(vec![0, 2, 1]));
        assert_eq!(of([1, 1, 1], &[1, 65_521, 65_519]), None);
    }
}
