//! Aho and Corasick's links in a trie, by which one pass over a word finds all stored subwords.

use super::WordTrie;
use crate::monomial::Letter;
use crate::run::{Budget, Result};

#[derive(Clone, Copy, Default)]
struct Links {
    /// The longest proper suffix that is a node.
    suffix: u32,
    /// The longest proper suffix that is a stored word, or else the root.
    stored_suffix: u32,
}

/// A trie that no longer grows, with each node linked to its suffixes.
pub struct LinkedTrie {
    pub trie: WordTrie,
    links: Vec<Links>,
}

impl LinkedTrie {
    pub fn new(trie: WordTrie, budget: &Budget) -> Result<Self> {
        budget.reserve(trie.nodes() * size_of::<Links>())?;
        let mut this = Self { links: vec![Links::default(); trie.nodes()], trie };
        let mut pace = budget.pace();
        // Breadth first, as a node's suffixes are shorter than it.
        let mut queue = Vec::with_capacity(this.trie.nodes());
        queue.extend(this.trie.children(WordTrie::ROOT).map(|(_, child)| child as u32));
        let mut done = 0;
        while let Some(&parent) = queue.get(done) {
            pace.step(1)?;
            done += 1;
            for (letter, child) in this.trie.children(parent as usize) {
                let suffix = this.advance(this.links[parent as usize].suffix as usize, letter);
                let stored_suffix = match this.trie.labels(suffix).next() {
                    Some(_) => suffix as u32,
                    None => this.links[suffix].stored_suffix,
                };
                this.links[child] = Links { suffix: suffix as u32, stored_suffix };
                queue.push(child as u32);
            }
        }
        Ok(this)
    }

    /// The longest suffix that is a node, of the word of `node` followed by `letter`.
    #[inline]
    pub fn advance(&self, mut node: usize, letter: Letter) -> usize {
        loop {
            match self.trie.child(node, letter) {
                Some(child) => return child,
                None if node == WordTrie::ROOT => return node,
                None => node = self.links[node].suffix as usize,
            }
        }
    }

    /// The nodes that are proper suffixes of `node`, and not empty.
    pub fn proper_suffixes(&self, node: usize) -> impl Iterator<Item = usize> {
        let suffixes = std::iter::successors(Some(node), |&n| Some(self.links[n].suffix as usize));
        suffixes.skip(1).take_while(|&suffix| suffix != WordTrie::ROOT)
    }

    /// The labels of the stored words that are suffixes of `node`, itself included.
    #[inline]
    pub fn labels_of_suffixes(&self, node: usize) -> impl Iterator<Item = usize> {
        let shorter = |&node: &usize| match node {
            WordTrie::ROOT => None,
            _ => Some(self.links[node].stored_suffix as usize),
        };
        std::iter::successors(Some(node), shorter).flat_map(|suffix| self.trie.labels(suffix))
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::division::samples::{all_words, random_words};

    #[test]
    fn one_pass_finds_the_stored_suffixes() {
        let budget = Budget::default();
        for seed in 0..50 {
            let words = random_words(seed, 2);
            let trie = WordTrie::of(words.iter().map(|w| w.iter().copied()), &budget).unwrap();
            let linked = LinkedTrie::new(trie, &budget).unwrap();
            for text in all_words(2, 6) {
                let node = text.iter().fold(WordTrie::ROOT, |node, &x| linked.advance(node, x));
                let mut found = Vec::from_iter(linked.labels_of_suffixes(node));
                found.sort_unstable();
                assert!((0..words.len()).filter(|&i| text.ends_with(&words[i])).eq(found));
            }
        }
    }
}
