//! Numbers and finite rings as bytes, for checkpoints and workers.

use std::io::{self, Read, Write};

use borsh::{BorshDeserialize, BorshSerialize};
use dashu_base::BitTest;
use dashu_int::{IBig, UBig};
use dashu_ratio::RBig;

use super::{AnyField, CommutativeRing, Extension, Field, Rationals, Scalar, Stored};
use crate::persist::{Digest, digest};
use crate::run::{Budget, Result};

/// Fractions in lowest terms. A denominator that repeats the one before it is left empty.
#[derive(Clone, Debug, PartialEq)]
pub struct Fractions(pub Vec<RBig>);

impl BorshSerialize for Fractions {
    fn serialize<W: Write>(&self, out: &mut W) -> io::Result<()> {
        (self.0.len() as u32).serialize(out)?;
        let mut latest = &UBig::ONE;
        for fraction in &self.0 {
            let is_new = fraction.denominator() != latest;
            latest = fraction.denominator();
            let denominator = if is_new { latest.to_le_bytes() } else { Box::default() };
            (fraction.numerator().to_le_bytes(), denominator).serialize(out)?;
        }
        Ok(())
    }
}

impl BorshDeserialize for Fractions {
    fn deserialize_reader<R: Read>(source: &mut R) -> io::Result<Self> {
        let mut fractions = Vec::new();
        let mut latest = UBig::ONE;
        for _ in 0..u32::deserialize_reader(source)? {
            let [numerator, denominator] = <[Vec<u8>; 2]>::deserialize_reader(source)?;
            if !denominator.is_empty() {
                latest = UBig::from_le_bytes(&denominator);
            }
            if latest.is_zero() {
                return Err(io::ErrorKind::InvalidData.into());
            }
            fractions.push(Rationals::of_coprime(IBig::from_le_bytes(&numerator), latest.clone()));
        }
        Ok(Self(fractions))
    }
}

/// A digest of elements of any field. It knows the field by its characteristic and its names alone.
pub fn digest_of_elements<'a>(
    field: &AnyField,
    elements: impl Iterator<Item = &'a Scalar>,
) -> Digest {
    let mut bytes = Vec::new();
    for element in elements {
        if let Scalar::Rational(fraction) = element {
            bytes
                .extend([fraction.numerator().to_le_bytes(), fraction.denominator().to_le_bytes()]);
        } else {
            let mut text = String::new();
            field.write(element, &mut text);
            bytes.push(text.into_bytes().into());
        }
    }
    let names = Vec::from_iter(field.generators().into_iter().map(|(name, _)| name));
    digest(&(field.characteristic().to_le_bytes(), names, bytes))
}

/// A tower of extensions of GF(p). An element is packed as its coordinates over GF(p), each in `0..p`
/// and as long as p, least byte first.
#[derive(Clone)]
pub struct Packing {
    pub ring: AnyField,
    prime: UBig,
    /// The degrees of the extensions, from the first.
    degrees: Vec<usize>,
}

/// A [`Packing`]'s prime, and its polynomials: each packed in the ring below it.
#[derive(Clone, BorshSerialize, BorshDeserialize)]
pub struct PackedRing {
    prime: Vec<u8>,
    moduli: Vec<Vec<u8>>,
}

impl Packing {
    /// The packing for a `ring`, which must be finite.
    pub fn of(ring: &AnyField) -> Self {
        let Some(extension) = ring.as_kind::<Extension>() else {
            return Self { ring: ring.clone(), prime: ring.characteristic(), degrees: Vec::new() };
        };
        let mut packing = Self { ring: ring.clone(), ..Self::of(&extension.base) };
        packing.degrees.push(extension.degree());
        packing
    }

    pub fn packed_ring(&self) -> PackedRing {
        let Some(extension) = self.ring.as_kind::<Extension>() else {
            return PackedRing { prime: self.prime.to_le_bytes().into(), moduli: Vec::new() };
        };
        let base = Self::of(&extension.base);
        let mut packed = base.packed_ring();
        packed.moduli.push(base.pack(&extension.base, &extension.modulus));
        packed
    }

