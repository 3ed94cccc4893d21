//! Orderings by name. docs/orderings.md has the grammar.

use dashu_int::IBig;
use dashu_ratio::RBig;

use crate::monomial::{AnyOrdering, Criterion, FreeModule, MonomialOrdering, WordOrdering};
use crate::run::{Result, bad_input, canonical};

const HEAVIEST_WEIGHT: i64 = i32::MAX as i64;

/// `kind`, `kind(numbers)`, or either with `:variables`.
struct Block<'a> {
    kind: &'a str,
    rows: Vec<Vec<i64>>,
    listed: Option<Vec<usize>>,
}

impl<'a> Block<'a> {
    fn parse(text: &'a str, names: &[String]) -> Result<Self> {
        let (text, listed) =
            text.split_once(':').map_or((text, None), |(text, listed)| (text, Some(listed)));
        let with_numbers = text.trim().strip_suffix(')').and_then(|text| text.split_once('('));
        let number = |text: &str| {
            text.trim()
                .parse()
                .map_err(|_| bad_input!("the ordering has \"{text}\" where an integer belongs"))
        };
        let rows = with_numbers.iter().flat_map(|(_, rows)| rows.split(';'));
        Ok(Self {
            kind: with_numbers.map_or(text, |(kind, _)| kind).trim(),
            rows: rows.map(|row| row.split(',').map(number).collect()).collect::<Result<_>>()?,
            listed: listed.map(|listed| positions(listed, names)).transpose()?,
        })
    }

    /// How many variables it takes, if its numbers tell.
    fn size(&mut self) -> Option<usize> {
        match (canonical(self.kind).as_str(), &self.rows[..]) {
            ("weights" | "matrix", [row, ..]) => Some(row.len()),
            ("elimination", _) => None,
            (_, [row]) if row.len() == 1 => {
                usize::try_from(row[0]).ok().inspect(|_| self.rows.clear())
            }
            _ => None,
        }
    }
}

/// Reads an ordering of the monomials in `names`, for a free module of this rank.
pub(super) fn parse(
    text: &str,
    names: &[String],
    is_free: bool,
    rank: usize,
) -> Result<AnyOrdering> {
    if is_free {
        let Block { kind, rows, listed } = Block::parse(text, names)?;
        let letters = completed(listed.unwrap_or_default(), names.len())?;
        return of_words(kind, &rows, &letters).map(AnyOrdering::Words);
    }
    let (position_first, text) = match text.trim() {
        "pot" | "top" => (text.trim() == "pot", "grevlex"),
        text => text
            .strip_prefix("pot-")
            .map_or((false, text.strip_prefix("top-").unwrap_or(text)), |text| (true, text)),
    };
    let blocks: Vec<_> =
        text.split('/').map(|block| Block::parse(block, names)).collect::<Result<_>>()?;
    let listed =
        Vec::from_iter(blocks.iter().flat_map(|block| block.listed.iter().flatten().copied()));
    let mut unlisted = completed(listed.clone(), names.len())?.split_off(listed.len());
    let (mut ordering, count) = (MonomialOrdering::default(), blocks.len());
    for (i, mut block) in blocks.into_iter().enumerate() {
        let (size, mut variables) = (block.size(), block.listed.take().unwrap_or_default());
        let more = if i + 1 == count {
            unlisted.len()
        } else {
            size.unwrap_or(0).saturating_sub(variables.len())
        };
        variables.extend(unlisted.drain(..more.min(unlisted.len())));
        if variables.is_empty()
            || block.rows.is_empty() && size.is_some_and(|size| size != variables.len())
        {
            return Err(bad_input!(
                "the blocks of the ordering do not add up to the {} variables",
                names.len()
            ));
        }
        ordering = ordering.then(of_exponents(block.kind, &block.rows, &variables)?);
    }
    Ok(AnyOrdering::Exponents(
        ordering.on(FreeModule { position_first, ..FreeModule::of_rank(rank) }),
    ))
}

/// `listed`, then the other variables below `n` in their own order.
fn completed(mut listed: Vec<usize>, n: usize) -> Result<Vec<usize>> {
    let mut seen = vec![false; n];
    if listed.iter().any(|&v| v >= n || std::mem::replace(&mut seen[v], true)) {
        return Err(bad_input!("the ordering lists a variable twice, or one that the ring lacks"));
    }
    listed.extend((0..n).filter(|&v| !seen[v]));
    Ok(listed)
}

fn positions(listed: &str, names: &[String]) -> Result<Vec<usize>> {
    // A comma inside the brackets of a name separates nothing.
    let mut depth = 0;
    let pieces = listed.split(|c| {
        depth += i32::from(c == '[') - i32::from(c == ']');
        c == ',' && depth == 0
    });
    let position = |name: &str| {
        let name = name.trim();
        names
            .iter()
            .position(|known| known == name)
            .ok_or_else(|| bad_input!("the ordering names \"{name}\", which is no variable"))
    };
    pieces.map(position).collect()
}

