//! The exact convolution of two sequences of signed words, by transforms at up to four primes.
//!
//! Modulo each prime, a remainder by `x^2m - w^2` splits into those by `x^m - w` and `x^m + w`. The
//! splitting stops at `x^4 - w`, so that every step acts on whole vectors of four coefficients.
//! The remainders of the two factors are multiplied, and the steps are undone. Garner's method
//! then gives each coefficient as digits in the mixed radix of the primes.

use super::quad::{FloatPrime, Quad};
use crate::run::{Budget, Result, bad_input};

/// Each prime is 1 modulo 2^32, and lies so little below 2^50 that four have a product above 2^199.
pub const PRIMES: [u64; 4] = [0x3fff300000001, 0x3ffed00000001, 0x3ffeb00000001, 0x3ffc100000001];
/// For each prime, a number that is no square modulo it.
const NONSQUARES: [u64; 4] = [5, 7, 3, 3];
const MOST_LEVELS: usize = 32;
/// All further levels of a block of this many vectors are done while it is in the fastest cache.
const CACHED_VECTORS: usize = 512;
/// Butterflies on this many vectors make one unit of work.
const VECTORS_PER_UNIT: usize = 8;

/// The constants of one prime, each as its residue of least absolute value.
struct TransformPrime {
    prime: FloatPrime,
    /// Entry `k` is a root of unity of order `2^(k+2)`, and the square of the next.
    roots: [f64; MOST_LEVELS - 1],
    /// The inverses of the earlier primes.
    inverses: [f64; 3],
}

static CONSTANTS: [TransformPrime; 4] = [constants(0), constants(1), constants(2), constants(3)];

const fn constants(index: usize) -> TransformPrime {
    /// The table is made by the compiler, which cannot call the methods of a trait.
    const fn power(base: u64, exponent: u64, p: u64) -> f64 {
        let mut power = 1_u128;
        let mut bit = u64::BITS;
        while bit > 0 {
            bit -= 1;
            power =
                power * power % p as u128 * if exponent >> bit & 1 == 1 { base as u128 } else { 1 };
            power %= p as u128;
        }
        if power as u64 > p / 2 { power as f64 - p as f64 } else { power as f64 }
    }
    let p = PRIMES[index];
    let prime = FloatPrime { p: p as f64, reciprocal: 1.0 / p as f64 };
    let mut all = TransformPrime { prime, roots: [0.0; MOST_LEVELS - 1], inverses: [0.0; 3] };
    let mut k = 0;
    while k < MOST_LEVELS - 1 {
        all.roots[k] = power(NONSQUARES[index], (p - 1) >> (k + 2), p);
        if k < index {
            all.inverses[k] = power(PRIMES[k], p - 2, p);
        }
        k += 1;
    }
    all
}

/// A sequence of signed words, each as `low + 2^32 high`, and padded with zeros to whole vectors.
pub struct Sequence {
    low: Vec<[f64; 4]>,
    high: Vec<[f64; 4]>,
    length: usize,
}

impl Sequence {
    pub fn zeros(length: usize, budget: &Budget) -> Result<Self> {
        budget.reserve(length.saturating_mul(2 * size_of::<f64>()))?;
        let zeros = || vec![[0.0; 4]; length.div_ceil(4)];
        Ok(Self { low: zeros(), high: zeros(), length })
    }

    /// Sets the entries from `start` on to the `words` times the `sign`, which is 1 or -1.
    #[inline]
    pub fn set(&mut self, start: usize, sign: f64, words: &[u64]) {
        let [low, high] =
            [&mut self.low, &mut self.high].map(|half| &mut half.as_flattened_mut()[start..]);
        for ((low, high), &word) in low.iter_mut().zip(high).zip(words) {
            *low = sign * f64::from(word as u32);
            *high = sign * f64::from((word >> 32) as u32);
        }
    }
}

