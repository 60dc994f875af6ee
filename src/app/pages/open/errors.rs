//! The codes that could not be read, what an ambiguous one could mean, and the changes that mend one.

use leptos::prelude::*;

use crate::app::components::QuiltCanvas;
use crate::app::models::screen::screen_style;
use crate::app::models::text::{counted, sentence};
use crate::figure::{Overlay, Style};
use crate::notation::InputNotation;
use crate::tiling::Dissection;
use crate::worker::{BadCode, Meaning, Offer, Opened};

#[component]
pub fn BadCodes(
    opened: Opened,
    /// Asks for one to be drawn.
    on_show: Callback<BadCode>,
) -> impl IntoView {
    let has_several = opened.good + opened.bad > 1;
    let title = if has_several {
        counted(opened.bad, "code", "codes")
    } else {
        "This".to_owned()
    };
    let unlisted = opened.bad - opened.errors.len();
    let items = opened.errors.into_iter().map(|error| {
        let message = sentence(&error.message);
        let show = (has_several && error.can_be_drawn()).then(|| {
            view! { <button type="button" on:click=move |_| on_show.run(error.clone())>"Show"</button> }
        });
        view! { <li>{message} " " {show}</li> }
    });
    view! {
        <div class="notice error" role="alert">
            <p class="notice-title">{title} " could not be read"</p>
            <ul tabindex="0">
                {items.collect_view()}
                {(unlisted > 0).then(|| view! { <li>{format!("And {unlisted} more.")}</li> })}
            </ul>
        </div>
    }
}

/// Both meanings of an ambiguous text, each with a way to choose it.
#[component]
pub fn Meanings(
    meanings: Vec<Meaning>,
    /// For meanings in different notations.
    choose_notation: Callback<InputNotation>,
    /// For meanings in one.
    choose: Callback<Dissection>,
) -> impl IntoView {
    let is_one_notation = meanings
        .windows(2)
        .all(|two| two[0].notation == two[1].notation);
    let figure = move |Meaning { notation, code }| {
        let quilt = code.dissection();
        let label = if is_one_notation {
            format!("Show the {} × {}", quilt.width(), quilt.height())
        } else {
            format!("Read as {}", notation.title())
        };
        let on_click = move |_| match is_one_notation {
            true => choose.run(code.dissection()),
            false => choose_notation.run(notation),
        };
        view! {
            <PossibleMeaning quilt>
                <button type="button" on:click=on_click>{label}</button>
            </PossibleMeaning>
        }
    };
    view! { <div class="candidates">{meanings.into_iter().map(figure).collect_view()}</div> }
}

/// What each change of one number would give, with a button that makes it if the text can be edited.
#[component]
pub fn Offers(offers: Vec<Offer>, accept: Callback<Offer>) -> impl IntoView {
    let has_several = offers.len() > 1;
    let figure = move |offer: Offer| {
        let Offer { wrong, right, .. } = offer;
        let quilt = offer.code.dissection();
        let caption = sentence(format!("with {right} as {}", offer.role));
        let button = offer.range.is_some().then(|| {
            view! {
                <button type="button" class:primary=!has_several on:click=move |_| accept.run(offer.clone())>
                    {format!("Change {wrong} to {right}")}
                </button>
            }
        });
        view! {
            <PossibleMeaning quilt>
                <span class="hint">{caption}</span>
                {button}
            </PossibleMeaning>
        }
    };
    view! { <div class="candidates">{offers.into_iter().map(figure).collect_view()}</div> }
}

/// A dissection that the text may have meant, over the way to choose it.
#[component]
fn PossibleMeaning(quilt: Dissection, children: Children) -> impl IntoView {
    let style = Style {
        overlay: Some(Overlay::None),
        cardinals: false,
        font: 16.0,
        ..screen_style(&Style::default())
    };
    view! {
        <figure>
            <QuiltCanvas quilt style />
            <figcaption>{children()}</figcaption>
        </figure>
    }
}
