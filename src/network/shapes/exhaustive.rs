//! Whether one order tiles one rectangle: the quilts' search, with its holes for frames.

use super::cut::{Cut, SubRectangle};
use super::skeletons::{skeletons, with_progress};
use super::{Extent, Holes, ShapeTable};
use crate::network::assignment::Assignment;
use crate::network::index::PieceIndex;
use crate::network::layout::lay_out;
use crate::network::limits::heaviest_part;
use crate::network::search::{Hit, NetworkSearch, Share};
use crate::network::skeleton::Skeleton;
use crate::planar::map::{Laplacian, Map};
use crate::tiling::Square;

/// A search of this order takes minutes.
pub const MAX_SEARCHED_ORDER: usize = 21;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Stopped;

/// Is told the share that is done, and may stop the work.
pub type SearchReporter<'a> = &'a mut dyn FnMut(f64) -> Result<(), Stopped>;

impl ShapeTable {
    /// A tiling by `order` squares, from 2. If the rectangle needs just so many, one is found.
    /// The table must be as deep as half the order, rounded up.
    pub fn search(
        &self,
        whole: Extent,
        order: usize,
        progress: SearchReporter,
    ) -> Result<Option<Vec<Square>>, Stopped> {
        self.search_among(&skeletons(order + 1), whole, order, progress)
    }

    fn search_among(
        &self,
        skeletons: &[Map],
        whole: Extent,
        order: usize,
        progress: SearchReporter,
    ) -> Result<Option<Vec<Square>>, Stopped> {
        let mut holes = Holes::new(whole);
        while holes.by_weight.len() < order - heaviest_part(order) {
            holes.by_weight.push(holes.next(self, order));
        }
        let frames = Vec::from_iter(holes.by_weight.iter().enumerate().map(|(weight, holes)| {
            let resistances = holes
                .iter()
                .flat_map(|hole| hole.extent.ratio().resistances());
            PieceIndex::of_resistances(weight, resistances)
        }));
        let mut assignment = Assignment::new();
        assignment.indexes = &self.parts[..=heaviest_part(order)];
        for (map, done) in with_progress(skeletons, order + 1) {
            progress(done)?;
            let skeleton = &Skeleton::new(&map.cells());
            assignment
                .circuit
                .load(skeleton, &Laplacian::new(&skeleton.cells));
            let search = NetworkSearch {
                map,
                skeleton,
                spare: order + 1 - map.edges(),
                frames: &frames,
                bound: None,
                share: Share::WHOLE,
            };
            let mut found = None;
            search.run(&mut assignment, |hit| {
                if found.is_none() {
                    found = self.tile_hit(skeleton, hit, &holes);
                }
            });
            if found.is_some() {
                return Ok(found);
            }
        }
        Ok(None)
    }

    /// A hit has the right ratio. It is a tiling if every length is whole.
    fn tile_hit(&self, skeleton: &Skeleton, hit: Hit, holes: &Holes) -> Option<Vec<Square>> {
        let layout = lay_out(skeleton, hit.walk, hit.assignment, None)?;
        holes.by_weight[hit.frame.weight].iter().find_map(|hole| {
            let places =
                Cut::new(&layout, hit.root.edge, hole.extent)?.places(hit.assignment, self)?;
            Some(hole.surround(self.tile_places(&places), self))
        })
    }

    /// The fewest squares for a rectangle, unless that is past the depth.
    pub fn tile(&self, extent: Extent) -> Option<Vec<Square>> {
        match self.order(extent)? {
            1 => Some(vec![Square {
                x: 0,
                y: 0,
                size: extent.long(),
            }]),
            order => {
                let found = self.search_among(&self.skeletons, extent, order, &mut |_| Ok(()));
                Some(
                    found
                        .ok()
                        .flatten()
                        .expect("the search finds what the table has"),
                )
            }
        }
    }

    pub(super) fn tile_places(&self, places: &[SubRectangle]) -> Vec<Square> {
        let tile = |place: &SubRectangle| {
            place.fill(self.tile(place.extent()).expect("a part is in the table"))
        };
        places.iter().flat_map(tile).collect()
    }
}
