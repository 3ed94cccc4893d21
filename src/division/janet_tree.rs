use std::ops::Range;

use super::Multiplicative;

/// The monomials below a node agree in the variables down to its level.
struct Node {
    exponent: u32,
    /// How far above `exponent` the widest cone below this node extends.
    reach: u32,
    /// Nodes, ascending by exponent; on the last level, places in `positions`.
    children: Range<usize>,
}

/// A trie of exponent vectors with one level per variable.
///
/// Under Janet's division only the last child of a node reaches beyond its exponent, so a search
/// follows one path (Gerdt, Blinkov and Yanovich). Under other divisions it may branch.
pub struct JanetTree {
    order: Vec<usize>,
    nodes: Vec<Node>,
    positions: Vec<usize>,
}

impl JanetTree {
    /// The vectors stand at the ascending `places` of a list, which `multiplicative` follows.
    pub fn new<E>(
        order: Vec<usize>,
        vectors: &[Vec<u32>],
        places: &[usize],
        multiplicative: &[Multiplicative],
        mut step: impl FnMut(usize) -> Result<(), E>,
    ) -> Result<Self, E> {
        let mut positions = Vec::from_iter(0..vectors.len());
        let mut nodes = vec![Node { exponent: 0, reach: 0, children: 0..positions.len() }];
        let mut level = 0..1;
        for &x in &order {
            for parent in level.clone() {
                let (first, members) = (nodes.len(), nodes[parent].children.clone());
                let mut start = members.start;
                // Node by node, so that `step` is heard; and stably, so that a leaf's places ascend.
                positions[members.clone()].sort_by_key(|&i| vectors[i][x]);
                for group in positions[members].chunk_by(|&a, &b| vectors[a][x] == vectors[b][x]) {
                    step(group.len())?;
                    let reach = group
                        .iter()
                        .map(|&i| multiplicative[places[i]].reach(x))
                        .max()
                        .unwrap_or(0);
                    nodes.push(Node {
                        exponent: vectors[group[0]][x],
                        reach,
                        children: start..start + group.len(),
                    });
                    start += group.len();
                }
                nodes[parent].children = first..nodes.len();
            }
            level = level.end..nodes.len();
        }
        Ok(Self { order, nodes, positions: positions.into_iter().map(|i| places[i]).collect() })
    }

    /// The least position that `accept`s, among the divisors whose cones may hold `exponents`.
    pub fn least_candidate(
        &self,
        exponents: &[u32],
        accept: impl Fn(usize) -> bool,
    ) -> Option<usize> {
        let mut least: Option<usize> = None;
        let mut branches = Vec::new();
        let mut next = Some((0, &self.nodes[0]));
        while let Some((level, node)) = next.take().or_else(|| branches.pop()) {
            let Some(&x) = self.order.get(level) else {
                let leaves = self.positions[node.children.clone()].iter().copied();
                least = leaves
                    .take_while(|&i| least.is_none_or(|l| i < l))
                    .find(|&i| accept(i))
                    .or(least);
                continue;
            };
            for child in
                self.nodes[node.children.clone()].iter().take_while(|c| c.exponent <= exponents[x])
            {
                if exponents[x] - child.exponent <= child.reach {
                    branches.extend(next.replace((level + 1, child)));
                }
            }
        }
        least
    }
}
