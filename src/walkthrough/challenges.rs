//! Small puzzles on editing a graph.

use super::{EditTool, Edits, GraphEditor};
use crate::transversal::{EditableGraph, ExactTiling, TilingKind};

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Challenge {
    pub task: &'static str,
    /// The tool that it calls for.
    pub tool: EditTool,
    /// The graph to start from, as it stands in a link.
    start: &'static str,
    aim: ChallengeGoal,
    /// One way to meet it, for a presenter to show.
    answer: &'static str,
    pub most_edits: usize,
}

#[derive(Clone, Copy, Debug, PartialEq)]
enum ChallengeGoal {
    Quilt,
    QuiltOfSide(u64),
    VanishedSquare,
}

/// How an attempt at a challenge stands.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum ChallengeStatus {
    EditsLeft(usize),
    Met,
    Missed,
}

pub const CHALLENGES: [Challenge; 5] = [
    Challenge {
        task: "Make this a square in one flip.",
        tool: EditTool::Flip,
        start: "befgd-acje-bdhij-aghc-abjkf-aekg-afkhd-cdgki-chkj-bcike-ejihgf",
        aim: ChallengeGoal::Quilt,
        answer: "flip-N-a",
        most_edits: 1,
    },
    Challenge {
        task: "Make a square shrink to nothing, in one flip.",
        tool: EditTool::Flip,
        start: "befgd-acje-bdij-aghic-abjkf-aekhg-afhd-dgfki-cdhkj-bcike-ejihf",
        aim: ChallengeGoal::VanishedSquare,
        answer: "flip-N-c",
        most_edits: 1,
    },
    Challenge {
        task: "Make this a square by adding one vertex.",
        tool: EditTool::Insert,
        start: "befgd-acie-bdhi-aghc-abijf-aejg-afjhd-cdgji-bchje-eihgf",
        aim: ChallengeGoal::Quilt,
        answer: "add-N-a",
        most_edits: 1,
    },
    Challenge {
        task: "Make this a square in two flips.",
        tool: EditTool::Flip,
        start: "befghd-acje-bdij-ahic-abjf-aejig-afih-agid-cdhgfj-bcife",
        aim: ChallengeGoal::Quilt,
        answer: "flip-N-a.flip-b-f",
        most_edits: 2,
    },
    Challenge {
        task: "This only looks square. Find a flip that gives Mrs Perkins’s own quilt, of side 13.",
        tool: EditTool::Flip,
        start: "bfed-acmhf-bdinom-aeic-afjid-abhgje-fhkj-bmlkgf-cdejkn-efgki-ghlonij-hmok-bcolh-ciko-cnklm",
        aim: ChallengeGoal::QuiltOfSide(13),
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
        GraphEditor::new(&self.start(), edits).is_ok()
    }

    /// The challenge must [allow](Self::allows) the edits, as it does any that the editor itself gives.
    pub fn editor(&self, edits: &Edits) -> GraphEditor {
        GraphEditor::new(&self.start(), edits).expect("the edits were allowed")
    }

    pub fn standing(&self, editor: &GraphEditor) -> ChallengeStatus {
        match self.most_edits.checked_sub(editor.edits().0.len()) {
            Some(_) if self.is_met_by(editor.tiling()) => ChallengeStatus::Met,
            Some(left @ 1..) => ChallengeStatus::EditsLeft(left),
            _ => ChallengeStatus::Missed,
        }
    }

    fn is_met_by(&self, tiling: &ExactTiling) -> bool {
        match self.aim {
            ChallengeGoal::Quilt => tiling.kind() == TilingKind::Quilt,
            ChallengeGoal::QuiltOfSide(side) => {
                tiling.kind() == TilingKind::Quilt && tiling.width() == side
            }
            ChallengeGoal::VanishedSquare => tiling.kind() == TilingKind::Degenerate,
        }
    }
}
