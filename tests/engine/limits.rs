//! Every long operation answers to the one budget.

use std::sync::Arc;
use std::sync::atomic::{AtomicUsize, Ordering::Relaxed};

use involutive::{Cancellation, Error, Limit, Options, Result};

use crate::support::*;

/// Each of these takes far longer than any limit below allows.
fn long_operations(options: &Options) -> Vec<Result<()>> {
    let cyclic = benchmark("commutative/cyclic9-p31");
    let lex = cyclic.reordered(&cyclic.ring().ordered_by("lex").unwrap()).unwrap();
    let by = |strategy| {
        let mut options = options.clone();
        options.set("strategy", strategy).unwrap();
        cyclic.involutive_basis(&options).map(drop)
    };
    let staircase = ideal("x,y,z", "grevlex", "x^99999, y^99999, z^99999");
    let record = staircase.division_record(&with("")).unwrap();
    vec![
        by("matrix"),
        by("gerdt"),
        by("textbook"),
        by("ibnp"),
        lex.groebner_walk(cyclic.ring(), options).map(drop),
        cyclic.syzygies(options).map(drop),
        // Members would come to zero long before the basis is whole.
        cyclic.membership(&beside(&cyclic, "1"), options).map(drop),
        cyclic.homogenise("h").unwrap().betti_table(options).map(drop),
        benchmark("free/braid3").groebner_basis(options).map(drop),
        staircase.involutive_basis(options).map(drop),
        record.standard_monomials(options).map(drop),
    ]
}

fn assert_all_end_at(options: &Options, expected: Limit) {
    for (i, result) in long_operations(options).into_iter().enumerate() {
        assert!(
            matches!(result, Err(Error::Limit { limit, .. }) if limit == expected),
            "operation {i}: {result:?}"
        );
    }
}

#[test]
fn time() {
    assert_all_end_at(&with("timeout=0.125"), Limit::Time(std::time::Duration::from_millis(125)));
}

#[test]
fn size() {
    assert_all_end_at(&with("max-size=20"), Limit::Size(20));
}

#[test]
fn cancellation() {
    let (mut options, flag) = (with(""), Cancellation::default());
    options.cancellation = Some(flag.clone());
    flag.cancel();
    assert_all_end_at(&options, Limit::Cancelled);
    flag.uncancel();
    assert_eq!(benchmark("commutative/cyclic5-q").groebner_basis(&options).unwrap().len(), 20);
}

#[test]
fn progress_is_reported_and_can_cancel_the_reconstruction() {
    let (mut options, flag, rows) =
        (with(""), Cancellation::default(), Arc::new(AtomicUsize::new(0)));
    options.cancellation = Some(flag.clone());
    let seen = rows.clone();
    options.on_progress(move |progress| {
        seen.fetch_max(progress.rows, Relaxed);
        if progress.primes > 2 {
            flag.cancel();
        }
    });
    let result = benchmark("commutative/katsura8-q").groebner_basis(&options);
    assert!(
        matches!(result, Err(Error::Limit { limit: Limit::Cancelled, progress }) if progress.primes > 2 && progress.size > 0)
    );
    assert!(rows.load(Relaxed) > 100);
}

/// Its coefficients swell, and nearly all of the time is spent within single gcds.
#[test]
fn time_ends_a_gcd() {
    let file = "x,y,z\n32003\nextension: i^2+1\nparameters: a,b,c,d,e\na*x^2+b*y^2+c*z-i, (a+b)*x^2*y+c*z^3+d*x-a, y*z^2+b*x^3+e*y";
    let f = read(involutive::AlgebraKind::Commutative, "lex", file);
    assert_refused(f.groebner_basis(&with("timeout=1")), "the time limit");
}
