//! The search tree so far, in bounded memory.

use crate::transversal::{Edge, Ending};

/// When the tree has this many nodes, its oldest finished branches are forgotten.
const MAX_NODES: usize = 110;

/// How a branch ended.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Cause {
    Rule,
    Inconsistent,
    OutOfRange,
    Apart,
    Underdetermined,
    Solution,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum NodeKind {
    Start,
    Guess(Edge),
    End(Cause),
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Node {
    pub kind: NodeKind,
    pub depth: usize,
    pub step: usize,
}

/// A node, placed for drawing.
pub struct Placed {
    pub node: Node,
    /// In leaves from the left.
    pub x: f64,
    pub parent: Option<usize>,
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Tree {
    /// Each node comes before its children.
    nodes: Vec<Node>,
    pub forgotten: u64,
}

impl Default for Tree {
    fn default() -> Tree {
        Tree {
            nodes: vec![Node {
                kind: NodeKind::Start,
                depth: 0,
                step: 0,
            }],
            forgotten: 0,
        }
    }
}

impl Tree {
    /// `guesses` counts those in force before this one.
    pub(super) fn guess(&mut self, guesses: usize, step: usize, edge: Edge) {
        self.push(Node {
            kind: NodeKind::Guess(edge),
            depth: guesses + 1,
            step,
        });
    }

    pub(super) fn end(&mut self, guesses: usize, step: usize, ending: &Ending) {
        let cause = match ending {
            Ending::Defect(_) | Ending::Broken(..) => Cause::Rule,
            Ending::Inconsistent => Cause::Inconsistent,
            Ending::ImpossibleRow | Ending::OutOfRange { .. } => Cause::OutOfRange,
            Ending::Apart { .. } => Cause::Apart,
            Ending::Underdetermined => Cause::Underdetermined,
            Ending::Solution { .. } => Cause::Solution,
        };
        self.push(Node {
            kind: NodeKind::End(cause),
            depth: guesses + 1,
            step,
        });
    }

    fn push(&mut self, node: Node) {
        self.nodes.push(node);
        if self.nodes.len() > MAX_NODES
            && let Some(oldest_leaf) = self
                .nodes
                .windows(2)
                .position(|pair| pair[1].depth <= pair[0].depth)
        {
            self.nodes.remove(oldest_leaf);
            self.forgotten += 1;
        }
    }

    /// Leaves stand evenly apart, and each parent over the middle of its children.
    pub fn layout(&self) -> Vec<Placed> {
        let (mut placed, mut path, mut leaves) = (Vec::<Placed>::new(), Vec::new(), 0.0);
        for (index, &node) in self.nodes.iter().enumerate() {
            path.truncate(node.depth);
            placed.push(Placed {
                node,
                x: leaves,
                parent: path.last().copied(),
            });
            path.push(index);
            leaves += f64::from(
                self.nodes
                    .get(index + 1)
                    .is_none_or(|next| next.depth <= node.depth),
            );
        }
        for index in (0..placed.len()).rev() {
            let mut children = placed
                .iter()
                .filter(|other| other.parent == Some(index))
                .map(|child| child.x);
            if let Some(first) = children.next() {
                placed[index].x = (first + children.next_back().unwrap_or(first)) / 2.0;
            }
        }
        placed
    }
}
