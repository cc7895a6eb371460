//! A sparse matrix of ones as circular, doubly linked lists.

/// The index of a node. The root is 0, and the headers of the columns follow it.
pub type NodeIndex = usize;

const ROOT: NodeIndex = 0;

#[derive(Clone, Copy)]
struct MatrixNode {
    left: u32,
    right: u32,
    up: u32,
    down: u32,
    column: u32,
}

pub struct LinkedMatrix {
    nodes: Vec<MatrixNode>,
    /// For each header, the number of rows that are left in its column.
    sizes: Vec<u32>,
    /// How often a node has been taken out of a list.
    pub updates: u64,
}

impl LinkedMatrix {
    /// A matrix without rows, whose columns are numbered from 1.
    pub fn new(columns: usize) -> Self {
        let count = columns as u32 + 1;
        let header = |at| MatrixNode {
            left: (at + count - 1) % count,
            right: (at + 1) % count,
            up: at,
            down: at,
            column: at,
        };
        Self { nodes: (0..count).map(header).collect(), sizes: vec![0; columns + 1], updates: 0 }
    }

    /// Adds a row with a one in each of `columns`, and returns its first node.
    pub fn add_row(&mut self, columns: &[NodeIndex]) -> NodeIndex {
        let first = self.nodes.len();
        let nth = |place: usize| (first + place % columns.len()) as u32;
        for (place, &column) in columns.iter().enumerate() {
            let up = self.nodes[column].up;
            let (left, right) = (nth(place + columns.len() - 1), nth(place + 1));
            self.nodes.push(MatrixNode {
                left,
                right,
                up,
                down: column as u32,
                column: column as u32,
            });
            self.nodes[up as usize].down = nth(place);
            self.nodes[column].up = nth(place);
            self.sizes[column] += 1;
        }
        first
    }

    pub fn column(&self, node: NodeIndex) -> NodeIndex {
        self.nodes[node].column as NodeIndex
    }

    /// The number of rows that are left in the column of `node`.
    pub fn size(&self, node: NodeIndex) -> usize {
        self.sizes[self.column(node)] as usize
    }

    /// The next node down, unless the column ends here.
    pub fn below(&self, node: NodeIndex) -> Option<NodeIndex> {
        Some(self.nodes[node].down as NodeIndex).filter(|&below| below != self.column(node))
    }

    /// The first of the uncovered columns with the fewest rows.
    pub fn shortest_column(&self) -> Option<NodeIndex> {
        let next = |&node: &NodeIndex| {
            Some(self.nodes[node].right as NodeIndex).filter(|&next| next != ROOT)
        };
        std::iter::successors(next(&ROOT), next).min_by_key(|&column| self.sizes[column])
    }

    /// Takes out a column, and every row that has a one in it.
    pub fn cover(&mut self, column: NodeIndex) {
        let MatrixNode { left, right, .. } = self.nodes[column];
        self.nodes[left as usize].right = right;
        self.nodes[right as usize].left = left;
        self.updates += 1;
        self.around(
            column,
            |node| node.down,
            |matrix, row| {
                matrix.around(row, |node| node.right, Self::unlink);
            },
        );
    }

    /// Undoes [`Self::cover`]. A node that was taken out still knows its neighbours.
    pub fn uncover(&mut self, column: NodeIndex) {
        self.around(
            column,
            |node| node.up,
            |matrix, row| {
                matrix.around(row, |node| node.left, Self::relink);
            },
        );
        let MatrixNode { left, right, .. } = self.nodes[column];
        self.nodes[left as usize].right = column as u32;
        self.nodes[right as usize].left = column as u32;
    }

    /// Covers the other columns of the row of `node`.
    pub fn choose(&mut self, node: NodeIndex) {
        self.around(node, |node| node.right, |matrix, other| matrix.cover(matrix.column(other)));
    }

    /// Undoes [`Self::choose`].
    pub fn unchoose(&mut self, node: NodeIndex) {
        self.around(node, |node| node.left, |matrix, other| matrix.uncover(matrix.column(other)));
    }

    /// Visits the other nodes of a circular list.
    #[inline]
    fn around(
        &mut self,
        start: NodeIndex,
        next: impl Fn(&MatrixNode) -> u32,
        visit: impl Fn(&mut Self, NodeIndex),
    ) {
        let mut node = next(&self.nodes[start]) as NodeIndex;
        while node != start {
            visit(self, node);
            node = next(&self.nodes[node]) as NodeIndex;
        }
    }

    #[inline]
    fn unlink(&mut self, node: NodeIndex) {
        let MatrixNode { up, down, column, .. } = self.nodes[node];
        self.nodes[up as usize].down = down;
        self.nodes[down as usize].up = up;
        self.sizes[column as usize] -= 1;
        self.updates += 1;
    }

    #[inline]
    fn relink(&mut self, node: NodeIndex) {
        let MatrixNode { up, down, column, .. } = self.nodes[node];
        self.nodes[up as usize].down = node as u32;
        self.nodes[down as usize].up = node as u32;
        self.sizes[column as usize] += 1;
    }
}
