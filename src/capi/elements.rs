//! The functions that compute with single polynomials, operators and vectors.

use std::ffi::c_char;

use super::arguments::{Nullable, Text, array, texts};
use super::computation::start;
use super::status::{Status, call, cleared, give, give_text, tell};
use crate::api::{Effort, Element, Options, Polynomials, Result, Ring};

/// The polynomial at `position`, without the marks of its list.
#[unsafe(no_mangle)]
pub extern "C" fn inv_polynomials_element(
    list: Option<&Polynomials>,
    position: usize,
    out: Option<&mut *mut Element>,
) -> Status {
    give(out, || Ok(Element::member(need!(list), position, &Effort::new(None))?))
}

/// Appends an element. With parameters, the list assumes that its denominators are nonzero.
#[unsafe(no_mangle)]
pub extern "C" fn inv_polynomials_push_element(
    list: Option<&mut Polynomials>,
    element: Option<&Element>,
) -> Status {
    call(|| Ok(need!(element).push_to(need!(list), &Effort::new(None))?))
}

/// A constant from an integer or a fraction of any size in decimal: "-12" or "3/4". A free module
/// has only "0".
#[unsafe(no_mangle)]
pub extern "C" fn inv_element_number(
    ring: Option<&Ring>,
    number: Text,
    out: Option<&mut *mut Element>,
) -> Status {
    give(out, || Ok(Element::number(need!(ring), need!(number), &Effort::new(None))?))
}

/// The element in the form of inv_polynomials_text.
#[unsafe(no_mangle)]
pub extern "C" fn inv_element_text(
    element: Option<&Element>,
    options: Option<&Options>,
    out: Option<&mut *mut c_char>,
) -> Status {
    give_text(out, || Ok(start(options).text(&need!(element).alone(&Effort::new(options))?, 0)?))
}

fn binary(
    operation: fn(&Element, &Element, &Effort) -> Result<Element>,
    [a, b]: [Option<&Element>; 2],
    options: Option<&Options>,
    out: Option<&mut *mut Element>,
) -> Status {
    give(out, || Ok(operation(need!(a), need!(b), &Effort::new(options))?))
}

/// a + b. Here and below, the rings of the operands may differ in their orderings alone, and the
/// result has the ordering of the first.
#[unsafe(no_mangle)]
pub extern "C" fn inv_element_add(
    a: Option<&Element>,
    b: Option<&Element>,
    options: Option<&Options>,
    out: Option<&mut *mut Element>,
) -> Status {
    binary(Element::sum, [a, b], options, out)
}

/// a - b.
#[unsafe(no_mangle)]
pub extern "C" fn inv_element_subtract(
    a: Option<&Element>,
    b: Option<&Element>,
    options: Option<&Options>,
    out: Option<&mut *mut Element>,
) -> Status {
    binary(Element::difference, [a, b], options, out)
}

/// a * b. If one is a vector, the other lies in its algebra, and multiplies each entry from its side.
#[unsafe(no_mangle)]
pub extern "C" fn inv_element_multiply(
    a: Option<&Element>,
    b: Option<&Element>,
    options: Option<&Options>,
    out: Option<&mut *mut Element>,
) -> Status {
    binary(Element::product, [a, b], options, out)
}

/// The q with q * b = a, or INV_BAD_INPUT if there is none. A vector is divided entry by entry.
#[unsafe(no_mangle)]
pub extern "C" fn inv_element_divide(
    a: Option<&Element>,
    b: Option<&Element>,
    options: Option<&Options>,
    out: Option<&mut *mut Element>,
) -> Status {
    binary(Element::quotient, [a, b], options, out)
}

/// A power. For the exponent 0 it is 1, even if the base is 0.
#[unsafe(no_mangle)]
pub extern "C" fn inv_element_power(
    base: Option<&Element>,
    exponent: u32,
    options: Option<&Options>,
    out: Option<&mut *mut Element>,
) -> Status {
    give(out, || Ok(need!(base).power(exponent, &Effort::new(options))?))
}

