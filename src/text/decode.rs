//! Detects the encoding of a file, and decodes it.

use std::borrow::Cow;

/// Without a byte-order mark, this many bytes are searched for a zero. A zero byte reveals UTF-16, where it is one
/// half of every ASCII character.
const TELLING_BYTES: usize = 16;

/// The text in `bytes`: UTF-8, or UTF-16 in either byte order.
///
/// What cannot be decoded becomes U+FFFD. In a comment that does no harm, and anywhere else the
/// lexer reports it with its place.
pub fn decode(bytes: &[u8]) -> Cow<'_, str> {
    let first_zero = bytes.iter().take(TELLING_BYTES).position(|&byte| byte == 0);
    let unit: fn([u8; 2]) -> u16 = match (bytes, first_zero) {
        ([0xff, 0xfe, ..], _) => u16::from_le_bytes,
        ([0xfe, 0xff, ..], _) => u16::from_be_bytes,
        (_, Some(place)) if bytes.len().is_multiple_of(2) => {
            if place % 2 == 1 {
                u16::from_le_bytes
            } else {
                u16::from_be_bytes
            }
        }
        _ => return String::from_utf8_lossy(bytes),
    };
    let (pairs, odd) = bytes.as_chunks();
    let characters = char::decode_utf16(pairs.iter().copied().map(unit))
        .map(|c| c.unwrap_or(char::REPLACEMENT_CHARACTER));
    characters.chain(odd.iter().map(|_| char::REPLACEMENT_CHARACTER)).collect()
}
