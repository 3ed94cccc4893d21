//! Isolates the real roots by bisection with Descartes' rule of signs (Collins and Akritas, 1976), on rounded
//! coefficients.
//!
//! On an interval from `a` to `a + w`, the polynomial `f(a + w x)` is replaced by a *model*: its leading bits,
//! with a bound on what was left out. The shorter the interval is, the faster the coefficients fall, so the degree
//! and the precision of the model shrink with each bisection. Only the first few cost much.
//!
//! An interval is dropped if Descartes' rule shows that it has no root. It gives a root if the linear term of the
//! model outweighs all higher ones. The polynomial is then injective on the complex disc of radius `w` around `a`,
//! which also keeps the other roots at a known distance. If rounding hides both signs, the search starts again
//! from there with twice the precision.

use dashu_base::{BitTest, Sign};
use dashu_int::IBig;

use super::dyadic::{log_of, shifted};
use super::taylor_shift::TaylorShift;
use super::{Ball, Dyadic, IntegerPolynomial, Log, Root, log_sum};
use crate::arith::Integers;
use crate::run::{Budget, Result};

/// At first a model keeps this many bits beyond what its values at the two ends need.
const FIRST_SPARE_BITS: usize = 112;
/// The linear term must be this many bits above the error of the model. That leaves room for the derivative of the
/// error, and for the precision that [`Root::refine`] must start from.
const BITS_ABOVE_ERROR: Log = 44.0;
/// A root is accepted up to this fraction of the radius of its disc.
const INNER_DISC: f64 = 0.75;
/// The iteration for a root gains nearly a bit in each step.
const MOST_STEPS: usize = 56;

/// The real roots of a squarefree polynomial that is not zero.
pub fn real_roots(f: &IntegerPolynomial, budget: &Budget) -> Result<Vec<Root>> {
    budget.notes().method("real roots");
    let sign = |i: usize| if i % 2 == 1 { Sign::Negative } else { Sign::Positive };
    let mirrored = f.coefficients.iter().enumerate().map(|(i, c)| c.clone() * sign(i));
    let mut roots = positive_roots(&IntegerPolynomial::new(mirrored.collect()), budget)?;
    for root in &mut roots {
        root.ball.centre.real *= Sign::Negative;
    }
    if f.coefficients[0].is_zero() {
        let [clearance, _] = f.range_of_roots();
        roots.push(Root::new(
            Ball { centre: Dyadic::default(), radius: clearance - 64.0 },
            clearance,
        ));
    }
    roots.extend(positive_roots(f, budget)?);
    Ok(roots)
}

/// Searches each *octave*, from a power of 2 to the next, from the highest down.
fn positive_roots(f: &IntegerPolynomial, budget: &Budget) -> Result<Vec<Root>> {
    let mut search = Search { f, budget, roots: Vec::new(), done_from: None };
    let [least, greatest] = f.range_of_roots();
    for octave in (least.floor() as isize..greatest.ceil() as isize).rev() {
        budget.count(4 * f.coefficients.len())?;
        let dominant = dominant_term(f, octave as Log);
        if dominant.is_some() && dominant == dominant_term(f, octave as Log + 1.0) {
            continue;
        }
        let mut spare_bits = FIRST_SPARE_BITS;
        while !search.bisect(Model::of_octave(f, octave, spare_bits, budget)?)? {
            spare_bits *= 2;
        }
    }
    Ok(search.roots)
}

/// The position of the term that outweighs all terms of the other sign, at a positive point of this `size`.
/// If the same term does so at two points, then by convexity there is no root between them.
fn dominant_term(f: &IntegerPolynomial, size: Log) -> Option<usize> {
    let (position, greatest) = f.terms(size).enumerate().max_by(|a, b| a.1.total_cmp(&b.1))?;
    let sign = f.coefficients[position].sign();
    let opposed = f.terms(size).zip(&f.coefficients).filter(|(_, c)| c.sign() != sign);
    (log_sum(opposed.map(|(term, _)| term)) < greatest - 0.01).then_some(position)
}

