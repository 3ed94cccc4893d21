//! The methods for linear differential equations: power series solutions, and the elimination of unknowns.

use super::typed::Typed;
use super::{
    AlgebraKind, AnyOrdering, Error, ListBuilder, ListReader, Options, Polynomials, Result, Ring,
    bad_input,
};
use crate::algebra::{Algebra, System};
use crate::differential::Expander;
use crate::field::functions::Substitution;
use crate::field::{AnyField, CommutativeRing, Scalar};
use crate::ideal;
use crate::monomial::{Exponents, MonomialOrdering};
use crate::run::{Budget, Fault};
use crate::text::{Assignments, Header, Lexer};

/// Where a power series has its centre.
#[derive(Clone, Copy)]
pub enum SeriesCentre<'a> {
    /// The point is a text such as `x=1,y=0`. The solutions lie in the polynomial ring of the independent
    /// variables.
    Text(&'a str),
    /// The point is a list of constants, which are the values of the first parameters. The solutions are
    /// written as operators.
    Values(&'a Polynomials),
}

impl Polynomials {
    /// A basis of the power series solutions of linear differential equations, cut after the degree
    /// [`Options::max_degree`]. Each list has one polynomial for each unknown, in the independent variables.
    ///
    /// The `point` is written as in `x=1,y=0`. An independent variable that it leaves out is 0. A parameter
    /// with derivatives needs a value. The lists are [truncated](Polynomials::is_truncated) if further
    /// solutions start above the degree.
    ///
    /// ```
    /// # use involutive::{AlgebraKind, Options, Polynomials};
    /// let mut options = Options::default();
    /// options.max_degree = Some(3);
    /// let file = b"x\n0\nunknowns: u\nu_x = u";
    /// let equation = Polynomials::read(file, AlgebraKind::Differential, None, &options)?;
    /// // The solution is the exponential function.
    /// assert!(equation.series_solutions("", &options)?[0].texts().eq(["1/6*x^3+1/2*x^2+x+1"]));
    /// # Ok::<(), involutive::Error>(())
    /// ```
    pub fn series_solutions(&self, point: &str, options: &Options) -> Result<Vec<Self>> {
        self.series_at(SeriesCentre::Text(point), options)
    }

    pub(super) fn series_at(&self, point: SeriesCentre, options: &Options) -> Result<Vec<Self>> {
        let degree = self.ring.degree_of_series(options)?;
        let mut options = options.started();
        options.max_degree = None;
        let budget = self.budget(&options)?;
        let (ring, images) = match point {
            SeriesCentre::Text(text) => self.ring.point_in(text, &budget)?,
            SeriesCentre::Values(values) => (self.ring.free_module(0)?, values.as_point()?),
        };
        let source = self.ring.functions().expect("the independent variables are parameters");
        let at = Substitution { source, target: ring.field(), images: &images };
        let mut first_failure = None;
        // The expansion fails where a leading coefficient vanishes at the point. Under another ranking other
        // coefficients lead, so several rankings are tried.
        for ranking in self.ring.orderly_rankings() {
            let basis = self.moved_to(&ranking?, &budget)?.groebner_basis(&options)?;
            match basis.derived_from(&[self]).expanded(&ring, at, degree, &options) {
                Err(singular @ Fault::GaveUp(_)) => _ = first_failure.get_or_insert(singular),
                outcome => return Ok(outcome?),
            }
        }
        Err(first_failure.expect("there is a ranking").into())
    }

    /// The solutions of a reduced Gröbner basis, as lists of the `ring`. It gives up at a singular point.
    fn expanded(
        &self,
        ring: &Ring,
        at: Substitution,
        degree: u32,
        options: &Options,
    ) -> Result<Vec<Self>, Fault> {
        let budget = options.budget();
        let series = self.groebner_record(options)?.hilbert_series(options)?;
        let truncated = self.truncated || series.value(u64::from(degree) + 1) != 0.into();

        let derivations = &self.ring.presentation().actions;
        let basis = System::<AnyField, Exponents>::inside(&self.system).working_copy(&budget)?;
        let ordering = MonomialOrdering::grevlex(&Vec::from_iter(0..derivations.len()));
        let mut target = Algebra::new(ring.field().clone(), Exponents::new(ordering));
        // The expansion divides by values at the point. They lie in another field, so its assumptions are kept apart.
        let own_budget = budget.with_own_assumptions();
        let solutions = Expander { derivations, at, degree, budget: &own_budget }
            .solutions(basis, &mut target)?;

        let mut lists = Vec::new();
        for solution in solutions {
            let mut list =
                Self { truncated, assumed: own_budget.notes().assumptions(), ..Self::new(ring) };
            let mut builder = ListBuilder(&mut list);
            for p in solution {
                let mut terms = Vec::new();
                for (m, c) in p.into_terms() {
                    budget.check()?;
                    let exponents = target.monomials.exponents(m).into_iter().map(u64::from);
                    terms.push((builder.monomial(exponents.enumerate(), 0)?, c));
                }
                builder.push(terms, &own_budget)?;
            }
            lists.push(list);
        }
        Ok(lists)
    }

    /// The values of all parameters: these constants, and then the remaining parameters themselves.
    fn as_point(&self) -> Result<Vec<Scalar>> {
        let field = self.ring.field();
        let mut images = field.parameter_values();
        for (position, image) in images.iter_mut().enumerate().take(self.len()) {
            *image =
                ListReader(self).terms(position)?.pop().map_or_else(|| field.zero(), |term| term.1);
        }
        Ok(images)
    }

    /// As [`Polynomials::eliminate`], for unknowns.
    pub(super) fn eliminate_unknowns(&self, names: &[&str], options: &Options) -> Result<Self> {
        let unknowns = self.ring.unknowns();
        if let Some(name) = names.iter().find(|&name| !unknowns.iter().any(|known| known == name)) {
            return Err(bad_input!("\"{name}\" is no unknown of the equations"));
        }
        let is_gone = Vec::from_iter(unknowns.iter().map(|u| names.contains(&u.as_str())));
        let budget = self.budget(options)?;
        let request = options.request_for_matrices(&budget)?;
        let basis = with_exponents!(&self.system, "an unknown", |system| {
            let System { mut algebra, polynomials } = system.working_copy(&budget)?;
            let basis = ideal::eliminate_components(&mut algebra, polynomials, &is_gone, request)?;
            self.ring.list(&algebra, basis, &budget)?
        });
        Ok(basis.derived_from(&[self]))
    }
}

impl Ring {
    /// The ring under grevlex, with each variable first in turn, forwards and backwards. Its own ordering comes first
    /// if it is graded: only such a ranking gives each derivative in terms of no higher ones.
    fn orderly_rankings(&self) -> impl Iterator<Item = Result<Self>> {
        let is_graded =
            matches!(&self.presentation().ordering, AnyOrdering::Exponents(own) if own.is_graded());
        let n = self.variables().len();
        let rotated = (0..if n > 2 { 2 * n } else { n }).map(move |turn| {
            let mut names = self.variables().to_vec();
            if turn >= n {
                names.reverse();
            }
            names.rotate_left(turn % n);
            self.ordered_by(&format!("grevlex:{}", names.join(",")))
        });
        let own = is_graded.then(|| Ok(self.clone()));
        own.into_iter().chain(rotated.filter(move |ring| ring.as_ref() != Ok(self)))
    }

    fn degree_of_series(&self, options: &Options) -> Result<u32> {
        if self.kind() != AlgebraKind::Differential {
            return Err(bad_input!(
                "power series solutions are for equations with unknowns, or for the differential algebra"
            ));
        }
        let degree = options.max_degree;
        let degree =
            degree.ok_or_else(|| bad_input!("a power series needs a max-degree to end at"))?;
        let p = self.field().characteristic();
        if !p.is_zero() && p <= degree.into() {
            return Err(bad_input!(
                "in characteristic {p}, a power series must end below degree {p}"
            ));
        }
        Ok(degree)
    }

    /// The ring of the solutions, whose parameters are the constant ones, and the value there of each parameter.
    fn point_in(&self, text: &str, budget: &Budget) -> Result<(Self, Vec<Scalar>)> {
        let source = self.functions().expect("the independent variables are parameters");
        let actions = &self.presentation().actions;
        let is_constant = |i: usize| {
            actions.iter().all(|action| self.field().is_zero(&action.of_parameter(i).derivative))
        };
        let names = |constant: bool| {
            let positions = (0..source.names.len()).filter(|&i| is_constant(i) == constant);
            Vec::from_iter(positions.map(|i| source.names[i].clone()))
        };
        let mut header = Header::new(source.names[..actions.len()].to_vec(), source.base.clone());
        header.parameters = names(true);
        let ring = Self::of_header(AlgebraKind::Commutative, header, None, budget)?;

        let field = ring.field();
        let own_budget = budget.with_own_assumptions();
        let given = Lexer::new(text)
            .and_then(|text| Assignments::new(&[], field, &own_budget).point(text, &names(false)))
            .map_err(|fault| match Error::from(fault) {
                Error::Syntax { column, cause, .. } => {
                    bad_input!("the point, column {column}: {cause}")
                }
                other => other,
            })?;
        let mut given = given.into_iter();
        let mut constants = field.parameter_values().into_iter();
        let mut images = Vec::new();
        for (i, name) in source.names.iter().enumerate() {
            let image = if is_constant(i) { constants.next() } else { given.next().flatten() };
            let origin = (i < actions.len()).then(|| field.zero());
            images.push(image.or(origin).ok_or_else(|| {
                bad_input!("the point needs a value for the function {name}, as in {name}=1")
            })?);
        }
        Ok((ring, images))
    }
}
