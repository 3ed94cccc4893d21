//! Interpolation in one variable, at nodes that many functions share.

use crate::field::Field;
use crate::linalg::MatrixField;
use crate::modular::univariate::{Univariate, Univariates};
use crate::run::{Fault, Result};

/// The tables of more nodes would take gigabytes.
const MOST_NODES: usize = 1 << 13;

type Table<F> = Vec<Vec<<F as Field>::Element>>;

/// The polynomials that are 1 at one node and 0 at the others.
pub struct Lagrange<F: Field> {
    /// The monic polynomial whose roots are the nodes.
    vanishing: Univariate<F>,
    by_node: Table<F>,
}

impl<F: MatrixField> Lagrange<F> {
    /// Equal nodes are an error of input.
    pub fn new(ring: &Univariates<F>, nodes: &[F::Element]) -> Result<Self> {
        let (vanishing, by_power) = by_power(ring, nodes)?;
        Ok(Self { vanishing, by_node: transposed(&by_power, nodes.len()) })
    }

    pub fn nodes(&self) -> usize {
        self.by_node.len()
    }

    /// The lowest `length` coefficients of the polynomial whose first values are these.
    pub fn polynomial(
        &self,
        ring: &Univariates<F>,
        values: &[F::Element],
        length: usize,
    ) -> Result<Vec<F::Element>> {
        ring.combination(length, values.iter().zip(&self.by_node))
    }

    /// The denominator of a fraction with these first values, and its numerator's length.
    /// See [`Univariates::fraction`].
    pub fn denominator(
        &self,
        ring: &Univariates<F>,
        values: &[F::Element],
        is_short: impl Fn(usize, usize) -> bool,
    ) -> Result<Option<(Univariate<F>, usize)>> {
        let polynomial = ring.trimmed(self.polynomial(ring, values, self.nodes())?);
        let fraction = ring.fraction(polynomial, &self.vanishing, is_short)?;
        Ok(fraction.map(|[numerator, denominator]| (denominator, numerator.len())))
    }
}

/// Finds the coefficients of a polynomial of known monomials from its values at the powers of one
/// point, the first power first. That is a transposed Vandermonde system.
pub struct Vandermonde<F: Field> {
    /// Per value, its factor in each coefficient.
    by_value: Table<F>,
}

impl<F: MatrixField> Vandermonde<F> {
    /// From the values of the monomials at the point.
    pub fn new(ring: &Univariates<F>, monomials: &[F::Element]) -> Result<Self> {
        let inverses = monomials.iter().map(|m| ring.invert(m)).collect::<Result<Vec<_>>>()?;
        let (_, mut by_value) = by_power(ring, monomials)?;
        for row in &mut by_value {
            *row = ring.products(row, &inverses)?;
        }
        Ok(Self { by_value })
    }

    pub fn coefficients<'a>(
        &'a self,
        ring: &Univariates<F>,
        values: impl Iterator<Item = &'a F::Element>,
    ) -> Result<Vec<F::Element>> {
        ring.combination(self.by_value.len(), values.zip(&self.by_value))
    }
}

/// The polynomial that vanishes at the nodes, and per power its coefficient in each node's
/// Lagrange polynomial.
fn by_power<F: MatrixField>(
    ring: &Univariates<F>,
    nodes: &[F::Element],
) -> Result<(Univariate<F>, Table<F>)> {
    let field = ring.field;
    if nodes.len() > MOST_NODES {
        return Err(Fault::gave_up(format!("an interpolation needs more than {MOST_NODES} nodes")));
    }
    ring.context.budget.reserve(2 * nodes.len() * size_of_val(nodes))?;
    let mut vanishing = vec![field.one()];
    for node in nodes {
        vanishing =
            ring.plus_product(Vec::new(), &[field.negate(node), field.one()], &vanishing)?;
    }
    // Horner's rule divides by each linear factor, and again gives each quotient's value at its node.
    let mut rows = Vec::with_capacity(nodes.len());
    let mut quotients = vec![field.zero(); nodes.len()];
    let mut values = quotients.clone();
    for c in vanishing[1..].iter().rev() {
        quotients = ring.plus_products(vec![c.clone(); nodes.len()], &quotients, nodes)?;
        values = ring.plus_products(quotients.clone(), &values, nodes)?;
        rows.push(quotients.clone());
    }
    rows.reverse();
    let inverses = values.iter().map(|value| ring.invert(value)).collect::<Result<Vec<_>>>()?;
    for row in &mut rows {
        *row = ring.products(row, &inverses)?;
    }
    Ok((vanishing, rows))
}

fn transposed<E: Clone>(rows: &[Vec<E>], width: usize) -> Vec<Vec<E>> {
    (0..width).map(|i| rows.iter().map(|row| row[i].clone()).collect()).collect()
}
