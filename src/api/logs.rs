//! Logs, which write polynomials in terms of others, and syzygies, which are logs of zero.

use super::record::leads;
use super::typed::Typed;
use super::{AlgebraKind, AnyOrdering, DivisionRecord, Options, Polynomials, Presentation, Ring};
use crate::algebra::{Polynomial, System};
use crate::division::{Cones, Divisible};
use crate::field::Field;
use crate::matrix::{Task, Wanted};
use crate::modular::Solve;
use crate::monomial::{Monoid, WordOrdering};
use crate::run::{Budget, Result, bad_input};
use crate::structure::{self, Tagged};

/// Polynomials in terms of generators: each is its remainder plus what its log combines to.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Membership {
    /// The normal forms. Those of the members of the ideal are zero.
    pub remainders: Polynomials,
    /// In the [`Polynomials::log_ring`] of the generators.
    pub logs: Polynomials,
}

impl Polynomials {
    /// Where logs in these polynomials lie. A log is a vector of cofactors. In a free algebra it is
    /// a polynomial with one further letter `f1`, `f2`, ... in each term, for a polynomial of the list.
    pub fn log_ring(&self) -> Result<Ring> {
        if !self.ring.is_free() {
            return self.ring.free_module(self.len().max(1));
        }
        let mut variables = self.ring.variables().to_vec();
        let (constants, mut stem) = (self.ring.field().constants(), "f".to_owned());
        let clashes = |name: &str, stem: &str| {
            name.strip_prefix(stem).is_some_and(|rest| rest.parse::<u32>().is_ok())
        };
        while variables
            .iter()
            .map(String::as_str)
            .chain(constants.iter().map(|c| c.0))
            .any(|name| clashes(name, &stem))
        {
            stem.push('f');
        }
        variables.extend((1..=self.len()).map(|i| format!("{stem}{i}")));
        let ordering =
            AnyOrdering::Words(WordOrdering::deglex(&Vec::from_iter(0..variables.len())));
        Ring::checked(
            Presentation { variables, ordering, ..self.ring.presentation().clone() },
            &Budget::default(),
        )
    }

    /// Ideal membership with a certificate. For the logs of a basis, pass that basis as `others`.
    pub fn membership(&self, others: &Self, options: &Options) -> Result<Membership> {
        self.ring.require_same(&others.ring)?;
        let budget = options.budget();
        let basis = DivisionRecord::conventional(self.groebner_within(options, &budget)?);
        let remainders = basis.normal_forms_within(others, options, &budget)?;
        // A log holds under any ordering, so it is found under the quickest.
        let quickest = match &self.ring.presentation().ordering {
            AnyOrdering::Exponents(ordering)
                if self.ring.kind() == AlgebraKind::Commutative && !basis.polynomials.truncated =>
            {
                self.ring.with_ordering(AnyOrdering::Exponents(ordering.fastest()))?
            }
            _ => self.ring.clone(),
        };
        let logs = with_system!(self.reordered(&quickest)?.system, system => {
            let mut own = system.algebra.like(&self.ring);
            let pairs = remainders.imported(&self.ring, &mut own)?.into_iter().zip(others.imported(&self.ring, &mut own)?);
            // Reduction subtracts the tags, so the negatives of the members leave their logs.
            let members = Vec::from_iter(pairs.map(|(remainder, p)| own.difference(remainder, p)));
            let mut tagged = Tagged::new(&system.algebra, &system.polynomials, true)?;
            let input = [tagged.polynomials.clone(), tagged.algebra.import(&own.monomials, &members)?].concat();
            let task = Task::NormalForms { generators: self.len(), max_degree: options.max_degree };
            let reduced = Solve::solve(&task, &mut tagged.algebra, input, options.settings(&budget)?)?;
            self.logs(&tagged, &reduced.polynomials, "the degree bound is too low for these logs")?
        });
        Ok(Membership { remainders, logs })
    }

