//! Moving a picture smoothly to each new state.

use leptos::prelude::*;

use crate::figure::Blend;

/// In milliseconds.
const DURATION: f64 = 650.0;

struct RunningTween<T> {
    from: T,
    to: T,
    started: f64,
}

/// Follows `target`, gliding from wherever it has got to. If the viewer asks for reduced motion, it jumps.
pub fn tweened<T>(target: Memo<T>) -> ReadSignal<T>
where
    T: Blend + Clone + PartialEq + Send + Sync + 'static,
{
    let (shown, set_shown) = signal(target.get_untracked());
    let motion = StoredValue::new(None);
    Effect::new(move |_| {
        let to = target.get();
        let from = shown.with_untracked(|shown| shown.towards(&to, 0.0));
        if from == to || prefers_reduced_motion() {
            motion.set_value(None);
            set_shown.set(to);
            return;
        }
        // All but the movement shows at once.
        set_shown.set(from.clone());
        let started = js_sys::Date::now();
        let was_moving = motion
            .write_value()
            .replace(RunningTween { from, to, started })
            .is_some();
        if !was_moving {
            request_animation_frame(move || draw_frame(motion, set_shown));
        }
    });
    shown
}

fn draw_frame<T>(motion: StoredValue<Option<RunningTween<T>>>, set_shown: WriteSignal<T>)
where
    T: Blend + Send + Sync + 'static,
{
    // The picture may have left the page since the last frame.
    let Some(mut current) = motion.try_write_value() else {
        return;
    };
    let Some(RunningTween { from, to, started }) = current.take() else {
        return;
    };
    let remaining = 1.0 - (js_sys::Date::now() - started) / DURATION;
    if remaining <= 0.0 {
        set_shown.set(to);
        return;
    }
    // The motion starts fast and slows down, so that it keeps up when one step follows hard on another.
    set_shown.set(from.towards(&to, 1.0 - remaining.min(1.0).powi(3)));
    *current = Some(RunningTween { from, to, started });
    request_animation_frame(move || draw_frame(motion, set_shown));
}

fn prefers_reduced_motion() -> bool {
    let query = window().match_media("(prefers-reduced-motion: reduce)");
    matches!(query, Ok(Some(query)) if query.matches())
}
