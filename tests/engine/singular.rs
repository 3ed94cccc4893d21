//! Random systems beside Singular. Without it these tests say so and pass, except in CI.

use std::io::Write;
use std::process::{Command, Stdio};

use involutive::AlgebraKind::{Commutative, Free, Weyl};
use involutive::Polynomials;

use crate::random::{Random, cases};
use crate::support::*;

const PRELUDE: &str =
    r#"LIB "nctools.lib"; LIB "freegb.lib"; option(redSB); option(redTail); option(noredefine);"#;
const END: &str = "end of case";

/// A system, and a script about it.
type Case = (Polynomials, String);

fn compare(cases: Vec<Case>, check: impl Fn(&Polynomials, &str)) {
    let mut command = Command::new("Singular");
    let Ok(mut child) = command
        .args(["-q", "--no-rc", "--no-warn"])
        .stdin(Stdio::piped())
        .stdout(Stdio::piped())
        .spawn()
    else {
        assert!(std::env::var_os("CI").is_none(), "CI needs Singular");
        // Past the capture of the test harness.
        let notice = b"SKIPPED: a comparison with Singular, which is not installed\n";
        return std::io::stderr().write_all(notice).unwrap();
    };
    let scripts =
        String::from_iter(cases.iter().map(|(_, script)| format!("{script}\nprint(\"{END}\");\n")));
    let mut input = child.stdin.take().unwrap();
    let writer = std::thread::spawn(move || writeln!(input, "{PRELUDE}\n{scripts}quit;").unwrap());
    let output = String::from_utf8(child.wait_with_output().unwrap().stdout).unwrap();
    writer.join().unwrap();
    let output = String::from_iter(
        output.lines().filter(|line| !line.starts_with("//")).map(|line| format!("{line}\n")),
    );
    assert!(!output.contains('?') && output.matches(END).count() == cases.len(), "{output}");
    cases.iter().zip(output.split(END)).for_each(|((f, _), answer)| check(f, answer.trim()));
}

/// Declares the ring `r`, and in it the system `f`, after `twist` has changed the product.
fn declare(f: &Polynomials, order: &str, twist: &str) -> String {
    let (ring, generators) = (f.ring(), texts(f).join(","));
    let kind = if ring.rank() > 0 { "module" } else { "ideal" };
    let field = ring
        .parameters()
        .iter()
        .fold(ring.characteristic().to_string(), |field, name| field + "," + name);
    format!(
        "ring r=({field}),({}),{order}; {twist} short=0; {kind} f={generators};",
        ring.variables().join(",")
    )
}

fn assert_same_basis(ours: &Polynomials, answer: &str) {
    assert_eq!(up_to_scalars(ours), up_to_scalars(&beside(ours, answer)));
}

const STD: &str = "print(string(std(f)));";

/// Singular prints the terms of a polynomial in its order, and so do we.
#[test]
fn orderings_by_their_names_in_singular() {
    const FILE: &str = "x,y,z,w\n32003\n";
    let orders = [
        "dp",
        "Dp",
        "lp",
        "rp",
        "wp(2,1,3,2)",
        "Wp(2,1,3,2)",
        "(dp(2),Dp(2))",
        "(lp(1),wp(3,1,2))",
        "(a(0,2,1),dp)",
        "(M(1,1,0,-1),rp(2))",
        "(dp(3),lp,C)",
    ];
    let on_vectors = ["(c,dp)", "(dp,c)", "(c,wp(2,1,3,2))"];
    let power = "(1+x+y+z+w)^4";
    let ideals = orders.map(|order| (order, power));
    let vectors = on_vectors.map(|order| (order, "[x,y^2],[z^2,w],[y*w,x^2]"));
    let case = |(order, list): (&str, &str)| {
        let f = read(Commutative, order, &format!("{FILE}{list}"));
        let vectors = "module g=simplify(std(f),1); for (int i=1; i<=size(g); i++) { \
                       print(\"[\"+string(g[i][1])+\",\"+string(g[i][2])+\"],\"); }";
        let script = if f.ring().rank() > 0 { vectors } else { "print(string(f[1]));" };
        let script = declare(&f, order, "") + script;
        (f, script)
    };
    compare(ideals.into_iter().chain(vectors).map(case).collect(), |f, answer| {
        if f.ring().rank() == 0 {
            return assert_eq!(texts(f), [answer]);
        }
        let [mut ours, mut theirs] = [groebner(f, ""), beside(f, answer)].map(|list| texts(&list));
        ours.sort();
        theirs.sort();
        assert_eq!(ours, theirs);
    });
}

