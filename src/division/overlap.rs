//! Evans's overlap divisions (5.5): a letter is nonmultiplicative where it would let two cones meet.

use fixedbitset::FixedBitSet;

use super::{Division, Multiplicative, Rules, Side, WordTrie};
use crate::monomial::{Letter, WordOrdering, Words};
use crate::run::{Budget, Result};

/// Narrows `table`, in which everything is multiplicative, to the overlap division of `rules`.
pub fn restrict(
    monomials: &Words,
    rules: Rules,
    words: &[&[Letter]],
    table: &mut [Multiplicative],
    budget: &Budget,
) -> Result<()> {
    use Division::*;
    let division = rules.division;
    let side = if division.is_right_overlap() { Side::Left } else { Side::Right };
    let descending = || {
        let degrevlex = WordOrdering::degrevlex(monomials.ordering().letters());
        let mut order: Vec<_> = (0..words.len()).collect();
        order.sort_by(|&a, &b| degrevlex.compare(words[b], words[a]));
        order
    };
    if matches!(division, TwoSidedLeftOverlap | TwoSidedRightOverlap) {
        return two_sided(words, &descending(), side, table, budget);
    }

    // A right division is the left one of the reversed words.
    let oriented = |word: &&[Letter]| match side {
        Side::Right => word.to_vec(),
        Side::Left => word.iter().rev().copied().collect(),
    };
    let oriented: Vec<_> = words.iter().map(oriented).collect();
    let mut sets: Vec<_> = table.iter_mut().map(|row| row.side(side)).collect();
    let counts_subwords = |word: &[Letter], start| match division {
        SubwordFreeLeftOverlap | SubwordFreeRightOverlap => false,
        PrefixOnlyLeftOverlap | SuffixOnlyRightOverlap => start == 0,
        _ => !rules.misses_subwords || start == 0 && word.len() == 2,
    };
    left_overlap(&oriented, counts_subwords, &mut sets, budget)?;
    if matches!(division, StrongLeftOverlap | StrongRightOverlap) {
        let order = if rules.as_ibnp { (0..words.len()).collect() } else { descending() };
        for set in sets {
            budget.check()?;
            disjoint_cones(order.iter().rev().map(|&j| &oriented[j][..]), set);
        }
    }
    Ok(())
}

/// Algorithm 13, on a trie. `counts_subwords` says whether those at a place in a word count.
fn left_overlap(
    words: &[Vec<Letter>],
    counts_subwords: impl Fn(&[Letter], usize) -> bool,
    right: &mut [&mut FixedBitSet],
    budget: &Budget,
) -> Result<()> {
    let trie: WordTrie = words.iter().map(|word| word.iter().copied()).collect();
    for (i, word) in words.iter().enumerate() {
        for start in 0..word.len() {
            budget.check_at(i + start)?;
            let suffix = &word[start..];
            for (length, node) in trie.path(suffix.iter().copied()).enumerate() {
                match suffix.get(length) {
                    Some(&next) if counts_subwords(word, start) => {
                        trie.labels(node).for_each(|subword| right[subword].remove(next.into()));
                    }
                    None if start > 0 => {
                        trie.children(node).for_each(|(next, _)| right[i].remove(next.into()))
                    }
                    _ => {}
                }
            }
        }
    }
    Ok(())
}

/// Algorithm 14: every word gets a letter that is not in `set`.
fn disjoint_cones<'a>(words: impl Iterator<Item = &'a [Letter]>, set: &mut FixedBitSet) {
    for word in words {
        if !word.is_empty() && word.iter().all(|&x| set[x.into()]) {
            set.remove(word[0].into());
        }
    }
}

/// Algorithm 16, as Evans's program runs it: an overlap that is still open on both sides is
/// closed on the `preferred` one. The printed algorithm closes it at the lesser word instead,
/// and then the completion of his own example S4 does not end.
fn two_sided(
    words: &[&[Letter]],
    descending: &[usize],
    preferred: Side,
    table: &mut [Multiplicative],
    budget: &Budget,
) -> Result<()> {
    for (rank, &i) in descending.iter().enumerate() {
        budget.check()?;
        for &j in &descending[rank..] {
            let (long, short) = (words[i], words[j]);
            for start in (0..=long.len() - short.len()).filter(|&k| long[k..].starts_with(short)) {
                let before = start.checked_sub(1).map(|k| (Side::Left, long[k]));
                let after = long.get(start + short.len()).map(|&x| (Side::Right, x));
                let choice =
                    if preferred == Side::Right { after.or(before) } else { before.or(after) };
                if let Some((side, letter)) = choice {
                    table[j].side(side).remove(letter.into());
                }
            }
            for (first, second) in [(j, i), (i, j)] {
                let (u, v) = (words[first], words[second]);
                for k in (1..short.len()).filter(|&k| u.ends_with(&v[..k])) {
                    let (before, after) = (u[u.len() - k - 1].into(), v[k].into());
                    if table[first].right[after] && table[second].left[before] {
                        match preferred {
                            Side::Right => table[first].right.remove(after),
                            Side::Left => table[second].left.remove(before),
                        }
                    }
                }
            }
        }
    }
    Ok(())
}
