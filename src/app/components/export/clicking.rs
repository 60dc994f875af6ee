//! Clicking on the preview: to select a panel, and to shade, label or keep its squares.

use std::collections::BTreeSet;

use leptos::ev::KeyboardEvent;
use leptos::prelude::*;
use wasm_bindgen::JsCast;
use web_sys::HtmlInputElement;

use super::{PanelEditing, StyleEditor};
use crate::app::components::{Segmented, Switch, TextField, choices};
use crate::app::models::export::{next_label, toggle_shade};
use crate::app::models::text::{counted, sentence};
use crate::figure::{Setting, SquareLabel};
use crate::tiling::Subsquare;
use crate::worker::{PageArea, PageImage};

/// Past this many, the squares of a preview are too small to click.
const MAX_CLICKABLE: usize = 400;
/// Past this many squares, tabbing through them would be a trap. They can still be named.
const MAX_FOCUSABLE: usize = 60;

/// What a click on a square does.
#[derive(Clone, Copy, PartialEq)]
enum SquareTool {
    Shade,
    Label,
    Keep,
}

const TOOLS: [(SquareTool, &str); 3] = [
    (SquareTool::Shade, "shade it"),
    (SquareTool::Label, "label it"),
    (SquareTool::Keep, "crop to it"),
];

#[derive(Clone, Copy)]
pub struct SquareTools {
    panels: Option<PanelEditing>,
    editor: StyleEditor,
    tool: RwSignal<SquareTool>,
    /// The squares that are marked to be kept. The figure is cut down only once they all are, as the others
    /// can then no longer be clicked.
    marked: RwSignal<BTreeSet<Subsquare>>,
    /// The square whose label was last clicked, and can now be typed.
    labelled: RwSignal<Option<Subsquare>>,
}

impl SquareTools {
    pub fn new(panels: Option<PanelEditing>) -> SquareTools {
        let tools = SquareTools {
            panels,
            editor: panels.map_or_else(StyleEditor::of_link, |it| it.own),
            tool: RwSignal::new(SquareTool::Shade),
            marked: RwSignal::new(BTreeSet::new()),
            labelled: RwSignal::new(None),
        };
        let lettering =
            Memo::new(move |_| (tools.selected(), tools.editor.style.read().orientation));
        Effect::watch(
            move || lettering.get(),
            move |_, _, _| {
                tools.marked.write().clear();
                tools.labelled.set(None);
            },
            false,
        );
        tools
    }

    fn selected(self) -> Option<usize> {
        self.panels.map_or(Some(0), |it| it.selected.get())
    }

    /// The squares of the selected panel.
    pub fn clickable(self, page: &PageImage) -> Vec<(Subsquare, PageArea)> {
        let selected = self.selected();
        let cells = page
            .cells
            .iter()
            .filter(|cell| Some(cell.panel) == selected);
        let squares = Vec::from_iter(cells.flat_map(|cell| cell.squares.iter().copied()));
        if squares.len() > MAX_CLICKABLE {
            Vec::new()
        } else {
            squares
        }
    }

    fn click(self, square: Subsquare) {
        match self.tool.get_untracked() {
            SquareTool::Shade => self.editor.change(|style| toggle_shade(style, square)),
            SquareTool::Label => {
                self.labelled.set(Some(square));
                self.editor.change(|style| next_label(style, square));
            }
            SquareTool::Keep => self
                .marked
                .update(|marked| *marked = &*marked ^ &BTreeSet::from([square])),
        }
    }

    /// `None` where a click goes round several states.
    fn is_pressed(self, square: Subsquare) -> Option<bool> {
        match self.tool.get() {
            SquareTool::Shade => Some(self.editor.style.read().shade.contains(&square.index())),
            SquareTool::Label => None,
            SquareTool::Keep => Some(self.marked.read().contains(&square)),
        }
    }

    pub fn controls(self, has_squares: Memo<bool>) -> impl IntoView {
        let marked = move || {
            if self.tool.get() == SquareTool::Keep {
                self.marked.read().len()
            } else {
                0
            }
        };
        let is_part = move || !self.editor.style.read().only.is_empty();
        // With none marked, that is all of them.
        let keep_marked = move |_| {
            let kept = self.marked.get().into_iter().take(marked());
            self.editor
                .change(|style| style.only = kept.map(Subsquare::index).collect());
            self.marked.write().clear();
        };
        view! {
            <Show when=move || has_squares.get()>
                <div class="hint">
                    "Click a square to"
                    <Segmented
                        label="What a click on a square does"
                        options=choices(TOOLS)
                        value=self.tool
                        on_change=move |chosen| self.tool.set(chosen)
                    />
                    <Show when=move || { marked() > 0 || is_part() }>
                        <button type="button" class:primary=move || { marked() > 0 } on:click=keep_marked>
                            {move || match marked() {
                                0 => "Draw all the squares".to_owned(),
                                count => format!("Keep only {}", counted(count, "square", "squares")),
                            }}
                        </button>
                    </Show>
                </div>
            </Show>
            {move || {
                let square = self.labelled.get().filter(|_| self.tool.get() == SquareTool::Label)?;
                Some(view! { <LabelField editor=self.editor square /> })
            }}
            <Show when=move || self.selected().is_none()>
                <div class="hint">"Click a panel to name it, move it, or change it alone."</div>
            </Show>
        }
    }
}

