//! The values that pass between GAP and Rust, copied out of the reach of GAP's garbage collector.

use std::fmt;

use dashu_int::IBig;
use dashu_ratio::RBig;
use num_bigint::BigInt;

use crate::api::host::from_public;
use crate::api::{Error, Result, bad_input};

pub enum GapValue {
    Integer(IBig),
    /// A rational number that is no integer. Only small calls have these.
    Fraction(Box<RBig>),
    /// A name or a message, never a polynomial.
    Text(String),
    List(Vec<GapValue>),
    /// A word, in answers only. Words come by the million, so a letter must take little room.
    Letters(Vec<u32>),
    /// A list of rational numbers, in answers only.
    Rationals(Vec<RBig>),
    /// A record, in answers only.
    Record(Vec<(String, GapValue)>),
}

/// A [`GapValue::Record`], written like a struct.
macro_rules! record {
    ($($name:ident: $value:expr),* $(,)?) => {
        $crate::gap_ffi::value::GapValue::Record(vec![
            $((stringify!($name).to_owned(), $value.into())),*
        ])
    };
}
pub(super) use record;

/// The error for a request of the wrong form. The GAP side checks what users bring, so only those who bypass it
/// see this.
pub fn malformed(expected: impl fmt::Display) -> Error {
    bad_input!("malformed request: expected {expected}")
}

impl GapValue {
    pub fn integer(self) -> Result<IBig> {
        let Self::Integer(n) = self else { return Err(malformed("an integer")) };
        Ok(n)
    }

    pub fn rational(self) -> Result<RBig> {
        if let Self::Fraction(c) = self { Ok(*c) } else { Ok(self.integer()?.into()) }
    }

    pub fn natural<N: TryFrom<IBig>>(self) -> Result<N> {
        N::try_from(self.integer()?).map_err(|_| bad_input!("a number is out of range"))
    }

    /// Reads a position, which GAP counts from 1, and gives it counted from 0.
    pub fn position(self) -> Result<usize> {
        self.natural::<usize>()?.checked_sub(1).ok_or_else(|| malformed("a position"))
    }

    pub fn flag(self) -> Result<bool> {
        Ok(!self.integer()?.is_zero())
    }

    pub fn text(self) -> Result<String> {
        let Self::Text(text) = self else { return Err(malformed("a string")) };
        Ok(text)
    }

    pub fn list(self) -> Result<Vec<Self>> {
        let Self::List(list) = self else { return Err(malformed("a list")) };
        Ok(list)
    }

    pub fn each<T>(self, read: impl FnMut(Self) -> Result<T>) -> Result<Vec<T>> {
        self.list()?.into_iter().map(read).collect()
    }

    pub fn tuple<const N: usize>(self) -> Result<[Self; N]> {
        self.list()?.try_into().map_err(|_| malformed(format_args!("a list of length {N}")))
    }

    /// The list of `indices`, counted from 1.
    pub fn positions(indices: impl IntoIterator<Item = usize>) -> Self {
        indices.into_iter().map(|i| i + 1).collect()
    }
}

macro_rules! integers {
    ($($integer:ty),*) => {$(
        impl From<$integer> for GapValue {
            fn from(n: $integer) -> Self {
                Self::Integer(n.into())
            }
        }
    )*};
}
integers!(bool, u32, usize, IBig);

impl From<&BigInt> for GapValue {
    fn from(n: &BigInt) -> Self {
        from_public(n).into()
    }
}

impl From<RBig> for GapValue {
    fn from(c: RBig) -> Self {
        if c.is_int() { Self::Integer(c.into_parts().0) } else { Self::Fraction(Box::new(c)) }
    }
}

impl From<String> for GapValue {
    fn from(text: String) -> Self {
        Self::Text(text)
    }
}

impl<T: Into<Self>> FromIterator<T> for GapValue {
    fn from_iter<I: IntoIterator<Item = T>>(items: I) -> Self {
        Self::List(items.into_iter().map(Into::into).collect())
    }
}

/// `max-degree` or `max_degree` as `maxDegree`.
pub fn camel_case(name: &str) -> String {
    let mut words = name.split(['-', '_']);
    let mut spelled = words.next().unwrap_or_default().to_owned();
    for word in words {
        let (first, rest) = word.split_at(1);
        spelled += &first.to_uppercase();
        spelled += rest;
    }
    spelled
}
