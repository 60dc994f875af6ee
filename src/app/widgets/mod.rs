//! Pieces that several pages use.

mod controls;
mod export;
mod figure;
mod gallery;
mod linked;
mod progress;
pub mod text;
pub mod transfer;

pub use controls::{
    Icon, button, choice, code_line, dialog_title, icon_button, is_typing, notice, segmented,
    switch, text_field,
};
pub use export::{Exported, export_panel};
pub use figure::{legend, quilt_figure, quilt_markup, screen_style};
pub use gallery::Gallery;
pub use linked::{Markup, linked};
pub use progress::progress;
