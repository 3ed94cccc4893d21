//! Which options the steps of a computation have used, so that the others get a warning.
//!
//! Only the checkpoint and the options that choose what is computed are followed here. Every operation keeps to
//! the limits, the seed, the threads and `certify`, if only by doing nothing that they forbid.

use crate::api::{AlgebraKind, DivisionRecord, Options, Ring, Strategy};

/// For each such option, whether some step has heeded it.
#[derive(Default)]
pub(in crate::api) struct Usage {
    pub division: bool,
    pub strategy: bool,
    pub divisors: bool,
    pub head_only: bool,
    pub max_degree: bool,
    pub checkpoint: bool,
    /// Whether the inequations of the input have been heeded.
    pub inequations: bool,
    /// The stepwise strategy that has served, if any. Some options have an effect only under one strategy.
    pub stepwise: Option<Strategy>,
}

impl Usage {
    /// The names of the options that are set, and that no step has heeded.
    pub fn unused(
        &self,
        options: &Options,
        ring: &Ring,
    ) -> impl Iterator<Item = &'static str> + use<> {
        let lacks = |strategy| self.stepwise != Some(strategy);
        let ignored = [
            ("division", options.division.is_some() && !self.division),
            ("strategy", options.strategy.is_some() && !self.strategy),
            ("completion-order", options.completion_order.is_some() && lacks(Strategy::Gerdt)),
            ("selection", options.selection.is_some() && lacks(Strategy::Buchberger)),
            ("criteria", options.criteria.is_some() && lacks(Strategy::Buchberger)),
            ("sorting", options.sorting.is_some() && lacks(Strategy::Textbook)),
            ("divisors", options.divisors.is_some() && !self.divisors),
            // Any other algebra heeds the side, or refuses it.
            ("side", options.side.is_some() && ring.kind() == AlgebraKind::Commutative),
            ("head-only", options.head_only && !self.head_only),
            ("max-degree", options.max_degree.is_some() && !self.max_degree),
            ("checkpoint", options.checkpoint.is_some() && !self.checkpoint),
        ];
        ignored.into_iter().filter(|&(_, is_ignored)| is_ignored).map(|(name, _)| name)
    }

    /// Notes a step that always uses matrices, whatever strategy is set.
    pub fn matrices(&mut self, options: &Options) {
        self.strategy |= options.strategy == Some(Strategy::Matrix);
    }

    /// Notes a step that always uses matrices, and stops at the degree bound.
    pub fn bounded_matrices(&mut self, options: &Options) {
        self.matrices(options);
        self.max_degree = true;
    }

    pub fn division_record(&mut self, options: &Options, ring: &Ring) {
        self.division = true;
        self.divisors |= ring.is_free();
        self.strategy |= options.strategy == Some(Strategy::Ibnp);
    }

    /// Notes the use of the caller's record. It brings its own division, so an option counts as used only if it
    /// agrees with that.
    pub fn given_record(&mut self, options: &Options, record: &DivisionRecord) {
        self.division |= options.division == Some(record.rules.division);
        self.divisors |= options.divisors == Some(record.rules.divisors);
        self.strategy |= options.strategy == Some(Strategy::Ibnp) && record.rules.as_ibnp;
    }

    pub fn autoreduce(&mut self, options: &Options, ring: &Ring) {
        self.division_record(options, ring);
        self.strategy |= options.strategy == Some(Strategy::Textbook);
        self.head_only = true;
        self.stepwise = (options.strategy != Some(Strategy::Ibnp)).then_some(Strategy::Textbook);
    }

    pub fn involutive_basis(&mut self, options: &Options, ring: &Ring) {
        self.division_record(options, ring);
        self.strategy = true;
        self.max_degree = true;
        let is_overlap = options.division.is_some_and(|division| division.is_overlap());
        self.stepwise = options.implied_strategy().or(is_overlap.then_some(Strategy::Textbook));
        self.head_only |= matches!(self.stepwise, Some(Strategy::Textbook | Strategy::Ibnp));
    }

    /// Notes the computation of a Gröbner basis. Any strategy but the matrices and Buchberger's goes by way of
    /// an involutive basis.
    pub fn groebner_basis(&mut self, options: &Options, ring: &Ring) {
        self.bounded_matrices(options);
        match options.implied_strategy() {
            None | Some(Strategy::Matrix) => {}
            Some(Strategy::Buchberger) => {
                self.strategy = true;
                self.stepwise = Some(Strategy::Buchberger);
            }
            Some(_) => self.involutive_basis(options, ring),
        }
    }

    /// Notes a walk to an involutive basis. Under a division without minimal bases, a completion follows the
    /// walk.
    pub fn involutive_walk(&mut self, options: &Options, ring: &Ring) {
        self.division_record(options, ring);
        self.bounded_matrices(options);
        if options.division.is_some_and(|division| !division.has_minimal_bases()) {
            self.involutive_basis(options, ring);
        }
    }
}
