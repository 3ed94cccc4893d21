//! The operations of the inner loop in plain Rust, for any processor. A single lane serves as a register.

use super::BUNDLE;
use super::lanes::{LANES, Lanes};
use super::sums::Sum;
use super::vector::vector;

vector! {
    i64, i64;
    splat |entry| entry.into();
    add_products |sum, factor, entry| sum + factor * entry;
    fold |sum, r| (sum >> 32) * r + (sum & 0xffff_ffff);
}

vector! {
    i32, i32;
    splat |pair| pair;
    add_products |sum, factors, pair| {
        sum + i32::from(factors as i16) * i32::from(pair as i16) + (factors >> 16) * (pair >> 16)
    };
    fold |sum, r| (sum >> 16) * (r >> 16) + (sum & 0xffff);
    factors |first, second| i32::step(first, second);
}

/// Adds each factor of `terms` times the first `len` entries of its row to `sums`, which are folded first.
/// The function is inlined for each instruction set, and the compiler vectorises it there.
#[inline(always)]
pub fn add_dense(sums: &mut [Lanes], len: usize, terms: [(i32, &[i32]); BUNDLE], fold: i32) {
    let folded = |sum: i64| i64::from((sum >> 32) as i32) * i64::from(fold) + (sum & 0xffff_ffff);
    for (i, column) in sums.iter_mut().enumerate() {
        let mut lanes = column.0.map(folded);
        for (factor, row) in terms {
            let add =
                |(sum, &entry): (&mut i64, &i32)| *sum += i64::from(factor) * i64::from(entry);
            let rest = &row[i * LANES..len];
            match rest.first_chunk::<LANES>() {
                Some(whole) => lanes.iter_mut().zip(whole).for_each(add),
                None => lanes.iter_mut().zip(rest).for_each(add),
            }
        }
        column.0 = lanes;
    }
}
