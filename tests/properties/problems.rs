//! Random problems: an algebra, a field, an ordering, a division, generators and a query.
//!
//! All draws are independent, and are fitted to each other afterwards. So each can shrink by itself.

use std::fmt;
use std::ops::RangeInclusive;
use std::sync::LazyLock;
use std::time::Duration;

use involutive::{AlgebraKind, Division, DivisionRecord, Error, Options, Polynomials};
use proptest::collection::vec;
use proptest::prelude::*;
use proptest::sample::Index;

use crate::algebras::{Algebra, Rule, algebras, larger_algebras};
use crate::fields::{Field, fields};
use crate::orderings::{Ordering, OrderingDraw, orderings};
use crate::runner::{Stop, Verdict, number_from_environment};
use crate::verdicts::confirm_infinite;

const GREATEST_DEGREE: usize = 3;
/// Most bases in free algebras are infinite, and they double with each degree.
pub const WORD_DEGREE_BOUND: u32 = 6;
/// Beyond this a basis is no small problem.
const MOST_POLYNOMIALS: usize = 150;

/// The time for one operation. A case that swells past it counts as skipped.
static TIMEOUT: LazyLock<Duration> = LazyLock::new(|| {
    Duration::from_millis(number_from_environment("PROPERTY_MILLISECONDS").unwrap_or(200))
});

/// A problem of medium size gets this many times the time and the polynomials.
const ROOM_FOR_MEDIUM: u32 = 10;

const ONE_SIDED_DIVISIONS: &[Division] = &[Division::Left, Division::Right];

fn is_overlap(division: &Division) -> bool {
    division.to_string().ends_with("Overlap")
}

/// All that are not for words, so that a new one is tested unasked.
fn exponent_divisions() -> Vec<Division> {
    let others =
        [Division::Left, Division::Right, Division::Empty, Division::Full, Division::Custom];
    Division::ALL.iter().copied().filter(|d| !others.contains(d) && !is_overlap(d)).collect()
}

#[derive(Clone)]
pub struct Problem {
    pub algebra: Algebra,
    pub field: Field,
    pub ordering: Ordering,
    /// 0 for an ideal.
    pub rank: usize,
    pub is_position_first: bool,
    /// Whether the terms of each generator were drawn with one degree.
    pub is_homogeneous: bool,
    /// Whether it is large enough for the methods that small problems never meet.
    pub is_medium: bool,
    pub generators: Vec<String>,
    /// An element to reduce.
    pub query: String,
    /// A polynomial to multiply generators by.
    pub cofactor: String,
    /// One that has minimal bases.
    pub division: Division,
    /// One that has bases. In a free algebra that includes the overlap divisions.
    pub any_division: Division,
    /// The engine's seed. Properties also take their own small choices from it.
    pub seed: u64,
}

#[derive(Clone, Debug)]
struct TermDraw {
    coefficient: usize,
    degree: usize,
    letters: [usize; GREATEST_DEGREE],
    component: usize,
}

#[derive(Clone, Debug)]
struct Draws {
    algebra: Algebra,
    field: Field,
    ordering: OrderingDraw,
    rank: usize,
    is_position_first: bool,
    is_homogeneous: bool,
    is_medium: bool,
    generators: Vec<Vec<TermDraw>>,
    query: Vec<TermDraw>,
    cofactor: Vec<TermDraw>,
    division: Index,
    seed: u64,
}

fn terms(count: RangeInclusive<usize>) -> impl Strategy<Value = Vec<TermDraw>> {
    // Few constants, as they soon make the ideal the whole ring.
    let degrees = proptest::sample::select(&[0, 1, 1, 2, 2, 2, 2, 3, 3, 3][..]);
    // 60 is a multiple of every number of variables, and 6 of every rank.
    let letters = proptest::array::uniform(0..60_usize);
    let term = (0..60_usize, degrees, letters, 0..6_usize).prop_map(
        |(coefficient, degree, letters, component)| TermDraw {
            coefficient,
            degree,
            letters,
            component,
        },
    );
    vec(term, count)
}

prop_compose! {
    fn draws()(
        algebra in algebras(),
        field in fields(),
        ordering in orderings(),
        rank in proptest::sample::select(&[0, 0, 0, 0, 0, 1, 2, 2, 3][..]),
        is_position_first in any::<bool>(),
        is_homogeneous in proptest::bool::weighted(0.3),
        generators in vec(terms(1..=4), 1..=4),
        query in terms(1..=4),
        cofactor in terms(1..=4),
        division in any::<Index>(),
        seed in 0..1_000_000_u64,
    ) -> Draws {
        Draws {
            algebra, field, ordering, rank, is_position_first, is_homogeneous, is_medium: false,
            generators, query, cofactor, division, seed,
        }
    }
}

