//! What one row of the table of actions says. `A` is the type of an action.

use super::Key;

/// Where a key applies.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Scope {
    Everywhere,
    Board,
    AutoSolve,
    /// While a step of logic is on show.
    Hint,
    Finished,
    Review,
    Lesson,
    Editor,
    /// In the editor, while marks or regions are drawn.
    Outline,
    List,
}

/// The name under which an action is bound in the settings.
#[derive(Clone, Copy)]
pub enum BindingName {
    /// The player is warned if a binding leaves the action without a key.
    Essential(&'static str),
    /// A binding may take its keys in silence, so settings from before the action stay valid.
    Optional(&'static str),
    Fixed,
}

/// The keys that a line of Help names.
#[derive(Clone, Copy)]
pub enum HelpKeys<A: 'static> {
    /// All keys of the row's action.
    Own,
    /// The main keys of these actions.
    Of(&'static [A]),
    /// An action's key, and the keys that are typed after it.
    Then(A, &'static str),
    ThenAction(A, A),
    Text(&'static str),
}

#[derive(Clone, Copy)]
pub struct Row<A: 'static> {
    pub scopes: &'static [Scope],
    pub keys: &'static [Key],
    /// What takes the place of `keys` with the vim keys, if anything.
    pub vim_keys: &'static [Key],
    pub name: BindingName,
    pub help: Option<(HelpKeys<A>, &'static str)>,
}

pub const fn keys<A>(scopes: &'static [Scope], keys: &'static [Key]) -> Row<A> {
    Row { scopes, keys, vim_keys: &[], name: BindingName::Fixed, help: None }
}

/// A row that is only a line of Help.
pub const fn help<A: Copy>(named: HelpKeys<A>, meaning: &'static str) -> Row<A> {
    keys(&[], &[]).help_for(named, meaning)
}

impl<A: Copy> Row<A> {
    pub const fn vim(self, vim_keys: &'static [Key]) -> Self {
        Self { vim_keys, ..self }
    }

    pub const fn essential(self, name: &'static str) -> Self {
        Self { name: BindingName::Essential(name), ..self }
    }

    pub const fn named(self, name: &'static str) -> Self {
        Self { name: BindingName::Optional(name), ..self }
    }

    pub const fn help(self, meaning: &'static str) -> Self {
        self.help_for(HelpKeys::Own, meaning)
    }

    pub const fn help_for(self, named: HelpKeys<A>, meaning: &'static str) -> Self {
        Self { help: Some((named, meaning)), ..self }
    }
}
