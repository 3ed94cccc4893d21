//! Liftings whose images come from workers, some of which lie. The expected basis is that of exact arithmetic.

use std::path::Path;
use std::sync::atomic::AtomicBool;
use std::sync::atomic::Ordering::Relaxed;
use std::time::Duration;

use super::job::{ImageResidues, WorkerRequest};
use super::*;
use crate::field::packing::Fractions;
use crate::field::{AnyField, SmallPrime};
use crate::groebner::{Basis, Wanted};
use crate::modular::tests::{algebra, exactly, extension, parse};
use crate::modular::{compute_through_images, primes};
use crate::persist::{Persistence, TaskQueue, checksum, seal, unseal};
use crate::run::{BudgetPlan, Method, Statistics};

/// May change the reply to a request, which has this subject, and is the one with this number.
pub type Meddler<'a> = &'a (dyn Fn(&WorkerRequest, usize, u128, &mut Vec<u8>) + Sync);

/// Runs `work` with this `queue` of tasks, and with a checkpoint if there is a `folder`.
fn with_queue(
    queue: TaskQueue,
    plan: BudgetPlan,
    folder: Option<&Path>,
    work: impl FnOnce(MatrixContext),
) -> Statistics {
    let budget = Budget::new(&plan);
    let persistence = &Persistence::new(folder.map(Into::into), Some(queue));
    persistence.open_checkpoint(|| Ok(0)).unwrap();
    work(MatrixContext { persistence, ..MatrixContext::for_tests(&budget) });
    budget.notes().statistics()
}

/// Runs `work` in a context whose tasks one worker does. The caller waits for it, however slow it is.
pub fn with_a_worker(
    meddle: Meddler,
    plan: BudgetPlan,
    folder: Option<&Path>,
    work: impl FnOnce(MatrixContext),
) -> Statistics {
    /// Ends the worker, also if the work panics.
    struct Ending<'a>(&'a AtomicBool);

    impl Drop for Ending<'_> {
        fn drop(&mut self) {
            self.0.store(true, Relaxed);
        }
    }
    let queue = TaskQueue::with_patience(Duration::MAX);
    let has_ended = AtomicBool::new(false);
    let serve = || {
        let tasks = std::iter::repeat_with(|| queue.take(Duration::from_millis(1)));
        for (number, mut task) in
            tasks.take_while(|_| !has_ended.load(Relaxed)).flatten().enumerate()
        {
            let job = Job::read(&task.job).unwrap();
            let mut reply =
                job.reply(&task.request, MatrixContext::for_tests(&Budget::default())).unwrap();
            meddle(
                &unseal(task.job_digest(), &task.request).unwrap(),
                number,
                checksum(&task.request),
                &mut reply,
            );
            task.answer(reply);
        }
    };
    std::thread::scope(|scope| {
        scope.spawn(serve);
        let _ending = Ending(&has_ended);
        with_queue(queue.clone(), plan, folder, work)
    })
}

/// Runs `work` in a context whose tasks nobody ever takes.
pub fn with_lost_workers(
    plan: BudgetPlan,
    folder: Option<&Path>,
    work: impl FnOnce(MatrixContext),
) -> Statistics {
    with_queue(TaskQueue::with_patience(Duration::ZERO), plan, folder, work)
}

fn lifted(field: &AnyField, text: &str, meddle: Meddler) -> Statistics {
    let plan = BudgetPlan { forced: vec![Method::Images], ..BudgetPlan::default() };
    with_a_worker(meddle, plan, None, |context| assert_lifts(field, text, context))
}

fn assert_lifts(field: &AnyField, text: &str, context: MatrixContext) {
    let mut algebra = algebra(field);
    let generators = parse(&mut algebra, text);
    let expected = exactly(&mut algebra, &generators).unwrap();
    let found =
        compute_through_images(&Basis(Wanted::default()), &mut algebra, generators, context);
    assert!(found.unwrap().polynomials == expected);
}

/// The basis of this system needs so many primes that the workers reconstruct it too.
const LONG: &str = "x^2+3^300*y*z+3*x-1, 7^200*y^2+x*z/5+y, z^2+x*y-z/11^100+7";

