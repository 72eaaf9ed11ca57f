//! The numbers and lists of a payload, as "Numbers and lists" in `docs/format.md` has them.
//!
//! A number that is not in its shortest form is refused, so a certificate has one encoding.

use std::fmt::Display;

use crate::memory::{self, Failure};
use crate::{FileError, limits};

pub type Decoded<T> = Result<T, Failure<FileError>>;

/// What a tag and a length weigh, however many bytes they have. Any other byte weighs 1.
const TAG_WEIGHT: usize = 4;
const LENGTH_WEIGHT: usize = 8;

const ENDS_EARLY: &str = "the payload ends too early";
pub const OUT_OF_RANGE: &str = "a tag or a number is out of range";

pub struct Reader<'a> {
    /// The file, without its digest.
    body: &'a [u8],
    /// The next byte to read.
    place: usize,
    /// The weight of the payload, if all that is still to be read weighs 1 for each byte.
    weight: usize,
}

impl<'a> Reader<'a> {
    /// Reads a payload that begins at `start` and runs to the end of `body`.
    pub fn new(body: &'a [u8], start: usize) -> Self {
        Self { body, place: start, weight: body.len() - start }
    }

    /// Requires that nothing is left.
    pub fn finish(self) -> Decoded<()> {
        if self.place < self.body.len() {
            return Err(Failure::Invalid(FileError::Trailing(self.place)));
        }
        Ok(())
    }

    #[inline]
    pub fn byte(&mut self) -> Decoded<u8> {
        let &byte = self.body.get(self.place).ok_or_else(|| self.fault(ENDS_EARLY))?;
        self.place += 1;
        Ok(byte)
    }

    #[inline]
    pub fn tag(&mut self) -> Decoded<u8> {
        self.weigh(TAG_WEIGHT - 1)?;
        self.byte()
    }

    /// LEB128: seven bits to a byte, lowest first, with the top bit set in all but the last byte.
    #[inline]
    pub fn id(&mut self) -> Decoded<u32> {
        let start = self.place;
        let mut id = 0;
        for shift in [0, 7, 14, 21, 28] {
            let byte = self.byte()?;
            id += u64::from(byte & 0x7f) << shift;
            if byte == 0 && shift > 0 {
                return Err(Failure::Invalid(FileError::NotCanonical(start)));
            }
            if let (..0x80, Ok(id)) = (byte, u32::try_from(id)) {
                return Ok(id);
            }
        }
        Err(self.fault("invalid length 5, expected an id of at most 32 bits"))
    }

    /// A length, and then so many items.
    pub fn list<T>(&mut self, item: impl Fn(&mut Self) -> Decoded<T>) -> Decoded<Vec<T>> {
        let length = self.length()?;
        let mut list = memory::with_capacity(length)?;
        for _ in 0..length {
            list.push(item(self)?);
        }
        Ok(list)
    }

    /// The length of a list. Each item has a byte, so it is at most the number of bytes left.
    fn length(&mut self) -> Decoded<usize> {
        let start = self.place;
        let (length, least) = match self.byte()? {
            short @ ..=0xfa => (u64::from(short), 0),
            0xfb => (self.little_endian(2)?, 0xfb),
            0xfc => (self.little_endian(4)?, 1 << 16),
            0xfd => (self.little_endian(8)?, 1 << 32),
            _ => return Err(self.fault(OUT_OF_RANGE)),
        };
        if length < least {
            return Err(Failure::Invalid(FileError::NotCanonical(start)));
        }
        if length > (self.body.len() - self.place) as u64 {
            self.place = self.body.len();
            return Err(self.fault(ENDS_EARLY));
        }
        self.weigh(LENGTH_WEIGHT.saturating_sub(self.place - start))?;
        Ok(length as usize)
    }

    fn little_endian(&mut self, width: usize) -> Decoded<u64> {
        let mut bytes = [0; 8];
        for byte in &mut bytes[..width] {
            *byte = self.byte()?;
        }
        Ok(u64::from_le_bytes(bytes))
    }

    #[inline]
    fn weigh(&mut self, more: usize) -> Decoded<()> {
        self.weight += more;
        if self.weight > limits::PAYLOAD_WEIGHT {
            return Err(Failure::Invalid(FileError::TooHeavy));
        }
        Ok(())
    }

    /// The fault of having just read `tag`, where the tags are those below `count`.
    pub fn no_such_tag(&self, tag: u8, count: u8) -> Failure<FileError> {
        self.fault(format_args!(
            "invalid value: integer `{tag}`, expected variant index 0 <= i < {count}"
        ))
    }

    /// A fault in what has just been read.
    #[cold]
    pub fn fault(&self, message: impl Display) -> Failure<FileError> {
        match memory::to_string(message) {
            Ok(message) => Failure::Invalid(FileError::Payload(self.place, message)),
            Err(lack) => lack.into(),
        }
    }
}
