//! Small drawings for buttons.

use leptos::prelude::*;

/// The data of an SVG path in a 20 × 20 box.
#[derive(Clone, Copy, PartialEq)]
pub struct Icon(&'static str);

impl Icon {
    pub const ROTATE: Icon = Icon("M16 10a6 6 0 1 1-2-4.5M14.5 2v4h-4");
    pub const REFLECT: Icon = Icon("M10 2v16M7 5l-5 10h5zM13 5l5 10h-5z");
    pub const FLIP: Icon = Icon("M2 10h16M5 7l10-5v5zM5 13l10 5v-5z");
    pub const ZOOM_IN: Icon =
        Icon("M3 8.5a5.5 5.5 0 1 0 11 0a5.5 5.5 0 1 0-11 0M12.5 12.5l5 5M6 8.5h5M8.5 6v5");
    pub const ZOOM_OUT: Icon =
        Icon("M3 8.5a5.5 5.5 0 1 0 11 0a5.5 5.5 0 1 0-11 0M12.5 12.5l5 5M6 8.5h5");
    pub const COPY: Icon = Icon("M7 7h10v10H7zM4 13H3V3h10v1");
    pub const START: Icon = Icon("M5 4v12M15 4l-7 6l7 6z");
    pub const BACK: Icon = Icon("M13 4l-6 6l6 6");
    pub const FORWARD: Icon = Icon("M7 4l6 6l-6 6");
    pub const PLAY: Icon = Icon("M6 3.5l10 6.5l-10 6.5z");
    pub const PAUSE: Icon = Icon("M7 4v12M13 4v12");
    pub const UNDO: Icon = Icon("M7 4L3 8l4 4M3 8h9a4 4 0 0 1 0 8H9");
    pub const REDO: Icon = Icon("M13 4l4 4l-4 4M17 8H8a4 4 0 0 0 0 8h3");
    pub const CLOSE: Icon = Icon("M5 5l10 10M15 5L5 15");
    pub const ENLARGE: Icon = Icon("M12 3h5v5M17 3l-5.5 5.5M8 17H3v-5M3 17l5.5-5.5");
    pub const SHRINK: Icon = Icon("M16.5 8.5h-5v-5M17 3l-5.5 5.5M3.5 11.5h5v5M3 17l5.5-5.5");
    pub const DOWN: Icon = Icon("M5 8l5 5l5-5");
}

#[component]
pub fn IconImage(#[prop(into)] icon: Signal<Icon>) -> impl IntoView {
    view! {
        <svg class="icon" viewBox="0 0 20 20" aria-hidden="true">
            <path d=move || icon.get().0 />
        </svg>
    }
}
