//! The map of a campaign, and the shelf of the player's own missions and campaigns.

use crate::base::folders::shown_path;
use std::{
    ops::Range,
    path::{Path, PathBuf},
};

use bevy::prelude::*;
use flagstone_files::{Campaign, Chapter, FileError, Manifest};
use flagstone_rules::{Difficulty, Mission};
use flagstone_text::{Phrase, Separator, phrase};

use super::{awaited::at_title, interludes, missions, own_missions::OwnMissions, upgrades};
use crate::{
    base::{folders::Folders, problem::Problem},
    editor::files::campaign::PlayCampaign,
    play::campaign::{CurrentCampaign, switch_campaign},
    ui::{
        art::picture::Picture,
        callback::Callback,
        dialog::Dialog,
        row::{Choice, Landmark, Row},
    },
    view::{looks::picture_of_kind, places::site::landmark_kind},
};

/// On one sheet of the map.
const MOST_STOPS: usize = 9;

pub(crate) fn plugin(app: &mut App) {
    app.add_observer(|play: On<PlayCampaign>, mut commands: Commands| {
        commands.queue(open_at_title(play.0.clone()));
    });
}

/// What the map shows of each mission, read when the map is opened.
#[derive(Resource)]
struct Stops(Vec<Stop>);

struct Stop {
    name: Phrase,
    goals: usize,
    landmark: Picture,
    leader: Option<Picture>,
}

fn read_stops(world: &mut World) {
    let current_campaign = world.resource::<CurrentCampaign>();
    let stop = |chapter: &Chapter| {
        // Why one cannot be read is told when it is chosen.
        let read = current_campaign
            .campaign
            .mission(chapter, &default())
            .map(|opened| opened.into_mission());
        let mission = read.unwrap_or_else(|_| Mission::new(chapter.id(), default()));
        Stop {
            name: Phrase::authored(&mission.name).shortened(30),
            goals: mission.goals.len().min(6),
            landmark: landmark_kind(&mission).map_or(Picture::Tower, |kind| kind.picture),
            leader: mission.heroes.first().map(|hero| picture_of_kind(&hero.kind)),
        }
    };
    let stops = Stops(current_campaign.chapters().iter().map(stop).collect());
    world.insert_resource(stops);
}

/// The campaign in hand, on the sheet where the party stands.
pub(super) fn show(back: Callback) -> Callback {
    show_sheet(None, back)
}

fn show_sheet(number: Option<usize>, back: Callback) -> Callback {
    Callback::new(read_stops).then(Dialog::show(move |world| dialog(world, number, back.clone())))
}

/// The missions of each sheet, by their places in the campaign. An act begins a new sheet.
fn sheets(chapters: &[Chapter]) -> Vec<Range<usize>> {
    let (mut sheets, mut first) = (Vec::new(), 0);
    for (index, chapter) in chapters.iter().enumerate().skip(1) {
        if chapter.act.is_some() || index - first == MOST_STOPS {
            sheets.push(first..index);
            first = index;
        }
    }
    sheets.push(first..chapters.len());
    sheets
}

/// Like `Act 2: The Barrow`, or with no act, `Missions 10 to 18`.
fn title_of(sheet: &Range<usize>, chapters: &[Chapter]) -> Phrase {
    match chapters.get(sheet.start).and_then(|first| first.act.as_ref()) {
        Some(title) => {
            let number =
                chapters[..=sheet.start].iter().filter(|chapter| chapter.act.is_some()).count();
            phrase!("act-title", number, title = Phrase::authored(title).shortened(40))
        }
        None => phrase!("missions-to", first = sheet.start + 1, last = sheet.end),
    }
}

fn turn_to(id: Option<String>) -> Callback {
    Callback::new(move |world| switch_campaign(world, id.as_deref()))
}