/// The entries of a convolution. Each is `d_0 + p_0 (d_1 + p_1 (d_2 + ...))`, with signed digits.
pub struct MixedRadix(Vec<Vec<[f64; 4]>>);

impl MixedRadix {
    /// For each prime that was needed, its digit of every entry.
    pub fn digits(&self) -> impl Iterator<Item = &[f64]> {
        self.0.iter().map(|digits| digits.as_flattened())
    }
}

/// The convolution of two sequences that are not empty. No product of two entries has more than
/// this many `bits`. A sequence that is passed twice is transformed once.
pub fn convolve(a: &Sequence, b: &Sequence, bits: usize, budget: &Budget) -> Result<MixedRadix> {
    #[cfg(target_arch = "x86_64")]
    if is_x86_feature_detected!("avx2") && is_x86_feature_detected!("fma") {
        // SAFETY: the processor has these instructions.
        return unsafe { convolve_with_fma(a, b, bits, budget) };
    }
    convolve_portably(a, b, bits, budget)
}

#[cfg(target_arch = "x86_64")]
#[target_feature(enable = "avx2,fma")]
fn convolve_with_fma(
    a: &Sequence,
    b: &Sequence,
    bits: usize,
    budget: &Budget,
) -> Result<MixedRadix> {
    convolve_in::<super::quad::x86::FusedQuad>(a, b, bits, budget)
}

fn convolve_portably(
    a: &Sequence,
    b: &Sequence,
    bits: usize,
    budget: &Budget,
) -> Result<MixedRadix> {
    convolve_in::<[f64; 4]>(a, b, bits, budget)
}

/// Everything below is inlined, and has no closure, so that it gets the caller's instruction set.
#[inline(always)]
fn convolve_in<Q: Quad>(
    a: &Sequence,
    b: &Sequence,
    bits: usize,
    budget: &Budget,
) -> Result<MixedRadix> {
    let used = (a.length + b.length - 1).div_ceil(4);
    let vectors = used.next_power_of_two().max(8);
    if vectors.ilog2() as usize > MOST_LEVELS {
        return Err(bad_input!("a product has more than 2^{} words", MOST_LEVELS + 2));
    }
    // The product of the primes must have room for the sums, their signs, and the slack of the digits.
    let primes =
        (bits + a.length.min(b.length).next_power_of_two().ilog2() as usize + 3).div_ceil(50);
    budget.reserve((primes + 2) * vectors * size_of::<[f64; 4]>())?;
    let mut digits: Vec<Vec<[f64; 4]>> = Vec::with_capacity(primes);
    let mut roots = vec![[0.0; 4]; vectors / 8];
    let mut other = Vec::new();
    for constants in &CONSTANTS[..primes] {
        let prime = constants.prime;
        fill_roots::<Q>(&mut roots, constants);
        let transform = Transform { prime, roots: roots.as_flattened(), budget };
        let mut own = Vec::new();
        transform.forward::<Q>(a, &mut own, vectors)?;
        if std::ptr::eq(a, b) {
            other.clone_from(&own);
        } else {
            transform.forward::<Q>(b, &mut other, vectors)?;
        }
        transform.multiply_and_undo::<Q>(&mut own, &other)?;

        // Undoing a level doubles the values. As `vectors` divides `p - 1`, this is its inverse.
        let scale = Q::splat((1.0 - prime.p) / vectors as f64);
        own.truncate(used);
        for (i, vector) in own.iter_mut().enumerate() {
            let mut digit = Q::load(vector).times(scale, prime);
            for (earlier, &inverse) in digits.iter().zip(&constants.inverses) {
                digit = digit.subtract(Q::load(&earlier[i])).times(Q::splat(inverse), prime);
            }
            *vector = digit.reduced(prime).store();
        }
        digits.push(own);
    }
    Ok(MixedRadix(digits))
}

