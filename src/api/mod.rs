//! The one facade. It picks the field and monomial types at run time, and every door uses it alone.

/// Runs `$body` on the typed system inside an [`AnySystem`](polynomials::AnySystem).
macro_rules! with_system {
    ($any:expr, $system:ident => $body:expr) => {{
        use $crate::api::typed::AnySystem;
        match $any {
            AnySystem::SmallCommutative($system) => $body,
            AnySystem::AnyCommutative($system) => $body,
            AnySystem::SmallFree($system) => $body,
            AnySystem::AnyFree($system) => $body,
        }
    }};
}

mod basis;
mod options;
mod ordering;
mod polynomials;
mod record;
mod ring;
mod terms;
mod typed;

pub(crate) use basis::{Completion, Trace};
pub use options::{Options, Strategy};
pub(crate) use ordering::Ordering;
pub use polynomials::Polynomials;
pub use record::{DivisionRecord, Reduction};
pub use ring::{AlgebraKind, Ring};
pub use terms::Term;
pub(crate) use terms::{Builder, Listing};

pub use crate::division::{Division, Divisors};
pub(crate) use crate::division::{Multiplicative, Side};
pub(crate) use crate::field::{AnyField, Extension, Field, Scalar};
pub use crate::matrix::Kernel;
pub(crate) use crate::monomial::{MonomialOrdering, Power, WordOrdering};
pub(crate) use crate::run::bad_input;
pub use crate::run::{Cancellation, Error, Limit, Progress, Result};