/// Puts the campaign at `path` on the shelf and shows its map. It asks before it replaces another.
pub(super) fn open_campaign(path: PathBuf, back: Callback) -> Callback {
    Callback::new(move |world| {
        let campaign = match Campaign::open(&path) {
            Ok(campaign) => campaign,
            Err(error) => return world.insert_resource(refusal(error, back.clone())),
        };
        let replace = install(campaign.clone(), Campaign::install, back.clone());
        let Some(older) = campaign.would_replace(&world.resource::<Folders>().campaigns()) else {
            return replace.run(world);
        };
        let text =
            phrase!("has-same-id-as-which", new = campaign.manifest().name, old = older.name);
        let answers = [
            Choice::new(
                phrase!("keep-both"),
                install(campaign, Campaign::install_beside, back.clone()),
            ),
            Choice::new(phrase!("replace"), replace),
            Choice::new(phrase!("cancel"), back.clone()),
        ];
        world.insert_resource(
            Dialog::question(phrase!("replace-the-campaign"), text, answers)
                .on_escape(back.clone()),
        );
    })
}

type Install = fn(&Campaign, &Path) -> Result<(Campaign, Vec<FileError>), FileError>;

fn install(campaign: Campaign, how: Install, back: Callback) -> Callback {
    Callback::new(move |world| match how(&campaign, &world.resource::<Folders>().campaigns()) {
        Ok((copy, warnings)) => {
            let warnings = campaign.warnings().iter().chain(&warnings).take(3);
            world.write_message_batch(warnings.map(Problem::of));
            let held = world.resource::<CurrentCampaign>().shelved_as.clone();
            switch_campaign(world, Some(&copy.manifest().id));
            show(turn_to(held).then(back.clone())).run(world);
        }
        Err(error) => world.insert_resource(refusal(error, back.clone())),
    })
}

fn refusal(error: FileError, back: Callback) -> Dialog {
    Dialog::message(phrase!("that-campaign-cannot-be-opened"), error, back)
}

/// Leaves whatever is on screen for the campaign at `path`.
pub(crate) fn open_at_title(path: PathBuf) -> Callback {
    at_title(move |back| open_campaign(path.clone(), back))
}

/// The first mission not yet won is under the keyboard.
fn dialog(world: &World, number: Option<usize>, back: Callback) -> Dialog {
    let current_campaign = world.resource::<CurrentCampaign>();
    let (chapters, sheets) = (current_campaign.chapters(), sheets(current_campaign.chapters()));
    let party = chapters.iter().position(|chapter| Some(chapter) == current_campaign.next_to_win());
    let with_party =
        sheets.iter().position(|sheet| party.is_some_and(|party| sheet.contains(&party)));
    let number = number.or(with_party).unwrap_or(0).min(sheets.len() - 1);
    let (sheet, here) = (&sheets[number], show_sheet(Some(number), back.clone()));

    let places =
        sheet.clone().map(|index| landmark(world, index, party == Some(index), here.clone()));
    let mut rows = vec![Row::Map(places.collect())];
    rows.extend(about(current_campaign, chapters.get(sheet.start)));
    let mut tabs = Vec::new();
    for (other, missions) in
        sheets.iter().enumerate().filter(|(other, _)| other.abs_diff(number) <= 1)
    {
        let tab = Choice::new(title_of(missions, chapters), show_sheet(Some(other), back.clone()));
        tabs.push(tab.on(other == number));
    }
    let has_tabs = tabs.len() > 1 || chapters.iter().any(|chapter| chapter.act.is_some());
    rows.splice(1..1, has_tabs.then_some(Row::Buttons(tabs)));
    let stars = upgrades::spare_stars(current_campaign);
    let own = OwnMissions::find(world.resource()).count();
    let buttons = vec![
        Choice::new(phrase!("upgrades-stars-to-spend", stars), upgrades::show(here.clone())),
        Choice::new(phrase!("your-missions-count", own), shelf(here)),
        Choice::new(phrase!("back"), back.clone()),
    ];
    let mut open =
        chapters[sheet.clone()].iter().filter(|chapter| current_campaign.is_open(chapter));
    let next = open.position(|chapter| current_campaign.best(chapter.id()).is_none());
    Dialog::new([Row::title(
        Phrase::authored(&current_campaign.campaign.manifest().name).shortened(60),
    )])
    .list(rows)
    .with([Row::Buttons(buttons)])
    .widest()
    .on_escape(back)
    .focus_on(next.unwrap_or(0))
}

