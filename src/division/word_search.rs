//! Involutive divisors of words.

use fixedbitset::FixedBitSet;

use super::{
    Bounded, Cones, Divisible, Division, Divisor, Divisors, Multiplicative, NormalWords, Rules,
    WordTrie, overlap,
};
use crate::monomial::{Letter, Monoid, Monomial, Words};
use crate::run::{Budget, Error, Result};

/// The leading words, read backwards from each place where one may end (Evans 5.8.1).
pub struct WordSearch {
    reversed: WordTrie,
    /// The letters that are right multiplicative for some word. Under the left division there are
    /// none, and a search is one walk.
    followers: FixedBitSet,
}

impl Divisible for Words {
    type Search = WordSearch;

    fn separate(
        &self,
        rules: Rules,
        leads: &[Monomial],
        budget: &Budget,
    ) -> Result<Vec<Multiplicative>> {
        let mut variables = self.unrestricted();
        if matches!(rules.division, Division::Left | Division::Empty) {
            variables.right.clear();
        }
        if matches!(rules.division, Division::Right | Division::Empty) {
            variables.left.clear();
        }
        let mut table = vec![variables; leads.len()];
        if rules.division.is_overlap() {
            let words: Vec<_> = leads.iter().map(|&m| self.word(m)).collect();
            overlap::restrict(self, rules, &words, &mut table, budget)?;
        }
        Ok(table)
    }

    fn search<E>(
        &self,
        _: Rules,
        leads: &[Monomial],
        multiplicative: &[Multiplicative],
        mut step: impl FnMut(usize) -> Result<(), E>,
    ) -> Result<WordSearch, E> {
        let (mut reversed, mut followers) =
            (WordTrie::default(), FixedBitSet::with_capacity(self.variables()));
        for (&m, variables) in leads.iter().zip(multiplicative) {
            step(self.word(m).len())?;
            reversed.push(self.word(m).iter().rev().copied());
            followers.union_with(&variables.right);
        }
        Ok(WordSearch { reversed, followers })
    }

    fn find(&self, cones: &Cones<Self>, m: Monomial, except: Option<usize>) -> Option<Divisor> {
        let word = Some(self.word(m)).filter(|_| !self.is_inert(m))?;
        let depth = if cones.rules.divisors == Divisors::Thin { 1 } else { usize::MAX };
        let mut best: Option<Divisor> = None;
        for end in (0..=word.len())
            .filter(|&end| word.get(end).is_none_or(|&x| cones.search.followers[x.into()]))
        {
            for (length, position) in
                cones.search.reversed.prefixes(word[..end].iter().rev().copied())
            {
                let (offset, variables) = (end - length, &cones.multiplicative[position]);
                // Ends ascend, so a later find of the same word lies further right.
                let preferred = best.is_none_or(|best| {
                    position < best.position as usize
                        || position == best.position as usize && cones.rules.as_ibnp
                });
                if preferred
                    && Some(position) != except
                    && word[..offset].iter().rev().take(depth).all(|&x| variables.left[x.into()])
                    && word[end..].iter().take(depth).all(|&x| variables.right[x.into()])
                {
                    best = Some(Divisor { position: position as u32, offset: offset as u32 });
                }
            }
        }
        best
    }

    /// The left basis has the words that start with a generator and are normal after their first
    /// letter. The right basis is its mirror image.
    fn complete(
        &mut self,
        division: Division,
        generators: &[Monomial],
        max_degree: Option<u32>,
        budget: &Budget,
    ) -> Result<Bounded> {
        let oriented = |mut word: Vec<Letter>| {
            if division == Division::Right {
                word.reverse();
            }
            word
        };
        if generators.iter().any(|&m| self.word(m).is_empty()) {
            return Ok(Bounded { monomials: generators.to_vec(), truncated: false });
        }
        let generators: Vec<_> =
            generators.iter().map(|&m| oriented(self.word(m).to_vec())).collect();
        let normal = NormalWords::avoiding(&generators, self.variables(), budget)?;
        let starts: Vec<_> = generators.iter().map(|word| normal.state_after(&word[1..])).collect();
        if max_degree.is_none() && normal.count_from(&starts).is_none() {
            let finite = if division == Division::Left {
                Division::LeftOverlap
            } else {
                Division::RightOverlap
            };
            return Err(Error::Infinite(format!(
                "the {division} basis is infinite, although the Gröbner basis is finite; \
                 the {finite} division may give a finite one"
            )));
        }
        let mut basis = Bounded { monomials: Vec::new(), truncated: false };
        for (word, start) in generators.into_iter().zip(starts) {
            basis.truncated |= normal.extend(word, start, max_degree, |word| {
                basis.monomials.push(self.intern_word(&oriented(word.to_vec()))?);
                budget.check_at(basis.monomials.len())?;
                budget.check_size(basis.monomials.len())
            })?;
        }
        Ok(basis)
    }

    fn meet_below(&self, _: Monomial, _: Monomial, _: Monomial, _: bool) -> bool {
        // Words have no lcm, and no criterion is known for these divisions.
        false
    }
}
