//! The values of a variable `t` at the solutions, and the other variables as functions of those values.
//!
//! By Stickelberger's theorem, the values are the eigenvalues of the multiplication by `t` on the quotient, with the
//! multiplicities of the solutions. A [`Hermite`] form gives relations
//!
//! ```text
//! m(t) = 0,    h_1(t) x_1 + a(t) = 0,    h_2(t) x_2 + b(t) x_1 + c(t) = 0,    ...
//! ```
//!
//! The characteristic polynomial is the product of `m` and all `h_i`. A value is *plain* if no `h_i` vanishes at it.
//! A plain value belongs to a single solution, whose coordinates the relations give. Any other value is *tangled*:
//! it belongs to several solutions, or to one whose local ring `t` does not generate. Nothing here is random.

use std::sync::Arc;

use super::multiplication_table::{NormalFormVectors, unit_vector};
use super::{MultiplicationTable, TableEntry};
use crate::arith::{CommutativeRing, DensePoly, Univariate};
use crate::field::univariate::{PolynomialUser, with_polynomials};
use crate::field::{AnyField, Field, Scalar};
use crate::groebner::Slots;
use crate::linalg::{Lists, MatrixContext, MatrixField, Relation};
use crate::run::{Fault, Result};

pub struct SpectrumQuestion {
    /// The whole table of `t`.
    pub table: Arc<MultiplicationTable>,
    /// The normal forms of the other variables. Without them, only the `nilpotent` of the answer is asked for.
    pub coordinates: Option<Arc<MultiplicationTable>>,
}

/// The answer, in lists `L` of ascending coefficients.
pub struct Spectrum<L> {
    /// For each multiplicity that occurs, the monic polynomial of the values that have it.
    pub factors: Vec<(L, usize)>,
    /// The polynomial `g` for each coordinate, which equals `g / f'` at the roots of the polynomial `f` of the plain
    /// values.
    pub numerators: Vec<L>,
    /// The monic polynomial of the tangled values, if there are any. If no coordinates are given, all values count
    /// as tangled.
    pub tangled: Option<L>,
    /// The normal form of that polynomial, by the positions of the standard monomials.
    pub nilpotent: Option<L>,
}

/// The multiplicities of a [`Spectrum`], and then all its lists in the order of its fields.
type SpectrumLists<E> = (Vec<usize>, Lists<E>);

impl<L> Spectrum<L> {
    /// Reads the `lists` in the order of the fields above.
    pub fn of_lists(multiplicities: Vec<usize>, lists: Vec<L>, coordinates: usize) -> Self {
        let mut lists = lists.into_iter();
        let factors = multiplicities
            .into_iter()
            .filter_map(|multiplicity| Some((lists.next()?, multiplicity)))
            .collect();
        let numerators = lists.by_ref().take(coordinates).collect();
        Self { factors, numerators, tangled: lists.next(), nilpotent: lists.next() }
    }
}

impl SpectrumQuestion {
    /// The multiplicities and the lists of the [`Spectrum`]. Returns `None` if a tangled value is a simple root of `m`.
    /// Then `t` either fails to separate the solutions, or is constant near a multiple one, and another form is better.
    ///
    /// A replay sets `is_simple` if the first run found only plain and simple values. It then skips the test for
    /// multiple roots, as its lists are the images of the true ones even at a prime where two values coincide.
    pub fn answer<F: MatrixField>(
        &self,
        field: &F,
        slots: &Slots<F>,
        is_simple: bool,
        context: MatrixContext,
    ) -> Result<Option<SpectrumLists<F::Element>>> {
        let budget = context.budget;
        let mut lengths = Vec::new();
        let mut tails = Vec::new();
        self.relations(field, slots, &mut lengths, &mut tails, context)?;
        if is_simple && lengths[0] == self.table.entries.len() {
            return Ok(Some((vec![1], simple_lists(field, tails, context)?)));
        }
        let coordinates = self.coordinates.as_ref().map(|own| own.entries.len());
        let mut multiplicities = Vec::new();
        let mut solve = |field: &AnyField, tails| {
            let relations = Relations {
                lengths: &lengths,
                tails,
                coordinates,
                multiplicities: &mut multiplicities,
            };
            with_polynomials(field, relations, budget)
        };
        let mut lists = match field.through_scalars(tails, &mut solve, budget) {
            Err(Fault::GaveUp(_)) => return Ok(None),
            lists => lists?,
        };
        if let Some(tangled) = lists.get(multiplicities.len() + coordinates.unwrap_or(0)) {
            lists.push(self.normal_form(field, tangled, slots, context)?);
        }
        Ok(Some((multiplicities, lists)))
    }

    /// Finds the relations for 1 and for the coordinates, and then further ones until the quotient is spanned.
    fn relations<F: MatrixField>(
        &self,
        field: &F,
        slots: &Slots<F>,
        lengths: &mut Vec<usize>,
        tails: &mut Lists<F::Element>,
        context: MatrixContext,
    ) -> Result<()> {
        let dimension = self.table.entries.len();
        let mut hermite = self.table.presentation(field, slots, context)?;
        let mut note = |Relation { length, tail }| {
            lengths.push(length);
            tails.push(tail);
        };
        note(hermite.enter(field, &unit_vector(field, dimension, 0), context)?);
        let Some(coordinates) = &self.coordinates else { return Ok(()) };
        for entry in &coordinates.entries {
            let vector = match entry {
                TableEntry::Standard(position) => unit_vector(field, dimension, *position),
                other => {
                    coordinates.vector_of(field, other.shape().expect("the table is whole"), slots)
                }
            };
            note(hermite.enter(field, &vector, context)?);
        }
        while let Some(position) = hermite.unspanned() {
            hermite.forget_chains();
            note(hermite.enter(field, &unit_vector(field, dimension, position), context)?);
        }
        Ok(())
    }

