//! How often the address may be changed in place. Older Safari throws past 100 writes in 30 seconds.

use std::collections::VecDeque;

/// Times are in milliseconds.
const WINDOW: f64 = 30_000.0;
/// The usual gap between writes, which allows 40 in a window.
pub const WRITE_INTERVAL: f64 = 750.0;
/// How many urgent writes may skip the gap in a window.
const MAX_SKIPS: usize = 25;

#[derive(Default)]
pub struct Throttle {
    last_write: Option<f64>,
    /// The times at which the gap was skipped, within the last window.
    skips: VecDeque<f64>,
}

impl Throttle {
    /// Counts a write at the time `now`, or says how long it must wait, which is at most [`WRITE_INTERVAL`].
    pub fn admit(&mut self, now: f64, is_urgent: bool) -> Result<(), f64> {
        self.skips.retain(|&time| time > now - WINDOW);
        let wait = self
            .last_write
            .map_or(0.0, |last| last + WRITE_INTERVAL - now);
        if wait > 0.0 {
            if !is_urgent || self.skips.len() == MAX_SKIPS {
                return Err(wait);
            }
            self.skips.push_back(now);
        }
        self.last_write = Some(now);
        Ok(())
    }
}

#[cfg(test)]
mod tests {
    use proptest::prelude::*;

    use super::*;
    use crate::tiling::samples::seeded;

    proptest! {
        #![proptest_config(seeded(50))]

        #[test]
        fn no_window_has_more_than_65_writes_and_no_write_waits_long(
            attempts in prop::collection::vec((0..80u32, prop::bool::weighted(0.2)), 2000),
        ) {
            let mut throttle = Throttle::default();
            let mut now = 0.0;
            let mut writes = Vec::new();
            for (pause, is_urgent) in attempts {
                now += f64::from(pause);
                match throttle.admit(now, is_urgent) {
                    Ok(()) => writes.push(now),
                    Err(wait) => prop_assert!(wait <= WRITE_INTERVAL),
                }
            }
            prop_assert!(writes.len() > 66);
            prop_assert!(writes.windows(66).all(|run| run[65] - run[0] >= WINDOW));
        }
    }

    #[test]
    fn an_urgent_write_does_not_wait() {
        let mut throttle = Throttle::default();
        assert_eq!(throttle.admit(0.0, false), Ok(()));
        assert_eq!(throttle.admit(50.0, false), Err(700.0));
        assert_eq!(throttle.admit(50.0, true), Ok(()));
        assert_eq!(throttle.admit(800.0, false), Ok(()));
    }
}
