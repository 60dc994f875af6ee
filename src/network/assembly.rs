//! From a solved circuit to geometry: potentials give y, and currents summed across faces give x.

use super::search::{Assignment, Filling};
use super::shelf::{Crossings, Piece, Tile};
use super::skeleton::Skeleton;
use crate::bits::{below, ones};
use crate::linear::Overflow;
use crate::planar::MAX_EDGES;

/// Coordinates stay below this, so that three fit in one sort key.
pub const COORDINATE_LIMIT: i32 = 1 << 10;

/// Binary gcd, for the small positive numbers met here.
#[inline(always)]
pub fn gcd(a: i32, b: i32) -> i32 {
    if a == 1 || b == 1 { 1 } else { num_integer::gcd(a as u32, b as u32) as i32 }
}

/// The order in which to cross edges so as to reach every vertex, and every face, from the root's.
pub struct Walk {
    root: usize,
    /// Each step is (edge, end left behind), for vertices and then for faces.
    steps: Vec<(u8, u8)>,
}

impl Walk {
    pub fn new(skeleton: &Skeleton, root: usize) -> Walk {
        let mut steps = Vec::new();
        for (kind, cells) in [skeleton.cells.vertices, skeleton.cells.faces].into_iter().enumerate() {
            let mut reached = 1u64 << skeleton.ends(root)[kind];
            while reached != below(cells) {
                for (edge, end) in (0..skeleton.edges).flat_map(|edge| [(edge, kind), (edge, kind + 2)]) {
                    let ends = skeleton.ends(edge);
                    if reached >> ends[end] & 1 != 0 && reached >> ends[end ^ 2] & 1 == 0 {
                        reached |= 1 << ends[end ^ 2];
                        steps.push((edge as u8, end as u8));
                    }
                }
            }
        }
        Walk { root, steps }
    }
}

/// A rectangle for each edge of a skeleton, in coprime integers. The root's is the whole.
#[derive(Default)]
pub struct Layout {
    pub x: [i32; MAX_EDGES],
    pub y: [i32; MAX_EDGES],
    pub width: [i32; MAX_EDGES],
    pub height: [i32; MAX_EDGES],
}

impl Layout {
    /// `None` if an edge carries no current. `hole` is an edge with a resistance but no part.
    #[inline(always)]
    pub fn new(
        skeleton: &Skeleton,
        walk: &Walk,
        assignment: &Assignment,
        hole: Option<(usize, f64, f64)>,
    ) -> Option<Layout> {
        let voltages = assignment.circuit.voltages();
        if voltages[..skeleton.edges].iter().fold(false, |dead, &voltage| dead | (voltage == 0.0)) {
            return None;
        }
        // Across an edge, y changes by its voltage and x by its current.
        let mut changes = [voltages.map(|voltage| voltage as i32); 2];
        let parts = assignment.parts.iter().map(|(edge, part)| (*edge, part.value.height, part.value.width));
        for (edge, height, width) in parts.chain(hole) {
            changes[1][edge] = (voltages[edge] * width / height) as i32;
        }
        changes[1][walk.root] = -assignment.circuit.resistance().1 as i32;

        let mut factor = -changes[1][walk.root];
        for &(edge, end) in &walk.steps {
            let change = changes[usize::from(end % 2)][usize::from(edge)].abs();
            if change % factor != 0 {
                factor = gcd(factor, change);
            }
        }
        let mut places = [[0; MAX_EDGES]; 2];
        for &(edge, end) in &walk.steps {
            let (edge, end) = (usize::from(edge), usize::from(end));
            let (ends, change) = (skeleton.ends(edge), changes[end % 2][edge] / factor);
            // The root's current runs against its voltage, and this sign makes both extents positive.
            let signed = if matches!(end, 0 | 3) { change } else { -change };
            places[end % 2][ends[end ^ 2]] = places[end % 2][ends[end]] + signed;
        }
        let mut layout = Layout::default();
        for edge in 0..skeleton.edges {
            let [tail, left, head, right] = skeleton.ends(edge);
            let ([top, base], [west, east]) =
                ([places[0][tail], places[0][head]], [places[1][left], places[1][right]]);
            (layout.y[edge], layout.height[edge]) = (top.min(base), (top - base).abs());
            (layout.x[edge], layout.width[edge]) = (west.min(east), (west - east).abs());
        }
        Some(layout)
    }
}

/// Squares under construction, one a lane, in no particular order. Unused lanes have size 0.
#[derive(Clone, Default)]
pub struct Canvas {
    pub x: [i32; MAX_EDGES],
    pub y: [i32; MAX_EDGES],
    pub size: [i32; MAX_EDGES],
    pub count: usize,
    pub width: i32,
    pub height: i32,
    /// The layout's lengths are multiplied by this, and moved to `origin`.
    pub scale: i32,
    pub origin: (i32, i32),
    /// The number of nodes in the network.
    pub nodes: usize,
}

