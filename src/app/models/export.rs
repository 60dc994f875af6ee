//! How the export panel's controls change a style, and what its files are called.

use crate::figure::{
    Format, Highlight, Inset, Labels, Layer, MAX_CAPTION, Orientation, Overlay, Preset,
    SquareLabel, Style, View,
};
use crate::support::keyword::Keyword;
use crate::tiling::{Dissection, Subsquare, Symmetry};

/// The width of the three views of a pocket, in millimetres.
const POCKET_WIDTH: f64 = 150.0;

pub struct FileType {
    pub name: &'static str,
    pub ending: &'static str,
    pub media_type: &'static str,
}

pub fn file_type(format: Format) -> FileType {
    let file = |name, ending, media_type| FileType {
        name,
        ending,
        media_type,
    };
    match format {
        Format::Svg => file("SVG", "svg", "image/svg+xml"),
        Format::Pdf => file("PDF", "pdf", "application/pdf"),
        Format::Tikz => file("TikZ", "tikz", "application/x-tex"),
        Format::Standalone => file("LaTeX document", "tex", "application/x-tex"),
        Format::Png => file("PNG", "png", "image/png"),
    }
}

/// A preset changes the look, and not what is shown. Whatever was changed from the last preset's stays.
pub fn set_preset(style: &mut Style, preset: Preset) {
    fn follow<T: PartialEq>(value: &mut T, before: T, after: T) {
        if *value == before {
            *value = after;
        }
    }
    let (before, after) = (Style::of(style.preset), Style::of(preset));
    style.preset = preset;
    follow(&mut style.width, before.width, after.width);
    follow(&mut style.line, before.line, after.line);
    follow(&mut style.font, before.font, after.font);
    follow(&mut style.min_font, before.min_font, after.min_font);
    follow(&mut style.labels, before.labels, after.labels);
    follow(&mut style.fills, before.fills, after.fills);
}

/// With a dissection's name as its caption, unless it has one.
pub fn captioned(mut style: Style, name: Option<&str>) -> Style {
    if let Some(name) = name.filter(|_| style.caption.is_empty()) {
        style.caption = name.chars().take(MAX_CAPTION).collect();
    }
    style
}

/// All that is in any of the views.
pub fn shown_layers(style: &Style) -> View {
    style.views().into_iter().fold(View::SQUARES, View::with)
}

/// One view of the squares, in place of any panels.
pub fn show_layers(style: &mut Style, graph: bool, network: bool) {
    style.overlay = Some(Overlay::of(graph, network));
    style.panels.clear();
    style.layers.clear();
}

/// Only the settings that a figure's own toolbar has.
pub fn without_export_settings(style: &Style) -> Style {
    Style {
        overlay: style.overlay,
        labels: match style.labels {
            Labels::Letters => Labels::Letters,
            _ => Labels::Sizes,
        },
        spread: style.spread,
        crosses: style.crosses.clone(),
        ..Style::default()
    }
}

pub fn toggle_shade(style: &mut Style, square: Subsquare) {
    match style.shade.binary_search(&square.index()) {
        Ok(at) => drop(style.shade.remove(at)),
        Err(at) => style.shade.insert(at, square.index()),
    }
}

/// Moves a square's label on to the next of these: the usual one, its size, a question mark, and a blank.
pub fn next_label(style: &mut Style, square: Subsquare) {
    let square = square.index();
    let choices = [
        (SquareLabel::size(square), style.labels != Labels::Sizes),
        (SquareLabel::text(square, "?"), true),
        (SquareLabel::text(square, ""), style.labels != Labels::None),
    ];
    let mut choices = choices
        .into_iter()
        .filter_map(|(label, is_unusual)| is_unusual.then_some(label));
    let at = style.label.partition_point(|label| label.square < square);
    if style
        .label
        .get(at)
        .is_some_and(|label| label.square == square)
    {
        let present = style.label.remove(at);
        choices.find(|label| *label == present);
    }
    style.label.splice(at..at, choices.next());
}

/// Changes, adds or removes one panel. A lone view of the squares is the overlay, which the screen shares.
pub fn set_view(style: &mut Style, index: usize, view: Option<View>) {
    let mut views: Vec<Option<View>> = style.views().into_iter().map(Some).collect();
    views.resize(views.len().max(index + 1), None);
    views[index] = view;
    style.panels = views.into_iter().flatten().collect();
    if let [lone] = style.panels[..]
        && lone.squares
    {
        show_layers(style, lone.graph, lone.network);
    }
    style.layers.clear();
}

/// The layers that some view has.
pub fn available_layers(style: &Style) -> Vec<Layer> {
    let view = style.views().into_iter().fold(View::default(), View::with);
    Layer::all().filter(|layer| layer.is_in(view)).collect()
}

/// The last layer cannot be taken away, as a style with none has them all.
pub fn set_layer(style: &mut Style, layer: Layer, is_shown: bool) {
    let available = available_layers(style);
    let mut shown = available.clone();
    shown.retain(|&it| {
        if it == layer {
            is_shown
        } else {
            style.shows(it)
        }
    });
    if !shown.is_empty() {
        style.layers = if shown == available {
            Vec::new()
        } else {
            shown
        };
    }
}

