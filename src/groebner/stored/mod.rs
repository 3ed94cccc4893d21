//! Shapes, steps of F4 and traces as plain data, for checkpoints and workers. All of it is checked when
//! it comes back.

mod shapes;
mod steps;
mod trace;

pub use shapes::StoredShapes;
pub use steps::StepJournal;
pub use trace::StoredTrace;
