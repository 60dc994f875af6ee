//! The logic behind the views, as plain structs and functions with native tests.

pub mod blocks;
pub mod browse;
pub mod clicker;
pub mod conditions;
pub mod embed;
pub mod equations;
pub mod export;
pub mod framing;
pub mod gallery;
pub mod glossary;
pub mod histogram;
pub mod lessons;
pub mod motion;
pub mod numbers;
pub mod paging;
pub mod plate;
pub mod play;
pub mod plot;
pub mod quilt;
pub mod schedule;
pub mod screen;
pub mod searched;
pub mod side;
pub mod task;
pub mod text;
pub mod throttle;
