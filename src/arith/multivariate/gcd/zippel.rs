//! Zippel's sparse interpolation of a gcd, or of a cofactor, from its images in one variable `t`.
//!
//! The other variables come in one at a time, and are 1 until then. The terms found so far are
//! taken to be all that occur at any value of the next variable, so as many images as there are
//! terms in one coefficient of `t` give the whole at that value. See [`Weights`] for `t`.

use std::ops::RangeInclusive;

use super::super::sparse::WORK_OF_A_TERM;
use super::operand::Operand;
use super::problem::{Images, Plan, Target};
use super::weights::{Support, Weights};
use crate::arith::univariate::Nodes;
use crate::arith::{Draws, ImageField, Univariate};
use crate::run::{Fault, Result};

/// The terms of an interpolated polynomial, with exponents for all parameters.
pub struct InterpolatedTerms<C> {
    pub monomials: Vec<Vec<u32>>,
    pub coefficients: Vec<C>,
}

/// A term of the target. Its exponents may be negative, as it is off by a monomial.
#[derive(Clone)]
struct Found<C> {
    exponents: Vec<i64>,
    coefficient: C,
    /// The value of the monomial at the point whose powers are the points of evaluation.
    node: C,
}

/// The nodes of a transposed Vandermonde system, or `None` if two of them are equal.
fn distinct<F: ImageField>(
    ring: Univariate<F>,
    nodes: Vec<F::Element>,
) -> Result<Option<Nodes<F>>> {
    match Nodes::new(ring, nodes) {
        Err(Fault::DivisionByZero) => Ok(None),
        nodes => nodes.map(Some),
    }
}

/// Multiplies one variable by a ratio, whose `powers` are given, in terms that have these `values`
/// and these `exponents` of that variable.
fn scale_variable<F: ImageField>(
    ring: Univariate<F>,
    values: &mut [F::Element],
    exponents: &[u32],
    powers: &[F::Element],
) -> Result<()> {
    for (value, &exponent) in values.iter_mut().zip(exponents) {
        *value = ring.base.multiply(value, &powers[exponent as usize], ring.budget)?;
    }
    ring.count(values.len())
}

/// The state of an interpolation, after some of the variables have come in.
struct Zippel<'a, F: ImageField> {
    ring: Univariate<'a, F>,
    operands: [Operand<F::Element>; 2],
    target: Target,
    /// The number of coefficients of the gcd in `t`, once an image has shown it.
    length: Option<usize>,
    /// The terms found so far, for each power of `t`.
    found: Vec<Vec<Found<F::Element>>>,
}

