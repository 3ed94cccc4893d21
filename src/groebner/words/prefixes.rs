//! What the [search for overlaps](super::search) needs to know about each node in the trie of the leads.
//!
//! A node is a prefix of some leading words. With their lengths and labels at hand, the search can pass
//! over all of them at once if they are too long or too old.

use crate::division::WordTrie;
use crate::monomial::Letter;

/// A summary of the leads that start with one prefix.
#[derive(Clone, Copy, Default)]
pub struct Prefix {
    /// The length of the prefix itself.
    pub length: u32,
    /// The least and the greatest length of those leads.
    pub shortest: u32,
    pub longest: u32,
    /// The first and the last of their labels.
    pub first: u32,
    pub last: u32,
}

pub struct Prefixes {
    pub by_node: Vec<Prefix>,
    /// The node of each whole lead, by its label.
    pub node_of_lead: Vec<u32>,
}

impl Default for Prefixes {
    fn default() -> Self {
        Self { by_node: vec![Prefix::default()], node_of_lead: Vec::new() }
    }
}

impl Prefixes {
    /// Adds a lead to the `trie`, and to the summaries along its path. It is neither empty nor there yet.
    pub fn push(&mut self, trie: &mut WordTrie, lead: &[Letter]) {
        let label = self.node_of_lead.len() as u32;
        let full = lead.len() as u32;
        let mut node = WordTrie::ROOT;
        for (&letter, length) in lead.iter().zip(1..) {
            node = trie.child_or_new(node, letter);
            if node == self.by_node.len() {
                self.by_node.push(Prefix {
                    length,
                    shortest: full,
                    longest: full,
                    first: label,
                    last: label,
                });
            }
            let prefix = &mut self.by_node[node];
            prefix.shortest = prefix.shortest.min(full);
            prefix.longest = prefix.longest.max(full);
            prefix.last = label;
        }
        trie.label(node);
        self.node_of_lead.push(node as u32);
    }
}
