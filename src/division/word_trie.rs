use crate::monomial::Letter;

const NONE: u32 = u32::MAX;

#[derive(Clone, Copy)]
struct Node {
    letter: Letter,
    first_child: u32,
    next_sibling: u32,
    /// The latest label of a word that ends here.
    label: u32,
}

/// Labelled words, stored by their prefixes. A node is named by its number; the root is 0.
pub struct WordTrie {
    nodes: Vec<Node>,
    /// Per label, the label that the same word had before.
    earlier: Vec<u32>,
}

impl Default for WordTrie {
    fn default() -> Self {
        let root = Node { letter: 0, first_child: NONE, next_sibling: NONE, label: NONE };
        Self { nodes: vec![root], earlier: Vec::new() }
    }
}

/// The chain that starts at `first` and follows `next`.
fn chain(first: u32, next: impl Fn(usize) -> u32) -> impl Iterator<Item = usize> {
    let some = |link: u32| (link != NONE).then_some(link as usize);
    std::iter::successors(some(first), move |&link| some(next(link)))
}

impl WordTrie {
    /// Adds a word under the next label, counting from 0.
    pub fn push(&mut self, word: impl IntoIterator<Item = Letter>) {
        let mut node = 0;
        for letter in word {
            node = self.child(node, letter).unwrap_or_else(|| {
                let new = self.nodes.len();
                let next_sibling = std::mem::replace(&mut self.nodes[node].first_child, new as u32);
                self.nodes.push(Node { letter, first_child: NONE, next_sibling, label: NONE });
                new
            });
        }
        let label = self.earlier.len() as u32;
        self.earlier.push(std::mem::replace(&mut self.nodes[node].label, label));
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
        self.children(node).find(|&(x, _)| x == letter).map(|(_, child)| child)
    }

    /// The labels of the words that end at `node`.
    #[inline]
    pub fn labels(&self, node: usize) -> impl Iterator<Item = usize> {
        chain(self.nodes[node].label, |label| self.earlier[label])
    }

    /// The nodes of the prefixes of `word`, from the empty one on, as far as they exist.
    #[inline]
    pub fn path(&self, word: impl IntoIterator<Item = Letter>) -> impl Iterator<Item = usize> {
        let mut letters = word.into_iter();
        std::iter::successors(Some(0), move |&node| self.child(node, letters.next()?))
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

impl<W: IntoIterator<Item = Letter>> FromIterator<W> for WordTrie {
    fn from_iter<I: IntoIterator<Item = W>>(words: I) -> Self {
        let mut trie = Self::default();
        words.into_iter().for_each(|word| trie.push(word));
        trie
    }
}
