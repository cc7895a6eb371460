//! The network in matrices, with its gradients and its optimiser.

use ndarray::linalg::general_mat_mul;
use ndarray::{Array2, ArrayView2, Axis, Zip};
use ninefold::vision::cells::{LAYERS, Layer, Network, softmax};

use crate::example::Example;
use crate::random::Random;

type Matrix = Array2<f32>;

/// So many examples go through the layers together, which keeps their values in the cache.
const CHUNK: usize = 16;
const WEIGHT_DECAY: f32 = 0.03;
const DECORATION_WEIGHT: f32 = 0.5;

#[derive(Clone)]
pub struct Learner {
    /// Each layer's kernel and biases.
    layers: Vec<[Weights; 2]>,
}

impl Learner {
    pub fn untrained(random: &mut Random) -> Self {
        let weights = |layer: &Layer| {
            let limit = (6.0 / layer.kernel_size() as f32).sqrt();
            let shape = (layer.kernel_size(), layer.output_channels);
            let kernel = Matrix::from_shape_simple_fn(shape, || random.within(limit));
            [kernel, Matrix::zeros((1, layer.output_channels))].map(Weights::new)
        };
        Self { layers: LAYERS.iter().map(weights).collect() }
    }

    pub fn to_bytes(&self) -> Vec<u8> {
        let values = self.layers.iter().flatten().flat_map(|weights| &weights.values);
        values.flat_map(|value| value.to_le_bytes()).collect()
    }

    pub fn network(&self) -> Network {
        Network::from_bytes(&self.to_bytes()).expect("both follow the same layers")
    }

    /// Takes one step, and returns the mean loss before it.
    pub fn learn(&mut self, batch: &[Example], rate: f32) -> f32 {
        let loss: f32 = batch.chunks(CHUNK).map(|chunk| self.add_gradients(chunk)).sum();
        for (index, [kernel, biases]) in self.layers.iter_mut().enumerate() {
            if index + 1 < LAYERS.len() {
                kernel.muon_step(rate);
            } else {
                kernel.adam_step(rate / 8.0);
            }
            biases.adam_step(rate / 8.0);
        }
        loss / batch.len() as f32
    }

    fn add_gradients(&mut self, examples: &[Example]) -> f32 {
        let inputs = examples.iter().flat_map(|example| example.patch.values());
        let mut values = vec![ndarray::Array1::from_iter(inputs).insert_axis(Axis(1))];
        let mut unfolded = Vec::new();
        for (index, [kernel, biases]) in self.layers.iter().enumerate() {
            unfolded.push(unfold(LAYERS[index], &values[index], examples.len()));
            let mut output = unfolded[index].dot(&kernel.values);
            let floor = if index + 1 < LAYERS.len() { 0.0 } else { f32::MIN };
            for row in flat_mut(&mut output).chunks_mut(biases.values.len()) {
                for (value, bias) in row.iter_mut().zip(flat(&biases.values)) {
                    *value = (*value + bias).max(floor);
                }
            }
            values.push(output);
        }

        let mut gradient = values.pop().expect("there are layers");
        let rows = flat_mut(&mut gradient).chunks_mut(16).zip(examples);
        let loss = rows.map(|(outputs, example)| replace_by_gradient(outputs, example)).sum();
        for (index, [kernel, biases]) in self.layers.iter_mut().enumerate().rev() {
            general_mat_mul(1.0, &unfolded[index].t(), &gradient, 1.0, &mut kernel.gradient);
            for row in flat(&gradient).chunks(biases.values.len()) {
                add(flat_mut(&mut biases.gradient), row);
            }
            if index > 0 {
                general_mat_mul(1.0, &gradient, &kernel.values.t(), 0.0, &mut unfolded[index]);
                gradient = fold(LAYERS[index], &unfolded[index], examples.len());
                Zip::from(&mut gradient).and(&values[index]).for_each(|gradient, &value| {
                    *gradient = if value > 0.0 { *gradient } else { 0.0 };
                });
            }
        }
        loss
    }
}

