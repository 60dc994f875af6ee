//! The least order of each side, between its two bounds.

use super::fewest::MAX_COUNTED_ORDER;
use crate::numbers::{Facts, order_bounds};

const SIDES: u64 = 128;
const ORDERS: f64 = 42.0;
/// The plot's box within a view of 640 × 420.
const LEFT: f64 = 36.0;
const RIGHT: f64 = 628.0;
const TOP: f64 = 10.0;
const BASE: f64 = 380.0;

/// Both in tenths, which spares the page a float formatter.
fn x(side: f64) -> i32 {
    (10.0 * (LEFT + (RIGHT - LEFT) * side / SIDES as f64)) as i32
}

fn y(order: f64) -> i32 {
    (10.0 * (BASE - (BASE - TOP) * order / ORDERS)) as i32
}

fn label(class: &str, x: i32, y: i32, text: &str) -> String {
    format!(r#"<text class="{class}" x="{x}" y="{y}">{text}</text>"#)
}

pub fn plot(facts: &Facts, chosen: u64) -> String {
    let curve = |bound: fn((f64, f64)) -> f64| {
        let sides = (4..=4 * SIDES).map(|quarters| quarters as f64 / 4.0);
        sides
            .map(|side| format!("{},{}", x(side), y(bound(order_bounds(side)))))
            .collect::<Vec<String>>()
    };
    let (lower, mut upper) = (curve(|bounds| bounds.0), curve(|bounds| bounds.1));
    let mut svg = format!(
        r#"<polyline class="bound" points="{}"/><polyline class="bound" points="{}"/>"#,
        lower.join(" "),
        upper.join(" ")
    );
    upper.reverse();
    svg = format!(
        r#"<polygon class="between" points="{} {}"/>{svg}"#,
        lower.join(" "),
        upper.join(" ")
    );
    for order in (0..=40).step_by(10) {
        let level = y(order.into());
        svg += &(format!(
            r#"<path class="rule" d="M{} {level}H{}"/>"#,
            x(0.0),
            x(SIDES as f64)
        ) + &label("end", x(0.0) - 70, level + 45, &order.to_string()));
    }
    svg.extend(
        (0..=SIDES)
            .step_by(20)
            .map(|side| label("middle", x(side as f64), y(0.0) + 190, &side.to_string())),
    );
    svg += &label(
        "middle",
        x(64.0),
        y(0.0) + 370,
        r#"side <tspan font-style="italic">n</tspan>"#,
    );
    let logarithm = r#"log<tspan dy="35" font-size="75%">2</tspan><tspan dy="-35" font-style="italic"> n</tspan>"#;
    svg += &label(
        "end",
        x(126.0),
        y(37.0),
        &format!("Trustrum: 6 {logarithm}"),
    );
    svg += &label("end", x(126.0), y(3.6), &format!("Conway: {logarithm}"));
    for (side, order) in (1..=SIDES).filter_map(|side| Some((side, facts.least_order(side).ok()?)))
    {
        let href = if order == MAX_COUNTED_ORDER {
            format!("#/numbers?compute=all&amp;side={side}")
        } else {
            format!("#/order/{order}?side={side}")
        };
        let (class, cx, cy) = (
            if side == chosen {
                "point chosen"
            } else {
                "point"
            },
            x(side as f64),
            y(order as f64),
        );
        svg += &format!(
            r#"<a href="{href}" class="{class}"><title>Side {side}: order {order}</title><rect x="{}" y="{}" width="46" height="240"/><circle cx="{cx}" cy="{cy}" r="22"/></a>"#,
            cx - 23,
            cy - 120
        );
    }
    format!(
        r#"<svg viewBox="0 0 6400 4200" role="group" aria-label="The least order of each side computed so far, between its bounds">{svg}</svg>"#
    )
}
