//! Finds a name for an ordering, which [`parse`](super::ordering::parse) reads back as the same ordering.

use rustc_hash::{FxHashMap, FxHashSet};

use crate::monomial::{AnyOrdering, Criterion, MonomialOrdering};

pub fn ordering_name(ordering: &AnyOrdering, names: &[String]) -> String {
    match ordering {
        AnyOrdering::Exponents(ordering) => {
            let blocks = blocks(ordering).into_iter().map(|block| name_of_block(block, names));
            let prefix = if ordering.module.position_first { "pot-" } else { "" };
            format!("{prefix}{}", Vec::from_iter(blocks).join("/"))
        }
        AnyOrdering::Words(ordering) => {
            // The letters without a name are the unit vectors of a module.
            let letters =
                Vec::from_iter(ordering.letters().iter().copied().filter(|&x| x < names.len()));
            let kind = match ordering.numbers() {
                Some(numbers) => {
                    format!(
                        "{}({})",
                        ordering.name(),
                        with_commas(letters.iter().map(|&x| numbers[x]))
                    )
                }
                None if ordering.name() == "deglex" => "grlex".to_owned(),
                None => ordering.name().to_owned(),
            };
            with_variables(kind, &letters, names)
        }
    }
}

/// Cuts the criteria into blocks, which are runs of criteria on disjoint sets of variables.
fn blocks(ordering: &MonomialOrdering) -> Vec<&[Criterion]> {
    let criteria = &ordering.criteria[..];
    let mut blocks = Vec::new();
    let mut start = 0;
    // A variable is open if it has occurred in a weight, and its own criterion is still to come. A block cannot end
    // while a variable is open.
    let mut open = FxHashSet::default();
    for (i, criterion) in criteria.iter().enumerate() {
        match criterion {
            Criterion::Weight(form) => open.extend(form.iter().map(|&(x, _)| x)),
            Criterion::More(x) | Criterion::Less(x) => drop(open.remove(x)),
        }
        let is_lex = |position: usize| matches!(criteria.get(position), Some(Criterion::More(_)));
        if open.is_empty() && !(is_lex(start) && is_lex(i + 1)) || i + 1 == criteria.len() {
            blocks.push(&criteria[start..=i]);
            start = i + 1;
        }
    }
    blocks
}

fn name_of_block(block: &[Criterion], names: &[String]) -> String {
    let own = |criterion: &Criterion| match criterion {
        Criterion::More(x) | Criterion::Less(x) => Some(*x),
        Criterion::Weight(_) => None,
    };
    let forwards = Vec::from_iter(block.iter().filter_map(own));
    let backwards = Vec::from_iter(forwards.iter().rev().copied());
    let grevlex = MonomialOrdering::grevlex(&backwards).criteria;
    let lex = MonomialOrdering::lex(&forwards).criteria;
    if block == grevlex {
        with_variables("grevlex".into(), &backwards, names)
    } else if block == lex {
        with_variables("lex".into(), &forwards, names)
    } else if block == MonomialOrdering::grlex(&forwards).criteria {
        with_variables("grlex".into(), &forwards, names)
    } else if block[1..] == grevlex {
        with_variables(format!("weights({})", row(&block[0], &backwards)), &backwards, names)
    } else {
        // When a matrix is read, lex is appended to break ties. So a final lex need not be written.
        let rows =
            block.strip_suffix(&lex[..]).filter(|rows| rows.len() >= lex.len()).unwrap_or(block);
        let rows = Vec::from_iter(rows.iter().map(|criterion| row(criterion, &forwards)));
        with_variables(format!("matrix({})", rows.join(";")), &forwards, names)
    }
}

fn row(criterion: &Criterion, variables: &[usize]) -> String {
    let entries: FxHashMap<usize, i64> = match criterion {
        Criterion::Weight(form) => form.iter().map(|&(x, weight)| (x, weight.into())).collect(),
        Criterion::More(x) => [(*x, 1)].into_iter().collect(),
        Criterion::Less(x) => [(*x, -1)].into_iter().collect(),
    };
    with_commas(variables.iter().map(|x| entries.get(x).unwrap_or(&0)))
}

fn with_variables(kind: String, variables: &[usize], names: &[String]) -> String {
    if variables.iter().copied().eq(0..names.len()) {
        return kind;
    }
    format!("{kind}:{}", with_commas(variables.iter().map(|&x| &names[x])))
}

pub fn with_commas(items: impl IntoIterator<Item = impl ToString>) -> String {
    Vec::from_iter(items.into_iter().map(|item| item.to_string())).join(",")
}

#[cfg(test)]
mod tests {
    use super::super::ordering::parse;
    use super::*;
    use crate::run::Budget;

    #[test]
    fn a_name_is_read_as_the_ordering_that_it_names() {
        let names = ["x", "y", "z"].map(String::from);
        let of_exponents = "grevlex lex:z,x invlex deginvlex pot-grlex elimination(1) weights(3,1,0):y \
            lex(2)/grevlex grevlex:z,x/lex matrix(1,1,1;0,0,-1;0,-1,0) matrix(1,2;0,1)/lex";
        let of_words = "grlex:z deginvlex degrevlex:y weights(2,1,5):z degrees(1,2,3) weightlex(2,1,1) wreath wreath(2,2,1)";
        for (texts, is_free) in [(of_exponents, false), (of_words, true)] {
            for (text, rank) in texts.split_whitespace().flat_map(|text| [(text, 0), (text, 2)]) {
                let read =
                    |text: &str| parse(text, &names, is_free, rank, &Budget::default()).unwrap();
                assert_eq!(read(&ordering_name(&read(text), &names)), read(text), "{text}");
            }
        }
    }
}