/// Block `j` of any level is split by root `j`. The roots `2j` and `2j + 1` are the square roots of
/// root `j` and of its negative.
#[inline(always)]
fn fill_roots<Q: Quad>(
    table: &mut [[f64; 4]],
    TransformPrime { prime, roots, .. }: &TransformPrime,
) {
    let first = Q::load(&[1.0, roots[0], 1.0, roots[0]]);
    table[0] =
        first.times(Q::load(&[1.0, 1.0, roots[1], roots[1]]), *prime).reduced(*prime).store();
    for level in 0..table.len().ilog2() as usize {
        let (known, new) = table.split_at_mut(1 << level);
        for (known, new) in known.iter().zip(new) {
            *new = Q::load(known).times(Q::splat(roots[level + 2]), *prime).reduced(*prime).store();
        }
    }
}

/// The transform of one length modulo one prime.
struct Transform<'a> {
    prime: FloatPrime,
    roots: &'a [f64],
    budget: &'a Budget,
}

impl Transform<'_> {
    /// Fills `data` with the remainders of the sequence. They are at most `1.4 p`.
    #[inline(always)]
    fn forward<Q: Quad>(
        &self,
        sequence: &Sequence,
        data: &mut Vec<[f64; 4]>,
        vectors: usize,
    ) -> Result<()> {
        // A level whose upper halves are zero only copies the lower ones.
        let top = sequence.low.len().next_power_of_two();
        data.clear();
        data.reserve_exact(vectors);
        data.resize(top, [0.0; 4]);
        let half_word = Q::splat((1_u64 << 32) as f64);
        for ((vector, low), high) in data.iter_mut().zip(&sequence.low).zip(&sequence.high) {
            *vector = Q::load(high).times(half_word, self.prime).add(Q::load(low)).store();
        }
        while data.len() < vectors {
            data.extend_from_within(..);
        }
        let cached = top.min(CACHED_VECTORS);
        for start in (0..vectors).step_by(cached) {
            // A block is split when its first cached part is due.
            let mut size = 1 << (start | top).trailing_zeros();
            let mut work = 0;
            while size > 1 {
                let part = &mut data[start..][..size.max(cached)];
                self.split::<Q>(part, size, start >> size.ilog2());
                work += part.len();
                size /= 2;
            }
            self.budget.count(work / VECTORS_PER_UNIT)?;
        }
        Ok(())
    }

    /// Splits blocks of this `size`, whose numbers start at `first`.
    #[inline(always)]
    fn split<Q: Quad>(&self, data: &mut [[f64; 4]], size: usize, first: usize) {
        let prime = self.prime;
        for (block, &root) in data.chunks_exact_mut(size).zip(&self.roots[first..]) {
            let root = Q::splat(root);
            let (low, high) = block.split_at_mut(size / 2);
            for (low, high) in low.iter_mut().zip(high) {
                let x = Q::load(low).reduced(prime);
                let y = Q::load(high).times(root, prime);
                [*low, *high] = [x.add(y).store(), x.subtract(y).store()];
            }
        }
    }

    /// Multiplies the remainders by the `other` ones, and undoes all levels.
    #[inline(always)]
    fn multiply_and_undo<Q: Quad>(&self, data: &mut [[f64; 4]], other: &[[f64; 4]]) -> Result<()> {
        let cached = data.len().min(CACHED_VECTORS);
        for end in (cached..=data.len()).step_by(cached) {
            for j in end - cached..end {
                let root = if j % 2 == 0 { self.roots[j / 2] } else { -self.roots[j / 2] };
                data[j] = self.product::<Q>(&data[j], &other[j], root);
            }
            // A block is joined when its last cached part is done.
            let mut size = 2;
            let mut work = 0;
            while end.trailing_zeros() >= usize::ilog2(size) {
                let start = end - size.max(cached);
                self.join::<Q>(&mut data[start..end], size, start >> size.ilog2());
                work += end - start;
                size *= 2;
            }
            self.budget.count(work / VECTORS_PER_UNIT)?;
        }
        Ok(())
    }

    /// The product modulo `x^4 - root`.
    #[inline(always)]
    fn product<Q: Quad>(&self, a: &[f64; 4], b: &[f64; 4], root: f64) -> [f64; 4] {
        let prime = self.prime;
        let a = Q::load(a).reduced(prime).store();
        let b = Q::load(b);
        let wrapped = b.times(Q::splat(root), prime).store();
        let [b0, b1, b2, _] = b.store();
        let [_, w1, w2, w3] = wrapped;
        let mut sum = b.times(Q::splat(a[0]), prime);
        sum = sum.add(Q::load(&[w3, b0, b1, b2]).times(Q::splat(a[1]), prime));
        sum = sum.add(Q::load(&[w2, w3, b0, b1]).times(Q::splat(a[2]), prime));
        sum = sum.add(Q::load(&[w1, w2, w3, b0]).times(Q::splat(a[3]), prime));
        sum.reduced(prime).store()
    }

    /// Undoes [`Transform::split`], but for a factor 2. The values stay within `0.9 p`.
    #[inline(always)]
    fn join<Q: Quad>(&self, data: &mut [[f64; 4]], size: usize, first: usize) {
        let prime = self.prime;
        for (j, block) in (first..).zip(data.chunks_exact_mut(size)) {
            // Between two powers of 2, the table read backwards has the negatives of the inverses.
            let root = Q::splat(if j == 0 { -1.0 } else { self.roots[j ^ ((1 << j.ilog2()) - 1)] });
            let (low, high) = block.split_at_mut(size / 2);
            for (low, high) in low.iter_mut().zip(high) {
                let [x, y] = [Q::load(low), Q::load(high)];
                *low = x.add(y).reduced(prime).store();
                *high = y.subtract(x).times(root, prime).store();
            }
        }
    }
}

