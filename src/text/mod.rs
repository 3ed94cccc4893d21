//! Reading and writing systems. docs/reference/files.md describes the formats.

mod assignments;
mod characteristic;
mod declarations;
mod decode;
mod derivatives;
mod expansion;
mod header;
mod lexer;
mod lists;
mod msolve;
mod names;
mod numbers;
pub mod ordering;
mod ordering_name;
mod parser;
mod phcpack;
mod picture;
mod printer;
mod rules;
mod scientific;
mod series;
mod singular_orderings;
mod size;
mod warnings;

pub use assignments::{Assignments, Declared};
pub use decode::decode;
pub use derivatives::DIFF;
pub use header::{Deferred, Header};
pub use lexer::{Kind, Lexer};
#[cfg(feature = "cli")]
pub use lists::READ_AS_VECTOR;
pub use names::{is_name, plain_name};
pub use ordering_name::ordering_name;
pub use parser::{Scope, parse};
pub use picture::{Painter, draw, draw_beside_ordinary};
pub use printer::Printer;
pub use rules::{solved, write_rules};
