//! The steps in a finite quotient that need a Hermite form: the chain of a vector, and the spectrum of a variable.
//!
//! Each gives a few numbers and some lists of coefficients. A repetition fits if it gives the same numbers, and
//! no nonzero coefficient where the first run had a zero.

use std::sync::Arc;

use super::Coefficients;
use crate::groebner::Shape;
use crate::groebner::fglm::{MultiplicationTable, SpectrumQuestion, VectorProduct, descending};
use crate::linalg::{LANES, MatrixContext, MatrixField, Sparse};
use crate::monomial::Monomial;
use crate::run::Result;

pub enum QuotientQuestion {
    /// The relation of the chain of a vector, under the variable of a whole table. The one number is its length.
    Chain(Arc<MultiplicationTable>, VectorProduct),
    /// The numbers are the multiplicities.
    Spectrum(SpectrumQuestion),
}

pub struct QuotientStep {
    pub question: QuotientQuestion,
    pub numbers: Vec<usize>,
    /// For each list, the descending positions of its nonzero coefficients.
    pub places: Vec<Vec<u32>>,
    /// The lists fill the slots from this one on.
    pub first_slot: usize,
}

/// A list of coefficients in a slot, each of which belongs to a position in some basis.
pub struct Placed {
    places: Vec<u32>,
    slot: usize,
}

impl Placed {
    pub fn is_zero(&self) -> bool {
        self.places.is_empty()
    }

    /// The last position with a coefficient, which is the degree of a polynomial in one variable.
    pub fn degree(&self) -> usize {
        self.places.first().map_or(0, |&place| place as usize)
    }

    /// The polynomial in which each position has this `monomial`.
    pub fn shape(&self, monomial: &mut dyn FnMut(usize) -> Result<Monomial>) -> Result<Shape> {
        let support =
            self.places.iter().map(|&place| monomial(place as usize)).collect::<Result<_>>()?;
        Ok(Shape { unit: None, support, start: 0, slot: self.slot })
    }
}

impl QuotientQuestion {
    /// The tables that the step reads. The first is that of the variable.
    pub fn tables(&self) -> impl Iterator<Item = &Arc<MultiplicationTable>> {
        let (table, other) = match self {
            Self::Chain(table, VectorProduct::Times(other, _)) => (table, Some(other)),
            Self::Chain(table, VectorProduct::One(_)) => (table, None),
            Self::Spectrum(SpectrumQuestion { table, coordinates }) => {
                (table, coordinates.as_ref())
            }
        };
        std::iter::once(table).chain(other)
    }
}

impl QuotientStep {
    pub fn placed(&self) -> Vec<Placed> {
        let placed = |(places, slot): (&Vec<u32>, _)| Placed { places: places.clone(), slot };
        self.places.iter().zip(self.first_slot..).map(placed).collect()
    }

    /// Whether this is a spectrum whose values are all plain and simple.
    fn is_simple(&self) -> bool {
        let QuotientQuestion::Spectrum(SpectrumQuestion { coordinates: Some(coordinates), .. }) =
            &self.question
        else {
            return false;
        };
        self.numbers == [1] && self.places.len() == 1 + coordinates.entries.len()
    }

    /// About how many machine operations the step takes.
    pub fn cost(&self) -> usize {
        /// The arithmetic in one variable takes about as long as this many further chains would.
        const CHAINS_FOR_POLYNOMIALS: usize = 32;
        let (table, rounds) = match &self.question {
            QuotientQuestion::Chain(table, _) => (table, 1 + self.numbers[0]),
            QuotientQuestion::Spectrum(SpectrumQuestion { table, .. }) => {
                (table, table.entries.len())
            }
        };
        rounds * table.entries.len() * (CHAINS_FOR_POLYNOMIALS + table.slots().count()) / LANES
    }
}

type Answer<E> = (Vec<usize>, Vec<Sparse<E>>);

impl<F: MatrixField> Coefficients<F> {
    pub(super) fn first_answer(
        &mut self,
        question: QuotientQuestion,
        context: MatrixContext,
    ) -> Result<Option<QuotientStep>> {
        let Some((numbers, lists)) = self.lists_for(&question, false, context)? else {
            return Ok(None);
        };
        let mut step =
            QuotientStep { question, numbers, places: Vec::new(), first_slot: self.slots.len() };
        for Sparse { columns, entries } in lists {
            step.places.push(columns);
            self.slots.push(entries);
        }
        Ok(Some(step))
    }

    /// Repeats a step, and returns whether the result fits.
    pub fn repeat_answer(&mut self, step: &QuotientStep, context: MatrixContext) -> Result<bool> {
        let Some((numbers, lists)) = self.lists_for(&step.question, step.is_simple(), context)?
        else {
            return Ok(false);
        };
        // A monic factor of lower degree would fit as a list with leading zeros, so the degrees are compared too.
        let monic =
            if let QuotientQuestion::Spectrum(_) = step.question { numbers.len() } else { 0 };
        let mut fits = numbers == step.numbers && lists.len() == step.places.len();
        for (i, (list, places)) in lists.into_iter().zip(&step.places).enumerate() {
            fits = fits
                && (i >= monic || list.columns.first() == places.first())
                && self.store_at(places, &list.columns, list.entries, 0);
        }
        Ok(fits)
    }

    fn lists_for(
        &mut self,
        question: &QuotientQuestion,
        is_simple: bool,
        context: MatrixContext,
    ) -> Result<Option<Answer<F::Element>>> {
        let Self { field, slots, quotient, .. } = self;
        match question {
            QuotientQuestion::Chain(table, product) => {
                let Some(vector) = quotient.multiply(field, product, slots, context)? else {
                    return Ok(None);
                };
                let (length, tail) = quotient.relate_chain(field, table, vector, slots, context)?;
                Ok(Some((vec![length], vec![tail])))
            }
            QuotientQuestion::Spectrum(question) => {
                let Some((numbers, lists)) = question.answer(field, slots, is_simple, context)?
                else {
                    return Ok(None);
                };
                Ok(Some((numbers, lists.into_iter().map(|list| descending(field, list)).collect())))
            }
        }
    }
}
