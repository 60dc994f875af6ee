//! The export panel: a preview, the choices that everyone makes, and the rest one click away.

mod clicking;
mod editor;
mod preview;
mod settings;

use gloo::file::Blob;
use leptos::prelude::*;
use wasm_bindgen_futures::spawn_local;

use super::picks::AddToPlateButton;
use super::transfer::{copy_image, copy_text, save};
use super::{Dialog, Segmented, Toasts, choices, use_toasts};
use crate::app::models::export::{file_type, set_preset};
use crate::app::models::quilt::file_name;
use crate::app::models::text::sentence;
use crate::app::route::style_query;
use crate::app::router::use_router;
use crate::app::workers::{Client, WorkerError};
use crate::figure::{Format, Preset, Style};
use crate::support::keyword::Keyword;
use crate::tiling::Dissection;
pub use crate::worker::Exported;
use crate::worker::{ExportWorker, WriteFile, WrittenFile};
pub use editor::{PanelEditing, StyleEditor};
use preview::ExportPreview;
pub use settings::DissectionSettings;
use settings::ExportSettings;

const PRESETS: [(Preset, &str); 4] = [
    (Preset::Colour, "Colour"),
    (Preset::Journal, "Journal"),
    (Preset::Slides, "Slides"),
    (Preset::Wynn, "Wynn’s Figure 1"),
];
const ZOOM_NOTE: &str = "the file has the whole figure; for a detail, choose an inset in Export";

fn blob(bytes: &[u8], format: Format) -> Blob {
    Blob::new_with_options(bytes, Some(file_type(format).media_type))
}

fn request(subject: Exported, style: &Style, format: Format) -> WriteFile {
    WriteFile {
        subject,
        settings: style_query(style),
        format,
        link: String::new(),
    }
}

/// A file's bytes, or the sentence that says why there are none.
fn contents(reply: &Result<WrittenFile, WorkerError>) -> Result<Vec<u8>, String> {
    let file = reply.as_ref().map_err(sentence)?;
    Ok(file.bytes.as_ref().map_err(sentence)?.to_vec())
}

/// Gets files from the export worker, and hands them to the user.
#[derive(Clone, Copy)]
struct FileWriter {
    /// Started when first needed, and ended with the component, which frees the fonts.
    worker: Client<ExportWorker>,
    toasts: Toasts,
}

impl FileWriter {
    fn new() -> FileWriter {
        FileWriter {
            worker: Client::new(),
            toasts: use_toasts(),
        }
    }

    async fn write(self, request: WriteFile) -> Result<WrittenFile, WorkerError> {
        // The worker holds nothing, so one that failed is simply started again.
        self.worker
            .failure
            .try_maybe_update(|failure| (failure.take().is_some(), ()));
        self.worker.ask(request).await
    }

    /// `name` has no ending. `on_notes` gets what the author should know about the file.
    fn download(
        self,
        request: WriteFile,
        name: String,
        on_notes: impl FnOnce(Vec<String>) + 'static,
    ) {
        let format = request.format;
        spawn_local(async move {
            let reply = self.write(request).await;
            match contents(&reply) {
                Ok(bytes) => save(
                    &format!("{name}.{}", file_type(format).ending),
                    blob(&bytes, format),
                ),
                Err(cause) => self.toasts.say(cause),
            }
            on_notes(reply.map(|file| file.notes).unwrap_or_default());
        });
    }

    /// Some browsers allow copying only straight after a click, so the file is used if it is `ready`.
    fn copy(self, request: WriteFile, ready: Option<Vec<u8>>, name: String) {
        let format = request.format;
        spawn_local(async move {
            let file = match ready {
                Some(bytes) => Ok(bytes),
                None => contents(&self.write(request).await),
            };
            match file {
                Ok(png) if format == Format::Png => {
                    copy_image(self.toasts, blob(&png, format), format!("{name}.png"));
                }
                Ok(text) => copy_text(
                    self.toasts,
                    &String::from_utf8_lossy(&text),
                    file_type(format).name,
                ),
                Err(cause) => self.toasts.say(cause),
            }
        });
    }
}

#[component]
pub fn SaveSvgButton(quilt: Signal<Dissection>, style: Signal<Style>) -> impl IntoView {
    let writers = FileWriter::new();
    let router = use_router();
    let wanted = move || request(Exported::quilt(&quilt.read()), &style.get(), Format::Svg);
    // The notes on the last file stay for as long as its figure does.
    let saved = RwSignal::new(None);
    let notes = Memo::new(move |_| match saved.get() {
        Some((request, notes)) if request == wanted() => notes,
        _ => Vec::new(),
    });
    let save = move |_| {
        let request = wanted();
        let name = file_name(&quilt.read());
        let zoom_note = router
            .link
            .read()
            .figure
            .camera
            .is_zoomed()
            .then_some(ZOOM_NOTE);
        writers.download(request.clone(), name, move |mut notes| {
            notes.extend(zoom_note.map(str::to_owned));
            _ = saved.try_set(Some((request, notes)))
        });
    };
    view! {
        <button type="button" class="primary" on:click=save>"Save SVG"</button>
        <ExportNotes notes />
    }
}

