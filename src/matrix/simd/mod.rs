//! The vector kernels. A block holds [`LANES`] rows, interleaved: lanes run across rows, so one
//! reducer entry serves all of them with no gather or scatter.

mod portable;
#[cfg(target_arch = "x86_64")]
mod x86;

use crate::field::SmallPrime;
use crate::run::{Result, bad_input, named};

/// The rows in a block.
pub const LANES: usize = 16;
/// The most rows that one pass adds to a block.
pub const BUNDLE: usize = 8;

/// One column of a block. A value stands for its class modulo p.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[repr(C, align(64))]
pub struct Lanes(pub [i64; LANES]);

impl Lanes {
    #[inline(always)]
    pub fn is_zero(&self) -> bool {
        self.0.iter().fold(0, |any, lane| any | lane) == 0
    }
}

named! {
    /// The instructions that elimination uses. The result never depends on it.
    Kernel, "kernel" {
        /// AVX-512 on x86-64.
        Avx512,
        /// AVX2 on x86-64.
        Avx2,
        /// Any processor.
        Portable,
    }
}

impl Kernel {
    /// Whether this processor runs the kernel.
    pub fn is_available(self) -> bool {
        match self {
            #[cfg(target_arch = "x86_64")]
            Self::Avx512 => is_x86_feature_detected!("avx512f"),
            #[cfg(target_arch = "x86_64")]
            Self::Avx2 => is_x86_feature_detected!("avx2"),
            kernel => kernel == Self::Portable,
        }
    }

    /// The kernel `wanted`, else the one in `INVOLUTIVE_KERNEL`, else the widest available.
    pub(crate) fn choose(wanted: Option<Self>) -> Result<Self> {
        let variable = || std::env::var("INVOLUTIVE_KERNEL").ok().filter(|name| !name.is_empty());
        let kernel = match wanted.map(Ok).or_else(|| variable().map(|name| name.parse())) {
            Some(kernel) => kernel.map_err(|error| bad_input!("INVOLUTIVE_KERNEL: {error}"))?,
            None => Self::ALL.iter().copied().find(|k| k.is_available()).unwrap_or(Self::Portable),
        };
        if kernel.is_available() {
            Ok(kernel)
        } else {
            Err(bad_input!("this processor lacks the {kernel} kernel"))
        }
    }
}

/// Arithmetic on blocks modulo a prime.
///
/// Sums are kept in 64 bits and never fully reduced on the way. Before a pass adds up to eight
/// products, it folds the sum `h 2^32 + l` to `h r + l` with `r = 2^32 mod p`. For `p = 2^31 - d`
/// above `2^32 / 3`, `r = 2d` and the total is at most `2 (p - 1)^2 + 2^32 (d + 1) < 2^63`;
/// smaller primes leave more room.
#[derive(Clone, Copy, Debug)]
pub struct Arithmetic {
    pub field: SmallPrime,
    fold: i32,
    kernel: Kernel,
}

/// Calls the function `$name` of the chosen kernel.
macro_rules! dispatch {
    ($self:ident, $name:ident $(::<$k:ident>)? ($($argument:expr),*)) => {
        match $self.kernel {
            // SAFETY: `Arithmetic::new` has seen that the processor has these instructions.
            #[cfg(target_arch = "x86_64")]
            Kernel::Avx512 => unsafe { x86::avx512::$name $(::<$k>)? ($($argument),*) },
            // SAFETY: as above.
            #[cfg(target_arch = "x86_64")]
            Kernel::Avx2 => unsafe { x86::avx2::$name $(::<$k>)? ($($argument),*) },
            _ => portable::$name $(::<$k>)? ($($argument),*),
        }
    };
}

impl Arithmetic {
    pub fn new(field: SmallPrime, kernel: Kernel) -> Self {
        let kernel = if kernel.is_available() { kernel } else { Kernel::Portable };
        Self { field, fold: ((1_u64 << 32) % u64::from(field.prime())) as i32, kernel }
    }

