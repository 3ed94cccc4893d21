//! The solutions whose coordinates lie in the field, if that is finite or Q.
//!
//! The form has its value at such a solution in the field too. So they come from the roots of the minimal polynomial.

use dashu_base::UnsignedAbs;
use dashu_int::IBig;
use dashu_ratio::RBig;

use super::representation::Representation;
use crate::arith::{Integers, Rationals, Univariate};
use crate::field::univariate::{PolynomialUser, finite_roots, with_polynomials};
use crate::field::{AnyField, CommutativeRing, Field, Scalar, Stored};
use crate::run::{Budget, Result, sort_by};

/// The coordinates of a solution, and its multiplicity.
pub type ExactPoint = (Vec<Scalar>, usize);

/// The solutions in the `field` of the system, in ascending order of their coordinates.
pub fn exact_points(
    representation: &Representation,
    field: &AnyField,
    budget: &Budget,
) -> Result<Vec<ExactPoint>> {
    budget.notes().method("roots in the field");
    let mut points = match field.is_rationals() {
        true => rational_points(representation, budget)?,
        false => finite_points(representation, budget)?,
    };
    if representation.field != *field {
        let in_base = |c: &Scalar| match &Vec::inside(c)[..] {
            [] => Some(field.zero()),
            [constant] => Some(constant.clone()),
            _ => None,
        };
        let restricted = |(coordinates, multiplicity): &ExactPoint| {
            Some((coordinates.iter().map(in_base).collect::<Option<_>>()?, *multiplicity))
        };
        points = points.iter().filter_map(restricted).collect();
    }
    sort_by(&mut points, Ord::cmp);
    Ok(points)
}

fn finite_points(representation: &Representation, budget: &Budget) -> Result<Vec<ExactPoint>> {
    let field = &representation.field;
    let mut points = Vec::new();
    for (factor, multiplicity) in &representation.factors {
        let roots = finite_roots(field, factor.clone(), budget)?;
        let found = with_polynomials(field, AtRoots(representation, roots), budget)?;
        points.extend(found.into_iter().map(|coordinates| (coordinates, *multiplicity)));
    }
    Ok(points)
}

/// Finds the coordinates that belong to some roots of the minimal polynomial.
struct AtRoots<'a>(&'a Representation, Vec<Scalar>);

impl PolynomialUser for AtRoots<'_> {
    type Output = Vec<Vec<Scalar>>;

    fn run<F: Field>(self, ring: Univariate<F>, _: &AnyField) -> Result<Self::Output> {
        let Self(representation, roots) = self;
        let roots = Vec::from_iter(roots.into_iter().map(|c| ring.base.element(c)));
        let mut inverses = None;
        let mut points = vec![Vec::new(); roots.len()];
        for (variable, numerator) in representation.numerators.iter().enumerate() {
            let mut coordinates = roots.clone();
            if representation.lone_variable() != Some(variable) {
                let inverses = match &mut inverses {
                    Some(known) => known,
                    None => {
                        let derivative =
                            ring.derivative(&ring.of_scalars(representation.minimal.clone()))?;
                        let mut values = ring.values(&derivative, &roots)?;
                        ring.base.invert_all(&mut values, ring.budget)?;
                        inverses.insert(values)
                    }
                };
                coordinates = ring.entrywise_product(
                    &ring.values(&ring.of_scalars(numerator.clone()), &roots)?,
                    inverses,
                )?;
            }
            points.iter_mut().zip(ring.scalars(&coordinates)).for_each(|(point, c)| point.push(c));
        }
        Ok(points)
    }
}

fn rational_points(representation: &Representation, budget: &Budget) -> Result<Vec<ExactPoint>> {
    let ring = Univariate::new(&Integers, budget);
    let mut numerators = representation.over_integers(budget)?;
    let derivative = ring.derivative(&numerators.remove(0))?;
    let mut points = Vec::new();
    for (factor, multiplicity) in &representation.factors {
        let (factor, _) =
            Rationals::over_common_denominator(factor.iter().map(Stored::inside), budget)?;
        for root in ring.rational_roots(&factor)? {
            let value = |p: &[IBig]| ring.homogeneous_value(p, representation.count() - 1, &root);
            let below = value(&derivative)?;
            let coordinate = |numerator: &Vec<IBig>| {
                let above = value(numerator)? * below.sign();
                Rationals::in_lowest_terms(above, (&below).unsigned_abs(), budget)
                    .map(RBig::into_scalar)
            };
            points.push((numerators.iter().map(coordinate).collect::<Result<_>>()?, *multiplicity));
        }
    }
    Ok(points)
}
