//! The Janet tree of Gerdt, Blinkov and Yanovich (2001): an index of exponent vectors for finding involutive
//! divisors.
//!
//! Each node here also records how far the cones below it extend, so the same tree serves every division.

use std::ops::Range;

use super::definition::Precedence;
use crate::run::{Pace, Result};

/// A node of the tree. It stands for a set of vectors that agree in the variables before `level`.
struct Branch {
    /// The exponent of these vectors in the variable by which the parent splits.
    exponent: u32,
    /// How far above `exponent` the widest of their cones extends in that variable.
    reach: u32,
    /// The level of the variable by which this branch splits. In a leaf, it is the first level that the path from
    /// the root has not checked.
    level: u32,
    is_leaf: bool,
    /// The range of the children in `branches`, sorted by exponent. For a leaf it is a range in `positions`.
    children: Range<usize>,
}

/// A trie of exponent vectors, with a level for each variable.
///
/// Under Janet's division only the last child of a branch reaches beyond its exponent, so a search follows one path.
/// Under other divisions it may follow several.
///
/// A branch skips the variables that none of its vectors has, and ends once it holds one vector.
/// So the size of the tree does not depend on the number of variables.
pub struct JanetTree {
    precedence: Precedence,
    branches: Vec<Branch>,
    positions: Vec<usize>,
}

impl JanetTree {
    /// The tree of the vectors at the ascending `positions` of a list, in `n` variables. For a position and a
    /// variable, `exponent` gives the exponent, and `reach` how far the cone extends beyond it.
    pub(super) fn new(
        precedence: Precedence,
        n: usize,
        mut positions: Vec<usize>,
        exponent: impl Fn(usize, usize) -> u32,
        reach: impl Fn(usize, usize) -> u32,
        pace: &mut Pace,
    ) -> Result<Self> {
        let leaf = |exponent, reach, level: usize, children| Branch {
            exponent,
            reach,
            level: level as u32,
            is_leaf: true,
            children,
        };
        let mut branches = vec![leaf(0, 0, 0, 0..positions.len())];
        let mut unsplit = vec![0];
        while let Some(parent) = unsplit.pop() {
            let places = branches[parent].children.clone();
            let members = &mut positions[places.clone()];
            let mut level = branches[parent].level as usize;
            while level < n {
                pace.step(members.len())?;
                if members.iter().any(|&i| exponent(i, precedence.variable(level, n)) > 0) {
                    break;
                }
                level += 1;
            }
            branches[parent].level = level as u32;
            if level == n {
                continue;
            }
            let x = precedence.variable(level, n);
            // The sort is stable, so the positions of a leaf ascend.
            members.sort_by_key(|&i| exponent(i, x));
            let first_child = branches.len();
            let mut start = places.start;
            for group in members.chunk_by(|&a, &b| exponent(a, x) == exponent(b, x)) {
                if group.len() > 1 {
                    unsplit.push(branches.len());
                }
                let widest = group.iter().map(|&i| reach(i, x)).max().unwrap_or(0);
                let end = start + group.len();
                branches.push(leaf(exponent(group[0], x), widest, level + 1, start..end));
                start = end;
            }
            branches[parent].is_leaf = false;
            branches[parent].children = first_child..branches.len();
        }
        Ok(Self { precedence, branches, positions })
    }

    /// The least position that `accept` agrees to, among the vectors whose cones may hold `exponents`. `accept` is
    /// also given the range of variables that the tree has not checked, in which the vector may still exceed
    /// `exponents`.
    pub fn least_candidate(
        &self,
        exponents: &[u32],
        accept: impl Fn(usize, Range<usize>) -> bool,
    ) -> Option<usize> {
        let n = exponents.len();
        let mut least = None;
        // A search along one path needs `next` alone, and allocates nothing.
        let mut next = Some(&self.branches[0]);
        let mut postponed = Vec::new();
        while let Some(branch) = next.take().or_else(|| postponed.pop()) {
            let level = branch.level as usize;
            if branch.is_leaf {
                let unchecked = match self.precedence {
                    Precedence::FirstToLast => level..n,
                    Precedence::LastToFirst => 0..n - level,
                };
                for &position in &self.positions[branch.children.clone()] {
                    if least.is_none_or(|least| position < least)
                        && accept(position, unchecked.clone())
                    {
                        least = Some(position);
                    }
                }
                continue;
            }
            let wanted = exponents[self.precedence.variable(level, n)];
            let children = &self.branches[branch.children.clone()];
            for child in children.iter().take_while(|child| child.exponent <= wanted) {
                if wanted - child.exponent <= child.reach
                    && let Some(sibling) = next.replace(child)
                {
                    postponed.push(sibling);
                }
            }
        }
        least
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::division::samples::all_vectors;
    use crate::run::Budget;

    fn tree(precedence: Precedence, vectors: &[Vec<u32>], reach: u32) -> JanetTree {
        let positions = Vec::from_iter(0..vectors.len());
        let exponent = |i: usize, x: usize| vectors[i][x];
        let budget = Budget::default();
        let n = vectors[0].len();
        JanetTree::new(precedence, n, positions, exponent, |_, _| reach, &mut budget.pace())
            .unwrap()
    }

    #[test]
    fn the_first_divisor_is_that_of_a_linear_search() {
        let vectors = [[2, 0, 1], [0, 0, 3], [2, 0, 1], [1, 2, 0], [0, 3, 0], [2, 0, 0]];
        let vectors = vectors.map(Vec::from);
        for precedence in [Precedence::FirstToLast, Precedence::LastToFirst] {
            let tree = tree(precedence, &vectors, u32::MAX);
            for w in all_vectors(3, 3) {
                let divides = |i: usize, mut xs: Range<usize>| xs.all(|x| vectors[i][x] <= w[x]);
                let expected = (0..vectors.len()).find(|&i| divides(i, 0..3));
                assert_eq!(tree.least_candidate(&w, divides), expected);
            }
        }
    }

    #[test]
    fn a_cone_that_falls_short_is_no_candidate() {
        let tree = tree(Precedence::FirstToLast, &[vec![1], vec![5]], 1);
        let candidates = [0, 1, 2, 3, 6, 7].map(|e| tree.least_candidate(&[e], |_, _| true));
        assert_eq!(candidates, [None, Some(0), Some(0), None, Some(1), None]);
    }

    #[test]
    fn unused_variables_take_no_room() {
        let mut vectors = vec![vec![0; 1000]; 2];
        vectors[0][500] = 1;
        vectors[1][900] = 1;
        assert_eq!(tree(Precedence::FirstToLast, &vectors, 0).branches.len(), 3);
    }
}
