//! Isolates all complex roots, by Aberth's iteration on a secular equation (Bini and Robol, 2014).
//!
//! Take one *node* `b_i` for each root of a monic `f`, and give it the *weight* `w_i = f(b_i) / prod (b_i - b_j)`.
//! By Lagrange's interpolation, the roots of `f` are then those of the *secular equation*
//!
//! ```text
//! 1 + w_1 / (z - b_1) + ... + w_n / (z - b_n) = 0.
//! ```
//!
//! The nearer the nodes are to the roots, the better that equation is conditioned, whatever `f` is. So it is solved
//! in 53 bits, and its solutions become the next nodes. Only the values `f(b_i)` need long numbers.
//!
//! The weights also give the proof. If the discs of radius `n |w_i|` around the nodes are disjoint, each holds
//! exactly one root, by Gerschgorin's theorem.

use std::f64::consts::TAU;

use super::wide::Wide;
use super::{Ball, Dyadic, IntegerPolynomial, Log, Root, log_sum};
use crate::run::{Budget, Result, parallel};

/// The most sweeps of Aberth's iteration on one secular equation.
const MOST_SWEEPS: usize = 60;
/// A sum in floating point is taken for zero if it is this many bits smaller than its terms.
const TRUSTED_BITS: Log = 46.0;
/// The error of a weight is this many bits below the distance from its node to the next.
const BITS_OF_A_WEIGHT: Log = 70.0;
/// The work for one pair of nodes, in machine words touched.
const WORK_OF_A_PAIR: usize = 16;

/// All roots of a squarefree polynomial that is not zero. Of two conjugates, only the upper one is listed.
pub fn complex_roots(f: &IntegerPolynomial, budget: &Budget) -> Result<Vec<Root>> {
    budget.notes().method("complex roots");
    let mut nodes = Vec::from_iter(starting_points(f).into_iter().map(Node::at));
    loop {
        let threads = budget.threads_for(WORK_OF_A_PAIR * nodes.len().pow(2));
        let weights = parallel::map(threads, nodes.len(), |i| weigh(f, &nodes, i, budget))?;
        nodes.iter_mut().zip(weights).for_each(|(node, weight)| node.weight = weight);
        let open =
            Vec::from_iter((0..nodes.len()).filter(|&i| !nodes[i].weight.isolates(f.degree())));
        if open.is_empty() {
            return Ok(nodes.into_iter().filter_map(|node| node.into_root(f.degree())).collect());
        }
        let offsets = solve_secular_equation(&nodes, open.clone(), budget)?;
        for i in open {
            nodes[i] = nodes[i].moved(offsets[i], i);
        }
    }
}

/// Points on the circles on which the Newton polygon expects the roots (Bini, 1996).
fn starting_points(f: &IntegerPolynomial) -> Vec<Dyadic> {
    let slope = |i: usize, j: usize| (f.sizes[j] - f.sizes[i]) / (j - i) as Log;
    let mut corners: Vec<usize> = Vec::new();
    for k in (0..f.sizes.len()).filter(|&k| f.sizes[k].is_finite()) {
        // Edges of nearly the same slope are joined, so that their points are spread over one circle.
        while matches!(corners[..], [.., i, j] if slope(i, j) <= slope(j, k) + 1e-3) {
            corners.pop();
        }
        corners.push(k);
    }
    let mut points = vec![Dyadic::default(); corners[0]];
    for (&start, &end) in corners.iter().zip(&corners[1..]) {
        // The turn keeps the points from being symmetric about the real line, which the iteration would preserve.
        let angle = |k: usize| TAU * k as f64 / (end - start) as f64 + 0.7 + 2.4 * start as f64;
        points.extend((start..end).map(|k| Wide::polar(-slope(start, end), angle(k)).to_dyadic()));
    }
    points
}

/// An approximation of a root.
struct Node {
    point: Dyadic,
    /// Two numbers whose sum has the leading 100 bits of the point.
    parts: [Wide; 2],
    /// Below this size, a difference from another node cannot be read off the parts.
    resolution: Wide,
    weight: Weight,
}

/// The weight of a node, with what it was computed from.
#[derive(Clone, Copy)]
struct Weight {
    value: Wide,
    error: Log,
    /// The distance to the nearest other node, or less.
    distance: Log,
    /// The value of the polynomial at the node and its error, which last until the node moves.
    of_polynomial: (Wide, Log),
}

impl Weight {
    const UNKNOWN: Self = Self {
        value: Wide::ONE,
        error: Log::INFINITY,
        distance: Log::NEG_INFINITY,
        of_polynomial: (Wide::ONE, Log::INFINITY),
    };

    /// The radius of Gerschgorin's disc.
    fn radius(&self, degree: usize) -> Log {
        log_sum([self.value.log(), self.error].into_iter()) + (degree as f64).log2() + 0.1
    }

    /// If this holds for all nodes, the discs are so small that the roots are at least half as far apart as the nodes.
    fn isolates(&self, degree: usize) -> bool {
        self.error.is_finite()
            && Root::is_isolated(self.radius(degree), self.distance - 1.0, degree)
    }
}

impl Node {
    fn at(point: Dyadic) -> Self {
        let leading = Wide::of(&point);
        let parts = [leading, Wide::of(&(&point - &leading.to_dyadic()))];
        let resolution = leading * Wide::polar(-TRUSTED_BITS, 0.0);
        Self { point, parts, resolution, weight: Weight::UNKNOWN }
    }

