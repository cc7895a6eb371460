//! What the lesson of each dealt rule says. Every page fits the panel of a window of 80×24.

use super::texts::Texts;
use crate::board::Rule;

/// The rules that have a lesson, in the order of the course, each with its title.
pub static RULE_LESSONS: [RuleLesson; 8] = [
    RuleLesson {
        rule: Rule::Killer,
        title: "Killer",
        texts: Texts {
            what: "The digits in a cage add up to its number, and no digit stands in it twice. Rows, columns and boxes work as always.",
            why: "Very low and very high sums have few combinations. Two cells make 3 only as 1+2, 4 as 1+3, 16 as 7+9 and 17 as 8+9. Three make 6 only as 1+2+3, and 24 as 7+8+9.",
            how: &[
                "Start at small cages with a very low or high sum.",
                "Where a cage has one empty cell, subtract.",
                "A house adds up to 45. Take its whole cages from that, and see what is left.",
            ],
            task: "Find a digit that one cage decides. Go there and type it.",
        },
    },
    RuleLesson {
        rule: Rule::Thermo,
        title: "Thermo",
        texts: Texts {
            what: "Digits rise along a thermometer, from its bulb to its tip. They may rise by more than one at a step.",
            why: "The second cell is at least 2, the third at least 3, and so on. From the tip back, they are at most 9, 8, 7. So 1 can only be in the bulb, and 9 only at the tip.",
            how: &[
                "Start at the longest thermometer. Its cells have the least choice.",
                "Count up and down from a placed digit. Between 4 and 6 there is only 5.",
                "Place 1s and 9s: most cells of a thermometer are closed to them.",
            ],
            task: "Find a digit that one thermometer decides. Go there and type it.",
        },
    },
    RuleLesson {
        rule: Rule::Arrow,
        title: "Arrow",
        texts: Texts {
            what: "The digits along an arrow add up to the digit in its circle. They may repeat, unless they share a row, column or box.",
            why: "The circle is at most 9, so the shaft holds low digits, and a shaft of several cells has no 9. Three cells in one house make at least 1+2+3, so their circle is 6 or more.",
            how: &[
                "Start at the longest arrow. Add up the least that its shaft can hold.",
                "Where one cell is empty, add or subtract.",
                "Place 8s and 9s: they seldom fit on a shaft.",
            ],
            task: "Find a digit that one arrow decides. Go there and type it.",
        },
    },
    RuleLesson {
        rule: Rule::Kropki,
        title: "Kropki",
        texts: Texts {
            what: "The two digits at a white dot are consecutive. At a black dot, one is twice the other. Where there is no dot, anything goes.",
            why: "A black dot joins 1 and 2, 2 and 4, 4 and 8, or 3 and 6. So it never has 5, 7 or 9. A white dot joins an odd digit and an even one.",
            how: &[
                "Start at a dot beside a placed digit. It allows two digits at most.",
                "Three cells of a house joined by black dots are 1, 2, 4 or 2, 4, 8.",
                "Place 5s, 7s and 9s: black dots are closed to them.",
            ],
            task: "Find a digit that one dot decides. Go there and type it.",
        },
    },
    RuleLesson {
        rule: Rule::AntiKnight,
        title: "Anti-knight",
        texts: Texts {
            what: "Cells a knight's move apart hold different digits. A knight goes two cells along a row or column, and one to the side.",
            why: "A digit rules out up to eight more cells. They lie in the boxes around it, off its own row and column. So few givens are enough.",
            how: &[
                "Light a digit with {light}, and pick a box that lacks it.",
                "Cross out rows and columns as usual. Then try the knight's moves from each copy nearby.",
                "Digits at the edge of a box reach furthest into the next.",
            ],
            task: "Find a digit that takes a knight's move to see. Go there and type it.",
        },
    },
    RuleLesson {
        rule: Rule::Sandwich,
        title: "Sandwich",
        texts: Texts {
            what: "A number outside the board is the sum of the digits between the 1 and the 9 of that row or column. Either of the two may come first.",
            why: "The sum says how far apart they are. At 0 they touch. At 2, 3 or 4, one cell lies between. The digits 2 to 8 make 35, so at 35 they stand at the two ends.",
            how: &[
                "Find the 1s and 9s first. Start at the highest and lowest sums.",
                "From a placed 1 or 9, count off the cells that the sum needs.",
                "The digits outside make 35 less the sum. For 31, that is one 4.",
            ],
            task: "Find a digit that one sandwich decides. Go there and type it.",
        },
    },
    RuleLesson {
        rule: Rule::Whispers,
        title: "Whispers",
        texts: Texts {
            what: "Neighbours on a whisper line differ by 5 or more. Digits may repeat on it, unless they share a row, column or box.",
            why: "No digit is that far from 5, so 5 is never on a line. Low digits, 1 to 4, and high ones, 6 to 9, take turns. A 4 goes only with 9, and a 6 only with 1.",
            how: &[
                "Place 5s: every line is closed to them.",
                "One digit tells which cells of its line are low and which high. Mark them with {colour}.",
                "Look beside each 3, 4, 6 and 7. They have the fewest partners.",
            ],
            task: "Find a digit that one whisper line decides. Go there and type it.",
        },
    },
    RuleLesson {
        rule: Rule::Renban,
        title: "Renban",
        texts: Texts {
            what: "A renban line holds a run of consecutive digits, in any order, with none twice. A line of three could read 5, 3, 4.",
            why: "On a line of four cells, no two digits are more than 3 apart. A 1 or a 9 fixes the whole run. Every line of five or more cells has a 5.",
            how: &[
                "Start at a line with a very low or high digit.",
                "Fill the gaps: a line with 3 and 6 also has 4 and 5.",
                "If no cell of a line can take some digit, the run lies all above it or all below.",
            ],
            task: "Find a digit that one renban line decides. Go there and type it.",
        },
    },
];

pub struct RuleLesson {
    pub rule: Rule,
    pub title: &'static str,
    pub texts: Texts,
}
