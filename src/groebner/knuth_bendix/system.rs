//! A rewriting system under completion, and the steps by which it grows.
//!
//! A step rewrites both sides of many overlaps to their normal forms, on several threads. Where the two
//! differ they are an equation, and a union-find structure turns all those equations into new rules.

use rustc_hash::FxHashMap;

use super::rewriting::{Replacements, Rewriter, Side};
use super::units::Units;
use crate::groebner::f4::Pairs;
use crate::groebner::words::{Overlap, Overlaps};
use crate::monomial::{Letter, Monoid, Monomial, Words};
use crate::run::{Budget, Result, parallel};

/// The equations that a thread takes at a time, and the machine operations for each.
const EQUATIONS_PER_SHARE: usize = 1 << 8;
const COST_OF_AN_EQUATION: usize = 300;
/// A step takes at most as many overlaps of one degree as there are rules, or this many if there are fewer rules.
const SMALL_STEP: usize = 256;
/// Every step passes over all rules, which pays only if it has an overlap for every so many of them.
const MOST_RULES_PER_OVERLAP: usize = 4;

pub struct RewritingSystem {
    pub pairs: Overlaps,
    /// The right side of each rule, in the order in which the rules came.
    right_sides: Vec<Side>,
    replacements: Replacements,
    /// Whether the result is the same in whichever order the overlaps are taken. It is not if a degree bound
    /// applies to the sugar, which depends on that order.
    is_free_to_order: bool,
    units: Units,
    /// The length of the shortest left side that has come since the right sides were reduced.
    shortest_new: Option<u32>,
}

/// The normal forms that one thread has found, before they enter the table. A length of `None` stands for zero.
#[derive(Default)]
struct RewrittenWords {
    letters: Vec<Letter>,
    lengths: Vec<Option<usize>>,
}

impl RewrittenWords {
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

impl RewritingSystem {
    /// A system without rules. The `equations` are used only to tell which letters can be cancelled.
    pub fn new(words: &Words, equations: &[(Monomial, Side)], max_degree: Option<u32>) -> Self {
        let mut pairs = Overlaps::new(words, true);
        pairs.expect_bound(max_degree.unwrap_or(u32::MAX));
        Self {
            pairs,
            right_sides: Vec::new(),
            replacements: Replacements::default(),
            is_free_to_order: words.is_graded() || max_degree.is_none(),
            // Cancelling a letter multiplies by its inverse. That passes through higher degrees, which a
            // bound may forbid.
            units: Units::of(words, if max_degree.is_none() { equations } else { &[] }),
            shortest_new: None,
        }
    }

    /// Calls `rewrite` on each of `items`, on several threads, and collects the words that it pushes. Each
    /// call gets a rewriter and two buffers.
    fn rewrite_all<T: Sync>(
        &self,
        items: &[T],
        rewrite: impl Fn(&T, &mut Rewriter, &mut [Vec<Letter>; 2], &mut RewrittenWords) -> Result<()>
        + Sync,
        budget: &Budget,
    ) -> Result<Vec<RewrittenWords>> {
        let threads = budget.threads_for(COST_OF_AN_EQUATION * items.len());
        parallel::map_owned(threads, items.chunks(EQUATIONS_PER_SHARE), |share| {
            let mut rewriter = Rewriter::new(&self.pairs.leads, &self.replacements, budget);
            let mut buffers = Default::default();
            let mut rewritten = RewrittenWords::default();
            for item in share {
                rewrite(item, &mut rewriter, &mut buffers, &mut rewritten)?;
            }
            Ok(rewritten)
        })
    }

    pub fn normal_forms(
        &self,
        words: &mut Words,
        monomials: &[Monomial],
        budget: &Budget,
    ) -> Result<Vec<Side>> {
        let rewritten = self.rewrite_all(
            monomials,
            |&m, rewriter, [form, _], rewritten| {
                rewritten.push(rewriter.normal_form(&[words.word(m)], form)?);
                Ok(())
            },
            budget,
        )?;
        RewrittenWords::intern(rewritten, words, budget)
    }

    /// Removes the overlaps for the next step, from the least `degree` on, and returns them with the degree
    /// that they reach. A step should take many, because it passes over all rules. But it should not take
    /// too many, because the rules from a few overlaps may make the rest needless.
    pub fn next_overlaps(
        &mut self,
        words: &Words,
        mut degree: u32,
        highest: u32,
        budget: &Budget,
    ) -> Result<(Vec<Overlap>, u32)> {
        if !self.is_free_to_order {
            return Ok((self.pairs.take(degree), degree));
        }
        let rules = self.pairs.size();
        let mut overlaps = self.pairs.take_some(degree, SMALL_STEP.max(rules));
        while overlaps.len() < rules / MOST_RULES_PER_OVERLAP {
            let next = self.pairs.least_degree(words, budget)?;
            let Some(next) = next.filter(|&next| next <= highest) else { break };
            overlaps.extend(self.pairs.take_some(next, rules));
            degree = degree.max(next);
        }
        Ok((overlaps, degree))
    }

