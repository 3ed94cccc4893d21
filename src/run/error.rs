//! The errors that a user sees. Inside the engine they travel in a [`Fault`](super::Fault).

use std::fmt;

use super::Progress;

/// Why an operation gave no result.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[non_exhaustive]
pub enum Error {
    /// The arguments make no sense, or ask for something that does not exist.
    #[error("{0}")]
    Input(String),
    /// A text could not be read.
    #[error("line {line}, column {column}: {cause}")]
    Syntax {
        /// The number of the line, counted from 1.
        line: usize,
        /// The position in the line, counted in characters from 1.
        column: usize,
        /// What is wrong at that place.
        cause: String,
    },
    /// The basis asked for is infinite.
    #[error("{0}")]
    Infinite(String),
    /// The checkpoint folder belongs to another problem, or cannot be used.
    #[error("{0}")]
    Checkpoint(String),
    /// A limit ended the run.
    #[error("{limit} ({progress})")]
    Limit {
        /// The limit that was reached.
        limit: Limit,
        /// How far the run came.
        progress: Progress,
    },
}

/// What can end a run early.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Limit {
    /// The time allowed.
    Time(std::time::Duration),
    /// The memory allowed, in bytes.
    Memory(usize),
    /// The number of polynomials allowed in a basis.
    Size(usize),
    /// A request to stop.
    Cancelled,
}

impl fmt::Display for Limit {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match *self {
            Self::Time(time) => write!(f, "the time limit of {} s was reached", time.as_secs_f64()),
            Self::Memory(bytes) if bytes < 1 << 20 => {
                write!(f, "the memory limit of {bytes} bytes was reached")
            }
            Self::Memory(bytes) => write!(f, "the memory limit of {} MiB was reached", bytes >> 20),
            Self::Size(size) => write!(f, "the size limit of {size} polynomials was reached"),
            Self::Cancelled => f.write_str("the computation was interrupted"),
        }
    }
}
