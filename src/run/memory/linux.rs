//! The memory figures on Linux, from `/proc` and from control groups. A figure whose file is missing is unknown, and
//! sets no limit.

use std::fs::read_to_string;
use std::path::Path;

use super::ProcessSize;

pub fn process_size() -> ProcessSize {
    let status = read_to_string("/proc/self/status").unwrap_or_default();
    let bytes = |label| number_after(&status, label).unwrap_or(0) * 1024;
    ProcessSize { resident: bytes("VmRSS:"), mapped: bytes("VmSize:"), data: bytes("VmData:") }
}

/// The limits on the address space (`ulimit -v`) and on the data segment (`ulimit -d`), in bytes.
pub fn limits() -> [Option<usize>; 2] {
    let limits = read_to_string("/proc/self/limits").unwrap_or_default();
    ["Max address space", "Max data size"].map(|label| number_after(&limits, label))
}

/// The number on the line of `text` that starts with `label`.
fn number_after(text: &str, label: &str) -> Option<usize> {
    let rest = text.lines().find_map(|line| line.strip_prefix(label))?;
    rest.split_whitespace().next()?.parse().ok()
}

/// The free memory in bytes: the least of what the machine and each control group of the process have left.
pub fn free_memory() -> Option<usize> {
    let machine = number_after(&read_to_string("/proc/meminfo").ok()?, "MemAvailable:")? * 1024;
    let groups = read_to_string("/proc/self/cgroup").unwrap_or_default();
    Some(free_in_groups(Path::new("/sys/fs/cgroup"), &groups).map_or(machine, |b| b.min(machine)))
}

/// Where one version of control groups keeps its figures.
struct GroupFiles {
    folder: &'static str,
    limits: &'static [&'static str],
    /// The labels of the lines in `memory.stat` that count as used. The kernel can reclaim the page cache, but not
    /// anonymous memory or tmpfs.
    used: [&'static str; 2],
}

const VERSION_1: GroupFiles = GroupFiles {
    folder: "memory",
    limits: &["memory.limit_in_bytes"],
    used: ["total_rss ", "total_shmem "],
};

/// In version 2, `memory.high` counts as a limit too: a process that exceeds it is not killed, but slowed to a
/// crawl.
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

/// The least free memory in the groups that `membership`, the text of `/proc/self/cgroup`, names, and in their
/// ancestors.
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
}
