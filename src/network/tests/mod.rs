mod electrical;
mod engine;
