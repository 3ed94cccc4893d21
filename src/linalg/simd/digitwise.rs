//! Entrywise products of packed words modulo an odd prime.
//!
//! The words are taken apart, so that a vector holds the same digit of many elements.

use super::{Instructions, Kernel};
use crate::field::finite::Packed;

const LANES: usize = 32;
/// An odd digit takes at least three bits.
const MOST_DIGITS: usize = 21;

/// One digit of several elements. A sum of `2 k` products of digits stays below 2^12.
type Digit = [u16; LANES];

/// The polynomials of one step. They are kept for the next, as clearing them takes long.
#[derive(Default)]
struct Room {
    overflow: [Digit; MOST_DIGITS],
    factors: [[Digit; MOST_DIGITS]; 2],
    quotient: [Digit; MOST_DIGITS],
    product: [Digit; MOST_DIGITS],
}

/// Adds `a[i] * b[i]` to `sums[i]`. A single `a` serves for all.
pub fn add_digitwise(field: &Packed, kernel: Kernel, sums: &mut [u64], a: &[u64], b: &[u64]) {
    debug_assert!(!field.digits.are_bits());
    Instructions::new(kernel).vectorised(
        #[inline(always)]
        || {
            let mut room = Room::default();
            for (i, digit) in (0..field.digits.count).zip(&mut room.overflow) {
                *digit = [field.digits.get(field.overflows[1], i) as u16; LANES];
            }
            for (i, (sums, b)) in sums.chunks_mut(LANES).zip(b.chunks(LANES)).enumerate() {
                let a = if let [factor] = *a { [factor; LANES] } else { padded(&a[i * LANES..]) };
                for (sum, product) in
                    sums.iter_mut().zip(products(field, &mut room, &a, &padded(b)))
                {
                    *sum = field.digits.odd_sum(*sum, product);
                }
            }
        },
    );
}

#[inline(always)]
fn padded(words: &[u64]) -> [u64; LANES] {
    match words.first_chunk() {
        Some(whole) => *whole,
        None => std::array::from_fn(|lane| words.get(lane).copied().unwrap_or(0)),
    }
}

#[inline(always)]
fn products(field: &Packed, room: &mut Room, a: &[u64; LANES], b: &[u64; LANES]) -> [u64; LANES] {
    let digits = field.digits;
    let k = (digits.count as usize).min(MOST_DIGITS);
    let p = digits.p as u16;
    // The quotient by it is exact below 2^12.
    let reciprocal = u16::MAX / p + 1;
    let remainder = |x: u16| x - p * ((u32::from(x) * u32::from(reciprocal)) >> 16) as u16;

    let Room { overflow, factors, quotient, product } = room;
    for (factor, words) in factors.iter_mut().zip([a, b]) {
        for (i, digit) in factor[..k].iter_mut().enumerate() {
            for lane in 0..LANES {
                digit[lane] = digits.get(words[lane], i as u32) as u16;
            }
        }
    }
    let [a, b] = &*factors;
    // Long division: `t^(k+i)` is `t^i` times the overflow, and its factor is the quotient's digit i.
    for place in (0..2 * k - 1).rev() {
        let mut sum = [0; LANES];
        for i in (place + 1).saturating_sub(k)..k.min(place + 1) {
            add_product(&mut sum, &a[i], &b[place - i]);
            add_product(&mut sum, &quotient[i], &overflow[place - i]);
        }
        let digit = if place >= k { &mut quotient[place - k] } else { &mut product[place] };
        for lane in 0..LANES {
            digit[lane] = remainder(sum[lane]);
        }
    }
    let mut words = [0; LANES];
    for digit in product[..k].iter().rev() {
        for lane in 0..LANES {
            words[lane] = words[lane] << digits.width | u64::from(digit[lane]);
        }
    }
    words
}

#[inline(always)]
fn add_product(sum: &mut Digit, a: &Digit, b: &Digit) {
    for lane in 0..LANES {
        sum[lane] += a[lane] * b[lane];
    }
}