pub fn problems() -> impl Strategy<Value = Problem> {
    draws().prop_map(Draws::fitted)
}

/// Commutative ideals with about as many long quadrics as variables. They reach blocks, races, FGLM
/// and interpolation without being forced to.
pub fn medium_problems() -> impl Strategy<Value = Problem> {
    let enlarged = |(draws, algebra, generators)| {
        Draws { algebra, generators, rank: 0, is_medium: true, ..draws }.fitted()
    };
    (draws(), larger_algebras(), vec(terms(8..=16), 5..=6)).prop_map(enlarged)
}

pub fn medium_problems_for_singular() -> impl Strategy<Value = Problem> {
    medium_problems().prop_filter("Singular lacks the field", |p| p.field.singular.is_some())
}

/// Those that Singular can state. Its free algebras have a degree bound, which is exact on homogeneous input.
pub fn problems_for_singular() -> impl Strategy<Value = Problem> {
    let is_stated = |problem: &Problem| {
        let is_algebra_stated = match problem.algebra.kind {
            AlgebraKind::Differential => false,
            AlgebraKind::Free => {
                problem.is_homogeneous && problem.ordering.name.starts_with("deglex")
            }
            _ => true,
        };
        is_algebra_stated && problem.field.singular.is_some()
    };
    problems().prop_filter("Singular cannot state it", is_stated)
}

/// Commutative problems that Singular can state, and for which `is_wanted` holds.
pub fn commutative_for_singular(is_wanted: fn(&Problem) -> bool) -> impl Strategy<Value = Problem> {
    let is_taken = move |problem: &Problem| {
        problem.algebra.kind == AlgebraKind::Commutative && is_wanted(problem)
    };
    problems_for_singular().prop_filter("it is not of the kind wanted", is_taken)
}

/// How much of the draws a problem uses.
struct Size {
    generators: usize,
    terms: usize,
    degree: usize,
}

impl Draws {
    fn size(&self) -> Size {
        let kind = self.algebra.kind;
        let has_rules = !self.algebra.rules.is_empty();
        if self.is_medium {
            let terms = if self.field.has_parameters() { 5 } else { usize::MAX };
            Size { generators: self.algebra.variables.len(), terms, degree: 2 }
        } else if kind == AlgebraKind::Differential || (self.field.swells_fast() && has_rules) {
            Size { generators: 2, terms: 2, degree: 2 }
        } else if self.field.swells_fast() || has_rules {
            Size { generators: 3, terms: 3, degree: 2 }
        } else if self.field.characteristic == "0" || kind == AlgebraKind::Free {
            Size { generators: 3, terms: 3, degree: GREATEST_DEGREE }
        } else {
            Size { generators: 4, terms: 4, degree: GREATEST_DEGREE }
        }
    }

    fn term(&self, term: &TermDraw, degree: usize) -> String {
        let pool = [&["1", "-1", "1", "2", "-3"], self.field.elements, self.algebra.independent];
        let pool = pool.concat();
        let mut text = format!("({})", pool[term.coefficient % pool.len()]);
        for letter in &term.letters[..degree.min(self.size().degree)] {
            text += "*";
            text += self.algebra.variables[letter % self.algebra.variables.len()];
        }
        text
    }

    /// A polynomial, or for a positive rank a vector.
    fn element(&self, terms: &[TermDraw], rank: usize) -> String {
        let mut entries = vec![Vec::new(); rank.max(1)];
        for term in terms.iter().take(self.size().terms) {
            let degree = if self.is_homogeneous { terms[0].degree.max(1) } else { term.degree };
            entries[term.component % rank.max(1)].push(self.term(term, degree));
        }
        let sum = |terms: &Vec<String>| if terms.is_empty() { "0".into() } else { terms.join("+") };
        let sums = Vec::from_iter(entries.iter().map(sum)).join(",");
        if rank == 0 { sums } else { format!("[{sums}]") }
    }

