//! How much the process may grow during a call.
//!
//! A library cannot replace its host's allocator, so it watches the process's size instead.
//! The figures come from Linux; elsewhere only single requests are held against the limit.

use std::fs::read_to_string;
use std::path::Path;

/// The address space that a thread takes: its stack, and an arena of glibc's allocator.
const THREAD_ADDRESS_SPACE: usize = 66 << 20;

/// Three measures of a process, in bytes. Each has a limit of its own.
#[derive(Clone, Copy)]
struct ProcessSize {
    resident: usize,
    /// What `ulimit -v` counts.
    mapped: usize,
    /// What `ulimit -d` counts.
    data: usize,
}

impl ProcessSize {
    fn now() -> Self {
        let status = read_to_string("/proc/self/status").unwrap_or_default();
        let bytes = |label| number_after(&status, label).unwrap_or(0) * 1024;
        Self { resident: bytes("VmRSS:"), mapped: bytes("VmSize:"), data: bytes("VmData:") }
    }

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
        let start = ProcessSize::now();
        // The last quarter is a margin for what is taken between two polls.
        let resident = limit.or_else(|| Some(free_memory()? / 4 * 3)).unwrap_or(usize::MAX);
        // Half, as a vector that doubles takes its address space at once.
        let limits = read_to_string("/proc/self/limits").unwrap_or_default();
        let half_left = |label, used| match number_after(&limits, label) {
            Some(limit) => limit.saturating_sub(used) / 2,
            None => usize::MAX,
        };
        let mapped = half_left("Max address space", start.mapped);
        let data = half_left("Max data size", start.data);
        Self { start, growth: ProcessSize { resident, mapped, data } }
    }

    /// Whether `request` more bytes fit; if not, the limit that they pass.
    pub fn admit(&self, request: usize) -> Result<(), usize> {
        let sizes = ProcessSize::now().measures().into_iter().zip(self.start.measures());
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

/// The number on the line of `text` that starts with `label`.
fn number_after(text: &str, label: &str) -> Option<usize> {
    let rest = text.lines().find_map(|line| line.strip_prefix(label))?;
    rest.split_whitespace().next()?.parse().ok()
}

/// The least of what the machine and each control group above the process have left.
fn free_memory() -> Option<usize> {
    let machine = number_after(&read_to_string("/proc/meminfo").ok()?, "MemAvailable:")? * 1024;
    let groups = read_to_string("/proc/self/cgroup").unwrap_or_default();
    Some(free_in_groups(Path::new("/sys/fs/cgroup"), &groups).map_or(machine, |b| b.min(machine)))
}

/// Where one version of control groups keeps its figures.
struct GroupFiles {
    folder: &'static str,
    limits: &'static [&'static str],
    /// Lines of `memory.stat`. The page cache gives way, but anonymous memory and tmpfs do not.
    used: [&'static str; 2],
}

const VERSION_1: GroupFiles = GroupFiles {
    folder: "memory",
    limits: &["memory.limit_in_bytes"],
    used: ["total_rss ", "total_shmem "],
};

/// Past `memory.high` a process is not killed, but it is slowed to a crawl.
const VERSION_2: GroupFiles =
    GroupFiles { folder: "", limits: &["memory.max", "memory.high"], used: ["anon ", "shmem "] };

impl GroupFiles {
    fn free_in(&self, group: &Path) -> Option<usize> {
        let read = |file: &str| read_to_string(group.join(file)).unwrap_or_default();
        let limit: usize = self.limits.iter().filter_map(|f| read(f).trim().parse().ok()).min()?;
        let statistics = read("memory.stat");
        let used = self.used.iter().filter_map(|label| number_after(&statistics, label)).sum();
        Some(limit.saturating_sub(used))
    }
}

fn free_in_groups(root: &Path, membership: &str) -> Option<usize> {
    let free = |line: &str| {
        let (controllers, group) = line.split_once(':')?.1.split_once(':')?;
        let files = match controllers {
            "" => VERSION_2,
            _ if controllers.split(',').any(|name| name == "memory") => VERSION_1,
            _ => return None,
        };
        let groups = Path::new(group.trim_start_matches('/')).ancestors();
        groups.filter_map(|group| files.free_in(&root.join(files.folder).join(group))).min()
    };
    membership.lines().filter_map(free).min()
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_tightest_control_group_decides() {
        let root = std::env::temp_dir().join(format!("involutive-cgroup-{}", std::process::id()));
        let write = |file: &str, text: &str| {
            std::fs::create_dir_all(root.join(file).parent().unwrap()).unwrap();
            std::fs::write(root.join(file), text).unwrap();
        };
        write("jobs/ours/memory.max", "max\n");
        write("jobs/memory.max", "1000\n");
        write("jobs/memory.stat", "anon 300\nfile 600\n");
        write("memory.max", "5000\n");
        assert_eq!(free_in_groups(&root, "0::/jobs/ours\n"), Some(700));
        assert_eq!(free_in_groups(&root, "3:cpu:/jobs\n"), None);

        write("jobs/memory.high", "900\n");
        assert_eq!(free_in_groups(&root, "0::/jobs/ours\n"), Some(600));
        write("jobs/memory.stat", "active_anon 9\nanon 300\nfile 600\nshmem 250\n");
        assert_eq!(free_in_groups(&root, "0::/jobs/ours\n"), Some(350));

        write("memory/old/memory.limit_in_bytes", "800\n");
        write("memory/old/memory.stat", "total_rss 100\ntotal_shmem 200\n");
        assert_eq!(free_in_groups(&root, "4:cpu,memory:/old\n"), Some(500));
        std::fs::remove_dir_all(root).unwrap();
    }

    #[test]
    fn a_cap_on_address_space_leaves_fewer_threads() {
        let with_room = |mapped| {
            let growth = ProcessSize { resident: usize::MAX, mapped, data: usize::MAX };
            Allowance { start: growth, growth }.most_threads()
        };
        assert_eq!([with_room(100 << 20), with_room(1 << 30)], [1, 4]);
    }
}
