//! What holds of every involutive basis, on seeded random systems.

use involutive::AlgebraKind::{Commutative, Free, Weyl};
use involutive::{Division, DivisionRecord, Error, Kernel, Polynomials};

use crate::random::cases;
use crate::support::*;

fn commutative_divisions() -> impl Iterator<Item = Division> {
    Division::ALL.iter().copied().take_while(|&division| division != Division::Left)
}

pub fn leads(list: &Polynomials) -> Vec<(usize, Vec<u32>)> {
    let lead = |i| {
        let (term, mut exponents) =
            (list.terms(i).unwrap().remove(0), vec![0; list.ring().variables().len()]);
        term.powers.iter().for_each(|&(x, exponent)| exponents[x] = exponent);
        (term.component, exponents)
    };
    (0..list.len()).map(lead).collect()
}

/// All exponent vectors in three variables up to `bound` in each.
pub fn cube(bound: u32) -> impl Iterator<Item = [u32; 3]> {
    (0..=bound)
        .flat_map(move |a| (0..=bound).flat_map(move |b| (0..=bound).map(move |c| [a, b, c])))
}

pub fn divides(u: &[u32], m: &[u32]) -> bool {
    u.iter().zip(m).all(|(a, b)| a <= b)
}

/// Straight from the definition: a monomial of the leading ideal lies in exactly one cone.
fn assert_cones_partition(record: &DivisionRecord) {
    let (leads, forbidden) = (leads(record.polynomials()), record.nonmultiplicative_powers());
    for component in 0..record.polynomials().ring().rank().max(1) {
        for m in cube(7) {
            let divisors = Vec::from_iter(
                leads
                    .iter()
                    .zip(&forbidden)
                    .filter(|((c, u), _)| *c == component && divides(u, &m)),
            );
            let cones = divisors
                .iter()
                .filter(|((_, u), powers)| powers.iter().all(|&(x, power)| m[x] - u[x] < power));
            assert_eq!(cones.count(), divisors.len().min(1), "{m:?} in {record:?}");
        }
    }
}

fn assert_is_basis_of(record: &DivisionRecord, input: &Polynomials) {
    assert!(record.is_locally_involutive(&with("")).unwrap(), "{record:?}");
    assert!(is_zero(&record.normal_forms(input, &with("")).unwrap()), "{input}");
    assert!(is_zero(&input.normal_forms(record.polynomials(), &with("")).unwrap()), "{input}");
}

#[test]
fn every_strategy_and_division_gives_a_basis_of_the_ideal() {
    for (mut random, characteristic) in cases(1, 45) {
        let order = random.pick(&["grevlex", "grlex:z,x,y", "grevlex:y,z,x", "weights(1,2,1)"]);
        let f = read(Commutative, order, &random.system(characteristic));
        for division in commutative_divisions() {
            let minimal = match f.involutive_basis(&with(&format!("division={division}"))) {
                Err(Error::Infinite(_)) if division.to_string().ends_with("Pommaret") => continue,
                result => result.unwrap(),
            };
            assert_cones_partition(&minimal);
            assert_is_basis_of(&minimal, &f);
            let gerdt = basis(&f, &format!("division={division} strategy=gerdt timeout=60"));
            assert_eq!(
                texts(gerdt.polynomials()),
                texts(minimal.polynomials()),
                "{division} {order} on {f}"
            );
            for strategy in ["textbook", "ibnp"]
                .iter()
                .filter(|_| characteristic != "0" || minimal.polynomials().len() < 12)
            {
                let other =
                    basis(&f, &format!("division={division} strategy={strategy} timeout=60"));
                assert_cones_partition(&other);
                assert_is_basis_of(&other, &f);
            }
        }
    }
}

#[test]
fn the_gerdt_strategy_agrees_under_lex_on_modules_and_in_weyl_algebras() {
    for (mut random, characteristic) in cases(2, 30) {
        let (xyz, weyl) = (["x", "y", "z"], ["x", "y", "dx", "dy"]);
        let lex = read(
            Commutative,
            "lex",
            &format!("x,y,z\n{characteristic}\n{}", random.polynomials(&xyz, 2, 2)),
        );
        let order = random.pick(&["grevlex", "pot-grevlex"]);
        let module = read(
            Commutative,
            order,
            &format!("x,y,z\n{characteristic}\n{}", random.vectors(&xyz, 3, 2, (0, 1))),
        );
        let operators = read(
            Weyl,
            "grevlex",
            &format!("x,y,dx,dy\n{characteristic}\n{}", random.polynomials(&weyl, 2, 2)),
        );
        assert_cones_partition(&basis(&module, "division=janet"));
        for f in [lex, module, operators] {
            for division in ["gerdt-janet", "janet", "janet-like", "induced-grevlex"] {
                let minimal = basis(&f, &format!("division={division}"));
                assert_is_basis_of(&minimal, &f);
                let gerdt = basis(&f, &format!("division={division} strategy=gerdt timeout=60"));
                assert_eq!(
                    texts(gerdt.polynomials()),
                    texts(minimal.polynomials()),
                    "{division} on {f}"
                );
                assert!(is_zero(
                    &minimal
                        .polynomials()
                        .combine(&minimal.syzygies(&with("")).unwrap(), &with(""))
                        .unwrap()
                ));
            }
            assert_logs_add_up(&f, &groebner(&f, ""));
        }
    }
}

