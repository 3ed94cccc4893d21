//! Decides how much the process may grow during a call.
//!
//! A library cannot replace its host's allocator, so it watches the size of the process instead. On a system that
//! gives no figures, only each single large request is compared with the limit.
//!
//! | Part | Job |
//! |---|---|
//! | `linux`, `macos` | the size of the process, its resource limits and the free memory; one of them is `system` |
//! | `slurm` | the memory that a job on a cluster has been granted |

mod slurm;
#[cfg_attr(target_os = "macos", path = "macos.rs")]
#[cfg_attr(not(target_os = "macos"), path = "linux.rs")]
mod system;

/// The address space that a thread takes: its stack, and an arena of glibc's allocator.
const THREAD_ADDRESS_SPACE: usize = 66 << 20;

/// Three measures of a process, in bytes. Each has a limit of its own.
#[derive(Clone, Copy)]
pub struct ProcessSize {
    resident: usize,
    /// The size of the address space, which `ulimit -v` limits.
    mapped: usize,
    /// The size of the data segment, which `ulimit -d` limits.
    data: usize,
}

impl ProcessSize {
    fn measures(self) -> [usize; 3] {
        [self.resident, self.mapped, self.data]
    }
}

/// The size of the process at the start of a call, and the growth that is allowed in each measure.
pub(super) struct Allowance {
    start: ProcessSize,
    growth: ProcessSize,
}

impl Allowance {
    /// Allows the resident size to grow by `limit` bytes, or by most of the free memory if there is no limit.
    pub fn new(limit: Option<usize>) -> Self {
        let start = system::process_size();
        let free =
            || system::free_memory().into_iter().chain(slurm::free_memory(start.resident)).min();
        // A quarter of the free memory is left as a margin for what is allocated between two polls.
        let resident = limit.or_else(|| Some(free()? / 4 * 3)).unwrap_or(usize::MAX);
        // Only half of what is left is allowed, because a vector that doubles takes its new address space at once.
        let half_left = |limit: Option<usize>, used| match limit {
            Some(limit) => limit.saturating_sub(used) / 2,
            None => usize::MAX,
        };
        let [most_mapped, most_data] = system::limits();
        let mapped = half_left(most_mapped, start.mapped);
        let data = half_left(most_data, start.data);
        Self { start, growth: ProcessSize { resident, mapped, data } }
    }

    /// Checks that the process may grow by `request` more bytes. The error is the limit that would be exceeded.
    pub fn admit(&self, request: usize) -> Result<(), usize> {
        let sizes = system::process_size().measures().into_iter().zip(self.start.measures());
        for ((now, start), limit) in sizes.zip(self.growth.measures()) {
            if now.saturating_sub(start).saturating_add(request) > limit {
                return Err(limit);
            }
        }
        Ok(())
    }

    /// The number of threads that may exist at once. Additional threads may take a quarter of the address space that
    /// the call is allowed.
    pub fn most_threads(&self) -> usize {
        1 + self.growth.mapped.min(self.growth.data) / 4 / THREAD_ADDRESS_SPACE
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_cap_on_address_space_leaves_fewer_threads() {
        let with_room = |mapped| {
            let growth = ProcessSize { resident: usize::MAX, mapped, data: usize::MAX };
            Allowance { start: growth, growth }.most_threads()
        };
        assert_eq!([with_room(100 << 20), with_room(1 << 30)], [1, 4]);
    }
}
