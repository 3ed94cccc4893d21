//! Random orderings of every kind, each with its name and its definition by rows of weights.

use involutive::AlgebraKind;
use proptest::prelude::*;
use proptest::sample::select;

use crate::algebras::Algebra;

/// The most variables that an algebra of these tests has.
const MOST_VARIABLES: usize = 6;

#[derive(Clone, Copy, Debug, PartialEq)]
enum Kind {
    Grevlex,
    Grlex,
    Deginvlex,
    Lex,
    Invlex,
    Weights,
    Matrix,
    Elimination,
    Blocks,
}

/// The draws that fix an ordering, once the algebra is known.
#[derive(Clone, Debug)]
pub struct OrderingDraw {
    kind: Kind,
    /// The variables are ranked by ascending key.
    keys: [u8; MOST_VARIABLES],
    weights: [i64; MOST_VARIABLES],
    first_block: usize,
}

#[derive(Clone)]
pub struct Ordering {
    pub name: String,
    /// Outside free algebras: the first row that weighs two monomials differently decides.
    pub rows: Vec<Vec<i64>>,
}

pub fn orderings() -> impl Strategy<Value = OrderingDraw> {
    use Kind::*;
    let kinds = &[
        Grevlex,
        Grevlex,
        Grlex,
        Grlex,
        Deginvlex,
        Lex,
        Invlex,
        Weights,
        Matrix,
        Elimination,
        Blocks,
    ];
    let keys = proptest::array::uniform(0..3_u8);
    let weights = proptest::array::uniform(0..4_i64);
    (select(&kinds[..]), keys, weights, 1..MOST_VARIABLES).prop_map(
        |(kind, keys, weights, first_block)| OrderingDraw { kind, keys, weights, first_block },
    )
}

fn joined(row: &[i64]) -> String {
    Vec::from_iter(row.iter().map(i64::to_string)).join(",")
}

impl OrderingDraw {
    pub fn on(&self, algebra: &Algebra) -> Ordering {
        let mut ranked = Vec::from_iter(0..algebra.variables.len());
        ranked.sort_by_key(|&x| self.keys[x]);
        if algebra.kind == AlgebraKind::Free {
            return Ordering { name: self.on_words(algebra, &ranked), rows: Vec::new() };
        }
        let is_by_degree = matches!(self.kind, Kind::Grevlex | Kind::Grlex | Kind::Deginvlex);
        let is_unsuited = algebra.needs_degree_ordering && !is_by_degree;
        let lacks_second_block = self.kind == Kind::Blocks && ranked.len() == 1;
        let kind = if is_unsuited || lacks_second_block { Kind::Grevlex } else { self.kind };
        self.on_exponents(kind, algebra, &ranked)
    }

    fn on_words(&self, algebra: &Algebra, ranked: &[usize]) -> String {
        let letters = names(algebra, ranked);
        let positive = self.weights.map(|weight| weight.max(1));
        match self.kind {
            Kind::Grevlex => format!("degrevlex:{letters}"),
            Kind::Deginvlex | Kind::Invlex => format!("deginvlex:{letters}"),
            Kind::Weights | Kind::Matrix => {
                format!("weights({})", joined(&positive[..ranked.len()]))
            }
            Kind::Elimination | Kind::Blocks => format!("wreath:{letters}"),
            Kind::Grlex | Kind::Lex => format!("deglex:{letters}"),
        }
    }

    fn on_exponents(&self, kind: Kind, algebra: &Algebra, ranked: &[usize]) -> Ordering {
        let n = ranked.len();
        let degree_in = |part: &[usize]| Vec::from_iter((0..n).map(|x| part.contains(&x).into()));
        let lex = |part: &[usize]| Vec::from_iter(part.iter().map(|&x| degree_in(&[x])));
        let graded = |part: &[usize]| [vec![degree_in(part)], lex(part)].concat();
        // Less of the last variable is, in one degree, more of all the others.
        let grevlex =
            |part: &[usize]| Vec::from_iter((1..=part.len()).rev().map(|k| degree_in(&part[..k])));

        let ranking = names(algebra, ranked);
        let reversed = Vec::from_iter(ranked.iter().rev().copied());
        let natural = Vec::from_iter(0..n);
        let weights = self.weights[..n].to_vec();
        let k = self.first_block.min(n - 1).max(1);
        let ordering = |name: String, rows: Vec<Vec<i64>>| Ordering { name, rows };
        match kind {
            Kind::Grevlex => ordering(format!("grevlex:{ranking}"), grevlex(ranked)),
            Kind::Grlex => ordering(format!("grlex:{ranking}"), graded(ranked)),
            Kind::Deginvlex => ordering(format!("deginvlex:{ranking}"), graded(&reversed)),
            Kind::Lex => ordering(format!("lex:{ranking}"), lex(ranked)),
            Kind::Invlex => ordering(format!("invlex:{ranking}"), lex(&reversed)),
            Kind::Weights => ordering(
                format!("weights({})", joined(&weights)),
                [vec![weights], grevlex(&natural)].concat(),
            ),
            Kind::Elimination => ordering(
                format!("elimination({k})"),
                [lex(&natural[..k]), graded(&natural[k..])].concat(),
            ),
            Kind::Blocks => ordering(
                format!("grevlex:{}/lex", names(algebra, &ranked[..k])),
                [grevlex(&ranked[..k]), lex(&natural)].concat(),
            ),
            Kind::Matrix => {
                // Positive weights and all but one unit row have full rank.
                let positive = Vec::from_iter(weights.iter().map(|weight| weight + 1));
                let rows = [vec![positive.clone()], lex(&ranked[..n - 1])].concat();
                // Subtracting the first row from the others keeps the ordering, and brings in negative entries.
                let mut texts = vec![joined(&positive)];
                for row in &rows[1..] {
                    texts.push(joined(&Vec::from_iter((0..n).map(|x| row[x] - positive[x]))));
                }
                ordering(format!("matrix({})", texts.join(";")), rows)
            }
        }
    }
}

fn names(algebra: &Algebra, positions: &[usize]) -> String {
    Vec::from_iter(positions.iter().map(|&x| algebra.variables[x])).join(",")
}
