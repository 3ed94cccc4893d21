//! The linear algebra of FGLM: vectors in a quotient ring of finite dimension.
//!
//! A vector has a coordinate for each standard monomial of the old basis. The first of those monomials is 1.

use std::collections::hash_map::Entry;
use std::sync::Arc;

use rustc_hash::FxHashMap;

use crate::field::Field;
use crate::groebner::shape::{Shape, Slots};
use crate::linalg::{Combination, MatrixContext, MatrixField, Span, Sparse, Vector};
use crate::monomial::Monomial;
use crate::run::Result;

/// The passes over a vector that are counted as work however sparse it is: it is formed, copied, searched and stored.
const PASSES_OVER_A_VECTOR: usize = 4;

/// The products of one variable with the standard monomials.
pub struct MultiplicationTable {
    pub entries: Vec<TableEntry>,
    /// The position of each standard monomial.
    pub positions: Arc<FxHashMap<Monomial, usize>>,
}

pub enum TableEntry {
    /// The product is the standard monomial at this position.
    Standard(usize),
    /// The product has this normal form.
    Reduced(Shape),
    /// The product has not been needed.
    Unknown,
}

/// How the next vector of FGLM is formed.
pub enum VectorProduct {
    /// The vector of 1, in a quotient of this dimension.
    One(usize),
    /// The product of the variable of this table with the independent vector at this position.
    Times(Arc<MultiplicationTable>, usize),
}

/// The linearly independent vectors that FGLM has found so far.
pub struct QuotientVectors<F: Field> {
    independent: Vec<Vec<F::Element>>,
    span: Span<F>,
    /// The normal forms of the tables that have been converted to vectors, by their slots.
    normal_forms: FxHashMap<usize, Vector<F::Element>>,
}

impl<F: Field> Default for QuotientVectors<F> {
    fn default() -> Self {
        Self { independent: Vec::new(), span: Span::default(), normal_forms: FxHashMap::default() }
    }
}

impl<F: MatrixField> QuotientVectors<F> {
    pub fn vector(&self, position: usize) -> &[F::Element] {
        &self.independent[position]
    }

    /// Forms the vector `product`. Returns `None` if that needs an entry which the table lacks.
    pub fn multiply(
        &mut self,
        field: &F,
        product: &VectorProduct,
        slots: &Slots<F>,
        context: MatrixContext,
    ) -> Result<Option<Vec<F::Element>>> {
        let (table, vector) = match product {
            VectorProduct::Times(table, position) => (table, &self.independent[*position]),
            VectorProduct::One(dimension) => {
                let mut one = vec![field.zero(); *dimension];
                one[0] = field.one();
                return Ok(Some(one));
            }
        };
        let mut sum = vec![field.zero(); vector.len()];
        let mut reduced = Vec::new();
        for (entry, c) in table.entries.iter().zip(vector).filter(|(_, c)| !field.is_zero(c)) {
            match entry {
                TableEntry::Standard(position) => sum[*position] = c.clone(),
                TableEntry::Reduced(shape) => reduced.push((c, shape)),
                TableEntry::Unknown => return Ok(None),
            }
        }
        for (_, shape) in &reduced {
            if let Entry::Vacant(place) = self.normal_forms.entry(shape.slot) {
                context.budget.count(vector.len())?;
                let mut dense = vec![field.zero(); vector.len()];
                for (m, c) in shape.tail().iter().zip(&slots[shape.slot]) {
                    dense[table.positions[m]] = c.clone();
                }
                place.insert(Vector::new(field, dense));
            }
        }
        let mut combination = Combination::new(field, &mut sum, 0, context);
        for (c, shape) in reduced {
            combination.add(c.clone(), &self.normal_forms[&shape.slot])?;
        }
        combination.finish()?;
        Ok(Some(sum))
    }

    /// Returns the combination of the independent vectors whose sum with `vector` is zero, with the latest
    /// vector first. If there is none, `vector` joins the independent vectors.
    pub fn relate(
        &mut self,
        field: &F,
        vector: Vec<F::Element>,
        context: MatrixContext,
    ) -> Result<Option<Sparse<F::Element>>> {
        context.budget.count(PASSES_OVER_A_VECTOR * vector.len())?;
        let Some(factors) = self.span.relate(field, &vector, context)? else {
            self.independent.push(vector);
            return Ok(None);
        };
        let terms = factors.into_iter().enumerate().rev().filter(|(_, c)| !field.is_zero(c));
        let (columns, entries) = terms.map(|(position, c)| (position as u32, c)).unzip();
        Ok(Some(Sparse { columns, entries }))
    }
}
