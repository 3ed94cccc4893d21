//! What an interpolation works with: functions that can only be evaluated, and random points.

use rand::RngExt;
use rand::rngs::StdRng;

use crate::field::finite::random_elements;
use crate::field::{AnyField, CommutativeRing, Field};
use crate::modular::vectorised::VectorisedRing;
use crate::run::Result;

pub type ParameterPoint<F> = Vec<<F as CommutativeRing>::Element>;
/// For each function, its value at each point.
pub type Values<F> = Vec<Vec<<F as CommutativeRing>::Element>>;
pub type Evaluation<'a, F> = &'a dyn Fn(&[ParameterPoint<F>]) -> Result<Values<F>>;

/// Rational functions over a large finite field, known only by their values. At an unlucky point the
/// evaluation fails with a fault of bad luck.
pub struct Oracle<'a, F: Field> {
    pub ring: VectorisedRing<'a, F>,
    pub evaluate: Evaluation<'a, F>,
    pub chance: Chance<'a>,
}

impl<F: Field> Oracle<'_, F> {
    pub fn random(&mut self, count: usize) -> Vec<F::Element> {
        self.chance.elements(self.ring.base.field, count)
    }
}

/// A source of random elements.
pub struct Chance<'a> {
    /// The tower of extensions from which elements are drawn. It is `None` if the prime field is large
    /// enough.
    tower: Option<&'a AnyField>,
    random: StdRng,
}

impl<'a> Chance<'a> {
    pub fn new(tower: Option<&'a AnyField>, random: StdRng) -> Self {
        Self { tower, random }
    }

    pub fn elements<F: Field>(&mut self, field: &F, count: usize) -> Vec<F::Element> {
        match self.tower {
            Some(tower) => {
                let scalars = random_elements(tower, count, &mut self.random);
                scalars.into_iter().map(|c| field.element(c)).collect()
            }
            None => {
                (0..count).map(|_| field.integer(&self.random.random::<u64>().into())).collect()
            }
        }
    }
}
