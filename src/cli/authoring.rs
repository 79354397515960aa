//! `missions`, `check`, `convert` and `generate`.

use std::{
    io::Write,
    path::{Path, PathBuf},
};

use bevy::math::UVec2;
use flagstone_files::{ReadOptions, built_in_missions, kinds, printable, save_mission};
use flagstone_rules::{Mission, generate_dungeon};

use super::{Answer, Failure, complain, open};
use crate::{narration, screens::missions::DUNGEON_SIZE};

/// Finding a line takes a pass over the file, so a flood of findings is cut short.
const FINDINGS_SHOWN: usize = 20;

pub(super) fn list_missions(out: &mut impl Write) -> Result<Answer, Failure> {
    for built_in in built_in_missions() {
        let mission = built_in.mission();
        writeln!(out, "{:<16} {:<21} {}", built_in.id(), mission.name, narration::aim(&mission))?;
    }
    Ok(Answer::Done)
}

/// Goes through every board, and answers for the worst.
pub(super) fn check(
    boards: &[PathBuf],
    options: &ReadOptions,
    out: &mut impl Write,
) -> Result<Answer, Failure> {
    let mut options = options.clone();
    options.allow_flaws = true;
    let mut worst = Answer::Done;
    for board in boards {
        let opened = match open(board, &options) {
            Ok(opened) => opened,
            Err(error) => {
                worst = complain(&error.report(), Answer::BadInput);
                continue;
            }
        };
        let (findings, answer) = match opened.mission().flaws() {
            flaws if flaws.is_empty() => (opened.mission().unwinnable(), Answer::No),
            flaws => (flaws, Answer::BadInput),
        };
        for flaw in findings.iter().take(FINDINGS_SHOWN) {
            worst = worst.max(complain(&opened.locate(flaw).report(), answer));
        }
        if findings.len() > FINDINGS_SHOWN {
            complain(&format!("and {} more", findings.len() - FINDINGS_SHOWN), answer);
        }
        match answer {
            _ if findings.is_empty() => {
                writeln!(out, "{}: ok, {}", shown(board), summary(opened.mission()))?
            }
            Answer::No => writeln!(out, "{}: the objective cannot be reached", shown(board))?,
            _ => {}
        }
        out.flush()?;
    }
    Ok(worst)
}

pub(super) fn convert(
    input: &Path,
    output: &Path,
    options: &ReadOptions,
    out: &mut impl Write,
) -> Result<Answer, Failure> {
    let opened = open(input, options)?;
    write(output, opened.mission(), opened.mission_source(), out)
}

pub(super) fn generate(
    output: &Path,
    size: Option<UVec2>,
    seed: u64,
    out: &mut impl Write,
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
    out: &mut impl Write,
) -> Result<Answer, Failure> {
    save_mission(path, mission, original)?;
    // Written to a pipe, the mission must be all that comes out.
    if path.is_file() && !path.is_symlink() {
        writeln!(out, "wrote {}: {}", shown(path), summary(mission))?;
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
