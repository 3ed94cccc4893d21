//! The power series solutions of linear differential equations, from their Gröbner basis.
//!
//! At a point where no leading coefficient vanishes, the standard monomials are the *parametric*
//! derivatives, which take any values. Each other derivative leads some derivative of an equation,
//! which gives its value in terms of lesser ones.

use dashu_int::IBig;
use rustc_hash::FxHashMap;

use crate::algebra::{Action, Algebra, Polynomial, System};
use crate::division::{Cones, Divisible};
use crate::field::functions::Substitution;
use crate::field::{AnyField, Field, FieldKind, Scalar, Stored};
use crate::monomial::{Exponents, Monoid, Monomial};
use crate::quotient::standard_monomials;
use crate::run::{Budget, Fault, Result};

/// `coefficient * (x - point)^offset` times a `derivative`.
struct TaylorTerm {
    coefficient: Scalar,
    offset: Vec<u32>,
    derivative: Monomial,
}

/// Polynomials in the independent variables.
type Series = Polynomial<AnyField>;

/// Expansions around one point, up to one degree.
pub struct Expander<'a> {
    /// The derivative by each independent variable.
    pub derivations: &'a [Action],
    /// Evaluation at the point, whose coordinates are the first images.
    pub at: Substitution<'a>,
    pub degree: u32,
    pub budget: &'a Budget,
}

