//! The rough sketch on which a dissection is solved by hand, and its turning into true squares.

use std::convert::Infallible;

use kurbo::{Rect, Size, Vec2};
use serde::{Deserialize, Serialize};

use super::blend::{Blend, mix};
use crate::figure::layers::painter::Painter;
use crate::figure::layers::placement::{AvailableSpace, Placement};
use crate::figure::layers::sizing::{RoomNeeded, Sizing, holds};
use crate::figure::layers::tints::tints;
use crate::figure::layout::caption::{Caption, with_label_lists};
use crate::figure::layout::content::FigureContent;
use crate::figure::layout::spread::{Contrast, GapConstraints};
use crate::figure::layout::view::DrawnView;
use crate::figure::scene::{Ink, Item, Mark, Scene, Shape, Stroke, text};
use crate::figure::settings::{Style, View};
use crate::tiling::{Dissection, InnerSegment, Square, Subsquare};

/// The height of a line of an expression, in ems.
const LEADING: f64 = 1.15;
/// Room is made for an expression as if its lines had this many terms.
const TERMS_PER_LINE: usize = 2;
/// The expressions may take this share of the frame, so that some room is left to show which squares are large.
const MAX_NEEDED_SHARE: f64 = 0.85;
/// The frame's width over its height keeps within these.
const ASPECTS: (f64, f64) = (0.6, 1.4);

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct RoughSketch {
    /// The true ones, which tile a rectangle.
    pub squares: Vec<Square>,
    /// By subsquare: the terms of what is written in it, such as `2f` and `+ c`.
    pub expressions: Vec<Vec<String>>,
    /// By subsquare: the terms that it is given room for. They do not change from step to step.
    pub room_for: Vec<Vec<String>>,
    /// The segment that the step is about, by its place among the inner ones.
    pub lit_segment: Option<usize>,
    /// The segments that could be used next.
    pub ready_segments: Vec<usize>,
    /// The square that has just been written in.
    pub latest: Option<Subsquare>,
    /// How far, from 0 to 1, it has turned into true squares.
    pub trueness: f64,
}

/// What a click on the sketch is on.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum SketchPart {
    Square(Subsquare),
    /// By its place among the inner ones.
    Segment(usize),
}

impl SketchPart {
    /// From the action of a scene's mark.
    pub fn of_action(action: usize) -> SketchPart {
        match action % 2 {
            0 => SketchPart::Square(Subsquare::new(action / 2)),
            _ => SketchPart::Segment(action / 2),
        }
    }

    fn action(self) -> usize {
        match self {
            SketchPart::Square(square) => 2 * square.index(),
            SketchPart::Segment(index) => 2 * index + 1,
        }
    }
}

impl RoughSketch {
    fn dissection(&self) -> Dissection {
        Dissection::from_squares(&self.squares).expect("the squares are a dissection's")
    }

    pub fn title(&self) -> String {
        if self.trueness >= 1.0 {
            return self.dissection().description();
        }
        let written = self.expressions.iter().filter(|terms| !terms.is_empty());
        format!(
            "A sketch of {} squares, with the sizes of {} written in letters",
            self.squares.len(),
            written.count()
        )
    }

    /// For a file: with its list of the labels that have no room, and the note that it is not to scale.
    pub fn printed(&self, style: &Style) -> Scene {
        let note = Caption::scale_note(style);
        let style = &style.shortened(note.height());
        let draw = |taken: f64| Ok(vec![self.scene(&style.shortened(taken), false)]);
        let Ok(mut scenes) = with_label_lists::<Infallible>(style.page(), style, draw);
        match scenes.remove(0) {
            scene if scene.is_spread => note.under(scene, "scale-note"),
            scene => scene,
        }
    }

