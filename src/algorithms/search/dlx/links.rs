//! A sparse matrix of ones as circular, doubly linked lists.

/// The place of a node. The root is 0, and the headers of the columns follow it.
pub type Node = usize;

const ROOT: Node = 0;

#[derive(Clone, Copy)]
struct Link {
    left: u32,
    right: u32,
    up: u32,
    down: u32,
    column: u32,
}

pub struct Links {
    links: Vec<Link>,
    /// By header, the rows that are left in its column.
    sizes: Vec<u32>,
    /// How often a node has been taken out of a list.
    pub updates: u64,
}

impl Links {
    /// A matrix without rows, whose columns are numbered from 1.
    pub fn new(columns: usize) -> Self {
        let count = columns as u32 + 1;
        let header = |at| Link {
            left: (at + count - 1) % count,
            right: (at + 1) % count,
            up: at,
            down: at,
            column: at,
        };
        Self { links: (0..count).map(header).collect(), sizes: vec![0; columns + 1], updates: 0 }
    }

    /// Adds a row with a one in each of `columns`, and returns its first node.
    pub fn add_row(&mut self, columns: &[Node]) -> Node {
        let first = self.links.len();
        let nth = |place: usize| (first + place % columns.len()) as u32;
        for (place, &column) in columns.iter().enumerate() {
            let up = self.links[column].up;
            let (left, right) = (nth(place + columns.len() - 1), nth(place + 1));
            self.links.push(Link { left, right, up, down: column as u32, column: column as u32 });
            self.links[up as usize].down = nth(place);
            self.links[column].up = nth(place);
            self.sizes[column] += 1;
        }
        first
    }

    pub fn column(&self, node: Node) -> Node {
        self.links[node].column as Node
    }

    /// The rows that are left in the column of `node`.
    pub fn size(&self, node: Node) -> usize {
        self.sizes[self.column(node)] as usize
    }

    /// The next node down, unless the column ends here.
    pub fn below(&self, node: Node) -> Option<Node> {
        Some(self.links[node].down as Node).filter(|&below| below != self.column(node))
    }

    /// The first of the uncovered columns with the fewest rows.
    pub fn shortest_column(&self) -> Option<Node> {
        let next = |&node: &Node| Some(self.links[node].right as Node).filter(|&next| next != ROOT);
        std::iter::successors(next(&ROOT), next).min_by_key(|&column| self.sizes[column])
    }

    /// Takes out a column, and every row that has a one in it.
    pub fn cover(&mut self, column: Node) {
        let Link { left, right, .. } = self.links[column];
        self.links[left as usize].right = right;
        self.links[right as usize].left = left;
        self.updates += 1;
        self.around(
            column,
            |link| link.down,
            |links, row| {
                links.around(row, |link| link.right, Self::unlink);
            },
        );
    }

    /// Undoes [`Self::cover`]. A node that was taken out still knows its neighbours.
    pub fn uncover(&mut self, column: Node) {
        self.around(
            column,
            |link| link.up,
            |links, row| {
                links.around(row, |link| link.left, Self::relink);
            },
        );
        let Link { left, right, .. } = self.links[column];
        self.links[left as usize].right = column as u32;
        self.links[right as usize].left = column as u32;
    }

    /// Covers the other columns of the row of `node`.
    pub fn choose(&mut self, node: Node) {
        self.around(node, |link| link.right, |links, other| links.cover(links.column(other)));
    }

    /// Undoes [`Self::choose`].
    pub fn unchoose(&mut self, node: Node) {
        self.around(node, |link| link.left, |links, other| links.uncover(links.column(other)));
    }

    /// Visits the other nodes of a circular list.
    #[inline]
    fn around(
        &mut self,
        start: Node,
        next: impl Fn(&Link) -> u32,
        visit: impl Fn(&mut Self, Node),
    ) {
        let mut node = next(&self.links[start]) as Node;
        while node != start {
            visit(self, node);
            node = next(&self.links[node]) as Node;
        }
    }

    #[inline]
    fn unlink(&mut self, node: Node) {
        let Link { up, down, column, .. } = self.links[node];
        self.links[up as usize].down = down;
        self.links[down as usize].up = up;
        self.sizes[column as usize] -= 1;
        self.updates += 1;
    }

    #[inline]
    fn relink(&mut self, node: Node) {
        let Link { up, down, column, .. } = self.links[node];
        self.links[up as usize].down = node as u32;
        self.links[down as usize].up = node as u32;
        self.sizes[column as usize] += 1;
    }
}
