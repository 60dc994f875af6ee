//! Pieces that several pages use.

mod controls;
mod linked;
pub mod text;

use leptos::prelude::*;

pub use controls::{
    Icon, button, choice, code_line, dialog_title, icon_button, is_typing, notice, segmented,
    switch, text_field,
};
pub use linked::{Markup, linked};

use super::link::Place;
pub use crate::app::components::Exported;
use crate::app::components::{ExportPanel, Legend, PoolProgress};
use crate::app::models::screen;
pub use crate::app::models::screen::screen_style;
use crate::figure::Style;
use crate::tiling::{Dissection, Resolution};

pub mod transfer {
    pub use crate::app::components::transfer::save_text;

    pub fn copy_text(text: &str, name: &str) {
        crate::app::components::transfer::copy_text(
            crate::app::legacy::services::services().toasts,
            text,
            name,
        );
    }
}

pub fn export_panel(_: Place, subject: Signal<Option<Exported>>, name: Signal<String>) -> AnyView {
    let subject = move || subject.get().expect("a step is always there");
    view! { <ExportPanel subject name /> }.into_any()
}

pub fn legend() -> AnyView {
    view! { <Legend /> }.into_any()
}

pub fn progress(on_resume: impl Fn() + Send + Sync + 'static) -> AnyView {
    view! { <PoolProgress on_resume /> }.into_any()
}

pub fn quilt_markup(
    quilt: Signal<Option<Dissection>>,
    style: impl Fn() -> Style + Send + Sync + 'static,
    set_crosses: impl Fn(Vec<Resolution>) + Send + Sync + 'static,
) -> Markup {
    let style = Memo::new(move |_| style());
    Markup::new(move || {
        quilt
            .get()
            .map(|quilt| screen::quilt_markup(&quilt, style.get()))
            .unwrap_or_default()
    })
    .on_action(move |cross| {
        set_crosses(screen::next_resolution(
            style.get_untracked().crosses,
            cross,
        ))
    })
}
