//! What is on the page already, indexed by place, so that labels and arrowheads can keep clear of it.

use kurbo::{Line, Point, Rect, Shape as _, Size};

use crate::figure::scene::{Item, RectExt, Scene, Shape};

/// These layers lie under everything, and are pale enough to be written over.
const BACKGROUND: [&str; 3] = ["fills", "grid", "highlights"];
/// The index has at most this many cells each way, and none smaller than `LEAST_CELL` points.
const MAX_CELLS: f64 = 128.0;
const LEAST_CELL: f64 = 12.0;

#[derive(Clone, Copy, Debug)]
pub enum Obstacle {
    Line { line: Line, width: f64 },
    Disc { centre: Point, radius: f64 },
    Arrowhead(Rect),
    Label(Rect),
}

impl Obstacle {
    fn all_in(item: &Item) -> Vec<Obstacle> {
        let width = item.stroke.map_or(0.0, |stroke| stroke.width);
        match &item.shape {
            _ if item.is_target() => Vec::new(),
            Shape::Text { .. } => Vec::from_iter(item.shape.text_area().map(Obstacle::Label)),
            &Shape::Circle { centre, radius } => vec![Obstacle::Disc {
                centre,
                radius: radius + width / 2.0,
            }],
            Shape::Polygon(corners) => {
                let area = Rect::enclosing(corners.iter().copied().map(Rect::at));
                Vec::from_iter(area.map(Obstacle::Arrowhead))
            }
            _ if item.stroke.is_none() => Vec::new(),
            shape => {
                let lines = shape.lines().into_iter();
                lines.map(|line| Obstacle::Line { line, width }).collect()
            }
        }
    }

    pub fn touches(self, area: Rect) -> bool {
        match self {
            Obstacle::Line { line, width } => area.grown(width / 2.0).clip(line).is_some(),
            Obstacle::Disc { centre, radius } => area.distance_to(centre) < radius,
            Obstacle::Arrowhead(own) | Obstacle::Label(own) => own.cuts_into(area),
        }
    }

    fn bounds(self) -> Rect {
        match self {
            Obstacle::Line { line, width } => line.bounding_box().grown(width / 2.0),
            Obstacle::Disc { centre, radius } => Rect::at(centre).grown(radius),
            Obstacle::Arrowhead(area) | Obstacle::Label(area) => area,
        }
    }
}

pub struct Obstacles {
    all: Vec<Obstacle>,
    /// The side of a cell.
    pitch: f64,
    columns: usize,
    rows: usize,
    /// For each cell, row by row, the obstacles whose bounds reach it.
    cells: Vec<Vec<usize>>,
}

impl Obstacles {
    /// None yet, on a page of this size.
    pub fn new(size: Size) -> Obstacles {
        let pitch = (size.width.max(size.height) / MAX_CELLS).max(LEAST_CELL);
        let [columns, rows] = [size.width, size.height].map(|length| (length / pitch) as usize + 1);
        Obstacles {
            all: Vec::new(),
            pitch,
            columns,
            rows,
            cells: vec![Vec::new(); columns * rows],
        }
    }

    pub fn of(scene: &Scene) -> Obstacles {
        let mut obstacles = Obstacles::new(scene.size);
        let layers = scene.layers.iter();
        for layer in layers.filter(|layer| !BACKGROUND.contains(&layer.name)) {
            for obstacle in layer.items().flat_map(Obstacle::all_in) {
                obstacles.insert(obstacle);
            }
        }
        obstacles
    }

    pub fn insert(&mut self, obstacle: Obstacle) {
        for cell in self.cells_under(obstacle.bounds()) {
            self.cells[cell].push(self.all.len());
        }
        self.all.push(obstacle);
    }

    /// What is off the page counts as in the nearest cell.
    fn cells_under(&self, area: Rect) -> impl Iterator<Item = usize> + use<> {
        let index = |at: f64, count: usize| ((at / self.pitch) as usize).min(count - 1);
        let across = index(area.x0, self.columns)..=index(area.x1, self.columns);
        let down = index(area.y0, self.rows)..=index(area.y1, self.rows);
        let columns = self.columns;
        down.flat_map(move |row| across.clone().map(move |column| row * columns + column))
    }

    pub fn any_touches(&self, area: Rect) -> bool {
        let mut near = self.cells_under(area).flat_map(|cell| &self.cells[cell]);
        near.any(|&index| self.all[index].touches(area))
    }

    /// Each obstacle that may touch an area, once.
    pub fn near(&self, area: Rect) -> impl Iterator<Item = Obstacle> + '_ {
        let near = self.cells_under(area).flat_map(|cell| &self.cells[cell]);
        let mut indices: Vec<usize> = near.copied().collect();
        indices.sort_unstable();
        indices.dedup();
        indices.into_iter().map(|index| self.all[index])
    }
}
