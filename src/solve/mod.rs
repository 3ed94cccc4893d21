//! The solutions of a system that has finitely many.
//!
//! A linear *form* `t` in the variables *separates* the solutions if it has another value at each. Those values are
//! then the roots of a polynomial `f`, and each variable is a fraction `g(t) / f'(t)` there. This is the *rational
//! univariate representation* of Rouillier (1999). It is far shorter than a basis under lex, and leaves only a
//! problem in one variable.
//!
//! | File | Job |
//! |---|---|
//! | `system` | the equations and inequations, and the ring in which they are solved |
//! | `representation` | finds the representation, by trying forms |
//! | `forms` | the forms to try |
//! | `by_spectrum` | the algorithm by matrices for one form |
//! | `proof` | proves a representation over Q by substituting it |
//! | `exact_points` | the solutions with coordinates in the field |
//! | `complex` | the real or complex solutions in characteristic 0 |
//! | `decimal_points` | one such solution over Q, as decimals with a proved radius |
//! | `decimal` | those decimals |
//! | `embeddings` | the solutions over a number field, under each of its embeddings |

mod by_spectrum;
mod complex;
mod decimal;
mod decimal_points;
mod embeddings;
mod exact_points;
mod forms;
mod proof;
mod representation;
mod system;

pub use complex::complex_solutions;
pub use decimal_points::DecimalPoint;
pub use exact_points::exact_points;
pub use representation::{Representation, parametrise};
pub use system::Equations;
