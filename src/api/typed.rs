//! The four pairs of field and monoid for which the algorithms are compiled.

use crate::algebra::{Polynomial, System};
use crate::field::{AnyField, SmallPrime};
use crate::matrix::{Eliminate, Settings, Solution, Task};
use crate::modular::{self, Certify};
use crate::monomial::{Exponents, Words};
use crate::run::Result;

#[derive(Clone)]
pub enum AnySystem {
    SmallCommutative(System<SmallPrime, Exponents>),
    AnyCommutative(System<AnyField, Exponents>),
    SmallFree(System<SmallPrime, Words>),
    AnyFree(System<AnyField, Words>),
}

/// A system of one of the four types.
pub trait Typed: Sized {
    fn erased(self) -> AnySystem;
    /// The system inside `any`, which has the same ring.
    fn inside(any: &AnySystem) -> &Self;
}

macro_rules! typed {
    ($($variant:ident: $field:ty, $monoid:ty;)*) => {$(
        impl Typed for System<$field, $monoid> {
            fn erased(self) -> AnySystem {
                AnySystem::$variant(self)
            }

            fn inside(any: &AnySystem) -> &Self {
                let AnySystem::$variant(system) = any else { unreachable!("the ring decides the type") };
                system
            }
        }
    )*};
}

typed! {
    SmallCommutative: SmallPrime, Exponents;
    AnyCommutative: AnyField, Exponents;
    SmallFree: SmallPrime, Words;
    AnyFree: AnyField, Words;
}

/// A field with its best road through the matrix engine.
pub trait Solve: Eliminate {
    fn solve<M: Certify>(
        &self,
        task: Task,
        monomials: &mut M,
        input: Vec<Polynomial<Self>>,
        settings: Settings,
    ) -> Result<Solution<Self>> {
        task.solve(self, monomials, input, settings)
    }
}

impl Solve for SmallPrime {}

impl Solve for AnyField {
    fn solve<M: Certify>(
        &self,
        task: Task,
        monomials: &mut M,
        input: Vec<Polynomial<Self>>,
        settings: Settings,
    ) -> Result<Solution<Self>> {
        match (self, task, settings.error_bits) {
            (Self::Rationals, _, Some(_)) => modular::solve(task, monomials, input, settings),
            (Self::Rationals, Task::Basis { division, max_degree }, None) => {
                let proved = monomials.proved_basis(input, max_degree, settings)?;
                let basis = Task::Completion { division, max_degree }.solve(
                    self,
                    monomials,
                    proved.polynomials,
                    settings,
                )?;
                Ok(Solution { truncated: proved.truncated || basis.truncated, ..basis })
            }
            _ => task.solve(self, monomials, input, settings),
        }
    }
}
