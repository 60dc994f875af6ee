//! The skeletons on which a tiling of a rectangle is built: the triangle, and the polyhedra.

use crate::planar::map::{Map, polyhedra};

/// All of up to `max_edges` edges, with the fewest edges first. Parts in series are joined two at a time, so the triangle is the only polygon.
pub(super) fn skeletons(max_edges: usize) -> Vec<Map> {
    let mut skeletons = polyhedra(max_edges);
    skeletons.push(Map::polygon(3));
    skeletons.sort_by_key(Map::edges);
    skeletons
}

/// The skeletons of up to `max_edges` edges, each with the share of the work that comes before it.
/// The few small ones take about as long as the many large ones.
pub(super) fn with_progress(
    skeletons: &[Map],
    max_edges: usize,
) -> impl Iterator<Item = (&Map, f64)> {
    let wanted = &skeletons[..skeletons.partition_point(|map| map.edges() <= max_edges)];
    let levels = wanted.chunk_by(|a, b| a.edges() == b.edges());
    let count = levels.clone().count() as f64;
    levels.enumerate().flat_map(move |(level, maps)| {
        let done = move |index| (level as f64 + index as f64 / maps.len() as f64) / count;
        maps.iter().zip((0..maps.len()).map(done))
    })
}
