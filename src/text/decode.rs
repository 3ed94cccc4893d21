use std::borrow::Cow;

/// The text in `bytes`: UTF-8, or UTF-16 in either byte order.
///
/// What cannot be decoded becomes U+FFFD. In a comment that does no harm, and anywhere else the
/// lexer reports it with its place.
pub fn decode(bytes: &[u8]) -> Cow<'_, str> {
    let unit: fn([u8; 2]) -> u16 = match bytes {
        [0xff, 0xfe, ..] => u16::from_le_bytes,
        [0xfe, 0xff, ..] => u16::from_be_bytes,
        // Without a mark, the zero half of an ASCII character tells the order.
        _ => match bytes
            .iter()
            .take(16)
            .position(|&byte| byte == 0)
            .filter(|_| bytes.len().is_multiple_of(2))
        {
            Some(position) if position % 2 == 1 => u16::from_le_bytes,
            Some(_) => u16::from_be_bytes,
            None => return String::from_utf8_lossy(bytes),
        },
    };
    let (pairs, odd) = bytes.as_chunks();
    let characters = char::decode_utf16(pairs.iter().copied().map(unit))
        .map(|c| c.unwrap_or(char::REPLACEMENT_CHARACTER));
    characters.chain(odd.iter().map(|_| char::REPLACEMENT_CHARACTER)).collect()
}
