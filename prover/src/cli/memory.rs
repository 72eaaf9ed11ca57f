//! How much memory the system lets this process have.

use std::fs;
use std::path::Path;
use std::sync::LazyLock;

use super::process;

const MOST: u64 = 4 << 30;

/// Past this, the system slows the processes of this control group down, or kills one.
static GROUP_LIMIT: LazyLock<Option<u64>> = LazyLock::new(|| {
    let membership = fs::read_to_string("/proc/self/cgroup").unwrap_or_default();
    group_limit(&membership, Path::new("/sys/fs/cgroup"))
});

/// The bytes at which one of `jobs` processes gives up, if the user has `asked` for so many or not.
pub fn limit(asked: Option<u64>, jobs: usize) -> u64 {
    let shared = GROUP_LIMIT.iter().copied();
    match asked {
        Some(bytes) => shared.fold(bytes, u64::min),
        None => {
            let shared = shared.chain(process::machine_memory());
            shared.map(|bytes| usable(bytes) / jobs as u64).fold(MOST, u64::min)
        }
    }
}

/// Whether the control group's limit may be met before the one at which a process gives up.
pub fn is_group_tight(asked: Option<u64>) -> bool {
    GROUP_LIMIT.is_some_and(|bytes| usable(bytes) < asked.unwrap_or(MOST))
}

/// The rest is left for other processes, and for the system's caches.
fn usable(shared: u64) -> u64 {
    shared / 4 * 3
}

/// The least limit on the process's control group or one above it, which is where Slurm sets it.
fn group_limit(membership: &str, root: &Path) -> Option<u64> {
    // A container may see only its own group, as the root.
    let lines = membership.lines().chain(["0::/", "0:memory:/"]);
    let hierarchies = lines.filter_map(|line| match line.splitn(3, ':').collect::<Vec<_>>()[..] {
        [_, "", group] => Some((root.to_owned(), group, &["memory.max", "memory.high"][..])),
        [_, controllers, group] if controllers.split(',').any(|name| name == "memory") => {
            Some((root.join(controllers), group, &["memory.limit_in_bytes"][..]))
        }
        _ => None,
    });
    let paths = hierarchies.flat_map(|(root, group, files)| {
        let groups = Path::new(group.trim_start_matches('/')).ancestors();
        let folders = groups.map(move |group| root.join(group));
        folders.flat_map(move |folder| files.iter().map(move |file| folder.join(file)))
    });
    paths.filter_map(|path| fs::read_to_string(path).ok()?.trim().parse().ok()).min()
}

/// The lesser of the limits on addresses and on data, past which the system refuses memory.
#[cfg(unix)]
pub fn cap() -> Option<u64> {
    use rustix::process::{Resource, getrlimit};
    [Resource::As, Resource::Data].into_iter().filter_map(|kind| getrlimit(kind).current).min()
}

#[cfg(not(unix))]
pub fn cap() -> Option<u64> {
    None
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_least_limit_on_the_way_to_the_root_counts() {
        let root = tempfile::tempdir().unwrap();
        let limits = [
            ("slurm/memory.max", "9000\n"),
            ("slurm/job/memory.max", "5000\n"),
            ("slurm/job/step/memory.max", "max\n"),
            ("slurm/job/step/memory.high", "max\n"),
            ("slurm/job/slowed/memory.max", "4500\n"),
            ("slurm/job/slowed/memory.high", "4000\n"),
            ("slurm/other/memory.max", "10\n"),
            ("memory/old/memory.limit_in_bytes", "7000\n"),
        ];
        for (file, limit) in limits {
            fs::create_dir_all(root.path().join(file).parent().unwrap()).unwrap();
            fs::write(root.path().join(file), limit).unwrap();
        }
        assert_eq!(group_limit("0::/slurm/job/step\n", root.path()), Some(5000));
        assert_eq!(group_limit("0::/slurm/job/slowed/task\n", root.path()), Some(4000));
        assert_eq!(group_limit("5:cpu:/slurm/other\n4:memory:/old/a\n", root.path()), Some(7000));
        assert_eq!(group_limit("0::/\n", root.path()), None);
        fs::write(root.path().join("memory.max"), "3000").unwrap();
        assert_eq!(group_limit("", root.path()), Some(3000));
    }
}
