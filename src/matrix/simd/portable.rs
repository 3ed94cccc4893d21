//! The loops on sums modulo a small prime, in plain Rust.

use super::BUNDLE;
use super::lanes::{Entries, LANES, Lanes};
use crate::field::SmallPrime;

pub fn add_rows<const K: usize, E: Entries>(
    block: &mut [Lanes],
    columns: &[u32],
    factors: &[Lanes],
    rows: &[E],
    fold: i32,
) {
    for (j, &column) in columns.iter().enumerate() {
        let sums = &mut block[column as usize * E::STRIDE].0;
        let entries: [i64; K] = std::array::from_fn(|k| rows[k].at(j).into());
        for (lane, sum) in sums.iter_mut().enumerate() {
            let folded = (*sum >> 32) * i64::from(fold) + (*sum & 0xffff_ffff);
            *sum = (0..K).fold(folded, |sum, k| sum + factors[k].0[lane] * entries[k]);
        }
    }
}

/// Inlined into each kernel, where the compiler makes vector code of it.
#[inline(always)]
pub fn reduce(block: &mut [Lanes], field: SmallPrime, fold: i32, sign: i32) {
    for column in block {
        for value in &mut column.0 {
            // The low half is read as signed, which converts faster, and so is off by 2^31.
            let high = (*value >> 32) as i32;
            let low = *value as i32;
            let estimate = f64::from(high) * f64::from(fold)
                + (f64::from(low ^ i32::MIN) - f64::from(i32::MIN));
            let low_bits = high.wrapping_mul(fold).wrapping_add(low);
            *value = field.reduce(low_bits.wrapping_mul(sign), estimate * f64::from(sign)).into();
        }
    }
}

/// Adds the first `len` entries of the rows. Inlined like [`reduce`].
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
