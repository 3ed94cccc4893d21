//! The numerical side of a run: it holds the coefficients, and eliminates.

use std::sync::Arc;

use rustc_hash::FxHashMap;

use super::blocks::{Blocks, Sampling};
use super::macaulay::{Goal, Reduced};
use super::simd::{Arithmetic, LANES};
use super::trace::{Step, Trace};
use super::{Kernel, Matrix, Multiple, Shape, families, preprocess, sparse};
use crate::algebra::{Commutation, Polynomial};
use crate::division::Divisor;
use crate::field::{AnyField, Field, SmallPrime};
use crate::monomial::{Monoid, Monomial, Multiplier};
use crate::run::{Budget, Result};

#[derive(Clone, Copy)]
pub struct Settings<'a> {
    pub kernel: Kernel,
    /// The chance that random combinations miss a row stays below `2^-error_bits`. `None`
    /// forbids them.
    pub error_bits: Option<u32>,
    /// Whether the caller has already spread its work over the threads.
    pub single_thread: bool,
    pub budget: &'a Budget,
}

impl Settings<'_> {
    pub fn threads_for(&self, operations: usize) -> usize {
        if self.single_thread { 1 } else { self.budget.threads_for(operations) }
    }
}

/// A field in which matrices can be reduced.
pub trait Eliminate: Field {
    fn eliminate(
        &self,
        matrix: &Matrix,
        entries: &[Vec<Self::Element>],
        goal: Goal,
        settings: Settings,
    ) -> Result<Reduced<Self::Element>>;

    /// Adds multiples of dense rows, none shorter than `sum`, to it.
    fn add_combination(
        &self,
        sum: &mut [Self::Element],
        terms: &[(Self::Element, &[Self::Element])],
        settings: Settings,
    ) -> Result<()> {
        let mut pace = settings.budget.pace();
        for (factor, row) in terms {
            for (sum, entry) in sum.iter_mut().zip(*row).filter(|(_, entry)| !self.is_zero(entry)) {
                self.add_product(sum, factor, entry, settings.budget)?;
                pace.step(self.cost(sum))?;
            }
        }
        Ok(())
    }
}

impl Eliminate for AnyField {
    fn eliminate(
        &self,
        matrix: &Matrix,
        entries: &[Vec<Self::Element>],
        goal: Goal,
        settings: Settings,
    ) -> Result<Reduced<Self::Element>> {
        let reduced = sparse::eliminate(self, matrix, entries, goal, usize::MAX, settings)?;
        Ok(reduced.expect("the allowance has no end"))
    }
}

impl Eliminate for SmallPrime {
    fn add_combination(
        &self,
        sum: &mut [i32],
        terms: &[(i32, &[i32])],
        settings: Settings,
    ) -> Result<()> {
        Arithmetic::new(*self, settings.kernel).add_combination(sum, terms);
        Ok(())
    }

    fn eliminate(
        &self,
        matrix: &Matrix,
        entries: &[Vec<i32>],
        goal: Goal,
        settings: Settings,
    ) -> Result<Reduced<i32>> {
        let rows = matrix.rows.len();
        let surplus = |bits| (f64::from(bits + 1) / f64::from(self.prime()).log2()).ceil() as usize;
        let sampling = settings.error_bits.map(|bits| Sampling { surplus: surplus(bits) });
        let sampling = sampling.filter(|s| goal == Goal::Echelon && rows > s.surplus + 2 * LANES);
        // Costs are in entries of a sparse row. A block pays for every column, used or not, but
        // only random combinations need reducers that its rows would not, and most for those that
        // share no columns.
        let (columns_cost, reducers_cost) = (matrix.width / 2 + 2000, matrix.reducer_entries() / 6);
        let per_row = match sampling {
            Some(_) => (columns_cost + reducers_cost + matrix.pool.len() / 4) / (2 * LANES),
            None => columns_cost / rows.clamp(1, LANES),
        };
        if let Some(reduced) = sparse::eliminate(self, matrix, entries, goal, per_row, settings)? {
            return Ok(reduced);
        }
        let threads = settings.threads_for((columns_cost + reducers_cost) * rows.div_ceil(LANES));
        let blocks = Blocks::new(
            Arithmetic::new(*self, settings.kernel),
            matrix,
            entries,
            threads,
            settings.budget,
        );
        match goal {
            Goal::Remainders => blocks.remainders(),
            Goal::Echelon => blocks.echelon(sampling),
        }
    }
}

pub struct Solver<'a, F: Field> {
    pub field: F,
    pub settings: Settings<'a>,
    /// Only in an algebra of solvable type.
    pub commutation: Option<Commutation<F>>,
    /// By slot and variable, the monic product of the two in such an algebra.
    products: FxHashMap<(usize, usize), Shape>,
    /// Coefficients by slot.
    entries: Vec<Vec<F::Element>>,
    /// The steps so far, if they are to be replayed.
    pub trace: Option<Trace>,
    /// The latest matrix's. Fresh pages would cost the next one as much as its products.
    spare_pool: Vec<Monomial>,
}

impl<'a, F: Eliminate> Solver<'a, F> {
    pub fn new(field: F, entries: Vec<Vec<F::Element>>, settings: Settings<'a>) -> Self {
        Self {
            field,
            settings,
            commutation: None,
            products: FxHashMap::default(),
            entries,
            trace: None,
            spare_pool: Vec::new(),
        }
    }

