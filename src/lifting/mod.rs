//! The rationals through primes.
//!
//! One full run learns the matrices, and other primes replay them until the coefficients can be
//! reconstructed. A replay repeats what the first prime left out, so the result must also agree
//! with a full run at a random prime, which mostly shares the first run's matrices. A job that is
//! more than its matrices runs in full each time.

mod certificate;
mod chinese;
mod lift;
mod primes;
mod rational;

pub use certificate::Certify;
use lift::Lift;
use primes::Primes;

use crate::algebra::{Algebra, Commutation, Polynomial};
use crate::field::{AnyField, Field, SmallPrime};
use crate::matrix::{
    Critical, Eliminate, Job, Outcome, Settings, Shape, Solution, Solver, Trace, Witness, split,
};
use crate::run::{Budget, Error, Result, parallel};

/// A field with its best road through the matrix engine.
pub trait Solve: Eliminate {
    fn solve<M: Critical>(
        job: &impl Job<M>,
        algebra: &mut Algebra<Self, M>,
        input: Vec<Polynomial<Self>>,
        settings: Settings,
    ) -> Result<Solution<Self>> {
        job.solve_directly(algebra, input, settings)
    }

    /// A Gröbner basis with its proof, where a proof is wanted and cheaper than exact arithmetic.
    fn proved_basis<M: Certify>(
        _: &mut Algebra<Self, M>,
        _: &[Polynomial<Self>],
        _max_degree: Option<u32>,
        _: Settings,
    ) -> Result<Option<Solution<Self>>> {
        Ok(None)
    }
}

impl Solve for SmallPrime {}

impl Solve for AnyField {
    fn solve<M: Critical>(
        job: &impl Job<M>,
        algebra: &mut Algebra<Self, M>,
        input: Vec<Polynomial<Self>>,
        settings: Settings,
    ) -> Result<Solution<Self>> {
        if algebra.field.is_rationals() && settings.error_bits.is_some() {
            through_primes(job, algebra, input, settings)
        } else {
            job.solve_directly(algebra, input, settings)
        }
    }

    fn proved_basis<M: Certify>(
        algebra: &mut Algebra<Self, M>,
        input: &[Polynomial<Self>],
        max_degree: Option<u32>,
        settings: Settings,
    ) -> Result<Option<Solution<Self>>> {
        if !algebra.field.is_rationals()
            || settings.error_bits.is_some()
            || algebra.commutation.is_some()
        {
            return Ok(None);
        }
        certificate::prove(algebra, input, max_degree, settings)
    }
}

/// A full run at one prime.
struct Image {
    field: SmallPrime,
    outcome: Outcome,
    entries: Vec<Vec<i32>>,
    trace: Option<Trace>,
}

struct Problem<'a, M, J> {
    instance: Instance<'a, J>,
    monomials: &'a mut M,
    primes: Primes<'a>,
    settings: Settings<'a>,
}

/// A job with all of its input but the coefficients.
struct Instance<'a, J> {
    job: &'a J,
    shapes: Vec<Shape>,
    /// Their coefficients come after those of the shapes.
    rules: Option<&'a Commutation<AnyField>>,
}

impl<J> Instance<'_, J> {
    fn run<M>(
        &self,
        monomials: &mut M,
        (field, mut entries): (SmallPrime, Vec<Vec<i32>>),
        trace: Option<Trace>,
        settings: Settings,
    ) -> Result<Image>
    where
        J: Job<M>,
    {
        let commutation =
            self.rules.map(|rules| rules.with_coefficients(entries.pop().unwrap_or_default()));
        let mut solver = Solver::new(field, entries, settings);
        solver.trace = trace.filter(|_| commutation.is_none());
        solver.commutation = commutation;
        let outcome = self.job.run(monomials, self.shapes.clone(), &mut solver)?;
        let trace = solver.trace.take();
        Ok(Image { field, entries: solver.into_entries(&outcome.shapes), outcome, trace })
    }
}

fn through_primes<M: Critical>(
    job: &impl Job<M>,
    algebra: &mut Algebra<AnyField, M>,
    input: Vec<Polynomial<AnyField>>,
    settings: Settings,
) -> Result<Solution<AnyField>> {
    let (shapes, mut coefficients) = split(&algebra.field, input, job.monic(), settings.budget)?;
    let rules = algebra.commutation.as_ref();
    coefficients.extend(rules.map(|rules| rules.coefficients().cloned().collect()));
    let primes = Primes::new(&coefficients, settings.budget);
    let instance = Instance { job, shapes, rules };
    let mut problem = Problem { instance, monomials: &mut algebra.monomials, primes, settings };
    let first = problem.primes.next()?;
    let mut image = match problem.learn(first) {
        // An infinite basis may be this prime's fault, so a random one has the last word.
        Err(Error::Infinite(_)) => problem.run_at_random()?,
        image => image?,
    };
    loop {
        match problem.lift(image)? {
            Ok(solution) => return Ok(solution),
            Err(luckier) => image = luckier,
        }
    }
}

