//! Entrywise products in `GF(p)[t] / (m)` for an odd prime p, where an element is packed into one machine word.
//!
//! The *digits* of an element are its k coefficients modulo p. The words are taken apart, so that a vector
//! holds the same digit of many elements, and these are then multiplied as polynomials in `t`. The
//! *overflow* is the remainder of `t^k` by `m`.

use super::{Instructions, Kernel};
use crate::field::finite::Packed;

const LANES: usize = 32;
/// A digit modulo an odd prime takes at least three bits, so a word holds at most this many.
const MOST_DIGITS: usize = 21;

/// One digit of several elements. A sum of `2 k` products of digits stays below 2^12.
type Digit = [u16; LANES];

/// Scratch space for the polynomials of [`products`]. It is reused, because clearing it for each call would take long.
#[derive(Default)]
struct Scratch {
    overflow: [Digit; MOST_DIGITS],
    factors: [[Digit; MOST_DIGITS]; 2],
    quotient: [Digit; MOST_DIGITS],
    product: [Digit; MOST_DIGITS],
}

/// Adds `a[i] * b[i]` to `sums[i]`. If `a` has a single element, that is the factor for every `i`.
pub fn add_digitwise(field: &Packed, kernel: Kernel, sums: &mut [u64], a: &[u64], b: &[u64]) {
    debug_assert!(!field.digits.are_bits());
    Instructions::new(kernel).vectorised(
        #[inline(always)]
        || {
            let mut scratch = Scratch::default();
            for (i, digit) in (0..field.digits.count).zip(&mut scratch.overflow) {
                *digit = [field.digits.get(field.overflows[1], i) as u16; LANES];
            }
            for (i, (sums, b)) in sums.chunks_mut(LANES).zip(b.chunks(LANES)).enumerate() {
                let a = if let [factor] = *a { [factor; LANES] } else { padded(&a[i * LANES..]) };
                for (sum, product) in
                    sums.iter_mut().zip(products(field, &mut scratch, &a, &padded(b)))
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
fn products(
    field: &Packed,
    scratch: &mut Scratch,
    a: &[u64; LANES],
    b: &[u64; LANES],
) -> [u64; LANES] {
    let digits = field.digits;
    let k = (digits.count as usize).min(MOST_DIGITS);
    let p = digits.p as u16;
    // Multiplying by this reciprocal gives the exact quotient by p for every number below 2^12.
    let reciprocal = u16::MAX / p + 1;
    let remainder = |x: u16| x - p * ((u32::from(x) * u32::from(reciprocal)) >> 16) as u16;

    let Scratch { overflow, factors, quotient, product } = scratch;
    for (factor, words) in factors.iter_mut().zip([a, b]) {
        for (i, digit) in factor[..k].iter_mut().enumerate() {
            for lane in 0..LANES {
                digit[lane] = digits.get(words[lane], i as u32) as u16;
            }
        }
    }
    let [a, b] = &*factors;
    // The product is divided by `m` as it is formed, from the top digit down. Its term in `t^(k+i)` is digit
    // i of the quotient, and is replaced by that digit times `t^i` times the overflow.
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
