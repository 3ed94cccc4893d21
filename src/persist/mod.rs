//! Work that outlives a process or leaves it: checkpoints, and tasks for workers.
//!
//! Both store a part of a result under a digest of its question, and both check what comes back. This
//! folder knows bytes and files only. The algorithms say what a part is.
//!
//! | Part | Job |
//! |---|---|
//! | `persistence` | what the caller of one computation has asked for |
//! | `seal` | digests, and the envelope that shows damage and mix-ups |
//! | `checkpoint`, `journal` | the folder, and the steps of a completion in it |
//! | `delegation`, `silence` | the queue from which the host takes tasks, and workers that never answer |
//! | `closing` | the errors that a file system reports only when a file is closed |

mod checkpoint;
mod closing;
mod delegation;
mod journal;
mod persistence;
mod seal;
mod silence;

pub use checkpoint::Checkpoint;
#[cfg(feature = "cli")]
pub use closing::close;
pub use delegation::{Delegation, Task, TaskQueue};
pub use journal::{Journal, digest_of_set};
pub use persistence::Persistence;
pub use seal::{Digest, checksum, digest, seal, unseal};