impl Expander<'_> {
    /// For each parametric derivative up to the degree, ascending, the solution in which it alone is
    /// not zero. The `basis` is a reduced Gröbner basis, under a graded ordering.
    pub fn solutions(
        &self,
        basis: System<AnyField, Exponents>,
        target: &mut Algebra<AnyField, Exponents>,
    ) -> Result<Vec<Vec<Series>>> {
        let leads = basis.leads()?;
        let System { algebra: Algebra { field, mut monomials, .. }, polynomials } = basis;
        let mut equations = Vec::new();
        for p in polynomials {
            let depth = self.degree.saturating_sub(monomials.degree(p.lead()));
            equations.push(self.expanded(self.without_denominators(&field, p)?, depth)?);
        }
        let cones = Cones::conventional(&monomials, leads, self.budget)?;
        let all = standard_monomials(&mut monomials, Vec::new(), Some(self.degree), self.budget)?;

        // The value of each derivative at the point, as a linear form in the parametric ones.
        let mut values = FxHashMap::default();
        let unknowns = monomials.module().rank().max(1);
        let mut solutions: Vec<Vec<Vec<_>>> = Vec::new();
        let mut places = FxHashMap::default();
        for m in all.monomials {
            let exponents = monomials.exponents(m);
            let factorial = self.at.target.integer(&factorial(&exponents));
            let value = match monomials.find(&cones, m, None) {
                Some(divisor) => {
                    let equation = &equations[divisor.position as usize];
                    self.principal_value(m, equation, &values, &mut monomials)?
                }
                None => {
                    places.insert(m, solutions.len());
                    solutions.push(vec![Vec::new(); unknowns]);
                    Polynomial::from_iter([(m, factorial.clone())])
                }
            };
            let power = target.monomials.intern_exponents(&exponents, 0)?;
            let inverse = self.at.target.invert(&factorial, self.budget)?;
            for (parametric, c) in value.terms() {
                self.budget.check()?;
                let unknown = monomials.component(m).saturating_sub(1);
                let c = self.at.target.multiply(c, &inverse, self.budget)?;
                solutions[places[&parametric]][unknown].push((power, c));
            }
            values.insert(m, value);
        }
        let centred = |solution: Vec<_>| {
            solution.into_iter().map(|terms| self.centred(terms, target)).collect()
        };
        solutions.into_iter().map(centred).collect()
    }

    /// The multiple of the monic `p` whose coefficients are polynomials.
    fn without_denominators(
        &self,
        field: &AnyField,
        mut p: Polynomial<AnyField>,
    ) -> Result<Polynomial<AnyField>> {
        for i in 0..p.len() {
            let denominator = self.nonzero_denominator(&p.coefficients[i])?;
            if denominator != field.one() {
                p = p.scaled(field, &denominator, self.budget)?;
            }
        }
        Ok(p)
    }

    fn nonzero_denominator(&self, c: &Scalar) -> Result<Scalar> {
        let source = self.at.source;
        let [_, terms] = source.terms(Stored::inside(c));
        let one = vec![(Vec::new(), source.base.one())];
        let denominator = source.of_coprime_terms([terms.clone(), one], self.budget)?;
        if self.at.target.is_zero(&self.at.of_polynomial(terms, self.budget)?) {
            let mut text = String::new();
            source.write(&denominator, &mut text);
            // The caller may try another ranking, under which this coefficient does not lead.
            return Err(Fault::gave_up(format!(
                "the point is singular: the coefficient {text} vanishes there, and the system in solved form \
                 divides by it; take another point"
            )));
        }
        Ok(denominator.into_scalar())
    }

    /// The equation with the Taylor series of its coefficients, up to `depth`. It starts with its lead.
    fn expanded(&self, p: Polynomial<AnyField>, depth: u32) -> Result<Vec<TaylorTerm>> {
        let target = self.at.target;
        let mut terms = Vec::new();
        for (derivative, c) in p.into_terms() {
            // Only the last variable so far and later ones are added, so that each offset comes once.
            let mut stack = vec![(c, vec![0; self.derivations.len()])];
            while let Some((c, offset)) = stack.pop() {
                self.budget.check()?;
                self.nonzero_denominator(&c)?;
                let value = self.at.image(&c, self.budget)?.expect("the denominator is not zero");
                if offset.iter().sum::<u32>() < depth {
                    let last = offset.iter().rposition(|&order| order > 0).unwrap_or(0);
                    for (x, derivation) in self.derivations.iter().enumerate().skip(last) {
                        let next = derivation.pass(c.clone(), self.budget)?.derivative;
                        if !self.at.source.is_zero(Stored::inside(&next)) {
                            let mut raised = offset.clone();
                            raised[x] += 1;
                            stack.push((next, raised));
                        }
                    }
                }
                if !target.is_zero(&value) {
                    let inverse = target.fraction(&IBig::ONE, &factorial(&offset), self.budget)?;
                    let coefficient = target.multiply(&value, &inverse, self.budget)?;
                    terms.push(TaylorTerm { coefficient, offset, derivative });
                }
            }
        }
        Ok(terms)
    }

    /// Solves for `m` the derivative of the `equation` that it leads, at the point.
    fn principal_value(
        &self,
        m: Monomial,
        equation: &[TaylorTerm],
        values: &FxHashMap<Monomial, Polynomial<AnyField>>,
        monomials: &mut Exponents,
    ) -> Result<Polynomial<AnyField>> {
        let field = self.at.target;
        let lead = &equation[0];
        let orders = difference(&monomials.exponents(m), &monomials.exponents(lead.derivative));
        let orders = orders.expect("the lead divides");
        let scale = field.negate(&field.invert(&lead.coefficient, self.budget)?);
        let mut terms = Vec::new();
        for term in &equation[1..] {
            self.budget.check()?;
            // By Leibniz's rule, the orders that the coefficient does not take fall on the unknown.
            let Some(rest) = difference(&orders, &term.offset) else { continue };
            let own = monomials.exponents(term.derivative);
            let raised = Vec::from_iter(own.iter().zip(&rest).map(|(a, b)| a + b));
            let lesser =
                monomials.intern_exponents(&raised, monomials.component(term.derivative))?;
            let ways =
                rest.iter().zip(&orders).flat_map(|(&from, &to)| from + 1..=to).map(IBig::from);
            let factor =
                field.multiply(&term.coefficient, &field.integer(&ways.product()), self.budget)?;
            let factor = field.multiply(&factor, &scale, self.budget)?;
            terms.extend(values[&lesser].clone().scaled(field, &factor, self.budget)?.into_terms());
        }
        Polynomial::sum(field, monomials, terms, self.budget)
    }

    /// The polynomial with these `terms` in `x - point`.
    fn centred(
        &self,
        terms: Vec<(Monomial, Scalar)>,
        target: &mut Algebra<AnyField, Exponents>,
    ) -> Result<Series> {
        let field = self.at.target;
        let mut series = target.sum(terms, self.budget)?;
        for (x, centre) in self.at.images[..self.derivations.len()].iter().enumerate() {
            if field.is_zero(centre) {
                continue;
            }
            let step = field.negate(centre);
            let mut terms = Vec::new();
            for (m, mut c) in series.into_terms() {
                let mut exponents = target.monomials.exponents(m);
                let top = exponents[x];
                let mut binomial = IBig::ONE;
                for k in (0..=top).rev() {
                    self.budget.check()?;
                    exponents[x] = k;
                    let power = target.monomials.intern_exponents(&exponents, 0)?;
                    terms
                        .push((power, field.multiply(&c, &field.integer(&binomial), self.budget)?));
                    c = field.multiply(&c, &step, self.budget)?;
                    binomial = binomial * k / (top - k + 1);
                }
            }
            series = target.sum(terms, self.budget)?;
        }
        Ok(series)
    }
}

fn factorial(exponents: &[u32]) -> IBig {
    exponents.iter().flat_map(|&exponent| 2..=exponent).map(IBig::from).product()
}

fn difference(u: &[u32], v: &[u32]) -> Option<Vec<u32>> {
    u.iter().zip(v).map(|(a, b)| a.checked_sub(*b)).collect()
}
