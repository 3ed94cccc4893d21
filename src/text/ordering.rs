//! Reads an ordering from its name, such as `lex(2)/grevlex`. docs/reference/orderings.md has the grammar.

use rustc_hash::FxHashMap;

use super::names::{plain_name, split_at_commas};
use super::singular_orderings;
use crate::monomial::{AnyOrdering, Criterion, FreeModule, MonomialOrdering, WordOrdering};
use crate::run::{Budget, Result, bad_input, canonical};

/// The position of each variable.
type Positions<'a> = FxHashMap<&'a str, usize>;

/// One block of an ordering. It is written `kind` or `kind(numbers)`, and may be followed by `:variables`.
struct OrderingBlock<'a> {
    kind: &'a str,
    rows: Vec<Vec<i64>>,
    listed: Vec<usize>,
    /// The number of variables in the block, if its numbers determine that.
    size: Option<usize>,
}

impl<'a> OrderingBlock<'a> {
    fn parse(text: &'a str, names: &Positions) -> Result<Self> {
        let (head, listed) = match text.split_once(':') {
            Some((head, listed)) => (head.trim(), Some(listed)),
            None => (text.trim(), None),
        };
        let mut block = Self { kind: head, rows: Vec::new(), listed: Vec::new(), size: None };
        if let Some((kind, rows)) = head.strip_suffix(')').and_then(|head| head.split_once('(')) {
            block.kind = kind.trim();
            block.rows = rows.split(';').map(integers).collect::<Result<_>>()?;
        }
        if let Some(listed) = listed {
            block.listed = positions(listed, names)?;
        }
        Ok(block)
    }

    /// Infers the size of the block from its numbers. In a block such as `lex(2)`, the number gives only the size.
    fn with_size(mut self) -> Self {
        match (canonical(self.kind).as_str(), &self.rows[..]) {
            ("weights" | "matrix", [row, ..]) => self.size = Some(row.len()),
            ("elimination", _) => {}
            (_, [row]) if row.len() == 1 && row[0] >= 0 => {
                self.size = Some(row[0] as usize);
                self.rows.clear();
            }
            _ => {}
        }
        self
    }
}

pub(super) fn integers(row: &str) -> Result<Vec<i64>> {
    let integer = |text: &str| {
        let parsed = text.trim().parse();
        parsed.map_err(|_| bad_input!("the ordering has \"{text}\" where an integer belongs"))
    };
    row.split(',').map(integer).collect()
}

/// Reads an ordering of the monomials in `names`, for a free module of this rank.
pub fn parse(
    text: &str,
    names: &[String],
    is_free: bool,
    rank: usize,
    budget: &Budget,
) -> Result<AnyOrdering> {
    let n = names.len();
    let names = Positions::from_iter(names.iter().map(String::as_str).zip(0..));
    if is_free {
        let OrderingBlock { kind, rows, listed, .. } = OrderingBlock::parse(text, &names)?;
        let ordering = of_words(kind, &rows, &completed(listed, n)?)?;
        return Ok(AnyOrdering::Words(ordering.on_module(rank)));
    }
    let text = text.trim();
    let (prefix, text) = match (text, text.split_once('-')) {
        ("pot" | "top", _) => (Some(text), "grevlex"),
        (_, Some((prefix @ ("pot" | "top"), rest))) => (Some(prefix), rest),
        _ => (None, text),
    };
    let position_first = prefix.map(|prefix| prefix == "pot");
    let (ordering, position_first) = if singular_orderings::is_singular_name(text) {
        // Only a colon outside all brackets starts a list of variables.
        let is_closed = |text: &str| text.matches('(').count() == text.matches(')').count();
        let (text, listed) = match text.split_once(':').filter(|(text, _)| is_closed(text)) {
            Some((text, listed)) => (text.trim(), positions(listed, &names)?),
            None => (text, Vec::new()),
        };
        singular_orderings::parse(text, &completed(listed, n)?, rank, position_first, budget)?
    } else {
        let blocks =
            text.split('/').map(|block| Ok(OrderingBlock::parse(block, &names)?.with_size()));
        (of_blocks(blocks.collect::<Result<_>>()?, n, budget)?, position_first == Some(true))
    };
    Ok(AnyOrdering::Exponents(
        ordering.on(FreeModule { position_first, ..FreeModule::of_rank(rank) }),
    ))
}

/// The block ordering on `n` variables. Each block takes the variables that it lists, and then as many unlisted ones
/// as its size requires. The last block takes all that are left.
fn of_blocks(blocks: Vec<OrderingBlock>, n: usize, budget: &Budget) -> Result<MonomialOrdering> {
    let listed = Vec::from_iter(blocks.iter().flat_map(|block| &block.listed).copied());
    let mut unlisted = completed(listed.clone(), n)?.into_iter().skip(listed.len());
    let mut ordering = MonomialOrdering::default();
    let last = blocks.len() - 1;
    for (i, OrderingBlock { kind, rows, listed: mut variables, size }) in
        blocks.into_iter().enumerate()
    {
        let wanted = if i == last { n } else { size.unwrap_or(0) };
        variables.extend(unlisted.by_ref().take(wanted.saturating_sub(variables.len())));
        // Weights of the wrong length get a message of their own.
        let has_wrong_size = rows.is_empty() && size.is_some_and(|size| size != variables.len());
        if variables.is_empty() || has_wrong_size {
            return Err(bad_input!(
                "the blocks of the ordering do not add up to the {n} variables"
            ));
        }
        ordering = ordering.then(of_exponents(kind, &rows, &variables, budget)?);
    }
    Ok(ordering)
}

