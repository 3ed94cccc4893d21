//! The functions on records: their multiplicative variables, reduction by them, and their standard
//! monomials.

use std::ffi::{c_char, c_int};

use super::arguments::Buffer;
use super::computation::{apply, apply_variant};
use super::result::KeyedResult;
use super::status::{CallFailure, Status, call, give, give_text, tell};
use crate::api::answer::ArgumentValue::{Natural, On};
use crate::api::{DivisionRecord, Multiplicative, Options, Polynomials, bad_input, ops};

/// Where a variable is multiplied on. Outside free algebras there is only the left.
#[repr(C)]
pub enum CSide {
    /// Before the polynomial.
    InvLeft = 0,
    /// After it.
    InvRight = 1,
}

/// Fills `table` with a row per polynomial and a column per variable, row after row.
///
/// # Safety
/// As for [`Buffer::new`].
unsafe fn fill_table<T>(
    record: &DivisionRecord,
    table: *mut T,
    length: usize,
    entry: impl Fn(&Multiplicative, usize) -> T,
) -> Result<(), CallFailure> {
    let rows = record.separations();
    let columns = record.polynomials().ring().variables().len();
    // SAFETY: the caller's promise is the one needed.
    let table = unsafe { Buffer::new(table, length, rows.len() * columns, "table") }?;
    table.fill((0..length).map(|i| entry(&rows[i / columns], i % columns)));
    Ok(())
}

/// The polynomials.
#[unsafe(no_mangle)]
pub extern "C" fn inv_record_polynomials(
    record: Option<&DivisionRecord>,
    out: Option<&mut *mut Polynomials>,
) -> Status {
    give(out, || Ok(need!(record).polynomials().clone()))
}

/// The name of the division, such as "GerdtJanet".
#[unsafe(no_mangle)]
pub extern "C" fn inv_record_division(
    record: Option<&DivisionRecord>,
    out: Option<&mut *mut c_char>,
) -> Status {
    give_text(out, || Ok(need!(record).division_name()))
}

/// Fills `table` with whether each variable is multiplicative on `side`, an inv_side: a row per
/// polynomial and a column per variable, row after row, `length` entries in all.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn inv_record_multiplicative(
    record: Option<&DivisionRecord>,
    side: c_int,
    table: *mut bool,
    length: usize,
) -> Status {
    call(|| {
        let record = need!(record);
        let is_left = side == CSide::InvLeft as c_int;
        if !is_left && side != CSide::InvRight as c_int {
            return Err(bad_input!("{side} is no inv_side").into());
        }
        if !is_left && !record.polynomials().ring().is_free() {
            return Err(bad_input!("INV_RIGHT is for free algebras only").into());
        }
        let entry = |row: &Multiplicative, variable| {
            if is_left { row.left.contains(variable) } else { row.right.contains(variable) }
        };
        // SAFETY: the header asks for room for `length` entries.
        unsafe { fill_table(record, table, length, entry) }
    })
}

/// As inv_record_multiplicative on the left, with the least forbidden power of each variable: 0 if
/// it is multiplicative, else 1 under every division but JanetLike.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn inv_record_powers(
    record: Option<&DivisionRecord>,
    table: *mut u32,
    length: usize,
) -> Status {
    let entry = |row: &Multiplicative, variable| {
        if row.left.contains(variable) { 0 } else { row.power(variable) }
    };
    // SAFETY: the header asks for room for `length` entries.
    call(|| unsafe { fill_table(need!(record), table, length, entry) })
}

/// Tests whether the record is autoreduced, and every prolongation reduces to zero.
#[unsafe(no_mangle)]
pub extern "C" fn inv_record_is_locally_involutive(
    record: Option<&DivisionRecord>,
    options: Option<&Options>,
    out: Option<&mut bool>,
) -> Status {
    tell(out, || apply(&ops::check::OPERATION, need!(record).into(), &[], options))
}

/// Whether this is a basis whose prolongations reduce to zero, but which no theorem shows to be an
/// involutive or a Groebner basis. That happens with some overlap divisions.
#[unsafe(no_mangle)]
pub extern "C" fn inv_record_is_only_locally_involutive(
    record: Option<&DivisionRecord>,
    out: Option<&mut bool>,
) -> Status {
    tell(out, || Ok(need!(record).is_only_locally_involutive()))
}