    /// Removes the inclusions at once if many left sides have become reducible. Treating them before the
    /// next step saves a search for overlaps among rules that are about to change.
    pub fn early_inclusions(&mut self) -> Vec<Overlap> {
        if self.is_free_to_order
            && self.pairs.inclusions() * MOST_RULES_PER_OVERLAP > self.pairs.size()
        {
            self.pairs.take_inclusions()
        } else {
            Vec::new()
        }
    }

    /// The new rules that follow from `overlaps` and `generators`, ascending by their left sides.
    pub fn consequences(
        &self,
        words: &mut Words,
        overlaps: &[Overlap],
        generators: &[(Monomial, Side)],
        budget: &Budget,
    ) -> Result<Vec<(Monomial, Side)>> {
        budget.notes().tally(|statistics| {
            statistics.pairs += overlaps.len() as u64;
            statistics.reductions += (overlaps.len() + generators.len()) as u64;
        });
        let table = &*words;
        let mut rewritten = self.rewrite_all(
            generators,
            |&(left, right), rewriter, buffers, rewritten| {
                let sides = [Some(left), right].map(|side| Some([table.word(side?), &[], &[]]));
                self.note_if_unequal(sides, rewriter, buffers, rewritten)
            },
            budget,
        )?;
        rewritten.extend(self.rewrite_all(
            overlaps,
            |&overlap, rewriter, buffers, rewritten| {
                self.note_if_unequal(self.sides(table, overlap), rewriter, buffers, rewritten)
            },
            budget,
        )?);
        let sides = RewrittenWords::intern(rewritten, words, budget)?;
        least_of_each_class(words, sides.as_chunks().0, budget)
    }

    #[inline]
    fn note_if_unequal(
        &self,
        [a, b]: [Option<[&[Letter]; 3]>; 2],
        rewriter: &mut Rewriter,
        [form_of_a, form_of_b]: &mut [Vec<Letter>; 2],
        rewritten: &mut RewrittenWords,
    ) -> Result<()> {
        let a = a.map(|factors| rewriter.normal_form(&factors, form_of_a)).transpose()?.flatten();
        let b = b.map(|factors| rewriter.normal_form(&factors, form_of_b)).transpose()?.flatten();
        if a != b {
            let [a, b] = self.units.cancel([a, b]);
            rewritten.push(a);
            rewritten.push(b);
        }
        Ok(())
    }

    /// The two words to which the rules of an overlap rewrite it in one step. Each is given as three
    /// factors, or as `None` for zero.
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

    pub fn add(
        &mut self,
        words: &mut Words,
        new: Vec<(Monomial, Side)>,
        sugar: u32,
        budget: &Budget,
    ) -> Result<()> {
        self.shortest_new =
            new.iter().map(|&(left, _)| words.length(left)).chain(self.shortest_new).min();
        for (left, right) in new {
            let ecart =
                if words.is_graded() { 0 } else { sugar.saturating_sub(words.degree(left)) };
            self.pairs.insert(words, left, ecart, budget)?;
            self.right_sides.push(right);
        }
        self.pairs.settle(words, budget)?;
        budget.check_size(self.pairs.size())?;
        self.replacements = Replacements::new(words, &self.pairs.leads, &self.right_sides, budget)?;
        Ok(())
    }

    /// Rewrites the right sides that new rules have made reducible. Otherwise they would be rewritten again
    /// at each use.
    pub fn reduce_right_sides(&mut self, words: &mut Words, budget: &Budget) -> Result<()> {
        let Some(shortest) = self.shortest_new.take() else { return Ok(()) };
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

/// The `equations` divide their words into classes of equal ones. Returns the rules that send each other
/// word to the least of its class, or to zero, ascending by their left sides.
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

/// Follows `lesser` from `side` to the least member of its class. It halves the path on the way, as is usual
/// for union-find.
fn least(lesser: &mut FxHashMap<Monomial, Side>, mut side: Side) -> Side {
    while let Some(&next) = lesser.get(&side?) {
        let Some(&further) = next.and_then(|next| lesser.get(&next)) else { return next };
        lesser.insert(side?, further);
        side = further;
    }
    side
}
