//! Knuth and Bendix's completion: the Gröbner basis of differences of words, and of single words.
//!
//! It is the same in every field, and needs no arithmetic. Its steps are those of F4, where a row is an
//! equation between two words, and an echelon form sends each class of equal words to its least.

use std::cmp::Reverse;

use rustc_hash::FxHashMap;

use super::overlaps::Overlaps;
use super::rewriting::{Replacements, Rewriter, Side};
use super::search::Overlap;
use crate::division::Divisible;
use crate::matrix::{Pairs, Wanted};
use crate::monomial::{Letter, Monoid, Monomial, ONE, Words};
use crate::run::{Budget, Result, parallel, rearrange, sort_by_key};

/// The equations that a thread takes at a time, and the machine operations for each.
const EQUATIONS_PER_SHARE: usize = 1 << 8;
const COST_OF_AN_EQUATION: usize = 300;

/// Ascending by left side.
pub struct Rules {
    pub rules: Vec<(Monomial, Side)>,
    pub truncated: bool,
}

/// The basis wanted. The sides of an equation differ, and the first is the greater.
pub fn knuth_bendix(
    words: &mut Words,
    equations: &[(Monomial, Side)],
    wanted: Wanted,
    budget: &Budget,
) -> Result<Rules> {
    budget.note_method("Knuth-Bendix");
    let degree_of = |&(left, right): &(Monomial, Side)| {
        words.degree(left).max(right.map_or(0, |m| words.degree(m)))
    };
    let mut waiting =
        Vec::from_iter(equations.iter().map(|equation| (degree_of(equation), *equation)));
    sort_by_key(&mut waiting, |&(degree, _)| Reverse(degree));
    let mut system = System {
        pairs: Overlaps::new(words, true),
        right_sides: Vec::new(),
        replacements: Replacements::default(),
    };
    system.pairs.expect_bound(wanted.max_degree.unwrap_or(u32::MAX));

    let mut truncated = false;
    loop {
        let of_generators = waiting.last().map(|&(degree, _)| degree);
        let Some(degree) =
            system.pairs.least_degree(words, budget)?.into_iter().chain(of_generators).min()
        else {
            break;
        };
        if wanted.max_degree.is_some_and(|bound| degree > bound) {
            truncated = true;
            break;
        }
        budget.report(|progress| progress.degree = degree);
        let first_due = waiting.partition_point(|&(own, _)| own > degree);
        let generators = Vec::from_iter(waiting.drain(first_due..).map(|(_, equation)| equation));
        let new = system.consequences(words, degree, &generators, budget)?;
        if new.iter().any(|&(left, _)| left == ONE) {
            return Ok(Rules { rules: vec![(ONE, None)], truncated: false });
        }
        system.add(words, new, degree, budget)?;
    }

    let mut lefts =
        Vec::from_iter(system.pairs.leads.minimal.iter().map(|&k| system.pairs.leads.monomial(k)));
    if let Some(division) = wanted.division {
        let completed = words.complete(division, &lefts, wanted.max_degree, budget)?;
        budget.note_method("monomial completion");
        budget
            .tally(|tally| tally.prolongations += (completed.monomials.len() - lefts.len()) as u64);
        truncated |= completed.truncated;
        lefts = completed.monomials;
    }
    let order = words.descending_order(&lefts, 1, budget)?;
    rearrange(&mut lefts, order);
    lefts.reverse();
    let rights = system.normal_forms(words, &lefts, budget)?;
    Ok(Rules { rules: lefts.into_iter().zip(rights).collect(), truncated })
}

struct System {
    pairs: Overlaps,
    /// By element.
    right_sides: Vec<Side>,
    replacements: Replacements,
}

/// Words and zeros on their way into the table.
#[derive(Default)]
struct Spelled {
    letters: Vec<Letter>,
    lengths: Vec<Option<usize>>,
}

impl Spelled {
    fn push(&mut self, side: Option<&[Letter]>) {
        self.lengths.push(side.map(<[Letter]>::len));
        self.letters.extend_from_slice(side.unwrap_or_default());
    }

    fn intern(all: Vec<Self>, words: &mut Words, budget: &Budget) -> Result<Vec<Side>> {
        let mut sides = Vec::new();
        for Self { letters, lengths } in all {
            budget.count(letters.len())?;
            let mut rest = &letters[..];
            for length in lengths {
                let word = length.and_then(|length| rest.split_off(..length));
                sides.push(word.map(|word| words.intern_word(word)).transpose()?);
            }
        }
        Ok(sides)
    }
}

impl System {
    /// What `spell` makes of each of `items`, with the help of a rewriter and two buffers.
    fn rewrite_all<T: Sync>(
        &self,
        items: &[T],
        spell: impl Fn(&T, &mut Rewriter, &mut [Vec<Letter>; 2], &mut Spelled) -> Result<()> + Sync,
        budget: &Budget,
    ) -> Result<Vec<Spelled>> {
        let threads = budget.threads_for(COST_OF_AN_EQUATION * items.len());
        parallel::map_owned(threads, items.chunks(EQUATIONS_PER_SHARE), |share| {
            let mut rewriter = Rewriter::new(&self.pairs.leads, &self.replacements, budget);
            let mut buffers = Default::default();
            let mut spelled = Spelled::default();
            for item in share {
                spell(item, &mut rewriter, &mut buffers, &mut spelled)?;
            }
            Ok(spelled)
        })
    }

    fn normal_forms(
        &self,
        words: &mut Words,
        monomials: &[Monomial],
        budget: &Budget,
    ) -> Result<Vec<Side>> {
        let spelled = self.rewrite_all(
            monomials,
            |&m, rewriter, [form, _], spelled| {
                spelled.push(rewriter.normal_form(&[words.word(m)], form)?);
                Ok(())
            },
            budget,
        )?;
        Spelled::intern(spelled, words, budget)
    }

