//! Running plans on all threads, with a progress bar when stderr is a terminal.

use std::collections::BTreeMap;
use std::io::Write;
use std::sync::atomic::{AtomicUsize, Ordering};
use std::sync::{Mutex, PoisonError};
use std::time::Duration;

use anyhow::{Result, anyhow};
use indicatif::{ProgressBar, ProgressFinish, ProgressStyle};
use rayon::prelude::*;

use super::in_order::write_in_order;
use super::output::complain;
use crate::cover::{BigCount, Census, fixed_by};
use crate::enumeration::{
    Counts, EnumerationError, EnumerationErrorKind, Method, Plan, Query, Tally,
};
use crate::network;
use crate::notation::Notation;
use crate::tiling::{Dissection, SymmetryClass};

pub(super) fn progress_bar(message: String) -> Result<ProgressBar> {
    let style = ProgressStyle::with_template(
        "{msg} {wide_bar} {percent:>3}% {elapsed} elapsed, about {eta} left",
    )?;
    let bar = ProgressBar::no_length()
        .with_style(style)
        .with_message(message)
        .with_finish(ProgressFinish::AndClear);
    if !bar.is_hidden() {
        bar.enable_steady_tick(Duration::from_millis(200));
    }
    Ok(bar)
}

/// A bar, and the way to show on it the share that is done.
pub(super) fn share_bar(message: String) -> Result<(ProgressBar, impl Fn(f64))> {
    const STEPS: u64 = 1_000;
    let bar = progress_bar(message)?;
    bar.set_length(STEPS);
    Ok((bar.clone(), move |done| {
        bar.set_position((done * STEPS as f64) as u64)
    }))
}

pub fn check(query: &Query) -> Result<()> {
    query.check().map_err(explained)
}

pub(super) fn prepare(query: &Query) -> Result<(Plan, ProgressBar)> {
    check(query)?;
    let seconds = query.estimated_seconds().unwrap_or(0.0) / rayon::current_num_threads() as f64;
    if let Some(duration) = long_duration(seconds) {
        complain(&format_args!(
            "{query} will take roughly {duration} here; --part spreads a run over machines"
        ));
    }
    let bar = progress_bar(query.to_string())?;
    let plan = Plan::new(query)?;
    bar.set_length(plan.jobs() as u64);
    Ok((plan, bar))
}

/// Adds the way round a limit, where there is one.
fn explained(refusal: EnumerationErrorKind) -> anyhow::Error {
    let EnumerationErrorKind::OrderPastLimit {
        order,
        method: Method::Network,
        ..
    } = refusal
    else {
        return refusal.into();
    };
    let Some(side) = network::least_side(order) else {
        return refusal.into();
    };
    let rare = match order <= network::MAX_SIMPLE_OR_PERFECT_ORDER {
        true => ", and for --simple or --perfect",
        false => "",
    };
    anyhow!("{refusal}, except for large sides: --side {side}- or higher{rare}")
}

/// `None` for less than two hours.
fn long_duration(seconds: f64) -> Option<String> {
    const HOUR: f64 = 3600.0;
    let units = [
        (365.0 * 24.0 * HOUR, "years"),
        (24.0 * HOUR, "days"),
        (HOUR, "hours"),
    ];
    let (length, name) = units
        .into_iter()
        .find(|(length, _)| seconds >= 2.0 * length)?;
    Some(format!("{:.0} {name}", seconds / length))
}

pub fn count(query: &Query) -> Result<Counts> {
    let (plan, bar) = prepare(query)?;
    let next = AtomicUsize::new(0);
    let tallies = rayon::broadcast(|_| {
        let mut tally = Tally::default();
        for job in std::iter::repeat_with(|| next.fetch_add(1, Ordering::Relaxed))
            .take_while(|&job| job < plan.jobs())
        {
            plan.tally(job, &mut tally, |_| ())?;
            bar.inc(1);
        }
        Ok::<Tally, EnumerationError>(tally)
    });
    let tally = tallies
        .into_iter()
        .try_fold(Tally::default(), |all, tally| {
            tally.map(|tally| all.merge(tally))
        })?;
    Ok(plan.counts(tally))
}

type BySide = BTreeMap<u64, u64>;

/// How many quilts each side has, and the quilts themselves in no order, unless there are more than `most`.
pub fn gather(query: &Query, most: usize) -> Result<(BySide, Option<Vec<Dissection>>)> {
    let (plan, bar) = prepare(query)?;
    let found = Mutex::new((BySide::new(), Vec::new()));
    (0..plan.jobs())
        .into_par_iter()
        .with_max_len(1)
        .try_for_each(|job| {
            let (mut sides, mut own) = (Vec::new(), Vec::new());
            plan.run(job, |quilt, _| {
                sides.push(quilt.width());
                own.extend((own.len() <= most).then(|| quilt.clone()));
            })?;
            sides.sort_unstable();
            let (by_side, quilts) = &mut *found.lock().unwrap_or_else(PoisonError::into_inner);
            for alike in sides.chunk_by(u64::eq) {
                *by_side.entry(alike[0]).or_default() += alike.len() as u64;
            }
            if quilts.len() <= most {
                quilts.extend(own);
            }
            bar.inc(1);
            Ok::<(), EnumerationError>(())
        })?;
    let (by_side, quilts) = found.into_inner().unwrap_or_else(PoisonError::into_inner);
    Ok((by_side, Some(quilts).filter(|quilts| quilts.len() <= most)))
}

/// Writes the quilts in the order of the jobs, so that the bytes do not depend on the threads.
pub fn list(query: &Query, notation: Notation, out: &mut (dyn Write + Send)) -> Result<()> {
    let (plan, bar) = prepare(query)?;
    let run = |job: usize| {
        let mut lines = Vec::new();
        plan.run(job, |quilt, class| {
            notation.write_line(quilt, Some(class), &mut lines)
        })?;
        bar.inc(1);
        Ok(lines)
    };
    out.write_all(notation.header().as_bytes())?;
    write_in_order(0..plan.jobs(), run, |lines| {
        if !lines.is_empty() {
            bar.suspend(|| out.write_all(&lines).and_then(|()| out.flush()))?;
        }
        Ok(())
    })
}

pub fn census(side: u64) -> Result<Census> {
    let bar = progress_bar(format!("side {side}"))?;
    bar.set_length(SymmetryClass::ALL.len() as u64);
    let mut fixed = [BigCount::ZERO; 8];
    fixed
        .par_iter_mut()
        .zip(SymmetryClass::ALL)
        .with_max_len(1)
        .try_for_each(|(count, class)| {
            fixed_by(side, class)
                .map(|found| *count = found)
                .inspect(|()| bar.inc(1))
        })?;
    Ok(Census::new(fixed))
}