#[component]
fn LabelField(editor: StyleEditor, square: Subsquare) -> impl IntoView {
    let value = move || {
        let mut labels = editor.style.get().label.into_iter();
        labels
            .find(|it| it.square == square.index())
            .and_then(|it| it.text)
            .unwrap_or_default()
    };
    let on_change = move |text: String| {
        let style = editor.style.get();
        let labels = [
            style.label.clone(),
            vec![SquareLabel::text(square.index(), text)],
        ]
        .concat();
        editor
            .set
            .run(style.with(Setting::Label(labels)).map_err(sentence)?);
        Ok(())
    };
    view! {
        <div class="hint typed-label">
            <TextField label="Or type its label" placeholder="such as 2x+y or L_a" value on_change />
            <Switch label="as mathematics" checked=move || editor.style.read().maths on_change=move |on| editor.change(|it| it.maths = on) />
        </div>
    }
}

/// Sends a character that is typed on a square to the field of its label, if that is open. Space and Enter
/// stay with the square, as its clicks.
fn type_into_label(event: &KeyboardEvent) -> Option<()> {
    let is_character = event.key().trim().chars().count() == 1;
    if is_character && !event.ctrl_key() && !event.meta_key() {
        let field = document().query_selector(".typed-label input").ok()??;
        let field: HtmlInputElement = field.dyn_into().ok()?;
        field.focus().ok()?;
        field.select();
        event.stop_propagation();
    }
    Some(())
}

fn position(
    PageArea {
        left,
        top,
        width,
        height,
    }: PageArea,
) -> String {
    let [left, top, width, height] = [left, top, width, height].map(|share| 100.0 * share);
    format!("left: {left}%; top: {top}%; width: {width}%; height: {height}%")
}

/// Unseen buttons over one page.
#[component]
pub fn ClickTargets(page: Memo<Option<PageImage>>, tools: SquareTools) -> impl IntoView {
    let squares = Memo::new(move |_| {
        page.read()
            .as_ref()
            .map(|it| tools.clickable(it))
            .unwrap_or_default()
    });
    // The list of panels does the same for the keys, so these are only for the pointer.
    let cells = move || {
        let (panels, page) = (tools.panels?, page.get()?);
        let cells = page.cells.into_iter().map(move |cell| {
            view! {
                <span
                    class="panel-target"
                    class:selected-panel=move || panels.selected.get() == Some(cell.panel)
                    prop:style=position(cell.area)
                    on:click=move |_| panels.select.run(Some(cell.panel))
                ></span>
            }
        });
        Some(cells.collect_view())
    };
    view! {
        {cells}
        <For each=move || 0..squares.read().len() key=|&index| index let:index>
            <SquareButton squares index tools />
        </For>
    }
}

#[component]
fn SquareButton(
    squares: Memo<Vec<(Subsquare, PageArea)>>,
    index: usize,
    tools: SquareTools,
) -> impl IntoView {
    let square = move || Some(squares.read().get(index)?.0);
    let label = move || match tools.tool.get() {
        SquareTool::Shade => Some(format!("Shade square {}", square()?)),
        SquareTool::Label => Some(format!("Change the label of square {}", square()?)),
        SquareTool::Keep => Some(format!("Keep square {}", square()?)),
    };
    let is_pressed = move || tools.is_pressed(square()?);
    view! {
        <button
            type="button"
            class="hotspot"
            class:kept-square=move || tools.tool.get() == SquareTool::Keep && is_pressed() == Some(true)
            prop:style=move || squares.read().get(index).map(|it| position(it.1)).unwrap_or_default()
            title=label
            aria-label=label
            aria-pressed=move || is_pressed().map(|it| it.to_string())
            tabindex=move || (squares.read().len() > MAX_FOCUSABLE).then_some("-1")
            on:click=move |_| square().into_iter().for_each(|it| tools.click(it))
            on:keydown=move |event| _ = type_into_label(&event)
        ></button>
    }
}
