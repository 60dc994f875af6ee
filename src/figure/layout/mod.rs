//! Where things go: panels side by side, insets, leaders, captions and plates.

pub mod caption;
mod inset;
pub mod label;
pub mod leaders;
mod magnifier;
pub mod obstacles;
mod panel;
pub mod panels;
pub mod plate;