/// Returns the cross-entropy of both groups of outputs, and leaves its gradient in their place.
fn replace_by_gradient(outputs: &mut [f32], example: &Example) -> f32 {
    softmax(&mut outputs[..12]);
    softmax(&mut outputs[12..15]);
    let (content, decoration) = (example.content.output(), example.decoration as usize);
    let surprise = |output: usize| -outputs[output].max(1e-9).ln();
    let loss = surprise(content) + DECORATION_WEIGHT * surprise(decoration);
    outputs[content] -= 1.0;
    outputs[decoration] -= 1.0;
    outputs[12..15].iter_mut().for_each(|it| *it *= DECORATION_WEIGHT);
    outputs[15] = 0.0;
    // Subnormal numbers would slow the products down a great deal.
    outputs.iter_mut().filter(|it| it.abs() < 1e-9).for_each(|it| *it = 0.0);
    loss
}

/// Gives each place of the kernel a row with the inputs under it, so that a product convolves.
fn unfold(layer: Layer, pictures: &Matrix, count: usize) -> Matrix {
    let ranges = input_ranges(layer);
    let rows = count * layer.output_side().pow(2);
    let mut values = Vec::with_capacity(rows * layer.kernel_size());
    for picture in flat(pictures).chunks(pictures.len() / count) {
        ranges.iter().for_each(|range| values.extend_from_slice(&picture[range.clone()]));
    }
    Matrix::from_shape_vec((rows, layer.kernel_size()), values).expect("each row is full")
}

/// Adds each value back to the place that [`unfold`] takes it from.
fn fold(layer: Layer, unfolded: &Matrix, count: usize) -> Matrix {
    let ranges = input_ranges(layer);
    let mut pictures = Matrix::zeros((count * layer.input_side.pow(2), layer.input_channels));
    let size = pictures.len() / count;
    let mut parts = flat(unfolded).chunks(ranges[0].len());
    for picture in flat_mut(&mut pictures).chunks_mut(size) {
        for (range, part) in ranges.iter().zip(&mut parts) {
            add(&mut picture[range.clone()], part);
        }
    }
    pictures
}

fn input_ranges(layer: Layer) -> Vec<std::ops::Range<usize>> {
    let rows = |pixel| (0..layer.kernel_side).map(move |row| layer.inputs_under(pixel, row));
    (0..layer.output_side().pow(2)).flat_map(rows).collect()
}

fn add(sums: &mut [f32], values: &[f32]) {
    sums.iter_mut().zip(values).for_each(|(sum, value)| *sum += value);
}

fn flat(matrix: &Matrix) -> &[f32] {
    matrix.as_slice().expect("matrices lie row by row")
}

fn flat_mut(matrix: &mut Matrix) -> &mut [f32] {
    matrix.as_slice_mut().expect("matrices lie row by row")
}

#[derive(Clone)]
struct Weights {
    values: Matrix,
    gradient: Matrix,
    momentum: Matrix,
    mean_square: Matrix,
}

impl Weights {
    fn new(values: Matrix) -> Self {
        let zeros = Matrix::zeros(values.dim());
        Self { values, gradient: zeros.clone(), momentum: zeros.clone(), mean_square: zeros }
    }

    /// The rate starts low, so the early averages need no correction.
    fn adam_step(&mut self, rate: f32) {
        let all = Zip::from(&mut self.values).and(&mut self.momentum).and(&mut self.mean_square);
        all.and(&self.gradient).for_each(|value, momentum, mean_square, gradient| {
            *momentum += 0.1 * (gradient - *momentum);
            *mean_square += 0.01 * (gradient * gradient - *mean_square);
            *value -= rate * *momentum / (mean_square.sqrt() + 1e-6);
        });
        self.gradient.fill(0.0);
    }

    /// Muon steps equally far in all directions of the momentum, and so needs fewer examples.
    fn muon_step(&mut self, rate: f32) {
        // The small constant keeps the momentum of an unused channel from becoming subnormal.
        self.momentum = &self.momentum * 0.9 + &self.gradient + 1e-7;
        let step = orthogonalised((&self.momentum * 0.9 + &self.gradient).view());
        self.values *= 1.0 - rate * WEIGHT_DECAY;
        self.values.scaled_add(-rate, &step);
        self.gradient.fill(0.0);
    }
}

/// Brings all singular values of a tall matrix near 1, by Newton-Schulz iteration.
fn orthogonalised(matrix: ArrayView2<f32>) -> Matrix {
    let mut matrix = &matrix / (matrix.mapv(|it| it * it).sum().sqrt() + 1e-9);
    for _ in 0..4 {
        let gram = matrix.t().dot(&matrix);
        let factor = gram.dot(&gram) * 2.0315 - gram * 4.775;
        matrix = matrix.dot(&factor) + matrix * 3.4445;
    }
    matrix
}
