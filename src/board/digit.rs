use std::fmt;
use std::num::NonZeroU8;

use serde::{Deserialize, Serialize, de};

use super::MAX_SIZE;

/// The last is only for [`Numerals`] to show.
const SYMBOLS: &[u8; MAX_SIZE + 1] = b"123456789ABCDEFGHIJKLMNOP0";

/// A digit from 1 to 25, written `1`-`9` and then `A`-`P`.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Hash, Serialize)]
#[serde(transparent)]
pub struct Digit(NonZeroU8);

impl Digit {
    /// The digit with this value, if it is from 1 to 25.
    #[inline]
    pub const fn new(value: u8) -> Option<Self> {
        match NonZeroU8::new(value) {
            Some(value) if value.get() as usize <= MAX_SIZE => Some(Self(value)),
            _ => None,
        }
    }

    /// The digit's value, from 1.
    #[inline]
    pub const fn value(self) -> u8 {
        self.0.get()
    }

    #[inline]
    pub(crate) const fn from_index(index: usize) -> Self {
        debug_assert!(index < MAX_SIZE);
        Self(NonZeroU8::MIN.saturating_add(index as u8))
    }

    #[inline]
    pub(crate) const fn index(self) -> usize {
        self.0.get() as usize - 1
    }

    /// Reads `1`-`9` and `A`-`P`, in either case.
    pub(crate) fn from_symbol(symbol: char) -> Option<Self> {
        symbol.to_digit(MAX_SIZE as u32 + 1).and_then(|value| Self::new(value as u8))
    }

    #[inline]
    pub(crate) const fn symbol(self) -> char {
        SYMBOLS[self.index()] as char
    }

    /// "a 5", "an 8": the digit with the article that it takes when read aloud.
    pub(crate) fn with_article(self) -> String {
        let article = if "8AEFHILMNO".contains(self.symbol()) { "an" } else { "a" };
        format!("{article} {self}")
    }
}

/// How a board writes its digits. In a puzzle that counts from 0, the highest digit stands for it.
#[cfg(feature = "app")]
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[serde(transparent)]
pub struct Numerals {
    pub zero: Option<Digit>,
}

#[cfg(feature = "app")]
impl Digit {
    /// The number from 0 to 9 that is written for it, unless that is a letter.
    pub(crate) fn figure(self) -> Option<usize> {
        self.symbol().to_digit(10).map(|it| it as usize)
    }
}

#[cfg(feature = "app")]
impl Numerals {
    /// What to write for the digit. The result is only for showing, never for a board to hold.
    pub fn of(self, digit: Digit) -> Digit {
        let zero = Digit(NonZeroU8::MIN.saturating_add(MAX_SIZE as u8));
        if self.zero == Some(digit) { zero } else { digit }
    }

    pub fn are_usual(&self) -> bool {
        self.zero.is_none()
    }
}

impl fmt::Display for Digit {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.symbol().fmt(f)
    }
}

impl fmt::Debug for Digit {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        fmt::Display::fmt(self, f)
    }
}

impl<'de> Deserialize<'de> for Digit {
    fn deserialize<D: de::Deserializer<'de>>(source: D) -> Result<Self, D::Error> {
        let value = u8::deserialize(source)?;
        Self::new(value).ok_or_else(|| de::Error::custom(format!("{value} is not a digit")))
    }
}

/// A set of digits, one bit each. It iterates in ascending order.
#[derive(Clone, Copy, Default, PartialEq, Eq, Hash)]
pub struct DigitSet(u32);

impl DigitSet {
    pub const EMPTY: Self = Self(0);

    /// The digits from 1 to `highest`.
    #[inline]
    pub const fn up_to(highest: usize) -> Self {
        Self((1 << highest) - 1)
    }

    #[inline]
    pub const fn only(digit: Digit) -> Self {
        Self(1 << digit.index())
    }

    /// The set with digit `i + 1` for each bit `i`.
    #[inline]
    pub const fn from_bits(bits: u32) -> Self {
        Self(bits)
    }

    #[inline]
    pub const fn bits(self) -> u32 {
        self.0
    }

    #[inline]
    pub const fn len(self) -> usize {
        self.0.count_ones() as usize
    }

    #[inline]
    pub const fn is_empty(self) -> bool {
        self.0 == 0
    }

    #[inline]
    pub const fn contains(self, digit: Digit) -> bool {
        self.0 >> digit.index() & 1 == 1
    }

    #[inline]
    pub const fn insert(&mut self, digit: Digit) {
        self.0 |= 1 << digit.index();
    }

    #[inline]
    pub const fn remove(&mut self, digit: Digit) {
        self.0 &= !(1 << digit.index());
    }

    #[inline]
    pub const fn first(self) -> Option<Digit> {
        if self.is_empty() {
            None
        } else {
            Some(Digit::from_index(self.0.trailing_zeros() as usize))
        }
    }

    /// The set's digit, if it has exactly one.
    #[inline]
    pub const fn single(self) -> Option<Digit> {
        if self.0 & self.0.wrapping_sub(1) == 0 { self.first() } else { None }
    }

    #[inline]
    pub fn iter(self) -> DigitSetIter {
        DigitSetIter(self)
    }

    #[inline]
    const fn intersection(self, other: Self) -> Self {
        Self(self.0 & other.0)
    }

    /// The digits that any of `sets` has.
    #[inline]
    pub(crate) fn union_of(sets: &[Self]) -> Self {
        sets.iter().fold(Self::EMPTY, |all, &set| all | set)
    }

    #[inline]
    const fn union(self, other: Self) -> Self {
        Self(self.0 | other.0)
    }

    #[inline]
    const fn difference(self, other: Self) -> Self {
        Self(self.0 & !other.0)
    }
}

super::set_operators!(DigitSet);

#[derive(Clone)]
pub struct DigitSetIter(DigitSet);

impl Iterator for DigitSetIter {
    type Item = Digit;

    #[inline]
    fn next(&mut self) -> Option<Digit> {
        let digit = self.0.first()?;
        self.0.0 &= self.0.0 - 1;
        Some(digit)
    }

    #[inline]
    fn count(self) -> usize {
        self.0.len()
    }
}

impl IntoIterator for DigitSet {
    type Item = Digit;
    type IntoIter = DigitSetIter;

    #[inline]
    fn into_iter(self) -> DigitSetIter {
        self.iter()
    }
}

impl FromIterator<Digit> for DigitSet {
    fn from_iter<I: IntoIterator<Item = Digit>>(digits: I) -> Self {
        digits.into_iter().fold(Self::EMPTY, |set, digit| set | Self::only(digit))
    }
}

impl fmt::Debug for DigitSet {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_set().entries(self.iter()).finish()
    }
}
