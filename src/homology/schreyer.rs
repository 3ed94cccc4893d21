//! The maps of Schreyer's resolution of a graded module over a commutative ring, on a given frame.
//!
//! A syzygy is the record of a reduction to zero. Terms that no lead divides cancel in the end and
//! leave no record, so they are never formed (Eröcal, Motsak, Schreyer and Steenpaß, 2016).

use rustc_hash::FxHashMap;

use super::frame::{Level, ModuleTerm};
use crate::field::Field;
use crate::linalg::{Goal, Matrix, MatrixContext, MatrixField};
use crate::monomial::{Exponents, Monoid, Monomial, Multiplier};
use crate::run::{Budget, Result, sort_by_key};

/// The terms of a monic vector but its leading one, in any order. No lead of its level divides them.
pub type Tail<F> = Vec<(ModuleTerm, <F as Field>::Element)>;
pub type Tails<F> = Vec<Tail<F>>;

/// In machine words touched: a product of monomials, and a look into a hash table.
const WORK_OF_A_TERM: usize = 10;

/// The tails of the syzygies that have the leads of `next`. Those above the degree `top` stay empty.
pub fn syzygy_tails<F: MatrixField>(
    field: &F,
    ring: &mut Exponents,
    level: &Level,
    tails: Tails<F>,
    next: &Level,
    top: u32,
    context: MatrixContext,
) -> Result<Tails<F>> {
    let basis = ModuleBasis::<F>::new(ring, level, tails, context.budget)?;
    let mut syzygies = vec![Vec::new(); next.leads.len()];
    let mut due = Vec::from_iter((0..next.leads.len()).filter(|&i| next.degrees[i] <= top));
    sort_by_key(&mut due, |&i| next.degrees[i]);
    for group in due.chunk_by(|&i, &j| next.degrees[i] == next.degrees[j]) {
        let mut reduction = SchreyerMatrix::new(field, ring, &basis);
        let leads = Vec::from_iter(group.iter().map(|&i| next.leads[i]));
        reduction.preprocess(&leads, context.budget)?;
        for (&i, tail) in group.iter().zip(reduction.eliminate(context)?) {
            syzygies[i] = tail;
        }
    }
    Ok(syzygies)
}

/// A bit for each of these variables. Past the 64th they share bits.
fn mask(variables: impl Iterator<Item = usize>) -> u64 {
    variables.fold(0, |mask, x| mask | 1 << (x % 64))
}

/// The Gröbner basis of one level.
struct ModuleBasis<'a, F: Field> {
    level: &'a Level,
    /// Without the terms that no multiplier makes reducible.
    tails: Tails<F>,
    /// For each of their terms, the variables of which such a multiplier must have one.
    needs: Vec<Vec<u64>>,
}

impl<'a, F: Field> ModuleBasis<'a, F> {
    fn new(
        ring: &Exponents,
        level: &'a Level,
        mut tails: Tails<F>,
        budget: &Budget,
    ) -> Result<Self> {
        let n = ring.variables();
        let mut known = FxHashMap::default();
        let mut needs = Vec::with_capacity(tails.len());
        for tail in &mut tails {
            budget.count(WORK_OF_A_TERM * tail.len())?;
            let need = |term: ModuleTerm| {
                let leads = &level.leads[level.in_component(term.component)];
                let exceeds = |x, lead: &ModuleTerm| {
                    ring.exponent(lead.monomial, x) > ring.exponent(term.monomial, x)
                };
                mask((0..n).filter(|&x| leads.iter().any(|lead| exceeds(x, lead))))
            };
            let mut own = Vec::with_capacity(tail.len());
            tail.retain(|&(term, _)| {
                let need = *known.entry(term).or_insert_with(|| need(term));
                own.extend((need != 0).then_some(need));
                need != 0
            });
            needs.push(own);
        }
        Ok(Self { level, tails, needs })
    }

    /// The last element whose lead divides the term. Then no lead of the next level divides the record.
    fn divisor(&self, ring: &Exponents, term: ModuleTerm) -> Option<usize> {
        let divides = |&i: &usize| ring.divides(self.level.leads[i].monomial, term.monomial);
        self.level.in_component(term.component).rfind(divides)
    }
}

/// A multiple of an element, by its reducible terms.
struct SchreyerRow<F: Field> {
    /// The reducers of those terms.
    reducers: Vec<u32>,
    coefficients: Vec<F::Element>,
}

/// The matrix of one degree.
struct SchreyerMatrix<'a, F: Field> {
    field: &'a F,
    ring: &'a mut Exponents,
    basis: &'a ModuleBasis<'a, F>,
    /// For each term that has been met, its reducer, if it has one.
    known: FxHashMap<ModuleTerm, Option<u32>>,
    /// Per reducer, the term of the next level that stands for it: an element and its multiplier.
    records: Vec<ModuleTerm>,
    /// Without their leading terms.
    reducers: Vec<SchreyerRow<F>>,
    rows: Vec<SchreyerRow<F>>,
}

