//! The Equations tab: solving by hand, and then the paper's three systems (its section 4), linked to the picture.

use leptos::prelude::*;

use super::matrices::Matrices;
use super::pager::{PageInLink, PagedFormulas};
use super::pocket::PocketFigures;
use super::traverses::TraverseList;
use crate::app::components::stepper::ByHand;
use crate::app::components::{DrawnEquation, Linked, Prose, QuiltCanvas, SpreadSwitch};
use crate::app::models::equations::{extent_name, local, potential};
use crate::app::models::screen::lettered_style;
use crate::app::route::QuiltRoute;
use crate::app::router::{CurrentRoute, use_router};
use crate::figure::{Overlay, Spread};
use crate::network::Network;
use crate::tiling::Dissection;
use crate::transversal::{Colour, Graph};
use crate::walkthrough::{HandSolution, MAX_HAND_ORDER};

/// In millimetres.
const FIGURE_WIDTH: f64 = 84.0;

#[component]
pub fn EquationsTab(route: CurrentRoute<QuiltRoute>, quilt: Memo<Dissection>) -> impl IntoView {
    let style = use_router().style;
    // The equations name the squares by their letters as drawn.
    let drawn = Memo::new(move |_| style.read().oriented(&quilt.read()));
    let crosses = Memo::new(move |_| style.read().oriented_crosses(&quilt.read()));
    let graph = Memo::new(move |_| Graph::new(&drawn.read(), &crosses.read()));
    let network = Memo::new(move |_| Network::new(&drawn.read(), &crosses.read()));
    let under = move |overlay| lettered_style(&style.read(), overlay, FIGURE_WIDTH);
    let local_equation = move |number: u128| {
        let edge = *graph.read().edges.get(number as usize)?;
        Some(local(edge, extent_name(&drawn.read(), edge.colour)))
    };
    let lit = RwSignal::default();
    view! {
        <SolvingByHand route quilt=drawn />
        <Linked lit>
            <div class="systems">
                <div class="systems-figures">
                    <DrawnEquation quilt style=move || under(Overlay::Graph) lit />
                    <div class="systems-spread">
                        <SpreadSwitch is_spread=move || style.read().spread == Spread::On />
                    </div>
                    <QuiltCanvas quilt style=move || under(Overlay::Network) class="canvas inset" />
                </div>
                <div class="systems-columns">
                    <section>
                        <h2>"Electrical network"</h2>
                        <p>
                            "Each horizontal segment is a node, and each square a unit resistor "
                            "from its top (1) to its base (−1)."
                        </p>
                        <Matrices network />
                        <h3>"Potentials, as shares of the height"</h3>
                        <PagedFormulas
                            noun="nodes"
                            page=PageInLink::new(route, |pages| &mut pages.nodes)
                            per_page=14
                            count=move || Some(network.read().nodes.len() as u128)
                            formula=move |node| Some(potential(&network.read(), node as usize))
                        />
                    </section>
                    <section>
                        <h2>"Traverses"</h2>
                        <p>"Along any path of one colour from side to side, the sizes add up to the whole."</p>
                        <TraverseList route quilt=drawn graph colour=Colour::NorthSouth />
                        <TraverseList route quilt=drawn graph colour=Colour::WestEast />
                    </section>
                    <section>
                        <h2>"Local equations"</h2>
                        <p>
                            <Prose text="One for each edge, where $(x, y)$ is a square’s North-West corner." />
                        </p>
                        <PagedFormulas
                            noun="local equations"
                            page=PageInLink::new(route, |pages| &mut pages.local)
                            per_page=25
                            count=move || Some(graph.read().edges.len() as u128)
                            formula=local_equation
                        />
                    </section>
                </div>
            </div>
            <PocketFigures route quilt graph network />
        </Linked>
    }
}

#[component]
fn SolvingByHand(route: CurrentRoute<QuiltRoute>, quilt: Memo<Dissection>) -> impl IntoView {
    let progress = route.select(|route| route.by_hand.clone());
    let on_change =
        Callback::new(move |(next, discards)| route.change(discards, |route| route.by_hand = next));
    let contents = move || match HandSolution::new(&quilt.read()) {
        Some(ours) => view! { <ByHand ours progress on_change /> }.into_any(),
        None => {
            view! { <p class="aside">"This is shown for up to " {MAX_HAND_ORDER} " squares."</p> }
                .into_any()
        }
    };
    view! {
        <section class="solving-by-hand">
            <h2>"Solving by hand"</h2>
            {contents}
        </section>
    }
}
