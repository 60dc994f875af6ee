//! Ways to write a dissection, in every notation.

use proptest::prelude::*;

use crate::notation::Notation;
use crate::tiling::samples::squares;
use crate::tiling::{Dissection, Square};

/// The key of the notation that reads it, and the way.
pub type Writer = (&'static str, fn(&Dissection) -> String);

pub const WRITERS: [Writer; 22] = [
    ("tablecode", Dissection::to_string),
    ("tablecode", Dissection::slug),
    ("bouwkamp", Dissection::bouwkamp),
    ("bouwkamp", |d| {
        format!(
            "{} {} {} {}",
            d.order(),
            d.width(),
            d.height(),
            d.bouwkamp()
        )
    }),
    ("sizes", |d| each(d, ", ", |s| s.size.to_string())),
    ("positions", |d| {
        format!(
            "[{}]",
            each(d, ", ", |s| format!("({}, {}, {})", s.x, s.y, s.size))
        )
    }),
    ("positions", |d| {
        each(d, "\n", |s| format!("{} {} {}", s.x, s.y, s.size))
    }),
    ("positions", from_one),
    ("positions", |d| format!("{}\n{}", d.order(), from_one(d))),
    ("positions", |d| {
        each(d, "\n", |s| {
            format!("{} {} {2} {2}", s.x + 1, s.y + 1, s.size)
        })
    }),
    ("size-grid", |d| {
        grid(d, " ", |index| d.squares()[index].size.to_string())
    }),
    ("piece-grid", |d| {
        grid(d, " ", |index| (index + 1).to_string())
    }),
    ("piece-grid", |d| {
        grid(d, "", |index| char::from(b'a' + (index % 26) as u8).into())
    }),
    ("drawing", drawing),
    ("fields", |d| {
        serde_json::to_string(d.squares())
            .unwrap()
            .replace(',', ", ")
    }),
    ("fields", |d| Notation::Json.to_text(d).replace(',', ", ")),
    ("fields", |d| {
        each(d, "\n", |s| {
            format!("x: {}\ny: {}\nside: {}", s.x, s.y, s.size)
        })
    }),
    ("fields", |d| {
        format!(
            "width: {}\nsizes: {}",
            d.width(),
            each(d, " ", |s| s.size.to_string())
        )
    }),
    ("fields", |d| {
        let array = |part: fn(&Square) -> u64| each(d, ", ", |s| part(s).to_string());
        format!(
            "x = [{}];\ny = [{}];\nsize = [{}];",
            array(|s| s.x),
            array(|s| s.y),
            array(|s| s.size)
        )
    }),
    ("table", |d| {
        format!(
            "size,y,x\n{}",
            each(d, "\n", |s| format!("{},{},{}", s.size, s.y, s.x))
        )
    }),
    ("table", |d| {
        format!(
            "x1 y1 x2 y2\n{}",
            each(d, "\n", |s| format!(
                "{} {} {} {}",
                s.x,
                s.y,
                s.right(),
                s.bottom()
            ))
        )
    }),
    ("table", |d| {
        format!("|name|code|\n|---|---|\n|sum|{}|", d.bouwkamp())
    }),
];

/// Squared squares that have one meaning in every notation. A few small squares often have two. So do sizes that
/// tile another width, and rows that can be cut in two.
pub fn quilts() -> impl Strategy<Value = Dissection> {
    squares(9).prop_filter("it may have two meanings", |quilt| {
        let sizes = Vec::from_iter(quilt.sizes());
        let tiles = |&width: &u64| Dissection::from_sizes(width, None, &sizes).is_ok();
        let is_cut = |y: u64| {
            quilt
                .squares()
                .iter()
                .all(|it| y <= it.y || it.bottom() <= y)
        };
        (quilt.width().max(7) as usize + 1..=26).contains(&quilt.order())
            && (1..=quilt.width().pow(2)).filter(tiles).count() == 1
            && !(1..quilt.height()).any(is_cut)
    })
}

fn from_one(dissection: &Dissection) -> String {
    each(dissection, "\n", |s| {
        format!("{} {} {}", s.x + 1, s.y + 1, s.size)
    })
}

fn each(dissection: &Dissection, between: &str, write: impl Fn(&Square) -> String) -> String {
    Vec::from_iter(dissection.squares().iter().map(write)).join(between)
}

fn grid(dissection: &Dissection, between: &str, mark: impl Fn(usize) -> String) -> String {
    let cell = |x: u64, y: u64| {
        let covers = |s: &Square| (s.x..s.right()).contains(&x) && (s.y..s.bottom()).contains(&y);
        mark(dissection.squares().iter().position(covers).unwrap())
    };
    let row = |y| Vec::from_iter((0..dissection.width()).map(|x| cell(x, y))).join(between);
    Vec::from_iter((0..dissection.height()).map(row)).join("\n")
}

fn drawing(dissection: &Dissection) -> String {
    let blank = vec![' '; 4 * dissection.width() as usize + 1];
    let mut rows = vec![blank; 2 * dissection.height() as usize + 1];
    for square in dissection.squares() {
        let [left, right] = [square.x, square.right()].map(|x| 4 * x as usize);
        let [top, bottom] = [square.y, square.bottom()].map(|y| 2 * y as usize);
        for (y, row) in rows.iter_mut().enumerate().take(bottom + 1).skip(top) {
            for (x, cell) in row.iter_mut().enumerate().take(right + 1).skip(left) {
                *cell = match (x == left || x == right, y == top || y == bottom) {
                    _ if *cell == '+' => '+',
                    (true, true) => '+',
                    (true, false) => '|',
                    (false, true) => '-',
                    (false, false) => *cell,
                };
            }
        }
        let size = square.size.to_string().chars().next().unwrap();
        rows[top + 1][left + 2] = size;
    }
    Vec::from_iter(rows.iter().map(String::from_iter)).join("\n")
}
