//! What a caller may say about the method.

use crate::division::{CustomDivision, Divider, Rules};
use crate::groebner::{Criteria, Selection, Wanted};
use crate::linalg::MatrixContext;
use crate::monomial::AnyOrdering;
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
        /// Buchberger's algorithm, or Mora's for words, and then as `Matrix`.
        Buchberger,
    }
}

/// How the list of Evans's algorithms is kept.
#[derive(Default)]
pub enum Sorting {
    #[default]
    Main,
    By(AnyOrdering),
    None,
}

/// The options that are too large to copy, and those that one stepwise strategy alone has.
#[derive(Default)]
pub struct Details {
    /// It takes the place of the division of the rules, and has this name.
    pub division: Option<(CustomDivision, String)>,
    pub completion_order: Option<AnyOrdering>,
    pub sorting: Sorting,
    pub selection: Option<Selection>,
    pub criteria: Option<Criteria>,
}

pub static NO_DETAILS: Details = Details {
    division: None,
    completion_order: None,
    sorting: Sorting::Main,
    selection: None,
    criteria: None,
};

/// The options of a call, as far as they bear on the mathematics.
#[derive(Clone, Copy)]
pub struct Request<'a> {
    /// `None` leaves the choice to the engine.
    pub strategy: Option<Strategy>,
    /// The division, wherever one is needed.
    pub rules: Rules,
    pub details: &'a Details,
    pub head_only: bool,
    pub max_degree: Option<u32>,
    pub context: MatrixContext<'a>,
}

impl<'a> Request<'a> {
    pub fn divider(&self) -> Divider<'a> {
        Divider {
            rules: self.rules,
            custom: self.details.division.as_ref().map(|(custom, _)| custom),
        }
    }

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