/// Changes a residue of each image, and seals them anew.
fn falsify(request: &WorkerRequest, subject: u128, reply: &mut Vec<u8>) {
    if let WorkerRequest::Images(_) = request {
        let mut images: Vec<ImageResidues> = unseal(subject, reply).unwrap();
        for residues in images.iter_mut().flatten() {
            residues[1][0] -= residues[1][0].signum();
        }
        *reply = seal(subject, &images);
    }
}

#[test]
fn workers_give_the_images_and_the_fractions() {
    let rationals = AnyField::rationals();
    for modulus in [&[1, 0, 1][..], &[-1, -1, 0, 0, 0, 0, 0, 0, 1]] {
        let field = extension(rationals.clone(), "w", modulus);
        let statistics = lifted(
            &field,
            "x^2+w*y*z+3^20*x-1, (w+2)*y^2+x*z/5+w^2*y, z^2+x*y-w*z+7",
            &|_, _, _, _| {},
        );
        assert!(statistics.delegated > 0 && statistics.rejected == 0, "{statistics}");
    }
    let kinds = [0; 3].map(|_| AtomicBool::new(false));
    let statistics = lifted(&rationals, LONG, &|request, _, _, _| match request {
        WorkerRequest::Images(primes) if primes.len() > 1 => kinds[0].store(true, Relaxed),
        WorkerRequest::Fractions(_) => kinds[1].store(true, Relaxed),
        WorkerRequest::Trial(_) => kinds[2].store(true, Relaxed),
        _ => {}
    });
    assert!(kinds.map(AtomicBool::into_inner) == [true; 3] && statistics.rejected == 0);
}

#[test]
fn workers_go_on_past_primes_that_divide_the_input() {
    let primes = (1..SmallPrime::BOUND).rev().filter(|&p| primes::is_supplied(p));
    let product = Vec::from_iter(primes.skip(1).take(12).map(|p| p.to_string())).join("*");
    let text = format!("x^2+{product}*y*z+3*x-1, y^2+x*z/5+y, z^2+x*y-z+7");
    let statistics = lifted(&AnyField::rationals(), &text, &|_, _, _, _| {});
    assert!(statistics.delegated > 24 && statistics.rejected == 0, "{statistics}");
}

#[test]
fn the_caller_gives_the_images_and_the_fractions_of_lost_workers() {
    let gaussian = extension(AnyField::rationals(), "w", &[1, 0, 1]);
    for (field, threads) in [(AnyField::rationals(), 1), (AnyField::rationals(), 3), (gaussian, 2)]
    {
        let plan = BudgetPlan { threads, forced: vec![Method::Images], ..BudgetPlan::default() };
        let statistics =
            with_lost_workers(plan, None, |context| assert_lifts(&field, LONG, context));
        assert!(statistics.primes > spreading::FEWEST_PRIMES as u64, "{statistics}");
        assert_eq!([statistics.delegated, statistics.rejected], [0; 2]);
    }
}

#[test]
fn a_damaged_reply_is_computed_again() {
    let statistics = lifted(&AnyField::rationals(), LONG, &|_, number, _, reply| {
        reply[20] ^= (number % 2) as u8
    });
    assert!(statistics.rejected > 10 && statistics.delegated > 10, "{statistics}");
}

#[test]
fn a_few_wrong_images_with_sound_seals_do_not_show() {
    lifted(&AnyField::rationals(), LONG, &|request, number, subject, reply| {
        if number % 20 == 3 {
            falsify(request, subject, reply);
        }
    });
}

#[test]
fn workers_that_always_lie_are_found_out() {
    let statistics = lifted(&AnyField::rationals(), LONG, &|request, _, subject, reply| {
        falsify(request, subject, reply);
    });
    assert!(statistics.primes > statistics.delegated + 10, "{statistics}");
}

#[test]
fn wrong_fractions_fail_the_check_at_the_callers_prime() {
    let statistics = lifted(&AnyField::rationals(), LONG, &|request, _, subject, reply| {
        if let WorkerRequest::Fractions(_) = request
            && let Some(Fractions(mut fractions)) = unseal(subject, reply).unwrap()
        {
            fractions[0] += dashu_ratio::RBig::ONE;
            *reply = seal(subject, &Some(Fractions(fractions)));
        }
    });
    assert!(statistics.primes > statistics.delegated + 10, "{statistics}");
}
