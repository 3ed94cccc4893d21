//! An isolated root of a polynomial `f`, and its refinement by Newton's iteration.
//!
//! The quotient `f'/f` at `z` is the sum of `1 / (z - r)` over all roots `r`. If `z` is at a distance `e` from
//! one root, and the others are `R` away from that, a step of Newton's therefore ends within `2 n e^2 / R` of
//! the root, for the degree `n`. So the error of each step is known without a further test.

use super::{Ball, IntegerPolynomial, Log, log_sum};
use crate::run::{Budget, Result};

/// A root of a squarefree polynomial.
#[derive(Clone, Debug)]
pub struct Root {
    /// A disc that holds the root. Its centre is real exactly if the root is.
    pub ball: Ball,
    /// No other root, real or complex, is nearer to this one.
    pub clearance: Log,
    /// About the size of the derivative at the root, once that has been computed.
    slope: Option<Log>,
}

impl Root {
    /// The radius must be [small enough](Self::is_isolated).
    pub(super) fn new(ball: Ball, clearance: Log) -> Self {
        Self { ball, clearance, slope: None }
    }

    /// Whether Newton's iteration surely converges from a disc of this `radius`.
    pub(super) fn is_isolated(radius: Log, clearance: Log, degree: usize) -> bool {
        radius <= clearance - (degree as f64).log2() - 6.0
    }

    pub fn is_real(&self) -> bool {
        self.ball.centre.is_real()
    }

    /// Shrinks the disc to this `radius` at most. The polynomial is `f`, and its `derivative` is given too.
    pub fn refine(
        &mut self,
        radius: Log,
        [f, derivative]: [&IntegerPolynomial; 2],
        budget: &Budget,
    ) -> Result<()> {
        // A step doubles the bits by which the radius is below this size.
        let scale = self.clearance - (f.degree() as f64).log2() - 2.0;
        let mut goals = Vec::new();
        let mut goal = radius;
        while goal < self.ball.radius {
            goals.push(goal);
            goal = (goal + scale) / 2.0;
        }
        while let Some(goal) = goals.pop() {
            let Ball { centre, radius } = &self.ball;
            let bits = radius - goal + 6.0;
            let slope = derivative.relative_value(centre, bits, self.slope, Log::MIN, budget)?;
            let value = f.value(centre, goal + slope.log() - 4.0, budget)?;
            let unit = goal.floor() as isize - 5;
            let centre = (centre - &value.over(&slope, unit)).rounded(unit);
            self.ball = Ball { centre, radius: goal };
            self.slope = Some(slope.log());
        }
        Ok(())
    }

    /// The size of the `derivative` of the root's polynomial at the root, to within a bit.
    pub fn slope(&mut self, derivative: &IntegerPolynomial, budget: &Budget) -> Result<Log> {
        if let Some(known) = self.slope {
            return Ok(known);
        }
        let value = derivative.relative_value(&self.ball.centre, 8.0, None, Log::MIN, budget)?;
        Ok(*self.slope.insert(value.log()))
    }

    /// A bound on the derivative of `p` in the disc.
    pub fn sensitivity(&self, p: &IntegerPolynomial) -> Log {
        p.bound_of_slope(log_sum([self.ball.centre.log(), self.ball.radius].into_iter()))
    }

    /// A disc around the value of `p` at the root. Its radius is twice the `error`, if the root is precise enough.
    pub fn value(&self, p: &IntegerPolynomial, error: Log, budget: &Budget) -> Result<Ball> {
        let error = error.max(self.ball.radius + self.sensitivity(p));
        Ok(Ball { centre: p.value(&self.ball.centre, error, budget)?, radius: error + 1.0 })
    }

    /// The position of the one among the `factors` that vanishes at the root. Exactly one must.
    pub fn vanishing_factor(
        &mut self,
        factors: &[IntegerPolynomial],
        polynomials: [&IntegerPolynomial; 2],
        budget: &Budget,
    ) -> Result<usize> {
        let mut suspects = Vec::from_iter(0..factors.len());
        loop {
            let mut remaining = Vec::new();
            for &i in &suspects {
                let factor = &factors[i];
                if factor.degree() > 0 && !self.value(factor, Log::MIN, budget)?.excludes_zero() {
                    remaining.push(i);
                }
            }
            if let [only] = remaining[..] {
                return Ok(only);
            }
            suspects = remaining;
            self.refine(2.0 * self.ball.radius - self.clearance, polynomials, budget)?;
        }
    }
}
