use crate::algebra::{Algebra, Polynomial};
use crate::division::Division;
use crate::lifting::Solve;
use crate::matrix::{Critical, Settings, Task};
use crate::run::Result;

/// The remainders of `others` under conventional division. Each step takes the first of the
/// `reducers` that divides.
pub fn remainders<F: Solve, M: Critical>(
    algebra: &mut Algebra<F, M>,
    mut reducers: Vec<Polynomial<F>>,
    others: Vec<Polynomial<F>>,
    settings: Settings,
) -> Result<Vec<Polynomial<F>>> {
    let multiplicative = &vec![algebra.monomials.unrestricted(); reducers.len()];
    let task = Task::Remainders { rules: Division::Full.into(), multiplicative };
    reducers.extend(others);
    Ok(F::solve(&task, algebra, reducers, settings)?.polynomials)
}