impl<F: ImageField> Zippel<'_, F> {
    /// The images of the target at so many points. `None` if one is unlucky.
    fn images(
        &mut self,
        coefficients: &[Vec<F::Element>; 2],
        points: usize,
    ) -> Result<Option<Vec<Vec<F::Element>>>> {
        let ring = self.ring;
        let mut first = self.operands[0].progression(ring, &coefficients[0])?;
        let mut second = self.operands[1].progression(ring, &coefficients[1])?;
        let mut images = Vec::with_capacity(points);
        for _ in 0..points {
            let pair = [first.next(ring)?, second.next(ring)?];
            let dividend = match self.target {
                Target::Gcd => None,
                Target::Cofactor(i) => Some(pair[i].clone()),
            };
            let [a, b] = pair;
            let gcd = ring.gcd(a, b)?;
            if gcd.is_empty() || gcd.len() != *self.length.get_or_insert(gcd.len()) {
                return Ok(None);
            }
            match dividend {
                None => images.push(gcd),
                Some(dividend) if dividend.len() < gcd.len() => return Ok(None),
                Some(mut dividend) => {
                    ring.divide_in_place(&mut dividend, &gcd)?;
                    images.push(dividend.split_off(gcd.len() - 1));
                }
            }
        }
        Ok(Some(images))
    }

    /// Finds the image at the anchor, and says whether that went well.
    fn start(&mut self, variables: usize) -> Result<bool> {
        let Univariate { base: field, .. } = self.ring;
        let coefficients = self.operands.each_ref().map(|own| own.coefficients.clone());
        let Some(mut images) = self.images(&coefficients, 1)? else { return Ok(false) };
        for coefficient in images.remove(0) {
            let term = Found { exponents: vec![0; variables], coefficient, node: field.one() };
            self.found.push(if field.is_zero(&term.coefficient) { Vec::new() } else { vec![term] });
        }
        Ok(true)
    }

    /// Brings in the variable `x`, whose exponents lie in the `range` and whose values are the
    /// powers of `ratio`. Says whether that went well.
    fn extend(&mut self, x: usize, range: RangeInclusive<i64>, ratio: &F::Element) -> Result<bool> {
        let ring = self.ring;
        let Univariate { base: field, budget } = ring;
        let exponents = self.operands.each_ref().map(|own| own.support.vectors().map(|m| m[x]));
        let exponents = exponents.map(Vec::from_iter);
        let highest = exponents.iter().flatten().copied().max().unwrap_or(0);
        let powers = field.powers(ratio, highest.max(*range.end() as u32) as usize, budget)?;
        // The node of an exponent in the range is that power of the ratio.
        let mut nodes = Vec::new();
        if *range.start() < 0 {
            let inverse = field.invert(ratio, budget)?;
            let inverses = field.powers(&inverse, range.start().unsigned_abs() as usize, budget)?;
            nodes.extend(inverses.into_iter().skip(1).rev());
        }
        nodes.extend_from_slice(&powers[(*range.start()).max(0) as usize..=*range.end() as usize]);

        let Some(values) = self.coefficients_along(&exponents, &powers, nodes.len())? else {
            return Ok(false);
        };
        if !self.split_terms(x, range, &nodes, values)? {
            return Ok(false);
        }
        for (operand, exponents) in self.operands.iter_mut().zip(&exponents) {
            scale_variable(ring, &mut operand.nodes, exponents, &powers)?;
            for (is_new, pair) in operand.is_new[1..].iter_mut().zip(exponents.windows(2)) {
                *is_new |= pair[0] != pair[1];
            }
        }
        Ok(true)
    }

    /// Finds, for each term so far, the coefficients that it has when the next variable takes
    /// the first `count` powers of a ratio. That variable has these `exponents` in the terms of the
    /// two operands. The result is `None` if a point is unlucky.
    fn coefficients_along(
        &mut self,
        exponents: &[Vec<u32>; 2],
        powers: &[F::Element],
        count: usize,
    ) -> Result<Option<Vec<Vec<F::Element>>>> {
        let ring = self.ring;
        let mut systems = Vec::with_capacity(self.found.len());
        for terms in &self.found {
            let own = terms.iter().map(|term| term.node.clone()).collect();
            let Some(system) = distinct(ring, own)? else { return Ok(None) };
            systems.push(system);
        }
        // The first value of the variable is 1, where the coefficients are known already.
        let known = self.found.iter().flatten();
        let mut values = Vec::from_iter(known.map(|term| vec![term.coefficient.clone()]));
        ring.budget.reserve(values.len() * count * size_of::<F::Element>())?;
        let points = self.found.iter().map(Vec::len).max().unwrap_or(0);
        let mut coefficients = self.operands.each_ref().map(|own| own.coefficients.clone());
        for _ in 1..count {
            scale_variable(ring, &mut coefficients[0], &exponents[0], powers)?;
            scale_variable(ring, &mut coefficients[1], &exponents[1], powers)?;
            let Some(images) = self.images(&coefficients, points)? else { return Ok(None) };
            let mut values = values.iter_mut();
            for (power, system) in systems.iter().enumerate() {
                let sums = Vec::from_iter(images.iter().map(|image| image[power].clone()));
                for (c, own) in system.solve_transposed(ring, &sums)?.into_iter().zip(&mut values) {
                    own.push(c);
                }
            }
        }
        Ok(Some(values))
    }

    /// Interpolates the coefficient of each term in `x` from its `values`, and replaces the term by
    /// one for each power of `x` that occurs. Says whether the `nodes` of the exponents in the
    /// `range` were distinct.
    fn split_terms(
        &mut self,
        x: usize,
        range: RangeInclusive<i64>,
        nodes: &[F::Element],
        values: Vec<Vec<F::Element>>,
    ) -> Result<bool> {
        let ring = self.ring;
        let Univariate { base: field, budget } = ring;
        let Some(system) = distinct(ring, nodes.to_vec())? else { return Ok(false) };
        let mut values = values.into_iter();
        for terms in &mut self.found {
            for (term, own) in std::mem::take(terms).into_iter().zip(&mut values) {
                budget.count(WORK_OF_A_TERM * own.len())?;
                let solution = system.solve_transposed(ring, &own)?.into_iter().zip(nodes);
                for ((coefficient, node), exponent) in solution.zip(range.clone()) {
                    if !field.is_zero(&coefficient) {
                        let mut exponents = term.exponents.clone();
                        exponents[x] = exponent;
                        let node = field.multiply(&term.node, node, budget)?;
                        terms.push(Found { exponents, coefficient, node });
                    }
                }
            }
        }
        Ok(true)
    }
}

