//! The paper's candidate graphs: triangulated 4-gons with no chord and no degree below 4.
//!
//! The 4-gon is filled triangle by triangle. The triangle on a given edge of a hole has for its apex
//! either a new vertex or another corner of the hole, so each graph with named cardinals arises from
//! exactly one sequence of choices (Tutte's decomposition). Of its eight namings, one is kept.
//! Nothing is remembered but the current choices, and a prefix of choices is a share of the work.

use std::ops::ControlFlow;

use super::filler::{Apex, Filler};
use super::{MAX_INNER, Triangulation};

/// A share of the candidate graphs of one order.
#[derive(Clone, Debug)]
pub struct Candidates {
    order: usize,
    /// The first few triangles, which every graph of the share has.
    prefix: Vec<Apex>,
}

impl Candidates {
    /// All the candidates with `order` inner vertices, each once up to rotation and reflection.
    /// The order is at most [`MAX_INNER`].
    pub fn all(order: usize) -> Candidates {
        assert!(order <= MAX_INNER);
        Candidates {
            order,
            prefix: Vec::new(),
        }
    }

    /// Divides all the candidates into disjoint shares, at least `wanted` where there are that many.
    /// In sequence, the shares give the graphs in the same order as the whole.
    pub fn shares(order: usize, wanted: usize) -> Vec<Candidates> {
        let mut shares = vec![Candidates::all(order)];
        // Each graph has 2 × order + 2 triangles, so every shorter prefix is still open.
        for _ in 0..2 * order {
            if shares.len() >= wanted {
                break;
            }
            shares = shares.iter().flat_map(Candidates::children).collect();
        }
        shares
    }

    /// A share for each choice of the next triangle.
    fn children(&self) -> Vec<Candidates> {
        let depth = self.prefix.len() + 1;
        let mut children = Vec::new();
        let _ = Filler::new(self.order, &self.prefix, depth).run::<()>(&mut |filler| {
            children.push(Candidates {
                order: self.order,
                prefix: filler.choices(depth),
            });
            ControlFlow::Continue(())
        });
        children
    }

    /// Shows each graph to `visit`, until it breaks.
    pub fn for_each<B>(
        &self,
        mut visit: impl FnMut(&Triangulation) -> ControlFlow<B>,
    ) -> ControlFlow<B> {
        Filler::new(self.order, &self.prefix, usize::MAX).run(&mut |filler| {
            if filler.graph().is_representative() {
                visit(filler.graph())
            } else {
                ControlFlow::Continue(())
            }
        })
    }
}
