//! The programs that run in the page's web workers, and the requests that they answer.
//!
//! - One [`ListWorker`] lives as long as the page. It holds the catalogues and any opened file, and gives
//!   quick answers. It runs the page's own WebAssembly, with which it shares most of its code.
//! - Each [`ComputeWorker`] of the pool runs a second module, built for speed. It does one long task at
//!   a time and holds nothing that matters, so it can be terminated at any moment.
//! - An [`ExportWorker`] runs a third module, which has the writers and fonts. It is loaded at the first export.
//!
//! A request is a struct that implements [`Request`], and is named in its program's `program!` list.

mod code;
mod compute;
mod export;
mod list_key;
mod lists;
mod protocol;
#[cfg(feature = "worker")]
mod serve;

pub use code::Code;
pub use compute::{
    ComputeWorker, CountQuilts, Counted, ListBest, ListPart, ListedPart, TakeCensus, TileRectangle,
};
pub use export::{ExportWorker, Exported, PageArea, PageImage, PanelCode, WriteFile, WrittenFile};
pub use list_key::{ListKey, ListScope};
pub use lists::*;
pub use protocol::{Fallible, Program, ProgressReporter, Request};
#[cfg(feature = "worker")]
pub use serve::{WorkerMessage, decode, encode, serve};
