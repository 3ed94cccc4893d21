//! Orderings by name: `kind`, `kind(numbers)`, and either with `:variables`, greatest first.

use crate::division::canonical;
use crate::monomial::{Criterion, MonomialOrdering, WordOrdering};
use crate::run::{Result, bad_input};

const HEAVIEST_WEIGHT: u32 = i32::MAX as u32;

#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Ordering {
    Exponents(MonomialOrdering),
    Words(WordOrdering),
}

impl Ordering {
    pub(super) fn parse(text: &str, names: &[String], is_free: bool) -> Result<Self> {
        let (kind, listed) =
            text.split_once(':').map_or((text, None), |(kind, listed)| (kind, Some(listed)));
        let variables = listed
            .map_or_else(|| Ok((0..names.len()).collect()), |listed| permutation(listed, names))?;
        let (name, arguments) =
            match kind.trim().strip_suffix(')').and_then(|kind| kind.split_once('(')) {
                Some((name, arguments)) => (name.trim(), Some(arguments)),
                None => (kind.trim(), None),
            };
        if is_free {
            of_words(name, arguments, &variables).map(Self::Words)
        } else {
            of_exponents(name, arguments, &variables).map(Self::Exponents)
        }
    }

    /// `listed`, then the other variables below `n` in their own order.
    pub(crate) fn completed(mut listed: Vec<usize>, n: usize) -> Result<Vec<usize>> {
        let mut seen = vec![false; n];
        if listed.iter().any(|&v| v >= n || std::mem::replace(&mut seen[v], true)) {
            return Err(bad_input!(
                "the ordering lists a variable twice, or one that the ring lacks"
            ));
        }
        listed.extend((0..n).filter(|&v| !seen[v]));
        Ok(listed)
    }
}

fn permutation(listed: &str, names: &[String]) -> Result<Vec<usize>> {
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
    Ordering::completed(pieces.map(position).collect::<Result<_>>()?, names.len())
}

/// One positive weight for each variable, indexed by variable.
fn weights(arguments: &str, variables: &[usize]) -> Result<Vec<u32>> {
    let weight = |text: &str| {
        text.trim().parse().ok().filter(|weight| (1..=HEAVIEST_WEIGHT).contains(weight))
    };
    let listed: Option<Vec<u32>> = arguments.split(',').map(weight).collect();
    let listed = listed.filter(|listed| listed.len() == variables.len()).ok_or_else(|| {
        bad_input!("the ordering weights({arguments}) is not admissible: it needs {} positive integers below 2^31", variables.len())
    })?;
    let mut weights = vec![0; variables.len()];
    variables.iter().zip(listed).for_each(|(&variable, weight)| weights[variable] = weight);
    Ok(weights)
}

fn of_exponents(
    name: &str,
    arguments: Option<&str>,
    variables: &[usize],
) -> Result<MonomialOrdering> {
    Ok(match (canonical(name).as_str(), arguments) {
        ("lex", None) => MonomialOrdering::lex(variables),
        ("grlex" | "deglex", None) => MonomialOrdering::grlex(variables),
        ("grevlex" | "degrevlex", None) => MonomialOrdering::grevlex(variables),
        ("elimination", Some(count)) => {
            let blocks =
                count.trim().parse().ok().and_then(|count| variables.split_at_checked(count));
            let (first, rest) = blocks
                .ok_or_else(|| bad_input!("elimination({count}) needs a number of variables"))?;
            MonomialOrdering::elimination(first, rest)
        }
        ("weights", Some(arguments)) => {
            let form = weights(arguments, variables)?.into_iter().enumerate().collect();
            MonomialOrdering::grevlex(variables).after(Criterion::Weight(form))
        }
        _ => {
            return Err(bad_input!(
                "unknown ordering \"{name}\"; choose from grevlex, grlex, lex, elimination(k), weights(w,...)"
            ));
        }
    })
}

fn of_words(name: &str, arguments: Option<&str>, letters: &[usize]) -> Result<WordOrdering> {
    Ok(match (canonical(name).as_str(), arguments) {
        ("grlex" | "deglex", None) => WordOrdering::deglex(letters),
        ("deginvlex", None) => WordOrdering::deginvlex(letters),
        ("grevlex" | "degrevlex", None) => WordOrdering::degrevlex(letters),
        ("wreath", None) => WordOrdering::wreath(letters),
        ("weights", Some(arguments)) => {
            WordOrdering::weighted(letters, weights(arguments, letters)?)
        }
        ("lex" | "invlex", _) => {
            return Err(bad_input!(
                "the ordering {name} is not admissible on words; try grlex or wreath"
            ));
        }
        _ => {
            return Err(bad_input!(
                "unknown ordering of words \"{name}\"; choose from grlex, deginvlex, degrevlex, wreath, weights(w,...)"
            ));
        }
    })
}
