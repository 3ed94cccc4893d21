//! Many polynomials at a time: Faugère's F4.
//!
//! The algorithms here see only which monomials a polynomial has, its [`Shape`]. The coefficients
//! stay behind the [`Eliminator`]. So the algorithms are compiled once for all fields, and the
//! steps of a run can be noted in a [`Trace`] and replayed at another prime.
//!
//! | Part | Files |
//! |---|---|
//! | what can be asked for | `algorithm`, `completion`, `normal_forms`, `generators` |
//! | F4 and its pairs | `f4`, `exponent_matrices`, `multidegree`, `pairs`, `lcm_pairs`, `divisor_search`, `divisor_index`, `divisor_table` |
//! | free algebras | `words` |
//! | other ways through the pairs | `buchberger`, `hilbert_driven` with `series`, `logged` |
//! | building a matrix | `macaulay`, `symbolic`, `builder`, `columns`, `families` |
//! | the coefficients | `eliminator`, `coefficients`, `learning`, `trace`, `probe`; `compact` for finite fields |
//! | what checkpoints and workers get | `stored` |
//! | the linear algebra of FGLM | `quotient`, `span`, `vector` |
//! | elimination | `elimination`, which chooses `sparse`, `substitution`, `integral` or `blocks`; `windows`, `block`, `dense`, `bundles`, `simd` |

mod algorithm;
mod completion;
mod criterion;
mod eliminator;
mod f4;
mod fglm;
mod generators;
mod knuth_bendix;
mod normal_forms;
mod shape;
mod stepwise;
mod stored;
mod symbolic;
mod words;

pub use algorithm::{
    Basis, MatrixAlgorithm, PolynomialList, ShapeList, Wanted, compute_directly, mapped,
};
pub use completion::Completion;
pub use criterion::MissingLead;
pub use eliminator::{AnyCoefficients, Coefficients, Eliminator, Learning, Trace};
pub use f4::{
    GroebnerMonoid, Pairs, batch_of_pairs, buchberger, f4, hilbert_driven, series_of_leads,
};
pub use fglm::Fglm;
pub use generators::{GeneratedPart, Generators};
pub use knuth_bendix::{knuth_bendix, rewritten};
pub use normal_forms::{ByBasis, NormalForms, Remainders};
pub use shape::{Shape, Slots, split};
pub use stepwise::{
    Buchberger, Criteria, EventKind, Gerdt, History, Reducer, SecondOrdering, Selection,
    Subtraction, WorkingList, s_polynomials,
};
pub use stored::{StoredShapes, StoredTrace};
pub use symbolic::Batch;
