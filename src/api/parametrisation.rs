//! The rational univariate representation of a system, as polynomials of rings that a user can read back.

use std::fmt;

use dashu_ratio::RBig;

use super::{
    AlgebraKind, AnyField, AnyOrdering, CommutativeRing, Extension, Field, Options, Polynomials,
    Presentation, Result, Ring, Scalar,
};
use crate::arith::{Rationals, Univariate};
use crate::field::{FieldKind, Stored};
use crate::monomial::{Monoid, MonomialOrdering, Power};
use crate::run::Budget;
use crate::solve::{self, Representation};

/// A rational univariate representation. The solutions are the points `numerators(t) / denominator(t)`, one for each
/// root `t` of the minimal polynomial.
///
/// All its lists but the form belong to a ring with one new variable. Its field is that of the system, or an extension
/// if that is finite and has too few elements.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Parametrisation {
    /// One linear form in the variables of the system. Its value at each solution is that solution's `t`.
    pub form: Polynomials,
    /// One squarefree polynomial. Over Q its coefficients are integers, and else it is monic.
    pub minimal_polynomial: Polynomials,
    /// One polynomial, the derivative of the minimal one.
    pub denominator: Polynomials,
    /// A polynomial for each variable of the system.
    pub numerators: Polynomials,
    /// The factors of the minimal polynomial whose roots belong to solutions of equal multiplicity.
    pub factors: Polynomials,
    /// The multiplicity for each of the factors, ascending.
    pub multiplicities: Vec<usize>,
    /// The polynomial whose root has been adjoined to the field, if one was needed.
    pub extension: Option<String>,
}

impl Polynomials {
    /// The rational univariate representation of the solutions, which must be finitely many.
    ///
    /// ```
    /// # use involutive::{AlgebraKind, Options, Polynomials, Ring};
    /// let ring = Ring::new(AlgebraKind::Commutative, &["x", "y"], 0_u32)?;
    /// let found = Polynomials::parse(&ring, "x*y - 1, y^2 - 2")?.parametrise(&Options::default())?;
    /// assert!(found.minimal_polynomial.texts().eq(["t^2-2"]));
    /// assert!(found.denominator.texts().eq(["2*t"]) && found.numerators.texts().eq(["2", "4"]));
    /// # Ok::<(), involutive::Error>(())
    /// ```
    pub fn parametrise(&self, options: &Options) -> Result<Parametrisation> {
        self.parametrise_in(&self.ring.unused_name('t', ""), options)
    }

    /// As [`Self::parametrise`], with this name for the new `variable`.
    pub(super) fn parametrise_in(
        &self,
        variable: &str,
        options: &Options,
    ) -> Result<Parametrisation> {
        let budget = self.budget_of_basis(options)?;
        let equations = self.equations(&budget)?;
        self.ring.over(self.ring.field(), &[variable.into()], &budget)?;
        let root = self.ring.unused_name('w', variable);
        let mut found = solve::parametrise(&equations, &root, options.request_to_solve(&budget)?)?;
        if found.field.is_rationals() {
            clear_denominators(&mut found, &budget)?;
        }
        let Representation { field, form, minimal, factors, numerators } = found;
        let extension =
            field.as_kind::<Extension>().filter(|_| field != *self.ring.field()).map(|extension| {
                let mut text = String::new();
                extension.write(&extension.modulus, &mut text);
                text
            });
        let own = Presentation { field: field.clone(), ..self.ring.presentation().clone() };
        let terms = form.into_iter().enumerate().map(|(x, c)| (vec![Power::new(x, 1)], c));
        let form = Ring::checked(own, &budget)?.list_of_terms(vec![terms.collect()], &budget)?;
        let line = self.ring.over(&field, &[variable.into()], &budget)?;
        let list = |polynomials| {
            Ok::<_, super::Error>(
                line.in_one_variable(0, polynomials, &budget)?.derived_from(&[self]),
            )
        };
        let (factors, multiplicities) = factors.into_iter().unzip();
        Ok(Parametrisation {
            form,
            denominator: list(vec![Univariate::new(&field, &budget).derivative(&minimal)?])?,
            minimal_polynomial: list(vec![minimal])?,
            numerators: list(numerators)?,
            factors: list(factors)?,
            multiplicities,
            extension,
        })
    }
}

