//! The page.

fn main() {
    perkins::entry::page();
}
