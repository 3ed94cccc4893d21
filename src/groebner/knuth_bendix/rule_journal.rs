//! Keeps the new rules of each step of Knuth and Bendix's completion in the [`Journal`] of a checkpoint, so
//! that a resumed run need not compute them again.

use super::rewriting::Side;
use super::system::RewritingSystem;
use crate::groebner::words::Overlap;
use crate::linalg::MatrixContext;
use crate::monomial::{Letter, Monoid, Monomial, Words};
use crate::persist::{Journal, digest, digest_of_set};
use crate::run::{Budget, Result};

/// The left and the right side of a rule, where `None` stands for zero.
type StoredRule = (Vec<Letter>, Option<Vec<Letter>>);

pub struct RuleJournal<'a> {
    /// The journal, if there is a checkpoint.
    journal: Option<Journal<'a, Vec<StoredRule>>>,
    budget: &'a Budget,
}

impl<'a> RuleJournal<'a> {
    pub fn new(
        words: &Words,
        equations: &[(Monomial, Side)],
        max_degree: Option<u32>,
        MatrixContext { budget, persistence, .. }: MatrixContext<'a>,
    ) -> Self {
        let start =
            || digest(&("rules", words.any_ordering(), stored_form(words, equations), max_degree));
        Self { journal: Journal::new(start, persistence, budget), budget }
    }

    /// The result of [`RewritingSystem::consequences`], which is taken from the checkpoint if it is there.
    pub fn consequences(
        &mut self,
        system: &RewritingSystem,
        words: &mut Words,
        overlaps: &[Overlap],
        generators: &[(Monomial, Side)],
    ) -> Result<Vec<(Monomial, Side)>> {
        let Some(journal) = &mut self.journal else {
            return system.consequences(words, overlaps, generators, self.budget);
        };
        let question = digest(&(digest_of_set(overlaps.iter()), stored_form(words, generators)));
        if let Some(known) = journal.recall(question, |rules| Ok(interned(words, rules)))? {
            return Ok(known);
        }
        let rules = system.consequences(words, overlaps, generators, self.budget)?;
        journal.note(question, stored_form(words, &rules))?;
        Ok(rules)
    }

    pub fn close(self) -> Result<()> {
        self.journal.map_or(Ok(()), |mut journal| journal.write())
    }
}

fn stored_form(words: &Words, rules: &[(Monomial, Side)]) -> Vec<StoredRule> {
    let letters = |m| words.word(m).to_vec();
    rules.iter().map(|&(left, right)| (letters(left), right.map(letters))).collect()
}

/// Enters stored rules into the table. Returns `None` if one has an unknown letter, or a right side that is
/// not less than its left side, with which rewriting might never end.
fn interned(words: &mut Words, rules: &[StoredRule]) -> Option<Vec<(Monomial, Side)>> {
    let count = words.ordering().letters().len();
    let mut intern = |word: &[Letter]| {
        word.iter()
            .all(|&letter| usize::from(letter) < count)
            .then(|| words.intern_word(word).ok())?
    };
    let rule = |(left, right): &StoredRule| {
        Some((intern(left)?, if let Some(right) = right { Some(intern(right)?) } else { None }))
    };
    let rules = rules.iter().map(rule).collect::<Option<Vec<_>>>()?;
    let descends = |&(left, right): &(Monomial, Side)| {
        right.is_none_or(|right| words.compare(left, right).is_gt())
    };
    rules.iter().all(descends).then_some(rules)
}
