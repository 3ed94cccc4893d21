//! How much the process may grow during a call.
//!
//! A library cannot replace its host's allocator, so it watches the process's size instead.
//! The figures come from Linux; elsewhere only single requests are held against the limit.

use std::fs::read_to_string;
use std::path::Path;

#[derive(Clone, Copy, Default)]
struct Size {
    mapped: usize,
    resident: usize,
}

pub(super) struct Allowance {
    start: Size,
    growth: Size,
}

impl Allowance {
    pub fn new(limit: Option<usize>) -> Self {
        let start = process_size();
        // The rest is a margin for what is taken between two polls: a vector may double.
        let resident = limit.unwrap_or_else(|| free_memory().map_or(usize::MAX, |b| b / 4 * 3));
        let mapped = address_space().map_or(usize::MAX, |b| b.saturating_sub(start.mapped) / 2);
        Self { start, growth: Size { mapped, resident } }
    }

    /// Whether `request` more bytes fit; if not, the limit that they pass.
    pub fn admit(&self, request: usize) -> Result<(), usize> {
        let now = process_size();
        let within = |now: usize, start, limit| {
            if now.saturating_sub(start).saturating_add(request) > limit {
                Err(limit)
            } else {
                Ok(())
            }
        };
        within(now.resident, self.start.resident, self.growth.resident)?;
        within(now.mapped, self.start.mapped, self.growth.mapped)
    }
}

/// The number that follows `label` in `text`.
fn number_after(text: &str, label: &str) -> Option<usize> {
    text.split_once(label)?.1.split_whitespace().next()?.parse().ok()
}

fn process_size() -> Size {
    let status = read_to_string("/proc/self/status").unwrap_or_default();
    let bytes = |label| number_after(&status, label).unwrap_or(0) * 1024;
    Size { mapped: bytes("VmSize:"), resident: bytes("VmRSS:") }
}

fn address_space() -> Option<usize> {
    number_after(&read_to_string("/proc/self/limits").ok()?, "Max address space")
}

/// The least of what the machine and each control group above the process have left.
fn free_memory() -> Option<usize> {
    let machine = number_after(&read_to_string("/proc/meminfo").ok()?, "MemAvailable:")? * 1024;
    let groups = read_to_string("/proc/self/cgroup").unwrap_or_default();
    Some(free_in_groups(Path::new("/sys/fs/cgroup"), &groups).map_or(machine, |b| b.min(machine)))
}

fn free_in_groups(root: &Path, membership: &str) -> Option<usize> {
    let free = |line: &str| {
        let (controllers, group) = line.split_once(':')?.1.split_once(':')?;
        let (root, limit, used) = match controllers {
            "" => (root.to_owned(), "memory.max", "anon "),
            "memory" => (root.join("memory"), "memory.limit_in_bytes", "total_rss "),
            _ => return None,
        };
        let free_in = |group: &Path| {
            let read = |file| read_to_string(root.join(group).join(file)).ok();
            let limit: usize = read(limit)?.trim().parse().ok()?;
            // The page cache gives way, so only anonymous memory counts as used.
            let used = read("memory.stat").and_then(|stat| number_after(&stat, used));
            Some(limit.saturating_sub(used.unwrap_or(0)))
        };
        Path::new(group.trim_start_matches('/')).ancestors().filter_map(free_in).min()
    };
    membership.lines().filter_map(free).min()
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_tightest_control_group_decides() {
        let root = std::env::temp_dir().join(format!("involutive-cgroup-{}", std::process::id()));
        std::fs::create_dir_all(root.join("jobs/ours")).unwrap();
        std::fs::write(root.join("jobs/ours/memory.max"), "max\n").unwrap();
        std::fs::write(root.join("jobs/memory.max"), "1000\n").unwrap();
        std::fs::write(root.join("jobs/memory.stat"), "anon 300\nfile 600\n").unwrap();
        std::fs::write(root.join("memory.max"), "5000\n").unwrap();
        assert_eq!(free_in_groups(&root, "0::/jobs/ours\n"), Some(700));
        assert_eq!(free_in_groups(&root, "3:cpu:/jobs\n"), None);
        std::fs::remove_dir_all(root).unwrap();
    }
}