#[test]
fn reductions_add_up_and_agree_with_the_matrices() {
    for (mut random, characteristic) in cases(3, 40) {
        let kind = if random.between(0, 1) == 0 { Commutative } else { Free };
        let f = read(kind, "grlex", &random.system(characteristic));
        let division =
            if kind == Free { random.pick(&["left", "full", "right-overlap"]) } else { "janet" };
        let record = f.division_record(&with(&format!("division={division}"))).unwrap();
        let p = beside(&f, &random.polynomial(&["x", "y", "z"], 6, (0, 6)));
        for settings in ["", "head-only=true"] {
            let reduction = record.reduce(&p, &with(settings)).unwrap();
            let (reducers, mut sum) =
                (texts(record.polynomials()), texts(&reduction.remainder).remove(0));
            for ((left, right), &i) in
                reduction.left.texts().zip(reduction.right.texts()).zip(&reduction.reducers)
            {
                sum += &format!("+({left})*({})*({right})", reducers[i]);
            }
            assert_eq!(texts(&beside(&f, &sum)), texts(&p));
            assert_eq!(
                texts(&record.normal_forms(&p, &with(settings)).unwrap()),
                texts(&reduction.remainder)
            );
        }
    }
}

#[test]
fn left_and_right_bases_of_words_agree_between_strategies() {
    let mut finite = 0;
    for (mut random, characteristic) in cases(4, 60) {
        let order = random.pick(&["deglex", "degrevlex", "deginvlex", "weights(2,1)"]);
        let count = random.between(2, 3);
        let f = read(
            Free,
            order,
            &format!("x,y\n{characteristic}\n{}", random.polynomials(&["x", "y"], count, 3)),
        );
        for division in ["left", "right"] {
            let minimal = basis(&f, &format!("division={division} max-degree=10"));
            if !minimal.polynomials().is_truncated() {
                finite += 1;
                assert_is_basis_of(&minimal, &f);
                assert_logs_add_up(&f, &groebner(&f, ""));
                for strategy in ["gerdt", "textbook"] {
                    let other =
                        basis(&f, &format!("division={division} strategy={strategy} timeout=60"));
                    assert_eq!(
                        up_to_scalars(other.polynomials()),
                        up_to_scalars(minimal.polynomials()),
                        "{f}"
                    );
                }
            }
        }
    }
    assert!(finite >= 40, "{finite}");
}

#[test]
fn kernels_threads_and_certify_agree() {
    for name in ["cyclic6-q", "cyclic7-p31", "katsura9-p31", "noon6-q"] {
        let f = benchmark(&format!("commutative/{name}"));
        let expected = texts(&groebner(&f, "certify=true threads=1"));
        for kernel in Kernel::ALL.iter().filter(|kernel| kernel.is_available()) {
            for threads in [1, 3] {
                assert!(
                    texts(&groebner(&f, &format!("kernel={kernel} threads={threads}"))) == expected,
                    "{name} {kernel} {threads}"
                );
            }
        }
    }
}

/// Noon's system has 3^n - 2n solutions and sparse matrices; a large prime has no other kind.
#[test]
fn threads_share_sparse_elimination() {
    let cyclic = std::fs::read_to_string(benchmark_path("commutative/cyclic7-p31")).unwrap();
    let mut lines = Vec::from_iter(cyclic.lines());
    lines[1] = "2305843009213693951";
    let cyclic = read(involutive::AlgebraKind::Commutative, "grevlex", &lines.join("\n"));
    for (f, solutions) in [(benchmark("commutative/noon8-p31"), 6545_u32), (cyclic, 924)] {
        let shared = groebner(&f, "threads=3");
        let count = shared.division_record(&with("")).unwrap().quotient_dimension(&with(""));
        assert_eq!(count.unwrap(), Some(solutions.into()));
        assert!(texts(&shared) == texts(&groebner(&f, "threads=1")));
    }
}

#[test]
fn degenerate_ideals() {
    for (kind, order) in
        [(Commutative, "grevlex"), (Commutative, "lex"), (Free, "deglex"), (Weyl, "grevlex")]
    {
        for (input, expected) in
            [("", ""), ("0,0", ""), ("3", "1"), ("x,x+1,y^2", "1"), ("x,y,x,0", "x,y")]
        {
            for settings in
                ["", "certify=true", "strategy=gerdt", "strategy=textbook", "strategy=ibnp"]
            {
                let f = read(kind, order, &format!("x,y\n0\n{input}"));
                let expected = if kind == Weyl && !expected.is_empty() { "1" } else { expected };
                assert_proportional(basis(&f, settings).polynomials(), expected);
                assert_logs_add_up(&f, &groebner(&f, settings));
            }
        }
    }
}
