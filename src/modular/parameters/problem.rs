//! The input of a computation with parameters, and its first run, at a random point.
//!
//! A random point of a large finite field is generic with high probability. So the run there has the
//! same leading monomials as the run over the rational functions, and its values check the result.

use super::layout::FunctionLayout;
use super::oracle::Chance;
use crate::field::finite::large_extension;
use crate::field::{
    AnyField, CommutativeRing, Extension, Field, Functions, Scalar, SmallPrime, Stored,
};
use crate::groebner::{MatrixAlgorithm, Slots};
use crate::linalg::MatrixContext;
use crate::modular::input::{Input, to_scalars};
use crate::modular::learner::{Model, learn, start_in_ring};
use crate::modular::number_field::NumberField;
use crate::modular::places::Place;
use crate::modular::primes::{Primes, ReducedConstants};
use crate::modular::scheduler::{Source, unless_unlucky};
use crate::monomial::Monoid;
use crate::run::{Budget, Result};

pub struct Problem<'a> {
    pub field: &'a Functions,
    pub input: &'a Input,
    pub base: Base,
    /// The constants of the input's coefficients. Over a finite base they lie in its large extension.
    pub constants: Slots<AnyField>,
    /// The powers of the parameters that [`FunctionLayout::deflate`] has made into new parameters. A
    /// point gives values to those.
    pub strides: Vec<u32>,
    pub layout: FunctionLayout,
}

/// Where the points come from.
pub enum Base {
    /// The base is a number field, and the points lie in prime fields.
    Numbers(NumberField),
    /// The base is finite, and the points lie in this extension, which is large enough for random
    /// points to be lucky.
    Finite(AnyField),
}

/// The result of the first run, against which a candidate is checked.
pub struct Sample {
    /// The place of the base at which the run was made. There is none over a finite base.
    pub place: Option<Place>,
    pub field: AnyField,
    pub point: Vec<Scalar>,
    pub values: Vec<Scalar>,
}

impl<'a> Problem<'a> {
    /// The problem, or `None` if the base has no images.
    pub fn new(
        field: &'a Functions,
        input: &'a Input,
        coefficients: &Slots<AnyField>,
        budget: &Budget,
    ) -> Result<Option<Self>> {
        let (mut layout, mut constants) =
            FunctionLayout::of(field, coefficients.iter().flatten(), budget)?;
        let strides = layout.deflate(field.names.len());
        let base = if field.base.is_finite() {
            let Some(large) = unless_unlucky(large_extension(&field.base, budget))? else {
                return Ok(None);
            };
            if let Some(extension) = large.as_kind::<Extension>().filter(|_| large != field.base) {
                for c in constants.iter_mut().flatten() {
                    *c = extension.class_of(vec![c.clone()], budget)?.into_scalar();
                }
            }
            Base::Finite(large)
        } else {
            let Some(numbers) = NumberField::of(&field.base) else { return Ok(None) };
            Base::Numbers(numbers)
        };
        Ok(Some(Self { field, input, base, constants, strides, layout }))
    }

    pub fn large_field(&self) -> Option<&AnyField> {
        if let Base::Finite(large) = &self.base { Some(large) } else { None }
    }

    /// The parameters that occur in the input, or the first if none does.
    pub fn used_parameters(&self) -> Vec<usize> {
        let used = Vec::from_iter((0..self.field.names.len()).filter(|&i| self.layout.occurs(i)));
        if used.is_empty() { vec![0] } else { used }
    }

    /// A random point in `ring`, and the input there. `None` if a coefficient has a pole or a zero.
    fn at_a_point(
        &self,
        (ring, constants): &ConstantsIn,
        budget: &Budget,
    ) -> Result<Option<(Vec<Scalar>, Slots<AnyField>)>> {
        let mut chance = Chance::new(
            self.large_field(),
            budget.randomness().stream([budget.randomness().next_experiment(), 0, 0]),
        );
        let point = chance.elements(ring, self.field.names.len());
        let values =
            unless_unlucky(self.layout.values(ring, constants, Clone::clone, &point, budget))?;
        let values = values.filter(|values| !values.iter().any(|c| ring.is_zero(c)));
        Ok(values.map(|values| (point, self.input.form.by_slot(values))))
    }

    /// A new sample for the `model` of an earlier run. `None` if that does not fit.
    pub fn sample(&self, model: &Model, context: MatrixContext) -> Result<Option<Sample>> {
        let (place, mut images) = self.images_of_constants(context)?;
        let Some((point, input)) = self.at_a_point(&images[0], context.budget)? else {
            return Ok(None);
        };
        let field = images.swap_remove(0).0;
        let values = unless_unlucky(model.replay.image_in_ring(&field, input, context))?.flatten();
        Ok(values.map(|values| Sample { place, field, point, values: values.concat() }))
    }

    /// Runs the computation at random points, and keeps only the rows that gave something new.
    /// `None` if the points disagree.
    pub fn learn<M: Monoid>(
        &self,
        algorithm: &dyn MatrixAlgorithm<M>,
        monomials: &mut M,
        context: MatrixContext,
    ) -> Result<Option<(Model, Sample)>> {
        let budget = context.budget;
        let context = MatrixContext { error_bits: None, ..context };
        let (place, images) = self.images_of_constants(context)?;
        let mut points = Vec::new();
        let mut runs = Vec::new();
        for image in &images {
            let Some((point, values)) = self.at_a_point(image, budget)? else { return Ok(None) };
            runs.push(start_in_ring(self.input, &image.0, values, budget)?);
            points.push(point);
        }
        let mut first = runs.remove(0);
        let witnesses = runs.iter_mut().map(|run| &mut **run as _).collect();
        let Some(model) = learn(algorithm, monomials, self.input, &mut *first, witnesses, context)?
        else {
            return Ok(None);
        };
        let values = first.into_scalars(&model.replay.result).into_iter().flatten().collect();
        Ok(Some((
            model,
            Sample { place, field: images[0].0.clone(), point: points.remove(0), values },
        )))
    }

    /// Two or more finite rings, each with the constants in it, and the place that gave the first.
    fn images_of_constants(
        &self,
        context: MatrixContext,
    ) -> Result<(Option<Place>, Vec<ConstantsIn>)> {
        let numbers = match &self.base {
            Base::Finite(large) => {
                return Ok((None, vec![(large.clone(), self.constants.clone()); 2]));
            }
            Base::Numbers(numbers) => numbers,
        };
        context.budget.notes().tally(|statistics| statistics.primes += 2);
        let in_prime_field = |field: SmallPrime, values| -> Result<ConstantsIn> {
            Ok((AnyField::of_characteristic(field.prime().into())?, to_scalars(&field, values)))
        };
        let mut primes = Primes::new(numbers, self.constants.clone(), context);
        let (place, values) = primes.random_place(context)?;
        let mut images = vec![in_prime_field(place.field, values)?];
        match primes.random(context)? {
            ReducedConstants::Whole(_, ring, constants) => images.push((ring, constants)),
            ReducedConstants::Split(splitting, at_each) => {
                for values in at_each {
                    images.push(in_prime_field(splitting.field(), values)?);
                }
            }
        }
        Ok((Some(place), images))
    }
}

type ConstantsIn = (AnyField, Slots<AnyField>);