impl<'a, F: MatrixField> SchreyerMatrix<'a, F> {
    fn new(field: &'a F, ring: &'a mut Exponents, basis: &'a ModuleBasis<'a, F>) -> Self {
        let known = FxHashMap::default();
        Self {
            field,
            ring,
            basis,
            known,
            records: Vec::new(),
            reducers: Vec::new(),
            rows: Vec::new(),
        }
    }

    fn preprocess(&mut self, leads: &[ModuleTerm], budget: &Budget) -> Result<()> {
        for &record in leads {
            let mut row = self.multiple_of_tail(record, budget)?;
            let lead = self.basis.level.leads[record.component as usize];
            row.reducers
                .push(self.reducer(record.monomial, lead)?.expect("a later lead divides it"));
            row.coefficients.push(self.field.one());
            self.rows.push(row);
        }
        while let Some(&record) = self.records.get(self.reducers.len()) {
            let reducer = self.multiple_of_tail(record, budget)?;
            self.reducers.push(reducer);
        }
        Ok(())
    }

    fn multiple_of_tail(&mut self, record: ModuleTerm, budget: &Budget) -> Result<SchreyerRow<F>> {
        let element = record.component as usize;
        let variables = 0..self.ring.variables();
        let has = mask(variables.filter(|&x| self.ring.exponent(record.monomial, x) > 0));
        let basis = self.basis;
        let mut multiple = SchreyerRow::<F> { reducers: Vec::new(), coefficients: Vec::new() };
        for (i, _) in basis.needs[element].iter().enumerate().filter(|(_, need)| *need & has != 0) {
            let (term, c) = &basis.tails[element][i];
            if let Some(reducer) = self.reducer(record.monomial, *term)? {
                multiple.reducers.push(reducer);
                multiple.coefficients.push(c.clone());
            }
        }
        budget
            .count(basis.needs[element].len() + WORK_OF_A_TERM * (8 + multiple.reducers.len()))?;
        Ok(multiple)
    }

    /// The number of the reducer of a product.
    #[inline]
    fn reducer(&mut self, by: Monomial, term: ModuleTerm) -> Result<Option<u32>> {
        let monomial = self.ring.multiply(Multiplier::left(by), term.monomial)?;
        let product = ModuleTerm { monomial, ..term };
        Ok(*self.known.entry(product).or_insert_with(|| {
            let element = self.basis.divisor(self.ring, product)?;
            let by = self.ring.cofactor(monomial, self.basis.level.leads[element].monomial, 0);
            self.records.push(ModuleTerm { component: element as u32, monomial: by.left });
            Some(self.records.len() as u32 - 1)
        }))
    }

    /// The reducers, each before all that it needs. Any such order makes the matrix triangular.
    fn triangular_order(&self) -> Vec<u32> {
        let mut users = vec![0_u32; self.reducers.len()];
        for &needed in self.reducers.iter().flat_map(|reducer| &reducer.reducers) {
            users[needed as usize] += 1;
        }
        let mut order = Vec::from_iter((0..users.len() as u32).filter(|&k| users[k as usize] == 0));
        for done in 0..users.len() {
            for &needed in &self.reducers[order[done] as usize].reducers {
                users[needed as usize] -= 1;
                if users[needed as usize] == 0 {
                    order.push(needed);
                }
            }
        }
        order
    }

    /// Each reducer gets a free column of its own, in which elimination leaves its factor.
    fn eliminate(mut self, context: MatrixContext) -> Result<Tails<F>> {
        let order = self.triangular_order();
        let count = order.len() as u32;
        let mut column_of = vec![0; order.len()];
        for (&reducer, column) in order.iter().zip(0..) {
            column_of[reducer as usize] = column;
        }
        let mut matrix = Matrix { width: 2 * order.len(), ..Matrix::default() };
        let mut slots = Vec::new();
        for (&reducer, column) in order.iter().zip(0..) {
            let SchreyerRow { reducers, coefficients } = &mut self.reducers[reducer as usize];
            matrix.pool.extend(reducers.iter().map(|&k| column_of[k as usize]));
            matrix.pool.push(count + column);
            coefficients.push(self.field.one());
            matrix.reducers.push(matrix.last_row(Some(column), slots.len(), coefficients.len()));
            slots.push(std::mem::take(coefficients));
        }
        for SchreyerRow { reducers, coefficients } in self.rows {
            matrix.pool.extend(reducers.iter().map(|&k| column_of[k as usize]));
            matrix.rows.push(matrix.last_row(None, slots.len(), coefficients.len()));
            slots.push(coefficients);
        }
        debug_assert!(matrix.is_triangular());
        context
            .budget
            .notes()
            .tally(|statistics| statistics.reductions += matrix.rows.len() as u64);
        let reduced = self.field.eliminate(&matrix, &slots, Goal::Remainders, 0, context)?;
        let record = |column: u32| self.records[order[column as usize] as usize];
        let tails = reduced
            .rows
            .into_iter()
            .map(|row| row.columns.into_iter().map(record).zip(row.entries).collect());
        Ok(tails.collect())
    }
}
