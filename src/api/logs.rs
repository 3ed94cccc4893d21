//! Logs, which write polynomials in terms of others, and syzygies, which are logs of zero.

use super::typed::Typed;
use super::{AlgebraKind, AnyOrdering, DivisionRecord, Options, Polynomials, Presentation, Ring};
use crate::algebra::{Polynomial, System};
use crate::field::Field;
use crate::lifting::Solve;
use crate::matrix::{Solution, Task, Wanted};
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

    /// Ideal membership with a certificate.
    pub fn membership(&self, others: &Self, options: &Options) -> Result<Membership> {
        self.ring.require_same(&others.ring)?;
        let budget = options.budget();
        if self.quicker_ring()?.is_none() {
            return self.reduce_tagged(others, options, &budget);
        }
        let mut options = options.clone();
        options.head_only = false;
        let remainders = self.normal_forms_within(others, &options, &budget)?;
        let members = with_system!(&others.system, system => {
            let System { mut algebra, polynomials } = system.clone();
            let pairs = polynomials.into_iter().zip(remainders.imported(&self.ring, &mut algebra)?);
            let members = pairs.map(|(p, remainder)| algebra.difference(p, remainder, &budget)).collect::<Result<_>>()?;
            self.result(&algebra, members, false)?
        });
        Ok(Membership { logs: self.logs_within(&members, &options, &budget)?, remainders })
    }

    /// The logs of `members` of the ideal, such as those of a basis. It fails on any other
    /// polynomial, and so needs no normal forms.
    pub fn logs(&self, members: &Self, options: &Options) -> Result<Self> {
        self.ring.require_same(&members.ring)?;
        self.logs_within(members, options, &options.budget())
    }

    fn logs_within(&self, members: &Self, options: &Options, budget: &Budget) -> Result<Self> {
        let quickly = |ring| {
            self.reordered(&ring)?.reduce_tagged(&members.reordered(&ring)?, options, budget)
        };
        // A degree bound may cut off under grevlex what it leaves under the ring's own ordering.
        let suffices = |found: &Membership| {
            !found.remainders.truncated || found.remainders.first_nonzero().is_none()
        };
        let Membership { remainders, logs } =
            match self.quicker_ring()?.map(quickly).transpose()?.filter(suffices) {
                Some(found) => found,
                None => self.reduce_tagged(members, options, budget)?,
            };
        match remainders.first_nonzero() {
            None => logs.reordered(&self.log_ring()?),
            Some(_) if remainders.truncated => {
                Err(bad_input!("the degree bound is too low for these logs"))
            }
            Some(i) => Err(bad_input!("polynomial number {} is not in the ideal", i + 1)),
        }
    }

    /// The ring under grevlex, if its own ordering is slow. A log holds under any ordering.
    fn quicker_ring(&self) -> Result<Option<Ring>> {
        match &self.ring.presentation().ordering {
            AnyOrdering::Exponents(ordering)
                if self.ring.kind() == AlgebraKind::Commutative && !ordering.is_graded() =>
            {
                self.ring.with_ordering(AnyOrdering::Exponents(ordering.fastest())).map(Some)
            }
            _ => Ok(None),
        }
    }

    /// Remainders and logs together, from one basis of the tagged polynomials.
    fn reduce_tagged(
        &self,
        others: &Self,
        options: &Options,
        budget: &Budget,
    ) -> Result<Membership> {
        with_system!(&self.system, system => {
            let mut tagged = Tagged::new(&system.algebra, &system.polynomials, true, &crate::run::Budget::default())?;
            let mut input = tagged.polynomials.clone();
            input.extend(others.imported(&self.ring, &mut tagged.algebra)?);
            let task = Task::NormalForms { generators: self.len(), max_degree: options.max_degree };
            let Solution { polynomials, truncated } = Solve::solve(&task, &mut tagged.algebra, input, options.settings(budget)?)?;
            let mut plain = system.algebra.emptied();
            let remainders = tagged.untagged(&polynomials, &mut plain, budget)?;
            // Reduction has subtracted the tags.
            let negated = Vec::from_iter(polynomials.into_iter().map(|p| p.negated(&plain.field)));
            Ok(Membership {
                remainders: self.result(&plain, remainders, truncated)?,
                logs: self.logs_of_tags(&tagged, &negated)?,
            })
        })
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
            let mut tagged = Tagged::new(&system.algebra, &system.polynomials, false, &budget)?;
            let task = Task::Basis(Wanted { division: None, max_degree: options.max_degree });
            let mut basis = Solve::solve(&task, &mut tagged.algebra, tagged.polynomials.clone(), options.settings(&budget)?)?;
            basis.polynomials.retain(|p| tagged.is_syzygy(p));
            Ok(Self { truncated: basis.truncated, ..self.logs_of_tags(&tagged, &basis.polynomials)? })
        })
    }

    fn logs_of_tags<F: Field, M: Monoid>(
        &self,
        tagged: &Tagged<F, M>,
        reduced: &[Polynomial<F>],
    ) -> Result<Self>
    where
        System<F, M>: Typed,
    {
        let ring = self.log_ring()?;
        let mut algebra = tagged.algebra.like(&ring);
        let polynomials = tagged.logs(reduced, &mut algebra, &crate::run::Budget::default())?;
        Ok(Self {
            ring,
            system: System { algebra, polynomials }.erased(),
            truncated: false,
            warnings: Vec::new(),
        })
    }
}

impl DivisionRecord {
    /// One syzygy of an involutive basis for each nonmultiplicative prolongation, as a log: the
    /// prolongation less its involutive standard representation. They generate all syzygies.
    pub fn syzygies(&self, options: &Options) -> Result<Polynomials> {
        let (own, budget) = (&self.polynomials, options.budget());
        with_system!(&own.system, system => {
            let mut tagged = Tagged::new(&system.algebra, &system.polynomials, true, &crate::run::Budget::default())?;
            let mut input = tagged.polynomials.clone();
            input.extend(structure::prolongations(&mut tagged.algebra, &tagged.polynomials, &self.multiplicative, &budget)?);
            let task = Task::Remainders { rules: self.rules, multiplicative: &self.multiplicative };
            let reduced = Solve::solve(&task, &mut tagged.algebra, input, options.settings(&budget)?)?;
            if !reduced.polynomials.iter().all(|p| tagged.is_syzygy(p)) {
                return Err(bad_input!("this is no involutive basis: a prolongation does not reduce to zero"));
            }
            own.logs_of_tags(&tagged, &reduced.polynomials)
        })
    }
}
