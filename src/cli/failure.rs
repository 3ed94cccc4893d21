//! Why a run ends early, and with which exit status.

use std::fmt::Display;
use std::io;

use crate::api::Error;

/// The exit statuses. `involutive --help` and docs/reference/command-line.md list them.
#[derive(Clone, Copy, PartialEq)]
pub enum ExitStatus {
    /// The reader of the output has seen enough, which is no fault.
    PipeClosed = 0,
    Output = 1,
    Input = 2,
    Limit = 3,
    Internal = 4,
}

pub struct Failure {
    pub status: ExitStatus,
    pub message: String,
}

impl Failure {
    pub fn of_file(name: &str, error: &io::Error) -> Self {
        let is_too_large = error.kind() == io::ErrorKind::OutOfMemory;
        let status = if is_too_large { ExitStatus::Limit } else { ExitStatus::Input };
        Self { status, message: format!("{name}: {error}") }
    }

    /// An error that may have a line and a column in `subject`.
    pub fn about(subject: impl Display, error: Error) -> Self {
        match error {
            Error::Syntax { .. } => {
                Self { status: ExitStatus::Input, message: format!("{subject}: {error}") }
            }
            _ => error.into(),
        }
    }
}

impl From<Error> for Failure {
    fn from(error: Error) -> Self {
        let is_limit = matches!(error, Error::Limit { .. } | Error::Infinite(_));
        let status = if is_limit { ExitStatus::Limit } else { ExitStatus::Input };
        Self { status, message: error.to_string() }
    }
}

/// An error of the output, which may hold one of the budget: see `BudgetedOutput`.
impl From<io::Error> for Failure {
    fn from(error: io::Error) -> Self {
        match error.downcast::<Error>() {
            Ok(limit) => limit.into(),
            Err(error) => {
                let is_closed = error.kind() == io::ErrorKind::BrokenPipe;
                let status = if is_closed { ExitStatus::PipeClosed } else { ExitStatus::Output };
                Self { status, message: format!("cannot write the output: {error}") }
            }
        }
    }
}
