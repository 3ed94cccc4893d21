//! The envelope around all data that leave the process and come back: the files of a checkpoint, and the messages to
//! and from workers. To *seal* a value is to put it into this envelope.
//!
//! ```text
//!   "involutive"   version: u32   the value, in Borsh   checksum: u128
//! ```
//!
//! The checksum is the XXH3 hash of all bytes before it, combined by exclusive or with the digest of the *subject*:
//! the file name, job or request that the value belongs to. So a value that is intact, but belongs to something
//! else, counts as damaged.
//!
//! Every type that implements Borsh's traits is part of this format. A change to one needs a new
//! [`VERSION`], and a reader for the old: tests/released/checkpoints has folders that must stay usable.

use borsh::{BorshDeserialize, BorshSerialize};
use twox_hash::XxHash3_128;

const MARK: &[u8] = b"involutive";
const VERSION: u32 = 1;

/// A hash that identifies a value. It guards against accidents, and is no defence against a forger.
pub type Digest = u128;

/// The reason why some bytes cannot be unsealed.
#[derive(Clone, Copy, Debug, PartialEq, thiserror::Error)]
pub enum Flaw {
    #[error("it is damaged")]
    Damaged,
    #[error("it is in format {0}, and this version of involutive reads format {VERSION}")]
    Version(u32),
}

fn append(value: &impl BorshSerialize, bytes: &mut Vec<u8>) {
    value.serialize(bytes).expect("no list has 2^32 entries");
}

pub fn digest(value: &impl BorshSerialize) -> Digest {
    let mut bytes = Vec::new();
    append(value, &mut bytes);
    XxHash3_128::oneshot(&bytes)
}

pub fn seal(subject: Digest, value: &impl BorshSerialize) -> Vec<u8> {
    seal_in_version(VERSION, subject, value)
}

pub fn seal_in_version(version: u32, subject: Digest, value: &impl BorshSerialize) -> Vec<u8> {
    let mut bytes = MARK.to_vec();
    append(&(version, value), &mut bytes);
    append(&(XxHash3_128::oneshot(&bytes) ^ subject), &mut bytes);
    bytes
}

/// The checksum at the end of a sealed value. It serves as a digest of the value together with its subject.
pub fn checksum(sealed: &[u8]) -> Digest {
    sealed.last_chunk().copied().map_or(0, Digest::from_le_bytes)
}

pub fn unseal<T: BorshDeserialize>(subject: Digest, sealed: &[u8]) -> Result<T, Flaw> {
    let body = &sealed[..sealed.len().saturating_sub(size_of::<Digest>())];
    if XxHash3_128::oneshot(body) ^ subject != checksum(sealed) {
        return Err(Flaw::Damaged);
    }
    let mut rest = body.strip_prefix(MARK).ok_or(Flaw::Damaged)?;
    match u32::deserialize(&mut rest) {
        Ok(VERSION) => borsh::from_slice(rest).map_err(|_| Flaw::Damaged),
        Ok(version) => Err(Flaw::Version(version)),
        Err(_) => Err(Flaw::Damaged),
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn every_change_and_every_cut_is_noticed() {
        let sealed = seal(7, &vec![1_u32, 2, 3]);
        assert_eq!(unseal(7, &sealed), Ok(vec![1_u32, 2, 3]));
        assert_eq!(unseal::<Vec<u32>>(8, &sealed), Err(Flaw::Damaged));
        for position in 0..sealed.len() {
            let mut changed = sealed.clone();
            changed[position] ^= 1;
            assert_eq!(unseal::<Vec<u32>>(7, &changed), Err(Flaw::Damaged));
            assert_eq!(unseal::<Vec<u32>>(7, &sealed[..position]), Err(Flaw::Damaged));
        }
    }
}
