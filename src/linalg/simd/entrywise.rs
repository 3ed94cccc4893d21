//! Entrywise products modulo a small prime, each reduced at once.

use super::Kernel;
use crate::field::SmallPrime;

/// Adds the product of each pair of `factors` to its sum.
#[inline(always)]
pub fn add_products(
    field: SmallPrime,
    kernel: Kernel,
    sums: &mut [i32],
    factors: impl Iterator<Item = (i32, i32)>,
) {
    #[cfg(target_arch = "x86_64")]
    if kernel != Kernel::Portable && Kernel::Avx2.is_available() {
        // SAFETY: the processor has these instructions.
        return unsafe { with_avx2(field, sums, factors) };
    }
    // Other architectures have at most one kind of vector, so there is nothing to choose.
    let _ = kernel;
    portably(field, sums, factors);
}

#[cfg(target_arch = "x86_64")]
#[target_feature(enable = "avx2")]
fn with_avx2(field: SmallPrime, sums: &mut [i32], factors: impl Iterator<Item = (i32, i32)>) {
    portably(field, sums, factors);
}

#[inline(always)]
fn portably(field: SmallPrime, sums: &mut [i32], factors: impl Iterator<Item = (i32, i32)>) {
    for (sum, (a, b)) in sums.iter_mut().zip(factors) {
        *sum = field.product_and_sum(a, b, *sum);
    }
}
