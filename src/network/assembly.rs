//! From a solved circuit to geometry: potentials give y, and currents summed across faces give x.

use super::search::{Assignment, Filling};
use super::shelf::{Crossings, Piece, Tile};
use super::skeleton::{Root, Skeleton};
use crate::bits::{below, ones};
use crate::linear::Overflow;
use crate::planar::MAX_EDGES;
use crate::tiling::{Symmetries, Symmetry};

/// Coordinates stay below this, so that three fit in one sort key.
pub const COORDINATE_LIMIT: i32 = 1 << 10;

/// For lengths, which are never negative.
#[inline(always)]
pub fn gcd(a: i32, b: i32) -> i32 {
    crate::linear::gcd(a as u64, b as u64) as i32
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
        for (kind, cells) in [skeleton.cells.vertices, skeleton.cells.faces]
            .into_iter()
            .enumerate()
        {
            let mut reached = 1u64 << skeleton.ends(root)[kind];
            while reached != below(cells) {
                for (edge, end) in
                    (0..skeleton.edges).flat_map(|edge| [(edge, kind), (edge, kind + 2)])
                {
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
        if voltages[..skeleton.edges]
            .iter()
            .fold(false, |dead, &voltage| dead | (voltage == 0.0))
        {
            return None;
        }
        // Across an edge, y changes by its voltage and x by its current.
        let mut changes = [voltages.map(|voltage| voltage as i32); 2];
        let parts = assignment
            .parts
            .iter()
            .map(|(edge, part)| (*edge, part.value.height, part.value.width));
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
            let signed = if matches!(end, 0 | 3) {
                change
            } else {
                -change
            };
            places[end % 2][ends[end ^ 2]] = places[end % 2][ends[end]] + signed;
        }
        let mut layout = Layout::default();
        for edge in 0..skeleton.edges {
            let [tail, left, head, right] = skeleton.ends(edge);
            let ([top, base], [west, east]) = (
                [places[0][tail], places[0][head]],
                [places[1][left], places[1][right]],
            );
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
    /// How the pieces resolve the crosses within them.
    pub crossings: Crossings,
    /// The symmetries of the skeleton whose repeats have not been ruled out.
    pub symmetries: Symmetries,
}

/// A place to fill: a part's rectangle or, at the root, the frame around the whole.
struct Place<'t> {
    edge: usize,
    filling: Filling<'t>,
    /// The rectangle's lengths over their value in lowest terms.
    multiple: i32,
    /// The symmetries of the skeleton that keep this edge in place.
    fixed_by: Symmetries,
    /// Its first lane on the canvas.
    lane: usize,
    /// The index of the piece in it.
    chosen: usize,
}

/// What the pieces chosen so far demand of the rest.
#[derive(Clone, Copy, Default)]
struct Demands {
    scale: i32,
    crossings: Crossings,
    symmetries: Symmetries,
    nodes: usize,
}

impl Place<'_> {
    /// The demands with this place's piece added. `None` if the piece cannot lead to an accepted quilt.
    #[inline(always)]
    fn add(&self, piece: &Piece, before: Demands) -> Option<Result<Demands, Overflow>> {
        let mut after = Demands {
            crossings: before.crossings.and(piece.crossings),
            nodes: before.nodes + usize::from(piece.nodes),
            ..before
        };
        if after.crossings.is_mixed() {
            return None;
        }
        // Symmetries that all keep this place only turn its piece, so the best turn stands for the rest.
        if before.symmetries.intersection(self.fixed_by) == before.symmetries {
            if before.symmetries.intersection(piece.outranked_by) != Symmetries::NONE {
                return None;
            }
            after.symmetries = before.symmetries.intersection(piece.unchanged_by);
        }
        if piece.multiple != 1 {
            let wanted = i32::from(piece.multiple);
            after.scale *= wanted / gcd(wanted, before.scale * self.multiple);
        }
        Some(within(self.multiple, after.scale).map(|_| after))
    }
}

/// A product that must be a coordinate.
#[inline(always)]
fn within(length: i32, times: i32) -> Result<i32, Overflow> {
    length
        .checked_mul(times)
        .filter(|&product| product < COORDINATE_LIMIT)
        .ok_or(Overflow)
}

/// Fills layouts with every combination of pieces.
pub struct Assembler<'t> {
    tiles: &'t [Tile],
    places: Vec<Place<'t>>,
    canvas: Canvas,
}

