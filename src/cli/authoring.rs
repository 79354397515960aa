//! `missions`, `check`, `convert`, `pack` and `generate`.

use std::{
    fs,
    io::Write,
    ops::ControlFlow,
    path::{Path, PathBuf},
};

use bevy::math::UVec2;
use flagstone_files::{
    BuiltIn, Campaign, FileError, Manifest, Opened, ReadOptions, built_in_missions, keep_art,
    kinds, load_art, previous_copy, printable, save_mission,
};
use flagstone_rules::{Difficulty, Flaw, Mission, Theme, generate_dungeon, stock_with_theme};
use indicatif::ProgressBar;

use super::{
    answer::{Answer, Failure},
    output::{Output, complain, counted, open_board},
};
use crate::language::translator::in_english;
use crate::{screens::missions::DUNGEON_SIZE, view::narration};

/// Finding a line takes a pass over the file, so a flood of findings is cut short.
const FINDINGS_SHOWN: usize = 20;

pub(super) fn list_missions(out: &mut Output) -> Result<Answer, Failure> {
    for built_in in built_in_missions() {
        let mission = built_in.mission();
        writeln!(
            out,
            "{:<16} {:<21} {}",
            built_in.id(),
            mission.name,
            in_english(&narration::aim(&mission))
        )?;
    }
    Ok(Answer::Done)
}

/// Goes through every board, and answers for the worst.
pub(super) fn check(
    boards: &[PathBuf],
    options: &ReadOptions,
    out: &mut Output,
) -> Result<Answer, Failure> {
    let mut options = options.clone();
    options.allow_flaws = true;
    let mut worst = Answer::Done;
    for board in boards {
        worst = worst.max(match Campaign::is_at(board) {
            true => check_campaign(board, &options, out)?,
            false => {
                let manifest = Manifest::beside(board).unwrap_or_default();
                check_one(board, open_board(board, &options), &manifest, out)?
            }
        });
        out.flush()?;
    }
    Ok(worst)
}

fn check_campaign(path: &Path, options: &ReadOptions, out: &mut Output) -> Result<Answer, Failure> {
    let campaign = match Campaign::open(path) {
        Ok(campaign) if !campaign.manifest().chapters.is_empty() => campaign,
        Ok(_) => {
            return Ok(refuse(&FileError::new(path, "the campaign has no missions")));
        }
        Err(error) => return Ok(refuse(&error)),
    };
    for warning in campaign.warnings() {
        complain(&warning.warning());
    }
    let mut worst = Answer::Done;
    for chapter in &campaign.manifest().chapters {
        let read = campaign.mission(chapter, options);
        for warning in read.iter().flat_map(Opened::warnings) {
            complain(&warning.warning());
        }
        worst = worst.max(check_one(&campaign.place_of(chapter), read, campaign.manifest(), out)?);
    }
    Ok(worst)
}

pub(super) fn pack(input: &Path, output: &Path, out: &mut Output) -> Result<Answer, Failure> {
    let campaign = Campaign::open(input)?;
    for warning in campaign.pack(output)? {
        complain(&warning.warning());
    }
    let manifest = campaign.manifest();
    let missions = counted(manifest.chapters.len() as u64, "mission");
    writeln!(out, "wrote {}: \"{}\", {missions}", shown(output), printable(&manifest.name))?;
    Ok(Answer::Done)
}

fn refuse(error: &FileError) -> Answer {
    complain(&error.report());
    Answer::BadInput
}

/// `manifest` says which flags may come from earlier missions.
fn check_one(
    board: &Path,
    read: Result<Opened, FileError>,
    manifest: &Manifest,
    out: &mut Output,
) -> Result<Answer, Failure> {
    let opened = match read {
        Ok(opened) => opened,
        Err(error) => return Ok(refuse(&error)),
    };
    let flaws = opened.mission().flaws();
    if !flaws.is_empty() {
        list(&flaws, &opened, FileError::report);
        return Ok(Answer::BadInput);
    }
    if let Some(Err(error)) = opened.mission().scenery.art.as_ref().map(load_art) {
        complain(&format!("note: {error}, so it is drawn in Flagstone's own art"));
    }
    let review = manifest.review(opened.mission());
    if review.obstacles().is_empty()
        && let Some(fault) = fault_on_a_level(opened.mission(), manifest)
    {
        return Ok(refuse(&FileError::new(board, fault)));
    }
    list(review.obstacles(), &opened, FileError::report);
    list(review.doubts(), &opened, FileError::warning);
    if let Some(unchecked) = review.unchecked() {
        complain(&format!("note: in {}, {unchecked}", shown(board)));
    }
    if review.obstacles().is_empty() {
        writeln!(out, "{}: ok, {}", shown(board), summary(opened.mission()))?;
        Ok(Answer::Done)
    } else {
        writeln!(out, "{}: the objective cannot be reached", shown(board))?;
        Ok(Answer::No)
    }
}

