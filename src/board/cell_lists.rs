use super::Cell;

/// A list for each cell. They share one allocation, which makes a board quick to build.
pub struct CellLists<T> {
    items: Vec<T>,
    /// Where the list of each cell starts in `items`, and then where the last one ends.
    starts: Vec<u32>,
}

impl<T> CellLists<T> {
    /// Takes the lists in the order of their cells.
    pub fn new(lists: impl ExactSizeIterator<Item = impl IntoIterator<Item = T>>) -> Self {
        let (mut items, mut starts) = (Vec::new(), Vec::with_capacity(lists.len() + 1));
        starts.push(0);
        for list in lists {
            items.extend(list);
            starts.push(items.len() as u32);
        }
        Self { items, starts }
    }

    #[inline]
    pub fn of(&self, cell: Cell) -> &[T] {
        &self.items[self.starts[cell.index()] as usize..self.starts[cell.index() + 1] as usize]
    }
}

impl CellLists<usize> {
    /// For each of `count` cells, the places among `groups` of those that it is in.
    pub fn of_groups<'a>(count: usize, groups: impl Iterator<Item = &'a [Cell]> + Clone) -> Self {
        let mut starts = vec![0_u32; count + 1];
        groups.clone().flatten().for_each(|cell| starts[cell.index() + 1] += 1);
        (0..count).for_each(|index| starts[index + 1] += starts[index]);
        let (mut items, mut next) = (vec![0; starts[count] as usize], starts.clone());
        for (place, group) in groups.enumerate() {
            for cell in group {
                items[next[cell.index()] as usize] = place;
                next[cell.index()] += 1;
            }
        }
        Self { items, starts }
    }
}