#[cfg(test)]
mod tests {
    use dashu_int::IBig;

    use super::*;
    use crate::arith::{Draws, integer};

    #[test]
    fn the_primes_have_their_roots_of_unity() {
        for (p, TransformPrime { roots, .. }) in PRIMES.into_iter().zip(&CONSTANTS) {
            assert!(integer::is_prime(&p.into()) && p % (1 << MOST_LEVELS) == 1);
            assert_eq!((roots[0] as i128).pow(2) % i128::from(p), i128::from(p) - 1);
        }
    }

    /// Constant sequences of the greatest word give the greatest sums that the primes must hold.
    #[test]
    fn both_kernels_give_the_sums_of_products() {
        let budget = &Budget::default();
        let mut draws = Draws::default();
        for (m, n, bits) in
            [(1, 1, 64), (3, 70, 20), (512, 513, 44), (2100, 2300, 64), (9, 5000, 31)]
        {
            for is_extreme in [false, true] {
                let most = u64::MAX >> (64 - bits);
                let mut word = |_| if is_extreme { most } else { draws.below(most) };
                let [a, b] = [m, n].map(|length| Vec::from_iter((0..length).map(&mut word)));
                let [x, y] = [(&a, 1.0), (&b, -1.0)].map(|(words, sign)| {
                    let mut sequence = Sequence::zeros(words.len(), budget).unwrap();
                    sequence.set(0, sign, words);
                    sequence
                });
                for kernel in [convolve, convolve_portably] {
                    let sums = kernel(&x, &y, 2 * bits, budget).unwrap();
                    for k in (0..m + n - 1).step_by(1 + n / 100) {
                        let pairs = (0..m).filter_map(|i| Some((a[i], *b.get(k.checked_sub(i)?)?)));
                        let expected: IBig = pairs.map(|(a, b)| -IBig::from(a) * b).sum();
                        let digits = Vec::from_iter(sums.digits().zip(PRIMES));
                        let found =
                            digits.iter().rfold(IBig::ZERO, |high, (d, p)| high * p + d[k] as i64);
                        assert_eq!(found, expected);
                    }
                }
            }
        }
    }
}
