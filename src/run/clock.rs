//! A coarse clock, which is cheap enough to be read at every check of the budget.

/// The nanoseconds since some fixed moment. The value never decreases, and moves in steps of a few milliseconds.
#[cfg(target_os = "linux")]
#[inline]
pub fn coarse_nanoseconds() -> u64 {
    let mut now = libc::timespec { tv_sec: 0, tv_nsec: 0 };
    // SAFETY: the call only writes to `now`.
    unsafe { libc::clock_gettime(libc::CLOCK_MONOTONIC_COARSE, &mut now) };
    now.tv_sec as u64 * 1_000_000_000 + now.tv_nsec as u64
}

#[cfg(not(target_os = "linux"))]
pub fn coarse_nanoseconds() -> u64 {
    static ORIGIN: once_cell::sync::OnceCell<std::time::Instant> = once_cell::sync::OnceCell::new();
    ORIGIN.get_or_init(std::time::Instant::now).elapsed().as_nanos() as u64
}
