//! The real or complex solutions over Q, as decimals with a proved radius.
//!
//! The roots of the minimal polynomial are isolated, and the fractions of the representation are evaluated on discs
//! around them. The precision rises until the discs of the coordinates are small enough. The form has rational
//! coefficients and so do the fractions, so a solution is real exactly if its root is.
//!
//! Another solution within the radius would have a value of the form near to this one's. So a point gets as many
//! places as it takes for the clearance of its root to rule that out.

use std::f64::consts::LOG2_10;

use dashu_int::IBig;
use once_cell::sync::OnceCell;

use super::decimal::Decimal;
use super::representation::Representation;
use crate::arith::numeric::{Ball, IntegerPolynomial, Log, Root, complex_roots, real_roots};
use crate::arith::{Integers, Rationals, Univariate};
use crate::field::Stored;
use crate::run::{Budget, Result};

/// A coordinate is known to this many bits beyond its last place, so that it is rounded rightly unless it is a near tie.
const GUARD_BITS: Log = 16.0;
/// A first evaluation has this many bits to spare, which saves a second one for most coordinates below 1.
const SPARE_BITS: Log = 24.0;

/// A solution, each of whose coordinates is nearer than `10^-places` to its decimal. That holds for no other solution.
#[derive(Clone)]
pub struct DecimalPoint {
    pub real: Vec<Decimal>,
    /// The imaginary parts, unless the point is real.
    pub imaginary: Option<Vec<Decimal>>,
    pub places: usize,
    pub multiplicity: usize,
}

impl DecimalPoint {
    /// The real and the imaginary part of each coordinate in turn, in units of this many `places`.
    pub fn rounded(&self, places: usize) -> Vec<IBig> {
        let imaginary =
            |x: usize| self.imaginary.as_ref().map_or(IBig::ZERO, |parts| parts[x].rounded(places));
        self.real
            .iter()
            .enumerate()
            .flat_map(|(x, real)| [real.rounded(places), imaginary(x)])
            .collect()
    }

    pub fn conjugate(&self) -> Self {
        let imaginary =
            self.imaginary.as_ref().map(|parts| parts.iter().map(Decimal::negated).collect());
        Self { imaginary, ..self.clone() }
    }
}

/// A representation over Q, ready for evaluation.
pub struct Evaluator<'a> {
    representation: &'a Representation,
    minimal: IntegerPolynomial,
    derivative: IntegerPolynomial,
    numerators: Vec<IntegerPolynomial>,
    /// The factors of the minimal polynomial, by multiplicity.
    factors: Vec<IntegerPolynomial>,
    /// For each coordinate, the factor at whose roots it is zero, and the cofactor. They are computed on demand.
    zeros: Vec<OnceCell<[IntegerPolynomial; 2]>>,
    /// The sum of the absolute values of the form's coefficients.
    norm_of_form: Log,
    budget: &'a Budget,
}

impl<'a> Evaluator<'a> {
    pub fn new(representation: &'a Representation, budget: &'a Budget) -> Result<Self> {
        let mut lists =
            representation.over_integers(budget)?.into_iter().map(IntegerPolynomial::new);
        let minimal = lists.next().expect("the minimal polynomial comes first");
        let over_integers = |list: &[_]| {
            let (integers, _) =
                Rationals::over_common_denominator(list.iter().map(Stored::inside), budget)?;
            Ok(IntegerPolynomial::new(integers))
        };
        Ok(Self {
            representation,
            derivative: minimal.derivative(),
            minimal,
            numerators: lists.collect(),
            factors: representation
                .factors
                .iter()
                .map(|(factor, _)| over_integers(factor))
                .collect::<Result<_>>()?,
            zeros: vec![OnceCell::new(); representation.form.len()],
            norm_of_form: over_integers(&representation.form)?.bound(0.0),
            budget,
        })
    }

    /// The real roots of the minimal polynomial, and unless `only_real`, one of each two conjugates.
    pub fn roots(&self, only_real: bool) -> Result<Vec<Root>> {
        if only_real {
            real_roots(&self.minimal, self.budget)
        } else {
            complex_roots(&self.minimal, self.budget)
        }
    }

    /// About how many machine operations one point takes.
    pub fn cost_of_a_point(&self) -> usize {
        let degree = self.minimal.degree();
        (4 + self.numerators.len()) * degree * (100 + degree.pow(2) / 4096)
    }

