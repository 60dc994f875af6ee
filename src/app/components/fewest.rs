//! The fewest squares for a side: fetching the answer, and saying it.

use js_sys::Uint8Array;
use leptos::prelude::*;
use wasm_bindgen::JsValue;
use wasm_bindgen_futures::JsFuture;
use web_sys::Response;

use super::{Notice, QuiltCanvas, ShowSome, TextField, Waiting};
use crate::app::models::screen::screen_style;
use crate::app::models::side::FewestSentence;
use crate::app::models::text::{grouped, sentence};
use crate::app::workers::{Answer, release_folder, use_workers};
use crate::fewest::{Fewest, FewestError, TablePiece, parse_side};
use crate::figure::{Overlay, Style};

#[derive(Clone, Debug, PartialEq, thiserror::Error)]
pub enum TableError {
    #[error("the table of fewest squares could not be fetched. Check the connection")]
    NotFetched,
    #[error(transparent)]
    Bad(#[from] FewestError),
}

/// One section of the table, which the site serves as a file of its own.
pub async fn fetch_section(number: usize) -> Result<Vec<u8>, TableError> {
    let address = format!("{}/fewest-{number}.bin", release_folder());
    let fetch = async {
        let response = Response::from(JsFuture::from(window().fetch_with_str(&address)).await?);
        if !response.ok() {
            return Err(JsValue::NULL);
        }
        JsFuture::from(response.array_buffer()?).await
    };
    let buffer = fetch.await.map_err(|_| TableError::NotFetched)?;
    Ok(Uint8Array::new(&buffer).to_vec())
}

/// The answer for a side that may change. It comes at once, unless another piece of the table is needed.
#[derive(Clone, Copy)]
pub struct FewestResource {
    outcome: Memo<Option<Result<Fewest, TableError>>>,
    retry: Trigger,
}

impl FewestResource {
    pub fn new(side: Signal<u64>) -> FewestResource {
        let retry = Trigger::new();
        let piece = Answer::new(
            move || Some(Fewest::piece_for(side.get())),
            retry,
            |number| async move { Ok(TablePiece::new(number, &fetch_section(number).await?)?) },
        );
        let look_up = move |piece: &Result<TablePiece, TableError>| {
            let piece = piece.as_ref().map_err(Clone::clone)?;
            Ok(Fewest::new(side.get(), piece)?)
        };
        let outcome = Memo::new(move |_| piece.read(|piece| Some(look_up(piece))));
        FewestResource { outcome, retry }
    }

    pub fn get(self) -> Option<Fewest> {
        self.outcome.get()?.ok()
    }
}

/// Nothing, unless the answer is slow to come, or could not be had.
#[component]
pub fn FewestStatus(resource: FewestResource) -> impl IntoView {
    let message = Memo::new(move |_| resource.outcome.get()?.err().map(sentence));
    view! {
        <Show when=move || resource.outcome.read().is_none()>
            <Waiting text="Fetching the table of fewest squares…" />
        </Show>
        <ShowLet some=message let:message>
            <Notice error=true title="There is no answer to show" message>
                <button type="button" on:click=move |_| resource.retry.notify()>"Try again"</button>
            </Notice>
        </ShowLet>
    }
}

#[component]
pub fn SideField(side: Signal<u64>, on_change: impl Fn(u64) + 'static) -> impl IntoView {
    let change = move |text: String| parse_side(&text).map(&on_change).map_err(sentence);
    view! { <TextField label="Side" inputmode="numeric" value=move || grouped(side.get()) on_change=change /> }
}

#[component]
pub fn FewestVerdict(
    fewest: Signal<Fewest>,
    /// The number of optimal quilts, if they have been counted.
    #[prop(into)]
    ways: Signal<Option<u64>>,
) -> impl IntoView {
    let verdict = Memo::new(move |_| FewestSentence::new(&fewest.read(), ways.get()));
    view! { <VerdictSentence verdict /> }
}

#[component]
pub fn VerdictSentence(verdict: Memo<FewestSentence>) -> impl IntoView {
    view! {
        <p class="verdict" aria-live="polite">
            {move || verdict.get().opening}
            <b>{move || verdict.get().squares}</b>
            {move || verdict.get().condition}
            <ShowLet some=move || verdict.get().ways let:ways>
                ", in " <a href=ways.href>{ways.count}</a>
            </ShowLet>
            {move || verdict.get().ending}
        </p>
    }
}

/// The sentence and a plain figure. The ways are given if the page has counted them anyway.
#[component]
pub fn FewestAnswer(#[prop(into)] side: Signal<u64>) -> impl IntoView {
    let pool = use_workers().pool;
    let resource = FewestResource::new(side);
    let answer = Memo::new(move |_| resource.get());
    let ways = move || {
        let fewest = answer.get()?;
        pool.facts.read().quilts(fewest.order(), fewest.side()).ok()
    };
    let style = || Style {
        width: 90.0,
        overlay: Some(Overlay::None),
        ..screen_style(&Style::default())
    };
    view! {
        <FewestStatus resource />
        <ShowSome value=answer let:fewest>
            <FewestVerdict fewest ways />
            <QuiltCanvas quilt=move || fewest.read().quilt().clone() style class="canvas answer" />
        </ShowSome>
    }
}
