//! All random draws of a computation, from one seed.

use std::sync::atomic::{AtomicU64, Ordering::Relaxed};

use once_cell::sync::OnceCell;
use rand::rngs::StdRng;
use rand::{RngExt, SeedableRng};

use super::guard;

pub struct Randomness {
    /// Unless the caller gives it, the operating system does, at the first draw.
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

    /// The number of a further random experiment, counted from 1.
    pub fn next_experiment(&self) -> u64 {
        self.experiments.fetch_add(1, Relaxed) + 1
    }

    /// Random numbers that depend on the seed and the label alone, and so not on the threads.
    /// The generator is a stream cipher, so the streams of two labels are independent.
    pub fn stream(&self, [a, b, c]: [u64; 3]) -> StdRng {
        let mut key = [0; 32];
        key.copy_from_slice([self.seed(), a, b, c].map(u64::to_le_bytes).as_flattened());
        StdRng::from_seed(key)
    }
}

/// Leaves the seed for the message of an internal error.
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
