//! The linear algebra of FGLM: vectors in a quotient ring of finite dimension.
//!
//! A vector has a coordinate for each standard monomial of the old basis. The first of those monomials is 1.

use std::collections::hash_map::Entry;
use std::sync::Arc;

use rustc_hash::FxHashMap;

use crate::field::Field;
use crate::groebner::shape::{Shape, Slots};
use crate::linalg::{
    Combination, Hermite, MatrixContext, MatrixField, Relation, Span, Sparse, Vector,
};
use crate::monomial::Monomial;
use crate::run::Result;

/// The passes over a vector that are counted as work however sparse it is: it is formed, copied, searched and stored.
const PASSES_OVER_A_VECTOR: usize = 4;

/// The products of one variable with the standard monomials, or of 1 with some variables.
pub struct MultiplicationTable {
    pub entries: Vec<TableEntry>,
    /// The position of each standard monomial.
    pub positions: Arc<FxHashMap<Monomial, usize>>,
}

impl MultiplicationTable {
    /// The coordinates of a normal form.
    pub fn vector_of<F: Field>(
        &self,
        field: &F,
        shape: &Shape,
        slots: &Slots<F>,
    ) -> Vec<F::Element> {
        let mut dense = vec![field.zero(); self.positions.len()];
        self.write(field, shape, slots, &mut |position, c| dense[position] = c);
        dense
    }

    /// Passes on each coordinate of a normal form with its position.
    #[inline]
    fn write<F: Field>(
        &self,
        field: &F,
        shape: &Shape,
        slots: &Slots<F>,
        write: &mut dyn FnMut(usize, F::Element),
    ) {
        for (m, c) in shape.tail().iter().zip(&slots[shape.slot]) {
            write(
                self.positions[m],
                if shape.unit.is_some() { field.negate(c) } else { c.clone() },
            );
        }
    }

    /// The slots that hold the normal forms.
    pub fn slots(&self) -> impl Iterator<Item = usize> {
        self.entries.iter().filter_map(TableEntry::shape).map(|shape| shape.slot)
    }

    /// For each standard monomial, the position of its product if that is standard too.
    pub fn successors(&self) -> Vec<Option<usize>> {
        let successor = |entry: &TableEntry| {
            if let TableEntry::Standard(next) = entry { Some(*next) } else { None }
        };
        self.entries.iter().map(successor).collect()
    }

    /// The quotient as a module over the polynomials in the variable. The table must be whole.
    pub fn presentation<F: MatrixField>(
        &self,
        field: &F,
        slots: &Slots<F>,
        context: MatrixContext,
    ) -> Result<Hermite<F>> {
        let image_of = |position: usize, write: &mut dyn FnMut(usize, F::Element)| {
            self.write(
                field,
                self.entries[position].shape().expect("the table is whole"),
                slots,
                write,
            );
        };
        Hermite::new(field, &self.successors(), &image_of, context)
    }
}

pub enum TableEntry {
    /// The product is the standard monomial at this position.
    Standard(usize),
    /// The product has this normal form. If the shape has a unit, it is the member of the basis that leads with the
    /// product, and the normal form is its negated tail.
    Reduced(Shape),
    /// The product has not been needed.
    Unknown,
}

impl TableEntry {
    pub fn shape(&self) -> Option<&Shape> {
        if let Self::Reduced(shape) = self { Some(shape) } else { None }
    }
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
    /// This takes the place of the span if a variable is chained.
    hermite: Option<Hermite<F>>,
    normal_forms: NormalFormVectors<F>,
}

impl<F: Field> Default for QuotientVectors<F> {
    fn default() -> Self {
        Self {
            independent: Vec::new(),
            span: Span::default(),
            hermite: None,
            normal_forms: NormalFormVectors(FxHashMap::default()),
        }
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
        match product {
            VectorProduct::Times(table, position) => {
                self.normal_forms.times(field, table, &self.independent[*position], slots, context)
            }
            VectorProduct::One(dimension) => Ok(Some(unit_vector(field, *dimension, 0))),
        }
    }

    /// Returns the length of the chain of `vector` under the variable of the whole `table`, and the tail of its
    /// relation, with the latest member of the chains first. If the chain is not empty, `vector` is kept.
    pub fn relate_chain(
        &mut self,
        field: &F,
        table: &MultiplicationTable,
        vector: Vec<F::Element>,
        slots: &Slots<F>,
        context: MatrixContext,
    ) -> Result<(usize, Sparse<F::Element>)> {
        let hermite = match &mut self.hermite {
            Some(known) => known,
            None => self.hermite.insert(table.presentation(field, slots, context)?),
        };
        let Relation { length, tail } = hermite.enter(field, &vector, context)?;
        self.independent.extend((length > 0).then_some(vector));
        Ok((length, descending(field, tail)))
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
        Ok(Some(descending(field, factors)))
    }
}

/// The nonzero entries of a vector, from the last to the first.
pub fn descending<F: Field>(field: &F, vector: Vec<F::Element>) -> Sparse<F::Element> {
    let mut sparse = Sparse::default();
    for (position, c) in vector.into_iter().enumerate().rev() {
        if !field.is_zero(&c) {
            sparse.columns.push(position as u32);
            sparse.entries.push(c);
        }
    }
    sparse
}

pub fn unit_vector<F: Field>(field: &F, dimension: usize, position: usize) -> Vec<F::Element> {
    let mut unit = vec![field.zero(); dimension];
    unit[position] = field.one();
    unit
}

/// The normal forms of the tables that have been converted to vectors, by their slots.
pub struct NormalFormVectors<F: Field>(pub FxHashMap<usize, Vector<F::Element>>);

impl<F: MatrixField> NormalFormVectors<F> {
    /// The product of a `vector` with the variable of the `table`, or `None` if that needs an entry which it lacks.
    pub fn times(
        &mut self,
        field: &F,
        table: &MultiplicationTable,
        vector: &[F::Element],
        slots: &Slots<F>,
        context: MatrixContext,
    ) -> Result<Option<Vec<F::Element>>> {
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
            if let Entry::Vacant(place) = self.0.entry(shape.slot) {
                context.budget.count(vector.len())?;
                place.insert(Vector::new(field, table.vector_of(field, shape, slots)));
            }
        }
        let mut combination = Combination::new(field, &mut sum, 0, context);
        for (c, shape) in reduced {
            combination.add(c.clone(), &self.0[&shape.slot])?;
        }
        combination.finish()?;
        Ok(Some(sum))
    }
}
