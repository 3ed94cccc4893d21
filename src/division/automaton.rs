use std::collections::VecDeque;

use dashu_int::UBig;

use super::WordTrie;
use crate::monomial::Letter;
use crate::run::{Budget, Result};

/// The Aho-Corasick automaton that reads the words in which none of some given words occurs.
pub struct NormalWords {
    letters: usize,
    next: Vec<u32>,
    /// The states in which a forbidden word has just ended.
    dead: Vec<bool>,
}

impl NormalWords {
    pub const START: usize = 0;

    pub fn avoiding(words: &[Vec<Letter>], letters: usize, budget: &Budget) -> Result<Self> {
        let trie: WordTrie = words.iter().map(|word| word.iter().copied()).collect();
        budget.reserve(trie.nodes() * letters * size_of::<u32>())?;
        let (mut next, mut dead) = (vec![0; trie.nodes() * letters], vec![false; trie.nodes()]);
        // Each state comes with that of its longest proper suffix in the trie.
        let mut queue = VecDeque::from([(Self::START, Self::START)]);
        while let Some((state, suffix)) = queue.pop_front() {
            dead[state] = dead[suffix] || trie.labels(state).next().is_some();
            next.copy_within(suffix * letters..(suffix + 1) * letters, state * letters);
            for (letter, child) in trie.children(state) {
                let edge = &mut next[state * letters + usize::from(letter)];
                queue.push_back((child, std::mem::replace(edge, child as u32) as usize));
            }
        }
        Ok(Self { letters, next, dead })
    }

    /// The state after a normal word.
    pub fn state_after(&self, word: &[Letter]) -> usize {
        word.iter().fold(Self::START, |state, &x| {
            self.next[state * self.letters + usize::from(x)] as usize
        })
    }

    fn successors(&self, state: usize) -> impl Iterator<Item = (Letter, usize)> {
        let row = self.next[state * self.letters..][..self.letters].iter().enumerate();
        row.map(|(x, &next)| (x as Letter, next as usize)).filter(|&(_, next)| !self.dead[next])
    }

    /// The number of ways to go on from all of `starts`, or `None` if they reach a cycle.
    pub fn count_from(&self, starts: &[usize]) -> Option<UBig> {
        let mut counts: Vec<Option<UBig>> =
            self.dead.iter().map(|&dead| dead.then_some(UBig::ZERO)).collect();
        let mut entered = vec![false; counts.len()];
        let mut stack: Vec<_> = starts.iter().map(|&state| (state, false)).collect();
        while let Some((state, leaving)) = stack.pop() {
            if leaving {
                let further = self.successors(state).filter_map(|(_, next)| counts[next].as_ref());
                counts[state] = Some(further.sum::<UBig>() + UBig::ONE);
            } else if counts[state].is_none() {
                if std::mem::replace(&mut entered[state], true) {
                    return None;
                }
                stack.push((state, true));
                stack.extend(self.successors(state).map(|(_, next)| (next, false)));
            }
        }
        starts.iter().map(|&state| counts[state].clone()).sum()
    }

    /// Visits `word` and its extensions from `state`. Says whether `max_length` cut any off.
    pub fn extend(
        &self,
        mut word: Vec<Letter>,
        state: usize,
        max_length: Option<u32>,
        mut visit: impl FnMut(&[Letter]) -> Result<()>,
    ) -> Result<bool> {
        let mut truncated = false;
        let mut stack = Vec::from_iter((!self.dead[state]).then_some((word.len(), None, state)));
        while let Some((length, letter, state)) = stack.pop() {
            word.truncate(length);
            word.extend(letter);
            if max_length.is_some_and(|bound| word.len() > bound as usize) {
                truncated = true;
                continue;
            }
            visit(&word)?;
            stack.extend(self.successors(state).map(|(x, next)| (word.len(), Some(x), next)));
        }
        Ok(truncated)
    }
}
