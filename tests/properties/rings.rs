//! Ideals and modules over rings with degrees and relations, beside Singular's `qring` and the definitions.

use std::collections::BTreeMap;
use std::time::Duration;

use involutive::{AlgebraKind, Options, Polynomials};
use proptest::collection::vec;
use proptest::prelude::*;
use proptest::sample::{Index, select};

use crate::problems::{are_zero, texts};
use crate::runner::{Case, Stop, Verdict, require, require_equal};
use crate::singular::ask;

/// The resolutions are compared up to this step.
const LENGTH: usize = 3;

#[derive(Clone, Debug)]
pub struct OverRing {
    characteristic: u32,
    degrees: [u32; 3],
    /// Singular's name of the ordering.
    ordering: String,
    relations: Vec<String>,
    /// 0 for an ideal.
    rank: usize,
    generators: Vec<String>,
}

impl Case for OverRing {
    fn confirm_infinite(&self) -> Verdict {
        Err(Stop::Failed("a Janet basis is said to be infinite".to_owned()))
    }
}

/// A term is a coefficient, a choice among the monomials that fit, and a component.
type TermDraw = (i32, Index, usize);

/// A polynomial or a vector. If it `is_graded`, all its terms have the degree of the first.
fn element(terms: &[TermDraw], degrees: [u32; 3], rank: usize, is_graded: bool) -> String {
    let degree = |u: &[u32; 3]| u.iter().zip(degrees).map(|(e, d)| e * d).sum::<u32>();
    let all = (0..64).map(|i| [i / 16, i / 4 % 4, i % 4]);
    let least = u32::from(is_graded);
    let mut monomials = Vec::from_iter(all.filter(|u| (least..=3).contains(&u.iter().sum())));
    let first = *terms[0].1.get(&monomials);
    monomials.retain(|u| !is_graded || degree(u) == degree(&first));
    let mut entries = vec!["0".to_owned(); rank.max(1)];
    for (c, choice, component) in terms {
        let [a, b, e] = choice.get(&monomials);
        entries[component % rank.max(1)] += &format!("{c:+}*x^{a}*y^{b}*z^{e}");
    }
    if rank == 0 { entries.concat() } else { format!("[{}]", entries.join(",")) }
}

fn cases(is_graded: bool) -> impl Strategy<Value = OverRing> {
    let terms = || vec((select(&[1, -1, 2, 3][..]), any::<Index>(), 0..2_usize), 1..=3);
    let ring = (select(&[0, 2, 32003][..]), [1..=3_u32, 1..=3, 1..=4], 0..3_usize);
    (ring, vec(terms(), 0..=2), select(&[0, 0, 1, 2][..]), vec(terms(), 1..=3)).prop_map(
        move |((characteristic, degrees, ordering), relations, rank, generators)| {
            let [a, b, c] = degrees;
            let by_degrees = format!("wp({a},{b},{c})");
            let elements = |draws: Vec<Vec<TermDraw>>, rank| {
                draws.iter().map(|terms| element(terms, degrees, rank, is_graded)).collect()
            };
            OverRing {
                characteristic,
                degrees,
                ordering: ["dp", &by_degrees, if is_graded { "lp" } else { "Dp" }][ordering].into(),
                relations: elements(relations, 0),
                rank,
                generators: elements(generators, rank),
            }
        },
    )
}

pub fn graded() -> impl Strategy<Value = OverRing> {
    cases(true)
}

pub fn graded_or_not() -> impl Strategy<Value = OverRing> {
    prop_oneof![cases(true), cases(false)]
}

fn options() -> Options {
    let mut options = Options::default();
    options.threads = 1;
    options.timeout = Some(Duration::from_secs(1));
    options
}

impl OverRing {
    fn degrees(&self) -> String {
        self.degrees.map(|degree| degree.to_string()).join(",")
    }

