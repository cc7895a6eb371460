//! Nested lists, as JSON, Python, NumPy and C write them, with the line of every part.
//!
//! Commas are optional and all brackets alike, which is why this is no job for a JSON parser.

use super::error::{Cause, DEEPEST_NESTING};

const OPENERS: [char; 3] = ['[', '{', '('];
const CLOSERS: [char; 3] = [']', '}', ')'];

pub struct Node {
    pub line: usize,
    pub key: Option<Box<str>>,
    pub value: Value,
}

pub enum Value {
    Atom(Box<str>),
    Group(Vec<Node>),
}

impl Node {
    pub fn atom(&self) -> Option<&str> {
        match &self.value {
            Value::Atom(text) => Some(text),
            Value::Group(_) => None,
        }
    }

    pub fn children(&self) -> &[Self] {
        match &self.value {
            Value::Atom(_) => &[],
            Value::Group(children) => children,
        }
    }

    pub fn get(&self, key: &str) -> Option<&Self> {
        let has_key =
            |child: &&Self| child.key.as_ref().is_some_and(|k| k.eq_ignore_ascii_case(key));
        self.children().iter().find(has_key)
    }
}

/// Where a list starts, if the line opens with one or assigns one to a name.
pub fn start(text: &str) -> Option<usize> {
    let opens_at = |from: usize| {
        let at = from + text[from..].find(OPENERS)?;
        let is_code = |c: char| c.is_ascii_alphanumeric() || "._ ![]".contains(c);
        let before = text[from..at].trim();
        let is_call = before.chars().all(is_code) && (from > 0 || before.ends_with("array"));
        let inside = text[at + 1..].trim_start();
        let is_data = !inside.starts_with(char::is_alphabetic)
            || ["None", "null", "vec!"].iter().any(|word| inside.starts_with(word))
            || (text[at..].starts_with('{') && inside.contains(':'));
        ((before.is_empty() || is_call) && is_data).then_some(at)
    };
    opens_at(0).or_else(|| opens_at(text.find('=')? + 1))
}

/// Builds a tree from its lines.
#[derive(Default)]
pub struct Builder {
    /// Each open group, with its closing bracket and the nodes before it.
    open: Vec<(Node, char, Vec<Node>)>,
    nodes: Vec<Node>,
    key: Option<Box<str>>,
    is_damaged: bool,
    last_line: usize,
}

impl Builder {
    pub fn is_open(&self) -> bool {
        !self.open.is_empty()
    }

    pub fn last_line(&self) -> usize {
        self.last_line
    }

    pub fn feed(&mut self, line: usize, text: &str) -> Result<(), Cause> {
        self.last_line = line;
        let mut rest = text.trim_start();
        while let Some(first) = rest.chars().next() {
            let mut length = first.len_utf8();
            if first == '#' || rest.starts_with("//") {
                break;
            } else if let Some(kind) = OPENERS.iter().position(|&opener| opener == first) {
                if self.open.len() == DEEPEST_NESTING {
                    return Err(Cause::TooDeep);
                }
                let group = Node { line, key: self.key.take(), value: Value::Group(Vec::new()) };
                self.open.push((group, CLOSERS[kind], std::mem::take(&mut self.nodes)));
            } else if CLOSERS.contains(&first) {
                if let Some((mut group, closer, before)) = self.open.pop() {
                    self.is_damaged |= closer != first;
                    group.value = Value::Group(std::mem::replace(&mut self.nodes, before));
                    self.nodes.push(group);
                }
            } else if first == ':' {
                self.key = self
                    .nodes
                    .pop_if(|node| node.atom().is_some())
                    .and_then(|node| node.atom().map(Box::from));
            } else if !matches!(first, ',' | ';') {
                let atom;
                (atom, length) = self.atom(rest, first);
                // The name of a call, as in array(…), is not data.
                if !rest[length..].starts_with(OPENERS) {
                    self.nodes.push(Node { line, key: self.key.take(), value: Value::Atom(atom) });
                }
            }
            rest = rest[length..].trim_start();
        }
        Ok(())
    }

    /// The word or string that `text` starts with, and its length there.
    fn atom(&mut self, text: &str, first: char) -> (Box<str>, usize) {
        if !matches!(first, '"' | '\'') {
            let length = text.find(|c: char| c.is_whitespace() || ",;:[]{}()".contains(c));
            let word = &text[..length.unwrap_or(text.len())];
            return (word.into(), word.len());
        }
        let mut is_escaped = false;
        let Some(end) = text[1..].find(|c| {
            let closes = c == first && !is_escaped;
            is_escaped = c == '\\' && !is_escaped;
            closes
        }) else {
            self.is_damaged = true;
            return (text.into(), text.len());
        };
        let string =
            serde_json::from_str(&text[..end + 2]).unwrap_or_else(|_| text[1..=end].into());
        (string, end + 2)
    }

    /// Everything at the top level.
    pub fn finish(self) -> Result<Vec<Node>, Cause> {
        if self.is_open() || self.is_damaged { Err(Cause::Unbalanced) } else { Ok(self.nodes) }
    }
}
