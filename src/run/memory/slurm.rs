//! The memory that Slurm has granted to the job on this node.
//!
//! A cluster without control groups may still enforce that limit: Slurm samples the resident size of
//! the job, and kills it. The process learns of the limit only from its environment.

/// Slurm gives memory in this unit.
const MEBIBYTE: usize = 1 << 20;

/// The bytes that are left of the grant, for a process that already has `resident` bytes.
pub fn free_memory(resident: usize) -> Option<usize> {
    free_under(|name| std::env::var(name).ok(), resident)
}

fn free_under(variable: impl Fn(&str) -> Option<String>, resident: usize) -> Option<usize> {
    // A request for 0 stands for all the memory of the node.
    let number = |name| variable(name)?.parse::<usize>().ok().filter(|&number| number > 0);
    let by_cpus = || {
        let cpus = number("SLURM_CPUS_ON_NODE").or_else(|| number("SLURM_CPUS_PER_TASK"))?;
        number("SLURM_MEM_PER_CPU")?.checked_mul(cpus)
    };
    let granted = number("SLURM_MEM_PER_NODE").or_else(by_cpus)?.checked_mul(MEBIBYTE)?;
    // If the process already exceeds its grant, the cluster does not enforce it, and there is no limit.
    granted.checked_sub(resident)
}

#[cfg(test)]
mod tests {
    use super::*;

    /// The mebibytes that are left to a process of 100 MiB, under an environment such as `A=1 B=2`.
    fn free(environment: &str) -> Option<usize> {
        let variable = |name: &str| {
            let mut settings = environment.split(' ').filter_map(|entry| entry.split_once('='));
            settings.find(|&(own, _)| own == name).map(|(_, value)| value.to_owned())
        };
        free_under(variable, 100 * MEBIBYTE).map(|bytes| bytes / MEBIBYTE)
    }

    #[test]
    fn the_grant_is_for_the_node_or_for_each_of_its_cpus() {
        assert_eq!(free("SLURM_MEM_PER_NODE=2000 SLURM_CPUS_ON_NODE=4"), Some(1900));
        assert_eq!(free("SLURM_MEM_PER_CPU=500 SLURM_CPUS_PER_TASK=2"), Some(900));
        let two_tasks = "SLURM_MEM_PER_CPU=500 SLURM_CPUS_PER_TASK=2 SLURM_CPUS_ON_NODE=4";
        assert_eq!(free(two_tasks), Some(1900));
    }

    #[test]
    fn a_grant_that_says_nothing_sets_no_limit() {
        for value in ["0", "", "lots", "-1", "18446744073709551615", "99"] {
            assert_eq!(free(&format!("SLURM_MEM_PER_NODE={value}")), None, "{value}");
        }
        assert_eq!([free(""), free("SLURM_MEM_PER_CPU=500")], [None; 2]);
    }
}
