//! Our side of `benches/arith.py`, which sends the cases and prints the table.
//!
//! A case is three lines: an operation with a modulus, and two lists of hexadecimal integers. The
//! modulus 0 stands for Z. The reply is the least processor time of a call, in seconds, and the result.

use std::hint::black_box;

use dashu_base::UnsignedAbs;
use dashu_int::IBig;
use involutive::internals::{Budget, CommutativeRing, Integers, Univariate, WordResidues, gcd};

/// The shortest time that is measured in one piece, and the time after which no further piece starts.
const SHORTEST: f64 = 0.01;
const ENOUGH: f64 = 1.0;
const PIECES: usize = 5;

fn processor_time() -> f64 {
    let mut now = libc::timespec { tv_sec: 0, tv_nsec: 0 };
    // SAFETY: the call writes to `now` alone.
    unsafe { libc::clock_gettime(libc::CLOCK_PROCESS_CPUTIME_ID, &mut now) };
    now.tv_sec as f64 + now.tv_nsec as f64 * 1e-9
}

fn reply<C: Into<IBig>>(call: impl Fn() -> Vec<C>) {
    let start = processor_time();
    let result = call();
    let mut least = processor_time() - start;
    let calls = (SHORTEST / least).ceil();
    for _ in (0..PIECES).take_while(|_| processor_time() - start < ENOUGH) {
        let before = processor_time();
        (0..calls as usize).for_each(|_| drop(black_box(call())));
        least = least.min((processor_time() - before) / calls);
    }
    let texts = Vec::from_iter(result.into_iter().map(|c| format!("{:x}", c.into())));
    println!("{least} {}", texts.join(" "));
}

fn main() {
    // `cargo bench` runs every benchmark, and sends no cases to this one.
    if !std::env::args().any(|argument| argument == "--serve") {
        return println!("Run benches/arith.py for this benchmark.");
    }
    let budget = &Budget::default();
    let mut lines = std::io::stdin().lines().map(Result::unwrap);
    while let Some(heading) = lines.next() {
        let (operation, modulus) = heading.split_once(' ').unwrap();
        let [a, b] = [(); 2].map(|()| {
            let line = lines.next().unwrap();
            Vec::from_iter(line.split(' ').map(|c| IBig::from_str_radix(c, 16).unwrap()))
        });
        let over_z = Univariate::new(&Integers, budget);
        match (operation, modulus.parse().unwrap()) {
            ("product", 0) => reply(|| over_z.multiply(&a, &b).unwrap()),
            ("gcd", 0) => reply(|| over_z.modular_gcd(a.clone(), b.clone()).unwrap()),
            ("integer-gcd", _) => {
                let [a, b] = [a, b].map(|list| (&list[0]).unsigned_abs());
                reply(|| vec![gcd(&a, &b, budget).unwrap()]);
            }
            (_, p) => {
                let field = WordResidues::new(p);
                let ring = Univariate::new(&field, budget);
                let [a, b] = [a, b].map(|p| Vec::from_iter(p.iter().map(|c| field.integer(c))));
                if operation == "product" {
                    reply(|| ring.multiply(&a, &b).unwrap());
                } else {
                    reply(|| ring.gcd(a.clone(), b.clone()).unwrap());
                }
            }
        }
    }
}
