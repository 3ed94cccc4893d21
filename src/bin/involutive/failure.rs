use std::fmt::Display;
use std::io;

use involutive::Error;

/// A message and an exit status.
pub struct Failure {
    pub status: u8,
    pub message: String,
}

impl Failure {
    const OUTPUT: u8 = 1;
    const INPUT: u8 = 2;
    const LIMIT: u8 = 3;

    pub fn of_output(error: &io::Error) -> Self {
        Self { status: Self::OUTPUT, message: format!("cannot write the output: {error}") }
    }

    pub fn of_file(name: &str, error: &io::Error) -> Self {
        let status =
            if error.kind() == io::ErrorKind::OutOfMemory { Self::LIMIT } else { Self::INPUT };
        Self { status, message: format!("{name}: {error}") }
    }

    /// An error that may have a line and a column in `subject`.
    pub fn about(subject: impl Display, error: Error) -> Self {
        let prefix = if matches!(error, Error::Syntax { .. }) {
            format!("{subject}: ")
        } else {
            String::new()
        };
        let failure = Self::from(error);
        Self { message: prefix + &failure.message, ..failure }
    }
}

impl From<Error> for Failure {
    fn from(error: Error) -> Self {
        let is_limit = matches!(error, Error::Limit { .. } | Error::Infinite(_));
        Self {
            status: if is_limit { Self::LIMIT } else { Self::INPUT },
            message: error.to_string(),
        }
    }
}
