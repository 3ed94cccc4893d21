//! Sparse rational functions from their values, one parameter after the other (Zippel, 1979).
//!
//! The parameters not yet reached keep the values of a random base point. If the functions so far have
//! T monomials, the next parameter runs along T lines. On each line the functions are fractions in one
//! variable, and each of their coefficients is then a polynomial in those T monomials.
//!
//! A fraction on a line is known only up to a factor above and below. That factor is fixed where the
//! line meets the base value, as the denominator there is the one of the step before.
//!
//! The gcd in `arith/` follows the same paper, and the two share the solution of Vandermonde systems.
//! The two differ in their lists of known monomials. The gcd has a list for each coefficient of its images, and keeps
//! its point from step to step. Here thousands of fractions index one list, so that they share their
//! points and one inverse matrix, and each step draws a new point.

use super::degrees::{Axis, Degrees, on_line};
use super::layout::{Class, FunctionLayout, monomial_values};
use super::oracle::{Oracle, ParameterPoint, Values};
use crate::arith::DensePoly;
use crate::arith::univariate::{Lagrange, Vandermonde};
use crate::field::{CommutativeRing, Field};
use crate::groebner::Slots;
use crate::linalg::MatrixField;
use crate::modular::vectorised::{Vectorised, VectorisedRing};
use crate::run::{Fault, Result};

/// Functions of lower degree use fewer of the nodes. A step keeps Lagrange tables for this many
/// different numbers of nodes.
const TABLES: usize = 8;

/// The terms of a polynomial, each as the position of its monomial and its coefficient.
type IndexedTerms<F> = Vec<(u32, <F as CommutativeRing>::Element)>;

/// The functions in the parameters reached so far.
pub struct Interpolant<F: Field> {
    monomials: Vec<Vec<u32>>,
    /// The denominator of each class.
    denominators: Vec<IndexedTerms<F>>,
    /// The numerator of each function.
    numerators: Vec<IndexedTerms<F>>,
}

/// Interpolates the functions, which have these `degrees` in `count` parameters, and checks them at one
/// more point.
pub fn interpolate<F: MatrixField>(
    oracle: &mut Oracle<F>,
    degrees: &Degrees,
    count: usize,
) -> Result<Interpolant<F>> {
    let field = oracle.ring.base.field;
    let budget = oracle.ring.budget;
    let base = oracle.random(count);
    let test_point = oracle.random(count);
    let mut expected = Vec::new();
    let mut known = Interpolant {
        monomials: vec![vec![0; count]],
        denominators: vec![vec![(0, field.one())]; degrees.classes.len()],
        numerators: vec![Vec::new(); degrees.axes[0].lengths.len()],
    };
    for (reached, axis) in degrees.axes.iter().enumerate() {
        let ratio = oracle.random(count);
        let nodes = oracle.random(axis.nodes);
        let ring = oracle.ring;
        let monomials = monomial_values(field, &known.monomials, &ratio, budget)?;
        let vandermonde = Vandermonde::new(ring, &monomials)?;

        // The earlier parameters take the powers of `ratio`, one for each line.
        budget.reserve(monomials.len() * nodes.len() * size_of_val(&base[..]))?;
        let mut points = Vec::new();
        let mut power = ratio.clone();
        for _ in &monomials {
            let mut start = base.clone();
            for earlier in &degrees.axes[..reached] {
                start[earlier.parameter] = power[earlier.parameter].clone();
            }
            points.extend(on_line::<F>(&start, axis.parameter, &nodes));
            power = ring.entrywise_product(&power, &ratio)?;
        }
        points.push(test_point.clone());
        let mut values = (oracle.evaluate)(&points)?;
        expected = values.iter_mut().filter_map(Vec::pop).collect();

        let tables = Vec::new();
        let mut step =
            AxisStep { ring, axis, base: &base, nodes, monomials, vandermonde, values, tables };
        for (class, denominator) in degrees.classes.iter().zip(&mut known.denominators) {
            step.extend_class(class, denominator, &mut known.numerators)?;
        }
        known.name_monomials(axis);
    }
    let (layout, constants) = known.parted(degrees, usize::MAX, oracle.ring)?;
    let found = layout.values(field, &constants, Clone::clone, &test_point, budget)?;
    if found == expected { Ok(known) } else { Err(Fault::Unlucky) }
}

impl<F: MatrixField> Interpolant<F> {
    /// The layout and the constants of all denominators, each made monic, and of the numerators of the
    /// first `count` functions.
    pub fn parted(
        &self,
        degrees: &Degrees,
        count: usize,
        ring: VectorisedRing<F>,
    ) -> Result<(FunctionLayout, Slots<F>)> {
        let mut layout = FunctionLayout { monomials: self.monomials.clone(), classes: Vec::new() };
        let mut constants = Vec::new();
        for (class, denominator) in degrees.classes.iter().zip(&self.denominators) {
            let inverse = ring.invert_coefficient(&denominator.last().ok_or(Fault::Unlucky)?.1)?;
            let mut own = Vec::new();
            let mut support = |p: &IndexedTerms<F>| {
                own.extend(p.iter().map(|(_, c)| c.clone()));
                Vec::from_iter(p.iter().map(|&(m, _)| m))
            };
            let denominator = support(denominator);
            let members = class.iter().filter(|&&f| f < count);
            let numerators = members.map(|&f| (f, support(&self.numerators[f]))).collect();
            layout.classes.push(Class { denominator, numerators });
            constants.push(ring.scaled(&own, &inverse)?);
        }
        Ok((layout, constants))
    }

