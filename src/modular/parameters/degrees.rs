//! The degrees of unknown rational functions, and which of them share their denominator.
//!
//! Both show on the lines through a random point that are parallel to the axes.

use std::collections::BTreeMap;

use super::oracle::{Oracle, ParameterPoint, Values};
use super::pointwise::POINTS;
use crate::arith::DensePoly;
use crate::arith::univariate::Lagrange;
use crate::linalg::MatrixField;
use crate::run::{Result, sort_by_key};

/// A fraction is believed if it fits this many more values than it has unknown coefficients.
const SURPLUS: usize = 2;
/// Each round adds one node for this many nodes so far.
const NODES_PER_NEW_ONE: usize = 4;

pub struct Degrees {
    /// There is an axis for each parameter that matters, and at least one. Those with many nodes come
    /// last.
    pub axes: Vec<Axis>,
    /// The numbers of the functions, grouped by their denominator.
    pub classes: Vec<Vec<usize>>,
}

/// The functions as fractions in one parameter. A *length* is a number of coefficients.
pub struct Axis {
    pub parameter: usize,
    /// For each function, the lengths of its numerator and its denominator.
    pub lengths: Vec<[usize; 2]>,
    /// How many values on a line determine them all.
    pub nodes: usize,
}

impl Axis {
    /// The member of a class from which its denominator is found with the fewest values.
    pub fn simplest(&self, class: &[usize]) -> usize {
        let nonzero_first = |&f: &usize| (self.lengths[f][0] == 0, self.lengths[f][0]);
        class.iter().copied().min_by_key(nonzero_first).expect("a class has a member")
    }

    fn nodes_for(&self, class: &[usize]) -> usize {
        let [numerator, denominator] = self.lengths[self.simplest(class)];
        class.iter().map(|&f| self.lengths[f][0]).fold(numerator + denominator - 1, usize::max)
    }
}

impl Degrees {
    /// Finds the degrees. Of the `count` parameters only those in `used` may occur, and that list is
    /// not empty.
    pub fn find<F: MatrixField>(
        oracle: &mut Oracle<F>,
        count: usize,
        used: &[usize],
    ) -> Result<Self> {
        let base = oracle.random(count);
        let mut axes = Vec::new();
        let mut class_of = Vec::new();
        for &parameter in used {
            let fractions = along_axis(oracle, &base, parameter)?;
            class_of.resize(fractions.len(), 0);
            // Distinct polynomials all but surely differ at a random point.
            let mut refined = BTreeMap::new();
            for (class, (denominator, _)) in class_of.iter_mut().zip(&fractions) {
                let value = oracle
                    .ring
                    .value(&oracle.ring.monic(denominator.clone())?, &base[parameter])?;
                let next = refined.len();
                *class = *refined
                    .entry((*class, oracle.ring.base.field.to_scalar(&value)))
                    .or_insert(next);
            }
            let lengths =
                fractions.iter().map(|(denominator, length)| [*length, denominator.len()]);
            axes.push(Axis { parameter, lengths: lengths.collect(), nodes: 0 });
        }
        let mut classes = Vec::new();
        for (function, &class) in class_of.iter().enumerate() {
            classes.resize(classes.len().max(class + 1), Vec::new());
            classes[class].push(function);
        }
        for axis in &mut axes {
            axis.nodes = classes.iter().map(|class| axis.nodes_for(class)).fold(1, usize::max);
        }
        sort_by_key(&mut axes, |axis| axis.nodes);
        let constant = axes.partition_point(|axis| axis.nodes == 1);
        axes.drain(..constant.min(axes.len() - 1));
        Ok(Self { axes, classes })
    }
}

/// For each function, its denominator on the line and the length of its numerator.
fn along_axis<F: MatrixField>(
    oracle: &mut Oracle<F>,
    base: &ParameterPoint<F>,
    parameter: usize,
) -> Result<Vec<(DensePoly<F>, usize)>> {
    let mut nodes = Vec::new();
    let mut values: Values<F> = Vec::new();
    let mut fractions = Vec::new();
    let mut fewest = None;
    loop {
        let further = oracle.random((1 + nodes.len() / NODES_PER_NEW_ONE).next_multiple_of(POINTS));
        let found = (oracle.evaluate)(&on_line::<F>(base, parameter, &further))?;
        nodes.extend(further);
        values.resize(found.len(), Vec::new());
        for (known, own) in values.iter_mut().zip(found).skip(fractions.len()) {
            known.extend(own);
        }
        let ring = oracle.ring;
        let all = Lagrange::new(ring, &nodes)?;
        let fit = |lagrange: &Lagrange<_>, values: &[F::Element]| {
            let is_short = |above, below| above + below - 1 + SURPLUS <= lagrange.nodes();
            let fraction = lagrange.fraction(ring, values, &is_short);
            fraction.map(|found| found.map(|[above, below]| (below, above.len())))
        };
        while let Some(own) = values.get_mut(fractions.len()) {
            // Many functions are simple, and the nodes of the first round are enough for them.
            let simple = fewest.as_ref().map(|fewest| fit(fewest, own)).transpose()?.flatten();
            let fraction = if simple.is_some() { simple } else { fit(&all, own)? };
            let Some(fraction) = fraction else { break };
            fractions.push(fraction);
            *own = Vec::new();
        }
        if fractions.len() == values.len() {
            return Ok(fractions);
        }
        fewest.get_or_insert(all);
    }
}

/// The points that have one of the `nodes` for the parameter, and else agree with `base`.
pub fn on_line<F: MatrixField>(
    base: &ParameterPoint<F>,
    parameter: usize,
    nodes: &[F::Element],
) -> Vec<ParameterPoint<F>> {
    let point = |node: &F::Element| {
        let mut point = base.clone();
        point[parameter] = node.clone();
        point
    };
    nodes.iter().map(point).collect()
}
