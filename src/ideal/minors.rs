//! Computes the minors of a matrix of polynomials, and Jacobian matrices.
//!
//! The minors of some rows are the coordinates of the exterior product of those rows, and multiplying by one more
//! row is Laplace's expansion along it. The sets of rows are visited depth first. Each smaller minor is thus
//! computed once, and serves all larger ones that start with its rows. Zeros are never stored, so a sparse matrix
//! is cheap. A dense determinant of size n takes about n 2^n products.

use std::collections::BTreeMap;

use crate::algebra::{Algebra, Polynomial};
use crate::field::Field;
use crate::monomial::{Exponents, Monoid, ONE, in_component};
use crate::run::{Budget, Result};

/// The nonzero entries of a row of a matrix, each under the number of its column.
pub type Row<F> = BTreeMap<usize, Polynomial<F>>;

/// The nonzero minors of some rows, each under its ascending columns.
type ExteriorProduct<F> = BTreeMap<Vec<usize>, Polynomial<F>>;

/// The partial derivatives of `p`, as a row of a Jacobian matrix.
pub fn gradient<F: Field>(
    algebra: &mut Algebra<F, Exponents>,
    p: &Polynomial<F>,
    budget: &Budget,
) -> Result<Row<F>> {
    let mut row = Row::new();
    for x in 0..algebra.monomials.variables() {
        budget.count(p.len())?;
        let derivative = algebra.derivative(p, x, budget)?;
        if !derivative.is_zero() {
            row.insert(x, derivative);
        }
    }
    Ok(row)
}

/// The entries of a `vector` of the table `module`, as polynomials of `algebra`. A polynomial has one entry.
pub fn row_of_vector<F: Field>(
    algebra: &mut Algebra<F, Exponents>,
    module: &Exponents,
    vector: &Polynomial<F>,
    budget: &Budget,
) -> Result<Row<F>> {
    let mut row = Row::new();
    for (m, c) in vector.terms() {
        budget.count(module.variables())?;
        let entry = row.entry(module.component(m).max(1) - 1).or_insert_with(Polynomial::zero);
        entry.push(algebra.monomials.intern(&in_component(module, m, 0))?, c.clone());
    }
    Ok(row)
}

/// The vector of `module` whose entries are this `row` of polynomials of the table `ring`.
pub fn vector_of_row<F: Field>(
    module: &mut Algebra<F, Exponents>,
    ring: &Exponents,
    row: Row<F>,
    budget: &Budget,
) -> Result<Polynomial<F>> {
    let mut terms = Vec::new();
    for (column, entry) in row {
        for (m, c) in entry.into_terms() {
            budget.count(ring.variables())?;
            terms.push((module.monomials.intern(&in_component(ring, m, column + 1))?, c));
        }
    }
    module.sum(terms, budget)
}

/// The nonzero minors of this `size`, in the lexicographic order of their rows, and then of their columns.
pub fn minors<F: Field>(
    algebra: &mut Algebra<F, Exponents>,
    rows: &[Row<F>],
    size: usize,
    budget: &Budget,
) -> Result<Vec<Polynomial<F>>> {
    let mut minors = Vec::new();
    let one = ExteriorProduct::from([(Vec::new(), algebra.term(ONE, algebra.field.one()))]);
    // Entry k of the stack is the product of the first k chosen rows, with the next row to try after them.
    let mut stack = vec![(one, 0)];
    while let Some((product, next)) = stack.pop() {
        let missing = size - stack.len();
        if missing == 0 {
            minors.extend(product.into_values());
        } else if !product.is_empty() && missing <= rows.len() - next {
            let longer = times_row(algebra, &product, &rows[next], budget)?;
            stack.extend([(product, next + 1), (longer, next + 1)]);
        }
    }
    Ok(minors)
}

fn times_row<F: Field>(
    algebra: &mut Algebra<F, Exponents>,
    product: &ExteriorProduct<F>,
    row: &Row<F>,
    budget: &Budget,
) -> Result<ExteriorProduct<F>> {
    let mut longer = ExteriorProduct::<F>::new();
    for (columns, minor) in product {
        for (column, entry) in row {
            budget.count(1 + columns.len())?;
            let Err(place) = columns.binary_search(column) else { continue };
            let mut summand = algebra.product(entry, minor, budget)?;
            // The new column moves past the greater ones to its place, and each of them changes the sign.
            if (columns.len() - place) % 2 == 1 {
                summand = summand.negated(&algebra.field);
            }
            let wider = [&columns[..place], &[*column], &columns[place..]].concat();
            if let Some(earlier) = longer.remove(&wider) {
                let terms = earlier.into_terms().chain(summand.into_terms()).collect();
                summand = algebra.sum(terms, budget)?;
            }
            if !summand.is_zero() {
                longer.insert(wider, summand);
            }
        }
    }
    Ok(longer)
}
