//! Large arrays that are read at random, where page faults and address translation cost.

/// Asks the system for huge pages under the room of `vector`. It may decline.
pub fn prefer_huge<T>(vector: &mut Vec<T>) {
    #[cfg(target_os = "linux")]
    {
        /// Two huge pages. A smaller array may not hold a whole one.
        const WORTHWHILE: usize = 1 << 22;
        let bytes = vector.as_mut_ptr().cast::<u8>();
        let room = vector.capacity() * size_of::<T>();
        if room >= WORTHWHILE {
            // SAFETY: the pages hold a part of the vector each, and the advice keeps their content.
            unsafe {
                // Advice on less than the whole would split the mapping, and growth would copy it.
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
