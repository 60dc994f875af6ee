//! What the page asks of its web workers, and how they answer.
//!
//! There are two roles. The *keeper* lives as long as the page: it holds the catalogues and any opened
//! file, and answers questions. It runs the page's own WebAssembly, with which it shares most of its code.
//! The *labourers* of the pool run a second module, built for speed. They do one long task at a time and
//! hold nothing that matters, so they can be terminated at any moment.

#[cfg(feature = "worker")]
mod actor;
mod keeper;
mod labourer;
mod messages;

use serde::de::DeserializeOwned;
use serde::{Deserialize, Serialize};

#[cfg(feature = "worker")]
pub use actor::{Actor, Postcard, serve};
pub use keeper::Keeper;
pub use labourer::Labourer;
pub use messages::{
    Candidate, Code, Finding, Opened, Page, Question, Reply, Seek, Source, Task, Thumbnail,
};

type Fallible<T> = Result<T, Box<dyn std::error::Error>>;

pub trait Role: Default + 'static {
    type Request: Serialize + DeserializeOwned;
    type Result: Serialize + DeserializeOwned;
    /// The program that has this role.
    const PROGRAM: &str;

    /// `report` takes the share that is done.
    fn handle(&mut self, request: Self::Request, report: &dyn Fn(f64)) -> Fallible<Self::Result>;
}

#[derive(Serialize, Deserialize)]
pub enum Report<T> {
    Progress(f64),
    Done(Result<T, String>),
}

#[cfg(test)]
mod tests;