    pub fn polynomial(&self, shape: &Shape) -> Polynomial<F> {
        shape.polynomial(&self.field, self.entries[shape.slot].clone())
    }

    /// Takes in a monic polynomial that no matrix gave. A trace cannot repeat that, so it ends.
    pub fn store(&mut self, mut p: Polynomial<F>) -> Shape {
        self.trace = None;
        self.entries.push(p.coefficients.split_off(1));
        Shape {
            unit: Some(p.lead()),
            support: p.monomials[1..].into(),
            start: 0,
            slot: self.entries.len() - 1,
        }
    }

    /// The monic multiple of a monic polynomial, as a row. Variables that do not commute with it
    /// are multiplied in beforehand.
    #[inline]
    pub fn multiple(
        &mut self,
        monomials: &mut impl Monoid,
        by: Multiplier,
        shape: &Shape,
    ) -> Result<Multiple> {
        let Some(commutation) = &self.commutation else { return Ok((by, shape.clone())) };
        let (plain, twisted) = commutation.split(monomials, by.left)?;
        let mut shape = shape.clone();
        for power in twisted.iter().rev() {
            for _ in 0..power.exponent {
                shape = self.times_variable(monomials, power.variable as usize, &shape)?;
            }
        }
        Ok((plain, shape))
    }

    /// [`preprocess`] with the multiples of this algebra.
    pub fn preprocess<M: Monoid>(
        &mut self,
        monomials: &mut M,
        rows: &[Multiple],
        pivots: &[Multiple],
        basis: &[Shape],
        divisor: impl Fn(&M, Monomial) -> Option<Divisor> + Sync,
    ) -> Result<(Matrix, Vec<Monomial>)> {
        let (pool, settings) = (std::mem::take(&mut self.spare_pool), self.settings);
        let multiple = |monomials: &mut M, by, shape: &Shape| self.multiple(monomials, by, shape);
        preprocess(monomials, rows, pivots, basis, divisor, multiple, pool, settings)
    }

    fn times_variable(
        &mut self,
        monomials: &mut impl Monoid,
        variable: usize,
        shape: &Shape,
    ) -> Result<Shape> {
        if let Some(known) = self.products.get(&(shape.slot, variable)) {
            return Ok(known.clone());
        }
        let p = self.polynomial(shape);
        let commutation = self.commutation.as_mut().expect("only rules twist a variable");
        let product = commutation.times_variable(
            &self.field,
            monomials,
            variable,
            &p,
            self.settings.budget,
        )?;
        let product = self.store(product.monic(&self.field, self.settings.budget)?);
        self.products.insert((shape.slot, variable), product.clone());
        Ok(product)
    }

    /// The monic polynomials that the rows add to the reducers, descending.
    pub fn echelon(&mut self, matrix: Matrix, free: &[Monomial]) -> Result<Vec<Shape>> {
        self.solve(matrix, free, Goal::Echelon)
    }

    /// The remainder of each row.
    pub fn remainders(&mut self, matrix: Matrix, free: &[Monomial]) -> Result<Vec<Shape>> {
        self.solve(matrix, free, Goal::Remainders)
    }

    fn solve(&mut self, matrix: Matrix, free: &[Monomial], goal: Goal) -> Result<Vec<Shape>> {
        let share = 1 + 2 * self.settings.budget.next_experiment().next_power_of_two().ilog2();
        let settings = Settings {
            error_bits: self.settings.error_bits.map(|bits| bits + share),
            ..self.settings
        };
        let Reduced { rows, spanning } =
            self.field.eliminate(&matrix, &self.entries, goal, settings)?;

        let skip = usize::from(goal == Goal::Echelon);
        let tails: Vec<_> = rows.iter().map(|row| &row.columns[skip..]).collect();
        let placements = families::place(&tails, free.len());
        let leads: Vec<_> = rows.iter().map(|row| row.columns[..skip].first().copied()).collect();
        let step = Step {
            matrix,
            goal,
            outputs: leads.into_iter().zip(placements).collect(),
            is_pruned: false,
        };
        let first_slot = self.entries.len();
        let fits = step.store(&self.field, rows, &mut self.entries);
        debug_assert!(fits);

        let mut supports: FxHashMap<*const u32, Arc<[Monomial]>> = FxHashMap::default();
        let mut shapes = Vec::new();
        for (slot, (lead, placement)) in (first_slot..).zip(&step.outputs) {
            let support = supports.entry(placement.columns.as_ptr());
            let support = support
                .or_insert_with(|| placement.columns.iter().map(|&c| free[c as usize]).collect());
            shapes.push(Shape {
                unit: lead.map(|c| free[c as usize]),
                support: support.clone(),
                start: placement.start,
                slot,
            });
        }
        match &mut self.trace {
            Some(trace) => trace.push(step, spanning, settings)?,
            None => self.spare_pool = step.matrix.pool,
        }
        Ok(shapes)
    }

    /// Frees the coefficients of every polynomial but these.
    pub fn forget_all_but(&mut self, shapes: &[Shape]) {
        self.products.clear();
        let mut kept = vec![Vec::new(); self.entries.len()];
        shapes
            .iter()
            .for_each(|shape| kept[shape.slot] = std::mem::take(&mut self.entries[shape.slot]));
        self.entries = kept;
    }

    pub fn into_entries(self, shapes: &[Shape]) -> Vec<Vec<F::Element>> {
        Shape::select(shapes, self.entries)
    }
}
