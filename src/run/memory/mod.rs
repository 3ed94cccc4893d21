//! How much the process may grow during a call.
//!
//! A library cannot replace its host's allocator, so it watches the process's size instead.
//! The figures come from Linux or macOS; elsewhere only single requests are held against the limit.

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
    /// What `ulimit -v` counts.
    mapped: usize,
    /// What `ulimit -d` counts.
    data: usize,
}

impl ProcessSize {
    fn measures(self) -> [usize; 3] {
        [self.resident, self.mapped, self.data]
    }
}

pub(super) struct Allowance {
    start: ProcessSize,
    growth: ProcessSize,
}

impl Allowance {
    pub fn new(limit: Option<usize>) -> Self {
        let start = system::process_size();
        let free =
            || system::free_memory().into_iter().chain(slurm::free_memory(start.resident)).min();
        // The last quarter is a margin for what is taken between two polls.
        let resident = limit.or_else(|| Some(free()? / 4 * 3)).unwrap_or(usize::MAX);
        // Half, as a vector that doubles takes its address space at once.
        let half_left = |limit: Option<usize>, used| match limit {
            Some(limit) => limit.saturating_sub(used) / 2,
            None => usize::MAX,
        };
        let [most_mapped, most_data] = system::limits();
        let mapped = half_left(most_mapped, start.mapped);
        let data = half_left(most_data, start.data);
        Self { start, growth: ProcessSize { resident, mapped, data } }
    }

    /// Whether `request` more bytes fit; if not, the limit that they pass.
    pub fn admit(&self, request: usize) -> Result<(), usize> {
        let sizes = system::process_size().measures().into_iter().zip(self.start.measures());
        for ((now, start), limit) in sizes.zip(self.growth.measures()) {
            if now.saturating_sub(start).saturating_add(request) > limit {
                return Err(limit);
            }
        }
        Ok(())
    }

    /// Further threads may reserve a quarter of the address space that the call has.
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
