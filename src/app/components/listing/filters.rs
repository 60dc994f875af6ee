//! The controls that narrow and sort the list, and the conditions in force.

use std::ops::RangeInclusive;

use leptos::prelude::*;

use super::ListChoice;
use super::histogram::Histogram;
use crate::app::components::{
    Explained, Glossary, Icon, IconImage, Select, SelectOption, Switch, TextField, choices,
};
use crate::app::models::conditions::{grouping_note, sort_choices, symmetry_choices};
use crate::app::route::{parse_range, parse_sizes, print_range, print_sizes};
use crate::catalogue::{Filter, Kind, Sort, Summary};
use crate::support::keyword::Keyword;

#[component]
pub fn Filters(choice: ListChoice, summary: Memo<Option<Summary>>) -> impl IntoView {
    let filter = choice.filter;
    let sides = Memo::new(move |_| filter.read().sides.clone());
    let set_sides = Callback::new(move |sides| choice.refilter(|filter| filter.sides = sides));
    let set_crosses =
        Callback::new(move |crosses| choice.refilter(|filter| filter.crosses = crosses));
    let set_sizes = move |text: String| {
        let sizes = parse_sizes(&text).ok_or_else(|| not_understood(&text, "5, 3, 3"))?;
        choice.refilter(|filter| filter.sizes = sizes);
        Ok(())
    };
    // An order starts with the largest side, and a file with its first line.
    let usual_sort = (!choice.is_file).then(Sort::default);
    let set_sort = move |sort: Option<Sort>| {
        choice.refilter(|filter| filter.sort = sort.filter(|_| sort != usual_sort));
    };
    let sorts = sort_choices().map(|(sort, name)| (Some(sort), name));
    let sorts = choice
        .is_file
        .then_some((None, "as given"))
        .into_iter()
        .chain(sorts);
    let symmetries = Signal::derive(move || {
        let choices =
            symmetry_choices(summary.read().as_ref().filter(|it| it.unfinished.is_none()));
        choices
            .into_iter()
            .map(|(value, name)| SelectOption { value, name })
            .collect::<Vec<_>>()
    });
    view! {
        <div role="group" aria-label="Filters">
            <Histogram summary grouping=Memo::new(move |_| filter.read().grouping_in_force()) sides set_sides />
            <div class="filters">
                <RangeField label="Side" example="13, 10 to 13, or 10+" range=sides on_change=set_sides />
                <Select
                    label="Symmetry"
                    options=symmetries
                    value=move || filter.read().symmetry
                    on_change=move |symmetry| choice.refilter(|filter| filter.symmetry = symmetry)
                />
                <Explained of=Glossary::Cross>
                    <RangeField
                        label="Crosses"
                        example="0, 2 to 4, or 2+"
                        range=Memo::new(move |_| filter.read().crosses.clone())
                        on_change=set_crosses
                    />
                </Explained>
                <Explained of=Glossary::Simple>
                    <Select
                        label="Kind"
                        options=choices([(None, "any")].into_iter().chain(Kind::all().map(|kind| (Some(kind), kind.keyword()))))
                        value=move || filter.read().kind
                        on_change=move |kind| choice.refilter(|filter| filter.kind = kind)
                    />
                </Explained>
                <TextField
                    label="Has sizes"
                    placeholder="any"
                    value=move || print_sizes(&filter.read().sizes)
                    on_change=set_sizes
                />
                <Select
                    label="Sort by"
                    options=choices(sorts)
                    value=move || filter.read().sort.or(usual_sort)
                    on_change=set_sort
                />
            </div>
            <Switch
                label="Optimal only: no lower order has that side"
                checked=move || filter.read().optimal
                on_change=move |on| choice.refilter(|filter| filter.optimal = on)
            />
        </div>
    }
}

fn not_understood(text: &str, example: &str) -> String {
    format!(
        "“{}” was not understood. Write something like {example}.",
        text.trim()
    )
}

/// A number or a range. Left empty, it is no condition.
#[component]
fn RangeField(
    label: &'static str,
    example: &'static str,
    range: Memo<Option<RangeInclusive<u64>>>,
    on_change: Callback<Option<RangeInclusive<u64>>>,
) -> impl IntoView {
    let value = move || range.read().as_ref().map(print_range).unwrap_or_default();
    let read = move |text: String| {
        let range = parse_range(&text).ok_or_else(|| not_understood(&text, example))?;
        on_change.run(Some(range).filter(|_| !text.trim().is_empty()));
        Ok(())
    };
    view! { <TextField label placeholder="any" value on_change=read /> }
}

/// The conditions in force, which stay in view when their controls are folded away.
#[component]
pub fn ActiveFilters(choice: ListChoice) -> impl IntoView {
    let conditions = Memo::new(move |_| choice.filter.read().conditions());
    let chip = move |condition| {
        let words =
            Memo::new(move |_| choice.filter.read().describe(condition).unwrap_or_default());
        let remove = move |_| choice.loosen(|filter| filter.remove(condition));
        view! {
            <button type="button" class="chip" aria-label=move || format!("Remove the filter: {}", words.get()) on:click=remove>
                {words}
                <IconImage icon=Icon::CLOSE />
            </button>
        }
    };
    view! {
        {move || Some(view! { <p class="hint">{grouping_note(choice.filter.read().grouping_in_force()?)}</p> })}
        <Show when=move || !conditions.read().is_empty()>
            <div class="chips" role="group" aria-label="Filters in force">
                <For each=move || conditions.get() key=|&condition| condition children=chip />
                <button type="button" class="quiet" on:click=move |_| choice.loosen(Filter::clear_conditions)>
                    "Clear filters"
                </button>
            </div>
        </Show>
    }
}