/// What is wrong with the mission on a level that it says something about.
fn fault_on_a_level(mission: &Mission, manifest: &Manifest) -> Option<String> {
    let written = [(Difficulty::Easy, &mission.easy), (Difficulty::Hard, &mission.hard)];
    written.into_iter().filter(|(_, variation)| variation.is_some()).find_map(|(level, _)| {
        let varied = mission.clone().at_difficulty(level);
        let flaw = varied
            .flaws()
            .into_iter()
            .next()
            .or_else(|| manifest.review(&varied).obstacles().first().cloned())?;
        Some(format!("on the {} level, {flaw}", level.id()))
    })
}

fn list(findings: &[Flaw], opened: &Opened, render: fn(&FileError) -> String) {
    for finding in findings.iter().take(FINDINGS_SHOWN) {
        complain(&render(&opened.locate(finding)));
    }
    if findings.len() > FINDINGS_SHOWN {
        complain(&format!("and {} more", findings.len() - FINDINGS_SHOWN));
    }
}

pub(super) fn convert(
    input: &Path,
    output: &Path,
    options: &ReadOptions,
    stocking: Option<(Theme, u64)>,
    out: &mut Output,
) -> Result<Answer, Failure> {
    let opened = open_board(input, options)?;
    let mut mission = opened.mission().clone();
    if let Some((theme, seed)) = stocking {
        let spinner = ProgressBar::new_spinner();
        let stocked = stock_with_theme(&opened.as_authored(), theme, seed, kinds(), |games| {
            spinner.set_message(in_english(&narration::stocking(games)));
            ControlFlow::Continue(())
        });
        spinner.finish_and_clear();
        match stocked {
            Ok(stocked) => {
                let level = if stocked.is_balanced() { "note" } else { "warning" };
                complain(&format!("{level}: {}", in_english(&narration::stocked(&stocked))));
                mission = stocked.mission().clone();
            }
            Err(cause) => {
                complain(&format!("{}: no room for a game: {cause}", shown(input)));
                return Ok(Answer::No);
            }
        }
    }
    take_art_along(&mut mission, output);
    write(output, &mission, opened.mission_source(), out)
}

/// A pipe has nothing beside it, so what goes there still names the art where it is.
fn take_art_along(mission: &mut Mission, output: &Path) {
    let is_a_pipe = output.starts_with("/dev")
        || output.starts_with("/proc")
        || (output.exists() && !output.is_file());
    if !is_a_pipe && let Err(error) = keep_art(mission, output) {
        complain(&format!("note: {error}, so the mission is drawn in Flagstone's own art"));
        mission.scenery.art = None;
    }
}

pub(super) fn generate(
    output: &Path,
    size: Option<UVec2>,
    seed: u64,
    out: &mut Output,
) -> Result<Answer, Failure> {
    let UVec2 { x, y } = size.unwrap_or(DUNGEON_SIZE);
    let mission = generate_dungeon(x, y, seed, kinds())
        .map_err(|error| Failure::Other(format!("--size {x}x{y}: {error}")))?;
    write(output, &mission, None, out)
}

fn write(
    path: &Path,
    mission: &Mission,
    original: Option<&str>,
    out: &mut Output,
) -> Result<Answer, Failure> {
    let before = fs::metadata(path).ok().filter(|file| file.is_file() && file.len() > 0);
    let before = before.and_then(|_| fs::read(path).ok());
    let text = save_mission(path, mission, original)?;
    let note = match before {
        Some(before) if before == text.as_bytes() => "; the file was the same already".to_owned(),
        Some(_) => format!("; replaced the file, now {}", shown(&previous_copy(path))),
        None => String::new(),
    };
    // `/dev/stdout` is a link to wherever the mission went, and it must be all that comes out there.
    if path.is_file() && !path.starts_with("/dev") && !path.starts_with("/proc") {
        writeln!(out, "wrote {}: {}{note}", shown(path), summary(mission))?;
    }
    if BuiltIn::named(path).is_some() {
        let name = shown(path);
        complain(&format!(
            "warning: `{name}` is also a built-in mission; open the file as ./{name}"
        ));
    }
    Ok(Answer::Done)
}

fn shown(path: &Path) -> String {
    printable(&path.to_string_lossy())
}

fn summary(mission: &Mission) -> String {
    let (board, heroes, enemies) = (&mission.board, mission.heroes.len(), mission.enemies.len());
    format!(
        "\"{}\", {}x{}, heroes: {heroes}, enemies: {enemies}",
        printable(&mission.name),
        board.width(),
        board.height()
    )
}