impl<F: ImageField> Images<'_, F> {
    /// One of the polynomials, with 1 for all variables but the `live` ones.
    fn restricted(&self, i: usize, live: &[usize]) -> Result<(Support, Vec<F::Element>)> {
        let all = &self.coefficients[i];
        let mut exponents = Vec::with_capacity(all.len() * live.len());
        for term in 0..all.len() {
            exponents.extend(live.iter().map(|&x| self.variables[x].exponents[i][term]));
        }
        self.ring.budget.count(all.len() * 2)?;
        let support = Support { exponents, variables: live.len() };
        if live.len() == self.variables.len() {
            return Ok((support, all.clone()));
        }
        let mut order = Vec::from_iter(0..all.len());
        order.sort_by_key(|&term| support.vector(term));
        let mut exponents = Vec::new();
        let mut coefficients = Vec::new();
        for like in order.chunk_by(|&a, &b| support.vector(a) == support.vector(b)) {
            let Univariate { base: field, budget } = self.ring;
            exponents.extend_from_slice(support.vector(like[0]));
            coefficients.push(
                like.iter().try_fold(field.zero(), |sum, &t| field.add(&sum, &all[t], budget))?,
            );
        }
        Ok((Support { exponents, ..support }, coefficients))
    }

    /// The target, monic and with no common monomial, in so many `parameters`. With bad luck it is
    /// `None`, or wrong.
    pub fn interpolate(
        &self,
        plan: &Plan,
        parameters: usize,
        draws: &mut Draws,
    ) -> Result<Option<InterpolatedTerms<F::Element>>> {
        let Univariate { base: field, budget } = self.ring;
        // The terms are sorted by the last variable first.
        let live = Vec::from_iter((0..self.variables.len()).rev().filter(|&x| plan.degrees[x] > 0));
        let (first, a) = self.restricted(0, &live)?;
        let (second, b) = self.restricted(1, &live)?;
        let supports = [first, second];
        let degrees = Vec::from_iter(live.iter().map(|&x| plan.degrees[x]));
        let Weights { weights, main, polynomial, term } =
            Weights::find(&supports, &degrees, draws, self.ring.budget)?;
        let heaviest = supports[polynomial].vector(term).to_vec();
        let [first, second] = supports;
        let operands = [(first, a), (second, b)]
            .map(|(support, own)| Operand::new(support, &own, &weights, field.one()));
        let mut zippel = Zippel {
            ring: self.ring,
            operands,
            target: plan.target,
            length: None,
            found: Vec::new(),
        };
        if !zippel.start(live.len())? {
            return Ok(None);
        }
        for (position, &x) in live.iter().enumerate().filter(|&(position, _)| position != main) {
            // The images are off by the heaviest monomial of the gcd, whose exponent is in this range.
            let bound = plan.bounds[x];
            let rest = self.variables[x].degrees[polynomial] - bound;
            let least = i64::from(heaviest[position].saturating_sub(rest));
            let most = i64::from(heaviest[position].min(bound));
            let degree = i64::from(plan.degrees[x]);
            let range = match plan.target {
                Target::Gcd => -most..=degree - least,
                Target::Cofactor(_) => least..=degree + most,
            };
            if !zippel.extend(position, range, &field.draw(draws, budget)?)? {
                return Ok(None);
            }
        }
        let mut terms = Vec::new();
        for (power_of_t, found) in (0..).zip(zippel.found) {
            for mut term in found {
                let others: i64 = term.exponents.iter().zip(&weights).map(|(e, w)| e * w).sum();
                term.exponents[main] = (power_of_t - others) * weights[main];
                terms.push(term);
            }
        }
        self.in_parameters(terms, &live, plan, parameters)
    }

    /// Takes out the anchor and the common monomial. `None` if the degrees are not as planned.
    fn in_parameters(
        &self,
        mut terms: Vec<Found<F::Element>>,
        live: &[usize],
        plan: &Plan,
        parameters: usize,
    ) -> Result<Option<InterpolatedTerms<F::Element>>> {
        let Univariate { base: field, budget } = self.ring;
        terms.sort_unstable_by(|a, b| a.exponents.cmp(&b.exponents));
        let mut monomials = vec![vec![0; parameters]; terms.len()];
        for (position, &x) in live.iter().enumerate() {
            let exponents = terms.iter().map(|term| term.exponents[position]);
            let least = exponents.clone().min().unwrap_or(0);
            let degree = plan.degrees[x] as usize;
            if exponents.max() != Some(least + degree as i64) {
                return Ok(None);
            }
            let powers = field.powers(&self.anchor[x], degree, budget)?;
            for (term, monomial) in terms.iter_mut().zip(&mut monomials) {
                let exponent = (term.exponents[position] - least) as usize;
                term.coefficient =
                    field.multiply(&term.coefficient, &powers[degree - exponent], budget)?;
                monomial[self.variables[x].parameter] = exponent as u32 * self.variables[x].stride;
            }
        }
        let coefficients =
            self.ring.monic(terms.into_iter().map(|term| term.coefficient).collect())?;
        Ok(Some(InterpolatedTerms { monomials, coefficients }))
    }
}
