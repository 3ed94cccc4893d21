//! The linear forms that are tried as separating ones. They are the same in every run.
//!
//! The last variable comes first, as it needs no change of coordinates. Over Q, each further bit in the coefficients
//! of a form lengthens the result by one bit for each solution, so they grow slowly from one form to the next.

use rand::rngs::StdRng;
use rand::{RngExt, SeedableRng};

use crate::field::finite::random_elements;
use crate::field::{AnyField, CommutativeRing, Field, Functions, Scalar, Stored};
use crate::run::{Budget, Result};

/// In characteristic 0, the range of the coefficients grows by this factor with each attempt.
const GROWTH: u64 = 3;

/// The coefficients of the form for this `attempt`, counted from 0.
pub fn form(
    field: &AnyField,
    variables: usize,
    attempt: u32,
    budget: &Budget,
) -> Result<Vec<Scalar>> {
    let mut random = StdRng::seed_from_u64(attempt.into());
    if attempt == 0 {
        return Ok((1..=variables)
            .map(|x| if x == variables { field.one() } else { field.zero() })
            .collect());
    }
    if field.is_finite() {
        return Ok(random_elements(field, variables, &mut random));
    }
    if let Some(functions) = field.as_kind::<Functions>().filter(|own| own.base.is_finite()) {
        // The constants may be too few, so the coefficients are polynomials in a parameter, of rising degree.
        let mut form = vec![field.zero(); variables];
        for exponent in 0..=attempt / 2 {
            let constants = random_elements(&functions.base, variables, &mut random);
            for (sum, c) in
                form.iter_mut().zip(constants).filter(|(_, c)| !functions.base.is_zero(c))
            {
                *sum = field.add(sum, &functions.term(c, &[exponent]).into_scalar(), budget)?;
            }
        }
        return Ok(form);
    }
    // Symmetric systems are common, and need coefficients that differ. So each is drawn from a range of its own.
    let width = GROWTH.saturating_pow(attempt).min(1 << 40) as i64;
    let coefficient = |x: i64| {
        let size = x / 2 * width + random.random_range(1..=width);
        field.integer(&if x % 2 == 0 { size } else { -size }.into())
    };
    Ok((0..variables as i64).map(coefficient).collect())
}
