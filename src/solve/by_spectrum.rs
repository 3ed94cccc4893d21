//! The algorithm by matrices that finds a rational univariate representation for one given form.
//!
//! The ring has a last variable `t`, and one generator says that it equals the form. Under grevlex most products of
//! `t` with standard monomials are standard, so its [spectrum](Spectrum) is cheap. That gives all multiplicities, and
//! the coordinates at the plain values of `t`.
//!
//! Tangled values are usually few. The ideal is cut down to them, and then made radical one variable at a time, by
//! adding the squarefree part of that variable's minimal polynomial (Seidenberg, 1974). If as many solutions remain as
//! there are tangled values, the form separates them, and a second spectrum gives their coordinates.

use std::ops::Range;

use once_cell::sync::OnceCell;

use crate::algebra::Polynomial;
use crate::field::{AnyField, CommutativeRing, Scalar};
use crate::groebner::{
    Eliminator, FiniteQuotient, MatrixAlgorithm, Placed, Shape, ShapeList, Spectrum,
    SpectrumQuestion, f4, finite_standard_monomials, minimal_basis,
};
use crate::monomial::{Exponents, Monoid, Monomial, ONE, Power};
use crate::persist::{Digest, digest};
use crate::run::{Fault, Result};

pub struct BySpectrum {
    /// The variables whose coordinates are wanted. The next is `t`.
    pub variables: Range<usize>,
    /// Why the algorithm has given up, if it has.
    pub obstacle: OnceCell<Obstacle>,
}

pub enum Obstacle {
    /// There are infinitely many solutions, as these leads show.
    Infinite(Box<Exponents>, Vec<Monomial>),
    /// The form does not separate the solutions. They are this many, with their multiplicities.
    Form(usize),
}

/// The polynomials in `t` that the algorithm finds.
pub struct Pieces {
    /// The plain and the tangled values together, with the numerators for the plain ones.
    pub spectrum: Spectrum<Vec<Scalar>>,
    /// The numerators for the tangled values.
    pub tangled_numerators: Vec<Vec<Scalar>>,
}

impl MatrixAlgorithm<Exponents> for BySpectrum {
    fn basis_size(&self) -> usize {
        0
    }

    fn signature(&self, _: &Exponents) -> Digest {
        digest(&("univariate representation", self.variables.start))
    }

    /// The result lists the factors, the plain numerators, and then any tangled polynomial with its numerators.
    /// A checkpoint keeps only polynomials, so each factor is multiplied by the first variable to its multiplicity.
    fn run(
        &self,
        monomials: &mut Exponents,
        generators: Vec<Shape>,
        eliminator: &mut Eliminator<Exponents>,
    ) -> Result<ShapeList> {
        let mut lists = Vec::new();
        if let Some(mut quotient) = self.quotient(monomials, generators, eliminator)? {
            let degree = quotient.standard.len();
            let refusal = || self.give_up(Obstacle::Form(degree));
            let spectrum = self.spectrum(&mut quotient, eliminator)?.ok_or_else(refusal)?;
            lists.extend(spectrum.factors);
            lists.extend(spectrum.numerators.into_iter().map(|list| (list, 0)));
            if let Some((tangled, nilpotent)) = spectrum.tangled.zip(spectrum.nilpotent) {
                let count = tangled.degree();
                let mut quotient = self
                    .radical(monomials, quotient, nilpotent, count, eliminator)?
                    .ok_or_else(refusal)?;
                let spectrum = self.spectrum(&mut quotient, eliminator)?.ok_or_else(refusal)?;
                lists
                    .extend([tangled].into_iter().chain(spectrum.numerators).map(|list| (list, 0)));
            }
        }
        let mut shapes = Vec::new();
        for (list, multiplicity) in lists {
            let mut monomial = |exponent: usize| {
                eliminator.context.budget.check_at(exponent)?;
                let powers = [
                    Power::new(0, multiplicity as u32),
                    Power::new(self.variables.end, exponent as u32),
                ];
                monomials
                    .intern(&Vec::from_iter(powers.into_iter().filter(|power| power.exponent > 0)))
            };
            shapes.push(list.shape(&mut monomial)?);
        }
        Ok(ShapeList { shapes, truncated: false })
    }
}