    pub fn scene(&self, style: &Style, interactive: bool) -> Scene {
        let dissection = self.dissection();
        let content = FigureContent::new(&dissection, &Style::default());
        let content = &content.expect("the default style suits any dissection");
        let space = AvailableSpace::new(style.page(), View::SQUARES, style);
        let to_scale = Placement::to_scale(&self.squares, content.extent(), space);
        let painter = |placement| Painter::new(View::SQUARES, placement, &content.labels, style);
        if self.trueness >= 1.0 {
            return DrawnView::new(content, painter(to_scale)).scene(interactive);
        }
        let (rough, sizing) = self.rough_placement(content, space, style);
        let labels = Vec::from_iter(self.expressions.iter().map(|terms| terms.join(" ")));
        let painter = Painter {
            sizing,
            labels: &labels,
            ..painter(rough.towards(&to_scale, self.trueness))
        };
        let mut scene = painter.placement.empty_scene(interactive);
        scene.is_spread = true;
        if self.trueness > 0.0 {
            let tints = tints(&dissection, &content.graph);
            painter.draw_fills(&mut scene, |it| Some(Ink::Tint(tints[it])), |_| None);
            painter.draw_outlines(&mut scene);
            return scene;
        }
        let segments = dissection.inner_segments();
        self.draw_fills(&mut scene, &painter, &segments);
        self.draw_segments(&mut scene, &painter, &segments);
        self.draw_expressions(&mut scene, &painter);
        scene
    }

    /// Spread so that the expressions have room. The frame is not in its true proportions, as those are part
    /// of the answer.
    fn rough_placement(
        &self,
        content: &FigureContent,
        space: AvailableSpace,
        style: &Style,
    ) -> (Placement, Sizing) {
        let sizing = Sizing::new(View::SQUARES, space.side, style);
        let wanted = |sizing: Sizing| {
            let [across, down] = self
                .constraints(content, sizing)
                .map(|it| it.total().wanted);
            Size::new(across, down)
        };
        let aspect = wanted(sizing).aspect_ratio_width();
        let aspect = aspect.clamp(ASPECTS.0, ASPECTS.1);
        let room = space.inner();
        let frame = Size::new(aspect, 1.0) * room.height.min(room.width / aspect);
        let mut sizings = sizing.descending();
        let sizing = sizings.find(|&it| holds(frame * MAX_NEEDED_SHARE, wanted(it)));
        let sizing = sizing.unwrap_or(Sizing::new(View::SQUARES, space.side, style).smallest());

        let [across, down] = self.constraints(content, sizing);
        let across = across.meet(frame.width, Contrast::Mild).into_iter();
        let areas = across.zip(down.meet(frame.height, Contrast::Mild));
        let areas = areas.map(|([x0, x1], [y0, y1])| Rect::new(x0, y0, x1, y1));
        (Placement::new(frame, areas, space), sizing)
    }