#[test]
fn ideals_under_many_orderings() {
    const ORDERS: [(&str, &str); 7] = [
        ("grevlex", "dp"),
        ("grlex", "Dp"),
        ("lex", "lp"),
        ("invlex", "rp"),
        ("weights(2,1,3)", "(a(2,1,3),dp)"),
        ("lex(1)/grevlex", "(lp(1),dp(2))"),
        ("matrix(1,2,0;0,-1,1;1,0,0)", "M(1,2,0,0,-1,1,1,0,0)"),
    ];
    let case = |((mut random, characteristic), (ours, theirs)): ((Random, _), (_, _))| {
        let f = read(Commutative, ours, &random.system(characteristic));
        let script = declare(&f, theirs, "") + "print(string(groebner(f)));";
        (f, script)
    };
    compare(cases(10, 140).zip(ORDERS.into_iter().cycle()).map(case).collect(), |f, answer| {
        assert_same_basis(&groebner(f, ""), answer);
        assert_same_basis(&groebner(f, "certify=true"), answer);
        assert_same_basis(
            &f.groebner_walk(&f.ring().ordered_by("grevlex").unwrap(), &with("")).unwrap(),
            answer,
        );
    });
}

#[test]
fn benchmark_systems_under_grevlex_and_lex() {
    let mut all = Vec::new();
    for name in ["cyclic5-q", "katsura6-q", "eco6-q", "reimer4-q", "cyclic6-p31", "noon3-q"] {
        let f = benchmark(&format!("commutative/{name}"));
        let lex = f.reordered(&f.ring().ordered_by("lex").unwrap()).unwrap();
        all.push((f.clone(), declare(&f, "dp", "") + STD));
        all.push((lex, declare(&f, "lp", "") + "print(string(stdfglm(f)));"));
    }
    compare(all, |f, answer| assert_same_basis(&groebner(f, ""), answer));
}

#[test]
fn parameters() {
    let case = |(mut random, characteristic): (Random, _)| {
        let text = random.polynomials(&["x", "y", "x", "y", "a", "b"], 2, 3);
        let f = read(
            Commutative,
            "grevlex",
            &format!("x,y\n{characteristic}\nparameters: a,b\n{text}"),
        );
        let script = declare(&f, "dp", "") + "print(string(simplify(std(f),1)));";
        (f, script)
    };
    compare(cases(11, 40).filter(|case| case.1.len() < 6).map(case).collect(), |f, answer| {
        assert_eq!(texts(&groebner(f, "")), texts(&beside(f, answer)), "{f}");
    });
}

#[test]
fn modules() {
    let case = |(mut random, characteristic): (Random, _)| {
        let vectors = random.vectors(&["x", "y", "z"], 3, 2, (0, 2));
        let (ours, theirs) =
            [("grevlex", "(dp,c)"), ("pot-grevlex", "(c,dp)"), ("grlex", "(Dp,c)")]
                [random.between(0, 2)];
        let f = read(Commutative, ours, &format!("x,y,z\n{characteristic}\n{vectors}"));
        let print = r#"module g=std(f); int i; for (i=1; i<=size(g); i++) { print("["+string(g[i][1])+","+string(g[i][2])+"],"); }"#;
        let script = declare(&f, theirs, "") + print;
        (f, script)
    };
    compare(cases(12, 45).map(case).collect(), |f, answer| {
        assert_same_basis(&groebner(f, ""), answer);
        assert_same_basis(&groebner(f, "certify=true"), answer);
    });
}

