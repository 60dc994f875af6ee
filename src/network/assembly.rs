//! Filling a layout with every combination of pieces.
//!
//! Pieces are added one at a time to a [`Tiling`], the frame first. Invariant: a tiling is at the
//! least scale at which its pieces so far have whole lengths, so a finished one is prime.
//!
//! In the example the 3 × 2 rectangle has two pieces, with the large square West or East, and the
//! 3 × 1 has one. The skeleton's mirror symmetry takes one tiling to the other, so one is made.

use super::assignment::Assignment;
use super::exact::gcd;
use super::images::{Images, scaled};
use super::index::PieceGroup;
use super::piece::{Crossings, Piece, Tile, TileStore};
use super::skeleton::{Root, Skeleton};
use crate::linear::{Overflow, vectorised};
use crate::planar::map::{Layout, MapEdge};
use crate::tiling::{Rectangle, Symmetries};

/// Squares under construction.
#[derive(Clone, Default)]
pub struct Tiling {
    pub images: Images,
    /// The layout's lengths are multiplied by this, and moved to `origin`.
    pub scale: i32,
    pub origin: [i32; 2],
    pub network: NetworkFacts,
}

impl Tiling {
    /// Where a rectangle of the layout has gone.
    #[inline(always)]
    pub fn place(&self, rectangle: Rectangle) -> Rectangle {
        Rectangle {
            x: self.origin[0] + rectangle.x * self.scale,
            y: self.origin[1] + rectangle.y * self.scale,
            width: rectangle.width * self.scale,
            height: rectangle.height * self.scale,
        }
    }
}

/// What is known of a tiling's network, from its skeleton and its pieces.
#[derive(Clone, Copy, Default)]
pub struct NetworkFacts {
    pub nodes: usize,
    /// How the pieces resolve the crosses within them.
    pub crossings: Crossings,
    /// The symmetries of the skeleton whose repeats have not been ruled out.
    pub symmetries: Symmetries,
    /// The product of the pieces' tree factors.
    pub tree_factor: u64,
}

/// A rectangle of the layout, and the pieces that may fill it or, at the root, frame it.
struct LayoutSlot<'t> {
    group: &'t PieceGroup,
    rectangle: Rectangle,
    /// The rectangle's lengths over its resistance in lowest terms.
    multiple: i32,
    /// The symmetries of the skeleton that keep this edge in place.
    fixed_by: Symmetries,
}

impl LayoutSlot<'_> {
    /// The facts with a piece added. `None` if it cannot lead to an accepted quilt.
    #[inline(always)]
    fn admit(&self, piece: &Piece, before: NetworkFacts) -> Option<NetworkFacts> {
        let mut symmetries = before.symmetries;
        // Symmetries that all keep this slot only turn its piece, so the best turn stands for the rest.
        if symmetries.intersection(self.fixed_by) == symmetries {
            if symmetries.intersection(piece.outranked_by) != Symmetries::NONE {
                return None;
            }
            symmetries = symmetries.intersection(piece.unchanged_by);
        }
        let crossings = before.crossings.union(piece.crossings);
        (!crossings.is_mixed()).then_some(NetworkFacts {
            nodes: before.nodes + usize::from(piece.nodes),
            crossings,
            symmetries,
            tree_factor: before.tree_factor * u64::from(piece.tree_factor),
        })
    }

    /// The least enlargements that make a piece fit this slot, when the layout is at `scale`.
    #[inline(always)]
    fn fit(&self, piece: &Piece, scale: i32) -> Fit {
        let own = self.multiple * scale;
        if piece.multiple == 1 {
            return Fit {
                tiling: 1,
                piece: own,
            };
        }
        let common = gcd(own, piece.multiple.into());
        Fit {
            tiling: i32::from(piece.multiple) / common,
            piece: own / common,
        }
    }
}

/// How many times the tiling so far, and the next piece, must each be enlarged.
struct Fit {
    tiling: i32,
    piece: i32,
}

/// A complete assignment, laid out.
pub struct Blueprint<'a, 't> {
    pub skeleton: &'a Skeleton,
    pub root: &'a Root,
    /// Most tilings that are images of another under these are left out.
    pub symmetries: Symmetries,
    pub assignment: &'a Assignment<'t>,
    pub layout: &'a Layout,
    /// `None` when it is a part that is being made.
    pub frame: Option<&'t PieceGroup>,
}

pub struct Assembler<'t> {
    tiles: &'t TileStore,
    slots: Vec<LayoutSlot<'t>>,
    /// The tiling before each slot is filled, and after the last.
    stages: Vec<Tiling>,
}

