//! The action of an operator on coefficients that are rational functions.
//!
//! In an Ore algebra (Ore, 1933), an operator `X` moves past a coefficient `c` by the rule `X c = σ(c) X + δ(c)`. We
//! say that `X` *passes* `c`. A derivative has `σ = 1`, and a shift has `δ = 0`. Both maps are determined by their
//! values on the parameters, which generate the field.

use crate::field::functions::Substitution;
use crate::field::{AnyField, CommutativeRing, Field, Functions, Scalar};
use crate::run::{Budget, Result, bad_input};

/// The result of moving an operator past one coefficient `c`.
#[derive(Clone, Debug, PartialEq)]
pub struct Passage {
    /// The image `σ(c)`.
    pub image: Scalar,
    /// The derivative `δ(c)`.
    pub derivative: Scalar,
}

/// An injective homomorphism `σ` of a field of rational functions, and a `σ`-derivation `δ`.
#[derive(Clone, Debug, PartialEq)]
pub struct Action {
    field: AnyField,
    /// The image of each parameter under `σ`.
    images: Vec<Scalar>,
    /// The image of each parameter under `δ`.
    derivatives: Vec<Scalar>,
    /// The factor `r` with `δ = r (σ - 1)`, or `None` if `σ` is the identity. Such a factor must exist, because
    /// `δ(ab) = δ(ba)`.
    ratio: Option<Scalar>,
    /// The pivots of the Jacobian matrix of `σ`. At values of the parameters where none vanishes, `σ` stays
    /// injective.
    pivots: Vec<Scalar>,
}

impl Passage {
    /// The passage of a coefficient `c` that commutes with the operator.
    pub fn trivial(field: &AnyField, c: Scalar) -> Self {
        Self { image: c, derivative: field.zero() }
    }
}

impl Action {
    /// The action with these `passages` of the parameters of the `field`.
    pub fn new(field: &AnyField, passages: Vec<Passage>, budget: &Budget) -> Result<Self> {
        let parameters = field.parameter_values();
        let mut moves = Vec::new();
        for (passage, parameter) in passages.iter().zip(&parameters) {
            moves.push(field.add(&passage.image, &field.negate(parameter), budget)?);
        }
        let moved = Vec::from_iter((0..moves.len()).filter(|&i| !field.is_zero(&moves[i])));
        let mut ratio = None;
        if let Some(&first) = moved.first() {
            let factor = if passages.iter().all(|passage| field.is_zero(&passage.derivative)) {
                field.zero()
            } else {
                let inverse = field.invert(&moves[first], budget)?;
                field.multiply(&passages[first].derivative, &inverse, budget)?
            };
            for (i, passage) in passages.iter().enumerate() {
                if field.multiply(&factor, &moves[i], budget)? != passage.derivative {
                    let [a, b] = [first, i].map(|i| &field.parameters()[i]);
                    return Err(bad_input!("it passes {a}*{b} otherwise than {b}*{a}"));
                }
            }
            ratio = Some(factor);
        }
        let (images, derivatives): (Vec<_>, _) =
            passages.into_iter().map(|passage| (passage.image, passage.derivative)).unzip();
        let pivots = jacobian_pivots(field, &images, &moved, budget)?;
        Ok(Self { field: field.clone(), images, derivatives, ratio, pivots })
    }

    pub fn is_derivation(&self) -> bool {
        self.ratio.is_none()
    }

    pub fn of_parameter(&self, i: usize) -> Passage {
        Passage { image: self.images[i].clone(), derivative: self.derivatives[i].clone() }
    }

    /// The rational functions that define the action. It stays valid for values of the parameters at which none of
    /// their denominators vanishes.
    pub fn coefficients(&self) -> impl Iterator<Item = &Scalar> {
        self.images.iter().chain(&self.derivatives).chain(&self.ratio)
    }

    pub fn pivots(&self) -> &[Scalar] {
        &self.pivots
    }

    /// Computes `σ(c)` and `δ(c)`.
    pub fn pass(&self, c: Scalar, budget: &Budget) -> Result<Passage> {
        let field = &self.field;
        let Some(ratio) = &self.ratio else {
            return Ok(Passage { derivative: self.by_chain_rule(&c, budget)?, image: c });
        };
        let source = field.as_kind::<Functions>().expect("a parameter moves");
        let image = Substitution { source, target: field, images: &self.images }
            .image(&c, budget)?
            .expect("the homomorphism is injective");
        if field.is_zero(ratio) {
            return Ok(Passage::trivial(field, image));
        }
        let difference = field.add(&image, &field.negate(&c), budget)?;
        Ok(Passage { image, derivative: field.multiply(ratio, &difference, budget)? })
    }

    fn by_chain_rule(&self, c: &Scalar, budget: &Budget) -> Result<Scalar> {
        let field = &self.field;
        let mut sum = field.zero();
        for (i, inner) in self.derivatives.iter().enumerate().filter(|(_, d)| !field.is_zero(d)) {
            let mut term = field.derivative(c, i, budget)?;
            // A product of fractions takes gcds, so the factor 1 is worth skipping.
            if *inner != field.one() {
                term = field.multiply(&term, inner, budget)?;
            }
            sum = field.add(&sum, &term, budget)?;
        }
        Ok(sum)
    }

    /// The first parameter `t` for which `X Y t` differs from `Y X t`, where `X` has this action and `Y` the
    /// `other`. If there is none, the two operators commute.
    pub fn first_obstacle(&self, other: &Self, budget: &Budget) -> Result<Option<usize>> {
        let twice = |outer: &Self, inner: &Self, i| {
            let Passage { image, derivative } = inner.of_parameter(i);
            Result::<_>::Ok([outer.pass(image, budget)?, outer.pass(derivative, budget)?])
        };
        for i in 0..self.images.len() {
            budget.check()?;
            let [a, b] = twice(self, other, i)?;
            let [c, d] = twice(other, self, i)?;
            if [a.image, a.derivative, b.image, b.derivative]
                != [c.image, d.image, c.derivative, d.derivative]
            {
                return Ok(Some(i));
            }
        }
        Ok(None)
    }
}

/// The pivots of division-free Gaussian elimination on the Jacobian matrix of the `images`, restricted to the
/// parameters that `σ` has `moved`. Fails if that matrix is singular.
fn jacobian_pivots(
    field: &AnyField,
    images: &[Scalar],
    moved: &[usize],
    budget: &Budget,
) -> Result<Vec<Scalar>> {
    let gradient =
        |&i: &usize| moved.iter().map(|&j| field.derivative(&images[i], j, budget)).collect();
    let mut rows: Vec<Vec<Scalar>> = moved.iter().map(gradient).collect::<Result<_>>()?;
    let mut pivots = Vec::new();
    for column in 0..moved.len() {
        let Some(found) = rows.iter().position(|row| !field.is_zero(&row[column])) else {
            return Err(bad_input!("the images of the parameters have a singular Jacobian matrix"));
        };
        let pivot = rows.swap_remove(found);
        for row in rows.iter_mut().filter(|row| !field.is_zero(&row[column])) {
            let factor = field.negate(&row[column]);
            for (entry, above) in row.iter_mut().zip(&pivot) {
                budget.check()?;
                *entry = field.multiply(entry, &pivot[column], budget)?;
                field.add_product(entry, &factor, above, budget)?;
            }
        }
        pivots.push(pivot[column].clone());
    }
    Ok(pivots)
}
