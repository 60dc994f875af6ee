//! Which of some dissections share a family, when the list need not hold whole families.

use rustc_hash::FxHashMap;

use super::FamilyError;
use crate::tiling::Dissection;

/// The index finds each family when it is first asked for.
pub struct FamilyIndex {
    /// For each dissection of the list in canonical orientation, the number of its family, once that is found.
    numbers: FxHashMap<Dissection, Option<usize>>,
    families: usize,
    /// How many members those families have, in the list or not. It is a measure of the work done.
    pub members_found: usize,
}

impl FamilyIndex {
    pub fn new<'a>(list: impl Iterator<Item = &'a Dissection>) -> FamilyIndex {
        FamilyIndex {
            numbers: list.map(|it| (it.canonical(), None)).collect(),
            families: 0,
            members_found: 0,
        }
    }

    /// A number that dissections of the list share if they share a family, and only then.
    pub fn number_of(&mut self, dissection: &Dissection) -> Result<usize, FamilyError> {
        if let Some(&Some(number)) = self.numbers.get(&dissection.canonical()) {
            return Ok(number);
        }
        let members = dissection.family()?;
        self.families += 1;
        self.members_found += members.len();
        for member in &members {
            if let Some(number) = self.numbers.get_mut(member) {
                *number = Some(self.families);
            }
        }
        Ok(self.families)
    }
}
