//! One call of a front end, from reading its input to writing its answer, under one budget.

use std::sync::Arc;

use super::caveat::Caveats;
use super::usage::Usage;
use super::{Answer, Caveat, Nonzero, Parts};
use crate::api::{AlgebraKind, Options, Polynomials, Resources, Result, Ring, Statistics};
use crate::run::Budget;
use crate::text::Lexer;

/// The steps of one call. They share the time and the memory that its options allow, and their
/// caveats end up in its [`Answer`].
pub struct Computation {
    /// Every operation that is given these options draws on `budget`.
    pub(super) options: Options,
    pub(super) budget: Arc<Resources>,
    pub(super) caveats: Caveats,
    pub(super) usage: Usage,
}

impl Computation {
    /// Starts the clock.
    pub fn start(options: &Options) -> Self {
        let options = options.started();
        let budget = options.budget();
        Self { options, budget, caveats: Caveats::default(), usage: Usage::default() }
    }

    /// Fails if a limit has been reached.
    pub fn check(&self) -> Result<()> {
        Ok(self.budget.check()?)
    }

    /// Fails unless `bytes` more fit in the memory.
    pub fn reserve(&self, bytes: usize) -> Result<()> {
        Ok(self.budget.reserve(bytes)?)
    }

    /// The statistics of all steps so far.
    pub fn statistics(&self) -> Statistics {
        self.budget.notes().statistics()
    }

    /// As [`Polynomials::read`].
    pub fn read(
        &mut self,
        file: &[u8],
        kind: AlgebraKind,
        ordering: Option<&str>,
    ) -> Result<Polynomials> {
        let list = Polynomials::read(file, kind, ordering, &self.options)?;
        self.caveats.note_list(&list);
        Ok(list)
    }

    /// Withdraws the warning that a file was read as one vector, as the caller expects vectors.
    #[cfg(feature = "cli")]
    pub(crate) fn expect_vectors(&mut self, list: &mut Polynomials) {
        let is_needless = |warning: &String| warning.contains(crate::text::READ_AS_VECTOR);
        for warning in list.warnings.extract_if(.., |warning| is_needless(warning)) {
            self.caveats.0.retain(|caveat| *caveat != Caveat::AmbiguousInput(warning.clone()));
        }
    }

    /// As [`Polynomials::push_text`].
    pub fn push_text(&mut self, list: &mut Polynomials, text: &str) -> Result<()> {
        let earlier = list.warnings().len();
        list.push_tokens(&mut Lexer::new(text)?, &self.budget)?;
        self.caveats.note_warnings(&list.warnings()[earlier..]);
        Ok(())
    }

    /// Takes over the caveats of a list that is only to be written.
    pub(crate) fn note_input(&mut self, list: &Polynomials) {
        self.caveats.note_list(list);
    }

    /// Takes over a caveat of an input that the host keeps in a form of its own.
    pub(crate) fn inherit(&mut self, caveat: Caveat) {
        self.caveats.add(caveat);
    }

    /// If the host has said that its input is truncated, that becomes a mark of `list`, which is
    /// exact up to this `degree`. The answer then has the caveat only if it needs more.
    pub(crate) fn with_inherited_mark(
        &mut self,
        mut list: Polynomials,
        degree: Option<u32>,
    ) -> Polynomials {
        if let Some(place) = self.caveats.0.iter().position(|caveat| *caveat == Caveat::Truncated) {
            self.caveats.0.remove(place);
            list.truncate(degree);
        }
        list
    }

    /// The caveats so far. They are those of the answer, if there is one.
    pub(crate) fn into_caveats(self) -> Vec<Caveat> {
        self.caveats.0
    }

    pub(crate) fn options(&self) -> &Options {
        &self.options
    }

    pub(crate) fn budget(&self) -> &Budget {
        &self.budget
    }

    /// Makes the answer from its `parts`, with all the caveats so far. Nothing else makes an answer.
    pub(super) fn answer(&mut self, ring: &Ring, parts: Parts) -> Result<Answer> {
        self.caveats.note_parts(&parts);
        if let Some(field) = ring.functions() {
            self.caveats.set_nonzero(Nonzero::of(
                field,
                &self.budget.notes().assumptions(),
                &self.budget,
            )?);
        }
        self.usage.checkpoint = self.budget.persistence.is_checkpoint_used();
        for name in self.usage.unused(&self.options, ring) {
            self.caveats.add(Caveat::UnusedOption(name));
        }
        Ok(Answer { ring: ring.clone(), parts, caveats: self.caveats.0.clone() })
    }
}
