//! Sparse rational functions from their values, one parameter after the other (Zippel, 1979).
//!
//! The parameters not yet reached keep the values of a random base point. The next one runs along the
//! [`Lines`] of a [`Skeleton`], which all functions share. On each line they are fractions in one variable.
//!
//! A fraction on a line is known only up to a factor above and below. That factor is fixed where the
//! line meets the base value, as the denominator there is the one of the step before.

use super::degrees::{Axis, Degrees, on_line};
use super::layout::{Class, FunctionLayout, monomial_values};
use super::oracle::{Oracle, ParameterPoint, Values};
use crate::arith::DensePoly;
use crate::arith::multivariate::{IndexedTerms, Lines, Skeleton};
use crate::arith::univariate::Lagrange;
use crate::field::Field;
use crate::groebner::Slots;
use crate::linalg::MatrixField;
use crate::modular::vectorised::{Vectorised, VectorisedRing};
use crate::run::{Fault, Result};

/// Functions of lower degree use fewer of the nodes. A step keeps Lagrange tables for this many
/// different numbers of nodes.
const TABLES: usize = 8;

/// The functions in the parameters reached so far.
pub struct Interpolant<F: Field> {
    skeleton: Skeleton,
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
        skeleton: Skeleton::constant(count),
        denominators: vec![vec![(0, field.one())]; degrees.classes.len()],
        numerators: vec![Vec::new(); degrees.axes[0].lengths.len()],
    };
    for (reached, axis) in degrees.axes.iter().enumerate() {
        let ratio = oracle.random(count);
        let nodes = oracle.random(axis.nodes);
        let ring = oracle.ring;
        let monomials = monomial_values(field, &known.skeleton.monomials, &ratio, budget)?;
        let lines = Lines::tabulated(ring, monomials.clone())?;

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

        let mut step =
            AxisStep { ring, axis, base: &base, nodes, lines, values, tables: Vec::new() };
        for (class, denominator) in degrees.classes.iter().zip(&mut known.denominators) {
            step.extend_class(class, denominator, &mut known.numerators)?;
        }
        known.skeleton.extend(
            axis.parameter,
            known.denominators.iter_mut().chain(&mut known.numerators).flatten(),
        );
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
        let mut layout =
            FunctionLayout { monomials: self.skeleton.monomials.clone(), classes: Vec::new() };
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
}

/// The step that brings in one parameter, with the values on the lines along its axis.
struct AxisStep<'a, F: MatrixField> {
    ring: VectorisedRing<'a, F>,
    axis: &'a Axis,
    base: &'a ParameterPoint<F>,
    nodes: Vec<F::Element>,
    lines: Lines<Vectorised<'a, F>>,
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
        *denominator = self.lines.joined(ring, &on_lines)?;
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
            numerators[function] = self.lines.joined(ring, &on_lines)?;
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
        let mut on_lines = Vec::new();
        let at_base = self.lines.values(ring, known)?;
        for (values, at_base) in self.values[function].clone().chunks(self.nodes.len()).zip(at_base)
        {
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
