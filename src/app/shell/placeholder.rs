//! What stands for the page while it loads.

use wasm_bindgen::prelude::wasm_bindgen;

use super::masthead::SITE_NAME;
use crate::app::models::glossary::{FIGURE_KEY, QUILT_DEFINITION};
use crate::app::models::lessons::dudeneys_quilt;
use crate::app::models::screen::{ScreenFigure, screen_style};
use crate::app::route::{Link, Section};
use crate::figure::Style;

/// A phone's, in pixels. At that, every square has room for its label.
const FIGURE_WIDTH: f64 = 360.0;

/// The masthead, the opening sentence and a quilt, as HTML. The build calls this, and puts it in `index.html`.
#[wasm_bindgen]
pub fn placeholder() -> String {
    let tabs = Section::all().map(|section| {
        let href = Link::to(section.first_page).href();
        let (name, rest) = (section.name, section.rest_of_name);
        format!(r#"<a href="{href}">{name}<span>{rest}</span></a>"#)
    });
    let figure = ScreenFigure::new(dudeneys_quilt(), screen_style(&Style::default()));
    format!(
        r#"<header class="masthead">
  <span class="brand"><img src="icon.svg" alt="" width="24" height="24" /><span>{SITE_NAME}</span></span>
  <nav aria-label="Pages">{}</nav>
</header>
<div class="first-picture">
  <p>A <i>quilt</i>{QUILT_DEFINITION}{FIGURE_KEY}. This one is Dudeney’s.</p>
  {}
</div>"#,
        tabs.concat(),
        figure.draw_in_square(FIGURE_WIDTH, &[]).markup
    )
}
