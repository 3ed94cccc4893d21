//! Finds the rational univariate representation of a system, by trying one form after the other.
//!
//! A form that fails costs one run modulo a prime, as nothing is lifted before it has succeeded. If a finite field
//! seems to have no separating form, it is extended.

use dashu_int::{IBig, UBig};

use super::by_spectrum::{BySpectrum, Obstacle, Pieces};
use super::forms::form;
use super::proof::is_whole_and_simple;
use super::system::Equations;
use crate::algebra::{Polynomial, System};
use crate::arith::univariate::Powers;
use crate::arith::{Rationals, Univariate};
use crate::field::finite::{extension_of_degree, require_field, size};
use crate::field::{AnyField, CommutativeRing, Field, Scalar, Stored};
use crate::groebner::{Wanted, compute_directly, mapped};
use crate::linalg::MatrixContext;
use crate::modular::has_parameters;
use crate::monomial::{Exponents, Monoid};
use crate::run::{Budget, Error, Fault, Result};
use crate::strategy::{Request, basis, compute};

/// A finite field is extended after this many forms have failed in it.
const FORMS_IN_A_FINITE_FIELD: u32 = 8;
/// The extension has this many times the square of the number of solutions as elements, so that most forms separate.
const ELEMENTS_PER_PAIR: usize = 4;

/// A polynomial in one variable, by its ascending coefficients.
type Dense = Vec<Scalar>;

/// The solutions are the points `numerators(t) / minimal'(t)`, for the roots `t` of the `minimal` polynomial.
pub struct Representation {
    /// The field of the system, or an extension of it if that is finite and too small.
    pub field: AnyField,
    /// The coefficients of the form, whose value at each solution is its `t`.
    pub form: Vec<Scalar>,
    /// The minimal polynomial, which is monic and squarefree. Its roots are the values of the form.
    pub minimal: Dense,
    /// The monic factors of the minimal polynomial, each for the solutions of one multiplicity.
    pub factors: Powers<AnyField>,
    pub numerators: Vec<Dense>,
}

impl Representation {
    /// The number of distinct solutions.
    pub fn count(&self) -> usize {
        self.minimal.len() - 1
    }

    /// The number of solutions with their multiplicities.
    pub fn degree(&self) -> usize {
        self.factors.iter().map(|(factor, multiplicity)| (factor.len() - 1) * multiplicity).sum()
    }

    /// The variable that is the form, if there is one.
    pub fn lone_variable(&self) -> Option<usize> {
        let position = self.form.iter().position(|c| !self.field.is_zero(c))?;
        let is_alone = self.form[position + 1..].iter().all(|c| self.field.is_zero(c));
        (is_alone && self.form[position] == self.field.one()).then_some(position)
    }

    /// Over Q, the minimal polynomial and then the numerators, all times their least common denominator.
    pub fn over_integers(&self, budget: &Budget) -> Result<Vec<Vec<IBig>>> {
        let lists = || [&self.minimal].into_iter().chain(&self.numerators);
        let (all, _) =
            Rationals::over_common_denominator(lists().flatten().map(Stored::inside), budget)?;
        let mut all = all.into_iter();
        Ok(lists().map(|list| all.by_ref().take(list.len()).collect()).collect())
    }

    /// Joins the plain and the tangled solutions. The fraction `numerator / minimal` is the sum of `x / (t - value)`
    /// over the solutions, so the fractions of the two parts add up.
    fn of_pieces(
        field: AnyField,
        form: Vec<Scalar>,
        pieces: Pieces,
        budget: &Budget,
    ) -> Result<Self> {
        let ring = Univariate::new(&field, budget);
        let Pieces { spectrum, tangled_numerators } = pieces;
        let minimal = ring
            .product(&Vec::from_iter(spectrum.factors.iter().map(|(factor, _)| factor.clone())))?;
        let mut numerators = spectrum.numerators;
        numerators.resize(form.len(), Vec::new());
        if let Some(tangled) = spectrum.tangled {
            let plain = ring.quotient(minimal.clone(), &tangled)?;
            for (own, other) in numerators.iter_mut().zip(tangled_numerators) {
                *own = ring.add(&ring.multiply(own, &tangled)?, &ring.multiply(&other, &plain)?)?;
            }
        }
        Ok(Self { field, form, minimal, factors: spectrum.factors, numerators })
    }
}

/// The representation of the solutions. An extension of the field, if one is needed, has a root of this `name`.
pub fn parametrise(equations: &Equations, name: &str, request: Request) -> Result<Representation> {
    let context = request.context;
    let budget = context.budget;
    let mut system = equations.in_larger_ring(budget)?;
    let mut search = Search { equations, request, attempt: 0 };
    if equations.field.is_finite() {
        require_field(&equations.field, budget)?;
        // With more equations than variables the basis is mostly short, but dear. It is then computed only once.
        if equations.zero.len() > equations.names.len() {
            system.polynomials =
                basis(&mut system.algebra, system.polynomials, Wanted::default(), context)?
                    .polynomials;
        }
    } else if context.certifies() {
        match search.find(&system, name, context.guessing()) {
            Ok(guess)
                if equations.field.is_rationals()
                    && is_whole_and_simple(equations, &guess, context)? =>
            {
                return Ok(guess);
            }
            // The verdict that the solutions are infinitely many needs its proof too.
            Err(Fault::Final(error)) if matches!(*error, Error::Infinite(_)) => {}
            Err(fault) => return Err(fault),
            Ok(_) => {}
        }
    }
    search.find(&system, name, context)
}

