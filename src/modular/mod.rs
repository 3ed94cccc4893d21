//! The rationals through primes.
//!
//! One full run learns the matrices, and other primes replay them until the coefficients can be
//! reconstructed. A replay repeats what the first prime left out, so the result must also agree
//! with a full run at a random prime.

mod certificate;
mod chinese;
mod lift;
mod primes;
mod rational;

pub use certificate::Certify;
use lift::Lift;
use primes::Primes;

use crate::algebra::Polynomial;
use crate::field::{AnyField, Field, SmallPrime};
use crate::matrix::{Critical, Outcome, Settings, Shape, Solution, Solver, Task, Trace};
use crate::run::{Error, Result, parallel};

/// A full run at one prime.
struct Image {
    field: SmallPrime,
    outcome: Outcome,
    entries: Vec<Vec<i32>>,
    trace: Trace,
}

struct Problem<'a, M> {
    task: Task<'a>,
    monomials: &'a mut M,
    shapes: Vec<Shape>,
    primes: Primes<'a>,
    settings: Settings<'a>,
}

/// Solves `task` over the rationals.
pub fn solve<M: Critical>(
    task: Task,
    monomials: &mut M,
    polynomials: Vec<Polynomial<AnyField>>,
    settings: Settings,
) -> Result<Solution<AnyField>> {
    let (shapes, coefficients) = task.split(&AnyField::Rationals, polynomials)?;
    let primes = Primes::new(&coefficients, settings.budget);
    let mut problem = Problem { task, monomials, shapes, primes, settings };
    let first = problem.primes.next()?;
    let mut image = match problem.run(first) {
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

impl<M: Critical> Problem<'_, M> {
    fn run(&mut self, (field, entries): (SmallPrime, Vec<Vec<i32>>)) -> Result<Image> {
        let mut solver = Solver::new(field, entries, self.settings);
        solver.trace = Some(Trace::default());
        let outcome = self.task.run(self.monomials, self.shapes.clone(), &mut solver)?;
        let trace = solver.trace.take().unwrap_or_default();
        Ok(Image { field, entries: solver.into_entries(&outcome.shapes), outcome, trace })
    }

    fn run_at_random(&mut self) -> Result<Image> {
        let input = self.primes.random()?;
        self.run(input)
    }

    /// Lifts the result that `learnt` shows, or returns a run that is more to be trusted.
    fn lift(&mut self, learnt: Image) -> Result<std::result::Result<Solution<AnyField>, Image>> {
        let Image { field, outcome: Outcome { shapes, truncated }, entries, mut trace } = learnt;
        let budget = self.settings.budget;
        let mut lift = Lift::new(field, entries);
        let (mut failures, mut pruned) = (0, false);
        while !lift.advance(budget)? {
            // The odd prime fails on its own account; many failures are the trace's fault.
            if failures > 1 + lift.primes() / 4 {
                return self.run_at_random().map(Err);
            }
            let select = |entries| Shape::select(&shapes, entries);
            // Pruning is bought once the replays so far have cost a good part of its price.
            let images = if !pruned && lift.primes() >= trace.pruning_cost() {
                pruned = true;
                let (field, entries) = self.primes.next()?;
                vec![(field, trace.prune(field, entries, self.settings)?.map(select))]
            } else {
                let threads = budget.threads_for(trace.cost() * 8);
                let count = (1 + lift.primes() / 16).next_multiple_of(threads);
                let inputs: Vec<_> =
                    (0..count).map(|_| self.primes.next()).collect::<Result<_>>()?;
                let settings = Settings { single_thread: true, ..self.settings };
                parallel::map(threads, count, |i| {
                    let (field, entries) = inputs[i].clone();
                    Ok((field, trace.replay(field, entries, settings)?.map(select)))
                })?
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
            lifted.map(|(shape, c)| shape.polynomial(&AnyField::Rationals, c)).collect();
        let check = self.run_at_random()?;
        Ok(if check.shows(&polynomials) {
            Ok(Solution { polynomials, truncated })
        } else {
            Err(check)
        })
    }
}

impl Image {
    fn shows(&self, polynomials: &[Polynomial<AnyField>]) -> bool {
        let shows = |((shape, entries), p): ((&Shape, &Vec<i32>), &Polynomial<AnyField>)| {
            let own = shape.polynomial(&self.field, entries.clone());
            primes::residues(self.field, &p.coefficients).is_some_and(|residues| {
                let terms = p.monomials.iter().copied().zip(residues);
                own.into_terms().eq(terms.filter(|(_, c)| !self.field.is_zero(c)))
            })
        };
        polynomials.len() == self.entries.len()
            && self.outcome.shapes.iter().zip(&self.entries).zip(polynomials).all(shows)
    }
}
