//! The idea of each technique, apart from any board.

use crate::logic::Technique::{self, *};

pub fn idea(technique: Technique) -> &'static str {
    match technique {
        FullHouse => {
            "When a row, column or box has one empty cell, the one digit that it lacks goes there."
        }
        HiddenSingle => {
            "Pick a digit and a row, column or box. If copies of the digit elsewhere shut it out of every empty cell but one, it goes there."
        }
        NakedSingle => {
            "Pick a cell and count through the digits in its row, column and box. If only one is missing, that is the cell's digit."
        }
        Pointing => {
            "A candidate is a digit that a cell could still take. If a digit's candidates in a box all lie in one line, it cannot be anywhere else in that line."
        }
        Claiming => {
            "If a digit's candidates in a row or column all lie in one box, the line claims it: it cannot be anywhere else in that box."
        }
        NakedPair => {
            "Two cells of a row, column or box that allow only the same two digits use both up. No other cell there can have them."
        }
        HiddenPair => {
            "If two digits fit only in the same two cells of a row, column or box, they fill those cells. Nothing else can go there."
        }
        NakedTriple => {
            "Three cells of a row, column or box that allow only three digits between them use all three up. Each cell need not allow all three."
        }
        HiddenTriple => {
            "If three digits fit only in the same three cells of a row, column or box, they fill those cells. Nothing else can go there."
        }
        NakedQuad => {
            "Four cells of a row, column or box that allow only four digits between them use all four up. No other cell there can have them."
        }
        HiddenQuad => {
            "If four digits fit only in the same four cells of a row, column or box, they fill those cells. Nothing else can go there."
        }
        XWing => {
            "If in two rows a digit fits only in the same two columns, those rows supply it to both columns. Strike it from the rest of the columns. Rows and columns can swap roles."
        }
        Swordfish => {
            "An X-wing of three: in three rows a digit fits only in the same three columns, so it leaves the rest of those columns. Rows and columns can swap roles."
        }
        Jellyfish => {
            "An X-wing of four: in four rows a digit fits only in the same four columns, so it leaves the rest of those columns. Rows and columns can swap roles."
        }
        Skyscraper => {
            "Two parallel lines have two places each for a digit, and one pair is level. Those two cannot both hold it, so one of the other two does. A cell that sees both of them cannot."
        }
        TwoStringKite => {
            "A row and a column have two places each for a digit, and one place of each is in the same box. So one of the far ends holds it. A cell that sees both ends cannot."
        }
        TurbotFish => {
            "Two houses have two places each for a digit, and one place of each sees the other. So one of the far ends holds it. A cell that sees both ends cannot."
        }
        EmptyRectangle => {
            "In a box, a digit fits only on one row and one column. With a line that has two places for it, this traps a cell: the digit there would leave the box no room."
        }
        XyWing => {
            "A cell that is X or Y sees one that is X or Z and one that is Y or Z. Whichever it is, one of these wings is Z. A cell that sees both wings cannot be Z."
        }
        XyzWing => {
            "A cell that is X, Y or Z sees one that is X or Z and one that is Y or Z. One of the three is Z. A cell that sees all three cannot be Z."
        }
        WWing => {
            "Two cells are each X or Y. If both were X, some house would have no place left for X. So one is Y, and a cell that sees both cannot be Y."
        }
        SimpleColoring => {
            "Wherever a house has two places for a digit, give them opposite colours. One whole colour is true. A colour that meets itself in a house is false, and so is a candidate that sees both."
        }
        UniqueRectangle => {
            "Four corners in two boxes with the same two digits could be filled in two ways. A puzzle has one solution, so strike whatever would force that pattern."
        }
        HiddenRectangle => {
            "A unique rectangle under other candidates. If one of its digits has no other place in a corner's row and column, the other digit in that corner would allow two solutions."
        }
        BugPlusOne => {
            "If every empty cell had two candidates, each twice per house, there could not be just one solution. When one extra candidate is all that prevents this, it is true."
        }
        FinnedXWing => {
            "An X-wing but for a fin: extra places in one box. Either the fin holds the digit or the X-wing works. Strike only what both cases rule out."
        }
        FinnedSwordfish => {
            "A swordfish but for a fin: extra places in one box. Either the fin holds the digit or the swordfish works. Strike only what both cases rule out."
        }
        FinnedJellyfish => {
            "A jellyfish but for a fin: extra places in one box. Either the fin holds the digit or the jellyfish works. Strike only what both cases rule out."
        }
        XChain => {
            "Follow one digit: if not here then there, so not there, so there. One end of such a chain holds the digit. A cell that sees both ends cannot."
        }
        XyChain => {
            "Follow cells with two candidates: if the first is not Z, each forces the next, until the last is Z. So one end is Z. A cell that sees both ends cannot be."
        }
        Aic => {
            "Alternate two kinds of link, on any digits: if this is false that is true, and if that is true the next is false. One end is true, so strike what clashes with both."
        }
        SueDeCoq => {
            "Take cells where a line meets a box, with helpers from each, that have as many digits as cells and can repeat none. Each digit is used there, so it leaves the rest of its line or box."
        }
        AlsXz => {
            "An almost locked set has one digit more than it has cells. If two such sets cannot both hold X, one of them uses all its other digits. So a digit Z that both allow is in one of them."
        }
        AlsXyWing => {
            "An XY-wing of almost locked sets, each with one digit more than cells. The middle set takes a digit from one wing or the other, so one wing holds Z."
        }
        ForcingChain => {
            "Suppose a candidate is true and follow what it forces, one link at a time. If that ends in a contradiction, the candidate is false."
        }
        ForcingNet => {
            "Suppose a candidate is true and follow all that it forces, combining results and supposing again where needed. A contradiction shows that it is false."
        }
    }
}