    fn fitted(mut self) -> Problem {
        if self.is_medium {
            let most = match self.field.characteristic {
                _ if self.field.swells_fast() => 3,
                "0" => 4,
                _ => usize::MAX,
            };
            let variables = self.algebra.variables;
            self.algebra.variables = &variables[..variables.len().min(most)];
        }
        let is_free = self.algebra.kind == AlgebraKind::Free;
        let rank = if is_free { 0 } else { self.rank };
        let generators = self.generators.iter().take(self.size().generators);
        let minimal = if is_free { ONE_SIDED_DIVISIONS.to_vec() } else { exponent_divisions() };
        let mut with_bases = minimal.clone();
        if is_free {
            with_bases.extend(Division::ALL.iter().filter(|d| is_overlap(d)));
        }
        Problem {
            algebra: self.algebra,
            field: self.field,
            ordering: self.ordering.on(&self.algebra),
            rank,
            is_position_first: self.is_position_first && rank > 0,
            is_homogeneous: self.is_homogeneous,
            is_medium: self.is_medium,
            generators: generators.map(|terms| self.element(terms, rank)).collect(),
            query: self.element(&self.query, rank),
            cofactor: self.element(&self.cofactor, 0),
            division: *self.division.get(&minimal),
            any_division: *self.division.get(&with_bases),
            seed: self.seed,
        }
    }
}

impl Problem {
    pub fn is_free(&self) -> bool {
        self.algebra.kind == AlgebraKind::Free
    }

    pub fn ordering_name(&self) -> String {
        let prefix = if self.is_position_first { "pot-" } else { "" };
        format!("{prefix}{}", self.ordering.name)
    }

    pub fn factor_of(&self, rule: &Rule) -> &'static str {
        if rule.is_twisted { self.field.elements[0] } else { "1" }
    }

    pub fn file(&self) -> String {
        let variables = [self.algebra.independent, self.algebra.variables].concat().join(",");
        let mut file =
            format!("{variables}\n{}\n{}", self.field.characteristic, self.field.headings);
        if self.algebra.kind == AlgebraKind::Solvable {
            let rules = self.algebra.rules.iter().map(|rule| {
                let x = self.algebra.variables[rule.earlier];
                let y = self.algebra.variables[rule.later];
                format!("{y}*{x}=({})*{x}*{y}+({})", self.factor_of(rule), rule.rest)
            });
            file += &format!("rules: {}\n", Vec::from_iter(rules).join(", "));
        }
        file + &self.generators.join(",\n")
    }

    pub fn read(&self, file: &str) -> Verdict<Polynomials> {
        let ordering = self.ordering_name();
        let options = Options::default();
        Ok(Polynomials::read(file.as_bytes(), self.algebra.kind, Some(&ordering), &options)?)
    }

    pub fn system(&self) -> Verdict<Polynomials> {
        self.read(&self.file())
    }

    pub fn options(&self) -> Options {
        let mut options = Options::default();
        options.division = Some(self.division);
        options.seed = Some(self.seed);
        options.threads = 1;
        let room = if self.is_medium { ROOM_FOR_MEDIUM } else { 1 };
        options.timeout = Some(*TIMEOUT * room);
        options.max_size = Some(MOST_POLYNOMIALS * room as usize);
        if self.is_free() {
            options.max_degree = Some(WORD_DEGREE_BOUND);
        }
        options
    }

    /// The minimal involutive basis. Where Pommaret's is infinite, `options` go over to Janet's division.
    pub fn minimal_basis(
        &self,
        system: &Polynomials,
        options: &mut Options,
    ) -> Verdict<DivisionRecord> {
        match system.involutive_basis(options) {
            Err(Error::Infinite(_)) => {
                confirm_infinite(self)?;
                options.division = Some(Division::GerdtJanet);
                Ok(system.involutive_basis(options)?)
            }
            result => Ok(result?),
        }
    }

    /// The texts of a result that is unique. A truncated one is so only for homogeneous input.
    pub fn unique(&self, result: &Polynomials) -> Verdict<Vec<String>> {
        if result.is_truncated() && !self.is_homogeneous {
            return Err(Stop::Skipped);
        }
        Ok(texts(result))
    }
}

pub fn texts(list: &Polynomials) -> Vec<String> {
    list.texts().collect()
}

pub fn are_zero(list: &Polynomials) -> bool {
    list.texts().all(|text| text.chars().all(|c| "[0,]".contains(c)))
}

/// A failure is shown as a file and the flags that go with it.
impl fmt::Debug for Problem {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        writeln!(f, "\n{}", self.file())?;
        write!(f, "# --algebra {} --order '{}'", self.algebra.kind, self.ordering_name())?;
        writeln!(f, " --division {} --seed {}", self.division, self.seed)?;
        writeln!(f, "# division of the textbook strategies: {}", self.any_division)?;
        write!(f, "# query: {}; cofactor: {}", self.query, self.cofactor)
    }
}
