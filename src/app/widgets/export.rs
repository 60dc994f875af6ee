//! The export panel. Its preview is the file itself, as the worker wrote it.

use gloo::file::{Blob, ObjectUrl};
use leptos::prelude::*;
use wasm_bindgen_futures::spawn_local;

use super::text::sentence;
use super::transfer::{copy_image, copy_text, save};
use super::{button, choice, notice, segmented, switch, text_field};
use crate::app::link::{Link, Place};
use crate::app::reactive::{derived, live, memo};
use crate::app::services::{say, services};
use crate::figure::{Format, Sketch, Style};
use crate::worker::{Question, Reply};

/// What is being exported.
#[derive(Clone, PartialEq)]
pub enum Exported {
    /// One dissection, as a query string, and the number of its crosses.
    Quilt(String, usize),
    Plate(String),
    Step(Box<Sketch>),
}

/// The key in the link, the format, its name, its file's ending and its media type.
const FORMATS: [(&str, Format, &str, &str, &str); 4] = [
    ("", Format::Svg, "SVG", "svg", "image/svg+xml"),
    ("tikz", Format::Tikz, "TikZ", "tikz", "application/x-tex"),
    (
        "standalone",
        Format::Standalone,
        "LaTeX document",
        "tex",
        "application/x-tex",
    ),
    ("png", Format::Png, "PNG", "png", "image/png"),
];

impl Exported {
    fn question(self, style: &Style, format: Format) -> Question {
        let settings = Link::default().with_style(style).query();
        match self {
            Exported::Quilt(query, _) | Exported::Plate(query) => Question::Draw {
                query: format!("{settings}&{query}"),
                format,
            },
            Exported::Step(sketch) => Question::DrawSketch {
                sketch,
                query: settings,
                format,
            },
        }
    }

    /// Downloads the file. `name` has no ending.
    pub fn save(self, name: String, style: &Style, format: Format) {
        let asked = services().keeper.ask(self.question(style, format));
        let (.., ending, media) = FORMATS[format as usize];
        spawn_local(async move {
            match asked.await {
                Ok(Reply::Bytes(bytes)) => save(
                    &format!("{name}.{ending}"),
                    Blob::new_with_options(&bytes[..], Some(media)),
                ),
                answer => say(sentence(&answer.err().unwrap_or_default())),
            }
        });
    }
}

fn settings(place: Place, subject: Signal<Option<Exported>>, format: Memo<Format>) -> AnyView {
    let (style, complaint) = (place.style, RwSignal::new(None));
    let get = move |key: &'static str| {
        move || {
            style
                .read()
                .settings()
                .into_iter()
                .find(|(name, _)| *name == key)
                .unwrap_or_default()
                .1
        }
    };
    let set = move |key: &'static str| {
        move |value: String| {
            place.restyle(|style| {
                let before = style.clone();
                complaint.set(
                    style
                        .set(key, &value)
                        .err()
                        .map(|error| sentence(&error.to_string())),
                );
                if key == "preset" {
                    // A preset changes the look, not what is shown.
                    let Style {
                        graph,
                        network,
                        crosses,
                        orientation,
                        caption,
                        columns,
                        ..
                    } = before;
                    *style = Style {
                        graph,
                        network,
                        crosses,
                        orientation,
                        caption,
                        columns,
                        ..style.clone()
                    };
                }
            });
        }
    };
    let number = move |label, key| text_field(label, ("decimal", ""), get(key), set(key));
    let layer = move |label, key| {
        switch(
            label,
            move || get(key)() == "on",
            move |on| set(key)(if on { "on" } else { "off" }.to_owned()),
        )
    };
    let kind = memo(move || {
        subject.read().as_ref().map(|subject| {
            (
                matches!(subject, Exported::Step(_)),
                matches!(subject, Exported::Plate(_)),
                matches!(subject, Exported::Quilt(_, 1..)),
            )
        })
    });
    let presets = [
        ("colour", "Colour"),
        ("journal", "Journal"),
        ("slides", "Slides"),
        ("wynn", "Wynn’s Figure 1"),
    ];
    let orientations = [
        ("given", "as shown"),
        ("90", "turned 90°"),
        ("180", "turned 180°"),
        ("270", "turned 270°"),
        ("mirror", "mirrored"),
        ("flip", "flipped"),
        ("transpose", "transposed"),
        ("antitranspose", "antitransposed"),
    ];
    let for_quilts = move || {
        let (_, is_plate, has_crosses) = kind.get().filter(|(is_step, ..)| !is_step)?;
        Some(view! {
            <div class="fields">
                {choice(
                    "Labels",
                    [("sizes", "sizes"), ("letters", "letters"), ("none", "none")],
                    get("labels"),
                    set("labels"),
                )}
                {choice("Orientation", orientations, get("orientation"), set("orientation"))}
                {has_crosses
                    .then(|| text_field(
                        "Crosses (0–3 each)",
                        ("numeric", "0"),
                        get("crosses"),
                        set("crosses"),
                    ))} {is_plate.then(|| number("Columns (0 chooses)", "columns"))}
            </div>
            <div class="row" role="group" aria-label="Layers">
                {layer("Fills", "fills")}
                {switch(
                    "Graph",
                    move || style.read().graph,
                    move |on| place.restyle(|style| style.graph = on),
                )}
                {layer("Cardinals", "cardinals")}
                {switch(
                    "Network",
                    move || style.read().network,
                    move |on| place.restyle(|style| style.network = on),
                )}
                {layer("Unit grid", "grid")}
            </div>
        })
    };
    view! {
        <div class="export-settings">
            {segmented("Preset", presets, get("preset"), set("preset"))}
            <div class="fields">
                {number("Width (mm)", "width")}
                {number("Lines (pt)", "line")}
                {number("Font (pt)", "font")}
                {live(move || (format.get() == Format::Png).then(|| number("Resolution (dpi)", "dpi")))}
            </div> {live(for_quilts)}
            {text_field("Caption", ("text", "none"), get("caption"), set("caption"))}
            {live(move || {
                complaint
                    .get()
                    .map(|complaint| {
                        view! {
                            <p class="complaint" role="alert">
                                {complaint}
                            </p>
                        }
                    })
            })}
        </div>
    }
    .into_any()
}

