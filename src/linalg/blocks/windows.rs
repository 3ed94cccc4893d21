//! Which rows of a matrix the next block takes.
//!
//! Most rows reduce to zero, so random combinations stand in for them. The rows of F4 ascend by their
//! leading monomials: the early ones reach few reducers, and they bring most of the pivots. So a block
//! combines only a *window* of rows, just long enough to fill its lanes with pivots.
//!
//! ```text
//!   rows   |===== in the span =====|------ window ------|........ not yet seen ........|
//!                               settled                end
//! ```

use std::ops::Range;

use crate::linalg::simd::BlockKernel;

/// The least and the greatest factor by which a window is longer than the latest pivots suggest. A short
/// window wastes lanes. A long one costs more only if it reaches further reducers, so the factor grows with
/// the share of the reducers that is reached already.
const MARGINS: [f64; 2] = [1.6, 4.0];
/// A block with a pivot in every lane may have left pivots behind, so the next window takes fewer fresh
/// rows, by this factor.
const SLOWING: f64 = 0.8;

/// How random combinations are used. A window is *settled*, which means that its rows are taken to lie in
/// the span of the pivots, once `surplus` of its combinations have proved dependent.
///
/// In a field of q elements, the chance that they then span less than its rows do is below `2 q^-surplus`:
/// one of fewer than `2 q^(r-1)` hyperplanes of the r-dimensional space would have to hold `r + surplus - 1`
/// of them. Each window of a matrix has an equal share of the chance allowed.
#[derive(Clone, Copy)]
pub struct Sampling {
    pub surplus: usize,
    /// Selects the stream of random numbers, so that other matrices and other fields get independent draws.
    pub label: [u64; 2],
}

impl Sampling {
    pub fn new<K: BlockKernel>(kernel: &K, rows: usize, error_bits: u32, experiment: u64) -> Self {
        let size = kernel.field_size();
        let windows = rows.div_ceil(K::LANES) as f64;
        let bits = f64::from(error_bits + 1) + windows.max(1.0).log2();
        Self { surplus: (bits / size.log2()).ceil() as usize, label: [experiment, size.to_bits()] }
    }
}

/// The task of one block.
pub struct Window {
    pub rows: Range<usize>,
    pub lanes: usize,
    /// The number of the block, counted from 1.
    pub number: u64,
    /// The number of rows that no earlier window had.
    fresh: usize,
}

impl Window {
    /// Whether each row has a lane of its own.
    pub fn is_exact(&self) -> bool {
        self.rows.len() <= self.lanes
    }
}

pub struct Windows {
    rows: usize,
    /// The number of lanes in a narrow block, and in a wide one.
    lanes: [usize; 2],
    /// The surplus of the [`Sampling`]. Without one, every window is exact.
    surplus: Option<usize>,
    /// The number of pivots that are still to be found, if the rank is known.
    missing: Option<usize>,
    settled: usize,
    end: usize,
    /// The number of dependent combinations in all windows that reach the last row.
    dependent: usize,
    /// The number of fresh rows that the next window takes for each lane.
    rows_per_lane: f64,
    /// Whether the latest block found pivots in at most half of its lanes, and had a dependent row.
    are_pivots_rare: bool,
    starts_narrow: bool,
    blocks: u64,
    /// The lanes of the windows whose outcome has not been recorded yet.
    lanes_under_way: usize,
}

impl Windows {
    pub fn new(
        rows: usize,
        lanes: [usize; 2],
        surplus: Option<usize>,
        rank: Option<usize>,
    ) -> Self {
        Self {
            rows,
            lanes,
            surplus,
            missing: rank,
            settled: 0,
            end: 0,
            dependent: 0,
            rows_per_lane: 1.0,
            are_pivots_rare: false,
            starts_narrow: false,
            blocks: 0,
            lanes_under_way: 0,
        }
    }

    /// Lets narrow blocks serve as long as they find few pivots, unless the rank is known.
    pub fn start_narrow(&mut self) {
        self.starts_narrow = self.surplus.is_some_and(|surplus| 2 * surplus <= self.lanes[0]);
    }

    pub fn is_done(&self) -> bool {
        self.settled == self.rows || self.missing == Some(0)
    }

    /// The number of further wide blocks that are likely to be needed, whatever those under way may find.
    pub fn expected_blocks(&self) -> usize {
        let fresh = self.rows - self.end;
        let lanes = match (self.surplus, self.missing) {
            (None, missing) => fresh
                .min(missing.map_or(usize::MAX, |own| own.saturating_sub(self.lanes_under_way))),
            _ if self.blocks == 0 || self.is_done() => 0,
            (_, Some(missing)) if !self.are_pivots_rare => {
                missing.saturating_sub(self.lanes_under_way)
            }
            _ => (fresh as f64 / self.rows_per_lane) as usize,
        };
        lanes / self.lanes[1]
    }

