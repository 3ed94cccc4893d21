//! Sets of monomials for the tests of this folder.

use rand::rngs::StdRng;
use rand::{RngExt, SeedableRng};

use crate::monomial::{Exponents, Letter, Monomial, MonomialOrdering, WordOrdering, Words};
use crate::run::{Budget, BudgetPlan, Cancellation};

/// All vectors in `n` variables with exponents up to `greatest`.
pub fn all_vectors(n: usize, greatest: u32) -> Vec<Vec<u32>> {
    let mut vectors = vec![Vec::new()];
    for _ in 0..n {
        let longer = |u: Vec<u32>| (0..=greatest).map(move |e| [&u[..], &[e]].concat());
        vectors = vectors.into_iter().flat_map(longer).collect();
    }
    vectors
}

/// All words of up to `longest` letters.
pub fn all_words(letters: Letter, longest: usize) -> Vec<Vec<Letter>> {
    let vectors = (0..=longest).flat_map(|length| all_vectors(length, u32::from(letters) - 1));
    vectors.map(|word| word.into_iter().map(|x| x as Letter).collect()).collect()
}

/// Up to six distinct vectors with exponents up to 3.
pub fn random_vectors(seed: u64, n: usize) -> Vec<Vec<u32>> {
    random_set(seed, |random| (0..n).map(|_| random.random_range(0..=3)).collect())
}

/// Up to six distinct words of one to four letters.
pub fn random_words(seed: u64, letters: Letter) -> Vec<Vec<Letter>> {
    random_set(seed, |random| {
        (0..random.random_range(1..=4)).map(|_| random.random_range(0..letters)).collect()
    })
}

fn random_set<T: PartialEq>(seed: u64, draw: impl Fn(&mut StdRng) -> T) -> Vec<T> {
    let mut random = StdRng::seed_from_u64(seed);
    let mut set = Vec::new();
    for _ in 0..random.random_range(1..=6) {
        let member = draw(&mut random);
        if !set.contains(&member) {
            set.push(member);
        }
    }
    set
}

/// A table, and the numbers of `vectors` in it.
pub fn exponent_table(n: usize, vectors: &[Vec<u32>]) -> (Exponents, Vec<Monomial>) {
    let mut table = Exponents::new(MonomialOrdering::grevlex(&Vec::from_iter(0..n)));
    let numbers = vectors.iter().map(|u| table.intern_exponents(u, 0).unwrap()).collect();
    (table, numbers)
}

/// A table, and the numbers of `words` in it.
pub fn word_table(letters: usize, words: &[Vec<Letter>]) -> (Words, Vec<Monomial>) {
    let mut table = Words::new(WordOrdering::deglex(&Vec::from_iter(0..letters)));
    let numbers = words.iter().map(|word| table.intern_word(word).unwrap()).collect();
    (table, numbers)
}

/// A budget that fails its first check.
pub fn cancelled() -> Budget {
    let flag = Cancellation::default();
    flag.cancel();
    Budget::new(&BudgetPlan { cancellation: Some(flag), ..BudgetPlan::default() })
}
