//! How much memory the system lets this process have.

use std::fs;
use std::path::Path;

use super::process;

const MOST: u64 = 4 << 30;

/// A limit for one of `jobs` processes, which is reached before the system refuses memory or ends
/// the process.
pub fn default_limit(jobs: usize) -> usize {
    let physical = process::machine_memory();
    let membership = fs::read_to_string("/proc/self/cgroup").unwrap_or_default();
    let group = group_limit(&membership, Path::new("/sys/fs/cgroup"));
    let shared = group.into_iter().chain(physical).map(|bytes| bytes / 4 * 3 / jobs as u64);
    // A growing table briefly takes three times the addresses that it has in use.
    let least = shared.chain(address_space().map(|bytes| bytes / 3)).fold(MOST, u64::min);
    least.try_into().unwrap_or(usize::MAX)
}

/// The least limit on the process's control group or one above it, which is where Slurm sets it.
fn group_limit(membership: &str, root: &Path) -> Option<u64> {
    // A container may see only its own group, as the root.
    let lines = membership.lines().chain(["0::/", "0:memory:/"]);
    let files = lines.filter_map(|line| match line.splitn(3, ':').collect::<Vec<_>>()[..] {
        [_, "", group] => Some((root.to_owned(), group, "memory.max")),
        [_, controllers, group] if controllers.split(',').any(|name| name == "memory") => {
            Some((root.join(controllers), group, "memory.limit_in_bytes"))
        }
        _ => None,
    });
    let paths = files.flat_map(|(root, group, file)| {
        let groups = Path::new(group.trim_start_matches('/')).ancestors();
        groups.map(move |group| root.join(group).join(file))
    });
    paths.filter_map(|path| fs::read_to_string(path).ok()?.trim().parse().ok()).min()
}

#[cfg(unix)]
fn address_space() -> Option<u64> {
    rustix::process::getrlimit(rustix::process::Resource::As).current
}

#[cfg(not(unix))]
fn address_space() -> Option<u64> {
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
            ("slurm/other/memory.max", "10\n"),
            ("memory/old/memory.limit_in_bytes", "7000\n"),
        ];
        for (file, limit) in limits {
            fs::create_dir_all(root.path().join(file).parent().unwrap()).unwrap();
            fs::write(root.path().join(file), limit).unwrap();
        }
        assert_eq!(group_limit("0::/slurm/job/step\n", root.path()), Some(5000));
        assert_eq!(group_limit("5:cpu:/slurm/other\n4:memory:/old/a\n", root.path()), Some(7000));
        assert_eq!(group_limit("0::/\n", root.path()), None);
        fs::write(root.path().join("memory.max"), "3000").unwrap();
        assert_eq!(group_limit("", root.path()), Some(3000));
    }
}
