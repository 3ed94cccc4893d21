//! What the matrix engine can be asked for.

use rustc_hash::FxHashMap;

use super::simd::LANES;
use super::{Critical, Eliminate, Multiple, Settings, Shape, Solver, f4};
use crate::algebra::{Algebra, Commutation, Polynomial};
use crate::division::{Cones, Divisible, Division, Multiplicative, Rules, minimal_generators};
use crate::field::Field;
use crate::monomial::{Monomial, Multiplier};
use crate::run::{Budget, Result, parallel};

/// Each stage of a completion builds its cones anew, which shorter tails do not repay.
const LONG_TAIL: usize = 32;
const MOST_STAGES: usize = 32;

/// Which basis is wanted.
#[derive(Clone, Copy, Default)]
pub struct Wanted {
    /// The minimal involutive basis for this division; without one, the reduced Gröbner basis.
    pub division: Option<Division>,
    pub max_degree: Option<u32>,
}

/// A computation on a list of polynomials.
#[derive(Clone, Copy)]
pub enum Task<'a> {
    Basis(Wanted),
    /// As `Basis`, for polynomials that are a Gröbner basis already.
    Completion(Wanted),
    /// The first polynomials have these multiplicative variables: the remainders of the others.
    Remainders {
        rules: Rules,
        multiplicative: &'a [Multiplicative],
    },
    /// The first polynomials generate an ideal: the normal forms of the others.
    NormalForms {
        generators: usize,
        max_degree: Option<u32>,
    },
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

/// The first `monic` polynomials are made monic, and get their leads as units.
pub fn split<F: Field>(
    field: &F,
    polynomials: Vec<Polynomial<F>>,
    monic: usize,
    budget: &Budget,
) -> Result<Input<F>> {
    let split = |(slot, mut p): (usize, Polynomial<F>)| {
        let mut unit = None;
        if slot < monic {
            p = p.monic(field, budget)?;
            p.coefficients.remove(0);
            unit = Some(p.monomials.remove(0));
        }
        Ok((Shape { unit, support: p.monomials.into(), start: 0, slot }, p.coefficients))
    };
    polynomials.into_iter().enumerate().map(split).collect()
}

/// A computation that can run in any field, and so at any prime.
pub trait Job<M>: Sync {
    /// How many of its first polynomials are a basis, and so are nonzero and may be scaled.
    fn monic(&self) -> usize;

    fn run<F: Eliminate>(
        &self,
        monomials: &mut M,
        shapes: Vec<Shape>,
        solver: &mut Solver<F>,
    ) -> Result<Outcome>;

    /// Works in the field itself.
    fn solve_directly<F: Eliminate>(
        &self,
        algebra: &mut Algebra<F, M>,
        input: Vec<Polynomial<F>>,
        settings: Settings,
    ) -> Result<Solution<F>> {
        let field = &algebra.field;
        let (shapes, entries) = split(field, input, self.monic(), settings.budget)?;
        let mut solver = Solver::new(field.clone(), entries, settings);
        solver.commutation = algebra.commutation.as_ref().map(Commutation::emptied);
        let Outcome { shapes, truncated } =
            self.run(&mut algebra.monomials, shapes, &mut solver)?;
        let entries = solver.into_entries(&shapes);
        let polynomials = shapes
            .iter()
            .zip(entries)
            .map(|(shape, entries)| shape.polynomial(field, entries))
            .collect();
        Ok(Solution { polynomials, truncated })
    }
}

impl<M: Critical> Job<M> for Task<'_> {
    fn monic(&self) -> usize {
        match self {
            Self::Basis(_) | Self::NormalForms { .. } => 0,
            Self::Completion(_) => usize::MAX,
            Self::Remainders { multiplicative, .. } => multiplicative.len(),
        }
    }

    fn run<F: Eliminate>(
        &self,
        monomials: &mut M,
        mut shapes: Vec<Shape>,
        solver: &mut Solver<F>,
    ) -> Result<Outcome> {
        let rows = |shapes: Vec<Shape>| {
            Vec::from_iter(shapes.into_iter().map(|shape| (Multiplier::IDENTITY, shape)))
        };
        let leads = |basis: &[Shape]| basis.iter().map(Shape::lead).collect();
        match *self {
            Self::Basis(wanted) => f4(monomials, shapes, wanted.max_degree, solver)?
                .completed(monomials, wanted, solver),
            Self::Completion(wanted) => {
                Outcome { shapes, truncated: false }.completed(monomials, wanted, solver)
            }
            Self::Remainders { rules, multiplicative } => {
                let rows = rows(shapes.split_off(multiplicative.len()));
                let cones = Cones::given(
                    monomials,
                    rules,
                    leads(&shapes),
                    multiplicative.to_vec(),
                    solver.settings.budget,
                )?;
                Ok(Outcome {
                    shapes: remainders(monomials, &rows, &shapes, &cones, solver)?,
                    truncated: false,
                })
            }
            Self::NormalForms { generators, max_degree } => {
                let rows = rows(shapes.split_off(generators));
                let basis = f4(monomials, shapes, max_degree, solver)?;
                let cones =
                    Cones::conventional(monomials, leads(&basis.shapes), solver.settings.budget)?;
                Ok(Outcome {
                    shapes: remainders(monomials, &rows, &basis.shapes, &cones, solver)?,
                    ..basis
                })
            }
        }
    }
}

