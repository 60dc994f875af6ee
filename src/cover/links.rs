//! Knuth's Dancing Links: a column for each cell, and a row for each place that a square can go.
//!
//! Each node lies on two rings, its row's and its column's. A node that is taken off a ring keeps its
//! own links, so it is put back by undoing the steps in reverse order.

use crate::support::handle::handle;
use crate::tiling::Square;

handle! {
    /// The columns' headers come first, in reading order of their cells, and then the root.
    NodeId
}

#[derive(Clone, Copy)]
struct LinkNode {
    left: NodeId,
    right: NodeId,
    up: NodeId,
    down: NodeId,
    header: NodeId,
    /// What its row stands for.
    square: Square,
}

struct Links {
    nodes: Vec<LinkNode>,
    /// By header, the rows that are still in its column.
    heights: Vec<usize>,
    /// On one ring with the headers of the cells that are still uncovered.
    root: NodeId,
    chosen: Vec<Square>,
}

/// Visits every dissection of a square into at most `max_squares` smaller squares.
pub fn for_each_cover(side: u64, max_squares: usize, visit: &mut dyn FnMut(&[Square])) {
    let cells = (side * side) as usize;
    let mut links = Links {
        nodes: Vec::new(),
        heights: vec![0; cells],
        root: NodeId(cells),
        chosen: Vec::new(),
    };
    links.push_ring(cells + 1, Square::default());
    for size in 1..side {
        for y in 0..=side - size {
            for x in 0..=side - size {
                links.add_row(Square { x, y, size }, side);
            }
        }
    }
    links.search(max_squares, visit);
}

impl Links {
    /// Adds nodes that are linked left and right, each alone in its column.
    fn push_ring(&mut self, length: usize, square: Square) {
        let first = self.nodes.len();
        let at = |offset: usize| NodeId(first + offset % length);
        self.nodes.extend((0..length).map(|offset| LinkNode {
            left: at(offset + length - 1),
            right: at(offset + 1),
            up: at(offset),
            down: at(offset),
            header: at(offset),
            square,
        }));
    }

    fn add_row(&mut self, square: Square, side: u64) {
        let row = (self.nodes.len()..).map(NodeId);
        self.push_ring((square.size * square.size) as usize, square);
        for (id, cell) in row.zip(super::cells_of(square, side)) {
            let header = NodeId(cell);
            let up = std::mem::replace(&mut self.nodes[header].up, id);
            self.nodes[up].down = id;
            self.nodes[id] = LinkNode {
                up,
                down: header,
                header,
                ..self.nodes[id]
            };
            self.heights[header] += 1;
        }
    }

    /// Calls `act` on the other nodes of a ring, following one kind of link.
    fn around(
        &mut self,
        start: NodeId,
        link: fn(&LinkNode) -> NodeId,
        mut act: impl FnMut(&mut Links, NodeId),
    ) {
        let mut at = link(&self.nodes[start]);
        while at != start {
            act(self, at);
            at = link(&self.nodes[at]);
        }
    }

    /// Takes away a column, and every row that meets it.
    fn cover(&mut self, header: NodeId) {
        let LinkNode { left, right, .. } = self.nodes[header];
        self.nodes[left].right = right;
        self.nodes[right].left = left;
        let unlink = |links: &mut Links, at: NodeId| {
            let node = links.nodes[at];
            links.nodes[node.up].down = node.down;
            links.nodes[node.down].up = node.up;
            links.heights[node.header] -= 1;
        };
        self.around(
            header,
            |node| node.down,
            |links, row| links.around(row, |node| node.right, unlink),
        );
    }

    fn uncover(&mut self, header: NodeId) {
        let relink = |links: &mut Links, at: NodeId| {
            let node = links.nodes[at];
            links.nodes[node.up].down = at;
            links.nodes[node.down].up = at;
            links.heights[node.header] += 1;
        };
        self.around(
            header,
            |node| node.up,
            |links, row| links.around(row, |node| node.left, relink),
        );
        let LinkNode { left, right, .. } = self.nodes[header];
        self.nodes[left].right = header;
        self.nodes[right].left = header;
    }

    /// Tries each square that covers the cell with fewest such squares.
    fn search(&mut self, max_squares: usize, visit: &mut dyn FnMut(&[Square])) {
        let headers = std::iter::successors(Some(self.root), |&at| Some(self.nodes[at].right));
        let open = headers.skip(1).take_while(|&at| at != self.root);
        let Some(header) = open.min_by_key(|&header| self.heights[header]) else {
            return visit(&self.chosen);
        };
        if self.chosen.len() == max_squares {
            return;
        }
        self.cover(header);
        let choose = |links: &mut Links, row: NodeId| {
            links.chosen.push(links.nodes[row].square);
            links.around(
                row,
                |node| node.right,
                |links, at| links.cover(links.nodes[at].header),
            );
            links.search(max_squares, visit);
            links.around(
                row,
                |node| node.left,
                |links, at| links.uncover(links.nodes[at].header),
            );
            links.chosen.pop();
        };
        self.around(header, |node| node.down, choose);
        self.uncover(header);
    }
}
