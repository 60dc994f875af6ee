//! Small puzzles on editing a graph.

use super::{Editor, Edits, Tool};
use crate::transversal::{EditableGraph, ExactTiling, TilingKind};

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Challenge {
    pub task: &'static str,
    /// The tool that it calls for.
    pub tool: Tool,
    /// The graph to start from, as it stands in a link.
    start: &'static str,
    aim: Aim,
    /// One way to meet it, for a presenter to show.
    answer: &'static str,
    pub most_edits: usize,
}

#[derive(Clone, Copy, Debug, PartialEq)]
enum Aim {
    Quilt,
    QuiltOfSide(u64),
    VanishedSquare,
}

/// How an attempt at a challenge stands.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Standing {
    EditsLeft(usize),
    Met,
    Missed,
}

pub const CHALLENGES: [Challenge; 5] = [
    Challenge {
        task: "Make this a square in one flip.",
        tool: Tool::Flip,
        start: "befgd-acje-bdhij-aghc-abjkf-aekg-afkhd-cdgki-chkj-bcike-ejihgf",
        aim: Aim::Quilt,
        answer: "flip-N-a",
        most_edits: 1,
    },
    Challenge {
        task: "Make a square shrink to nothing, in one flip.",
        tool: Tool::Flip,
        start: "befgd-acje-bdij-aghic-abjkf-aekhg-afhd-dgfki-cdhkj-bcike-ejihf",
        aim: Aim::VanishedSquare,
        answer: "flip-N-c",
        most_edits: 1,
    },
    Challenge {
        task: "Make this a square by adding one vertex.",
        tool: Tool::Insert,
        start: "befgd-acie-bdhi-aghc-abijf-aejg-afjhd-cdgji-bchje-eihgf",
        aim: Aim::Quilt,
        answer: "add-N-a",
        most_edits: 1,
    },
    Challenge {
        task: "Make this a square in two flips.",
        tool: Tool::Flip,
        start: "befghd-acje-bdij-ahic-abjf-aejig-afih-agid-cdhgfj-bcife",
        aim: Aim::Quilt,
        answer: "flip-N-a.flip-b-f",
        most_edits: 2,
    },
    Challenge {
        task: "This only looks square. Find a flip that gives Mrs Perkins’s own quilt, of side 13.",
        tool: Tool::Flip,
        start: "bfed-acmhf-bdinom-aeic-afjid-abhgje-fhkj-bmlkgf-cdejkn-efgki-ghlonij-hmok-bcolh-ciko-cnklm",
        aim: Aim::QuiltOfSide(13),
        answer: "flip-b-f",
        most_edits: 1,
    },
];

impl Challenge {
    pub fn start(&self) -> EditableGraph {
        self.start
            .parse()
            .expect("a challenge starts from a valid graph")
    }

    pub fn answer(&self) -> Edits {
        self.answer.parse().expect("an answer is a list of edits")
    }

    pub fn allows(&self, edits: &Edits) -> bool {
        Editor::new(&self.start(), edits).is_ok()
    }

    /// It must [allow](Self::allows) the edits, as it does any that the editor itself gives.
    pub fn editor(&self, edits: &Edits) -> Editor {
        Editor::new(&self.start(), edits).expect("the edits were allowed")
    }

    pub fn standing(&self, editor: &Editor) -> Standing {
        match self.most_edits.checked_sub(editor.edits().0.len()) {
            Some(_) if self.is_met_by(editor.tiling()) => Standing::Met,
            Some(left @ 1..) => Standing::EditsLeft(left),
            _ => Standing::Missed,
        }
    }

    fn is_met_by(&self, tiling: &ExactTiling) -> bool {
        match self.aim {
            Aim::Quilt => tiling.kind() == TilingKind::Quilt,
            Aim::QuiltOfSide(side) => tiling.kind() == TilingKind::Quilt && tiling.width() == side,
            Aim::VanishedSquare => tiling.kind() == TilingKind::Degenerate,
        }
    }
}
