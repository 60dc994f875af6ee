//! Finding places for the labels that cannot stand in the middle of their squares.
//!
//! A label first tries the rest of its own square. Failing that, it stands in clear space nearby, on a
//! leader. Each such label lists the places that the drawing leaves it, cheapest first, and then the
//! labels choose in turn. Whichever fared worst chooses first in the next round, and the best round is
//! kept. No label touches anything, and no leader crosses a label or another leader.

use kurbo::{Line, ParamCurve, Point, Rect, Shape as _, Vec2};

use crate::figure::layers::obstacles::{Obstacle, Obstacles};
use crate::figure::layers::sizing::Sizing;
use crate::figure::scene::{Ink, Item, LineExt, Mark, RectExt, Scene, Shape, Stroke, Vec2Ext};
use crate::tiling::Subsquare;

/// More leaders than this could not be followed, and none is drawn.
const MAX_LEADERS: usize = 64;
const ROUNDS: usize = 8;

/// The directions of leaders, in one quadrant. None is level or upright, as the outlines are.
const SLOPES: [Vec2; 7] = [
    Vec2::new(-1.0, -1.0),
    Vec2::new(-4.0, -3.0),
    Vec2::new(-3.0, -4.0),
    Vec2::new(-2.0, -1.0),
    Vec2::new(-1.0, -2.0),
    Vec2::new(-4.0, -1.0),
    Vec2::new(-1.0, -4.0),
];
/// How far a leader may reach beyond its square, in ems.
const REACHES: [f64; 14] = [
    0.6, 0.9, 1.25, 1.6, 2.0, 2.5, 3.1, 3.8, 4.6, 5.6, 7.0, 9.0, 11.5, 15.0,
];
/// The clear space about a label, in ems. It is more beside another label, lest the two read as one.
const LABEL_PADDING: f64 = 0.16;
const GAP_BETWEEN_LABELS: Vec2 = Vec2::new(0.6, 0.3);

/// Two leaders this near, in points, run along one line.
const TOUCHING: f64 = 0.001;

// What a leader pays, in ems of its length.
const CROSSING_A_LINE: f64 = 0.3;
const RUNNING_ALONG_A_LINE: f64 = 1.2;
const PASSING_ANOTHER_TARGET: f64 = 3.0;

/// A label in search of a place.
#[derive(Clone, Debug)]
pub struct Callout {
    pub text: String,
    /// What it names, if that is a square.
    pub subsquare: Option<Subsquare>,
    /// Where it would need no leader.
    pub home: Rect,
    /// A leader ends on the edge of this.
    pub target: Rect,
    pub layer: &'static str,
}

impl Callout {
    /// `home` is what shows of the square.
    pub fn of_square(subsquare: Subsquare, text: &str, home: Rect) -> Callout {
        Callout {
            text: text.to_owned(),
            subsquare: Some(subsquare),
            home,
            target: Rect::at(home.center()),
            layer: "labels",
        }
    }

    fn draw(&self, scene: &mut Scene, layer: &'static str, items: Vec<Item>) {
        let mark = |subsquare: Subsquare| Mark::of_vertex(subsquare.into());
        scene.add_marked(layer, items, || {
            self.subsquare.map_or_else(Mark::default, mark)
        });
    }
}

fn directions() -> impl Iterator<Item = Vec2> {
    SLOPES.into_iter().flat_map(|slope| slope.unit().turns())
}

/// Sets the labels that have room in their own squares, and gives back the rest.
pub fn place_in_own_squares(
    scene: &mut Scene,
    mut callouts: Vec<Callout>,
    sizing: Sizing,
) -> Vec<Callout> {
    let mut obstacles = None;
    callouts.retain(|callout| {
        let Some(largest) = sizing.label(&callout.text, callout.home.size()) else {
            return true;
        };
        let obstacles = obstacles.get_or_insert_with(|| Obstacles::of(scene));
        let mut sizes = sizing.descending().map(|it| it.font.min(largest));
        let found = sizes.find_map(|size| {
            Some((
                find_place_in_square(callout, sizing, size, obstacles)?,
                size,
            ))
        });
        if let Some((area, size)) = found {
            obstacles.insert(Obstacle::Label(area));
            let item = sizing.written(&callout.text, area.center(), size);
            callout.draw(scene, callout.layer, vec![item]);
        }
        found.is_none()
    });
    callouts
}

