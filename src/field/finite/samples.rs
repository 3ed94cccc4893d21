//! Fields for tests, at the limits of each compact form.

use dashu_int::UBig;

use super::irreducible::extension_of_degree;
use crate::field::AnyField;
use crate::run::Budget;

/// The neighbours of 2^31, 2^64, 2^128, 2^256 and 2^512, and some between.
pub fn large_primes() -> Vec<UBig> {
    let below = [(62, 57_u32), (64, 59), (128, 159), (255, 19), (256, 189), (512, 569)];
    let above = [(31, 11_u32), (64, 13), (128, 51), (256, 297), (512, 75)];
    let below = below.map(|(bits, gap)| (UBig::ONE << bits) - gap);
    below.into_iter().chain(above.map(|(bits, gap)| (UBig::ONE << bits) + gap)).collect()
}

/// GF(p), extended by these degrees in turn.
pub fn tower(p: u32, degrees: &[usize]) -> AnyField {
    let prime = AnyField::of_characteristic(p.into()).unwrap();
    let extend = |field, (level, &degree)| {
        extension_of_degree(&field, &format!("w{level}"), degree, &Budget::default()).unwrap()
    };
    degrees.iter().enumerate().fold(prime, extend)
}

/// Extensions of finite fields, each of which has a compact form.
pub fn extensions() -> Vec<AnyField> {
    const GREATEST: u32 = (1 << 31) - 1;
    let shapes: &[(u32, &[usize])] = &[
        (2, &[1]),
        (2, &[2]),
        (2, &[8]),
        (2, &[29]),
        (2, &[64]),
        (2, &[2, 3, 2]),
        (3, &[3]),
        (3, &[4]),
        (3, &[21]),
        (5, &[16]),
        (7, &[1]),
        (7, &[2]),
        (7, &[2, 3]),
        (13, &[12]),
        (13, &[13]),
        (17, &[5]),
        (32003, &[2, 1, 2]),
        ((1 << 17) - 1, &[4]),
        (GREATEST, &[2]),
        (GREATEST, &[4]),
        (GREATEST, &[7]),
        (GREATEST, &[4, 4]),
    ];
    shapes.iter().map(|&(p, degrees)| tower(p, degrees)).collect()
}