impl<M: Critical, J: Job<M>> Problem<'_, M, J> {
    fn run_at_random(&mut self) -> Result<Image> {
        let input = self.primes.random()?;
        self.learn(input)
    }

    fn learn(&mut self, input: (SmallPrime, Vec<Vec<i32>>)) -> Result<Image> {
        let (field, entries) = self.primes.random()?;
        let trace = Trace::new(Some(Witness { field, entries }));
        self.instance.run(self.monomials, input, Some(trace), self.settings)
    }

    /// Lifts the result that `learnt` shows, or returns a run that is more to be trusted.
    fn lift(&mut self, learnt: Image) -> Result<std::result::Result<Solution<AnyField>, Image>> {
        let Image { field, outcome: Outcome { shapes, truncated }, entries, mut trace } = learnt;
        let budget = self.settings.budget;
        let witness = trace.as_mut().and_then(|trace| trace.witness.take());
        let witness =
            witness.map(|Witness { field, entries }| (field, Shape::select(&shapes, entries)));
        let mut lift = Lift::new(field, entries);
        let (mut failures, mut pruned) = (0, false);
        while !lift.advance(budget)? {
            // The odd prime fails on its own account; many failures are the trace's fault.
            if failures > 1 + lift.primes() / 4 {
                return self.run_at_random().map(Err);
            }
            let select = |entries| Shape::select(&shapes, entries);
            // Pruning is bought once the replays so far have cost a good part of its price.
            let is_due = |trace: &&mut Trace| !pruned && lift.primes() >= trace.pruning_cost();
            let images = if let Some(trace) = trace.as_mut().filter(is_due) {
                pruned = true;
                let (field, entries) = self.primes.next()?;
                vec![(field, trace.prune(field, entries, self.settings)?.map(select))]
            } else {
                let cost = trace.as_ref().map_or(100 * self.monomials.count(), Trace::cost);
                let threads = budget.threads_for(cost * (8 + lift.primes() / 16));
                let count = (1 + lift.primes() / 16).next_multiple_of(threads);
                let inputs: Vec<_> =
                    (0..count).map(|_| self.primes.next()).collect::<Result<_>>()?;
                let settings = Settings { single_thread: true, ..self.settings };
                let (instance, monomials) = (&self.instance, &*self.monomials);
                parallel::map_with(
                    threads,
                    count,
                    || Ok(None),
                    |table, i| {
                        let (field, entries) = inputs[i].clone();
                        if let Some(trace) = &trace {
                            return Ok((
                                field,
                                trace.replay(field, entries, settings)?.map(select),
                            ));
                        }
                        // The first run has numbered the monomials of its result, in every copy of the table.
                        match instance.run(
                            table.get_or_insert_with(|| monomials.clone()),
                            (field, entries),
                            None,
                            settings,
                        ) {
                            Err(Error::Infinite(_)) => Ok((field, None)),
                            image => image.map(|image| {
                                (field, (image.outcome.shapes == shapes).then_some(image.entries))
                            }),
                        }
                    },
                )?
            };
            for (field, entries) in images {
                match entries {
                    Some(entries) => lift.add(field, entries),
                    None => failures += 1,
                }
            }
            budget.report(|progress| progress.primes = lift.primes());
        }
        drop(trace);

        let lifted = shapes.iter().zip(lift.into_coefficients());
        let polynomials: Vec<_> =
            lifted.map(|(shape, c)| shape.polynomial(&AnyField::rationals(), c)).collect();
        let check = match witness {
            Some((field, entries)) => {
                Image { field, outcome: Outcome { shapes, truncated }, entries, trace: None }
            }
            None => self.run_at_random()?,
        };
        if check.shows(&polynomials, budget)? {
            Ok(Ok(Solution { polynomials, truncated }))
        } else if check.trace.is_some() {
            Ok(Err(check))
        } else {
            self.run_at_random().map(Err)
        }
    }
}

impl Image {
    fn shows(&self, polynomials: &[Polynomial<AnyField>], budget: &Budget) -> Result<bool> {
        let shows = |i: usize| {
            budget.check_at(i)?;
            let own = self.outcome.shapes[i].polynomial(&self.field, self.entries[i].clone());
            Ok(primes::residues(self.field, &polynomials[i].coefficients).is_some_and(|residues| {
                let terms = polynomials[i].monomials.iter().copied().zip(residues);
                own.into_terms().eq(terms.filter(|(_, c)| !self.field.is_zero(c)))
            }))
        };
        let threads = budget.threads_for(100 * self.entries.iter().map(Vec::len).sum::<usize>());
        Ok(polynomials.len() == self.entries.len()
            && !parallel::map(threads, polynomials.len(), shows)?.contains(&false))
    }
}
