//! Exact elimination over the rationals, without fractions.
//!
//! A sum of fractions takes a gcd, which costs far more than the sum. So a row is kept as integers
//! over one denominator, and is scaled whenever a reducer's denominator does not divide its entry.

use std::mem;

use dashu_base::UnsignedAbs;
use dashu_int::{IBig, UBig};
use dashu_ratio::RBig;

use super::macaulay::{Goal, Reduced, Sparse};
use super::{Matrix, MatrixContext, Row};
use crate::field::{Field, Rationals, Scalar, integer};
use crate::run::{Budget, Pace, Result, parallel};

/// In machine words touched: an operation on short integers.
const WORK_OF_AN_OPERATION: usize = 8;
/// A gcd costs about as much as this many products.
const PRODUCTS_PER_GCD: usize = 8;

/// Products of numbers of so many bits are added in machine words. Each reducer adds to a column at most
/// once, and there are fewer than 2^32 of them.
const SHORT_BITS: u32 = 46;

/// Rational numbers over a common denominator.
#[derive(Clone, Default)]
struct Integral {
    numerators: Vec<IBig>,
    denominator: UBig,
    /// The numerators again, if they are all short and belong to a reducer.
    short: Option<Vec<i64>>,
}

fn as_short(a: &IBig) -> Option<i64> {
    i64::try_from(a).ok().filter(|a| a.unsigned_abs() < 1 << SHORT_BITS)
}

fn words(a: &IBig) -> usize {
    a.as_sign_words().1.len()
}

fn work_of_product(a: &IBig, b: &IBig) -> usize {
    WORK_OF_AN_OPERATION + words(a) * words(b) / 3
}

impl Integral {
    fn new(rationals: &[&RBig], budget: &Budget) -> Result<Self> {
        let denominator = integer::lcm(rationals.iter().map(|c| c.denominator()), budget)?;
        let mut numerators = Vec::with_capacity(rationals.len());
        for c in rationals {
            budget.count(work_of_product(denominator.as_ibig(), c.numerator()))?;
            numerators.push(&denominator / c.denominator() * c.numerator());
        }
        let short = numerators.iter().map(as_short).collect();
        Ok(Self { numerators, denominator, short })
    }

    /// For a new reducer.
    fn simplify(&mut self, budget: &Budget) -> Result<()> {
        self.cancel(budget)?;
        self.short = self.numerators.iter().map(as_short).collect();
        Ok(())
    }

    fn cancel(&mut self, budget: &Budget) -> Result<()> {
        let mut common = self.denominator.clone();
        for numerator in &self.numerators {
            budget.count(work_of_product(common.as_ibig(), numerator))?;
            if common.is_one() {
                return Ok(());
            }
            let rest = numerator.unsigned_abs() % &common;
            if !rest.is_zero() {
                common = integer::gcd(&common, &rest, budget)?;
            }
        }
        for numerator in &mut self.numerators {
            budget.check()?;
            *numerator /= &common;
        }
        self.denominator /= common;
        Ok(())
    }
}

/// The entries of a row in the free columns. A pivot row has its leading 1 besides.
#[derive(Clone)]
struct IntegralRow {
    columns: Vec<u32>,
    entries: Integral,
}

impl IntegralRow {
    /// The leading column, and the rest over the leading entry.
    fn into_pivot(mut self, budget: &Budget) -> Result<(usize, Self)> {
        let lead = self.columns.remove(0);
        let (sign, denominator) = self.entries.numerators.remove(0).into_parts();
        self.entries.denominator = denominator;
        self.entries.numerators.iter_mut().for_each(|numerator| *numerator *= sign);
        self.entries.simplify(budget)?;
        Ok((lead as usize, self))
    }

    fn into_sparse<F: Field>(
        self,
        field: &F,
        lead: Option<usize>,
        first_free: usize,
        budget: &Budget,
    ) -> Result<Sparse<F::Element>> {
        let columns = lead.into_iter().chain(self.columns.iter().map(|&c| c as usize));
        let columns = columns.map(|column| (column - first_free) as u32).collect();
        let mut entries = Vec::from_iter(lead.map(|_| field.one()));
        for numerator in self.entries.numerators {
            let denominator = self.entries.denominator.clone();
            budget.count(PRODUCTS_PER_GCD * work_of_product(&numerator, denominator.as_ibig()))?;
            let fraction = Rationals::in_lowest_terms(numerator, denominator, budget)?;
            entries.push(field.element(Scalar::Rational(fraction)));
        }
        Ok(Sparse { columns, entries })
    }
}