#[test]
fn weyl_and_enveloping_algebras() {
    let mut all = Vec::new();
    for (mut random, characteristic) in cases(13, 40) {
        // Over Q, Singular can take a minute on a cubic.
        let text = random.polynomials(&["x", "y", "dx", "dy"], 2, 2)
            + if characteristic == "0" { "" } else { "*dx" };
        let f = read(Weyl, "grevlex", &format!("x,y,dx,dy\n{characteristic}\n{text}"));
        all.push((f.clone(), declare(&f, "dp", "def w=Weyl(); setring w;") + STD));
        let text = format!(
            "e^{}, f^3, {}",
            random.between(2, 4),
            random.pick(&["h^3-4h", "e*f*h", "4e*f+h^2-2h-8", "f*e^2"])
        );
        let f = read(
            Commutative,
            "grevlex",
            &format!("e,f,h\n{characteristic}\nrules: f*e=e*f-h, h*e=e*h+2e, h*f=f*h-2f\n{text}"),
        );
        let twist =
            "matrix D[3][3]; D[1,2]=-h; D[1,3]=2*e; D[2,3]=-2*f; def w=nc_algebra(1,D); setring w;";
        let script =
            declare(&f, "dp", twist).replace("ideal f=", "ideal j=") + "print(string(std(j)));";
        all.push((f, script));
    }
    compare(all, |f, answer| assert_same_basis(&groebner(f, ""), answer));
}

#[test]
fn hilbert_series_dimensions_and_betti_numbers() {
    let case = |(mut random, characteristic): (Random, _)| {
        let count = random.between(2, 6);
        let f = read(
            Commutative,
            "grevlex",
            &format!(
                "v,w,x,y,z\n{characteristic}\n{}",
                random.forms(&["v", "w", "x", "y", "z"], count)
            ),
        );
        let print = "ideal g=std(f); print(string(hilb(g,1))); dim(g); intmat b=betti(mres(f,0)); ncols(b); print(string(b));";
        let script = declare(&f, "dp", "") + print;
        (f, script)
    };
    compare(cases(14, 50).map(case).collect(), |f, answer| {
        let numbers = answer
            .lines()
            .map(|line| line.split(',').map(|n| n.trim().parse::<i64>().unwrap()).collect());
        let [numerator, dimension, columns, betti]: [Vec<_>; 4] =
            Vec::from_iter(numbers).try_into().unwrap();
        let series = basis(f, "").hilbert_series(&with("")).unwrap();
        // Singular ends the numerator with a 0.
        assert_eq!(
            series.numerator,
            Vec::from_iter(numerator[..numerator.len() - 1].iter().map(|&c| c.into())),
            "{f}"
        );
        assert_eq!([series.dimension as i64], dimension[..]);
        let mut steps = vec![std::collections::BTreeMap::new(); columns[0] as usize];
        for (k, &count) in betti.iter().enumerate().filter(|(_, count)| **count > 0) {
            let (row, step) = (k / steps.len(), k % steps.len());
            steps[step].insert((row + step) as u32, count as usize);
        }
        assert_eq!(f.betti_table(&with("")).unwrap().steps, steps, "{f}");
    });
}

#[test]
fn letterplace_to_a_degree_bound() {
    let case = |(mut random, characteristic): (Random, _)| {
        let f = read(
            Free,
            "deglex",
            &format!("x,y,z\n{characteristic}\n{}", random.forms(&["x", "y", "z"], 3)),
        );
        let script =
            declare(&f, "Dp", "def w=freeAlgebra(r,7); setring w;") + "print(string(twostd(f)));";
        (f, script)
    };
    compare(cases(15, 50).map(case).collect(), |f, answer| {
        assert_same_basis(&groebner(f, "max-degree=7"), answer);
        assert_same_basis(&groebner(f, "max-degree=7 certify=true"), answer);
    });
}
