//! Results with several parts. Parts go by name, so they can grow without a change to the ABI.

use std::ffi::c_char;

use num_bigint::BigInt;

use super::arguments::Text;
use super::status::{Outcome, Status, give, give_text, tell};
use super::terms::small;
use crate::api::{DivisionRecord, Polynomials, Result, bad_input};

pub enum Value {
    Integer(BigInt),
    Text(String),
    Polynomials(Polynomials),
    Record(DivisionRecord),
}

/// A result with several parts, each a list of values under a key. Each function that gives one
/// names its keys: `key` has one value, at position 0, and `key[]` any number. Truth is 0 or 1.
#[derive(Default)]
pub struct Answers(Vec<(&'static str, Vec<Value>)>);

impl Answers {
    pub fn with(mut self, key: &'static str, values: impl IntoIterator<Item = Value>) -> Self {
        self.0.push((key, values.into_iter().collect()));
        self
    }

    pub fn integers(
        self,
        key: &'static str,
        integers: impl IntoIterator<Item: Into<BigInt>>,
    ) -> Self {
        self.with(key, integers.into_iter().map(|integer| Value::Integer(integer.into())))
    }

    pub fn list(self, key: &'static str, list: Polynomials) -> Self {
        self.with(key, [Value::Polynomials(list)])
    }

    fn values(&self, key: &str) -> Result<&[Value]> {
        let part = self.0.iter().find(|part| part.0 == key).map(|part| &part.1[..]);
        let keys = || Vec::from_iter(self.0.iter().map(|part| part.0)).join(", ");
        part.ok_or_else(|| bad_input!("unknown key \"{key}\"; choose from {}", keys()))
    }
}

/// What `pick` makes of a value, if that is of the `kind` that it takes.
fn find<T>(
    (result, key, position): (Option<&Answers>, Text, usize),
    kind: &str,
    pick: impl FnOnce(&Value) -> Option<T>,
) -> Outcome<T> {
    let key = need!(key);
    let values = need!(result).values(key)?;
    let value = values.get(position).ok_or_else(|| {
        bad_input!("there is no value at position {position}: \"{key}\" has {}", values.len())
    })?;
    Ok(pick(value).ok_or_else(|| bad_input!("\"{key}\" holds no {kind}"))?)
}

/// The number of values under `key`.
#[unsafe(no_mangle)]
pub extern "C" fn inv_result_count(
    result: Option<&Answers>,
    key: Text,
    out: Option<&mut usize>,
) -> Status {
    tell(out, || Ok(need!(result).values(need!(key))?.len()))
}

/// An integer, or INV_OVERFLOW.
#[unsafe(no_mangle)]
pub extern "C" fn inv_result_integer(
    result: Option<&Answers>,
    key: Text,
    position: usize,
    out: Option<&mut i64>,
) -> Status {
    let pick = |value: &_| if let Value::Integer(n) = value { Some(small(n)) } else { None };
    tell(out, || find((result, key, position), "integer", pick)?)
}

/// A text, or a number of any size in decimal.
#[unsafe(no_mangle)]
pub extern "C" fn inv_result_text(
    result: Option<&Answers>,
    key: Text,
    position: usize,
    out: Option<&mut *mut c_char>,
) -> Status {
    let pick = |value: &_| match value {
        Value::Integer(integer) => Some(integer.to_string()),
        Value::Text(text) => Some(text.clone()),
        _ => None,
    };
    give_text(out, || find((result, key, position), "text", pick))
}

/// A list of polynomials.
#[unsafe(no_mangle)]
pub extern "C" fn inv_result_polynomials(
    result: Option<&Answers>,
    key: Text,
    position: usize,
    out: Option<&mut *mut Polynomials>,
) -> Status {
    let pick = |value: &_| if let Value::Polynomials(p) = value { Some(p.clone()) } else { None };
    give(out, || find((result, key, position), "polynomials", pick))
}

/// A record.
#[unsafe(no_mangle)]
pub extern "C" fn inv_result_record(
    result: Option<&Answers>,
    key: Text,
    position: usize,
    out: Option<&mut *mut DivisionRecord>,
) -> Status {
    let pick = |value: &_| if let Value::Record(r) = value { Some(r.clone()) } else { None };
    give(out, || find((result, key, position), "record", pick))
}

/// Releases a result.
#[unsafe(no_mangle)]
pub extern "C" fn inv_result_free(result: Option<Box<Answers>>) {
    drop(result);
}
