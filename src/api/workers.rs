//! The two ends of a cluster: the queue from which a host takes tasks, and the job that a worker runs.

use super::{Options, Result};
use crate::linalg::MatrixContext;
pub use crate::modular::Job;
pub(crate) use crate::persist::{Task, TaskQueue};

/// A worker's reply to a `request`. It takes one thread, as a host gives a machine many tasks.
pub fn reply(job: &Job, request: &[u8], options: &Options) -> Result<Vec<u8>> {
    let budget = options.budget();
    Ok(job.reply(request, MatrixContext { single_thread: true, ..options.context(&budget)? })?)
}
