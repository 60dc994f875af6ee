//! The writers: each turns a [`Drawing`](super::Drawing) into one kind of file.

mod element;
mod font;
pub mod markup;
pub mod pdf;
pub mod png;
mod subset;
pub mod svg;
pub mod tikz;

#[cfg(test)]
mod tests;
