//! The rational roots of a polynomial over Z, by lifting its roots modulo a prime (Loos, 1983).
//!
//! Newton's iteration takes a simple root modulo `p` to one modulo `p^2`, `p^4`, and so on. A rational root shows as a
//! short fraction on the way. Its numerator and denominator divide the end coefficients, which bounds the search.

use dashu_base::BitTest;
use dashu_int::{IBig, UBig};
use dashu_ratio::RBig;

use super::Univariate;
use crate::arith::integer::reconstruct_fraction;
use crate::arith::{CommutativeRing, Draws, ImageField, Integers, LongResidues, WordPrimes};
use crate::run::Result;

/// A fraction is tested if it is this many bits shorter than the modulus.
const MARGIN: usize = 24;

impl Univariate<'_, Integers> {
    /// The rational roots of a squarefree polynomial that is not constant.
    pub fn rational_roots(self, f: &[IBig]) -> Result<Vec<RBig>> {
        let budget = self.budget;
        let (mut modulus, mut residues) = self.simple_roots_modulo_a_prime(f)?;
        let enough = 2 * (Integers::most_bits(f) + MARGIN);
        let mut roots = Vec::new();
        loop {
            let mut open = Vec::new();
            for residue in residues {
                match reconstruct_fraction(residue.as_ibig(), &modulus, MARGIN, budget)? {
                    Some(root) if self.homogeneous_value(f, f.len() - 1, &root)?.is_zero() => {
                        roots.push(root)
                    }
                    _ => open.push(residue),
                }
            }
            if open.is_empty() || modulus.bit_len() > enough {
                return Ok(roots);
            }
            modulus = modulus.pow(2);
            let base = LongResidues { modulus: modulus.clone() };
            let ring = Univariate::new(&base, budget);
            let image = f
                .iter()
                .map(|c| budget.check().map(|()| base.integer(c)))
                .collect::<Result<Vec<_>>>()?;
            let derivative = ring.derivative(&image)?;
            for root in &mut open {
                let inverse = base.invert(&ring.value(&derivative, root)?, budget)?;
                let step = base.multiply(&ring.value(&image, root)?, &inverse, budget)?;
                *root = base.subtract(root, &step, budget)?;
            }
            residues = open;
        }
    }

    /// A prime modulo which `f` keeps its degree and stays squarefree, and the roots modulo it.
    fn simple_roots_modulo_a_prime(self, f: &[IBig]) -> Result<(UBig, Vec<UBig>)> {
        let mut primes = WordPrimes::default();
        loop {
            let field = primes.next_field();
            let ring = Univariate::new(&field, self.budget);
            let image = ring.trimmed(self.image(&field, f)?);
            if image.len() == f.len()
                && ring.gcd(image.clone(), ring.derivative(&image)?)?.len() == 1
            {
                let p = field.prime().into();
                let mut draws = Draws::default();
                let mut draw = || field.draw(&mut draws, self.budget).unwrap_or_default();
                let roots = ring.roots(ring.linear_part(&image, &p)?, &p, &mut draw)?;
                return Ok((p, roots.iter().map(|root| field.word(root).into()).collect()));
            }
        }
    }

    /// The value at a fraction, times its denominator to the `degree`, which is at least that of `a`.
    pub fn homogeneous_value(self, a: &[IBig], degree: usize, point: &RBig) -> Result<IBig> {
        let mut sum = IBig::ZERO;
        let mut power = IBig::ONE;
        for i in (0..=degree).rev() {
            self.budget.count(1 + Integers::words(&sum))?;
            sum = Integers.multiply(&sum, point.numerator(), self.budget)?;
            if let Some(c) = a.get(i) {
                Integers.add_product(&mut sum, c, &power, self.budget)?;
            }
            power *= point.denominator();
        }
        Ok(sum)
    }
}
