//! The fewest squares that cover a small rectangle, as a witness for the networks.

use super::skyline::CoverSkyline;

pub fn fewest_covering(width: u8, height: u8) -> usize {
    let is_enough = |&squares: &usize| can_finish(&CoverSkyline::flat(width), height, squares);
    (1..).find(is_enough).expect("unit squares cover it")
}

fn can_finish(skyline: &CoverSkyline, height: u8, squares: usize) -> bool {
    let survey = skyline.survey(height, height);
    let Some(valley) = survey.narrowest else {
        return true;
    };
    let mut after = *skyline;
    survey.needed <= squares
        && (1..=valley.width.min(height - valley.depth)).any(|size| {
            after.place(skyline, valley, size);
            can_finish(&after, height, squares - 1)
        })
}
