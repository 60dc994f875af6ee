//! The tables of parts and frames, built from the bottom up by the same search as the quilts.

use std::cmp::Ordering;

use super::assembly::{Assembler, COORDINATE_LIMIT, Canvas, Layout, Walk, gcd};
use super::circuit::Circuit;
use super::search::{Assignment, Filling, Remainder};
use super::shelf::{Crossings, Piece, Rectangle, Shelf, Tile};
use super::skeleton::{Root, Skeleton, roots};
use crate::bits::{below, ones};
use crate::linear::Overflow;
use crate::planar::Map;
use crate::tiling::{Symmetries, Symmetry};

/// No piece has more than half the squares.
const MAX_TILES: usize = super::MAX_ORDER.div_ceil(2);

/// Shelves by weight.
#[derive(Default)]
struct Shelves {
    all: Vec<Shelf>,
    /// Without the pieces that are in series at their socket. Those would only lengthen a polygon.
    for_series: Vec<Shelf>,
}

impl Shelves {
    fn push(&mut self, batch: Batch) {
        let weight = self.all.len();
        let not_series = batch
            .pieces
            .iter()
            .filter(|(_, in_series)| !in_series)
            .map(|(piece, _)| *piece);
        self.for_series
            .push(Shelf::new(weight, not_series.collect()));
        self.all.push(Shelf::new(
            weight,
            batch.pieces.into_iter().map(|(piece, _)| piece).collect(),
        ));
    }

    fn fitting(&self, skeleton: &Skeleton) -> &[Shelf] {
        if skeleton.is_series() {
            &self.for_series
        } else {
            &self.all
        }
    }
}

/// The new pieces of one weight, each with whether it is in series, and their tiles.
#[derive(Default)]
struct Batch {
    pieces: Vec<(Piece, bool)>,
    tiles: Vec<Tile>,
    tiles_before: usize,
}

#[derive(Default)]
pub struct Tables {
    pub tiles: Vec<Tile>,
    parts: Shelves,
    frames: Shelves,
}

impl Tables {
    /// All parts of up to `heaviest_part` squares, and all frames of up to `heaviest_frame`.
    pub fn new(
        skeletons: &[Map],
        heaviest_part: usize,
        heaviest_frame: usize,
    ) -> Result<Tables, Overflow> {
        let mut tables = Tables::default();
        // Weights 0 and 1 need no parts: an edge left alone is a unit resistor.
        for weight in 0..=heaviest_part {
            let batch = tables.batch(skeletons, weight + 1, |builder| builder.add_parts(weight))?;
            tables.parts.push(batch);
        }
        let socket = Rectangle {
            x: 0,
            y: 0,
            width: 1,
            height: 1,
        };
        let empty = Piece {
            socket,
            side: 1,
            multiple: 1,
            nodes: 0,
            crossings: Crossings::NONE,
            unchanged_by: Symmetry::all().collect(),
            outranked_by: Symmetries::NONE,
            first_tile: 0,
        };
        tables.frames.push(Batch {
            pieces: vec![(empty, false)],
            ..Batch::default()
        });
        for weight in 1..=heaviest_frame {
            let batch =
                tables.batch(skeletons, weight + 2, |builder| builder.add_frames(weight))?;
            tables.frames.push(batch);
        }
        Ok(tables)
    }

    /// Runs `add` on every rooted skeleton of up to `max_edges` edges.
    fn batch(
        &mut self,
        skeletons: &[Map],
        max_edges: usize,
        add: impl Fn(&mut Builder) -> Result<(), Overflow>,
    ) -> Result<Batch, Overflow> {
        let mut batch = Batch {
            tiles_before: self.tiles.len(),
            ..Batch::default()
        };
        for map in skeletons.iter().take_while(|map| map.edges() <= max_edges) {
            let skeleton = Skeleton::new(map);
            for root in roots(map) {
                let walk = Walk::new(&skeleton, root.edge);
                add(&mut Builder {
                    tables: self,
                    skeleton: &skeleton,
                    root,
                    walk,
                    batch: &mut batch,
                })?;
            }
        }
        self.tiles.append(&mut batch.tiles);
        Ok(batch)
    }

    pub fn frames(&self, skeleton: &Skeleton) -> &[Shelf] {
        self.frames.fitting(skeleton)
    }

    /// A skeleton with every edge a unit resistor, and no root yet.
    pub fn assignment(&self, skeleton: &Skeleton) -> Assignment<'_> {
        let circuit = Circuit::new(skeleton.edges, skeleton.impedances());
        Assignment {
            circuit,
            shelves: self.parts.fitting(skeleton),
            parts: Vec::new(),
            free: 0,
        }
    }
}

