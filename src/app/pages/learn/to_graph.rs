//! The lessons that start from a quilt, and draw a graph or a network on it.

use kurbo::Size;
use leptos::prelude::*;

use super::{LessonFigure, LessonState, LessonText};
use crate::app::components::tween::tweened;
use crate::app::components::{
    DrawnEquation, Legend, Potentials, Prose, QuiltCanvas, Remarks, SceneView, Segmented, choices,
};
use crate::app::models::lessons::{cross_caption, dudeneys_quilt, forgetting_sizes, sample_nodes};
use crate::app::models::screen::{in_pixels, screen_style};
use crate::app::models::searched::example_quilt;
use crate::figure::markup::markup;
use crate::figure::{Labels, Overlay, Style};
use crate::tiling::Resolution;
use crate::transversal::Colour;

#[component]
pub fn VerticesLesson(state: LessonState) -> impl IntoView {
    let percent = move || state.frame.get().min(100);
    let slide = move |event| state.show_frame(event_target_value(&event).parse().unwrap_or(0));
    let forgetting = forgetting_sizes();
    let sketch = tweened(Memo::new(move |_| forgetting(percent() as f64 / 100.0)));
    let room = RwSignal::new(Size::ZERO);
    let scene = Memo::new(move |_| {
        let style = in_pixels(&screen_style(&Style::default()), room.get().width);
        sketch.read().scene(&style, true)
    });
    let remarks = Memo::new(move |_| vec![scene.read().unlabelled.text()]);
    view! {
        <LessonText task="Slide to forget the sizes, until only the graph is left.">
            <p>
                "The trick is to forget the sizes. Put a point, or " <em>"vertex"</em>
                ", in each square, and join two by an " <em>"edge"</em>
                " when their squares share a stretch of side. Four more vertices, the "
                <em>"cardinals"</em> " N, E, S and W, stand for the four sides of the whole, and are joined in a ring."
            </p>
            <p>
                "The edges of this " <em>"graph"</em> " cut the picture into regions, called "
                <em>"faces"</em>
                ". Each face has three edges, so we call it a triangle. For any order there are only so \
                many graphs of triangles. We can go through them all, and ask of each: which quilt, if \
                any, is yours?"
            </p>
        </LessonText>
        <LessonFigure>
            <figure class="sketch bare" style=("--settled", move || sketch.read().settled().to_string())>
                <SceneView markup=move || markup(&scene.read(), "Mrs Perkins’s quilt under its graph") class="canvas" room />
                <Remarks remarks />
            </figure>
            <label class="slider">
                "Forget the sizes" <input type="range" min="0" max="100" prop:value=percent on:input=slide />
            </label>
        </LessonFigure>
    }
}

#[component]
pub fn ColoursLesson(state: LessonState) -> impl IntoView {
    let only = Memo::new(move |_| {
        state.of_frame(&[None, Some(Colour::NorthSouth), Some(Colour::WestEast)])
    });
    let options = ["Both colours", "North-South", "West-East"]
        .into_iter()
        .enumerate();
    view! {
        <LessonText task="Show each colour alone, and add up a path. Point at or tap a square to light its edges.">
            <p>
                "Two squares can touch in two ways. If one is above the other, their edge is "
                <em>"North-South"</em> ": blue, dashed and pointing down. If they are side by side it is "
                <em>"West-East"</em> ": orange, solid and pointing right."
            </p>
            <p>
                "Follow either colour from one side to the other, and the sizes that you pass add up to \
                the side of the whole: here, 13."
            </p>
        </LessonText>
        <LessonFigure>
            <figure
                class:only-north-south=move || only.get() == Some(Colour::NorthSouth)
                class:only-west-east=move || only.get() == Some(Colour::WestEast)
            >
                <QuiltCanvas quilt=dudeneys_quilt() style=labelled(Labels::Sizes) />
                <figcaption>
                    <Legend />
                </figcaption>
            </figure>
            <Segmented
                label="Edges shown"
                options=choices(options)
                value=state.frame
                on_change=move |frame| state.show_frame(frame)
            />
        </LessonFigure>
    }
}

#[component]
pub fn CrossesLesson(state: LessonState) -> impl IntoView {
    let style = Signal::derive(move || Style {
        crosses: vec![state.of_frame(&Resolution::ALL)],
        ..labelled(Labels::Letters)
    });
    let on_resolve = Callback::new(move |crosses: Vec<Resolution>| {
        state.show_frame(Resolution::of(&crosses, 0) as usize)
    });
    let caption = Signal::derive(move || cross_caption(&style.read().crosses));
    view! {
        <LessonText task="Click the ring where $c$, $e$, $f$ and $g$ meet, and go through all four ways.">
            <p>
                "In this smaller quilt, four squares meet at one point: a " <em>"cross"</em>
                ". Its graph would have a face with four edges there. To keep to triangles, one diagonal \
                pair is joined, as if the lines had just missed each other."
            </p>
            <p>
                "There are two pairs and two colours, so each cross can be resolved in four ways. All \
                four are graphs of the same quilt."
            </p>
        </LessonText>
        <LessonFigure>
            <figure>
                <QuiltCanvas quilt=example_quilt() style on_resolve />
                <figcaption class="reading" aria-live="polite">
                    <span>
                        <Prose text=caption />
                    </span>
                </figcaption>
            </figure>
        </LessonFigure>
    }
}

#[component]
pub fn ElectricalLesson(state: LessonState) -> impl IntoView {
    // Drawn smaller and scaled up, so that the names are large.
    let style = Style {
        width: 92.0,
        overlay: Some(Overlay::Network),
        node_names: Some('p'),
        ..labelled(Labels::Letters)
    };
    let (lit, nodes) = (RwSignal::default(), sample_nodes());
    Effect::new(move || lit.set(state.of_frame(&nodes)));
    view! {
        <LessonText task="Point at or tap a line of the figure, or its potential.">
            <p>
                "There is another way to forget the sizes. Make each horizontal line a wire, and each \
                square a resistor of 1 ohm between two wires."
            </p>
            <p>
                <Prose text="A wire’s potential $p$ is how far down it lies. So a square’s height is the \
                voltage across it and its width is the current through it, and the widths above a line \
                equal those below: Kirchhoff’s law. A quilt is then a network whose resistance is \
                exactly 1. That is how Browse finds millions in seconds." />
            </p>
        </LessonText>
        <LessonFigure lit>
            <div class="beside uncrossed">
                <DrawnEquation quilt=example_quilt() style lit />
                <Potentials quilt=example_quilt() />
            </div>
        </LessonFigure>
    }
}

fn labelled(labels: Labels) -> Style {
    screen_style(&Style {
        labels,
        ..Style::default()
    })
}