#[component]
fn ExportNotes(#[prop(into)] notes: Signal<Vec<String>>) -> impl IntoView {
    view! {
        <div class="export-notes" aria-live="polite">
            <For each=move || notes.get() key=Clone::clone let:note>
                <p>{sentence(note)}</p>
            </For>
        </div>
    }
}

/// A button that opens the export of a step. Its children are the contents of the dialog.
#[component]
pub fn ExportStepButton(children: ChildrenFn) -> impl IntoView {
    let open = RwSignal::new(false);
    view! {
        <button type="button" on:click=move |_| open.set(true)>"Export…"</button>
        <Dialog title="Export this step" open class="export-sheet">{children()}</Dialog>
    }
}

#[component]
pub fn ExportPanel(
    #[prop(into)] subject: Signal<Exported>,
    /// The file's, without an ending.
    #[prop(into)]
    name: Signal<String>,
    #[prop(optional)] panels: Option<PanelEditing>,
    /// The children come first among the controls.
    #[prop(optional)]
    children: Option<Children>,
) -> impl IntoView {
    let router = use_router();
    let writers = FileWriter::new();
    let format = Memo::new(move |_| router.link.read().figure.format);
    let wanted = Memo::new(move |_| {
        let mut wanted = request(subject.get(), &router.style.get(), format.get());
        if let Exported::Step(_) = wanted.subject {
            wanted.link = router.link.read().href();
        }
        wanted
    });
    // A plate is the same plate, whatever is done to its panels.
    let identity = move || panels.is_none().then(|| subject.get());
    let written = writers.worker.watch(
        move || Some((identity(), wanted.get())),
        |(_, request)| request,
    );
    let quilt = Memo::new(move |_| match &*subject.read() {
        Exported::Quilt(code) => Some(code.dissection()),
        _ => None,
    });
    let is_step = matches!(*subject.read_untracked(), Exported::Step(_));
    let file = Memo::new(move |_| written.read(|reply| Some(contents(reply))));
    // While a setting takes effect, the last picture of the same subject stays, and is marked as busy.
    let preview = Memo::new(move |_| {
        written.read_while_same(|(identity, _)| identity, |_, reply| reply.clone().ok())
    });
    let is_current = Memo::new(move |_| file.read().is_some());
    let png = Memo::new(move |_| file.get()?.ok().filter(|_| format.get() == Format::Png));
    let failure = move || file.get()?.err();
    let notes = move || {
        let notes = written.read(|reply| Some(reply.as_ref().ok()?.notes.clone()));
        notes.unwrap_or_default()
    };
    let tex = move || {
        let is_tex = matches!(format.get(), Format::Tikz | Format::Standalone);
        String::from_utf8(file.get().filter(|_| is_tex)?.ok()?).ok()
    };
    let formats = Format::all().map(|format| (format, file_type(format).name));
    let copy = move |_| writers.copy(wanted.get(), file.get().and_then(Result::ok), name.get());
    view! {
        <div class="export">
            <div class="export-preview">
                <ExportPreview preview png is_current panels />
                <ShowLet some=tex let:tex>
                    <pre tabindex="0" role="group" aria-label="The TikZ source">{tex}</pre>
                </ShowLet>
            </div>
            <div class="export-controls">
                {children.map(|children| children())}
                <Segmented
                    label="Preset"
                    options=choices(PRESETS)
                    value=move || router.style.read().preset
                    on_change=move |preset| router.restyle(|style| set_preset(style, preset))
                />
                <Segmented
                    label="Format"
                    options=choices(formats)
                    value=format
                    on_change=move |format| router.update(|link| link.figure.format = format)
                />
                <div class="row">
                    <button type="button" class="primary" on:click=move |_| writers.download(wanted.get(), name.get(), drop)>
                        "Download"
                    </button>
                    <Show when=move || format.get() != Format::Pdf>
                        <button type="button" on:click=copy>"Copy"</button>
                    </Show>
                    <ShowLet some=quilt let:quilt>
                        <AddToPlateButton quilt=quilt.into() />
                    </ShowLet>
                </div>
                <ShowLet some=failure let:message>
                    <p class="complaint" role="alert">{message}</p>
                </ShowLet>
                <ExportNotes notes />
                <details>
                    <summary>"More settings" {panels.map(|_| ", for the whole plate")}</summary>
                    <ExportSettings quilt panels is_step format />
                </details>
            </div>
        </div>
    }
}