    /// The vector of a polynomial in `t`, by Horner's rule.
    fn normal_form<F: MatrixField>(
        &self,
        field: &F,
        polynomial: &[F::Element],
        slots: &Slots<F>,
        context: MatrixContext,
    ) -> Result<Vec<F::Element>> {
        let mut vectors = NormalFormVectors(Default::default());
        let mut sum = vec![field.zero(); self.table.entries.len()];
        for c in polynomial.iter().rev() {
            context.budget.count(sum.len())?;
            sum = vectors
                .times(field, &self.table, &sum, slots, context)?
                .expect("the table is whole");
            sum[0] = field.add(&sum[0], c, context.budget)?;
        }
        Ok(sum)
    }
}

/// The minimal polynomial and the numerators, if every `h_i` is 1. Each numerator is then a combination of the
/// remainders of `t^k m'` by `m`. That takes less time in the vector kernels than the Hermite form has taken.
fn simple_lists<F: MatrixField>(
    field: &F,
    mut tails: Lists<F::Element>,
    context: MatrixContext,
) -> Result<Lists<F::Element>> {
    /// This many remainders are added in one pass.
    const BATCH: usize = 32;
    let budget = context.budget;
    let mut minimal = tails.remove(0);
    let degree = minimal.len();
    minimal.push(field.one());
    let ring = Univariate::new(field, budget);
    let mut remainder = ring.negated(&ring.derivative(&minimal)?);
    remainder.resize(degree, field.zero());
    let mut lists = vec![vec![field.zero(); degree]; tails.len()];
    for first in (0..degree).step_by(BATCH) {
        let mut remainders = Vec::with_capacity(BATCH);
        for _ in first..degree.min(first + BATCH) {
            let mut next = Vec::with_capacity(degree);
            next.push(field.zero());
            next.extend_from_slice(&remainder[..degree - 1]);
            field.add_multiple(
                &mut next,
                (&field.negate(&remainder[degree - 1]), &minimal),
                context.kernel,
                budget,
            )?;
            remainders.push(std::mem::replace(&mut remainder, next));
        }
        for (numerator, tail) in lists.iter_mut().zip(&tails) {
            let terms = tail[first..].iter().cloned().zip(remainders.iter().map(Vec::as_slice));
            field.add_combination(numerator, &Vec::from_iter(terms), context)?;
        }
    }
    lists.insert(0, minimal);
    Ok(lists)
}

/// The rows of the Hermite form, from which arithmetic in one variable finds the polynomials of the [`Spectrum`].
struct Relations<'a> {
    lengths: &'a [usize],
    tails: Lists<Scalar>,
    coordinates: Option<usize>,
    /// The multiplicities of the factors are written here.
    multiplicities: &'a mut Vec<usize>,
}

impl PolynomialUser for Relations<'_> {
    type Output = Lists<Scalar>;

    fn run<F: Field>(self, ring: Univariate<F>, field: &AnyField) -> Result<Lists<Scalar>> {
        let mut tails = Vec::new();
        let mut diagonal = Vec::new();
        for (tail, length) in self.tails.into_iter().zip(self.lengths) {
            let mut tail = Vec::from_iter(tail.into_iter().map(|c| ring.base.element(c)));
            let mut own = tail.split_off(tail.len() - length);
            own.push(ring.base.one());
            tails.push(tail);
            diagonal.push(own);
        }
        let minimal = &diagonal[0];
        let others = ring.product(&diagonal[1..])?;
        let (mut lists, multiplicities): (Vec<_>, _) =
            ring.by_multiplicity(ring.multiply(minimal, &others)?, field)?.into_iter().unzip();
        let values = ring.product(&lists)?;
        let Some(coordinates) = self.coordinates else { return Ok(vec![ring.scalars(&values)]) };
        *self.multiplicities = multiplicities;

        let tangled = ring.gcd(others, values.clone())?;
        if ring.gcd(ring.quotient(minimal.clone(), &tangled)?, tangled.clone())? != tangled {
            return Err(Fault::gave_up("the variable does not separate the solutions"));
        }
        let plain = ring.quotient(values, &tangled)?;
        lists.extend(numerators(ring, plain, &diagonal[..=coordinates], &tails)?);
        lists.extend((tangled.len() > 1).then_some(tangled));
        Ok(lists.iter().map(|list| ring.scalars(list)).collect())
    }
}

/// Solves the triangular relations for the coordinates times `plain'`, modulo `plain`.
fn numerators<F: Field>(
    ring: Univariate<F>,
    plain: DensePoly<F>,
    diagonal: &[DensePoly<F>],
    tails: &[DensePoly<F>],
) -> Result<Vec<DensePoly<F>>> {
    if plain.len() == 1 {
        return Ok(vec![Vec::new(); diagonal.len() - 1]);
    }
    let budget = ring.budget;
    let mut solved = vec![ring.derivative(&plain)?];
    let residues = ring.modulo(plain)?;
    for (own, tail) in diagonal.iter().zip(tails).skip(1) {
        let mut rest = &tail[..];
        let mut sum = Vec::new();
        for (earlier, numerator) in diagonal.iter().zip(&solved) {
            let factor;
            (factor, rest) = rest.split_at(earlier.len() - 1);
            sum = ring.subtract(&sum, &ring.multiply(factor, numerator)?)?;
        }
        sum = residues.class_of(sum, budget)?;
        if own.len() > 1 {
            let inverse = residues.invert(&residues.class_of(own.clone(), budget)?, budget)?;
            sum = residues.multiply(&sum, &inverse, budget)?;
        }
        solved.push(sum);
    }
    Ok(solved.split_off(1))
}
