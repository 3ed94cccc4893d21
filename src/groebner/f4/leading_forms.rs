//! Finds the pairs of a step that do not reduce to zero, before their matrix is built.
//!
//! The *leading form* of a polynomial is the sum of its terms of greatest degree. Whether a row gives a new lead of the
//! step's degree depends on the leading forms alone. If those are short, their matrix is cheap, and shows which rows
//! give such leads. If these leads are as many as a [Hilbert series](super::hilbert_driven) allows, all other rows
//! reduce to zero. They are then never multiplied out, and neither are the reducers that only they would need.

use std::sync::Arc;

use rustc_hash::FxHashMap;

use crate::groebner::shape::Shape;
use crate::monomial::{Exponents, Monoid, Monomial};

/// The matrix of the leading forms must reduce each row by itself, where that of the whole polynomials takes random
/// combinations. So it pays only if the polynomials are this many times as long as their leading forms.
const LEAST_SAVING: usize = 8;

/// The leading forms of the members of a basis, under an ordering that compares degrees first. The terms of a form are
/// the first of its polynomial, so both read the same coefficients.
#[derive(Default)]
pub struct LeadingForms {
    pub shapes: Vec<Shape>,
}

impl LeadingForms {
    /// Whether the later half of the `basis`, which has the longest polynomials, has short leading forms.
    pub fn are_short(monomials: &Exponents, basis: &[Shape]) -> bool {
        let later = &basis[basis.len() / 2..];
        let of_forms: usize = later.iter().map(|shape| 1 + length(monomials, shape)).sum();
        LEAST_SAVING * of_forms <= later.iter().map(|shape| shape.tail().len()).sum()
    }

    /// Adds the forms of the members that the `basis` has gained.
    pub fn update(&mut self, monomials: &Exponents, basis: &[Shape]) {
        // The forms of a family are a family again.
        let mut supports: FxHashMap<(*const Monomial, usize), Arc<[Monomial]>> =
            FxHashMap::default();
        for shape in &basis[self.shapes.len()..] {
            let end = shape.start + length(monomials, shape);
            let support = supports.entry((shape.support.as_ptr(), end));
            let support = support.or_insert_with(|| shape.support[..end].into()).clone();
            self.shapes.push(Shape { support, ..*shape });
        }
    }
}

/// The number of monomials in the tail of a `shape` that have the degree of its lead.
fn length(monomials: &Exponents, shape: &Shape) -> usize {
    let degree = monomials.degree(shape.lead());
    shape.tail().partition_point(|&m| monomials.degree(m) == degree)
}
