//! Any arrays, through the C ABI: what is accepted comes out as arrays that go in as the same.

#![no_main]

use std::ffi::{CStr, CString, c_char, c_int, c_void};
use std::ptr::{null, null_mut};

use involutive as _;
use libfuzzer_sys::arbitrary::{Result, Unstructured};

type Handle = *mut c_void;
type Text = *const c_char;

const OK: c_int = 0;
const BAD_INPUT: c_int = 1;
const OVERFLOW: c_int = 8;
const CHARACTERISTICS: [u64; 5] = [0, 2, 65521, 2147483647, 18446744073709551557];

#[rustfmt::skip]
unsafe extern "C" {
    fn inv_ring_new(_: c_int, _: *const Text, _: usize, _: u64, _: Text, _: &mut Handle) -> c_int;
    fn inv_ring_module(_: Handle, _: usize, _: &mut Handle) -> c_int;
    fn inv_polynomials_new(_: Handle, _: &mut Handle) -> c_int;
    fn inv_polynomials_text(_: Handle, _: usize, _: &mut Text) -> c_int;
    fn inv_polynomials_shape(_: Handle, _: usize, _: &mut usize, _: &mut usize) -> c_int;
    fn inv_polynomials_push_terms(
        _: Handle, _: usize, _: *const i64, _: *const i64, _: *const u32, _: usize, _: *const u32,
    ) -> c_int;
    fn inv_polynomials_push_decimal_terms(
        _: Handle, _: usize, _: *const Text, _: *const u32, _: usize, _: *const u32,
    ) -> c_int;
    fn inv_polynomials_terms(
        _: Handle, _: usize, _: usize, _: *mut i64, _: *mut i64, _: *mut u32, _: usize, _: *mut u32,
    ) -> c_int;
    fn inv_polynomials_decimal_terms(
        _: Handle, _: usize, _: usize, _: *mut Text, _: *mut u32, _: usize, _: *mut u32,
    ) -> c_int;
    fn inv_string_free(_: Text);
    fn inv_ring_free(_: Handle);
    fn inv_polynomials_free(_: Handle);
}

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| {
    let _ = run(&mut Unstructured::new(bytes));
});

/// Mostly small numbers, as most others are refused at once.
fn naturals(source: &mut Unstructured, count: usize) -> Result<Vec<u32>> {
    let natural = |_| match source.arbitrary::<u8>()? {
        255 => source.arbitrary(),
        small => Ok(u32::from(small % 5)),
    };
    (0..count).map(natural).collect()
}

fn run(source: &mut Unstructured) -> Result<()> {
    let (algebra, characteristic) =
        (source.int_in_range(0..=5)?, *source.choose(&CHARACTERISTICS)?);
    let (rank, count) = (source.int_in_range(0..=3)?, source.int_in_range(0..=8)?);
    let (length, in_decimal) = (source.int_in_range(0..=40)?, source.arbitrary()?);
    let (monomials, components) = (naturals(source, length)?, naturals(source, count)?);
    let (mut above, mut below, mut decimals) = (Vec::new(), Vec::new(), Vec::<CString>::new());
    for _ in 0..count {
        if in_decimal {
            decimals.push(source.arbitrary()?);
        } else {
            above.push(source.arbitrary()?);
            below.push(source.arbitrary()?);
        }
    }
    let decimals = Vec::from_iter(decimals.iter().map(|text| text.as_ptr()));
    let names = [c"x".as_ptr(), c"y".as_ptr()];
    let (m, c) = (monomials.as_ptr(), components.as_ptr());
    let [mut ring, mut module, mut list] = [null_mut(); 3];
    // SAFETY: the arrays have the stated lengths, and each handle is null or freed once.
    unsafe {
        inv_ring_new(algebra, names.as_ptr(), 2, characteristic, null(), &mut ring);
        inv_ring_module(ring, rank, &mut module);
        inv_polynomials_new(if rank > 0 { module } else { ring }, &mut list);
        let status = if in_decimal {
            inv_polynomials_push_decimal_terms(list, count, decimals.as_ptr(), m, length, c)
        } else {
            inv_polynomials_push_terms(list, count, above.as_ptr(), below.as_ptr(), m, length, c)
        };
        assert!(matches!(status, OK | BAD_INPUT));
        // The coefficients of differential operators have no form but text.
        if status == OK && algebra != 3 {
            round_trip(list);
        }
        inv_polynomials_free(list);
        inv_ring_free(module);
        inv_ring_free(ring);
    }
    Ok(())
}

/// # Safety
/// `list` is a handle with one polynomial.
unsafe fn round_trip(list: Handle) {
    let (mut count, mut length) = (0, 0);
    // SAFETY: the arrays have the stated lengths, and each string is freed once.
    unsafe {
        assert_eq!(inv_polynomials_shape(list, 0, &mut count, &mut length), OK);
        let (mut monomials, mut components) = (vec![0; length], vec![0; count]);
        let (mut above, mut below) = (vec![0; count], vec![0; count]);
        let mut decimals = vec![null(); count];
        let (m, c, d) = (monomials.as_mut_ptr(), components.as_mut_ptr(), decimals.as_mut_ptr());
        let (a, b) = (above.as_mut_ptr(), below.as_mut_ptr());
        assert_eq!(inv_polynomials_decimal_terms(list, 0, count, d, m, length, c), OK);
        assert_eq!(inv_polynomials_push_decimal_terms(list, count, d, m, length, c), OK);
        decimals.into_iter().for_each(|text| inv_string_free(text));
        let copies = match inv_polynomials_terms(list, 0, count, a, b, m, length, c) {
            OVERFLOW => 1,
            status => {
                assert_eq!(status, OK);
                assert_eq!(inv_polynomials_push_terms(list, count, a, b, m, length, c), OK);
                2
            }
        };
        let text = |position| {
            let mut text = null();
            assert_eq!(inv_polynomials_text(list, position, &mut text), OK);
            let owned = CStr::from_ptr(text).to_owned();
            inv_string_free(text);
            owned
        };
        (1..=copies).for_each(|position| assert_eq!(text(position), text(0)));
    }
}
