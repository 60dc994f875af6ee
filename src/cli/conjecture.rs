//! The `conjecture` command.

use anyhow::Result;
use clap::Args;

use super::output::write_to;
use super::parallel::share_bar;
use crate::network::shapes::{Extent, MAX_TABLED_ORDER, OrderSummary, ShapeTable};

/// Test the minimal squaring conjecture: that enlarging a rectangle never lets fewer squares tile it
///
/// For each order it counts the ratios that no lower order tiles, with w:h and h:w as one, and gives the
/// largest rectangle among them. A counterexample is one that so few squares tile only at a multiple.
#[derive(Args)]
#[command(after_help = "Examples:\n  perkins conjecture 16")]
pub struct Conjecture {
    /// Try every tiling by up to so many squares; 19 takes a minute, and 20 some minutes
    #[arg(value_name = "N", value_parser = clap::value_parser!(u8).range(1..=MAX_TABLED_ORDER as i64))]
    order: u8,
}

impl Conjecture {
    pub fn run(self) -> Result<()> {
        let name = |extent: &Extent| format!("{}x{}", extent.long(), extent.short());
        write_to(None, |out| {
            writeln!(
                out,
                "order  new ratios      largest        area  counterexamples"
            )?;
            for_each_summary(self.order.into(), |summary| {
                let OrderSummary {
                    order,
                    ratios,
                    largest,
                    counterexamples,
                } = summary;
                let area = largest.map_or(0, Extent::area);
                let largest = largest.as_ref().map(name).unwrap_or_default();
                let found = match counterexamples.is_empty() {
                    true => "none".to_owned(),
                    false => Vec::from_iter(counterexamples.iter().map(name)).join(" "),
                };
                writeln!(out, "{order:5}{ratios:12}{largest:>13}{area:12}  {found}")?;
                Ok(out.flush()?)
            })
        })
    }
}

/// Makes the table of shapes, and shows `visit` each order as it is done.
pub fn for_each_summary(
    last: usize,
    mut visit: impl FnMut(OrderSummary) -> Result<()>,
) -> Result<()> {
    let mut shapes = ShapeTable::new(last.max(1));
    for order in 1..=last {
        if order > shapes.depth() {
            let (_bar, mut show) = share_bar(format!("order {order}"))?;
            shapes.grow(&mut show);
        }
        visit(shapes.summary(order))?;
    }
    Ok(())
}