    /// The rules that follow from the overlaps of this degree, and from the `generators`.
    fn consequences(
        &mut self,
        words: &mut Words,
        degree: u32,
        generators: &[(Monomial, Side)],
        budget: &Budget,
    ) -> Result<Vec<(Monomial, Side)>> {
        let overlaps = self.pairs.take(degree);
        budget.tally(|statistics| {
            statistics.pairs += overlaps.len() as u64;
            statistics.reductions += (overlaps.len() + generators.len()) as u64;
        });
        let table = &*words;
        let mut spelled = self.rewrite_all(
            generators,
            |&(left, right), rewriter, buffers, spelled| {
                let sides = [Some(left), right].map(|side| Some([table.word(side?), &[], &[]]));
                note_if_unequal(sides, rewriter, buffers, spelled)
            },
            budget,
        )?;
        spelled.extend(self.rewrite_all(
            &overlaps,
            |&overlap, rewriter, buffers, spelled| {
                note_if_unequal(self.sides(table, overlap), rewriter, buffers, spelled)
            },
            budget,
        )?);
        let sides = Spelled::intern(spelled, words, budget)?;
        least_of_each_class(words, sides.as_chunks().0, budget)
    }

    /// The two ways to rewrite an overlap once, each as three factors.
    #[inline]
    fn sides<'w>(&self, words: &'w Words, overlap: Overlap) -> [Option<[&'w [Letter]; 3]>; 2] {
        let leads = &self.pairs.leads;
        let right = |element: u32| self.right_sides[element as usize].map(|m| words.word(m));
        let (before, rest) = leads.word(words, overlap.first).split_at(overlap.offset as usize);
        let after = rest.get(leads.length(overlap.second) as usize..).unwrap_or_default();
        [
            right(overlap.first).map(|first| [&[], first, overlap.overhang(leads, words)]),
            right(overlap.second).map(|second| [before, second, after]),
        ]
    }

    fn add(
        &mut self,
        words: &mut Words,
        new: Vec<(Monomial, Side)>,
        sugar: u32,
        budget: &Budget,
    ) -> Result<()> {
        let Some(shortest) = new.iter().map(|&(left, _)| words.degree(left)).min() else {
            return Ok(());
        };
        for (left, right) in new {
            let ecart =
                if words.is_graded() { 0 } else { sugar.saturating_sub(words.degree(left)) };
            self.pairs.insert(words, left, ecart, budget)?;
            self.right_sides.push(right);
        }
        self.pairs.settle(words, budget)?;
        budget.check_size(self.pairs.size())?;
        self.replacements = Replacements::new(words, &self.pairs.leads, &self.right_sides, budget)?;

        // A right side that has become reducible would be rewritten again at each use.
        let leads = &self.pairs.leads;
        let mut stale = Vec::new();
        let mut pace = budget.pace();
        for &element in &leads.minimal {
            let Some(right) = self.right_sides[element as usize] else { continue };
            let word = words.word(right);
            pace.step(1 + word.len())?;
            if word.len() >= shortest as usize && leads.divisor(word).is_some() {
                stale.push((element, right));
            }
        }
        if !stale.is_empty() {
            let rights = Vec::from_iter(stale.iter().map(|&(_, right)| right));
            for (&(element, _), form) in
                stale.iter().zip(self.normal_forms(words, &rights, budget)?)
            {
                self.right_sides[element as usize] = form;
            }
            self.replacements = Replacements::new(words, leads, &self.right_sides, budget)?;
        }
        Ok(())
    }
}

#[inline]
fn note_if_unequal(
    [a, b]: [Option<[&[Letter]; 3]>; 2],
    rewriter: &mut Rewriter,
    [form_of_a, form_of_b]: &mut [Vec<Letter>; 2],
    spelled: &mut Spelled,
) -> Result<()> {
    let a = a.map(|factors| rewriter.normal_form(&factors, form_of_a)).transpose()?.flatten();
    let b = b.map(|factors| rewriter.normal_form(&factors, form_of_b)).transpose()?.flatten();
    if a != b {
        spelled.push(a);
        spelled.push(b);
    }
    Ok(())
}

/// The rules that send each word of the `equations` to the least that they make equal to it, ascending.
fn least_of_each_class(
    words: &Words,
    equations: &[[Side; 2]],
    budget: &Budget,
) -> Result<Vec<(Monomial, Side)>> {
    let mut lesser: FxHashMap<Monomial, Side> = FxHashMap::default();
    let mut lefts = Vec::new();
    for (i, equation) in equations.iter().enumerate() {
        budget.check_at(i)?;
        let (left, right) = match equation.map(|side| least(&mut lesser, side)) {
            [Some(a), Some(b)] if words.compare(a, b).is_lt() => (b, Some(a)),
            [Some(a), b] if Some(a) != b => (a, b),
            [None, Some(b)] => (b, None),
            _ => continue,
        };
        lesser.insert(left, right);
        lefts.push(left);
    }
    words.sort(&mut lefts, budget)?;
    Ok(lefts.into_iter().map(|left| (left, least(&mut lesser, Some(left)))).collect())
}

/// The end of the path from `side`, which is halved on the way.
fn least(lesser: &mut FxHashMap<Monomial, Side>, mut side: Side) -> Side {
    while let Some(&next) = lesser.get(&side?) {
        let Some(&further) = next.and_then(|next| lesser.get(&next)) else { return next };
        lesser.insert(side?, further);
        side = further;
    }
    side
}
