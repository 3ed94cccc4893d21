use std::fmt;
use std::str::FromStr;

use crate::run::{Error, Result, bad_input};

/// A name without its case and hyphens, so that `GerdtJanet` is `gerdt-janet`.
pub(crate) fn canonical(name: &str) -> String {
    name.chars().filter(|c| !matches!(c, '-' | '_')).flat_map(char::to_lowercase).collect()
}

/// Defines an enum that is written by the names of its variants, and read in either spelling.
macro_rules! named {
    ($(#[$about:meta])* $name:ident, $noun:literal { $($(#[$doc:meta])* $variant:ident,)* }) => {
        $(#[$about])*
        #[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
        #[non_exhaustive]
        pub enum $name { $($(#[$doc])* $variant,)* }

        impl $name {
            /// Every value.
            pub const ALL: &[Self] = &[$(Self::$variant),*];
        }

        impl fmt::Display for $name {
            fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
                fmt::Debug::fmt(self, f)
            }
        }

        impl FromStr for $name {
            type Err = Error;

            fn from_str(name: &str) -> Result<Self> {
                let names = [$(stringify!($variant)),*];
                let position = names.iter().position(|known| canonical(known) == canonical(name));
                position.map(|i| Self::ALL[i]).ok_or_else(|| {
                    bad_input!("unknown {} \"{name}\"; choose from {}", $noun, names.join(", "))
                })
            }
        }
    };
}
pub(crate) use named;

named! {
    /// An involutive division. It is read from `GerdtJanet` as well as from `gerdt-janet`.
    Division, "division" {
        /// The variables up to the first that occurs are multiplicative (Evans 4.1.13).
        Pommaret,
        /// Janet's division, looking at the last variable first (Evans 4.1.14).
        Janet,
        /// A variable is multiplicative where its exponent is greatest (Evans 4.1.12).
        Thomas,
        /// The variables from the last that occurs are multiplicative (Gerdt 3.3).
        GerdtPommaret,
        /// Janet's division, looking at the first variable first (Gerdt 3.2).
        GerdtJanet,
        /// Gerdt 3.4.
        DivisionI,
        /// The variables of greatest exponent are multiplicative (Gerdt 3.5).
        DivisionII,
        /// Gerdt 3.7, for lex.
        InducedLex,
        /// Gerdt 3.7, for grlex.
        InducedGrlex,
        /// Gerdt 3.7, for grevlex.
        InducedGrevlex,
        /// As `GerdtJanet`, but only the power that reaches the next exponent is forbidden.
        JanetLike,
        /// Words may be multiplied on the left only.
        Left,
        /// Words may be multiplied on the right only.
        Right,
        /// No letter is multiplicative; for records and reduction only.
        Empty,
        /// Every letter is multiplicative; for records and reduction only.
        Full,
        /// Evans 5.5.10.
        LeftOverlap,
        /// Evans 5.5.17.
        StrongLeftOverlap,
        /// Evans 5.5.27.
        TwoSidedLeftOverlap,
        /// Evans 5.5.34.
        PrefixOnlyLeftOverlap,
        /// Evans 5.5.35.
        SubwordFreeLeftOverlap,
        /// The mirror image of `LeftOverlap`.
        RightOverlap,
        /// The mirror image of `StrongLeftOverlap`.
        StrongRightOverlap,
        /// The mirror image of `TwoSidedLeftOverlap`.
        TwoSidedRightOverlap,
        /// The mirror image of `PrefixOnlyLeftOverlap`.
        SuffixOnlyRightOverlap,
        /// The mirror image of `SubwordFreeLeftOverlap`.
        SubwordFreeRightOverlap,
    }
}

named! {
    /// Which letters beside a subword must be multiplicative for it to divide (Evans 5.1.1).
    Divisors, "kind of divisor" {
        /// The two next to it.
        Thin,
        /// All of them.
        Thick,
    }
}

/// These rely on the order of the variants.
impl Division {
    pub(crate) fn is_for_words(self) -> bool {
        self as u8 >= Self::Left as u8
    }

    pub(crate) fn is_overlap(self) -> bool {
        self as u8 >= Self::LeftOverlap as u8
    }

    pub(crate) fn is_right_overlap(self) -> bool {
        self as u8 >= Self::RightOverlap as u8
    }

    /// Whether a monomial's variables do not depend on the other monomials.
    pub(crate) fn is_global(self) -> bool {
        matches!(self, Self::Pommaret | Self::GerdtPommaret | Self::DivisionII)
            || self.is_for_words() && !self.is_overlap()
    }

    pub(crate) fn has_minimal_bases(self) -> bool {
        (self as u8) < Self::Empty as u8
    }

    /// Whether every ideal has a finite basis.
    pub(crate) fn is_noetherian(self) -> bool {
        !matches!(self, Self::Pommaret | Self::GerdtPommaret) && !self.is_for_words()
    }
}