    fn read(&self, file: &str) -> Verdict<Polynomials> {
        let ordering = format!("({},c)", self.ordering);
        let ordering = Some(&*ordering);
        Ok(Polynomials::read(file.as_bytes(), AlgebraKind::Commutative, ordering, &options())?)
    }

    fn system(&self) -> Verdict<Polynomials> {
        let mut file = format!("x,y,z\n{}\ndegrees: {}\n", self.characteristic, self.degrees());
        file.extend(self.relations.iter().map(|relation| format!("relations: {relation}\n")));
        self.read(&(file + &self.generators.join(",")))
    }

    /// The lines that Singular prints for a `script`, in the quotient ring and with the generators as `F`.
    fn ask_under(&self, ordering: &str, script: &str) -> Verdict<Vec<String>> {
        ask(&format!(
            "ring R={},(x,y,z),({ordering},c); ideal J=0{}; qring Q=std(J); short=0; {} F={}; {script}",
            self.characteristic,
            String::from_iter(self.relations.iter().map(|relation| format!(",{relation}"))),
            if self.rank == 0 { "ideal" } else { "module" },
            self.generators.join(","),
        ))
    }

    /// What Singular has as `G` after a `script`, in the ring of the list `like`.
    fn result_of(&self, script: &str, like: &Polynomials) -> Verdict<Polynomials> {
        let entries = (1..=like.ring().rank()).map(|k| format!("string(G[i][{k}])"));
        let element = match like.ring().rank() {
            0 => "string(G[i])".to_owned(),
            _ => format!(r#""["+{}+"]""#, Vec::from_iter(entries).join(r#"+","+"#)),
        };
        let printing = format!("for (i=1; i<=size(G); i++) {{ print({element}); }}");
        let lines = self.ask_under(&self.ordering, &format!("{script} {printing}"))?;
        let list = Polynomials::parse(like.ring(), &lines.join(","))?;
        Ok(like.relations().map_or(Ok(list.clone()), |relations| list.with_relations(relations))?)
    }

    /// The members of a graded `list` up to this degree.
    fn up_to(&self, bound: u32, list: &Polynomials) -> Verdict<Vec<String>> {
        let mut low = Vec::new();
        for (position, text) in list.texts().enumerate() {
            let powers = list.terms(position)?.swap_remove(0).powers;
            if powers.iter().map(|&(x, e)| self.degrees[x] * e).sum::<u32>() <= bound {
                low.push(text);
            }
        }
        Ok(low)
    }
}

pub fn singular_finds_the_same_bases_and_syzygies(case: &OverRing) -> Verdict {
    let system = case.system()?;
    let options = &options();
    let basis = system.groebner_basis(options)?;
    let theirs = case.result_of("def G=simplify(reduce(std(F),std(0)),3);", &basis)?;
    let [mut found, mut expected] = [&basis, &theirs].map(texts);
    found.sort();
    expected.sort();
    require_equal("the basis", found, expected)?;

    let syzygies = system.syzygies(options)?;
    let theirs = case.result_of("def G=simplify(syz(F),2);", &syzygies)?;
    let [found, expected] = [&syzygies, &theirs].map(|list| list.groebner_basis(options));
    require_equal("the basis of the syzygies", texts(&found?), texts(&expected?))
}

pub fn singular_finds_the_same_series_and_betti_numbers(case: &OverRing) -> Verdict {
    let system = case.system()?;
    let options = &options();
    let ordering = format!("wp({})", case.degrees());
    if case.rank == 0 {
        let script = format!(
            "setring R; def h=hilb(std(imap(Q,F)+J),1,intvec({})); print(string(h));",
            case.degrees()
        );
        let line = case.ask_under(&ordering, &script)?.concat();
        let mut expected = Vec::from_iter(line.split(',').map(str::trim));
        while expected.pop_if(|c| *c == "0").is_some() {}
        let series = system.involutive_basis(options)?.graded_series(options)?;
        let found = Vec::from_iter(series.numerator.iter().map(ToString::to_string));
        require_equal("the numerator", found.join(","), expected.join(","))?;
    }

    // Singular's bound on the regularity is wrong under weights, and would end the resolution early.
    // Each line has the step of a generator, and the degree and the component of its leading term.
    let script = format!(
        "option(notRegularity); list L=mres(simplify(reduce(F,std(0)),2),{}); int k; module M; vector v; \
         for (k=1; k<={LENGTH} && k<=size(L); k++) {{ M=L[k]; if (size(M)==0) {{ break; }} \
         for (i=1; i<=ncols(M); i++) {{ v=M[i]; \
         if (v!=0) {{ print(string(k,\" \",deg(leadmonom(v)),\" \",leadexp(v)[4])); }} }} }}",
        LENGTH + 1
    );
    let mut steps = vec![vec![0; case.rank.max(1)]];
    for line in case.ask_under(&ordering, &script)? {
        let numbers = Vec::from_iter(line.split(' ').map_while(|number| number.parse().ok()));
        let [step, degree, component]: [usize; 3] =
            numbers.try_into().map_err(|_| Stop::Failed(format!("Singular answers {line}")))?;
        steps.resize(step + 1, Vec::new());
        let degree = degree as u32 + steps[step - 1][component - 1];
        steps[step].push(degree);
    }
    let mut expected = vec![BTreeMap::new(); steps.len()];
    for (counts, degrees) in expected.iter_mut().zip(steps) {
        for degree in degrees {
            *counts.entry(degree).or_default() += 1;
        }
    }
    let table = system.partial_betti_table(LENGTH, options)?;
    require_equal("the Betti numbers", &table.steps, &expected)?;
    let ranks =
        Vec::from_iter(system.partial_resolution(LENGTH, options)?.iter().map(Polynomials::len));
    require_equal("the ranks of the maps", &ranks[..], &table.totals()[1..])
}

pub fn resolutions_are_exact_and_logs_add_up(case: &OverRing) -> Verdict {
    let system = case.system()?;
    let options = &options();
    let basis = case.read(&system.groebner_basis(options)?.to_string())?;
    require(basis.is_groebner_basis(options)?, "the printed basis is one")?;
    let sums = system.combine(&system.logs(&basis, options)?, options)?;
    require_equal("the sums of the logs", texts(&sums), texts(&basis))?;
    let generators = Polynomials::parse(system.ring(), &case.generators.join(","))?;
    require(are_zero(&basis.normal_forms(&generators, options)?), "the generators reduce to zero")?;
    for pair in system.partial_resolution(LENGTH, options)?.windows(2) {
        let kernel = pair[0].syzygies(options)?.groebner_basis(options)?;
        require_equal("the image", texts(&pair[1].groebner_basis(options)?), texts(&kernel))?;
    }
    Ok(())
}

pub fn a_bound_cuts_off_by_the_degrees(case: &OverRing) -> Verdict {
    let system = case.system()?;
    let whole = options();
    let groebner = system.groebner_basis(&whole)?;
    let janet = system.involutive_basis(&whole)?;
    let series = janet.graded_series(&whole)?;
    for bound in [3, 6] {
        let mut bounded = options();
        bounded.max_degree = Some(bound);
        let low = system.groebner_basis(&bounded)?;
        require_equal("the truncated basis", texts(&low), case.up_to(bound, &groebner)?)?;
        require(low.is_truncated() || low.len() == groebner.len(), "a cut is marked")?;
        let count = janet.standard_monomials(&bounded)?.len().into();
        let sum = (0..=bound.into()).map(|degree| series.value(degree)).sum::<num_bigint::BigInt>();
        require_equal("the number of standard monomials", sum, count)?;
        let cones = system.involutive_basis(&bounded)?;
        let members = cones.polynomials();
        require_equal("the members within the bound", case.up_to(bound, members)?, texts(members))?;
        let remainders = cones.normal_forms(&low, &whole)?;
        require(are_zero(&remainders), "the involutive cones cover the truncated basis")?;
    }
    Ok(())
}
