//! Stepping through the long lists of the Equations tab.

use leptos::prelude::*;

use crate::app::components::{FormulaList, Icon, IconButton};
use crate::app::models::equations::LinkedFormula;
use crate::app::models::paging::Paging;
use crate::app::route::{EquationPages, QuiltRoute};
use crate::app::router::CurrentRoute;

/// One list's place in the link.
#[derive(Clone, Copy)]
pub struct PageInLink {
    route: CurrentRoute<QuiltRoute>,
    field: fn(&mut EquationPages) -> &mut u128,
}

impl PageInLink {
    pub fn new(
        route: CurrentRoute<QuiltRoute>,
        field: fn(&mut EquationPages) -> &mut u128,
    ) -> PageInLink {
        PageInLink { route, field }
    }

    pub fn get(self) -> u128 {
        *(self.field)(&mut self.route.with(|route| route.pages))
    }

    fn go_to(self, page: Option<u128>) {
        if let Some(page) = page {
            self.route
                .replace(|route| *(self.field)(&mut route.pages) = page);
        }
    }
}

#[component]
pub fn Pager(noun: &'static str, page: PageInLink, paging: Memo<Paging>) -> impl IntoView {
    let has_pages = move || paging.get().pages() > 1;
    view! {
        <Show when=has_pages>
            <div class="pager">
                <IconButton
                    icon=Icon::BACK
                    label=format!("Previous {noun}")
                    on_click=move || page.go_to(paging.get().previous())
                />
                <span>{move || paging.get().caption()}</span>
                <IconButton
                    icon=Icon::FORWARD
                    label=format!("Next {noun}")
                    on_click=move || page.go_to(paging.get().next())
                />
            </div>
        </Show>
    }
}

/// A list of any length, a page at a time.
#[component]
pub fn PagedFormulas(
    noun: &'static str,
    page: PageInLink,
    per_page: u128,
    /// `None` is too many to count.
    count: impl Fn() -> Option<u128> + Send + Sync + 'static,
    /// Makes an item from its number.
    formula: impl Fn(u128) -> Option<LinkedFormula> + Send + Sync + 'static,
) -> impl IntoView {
    let paging = Memo::new(move |_| Paging::new(count(), per_page, page.get()));
    let formulas = Memo::new(move |_| {
        paging
            .get()
            .shown()
            .filter_map(&formula)
            .collect::<Vec<_>>()
    });
    view! {
        <FormulaList formulas />
        <Pager noun page paging />
    }
}
