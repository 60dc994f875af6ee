//! The words of the tour.

use leptos::prelude::AnyView;

use super::figures;
use crate::tiling::Dissection;

pub struct Lesson {
    /// Its name in the link.
    pub key: &'static str,
    pub title: &'static str,
    pub text: &'static [&'static str],
    pub task: &'static str,
    pub figure: fn(&Dissection) -> AnyView,
}

pub const LESSONS: [Lesson; 9] = [
    Lesson {
        key: "puzzle",
        title: "Dudeney’s puzzle",
        text: &[
            "In 1917 Henry Dudeney gave Mrs Perkins a patchwork quilt of 13 × 13 patches, and asked for the fewest square pieces that it can be cut into along the stitches.",
            "Any square cut into smaller squares is now called a <em>quilt</em>, so long as the sizes have no common factor. Its <em>order</em> is the number of pieces. How could you find every quilt of an order, when there are endless sizes to try?",
        ],
        task: "Slide the side up to 13. Your browser is finding each answer.",
        figure: figures::puzzle,
    },
    Lesson {
        key: "vertices",
        title: "Squares become vertices",
        text: &[
            "The trick is to forget the sizes. Put a vertex in each square, and join two vertices when their squares touch. Four more, the <em>cardinals</em> N, E, S and W, stand for the four sides.",
            "Every face of this graph is a triangle, and for any order there are only so many such graphs. So we can go through them all, and ask of each: which quilt, if any, is yours?",
        ],
        task: "Slide to forget the sizes, until only the graph is left.",
        figure: figures::forgetting,
    },
    Lesson {
        key: "colours",
        title: "Two colours",
        text: &[
            "Two squares can touch in two ways. If one is above the other, their edge is <em>North-South</em>: blue, dashed and pointing down. If they are side by side it is <em>West-East</em>: orange, solid and pointing right.",
            "Follow either colour from one side to the other, and the sizes that you pass add up to the side of the whole: here, 5.",
        ],
        task: "Show each colour alone, and add up a path. Point at a square to light its edges.",
        figure: figures::colours,
    },
    Lesson {
        key: "crosses",
        title: "Crosses",
        text: &[
            "Where four squares meet at a point, the graph would have a four-sided face. To keep to triangles, one diagonal pair is joined, as if the lines had just missed each other.",
            "There are two pairs and two colours, so each <em>cross</em> can be resolved in four ways. All four are graphs of the same quilt.",
        ],
        task: "Click the ring where $c$, $e$, $f$ and $g$ meet, and go through all four.",
        figure: figures::crosses,
    },
    Lesson {
        key: "rules",
        title: "The two rules",
        text: &[
            "Going back from a bare graph, we must choose each edge’s colour and direction. Most choices could never be drawn.",
            "<b>The triangle rule.</b> Three squares meet at a T. So in each triangle just two edges share a colour, and they both point to their shared vertex or both away from it. And a T leaves no room, so no triangle has a vertex inside.",
            "<b>The vertex rule.</b> Clockwise round a square, its neighbours lie above, right, below and left, with at least one of each.",
        ],
        task: "Only one choice is allowed for the highlighted edge. Try a wrong one first, and see which rule objects.",
        figure: figures::rules,
    },
    Lesson {
        key: "equations",
        title: "Edges become equations",
        text: &[
            "Let the whole have side 1. Each square has three unknowns: its size $L$, and the position $(x, y)$ of its top left corner, with $y$ measured downwards.",
            "If $a$ is left of $b$, then $b$ starts where $a$ ends: $x_{a} + L_{a} = x_{b}$. Every edge gives one such equation. With 8 squares there are 24 unknowns but 25 edges, and that one equation too many is why quilts are rare.",
        ],
        task: "Point at an edge to find its equation, or at an equation to find its edge.",
        figure: figures::equations,
    },
    Lesson {
        key: "elimination",
        title: "Elimination",
        text: &[
            "The equations are kept as rows of a matrix, no two starting with the same unknown. When a new one starts like an old one, the old one is used to cancel that unknown, until it starts with a fresh one or nothing is left.",
            "At the end the last row gives one size outright, and the rest follow upwards. Here is the whole story for the smallest quilt.",
        ],
        task: "Step forward, or press Play, until the four squares appear.",
        figure: figures::elimination,
    },
    Lesson {
        key: "failure",
        title: "A graph that fails",
        text: &[
            "When no choice is forced, the search guesses. When it meets a dead end, it takes back its latest guess and tries another. That is <em>backtracking</em>.",
            "Nearly every graph runs out of guesses. Its equations contradict one another, or need a square of size 0 or less, or put two joined squares out of each other’s reach.",
        ],
        task: "Press “Next backtrack”, then step back once to see what went wrong.",
        figure: figures::failure,
    },
    Lesson {
        key: "electrical",
        title: "The electrical view",
        text: &[
            "There is another way to forget the sizes. Make each horizontal line a wire, and each square a resistor of 1 ohm between two wires.",
            "A wire’s potential $p$ is how far down it lies. So a square’s height is the voltage across it and its width is the current through it, and the widths above a line equal those below: Kirchhoff’s law. A quilt is then a network whose resistance is exactly 1. That is how Browse finds millions in seconds.",
        ],
        task: "Point at a line of the figure, or at its potential.",
        figure: figures::electrical,
    },
];