    /// The solution for a `root`. Each coordinate has at least this many `digits` after the point, and as many
    /// significant ones unless it is zero.
    pub fn point(&self, mut root: Root, digits: usize) -> Result<DecimalPoint> {
        let separating = (self.norm_of_form + 2.0 - root.clearance) / LOG2_10;
        let mut places = digits.max(separating.ceil() as usize);
        let mut is_zero = vec![None; self.numerators.len()];
        let needed = |places: usize| -(places as Log) * LOG2_10 - GUARD_BITS;
        let mut radius = needed(places) - SPARE_BITS;
        let balls = loop {
            let balls = self.coordinates(&mut root, radius)?;
            let mut least: Log = 0.0;
            for (variable, ball) in balls.iter().enumerate() {
                if ball.excludes_zero() {
                    least = least.min(ball.centre.log());
                    continue;
                }
                if is_zero[variable].is_none() {
                    is_zero[variable] = Some(self.is_zero(variable, &mut root)?);
                }
                if is_zero[variable] == Some(false) {
                    least = Log::NEG_INFINITY;
                }
            }
            if least.is_infinite() {
                radius *= 2.0;
                continue;
            }
            // The slack makes sure that a number just below a power of 10 gets its further place.
            let leading_zeros = (-least / LOG2_10 + 1e-9) as usize;
            places = places.max(digits + leading_zeros);
            if radius <= needed(places) {
                break balls;
            }
            radius = needed(places) - SPARE_BITS;
        };
        let decimals = |part: fn(&Ball) -> &IBig| {
            let decimal = |(ball, &is_zero): (&Ball, _)| {
                self.budget.count(places)?;
                Ok(if is_zero == Some(true) {
                    Decimal::ZERO
                } else {
                    Decimal::nearest(part(ball), ball.centre.exponent, places)
                })
            };
            balls.iter().zip(&is_zero).map(decimal).collect::<Result<Vec<_>>>()
        };
        Ok(DecimalPoint {
            real: decimals(|ball| &ball.centre.real)?,
            imaginary: (!root.is_real())
                .then(|| decimals(|ball| &ball.centre.imaginary))
                .transpose()?,
            places,
            multiplicity: self.multiplicity(&mut root)?,
        })
    }

    /// Discs of at most this `radius` around the coordinates.
    fn coordinates(&self, root: &mut Root, radius: Log) -> Result<Vec<Ball>> {
        let polynomials = [&self.minimal, &self.derivative];
        root.refine(radius, polynomials, self.budget)?;
        let lone = self.representation.lone_variable();
        if self.numerators.len() == 1 && lone.is_some() {
            return Ok(vec![root.ball.clone()]);
        }
        let sensitivities =
            self.numerators.iter().chain([&self.derivative]).map(|p| root.sensitivity(p));
        let sensitivity = sensitivities.fold(Log::MIN, Log::max);
        let mut error = radius + root.slope(&self.derivative, self.budget)? - SPARE_BITS;
        loop {
            root.refine(error - sensitivity, polynomials, self.budget)?;
            let denominator = root.value(&self.derivative, error, self.budget)?;
            let mut balls = Vec::new();
            for (variable, numerator) in self.numerators.iter().enumerate() {
                let quotient = || Ok(root.value(numerator, error, self.budget)?.over(&denominator));
                let ball: Result<_> =
                    if lone == Some(variable) { Ok(Some(root.ball.clone())) } else { quotient() };
                balls.push(ball?.expect("the error is far below the slope"));
            }
            let excess = balls.iter().map(|ball| ball.radius - radius).fold(0.0, Log::max);
            if excess == 0.0 {
                return Ok(balls);
            }
            error -= excess + GUARD_BITS;
        }
    }

    /// Whether a coordinate is exactly zero, which no precision could show.
    fn is_zero(&self, variable: usize, root: &mut Root) -> Result<bool> {
        let factors = self.zeros[variable].get_or_try_init(|| -> Result<_> {
            let ring = Univariate::new(&Integers, self.budget);
            let minimal = &self.minimal.coefficients;
            let common =
                ring.modular_gcd(minimal.clone(), self.numerators[variable].coefficients.clone())?;
            let cofactor = ring.exact_quotient(minimal, &common)?.expect("a gcd divides");
            Ok([common, cofactor].map(IntegerPolynomial::new))
        })?;
        Ok(root.vanishing_factor(factors, [&self.minimal, &self.derivative], self.budget)? == 0)
    }

    fn multiplicity(&self, root: &mut Root) -> Result<usize> {
        let position = match self.factors.len() {
            1 => 0,
            _ => root.vanishing_factor(
                &self.factors,
                [&self.minimal, &self.derivative],
                self.budget,
            )?,
        };
        Ok(self.representation.factors[position].1)
    }
}
