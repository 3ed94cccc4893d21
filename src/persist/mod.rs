//! TODO

mod checkpoint;
mod closing;
mod delegation;
mod journal;
mod seal;
mod silence;

pub use checkpoint::Checkpoint;
#[cfg(feature = "cli")]
pub use closing::close;
pub use delegation::{Delegation, Task, TaskQueue};
pub use journal::{Journal, digest_of_set};
pub use seal::{Digest, checksum, digest, seal, unseal};
