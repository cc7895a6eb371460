//! The puzzle of a date: the same for everyone, with no network.

use jiff::civil::{Date, Weekday};

use crate::generate::{Goal, Order};
use crate::logic::Level;

/// The level of a date's puzzle. It rises from Monday to Sunday.
pub fn daily_level(date: Date) -> Level {
    match date.weekday() {
        Weekday::Monday | Weekday::Tuesday => Level::Easy,
        Weekday::Wednesday | Weekday::Thursday => Level::Medium,
        Weekday::Friday | Weekday::Saturday => Level::Hard,
        Weekday::Sunday => Level::Expert,
    }
}

/// What to generate for a date, and the seed, which is the date as a number: 20261221.
pub fn daily_order(date: Date) -> (Order, u64) {
    let [year, month, day] = [date.year(), date.month().into(), date.day().into()]
        .map(|part| u64::from(part.unsigned_abs()));
    (Order::new(Goal::Level(daily_level(date))), 10_000 * year + 100 * month + day)
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::{Stop, generate};

    /// Players of different versions must get the same puzzle.
    #[test]
    fn a_date_keeps_its_puzzle() {
        let puzzles = [21, 23, 25, 27].map(|day| {
            let (order, seed) = daily_order(Date::constant(2026, 12, day));
            generate(&order, seed, 0, &Stop::NEVER).unwrap().givens().to_string()
        });
        assert_eq!(
            puzzles,
            [
                "4.9265.1..8..1..7..12...4.975.6891...9.....4...1473.986.5...98..4..9..5..3.1567.4",
                ".4...25...918.......7..9....1865...25.......14...1765....5..2.......178...93...6.",
                ".1.4..26..75..2...6.......7.3..9.8..5.......9..9.5..3.7.......6...2..48..56..1.7.",
                ".1...9..7..6...4....3.2.86.8...71..4.........7..56...9.35.8.2....7...9..6..7...1.",
            ]
        );
    }
}
