//! The Gröbner walk and the involutive walk (Evans, Algorithms 17 to 20).

use dashu_base::Gcd;
use dashu_int::UBig;

use super::change::{Prospects, by_change_of_ordering};
use super::choice::{EngineMonoid, basis, complete, compute};
use super::reduction::remainders;
use super::reordering::with_same_leads;
use crate::algebra::{Algebra, Polynomial};
use crate::field::Field;
use crate::groebner::{Basis, PolynomialList, Wanted};
use crate::linalg::{MatrixContext, MatrixField};
use crate::monomial::{Exponents, Monomial, Words};
use crate::run::{Budget, Result, bad_input};

/// A monoid whose orderings refine weights.
pub trait Weighted: EngineMonoid {
    /// The weights at which a walk from this ordering to that of `target` starts and ends.
    fn ends(&self, target: &Self) -> Result<[Vec<UBig>; 2]>;
    fn weigh(&self, m: Monomial, weights: &[UBig]) -> UBig;
    /// An empty table in which this ordering breaks the ties of `weights`.
    fn after(&self, weights: &[UBig]) -> Self;
}

impl Weighted for Exponents {
    fn ends(&self, target: &Self) -> Result<[Vec<UBig>; 2]> {
        if [self, target].iter().any(|end| end.module().position_first) {
            return Err(bad_input!("a walk needs orderings that put the term over the position"));
        }
        Ok([self, target].map(|end| end.ordering().first_weights()))
    }

    fn weigh(&self, m: Monomial, weights: &[UBig]) -> UBig {
        self.weight(m, weights)
    }

    fn after(&self, weights: &[UBig]) -> Self {
        Self::new(self.ordering().clone().after_weights(weights))
    }
}

impl Weighted for Words {
    /// Between harmonious orderings the walk has one step.
    fn ends(&self, target: &Self) -> Result<[Vec<UBig>; 2]> {
        let degree_function = |end: &Self| {
            Some(primitive(end.ordering().first_weights()?.into_iter().map(UBig::from).collect()))
        };
        match [self, target].map(degree_function) {
            [Some(start), Some(end)] if start == end => Ok([start, end]),
            _ => {
                let [a, b] = [self, target].map(|end| end.ordering().name());
                Err(bad_input!(
                    "the orderings {a} and {b} are not harmonious: they do not start with the same degree function"
                ))
            }
        }
    }

    fn weigh(&self, m: Monomial, weights: &[UBig]) -> UBig {
        self.word(m).iter().map(|&x| &weights[usize::from(x)]).sum()
    }

    fn after(&self, _: &[UBig]) -> Self {
        Self::new(self.ordering().clone())
    }
}

fn primitive(weights: Vec<UBig>) -> Vec<UBig> {
    let nonzero = weights.iter().filter(|w| !w.is_zero());
    let content = nonzero.fold(UBig::ZERO, |gcd, w| gcd.gcd(w));
    weights.into_iter().map(|w| w / &content).collect()
}

/// The basis wanted in `target`, from generators in `algebra`, which has another ordering.
pub fn walk<F: MatrixField, M: Weighted>(
    mut algebra: Algebra<F, M>,
    input: Vec<Polynomial<F>>,
    target: &mut Algebra<F, M>,
    wanted: Wanted,
    context: MatrixContext,
) -> Result<PolynomialList<F>> {
    if algebra.commutation.is_some() {
        return Err(bad_input!("there is no walk in a solvable algebra"));
    }
    let budget = context.budget;
    budget.notes().method("walk");
    let [mut weights, end] = algebra.monomials.ends(&target.monomials)?;
    // A basis on the way may be infinite where the last is not; then only the last is completed.
    let on_the_way = Wanted { division: wanted.division.filter(|d| d.is_noetherian()), ..wanted };
    let mut current = basis(&mut algebra, input, on_the_way, context)?;
    loop {
        if let Some(basis) = with_same_leads(&algebra.monomials, &current, target, budget)? {
            return complete(target, basis, wanted, context);
        }
        let mut next = target.on(target.monomials.after(&weights));
        let lifted = cross(&mut algebra, current, &weights, &mut next, on_the_way, context)?;
        let PolynomialList { polynomials, truncated } =
            complete(&mut next, lifted, on_the_way, context)?;
        let system = next.export(polynomials, budget)?;
        algebra = system.algebra;
        current = PolynomialList { polynomials: system.polynomials, truncated };
        weights = next_wall(&algebra.monomials, &current.polynomials, &weights, &end, budget)?;
    }
}

