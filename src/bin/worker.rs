//! The page's web worker.

fn main() {
    perkins::entry::worker();
}
