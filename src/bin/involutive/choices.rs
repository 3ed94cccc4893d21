//! Flags whose values a shell can complete.

use std::ffi::OsStr;
use std::fmt::Display;
use std::marker::PhantomData;
use std::str::FromStr;

use clap::builder::{PossibleValue, StringValueParser, TypedValueParser};
use clap::{Arg, Command, Error};

/// Offers some names, and takes whatever `T` reads.
#[derive(Clone)]
pub struct Choices<T>(Vec<String>, PhantomData<T>);

impl<T> Choices<T> {
    /// Offers `GerdtJanet` as `gerdt-janet`.
    pub fn of(values: &[impl Display]) -> Self {
        let spelled = |name: String| {
            let parts = name.char_indices().flat_map(|(i, c)| {
                (i > 0 && c.is_uppercase()).then_some('-').into_iter().chain(c.to_lowercase())
            });
            String::from_iter(parts)
        };
        Self(values.iter().map(|value| spelled(value.to_string())).collect(), PhantomData)
    }
}

pub fn orderings() -> Choices<String> {
    Choices::of(&["grevlex", "grlex", "lex", "wreath"])
}

impl<T> TypedValueParser for Choices<T>
where
    T: FromStr<Err: std::error::Error + Send + Sync> + Clone + Send + Sync + 'static,
{
    type Value = T;

    fn parse_ref(&self, command: &Command, flag: Option<&Arg>, value: &OsStr) -> Result<T, Error> {
        StringValueParser::new().try_map(|text| text.parse::<T>()).parse_ref(command, flag, value)
    }

    fn possible_values(&self) -> Option<Box<dyn Iterator<Item = PossibleValue> + '_>> {
        Some(Box::new(self.0.iter().map(PossibleValue::new)))
    }
}