/// A matrix with its entries as integers.
struct IntegralMatrix<'a> {
    matrix: &'a Matrix,
    /// Those that the matrix does not use are empty.
    slots: Vec<Integral>,
    /// By free column.
    pivots: Vec<Option<IntegralRow>>,
}

impl<'a> IntegralMatrix<'a> {
    fn new<F: Field>(
        field: &F,
        matrix: &'a Matrix,
        slots: &[Vec<F::Element>],
        budget: &Budget,
    ) -> Result<Self> {
        let mut integral = vec![Integral::default(); slots.len()];
        for slot in matrix.rows.iter().chain(&matrix.reducers).map(|row| row.slot as usize) {
            if integral[slot].denominator.is_zero() {
                let rational = |c| field.as_rational(c).expect("the field is the rationals");
                let rationals = Vec::from_iter(slots[slot].iter().map(rational));
                integral[slot] = Integral::new(&rationals, budget)?;
            }
        }
        Ok(Self { matrix, slots: integral, pivots: vec![None; matrix.free_columns()] })
    }

    /// The rest of the monic row that leads in this column.
    fn reducer(&self, column: usize) -> Option<(&[u32], &Integral)> {
        match self.matrix.reducers.get(column) {
            Some(row) => Some((self.matrix.columns(row), &self.slots[row.slot as usize])),
            None => {
                let pivot = self.pivots[column - self.matrix.reducers.len()].as_ref()?;
                Some((&pivot.columns, &pivot.entries))
            }
        }
    }

    fn remainder(&self, row: &Row, sum: &mut Accumulator) -> Result<IntegralRow> {
        let entries = &self.slots[row.slot as usize];
        if let Some(unit) = row.unit {
            *sum.value(unit) = entries.denominator.clone().into();
        }
        sum.reduce(self.matrix.columns(row), entries, self)
    }

    fn remainders(&self, context: MatrixContext) -> Result<Vec<IntegralRow>> {
        let rows = &self.matrix.rows;
        let threads = context.threads_for(self.matrix.reducer_entries() * rows.len());
        let new_sum = || Accumulator::new(self.matrix.width, context.budget);
        parallel::map_with(threads, rows.len(), new_sum, |sum, i| self.remainder(&rows[i], sum))
    }

    /// Fills the pivots, and says from which rows.
    fn echelon(&mut self, context: MatrixContext) -> Result<Vec<usize>> {
        let first_free = self.matrix.reducers.len();
        let mut sum = Accumulator::new(self.matrix.width, context.budget)?;
        let mut spanning = Vec::new();
        for (i, row) in self.remainders(context)?.into_iter().enumerate() {
            let row = sum.reduce(&row.columns, &row.entries, self)?;
            if !row.columns.is_empty() {
                let (lead, pivot) = row.into_pivot(context.budget)?;
                self.pivots[lead - first_free] = Some(pivot);
                spanning.push(i);
            }
        }
        for lead in (0..self.pivots.len()).rev() {
            if let Some(pivot) = self.pivots[lead].take() {
                let mut pivot = sum.reduce(&pivot.columns, &pivot.entries, self)?;
                pivot.entries.simplify(context.budget)?;
                self.pivots[lead] = Some(pivot);
            }
        }
        Ok(spanning)
    }
}

/// One row under reduction, spread out over all columns.
struct Accumulator<'a> {
    values: Vec<IBig>,
    /// These are to be added to the values.
    short_sums: Vec<i128>,
    /// A bit for each column that may hold a value.
    marks: Vec<u64>,
    pace: Pace<'a>,
    budget: &'a Budget,
}

impl<'a> Accumulator<'a> {
    fn new(width: usize, budget: &'a Budget) -> Result<Self> {
        budget.reserve(width * size_of::<(IBig, i128)>())?;
        let marks = vec![0; width.div_ceil(64)];
        Ok(Self {
            values: vec![IBig::ZERO; width],
            short_sums: vec![0; width],
            marks,
            pace: budget.pace(),
            budget,
        })
    }

    fn value(&mut self, column: u32) -> &mut IBig {
        self.marks[column as usize / 64] |= 1 << (column % 64);
        &mut self.values[column as usize]
    }