    /// The polynomials that `logs` stand for. It only multiplies and adds, and so checks them.
    pub fn combine(&self, logs: &Self, options: &Options) -> Result<Self> {
        self.log_ring()?.require_same_but_for_ordering(&logs.ring).map_err(|_| {
            bad_input!("these are no logs in {} polynomials of this ring", self.len())
        })?;
        let budget = options.budget();
        with_system!(&self.system, system => {
            let (mut algebra, logs) = (system.algebra.clone(), system.alike(&logs.system));
            let combine = |log| structure::combine(&mut algebra, &system.polynomials, &logs.algebra.monomials, log, &budget);
            let sums = logs.polynomials.iter().map(combine).collect::<Result<_>>()?;
            self.result(&algebra, sums, false)
        })
    }

    /// Generators of all logs that combine to zero. For a system of differential operators these
    /// are its compatibility conditions.
    pub fn syzygies(&self, options: &Options) -> Result<Self> {
        let budget = options.budget();
        with_exponents!(&self.system, "a module of syzygies", system => {
            let mut tagged = Tagged::new(&system.algebra, &system.polynomials, false)?;
            let task = Task::Basis(Wanted { division: None, max_degree: options.max_degree });
            let mut basis = Solve::solve(&task, &mut tagged.algebra, tagged.polynomials.clone(), options.settings(&budget)?)?;
            basis.polynomials.retain(|p| tagged.is_syzygy(p));
            Ok(Self { truncated: basis.truncated, ..self.logs(&tagged, &basis.polynomials, "")? })
        })
    }

    /// Fails with the `cause` if any of `reduced` has more than tags.
    fn logs<F: Field, M: Monoid>(
        &self,
        tagged: &Tagged<F, M>,
        reduced: &[Polynomial<F>],
        cause: &str,
    ) -> Result<Self>
    where
        System<F, M>: Typed,
    {
        if !reduced.iter().all(|p| tagged.is_syzygy(p)) {
            return Err(bad_input!("{cause}"));
        }
        let ring = self.log_ring()?;
        let mut algebra = tagged.algebra.like(&ring);
        let polynomials = tagged.logs(reduced, &mut algebra)?;
        Ok(Self { ring, system: System { algebra, polynomials }.erased(), truncated: false })
    }
}

impl DivisionRecord {
    /// One syzygy of an involutive basis for each nonmultiplicative prolongation, as a log: the
    /// prolongation less its involutive standard representation. They generate all syzygies.
    pub fn syzygies(&self, options: &Options) -> Result<Polynomials> {
        let (own, budget) = (&self.polynomials, options.budget());
        with_system!(&own.system, system => {
            let mut tagged = Tagged::new(&system.algebra, &system.polynomials, true)?;
            let mut input = tagged.polynomials.clone();
            input.extend(structure::prolongations(&mut tagged.algebra, &tagged.polynomials, &self.multiplicative, &budget)?);
            let task = Task::Remainders { rules: self.rules, multiplicative: &self.multiplicative };
            let reduced = Solve::solve(&task, &mut tagged.algebra, input, options.settings(&budget)?)?;
            own.logs(&tagged, &reduced.polynomials, "this is no involutive basis: a prolongation does not reduce to zero")
        })
    }

    /// Whether the list is involutively autoreduced, and every prolongation reduces to zero.
    pub fn is_locally_involutive(&self, options: &Options) -> Result<bool> {
        self.is_involutive_within(options, &options.budget())
    }

    pub(super) fn is_involutive_within(&self, options: &Options, budget: &Budget) -> Result<bool> {
        let own = &self.polynomials;
        let prolongations = with_system!(&own.system, system => {
            let System { algebra, polynomials } = system;
            let cones = Cones::given_within(&algebra.monomials, self.rules, leads(system)?, self.multiplicative.clone(), budget)?;
            for (i, p) in polynomials.iter().enumerate() {
                budget.check()?;
                if p.monomials.iter().any(|&m| algebra.monomials.find(&cones, m, Some(i)).is_some()) {
                    return Ok(false);
                }
            }
            let mut algebra = algebra.clone();
            let products = structure::prolongations(&mut algebra, polynomials, &self.multiplicative, budget)?;
            own.result(&algebra, products, false)?
        });
        let remainders = self.normal_forms_within(&prolongations, options, budget)?;
        Ok(
            with_system!(&remainders.system, system => system.polynomials.iter().all(Polynomial::is_zero)),
        )
    }
}
