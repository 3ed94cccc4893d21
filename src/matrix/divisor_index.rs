use crate::monomial::Power;

/// The elements whose exponent in one variable is greater than `exponent`, as bits.
#[derive(Clone)]
struct Threshold {
    exponent: u32,
    above: Vec<u64>,
}

/// Finds the conventional divisors of a monomial among a growing list, 64 candidates to a word.
pub struct DivisorIndex {
    /// Per variable, ascending: one threshold for each exponent that occurs, but the greatest.
    thresholds: Vec<Vec<Threshold>>,
    greatest: Vec<u32>,
    len: usize,
}

impl DivisorIndex {
    pub fn new(variables: usize) -> Self {
        Self { thresholds: vec![Vec::new(); variables], greatest: vec![0; variables], len: 0 }
    }

    pub fn push(&mut self, powers: &[Power]) {
        let (word, bit) = (self.len / 64, 1 << (self.len % 64));
        self.len += 1;
        if bit == 1 {
            self.thresholds.iter_mut().flatten().for_each(|threshold| threshold.above.push(0));
        }
        for &Power { variable, exponent } in powers {
            let (thresholds, greatest) =
                (&mut self.thresholds[variable as usize], &mut self.greatest[variable as usize]);
            if exponent > *greatest {
                thresholds.push(Threshold {
                    exponent: std::mem::replace(greatest, exponent),
                    above: vec![0; word + 1],
                });
            }
            let below = thresholds.partition_point(|threshold| threshold.exponent < exponent);
            if exponent < *greatest
                && thresholds.get(below).is_none_or(|next| next.exponent > exponent)
            {
                thresholds.insert(below, Threshold { exponent, ..thresholds[below - 1].clone() });
            }
            thresholds[..below].iter_mut().for_each(|threshold| threshold.above[word] |= bit);
        }
    }

    /// The elements whose exponent in `variable` is greater than `exponent`. It is empty if there
    /// are none.
    #[inline]
    pub fn above(&self, variable: usize, exponent: u32) -> &[u64] {
        if exponent >= self.greatest[variable] {
            return &[];
        }
        // Small exponents mostly all occur, so the threshold's place is its exponent.
        let thresholds = &self.thresholds[variable];
        let threshold = thresholds.get(exponent as usize).filter(|t| t.exponent == exponent);
        &threshold
            .unwrap_or_else(|| {
                &thresholds[thresholds.partition_point(|t| t.exponent <= exponent) - 1]
            })
            .above
    }

    /// Keeps those of `bits`, which start at `first_word`, that exceed none of the `exponents`,
    /// each given with its variable.
    pub fn keep_divisors(
        &self,
        exponents: impl Iterator<Item = (usize, u32)>,
        first_word: usize,
        bits: &mut [u64],
    ) {
        for (variable, exponent) in exponents {
            let above = self.above(variable, exponent).get(first_word..).unwrap_or_default();
            bits.iter_mut().zip(above).for_each(|(bits, above)| *bits &= !above);
        }
    }

    /// The first of `bits` that exceeds none of the `exponents`, which are those of all variables.
    pub fn first_divisor(
        &self,
        exponents: impl Iterator<Item = u32>,
        bits: &[u64],
    ) -> Option<usize> {
        let mut excluded = Vec::with_capacity(self.greatest.len());
        for (variable, exponent) in exponents.enumerate() {
            excluded.extend(Some(self.above(variable, exponent)).filter(|above| !above.is_empty()));
        }
        bits.iter().enumerate().find_map(|(word, &bits)| {
            let divisors = excluded.iter().fold(bits, |bits, above| bits & !above[word]);
            (divisors != 0).then(|| 64 * word + divisors.trailing_zeros() as usize)
        })
    }

    /// Keeps those of `bits` that are multiples of `powers`.
    pub fn keep_multiples(&self, powers: &[Power], bits: &mut [u64]) {
        for power in powers {
            let above = self
                .above(power.variable as usize, power.exponent - 1)
                .iter()
                .chain(std::iter::repeat(&0));
            bits.iter_mut().zip(above).for_each(|(bits, above)| *bits &= above);
        }
    }
}
