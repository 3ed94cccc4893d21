//! Orderings of words.

use std::cmp::Ordering;

use super::Letter;

/// An admissible ordering of words.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct WordOrdering {
    /// Greatest first, as the user listed them.
    letters: Vec<usize>,
    /// Per letter, its place among the words of one letter.
    ranks: Vec<usize>,
    kind: Comparison,
    /// Whether there are [tags](super), which put a word below all words without them.
    is_tagged: bool,
}

#[derive(Clone, Debug, PartialEq, Eq)]
enum Comparison {
    /// By length, then by the first letter that differs.
    DegLex,
    /// By length, then by the last letter that differs.
    DegRightLex,
    /// By the sum of the letters' positive weights, then as `DegLex`.
    Weighted(Vec<u32>),
    Wreath,
}

/// Lowers the numbers above `gap` by one.
fn close_gap(numbers: &mut [usize], gap: usize) {
    for number in numbers.iter_mut().filter(|number| **number > gap) {
        *number -= 1;
    }
}

/// The constructors take the letters greatest first.
impl WordOrdering {
    fn new(letters: &[usize], kind: Comparison) -> Self {
        let mut ranks = vec![0; letters.len()];
        for (rank, &letter) in letters.iter().rev().enumerate() {
            ranks[letter] = rank;
        }
        Self { letters: letters.to_vec(), ranks, kind, is_tagged: false }
    }

    fn inverted(letters: &[usize], kind: Comparison) -> Self {
        let mut ordering = Self::new(letters, kind);
        for rank in &mut ordering.ranks {
            *rank = letters.len() - 1 - *rank;
        }
        ordering
    }

    pub fn deglex(letters: &[usize]) -> Self {
        Self::new(letters, Comparison::DegLex)
    }

    /// Evans 1.2.2: at the first difference, the lesser letter makes the greater word.
    pub fn deginvlex(letters: &[usize]) -> Self {
        Self::inverted(letters, Comparison::DegLex)
    }

    /// Evans 1.2.2: at the last difference, the lesser letter makes the greater word.
    pub fn degrevlex(letters: &[usize]) -> Self {
        Self::inverted(letters, Comparison::DegRightLex)
    }

    /// `weights` are positive, and indexed by letter.
    pub fn weighted(letters: &[usize], weights: Vec<u32>) -> Self {
        Self::new(letters, Comparison::Weighted(weights))
    }

    /// Sims's basic wreath product ordering: the greatest letter is counted first.
    pub fn wreath(letters: &[usize]) -> Self {
        Self::new(letters, Comparison::Wreath)
    }

    pub fn letters(&self) -> &[usize] {
        &self.letters
    }

    /// The place of a letter among the words of one letter, from the least.
    pub fn rank(&self, letter: Letter) -> usize {
        self.ranks[usize::from(letter)]
    }

    /// Enough for any rank.
    pub fn bits_of_a_letter(&self) -> u32 {
        self.letters.len().max(2).next_power_of_two().ilog2()
    }

    /// Whether words compare by length, and then by the ranks of their letters from the left.
    pub fn is_by_length_and_ranks(&self) -> bool {
        self.kind == Comparison::DegLex
    }

