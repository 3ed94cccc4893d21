//! Computes the maps of Schreyer's resolution of a graded module over a commutative ring, given its
//! [frame](super::frame).
//!
//! The frame gives the leading term of each syzygy, which names a multiple of an element of the previous level.
//! That multiple reduces to zero, and the reducers that it needs are the other terms of the syzygy. The
//! *record* of a reducer `m * g_i` is the term `m * e_i` that stands for it in the syzygy. Terms that no lead
//! divides cancel in the end and need no reducer, so they are left out from the start (Eröcal, Motsak, Schreyer
//! and Steenpaß, 2016). All reductions of one degree share a matrix, as in F4.

use rustc_hash::FxHashMap;

use super::frame::{Level, ModuleTerm};
use crate::field::{CommutativeRing, Field};
use crate::linalg::{Goal, Matrix, MatrixContext, MatrixField};
use crate::monomial::{Exponents, Monoid, Monomial, Multiplier};
use crate::run::{Budget, Result, sort_by_key};

/// The terms of a monic vector other than its leading term, in any order. No lead of the vector's level divides
/// any of them.
pub type Tail<F> = Vec<(ModuleTerm, <F as CommutativeRing>::Element)>;
pub type Tails<F> = Vec<Tail<F>>;

/// The work that one term costs, in machine words touched: a product of monomials, and a look-up in a hash
/// table.
const WORK_OF_A_TERM: usize = 10;

/// Computes the tails of the syzygies of a `level`, whose own `tails` are given. The syzygies have the leads of
/// `next`. Those of a degree above `top` are not needed, and get empty tails.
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

/// Packs a set of `variables` into one word. Variables that agree modulo 64 share a bit, so two masks may seem
/// to meet when the sets do not.
fn mask(variables: impl Iterator<Item = usize>) -> u64 {
    variables.fold(0, |mask, x| mask | 1 << (x % 64))
}

/// The Gröbner basis of one level.
struct ModuleBasis<'a, F: Field> {
    level: &'a Level,
    /// The tails of the elements, without the terms that no multiplier can make reducible.
    tails: Tails<F>,
    /// For each term of the `tails`, the mask of the variables in which some lead exceeds it. A multiple of the
    /// term can be reducible only if the multiplier has one of these variables.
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

    /// Finds the last element whose lead divides the `term`. The leads of the next level come from pairs with
    /// later elements, so with this choice none of them divides the record, as a [`Tail`] requires.
    fn divisor(&self, ring: &Exponents, term: ModuleTerm) -> Option<usize> {
        let divides = |&i: &usize| ring.divides(self.level.leads[i].monomial, term.monomial);
        self.level.in_component(term.component).rfind(divides)
    }
}

/// A multiple of an element of the basis, of which only the reducible terms are kept.
struct SchreyerRow<F: Field> {
    /// For each of these terms, the number of its reducer.
    reducers: Vec<u32>,
    coefficients: Vec<F::Element>,
}

/// The matrix that computes all syzygies of one degree.
struct SchreyerMatrix<'a, F: Field> {
    field: &'a F,
    ring: &'a mut Exponents,
    basis: &'a ModuleBasis<'a, F>,
    /// For each term that has been met, the number of its reducer, or `None` if no lead divides it.
    known: FxHashMap<ModuleTerm, Option<u32>>,
    /// The record of each reducer. Its component is the position of an element, and its monomial is the
    /// multiplier.
    records: Vec<ModuleTerm>,
    /// The reducers, without their leading terms.
    reducers: Vec<SchreyerRow<F>>,
    /// The multiples that are to be reduced to zero, one for each syzygy.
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

    /// Builds a row for each of the `leads` of the syzygies, and then all reducers that the rows need. This is
    /// the symbolic preprocessing of F4.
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

    /// Multiplies the tail of the element that the `record` names by the record's monomial.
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

    /// Returns the number of the reducer of `by * term`, or `None` if no lead divides that product. A new
    /// reducer gets its record here, and its row later.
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

    /// Orders the reducers so that each comes before all that its tail needs. Any such order makes the matrix
    /// triangular, so no monomials have to be compared.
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

    /// Reduces the rows to zero, and returns the tails of the syzygies. Each reducer gets an additional column
    /// with the entry 1. There the remainder of a row shows the coefficient that the reducer's record has in
    /// the syzygy.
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
