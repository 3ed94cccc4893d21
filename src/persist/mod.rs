//! Work that outlives a process or leaves it: checkpoints, and tasks for workers in other processes.
//!
//! In both cases a part of a result is labelled with a *digest*, a hash of the question that it answers, and is
//! checked when it comes back. This folder knows only bytes and files. The algorithms decide what a part is.
//!
//! | Part | Job |
//! |---|---|
//! | `persistence` | the checkpoint and the workers that the caller of one computation has asked for |
//! | `seal` | digests, and the envelope that reveals damage and mix-ups |
//! | `checkpoint` | the folder from which a computation resumes |
//! | `journal` | the steps of a completion, stored in that folder |
//! | `delegation` | the queue from which the host takes tasks for its workers |
//! | `silence` | the decision to stop waiting for workers that do not answer |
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
