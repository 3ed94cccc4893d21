//! The methods between which the engine chooses, so that a test can force each.

use super::named;

named! {
    /// A method that small problems may never meet, as another is tried first or is expected to be
    /// quicker. Forced, it serves wherever it applies.
    Method, "method" {
        /// Elimination in blocks of rows, however small the matrix is.
        Blocks,
        /// Images in finite fields, with no attempt at exact arithmetic.
        Images,
        /// The whole computation in the infinite field itself.
        ExactArithmetic,
        /// Exact arithmetic on the rows that mattered in an image.
        ExactReplay,
        /// Interpolation of the parameters from their values at points.
        Interpolation,
        /// The basis under grevlex first, and then FGLM if the quotient suits it.
        ChangeOfOrdering,
        /// In a change of ordering, homogenisation even where FGLM would serve.
        Homogenisation,
        /// F4 by the degree.
        F4,
        /// F4 by weights that make the input homogeneous.
        F4ByWeights,
        /// One pair at a time.
        Buchberger,
        /// A proof from exact steps.
        ProofBySteps,
        /// A proof from the ranks of a homogeneous ideal.
        ProofByRanks,
        /// Elimination under a block ordering.
        EliminationByBlocks,
        /// Elimination under the ordering of Bayer and Stillman.
        EliminationByWeight,
        /// The dimension of a random fibre, which may show that elimination leaves nothing.
        Fibre,
        /// Normal forms of words from Knuth and Bendix's completion.
        Rewriting,
        /// Betti numbers from the ranks of Schreyer's resolution.
        SchreyerRanks,
        /// Betti numbers from minimal syzygies.
        MinimalSyzygies,
    }
}