    fn constraints<'a>(
        &self,
        content: &'a FigureContent,
        sizing: Sizing,
    ) -> [GapConstraints<'a>; 2] {
        let needs = self.room_for.iter().map(|terms| {
            let least = extent(&lines_of(terms, TERMS_PER_LINE)).max(Size::new(2.6, 1.6));
            RoomNeeded {
                least: least * sizing.font,
                wanted: (least + Size::new(0.6, 0.6)) * sizing.font,
            }
        });
        let [across, down] = content.lines();
        let contact = Some(sizing.contact());
        [
            across.constraints(needs.clone().map(|it| it.map(|size| size.width)), contact),
            down.constraints(needs.map(|it| it.map(|size| size.height)), contact),
        ]
    }

    /// No square is tinted, as a tint would tell its size.
    fn draw_fills(&self, scene: &mut Scene, painter: &Painter, segments: &[InnerSegment]) {
        let lit = self.lit_segment.map(|index| &segments[index]);
        for square in painter.subsquares() {
            let ink = match lit {
                _ if self.latest == Some(square) => Ink::Shade,
                Some(segment) if segment.squares().any(|it| it == square) => Ink::Accent,
                _ => Ink::Paper,
            };
            let is_empty = self.expressions[square].is_empty();
            let fill = Shape::Rectangle(painter.area(square)).filled(ink);
            scene.add_marked("sketched-squares", vec![fill], || Mark {
                title: is_empty.then(|| format!("Name the square {square}")),
                action: is_empty.then(|| SketchPart::Square(square).action()),
                ..Mark::of_vertex(square.into())
            });
        }
    }

    fn draw_segments(&self, scene: &mut Scene, painter: &Painter, segments: &[InnerSegment]) {
        let band = |index: usize, ink: Ink, width: f64| -> Item {
            let InnerSegment {
                is_horizontal,
                after,
                ..
            } = &segments[index];
            let [first, last] = [after[0], after[after.len() - 1]].map(|it| painter.area(it));
            let end = match is_horizontal {
                true => (last.x1, last.y0),
                false => (last.x0, last.y1),
            };
            Shape::line(first.origin(), end.into()).stroked(Stroke::solid(ink, width))
        };
        let font = painter.sizing.font;
        // Only the screen can be clicked.
        let ready = self.ready_segments.iter().filter(|_| scene.interactive);
        for item in Vec::from_iter(ready.map(|&index| band(index, Ink::Frame, 0.35 * font))) {
            scene.add("ready-segments", item);
        }
        painter.draw_outlines(scene);
        if let Some(index) = self.lit_segment {
            let line = band(index, Ink::Network, painter.sizing.weight(4.0));
            scene.add("segment", line);
        }
        for (index, segment) in segments.iter().enumerate() {
            let target = band(index, Ink::Target, 0.9 * font);
            scene.add_marked("segment-buttons", vec![target], || Mark {
                title: (self.ready_segments.contains(&index)).then(|| button_name(segment)),
                action: Some(SketchPart::Segment(index).action()),
                ..Mark::default()
            });
        }
    }

    /// Each takes the fewest lines that let it be largest. One that has no room is listed.
    fn draw_expressions(&self, scene: &mut Scene, painter: &Painter) {
        let mut unlabelled = Vec::new();
        for square in painter.subsquares() {
            let (terms, area) = (&self.expressions[square], painter.area(square));
            let settings = (1..=terms.len()).filter_map(|per_line| {
                let lines = lines_of(terms, per_line);
                let ems = extent(&lines);
                let largest = (area.width() / ems.width).min(area.height() / ems.height);
                Some((painter.sizing.legible(largest)?, lines))
            });
            let Some((font, lines)) = settings.max_by(|a, b| a.0.total_cmp(&b.0)) else {
                unlabelled.extend((!terms.is_empty()).then_some(square));
                continue;
            };
            for (index, line) in lines.iter().enumerate() {
                let down = (index as f64 - (lines.len() - 1) as f64 / 2.0) * LEADING * font;
                let label = Shape::label(area.center() + Vec2::new(0.0, down), font, line, true);
                scene.add("labels", label.filled(Ink::Line));
            }
        }
        painter.list_labels(scene, unlabelled);
    }
}

fn button_name(segment: &InnerSegment) -> String {
    let [before, after] = [&segment.before, &segment.after].map(|squares| {
        let letters = squares.iter().map(Subsquare::to_string);
        Vec::from_iter(letters).join(", ")
    });
    format!("Use the line between {before} and {after}")
}

fn lines_of(terms: &[String], per_line: usize) -> Vec<String> {
    terms.chunks(per_line).map(|line| line.join(" ")).collect()
}

/// The room that some lines take with a little air, in ems.
fn extent(lines: &[String]) -> Size {
    let widths = lines.iter().map(|line| text::formula_width(line));
    Size::new(
        widths.fold(0.0, f64::max) + 0.3,
        lines.len() as f64 * LEADING + 0.3,
    )
}

impl Blend for RoughSketch {
    fn towards(&self, target: &RoughSketch, fraction: f64) -> RoughSketch {
        let mut blend = target.clone();
        if self.squares == target.squares {
            blend.trueness = mix(self.trueness, target.trueness, fraction);
        }
        blend
    }
}
