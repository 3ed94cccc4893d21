//! The functions that pass polynomials as arrays of coefficients and exponents, without text.

use std::ffi::c_char;
use std::iter::repeat_n;

use num_bigint::BigInt;
use num_rational::BigRational;

use super::arguments::{Buffer, array, texts};
use super::status::{CallFailure, Status, c_string, call};
use crate::api::{Polynomials, Result, Ring, Term, bad_input};

/// Appends the sum of `count` terms, which may come in any order and repeat.
///
/// Term i has the coefficient numerators[i] / denominators[i], and in a free module lies in the
/// entry components[i]. NULL stands for denominators of 1, and for components of 0.
///
/// `monomials` has `length` entries: the monomials one after another. Each is an exponent for every
/// variable; but in a free algebra, its number of letters and then their positions. So in x, y the
/// monomials x*y^2 and 1 are {1,2, 0,0}, and as words {3,0,1,1, 0}.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn inv_polynomials_push_terms(
    list: Option<&mut Polynomials>,
    count: usize,
    numerators: *const i64,
    denominators: *const i64,
    monomials: *const u32,
    length: usize,
    components: *const u32,
) -> Status {
    // SAFETY: the header asks for arrays of these lengths.
    call(|| unsafe {
        let numerators = array(numerators, count, "numerators")?;
        let denominators = optional(denominators, count, "denominators")?;
        let coefficient = |(i, &numerator): (usize, &i64)| {
            BigRational::new_raw(numerator.into(), denominators.get(i).map_or(1, |&d| d).into())
        };
        let coefficients = numerators.iter().enumerate().map(coefficient).collect();
        let components = optional(components, count, "components")?;
        Ok(push(need!(list), coefficients, array(monomials, length, "monomials")?, components)?)
    })
}

/// As inv_polynomials_push_terms, with coefficients of any size in decimal: "-12" or "3/4".
#[unsafe(no_mangle)]
pub unsafe extern "C" fn inv_polynomials_push_decimal_terms(
    list: Option<&mut Polynomials>,
    count: usize,
    coefficients: *const *const c_char,
    monomials: *const u32,
    length: usize,
    components: *const u32,
) -> Status {
    // SAFETY: the header asks for arrays of these lengths.
    call(|| unsafe {
        let coefficients = texts(coefficients, count, "coefficients")?;
        let coefficients = coefficients.into_iter().zip(0..).map(decimal).collect::<Result<_>>()?;
        let components = optional(components, count, "components")?;
        Ok(push(need!(list), coefficients, array(monomials, length, "monomials")?, components)?)
    })
}

/// The `count` and `length` that inv_polynomials_terms needs for the polynomial at `position`.
#[unsafe(no_mangle)]
pub extern "C" fn inv_polynomials_shape(
    list: Option<&Polynomials>,
    position: usize,
    count: Option<&mut usize>,
    length: Option<&mut usize>,
) -> Status {
    call(|| {
        let list = need!(list);
        let count = need!(count);
        let length = need!(length);
        let terms = list.terms(position)?;
        *count = terms.len();
        *length = encoded_length(list.ring(), &terms);
        Ok(())
    })
}

/// Fills your arrays with the terms of the polynomial at `position`, greatest first, in the form of
/// inv_polynomials_push_terms. `components` may be NULL. Fractions are in lowest terms with
/// positive denominators; modulo p, coefficients are integers from 1 to p - 1.
///
/// A coefficient past 64 bits gives INV_OVERFLOW. With extensions or parameters there is only text.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn inv_polynomials_terms(
    list: Option<&Polynomials>,
    position: usize,
    count: usize,
    numerators: *mut i64,
    denominators: *mut i64,
    monomials: *mut u32,
    length: usize,
    components: *mut u32,
) -> Status {
    // SAFETY: the header asks for separate arrays of these lengths.
    call(|| unsafe {
        let list = need!(list);
        let terms = list.terms(position)?;
        let numerators = Buffer::new(numerators, count, terms.len(), "numerators")?;
        let denominators = Buffer::new(denominators, count, terms.len(), "denominators")?;
        let narrow =
            |Term { coefficient: c, .. }: &Term| Ok((small(c.numer())?, small(c.denom())?));
        let (above, below): (Vec<_>, Vec<_>) =
            terms.iter().map(narrow).collect::<Result<_, CallFailure>>()?;
        fill_monomials(list.ring(), &terms, monomials, length, components)?;
        numerators.fill(above);
        denominators.fill(below);
        Ok(())
    })
}

