//! What the matrix engine can be asked for.

use rustc_hash::FxHashMap;

use super::symbolic::Multiple;
use super::{Critical, Eliminate, Settings, Shape, Solver, preprocess};
use crate::algebra::Polynomial;
use crate::division::{Cones, Divisible, Division, Multiplicative, Rules, minimal_generators};
use crate::field::Field;
use crate::monomial::{Monomial, Multiplier};
use crate::run::Result;

/// A computation on a list of polynomials.
#[derive(Clone, Copy)]
pub enum Task<'a> {
    /// The minimal involutive basis, or without a division the reduced Gröbner basis.
    Basis { division: Option<Division>, max_degree: Option<u32> },
    /// As `Basis`, for polynomials that are a Gröbner basis already.
    Completion { division: Option<Division>, max_degree: Option<u32> },
    /// The first polynomials have these multiplicative variables: the remainders of
    /// the others.
    Remainders { rules: Rules, multiplicative: &'a [Multiplicative] },
}

/// Polynomials as shapes, and whether a degree bound cut anything off.
pub struct Outcome {
    pub shapes: Vec<Shape>,
    pub truncated: bool,
}

/// Polynomials, and whether a degree bound cut anything off.
pub struct Solution<F: Field> {
    pub polynomials: Vec<Polynomial<F>>,
    pub truncated: bool,
}

/// Shapes, and coefficients by slot.
pub type Input<F> = (Vec<Shape>, Vec<Vec<<F as Field>::Element>>);

/// The first `monic` polynomials get their leads as units.
pub fn split<F: Field>(polynomials: Vec<Polynomial<F>>, monic: usize) -> Input<F> {
    let split = |(slot, mut p): (usize, Polynomial<F>)| {
        let unit = (slot < monic).then(|| (p.monomials.remove(0), p.coefficients.remove(0)).0);
        (Shape { unit, support: p.monomials.into(), start: 0, slot }, p.coefficients)
    };
    polynomials.into_iter().enumerate().map(split).unzip()
}

impl Task<'_> {
    /// The shapes of the task's input, and its coefficients by slot.
    pub fn split<F: Field>(
        &self,
        field: &F,
        mut polynomials: Vec<Polynomial<F>>,
    ) -> Result<Input<F>> {
        let monic = match self {
            Self::Basis { .. } => 0,
            Self::Completion { .. } => polynomials.len(),
            Self::Remainders { multiplicative, .. } => multiplicative.len(),
        };
        for p in &mut polynomials[..monic] {
            *p = std::mem::replace(p, Polynomial::zero()).monic(field)?;
        }
        Ok(split(polynomials, monic))
    }

    /// Works in the field itself.
    pub fn solve<M: Critical, F: Eliminate>(
        &self,
        field: &F,
        monomials: &mut M,
        polynomials: Vec<Polynomial<F>>,
        settings: Settings,
    ) -> Result<Solution<F>> {
        let (shapes, entries) = self.split(field, polynomials)?;
        let mut solver = Solver::new(field.clone(), entries, settings);
        let Outcome { shapes, truncated } = self.run(monomials, shapes, &mut solver)?;
        let entries = solver.into_entries(&shapes);
        let polynomials = shapes
            .iter()
            .zip(entries)
            .map(|(shape, entries)| shape.polynomial(field, entries))
            .collect();
        Ok(Solution { polynomials, truncated })
    }

    pub fn run<M: Critical, F: Eliminate>(
        &self,
        monomials: &mut M,
        shapes: Vec<Shape>,
        solver: &mut Solver<F>,
    ) -> Result<Outcome> {
        match *self {
            Self::Basis { division, max_degree } => monomials
                .groebner(shapes, max_degree, solver)?
                .completed(monomials, division, max_degree, solver),
            Self::Completion { division, max_degree } => Outcome { shapes, truncated: false }
                .completed(monomials, division, max_degree, solver),
            Self::Remainders { rules, multiplicative } => {
                let (basis, rest) = shapes.split_at(multiplicative.len());
                let cones = Cones::given(
                    monomials,
                    rules,
                    basis.iter().map(Shape::lead).collect(),
                    multiplicative.to_vec(),
                );
                let rows: Vec<_> = rest.iter().map(|shape| (Multiplier::IDENTITY, shape)).collect();
                Ok(Outcome {
                    shapes: remainders(monomials, &rows, basis, &cones, solver)?,
                    truncated: false,
                })
            }
        }
    }
}

impl Outcome {
    /// The reduced basis, from any Gröbner basis.
    pub(super) fn reduced<M: Divisible, F: Eliminate>(
        self,
        monomials: &mut M,
        solver: &mut Solver<F>,
    ) -> Result<Self> {
        self.completed(monomials, None, None, solver)
    }

    /// The leading monomials follow by monomial completion, and all tails from one matrix.
    fn completed<M: Divisible, F: Eliminate>(
        self,
        monomials: &mut M,
        division: Option<Division>,
        max_degree: Option<u32>,
        solver: &mut Solver<F>,
    ) -> Result<Self> {
        let Self { shapes, mut truncated } = self;
        let mut leads = minimal_generators(monomials, shapes.iter().map(Shape::lead).collect());
        let by_lead: FxHashMap<Monomial, Shape> =
            shapes.into_iter().map(|shape| (shape.lead(), shape)).collect();
        let basis: Vec<_> = leads.iter().rev().map(|lead| by_lead[lead].clone()).collect();
        solver.forget_all_but(&basis);
        let cones = Cones::conventional(monomials, basis.iter().map(Shape::lead).collect());
        if let Some(division) = division {
            let completion =
                monomials.complete(division, &leads, max_degree, solver.settings.budget)?;
            (leads, truncated) = (completion.monomials, truncated || completion.truncated);
            leads.sort_unstable_by(|&a, &b| monomials.compare(a, b));
        }

        let tails: Vec<_> =
            basis.iter().map(|shape| Shape { unit: None, ..shape.clone() }).collect();
        let row = |(i, &lead): (usize, &Monomial)| {
            solver.settings.budget.check_at(i)?;
            let divisor =
                monomials.find(&cones, lead, None).expect("the completion stays in the ideal");
            Ok((cones.cofactor(monomials, lead, divisor), &tails[divisor.position as usize]))
        };
        let rows: Vec<_> = leads.iter().enumerate().map(row).collect::<Result<_>>()?;
        let mut shapes = remainders(monomials, &rows, &basis, &cones, solver)?;
        shapes.iter_mut().zip(leads).for_each(|(shape, lead)| shape.unit = Some(lead));
        Ok(Self { shapes, truncated })
    }
}

fn remainders<M: Divisible, F: Eliminate>(
    monomials: &mut M,
    rows: &[Multiple],
    basis: &[Shape],
    cones: &Cones<M>,
    solver: &mut Solver<F>,
) -> Result<Vec<Shape>> {
    let reducer = |monomials: &mut M, m| {
        let divisor = monomials.find(cones, m, None)?;
        Some((cones.cofactor(monomials, m, divisor), &basis[divisor.position as usize]))
    };
    let (matrix, free) = preprocess(monomials, rows, &[], reducer, solver.settings.budget)?;
    solver.remainders(matrix, &free)
}
