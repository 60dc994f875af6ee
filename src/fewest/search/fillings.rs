//! Squared rectangles, looked up by their shape.

use std::ops::Range;

use rayon::prelude::*;
use rustc_hash::FxHashMap;

use super::GrowingMap;
use super::flow::{drops_from, lay_out, square, unit};
use crate::planar::map::{Laplacian, MapEdge};
use crate::tiling::{Square, Symmetry};

/// The rectangle that a map gives with one edge as its battery, scaled to coprime sizes.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub struct Filling {
    shape: AspectRatio,
    /// The shorter side.
    pub breadth: u32,
    pub order: u8,
    map: u32,
    root: MapEdge,
}

/// The ratio of a rectangle's shorter side to its longer. Equal ratios round to the same float, so a
/// look-up needs no common divisor. Whatever is built from the answer is checked exactly.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Hash)]
struct AspectRatio(u64);

impl AspectRatio {
    fn new(width: i64, height: i64) -> AspectRatio {
        AspectRatio((width.min(height) as f64 / width.max(height) as f64).to_bits())
    }
}

pub struct Fillings {
    maps: Vec<GrowingMap>,
    /// By shape and then by size, with only the least order of each size.
    all: Vec<Filling>,
    by_shape: FxHashMap<AspectRatio, Range<u32>>,
}

impl Fillings {
    pub fn new(maps: Vec<GrowingMap>) -> Fillings {
        let mut all: Vec<Filling> = maps
            .par_iter()
            .enumerate()
            .flat_map_iter(|(index, map)| rectangles(map, index as u32))
            .collect();
        all.par_sort_unstable();
        all.dedup_by_key(|filling| (filling.shape, filling.breadth));
        all.shrink_to_fit();
        let mut by_shape = FxHashMap::default();
        let mut start = 0;
        for alike in all.chunk_by(|a, b| a.shape == b.shape) {
            let end = start + alike.len() as u32;
            by_shape.insert(alike[0].shape, start..end);
            start = end;
        }
        Fillings {
            maps,
            all,
            by_shape,
        }
    }

    pub fn maps(&self) -> &[GrowingMap] {
        &self.maps
    }

    /// The fillings with this shape, upright or on their side.
    pub fn shaped(&self, width: i64, height: i64) -> &[Filling] {
        self.by_shape
            .get(&AspectRatio::new(width, height))
            .map_or(&[], |at| &self.all[at.start as usize..at.end as usize])
    }

    /// A filling's squares, turned and scaled to cover a rectangle of its shape at the origin.
    pub fn squares(&self, filling: &Filling, width: u64, height: u64) -> Vec<Square> {
        let cells = self.maps[filling.map as usize].cells();
        let root = filling.root;
        let laplacian = Laplacian::new(&cells);
        let drops = drops_from(root, &cells, &laplacian);
        let back_current = drops[root.index()] - laplacian.trees as i64;
        let layout = lay_out(&cells, root, &drops, &[(root, back_current)]);
        let whole = layout.of(root);
        let turn = match (whole.width > whole.height) == (width > height) {
            true => Symmetry::IDENTITY,
            false => Symmetry::TRANSPOSE,
        };
        let scale = width.min(height) / u64::from(filling.breadth);
        let turned = |edge| layout.of(edge).image(turn, whole.width, whole.height);
        let edges = cells.edges().without(root).iter();
        edges
            .filter_map(|edge| square(turned(edge), scale))
            .collect()
    }
}

fn rectangles(map: &GrowingMap, index: u32) -> Vec<Filling> {
    let cells = map.cells();
    let laplacian = Laplacian::new(&cells);
    let filling = |root: MapEdge| {
        let drops = drops_from(root, &cells, &laplacian);
        let height = drops[root.index()];
        let width = laplacian.trees as i64 - height;
        Filling {
            shape: AspectRatio::new(width, height),
            breadth: (width.min(height) / unit(width, &drops)) as u32,
            order: drops.iter().filter(|&&drop| drop != 0).count() as u8 - 1,
            map: index,
            root,
        }
    };
    cells.edges().iter().map(filling).collect()
}
