//! The ordering that the rows of an integer matrix define.

use dashu_ratio::RBig;

use super::{Criterion, MonomialOrdering};
use crate::arith::{Rationals, echelon_form};
use crate::run::{Budget, Fault, Result, bad_input};

impl MonomialOrdering {
    pub const HEAVIEST_WEIGHT: i64 = i32::MAX as i64;

    /// Compares by each of `rows` in turn. Their columns belong to `variables`.
    pub fn of_matrix(rows: &[Vec<i64>], variables: &[usize], budget: &Budget) -> Result<Self> {
        let n = variables.len();
        if rows.iter().any(|row| row.len() != n) {
            return Err(inadmissible(format!("each row needs {n} entries")));
        }
        if rank(rows, budget)? < n {
            return Err(inadmissible(format!("its rank is less than {n}, so some monomials tie")));
        }
        let mut natural: Vec<Vec<i64>> = Vec::new();
        for row in rows {
            let row = made_natural(row.clone(), &natural, budget)?;
            if row.iter().any(|&weight| weight > 0) {
                natural.push(row);
            }
        }
        let mut ordering = Self::lex(variables);
        for row in natural.iter().rev() {
            let form =
                variables.iter().zip(row).map(|(&variable, &weight)| (variable, weight as u32));
            ordering = ordering.after(Criterion::Weight(form.collect()));
        }
        Ok(ordering)
    }
}

fn inadmissible(cause: String) -> Fault {
    bad_input!("the matrix gives no admissible ordering: {cause}")
}

/// Adding an `earlier` row to a later one changes no comparison, and so makes its weights natural.
fn made_natural(mut row: Vec<i64>, earlier: &[Vec<i64>], budget: &Budget) -> Result<Vec<i64>> {
    while let Some(column) = row.iter().position(|&weight| weight < 0) {
        budget.check()?;
        let Some(positive) = earlier.iter().find(|earlier| earlier[column] > 0) else {
            let column = column + 1;
            return Err(inadmissible(format!(
                "the first nonzero entry of column {column} is negative"
            )));
        };
        let factor = row[column].unsigned_abs().div_ceil(positive[column].unsigned_abs());
        for (weight, &other) in row.iter_mut().zip(positive) {
            let sum = i128::from(*weight) + i128::from(factor) * i128::from(other);
            *weight = sum.try_into().unwrap_or(i64::MAX);
        }
    }
    let heaviest = MonomialOrdering::HEAVIEST_WEIGHT;
    if row.iter().any(|&weight| weight > heaviest) {
        return Err(bad_input!("the weights of the matrix are past the limit of {heaviest}"));
    }
    Ok(row)
}

fn rank(rows: &[Vec<i64>], budget: &Budget) -> Result<usize> {
    let rational = |row: &Vec<i64>| Vec::from_iter(row.iter().map(|&entry| RBig::from(entry)));
    Ok(echelon_form(&Rationals, &mut Vec::from_iter(rows.iter().map(rational)), budget)?.len())
}
