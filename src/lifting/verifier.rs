//! The check of a candidate against an image that took no part in its reconstruction.

use dashu_ratio::RBig;

use super::image::{Image, residues};
use crate::run::{Budget, Result, parallel};

/// The machine operations in reducing a long fraction modulo a prime.
const COST_OF_A_RESIDUE: usize = 100;

pub fn agrees(candidate: &[Vec<RBig>], witness: &Image, budget: &Budget) -> Result<bool> {
    let terms: usize = candidate.iter().map(Vec::len).sum();
    let threads = budget.threads_for(COST_OF_A_RESIDUE * terms);
    let verdicts = parallel::map(threads, candidate.len(), |i| {
        Ok(residues(witness.field(), &candidate[i], budget)?.as_ref() == witness.residues.get(i))
    })?;
    Ok(candidate.len() == witness.residues.len() && !verdicts.contains(&false))
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_candidate_must_have_the_residues_of_the_witness() {
        let witness = Image { prime: 7, residues: vec![vec![-3, 0]] };
        let agrees = |fractions: [&str; 2]| {
            let candidate = [fractions.map(|text| text.parse().unwrap()).to_vec()];
            agrees(&candidate, &witness, &Budget::default()).unwrap()
        };
        assert!(agrees(["1/2", "14/3"]));
        assert!(!agrees(["1/3", "0"]));
        assert!(!agrees(["1/2", "1/7"]));
    }
}
