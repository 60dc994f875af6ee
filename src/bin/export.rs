//! The web worker that writes PDF and PNG files. The page loads it on demand.

fn main() {
    perkins::entry::export_worker();
}
