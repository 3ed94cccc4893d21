//! Solves over a number field, under each of its embeddings.
//!
//! The roots that generate the field become further variables, and their polynomials further equations. A solution
//! of that system over Q, which is called *whole* here, is an embedding together with a point under it. Its radius
//! and its reality are those of the whole, so they are settled anew for each of the two parts.

use dashu_base::Abs;
use dashu_int::IBig;

use super::complex::complex_solutions;
use super::decimal::Decimal;
use super::decimal_points::DecimalPoint;
use super::system::{Equations, Terms};
use crate::field::{AnyField, Extension, Scalar, Stored};
use crate::monomial::Power;
use crate::run::{Fault, Result};
use crate::strategy::Request;

/// The extensions that lead from Q to the field, from the first.
pub fn tower(field: &AnyField) -> Vec<&Extension> {
    let mut tower = Vec::from_iter(std::iter::successors(field.as_kind::<Extension>(), |top| {
        top.base.as_kind()
    }));
    tower.reverse();
    tower
}

/// The system in which the roots of the `tower` are the first variables.
pub fn over_rationals(equations: &Equations, tower: &[&Extension]) -> Equations {
    /// Appends the terms of `c`, which lies in the field with this many `roots`, times the `later` powers.
    fn expand(c: &Scalar, roots: usize, later: &[Power], terms: &mut Terms) {
        let Some(root) = roots.checked_sub(1) else {
            return terms.push((later.to_vec(), c.clone()));
        };
        for (exponent, coordinate) in (0..).zip(Vec::inside(c)) {
            let own = (exponent > 0).then(|| Power::new(root, exponent));
            expand(
                coordinate,
                root,
                &Vec::from_iter(own.into_iter().chain(later.iter().copied())),
                terms,
            );
        }
    }
    let expanded = |p: &Terms| {
        let mut terms = Terms::new();
        for (powers, c) in p {
            let moved = powers
                .iter()
                .map(|power| Power::new(tower.len() + power.variable as usize, power.exponent));
            expand(c, tower.len(), &Vec::from_iter(moved), &mut terms);
        }
        terms
    };
    let mut zero = Vec::from_iter(equations.zero.iter().map(expanded));
    for (level, extension) in tower.iter().enumerate() {
        let mut terms = Terms::new();
        expand(&extension.modulus.clone().into_scalar(), level + 1, &[], &mut terms);
        zero.push(terms);
    }
    let names =
        tower.iter().map(|extension| &extension.name).chain(&equations.names).cloned().collect();
    Equations {
        field: AnyField::rationals(),
        names,
        zero,
        nonzero: equations.nonzero.iter().map(expanded).collect(),
    }
}

pub struct Embeddings<'a> {
    /// The solutions of the polynomials that define the field.
    pub all: Vec<DecimalPoint>,
    /// The system over Q, whose first variables are this many roots of the field.
    rational: &'a Equations,
    roots: usize,
    request: Request<'a>,
    /// The real points among those under all embeddings together, once they have been needed.
    real_points: Option<Vec<DecimalPoint>>,
}

impl<'a> Embeddings<'a> {
    /// The embeddings of the `tower`, with this many `digits`.
    pub fn new(
        rational: &'a Equations,
        tower: &[&Extension],
        digits: usize,
        request: Request<'a>,
    ) -> Result<Self> {
        let nothing = Equations {
            field: AnyField::rationals(),
            names: Vec::new(),
            zero: Vec::new(),
            nonzero: Vec::new(),
        };
        let solutions =
            complex_solutions(&over_rationals(&nothing, tower), false, digits, request)?;
        if solutions.count < solutions.degree {
            return Err(Fault::ZeroDivisor);
        }
        let all = solutions.points.into_iter().map(|(point, _)| point).collect();
        Ok(Self { all, rational, roots: tower.len(), request, real_points: None })
    }

    /// The point and the position of the embedding of a `whole` solution, and those of its conjugate if it has one.
    /// The solution can be had `again` with more digits.
    pub fn split(
        &mut self,
        mut whole: DecimalPoint,
        again: &dyn Fn(usize) -> Result<DecimalPoint>,
    ) -> Result<Vec<(DecimalPoint, usize)>> {
        loop {
            self.request.context.budget.count(self.all.len() * whole.places)?;
            let mut values = whole.clone();
            let real = values.real.split_off(self.roots);
            let imaginary = values.imaginary.as_mut().map(|parts| parts.split_off(self.roots));
            let point = DecimalPoint { real, imaginary, ..values };
            if let Some(own) = self.position(&values)
                && let Some(conjugate) = self.position(&values.conjugate())
                && let Some(point) = self.with_settled_reality(point)?
            {
                let other = whole.imaginary.is_some().then(|| (point.conjugate(), conjugate));
                return Ok([(point, own)].into_iter().chain(other).collect());
            }
            whole = again(2 * whole.places)?;
        }
    }

    /// Fails unless every embedding has the same multiplicities among the `points`, as it has if the tower is a field.
    pub fn require_conjugate(&self, points: &[(DecimalPoint, usize)]) -> Result<()> {
        let mut multiplicities = vec![Vec::new(); self.all.len()];
        points
            .iter()
            .for_each(|(point, embedding)| multiplicities[*embedding].push(point.multiplicity));
        multiplicities.iter_mut().for_each(|own| own.sort_unstable());
        if multiplicities.iter().all(|own| *own == multiplicities[0]) {
            Ok(())
        } else {
            Err(Fault::ZeroDivisor)
        }
    }

    /// The embedding that gives the roots these `values`, unless their radius leaves several possible.
    fn position(&self, values: &DecimalPoint) -> Option<usize> {
        let meets = |&i: &usize| {
            let (distance, [first, second]) = compared(values, &self.all[i]);
            distance <= first + second
        };
        if let [only] = (0..self.all.len()).filter(meets).collect::<Vec<_>>()[..] {
            Some(only)
        } else {
            None
        }
    }

    /// The `point`, without imaginary parts if it is real, or `None` if its digits cannot tell.
    fn with_settled_reality(&mut self, point: DecimalPoint) -> Result<Option<DecimalPoint>> {
        let is_visibly_complex =
            |parts: &Vec<Decimal>| parts.iter().any(|part| !part.digits.is_zero());
        if point.imaginary.as_ref().is_none_or(is_visibly_complex) {
            return Ok(Some(point));
        }
        if self.real_points.is_none() {
            let projected = self.rational.projected(self.roots, self.request)?;
            let solutions = complex_solutions(&projected, true, 1, self.request)?;
            self.real_points = Some(solutions.points.into_iter().map(|(point, _)| point).collect());
        }
        // The discs of a real point hold no other point, so one whose discs lie inside them is that real point.
        let lies_inside = |real: &DecimalPoint| {
            let (distance, [inner, outer]) = compared(&point, real);
            distance + inner <= outer
        };
        let is_real = self.real_points.iter().flatten().any(lies_inside);
        Ok(is_real.then_some(DecimalPoint { imaginary: None, ..point }))
    }
}

/// The greatest difference between the real or imaginary parts of two points, and their radii, in one unit.
fn compared(a: &DecimalPoint, b: &DecimalPoint) -> (IBig, [IBig; 2]) {
    let places = a.places.max(b.places);
    let differences =
        a.rounded(places).into_iter().zip(b.rounded(places)).map(|(a, b)| (a - b).abs());
    (
        differences.max().unwrap_or_default(),
        [a, b].map(|point| IBig::from(10_u8).pow(places - point.places)),
    )
}