pub fn set_orientation(style: &mut Style, quilt: &Dissection, orientation: Orientation) {
    let turn = style
        .orientation
        .symmetry()
        .inverse()
        .then(orientation.symmetry());
    reletter(style, &style.oriented(quilt), turn);
    style.orientation = orientation;
}

/// The dissection that is drawn as this one would be after a turn. The style is kept true of it.
pub fn turn_as_drawn(style: &mut Style, quilt: &Dissection, turn: Symmetry) -> Dissection {
    let orientation = style.orientation.symmetry();
    let as_given = orientation.then(turn).then(orientation.inverse());
    reletter(style, &style.oriented(quilt), turn);
    style.crosses = quilt.transformed_resolutions(&style.crosses, as_given);
    quilt.transformed(as_given)
}

/// A turn changes the squares' letters, and shading, labels, parts and insets stay with the squares.
/// A traverse or a pocket may cease to be one, and is dropped.
fn reletter(style: &mut Style, drawn: &Dissection, turn: Symmetry) {
    let turned = drawn.transformed(turn);
    let image = |&index: &usize| {
        let square = turn.square(*drawn.squares().get(index)?, drawn.width(), drawn.height());
        turned.squares().iter().position(|&other| other == square)
    };
    let follow = |squares: &mut Vec<usize>| {
        *squares = squares.iter().filter_map(image).collect();
        squares.sort_unstable();
    };
    let moved = |label: SquareLabel| {
        Some(SquareLabel {
            square: image(&label.square)?,
            ..label
        })
    };
    style.label = style.label.drain(..).filter_map(moved).collect();
    style.label.sort_by_key(|label| label.square);
    follow(&mut style.shade);
    follow(&mut style.only);
    if let Inset::Around(squares) = &mut style.inset {
        follow(squares);
    }
    style.highlight = None;
}

/// The style that exports a traverse or a pocket as the Equations tab shows it.
pub fn with_highlight(style: &Style, highlight: Highlight) -> Style {
    let mut style = Style {
        labels: Labels::Letters,
        overlay: None,
        cardinals: true,
        panels: Vec::new(),
        only: Vec::new(),
        layers: Vec::new(),
        shade: Vec::new(),
        label: Vec::new(),
        inset: Inset::Off,
        ..style.clone()
    };
    if let Highlight::Pocket(_) = highlight {
        let overlays = [View::SQUARES, View::NETWORK, View::GRAPH];
        style.panels = overlays.map(|overlay| View::SQUARES.with(overlay)).to_vec();
        style.width = style.width.max(POCKET_WIDTH);
    }
    style.highlight = Some(highlight);
    style
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::tiling::samples::duijvestijn;

    fn style(query: &str) -> Style {
        Style::from_query(query).unwrap()
    }

    #[test]
    fn a_preset_keeps_what_is_shown_and_what_was_chosen() {
        let mut changed = style("panels=graph&shade=a&width=120&line=3&font=7");
        set_preset(&mut changed, Preset::Slides);
        set_preset(&mut changed, Preset::Wynn);
        let expected = "preset=wynn&panels=graph&shade=a&width=120&line=3&font=7";
        assert_eq!(changed, style(expected));
        let mut untouched = Style::default();
        set_preset(&mut untouched, Preset::Slides);
        assert_eq!(untouched, Style::of(Preset::Slides));
    }

    #[test]
    fn panels_come_and_go_and_the_last_is_the_overlay() {
        let mut changed = Style::default();
        set_view(&mut changed, 1, Some(View::SQUARES));
        assert_eq!(changed, style("panels=squares+graph,squares"));
        set_view(&mut changed, 0, None);
        assert_eq!(changed, style("overlay=none"));
    }

    #[test]
    fn clicks_take_a_label_round_all_that_it_does_not_already_show() {
        for (labels, round) in [("none", ["b", "b=?"]), ("sizes", ["b=?", "b="])] {
            let with = |own: &str| style(&format!("labels={labels}&label=a,c=x,{own}"));
            let mut changed = with("");
            for own in round.into_iter().chain([""]) {
                next_label(&mut changed, Subsquare::new(1));
                assert_eq!(changed, with(own));
            }
        }
    }

    #[test]
    fn shading_stays_with_its_squares_through_every_turn() {
        let shaded_sizes = |style: &Style, quilt: &Dissection| {
            let drawn = style.oriented(quilt);
            let mut sizes: Vec<u64> = style
                .shade
                .iter()
                .map(|&i| drawn.squares()[i].size)
                .collect();
            sizes.sort_unstable();
            sizes
        };
        let mut quilt = duijvestijn();
        let mut style = style("shade=a,b&label=a=?,d");
        toggle_shade(&mut style, Subsquare::new(3));
        toggle_shade(&mut style, Subsquare::new(1));
        for (orientation, turn) in Orientation::all().rev().zip(Symmetry::all()) {
            set_orientation(&mut style, &quilt, orientation);
            assert_eq!(shaded_sizes(&style, &quilt), [8, 50]);
            let expected = style.oriented(&quilt).transformed(turn);
            quilt = turn_as_drawn(&mut style, &quilt, turn);
            assert_eq!(style.oriented(&quilt), expected);
            assert!(
                style
                    .label
                    .iter()
                    .map(|label| &label.square)
                    .eq(&style.shade)
            );
            assert_eq!(shaded_sizes(&style, &quilt), [8, 50]);
        }
    }
}
