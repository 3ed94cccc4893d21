//! A trie, which stores words as paths from a root, so that a common prefix is stored once.
//!
//! The children of a node form a linked list, as most nodes have one child and the alphabet may be large.

use crate::monomial::Letter;
use crate::run::{Budget, Result};

/// The link that ends a list.
const NONE: u32 = u32::MAX;

#[derive(Clone, Copy)]
struct Node {
    letter: Letter,
    first_child: u32,
    next_sibling: u32,
    /// The latest label of a word that ends here.
    label: u32,
}

/// Labelled words. A node stands for a prefix, and is named by its number.
pub struct WordTrie {
    nodes: Vec<Node>,
    /// The children of the root by their letter, as there may be as many as there are letters.
    initials: Vec<u32>,
    /// For each label, the previous label of the same word, since a word may be stored several times.
    earlier: Vec<u32>,
}

impl Default for WordTrie {
    fn default() -> Self {
        let root = Node { letter: 0, first_child: NONE, next_sibling: NONE, label: NONE };
        Self { nodes: vec![root], initials: Vec::new(), earlier: Vec::new() }
    }
}

#[inline]
fn follow(link: u32) -> Option<usize> {
    if link == NONE { None } else { Some(link as usize) }
}

/// The chain that starts at `first` and follows `next`.
fn chain(first: u32, next: impl Fn(usize) -> u32) -> impl Iterator<Item = usize> {
    std::iter::successors(follow(first), move |&link| follow(next(link)))
}

impl WordTrie {
    /// The node of the empty word.
    pub const ROOT: usize = 0;

    /// The trie of `words`, each labelled with its position.
    pub(super) fn of<W: ExactSizeIterator<Item = Letter>>(
        words: impl Iterator<Item = W>,
        budget: &Budget,
    ) -> Result<Self> {
        let mut trie = Self::default();
        let mut pace = budget.pace();
        for word in words {
            pace.step(word.len())?;
            trie.push(word);
        }
        Ok(trie)
    }

    /// Adds a word under the next label, counting from 0.
    pub fn push(&mut self, word: impl IntoIterator<Item = Letter>) {
        let node = word.into_iter().fold(Self::ROOT, |node, x| self.child_or_new(node, x));
        self.label(node);
    }

    #[inline]
    pub fn child_or_new(&mut self, node: usize, letter: Letter) -> usize {
        self.child(node, letter).unwrap_or_else(|| self.add_child(node, letter))
    }

    /// Gives the word of `node` the next label.
    pub fn label(&mut self, node: usize) {
        let label = self.earlier.len() as u32;
        self.earlier.push(std::mem::replace(&mut self.nodes[node].label, label));
    }

    fn add_child(&mut self, parent: usize, letter: Letter) -> usize {
        let new = self.nodes.len();
        let next_sibling = std::mem::replace(&mut self.nodes[parent].first_child, new as u32);
        self.nodes.push(Node { letter, first_child: NONE, next_sibling, label: NONE });
        if parent == Self::ROOT {
            let place = usize::from(letter);
            self.initials.resize(self.initials.len().max(place + 1), NONE);
            self.initials[place] = new as u32;
        }
        new
    }

    pub fn nodes(&self) -> usize {
        self.nodes.len()
    }

    #[inline]
    pub fn children(&self, node: usize) -> impl Iterator<Item = (Letter, usize)> {
        let children = chain(self.nodes[node].first_child, |child| self.nodes[child].next_sibling);
        children.map(|child| (self.nodes[child].letter, child))
    }

    #[inline]
    pub fn child(&self, node: usize, letter: Letter) -> Option<usize> {
        if node == Self::ROOT {
            return follow(*self.initials.get(usize::from(letter))?);
        }
        self.children(node).find(|&(x, _)| x == letter).map(|(_, child)| child)
    }

    /// The labels of the words that end at `node`, the latest first.
    #[inline]
    pub fn labels(&self, node: usize) -> impl Iterator<Item = usize> {
        chain(self.nodes[node].label, |label| self.earlier[label])
    }

    /// The nodes of the prefixes of `word`, from the empty one on, as far as they exist.
    #[inline]
    pub fn path(&self, word: impl IntoIterator<Item = Letter>) -> impl Iterator<Item = usize> {
        let mut letters = word.into_iter();
        std::iter::successors(Some(Self::ROOT), move |&node| self.child(node, letters.next()?))
    }

    /// The stored prefixes of `word`, each as its length and a label.
    #[inline]
    pub fn prefixes(
        &self,
        word: impl IntoIterator<Item = Letter>,
    ) -> impl Iterator<Item = (usize, usize)> {
        self.path(word)
            .enumerate()
            .flat_map(|(length, node)| self.labels(node).map(move |label| (length, label)))
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn prefixes_are_shared_and_found() {
        let mut trie = WordTrie::default();
        for word in [&[7, 1][..], &[7], &[7, 1, 2], &[3], &[7, 1], &[]] {
            trie.push(word.iter().copied());
        }
        assert_eq!(trie.nodes(), 5);
        assert!(trie.prefixes([7, 1, 3]).eq([(0, 5), (1, 1), (2, 4), (2, 0)]));
        assert!(trie.prefixes([5, 7]).eq([(0, 5)]));
        assert!(trie.prefixes([9]).eq([(0, 5)]));
        assert!(trie.children(WordTrie::ROOT).map(|(letter, _)| letter).eq([3, 7]));
    }
}
