//! Where two words overlap, and where one occurs in another, in linear time.

use crate::monomial::Letter;

/// Below this length, trying every place is quicker than a table of borders.
const SHORT: usize = 32;

/// A word with the table of Knuth, Morris and Pratt.
struct Pattern<'a> {
    word: &'a [Letter],
    /// Per length of a prefix, that of its longest border: a proper prefix that is a suffix too.
    borders: Vec<u32>,
}

impl<'a> Pattern<'a> {
    fn new(word: &'a [Letter]) -> Self {
        let mut pattern = Self { word, borders: vec![0; 2] };
        for &letter in &word[1..] {
            let border = pattern.advance(pattern.border(pattern.borders.len() - 1), letter);
            pattern.borders.push(border as u32);
        }
        pattern
    }

    fn border(&self, length: usize) -> usize {
        self.borders[length] as usize
    }

    /// The length of the longest prefix that ends a text, after one more letter of it.
    fn advance(&self, mut matched: usize, letter: Letter) -> usize {
        while matched > 0 && self.word.get(matched) != Some(&letter) {
            matched = self.border(matched);
        }
        matched + usize::from(self.word[matched] == letter)
    }

    /// `length`, and the lengths of the borders of that prefix, descending.
    fn with_borders(&self, length: usize) -> impl Iterator<Item = usize> {
        std::iter::successors(Some(length), |&l| Some(self.border(l))).take_while(|&l| l > 0)
    }
}

/// The first place of a `part` that is not empty in `word`.
pub fn find(part: &[Letter], word: &[Letter]) -> Option<usize> {
    if part.len() < SHORT || word.len() <= part.len() {
        return word.windows(part.len()).position(|window| window == part);
    }
    let pattern = Pattern::new(part);
    let mut matched = 0;
    let last = word.iter().position(|&letter| {
        matched = pattern.advance(matched, letter);
        matched == part.len()
    })?;
    Some(last + 1 - part.len())
}

/// Visits each length of a proper suffix of `first` that is a proper prefix of `second`. Of long
/// words it leaves out those at which `second` would occur once more, strictly inside the overlap.
#[inline]
pub fn overlaps(first: &[Letter], second: &[Letter], mut visit: impl FnMut(usize)) {
    let shorter = first.len().min(second.len());
    if shorter >= SHORT {
        return long_overlaps(&first[first.len() + 1 - shorter..], second, &mut visit);
    }
    for length in 1..shorter {
        if first[first.len() - length..].iter().zip(second).all(|(a, b)| a == b) {
            visit(length);
        }
    }
}

fn long_overlaps(end_of_first: &[Letter], second: &[Letter], visit: &mut dyn FnMut(usize)) {
    let pattern = Pattern::new(second);
    let longest = end_of_first.iter().fold(0, |matched, &letter| pattern.advance(matched, letter));
    let period = second.len() - pattern.border(second.len());
    let mut longer = None;
    for length in pattern.with_borders(longest) {
        if longer != Some(length + period) {
            visit(length);
        }
        longer = Some(length);
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    /// Nearly periodic words, which have many borders.
    fn words() -> Vec<Vec<Letter>> {
        let periods: [&[Letter]; 4] = [&[0], &[0, 1], &[0, 0, 1], &[0, 1, 0, 0, 1]];
        let mut words = Vec::new();
        for (period, length) in periods.iter().flat_map(|p| [5, 33, 40, 71].map(|n| (p, n))) {
            let word = Vec::from_iter(period.iter().copied().cycle().take(length));
            words.extend([[&word[..], &[1]].concat(), [&[1], &word[..]].concat(), word]);
        }
        words
    }

    #[test]
    fn searches_agree_with_trying_every_place() {
        for (u, v) in words().iter().flat_map(|u| words().into_iter().map(move |v| (u, v))) {
            assert_eq!(find(&v, u), u.windows(v.len()).position(|window| window == v));
            let mut found = Vec::new();
            overlaps(u, &v, |length| found.push(length));
            for length in 1..u.len().min(v.len()) {
                let joined = [u, &v[length..]].concat();
                let is_inside = joined[1..joined.len() - 1].windows(v.len()).any(|w| w == v);
                match (u.ends_with(&v[..length]), found.contains(&length)) {
                    (true, false) => assert!(is_inside, "{u:?} {v:?} {length}"),
                    (is_overlap, is_found) => assert_eq!(is_overlap, is_found),
                }
            }
        }
    }

    #[test]
    fn a_power_overlaps_itself_once() {
        let mut found = Vec::new();
        overlaps(&[0; 1000], &[0; 1000], |length| found.push(length));
        assert_eq!(found, [999]);
    }
}