    /// The difference from another node, with nearly all its bits right.
    #[inline]
    fn minus(&self, other: &Self) -> Wide {
        let difference = (self.parts[0] - other.parts[0]) + (self.parts[1] - other.parts[1]);
        if difference.is_smaller(self.resolution) {
            return Wide::of(&(&self.point - &other.point));
        }
        difference.normal()
    }

    /// The node at this `offset`. One that coincides with another moves aside, in a direction given by its `number`.
    fn moved(&self, offset: Wide, number: usize) -> Self {
        let aside = self.point.exponent as Log;
        let offset =
            if self.weight.error.is_finite() { offset } else { Wide::polar(aside, number as f64) };
        if offset.is_zero() {
            return Self::at(self.point.clone());
        }
        let unit = offset.log().floor() as isize - 50;
        Self::at((&self.point + &offset.to_dyadic()).rounded(unit))
    }

    /// The isolated root, or `None` if it lies below the real line.
    fn into_root(self, degree: usize) -> Option<Root> {
        let radius = self.weight.radius(degree);
        let clearance = self.weight.distance - 1.0;
        let mut centre = self.point;
        // A root this near to the real line is nearer to its conjugate than any other root is, and so equals it.
        if centre.log_of_imaginary() <= radius + 1.0 {
            centre = Dyadic::of_real(centre.real, centre.exponent);
        }
        (centre.imaginary >= 0.into()).then(|| Root::new(Ball { centre, radius }, clearance))
    }
}

/// Computes the weight of node `i`. Its error is infinite if another node is at the same point.
fn weigh(f: &IntegerPolynomial, nodes: &[Node], i: usize, budget: &Budget) -> Result<Weight> {
    budget.count(WORK_OF_A_PAIR * nodes.len())?;
    let node = &nodes[i];
    let mut product = Wide::of(&Dyadic::of_real(f.coefficients[f.degree()].clone(), 0));
    // The start serves a node that has no neighbour.
    let mut nearest = Wide::polar(node.point.log().max(0.0), 0.0);
    for other in nodes[..i].iter().chain(&nodes[i + 1..]) {
        let difference = node.minus(other);
        product = product * difference;
        if difference.is_smaller(nearest) {
            nearest = difference;
        }
    }
    if product.is_zero() {
        return Ok(Weight::UNKNOWN);
    }
    let distance = nearest.size().log();
    let wanted = product.log() + distance - BITS_OF_A_WEIGHT;
    let (mut value, mut error) = node.weight.of_polynomial;
    if error > wanted + 10.0 {
        value = Wide::of(&f.value(&node.point, wanted, budget)?);
        error = wanted;
    }
    Ok(Weight {
        value: value * product.reciprocal(),
        error: error - product.log(),
        distance,
        of_polynomial: (value, error),
    })
}

/// The offsets from the nodes to the roots of the secular equation, as far as 53 bits can tell. Only the `open`
/// nodes get one.
fn solve_secular_equation(
    nodes: &[Node],
    mut open: Vec<usize>,
    budget: &Budget,
) -> Result<Vec<Wide>> {
    let mut offsets = vec![Wide::default(); nodes.len()];
    for _ in 0..MOST_SWEEPS {
        let mut unsettled = Vec::new();
        for i in open {
            budget.count(2 * WORK_OF_A_PAIR * nodes.len())?;
            if let Some(step) = aberth_step(nodes, &offsets, i) {
                offsets[i] = (offsets[i] - step).normal();
                if step.log() > offsets[i].log() - TRUSTED_BITS / 2.0 {
                    unsettled.push(i);
                }
            }
        }
        open = unsettled;
    }
    Ok(offsets)
}

/// The step of Aberth (1973) for the approximation `z = b_i + d`, or `None` if rounding hides it.
///
/// The secular equation times `d` is `g = d (1 + sum w_j / (z - b_j)) + w_i`, with the sum over the other nodes.
/// The polynomial is `g` times all `z - b_j`, and Aberth's step is Newton's for the polynomial divided by all
/// `z - z_j`, with the other approximations `z_j`.
fn aberth_step(nodes: &[Node], offsets: &[Wide], i: usize) -> Option<Wide> {
    let offset = offsets[i];
    let mut sum = Wide::ONE;
    let mut sizes = Wide::ONE;
    let mut derivative_of_sum = Wide::default();
    let mut repulsion = Wide::default();
    for (_, (other, &moved)) in nodes.iter().zip(offsets).enumerate().filter(|&(j, _)| j != i) {
        let difference = nodes[i].minus(other) + offset;
        let reciprocal = difference.reciprocal();
        let term = other.weight.value * reciprocal;
        sum = sum + term;
        sizes = sizes + term.size();
        derivative_of_sum = derivative_of_sum - term * reciprocal;
        if !moved.is_zero() {
            repulsion = repulsion + (reciprocal - (difference - moved).reciprocal());
        }
    }
    let value = offset * sum + nodes[i].weight.value;
    let noise = (offset * sizes).log() - TRUSTED_BITS;
    let derivative = sum + offset * derivative_of_sum + value * repulsion;
    (value.log() > noise).then(|| value * derivative.reciprocal())
}