    /// The packing for a packed ring, or `None` if the bytes describe no ring.
    pub fn of_packed(packed: &PackedRing, budget: &Budget) -> Result<Option<Self>> {
        let prime = AnyField::of_characteristic(UBig::from_le_bytes(&packed.prime));
        let Some(mut ring) = prime.ok().filter(Field::is_finite) else { return Ok(None) };
        for (level, modulus) in packed.moduli.iter().enumerate() {
            let Some(modulus) = Self::of(&ring).unpack(&ring, modulus) else { return Ok(None) };
            if modulus.iter().skip(1).all(|c| ring.is_zero(c)) {
                return Ok(None);
            }
            ring = match Extension::new(ring, &format!("root{level}"), modulus, false, budget) {
                Err(fault) if fault.is_not_invertible() => return Ok(None),
                extension => AnyField::new(extension?),
            };
        }
        Ok(Some(Self::of(&ring)))
    }

    /// The bytes of some elements. The `field` may be any form of the ring.
    pub fn pack<F: Field>(&self, field: &F, elements: &[F::Element]) -> Vec<u8> {
        let width = self.width(&self.degrees);
        let mut bytes = vec![0; width * elements.len()];
        for (element, place) in elements.iter().zip(bytes.chunks_mut(width)) {
            match field.as_residue(element) {
                Some(residue) if self.degrees.is_empty() => {
                    place.copy_from_slice(&residue.to_le_bytes()[..width])
                }
                _ => self.write(&self.degrees, &field.to_scalar(element), place),
            }
        }
        bytes
    }

    /// The elements, or `None` unless [`Packing::pack`] can have made the bytes.
    pub fn unpack<F: Field>(&self, field: &F, bytes: &[u8]) -> Option<Vec<F::Element>> {
        let places = bytes.chunks_exact(self.width(&self.degrees));
        if !places.remainder().is_empty() {
            return None;
        }
        places.map(|place| Some(field.element(self.read(&self.degrees, place)?))).collect()
    }

    /// The number of bytes in an element of the tower with these `degrees`.
    fn width(&self, degrees: &[usize]) -> usize {
        self.prime.bit_len().div_ceil(8) * degrees.iter().product::<usize>()
    }

    fn write(&self, degrees: &[usize], element: &Scalar, place: &mut [u8]) {
        if let Some((_, below)) = degrees.split_last() {
            for (c, place) in Vec::inside(element).iter().zip(place.chunks_mut(self.width(below))) {
                self.write(below, c, place);
            }
        } else {
            let bytes = UBig::inside(element).as_words().iter().flat_map(|word| word.to_le_bytes());
            place.iter_mut().zip(bytes).for_each(|(target, byte)| *target = byte);
        }
    }

    fn read(&self, degrees: &[usize], place: &[u8]) -> Option<Scalar> {
        let Some((_, below)) = degrees.split_last() else {
            let residue = UBig::from_le_bytes(place);
            return (residue < self.prime).then_some(Scalar::Residue(residue));
        };
        // A polynomial has no trailing zeros.
        let used = place.iter().rposition(|&byte| byte != 0).map_or(0, |last| last + 1);
        let places = place.chunks(self.width(below)).take(used.div_ceil(self.width(below)));
        places.map(|place| self.read(below, place)).collect::<Option<_>>().map(Scalar::Coordinates)
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn an_element_is_its_coordinates_and_no_residue_reaches_the_prime() {
        let budget = Budget::default();
        let base = AnyField::of_characteristic(263_u32.into()).unwrap();
        let residues =
            |values: &[u32]| Vec::from_iter(values.iter().map(|&c| Scalar::Residue(c.into())));
        let ring = AnyField::new(
            Extension::new(base, "root0", residues(&[1, 0, 1]), false, &budget).unwrap(),
        );
        let packing =
            Packing::of_packed(&Packing::of(&ring).packed_ring(), &budget).unwrap().unwrap();
        assert_eq!(packing.ring, ring);

        let elements = [&[][..], &[258], &[0, 5]].map(|c| Scalar::Coordinates(residues(c)));
        let bytes = [0, 0, 0, 0, 2, 1, 0, 0, 0, 0, 5, 0];
        assert_eq!(packing.pack(&ring, &elements), bytes);
        assert_eq!(packing.unpack(&ring, &bytes), Some(elements.to_vec()));
        assert_eq!(packing.unpack(&ring, &[7, 1, 0, 0]), None);
        assert_eq!(packing.unpack(&ring, &bytes[1..]), None);
    }

    #[test]
    fn fractions_come_back() {
        let texts =
            ["0", "-128", "128/3", "-5/3", "1", "340282366920938463463374607431768211457/7"];
        let fractions = Fractions(texts.map(|text| text.parse().unwrap()).into());
        assert_eq!(
            borsh::from_slice::<Fractions>(&borsh::to_vec(&fractions).unwrap()).unwrap(),
            fractions
        );
    }
}
