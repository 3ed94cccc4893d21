//! What an interpolation works with: functions that can only be evaluated, and random points.

use dashu_int::IBig;
use rand::RngExt;
use rand::rngs::StdRng;

use crate::field::{AnyField, Extension, Field, Scalar};
use crate::lifting::univariate::Univariates;
use crate::run::{Budget, Result};

pub type Point<F> = Vec<<F as Field>::Element>;
/// Per function, its value at each point.
pub type Values<F> = Vec<Vec<<F as Field>::Element>>;
pub type Evaluation<'a, F> = &'a dyn Fn(&[Point<F>]) -> Result<Values<F>>;

/// Rational functions over a large finite field. A point that is unlucky gives an error of input.
pub struct Oracle<'a, F: Field> {
    pub ring: Univariates<'a, F>,
    pub evaluate: Evaluation<'a, F>,
    pub chance: Chance<'a>,
}

impl<F: Field> Oracle<'_, F> {
    pub fn random(&mut self, count: usize) -> Vec<F::Element> {
        self.chance.elements(self.ring.field, count)
    }
}

/// A source of random elements.
pub struct Chance<'a> {
    /// The field as the user's tower, unless its prime field is large enough.
    tower: Option<&'a AnyField>,
    random: StdRng,
}

impl<'a> Chance<'a> {
    pub fn new(tower: Option<&'a AnyField>, budget: &Budget) -> Self {
        Self { tower, random: budget.random([budget.next_experiment(), 0, 0]) }
    }

    pub fn elements<F: Field>(&mut self, field: &F, count: usize) -> Vec<F::Element> {
        let element = |_| match self.tower {
            Some(tower) => field.element(self.scalar(tower)),
            None => field.integer(&self.integer()),
        };
        (0..count).map(element).collect()
    }

    fn integer(&mut self) -> IBig {
        self.random.random::<u64>().into()
    }

    fn scalar(&mut self, field: &AnyField) -> Scalar {
        let Some(extension) = field.as_kind::<Extension>() else {
            return field.integer(&self.integer());
        };
        let base = &extension.base;
        let mut coordinates = Vec::from_iter((0..extension.degree()).map(|_| self.scalar(base)));
        while coordinates.pop_if(|c| base.is_zero(c)).is_some() {}
        Scalar::Coordinates(coordinates)
    }
}