/// The involutive remainders of `others`.
#[unsafe(no_mangle)]
pub extern "C" fn inv_record_normal_forms(
    record: Option<&DivisionRecord>,
    others: Option<&Polynomials>,
    options: Option<&Options>,
    out: Option<&mut *mut Polynomials>,
) -> Status {
    give(out, || {
        apply(
            &ops::reduce::OPERATION,
            need!(record).into(),
            &[("others", need!(others).into())],
            options,
        )
    })
}

/// Tests whether all that `other` generates, on its side and with its relations, lies in what the record
/// does, which is a basis. It fails where a two-sided ideal is not shown to lie in a one-sided one with
/// an infinite quotient, nor shown not to.
#[unsafe(no_mangle)]
pub extern "C" fn inv_record_includes(
    record: Option<&DivisionRecord>,
    other: Option<&Polynomials>,
    options: Option<&Options>,
    out: Option<&mut bool>,
) -> Status {
    tell(out, || {
        apply(
            &ops::includes::OPERATION,
            need!(record).into(),
            &[("others", need!(other).into())],
            options,
        )
    })
}

/// The involutive reduction of a list of one polynomial, with its steps. The polynomial is the
/// remainder plus the sum of left[i] * (polynomial reducers[i] of the record) * right[i].
///
///   remainder    polynomials: one
///   reducers[]   a position per step
///   left, right  polynomials: a term per step; right is 1 outside free algebras
#[unsafe(no_mangle)]
pub extern "C" fn inv_record_reduce(
    record: Option<&DivisionRecord>,
    polynomial: Option<&Polynomials>,
    options: Option<&Options>,
    out: Option<&mut *mut KeyedResult>,
) -> Status {
    give(out, || {
        let record = need!(record);
        let polynomial = need!(polynomial);
        apply_variant(record.into(), options, &|call| ops::reduce::one_with_steps(call, polynomial))
    })
}

/// The syzygies of an involutive basis, as logs: one per nonmultiplicative prolongation.
#[unsafe(no_mangle)]
pub extern "C" fn inv_record_syzygies(
    record: Option<&DivisionRecord>,
    options: Option<&Options>,
    out: Option<&mut *mut Polynomials>,
) -> Status {
    give(out, || apply(&ops::syzygies::OPERATION, need!(record).into(), &[], options))
}

/// The Hilbert series of the standard monomials, which no leading monomial divides. If the record
/// is a Groebner basis, as every involutive basis is, they are a basis of the quotient.
///
///   numerator[]          ascending coefficients, over (1-t)^n for n variables
///   reduced_numerator[]  the same, over (1-t)^dimension
///   polynomial[]         texts: the ascending coefficients of the Hilbert polynomial
///   regularity           the least degree from which on the Hilbert function is that
///   dimension            Krull's; -1 if the quotient is zero
///   degree               the multiplicity
///   text                 all this as people print it
///
/// In a commutative ring with degrees the keys are these:
///
///   numerator[], denominator[]  ascending coefficients; the latter is the product of 1-t^d for each degree d
///   dimension                   Krull's; -1 if the quotient is zero
///   multiplicity                a text: the value of (1-t)^dimension times the series at 1
///   degree                      the same, only if it is an integer
///   text                        all this as people print it
///
/// In a free algebra the keys are these:
///
///   numerator[], denominator[]  ascending coefficients, in lowest terms
///   dimension[]                 Gelfand and Kirillov's; no value if the growth is exponential
///   text                        all this as people print it
#[unsafe(no_mangle)]
pub extern "C" fn inv_record_hilbert_series(
    record: Option<&DivisionRecord>,
    options: Option<&Options>,
    out: Option<&mut *mut KeyedResult>,
) -> Status {
    give(out, || apply(&ops::hilbert::OPERATION, need!(record).into(), &[], options))
}

/// The number of standard monomials of this degree, in decimal. By a truncated basis it may be too
/// large for the ideal: see inv_latest_caveats.
#[unsafe(no_mangle)]
pub extern "C" fn inv_record_hilbert_function(
    record: Option<&DivisionRecord>,
    degree: u64,
    options: Option<&Options>,
    out: Option<&mut *mut c_char>,
) -> Status {
    give_text(out, || {
        apply(
            &ops::hilbert_function::OPERATION,
            need!(record).into(),
            &[("degree", Natural(degree))],
            options,
        )
    })
}

