//! The order of the columns in a presentation by chains.
//!
//! The chains hang side by side from their ends, with the longest first. Layer 0 holds the image of each end, and
//! `T` raises every entry by one layer. The columns are numbered layer by layer:
//!
//! ```text
//!   layer 0    0  1  2      T^3 a   T^2 b   T c
//!   layer 1    3  4  5      T^2 a   T b     c
//!   layer 2    6  7         T a     b
//!   layer 3    8            a
//! ```
//!
//! Reduction goes from the top down. So the many short chains are soon finished, and their rows drop out.

use std::cmp::Reverse;
use std::ops::Range;

use crate::run::sort_by_key;

pub struct Layers {
    /// The column of each basis vector.
    pub columns: Vec<usize>,
    /// For each chain, the position of its last basis vector.
    pub ends: Vec<usize>,
    /// For each chain, the position of its first basis vector, and its length.
    firsts: Vec<(usize, usize)>,
    /// The first column of each layer, and then the number of all columns.
    starts: Vec<usize>,
    /// The layer of each column.
    layers: Vec<u32>,
}

impl Layers {
    pub fn new(successors: &[Option<usize>]) -> Self {
        let mut is_first = vec![true; successors.len()];
        successors.iter().flatten().for_each(|&position| is_first[position] = false);
        let chain =
            |first| Vec::from_iter(std::iter::successors(Some(first), |&i: &usize| successors[i]));
        let mut chains = Vec::from_iter((0..successors.len()).filter(|&i| is_first[i]).map(chain));
        sort_by_key(&mut chains, |chain| Reverse(chain.len()));
        let mut columns = vec![0; successors.len()];
        let mut starts = vec![0, chains.len()];
        let mut layers = vec![0; chains.len()];
        for layer in 1..=chains.first().map_or(0, Vec::len) {
            for chain in chains.iter().take_while(|chain| chain.len() >= layer) {
                columns[chain[chain.len() - layer]] = layers.len();
                layers.push(layer as u32);
            }
            starts.push(layers.len());
        }
        let ends = chains.iter().map(|chain| chain[chain.len() - 1]).collect();
        let firsts = chains.iter().map(|chain| (chain[0], chain.len())).collect();
        Self { columns, ends, firsts, starts, layers }
    }

    pub fn width(&self) -> usize {
        self.layers.len()
    }

    #[inline]
    pub fn column(&self, layer: usize, chain: usize) -> usize {
        self.starts[layer] + chain
    }

    /// The layer and the chain of a column.
    #[inline]
    pub fn place(&self, column: usize) -> (usize, usize) {
        let layer = self.layers[column] as usize;
        (layer, column - self.starts[layer])
    }

    /// The first basis vector of a chain whose row has not reached the bottom, given the `levels` of all rows.
    pub fn first_of_unfinished(&self, levels: &[usize]) -> Option<usize> {
        let unfinished =
            self.firsts.iter().zip(levels).find(|&(&(_, length), &level)| level < length);
        unfinished.map(|(&(first, _), _)| first)
    }

    /// Where `T^power` takes a row that starts in this `layer` and `chain`. Each item is a range of its entries, with
    /// the column at which their images start.
    pub fn raised(
        &self,
        layer: usize,
        chain: usize,
        power: usize,
    ) -> impl Iterator<Item = (Range<usize>, usize)> {
        let lead = self.column(layer, chain);
        (layer..self.starts.len() - 1).map(move |own| {
            let skipped = if own == layer { chain } else { 0 };
            let entries = self.starts[own] + skipped - lead..self.starts[own + 1] - lead;
            (entries, self.starts[own - power] + skipped)
        })
    }
}