    /// Lists the new monomials after a step. Until then, position `k T + i` stands for monomial `i`
    /// times the k-th power of the parameter.
    fn name_monomials(&mut self, axis: &Axis) {
        let old = std::mem::take(&mut self.monomials);
        let mut new_position = vec![None; old.len() * axis.nodes];
        for (m, _) in self.denominators.iter_mut().chain(&mut self.numerators).flatten() {
            let position = *m as usize;
            *m = *new_position[position].get_or_insert_with(|| {
                let mut exponents = old[position % old.len()].clone();
                exponents[axis.parameter] = (position / old.len()) as u32;
                self.monomials.push(exponents);
                self.monomials.len() as u32 - 1
            });
        }
    }
}

/// The step that brings in one parameter, with the values on the lines along its axis.
struct AxisStep<'a, F: MatrixField> {
    ring: VectorisedRing<'a, F>,
    axis: &'a Axis,
    base: &'a ParameterPoint<F>,
    nodes: Vec<F::Element>,
    /// The values of the known monomials on the first line.
    monomials: Vec<F::Element>,
    vandermonde: Vandermonde<Vectorised<'a, F>>,
    /// The values of each function, line after line.
    values: Values<F>,
    tables: Vec<Lagrange<Vectorised<'a, F>>>,
}

impl<'a, F: MatrixField> AxisStep<'a, F> {
    fn extend_class(
        &mut self,
        class: &[usize],
        denominator: &mut IndexedTerms<F>,
        numerators: &mut [IndexedTerms<F>],
    ) -> Result<()> {
        let ring = self.ring;
        let on_lines = self.denominator_on_lines(self.axis.simplest(class), denominator)?;
        let at_nodes =
            on_lines.iter().map(|p| ring.values(p, &self.nodes)).collect::<Result<Vec<_>>>()?;
        *denominator = self.joined(&on_lines)?;
        let width = self.nodes.len();
        for &function in class {
            let values = std::mem::take(&mut self.values[function]);
            let [length, below] = self.axis.lengths[function];
            let is_known = length == 1 && below == 1 && !numerators[function].is_empty();
            if length == 0 || is_known {
                continue;
            }
            let table = self.table(length)?;
            let mut on_lines = Vec::with_capacity(at_nodes.len());
            for (fraction, denominator) in values.chunks(width).zip(&at_nodes) {
                let numerator = ring.entrywise_product(&fraction[..table.nodes()], denominator)?;
                on_lines.push(table.polynomial(ring, &numerator, length)?);
            }
            numerators[function] = self.joined(&on_lines)?;
        }
        Ok(())
    }

    /// The denominator of a `function` on each line. It is `known` at the base value.
    fn denominator_on_lines(
        &mut self,
        function: usize,
        known: &IndexedTerms<F>,
    ) -> Result<Vec<DensePoly<F>>> {
        let ring = self.ring;
        let field = ring.base.field;
        let [above, below] = self.axis.lengths[function];
        let monomials =
            Vec::from_iter(known.iter().map(|&(m, _)| self.monomials[m as usize].clone()));
        let mut terms = Vec::from_iter(known.iter().map(|(_, c)| c.clone()));
        let mut on_lines = Vec::new();
        for values in self.values[function].clone().chunks(self.nodes.len()) {
            terms = ring.entrywise_product(&terms, &monomials)?;
            let at_base = ring.value(&terms, &field.one())?;
            if below == 1 {
                on_lines.push(vec![at_base]);
                continue;
            }
            let table = self.table(above + below - 1)?;
            let found = table.fraction(ring, values, &|length, _| length <= above)?;
            let [_, found] =
                found.filter(|[_, found]| found.len() == below).ok_or(Fault::Unlucky)?;
            let inverse =
                ring.invert_coefficient(&ring.value(&found, &self.base[self.axis.parameter])?)?;
            on_lines.push(ring.scaled(&found, &field.multiply(&at_base, &inverse, ring.budget)?)?);
        }
        Ok(on_lines)
    }

    /// The polynomial that has these coefficients on the lines, in the positions of
    /// [`Interpolant::name_monomials`].
    fn joined(&self, on_lines: &[Vec<F::Element>]) -> Result<IndexedTerms<F>> {
        let mut coefficients = Vec::new();
        match on_lines {
            [only] if self.monomials == [self.ring.base.field.one()] => {
                coefficients.clone_from(only)
            }
            _ => {
                for power in 0..on_lines[0].len() {
                    let values = Vec::from_iter(on_lines.iter().map(|line| line[power].clone()));
                    coefficients.extend(self.vandermonde.solve(self.ring, &values)?);
                }
            }
        }
        Ok((0..).zip(coefficients).filter(|(_, c)| !self.ring.base.field.is_zero(c)).collect())
    }

    /// A Lagrange table for the first `least` nodes, or for a few more.
    fn table(&mut self, least: usize) -> Result<&Lagrange<Vectorised<'a, F>>> {
        let all = self.nodes.len();
        let size = least.next_multiple_of(all.div_ceil(TABLES)).min(all);
        if let Some(known) = self.tables.iter().position(|table| table.nodes() == size) {
            return Ok(&self.tables[known]);
        }
        self.tables.push(Lagrange::new(self.ring, &self.nodes[..size])?);
        Ok(&self.tables[self.tables.len() - 1])
    }
}