/// Who made the campaign, and what is told before `first` or, once all is won, its ending.
fn about(current_campaign: &CurrentCampaign, first: Option<&Chapter>) -> Vec<Row> {
    let opening =
        first.map(|chapter| interludes::opening_of(current_campaign, chapter)).unwrap_or_default();
    let Manifest { author, version, ending, .. } = current_campaign.campaign.manifest();
    let mut credits = Vec::new();
    credits.extend((!author.is_empty()).then(|| phrase!("by-author", author)));
    credits.extend((!version.is_empty()).then(|| phrase!("version-number", version)));
    let story = if current_campaign.is_all_won() && !ending.is_empty() {
        Phrase::authored(ending)
    } else {
        opening
    };
    let mut rows = Vec::from_iter(
        (!credits.is_empty()).then(|| Row::note(Phrase::list(credits, Separator::Dot))),
    );
    rows.extend((!story.is_empty()).then(|| Row::note(story)));
    rows
}

fn landmark(world: &World, index: usize, has_party: bool, back: Callback) -> Landmark {
    let current_campaign = world.resource::<CurrentCampaign>();
    let (chapter, stop) =
        (&current_campaign.chapters()[index], &world.resource::<Stops>().0[index]);
    let star = |goal| {
        if current_campaign.has_met(chapter.id(), goal) {
            Picture::Star
        } else {
            Picture::HollowStar
        }
    };
    let best = current_campaign.best(chapter.id());
    let awaited = current_campaign.chapters().iter().position(|other| {
        chapter.after.iter().any(|id| id == other.id())
            && current_campaign.best(other.id()).is_none()
    });
    let note = match (awaited, best) {
        (Some(earlier), _) => phrase!("win-first", number = earlier + 1),
        (None, Some(rounds)) => match current_campaign.hardest(chapter.id()).unwrap_or_default() {
            Difficulty::Normal => phrase!("map-won-in", rounds),
            level => phrase!("won-on", level = Phrase::authored(level.id())),
        },
        (None, None) => Phrase::EMPTY,
    };
    let choice = Choice::new(
        phrase!("numbered", number = index + 1, name = stop.name),
        missions::brief_chapter(chapter.clone(), back),
    );
    Landmark {
        picture: stop.landmark,
        party: stop.leader.filter(|_| has_party),
        symbols: (0..stop.goals).map(star).collect(),
        note,
        choice: choice.on(best.is_some()).enabled(awaited.is_none()),
    }
}

fn shelf(back: Callback) -> Callback {
    Dialog::show(move |world| {
        let (folders, here) = (world.resource::<Folders>(), shelf(back.clone()));
        let mut rows = Vec::new();
        let own = OwnMissions::find(folders);
        for (path, manifest) in own.campaigns {
            let label = phrase!("campaign-named", name = manifest.name);
            rows.push(Row::button(label, open_campaign(path, here.clone())));
        }
        for path in own.boards {
            let name = path.strip_prefix(folders.missions()).unwrap_or(&path).display().to_string();
            rows.push(Row::button(Phrase::verbatim(name), open_own(&path, here.clone())));
        }
        let note =
            phrase!("boards-and-campaigns-in-appear", path = shown_path(&folders.missions()));
        Dialog::new([Row::title(phrase!("your-missions")), Row::note(note)])
            .list(rows)
            .wide()
            .back(back.clone())
    })
}

fn open_own(path: &Path, back: Callback) -> Callback {
    if Campaign::is_at(path) {
        return open_campaign(path.to_owned(), back);
    }
    missions::preview(path.to_owned(), back.clone(), move |file| {
        missions::brief_file(file, back.clone())
    })
}