/// The terms of `p` that weigh as much as the leading one.
fn initial_form<F: Field, M: Weighted>(
    monomials: &M,
    p: &Polynomial<F>,
    weights: &[UBig],
    budget: &Budget,
) -> Result<Polynomial<F>> {
    let top = monomials.weigh(p.lead(), weights);
    let mut form = Polynomial::zero();
    for (m, c) in p.terms() {
        budget.check()?;
        if monomials.weigh(m, weights) == top {
            form.push(m, c.clone());
        }
    }
    Ok(form)
}

/// A Gröbner basis beyond the wall at `weights`: that of the initial forms there, lifted.
fn cross<F: MatrixField, M: Weighted>(
    old: &mut Algebra<F, M>,
    current: PolynomialList<F>,
    weights: &[UBig],
    new: &mut Algebra<F, M>,
    wanted: Wanted,
    context: MatrixContext,
) -> Result<PolynomialList<F>> {
    let budget = context.budget;
    let initials =
        current.polynomials.iter().map(|p| initial_form(&old.monomials, p, weights, budget));
    let initials = new.import(&old.monomials, &initials.collect::<Result<Vec<_>>>()?, budget)?;
    // Under positive weights the forms are homogeneous, and need no change of ordering.
    let beyond = match M::as_exponents(new) {
        Some(new) if weights.contains(&UBig::ZERO) && !new.is_homogeneous(&initials) => {
            by_change_of_ordering(new, initials, wanted, Prospects::default(), context)?
        }
        _ => compute(&Basis(wanted), new, initials, context)?,
    };
    // A form less its normal form lies in the ideal, and has that form as its initial one.
    let forms = old.import(&new.monomials, &beyond.polynomials, budget)?;
    let normal_forms = remainders(old, current.polynomials, forms.clone(), context)?;
    let mut lifted = Vec::new();
    for (form, normal_form) in forms.into_iter().zip(normal_forms) {
        lifted.push(old.difference(form, normal_form, budget)?);
    }
    lifted.retain(|p| !p.is_zero());
    Ok(PolynomialList {
        polynomials: new.import(&old.monomials, &lifted, budget)?,
        truncated: current.truncated || beyond.truncated,
    })
}

/// The first weights on the line from `from` to `to` at which a leading term is about to change.
fn next_wall<F: Field, M: Weighted>(
    monomials: &M,
    basis: &[Polynomial<F>],
    from: &[UBig],
    to: &[UBig],
    budget: &Budget,
) -> Result<Vec<UBig>> {
    // The wall is at `behind * from + ahead * to`, where the ratio `ahead / behind` is least.
    let mut ahead = UBig::ONE;
    let mut behind = UBig::ZERO;
    for p in basis {
        let lead_at_start = monomials.weigh(p.lead(), from);
        let lead_at_end = monomials.weigh(p.lead(), to);
        for &m in &p.monomials[1..] {
            budget.check()?;
            let at_end = monomials.weigh(m, to);
            if at_end <= lead_at_end {
                continue;
            }
            let shortfall = &lead_at_start - monomials.weigh(m, from);
            let excess = at_end - &lead_at_end;
            if &shortfall * &behind < &ahead * &excess {
                ahead = shortfall;
                behind = excess;
            }
        }
    }
    Ok(primitive(from.iter().zip(to).map(|(from, to)| from * &behind + to * &ahead).collect()))
}
