//! The operations on a system that have a function of their own, with typed arguments and a typed result.
//!
//! Each function only names its operation in `api/ops/`. A new operation needs none, as `inv_apply` reaches it.
//!
//! | Part | Job |
//! |---|---|
//! | `bases` | involutive and Gröbner bases, and the steps towards them |
//! | `ideals` | sums, elimination, saturations, colon ideals and intersections |
//! | `homogeneous` | homogenising and dehomogenising |
//! | `membership` | normal forms, and the logs that prove membership in an ideal |
//! | `structure` | syzygies, resolutions, invariants and power series solutions |

mod bases;
mod homogeneous;
mod ideals;
mod membership;
mod structure;
