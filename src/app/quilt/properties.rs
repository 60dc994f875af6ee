//! What is said of a dissection: its properties, its codes, and where to go from it.

use leptos::prelude::*;

use crate::app::link::{Link, Place};
use crate::app::reactive::live;
use crate::app::widgets::text::{counted, grouped};
use crate::app::widgets::{Exported, button, code_line};
use crate::figure::{Format, Style, Subject};
use crate::tiling::Dissection;
use crate::transversal::{Graph, check};

/// Past this many, equal sizes are gathered, and then the list is cut short.
const MAX_SIZES_LISTED: usize = 40;

pub fn file_name(quilt: &Dissection) -> String {
    format!(
        "quilt-{}",
        quilt
            .numbers()
            .take(25)
            .map(|number| number.to_string())
            .collect::<Vec<_>>()
            .join("-")
    )
    .chars()
    .take(100)
    .collect()
}

pub fn exported(quilt: &Dissection) -> Exported {
    Exported::Quilt(
        Subject::query(&[Subject {
            dissection: quilt.clone(),
            name: None,
        }]),
        quilt.cross_count(),
    )
}

fn entry(name: &'static str, value: impl IntoView + 'static) -> AnyView {
    view! {
        <div>
            <dt>{name}</dt>
            <dd>{value.into_any()}</dd>
        </div>
    }
    .into_any()
}

fn sizes(quilt: &Dissection) -> String {
    let sizes = quilt.sorted_sizes();
    let is_short = sizes.len() <= MAX_SIZES_LISTED;
    let runs: Vec<&[u64]> = sizes.chunk_by(|a, b| a == b && !is_short).collect();
    let run = |run: &&[u64]| {
        if run.len() > 1 {
            format!("{} ({} times)", run[0], run.len())
        } else {
            run[0].to_string()
        }
    };
    runs.iter()
        .take(MAX_SIZES_LISTED)
        .map(run)
        .chain((runs.len() > MAX_SIZES_LISTED).then(|| "…".to_owned()))
        .collect::<Vec<_>>()
        .join(", ")
}

pub fn summary(quilt: &Dissection) -> AnyView {
    let (width, height) = (grouped(quilt.width()), grouped(quilt.height()));
    let kind = [
        if quilt.is_simple() {
            "simple"
        } else {
            "compound"
        },
        if quilt.is_perfect() {
            "perfect"
        } else {
            "imperfect"
        },
    ];
    view! {
        <dl class="summary">
            {entry("Order", grouped(quilt.order()))}
            {if width == height {
                entry("Side", width)
            } else {
                entry("Sides", format!("{width} × {height}"))
            }} {entry("Symmetry", quilt.symmetry().description())}
            {entry("Crosses", grouped(quilt.cross_count()))}
            {entry("Kind", kind.join(", "))}
            {entry("Sizes", sizes(quilt))}
        </dl>
    }
    .into_any()
}

pub fn codes(quilt: &Dissection) -> AnyView {
    view! {
        <dl class="codes">
            {entry("Tablecode", code_line("tablecode", quilt.to_string()))}
            {entry("Bouwkamp", code_line("Bouwkamp code", quilt.bouwkamp()))}
        </dl>
    }
    .into_any()
}

fn search_link(style: &Style, quilt: &Dissection) -> String {
    let crosses_only = Style {
        crosses: style.crosses.clone(),
        ..Style::default()
    };
    Link::to(&["search", &quilt.slug()])
        .with_style(&crosses_only)
        .href()
}

/// Saving the figure, and the other pages about it.
pub fn ways_on(place: Place, quilt: &Dissection) -> AnyView {
    let quilt = StoredValue::new(quilt.clone());
    let tab = move |tab: &'static str| {
        move || {
            Link::to(&["quilt", &quilt.read_value().slug()])
                .with("tab", tab)
                .with_style(&place.style.read())
                .href()
        }
    };
    let save = move || {
        quilt.with_value(|quilt| {
            exported(quilt).save(file_name(quilt), &place.style.get_untracked(), Format::Svg)
        })
    };
    view! {
        <span class="primary">{button("Save SVG", save)}</span>
        <a href=tab("export")>"Export…"</a>
        <a href=tab("equations")>"Equations"</a>
        <a href=move || search_link(&place.style.read(), &quilt.read_value())>"Watch its search"</a>
    }
    .into_any()
}

/// HTML that puts what a link shows into another page.
pub fn embed_line(link: Link, title: &str, (width, height): (u32, u32)) -> AnyView {
    let address = link.with("embed", "1").url().replace('&', "&amp;");
    code_line(
        "embed code",
        format!(
            r#"<iframe src="{address}" title="{title}" width="{width}" height="{height}" style="border: 0; max-width: 100%"></iframe>"#
        ),
    )
}

/// How the dissection stands to the definition of a quilt, and to the paper's rules.
fn standing(quilt: &Dissection, style: &Style) -> String {
    let kind = match (quilt.width() == quilt.height(), quilt.common_factor()) {
        (true, 1) => "This is a Mrs Perkins’s quilt: a square, with coprime sizes.".to_owned(),
        (true, factor) => format!(
            "This square is not prime: every size is a multiple of {}, so it is a quilt scaled up.",
            grouped(factor)
        ),
        (false, 1) => {
            "This is a squared rectangle. A quilt is a square, so it is in none of the lists."
                .to_owned()
        }
        (false, factor) => format!(
            "This is a squared rectangle, and not prime: every size is a multiple of {}.",
            grouped(factor)
        ),
    };
    let graph = Graph::new(quilt, &style.crosses);
    let verdict = match check(&graph) {
        Ok(()) => "has every property of section\u{a0}2 of Wynn’s paper".to_owned(),
        Err(violation) => format!("falls outside section\u{a0}2 of Wynn’s paper, as {violation}"),
    };
    format!(
        "{kind} Its graph, of {} and {}, {verdict}.",
        counted(graph.around.len(), "vertex", "vertices"),
        counted(graph.edges.len() + 4, "edge", "edges")
    )
}

pub fn properties(place: Place, quilt: &Dissection) -> AnyView {
    let (stored, is_quilt) = (
        StoredValue::new(quilt.clone()),
        quilt.width() == quilt.height() && quilt.is_prime(),
    );
    let in_list = Link::to(&["order", &quilt.order().to_string()])
        .with_quilt(quilt)
        .href();
    let embed = move || {
        embed_line(
            place.link.get().with("tab", ""),
            &stored.read_value().description(),
            (520, 620),
        )
    };
    view! {
        <div class="details">
            {summary(quilt)}
            <p>{live(move || standing(&stored.read_value(), &place.style.read()))}</p>
            {codes(quilt)}
            <div class="row">
                {ways_on(place, quilt)}
                {is_quilt.then(|| view! { <a href=in_list>"Find it in its order"</a> })}
            </div> <details>
                <summary>"Embed in a course page"</summary>
                {live(embed)}
            </details> <p>
                <a href="#/open">"Open another code"</a>
            </p>
        </div>
    }
    .into_any()
}
