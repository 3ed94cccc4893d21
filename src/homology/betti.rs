//! Holds the graded Betti numbers of a minimal free resolution, and prints them in the layout that Macaulay2
//! uses.

use std::collections::BTreeMap;
use std::fmt;

/// The empty rows between two nonempty ones are printed, unless those two lie further apart than this.
const WIDEST_GAP: i64 = 20;

/// The graded Betti numbers of a quotient. In the printed table, column `i` and row `j` hold the number of
/// generators of degree `i + j` in step `i` of the minimal resolution.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct BettiTable {
    /// For each free module of the minimal resolution, the number of its generators in each degree. The first
    /// entry is for the ring, or for the free module of which the quotient is taken.
    pub steps: Vec<BTreeMap<u32, usize>>,
    /// Whether a degree bound cut something off. The numbers up to that degree are still exact.
    pub truncated: bool,
}

impl BettiTable {
    /// Makes a table from the counts in `steps`. It drops the counts that are zero, and the empty steps at the
    /// end.
    pub(crate) fn new(mut steps: Vec<BTreeMap<u32, usize>>, truncated: bool) -> Self {
        for step in &mut steps {
            step.retain(|_, count| *count > 0);
        }
        while steps.pop_if(|step| step.is_empty()).is_some() {}
        Self { steps, truncated }
    }

    /// The ranks of the free modules.
    pub fn totals(&self) -> Vec<usize> {
        self.steps.iter().map(|step| step.values().sum()).collect()
    }
}

impl fmt::Display for BettiTable {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let totals = Vec::from_iter(self.totals().iter().map(usize::to_string));
        let steps = Vec::from_iter((0..totals.len()).map(|step| step.to_string()));
        let mut rows: BTreeMap<i64, Vec<String>> = BTreeMap::new();
        for (i, step) in self.steps.iter().enumerate() {
            for (&degree, count) in step {
                let row = rows.entry(i64::from(degree) - i as i64);
                row.or_insert_with(|| vec![".".into(); totals.len()])[i] = count.to_string();
            }
        }
        let labels = Vec::from_iter(rows.keys().copied());
        for gap in labels.windows(2).filter(|pair| pair[1] - pair[0] <= WIDEST_GAP) {
            rows.extend((gap[0] + 1..gap[1]).map(|label| (label, vec![".".into(); totals.len()])));
        }
        let rows = rows.iter().map(|(label, row)| (format!("{label}:"), row));
        let heading = [(String::new(), &steps), ("total:".into(), &totals)];
        for (label, row) in heading.into_iter().chain(rows) {
            write!(f, "{label:>6}")?;
            for (i, cell) in row.iter().enumerate() {
                write!(f, " {cell:>0$}", totals[i].len().max(steps[i].len()))?;
            }
            writeln!(f)?;
        }
        Ok(())
    }
}
