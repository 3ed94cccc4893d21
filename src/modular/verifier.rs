//! The check of a lifted result at a place that took no part in its reconstruction.
//!
//! That place belongs to a random prime, so a wrong fraction is very unlikely to have the right value
//! there.

use dashu_ratio::RBig;

use super::image::residues;
use super::places::Place;
use crate::linalg::MatrixContext;
use crate::run::{Result, parallel};

/// Reducing a long fraction modulo a prime takes about this many machine operations.
const COST_OF_A_RESIDUE: usize = 100;

/// The values at the place of a candidate that is given by its coordinates, or `None` if it has a pole
/// there.
pub fn values_at(
    place: &Place,
    candidate: &[Vec<RBig>],
    context: MatrixContext,
) -> Result<Option<Vec<Vec<i32>>>> {
    let terms: usize = candidate.iter().map(Vec::len).sum();
    let threads = context.threads_for(COST_OF_A_RESIDUE * terms);
    let lists = parallel::map(threads, candidate.len(), |i| {
        let coordinates = residues(place.field, &candidate[i], context.budget)?;
        coordinates.map(|coordinates| place.values(&coordinates, context)).transpose()
    })?;
    Ok(lists.into_iter().collect())
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::field::{AnyField, SmallPrime};
    use crate::modular::number_field::NumberField;
    use crate::run::Budget;

    #[test]
    fn a_candidate_must_have_the_residues_of_the_witness() {
        let budget = Budget::default();
        let context = MatrixContext::for_tests(&budget);
        let rationals = NumberField::of(&AnyField::rationals()).unwrap();
        let place = Place::find(&rationals, SmallPrime::new(7), context).unwrap().unwrap();
        let agrees = |fractions: [&str; 2]| {
            let candidate = [fractions.map(|text| text.parse().unwrap()).to_vec()];
            values_at(&place, &candidate, context).unwrap() == Some(vec![vec![-3, 0]])
        };
        assert!(agrees(["1/2", "14/3"]));
        assert!(!agrees(["1/3", "0"]));
        assert!(!agrees(["1/2", "1/7"]));
    }
}
