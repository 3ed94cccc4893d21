//! Uses the letters that a presentation makes invertible, as that of a group does.
//!
//! Such a letter can be cancelled from both sides of an equation, or moved to the other side as its inverse.
//! Both give equivalent equations of lower degree, which the completion would otherwise find much later.

use rustc_hash::FxHashSet;

use super::rewriting::Side;
use crate::monomial::{Letter, Monoid, Monomial, ONE, Words};
use crate::run::{Budget, Result};

/// For each letter, whether it is known to have a left inverse, and a right inverse.
pub struct Units {
    has_left_inverse: Vec<bool>,
    has_right_inverse: Vec<bool>,
}

impl Units {
    /// Reads the inverses off the `equations`. A word that equals 1 gives its last letter a left inverse,
    /// and its first letter a right inverse.
    pub fn of(words: &Words, equations: &[(Monomial, Side)]) -> Self {
        let none = vec![false; words.variables()];
        let mut units = Self { has_left_inverse: none.clone(), has_right_inverse: none };
        for &(left, _) in equations.iter().filter(|&&(_, right)| right == Some(ONE)) {
            let word = words.word(left);
            units.has_left_inverse[usize::from(word[word.len() - 1])] = true;
            units.has_right_inverse[usize::from(word[0])] = true;
        }
        units
    }

    /// Cancels the invertible letters with which both sides start or end, which gives an equivalent
    /// equation. `None` stands for zero.
    #[inline]
    pub fn cancel<'w>(&self, sides: [Option<&'w [Letter]>; 2]) -> [Option<&'w [Letter]>; 2] {
        let [Some(a), Some(b)] = sides else { return sides };
        let is_common = |has_inverse: &[bool], (&x, &y): (&Letter, &Letter)| {
            x == y && has_inverse[usize::from(x)]
        };
        let start =
            a.iter().zip(b).take_while(|&pair| is_common(&self.has_left_inverse, pair)).count();
        let [a, b] = [a, b].map(|word| &word[start..]);
        let backwards = a.iter().rev().zip(b.iter().rev());
        let end = backwards.take_while(|&pair| is_common(&self.has_right_inverse, pair)).count();
        [a, b].map(|word| Some(&word[..word.len() - end]))
    }
}

/// Moves letters from the end of each left side to the right side, as their inverse letters, until the sides are about
/// equally long. A relator then enters the completion at half its length, where the basis is still far smaller.
pub fn balanced(
    words: &mut Words,
    equations: &[(Monomial, Side)],
    budget: &Budget,
) -> Result<Vec<(Monomial, Side)>> {
    let trivial = equations.iter().filter(|&&(_, right)| right == Some(ONE));
    let products = FxHashSet::<[Letter; 2]>::from_iter(
        trivial.filter_map(|&(left, _)| words.word(left).try_into().ok()),
    );
    let mut inverses = vec![None; words.variables()];
    for &[x, y] in products.iter().filter(|&&[x, y]| products.contains(&[y, x])) {
        inverses[usize::from(x)] = Some(y);
    }
    let balance = |&(left, right): &(Monomial, Side)| {
        let Some(right) = right else { return Ok((left, None)) };
        let [mut long, mut short] = [left, right].map(|m| words.word(m).to_vec());
        budget.count(long.len())?;
        // A difference of two letters is allowed, so that the equations that define the inverses stay as they are.
        while long.len() > short.len() + 2
            && let Some(inverse) = inverses[usize::from(long[long.len() - 1])]
        {
            long.pop();
            short.push(inverse);
        }
        Ok((words.intern_word(&long)?, Some(words.intern_word(&short)?)))
    };
    equations.iter().map(balance).collect()
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::monomial::WordOrdering;

    #[test]
    fn a_relator_is_cut_in_the_middle_but_not_past_a_letter_without_an_inverse() {
        let mut words = Words::new(WordOrdering::deglex(&[0, 1, 2]));
        let relators: [&[Letter]; 4] = [&[0, 1], &[1, 0], &[0; 7], &[0, 0, 0, 0, 2, 0]];
        let equations = relators.map(|word| (words.intern_word(word).unwrap(), Some(ONE)));
        let found = balanced(&mut words, &equations, &Budget::default()).unwrap();
        let lengths =
            found.iter().map(|&(left, right)| (words.degree(left), words.word(right.unwrap())));
        assert!(lengths.eq([(2, &[][..]), (2, &[]), (4, &[1, 1, 1]), (5, &[1])]));
    }

    #[test]
    fn in_the_bicyclic_monoid_each_letter_cancels_on_one_side_only() {
        let mut words = Words::new(WordOrdering::deglex(&[0, 1]));
        let product = words.intern_word(&[0, 1]).unwrap();
        let units = Units::of(&words, &[(product, Some(ONE))]);
        let cancelled = units.cancel([Some(&[1, 0, 1, 1, 0]), Some(&[1, 0, 0, 1, 0])]);
        assert_eq!(cancelled, [Some(&[0, 1, 1][..]), Some(&[0, 0, 1])]);
    }
}
