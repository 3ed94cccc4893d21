//! The memory figures on macOS, from its system calls.

use std::ffi::CStr;
use std::mem::MaybeUninit;

use super::ProcessSize;

/// The size of the process, measured as the footprint that Activity Monitor shows. Unlike the resident size, the
/// footprint counts compressed pages.
pub fn process_size() -> ProcessSize {
    let mut usage = MaybeUninit::<libc::rusage_info_v2>::zeroed();
    // SAFETY: the call writes a record of this version or nothing, and zeros are a valid one.
    let usage = unsafe {
        libc::proc_pid_rusage(libc::getpid(), libc::RUSAGE_INFO_V2, usage.as_mut_ptr().cast());
        usage.assume_init()
    };
    ProcessSize { resident: usage.ri_phys_footprint as usize, mapped: 0, data: 0 }
}

/// No limits are reported, because the allocator of macOS does not run into `ulimit -v` or `ulimit -d`.
pub fn limits() -> [Option<usize>; 2] {
    [None; 2]
}

/// The free memory in bytes. The kernel gives it as a percentage of all memory; if it does not, we assume one half.
pub fn free_memory() -> Option<usize> {
    let percent = setting(c"kern.memorystatus_level").filter(|&percent| percent > 0).unwrap_or(50);
    Some(setting(c"hw.memsize")? / 100 * percent.min(100))
}

/// Reads a kernel setting that is an integer of four or eight bytes. One variable serves both sizes, because every
/// Mac is little-endian.
fn setting(name: &CStr) -> Option<usize> {
    let mut value = 0_usize;
    let mut length = size_of::<usize>();
    let place = std::ptr::from_mut(&mut value).cast();
    // SAFETY: the call writes at most `length` bytes to `value`, and sets nothing.
    let status =
        unsafe { libc::sysctlbyname(name.as_ptr(), place, &mut length, std::ptr::null_mut(), 0) };
    (status == 0).then_some(value)
}
