//! Where a row came from: the edges whose equations add up to it.

use num_integer::gcd;

use super::board::Derivation;
use crate::linear::{Column, Overflow};
use crate::transversal::Edge;

/// The row is Σ multiplier × the edge's equation, over `denominator`.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct RowOrigin {
    /// The row's own edge first. No multiplier is 0.
    pub edges: Vec<(Edge, i128)>,
    pub denominator: i128,
}

impl RowOrigin {
    /// Replays a row's operations on its multipliers. `earlier` has the origins of the rows that it used.
    pub fn of(
        derivation: &Derivation,
        earlier: &[(Column, RowOrigin)],
    ) -> Result<RowOrigin, Overflow> {
        let mut origin = RowOrigin {
            edges: vec![(derivation.edge, 1)],
            denominator: 1,
        };
        let times = |a: i128, b: i128| a.checked_mul(b).ok_or(Overflow);
        for operation in &derivation.operations {
            let (_, used) = earlier
                .iter()
                .find(|(pivot, _)| *pivot == operation.pivot)
                .expect("an operation uses an accepted row");
            let own = times(operation.own.into(), used.denominator)?;
            let other = times(operation.other.into(), origin.denominator)?;
            for (_, multiplier) in &mut origin.edges {
                *multiplier = times(*multiplier, own)?;
            }
            for &(edge, multiplier) in &used.edges {
                origin.subtract(edge, times(multiplier, other)?)?;
            }
            let denominator = times(origin.denominator, used.denominator)?;
            origin.denominator = times(denominator, operation.divisor.into())?;
            origin.reduce();
        }
        Ok(origin)
    }

    /// The edge whose equation the row is, if it has not been reduced.
    pub fn lone_edge(&self) -> Option<Edge> {
        match self.edges[..] {
            [(edge, _)] => Some(edge),
            _ => None,
        }
    }

    fn subtract(&mut self, edge: Edge, amount: i128) -> Result<(), Overflow> {
        let known = self.edges.iter().position(|&(own, _)| own == edge);
        let index = known.unwrap_or_else(|| {
            self.edges.push((edge, 0));
            self.edges.len() - 1
        });
        let multiplier = &mut self.edges[index].1;
        *multiplier = multiplier.checked_sub(amount).ok_or(Overflow)?;
        Ok(())
    }

    fn reduce(&mut self) {
        self.edges.retain(|&(_, multiplier)| multiplier != 0);
        let multipliers = self.edges.iter().map(|&(_, multiplier)| multiplier);
        let factor = multipliers.fold(self.denominator, gcd);
        self.denominator /= factor;
        for (_, multiplier) in &mut self.edges {
            *multiplier /= factor;
        }
    }
}