impl<'t> Assembler<'t> {
    pub fn new(tiles: &'t [Tile]) -> Assembler<'t> {
        Assembler {
            tiles,
            places: Vec::new(),
            canvas: Canvas::default(),
        }
    }

    /// Shows `visit` each tiling whose pieces agree on how crosses are resolved, at its least scale.
    /// Most that are images of another under the `symmetries` given with the root are left out.
    #[inline(always)]
    pub fn assemble(
        &mut self,
        skeleton: &Skeleton,
        (root, symmetries): (&Root, Symmetries),
        layout: &Layout,
        assignment: &Assignment<'t>,
        frame: Option<Filling<'t>>,
        mut visit: impl FnMut(&Canvas) -> Result<(), Overflow>,
    ) -> Result<(), Overflow> {
        within(layout.width[root.edge].max(layout.height[root.edge]), 1)?;
        self.places.clear();
        let mut lane = assignment.free.count_ones() as usize;
        for (edge, filling) in frame
            .map(|frame| (root.edge, frame))
            .into_iter()
            .chain(assignment.parts.iter().copied())
        {
            let fixed_by = symmetries
                .iter()
                .filter(|&symmetry: &Symmetry| root.image(symmetry, edge) == edge)
                .collect();
            let multiple = layout.width[edge] / filling.value.width as i32;
            self.places.push(Place {
                edge,
                filling,
                multiple,
                fixed_by,
                lane,
                chosen: 0,
            });
            lane += filling.weight;
        }
        self.canvas.count = lane;
        self.canvas.size[lane..].fill(0);

        // An odometer over the pieces. Those before `changed` are on the canvas already.
        let mut demands = [Demands {
            scale: 1,
            symmetries,
            nodes: skeleton.cells.vertices,
            crossings: Crossings::NONE,
        }; MAX_EDGES / 2 + 2];
        let (mut at, mut changed) = (0, 0);
        loop {
            if let Some(place) = self.places.get_mut(at) {
                if let Some(piece) = place.filling.pieces.get(place.chosen) {
                    match place.add(piece, demands[at]) {
                        Some(after) => {
                            at += 1;
                            demands[at] = after?;
                        }
                        None => place.chosen += 1,
                    }
                    continue;
                }
                place.chosen = 0;
            } else {
                self.paint(root.edge, layout, assignment.free, demands[at], changed)?;
                visit(&self.canvas)?;
                changed = at;
            }
            let Some(previous) = at.checked_sub(1) else {
                return Ok(());
            };
            (at, changed) = (previous, changed.min(previous));
            self.places[at].chosen += 1;
        }
    }

    #[inline(always)]
    fn paint(
        &mut self,
        root: usize,
        layout: &Layout,
        units: u64,
        demands: Demands,
        changed: usize,
    ) -> Result<(), Overflow> {
        let (canvas, scale) = (&mut self.canvas, demands.scale);
        let stretch = |place: &Place, piece: &Piece| {
            if piece.multiple == 1 {
                place.multiple * scale
            } else {
                place.multiple * scale / i32::from(piece.multiple)
            }
        };
        (canvas.nodes, canvas.crossings, canvas.symmetries) =
            (demands.nodes, demands.crossings, demands.symmetries);
        let changed = if scale == canvas.scale { changed } else { 0 };
        if changed == 0 {
            (canvas.width, canvas.height) = (
                within(layout.width[root], scale)?,
                within(layout.height[root], scale)?,
            );
            (canvas.scale, canvas.origin) = (scale, (0, 0));
            if let Some(place) = self.places.first().filter(|place| place.edge == root) {
                let frame = &place.filling.pieces[place.chosen];
                let stretch = stretch(place, frame);
                canvas.width = within(frame.side.into(), stretch)?;
                canvas.height = canvas.width;
                canvas.origin = (
                    i32::from(frame.socket.x) * stretch,
                    i32::from(frame.socket.y) * stretch,
                );
            }
            for (lane, edge) in ones(units).enumerate() {
                canvas.x[lane] = canvas.origin.0 + layout.x[edge] * scale;
                canvas.y[lane] = canvas.origin.1 + layout.y[edge] * scale;
                canvas.size[lane] = layout.width[edge] * scale;
            }
        }
        for place in &self.places[changed..] {
            let piece = &place.filling.pieces[place.chosen];
            let stretch = stretch(place, piece);
            let inside = (
                canvas.origin.0 + layout.x[place.edge] * scale,
                canvas.origin.1 + layout.y[place.edge] * scale,
            );
            let (x, y) = if place.edge == root { (0, 0) } else { inside };
            for (lane, tile) in
                (place.lane..).zip(&self.tiles[piece.first_tile as usize..][..place.filling.weight])
            {
                canvas.x[lane] = x + i32::from(tile.x) * stretch;
                canvas.y[lane] = y + i32::from(tile.y) * stretch;
                canvas.size[lane] = i32::from(tile.size) * stretch;
            }
        }
        Ok(())
    }
}