/// The number of all standard monomials, in decimal; or INV_INFINITE. By a truncated basis either
/// may be too large for the ideal: see inv_latest_caveats.
#[unsafe(no_mangle)]
pub extern "C" fn inv_record_quotient_dimension(
    record: Option<&DivisionRecord>,
    options: Option<&Options>,
    out: Option<&mut *mut c_char>,
) -> Status {
    give_text(out, || {
        apply(&ops::standard::OPERATION, need!(record).into(), &[("count", On)], options)
    })
}

/// The Gelfand-Kirillov dimension, in decimal; or INV_INFINITE if the standard monomials grow
/// exponentially. By a truncated basis either may be too large: see inv_latest_caveats.
#[unsafe(no_mangle)]
pub extern "C" fn inv_record_growth(
    record: Option<&DivisionRecord>,
    options: Option<&Options>,
    out: Option<&mut *mut c_char>,
) -> Status {
    give_text(out, || apply(&ops::growth::OPERATION, need!(record).into(), &[], options))
}

/// The matrices by which the variables act on the standard monomials; or INV_INFINITE. Row i is
/// monomial i times the variable. In a left module, column i is the variable times monomial i.
///
///   polys       polynomials: the standard monomials
///   matrices[]  triples, ascending: a variable, a row and a column, for each entry that is not zero
///   entries[]   texts: those entries
#[unsafe(no_mangle)]
pub extern "C" fn inv_record_multiplication_matrices(
    record: Option<&DivisionRecord>,
    options: Option<&Options>,
    out: Option<&mut *mut KeyedResult>,
) -> Status {
    give(out, || apply(&ops::matrices::OPERATION, need!(record).into(), &[], options))
}

/// The standard monomials, ascending: all of them, or all up to the option max-degree.
#[unsafe(no_mangle)]
pub extern "C" fn inv_record_standard_monomials(
    record: Option<&DivisionRecord>,
    options: Option<&Options>,
    out: Option<&mut *mut Polynomials>,
) -> Status {
    give(out, || apply(&ops::standard::OPERATION, need!(record).into(), &[], options))
}

/// The standard monomials as disjoint cones (a Stanley decomposition).
///
///   apexes            polynomials: a monomial per cone
///   multiplicative[]  a row per cone, as in inv_record_multiplicative
#[unsafe(no_mangle)]
pub extern "C" fn inv_record_standard_cones(
    record: Option<&DivisionRecord>,
    options: Option<&Options>,
    out: Option<&mut *mut KeyedResult>,
) -> Status {
    give(out, || apply(&ops::standard::OPERATION, need!(record).into(), &[("cones", On)], options))
}

/// The involutive cones of the leading monomials, in two or three variables, as SVG.
#[unsafe(no_mangle)]
pub extern "C" fn inv_record_draw(
    record: Option<&DivisionRecord>,
    out: Option<&mut *mut c_char>,
) -> Status {
    inv_record_draw_with(record, None, out)
}

/// As inv_record_draw, within the limits of `options`.
#[unsafe(no_mangle)]
pub extern "C" fn inv_record_draw_with(
    record: Option<&DivisionRecord>,
    options: Option<&Options>,
    out: Option<&mut *mut c_char>,
) -> Status {
    give_text(out, || apply(&ops::draw::OPERATION, need!(record).into(), &[], options))
}

/// As inv_record_draw_with, to the right of the ordinary cones, which overlap.
#[unsafe(no_mangle)]
pub extern "C" fn inv_record_draw_beside_ordinary(
    record: Option<&DivisionRecord>,
    options: Option<&Options>,
    out: Option<&mut *mut c_char>,
) -> Status {
    give_text(out, || {
        apply(&ops::draw::OPERATION, need!(record).into(), &[("ordinary", On)], options)
    })
}

/// Releases a record.
#[unsafe(no_mangle)]
pub extern "C" fn inv_record_free(record: Option<Box<DivisionRecord>>) {
    drop(record);
}