/// The partial derivative by the variable or parameter of this `name`. A differential equation gets
/// its total derivative by an independent variable. The letters of a free algebra are refused.
#[unsafe(no_mangle)]
pub extern "C" fn inv_element_derivative(
    element: Option<&Element>,
    name: Text,
    options: Option<&Options>,
    out: Option<&mut *mut Element>,
) -> Status {
    give(out, || Ok(need!(element).derivative(need!(name), &Effort::new(options))?))
}

/// Puts values[i] in place of the variable or parameter names[i], for all i below `count` at once.
/// The values lie in the algebra, and that of a parameter is a constant.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn inv_element_substitute(
    element: Option<&Element>,
    names: *const *const c_char,
    values: *const *const Element,
    count: usize,
    options: Option<&Options>,
    out: Option<&mut *mut Element>,
) -> Status {
    give(out, || {
        // SAFETY: the header asks for `count` strings.
        let names = unsafe { texts(names, count, "names") }?;
        // SAFETY: the header asks for `count` pointers that are null or valid, as an optional reference is.
        let values = unsafe { array(values.cast::<Option<&Element>>(), count, "values") }?;
        let mut pairs = Vec::new();
        for (i, (name, &value)) in names.into_iter().zip(values).enumerate() {
            pairs.push((name, Nullable::take(value, &format!("values[{i}]"))?));
        }
        Ok(need!(element).substituted(&pairs, &Effort::new(options))?)
    })
}

/// Whether a = b.
#[unsafe(no_mangle)]
pub extern "C" fn inv_element_equals(
    a: Option<&Element>,
    b: Option<&Element>,
    out: Option<&mut bool>,
) -> Status {
    tell(out, || Ok(need!(a).equals(need!(b), &Effort::new(None))?))
}

/// The number of terms, which is 0 for zero.
#[unsafe(no_mangle)]
pub extern "C" fn inv_element_term_count(
    element: Option<&Element>,
    out: Option<&mut usize>,
) -> Status {
    tell(out, || Ok(need!(element).term_count(&Effort::new(None))?))
}

/// The degree in the `variable` of this name, or for NULL the total degree. That of zero is -1.
#[unsafe(no_mangle)]
pub extern "C" fn inv_element_degree(
    element: Option<&Element>,
    variable: Text,
    out: Option<&mut i64>,
) -> Status {
    tell(out, || {
        let degree = need!(element).degree(variable.optional("variable")?, &Effort::new(None))?;
        Ok(degree.map_or(-1, i64::from))
    })
}

/// The coefficient of a `monomial` of the same ring, as a constant of the algebra.
#[unsafe(no_mangle)]
pub extern "C" fn inv_element_coefficient(
    element: Option<&Element>,
    monomial: Option<&Element>,
    out: Option<&mut *mut Element>,
) -> Status {
    give(out, || Ok(need!(element).coefficient(need!(monomial), &Effort::new(None))?))
}

/// The first `most` terms, or all if there are fewer, from the greatest down. The `coefficients`
/// are constants of the algebra, in any field. So for 1 the lists hold the leading coefficient and
/// the leading monomial.
#[unsafe(no_mangle)]
pub extern "C" fn inv_element_terms(
    element: Option<&Element>,
    most: usize,
    options: Option<&Options>,
    coefficients: Option<&mut *mut Polynomials>,
    monomials: Option<&mut *mut Polynomials>,
) -> Status {
    let [coefficients, monomials] = [coefficients, monomials].map(cleared);
    call(|| {
        let places = [need!(coefficients), need!(monomials)];
        let lists = need!(element).split(most, &Effort::new(options))?;
        for (place, list) in places.into_iter().zip(lists) {
            *place = Box::into_raw(Box::new(list));
        }
        Ok(())
    })
}

/// Releases an element.
#[unsafe(no_mangle)]
pub extern "C" fn inv_element_free(element: Option<Box<Element>>) {
    drop(element);
}
