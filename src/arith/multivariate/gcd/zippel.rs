//! Zippel's sparse interpolation of a gcd, or of a cofactor, from its images in one variable `t`.
//!
//! The other variables come in one at a time, and are 1 until then. Each coefficient of `t` has a
//! [`Skeleton`] of its own, so a step needs only as many lines as the longest of them has terms. See [`Weights`]
//! for `t`.

use std::ops::RangeInclusive;

use super::super::sparse::WORK_OF_A_TERM;
use super::super::{IndexedTerms, Lines, Skeleton};
use super::operand::Operand;
use super::problem::{Images, Plan, Target};
use super::weights::{Support, Weights};
use crate::arith::univariate::Nodes;
use crate::arith::{DensePoly, Draws, ImageField, Univariate};
use crate::run::{Fault, Result};

/// The terms of an interpolated polynomial, with exponents for all parameters.
pub struct InterpolatedTerms<C> {
    pub monomials: Vec<Vec<u32>>,
    pub coefficients: Vec<C>,
}

/// A term of the target. Its exponents may be negative, as it is off by a monomial.
struct Found<C> {
    exponents: Vec<i64>,
    coefficient: C,
}

/// The coefficient of a power of `t`, in the variables so far.
struct Coefficient<F: ImageField> {
    /// The exponents of a variable count from the start of its range, which only changes the common monomial.
    skeleton: Skeleton,
    terms: IndexedTerms<F>,
    /// The value of each monomial at the point whose powers are the points of evaluation.
    nodes: Vec<F::Element>,
}

/// A Vandermonde `system`, or `None` if it has failed because two of its nodes are equal.
fn if_distinct<T>(system: Result<T>) -> Result<Option<T>> {
    match system {
        Err(Fault::DivisionByZero) => Ok(None),
        system => system.map(Some),
    }
}

/// For each line of one coefficient, the values along it.
type ValuesOnLines<F> = Vec<DensePoly<F>>;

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
    /// The coefficient of each power of `t`.
    found: Vec<Coefficient<F>>,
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
            let terms =
                if field.is_zero(&coefficient) { Vec::new() } else { vec![(0, coefficient)] };
            let nodes = vec![field.one(); terms.len()];
            self.found.push(Coefficient { skeleton: Skeleton::constant(variables), terms, nodes });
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

        let lines = self.found.iter().map(|own| Lines::new(ring, own.nodes.clone()));
        let Some(lines) = if_distinct(lines.collect::<Result<Vec<_>>>())? else { return Ok(false) };
        let Some(system) = if_distinct(Nodes::new(ring, nodes.clone()))? else { return Ok(false) };
        let Some(values) = self.values_along(&lines, &exponents, &powers, nodes.len())? else {
            return Ok(false);
        };
        for ((own, lines), mut on_lines) in self.found.iter_mut().zip(&lines).zip(values) {
            for line in &mut on_lines {
                budget.count(WORK_OF_A_TERM * line.len())?;
                *line = system.solve_transposed(ring, line)?;
            }
            own.terms = lines.joined(ring, &on_lines)?;
            let origins = own.skeleton.extend(x, own.terms.iter_mut()).into_iter();
            let products = origins.map(|from| {
                field.multiply(lines.node(from.earlier), &nodes[from.exponent], budget)
            });
            own.nodes = products.collect::<Result<_>>()?;
        }
        for (operand, exponents) in self.operands.iter_mut().zip(&exponents) {
            scale_variable(ring, &mut operand.nodes, exponents, &powers)?;
            for (is_new, pair) in operand.is_new[1..].iter_mut().zip(exponents.windows(2)) {
                *is_new |= pair[0] != pair[1];
            }
        }
        Ok(true)
    }

    /// Finds the values of each coefficient on its `lines`, where the next variable takes the first `count` powers of
    /// a ratio. That variable has these `exponents` in the terms of the two operands. The result is `None` if a point
    /// is unlucky.
    fn values_along(
        &mut self,
        lines: &[Lines<F>],
        exponents: &[Vec<u32>; 2],
        powers: &[F::Element],
        count: usize,
    ) -> Result<Option<Vec<ValuesOnLines<F>>>> {
        let ring = self.ring;
        // The first value of the variable is 1, where the target is known already.
        let mut values = Vec::with_capacity(lines.len());
        for (own, lines) in self.found.iter().zip(lines) {
            ring.budget.reserve(own.terms.len() * count * size_of::<F::Element>())?;
            values.push(Vec::from_iter(
                lines.values(ring, &own.terms)?.into_iter().map(|value| vec![value]),
            ));
        }
        let points = values.iter().map(Vec::len).max().unwrap_or(0);
        let mut coefficients = self.operands.each_ref().map(|own| own.coefficients.clone());
        for _ in 1..count {
            scale_variable(ring, &mut coefficients[0], &exponents[0], powers)?;
            scale_variable(ring, &mut coefficients[1], &exponents[1], powers)?;
            let Some(images) = self.images(&coefficients, points)? else { return Ok(None) };
            for (power, on_lines) in values.iter_mut().enumerate() {
                for (line, image) in on_lines.iter_mut().zip(&images) {
                    line.push(image[power].clone());
                }
            }
        }
        Ok(Some(values))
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
            for (m, coefficient) in found.terms {
                let exponents = found.skeleton.monomials[m as usize].iter().map(|&e| i64::from(e));
                let mut term = Found { exponents: exponents.collect(), coefficient };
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
