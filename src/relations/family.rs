//! A dissection's family: all that turning its blocks leads to, up to the symmetry of the whole.

use std::ops::ControlFlow;

use rustc_hash::FxHashSet;

use crate::tiling::Dissection;

/// The most squares in a dissection whose family is sought. The blocks of a larger one are too many.
pub const MAX_FAMILY_ORDER: usize = 40;
/// The most members that are held.
const MAX_MEMBERS: usize = 100_000;

/// Why a family cannot be listed.
#[derive(Clone, Copy, Debug, PartialEq, Eq, thiserror::Error)]
#[non_exhaustive]
pub enum FamilyError {
    /// The dissection has more squares than the limit.
    #[error(
        "families are found for up to {MAX_FAMILY_ORDER} squares, and a dissection has {order}"
    )]
    TooManySquares {
        /// How many it has.
        order: usize,
    },
    /// The family has more members than the limit.
    #[error("a family has more than {limit} members, which is the limit")]
    TooManyMembers {
        /// The most that are held.
        limit: usize,
    },
}

impl Dissection {
    /// All that come from this one by turning and flipping rectangles of its squares, itself included.
    /// Each is in canonical orientation, and the greatest tablecode is first.
    ///
    /// The limits are 40 squares and 100,000 members.
    ///
    /// ```
    /// let quilt: perkins::Dissection = "7 4 4 2 2 2 1 1 1 1".parse()?;
    /// let family: Vec<String> = quilt.family()?.iter().map(ToString::to_string).collect();
    /// assert_eq!(family, ["7 4 4 2 2 2 1 1 1 1", "7 4 4 2 2 1 2 1 1 1"]);
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    pub fn family(&self) -> Result<Vec<Dissection>, FamilyError> {
        let mut members = self.family_within(MAX_MEMBERS)?;
        members.sort_by(|a, b| b.compare_codes(a));
        Ok(members)
    }

    /// In no order, and with a limit of the caller's own.
    pub(crate) fn family_within(&self, limit: usize) -> Result<Vec<Dissection>, FamilyError> {
        let members = self.explore(limit, |_| false)?.continue_value();
        Ok(members.into_iter().flatten().collect())
    }

    /// Whether no member of its family has a greater canonical tablecode. Most are one turn from a greater,
    /// so this is far quicker than listing the family. It must be in canonical orientation.
    pub(crate) fn leads_its_family(&self) -> Result<bool, FamilyError> {
        let is_greater = |member: &Dissection| member.compare_codes(self).is_gt();
        Ok(self.explore(MAX_MEMBERS, is_greater)?.is_continue())
    }

    /// Gathers the family, unless it meets a member that it is to stop at.
    fn explore(
        &self,
        limit: usize,
        stops_at: impl Fn(&Dissection) -> bool,
    ) -> Result<ControlFlow<(), FxHashSet<Dissection>>, FamilyError> {
        let order = self.order();
        if order > MAX_FAMILY_ORDER {
            return Err(FamilyError::TooManySquares { order });
        }
        let mut members = FxHashSet::default();
        let mut unexplored = vec![self.canonical()];
        members.insert(unexplored[0].clone());
        while let Some(member) = unexplored.pop() {
            for turned in member.blocks().flat_map(|block| member.turns_of(block)) {
                let turned = turned.canonical();
                if stops_at(&turned) {
                    return Ok(ControlFlow::Break(()));
                }
                if !members.contains(&turned) {
                    members.insert(turned.clone());
                    unexplored.push(turned);
                }
            }
            if members.len() > limit {
                return Err(FamilyError::TooManyMembers { limit });
            }
        }
        Ok(ControlFlow::Continue(members))
    }
}