    /// The window for the next block, or `None` if no further block is needed.
    pub fn next(&mut self) -> Option<Window> {
        if self.is_done() {
            return None;
        }
        let lanes = self.lanes[usize::from(!self.is_narrow_enough())];
        let wanted = (lanes as f64 * self.rows_per_lane).ceil() as usize;
        let fresh = wanted.min(self.rows - self.end);
        self.end += fresh;
        self.blocks += 1;
        self.lanes_under_way += lanes;
        let window = Window { rows: self.settled..self.end, lanes, number: self.blocks, fresh };
        if window.is_exact() {
            self.settled = self.end;
        }
        Some(window)
    }

    fn is_narrow_enough(&self) -> bool {
        let [narrow, _] = self.lanes;
        let Some(surplus) = self.surplus else { return self.rows - self.settled <= narrow };
        let expected = (self.rows - self.end) as f64 / self.rows_per_lane;
        let may_end = self.are_pivots_rare && expected <= narrow as f64 && 2 * surplus <= narrow;
        self.rows - self.settled <= narrow
            || self.missing.map_or(may_end || self.starts_narrow, |missing| missing <= narrow)
    }

    /// Adapts the next windows to the outcome of a block. It found this number of `pivots`, and used this
    /// `share` of all the entries of the reducers.
    pub fn record(&mut self, window: &Window, pivots: usize, share: f64) {
        self.lanes_under_way -= window.lanes;
        self.missing = self.missing.map(|missing| missing.saturating_sub(pivots));
        let Some(surplus) = self.surplus else { return };
        let dependent = window.lanes.min(window.rows.len()) - pivots;
        if !window.is_exact() {
            if window.rows.end == self.rows {
                self.dependent += dependent;
            }
            if dependent >= surplus || self.dependent >= surplus {
                self.settled = self.settled.max(window.rows.end);
            }
        }
        self.are_pivots_rare = dependent > 0 && 2 * pivots <= window.lanes;
        self.starts_narrow &= self.are_pivots_rare;
        if dependent == 0 {
            self.rows_per_lane = (SLOWING * self.rows_per_lane).max(1.0);
        } else {
            let [least, most] = MARGINS;
            let margin = least + (most - least) * share.min(1.0).powi(2);
            let rows_per_pivot = window.fresh as f64 / (pivots as f64 + 0.25);
            self.rows_per_lane = (margin * rows_per_pivot).max(self.rows_per_lane);
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    /// Runs a schedule on a matrix in which exactly the rows at `pivots` add to the span of the earlier
    /// rows, and returns its windows.
    fn windows(mut schedule: Windows, pivots: &[usize]) -> Vec<Window> {
        let mut found = 0;
        let mut all = Vec::new();
        while let Some(window) = schedule.next() {
            let within_reach = pivots.partition_point(|&row| row < window.rows.end);
            let new = window.lanes.min(within_reach - found);
            found += new;
            schedule.record(&window, new, 0.0);
            all.push(window);
        }
        assert_eq!(found, pivots.len());
        all
    }

    #[test]
    fn few_blocks_find_all_pivots_wherever_they_are() {
        let early = Vec::from_iter(0..100);
        let late = Vec::from_iter(900..1000);
        let scattered = Vec::from_iter((0..1000).step_by(10));
        for pivots in [early, late, scattered] {
            let all = windows(Windows::new(1000, [8, 16], Some(3), None), &pivots);
            assert!(all.len() <= 11, "{} blocks", all.len());
        }
    }

    #[test]
    fn without_sampling_each_row_has_a_lane_until_the_rank_is_reached() {
        let rows = |rank| {
            let all = windows(Windows::new(40, [8, 16], None, rank), &[0, 20]);
            Vec::from_iter(all.into_iter().map(|window| (window.rows, window.lanes)))
        };
        assert_eq!(rows(None), [(0..16, 16), (16..32, 16), (32..40, 8)]);
        assert_eq!(rows(Some(2)).len(), 2);
    }

    #[test]
    fn a_surplus_beyond_the_lanes_takes_several_blocks_of_all_rows() {
        let all = windows(Windows::new(100, [8, 16], Some(50), None), &[]);
        assert_eq!(all.iter().filter(|window| window.rows.end == 100).count(), 4);
    }
}
