//! Pictures between two others, for animation.

/// A picture that can move smoothly into another.
pub trait Blend {
    /// `target`, with its parts a `fraction` of the way from where they are in `self`.
    fn towards(&self, target: &Self, fraction: f64) -> Self;
}

pub fn mix(from: f64, to: f64, fraction: f64) -> f64 {
    from + (to - from) * fraction
}