/// As inv_polynomials_terms, with coefficients of any size in decimal. After success, release each
/// of the `count` strings with inv_string_free; a failure leaves the arrays as they were.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn inv_polynomials_decimal_terms(
    list: Option<&Polynomials>,
    position: usize,
    count: usize,
    coefficients: *mut *mut c_char,
    monomials: *mut u32,
    length: usize,
    components: *mut u32,
) -> Status {
    // SAFETY: the header asks for separate arrays of these lengths.
    call(|| unsafe {
        let list = need!(list);
        let terms = list.terms(position)?;
        let coefficients = Buffer::new(coefficients, count, terms.len(), "coefficients")?;
        fill_monomials(list.ring(), &terms, monomials, length, components)?;
        coefficients.fill(terms.iter().map(|t| c_string(t.coefficient.to_string()).into_raw()));
        Ok(())
    })
}

/// # Safety
/// As for [`array`]. Null gives no entries.
unsafe fn optional<'a, T>(pointer: *const T, length: usize, name: &str) -> Result<&'a [T]> {
    // SAFETY: the caller's promise is the one needed.
    unsafe { array(pointer, if pointer.is_null() { 0 } else { length }, name) }
}

pub fn small(integer: &BigInt) -> Result<i64, CallFailure> {
    let cause = || format!("a number of {} bits does not fit in an int64_t", integer.bits());
    integer.try_into().map_err(|_| CallFailure(Status::InvOverflow, cause()))
}

fn decimal((text, i): (&str, usize)) -> Result<BigRational> {
    let (numerator, denominator) = text.split_once('/').unwrap_or((text, "1"));
    match (numerator.parse(), denominator.parse()) {
        (Ok(numerator), Ok(denominator)) => Ok(BigRational::new_raw(numerator, denominator)),
        _ => Err(bad_input!("coefficients[{i}] is no integer or fraction in decimal")),
    }
}

fn push(
    list: &mut Polynomials,
    coefficients: Vec<BigRational>,
    monomials: &[u32],
    components: &[u32],
) -> Result<()> {
    let ring = list.ring();
    let count = coefficients.len();
    let mut rest = monomials;
    let mut next_powers = || -> Option<Vec<_>> {
        Some(if ring.is_free() {
            let letters = *rest.split_off_first()? as usize;
            rest.split_off(..letters)?.iter().map(|&letter| (letter as usize, 1)).collect()
        } else {
            let exponents = rest.split_off(..ring.variables().len())?;
            exponents.iter().copied().enumerate().filter(|&(_, exponent)| exponent > 0).collect()
        })
    };
    let term = |(i, coefficient)| {
        let component = components.get(i).map_or(0, |&component: &u32| component as usize);
        Some(Term { coefficient, powers: next_powers()?, component })
    };
    match coefficients.into_iter().enumerate().map(term).collect::<Option<Vec<_>>>() {
        Some(terms) if rest.is_empty() => list.push_terms(&terms),
        _ => Err(bad_input!(
            "the {} entries of monomials are not those of {count} terms",
            monomials.len()
        )),
    }
}

fn letters(term: &Term) -> u32 {
    term.powers.iter().map(|&(_, exponent)| exponent).sum()
}

fn encoded_length(ring: &Ring, terms: &[Term]) -> usize {
    let length = |t| if ring.is_free() { 1 + letters(t) as usize } else { ring.variables().len() };
    terms.iter().map(length).sum()
}

fn encode(ring: &Ring, term: &Term) -> Vec<u32> {
    if ring.is_free() {
        let word = term.powers.iter().flat_map(|&(x, e)| repeat_n(x as u32, e as usize));
        return [letters(term)].into_iter().chain(word).collect();
    }
    let mut exponents = vec![0; ring.variables().len()];
    for &(variable, exponent) in &term.powers {
        exponents[variable] = exponent;
    }
    exponents
}

/// # Safety
/// As for [`Buffer::new`], with an entry of `components` for each term.
unsafe fn fill_monomials(
    ring: &Ring,
    terms: &[Term],
    monomials: *mut u32,
    length: usize,
    components: *mut u32,
) -> Result<()> {
    let count = if components.is_null() { 0 } else { terms.len() };
    // SAFETY: the caller's promise is the one needed.
    let monomials =
        unsafe { Buffer::new(monomials, length, encoded_length(ring, terms), "monomials") }?;
    // SAFETY: the caller's promise covers this array too.
    let components = unsafe { Buffer::new(components, count, count, "components") }?;
    monomials.fill(terms.iter().flat_map(|term| encode(ring, term)));
    components.fill(terms.iter().map(|term| term.component as u32));
    Ok(())
}
