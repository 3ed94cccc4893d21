//! Turns any Gröbner basis in a free algebra into the reduced one, or into the minimal involutive basis for
//! the left or right division.
//!
//! The leads of the result follow from the minimal leads by monomial completion, and each tail is a normal form.

use rustc_hash::FxHashMap;

use super::leads::Leads;
use super::reducing::{Reducing, minimal_leads, sort};
use crate::division::{Divisible, Division};
use crate::groebner::algorithm::{ShapeList, Wanted};
use crate::groebner::eliminator::Eliminator;
use crate::groebner::shape::Shape;
use crate::monomial::{Monoid, Monomial, Words};
use crate::run::{Budget, Result, sort_by_key};

/// Computes the wanted basis from a Gröbner basis in which no lead is 1.
pub fn complete(
    words: &mut Words,
    groebner: ShapeList,
    wanted: Wanted,
    eliminator: &mut Eliminator<Words>,
) -> Result<ShapeList> {
    let budget = eliminator.context.budget;
    let ShapeList { shapes: mut basis, mut truncated } = groebner;
    let leads = minimal_leads(words, &mut basis, budget)?;
    let mut reduced = Vec::from_iter(leads.minimal.iter().map(|&i| basis[i as usize].clone()));
    eliminator.forget_all_but(&reduced);

    let unreduced = with_reducible_tails(words, &leads, &reduced, budget)?;
    if unreduced.is_empty() && wanted.division.is_none() {
        return Ok(ShapeList { shapes: reduced, truncated });
    }
    let mut reducing = Reducing::new(words, basis, leads, budget)?;
    let tails = unreduced.iter().map(|&i| tail_of(&reduced[i]).times_one()).collect();
    for (i, tail) in unreduced.into_iter().zip(reducing.normal_forms(words, tails, eliminator)?) {
        reduced[i] = Shape { unit: reduced[i].unit, ..tail };
    }
    if let Some(division) = wanted.division {
        let generators = Vec::from_iter(reduced.iter().map(Shape::lead));
        let completed = words.complete(division, &generators, wanted.max_degree, budget)?;
        budget.notes().method("monomial completion");
        truncated |= completed.truncated;
        reduced =
            prolong(words, reduced, completed.monomials, division, &mut reducing, eliminator)?;
        sort(words, &mut reduced, budget)?;
    }
    Ok(ShapeList { shapes: reduced, truncated })
}

fn tail_of(shape: &Shape) -> Shape {
    Shape { unit: None, ..shape.clone() }
}

/// The positions of the `shapes` whose tails have a reducible word. F4 leaves none if the generators are homogeneous.
fn with_reducible_tails(
    words: &Words,
    leads: &Leads,
    shapes: &[Shape],
    budget: &Budget,
) -> Result<Vec<usize>> {
    let mut is_reducible = vec![None; words.count()];
    let mut found = Vec::new();
    for (i, shape) in shapes.iter().enumerate() {
        budget.count(shape.tail().len())?;
        let mut tail = shape.tail().iter();
        let look_up = |m: Monomial| leads.divisor(words.word(m)).is_some();
        if tail.any(|&m| *is_reducible[m as usize].get_or_insert_with(|| look_up(m))) {
            found.push(i);
        }
    }
    Ok(found)
}

/// Computes the elements with the `wanted` leads, one length at a time. Each that is not in the `reduced`
/// Gröbner basis starts as a shorter element times a letter. Its reduction then reaches far fewer words than
/// that of a long multiple of an element of `reduced`.
fn prolong(
    words: &mut Words,
    reduced: Vec<Shape>,
    wanted: Vec<Monomial>,
    division: Division,
    reducing: &mut Reducing,
    eliminator: &mut Eliminator<Words>,
) -> Result<Vec<Shape>> {
    let budget = eliminator.context.budget;
    let mut by_lead = FxHashMap::from_iter(reduced.into_iter().map(|shape| (shape.lead(), shape)));
    let mut added = wanted.clone();
    added.retain(|lead| !by_lead.contains_key(lead));
    budget.notes().tally(|statistics| statistics.prolongations += added.len() as u64);
    sort_by_key(&mut added, |&lead| words.length(lead));
    let mut rest = &added[..];
    while let Some(&first) = rest.first() {
        let length = words.length(first) as usize;
        let stage;
        (stage, rest) = rest.split_at(rest.partition_point(|&m| words.word(m).len() == length));
        let mut multiples = Vec::with_capacity(stage.len());
        for &lead in stage {
            budget.count(length)?;
            let offset = usize::from(division == Division::Right);
            let shorter = words.subword(lead, offset..offset + length - 1);
            let by = words.cofactor(lead, shorter, offset);
            multiples.push((by, tail_of(&by_lead[&shorter])));
        }
        for (&lead, tail) in stage.iter().zip(reducing.normal_forms(words, multiples, eliminator)?)
        {
            by_lead.insert(lead, Shape { unit: Some(lead), ..tail });
        }
    }
    Ok(wanted.into_iter().filter_map(|lead| by_lead.remove(&lead)).collect())
}
