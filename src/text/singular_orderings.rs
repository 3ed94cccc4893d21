//! Reads Singular's names for orderings, such as `dp` and `(c,wp(2,1),lp)`. Upper and lower case differ in them.

use super::names::split_at_commas;
use super::ordering::{integers, weights};
use crate::monomial::{Criterion, MonomialOrdering};
use crate::run::{Budget, Fault, Result, bad_input};

const GLOBAL: [&str; 10] = ["dp", "Dp", "lp", "rp", "wp", "Wp", "M", "a", "c", "C"];
const LOCAL: [&str; 6] = ["ds", "Ds", "ls", "rs", "ws", "Ws"];

/// Whether `text` starts like one of Singular's orderings. None of our own names does.
pub fn is_singular_name(text: &str) -> bool {
    let word = text.split(|c: char| !c.is_alphabetic()).next().unwrap_or(text);
    text.starts_with('(') || GLOBAL.contains(&word) || LOCAL.contains(&word)
}

/// One block in Singular's list, with the numbers in its brackets.
struct SingularBlock<'a> {
    text: &'a str,
    kind: &'a str,
    numbers: Vec<i64>,
}

/// Reads an ordering of these `variables`, for a free module of this `rank`. The second result says whether the
/// position is compared before the term. A prefix `pot-` or `top-` may have `settled` that already.
pub fn parse(
    text: &str,
    variables: &[usize],
    rank: usize,
    settled: Option<bool>,
    budget: &Budget,
) -> Result<(MonomialOrdering, bool)> {
    let list = text.strip_prefix('(').and_then(|rest| rest.strip_suffix(')')).unwrap_or(text);
    let mut blocks = split_at_commas(list).map(SingularBlock::parse).collect::<Result<Vec<_>>>()?;
    let components = [0, blocks.len() - 1].into_iter().find(|&i| blocks[i].is_for_components());
    let components = components.map(|i| (i == 0, blocks.remove(i).kind));
    let position_first = match (components, settled) {
        (Some(_), Some(_)) => {
            return Err(bad_input!(
                "the ordering \"{text}\" ranks the components itself, and takes no prefix"
            ));
        }
        (None, Some(position_first)) => position_first,
        (Some((is_first, "c")), None) => is_first,
        _ if rank <= 1 => components.is_some_and(|(is_first, _)| is_first),
        _ => {
            return Err(bad_input!(
                "under \"{text}\" Singular takes the last component for the greatest, but here it is always \
                 the first; put c among the blocks, as in (dp,c) or (c,dp)"
            ));
        }
    };
    let mut ordering = MonomialOrdering::default();
    let mut left = variables;
    for (i, block) in blocks.iter().enumerate() {
        // As in Singular, a block without a size has one variable, unless it is the last.
        let size = block.size(if i + 1 == blocks.len() { left.len() } else { 1 })?;
        let own = left.get(..size).filter(|own| !own.is_empty());
        ordering = ordering.then(block.on(own.ok_or_else(|| misfit(variables))?, budget)?);
        // A block `a` uses up no variables. It only puts its weights before the next blocks.
        if block.kind != "a" {
            left = &left[size..];
        }
    }
    if left.is_empty() { Ok((ordering, position_first)) } else { Err(misfit(variables)) }
}

fn misfit(variables: &[usize]) -> Fault {
    bad_input!("the blocks of the ordering do not add up to the {} variables", variables.len())
}

impl<'a> SingularBlock<'a> {
    fn parse(text: &'a str) -> Result<Self> {
        let text = text.trim();
        if text.contains('/') {
            return Err(bad_input!("Singular's blocks have commas between them, as in (dp(2),lp)"));
        }
        let (kind, numbers) = match text.strip_suffix(')').and_then(|text| text.split_once('(')) {
            Some((kind, numbers)) => (kind.trim(), integers(numbers)?),
            None => (text, Vec::new()),
        };
        if LOCAL.contains(&kind) {
            return Err(bad_input!(
                "\"{kind}\" is a local ordering, in which the variables are less than 1; only global ones \
                 such as dp and lp are supported"
            ));
        }
        if !GLOBAL.contains(&kind) {
            return Err(bad_input!(
                "unknown ordering \"{text}\" among Singular's blocks; choose from {}",
                GLOBAL.join(", ")
            ));
        }
        Ok(Self { text, kind, numbers })
    }

    fn is_for_components(&self) -> bool {
        matches!(self.text, "c" | "C")
    }

    /// How many variables the block has, or the `default` if it does not say.
    fn size(&self, default: usize) -> Result<usize> {
        let count = self.numbers.len();
        let need = match (self.kind, &self.numbers[..]) {
            ("c" | "C", _) => "to stand once, first or last, and without numbers",
            ("wp" | "Wp" | "a", []) => "a weight for each of its variables",
            ("wp" | "Wp" | "a", _) => return Ok(count),
            ("M", _) if count > 0 && count.isqrt().pow(2) == count => return Ok(count.isqrt()),
            ("M", _) => "the entries of a square matrix, row by row",
            (_, []) => return Ok(default),
            (_, &[size]) if size > 0 => return Ok(usize::try_from(size).unwrap_or(usize::MAX)),
            _ => "one positive number, that of its variables",
        };
        Err(bad_input!("in the ordering, \"{}\" needs {need}", self.text))
    }

    fn on(&self, variables: &[usize], budget: &Budget) -> Result<MonomialOrdering> {
        let weight = |least| weights(&self.numbers, variables, least).map(Criterion::Weight);
        Ok(match self.kind {
            "dp" => MonomialOrdering::grevlex(variables),
            "Dp" => MonomialOrdering::grlex(variables),
            "lp" => MonomialOrdering::lex(variables),
            "rp" => MonomialOrdering::lex(&Vec::from_iter(variables.iter().rev().copied())),
            "Wp" => MonomialOrdering::lex(variables).after(weight(1)?),
            "wp" => {
                // The weights of `wp` replace the degree, whereas in our `weights(...)` the degree breaks their
                // ties.
                let mut ordering = MonomialOrdering::grevlex(variables);
                ordering.criteria[0] = weight(1)?;
                ordering
            }
            "a" => MonomialOrdering::default().after(weight(0)?),
            _ => {
                let rows = Vec::from_iter(self.numbers.chunks(variables.len()).map(<[_]>::to_vec));
                MonomialOrdering::of_matrix(&rows, variables, budget)?
            }
        })
    }
}