/// `name` is the file's, without an ending.
pub fn export_panel(
    place: Place,
    subject: Signal<Option<Exported>>,
    name: Signal<String>,
) -> AnyView {
    let key = place.param("format");
    let format = memo(move || {
        FORMATS
            .iter()
            .find(|format| format.0 == *key.read())
            .map_or(Format::Svg, |format| format.1)
    });
    let file = move |format: Signal<Option<Format>>| {
        let answered = services()
            .keeper
            .watch(move || Some(subject.get()?.question(&place.style.read(), format.get()?)));
        memo(move || match answered.get()? {
            (
                Question::Draw { format, .. } | Question::DrawSketch { format, .. },
                Ok(Reply::Bytes(bytes)),
            ) => Some(Ok((format, bytes))),
            (_, answer) => answer.err().map(Err),
        })
    };
    let is_tex = move || matches!(format.get(), Format::Tikz | Format::Standalone);
    let image = file(derived(move || {
        Some(if is_tex() { Format::Svg } else { format.get() })
    }));
    let source = file(derived(move || is_tex().then(|| format.get())));
    let text = move || {
        String::from_utf8(
            if is_tex() { source } else { image }
                .get()?
                .ok()?
                .1
                .into_vec(),
        )
        .ok()
    };
    let blob = move || {
        image.get()?.ok().map(|(format, bytes)| {
            Blob::new_with_options(&bytes[..], Some(FORMATS[format as usize].4))
        })
    };

    let address = StoredValue::new_local(None::<ObjectUrl>);
    let preview = move || match image.get() {
        Some(Err(cause)) => notice(true, "This figure cannot be made", &sentence(&cause), ()),
        _ => {
            address.set_value(blob().map(ObjectUrl::from));
            let src = address.with_value(|address| address.as_deref().map(str::to_owned));
            src.map(|src| view! { <img src=src alt="A preview of the exported figure" /> })
                .into_any()
        }
    };
    let copy = move || {
        untrack(|| match format.get() {
            Format::Png => blob().iter().for_each(copy_image),
            format => text()
                .iter()
                .for_each(|text| copy_text(text, FORMATS[format as usize].2)),
        });
    };
    let download = move || {
        if let Some(subject) = subject.get_untracked() {
            subject.save(
                name.get_untracked(),
                &place.style.get_untracked(),
                format.get_untracked(),
            );
        }
    };
    view! {
        <div class="export">
            <div class="export-preview">
                <div class="sheet">{live(preview)}</div>
                {live(move || {
                    is_tex()
                        .then(|| {
                            view! {
                                <pre tabindex="0" role="group" aria-label="The TikZ source">
                                    {live(text)}
                                </pre>
                            }
                        })
                })}
            </div>
            <div class="export-controls">
                {settings(place, subject, format)}
                {segmented(
                    "Format",
                    FORMATS.map(|format| (format.0, format.2)),
                    move || key.get(),
                    move |key| place.adjust(|link| link.with("format", &key)),
                )}
                <div class="row">
                    <span class="primary">{button("Download", download)}</span>
                    {button("Copy", copy)}
                </div>
            </div>
        </div>
    }
    .into_any()
}
