//! Turning an assembled tiling into pieces, one for each orientation.
//!
//! Invariant: a network is added once in each orientation. The rooted skeleton's own symmetries
//! give some orientations by other assignments, so only one from each of their cosets is added here.
//!
//! The example's lower part is made as three squares in a column, and is added as a row too.

use std::cmp::Ordering;

use super::acceptance::faces;
use super::assembly::Tiling;
use super::exact::{Resistance, gcd};
use super::index::PieceIndex;
use super::piece::{Crossings, Piece, Tile};
use crate::linear::Overflow;
use crate::tiling::{Rectangle, Symmetries, Symmetry};

/// The pieces of one weight, while they are being made.
pub struct Batch {
    pub all: PieceIndex,
    pub for_series: PieceIndex,
    pub tiles: Vec<Tile>,
}

/// A part or a frame, in the orientation in which it was assembled.
pub struct NewPiece<'a> {
    pub tiling: &'a Tiling,
    pub hole: Option<Rectangle>,
    /// The socket's, in lowest terms.
    pub resistance: Resistance,
    pub tree_factor: u32,
    /// The symmetries of its rooted skeleton.
    pub own_symmetries: Symmetries,
    pub is_series: bool,
}

impl Batch {
    pub fn new(weight: usize) -> Batch {
        Batch {
            all: PieceIndex::new(weight),
            for_series: PieceIndex::new(weight),
            tiles: Vec::new(),
        }
    }

    pub fn insert(&mut self, resistance: Resistance, piece: Piece, is_series: bool) {
        self.all.insert(resistance, piece);
        if !is_series {
            self.for_series.insert(resistance, piece);
        }
    }

    pub fn add(&mut self, new: &NewPiece) -> Result<(), Overflow> {
        let images = &new.tiling.images;
        let nodes = new.tiling.network.nodes;
        let faces = faces(
            images.square_count() + usize::from(new.hole.is_some()),
            nodes,
        );
        // A cross resolved one way cuts the segment that runs the other way, so the network then has
        // more faces, or more nodes, than the tiling has maximal segments.
        let [across, down] = new.segments();
        let crossings = Crossings::new(faces > down, nodes > across);
        if crossings.is_mixed() {
            return Ok(());
        }
        let ranks = new.ranks(crossings);
        let socket = new.hole.unwrap_or(Rectangle {
            width: images.width,
            height: images.height,
            ..Rectangle::default()
        });
        let multiple = gcd(socket.width, socket.height) as u16;

        let mut covered = Symmetries::NONE;
        for symmetry in Symmetry::all() {
            if covered.contains(symmetry) {
                continue;
            }
            for own in new.own_symmetries.iter() {
                covered = covered.with(own.then(symmetry));
            }
            let ranked = |order: Ordering| {
                let own = ranks[symmetry.index()];
                let compares =
                    |next: &Symmetry| ranks[symmetry.then(*next).index()].cmp(&own) == order;
                Symmetry::all().filter(compares).collect()
            };
            let Rectangle { x, y, .. } = socket.image(symmetry, images.width, images.height);
            let piece = Piece {
                socket: [x as u16, y as u16],
                width: symmetry.extent(images.width, images.height).0 as u16,
                multiple,
                nodes: symmetry.extent(nodes, faces).0 as u8 - 2,
                crossings: crossings.turned(symmetry),
                unchanged_by: ranked(Ordering::Equal),
                outranked_by: ranked(Ordering::Greater),
                tree_factor: new.tree_factor,
                first_tile: u32::try_from(self.tiles.len()).map_err(|_| Overflow)?,
            };
            let (width, height) = symmetry.extent(new.resistance.width, new.resistance.height);
            let is_series = new.is_series && !symmetry.transposes();
            self.insert(Resistance { height, width }, piece, is_series);
            self.tiles.extend(images.tiles(symmetry));
        }
        Ok(())
    }
}

impl NewPiece<'_> {
    /// The numbers of maximal horizontal and vertical segments.
    fn segments(&self) -> [usize; 2] {
        let images = &self.tiling.images;
        [Symmetry::IDENTITY, Symmetry::TRANSPOSE].map(|symmetry| {
            // The base is one more.
            let segments = images.runs(symmetry) + 1;
            let Some(hole) = self.hole else {
                return segments;
            };
            // The hole's top is a run of its own, but for the runs that it joins.
            let hole = hole.image(symmetry, images.width, images.height);
            let joins = images.tiles(symmetry).filter(|tile| {
                let [x, y, size] = tile.lengths();
                y == hole.y && (x + size == hole.x || x == hole.x + hole.width)
            });
            segments + 1 - joins.count()
        })
    }

    /// For each orientation, how many others come before it: by their tiles, then by their crossings.
    fn ranks(&self, crossings: Crossings) -> [u8; 8] {
        let has_vertical = |symmetry| crossings.turned(symmetry).has_vertical();
        let mut ranks = [0; 8];
        for a in Symmetry::all() {
            for b in Symmetry::all().take(a.index()) {
                let order = self.tiling.images.compare(a, b);
                let order = order.then_with(|| has_vertical(a).cmp(&has_vertical(b)));
                ranks[a.index()] += u8::from(order.is_gt());
                ranks[b.index()] += u8::from(order.is_lt());
            }
        }
        ranks
    }
}
