//! The electrical network over a dissection: a bar for each node, and a resistor down each square.

use super::graph::Site;
use super::scene::{Ink, Mark, Point, Scene, Shape, Step, Stroke, point};
use super::{Labels, Style, keys};
use crate::network::Network;
use crate::tiling::Subsquare;

pub fn draw(scene: &mut Scene, network: &Network, sites: &[Site], style: &Style) {
    // A wire keeps to the West of a label or a vertex.
    let aside = if style.graph || style.labels != Labels::None {
        0.37
    } else {
        0.0
    };
    let terminal = |subsquare: Subsquare, end: f64| {
        let Site { centre, room } = sites[subsquare];
        centre + point(-aside * room, end * room / 2.0)
    };
    let width = |room: f64| (1.4 * style.line).min(0.045 * room);

    for (subsquare, site) in Subsquare::all(sites.len()).zip(sites) {
        let (top, base) = (terminal(subsquare, -1.0), terminal(subsquare, 1.0));
        let pitch = (0.26 * style.font).min(0.065 * site.room);
        let middle = top.towards(base, 0.5);
        let zigzag = [
            (0.0, -3.0),
            (1.0, -2.5),
            (-1.0, -1.5),
            (1.0, -0.5),
            (-1.0, 0.5),
            (1.0, 1.5),
            (-1.0, 2.5),
            (0.0, 3.0),
        ];
        let corners = zigzag.map(|(x, y)| middle + point(x, y) * pitch);
        let wire = Shape::Path {
            start: top,
            steps: corners.into_iter().chain([base]).map(Step::Line).collect(),
        };
        let key = || keys::subsquare(subsquare);
        let items = vec![wire.stroked(Stroke::solid(Ink::Network, width(site.room)))];
        scene.add_marked("network", items, || Mark {
            is: key(),
            lights: key(),
            ..Mark::default()
        });
    }

    for (index, node) in network.nodes.iter().enumerate() {
        let ends = node
            .above
            .iter()
            .map(|&s| (s, 1.0))
            .chain(node.below.iter().map(|&s| (s, -1.0)));
        let terminals: Vec<(Point, f64)> = ends
            .map(|(s, end)| (terminal(s, end), sites[s].room))
            .collect();
        let (level, least) = (
            terminals[0].0.y,
            terminals.iter().map(|t| t.1).fold(f64::INFINITY, f64::min),
        );
        let (west, east) = terminals.iter().fold((f64::INFINITY, 0.0f64), |(w, e), t| {
            (w.min(t.0.x), e.max(t.0.x))
        });
        let thickness = 2.4 * width(1.5 * least);
        let bar = Shape::line(point(west, level), point(east, level));
        let mut items = vec![
            bar.clone()
                .stroked(Stroke::solid(Ink::Target, 4.0 * thickness)),
        ];
        items.extend((east > west).then(|| bar.stroked(Stroke::solid(Ink::Network, thickness))));
        items.extend(terminals.iter().map(|&(centre, _)| {
            Shape::Circle {
                centre,
                radius: thickness,
            }
            .filled(Ink::Network)
        }));
        scene.add_marked("network", items, || {
            let squares = node
                .above
                .iter()
                .chain(&node.below)
                .map(|&subsquare| keys::subsquare(subsquare));
            let lights = squares.fold(keys::node(index), |lights, key| lights + " " + &key);
            Mark {
                is: keys::node(index),
                lights,
                ..Mark::default()
            }
        });
    }
}