impl<'t> Assembler<'t> {
    pub fn new(tiles: &'t TileStore) -> Assembler<'t> {
        Assembler {
            tiles,
            slots: Vec::new(),
            stages: Vec::new(),
        }
    }

    /// Shows `visit` each tiling whose pieces agree on how crosses are resolved.
    pub fn assemble(
        &mut self,
        blueprint: &Blueprint<'_, 't>,
        visit: &mut impl FnMut(&Tiling) -> Result<(), Overflow>,
    ) -> Result<(), Overflow> {
        let Blueprint { root, layout, .. } = blueprint;
        let slot = |edge: MapEdge, group: &'t PieceGroup| LayoutSlot {
            group,
            rectangle: layout.of(edge),
            multiple: layout.of(edge).width / group.resistance.width as i32,
            fixed_by: (blueprint.symmetries.iter())
                .filter(|&symmetry| root.image(symmetry, edge) == edge)
                .collect(),
        };
        let parts = &blueprint.assignment.parts;
        self.slots.clear();
        self.slots
            .extend(parts.iter().map(|part| slot(part.edge, part.group)));
        if self.stages.len() <= parts.len() {
            self.stages.resize(
                parts.len() + 1,
                Tiling {
                    images: Images::new(),
                    ..Tiling::default()
                },
            );
        }

        let bare = NetworkFacts {
            nodes: blueprint.skeleton.vertices(),
            crossings: Crossings::NONE,
            symmetries: blueprint.symmetries,
            tree_factor: 1,
        };
        let whole = layout.of(root.edge);
        scaled(whole.width.max(whole.height), 1)?;
        let Some(frames) = blueprint.frame else {
            let first = &mut self.stages[0];
            first.images.clear(whole.width, whole.height);
            first.scale = 1;
            first.origin = [0, 0];
            first.network = bare;
            add_squares(first, &[], 1, blueprint);
            return fill(&self.slots, &mut self.stages, &self.tiles.parts, visit);
        };
        let slot = slot(root.edge, frames);
        for frame in &frames.pieces {
            let Some(network) = slot.admit(frame, bare) else {
                continue;
            };
            let fit = slot.fit(frame, 1);
            let side = scaled(frame.width.into(), fit.piece)?;
            let first = &mut self.stages[0];
            first.images.clear(side, side);
            first.scale = fit.tiling;
            first.origin = frame.socket.map(|at| i32::from(at) * fit.piece);
            first.network = network;
            add_squares(
                first,
                tiles_of(frame, frames, &self.tiles.frames),
                fit.piece,
                blueprint,
            );
            fill(&self.slots, &mut self.stages, &self.tiles.parts, visit)?;
        }
        Ok(())
    }
}

#[inline(always)]
fn tiles_of<'t>(piece: &Piece, group: &PieceGroup, tiles: &'t [Vec<Tile>]) -> &'t [Tile] {
    &tiles[group.weight][piece.first_tile as usize..][..group.weight]
}

vectorised! {
    /// Adds a frame's tiles, and a square for each edge that has no part.
    fn add_squares(tiling: &mut Tiling, frame: &[Tile], frame_scale: i32, blueprint: &Blueprint) {
        tiling.images.extend(frame.iter().map(|tile| tile.lengths()), frame_scale, [0, 0]);
        let places = blueprint.assignment.free.iter().map(|edge| blueprint.layout.of(edge));
        let squares = places.map(|place| [place.x, place.y, place.width]);
        tiling.images.extend(squares, tiling.scale, tiling.origin);
    }
}

vectorised! {
    /// Fills the slots in every way, starting from the first of `stages`.
    fn fill<V: FnMut(&Tiling) -> Result<(), Overflow>>(
        slots: &[LayoutSlot],
        stages: &mut [Tiling],
        tiles: &[Vec<Tile>],
        visit: &mut V,
    ) -> Result<(), Overflow> {
        let (earlier, later) = stages.split_at_mut(1);
        let before = &earlier[0];
        let Some((slot, other_slots)) = slots.split_first() else {
            return visit(before);
        };
        for piece in &slot.group.pieces {
            let Some(network) = slot.admit(piece, before.network) else {
                continue;
            };
            let fit = slot.fit(piece, before.scale);
            let after = &mut later[0];
            after.images.copy_scaled(&before.images, fit.tiling)?;
            after.scale = before.scale * fit.tiling;
            after.origin = before.origin.map(|at| at * fit.tiling);
            after.network = network;
            let Rectangle { x, y, .. } = after.place(slot.rectangle);
            let own = tiles_of(piece, slot.group, tiles).iter().map(|tile| tile.lengths());
            after.images.extend(own, fit.piece, [x, y]);
            match other_slots {
                [] => visit(after)?,
                _ => fill(other_slots, later, tiles, visit)?,
            }
        }
        Ok(())
    }
}