/// Scales the polynomials over Q so that their coefficients are integers, which halves their length.
fn clear_denominators(representation: &mut Representation, budget: &Budget) -> Result<()> {
    let scalars = |integers: Vec<_>| {
        Vec::from_iter(integers.into_iter().map(|c| RBig::from(c).into_scalar()))
    };
    representation.numerators =
        representation.over_integers(budget)?.into_iter().map(scalars).collect();
    representation.minimal = representation.numerators.remove(0);
    for (factor, _) in &mut representation.factors {
        *factor = scalars(
            Rationals::over_common_denominator(factor.iter().map(Stored::inside), budget)?.0,
        );
    }
    Ok(())
}

impl Ring {
    /// The `letter`, or else the letter with the least number, that is no name in the ring and differs from `other`.
    fn unused_name(&self, letter: char, other: &str) -> String {
        let generators = self.field().generators();
        let is_taken = |name: &String| {
            name == other
                || self.variables().contains(name)
                || generators.iter().any(|(own, _)| own == name)
        };
        let mut names = [letter.to_string()]
            .into_iter()
            .chain((1..).map(|number: usize| format!("{letter}{number}")));
        names.find(|name| !is_taken(name)).expect("a ring has finitely many names")
    }

    /// The commutative ring over a `field` in these `variables`.
    fn over(&self, field: &AnyField, variables: &[String], budget: &Budget) -> Result<Self> {
        let ordering =
            AnyOrdering::Exponents(MonomialOrdering::grevlex(&Vec::from_iter(0..variables.len())));
        let presentation = Presentation {
            kind: AlgebraKind::Commutative,
            variables: variables.to_vec(),
            field: field.clone(),
            ordering,
            degrees: Vec::new(),
            ..self.presentation().clone()
        };
        Self::checked(presentation, budget)
    }

    /// The polynomials in one `variable` that have these ascending coefficients.
    pub(super) fn in_one_variable(
        &self,
        variable: usize,
        polynomials: Vec<Vec<Scalar>>,
        budget: &Budget,
    ) -> Result<Polynomials> {
        let terms = |coefficients: Vec<Scalar>| {
            let terms = (0..coefficients.len() as u32)
                .zip(coefficients)
                .rev()
                .filter(|(_, c)| !self.field().is_zero(c));
            terms
                .map(|(exponent, c)| {
                    (Vec::from_iter((exponent > 0).then(|| Power::new(variable, exponent))), c)
                })
                .collect()
        };
        self.list_of_terms(polynomials.into_iter().map(terms).collect(), budget)
    }

    fn list_of_terms(
        &self,
        polynomials: Vec<Vec<(Vec<Power>, Scalar)>>,
        budget: &Budget,
    ) -> Result<Polynomials> {
        with_exponents!(self.empty_system(), "a list of commuting terms", |system| {
            let mut system = system;
            for terms in polynomials {
                let mut own = Vec::with_capacity(terms.len());
                for (powers, c) in terms {
                    budget.check()?;
                    own.push((
                        system.algebra.monomials.intern(&powers)?,
                        system.algebra.field.element(c),
                    ));
                }
                system.polynomials.push(system.algebra.sum(own, budget)?);
            }
            Ok(self.holding(system, false, budget))
        })
    }
}

impl fmt::Display for Parametrisation {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let only = |list: &Polynomials| list.texts().next().unwrap_or_default();
        if self.factors.is_empty() {
            writeln!(f, "# no solutions")?;
        }
        if let Some(extension) = &self.extension {
            writeln!(f, "extension: {extension}")?;
        }
        writeln!(f, "form: {} = {}", self.numerators.ring().variables()[0], only(&self.form))?;
        writeln!(f, "minimal polynomial: {}", only(&self.minimal_polynomial))?;
        writeln!(f, "denominator: {}", only(&self.denominator))?;
        for (name, numerator) in self.form.ring().variables().iter().zip(self.numerators.texts()) {
            writeln!(f, "numerator of {name}: {numerator}")?;
        }
        if self.multiplicities.last().is_some_and(|&greatest| greatest > 1) {
            for (multiplicity, factor) in self.multiplicities.iter().zip(self.factors.texts()) {
                writeln!(f, "multiplicity {multiplicity}: {factor}")?;
            }
        }
        Ok(())
    }
}
