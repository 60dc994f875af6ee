//! What the export's controls act on: the style of the link, or that of one panel.

use leptos::prelude::*;

use crate::app::router::use_router;
use crate::figure::Style;

#[derive(Clone, Copy)]
pub struct StyleEditor {
    pub style: Memo<Style>,
    pub set: Callback<Style>,
}

impl StyleEditor {
    pub fn of_link() -> StyleEditor {
        let router = use_router();
        StyleEditor {
            style: router.style,
            set: Callback::new(move |style| router.restyle(|it| *it = style)),
        }
    }

    pub fn change(self, change: impl FnOnce(&mut Style)) {
        let mut style = self.style.get_untracked();
        change(&mut style);
        self.set.run(style);
    }
}

/// How a plate's panels are chosen and changed. A lone figure has no need of it.
#[derive(Clone, Copy)]
pub struct PanelEditing {
    /// The style of the whole figure.
    pub common: StyleEditor,
    pub selected: Memo<Option<usize>>,
    pub select: Callback<Option<usize>>,
    /// The style of the selected panel.
    pub own: StyleEditor,
}
