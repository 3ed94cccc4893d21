//! Shapes, steps of F4 and traces as plain data, for checkpoints and workers.
//!
//! The data may be damaged when they come back, so they are checked before they are used. The types that
//! derive Borsh's traits are part of the format of the stored files.
//!
//! | Part | Job |
//! |---|---|
//! | `shapes` | shapes that do not depend on a table of monomials |
//! | `steps` | the new elements of each step of F4 over a finite field |
//! | `trace` | a whole trace, to be replayed elsewhere |

mod shapes;
mod steps;
mod trace;

pub use shapes::StoredShapes;
pub use steps::StepJournal;
pub use trace::StoredTrace;
