//! Which candidates of a board share a cell or a house, as an operation that candle can train
//! through.

use std::sync::Arc;

use candle_core::{CpuStorage, CustomOp1, Layout, Result, Shape, Tensor};
use ninefold::Rules;

/// For each row of a result, the rows of the input that add up to it.
type Sources = Arc<Vec<Vec<usize>>>;

/// Sums rows of a matrix.
#[derive(Clone)]
pub struct RowSums {
    sources: Sources,
    /// The same links, seen from the other side. Gradients flow along them.
    transposed: Sources,
}

impl RowSums {
    /// The sums from candidates to requirements: first those of the cells, and then those of each
    /// digit in each house.
    pub fn of_requirements(rules: &Rules) -> Self {
        let digits = rules.size();
        let of_cells =
            (0..rules.cells().len()).map(|cell| (cell * digits..).take(digits).collect());
        let of_houses = rules.house_cells().flat_map(|cells| {
            (0..digits).map(|digit| cells.iter().map(|c| c.index() * digits + digit).collect())
        });
        let sources: Vec<Vec<usize>> = of_cells.chain(of_houses).collect();
        let mut transposed = vec![Vec::new(); rules.cells().len() * digits];
        for (requirement, candidates) in sources.iter().enumerate() {
            candidates.iter().for_each(|&candidate| transposed[candidate].push(requirement));
        }
        Self { sources: Arc::new(sources), transposed: Arc::new(transposed) }
    }

    pub fn transposed(&self) -> Self {
        Self { sources: self.transposed.clone(), transposed: self.sources.clone() }
    }

    /// The number of rows of a result.
    pub fn rows(&self) -> usize {
        self.sources.len()
    }

    pub fn apply(&self, input: &Tensor) -> Result<Tensor> {
        input.contiguous()?.apply_op1(self.clone())
    }
}

impl CustomOp1 for RowSums {
    fn name(&self) -> &'static str {
        "row-sums"
    }

    fn cpu_fwd(&self, storage: &CpuStorage, layout: &Layout) -> Result<(CpuStorage, Shape)> {
        let (_, width) = layout.shape().dims2()?;
        let input = &storage.as_slice::<f32>()?[layout.start_offset()..];
        let mut output = vec![0.0; self.rows() * width];
        for (sums, sources) in output.chunks_mut(width).zip(self.sources.iter()) {
            for &source in sources {
                sums.iter_mut().zip(&input[source * width..]).for_each(|(sum, term)| *sum += term);
            }
        }
        Ok((CpuStorage::F32(output), (self.rows(), width).into()))
    }

    fn bwd(&self, _: &Tensor, _: &Tensor, gradient: &Tensor) -> Result<Option<Tensor>> {
        self.transposed().apply(&gradient.detach()).map(Some)
    }
}