/// Makes the pieces whose innermost (for frames) or outermost (for parts) skeleton is one rooted skeleton.
struct Builder<'a> {
    tables: &'a Tables,
    skeleton: &'a Skeleton,
    root: Root,
    walk: Walk,
    batch: &'a mut Batch,
}

impl<'a> Builder<'a> {
    /// Visits each assignment of `spare` squares to the edges other than the root and `reserved`.
    fn for_each_assignment(
        &mut self,
        reserved: u64,
        spare: usize,
        mut visit: impl FnMut(&mut Self, &mut Assignment<'a>) -> Result<(), Overflow>,
    ) -> Result<(), Overflow> {
        let mut assignment = self.tables.assignment(self.skeleton);
        assignment.circuit.set_root(self.root.edge);
        assignment.free = below(self.skeleton.edges) & !(1 << self.root.edge | reserved);
        let mut outcome = Ok(());
        assignment.for_each_complete(Remainder::new(spare), &mut |assignment| {
            outcome = outcome.and_then(|()| visit(self, assignment));
        });
        outcome
    }

    fn add_parts(&mut self, weight: usize) -> Result<(), Overflow> {
        let mut assembler = Assembler::new(&self.tables.tiles);
        self.for_each_assignment(
            0,
            weight + 1 - self.skeleton.edges,
            |builder, assignment| {
                let Some(layout) = Layout::new(builder.skeleton, &builder.walk, assignment, None)
                else {
                    return Ok(());
                };
                let root = builder.root;
                assembler.assemble(
                    builder.skeleton,
                    (&root, Symmetries::TRIVIAL),
                    &layout,
                    assignment,
                    None,
                    |canvas| builder.keep(canvas, None),
                )
            },
        )
    }

    fn add_frames(&mut self, weight: usize) -> Result<(), Overflow> {
        let mut assembler = Assembler::new(&self.tables.tiles);
        for outer in self.tables.frames(self.skeleton) {
            let Some(spare) = (weight + 2).checked_sub(outer.weight + self.skeleton.edges) else {
                continue;
            };
            for hole in ones(below(self.skeleton.edges) ^ 1 << self.root.edge) {
                self.for_each_assignment(1 << hole, spare, |builder, assignment| {
                    outer.values.iter().try_for_each(|wanted| {
                        builder.add_frames_around(
                            hole,
                            Filling::new(outer, wanted),
                            assignment,
                            &mut assembler,
                        )
                    })
                })?;
            }
        }
        Ok(())
    }

    /// Solves for the hole that makes an assignment fit an outer frame.
    fn add_frames_around(
        &mut self,
        hole: usize,
        outer: Filling<'a>,
        assignment: &mut Assignment<'a>,
        assembler: &mut Assembler<'a>,
    ) -> Result<(), Overflow> {
        let needed = assignment
            .circuit
            .response(hole)
            .map(|response| response.inverse().apply(outer.value));
        let Some((height, width)) = needed.filter(|(height, width)| height * width > 0.0) else {
            return Ok(());
        };
        let factor = f64::from(gcd(height.abs() as i32, width.abs() as i32));
        let (height, width) = (height.abs() / factor, width.abs() / factor);
        assignment.circuit.replace(hole, height, width);
        let layout = Layout::new(
            self.skeleton,
            &self.walk,
            assignment,
            Some((hole, height, width)),
        );
        assignment.circuit.restore();
        let Some(layout) = layout else { return Ok(()) };
        let root = self.root;
        assembler.assemble(
            self.skeleton,
            (&root, Symmetries::TRIVIAL),
            &layout,
            assignment,
            Some(outer),
            |canvas| {
                let [x, y, width, height] = [&layout.x, &layout.y, &layout.width, &layout.height]
                    .map(|of| of[hole] * canvas.scale);
                let [x, y, width, height] =
                    [x + canvas.origin.0, y + canvas.origin.1, width, height].map(|l| l as u16);
                self.keep(
                    canvas,
                    Some(Rectangle {
                        x,
                        y,
                        width,
                        height,
                    }),
                )
            },
        )
    }

    /// Shelves a tiling in each orientation that this rooted skeleton does not give by itself.
    fn keep(&mut self, canvas: &Canvas, hole: Option<Rectangle>) -> Result<(), Overflow> {
        let whole = Rectangle {
            x: 0,
            y: 0,
            width: canvas.width as u16,
            height: canvas.height as u16,
        };
        let square = |lane: usize| {
            let size = canvas.size[lane] as u16;
            Rectangle {
                x: canvas.x[lane] as u16,
                y: canvas.y[lane] as u16,
                width: size,
                height: size,
            }
        };
        let rectangles = (0..canvas.count).map(square).chain(hole);
        let count = canvas.count + usize::from(hole.is_some());
        let across = rectangles
            .clone()
            .map(|rectangle| image(rectangle, Symmetry::TRANSPOSE, whole));
        // A cross resolved one way cuts the segment that runs the other way, so the network then has more
        // nodes, or more faces, than the tiling has maximal segments.
        let faces = count + 3 - canvas.nodes;
        let crossings = Crossings::new(
            faces > segments(across),
            canvas.nodes > segments(rectangles),
        );
        if crossings.is_mixed() {
            return Ok(());
        }
        let ranks = ranks(canvas, crossings);
        let mut covered = Symmetries::NONE;
        for symmetry in Symmetry::all() {
            if covered.contains(symmetry) {
                continue;
            }
            covered = self
                .root
                .symmetries
                .iter()
                .fold(covered, |covered, own| covered.with(own.then(symmetry)));
            let socket = image(hole.unwrap_or(whole), symmetry, whole);
            let nodes = if symmetry.transposes() {
                faces
            } else {
                canvas.nodes
            };
            let ranked = |order| {
                Symmetry::all()
                    .filter(move |&next| {
                        ranks[symmetry.then(next).index()].cmp(&ranks[symmetry.index()]) == order
                    })
                    .collect()
            };

            let piece = Piece {
                socket,
                side: whole.width,
                multiple: gcd(socket.width.into(), socket.height.into()) as u16,
                nodes: nodes as u8 - 2,
                crossings: crossings.turned(symmetry),
                unchanged_by: ranked(Ordering::Equal),
                outranked_by: ranked(Ordering::Greater),
                first_tile: u32::try_from(self.batch.tiles_before + self.batch.tiles.len())
                    .map_err(|_| Overflow)?,
            };
            self.batch
                .pieces
                .push((piece, self.skeleton.is_series() && !symmetry.transposes()));
            let turned = (0..canvas.count).map(|lane| image(square(lane), symmetry, whole));
            self.batch
                .tiles
                .extend(turned.map(|Rectangle { x, y, width, .. }| Tile { x, y, size: width }));
        }
        Ok(())
    }
}

/// For each of a tiling's eight images, how many come before it: by their sorted tiles, then their crossings.
fn ranks(canvas: &Canvas, crossings: Crossings) -> [usize; 8] {
    // A lane for each image, so that one insertion sort does all eight.
    let mut sorted = [[0; 8]; MAX_TILES + 1];
    for count in 0..canvas.count {
        let (x, y, size) = (canvas.x[count], canvas.y[count], canvas.size[count]);
        let (across, down) = ([x, canvas.width - x - size], [y, canvas.height - y - size]);
        let mut keys: [i32; 8] = std::array::from_fn(|lane| {
            let symmetry = Symmetry::numbered(lane);
            let (x, y) = symmetry.extent(across, down);
            let (x, y) = (
                x[usize::from(symmetry.flips_x())],
                y[usize::from(symmetry.flips_y())],
            );
            (y * COORDINATE_LIMIT + x) * COORDINATE_LIMIT + size
        });
        for held in &mut sorted[..count] {
            for (held, key) in held.iter_mut().zip(&mut keys) {
                (*held, *key) = ((*held).min(*key), (*held).max(*key));
            }
        }
        sorted[count] = keys;
    }
    sorted[canvas.count] = std::array::from_fn(|lane| {
        crossings
            .turned(Symmetry::numbered(lane))
            .has_vertical()
            .into()
    });
    std::array::from_fn(|own| {
        let (mut before, mut tied) = ([false; 8], [true; 8]);
        for keys in &sorted[..=canvas.count] {
            for lane in 0..8 {
                before[lane] |= tied[lane] & (keys[lane] < keys[own]);
                tied[lane] &= keys[lane] == keys[own];
            }
        }
        before.into_iter().map(usize::from).sum()
    })
}

fn image(rectangle: Rectangle, symmetry: Symmetry, whole: Rectangle) -> Rectangle {
    let (x, y) = symmetry.extent(rectangle.x, rectangle.y);
    let (width, height) = symmetry.extent(rectangle.width, rectangle.height);
    let (right, bottom) = symmetry.extent(whole.width, whole.height);
    let x = if symmetry.flips_x() {
        right - x - width
    } else {
        x
    };
    let y = if symmetry.flips_y() {
        bottom - y - height
    } else {
        y
    };
    Rectangle {
        x,
        y,
        width,
        height,
    }
}

/// The number of maximal horizontal segments: the base, and each run of adjoining tops.
fn segments(rectangles: impl Iterator<Item = Rectangle> + Clone) -> usize {
    let continues = |r: &Rectangle| {
        rectangles
            .clone()
            .any(|west| (west.x + west.width, west.y) == (r.x, r.y))
    };
    1 + rectangles
        .clone()
        .filter(|rectangle| !continues(rectangle))
        .count()
}