/// Each variable with its weight, which is at least `least`.
fn weights(row: &[i64], variables: &[usize], least: i64) -> Result<Vec<(usize, u32)>> {
    if row.len() != variables.len()
        || row.iter().any(|weight| !(least..=HEAVIEST_WEIGHT).contains(weight))
    {
        let n = variables.len();
        return Err(bad_input!(
            "the weights {row:?} give no admissible ordering: it needs {n} integers from {least} to 2^31-1"
        ));
    }
    Ok(variables.iter().zip(row).map(|(&variable, &weight)| (variable, weight as u32)).collect())
}

/// One block of an ordering, on `variables`, greatest first.
fn of_exponents(kind: &str, rows: &[Vec<i64>], variables: &[usize]) -> Result<MonomialOrdering> {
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
        ("matrix", [_, ..]) => of_matrix(rows, variables)?,
        _ => {
            return Err(bad_input!(
                "unknown ordering \"{kind}\"; choose from grevlex, grlex, lex, invlex, deginvlex, \
                 elimination(k), weights(w,...), matrix(row;row;...), and blocks as in lex(2)/grevlex"
            ));
        }
    })
}

/// Adding an earlier row to a later one changes no comparison, and so makes all weights natural.
fn of_matrix(rows: &[Vec<i64>], variables: &[usize]) -> Result<MonomialOrdering> {
    let refuse =
        |cause: String| Err(bad_input!("the matrix gives no admissible ordering: {cause}"));
    let n = variables.len();
    if rows.iter().any(|row| row.len() != n) {
        return refuse(format!("each row needs {n} entries"));
    }
    if rank(rows) < n {
        return refuse(format!("its rank is less than {n}, so some monomials tie"));
    }
    let mut natural: Vec<Vec<i64>> = Vec::new();
    for mut row in rows.iter().cloned() {
        while let Some(column) = row.iter().position(|&weight| weight < 0) {
            let Some(earlier) = natural.iter().find(|earlier| earlier[column] > 0) else {
                return refuse(format!(
                    "the first nonzero entry of column {} is negative",
                    column + 1
                ));
            };
            let factor = row[column].unsigned_abs().div_ceil(earlier[column].unsigned_abs());
            let sum = |(&a, &b): (&i64, &i64)| {
                i64::try_from(i128::from(a) + i128::from(factor) * i128::from(b))
                    .unwrap_or(i64::MAX)
            };
            row = row.iter().zip(earlier).map(sum).collect();
        }
        if row.iter().any(|&weight| weight > HEAVIEST_WEIGHT) {
            return Err(bad_input!(
                "the weights of the matrix are past the limit of {HEAVIEST_WEIGHT}"
            ));
        }
        natural.extend(row.iter().any(|&weight| weight > 0).then_some(row));
    }
    let before = |ordering: MonomialOrdering, row: &Vec<i64>| {
        Ok(ordering.after(Criterion::Weight(weights(row, variables, 0)?)))
    };
    natural.iter().rev().try_fold(MonomialOrdering::lex(variables), before)
}

fn rank(rows: &[Vec<i64>]) -> usize {
    let mut pivots: Vec<(usize, Vec<RBig>)> = Vec::new();
    for row in rows {
        let mut row = Vec::from_iter(row.iter().map(|&entry| RBig::from(IBig::from(entry))));
        for (column, pivot) in &pivots {
            let factor = &row[*column] / &pivot[*column];
            row.iter_mut()
                .zip(pivot)
                .filter(|_| !factor.is_zero())
                .for_each(|(entry, own)| *entry -= &factor * own);
        }
        pivots.extend(row.iter().position(|entry| !entry.is_zero()).map(|column| (column, row)));
    }
    pivots.len()
}

/// An ordering of words in `letters`, greatest first.
fn of_words(kind: &str, rows: &[Vec<i64>], letters: &[usize]) -> Result<WordOrdering> {
    Ok(match (canonical(kind).as_str(), rows) {
        ("grlex" | "deglex", []) => WordOrdering::deglex(letters),
        ("deginvlex", []) => WordOrdering::deginvlex(letters),
        ("grevlex" | "degrevlex", []) => WordOrdering::degrevlex(letters),
        ("wreath", []) => WordOrdering::wreath(letters),
        ("weights", [row]) => {
            let mut weights = weights(row, letters, 1)?;
            weights.sort_unstable();
            WordOrdering::weighted(letters, weights.into_iter().map(|(_, weight)| weight).collect())
        }
        ("lex" | "invlex", _) => {
            return Err(bad_input!(
                "the ordering {kind} is not admissible on words; try grlex or wreath"
            ));
        }
        _ => {
            return Err(bad_input!(
                "unknown ordering of words \"{kind}\"; choose from grlex, deginvlex, degrevlex, wreath, weights(w,...)"
            ));
        }
    })
}
