//! Converts a basis from one ordering to another by the Gröbner walk (Collart, Kalkbrener and Mall, 1997) or
//! the involutive walk (Golubitsky, 2001). The code follows Evans (2005, Algorithms 17 to 20).
//!
//! Each ordering first compares monomials by a vector of weights. The walk moves along the line from the
//! weights of the first ordering to those of the second. A *wall* is a point on that line at which a leading
//! monomial of the basis is about to change. To cross it, only the basis of the *initial forms*, the parts of
//! greatest weight, must be computed. That basis is then lifted to one of the whole ideal.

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

/// Monomials whose orderings compare by a vector of weights first, so that a walk can connect two of them.
pub trait Weighted: EngineMonoid {
    /// The weights at which a walk from this ordering to that of `target` starts and ends.
    fn ends(&self, target: &Self) -> Result<[Vec<UBig>; 2]>;
    fn weigh(&self, m: Monomial, weights: &[UBig]) -> UBig;
    /// An empty table whose ordering compares by `weights` first, and breaks ties by the ordering of this
    /// table.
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
    /// A walk on words needs *harmonious* orderings, which start with the same degree function. It then has a
    /// single step.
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

/// Divides the `weights` by their greatest common divisor.
fn primitive(weights: Vec<UBig>) -> Vec<UBig> {
    let nonzero = weights.iter().filter(|w| !w.is_zero());
    let content = nonzero.fold(UBig::ZERO, |gcd, w| gcd.gcd(w));
    weights.into_iter().map(|w| w / &content).collect()
}

/// Computes the basis of `input` under the ordering of `algebra`, and walks from there to the basis wanted
/// under the ordering of `target`.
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
    // Unless the division is Noetherian, an involutive basis on the way may be infinite although the last one
    // is finite. The walk then carries Gröbner bases, and completes only the last.
    let on_the_way = Wanted { division: wanted.division.filter(|d| d.is_noetherian()), ..wanted };
    let mut current = basis(&mut algebra, input, on_the_way, context)?;
    loop {
        if let Some(basis) = with_same_leads(&algebra.monomials, &current, target, budget)? {
            return complete(target, basis, wanted, context);
        }
        let mut next = target.on(target.monomials.after(&weights));
        let lifted = cross_wall(&mut algebra, current, &weights, &mut next, on_the_way, context)?;
        let PolynomialList { polynomials, truncated } =
            complete(&mut next, lifted, on_the_way, context)?;
        let system = next.export(polynomials, budget)?;
        algebra = system.algebra;
        current = PolynomialList { polynomials: system.polynomials, truncated };
        weights = next_wall(&algebra.monomials, &current.polynomials, &weights, &end, budget)?;
    }
}

/// The initial form of `p`: the terms that have the same weight as its leading term.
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

/// Turns the `current` basis in `old` into a Gröbner basis in `new`, beyond the wall at `weights`. It computes
/// the new basis of the initial forms, and lifts each member to the ideal.
fn cross_wall<F: MatrixField, M: Weighted>(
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
    // If all weights are positive, the initial forms are homogeneous for them, and direct F4 does well. A zero
    // weight may call for a change of ordering.
    let beyond = match M::as_exponents(new) {
        Some(new) if weights.contains(&UBig::ZERO) && !new.is_homogeneous(&initials) => {
            by_change_of_ordering(new, initials, wanted, Prospects::default(), context)?
        }
        _ => compute(&Basis(wanted), new, initials, context)?,
    };
    // To lift a form, subtract its normal form by the old basis. The difference lies in the ideal, and has the
    // given form as its initial form.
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
    // Each term that outweighs its leading term at `to` draws level with it at some
    // `behind * from + ahead * to`. The next wall is the point with the least ratio `ahead / behind`, or `to`
    // itself if there is no such term.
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
