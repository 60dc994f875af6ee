//! What pages share.

mod bars;
mod blocks;
mod choice;
mod controls;
mod details;
mod dialog;
mod equations;
mod export;
mod fewest;
mod figure;
mod flow;
mod gallery;
mod icon;
mod linked;
mod listing;
mod maths;
mod measure;
mod menu;
mod notice;
mod opening;
mod picks;
pub mod play;
mod progress;
mod quilt_figure;
mod relatives;
mod shortcut;
pub mod stepper;
mod tab_storage;
mod term;
mod text_field;
mod toast;
pub mod transfer;
pub mod tween;
mod undo;
mod viewport;

pub use bars::EquationBars;
pub use blocks::PointsAtCompound;
pub use choice::{Segmented, Select, SelectOption, choices};
pub use controls::{CodeLine, IconButton, Switch};
pub use details::{EmbedCode, QuiltActions, QuiltCodes, QuiltDetails, QuiltSummary};
pub use dialog::Dialog;
pub use equations::{DrawnEquation, FormulaList, Potentials};
pub use export::{
    DissectionSettings, ExportPanel, ExportStepButton, Exported, PanelEditing, StyleEditor,
};
pub use fewest::{
    FewestAnswer, FewestResource, FewestStatus, FewestVerdict, SideField, TableError,
    VerdictSentence, fetch_section,
};
pub use figure::{BrokenTiling, Legend, QuiltCanvas, Remarks};
pub use flow::{Deferred, ShowSome};
pub use gallery::{Gallery, GalleryState, GroupingProgress, PlateButton};
pub use icon::{Icon, IconImage};
pub use linked::{Linked, SceneView};
pub use listing::{ActiveFilters, ListChoice, ListToolbar};
pub use maths::{Formula, Prose};
pub use menu::{Menu, OpenMenu};
pub use notice::Notice;
pub use opening::{Input, OpenedInput};
pub use picks::{Picks, use_picks};
pub use progress::{PoolProgress, Waiting};
pub use quilt_figure::{QuiltFigure, SpreadSwitch};
pub use relatives::{Distinction, ParentAndChildren};
pub use shortcut::{belongs_to_field, latin_key, on_shortcut};
pub use term::{Explained, GlossaryTerm};
pub use text_field::TextField;
pub use toast::{Toast, Toasts, use_toasts};
pub use undo::UndoButtons;

pub use super::models::glossary::Glossary;