    /// Adds `factors[k]` times `rows[k]` to the block, for up to [`BUNDLE`] rows that have their
    /// entries in the same `columns`. Factors and entries are elements of the field.
    #[inline]
    pub fn add_rows(
        &self,
        block: &mut [Lanes],
        columns: &[u32],
        factors: &[Lanes],
        rows: &[&[i32]],
    ) {
        match rows.len() {
            0 => {}
            1 => self.add::<1>(block, columns, factors, rows),
            2 => self.add::<2>(block, columns, factors, rows),
            3 => self.add::<3>(block, columns, factors, rows),
            4 => self.add::<4>(block, columns, factors, rows),
            5 => self.add::<5>(block, columns, factors, rows),
            6 => self.add::<6>(block, columns, factors, rows),
            7 => self.add::<7>(block, columns, factors, rows),
            BUNDLE => self.add::<BUNDLE>(block, columns, factors, rows),
            _ => unreachable!("more rows could overflow a sum"),
        }
    }

    #[inline]
    fn add<const K: usize>(
        &self,
        block: &mut [Lanes],
        columns: &[u32],
        factors: &[Lanes],
        rows: &[&[i32]],
    ) {
        dispatch!(self, add_rows::<K>(block, columns, factors, rows, self.fold));
    }

    /// Adds multiples of dense rows, none shorter than `sum`, to it. Here lanes run along a row.
    pub fn add_combination(&self, sum: &mut [i32], terms: &[(i32, &[i32])]) {
        let widen =
            |part: &[i32]| Lanes(std::array::from_fn(|i| part.get(i).map_or(0, |&x| x.into())));
        let mut sums = Vec::from_iter(sum.chunks(LANES).map(widen));
        for terms in terms.chunks(BUNDLE) {
            let bundle = std::array::from_fn(|k| terms.get(k).copied().unwrap_or((0, terms[0].1)));
            dispatch!(self, add_dense(&mut sums, sum.len(), bundle, self.fold));
        }
        self.reduce(&mut sums);
        for (part, sums) in sum.chunks_mut(LANES).zip(&sums) {
            part.iter_mut().zip(sums.0).for_each(|(value, sum)| *value = sum as i32);
        }
    }

    /// Replaces each value by its element of the field.
    #[inline]
    pub fn reduce(&self, block: &mut [Lanes]) {
        dispatch!(self, reduce(block, self, 1));
    }

    /// Replaces each value by the negative of its element of the field.
    #[inline]
    pub fn negate(&self, block: &mut [Lanes]) {
        dispatch!(self, reduce(block, self, -1));
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn extreme_sums_do_not_overflow_in_any_kernel() {
        for p in [
            2_i64, 3, 32003, 1073741827, 1431655751, 1431655777, 1717986953, 2147483629, 2147483647,
        ] {
            for (&kernel, sign) in Kernel::ALL.iter().flat_map(|kernel| [(kernel, 1), (kernel, -1)])
            {
                let field = SmallPrime::new(p as u32);
                let arithmetic = Arithmetic::new(field, kernel);
                let starts: [i64; LANES] =
                    std::array::from_fn(|i| [i64::MAX, i64::MIN, -1, 0][i % 4]);
                let (entry, factor) = ([(p / 2) as i32], Lanes([sign * (p / 2); LANES]));
                let mut block = [Lanes(starts)];
                for _ in 0..3 {
                    arithmetic.add_rows(&mut block, &[0], &[factor; BUNDLE], &[&entry[..]; BUNDLE]);
                }
                arithmetic.reduce(&mut block);
                for (start, value) in starts.into_iter().zip(block[0].0) {
                    let exact = i128::from(start) + 24 * i128::from(sign * (p / 2) * (p / 2));
                    assert_eq!(
                        i128::from(field.residue(value as i32)),
                        exact.rem_euclid(p.into()),
                        "{kernel} {p}"
                    );
                }
            }
        }
    }
}
