use std::cmp::Ordering;

use super::Letter;

/// An admissible ordering of words.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct WordOrdering {
    /// Greatest first, as the user listed them.
    letters: Vec<usize>,
    /// Per letter, its place among the words of one letter.
    ranks: Vec<usize>,
    kind: Kind,
}

#[derive(Clone, Debug, PartialEq, Eq)]
enum Kind {
    /// By length, then by the first letter that differs.
    DegLex,
    /// By length, then by the last letter that differs.
    DegRightLex,
    /// By the sum of the letters' positive weights, then as `DegLex`.
    Weighted(Vec<u32>),
    Wreath,
}

/// The constructors take the letters greatest first.
impl WordOrdering {
    fn new(letters: &[usize], kind: Kind) -> Self {
        let mut ranks = vec![0; letters.len()];
        for (rank, &letter) in letters.iter().rev().enumerate() {
            ranks[letter] = rank;
        }
        Self { letters: letters.to_vec(), ranks, kind }
    }

    fn inverted(letters: &[usize], kind: Kind) -> Self {
        let mut ordering = Self::new(letters, kind);
        ordering.ranks.iter_mut().for_each(|rank| *rank = letters.len() - 1 - *rank);
        ordering
    }

    pub fn deglex(letters: &[usize]) -> Self {
        Self::new(letters, Kind::DegLex)
    }

    /// Evans 1.2.2: at the first difference, the lesser letter makes the greater word.
    pub fn deginvlex(letters: &[usize]) -> Self {
        Self::inverted(letters, Kind::DegLex)
    }

    /// Evans 1.2.2: at the last difference, the lesser letter makes the greater word.
    pub fn degrevlex(letters: &[usize]) -> Self {
        Self::inverted(letters, Kind::DegRightLex)
    }

    /// `weights` are positive, and indexed by letter.
    pub fn weighted(letters: &[usize], weights: Vec<u32>) -> Self {
        Self::new(letters, Kind::Weighted(weights))
    }

    /// Sims's basic wreath product ordering: the greatest letter is counted first.
    pub fn wreath(letters: &[usize]) -> Self {
        Self::new(letters, Kind::Wreath)
    }

    pub fn letters(&self) -> &[usize] {
        &self.letters
    }

    pub fn is_graded(&self) -> bool {
        matches!(self.kind, Kind::DegLex | Kind::DegRightLex)
    }

    #[inline]
    pub fn compare(&self, a: &[Letter], b: &[Letter]) -> Ordering {
        let by_length = a.len().cmp(&b.len());
        let pairs = a.iter().zip(b);
        match &self.kind {
            Kind::DegLex => by_length.then_with(|| self.first_difference(pairs)),
            Kind::DegRightLex => by_length.then_with(|| self.first_difference(pairs.rev())),
            Kind::Weighted(weights) => {
                let weight =
                    |w: &[Letter]| w.iter().map(|&x| u64::from(weights[x as usize])).sum::<u64>();
                weight(a).cmp(&weight(b)).then(by_length).then_with(|| self.first_difference(pairs))
            }
            Kind::Wreath => self.compare_wreath(a, b),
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
