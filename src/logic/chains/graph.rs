//! The links of a position, laid out for searching.

use std::sync::Arc;

use super::links::{AllowedLinks, ChainNode, Nodes, StrongLink, strong_links};
use crate::board::{Candidate, DigitSet};
use crate::logic::base::{Position, ones_across};
use crate::logic::grounds::Ties;

pub struct Graph {
    pub ties: Arc<Ties>,
    nodes: Nodes,
    /// Sorted by the node that they leave.
    strong: Vec<StrongLink>,
    /// For each node, where its links begin in `strong`; then the end.
    first_strong: Vec<usize>,
    /// A square of bits: for each node, the nodes that it clashes with.
    weak: Vec<u64>,
    /// The width of a row of `weak`.
    words: usize,
}

impl Graph {
    /// `None` if there is no strong link, and so no chain. Houses link only `digits` strongly.
    pub fn new(position: &Position, allowed: AllowedLinks, digits: DigitSet) -> Option<Self> {
        let mut nodes = Nodes::new(position);
        let ties = Arc::new(if allowed >= AllowedLinks::Groups {
            Ties::new(position)
        } else {
            Ties::default()
        });
        let strong = strong_links(position, allowed, digits, &ties, &mut nodes);
        if strong.is_empty() {
            return None;
        }
        let count = nodes.count();
        let (strong, first_strong) = sorted_by_start(&strong, count);
        let words = count.div_ceil(64);
        let mut graph =
            Self { ties, nodes, strong, first_strong, weak: vec![0; count * words], words };
        graph.link_candidates(position, allowed);
        for (one, other) in graph.ties.clone().pairs.keys() {
            let [one, other] = [one, other].map(|it| graph.nodes.single(it.cell, it.digit));
            graph.clash(one, other);
        }
        graph.link_groups();
        Some(graph)
    }

    /// A candidate clashes with its digit in its peers, and with the other digits of its cell.
    fn link_candidates(&mut self, position: &Position, allowed: AllowedLinks) {
        let (rules, words) = (position.rules(), self.words);
        let mut of_digit = vec![0; rules.digit_count() * words];
        let mut of_cell = vec![0; rules.cell_count() * words];
        for (node, Candidate { cell, digit }) in self.nodes.candidates.iter().enumerate() {
            of_digit[digit.index() * words + node / 64] |= 1 << (node % 64);
            of_cell[node / 64 * rules.cell_count() + cell.index()] |= 1 << (node % 64);
        }
        for (word, of_cell) in of_cell.chunks(rules.cell_count()).enumerate() {
            let mut node = 0;
            for cell in position.grid().empty_cells() {
                let seen =
                    rules.peers(cell).iter().fold(0, |all, peer| all | of_cell[peer.index()]);
                let own = if allowed >= AllowedLinks::Groups { of_cell[cell.index()] } else { 0 };
                for digit in position.candidates(cell) {
                    let alike = of_digit[digit.index() * words + word];
                    self.weak[node * words + word] = seen & alike | own & !alike;
                    node += 1;
                }
            }
        }
    }

    /// A group clashes with whatever clashes with all its members. Their rows already hold the
    /// earlier groups, and the later ones will find this one in the same way.
    fn link_groups(&mut self) {
        let mut shared = Vec::new();
        for (group, node) in (self.candidate_count()..self.node_count()).enumerate() {
            let members = &self.nodes.groups[group];
            let word = |i| members.iter().fold(!0, |all, &member| all & self.weak(member)[i]);
            shared.extend(ones_across((0..self.words).map(word)));
            shared.drain(..).for_each(|other| self.clash(node, other));
        }
    }

    fn clash(&mut self, one: ChainNode, other: ChainNode) {
        self.weak[one * self.words + other / 64] |= 1 << (other % 64);
        self.weak[other * self.words + one / 64] |= 1 << (one % 64);
    }

    pub fn candidate_count(&self) -> usize {
        self.nodes.candidates.len()
    }

    pub fn node_count(&self) -> usize {
        self.nodes.count()
    }

    /// The nodes that can stand in a chain.
    pub fn linked_nodes(&self) -> impl Iterator<Item = ChainNode> {
        (0..self.node_count()).filter(|&node| !self.strong(node).is_empty())
    }

    #[inline]
    pub fn strong(&self, node: ChainNode) -> &[StrongLink] {
        &self.strong[self.first_strong[node]..self.first_strong[node + 1]]
    }

    /// A bit for each node that clashes with `node`.
    #[inline]
    pub fn weak(&self, node: ChainNode) -> &[u64] {
        &self.weak[node * self.words..][..self.words]
    }

    pub fn clashes(&self, one: ChainNode, other: ChainNode) -> bool {
        self.weak(one)[other / 64] >> (other % 64) & 1 == 1
    }

    /// The candidates that clash with both nodes.
    #[inline]
    pub fn targets(&self, one: ChainNode, other: ChainNode) -> impl Iterator<Item = ChainNode> {
        let both = self.weak(one).iter().zip(self.weak(other)).map(|(a, b)| a & b);
        ones_across(both).take_while(|&node| node < self.candidate_count())
    }

    pub fn members(&self, node: ChainNode) -> Vec<Candidate> {
        let Nodes { candidates, groups, .. } = &self.nodes;
        match node.checked_sub(candidates.len()) {
            Some(group) => groups[group].iter().map(|&member| candidates[member]).collect(),
            None => vec![candidates[node]],
        }
    }
}

/// The links in the order of the nodes that they leave, and where those of each node begin. This is
/// a counting sort, so the links of one node keep their order.
fn sorted_by_start(links: &[StrongLink], nodes: usize) -> (Vec<StrongLink>, Vec<usize>) {
    let mut firsts = vec![0; nodes + 1];
    links.iter().for_each(|link| firsts[link.from] += 1);
    (0..nodes).for_each(|node| firsts[node + 1] += firsts[node]);
    let mut sorted = links.to_vec();
    for &link in links.iter().rev() {
        firsts[link.from] -= 1;
        sorted[firsts[link.from]] = link;
    }
    (sorted, firsts)
}