    /// Adds a row, and empties the values into their remainder.
    fn reduce(
        &mut self,
        columns: &[u32],
        entries: &Integral,
        matrix: &IntegralMatrix,
    ) -> Result<IntegralRow> {
        for (&column, entry) in columns.iter().zip(&entries.numerators) {
            self.value(column).clone_from(entry);
        }
        let mut rest = Integral { denominator: entries.denominator.clone(), ..Integral::default() };
        let mut columns = Vec::new();
        for word in 0..self.marks.len() {
            while self.marks[word] != 0 {
                let column = 64 * word + self.marks[word].trailing_zeros() as usize;
                self.marks[word] &= self.marks[word] - 1;
                let mut value = mem::take(&mut self.values[column]);
                if self.short_sums[column] != 0 {
                    value += mem::take(&mut self.short_sums[column]);
                }
                if value.is_zero() {
                    continue;
                }
                match matrix.reducer(column) {
                    Some(reducer) => self.subtract(value, reducer, word, &mut rest)?,
                    None => {
                        columns.push(column as u32);
                        rest.numerators.push(value);
                    }
                }
            }
        }
        self.pace.step(self.marks.len())?;
        Ok(IntegralRow { columns, entries: rest })
    }

    /// The values lie from `word` of the marks on, and what came before them is the `rest`.
    fn subtract(
        &mut self,
        mut factor: IBig,
        (columns, reducer): (&[u32], &Integral),
        word: usize,
        rest: &mut Integral,
    ) -> Result<()> {
        if !reducer.denominator.is_one() {
            self.pace
                .step(PRODUCTS_PER_GCD * work_of_product(&factor, reducer.denominator.as_ibig()))?;
            let common =
                integer::gcd(&(&factor).unsigned_abs(), &reducer.denominator, self.budget)?;
            factor /= &common;
            if common != reducer.denominator {
                self.scale(&(&reducer.denominator / common), word, rest)?;
            }
        }
        if let Some((factor, entries)) = as_short(&factor).zip(reducer.short.as_ref()) {
            for (&column, &entry) in columns.iter().zip(entries) {
                self.short_sums[column as usize] -= i128::from(factor) * i128::from(entry);
                self.marks[column as usize / 64] |= 1 << (column % 64);
            }
            return self.pace.step(WORK_OF_AN_OPERATION + columns.len());
        }
        for (&column, entry) in columns.iter().zip(&reducer.numerators) {
            *self.value(column) -= &factor * entry;
            self.pace.step(work_of_product(&factor, entry))?;
        }
        Ok(())
    }

    fn scale(&mut self, factor: &UBig, first_word: usize, rest: &mut Integral) -> Result<()> {
        rest.denominator *= factor;
        for value in &mut rest.numerators {
            *value *= factor;
            self.pace.step(work_of_product(value, factor.as_ibig()))?;
        }
        let short_factor = as_short(factor.as_ibig());
        for (word, mut marks) in self.marks.iter().copied().enumerate().skip(first_word) {
            while marks != 0 {
                let column = 64 * word + marks.trailing_zeros() as usize;
                marks &= marks - 1;
                let value = &mut self.values[column];
                let sum = &mut self.short_sums[column];
                match short_factor {
                    Some(factor) if sum.unsigned_abs() < 1 << SHORT_BITS => {
                        *sum *= i128::from(factor)
                    }
                    _ => *value += mem::take(sum),
                }
                if !value.is_zero() {
                    *value *= factor;
                    self.pace.step(work_of_product(value, factor.as_ibig()))?;
                }
                self.pace.step(1)?;
            }
        }
        Ok(())
    }
}

pub fn serves(field: &impl Field) -> bool {
    field.is_rationals()
}

/// The field is one that this [`serves`].
pub fn eliminate<F: Field>(
    field: &F,
    matrix: &Matrix,
    slots: &[Vec<F::Element>],
    goal: Goal,
    context: MatrixContext,
) -> Result<Reduced<F::Element>> {
    let first_free = matrix.reducers.len();
    let mut integral = IntegralMatrix::new(field, matrix, slots, context.budget)?;
    let sparse = |lead, row: IntegralRow| row.into_sparse(field, lead, first_free, context.budget);
    if goal == Goal::Remainders {
        let rows = integral.remainders(context)?.into_iter().map(|row| sparse(None, row));
        return Ok(Reduced { rows: rows.collect::<Result<_>>()?, spanning: None });
    }
    let spanning = Some(integral.echelon(context)?);
    let pivots = (first_free..).zip(integral.pivots);
    let rows = pivots.filter_map(|(lead, pivot)| Some(sparse(Some(lead), pivot?)));
    Ok(Reduced { rows: rows.collect::<Result<_>>()?, spanning })
}
