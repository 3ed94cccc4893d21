//! Hides the four pairs of field and monoid for which the algorithms are compiled behind one type.

use crate::algebra::System;
use crate::field::{AnyField, SmallPrime};
use crate::monomial::{Exponents, Words};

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

    fn alike<'a>(&self, any: &'a AnySystem) -> &'a Self {
        Self::inside(any)
    }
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
