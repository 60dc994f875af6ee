//! The tick or cross beside some values.

use leptos::prelude::*;

use crate::numbers::Agreement;

/// A tick or a cross, with a count such as "3 of 5" if some values were not compared.
#[component]
pub fn AgreementMark(agreement: Agreement) -> impl IntoView {
    let Agreement {
        compared,
        differing,
        skipped,
    } = agreement;
    let agrees = differing == 0;
    let label = match agrees {
        true => "what is computed agrees with the published values",
        false => "differs from the published values",
    };
    let share = (skipped > 0).then(|| format!("{compared} of {}", compared + skipped));
    (compared > 0).then(|| {
        view! {
            <span class:agrees=agrees class:differs=!agrees role="img" aria-label=label>
                {if agrees { "✓" } else { "✗" }}
            </span>
            <small class="share">{share}</small>
        }
    })
}
