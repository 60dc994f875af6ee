//! Knuth's Dancing Links: a column for each cell, and a row for each place that a square can go.

use crate::tiling::Square;

#[derive(Clone, Copy)]
struct Node {
    left: usize,
    right: usize,
    up: usize,
    down: usize,
    column: usize,
    square: Square,
}

/// Nodes below `root` are the column headers.
struct Links {
    nodes: Vec<Node>,
    heights: Vec<usize>,
    root: usize,
    chosen: Vec<Square>,
}

/// Visits every dissection of a square into at most `most` smaller squares.
pub fn for_each_cover(side: u64, most: usize, visit: &mut dyn FnMut(&[Square])) {
    let root = (side * side) as usize;
    let header = |at: usize| {
        let (left, right) = ((at + root) % (root + 1), (at + 1) % (root + 1));
        Node {
            left,
            right,
            up: at,
            down: at,
            column: at,
            square: Square::default(),
        }
    };
    let mut links = Links {
        nodes: (0..=root).map(header).collect(),
        heights: vec![0; root],
        root,
        chosen: Vec::new(),
    };
    for size in 1..side {
        for (x, y) in (0..=side - size).flat_map(|y| (0..=side - size).map(move |x| (x, y))) {
            links.add_row(Square { x, y, size }, side);
        }
    }
    links.search(most, visit);
}

impl Links {
    fn add_row(&mut self, square: Square, side: u64) {
        let (first, length) = (self.nodes.len(), (square.size * square.size) as usize);
        for offset in 0..length {
            let (dx, dy) = (offset as u64 % square.size, offset as u64 / square.size);
            let column = ((square.y + dy) * side + square.x + dx) as usize;
            let (left, right) = (
                first + (offset + length - 1) % length,
                first + (offset + 1) % length,
            );
            let up = std::mem::replace(&mut self.nodes[column].up, first + offset);
            self.nodes[up].down = first + offset;
            self.nodes.push(Node {
                left,
                right,
                up,
                down: column,
                column,
                square,
            });
            self.heights[column] += 1;
        }
    }

    /// Calls `act` on the other nodes of a ring, following one kind of link.
    fn around(
        &mut self,
        start: usize,
        link: fn(&Node) -> usize,
        mut act: impl FnMut(&mut Links, usize),
    ) {
        let mut at = link(&self.nodes[start]);
        while at != start {
            act(self, at);
            at = link(&self.nodes[at]);
        }
    }

    fn cover(&mut self, column: usize) {
        let Node { left, right, .. } = self.nodes[column];
        (self.nodes[left].right, self.nodes[right].left) = (right, left);
        let unlink = |links: &mut Links, at: usize| {
            let Node {
                up, down, column, ..
            } = links.nodes[at];
            (links.nodes[up].down, links.nodes[down].up) = (down, up);
            links.heights[column] -= 1;
        };
        self.around(
            column,
            |node| node.down,
            |links, row| links.around(row, |node| node.right, unlink),
        );
    }

    fn uncover(&mut self, column: usize) {
        let relink = |links: &mut Links, at: usize| {
            let Node {
                up, down, column, ..
            } = links.nodes[at];
            (links.nodes[up].down, links.nodes[down].up) = (at, at);
            links.heights[column] += 1;
        };
        self.around(
            column,
            |node| node.up,
            |links, row| links.around(row, |node| node.left, relink),
        );
        let Node { left, right, .. } = self.nodes[column];
        (self.nodes[left].right, self.nodes[right].left) = (column, column);
    }

    fn search(&mut self, most: usize, visit: &mut dyn FnMut(&[Square])) {
        let columns = std::iter::successors(Some(self.root), |&at| Some(self.nodes[at].right));
        let open = columns.skip(1).take_while(|&at| at != self.root);
        let Some(column) = open.min_by_key(|&column| self.heights[column]) else {
            return visit(&self.chosen);
        };
        if self.chosen.len() == most {
            return;
        }
        self.cover(column);
        let choose = |links: &mut Links, row: usize| {
            links.chosen.push(links.nodes[row].square);
            links.around(
                row,
                |node| node.right,
                |links, at| links.cover(links.nodes[at].column),
            );
            links.search(most, visit);
            links.around(
                row,
                |node| node.left,
                |links, at| links.uncover(links.nodes[at].column),
            );
            links.chosen.pop();
        };
        self.around(column, |node| node.down, choose);
        self.uncover(column);
    }
}
