//! The search tree so far, in bounded memory.

use super::placement;
use crate::transversal::{Edge, Ending};

/// When the tree has this many nodes, its oldest finished branches are forgotten.
const MAX_NODES: usize = 110;

/// How a branch ended.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum EndKind {
    BrokenRule,
    Inconsistent,
    OutOfRange,
    Apart,
    Underdetermined,
    Solution,
}

impl EndKind {
    pub fn of(ending: &Ending) -> EndKind {
        match ending {
            Ending::Defect(_) | Ending::Broken(..) => EndKind::BrokenRule,
            Ending::Inconsistent => EndKind::Inconsistent,
            Ending::ImpossibleRow | Ending::OutOfRange { .. } => EndKind::OutOfRange,
            Ending::Apart { .. } => EndKind::Apart,
            Ending::Underdetermined => EndKind::Underdetermined,
            Ending::Solution { .. } => EndKind::Solution,
        }
    }

    pub fn name(self) -> &'static str {
        match self {
            EndKind::BrokenRule => "breaks a rule",
            EndKind::Inconsistent => "inconsistent",
            EndKind::OutOfRange => "length out of range",
            EndKind::Apart => "do not touch",
            EndKind::Underdetermined => "underdetermined",
            EndKind::Solution => "solution",
        }
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum NodeKind {
    Start,
    Guess(Edge),
    End(EndKind),
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct SearchTreeNode {
    pub kind: NodeKind,
    pub depth: usize,
    pub step: usize,
}

impl NodeKind {
    pub fn description(self) -> String {
        match self {
            NodeKind::Start => "the start".to_owned(),
            NodeKind::Guess(edge) => format!("guess that {}", placement(edge).replace('$', "")),
            NodeKind::End(kind) => kind.name().to_owned(),
        }
    }
}

/// A tree placed for drawing, in a box of [`TreeDiagram::WIDTH`] by [`TreeDiagram::HEIGHT`].
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct TreeDiagram {
    pub spots: Vec<PlacedTreeNode>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct PlacedTreeNode {
    pub node: SearchTreeNode,
    pub at: [i32; 2],
    parent: Option<usize>,
}

impl TreeDiagram {
    pub const WIDTH: f64 = 560.0;
    pub const HEIGHT: f64 = 340.0;
    const MARGIN: f64 = 9.0;

    /// The lines from parents to children, as the data of an SVG path.
    pub fn branches(&self) -> String {
        let branch = |spot: &PlacedTreeNode| {
            let [x, y] = self.spots[spot.parent?].at;
            Some(format!("M{x} {y}L{} {}", spot.at[0], spot.at[1]))
        };
        self.spots.iter().filter_map(branch).collect()
    }
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct SearchTree {
    /// Each node comes before its children.
    nodes: Vec<SearchTreeNode>,
    pub forgotten: u64,
}

impl Default for SearchTree {
    fn default() -> SearchTree {
        SearchTree {
            nodes: vec![SearchTreeNode {
                kind: NodeKind::Start,
                depth: 0,
                step: 0,
            }],
            forgotten: 0,
        }
    }
}

impl SearchTree {
    /// `guesses` counts those in force before this one.
    pub(super) fn guess(&mut self, guesses: usize, step: usize, edge: Edge) {
        self.push(SearchTreeNode {
            kind: NodeKind::Guess(edge),
            depth: guesses + 1,
            step,
        });
    }

    pub(super) fn end(&mut self, guesses: usize, step: usize, kind: EndKind) {
        self.push(SearchTreeNode {
            kind: NodeKind::End(kind),
            depth: guesses + 1,
            step,
        });
    }

    /// Whether the search has had to guess, or has come to any end.
    pub fn has_branched(&self) -> bool {
        self.nodes.len() > 1
    }

    /// Whether the latest node is an end under this many guesses.
    pub(super) fn has_just_ended(&self, guesses: usize) -> bool {
        let last = self.nodes.last();
        last.is_some_and(|node| matches!(node.kind, NodeKind::End(_)) && node.depth == guesses + 1)
    }

    fn push(&mut self, node: SearchTreeNode) {
        self.nodes.push(node);
        if self.nodes.len() > MAX_NODES
            && let Some(oldest_leaf) = (0..self.nodes.len() - 1).find(|&index| self.is_leaf(index))
        {
            self.nodes.remove(oldest_leaf);
            self.forgotten += 1;
        }
    }

    fn is_leaf(&self, index: usize) -> bool {
        let next = self.nodes.get(index + 1);
        next.is_none_or(|next| next.depth <= self.nodes[index].depth)
    }

    /// Leaves stand evenly apart, and each parent over the middle of its children.
    pub fn diagram(&self) -> TreeDiagram {
        let mut parents = Vec::new();
        // For each node, how many leaves from the left it stands.
        let mut columns = Vec::new();
        let mut ancestors = Vec::new();
        let mut leaves = 0.0;
        for (index, node) in self.nodes.iter().enumerate() {
            ancestors.truncate(node.depth);
            parents.push(ancestors.last().copied());
            ancestors.push(index);
            columns.push(leaves);
            leaves += f64::from(self.is_leaf(index));
        }
        for index in (0..self.nodes.len()).rev() {
            let is_child = |parent: &Option<usize>| *parent == Some(index);
            if let Some(first) = parents.iter().position(is_child)
                && let Some(last) = parents.iter().rposition(is_child)
            {
                columns[index] = (columns[first] + columns[last]) / 2.0;
            }
        }

        let span = leaves - 1.0;
        let depth = self.nodes.iter().map(|node| node.depth).fold(1, usize::max);
        let pitch = ((TreeDiagram::WIDTH - 2.0 * TreeDiagram::MARGIN) / span.max(1.0)).min(60.0);
        let drop = ((TreeDiagram::HEIGHT - 2.0 * TreeDiagram::MARGIN) / depth as f64).min(60.0);
        let spot = |(index, &node): (usize, &SearchTreeNode)| PlacedTreeNode {
            node,
            at: [
                (TreeDiagram::WIDTH / 2.0 + (columns[index] - span / 2.0) * pitch) as i32,
                (TreeDiagram::MARGIN + node.depth as f64 * drop) as i32,
            ],
            parent: parents[index],
        };
        TreeDiagram {
            spots: self.nodes.iter().enumerate().map(spot).collect(),
        }
    }
}
