//! Records: their multiplicative variables, reduction by them, and what their leading monomials tell.

use std::ffi::{c_char, c_int};

use super::arguments::{Buffer, or_default};
use super::result::{Answers, Value};
use super::status::{Status, call, give, give_text, tell};
use crate::api::{DivisionRecord, Error, Options, Polynomials, bad_input};

/// Where a variable is multiplied on. Outside free algebras there is only the left.
#[repr(C)]
pub enum Side {
    /// Before the polynomial.
    InvLeft = 0,
    /// After it.
    InvRight = 1,
}

/// A table with a column per variable, row after row, that has the default where `rows` is silent.
fn table<T: Clone + Default>(
    record: &DivisionRecord,
    rows: Vec<impl IntoIterator<Item = (usize, T)>>,
) -> Vec<T> {
    let n = record.polynomials().ring().variables().len();
    let mut table = vec![T::default(); rows.len() * n];
    for (i, row) in rows.into_iter().enumerate() {
        row.into_iter().for_each(|(variable, entry)| table[i * n + variable] = entry);
    }
    table
}

fn flags(record: &DivisionRecord, sets: Vec<Vec<usize>>) -> Vec<bool> {
    table(record, sets.into_iter().map(|set| set.into_iter().map(|x| (x, true))).collect())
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
    give_text(out, || Ok(need!(record).division().to_string()))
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
        let sets = if side == Side::InvLeft as c_int {
            record.multiplicative_variables()
        } else if side != Side::InvRight as c_int {
            return Err(bad_input!("{side} is no inv_side").into());
        } else if record.polynomials().ring().is_free() {
            record.right_multiplicative_variables()
        } else {
            return Err(bad_input!("INV_RIGHT is for free algebras only").into());
        };
        let flags = flags(record, sets);
        // SAFETY: the header asks for room for `length` entries.
        unsafe { Buffer::new(table, length, flags.len(), "table") }?.fill(flags);
        Ok(())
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
    call(|| {
        let record = need!(record);
        let powers = self::table(record, record.nonmultiplicative_powers());
        // SAFETY: the header asks for room for `length` entries.
        unsafe { Buffer::new(table, length, powers.len(), "table") }?.fill(powers);
        Ok(())
    })
}

/// Tests whether the record is autoreduced, and every prolongation reduces to zero.
#[unsafe(no_mangle)]
pub extern "C" fn inv_record_is_locally_involutive(
    record: Option<&DivisionRecord>,
    options: Option<&Options>,
    out: Option<&mut bool>,
) -> Status {
    tell(out, || Ok(need!(record).is_locally_involutive(&or_default(options))?))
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
    give(out, || Ok(need!(record).normal_forms(need!(others), &or_default(options))?))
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
    out: Option<&mut *mut Answers>,
) -> Status {
    give(out, || {
        let found = need!(record).reduce(need!(polynomial), &or_default(options))?;
        Ok(Answers::default()
            .list("remainder", found.remainder)
            .integers("reducers", found.reducers)
            .list("left", found.left)
            .list("right", found.right))
    })
}

/// The syzygies of an involutive basis, as logs: one per nonmultiplicative prolongation.
#[unsafe(no_mangle)]
pub extern "C" fn inv_record_syzygies(
    record: Option<&DivisionRecord>,
    options: Option<&Options>,
    out: Option<&mut *mut Polynomials>,
) -> Status {
    give(out, || Ok(need!(record).syzygies(&or_default(options))?))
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
#[unsafe(no_mangle)]
pub extern "C" fn inv_record_hilbert_series(
    record: Option<&DivisionRecord>,
    options: Option<&Options>,
    out: Option<&mut *mut Answers>,
) -> Status {
    give(out, || {
        let series = need!(record).hilbert_series(&or_default(options))?;
        let text = Value::Text(series.to_string());
        Ok(Answers::default()
            .integers("numerator", series.numerator)
            .integers("reduced_numerator", series.reduced_numerator)
            .with("polynomial", series.polynomial.iter().map(|c| Value::Text(c.to_string())))
            .integers("regularity", [series.regularity])
            .integers("dimension", [series.dimension])
            .integers("degree", [series.degree])
            .with("text", [text]))
    })
}

/// The number of standard monomials of this degree, in decimal.
#[unsafe(no_mangle)]
pub extern "C" fn inv_record_hilbert_function(
    record: Option<&DivisionRecord>,
    degree: u64,
    options: Option<&Options>,
    out: Option<&mut *mut c_char>,
) -> Status {
    give_text(out, || {
        Ok(need!(record).hilbert_series(&or_default(options))?.value(degree).to_string())
    })
}

/// The number of all standard monomials, in decimal; or INV_INFINITE.
#[unsafe(no_mangle)]
pub extern "C" fn inv_record_quotient_dimension(
    record: Option<&DivisionRecord>,
    options: Option<&Options>,
    out: Option<&mut *mut c_char>,
) -> Status {
    give_text(out, || {
        let count = need!(record).quotient_dimension(&or_default(options))?;
        let infinite = || Error::Infinite("the quotient has infinite dimension".into());
        Ok(count.ok_or_else(infinite)?.to_string())
    })
}

/// The standard monomials, ascending: all of them, or all up to the option max-degree.
#[unsafe(no_mangle)]
pub extern "C" fn inv_record_standard_monomials(
    record: Option<&DivisionRecord>,
    options: Option<&Options>,
    out: Option<&mut *mut Polynomials>,
) -> Status {
    give(out, || Ok(need!(record).standard_monomials(&or_default(options))?))
}

/// The standard monomials as disjoint cones (a Stanley decomposition).
///
///   apexes            polynomials: a monomial per cone
///   multiplicative[]  a row per cone, as in inv_record_multiplicative
#[unsafe(no_mangle)]
pub extern "C" fn inv_record_standard_cones(
    record: Option<&DivisionRecord>,
    options: Option<&Options>,
    out: Option<&mut *mut Answers>,
) -> Status {
    give(out, || {
        let record = need!(record);
        let (apexes, sets) = record.standard_cones(&or_default(options))?;
        Ok(Answers::default()
            .list("apexes", apexes)
            .integers("multiplicative", flags(record, sets)))
    })
}

/// The involutive cones of the leading monomials, in two or three variables, as SVG.
#[unsafe(no_mangle)]
pub extern "C" fn inv_record_draw(
    record: Option<&DivisionRecord>,
    out: Option<&mut *mut c_char>,
) -> Status {
    give_text(out, || Ok(need!(record).draw()?))
}

/// Releases a record.
#[unsafe(no_mangle)]
pub extern "C" fn inv_record_free(record: Option<Box<DivisionRecord>>) {
    drop(record);
}
