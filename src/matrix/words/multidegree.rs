//! All gradings of some polynomials at once.
//!
//! A weight for each letter, modulo a prime, is a grading if the words of each polynomial weigh the same.
//! Such weights form a vector space, and a generic member of it tells nearly all multidegrees apart. If it
//! confuses two, they only share a matrix.

use crate::field::SmallPrime;
use crate::matrix::Shape;
use crate::monomial::{Letter, Monoid, Words};
use crate::run::{Budget, Result};

const PRIME: u32 = (1 << 31) - 1;
/// Its powers are the factors of the generic member.
const PRIMITIVE_ROOT: i32 = 742_938_285;
/// The search takes time that is cubic in the letters.
const MOST_LETTERS: usize = 512;

/// By letter. Without any, all words weigh nothing.
#[derive(Default)]
pub struct Multigrading(Vec<i32>);

impl Multigrading {
    pub fn of<'s>(
        words: &Words,
        polynomials: impl Iterator<Item = &'s Shape>,
        budget: &Budget,
    ) -> Result<Self> {
        let n = words.variables();
        if n > MOST_LETTERS {
            return Ok(Self::default());
        }
        let field = SmallPrime::new(PRIME);
        let counting = |x| Self((0..n).map(|y| i32::from(x == y)).collect());
        let mut space = Vec::from_iter((0..n).map(counting));
        let mut pace = budget.pace();
        for p in polynomials {
            for (a, b) in p.monomials().zip(p.monomials().skip(1)) {
                let [a, b] = [a, b].map(|m| words.word(m));
                pace.step(space.len() * (1 + a.len() + b.len()))?;
                let defect = |g: &Self| field.reduce_product(g.sum(a) - g.sum(b));
                let Some(i) = space.iter().position(|g| defect(g) != 0) else { continue };
                let pivot = space.swap_remove(i);
                let inverse = field.inverse(-defect(&pivot)).expect("it is not zero");
                for grading in &mut space[i..] {
                    let factor = field.product(defect(grading), inverse);
                    if factor != 0 {
                        field.add_multiple(&mut grading.0, factor, &pivot.0);
                    }
                }
                pace.step(space.len() * n)?;
            }
        }
        let mut generic = vec![0; n];
        let mut factor = 1;
        for grading in space {
            factor = field.product(factor, PRIMITIVE_ROOT);
            field.add_multiple(&mut generic, factor, &grading.0);
        }
        Ok(Self(generic))
    }

    fn sum(&self, word: &[Letter]) -> i64 {
        word.iter().filter_map(|&x| self.0.get(usize::from(x))).map(|&w| i64::from(w)).sum()
    }

    /// That of a product of words.
    pub fn weight(&self, factors: &[&[Letter]]) -> u32 {
        factors.iter().map(|word| self.sum(word)).sum::<i64>().rem_euclid(PRIME.into()) as u32
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::monomial::WordOrdering;

    #[test]
    fn words_weigh_the_same_if_and_only_if_all_gradings_agree_on_them() {
        let mut words = Words::new(WordOrdering::deglex(&[0, 1, 2]));
        // ab - ba and aa - ccc leave the number of b, and 3 a + 2 c.
        let binomials = [[&[0, 1][..], &[1, 0]], [&[0, 0], &[2, 2, 2]]].map(|terms| {
            let support = terms.map(|word| words.intern_word(word).unwrap()).into();
            Shape { unit: None, support, start: 0, slot: 0 }
        });
        let grading = Multigrading::of(&words, binomials.iter(), &Budget::default()).unwrap();
        let weight = |word: &[Letter]| grading.weight(&[word]);
        assert_eq!(weight(&[0, 1, 0, 2]), weight(&[2, 2, 2, 2, 1]));
        assert_ne!(weight(&[0, 1]), weight(&[0, 0]));
        assert_ne!(weight(&[0, 1]), weight(&[2, 1]));
    }
}
