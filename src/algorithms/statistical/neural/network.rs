//! The network's weights, and one round of its messages.
//!
//! Each candidate has a state of a few numbers. In a round:
//!
//! 1. Each requirement adds up the states of its candidates, and two layers turn that sum into its
//!    message.
//! 2. Each candidate adds up the messages of its requirements. Two more layers turn that sum and
//!    its own state into a change of the state.
//! 3. The state takes the change and some noise, and is scaled to a mean square of 1.
//!
//! All candidates share the same weights, and so do all requirements. examples/train has the same
//! network in tensors. Only sums, products and square roots are used, in a fixed order, so a seed
//! gives the same run on every machine.

use fearless_simd::{Simd, SimdBase, f32x8};

const STATE: usize = 16;
const HIDDEN: usize = 32;

type Matrix<const ROWS: usize, const COLUMNS: usize> = [[f32; COLUMNS]; ROWS];

#[repr(C, align(64))]
pub struct Weights {
    from_sum: Matrix<STATE, HIDDEN>,
    /// The bias of a cell's requirement, and that of a house's.
    by_kind: Matrix<2, HIDDEN>,
    to_message: Matrix<HIDDEN, HIDDEN>,
    from_state: Matrix<STATE, HIDDEN>,
    /// The bias of a candidate that is not given, and that of one that is.
    by_given: Matrix<2, HIDDEN>,
    to_change: Matrix<HIDDEN, STATE>,
    to_score: Matrix<STATE, 1>,
}

impl Weights {
    /// Reads each matrix in turn, row by row, from little-endian 32-bit floats.
    pub const fn from_bytes(mut bytes: &[u8]) -> Self {
        let weights = Self {
            from_sum: take_matrix(&mut bytes),
            by_kind: take_matrix(&mut bytes),
            to_message: take_matrix(&mut bytes),
            from_state: take_matrix(&mut bytes),
            by_given: take_matrix(&mut bytes),
            to_change: take_matrix(&mut bytes),
            to_score: take_matrix(&mut bytes),
        };
        assert!(bytes.is_empty(), "the file has more weights than the network");
        weights
    }
}

const fn take_matrix<const ROWS: usize, const COLUMNS: usize>(
    bytes: &mut &[u8],
) -> Matrix<ROWS, COLUMNS> {
    let (mut matrix, mut index) = ([[0.0; COLUMNS]; ROWS], 0);
    while index < ROWS * COLUMNS {
        let (first, rest) = bytes.split_first_chunk().expect("the file has too few weights");
        matrix[index / COLUMNS][index % COLUMNS] = f32::from_le_bytes(*first);
        (*bytes, index) = (rest, index + 1);
    }
    matrix
}

/// One digit in one cell. This is all that the network is told about a puzzle.
pub struct Node {
    pub is_given: bool,
    pub requirements: Vec<usize>,
}

pub struct Network {
    weights: &'static Weights,
    nodes: Vec<Node>,
    states: Vec<[f32; STATE]>,
    /// The requirements of cells come first, and there are this many.
    cell_count: usize,
    sums: Vec<[f32; STATE]>,
    messages: Vec<[f32; HIDDEN]>,
    hidden: Vec<[f32; HIDDEN]>,
}

impl Network {
    pub fn new(
        weights: &'static Weights,
        nodes: Vec<Node>,
        cell_count: usize,
        requirement_count: usize,
    ) -> Self {
        Self {
            weights,
            states: vec![[0.0; STATE]; nodes.len()],
            hidden: vec![[0.0; HIDDEN]; nodes.len()],
            nodes,
            cell_count,
            sums: vec![[0.0; STATE]; requirement_count],
            messages: vec![[0.0; HIDDEN]; requirement_count],
        }
    }

    pub fn restart(&mut self) {
        self.states.fill([0.0; STATE]);
    }

    /// Adds or subtracts `noise` in each number of each state, as the `random_bits` decide.
    #[inline(always)]
    pub fn round<S: Simd>(&mut self, simd: S, noise: f32, mut random_bits: impl FnMut() -> u32) {
        let weights = self.weights;
        self.sums.fill([0.0; STATE]);
        for (node, state) in self.nodes.iter().zip(&self.states) {
            for &requirement in &node.requirements {
                self.sums[requirement] = add(self.sums[requirement], state);
            }
        }
        for (index, (sum, message)) in self.sums.iter().zip(&mut self.messages).enumerate() {
            let bias = weights.by_kind[usize::from(index >= self.cell_count)];
            let hidden = rectified(add_product(simd, bias, sum, &weights.from_sum));
            *message = add_product(simd, [0.0; HIDDEN], &hidden, &weights.to_message);
        }
        // These are three loops because the processor overlaps the turns of a short one.
        for ((node, state), hidden) in self.nodes.iter().zip(&self.states).zip(&mut self.hidden) {
            let mut input = weights.by_given[usize::from(node.is_given)];
            for &requirement in &node.requirements {
                input = add(input, &self.messages[requirement]);
            }
            *hidden = rectified(add_product(simd, input, state, &weights.from_state));
        }
        for (state, hidden) in self.states.iter_mut().zip(&self.hidden) {
            *state = add_product(simd, *state, hidden, &weights.to_change);
        }
        for state in &mut self.states {
            *state = normalised(add(*state, &signs(noise, random_bits())));
        }
    }

    /// How strongly the network backs a node. Within a cell, these are the logarithms of the odds.
    #[inline(always)]
    pub fn score(&self, node: usize) -> f32 {
        dot(&self.states[node], self.weights.to_score.as_flattened())
    }
}

#[inline(always)]
fn add<const N: usize>(mut sums: [f32; N], terms: &[f32; N]) -> [f32; N] {
    for index in 0..N {
        sums[index] += terms[index];
    }
    sums
}

/// `sums` plus the product of a vector and a matrix.
#[inline(always)]
fn add_product<S: Simd, const ROWS: usize, const COLUMNS: usize>(
    simd: S,
    mut sums: [f32; COLUMNS],
    vector: &[f32; ROWS],
    matrix: &Matrix<ROWS, COLUMNS>,
) -> [f32; COLUMNS] {
    for (&factor, row) in vector.iter().zip(matrix) {
        for (sum, part) in sums.as_chunks_mut().0.iter_mut().zip(row.as_chunks().0) {
            let product = f32x8::load_array_ref(simd, part) * factor;
            (f32x8::load_array_ref(simd, sum) + product).store_array(sum);
        }
    }
    sums
}

/// It keeps eight sums side by side, as the compiler may not reorder a single one into vectors.
#[inline(always)]
fn dot(left: &[f32; STATE], right: &[f32]) -> f32 {
    let mut sums = [0.0; 8];
    for index in 0..STATE {
        sums[index % 8] += left[index] * right[index];
    }
    sums.iter().sum()
}

#[inline(always)]
fn rectified<const N: usize>(mut values: [f32; N]) -> [f32; N] {
    for value in &mut values {
        *value = if *value > 0.0 { *value } else { 0.0 };
    }
    values
}

#[inline(always)]
fn signs(strength: f32, bits: u32) -> [f32; STATE] {
    let mut values = [strength; STATE];
    for (bit, value) in values.iter_mut().enumerate() {
        *value = if bits >> bit & 1 == 0 { strength } else { -strength };
    }
    values
}

#[inline(always)]
fn normalised(mut state: [f32; STATE]) -> [f32; STATE] {
    let scale = (dot(&state, &state) / STATE as f32 + 1e-6).sqrt().recip();
    for value in &mut state {
        *value *= scale;
    }
    state
}
