//! What the page asks of its web workers, and how they answer.
//!
//! There is one program, in two roles. The *keeper* lives as long as the page: it holds the catalogues
//! and any opened file, and answers questions. The workers of the *pool* do one long task at a time,
//! hold nothing that matters, and so can be terminated at any moment.

#[cfg(feature = "worker")]
mod actor;
mod keeper;
mod messages;
mod tasks;

#[cfg(feature = "worker")]
pub use actor::{Actor, main};
pub use messages::{
    Candidate, Code, Finding, Input, Opened, Output, Page, Question, Reply, Seek, Source, Task, Thumbnail,
};

#[cfg(test)]
mod tests;
