//! The export panel. Its preview is the file itself, as the worker wrote it.

mod settings;

use gloo::file::{Blob, ObjectUrl};
use leptos::prelude::*;
use wasm_bindgen_futures::spawn_local;

use super::transfer::{copy_image, copy_text, save};
use super::{Notice, Segmented, Toasts, choices, use_toasts};
use crate::app::models::quilt::file_name;
use crate::app::models::text::sentence;
use crate::app::route::style_query;
use crate::app::router::use_router;
use crate::app::workers::{Client, use_workers};
use crate::figure::{Format, Style};
use crate::tiling::Dissection;
pub use crate::worker::Exported;
use crate::worker::{DrawFigure, ListWorker};
use settings::ExportSettings;

const FORMATS: [Format; 4] = [Format::Svg, Format::Tikz, Format::Standalone, Format::Png];

struct FileType {
    name: &'static str,
    ending: &'static str,
    media_type: &'static str,
}

fn file_type(format: Format) -> FileType {
    let (name, ending, media_type) = match format {
        Format::Svg => ("SVG", "svg", "image/svg+xml"),
        Format::Tikz => ("TikZ", "tikz", "application/x-tex"),
        Format::Standalone => ("LaTeX document", "tex", "application/x-tex"),
        Format::Png => ("PNG", "png", "image/png"),
    };
    FileType {
        name,
        ending,
        media_type,
    }
}

fn blob(bytes: &[u8], format: Format) -> Blob {
    Blob::new_with_options(bytes, Some(file_type(format).media_type))
}

fn request(subject: Exported, style: &Style, format: Format) -> DrawFigure {
    DrawFigure {
        subject,
        settings: style_query(style),
        format,
    }
}

/// `name` has no ending.
fn download(lists: Client<ListWorker>, toasts: Toasts, request: DrawFigure, name: String) {
    let format = request.format;
    spawn_local(async move {
        match lists.ask(request).await {
            Ok(bytes) => save(
                &format!("{name}.{}", file_type(format).ending),
                blob(&bytes, format),
            ),
            Err(error) => toasts.say(sentence(error)),
        }
    });
}

#[component]
pub fn SaveSvgButton(quilt: Signal<Dissection>) -> impl IntoView {
    let lists = use_workers().lists;
    let toasts = use_toasts();
    let style = use_router().style;
    let save = move |_| {
        let quilt = quilt.get();
        download(
            lists,
            toasts,
            request(Exported::quilt(&quilt), &style.get(), Format::Svg),
            file_name(&quilt),
        );
    };
    view! { <button type="button" class="primary" on:click=save>"Save SVG"</button> }
}

#[component]
pub fn ExportPanel(
    #[prop(into)] subject: Signal<Exported>,
    /// The file's, without an ending.
    #[prop(into)]
    name: Signal<String>,
) -> impl IntoView {
    let router = use_router();
    let lists = use_workers().lists;
    let toasts = use_toasts();
    let format = Memo::new(move |_| router.link.read().figure.format);
    let is_tex = move || matches!(format.get(), Format::Tikz | Format::Standalone);
    let in_format = move |format| request(subject.get(), &router.style.get(), format);
    let image =
        lists.watch(move || Some(in_format(if is_tex() { Format::Svg } else { format.get() })));
    let tex = lists.watch(move || is_tex().then(|| in_format(format.get())));

    let image_blob = move || {
        let answer = image.get()?;
        Some(blob(&answer.result.ok()?, answer.request.format))
    };
    let text = move || {
        let answer = if is_tex() { tex } else { image }.get()?;
        String::from_utf8(answer.result.ok()?.into_vec()).ok()
    };
    let failure = move || image.get()?.result.err().map(sentence);
    // An object's address works only while it is kept.
    let address = StoredValue::new_local(None::<ObjectUrl>);
    let preview = move || {
        address.set_value(image_blob().map(ObjectUrl::from));
        address.with_value(|address| address.as_deref().map(str::to_owned))
    };
    let copy = move |_| match (format.get(), image_blob(), text()) {
        (Format::Png, Some(png), _) => copy_image(toasts, &png),
        (format, _, Some(text)) => copy_text(toasts, &text, file_type(format).name),
        _ => {}
    };
    view! {
        <div class="export">
            <div class="export-preview">
                <div class="sheet">
                    <ShowLet some=preview let:src>
                        <img src=src alt="A preview of the exported figure" />
                    </ShowLet>
                    <ShowLet some=failure let:message>
                        <Notice error=true title="This figure cannot be made" message />
                    </ShowLet>
                </div>
                <Show when=is_tex>
                    <pre tabindex="0" role="group" aria-label="The TikZ source">{text}</pre>
                </Show>
            </div>
            <div class="export-controls">
                <ExportSettings subject format />
                <Segmented
                    label="Format"
                    options=choices(FORMATS.map(|format| (format, file_type(format).name)))
                    value=format
                    on_change=move |format| router.update(|link| link.figure.format = format)
                />
                <div class="row">
                    <button
                        type="button"
                        class="primary"
                        on:click=move |_| download(lists, toasts, in_format(format.get()), name.get())
                    >
                        "Download"
                    </button>
                    <button type="button" on:click=copy>"Copy"</button>
                </div>
            </div>
        </div>
    }
}