struct Search<'a> {
    equations: &'a Equations,
    request: Request<'a>,
    /// The number of the next form. After a success it stays, so that a proof starts with the form of its guess.
    attempt: u32,
}

impl Search<'_> {
    fn find(
        &mut self,
        system: &System<AnyField, Exponents>,
        name: &str,
        context: MatrixContext,
    ) -> Result<Representation> {
        let budget = context.budget;
        let mut extended = None;
        loop {
            let own = extended.as_ref().unwrap_or(system).working_copy(budget)?;
            let field = own.algebra.field.clone();
            let form = form(&field, self.equations.names.len(), self.attempt, budget)?;
            match self.with_form(own, &form, context)? {
                Ok(pieces) => return Representation::of_pieces(field, form, pieces, budget),
                Err(Obstacle::Infinite(monomials, leads)) if self.equations.nonzero.is_empty() => {
                    return Err(self.equations.infinitely_many(&monomials, &leads, budget));
                }
                // The independent variables must be found among the given ones.
                Err(Obstacle::Infinite(..)) => {
                    return parametrise(
                        &self.equations.projected(0, self.request)?,
                        name,
                        self.request,
                    );
                }
                Err(Obstacle::Form(degree)) => {
                    self.attempt += 1;
                    if self.attempt == FORMS_IN_A_FINITE_FIELD && field.is_finite() {
                        extended = Some(extension(system, name, degree, budget)?);
                    }
                }
            }
        }
    }

    fn with_form(
        &self,
        System { mut algebra, mut polynomials }: System<AnyField, Exponents>,
        form: &[Scalar],
        context: MatrixContext,
    ) -> Result<Result<Pieces, Obstacle>> {
        let variables = self.equations.variables();
        let field = algebra.field.clone();
        // A matrix would put `t` for the last variable one factor at a time, which is slow in a high degree.
        if self.attempt == 0 {
            let table = algebra.monomials.clone();
            let renamed = |m| {
                let mut powers = table.powers_of(m);
                if let Some(last) = powers.last_mut()
                    && last.variable as usize + 1 == variables.end
                {
                    last.variable += 1;
                }
                Some(powers)
            };
            polynomials = algebra.import_as(&polynomials, context.budget, renamed)?;
        }
        let mut terms =
            vec![(algebra.monomials.power(variables.end, 1)?, field.negate(&field.one()))];
        for (x, c) in variables.clone().zip(form).filter(|(_, c)| !field.is_zero(c)) {
            context.budget.check()?;
            terms.push((algebra.monomials.power(x, 1)?, c.clone()));
        }
        polynomials.push(algebra.sum(terms, context.budget)?);
        polynomials.retain(|p: &Polynomial<AnyField>| !p.is_zero());

        let algorithm = BySpectrum { variables, obstacle: Default::default() };
        // Over a finite field with parameters an image is perfect and the field is not, so images could mislead.
        let is_imperfect = has_parameters(&field) && !field.characteristic().is_zero();
        let outcome = if is_imperfect || context.certifies() && !field.is_finite() {
            let proved = basis(&mut algebra, polynomials, Wanted::default(), context)?;
            compute_directly(&algorithm, &mut algebra, proved.polynomials, context)
        } else {
            compute(&algorithm, &mut algebra, polynomials, context)
        };
        match outcome {
            Ok(result) => Ok(Ok(algorithm.pieces(result.polynomials, &field, &algebra.monomials))),
            Err(fault @ Fault::GaveUp(_)) => algorithm.obstacle.into_inner().map(Err).ok_or(fault),
            Err(fault) => Err(fault),
        }
    }
}

/// The system over an extension of its finite field that is large enough for this many `solutions`.
fn extension(
    system: &System<AnyField, Exponents>,
    name: &str,
    solutions: usize,
    budget: &Budget,
) -> Result<System<AnyField, Exponents>> {
    let System { mut algebra, polynomials } = system.working_copy(budget)?;
    let wanted = UBig::from(solutions).pow(2) * ELEMENTS_PER_PAIR;
    let degree = (2..)
        .find(|&degree| size(&algebra.field).pow(degree) >= wanted)
        .expect("powers have no bound");
    algebra.field = extension_of_degree(&algebra.field, name, degree, budget)?;
    Ok(System { algebra, polynomials: mapped(polynomials, &|c| vec![c].into_scalar(), budget)? })
}
