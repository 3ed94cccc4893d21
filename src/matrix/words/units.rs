//! Letters that a presentation makes invertible, and so can be cancelled from an equation.

use super::rewriting::Side;
use crate::monomial::{Letter, Monoid, Monomial, ONE, Words};

/// By letter, whether it has an inverse on the left, and on the right.
pub struct Units {
    has_left_inverse: Vec<bool>,
    has_right_inverse: Vec<bool>,
}

impl Units {
    /// A word that equals 1 gives its last letter a left inverse, and its first a right one.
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

    /// An equation that holds if and only if this one does. Zero is `None`.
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

#[cfg(test)]
mod tests {
    use super::*;
    use crate::monomial::WordOrdering;

    #[test]
    fn in_the_bicyclic_monoid_each_letter_cancels_on_one_side_only() {
        let mut words = Words::new(WordOrdering::deglex(&[0, 1]));
        let product = words.intern_word(&[0, 1]).unwrap();
        let units = Units::of(&words, &[(product, Some(ONE))]);
        let cancelled = units.cancel([Some(&[1, 0, 1, 1, 0]), Some(&[1, 0, 0, 1, 0])]);
        assert_eq!(cancelled, [Some(&[0, 1, 1][..]), Some(&[0, 0, 1])]);
    }
}
