//! What a caller may say about the method.

use crate::division::Rules;
use crate::matrix::{MatrixContext, Wanted};
use crate::run::named;

named! {
    /// How an involutive basis is computed.
    Strategy, "strategy" {
        /// F4, then monomial completion: the minimal basis, and the fastest way to it.
        Matrix,
        /// Gerdt's completion, which remembers its prolongations: the minimal basis too.
        Gerdt,
        /// Evans's algorithms as printed. The basis need not be minimal or monic.
        Textbook,
        /// IBNP's variant of those, with its results.
        Ibnp,
    }
}

/// The options of a call, as far as they bear on the mathematics.
#[derive(Clone, Copy)]
pub struct Request<'a> {
    /// `None` leaves the choice to the engine.
    pub strategy: Option<Strategy>,
    /// The division, wherever one is needed.
    pub rules: Rules,
    pub head_only: bool,
    pub max_degree: Option<u32>,
    pub context: MatrixContext<'a>,
}

impl Request<'_> {
    /// Whether the caller leaves Gröbner bases to the matrices.
    pub fn allows_matrices(&self) -> bool {
        self.strategy.is_none_or(|strategy| strategy == Strategy::Matrix)
    }

    pub fn groebner(&self) -> Wanted {
        Wanted { max_degree: self.max_degree, ..Wanted::default() }
    }

    pub fn involutive(&self) -> Wanted {
        Wanted { division: Some(self.rules.division), ..self.groebner() }
    }
}
