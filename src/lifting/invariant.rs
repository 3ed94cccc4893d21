//! What needs no lifting, as it is the same over the rationals and modulo almost every prime.

use super::image::RationalInput;
use super::primes::Primes;
use crate::algebra::System;
use crate::field::{Field, SmallPrime};
use crate::monomial::Monoid;
use crate::run::{Budget, Result};

/// The value on which two random primes in a row agree. The algebra is over the rationals, and has
/// no commutation rules.
pub fn invariant_through_primes<F: Field, M: Monoid, T: PartialEq>(
    system: &System<F, M>,
    invariant: impl Fn(&System<SmallPrime, M>) -> Result<T>,
    budget: &Budget,
) -> Result<T> {
    let input = RationalInput::new(&system.algebra, system.polynomials.clone(), 0, budget)?;
    let mut primes = Primes::new(&input, budget);
    let mut latest = None;
    loop {
        let image = input.system(primes.random()?, system.copy_of_table(budget)?);
        budget.tally(|statistics| statistics.primes += 1);
        let value = invariant(&image)?;
        if latest.as_ref() == Some(&value) {
            return Ok(value);
        }
        latest = Some(value);
    }
}
