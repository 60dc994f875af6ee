//! Figures are compared with the files in `tests/reference/`, so that a change of look shows in a diff.
//!
//! After a change that is meant, run `UPDATE_FIGURES=1 cargo test --test reference`, and look at the files.

mod common;

use std::path::Path;

use common::{DUIJVESTIJN, FIGURE_ONE, perkins};

const DUDENEY: &str = "11 13 13 7 6 2 4 6 1 3 1 3 2 2";
const SIDE_91: &str = "18 91 91 39 52 24 8 7 1 6 9 4 15 39 7 6 1 5 28 4 24";
const SIDE_833: &str =
    "26 833 833 464 369 73 82 214 22 42 9 31 60 369 68 49 2 29 44 17 72 19 15 15 91 87 36 250 214";
const MORON: &str = "(18,15)(7,8)(14,4)(10,1)(9)";
const THREE_QUILTS: &str = "(1,1)(1,1)\n(2,1)(1)(1,1,1)\n(3,2)(2)(2,1)(1,1,1)";

/// Each has its file's name, its codes and its flags.
const FIGURES: [(&str, &str, &str); 12] = [
    ("discs", DUDENEY, "--preset colour"),
    ("dots", SIDE_91, "--preset journal"),
    (
        "slides",
        DUIJVESTIJN,
        "--preset slides --caption Duijvestijn",
    ),
    ("wynn", FIGURE_ONE, "--preset wynn"),
    ("leaders", SIDE_91, "--overlay none --shade a,e"),
    ("network", MORON, "--overlay network"),
    ("spread", DUIJVESTIJN, "--spread"),
    (
        "worksheet",
        MORON,
        "--overlay none --spread --labels none --label a=?,d,g",
    ),
    ("inset", SIDE_833, "--overlay none --inset on"),
    (
        "panels",
        MORON,
        "--panels squares,graph,network --width 150",
    ),
    (
        "pocket",
        FIGURE_ONE,
        "--highlight pocket-2 --labels letters",
    ),
    ("plate", THREE_QUILTS, "--width 120"),
];

#[test]
fn figures_look_as_they_did() {
    let folder = Path::new(env!("CARGO_MANIFEST_DIR")).join("tests/reference");
    let mut changed = Vec::new();
    for (name, codes, flags) in FIGURES {
        let path = folder.join(name).with_extension("svg");
        let drawn = perkins(&format!("draw {flags}"), codes);
        if std::env::var_os("UPDATE_FIGURES").is_some() {
            std::fs::write(&path, &drawn).unwrap();
        }
        if std::fs::read_to_string(&path).unwrap() != drawn {
            changed.push(name);
        }
    }
    assert!(
        changed.is_empty(),
        "{changed:?} have changed; if that is meant, run UPDATE_FIGURES=1 cargo test --test reference"
    );
}