/// The state of the search for the positive roots, which goes from right to left.
struct Search<'a> {
    f: &'a IntegerPolynomial,
    budget: &'a Budget,
    roots: Vec<Root>,
    /// All roots beyond this point have been found.
    done_from: Option<Dyadic>,
}

impl Search<'_> {
    /// Finds the roots in the interval of a model, and says whether its precision was enough.
    fn bisect(&mut self, whole: Model) -> Result<bool> {
        let mut models = vec![whole];
        while let Some(model) = models.pop() {
            if model.has_no_root(self.budget)? {
                self.finish(model.point(0));
            } else if let Some(root) = model.only_root(self.f.degree()) {
                self.add(root);
                self.finish(model.point(-1));
            } else if model.is_noise() {
                return Ok(false);
            } else {
                models.push(model.half(Side::Left, self.budget)?);
                if !self.is_done_from(&Dyadic::of_real(2 * &model.start + 1, model.width - 1)) {
                    models.push(model.half(Side::Right, self.budget)?);
                }
            }
            while models.pop_if(|model| self.is_done_from(&model.point(0))).is_some() {}
        }
        Ok(true)
    }

    fn is_done_from(&self, point: &Dyadic) -> bool {
        self.done_from.as_ref().is_some_and(|from| (point - from).real.sign() == Sign::Positive)
    }

    fn finish(&mut self, from: Dyadic) {
        if !self.is_done_from(&from) {
            self.done_from = Some(from);
        }
    }

    /// Adds a root, unless it is the latest one again. Their discs are so small that they meet only in that case.
    fn add(&mut self, root: Root) {
        let meets = |Root { ball, .. }: &Root| {
            (&ball.centre - &root.ball.centre).log() <= ball.radius.max(root.ball.radius) + 1.1
        };
        if !self.roots.last().is_some_and(meets) {
            self.roots.push(root);
        }
    }
}

#[derive(Clone, Copy, PartialEq)]
enum Side {
    Left,
    Right,
}

/// A positive multiple of `f(a + w x)`, rounded, for the interval of width `w = 2^width` from `a = start w`.
struct Model {
    start: IBig,
    width: isize,
    coefficients: Vec<IBig>,
    /// A bound on the sum of the errors of all coefficients, including those that were dropped.
    error: u64,
    /// See [`FIRST_SPARE_BITS`].
    spare_bits: usize,
}

impl Model {
    /// The model from `2^octave` to twice that. It is the right half of the one from 0, which needs no shift.
    fn of_octave(
        f: &IntegerPolynomial,
        octave: isize,
        spare_bits: usize,
        budget: &Budget,
    ) -> Result<Self> {
        let greatest = f.bound(octave as Log + 1.0);
        let floor = f.bound(octave as Log) - 4.0 * f.degree() as Log;
        let mut least = greatest;
        for sample in [257, 383, 511] {
            let point = Dyadic::of_real(sample.into(), octave - 8);
            least = least.min(f.relative_value(&point, 4.0, None, floor, budget)?.log().max(floor));
        }
        let unit = (least - (greatest - least) / 8.0) as isize - spare_bits as isize;
        budget.reserve((f.degree() + (greatest - unit as Log) as usize) * f.degree() / 2)?;
        let scaled =
            f.coefficients.iter().zip(0..).map(|(c, i)| shifted(c, i * (octave + 1) - unit));
        let from_zero = Self {
            start: IBig::ZERO,
            width: octave + 1,
            coefficients: scaled.collect(),
            error: 0,
            spare_bits,
        };
        from_zero.trimmed().half(Side::Right, budget)
    }

    /// The point `a + w x`.
    fn point(&self, x: i32) -> Dyadic {
        Dyadic::of_real(&self.start + x, self.width)
    }

    /// Counts the error of a rounding of all coefficients, and drops the last ones if that has left nothing of them.
    fn trimmed(mut self) -> Self {
        self.error += 2 * self.coefficients.len() as u64;
        while self.coefficients.len() > 2
            && self.coefficients.pop_if(|c| c.bit_len() <= 1).is_some()
        {}
        self
    }

