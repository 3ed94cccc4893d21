//! The random numbers of a computation, apart from those that a checkpoint fixes.
//!
//! Every draw comes from a stream that is determined by one seed and a label. So a run can be repeated from its
//! seed, however its work is shared among threads.

use std::sync::atomic::{AtomicU64, Ordering::Relaxed};

use once_cell::sync::OnceCell;
use rand::rngs::StdRng;
use rand::{RngExt, SeedableRng};

use super::guard;

pub struct Randomness {
    /// The seed. If the caller gives none, it is taken from the operating system at the first draw.
    seed: OnceCell<u64>,
    experiments: AtomicU64,
}

impl Randomness {
    pub(super) fn new(seed: Option<u64>) -> Self {
        Self { seed: seed.map(OnceCell::with_value).unwrap_or_default(), experiments: 0.into() }
    }

    fn seed(&self) -> u64 {
        *self.seed.get_or_init(|| rand::make_rng::<StdRng>().random())
    }

    /// A fresh number, counted from 1, by which a random experiment can label its streams.
    pub fn next_experiment(&self) -> u64 {
        self.experiments.fetch_add(1, Relaxed) + 1
    }

    /// The stream of random numbers with this label. It depends only on the seed and the label, and not on the
    /// thread that asks. The generator is a stream cipher, so the streams of two labels are independent.
    pub fn stream(&self, [a, b, c]: [u64; 3]) -> StdRng {
        let mut key = [0; 32];
        key.copy_from_slice([self.seed(), a, b, c].map(u64::to_le_bytes).as_flattened());
        StdRng::from_seed(key)
    }
}

/// The seed is recorded at the end, so that the message of an internal error can name it.
impl Drop for Randomness {
    fn drop(&mut self) {
        if let Some(&seed) = self.seed.get() {
            guard::note_seed(seed);
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn draws_depend_on_the_seed_and_the_label_alone() {
        let draw = |seed, label| Randomness::new(seed).stream(label).random::<u64>();
        assert_eq!(draw(Some(7), [1, 2, 3]), draw(Some(7), [1, 2, 3]));
        assert_ne!(draw(Some(7), [1, 2, 3]), draw(Some(8), [1, 2, 3]));
        assert_ne!(draw(Some(7), [1, 2, 3]), draw(Some(7), [1, 2, 4]));
        assert_ne!(draw(None, [1, 2, 3]), draw(None, [1, 2, 3]));
    }
}
