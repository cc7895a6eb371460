//! What each picture shows, and the keys that lead there.

const DOWN: &str = "\x1b[B";
const RIGHT: &str = "\x1b[C";
const SHIFT_DOWN: &str = "\x1b[1;2B";
const END: &str = "\x1b[F";
const ENTER: &str = "\r";

pub struct Scene {
    /// The name of the picture's file.
    pub name: &'static str,
    /// The title of its window.
    pub title: &'static str,
    /// The options of `ninefold play`.
    pub options: &'static str,
    /// Whether a finished game must be among the saved ones.
    pub needs_finished_game: bool,
    pub has_text_board: bool,
    /// Keys to type, each with words that the screen shows only once all of them have had their effect.
    pub script: Vec<(String, &'static str)>,
}

impl Scene {
    fn new(name: &'static str, title: &'static str, options: &'static str) -> Self {
        Self {
            name,
            title,
            options,
            needs_finished_game: false,
            has_text_board: false,
            script: Vec::new(),
        }
    }

    fn press(mut self, keys: impl Into<String>, awaited: &'static str) -> Self {
        self.script.push((keys.into(), awaited));
        self
    }
}

pub fn all() -> Vec<Scene> {
    let easy = |name, title| Scene::new(name, title, "--seed 1");
    vec![
        easy("first-game", "The first game"),
        easy("hint", "A hint").press("hh", "hidden single"),
        easy("menu", "The menu").press("m", "Saved games"),
        Scene::new("notes", "Notes and tools", "--level hard --seed 1").press(
            format!("ot3{DOWN}t2{}{RIGHT}/4{SHIFT_DOWN}", DOWN.repeat(3)),
            "2 cells selected",
        ),
        xy_wing("pattern", "ninefold"),
        xy_wing("proof", "Following a proof").press(ENTER, "1/10").press(RIGHT.repeat(3), "4/10"),
        easy("lesson", "A lesson")
            .press("mi", "Lessons")
            .press(DOWN.repeat(12) + ENTER, "Page 1 of 4")
            .press(ENTER.repeat(3), "to strike"),
        Scene { needs_finished_game: true, ..easy("review", "The review") }
            .press("ms", "Finished")
            .press(format!("{END}v"), "Next lesson"),
        Scene::new("jigsaw", "A jigsaw", "--variant jigsaw --seed 1"),
        Scene::new("killer", "A killer", "--variant killer --level medium --seed 1")
            .press("o1\t", "Combination"),
        Scene::new("thermo", "ninefold", "--variant thermo+arrow --level hard --seed 2")
            .press("o", "corner marks"),
        Scene {
            has_text_board: true,
            ..Scene::new("text-board", "The text board", "--level hard --seed 1")
        }
        .press("o", "corner marks"),
        Scene::new("samurai", "A samurai", "--variant samurai --seed 1"),
        Scene::new("race", "A race", "--level hard --seed 1")
            .press("s\tr\r ", "Step 1,")
            .press(RIGHT.repeat(29), "Step 30,"),
    ]
}

/// The hint of an XY-wing, which this puzzle needs after 14 singles. Each takes three presses.
fn xy_wing(name: &'static str, title: &'static str) -> Scene {
    Scene::new(name, title, "--level expert --seed 8")
        .press("hhh".repeat(14) + "hh", "linking digits")
}