impl BySpectrum {
    /// Reads the result of a run.
    pub fn pieces(
        &self,
        result: Vec<Polynomial<AnyField>>,
        field: &AnyField,
        monomials: &Exponents,
    ) -> Pieces {
        let labels = result
            .iter()
            .map(|p| p.monomials.first().map_or(0, |&m| monomials.exponent(m, 0) as usize));
        let multiplicities = Vec::from_iter(labels.take_while(|&label| label > 0));
        let dense = |p: Polynomial<AnyField>| {
            let mut dense = Vec::new();
            for (m, c) in p.into_terms() {
                let exponent = monomials.exponent(m, self.variables.end) as usize;
                dense.resize(dense.len().max(exponent + 1), field.zero());
                dense[exponent] = c;
            }
            dense
        };
        let mut lists = Vec::from_iter(result.into_iter().map(dense));
        let first_tangled = multiplicities.len() + self.variables.len() + 1;
        let tangled_numerators = lists.split_off(first_tangled.min(lists.len()));
        Pieces {
            spectrum: Spectrum::of_lists(multiplicities, lists, self.variables.len()),
            tangled_numerators,
        }
    }

    fn give_up(&self, obstacle: Obstacle) -> Fault {
        // A race may run the algorithm twice, and both runs meet the same obstacle.
        _ = self.obstacle.set(obstacle);
        Fault::gave_up("the system has no univariate representation for this form")
    }

    /// The quotient by the ideal of the `generators`, or `None` if that is the whole ring.
    fn quotient(
        &self,
        monomials: &mut Exponents,
        generators: Vec<Shape>,
        eliminator: &mut Eliminator<Exponents>,
    ) -> Result<Option<FiniteQuotient>> {
        let budget = eliminator.context.budget;
        let groebner = f4(monomials, generators, None, eliminator)?;
        let basis = minimal_basis(monomials, groebner.shapes, budget)?;
        let leads = Vec::from_iter(basis.iter().map(Shape::lead));
        if leads == [ONE] {
            return Ok(None);
        }
        let Some(standard) = finite_standard_monomials(monomials, &leads, usize::MAX, budget)?
        else {
            return Err(self.give_up(Obstacle::Infinite(Box::new(monomials.clone()), leads)));
        };
        budget.reserve(monomials.bytes())?;
        FiniteQuotient::new(monomials.clone(), basis, standard, budget).map(Some)
    }

    fn spectrum(
        &self,
        quotient: &mut FiniteQuotient,
        eliminator: &mut Eliminator<Exponents>,
    ) -> Result<Option<Spectrum<Placed>>> {
        eliminator.context.budget.notes().method("Hermite form");
        let table = quotient.table(self.variables.end, eliminator)?;
        let coordinates = Some(quotient.coordinates(self.variables.clone(), eliminator)?);
        let answer = eliminator.spectrum(SpectrumQuestion { table, coordinates })?;
        Ok(answer.map(|(multiplicities, lists)| {
            Spectrum::of_lists(multiplicities, lists, self.variables.len())
        }))
    }

    /// The quotient by the radical of the ideal with one more generator, which is given by its normal form. Returns
    /// `None` if that has more than `count` solutions.
    fn radical(
        &self,
        monomials: &mut Exponents,
        mut quotient: FiniteQuotient,
        mut generator: Placed,
        count: usize,
        eliminator: &mut Eliminator<Exponents>,
    ) -> Result<Option<FiniteQuotient>> {
        let mut variables = self.variables.clone().rev();
        loop {
            if !generator.is_zero() {
                let new = generator.shape(&mut |position| Ok(quotient.standard[position]))?;
                let generators = [quotient.into_basis(), vec![new]].concat();
                quotient =
                    self.quotient(monomials, generators, eliminator)?.ok_or(Fault::Unlucky)?;
            }
            if quotient.standard.len() == count {
                return Ok(Some(quotient));
            }
            let Some(variable) = variables.next() else { return Ok(None) };
            let question = SpectrumQuestion {
                table: quotient.table(variable, eliminator)?,
                coordinates: None,
            };
            let nilpotent = eliminator.spectrum(question)?.and_then(|(_, mut lists)| lists.pop());
            generator = nilpotent.expect("a question without coordinates is always answered");
        }
    }
}
