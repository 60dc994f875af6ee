//! What the prose among data says of it: an order or a side, or a name.

use std::mem::take;

use super::passage::Passage;
use super::stated::Stated;
use super::statement::{Parting, Role, Statement};
use super::text::{Key, opens};

/// What has been said of the data to come. It holds to the next blank line or prose after that data.
#[derive(Default)]
pub struct Prose {
    stated: Stated,
    name: Option<String>,
    /// Whether no data has come since it was said.
    is_waiting: bool,
    follows_coordinate: bool,
}

impl Prose {
    /// Takes the prose out of a paragraph, and leaves what it says with the data.
    pub fn absorb(&mut self, mut paragraph: Vec<Statement>) -> Vec<Statement> {
        let follows_coordinate = take(&mut self.follows_coordinate);
        self.follows_coordinate = paragraph.last().is_some_and(Statement::is_coordinate);
        for at in 0..paragraph.len() {
            if paragraph[at].is_prose() && is_data(&paragraph, at, follows_coordinate) {
                (paragraph[at].role, paragraph[at].stated) = Default::default();
            }
        }
        self.move_footers(&mut paragraph);
        paragraph.retain_mut(|statement| {
            if statement.is_prose() {
                self.hear(statement);
                return false;
            }
            if self.is_waiting {
                statement.parting = Parting::Prose;
            }
            let stated = self.of_next(statement.parting > Parting::None);
            statement.stated = statement.stated.or(stated);
            statement.name = self.name.take().or(statement.name.take());
            true
        });
        paragraph
    }

    /// What is stated of the data that comes now.
    pub fn of_next(&mut self, follows_blank: bool) -> Stated {
        if !take(&mut self.is_waiting) && follows_blank {
            self.stated = Stated::default();
        }
        self.stated
    }

    fn hear(&mut self, prose: &mut Statement) {
        // Only the nearest paragraph of words speaks of the data.
        let is_words = prose.role == Role::Words && !prose.text.starts_with(['`', '~']);
        if !self.is_waiting || is_words && prose.parting > Parting::None {
            (self.stated, self.name) = Default::default();
        }
        self.stated = prose.stated.or(self.stated);
        self.name = prose.name.take().or(self.name.take());
        self.is_waiting = true;
    }

    /// Notes that end a paragraph speak of the data above them. So does all of its prose, if it states
    /// something after its data and nothing before.
    fn move_footers(&self, paragraph: &mut [Statement]) {
        let mut data = (0..paragraph.len()).filter(|&at| !paragraph[at].is_prose());
        let Some(first) = data.next() else { return };
        let last = data.next_back().unwrap_or(first);
        let states = |prose: &[Statement]| prose.iter().any(|it| !it.stated.is_empty());
        let is_headed = states(&paragraph[..first]) || self.is_waiting && !self.stated.is_empty();
        let is_footed = !is_headed && states(&paragraph[last + 1..]);
        let mut above = first;
        for at in first..paragraph.len() {
            if !paragraph[at].is_prose() {
                above = at;
            } else if is_footed || at > last && paragraph[at].role == Role::Note {
                paragraph[above].stated =
                    paragraph[above].stated.or(take(&mut paragraph[at].stated));
                let name = paragraph[at].name.take_if(|_| at > last);
                paragraph[above].name = name.or(paragraph[above].name.take());
            }
        }
    }
}

/// Whether what looks like prose is data after all, by the lines round it.
fn is_data(paragraph: &[Statement], at: usize, follows_coordinate: bool) -> bool {
    let (this, after) = (&paragraph[at], &paragraph[at + 1..]);
    if this.role == Role::Words {
        // A stray word in a list with no headings may be a code that went wrong.
        let is_data = |it: Option<&Statement>| it.is_some_and(|it| it.role == Role::Data);
        return this.text.chars().all(char::is_lowercase)
            && is_data(paragraph.first())
            && is_data(paragraph[..at].last())
            && is_data(after.first());
    }
    let is_near = |it: &&Statement| it.role != Role::Words;
    let above = paragraph[..at].iter().rev().take(8).take_while(is_near);
    let mut near = above.chain(after.iter().take(8).take_while(is_near));
    let has_square = follows_coordinate || near.any(Statement::is_coordinate);
    match Key::named(this.label()) {
        Some(Key::Size | Key::Side | Key::Width | Key::Height) if has_square => true,
        // The start of a wrapped code.
        None | Some(Key::Code | Key::Size) if this.label() != "n" && this.stated.is_empty() => {
            let is_bare = |it: &&Statement| {
                it.role == Role::Data && !it.has_label() && !it.text.contains(opens)
            };
            let end = at + after.iter().take_while(is_bare).count();
            let code = (end > at).then(|| Passage::read(&paragraph[at..=end], None).reading);
            code.is_some_and(|it| this.text.ends_with(',') || !it.is_layout() && it.has_tiling())
        }
        _ => false,
    }
}