impl Outcome {
    /// The basis wanted, from any Gröbner basis. The leading monomials follow by monomial
    /// completion, and the tails from matrices.
    ///
    /// Long tails are reduced a degree at a time. Each is then a small multiple of one that is
    /// reduced already, and reaches far fewer monomials than a large multiple of a generator.
    pub fn completed<M: Divisible, F: Eliminate>(
        self,
        monomials: &mut M,
        wanted: Wanted,
        solver: &mut Solver<F>,
    ) -> Result<Self> {
        let (Self { shapes, mut truncated }, budget) = (self, solver.settings.budget);
        let mut leads =
            minimal_generators(monomials, shapes.iter().map(Shape::lead).collect(), budget)?;
        let mut by_lead: FxHashMap<Monomial, Shape> =
            shapes.into_iter().map(|shape| (shape.lead(), shape)).collect();
        let basis = Vec::from_iter(leads.iter().filter_map(|lead| by_lead.remove(lead)));
        drop(by_lead);
        solver.forget_all_but(&basis);
        let cones = Cones::conventional(monomials, leads.clone(), budget)?;
        let mut shortest_stage = usize::MAX;
        if let Some(division) = wanted.division {
            let completion = monomials.complete(division, &leads, wanted.max_degree, budget)?;
            (leads, truncated) = (completion.monomials, truncated || completion.truncated);
            parallel::sort(1, &mut leads, budget, |&a, &b| monomials.compare(a, b))?;
            let terms: usize = basis.iter().map(|shape| shape.tail().len()).sum();
            if terms > LONG_TAIL * basis.len() {
                shortest_stage = LANES.max(leads.len() / MOST_STAGES);
            }
        }
        let mut shapes: Vec<Shape> = Vec::new();
        while shapes.len() < leads.len() {
            let rest = &leads[shapes.len()..];
            let is_step = |&i: &usize| monomials.degree(rest[i - 1]) != monomials.degree(rest[i]);
            let stage = &rest[..(shortest_stage..rest.len()).find(is_step).unwrap_or(rest.len())];
            let first_unreduced =
                cones.leads.partition_point(|&m| monomials.compare(m, stage[0]).is_lt());
            let descending = Vec::from_iter(shapes.iter().chain(&basis[first_unreduced..]).rev());
            let tails = tails_of_multiples(monomials, stage, &descending, solver)?;
            let reduced = remainders(monomials, &tails, &basis, &cones, solver)?;
            shapes.extend(
                stage.iter().zip(reduced).map(|(&lead, tail)| Shape { unit: Some(lead), ..tail }),
            );
        }
        Ok(Self { shapes, truncated })
    }
}

/// For each of `leads`, the tail of the first multiple of a member of `basis` that has that lead.
fn tails_of_multiples<M: Divisible, F: Eliminate>(
    monomials: &mut M,
    leads: &[Monomial],
    basis: &[&Shape],
    solver: &mut Solver<F>,
) -> Result<Vec<Multiple>> {
    let cones = Cones::conventional(
        monomials,
        basis.iter().map(|shape| shape.lead()).collect(),
        solver.settings.budget,
    )?;
    let tail = |(i, &lead): (usize, &Monomial)| {
        solver.settings.budget.check_at(i)?;
        let divisor =
            monomials.find(&cones, lead, None).expect("the completion stays in the ideal");
        let by = cones.cofactor(monomials, lead, divisor);
        let (by, shape) = solver.multiple(monomials, by, basis[divisor.position as usize])?;
        Ok((by, Shape { unit: None, ..shape }))
    };
    leads.iter().enumerate().map(tail).collect()
}

/// The remainders of `rows` by the `basis` that has these `cones`.
pub fn remainders<M: Divisible, F: Eliminate>(
    monomials: &mut M,
    rows: &[Multiple],
    basis: &[Shape],
    cones: &Cones<M>,
    solver: &mut Solver<F>,
) -> Result<Vec<Shape>> {
    let divisor = |monomials: &M, m| monomials.find(cones, m, None);
    let (matrix, free) = solver.preprocess(monomials, rows, &[], basis, divisor)?;
    solver.remainders(matrix, &free)
}
