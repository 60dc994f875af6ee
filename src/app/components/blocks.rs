//! Outlining the blocks of the large figure, and turning one by hand.

use kurbo::{Point, Rect};
use leptos::prelude::*;
use wasm_bindgen::JsCast;
use web_sys::HtmlElement;

use super::{Icon, IconButton, Toasts, latin_key, on_shortcut, use_toasts};
use crate::app::models::blocks::{chosen_by_click, depth, outlined, turnable};
use crate::app::models::screen::DrawnFigure;
use crate::tiling::{Block, Dissection, Symmetry};

/// Whether the word "compound" is being pointed at. The figure is elsewhere on the page, so this is shared.
#[derive(Clone, Copy, Default)]
pub struct PointsAtCompound(pub RwSignal<bool>);

/// The turning of blocks in one figure.
#[derive(Clone, Copy)]
pub struct BlockTurner {
    /// As it is drawn.
    quilt: Memo<Dissection>,
    blocks: Memo<Vec<Block>>,
    is_wanted: RwSignal<bool>,
    last_chosen: RwSignal<Option<Block>>,
    on_turned: Callback<Dissection>,
    toasts: Toasts,
}

impl BlockTurner {
    pub fn new(quilt: Memo<Dissection>, on_turned: Callback<Dissection>) -> BlockTurner {
        // A turn keeps the sizes, so other sizes mean that the user has gone on to something else.
        let (is_wanted, sizes) = (
            RwSignal::new(false),
            Memo::new(move |_| quilt.read().sorted_sizes()),
        );
        Effect::watch(
            move || sizes.get(),
            move |_, _, _| is_wanted.set(false),
            false,
        );
        BlockTurner {
            quilt,
            blocks: Memo::new(move |_| turnable(&quilt.read())),
            is_wanted,
            toasts: use_toasts(),
            last_chosen: RwSignal::new(None),
            on_turned,
        }
    }

    pub fn is_turning(self) -> bool {
        self.is_wanted.get() && !self.blocks.read().is_empty()
    }

    /// The place of the chosen block among them.
    fn place(self) -> usize {
        let chosen = self.last_chosen.get();
        self.blocks
            .read()
            .iter()
            .position(|&it| Some(it) == chosen)
            .unwrap_or(0)
    }

    fn chosen(self) -> Option<Block> {
        self.blocks
            .read()
            .get(self.place())
            .copied()
            .filter(|_| self.is_wanted.get())
    }

    fn choose_next(self) {
        let blocks = self.blocks.get();
        self.last_chosen
            .set(blocks.iter().copied().cycle().nth(self.place() + 1));
    }

    fn turn(self, symmetry: impl Fn(Block) -> Symmetry) {
        if let Some(block) = self.chosen() {
            self.last_chosen.set(Some(block));
            let turned = self.quilt.read().with_block_turned(block, symmetry(block));
            match turned == self.quilt.get() {
                true => self.toasts.say("That leaves this block as it was."),
                false => self.on_turned.run(turned),
            }
        }
    }
}

/// This component lies over the figure.
#[component]
pub fn BlockOutlines(turner: BlockTurner, drawn: Memo<DrawnFigure>) -> impl IntoView {
    /// In pixels: how far an outline keeps inside each that lies round it.
    const NESTING: f64 = 4.0;
    let PointsAtCompound(is_pointed_at) = expect_context();
    let outline = move |block: Block, inset: f64| {
        let quilt = turner.quilt.read();
        let squares = quilt
            .subsquares()
            .filter(|&it| block.holds(quilt.squares()[it]));
        let area: Rect = drawn.read().area_of(squares)?;
        let Rect { x0, y0, x1, y1 } = area.inset(-inset.min(area.size().min_side() / 4.0));
        let place = format!(
            "left: {x0:.1}px; top: {y0:.1}px; width: {:.1}px; height: {:.1}px",
            x1 - x0,
            y1 - y0
        );
        Some(
            view! { <span class="block-outline" class:chosen-block=turner.is_turning() prop:style=place></span> },
        )
    };
    let outlines = move || {
        let blocks = match turner.chosen() {
            Some(chosen) => vec![chosen],
            None if is_pointed_at.get() => outlined(&turner.quilt.read()),
            None => Vec::new(),
        };
        Vec::from_iter(
            blocks
                .iter()
                .map(|&it| outline(it, NESTING * depth(it, &blocks) as f64)),
        )
    };
    let choose = move |event: leptos::ev::MouseEvent| {
        let point = Point::new(event.offset_x().into(), event.offset_y().into());
        let square = *turner
            .quilt
            .read()
            .squares()
            .get(drawn.read().square_at(point)?.index())?;
        let block = chosen_by_click(&turner.blocks.read(), square, turner.chosen())?;
        turner.last_chosen.set(Some(block));
        Some(())
    };
    view! {
        <Show when=move || turner.is_turning()>
            <div class="block-chooser" on:click=move |event| _ = choose(event)></div>
        </Show>
        {outlines}
    }
}

#[component]
pub fn TurnBlockButton(turner: BlockTurner) -> impl IntoView {
    view! {
        <Show when=move || !turner.blocks.read().is_empty()>
            <button type="button" on:click=move |_| turner.is_wanted.set(true)>"Turn a block"</button>
        </Show>
    }
}

/// The block's controls take the place of the figure's other controls.
#[component]
pub fn BlockControls(turner: BlockTurner) -> impl IntoView {
    let rotation = |block: Block| match block.is_square() {
        true => Symmetry::QUARTER_TURN,
        false => Symmetry::HALF_TURN,
    };
    let count = move || turner.blocks.read().len();
    on_shortcut(move |event| match &*latin_key(&event) {
        "r" => turner.turn(rotation),
        "f" => turner.turn(|_| Symmetry::MIRROR),
        "Escape" => turner.is_wanted.set(false),
        _ => {}
    });
    // The button that led here has gone, and these take its focus.
    let turns = NodeRef::<leptos::html::Span>::new();
    Effect::new(move |_| {
        turns
            .get()?
            .first_element_child()?
            .unchecked_into::<HtmlElement>()
            .focus()
            .ok()
    });
    let size = move || {
        turner
            .chosen()
            .map(|it| format!("A block of {} × {}.", it.width, it.height))
    };
    view! {
        <span class="hint block-hint" role="status">
            {size} {move || (count() > 1).then_some(" Click a square for another.")}
        </span>
        <span class="cluster" node_ref=turns>
            <IconButton icon=Icon::ROTATE label="Turn the block" on_click=move || turner.turn(rotation) />
            <IconButton icon=Icon::REFLECT label="Flip the block from side to side" on_click=move || turner.turn(|_| Symmetry::MIRROR) />
            <IconButton icon=Icon::FLIP label="Flip the block upside down" on_click=move || turner.turn(|_| Symmetry::FLIP) />
        </span>
        <Show when=move || { count() > 1 }>
            <button type="button" on:click=move |_| turner.choose_next()>"Next block"</button>
        </Show>
        <button type="button" on:click=move |_| turner.is_wanted.set(false)>"Done"</button>
    }
}
