//! Reading and writing systems of polynomials. docs/reference/files.md describes the formats.
//!
//! The reader accepts what people and other programs write. Where a text could mean two things, it gives a warning
//! or an error with the line and column. What the printer writes reads back as the same polynomials.
//!
//! | Part | Job |
//! |---|---|
//! | `decode`, `lexer`, `names` | from bytes to tokens |
//! | `header`, `declarations`, `characteristic` | the lines before the polynomials, which define the ring |
//! | `rules`, `assignments` | commutation rules, actions on parameters, and values at a point |
//! | `msolve`, `phcpack`, `lists` | the formats of other programs, and the brackets around their lists |
//! | `parser` | polynomials, vectors and linear differential equations |
//! | `scientific`, `derivatives` | exponent notation for numbers, and the names of derivatives |
//! | `expansion`, `size` | the arithmetic of the parser, with limits on its cost |
//! | `warnings` | the warnings about a text that may have been meant otherwise |
//! | `ordering`, `singular_orderings`, `ordering_name` | from the name of an ordering to the ordering, and back |
//! | `printer`, `numbers` | polynomials as text |
//! | `series`, `picture` | Hilbert series as text, and cones as SVG |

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
pub use ordering_name::{ordering_name, with_commas};
pub use parser::{Scope, parse};
pub use picture::{Painter, draw, draw_beside_ordinary};
pub use printer::Printer;
pub use rules::{solved, write_rules};