    /// The model of one half. The substitutions `x/2` and `(x+1)/2` do not increase the sum of the errors.
    fn half(&self, side: Side, budget: &Budget) -> Result<Self> {
        let degree = self.coefficients.len() - 1;
        let mut exact =
            Vec::from_iter(self.coefficients.iter().enumerate().map(|(i, c)| c << (degree - i)));
        if side == Side::Right {
            exact = TaylorShift::new(&exact, budget)?.coefficients(budget)?;
        }
        let at_the_ends = exact[0].bit_len().min(exact.iter().sum::<IBig>().bit_len());
        let kept = self.spare_bits + Integers::most_bits(&exact).saturating_sub(at_the_ends) / 4;
        let dropped = at_the_ends.saturating_sub(kept).max(degree);
        budget.count(exact.len() * (4 + Integers::words(&exact[0])))?;
        let half = Self {
            start: 2 * &self.start + u8::from(side == Side::Right),
            width: self.width - 1,
            coefficients: exact.into_iter().map(|c| c >> dropped).collect(),
            error: 1 + (self.error >> (dropped - degree).min(63)),
            spare_bits: self.spare_bits,
        };
        Ok(half.trimmed())
    }

    /// Whether the model stays further from zero than its error, on the whole closed interval.
    ///
    /// The substitution `x = 1/(1+y)` maps the positive `y` to the interval. If the result has no negative
    /// coefficient, it has no negative value there.
    fn has_no_root(&self, budget: &Budget) -> Result<bool> {
        let sign = self.coefficients[0].sign();
        let mut reversed = Vec::from_iter(self.coefficients.iter().rev().map(|c| c.clone() * sign));
        let margin = IBig::from(self.error + 1);
        let is_clear_at_the_ends =
            reversed[reversed.len() - 1] > margin && reversed.iter().sum::<IBig>() > margin;
        let last = reversed.len() - 1;
        reversed[last] -= margin;
        Ok(is_clear_at_the_ends
            && TaylorShift::new(&reversed, budget)?.stays_nonnegative(budget)?)
    }

    fn is_noise(&self) -> bool {
        (Integers::most_bits(&self.coefficients) as Log)
            < (self.error as f64).log2() + BITS_ABOVE_ERROR + 4.0
    }

    /// The root in the inner part of the unit disc, if there is one and the model is injective on the whole disc.
    fn only_root(&self, degree: usize) -> Option<Root> {
        let linear = log_of(&self.coefficients[1]);
        let error = (self.error as f64).log2() - linear;
        if error > -BITS_ABOVE_ERROR
            || Integers::most_bits(&self.coefficients) as Log > linear + 2.0
        {
            return None;
        }
        let float = |c: &IBig| shifted(c, 62 - linear as isize).to_f64().value();
        let slope = float(&self.coefficients[1]);
        let monic = Vec::from_iter(self.coefficients.iter().map(|c| float(c) / slope));
        // The derivative then stays within 1/2 of 1, so `x - model(x)` is a contraction.
        let bend: f64 = monic.iter().enumerate().skip(2).map(|(i, c)| i as f64 * c.abs()).sum();
        if bend + degree as f64 * error.exp2() > 0.5 {
            return None;
        }
        let value = |x: f64| monic.iter().rfold(0.0, |higher, c| higher * x + c);
        let rounding = 32.0 * monic.len() as f64 * f64::EPSILON;
        let mut x: f64 = 0.0;
        for _ in 0..MOST_STEPS {
            let step = value(x);
            if step.abs() < rounding {
                break;
            }
            x = (x - step).clamp(-1.0, 1.0);
        }
        let radius = (3.0 * (value(x).abs() + rounding + error.exp2())).log2() + self.width as Log;
        let clearance = self.width as Log - 2.5;
        let offset = Dyadic::of_real(((x * (1_u64 << 56) as f64) as i64).into(), self.width - 56);
        let is_inside = x.abs() <= INNER_DISC && Root::is_isolated(radius, clearance, degree);
        is_inside.then(|| Root::new(Ball { centre: &self.point(0) + &offset, radius }, clearance))
    }
}