    pub fn name(&self) -> &'static str {
        match self.kind {
            Comparison::DegLex if self.is_inverted() => "deginvlex",
            Comparison::DegLex => "deglex",
            Comparison::DegRightLex => "degrevlex",
            Comparison::Weighted(_) => "weights",
            Comparison::Wreath => "wreath",
        }
    }

    fn is_inverted(&self) -> bool {
        self.letters.len() > 1 && self.ranks[self.letters[0]] == 0
    }

    pub fn is_graded(&self) -> bool {
        matches!(self.kind, Comparison::DegLex | Comparison::DegRightLex)
    }

    /// The weights by which the ordering decides first. Evans calls two orderings harmonious if
    /// these agree.
    pub fn first_weights(&self) -> Option<Vec<u32>> {
        match &self.kind {
            Comparison::DegLex | Comparison::DegRightLex => Some(vec![1; self.letters.len()]),
            Comparison::Weighted(weights) => Some(weights.clone()),
            Comparison::Wreath => None,
        }
    }

    /// The ordering with one more letter, which is the least word of one letter.
    pub fn homogenised(&self) -> Self {
        let n = self.letters.len();
        let mut ordering = self.clone();
        ordering.letters.insert(if self.is_inverted() { 0 } else { n }, n);
        ordering.ranks = self.ranks.iter().map(|rank| rank + 1).chain([0]).collect();
        if let Comparison::Weighted(weights) = &mut ordering.kind {
            weights.push(1);
        }
        ordering
    }

    /// The ordering of the words without `letter`. Later letters move up.
    pub fn without(&self, letter: usize) -> Self {
        let mut ordering = self.clone();
        ordering.letters.retain(|&x| x != letter);
        close_gap(&mut ordering.letters, letter);
        let rank = ordering.ranks.remove(letter);
        close_gap(&mut ordering.ranks, rank);
        if let Comparison::Weighted(weights) = &mut ordering.kind {
            weights.remove(letter);
        }
        ordering
    }

    pub fn is_tagged(&self) -> bool {
        self.is_tagged
    }

    pub(super) fn tagged(&self) -> Self {
        Self { is_tagged: true, ..self.clone() }
    }

    #[inline]
    pub(super) fn has_tag(&self, word: &[Letter]) -> bool {
        self.is_tagged && word.iter().any(|&x| usize::from(x) >= self.letters.len())
    }

    /// The length and the first ranks, where those decide.
    pub(super) fn sort_key(&self, word: &[Letter]) -> [u64; 2] {
        const BITS_FOR_RANKS: u32 = 96;
        if self.is_tagged || !self.is_by_length_and_ranks() {
            return [0; 2];
        }
        let bits = self.bits_of_a_letter();
        let first = word.iter().take((BITS_FOR_RANKS / bits) as usize);
        let ranks = first.fold(0, |key, &x| key << bits | self.rank(x) as u128);
        let key = (word.len() as u128) << BITS_FOR_RANKS | ranks;
        [(key >> 64) as u64, key as u64]
    }

    #[inline]
    pub fn compare(&self, a: &[Letter], b: &[Letter]) -> Ordering {
        if self.has_tag(a) || self.has_tag(b) {
            let by_tag = self.has_tag(b).cmp(&self.has_tag(a));
            return by_tag.then(a.len().cmp(&b.len())).then_with(|| a.cmp(b));
        }
        let by_length = a.len().cmp(&b.len());
        let pairs = a.iter().zip(b);
        match &self.kind {
            Comparison::DegLex => by_length.then_with(|| self.first_difference(pairs)),
            Comparison::DegRightLex => by_length.then_with(|| self.first_difference(pairs.rev())),
            Comparison::Weighted(weights) => {
                let weight =
                    |w: &[Letter]| w.iter().map(|&x| u64::from(weights[x as usize])).sum::<u64>();
                weight(a).cmp(&weight(b)).then(by_length).then_with(|| self.first_difference(pairs))
            }
            Comparison::Wreath => self.compare_wreath(a, b),
        }
    }

    #[inline]
    fn first_difference<'a>(
        &self,
        mut pairs: impl Iterator<Item = (&'a Letter, &'a Letter)>,
    ) -> Ordering {
        pairs
            .find(|(x, y)| x != y)
            .map_or(Ordering::Equal, |(&x, &y)| self.ranks[x as usize].cmp(&self.ranks[y as usize]))
    }

    /// More of the greatest letter wins; on a tie, the first piece between them that differs.
    fn compare_wreath(&self, mut a: &[Letter], mut b: &[Letter]) -> Ordering {
        while let Some(&top) = a.iter().chain(b).max_by_key(|&&x| self.ranks[x as usize]) {
            let count = |word: &[Letter]| word.iter().filter(|&&x| x == top).count();
            let by_count = count(a).cmp(&count(b));
            let mut pieces = a.split(|&x| x == top).zip(b.split(|&x| x == top));
            match pieces.find(|(a, b)| a != b) {
                Some(pair) if by_count.is_eq() => (a, b) = pair,
                _ => return by_count,
            }
        }
        Ordering::Equal
    }
}