impl Canvas {
    #[inline(always)]
    fn add(&mut self, x: i32, y: i32, size: i32) {
        (self.x[self.count], self.y[self.count], self.size[self.count]) = (x, y, size);
        self.count += 1;
    }
}

/// A place to fill: a part's rectangle or, at the root, the frame around the whole.
struct Place<'t> {
    edge: usize,
    filling: Filling<'t>,
    /// The rectangle's lengths over their value in lowest terms.
    multiple: i32,
}

/// Fills layouts with every combination of pieces.
pub struct Assembler<'t> {
    tiles: &'t [Tile],
    places: Vec<Place<'t>>,
    chosen: [usize; MAX_EDGES],
    canvas: Canvas,
}

impl<'t> Assembler<'t> {
    pub fn new(tiles: &'t [Tile]) -> Assembler<'t> {
        Assembler { tiles, places: Vec::new(), chosen: [0; MAX_EDGES], canvas: Canvas::default() }
    }

    /// Shows `visit` each tiling whose pieces agree on how crosses are resolved, at its least scale.
    #[inline(always)]
    pub fn assemble(
        &mut self,
        skeleton: &Skeleton,
        root: usize,
        layout: &Layout,
        assignment: &Assignment<'t>,
        frame: Option<Filling<'t>>,
        mut visit: impl FnMut(&Canvas) -> Result<(), Overflow>,
    ) -> Result<(), Overflow> {
        let fillings = frame.map(|frame| (root, frame)).into_iter().chain(assignment.parts.iter().copied());
        self.places.clear();
        self.places.extend(fillings.map(|(edge, filling)| Place {
            edge,
            filling,
            multiple: layout.width[edge] / filling.value.width as i32,
        }));
        // An odometer over the pieces, with what those before each place demand of the rest.
        let mut demands = [(1, Crossings::NONE); MAX_EDGES + 1];
        let mut at = 0;
        self.chosen[0] = 0;
        loop {
            if at == self.places.len() {
                self.paint(skeleton, root, layout, assignment.free, demands[at].0)?;
                visit(&self.canvas)?;
            } else if let Some(piece) = self.places[at].filling.pieces.get(self.chosen[at]) {
                let (scale, crossings) = (demands[at].0, demands[at].1.and(piece.crossings));
                if crossings.is_mixed() {
                    self.chosen[at] += 1;
                    continue;
                }
                let (wanted, present) =
                    (i32::from(piece.multiple), scale.checked_mul(self.places[at].multiple));
                let further = if wanted == 1 { 1 } else { wanted / gcd(wanted, present.ok_or(Overflow)?) };
                at += 1;
                demands[at] = (scale.checked_mul(further).ok_or(Overflow)?, crossings);
                self.chosen[at] = 0;
                continue;
            }
            let Some(previous) = at.checked_sub(1) else { return Ok(()) };
            at = previous;
            self.chosen[at] += 1;
        }
    }

    #[inline(always)]
    fn paint(
        &mut self,
        skeleton: &Skeleton,
        root: usize,
        layout: &Layout,
        units: u64,
        scale: i32,
    ) -> Result<(), Overflow> {
        let canvas = &mut self.canvas;
        let within = |length: i32, times: i32| {
            length.checked_mul(times).filter(|&l| l < COORDINATE_LIMIT).ok_or(Overflow)
        };
        (canvas.width, canvas.height) =
            (within(layout.width[root], scale)?, within(layout.height[root], scale)?);
        (canvas.count, canvas.scale, canvas.origin, canvas.nodes) =
            (0, scale, (0, 0), skeleton.cells.vertices);
        for (place, &chosen) in self.places.iter().zip(&self.chosen) {
            let piece: &Piece = &place.filling.pieces[chosen];
            let stretch = place.multiple * scale;
            let stretch = if piece.multiple == 1 { stretch } else { stretch / i32::from(piece.multiple) };
            let (mut x, mut y) = (0, 0);
            if place.edge == root {
                canvas.width = within(piece.side.into(), stretch)?;
                canvas.height = canvas.width;
                canvas.origin = (i32::from(piece.socket.x) * stretch, i32::from(piece.socket.y) * stretch);
            } else {
                (x, y) = (
                    canvas.origin.0 + layout.x[place.edge] * scale,
                    canvas.origin.1 + layout.y[place.edge] * scale,
                );
            }
            for tile in &self.tiles[piece.first_tile as usize..][..place.filling.weight] {
                let [dx, dy, size] = [tile.x, tile.y, tile.size].map(|length| i32::from(length) * stretch);
                canvas.add(x + dx, y + dy, size);
            }
            canvas.nodes += usize::from(piece.nodes);
        }
        let (x, y) = canvas.origin;
        for edge in ones(units) {
            canvas.add(x + layout.x[edge] * scale, y + layout.y[edge] * scale, layout.width[edge] * scale);
        }
        Ok(())
    }
}
