//! What each lesson says, apart from any board. Every page fits the panel of a window of 80×24.

use crate::logic::Technique::{self, *};
use crate::tui::action::Action;
use crate::tui::keys::Keymap;

#[derive(Clone, Copy)]
pub struct Texts {
    pub what: &'static str,
    pub why: &'static str,
    /// The steps of a routine that finds the pattern.
    pub how: &'static [&'static str],
    /// What practice asks for.
    pub task: &'static str,
}

/// The names in braces that stand for the player's own keys.
const KEYS: [(&str, Action); 9] = [
    ("{light}", Action::Light),
    ("{colour}", Action::Colour),
    ("{fill}", Action::FillNotes),
    ("{notes}", Action::ToggleNotes),
    ("{erase}", Action::Erase),
    ("{undo}", Action::Undo),
    ("{hint}", Action::Hint),
    ("{bookmark}", Action::SetBookmark),
    ("{return}", Action::GoToBookmark),
];

pub fn with_keys(text: &str, keymap: &Keymap) -> String {
    let put = |text: String, &(name, action)| text.replace::<&str>(name, &keymap.label(&[action]));
    KEYS.iter().fold(text.into(), put)
}

pub fn of(technique: Technique) -> Texts {
    match technique {
        FullHouse => Texts {
            what: "A row, column or box has just one empty cell. The one digit that it lacks goes there.",
            why: "A house holds every digit from 1 to 9. Eight are there, and the ninth has only one cell to go to.",
            how: &[
                "Run your eye along the rows, columns and boxes for one with a single gap.",
                "Count from 1 to 9 in it, until you miss a digit.",
                "After each digit that you write, look at its row, column and box again.",
            ],
            task: "Find a house with one empty cell. Go there and type its digit.",
        },
        HiddenSingle => Texts {
            what: "A digit has only one place left in a row, column or box. Copies of it elsewhere shut it out of all the other empty cells.",
            why: "The house must have the digit somewhere. It cannot go in a cell that sees a copy, so it goes in the one cell that sees none.",
            how: &[
                "Light a digit with {light} and the digit. Start with a common one.",
                "In a box that lacks it, cross off the rows and columns of its copies. Is one cell left?",
                "Try each box, then the fullest rows and columns, then the next digit.",
            ],
            task: "Find a digit that has one place left in a house. Go there and type it.",
        },
        NakedSingle => Texts {
            what: "A cell sees eight different digits in its row, column and box. Only the ninth can go there.",
            why: "A cell cannot repeat a digit that it sees, and it must hold something. With eight ruled out, one is left.",
            how: &[
                "Pick a cell where a well-filled row, column and box meet.",
                "Count from 1 to 9, and look for each digit in those three houses.",
                "In a game, {fill} fills in all notes. A cell with one note is a naked single.",
            ],
            task: "Find a cell that has one digit left. Go there and type it.",
        },
        LastCell => Texts {
            what: "A cage is a marked group of cells that add up to its number, with no digit twice. With one cell empty, a subtraction gives its digit.",
            why: "The other digits are known, and so is the sum. Lines and dots work alike: fill the rest, and often just one digit fits.",
            how: &[
                "Look for a cage with one empty cell.",
                "Add up its digits, and take that from its number.",
                "After each digit that you write, look at its cage again.",
            ],
            task: "Find a cage with one empty cell. Go there and type its digit.",
        },
        Limits => Texts {
            what: "Very low and very high sums can be made in only one or two ways. The cage loses every other digit.",
            why: "Digits in a cage differ. So two cells make 3 only as 1+2, and 17 only as 8+9. Three make 6 only as 1+2+3.",
            how: &[
                "Look for two cells that make up to 6, or 14 and more.",
                "Look for three that make up to 8, or 22 and more.",
                "Take placed digits off the sum first.",
                "Lines have limits too: third on a thermometer is at least 3.",
            ],
            task: "Select the empty cells of a cage with at most two combinations.",
        },
        Combinations => Texts {
            what: "List the sets of digits that make a cage's sum, and drop those that its candidates do not allow. A digit in none of the rest is lost.",
            why: "Each digit needs partners. In a 10 cage of two cells, one can be 7 only while the other can be 3.",
            how: &[
                "Pick a cage whose cells have lost some candidates.",
                "List its combinations. In a game, the panel does that for you.",
                "For each candidate, ask if the other cells can make the rest of the sum.",
            ],
            task: "Select the empty cells of a cage with a candidate that cannot make its sum.",
        },
        RuleOf45 => Texts {
            what: "Every row, column and box adds up to 45. If its cages cover all but one cell, or stick out by one, the difference is that cell's digit.",
            why: "A house holds 1 to 9, which make 45. If its whole cages make 38, the cell left over is 7. If the cages that cover it make 49, the cell outside is 4.",
            how: &[
                "Find a house whose edge cuts through just one unfinished cage.",
                "Add up its whole cages, and its placed digits outside them.",
                "Compare that with 45.",
            ],
            task: "Select the one empty cell that a house's cages leave over, or that sticks out.",
        },
        RequiredDigit => Texts {
            what: "A digit that is in every combination of a cage must be in that cage. A cell that sees all its places there loses it.",
            why: "Three cells make 8 as 1+2+5 or 1+3+4, so one of them is 1. It works the other way too: if a house has room for a digit only in one cage, combinations without it fail.",
            how: &[
                "Pick a cage with few combinations, and find a digit that they share.",
                "Light that digit with {light}. Do its places in the cage lie in one house?",
                "Strike it from the rest of that house.",
            ],
            task: "Select the empty cells of a cage that must hold a certain digit.",
        },
        InniesAndOuties => Texts {
            what: "The rule of 45 works for several houses and several cells. Cells left over inside are innies; cells that stick out are outies.",
            why: "Two rows make 90, and three make 135. The difference from their cages is the sum of the innies, or of the outies. They act as a cage, but may repeat a digit unless they see each other.",
            how: &[
                "Look for a line between rows, columns or boxes that cuts few cages.",
                "Add up the cages on one side, and compare with 45 for each house.",
                "Work out the combinations of the cells that are left.",
            ],
            task: "Select up to four empty innies or outies whose sum rules out a candidate.",
        },
        Pointing => Texts {
            what: "In a box, all candidates for a digit lie in one row or column. They point along that line, and the rest of it loses the digit.",
            why: "The box must have the digit. Whichever of those cells takes it, the line then has its copy, and cannot have another outside the box.",
            how: &[
                "Light a digit with {light} and the digit.",
                "Look at each box. Do its two or three lit candidates stand in one line?",
                "Follow that line out of the box, and strike the digit wherever you meet it.",
            ],
            task: "Select all places of a digit in a box, where they lie in one line.",
        },
        Claiming => Texts {
            what: "In a row or column, all candidates for a digit lie in one box. The line claims the digit, and the rest of the box loses it.",
            why: "The line must have the digit. Whichever of those cells takes it, the box then has its copy, and cannot have another.",
            how: &[
                "Light a digit with {light} and the digit.",
                "Run along each row, then each column. Are all its lit candidates in one box?",
                "Strike the digit from the other cells of that box.",
            ],
            task: "Select all places of a digit in a line, where they lie in one box.",
        },
        NakedPair => Texts {
            what: "Two cells of a house have the same two candidates, and no others. The rest of the house loses both digits.",
            why: "If one cell takes the first digit, the other takes the second. Either way round, both digits are used up.",
            how: &[
                "Press {light} {light} to light the cells with two candidates.",
                "For each, look for its twin in its row, its column and its box.",
                "Strike both digits from every house that holds the two cells. There may be two such houses.",
            ],
            task: "Select two cells of a house that have the same two candidates.",
        },
        HiddenPair => Texts {
            what: "In a house, two digits fit only in the same two cells. Those cells lose all their other candidates.",
            why: "The house needs both digits, and they need a cell each. That fills the two cells, with no room for anything else.",
            how: &[
                "Take one house, and count the places of each missing digit.",
                "Remember those that have just two. Do two digits have the same two cells?",
                "Strike the other candidates from those cells.",
            ],
            task: "Select two cells that are the only places of two digits in a house.",
        },
        NakedTriple => Texts {
            what: "Three cells of a house have only three candidates between them. A cell need not have them all: 12, 23 and 13 will do. The rest of the house loses those digits.",
            why: "The three cells need three different digits, and there are only three to choose from. So each is used there.",
            how: &[
                "Take a house with five or more empty cells. Ignore those with over three candidates.",
                "Start from a cell with few. Add cells for as long as the digits stay within three.",
                "With three cells, strike their digits from the rest of the house.",
            ],
            task: "Select three cells of a house that have three candidates between them.",
        },
        HiddenTriple => Texts {
            what: "In a house, three digits fit only in the same three cells. A digit need not fit in them all. Those cells lose all their other candidates.",
            why: "The house needs all three digits, and they need a cell each. That fills the three cells, with no room for anything else.",
            how: &[
                "Take a house with many empty cells. Count the places of each missing digit.",
                "Keep the digits with three places or fewer. Do three of them stay within three cells?",
                "Strike the other candidates from those cells.",
            ],
            task: "Select three cells that are the only places of three digits in a house.",
        },
        NakedQuad => Texts {
            what: "Four cells of a house have only four candidates between them. A cell need not have them all: 12, 23, 34 and 14 will do. The rest of the house loses those digits.",
            why: "The four cells need four different digits, and there are only four to choose from. So each is used there.",
            how: &[
                "Take a house with six or more empty cells. Ignore those with over four candidates.",
                "Start from a cell with few. Add cells for as long as the digits stay within four.",
                "With four cells, strike their digits from the rest of the house.",
            ],
            task: "Select four cells of a house that have four candidates between them.",
        },
        HiddenQuad => Texts {
            what: "In a house, four digits fit only in the same four cells. A digit need not fit in them all. Those cells lose all their other candidates.",
            why: "The house needs all four digits, and they need a cell each. That fills the four cells, with no room for anything else.",
            how: &[
                "Take a house with many empty cells. Count the places of each missing digit.",
                "Keep the digits with four places or fewer. Do four of them stay within four cells?",
                "Strike the other candidates from those cells.",
            ],
            task: "Select four cells that are the only places of four digits in a house.",
        },
        XWing => Texts {
            what: "In two rows, a digit fits only in the same two columns. The rest of those columns loses it. Rows and columns can swap roles.",
            why: "Each row needs the digit, and they cannot use the same column. So it takes two opposite corners, and both columns have their copy.",
            how: &[
                "Light a digit with {light} and the digit.",
                "Find the rows with just two lit candidates. Do two of them line up as a rectangle?",
                "Strike along the two columns. If there is none, try columns, and strike along rows.",
            ],
            task: "Select the four corners of an X-wing.",
        },
        Swordfish => Texts {
            what: "An X-wing of three. In three rows, a digit fits only in the same three columns, though not in every crossing. The rest of those columns loses it. Rows and columns can swap roles.",
            why: "The three rows need three copies of the digit, in different columns. Only three columns are open to them, so each gets its copy from these rows.",
            how: &[
                "Light a digit with {light} and the digit.",
                "Keep the rows with three lit candidates or fewer. Do three of them stay within three columns?",
                "Strike along those columns. If there are none, try columns, and strike along rows.",
            ],
            task: "Select all places of the digit in the three lines of a swordfish.",
        },
        Jellyfish => Texts {
            what: "An X-wing of four. In four rows, a digit fits only in the same four columns, though not in every crossing. The rest of those columns loses it. Rows and columns can swap roles.",
            why: "The four rows need four copies of the digit, in different columns. Only four columns are open to them, so each gets its copy from these rows.",
            how: &[
                "Light a digit with {light} and the digit.",
                "Keep the rows with four lit candidates or fewer. Do four of them stay within four columns?",
                "Strike along those columns. If there are none, try columns, and strike along rows.",
            ],
            task: "Select all places of the digit in the four lines of a jellyfish.",
        },
        Skyscraper => Texts {
            what: "Two parallel lines have two places each for a digit. One place of each is on the same crossing line: the base. The other two are the tops. A cell that sees both tops loses the digit.",
            why: "The two cells of the base see each other, so one of them at least is not the digit. Its line must then use its top. So one top or both hold the digit.",
            how: &[
                "Light a digit with {light} and the digit.",
                "Find two rows, or two columns, with two lit candidates each: an X-wing with one corner out of line.",
                "Look in the box of each top for cells in line with the other top.",
            ],
            task: "Select the four cells of a skyscraper: its base and its tops.",
        },
        TwoStringKite => Texts {
            what: "A row and a column have two places each for a digit. One place of each is in the same box. The cell that sees both far ends loses the digit.",
            why: "The box holds the digit only once, so one string at least must use its far end. Whichever it is, a cell that sees both ends sees the digit.",
            how: &[
                "Light a digit with {light} and the digit.",
                "Find a row with two lit candidates. From the box of either, look for a column with two.",
                "Strike where the column of one far end crosses the row of the other.",
            ],
            task: "Select the four cells of a kite: both ends of both strings.",
        },
        TurbotFish => Texts {
            what: "Two houses have two places each for a digit, and one place of each sees the other. A cell that sees both far ends loses the digit. Skyscrapers and kites are turbot fish too.",
            why: "Two places in a house make a strong link: if one is false, the other is true. The near ends cannot both be true, so one far end is.",
            how: &[
                "Light a digit with {light} and the digit.",
                "Find the boxes and lines with two lit candidates. A box is the link that you have not tried yet.",
                "Take two links with ends that see each other, and look for a cell that sees both other ends.",
            ],
            task: "Select the four cells of the two strong links.",
        },
        EmptyRectangle => Texts {
            what: "In a box, a digit fits only on one row and one column, like a cross. Outside it, a line has two places for the digit, one on an arm of the cross. A cell on the other arm that sees the far place loses the digit.",
            why: "If the far place is the digit, the cell sees it. If not, the near place is, and clears its arm of the cross. The box must then use the other arm, and the cell sees that.",
            how: &[
                "Light a digit with {light} and the digit. Find a box where it makes a cross, a T or an L.",
                "Follow one arm out, to a candidate whose crossing line has just one more.",
                "Strike where that one is in line with the other arm.",
            ],
            task: "Select all places of the digit in the box, and the two places in the line.",
        },
        XyWing => Texts {
            what: "A cell that is X or Y, the pivot, sees two wings: one is X or Z, the other Y or Z. A cell that sees both wings loses Z.",
            why: "If the pivot is X, the first wing is Z. If it is Y, the second wing is Z. So one wing is Z, whatever the pivot is.",
            how: &[
                "Press {light} {light} to light the cells with two candidates.",
                "Take one as the pivot. Among those that it sees, find one for each of its digits, both with the same third digit.",
                "Strike that digit where both wings are seen.",
            ],
            task: "Select the pivot and the two wings.",
        },
        XyzWing => Texts {
            what: "A cell that is X, Y or Z, the pivot, sees two wings: one is X or Z, the other Y or Z. A cell that sees all three loses Z.",
            why: "If the pivot is X or Y, one wing is Z. Otherwise the pivot is Z itself. So one of the three cells is Z.",
            how: &[
                "Press {light} {light} to light the cells with two candidates.",
                "Find a cell with three candidates that has a lit part of them in its box, and another in its line.",
                "Strike the digit of all three, where that line crosses the box.",
            ],
            task: "Select the pivot and the two wings.",
        },
        WWing => Texts {
            what: "Two cells are each X or Y, and do not see each other. In some house, every place for X sees one of them. A cell that sees both loses Y.",
            why: "If both cells were X, that house would have no place left for X. So one of them at least is Y.",
            how: &[
                "Press {light} {light}, and find two equal pairs that do not see each other.",
                "Light one of their digits. Find a house with two places for it, each seeing one of the cells.",
                "Strike the other digit where both cells are seen.",
            ],
            task: "Select the two cells that have the same two candidates.",
        },
        UniqueRectangle => Texts {
            what: "Four empty cells form a rectangle in two boxes, and share two candidates. They cannot end up with just those two digits, so strike whatever would force that.",
            why: "The two digits could then swap places, and every house would still be right. That would be a second solution, and a proper puzzle has only one.",
            how: &[
                "Press {light} {light}. Find twins in a line, and complete the rectangle.",
                "One corner with extras loses the pair.",
                "If two have one extra digit, one of them is it.",
                "If a digit of the pair must be in those two, they lose the other.",
            ],
            task: "Select the four corners of the rectangle.",
        },
        HiddenRectangle => Texts {
            what: "A unique rectangle of X and Y under other candidates. One corner is just X or Y. In the row and the column of the opposite corner, X fits only in the rectangle. That corner loses Y.",
            why: "If it were Y, both corners beside it would be X, and the first corner Y. The digits could then swap, and the puzzle would have two solutions.",
            how: &[
                "Press {light} {light}. From a lit cell, find a rectangle of its digits in two boxes.",
                "Light each digit in turn. Look along the row and the column of the opposite corner.",
                "If one stays in the rectangle, strike the other there.",
            ],
            task: "Select the four corners of the rectangle.",
        },
        BugPlusOne => Texts {
            what: "Every empty cell has two candidates, but for one that has three. The candidate that stands three times in that cell's row is true, so its other two go.",
            why: "Without it, each cell would have two candidates, and each digit two places in a house. This is called a bivalue universal grave, or BUG. It never has just one solution.",
            how: &[
                "Late in a game, press {light} {light}. Is just one empty cell not lit?",
                "Count the places of its three candidates in its row.",
                "Keep the one that has three places, and strike the other two.",
            ],
            task: "Select the one cell that prevents the BUG.",
        },
        SimpleColoring => Texts {
            what: "Where a house has two places for a digit, give them opposite colours, and go on from there. A colour that sees itself is false. So is any other candidate that sees both colours.",
            why: "Of two such places, just one is true. That passes along every link, so all of one colour is true, and all of the other is false.",
            how: &[
                "Light a digit with {light} and the digit. Find a house with two.",
                "Colour them with {colour} 1 and {colour} 2. Go on through every such house.",
                "Look for one colour twice in a house, or for a candidate that sees both.",
            ],
            task: "Select the cells of both colours. You can colour them first.",
        },
        FinnedXWing => Texts {
            what: "An X-wing but for a fin: one or more extra places, all in one box. Of the usual strikes, only those that see the whole fin remain. The corner beside the fin may even be missing.",
            why: "Either the fin holds the digit, or it does not and the X-wing works. A candidate that goes in both cases is false.",
            how: &[
                "Light a digit with {light} and the digit.",
                "Look for two rows that would stay within two columns, if you covered one box. Then swap rows and columns.",
                "Strike in that box, along the crossing line of the fish.",
            ],
            task: "Select all places of the digit in the two lines, the fin included.",
        },
        FinnedSwordfish => Texts {
            what: "A swordfish but for a fin: one or more extra places, all in one box. Of the usual strikes, only those that see the whole fin remain. The corner beside the fin may even be missing.",
            why: "Either the fin holds the digit, or it does not and the swordfish works. A candidate that goes in both cases is false.",
            how: &[
                "Light a digit with {light} and the digit.",
                "Look for three rows that would stay within three columns, if you covered one box. Then swap rows and columns.",
                "Strike in that box, along the crossing line of the fish.",
            ],
            task: "Select all places of the digit in the three lines, the fin included.",
        },
        FinnedJellyfish => Texts {
            what: "A jellyfish but for a fin: one or more extra places, all in one box. Of the usual strikes, only those that see the whole fin remain. The corner beside the fin may even be missing.",
            why: "Either the fin holds the digit, or it does not and the jellyfish works. A candidate that goes in both cases is false.",
            how: &[
                "Light a digit with {light} and the digit.",
                "Look for four rows that would stay within four columns, if you covered one box. Then swap rows and columns.",
                "Strike in that box, along the crossing line of the fish.",
            ],
            task: "Select all places of the digit in the four lines, the fin included.",
        },
        XChain => Texts {
            what: "A chain on one digit. Strong links, the two places of a house, take turns with weak links, any two places that see each other. Both end links are strong. A cell that sees both ends loses the digit.",
            why: "Say the first cell is not the digit. Then the second is, so the third is not, and so on, until the last is. So one end or the other holds it.",
            how: &[
                "Light a digit with {light} and the digit. Find the houses with two.",
                "Start at one, and say: not here, so there. Jump to a place that it sees, and that has a strong link. Repeat.",
                "After each strong link, look for a cell that sees both ends.",
            ],
            task: "Find an X-chain, and select its two ends.",
        },
        XyChain => Texts {
            what: "A chain of cells with two candidates. Each sees the next and shares a digit with it. Both ends have a digit Z left over. A cell that sees both ends loses Z.",
            why: "Say the first cell is not Z. It then takes its other digit, which forces the next cell, and so on, until the last is Z. So one end or the other is Z.",
            how: &[
                "Press {light} {light} to light the cells with two candidates.",
                "Pick one, and call one of its digits Z. Take the other, and follow what it forces in lit cells.",
                "When a cell becomes Z, look for a Z that sees both it and the start.",
            ],
            task: "Find an XY-chain, and select its two ends.",
        },
        Aic => Texts {
            what: "A chain on any digits. A strong link is two places in a house, or two candidates in a cell. A weak link is any two that clash. They take turns, and both end links are strong. What clashes with both ends is false.",
            why: "If the first candidate is false, a strong link makes the next true, a weak link the next false, and so on, until the last is true. So one end or the other is true.",
            how: &[
                "Start at a strong link, and say: not this, so that.",
                "Go on by digit or by cell. Mark false with {colour} 1 and true with {colour} 2.",
                "Stop at a true candidate that has the first one's digit, or that sees its cell. What clashes with both?",
            ],
            task: "Find an alternating chain, and select the cells of its two ends.",
        },
        SueDeCoq => Texts {
            what: "Two or three cells where a line crosses a box have two digits too many. A cell in the line and a cell in the box, or several, take up the spare ones. Each digit leaves the rest of the house where it must stand.",
            why: "Together they have as many digits as cells, and none can stand there twice. So every digit is used, in the line, in the box, or in both.",
            how: &[
                "Find two cells with four candidates, or three with five, in one line and box.",
                "Press {light} {light}. Find two of those digits in a cell of the line, and two others in a cell of the box.",
                "Strike each pair from its house.",
            ],
            task: "Select the cells in the crossing, and their partners in the line and the box.",
        },
        AlsXz => Texts {
            what: "An almost locked set, or ALS, is cells of one house with one digit more than cells. Two sets share X and Z, and all their Xs see each other. A cell that sees all their Zs loses Z.",
            why: "Only one of the sets can hold X. The other then has as many digits as cells, and uses them all, Z included. So Z is in one set or the other.",
            how: &[
                "A cell with two candidates is the smallest set. Start at one, with {light} {light}.",
                "In a house nearby, find a set with both digits, where the cell sees every place of one.",
                "Strike the other where all its places are seen.",
            ],
            task: "Select all cells of the two sets.",
        },
        AlsXyWing => Texts {
            what: "An XY-wing of almost locked sets. The middle set is linked to one wing by X, and to the other by Y: all places of the digit see each other. A cell that sees every Z of both wings loses Z.",
            why: "The middle set can do without only one digit, so it holds X or Y. The wing that loses its link then needs all its other digits, Z included.",
            how: &[
                "Press {light} {light}, and take a lit cell as the middle.",
                "For each of its digits, find a set in which it sees all places of that digit. Colour the sets with {colour}.",
                "Look for a third digit that both wings have.",
            ],
            task: "Select all cells of the three sets.",
        },
        ForcingChain => Texts {
            what: "Suppose that a candidate is true, and follow what it forces, one link at a time. If that ends in a contradiction, the candidate is false.",
            why: "Every move after the first was forced. If they leave a cell without a digit, or a digit without a place, only the supposition can be at fault.",
            how: &[
                "Choose a candidate that forces much: one in a cell of two, among other such cells.",
                "In a game, set a bookmark with {bookmark}. Write the digit, and play singles only.",
                "At a contradiction, go back with {return} and strike it.",
            ],
            task: "Suppose a candidate: go to its cell and type it. Then follow it to a contradiction.",
        },
        ForcingNet => Texts {
            what: "A forcing chain that branches. A move may follow from several earlier ones together, and in the hardest puzzles from a further supposition that fails.",
            why: "All that follows from a true candidate is true. So if its consequences contradict each other, however they combine, it is false.",
            how: &[
                "Try this last. Choose a candidate that forces singles in several directions.",
                "In a game, set a bookmark with {bookmark}. Write the digit, and play every single.",
                "At a contradiction, go back with {return} and strike it. If you get stuck, try another.",
            ],
            task: "Suppose a candidate: go to its cell and type it. Then follow it to a contradiction.",
        },
    }
}
