//! The inequations of a system: polynomials that must not vanish at its solutions.

use super::{AlgebraKind, Polynomials, Result, bad_input};
use crate::run::Budget;
use crate::text::Lexer;

impl Polynomials {
    /// The same equations, with the further condition that none of `others` vanishes. Only [`Self::solve`] and
    /// [`Self::parametrise`] heed such inequations.
    pub fn with_nonzero(&self, others: &Self) -> Result<Self> {
        self.clone().with_inequations(others, &Budget::default())
    }

    pub(super) fn with_inequations(mut self, others: &Self, budget: &Budget) -> Result<Self> {
        if self.ring.kind() != AlgebraKind::Commutative || self.ring.rank() > 0 {
            return Err(bad_input!("inequations are for polynomials of a commutative ring"));
        }
        let mut all = self.inequations.take().unwrap_or_else(|| Box::new(Self::new(&self.ring)));
        all.append(others, budget)?;
        self.inequations = (!all.is_empty()).then_some(all);
        Ok(self)
    }

    /// Reads the `lines` of a system file that follow `nonzero:`.
    pub(super) fn with_inequations_in(
        mut self,
        lines: Vec<Lexer>,
        budget: &Budget,
    ) -> Result<Self> {
        for mut line in lines {
            let start = line.current.offset;
            let mut others = Self::new(&self.ring);
            others.push_tokens(&mut line, budget)?;
            self.warnings.append(&mut others.warnings);
            self =
                line.locate(start, self.with_inequations(&others, budget).map_err(Into::into))?;
        }
        Ok(self)
    }

    pub(crate) fn inequations(&self) -> Option<&Self> {
        self.inequations.as_deref()
    }

    /// The lines of a system file that give the inequations.
    pub(crate) fn nonzero_headings(&self) -> String {
        self.inequations()
            .into_iter()
            .flat_map(Self::texts)
            .map(|text| format!("nonzero: {text}\n"))
            .collect()
    }
}
