//! The network's shape, its weights, and its way from a patch to a reading.

use std::sync::LazyLock;

use fearless_simd::{Level, Simd, SimdBase, dispatch, f32x16};

use super::{CellReading, Cells, Patch};

/// A convolution without padding. Its pictures are square, with each pixel's channels side by side.
#[derive(Clone, Copy, Debug)]
pub struct Layer {
    pub input_side: usize,
    pub input_channels: usize,
    pub kernel_side: usize,
    pub stride: usize,
    pub output_channels: usize,
}

/// Negative values become zero after each layer but the last.
pub const LAYERS: [Layer; 6] = [
    Layer::new(Patch::SIDE, 1, 6, 2, 16),
    Layer::new(16, 16, 4, 2, 32),
    Layer::new(7, 32, 3, 1, 48),
    Layer::new(5, 48, 3, 1, 64),
    Layer::new(3, 64, 3, 1, 96),
    Layer::new(1, 96, 1, 1, 16),
];

impl Layer {
    const fn new(
        input_side: usize,
        input_channels: usize,
        kernel_side: usize,
        stride: usize,
        output_channels: usize,
    ) -> Self {
        Self { input_side, input_channels, kernel_side, stride, output_channels }
    }

    pub const fn output_side(self) -> usize {
        (self.input_side - self.kernel_side) / self.stride + 1
    }

    /// The number of inputs under the kernel.
    pub const fn kernel_size(self) -> usize {
        self.kernel_side * self.kernel_side * self.input_channels
    }

    /// There is a row of weights for each input under the kernel, and then a row of biases.
    const fn weight_count(self) -> usize {
        (self.kernel_size() + 1) * self.output_channels
    }

    /// Where the inputs under one row of the kernel lie, for one pixel of the output.
    #[inline(always)]
    pub fn inputs_under(self, pixel: usize, kernel_row: usize) -> std::ops::Range<usize> {
        let (x, y) = (pixel % self.output_side(), pixel / self.output_side());
        let first = (y * self.stride + kernel_row) * self.input_side + x * self.stride;
        first * self.input_channels..(first + self.kernel_side) * self.input_channels
    }
}

#[derive(Clone, Debug)]
pub struct Network {
    layers: [Vec<f32>; LAYERS.len()],
}

impl Network {
    pub fn trained() -> &'static Self {
        static TRAINED: LazyLock<Network> = LazyLock::new(|| {
            Network::from_bytes(include_bytes!("weights.bin")).expect("the weights fit the layers")
        });
        &TRAINED
    }

    /// Reads each layer's weights in turn from little-endian 32-bit floats, if their number is right.
    pub fn from_bytes(bytes: &[u8]) -> Option<Self> {
        let count: usize = LAYERS.iter().map(|layer| layer.weight_count()).sum();
        let mut weights = bytes.as_chunks().0.iter().map(|&it| f32::from_le_bytes(it));
        let layers = LAYERS.map(|layer| weights.by_ref().take(layer.weight_count()).collect());
        (bytes.len() == count * size_of::<f32>()).then_some(Self { layers })
    }

    /// Reads one of the 81 cells, counted row by row, after turning its picture clockwise.
    pub fn read(&self, cells: &Cells, cell_index: usize, quarter_turns: usize) -> CellReading {
        let patch = cells.patches()[cell_index].turned(quarter_turns);
        let outputs = dispatch!(Level::new(), simd => self.outputs(simd, &patch));
        CellReading::from_outputs(outputs)
    }

    #[inline(always)]
    fn outputs<S: Simd>(&self, simd: S, patch: &Patch) -> [f32; 16] {
        let values: Vec<f32> = patch.values().collect();
        let values = self.convolve::<S, 0, 1>(simd, &values);
        let values = self.convolve::<S, 1, 2>(simd, &values);
        let values = self.convolve::<S, 2, 3>(simd, &values);
        let values = self.convolve::<S, 3, 4>(simd, &values);
        let values = self.convolve::<S, 4, 6>(simd, &values);
        let values = self.convolve::<S, 5, 1>(simd, &values);
        std::array::from_fn(|index| values[index])
    }

    /// `VECTORS` hold one pixel of the output. As a constant, it keeps the sums in registers.
    #[inline(always)]
    fn convolve<S: Simd, const LAYER: usize, const VECTORS: usize>(
        &self,
        simd: S,
        input: &[f32],
    ) -> Vec<f32> {
        const { assert!(LAYERS[LAYER].output_channels == 16 * VECTORS) };
        let layer = LAYERS[LAYER];
        let rows = self.layers[LAYER].as_chunks::<16>().0.as_chunks::<VECTORS>().0;
        let (kernel, biases) = (&rows[..layer.kernel_size()], &rows[layer.kernel_size()]);
        let floor = if LAYER + 1 < LAYERS.len() { 0.0 } else { f32::MIN };

        let pixels = layer.output_side().pow(2);
        let mut output = Vec::with_capacity(pixels * layer.output_channels);
        for pixel in 0..pixels {
            let mut sums = [f32x16::splat(simd, 0.0); VECTORS];
            for (row, weights) in kernel.chunks(kernel.len() / layer.kernel_side).enumerate() {
                for (&value, weights) in input[layer.inputs_under(pixel, row)].iter().zip(weights) {
                    for index in 0..VECTORS {
                        sums[index] += f32x16::from_slice(simd, &weights[index]) * value;
                    }
                }
            }
            for (sum, biases) in sums.iter().zip(biases) {
                let sum = *sum + f32x16::from_slice(simd, biases);
                output.extend(sum.as_slice().iter().map(|value| value.max(floor)));
            }
        }
        output
    }
}
