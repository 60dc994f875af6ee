//! Keeping the keyboard's place when the control that has the focus is removed, hidden or disabled.

use gloo::events::EventListener;
use leptos::prelude::*;
use wasm_bindgen::prelude::*;
use web_sys::{Element, Event, FocusOptions, HtmlElement, MutationObserver, MutationObserverInit};

/// Marks an element that can take the focus only for as long as it holds it.
const TEMPORARY_FOCUS_ATTRIBUTE: &str = "data-stand-in";

/// The focus goes to the nearest of the control's ancestors that is left, so the next Tab goes on from there.
pub fn keep_focus_nearby() {
    // What has the focus, and then its ancestors. They are noted at once, as a removed element has none.
    let lineage = StoredValue::new_local(Vec::<Element>::new());
    let target = |event: &Event| event.target()?.dyn_into::<Element>().ok();
    EventListener::new(&document(), "focusin", move |event| {
        let focused = target(event);
        for former in lineage.get_value() {
            if former.has_attribute(TEMPORARY_FOCUS_ATTRIBUTE) && Some(&former) != focused.as_ref()
            {
                let _ = [TEMPORARY_FOCUS_ATTRIBUTE, "tabindex"]
                    .map(|name| former.remove_attribute(name));
            }
        }
        lineage.set_value(std::iter::successors(focused, |it| it.parent_element()).collect());
    })
    .forget();

    let on_change = Closure::<dyn Fn()>::new(move || _ = focus_nearest(&lineage.get_value()));
    let watched = MutationObserverInit::new();
    watched.set_subtree(true);
    watched.set_child_list(true);
    watched.set_attribute_filter(&js_sys::Array::of2(&"disabled".into(), &"hidden".into()));
    if let Ok(observer) = MutationObserver::new(on_change.into_js_value().unchecked_ref()) {
        let _ = observer.observe_with_options(&document(), &watched);
    }
}

fn focus_nearest(lineage: &[Element]) -> Option<()> {
    let is_usable =
        |it: &&Element| it.is_connected() && matches!(it.closest(":disabled, [hidden]"), Ok(None));
    let lost = lineage.first().filter(|it| !is_usable(it))?;
    // The user may have gone on to something else.
    let active = document().active_element()?;
    (active == *lost || active.tag_name() == "BODY").then_some(())?;
    let heir = lineage
        .iter()
        .filter(is_usable)
        .find_map(|it| it.dyn_ref::<HtmlElement>())?;
    if !heir.has_attribute("tabindex") {
        heir.set_attribute(TEMPORARY_FOCUS_ATTRIBUTE, "").ok()?;
        heir.set_tab_index(-1);
    }
    let options = FocusOptions::new();
    options.set_prevent_scroll(true);
    heir.focus_with_options(&options).ok()
}