/// As near to the target as can be, and there as far as can be from any line.
fn find_place_in_square(
    callout: &Callout,
    sizing: Sizing,
    size: f64,
    obstacles: &Obstacles,
) -> Option<Rect> {
    let middle =
        Rect::from_center_size(callout.target.center(), sizing.extent(&callout.text) * size);
    let is_free = |area: &Rect| {
        callout.home.contains_rect(*area)
            && !obstacles.any_touches(area.grown(0.5 * LABEL_PADDING * size))
    };
    if is_free(&middle) {
        return Some(middle);
    }
    let clearance = |area: &Rect| {
        let distance = |obstacle| match obstacle {
            Obstacle::Line { line, .. } => line.distance_to(area.center()),
            _ => f64::INFINITY,
        };
        let distances = obstacles.near(area.grown(size)).map(distance);
        distances.fold(size, f64::min)
    };
    [0.3, 0.6, 1.1].into_iter().find_map(|gap| {
        let beside = directions()
            .chain(Vec2::new(0.0, -1.0).turns())
            .map(|way| middle + way * (callout.target.reach(way) + gap * size + middle.reach(way)));
        // Of equally good places the first is taken, which is to the North-West.
        beside
            .filter(is_free)
            .min_by(|a, b| clearance(b).total_cmp(&clearance(a)))
    })
}

/// Where a label might stand, and its leader.
#[derive(Clone, Copy)]
struct LabelPlace {
    area: Rect,
    /// From the target to the label.
    leader: Line,
    cost: f64,
}

impl LabelPlace {
    fn clashes(&self, other: &LabelPlace, size: f64) -> bool {
        let is_in_the_way = |label: &LabelPlace, of: &LabelPlace| {
            label
                .area
                .grown(LABEL_PADDING * size)
                .clip(of.leader)
                .is_some()
                || of.leader.distance_to(label.leader.p1) < 2.0 * LABEL_PADDING * size
                || of.leader.distance_to(label.leader.p0) < TOUCHING
        };
        self.area
            .inflate(GAP_BETWEEN_LABELS.x * size, GAP_BETWEEN_LABELS.y * size)
            .cuts_into(other.area)
            || self.leader.crosses(other.leader)
            || is_in_the_way(self, other)
            || is_in_the_way(other, self)
    }
}

/// The page, as the labels find it.
struct LeaderSpace<'a> {
    obstacles: Obstacles,
    bounds: Rect,
    callouts: &'a [Callout],
    sizing: Sizing,
    size: f64,
}

impl LeaderSpace<'_> {
    /// Cheapest first.
    fn places(&self, callout: &Callout) -> Vec<LabelPlace> {
        let centre = callout.target.center();
        let middle = Rect::from_center_size(centre, self.sizing.extent(&callout.text) * self.size);
        let aired = middle.grown(LABEL_PADDING * self.size);
        let mut places = Vec::new();
        for way in directions() {
            let start = centre + way * callout.target.reach(way);
            // A diagonal is the least like any other line.
            let slant = 1.6 * (way.x.abs() - way.y.abs()).abs();
            for reach in REACHES {
                let distance = callout.home.reach(way) + reach * self.size;
                let area = middle + way * (distance + aired.reach(way));
                let leader = Line::new(start, centre + way * distance);
                if !self.is_clear(area) {
                    continue;
                }
                // What stops this leader stops any that is longer.
                let Some(crossings) = self.crossing_cost(leader, centre) else {
                    break;
                };
                let cost = reach + slant + crossings + self.crampedness(area);
                places.push(LabelPlace { area, leader, cost });
            }
        }
        places.sort_by(|a, b| a.cost.total_cmp(&b.cost));
        places
    }

    fn is_clear(&self, area: Rect) -> bool {
        let apart = area.inflate(
            GAP_BETWEEN_LABELS.x * self.size,
            GAP_BETWEEN_LABELS.y * self.size,
        );
        let crowds =
            |obstacle| matches!(obstacle, Obstacle::Label(other) if other.cuts_into(apart));
        // In a square with no label of its own, it would be taken for that square's.
        let is_bare = |other: &Callout| other.subsquare.is_some() && other.home.cuts_into(area);
        self.bounds.contains_rect(area)
            && !self.callouts.iter().any(is_bare)
            && !self
                .obstacles
                .any_touches(area.grown(LABEL_PADDING * self.size))
            && !self.obstacles.near(apart).any(crowds)
    }

    /// A label reads better with room to spare.
    fn crampedness(&self, area: Rect) -> f64 {
        let is_cramped = self
            .obstacles
            .any_touches(area.grown(2.5 * LABEL_PADDING * self.size));
        if is_cramped { 0.6 } else { 0.0 }
    }

    /// What a leader pays for all that it meets. `None` if it meets a label or a ring.
    fn crossing_cost(&self, leader: Line, target: Point) -> Option<f64> {
        let air = LABEL_PADDING * self.size;
        let mut cost = 0.0;
        for obstacle in self.obstacles.near(leader.bounding_box().grown(air)) {
            match obstacle {
                Obstacle::Label(area) if area.grown(air).clip(leader).is_some() => return None,
                Obstacle::Disc { centre, radius } if leader.distance_to(centre) < radius => {
                    return None;
                }
                Obstacle::Line { line, .. } => {
                    let is_near = |along| line.distance_to(leader.eval(along)) < 1.3 * air;
                    if is_near(0.45) && is_near(0.75) {
                        cost += RUNNING_ALONG_A_LINE;
                    } else if line.crosses(leader) {
                        cost += CROSSING_A_LINE;
                    }
                }
                _ => {}
            }
        }
        let targets = self.callouts.iter().map(|callout| callout.target.center());
        let passed = targets.filter(|&other| other != target && leader.distance_to(other) < air);
        Some(cost + PASSING_ANOTHER_TARGET * passed.count() as f64)
    }
}

