//! Gröbner bases, involutive bases and autoreduction.

use super::typed::Typed;
use super::{DivisionRecord, Options, Polynomials, Strategy};
use crate::algebra::System;
use crate::division::{Divisible, Division, Multiplicative, Rules};
use crate::lifting::Solve;
use crate::matrix::{Task, Wanted};
use crate::run::{Budget, Result, bad_input};
use crate::stepwise::{EventKind, Gerdt, WorkingList};
use crate::strategy;

/// The events of a textbook completion, each with its polynomials and their variables.
pub type Trace = Vec<(EventKind, Polynomials, Vec<Multiplicative>)>;

/// What IBNP's completion has besides [`Options`].
#[derive(Default)]
pub struct Completion {
    /// Give up on a larger basis, if the division can run forever.
    pub abort_size: Option<usize>,
    /// Filled if it is there.
    pub trace: Option<Trace>,
}

impl Polynomials {
    /// The reduced Gröbner basis: monic, and ascending by leading monomial.
    pub fn groebner_basis(&self, options: &Options) -> Result<Self> {
        self.groebner_within(options, &options.budget())
    }

    pub(super) fn groebner_within(&self, options: &Options, budget: &Budget) -> Result<Self> {
        if options.strategy.is_none_or(|strategy| strategy == Strategy::Matrix) {
            return self.basis(None, options, budget);
        }
        let basis = self.involutive_within(options, budget)?;
        let mut reduced =
            basis.polynomials().solve(Task::Completion(Wanted::default()), options, budget)?;
        reduced.truncated = basis.polynomials().truncated;
        Ok(reduced)
    }

    /// An involutive basis of the ideal. The strategies `Matrix` and `Gerdt` give the minimal one:
    /// monic, with reduced tails, and ascending by leading monomial.
    pub fn involutive_basis(&self, options: &Options) -> Result<DivisionRecord> {
        self.involutive_within(options, &options.budget())
    }

    pub(super) fn involutive_within(
        &self,
        options: &Options,
        budget: &Budget,
    ) -> Result<DivisionRecord> {
        Ok(self
            .complete_within(options, &mut Completion::default(), budget)?
            .expect("there is no abort size"))
    }

    /// `None` at the abort size.
    pub(crate) fn complete(
        &self,
        options: &Options,
        completion: &mut Completion,
    ) -> Result<Option<DivisionRecord>> {
        self.complete_within(options, completion, &options.budget())
    }

    fn complete_within(
        &self,
        options: &Options,
        completion: &mut Completion,
        budget: &Budget,
    ) -> Result<Option<DivisionRecord>> {
        let rules = options.rules(&self.ring)?;
        let division = rules.division;
        if matches!(division, Division::Empty | Division::Full) {
            return Err(bad_input!(
                "the {division} division is for records and reduction only: it has no bases"
            ));
        }
        let minimal = || self.basis(Some(division), options, budget);
        let strategy = options.strategy.unwrap_or(if division.is_overlap() {
            Strategy::Textbook
        } else {
            Strategy::Matrix
        });
        completion.abort_size = completion.abort_size.filter(|_| !division.is_noetherian());
        let basis = match strategy {
            Strategy::Matrix if division.is_overlap() => {
                return Err(bad_input!(
                    "the {division} division has no minimal basis: use the textbook, gerdt or ibnp strategy"
                ));
            }
            Strategy::Matrix => Some(minimal()?),
            _ => {
                // A stepwise completion would run into an infinite basis; the matrices see it coming.
                if !division.is_noetherian()
                    && !division.is_overlap()
                    && completion.abort_size.is_none()
                {
                    minimal()?;
                }
                with_system!(&self.system, system => self.stepwise(system.clone(), strategy, rules, options, completion, budget))?
            }
        };
        basis
            .map(|basis| Ok(DivisionRecord::separate(basis, rules, budget)?.into_basis()))
            .transpose()
    }

    /// The list with each polynomial involutively reduced by the others, sorted, without zeros.
    pub fn autoreduce(&self, options: &Options) -> Result<DivisionRecord> {
        let (rules, budget) = (options.rules(&self.ring)?, options.budget());
        let list = with_system!(&self.system, system => {
            let System { mut algebra, polynomials } = system.clone();
            let mut textbook = WorkingList::new(&mut algebra, polynomials, rules, &budget);
            textbook.head_only(options.head_only);
            textbook.autoreduce()?;
            let polynomials = textbook.into_polynomials();
            self.result(&algebra, polynomials, false)?
        });
        DivisionRecord::separate(list, rules, &budget)
    }

    /// The normal forms of `others` modulo the ideal of this list.
    pub fn normal_forms(&self, others: &Self, options: &Options) -> Result<Self> {
        self.ring.require_same(&others.ring)?;
        self.normal_forms_within(others, options, &options.budget())
    }

    pub(super) fn normal_forms_within(
        &self,
        others: &Self,
        options: &Options,
        budget: &Budget,
    ) -> Result<Self> {
        let basis = DivisionRecord::conventional(self.groebner_within(options, budget)?);
        basis.normal_forms_within(others, options, budget)
    }

    pub(super) fn solve(&self, task: Task, options: &Options, budget: &Budget) -> Result<Self> {
        with_system!(&self.system, system => {
            let System { mut algebra, polynomials } = system.clone();
            let solution = Solve::solve(&task, &mut algebra, polynomials, options.settings(budget)?)?;
            self.result(&algebra, solution.polynomials, solution.truncated)
        })
    }

    fn basis(
        &self,
        division: Option<Division>,
        options: &Options,
        budget: &Budget,
    ) -> Result<Self> {
        let wanted = Wanted { division, max_degree: options.max_degree };
        with_system!(&self.system, system => {
            let System { mut algebra, polynomials } = system.clone();
            let basis = strategy::basis(&mut algebra, polynomials, wanted, options.settings(budget)?)?;
            self.result(&algebra, basis.polynomials, basis.truncated)
        })
    }

    fn stepwise<F: Solve, M: Divisible>(
        &self,
        System { mut algebra, polynomials }: System<F, M>,
        strategy: Strategy,
        rules: Rules,
        options: &Options,
        completion: &mut Completion,
        budget: &Budget,
    ) -> Result<Option<Self>>
    where
        System<F, M>: Typed,
    {
        let is_within = |p: &_| options.max_degree.is_none_or(|bound| algebra.degree(p) <= bound);
        let (polynomials, cut): (Vec<_>, Vec<_>) = polynomials.into_iter().partition(is_within);
        if strategy == Strategy::Gerdt {
            let mut gerdt = Gerdt::new(&mut algebra, rules, options.max_degree, budget)?;
            let (basis, truncated) = (gerdt.complete(polynomials)?, gerdt.truncated);
            return self.result(&algebra, basis, truncated || !cut.is_empty()).map(Some);
        }
        let mut textbook = WorkingList::new(&mut algebra, polynomials, rules, budget);
        textbook.head_only(options.head_only);
        (textbook.max_degree, textbook.events) =
            (options.max_degree, completion.trace.as_ref().map(|_| Vec::new()));
        let finished = textbook.complete(completion.abort_size)?;
        let (truncated, events) = (textbook.truncated || !cut.is_empty(), textbook.events.take());
        let basis = textbook.into_polynomials();
        for event in events.into_iter().flatten() {
            let list = self.result(&algebra, event.polynomials, false)?;
            completion.trace.get_or_insert_default().push((event.kind, list, event.multiplicative));
        }
        finished.then(|| self.result(&algebra, basis, truncated)).transpose()
    }
}
