//! Why a part of the engine gives no result.
//!
//! Some failures end the whole operation, such as bad input or a limit. Others are setbacks, from which a
//! caller may recover by taking another prime or another method. They have kinds of their own, so that
//! a caller catches exactly the setback that it expects, and never an error in the user's input.

use std::fmt;

use super::Error;

/// The result of a part of the engine. The facade in `api/` turns a [`Fault`] into an [`Error`].
pub(crate) type Result<T, E = Fault> = std::result::Result<T, E>;

/// A failure inside the engine.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Fault {
    /// An error that ends the operation. It is boxed to keep results small.
    Final(Box<Error>),
    /// A division by zero. In an *image* of the input, which is the input modulo a prime or with values for its
    /// parameters, this only shows that the prime or the point was unlucky.
    DivisionByZero,
    /// A division by a nonzero element that has no inverse. It shows that the polynomial which
    /// defines an extension is reducible, as it may well be modulo a prime.
    ZeroDivisor,
    /// A random prime or point was not generic. Another one will probably work.
    Unlucky,
    /// A method does not apply to this problem or cannot finish it, for the given reason.
    GaveUp(Box<str>),
}

impl Fault {
    pub fn gave_up(reason: impl Into<Box<str>>) -> Self {
        Self::GaveUp(reason.into())
    }

    /// Whether an element had no inverse.
    pub fn is_not_invertible(&self) -> bool {
        matches!(self, Self::DivisionByZero | Self::ZeroDivisor)
    }

    /// Whether this failure, if it occurs in an image of the input, may be due to the choice of the prime or point.
    pub fn is_bad_luck(&self) -> bool {
        self.is_not_invertible() || *self == Self::Unlucky
    }

    /// The error for the user, or `None` if this is only a setback.
    #[cfg(test)]
    pub fn as_final(&self) -> Option<&Error> {
        if let Self::Final(error) = self { Some(error) } else { None }
    }
}

impl From<Error> for Fault {
    #[cold]
    fn from(error: Error) -> Self {
        Self::Final(Box::new(error))
    }
}

/// A setback that no caller has caught arose in the user's own field, so the input is its cause.
impl From<Fault> for Error {
    #[cold]
    fn from(fault: Fault) -> Self {
        Self::Input(match fault {
            Fault::Final(error) => return *error,
            Fault::DivisionByZero => "a denominator is zero in the field".into(),
            Fault::ZeroDivisor => "the polynomial that defines the field is reducible".into(),
            Fault::Unlucky => "a random choice was unlucky; try again, or with another seed".into(),
            Fault::GaveUp(reason) => reason.into(),
        })
    }
}

impl fmt::Display for Fault {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        Error::from(self.clone()).fmt(f)
    }
}

/// The fault for an [`Error::Input`] with a formatted message.
macro_rules! bad_input {
    ($($message:tt)*) => {
        $crate::run::Fault::from($crate::run::Error::Input(format!($($message)*)))
    };
}
pub(crate) use bad_input;
