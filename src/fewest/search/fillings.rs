//! Squared rectangles, looked up by their shape.

use std::ops::Range;

use num_integer::gcd;
use rayon::prelude::*;
use rustc_hash::FxHashMap;

use super::map::{Edge, Map};
use super::network::{Network, lay_out};
use crate::tiling::Square;

/// The rectangle that a map gives with one edge as its battery, scaled to coprime sizes.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub struct Filling {
    shape: Shape,
    /// The shorter side.
    pub breadth: u32,
    pub order: u8,
    map: u32,
    root: Edge,
}

/// The ratio of a rectangle's shorter side to its longer. Equal ratios round to the same float, so a
/// look-up needs no common divisor. Whatever is built from the answer is checked exactly.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Hash)]
struct Shape(u64);

impl Shape {
    fn new(width: i64, height: i64) -> Shape {
        Shape((width.min(height) as f64 / width.max(height) as f64).to_bits())
    }
}

pub struct Fillings {
    maps: Vec<Map>,
    /// By shape and then by size, with only the least order of each size.
    all: Vec<Filling>,
    by_shape: FxHashMap<Shape, Range<u32>>,
}

impl Fillings {
    pub fn new(maps: Vec<Map>) -> Fillings {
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

    pub fn maps(&self) -> &[Map] {
        &self.maps
    }

    /// Those with this shape, upright or on their side.
    pub fn shaped(&self, width: i64, height: i64) -> &[Filling] {
        self.by_shape
            .get(&Shape::new(width, height))
            .map_or(&[], |at| &self.all[at.start as usize..at.end as usize])
    }

    /// A filling's squares, turned and scaled to cover a rectangle of its shape at the origin.
    pub fn squares(&self, filling: &Filling, width: u64, height: u64) -> Vec<Square> {
        let map = &self.maps[filling.map as usize];
        let root = filling.root.index();
        let network = Network::new(map);
        let drops = network.transfers(map, filling.root);
        let mut currents = drops;
        currents[root] -= network.trees;
        let mut parts = lay_out(map, &drops, &currents);
        let whole = parts.swap_remove(root);
        let is_turned = (whole.width > whole.height) != (width > height);
        let scaled = |length: u64| length * width.min(height) / whole.width.min(whole.height);
        parts
            .iter()
            .filter(|part| part.width > 0)
            .map(|part| Square {
                x: scaled(if is_turned { part.y } else { part.x }),
                y: scaled(if is_turned { part.x } else { part.y }),
                size: scaled(part.width),
            })
            .collect()
    }
}

fn rectangles(map: &Map, index: u32) -> impl Iterator<Item = Filling> {
    let network = Network::new(map);
    map.edges().map(move |root| {
        let drops = network.transfers(map, root);
        let height = drops[root.index()];
        let width = network.trees - height;
        Filling {
            shape: Shape::new(width, height),
            breadth: (width.min(height) / common_factor(width, &drops)) as u32,
            order: drops.iter().filter(|&&drop| drop != 0).count() as u8 - 1,
            map: index,
            root,
        }
    })
}

pub fn common_factor(first: i64, rest: &[i64]) -> i64 {
    rest.iter().fold(first.abs(), |factor, &length| {
        if factor == 1 || length % factor == 0 {
            factor
        } else {
            gcd(factor, length)
        }
    })
}
