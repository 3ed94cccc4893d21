/// One test that tells two exponent vectors apart. Each is a linear form with natural weights.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Criterion {
    /// The greater sum of `weight * exponent` over these `(variable, weight)` wins.
    Weight(Vec<(usize, u32)>),
    /// The greater exponent of this variable wins.
    More(usize),
    /// The lesser exponent of this variable wins.
    Less(usize),
}

impl Criterion {
    pub fn degree(variables: impl IntoIterator<Item = usize>) -> Self {
        Self::Weight(variables.into_iter().map(|v| (v, 1)).collect())
    }
}

/// An admissible ordering of exponent vectors: the first criterion that differs decides.
///
/// Every variable has exactly one criterion `More` or `Less`. The constructors take the
/// variables greatest first.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct MonomialOrdering {
    pub criteria: Vec<Criterion>,
}

impl MonomialOrdering {
    pub fn lex(variables: &[usize]) -> Self {
        Self { criteria: variables.iter().copied().map(Criterion::More).collect() }
    }

    pub fn grlex(variables: &[usize]) -> Self {
        Self::lex(variables).after(Criterion::degree(variables.iter().copied()))
    }

    pub fn grevlex(variables: &[usize]) -> Self {
        let criteria = variables.iter().rev().copied().map(Criterion::Less).collect();
        Self { criteria }.after(Criterion::degree(variables.iter().copied()))
    }

    /// GAP's `EliminationOrdering`: lex on the `first` variables, then grlex on the rest.
    pub fn elimination(first: &[usize], rest: &[usize]) -> Self {
        Self::lex(first).then(Self::grlex(rest))
    }

    /// This ordering as the tie-break of `first`.
    pub fn after(mut self, first: Criterion) -> Self {
        self.criteria.insert(0, first);
        self
    }

    /// The block ordering in which `rest`, on other variables, breaks this one's ties.
    pub fn then(mut self, rest: Self) -> Self {
        self.criteria.extend(rest.criteria);
        self
    }

    pub fn variables(&self) -> usize {
        self.criteria.iter().filter(|c| !matches!(c, Criterion::Weight(_))).count()
    }

    pub fn is_graded(&self) -> bool {
        match self.criteria.first() {
            Some(Criterion::Weight(weights)) => {
                weights.len() == self.variables() && weights.iter().all(|&(_, weight)| weight == 1)
            }
            _ => self.variables() <= 1,
        }
    }

    /// The ordering for one more variable under which homogenising keeps the order of terms.
    pub fn homogenised(&self) -> Self {
        let n = self.variables();
        let mut criteria = self.criteria.clone();
        if self.is_graded() && n > 1 {
            // At equal total degree, less of the new variable is more of the others.
            criteria[0] = Criterion::Less(n);
        } else {
            criteria.push(Criterion::Less(n));
        }
        Self { criteria }.after(Criterion::degree(0..=n))
    }
}
