//! Hints to the memory system for large arrays that are read at random.
//!
//! In such an array, much time goes to page faults, address translation and cache misses. Huge pages reduce the
//! first two, and prefetching hides the third. No hint changes a result.

/// Asks the system to back the whole capacity of `vector` with huge pages. The system may decline.
pub fn prefer_huge<T>(vector: &mut Vec<T>) {
    #[cfg(target_os = "linux")]
    {
        /// The size of two huge pages. A smaller array need not contain a whole aligned one.
        const WORTHWHILE: usize = 1 << 22;
        let bytes = vector.as_mut_ptr().cast::<u8>();
        let room = vector.capacity() * size_of::<T>();
        if room >= WORTHWHILE {
            // SAFETY: the pages hold a part of the vector each, and the advice keeps their content.
            unsafe {
                // The advice starts at the beginning of the first page. Advice on only a part of the mapping would
                // split it, and the vector would then be copied when it grows.
                let before = bytes.addr() % libc::sysconf(libc::_SC_PAGESIZE).max(1) as usize;
                libc::madvise(
                    bytes.wrapping_sub(before).cast(),
                    before + room,
                    libc::MADV_HUGEPAGE,
                );
            }
        }
    }
    let _ = vector;
}

/// A vector of `len` copies of `value`, on huge pages if possible.
pub fn filled<T: Clone>(value: T, len: usize) -> Vec<T> {
    let mut vector = Vec::with_capacity(len);
    prefer_huge(&mut vector);
    vector.resize(len, value);
    vector
}

/// Starts to load the cache line at `address`, which need not be valid.
#[inline(always)]
pub fn prefetch<T>(address: *const T) {
    #[cfg(target_arch = "x86_64")]
    {
        use std::arch::x86_64::{_MM_HINT_T0, _mm_prefetch};
        // SAFETY: every x86-64 has the instruction, and it faults on no address.
        unsafe { _mm_prefetch::<_MM_HINT_T0>(address.cast()) };
    }
    #[cfg(target_arch = "aarch64")]
    // SAFETY: the instruction faults on no address, and changes nothing.
    unsafe {
        std::arch::asm!("prfm pldl1keep, [{}]", in(reg) address, options(nostack, readonly, preserves_flags));
    }
    let _ = address;
}