/// The positions of all `names`, starting with those that the `text` lists, as in `z,x`.
pub fn ranking(text: &str, names: &[String]) -> Result<Vec<usize>> {
    let known = Positions::from_iter(names.iter().map(String::as_str).zip(0..));
    completed(positions(text, &known)?, names.len())
}

/// The `listed` variables, followed by the other variables below `n` in ascending order.
fn completed(mut listed: Vec<usize>, n: usize) -> Result<Vec<usize>> {
    let mut seen = vec![false; n];
    if listed.iter().any(|&v| v >= n || std::mem::replace(&mut seen[v], true)) {
        return Err(bad_input!("the ordering lists a variable twice, or one that the ring lacks"));
    }
    listed.extend((0..n).filter(|&v| !seen[v]));
    Ok(listed)
}

fn positions(listed: &str, names: &Positions) -> Result<Vec<usize>> {
    let position = |name: &str| {
        let name = name.trim();
        names
            .get(&*plain_name(name))
            .copied()
            .ok_or_else(|| bad_input!("the ordering names \"{name}\", which is no variable"))
    };
    split_at_commas(listed).map(position).collect()
}

/// Pairs each of the `variables` with its weight in the `row`. Fails if a weight is below `least` or too large.
pub(super) fn weights(row: &[i64], variables: &[usize], least: i64) -> Result<Vec<(usize, u32)>> {
    if row.len() != variables.len()
        || row.iter().any(|weight| !(least..=MonomialOrdering::HEAVIEST_WEIGHT).contains(weight))
    {
        let n = variables.len();
        return Err(bad_input!(
            "the weights {row:?} give no admissible ordering: it needs {n} integers from {least} to 2^31-1"
        ));
    }
    Ok(variables.iter().zip(row).map(|(&variable, &weight)| (variable, weight as u32)).collect())
}

/// One block of an ordering, on `variables`, greatest first.
fn of_exponents(
    kind: &str,
    rows: &[Vec<i64>],
    variables: &[usize],
    budget: &Budget,
) -> Result<MonomialOrdering> {
    let inverted = Vec::from_iter(variables.iter().rev().copied());
    Ok(match (canonical(kind).as_str(), rows) {
        ("lex", []) => MonomialOrdering::lex(variables),
        ("invlex", []) => MonomialOrdering::lex(&inverted),
        ("grlex" | "deglex", []) => MonomialOrdering::grlex(variables),
        ("deginvlex", []) => MonomialOrdering::grlex(&inverted),
        ("grevlex" | "degrevlex", []) => MonomialOrdering::grevlex(variables),
        ("elimination", [count]) if count.len() == 1 => {
            let blocks =
                usize::try_from(count[0]).ok().and_then(|count| variables.split_at_checked(count));
            let (first, rest) = blocks
                .ok_or_else(|| bad_input!("elimination({}) needs that many variables", count[0]))?;
            MonomialOrdering::elimination(first, rest)
        }
        ("weights", [row]) => MonomialOrdering::grevlex(variables)
            .after(Criterion::Weight(weights(row, variables, 0)?)),
        ("matrix", [_, ..]) => MonomialOrdering::of_matrix(rows, variables, budget)?,
        _ => {
            return Err(bad_input!(
                "unknown ordering \"{kind}\"; choose from grevlex, grlex, lex, invlex, deginvlex, \
                 elimination(k), weights(w,...), matrix(row;row;...), blocks as in lex(2)/grevlex, \
                 and Singular's names such as dp"
            ));
        }
    })
}

/// An ordering of words in `letters`, greatest first.
fn of_words(kind: &str, rows: &[Vec<i64>], letters: &[usize]) -> Result<WordOrdering> {
    let by_letter = |row: &[i64], least| {
        let mut weights = weights(row, letters, least)?;
        weights.sort_unstable();
        Result::<_>::Ok(weights.into_iter().map(|(_, weight)| weight).collect())
    };
    Ok(match (canonical(kind).as_str(), rows) {
        ("grlex" | "deglex", []) => WordOrdering::deglex(letters),
        ("deginvlex", []) => WordOrdering::deginvlex(letters),
        ("grevlex" | "degrevlex", []) => WordOrdering::degrevlex(letters),
        ("wreath", []) => WordOrdering::wreath(letters),
        ("wreath", [row]) => WordOrdering::wreath_by_levels(letters, by_letter(row, 0)?),
        ("weights", [row]) => WordOrdering::weighted(letters, by_letter(row, 1)?),
        ("weightlex", [row]) => WordOrdering::weightlex(letters, by_letter(row, 1)?),
        ("degrees", [row]) => {
            let greatest = WordOrdering::GREATEST_DEGREE;
            if row.iter().any(|&degree| degree > greatest.into()) {
                return Err(bad_input!("the degree of a letter is past the limit of {greatest}"));
            }
            WordOrdering::by_degrees(letters, by_letter(row, 1)?)
        }
        ("lex" | "invlex", _) => {
            return Err(bad_input!(
                "the ordering {kind} is not admissible on words; try grlex or wreath"
            ));
        }
        _ => {
            return Err(bad_input!(
                "unknown ordering of words \"{kind}\"; choose from grlex, deginvlex, degrevlex, wreath, \
                 weights(w,...), degrees(d,...), weightlex(w,...), wreath(level,...)"
            ));
        }
    })
}