/// A place for as many labels as can have one, given the places open to each.
fn choose(open: &[Vec<LabelPlace>], size: f64) -> Vec<Option<LabelPlace>> {
    /// Far more than any leader costs.
    const LEFT_OUT: f64 = 1000.0;
    let cost = |place: &Option<LabelPlace>| place.map_or(LEFT_OUT, |place| place.cost);
    let total = |places: &[Option<LabelPlace>]| places.iter().map(cost).sum::<f64>();

    let mut turns: Vec<usize> = (0..open.len())
        .filter(|&label| !open[label].is_empty())
        .collect();
    turns.sort_by_key(|&label| open[label].len());
    let mut best = vec![None; open.len()];
    for _ in 0..ROUNDS {
        let mut chosen: Vec<Option<LabelPlace>> = vec![None; open.len()];
        for &label in &turns {
            let is_free =
                |place: &&LabelPlace| !chosen.iter().flatten().any(|p| p.clashes(place, size));
            chosen[label] = open[label].iter().find(is_free).copied();
        }
        let loss = |label: usize| cost(&chosen[label]) - open[label][0].cost;
        let worst = turns.iter().copied().map(loss).fold(0.0, f64::max);
        turns.sort_by_key(|&label| loss(label) < 0.9 * worst);
        if total(&chosen) < total(&best) {
            best = chosen;
        }
        if worst == 0.0 {
            break;
        }
    }
    best
}

/// Sets labels on leaders, and gives back those that have no place.
pub fn place_on_leaders(scene: &mut Scene, callouts: Vec<Callout>, sizing: Sizing) -> Vec<Callout> {
    if !(1..=MAX_LEADERS).contains(&callouts.len()) {
        return callouts;
    }
    let size = sizing.least_font;
    let surroundings = LeaderSpace {
        obstacles: Obstacles::of(scene),
        bounds: scene.bounds(),
        callouts: &callouts,
        sizing,
        size,
    };
    let open: Vec<_> = callouts
        .iter()
        .map(|callout| surroundings.places(callout))
        .collect();

    let stroke = Stroke::solid(Ink::Line, sizing.weight(0.5));
    let mut left_out = Vec::new();
    for (callout, place) in callouts.into_iter().zip(choose(&open, size)) {
        let Some(LabelPlace { area, leader, .. }) = place else {
            left_out.push(callout);
            continue;
        };
        let mut items = vec![Shape::line(leader.p0, leader.p1).stroked(stroke)];
        if callout.subsquare.is_some() {
            let dot = Shape::Circle {
                centre: leader.p0,
                radius: 1.7 * stroke.width,
            };
            items.push(dot.filled(Ink::Line));
        }
        callout.draw(scene, "leaders", items);
        let text = sizing.written(&callout.text, area.center(), size);
        callout.draw(scene, callout.layer, vec![text]);
    }
    left_out
}
