//! Chooses the language, and loads it whenever the choice or the campaign changes.

use std::task::Poll;

use bevy::prelude::*;
use flagstone_files::{FileError, MessageFile};
use flagstone_text::phrase;

use super::{
    messages::Messages,
    shipped,
    tag::Tag,
    translator::{Translator, english_as},
};
use crate::base::{folders::Folders, preferences::Preferences, problem::Problem, stage::Stage};

/// A campaign's `languages/original.ftl` gives ids to its lines.
const ORIGINAL: &str = "original";
const MOST_ERRORS: usize = 3;

pub(super) fn plugin(app: &mut App) {
    app.init_resource::<Translator>().init_resource::<Wishes>().init_resource::<CampaignMessages>();
    app.init_resource::<Loading>();
    let is_stale = resource_changed::<CampaignMessages>.or_eager(resource_changed::<Loading>);
    let systems = (
        notice_changes,
        load.run_if(|loading: Res<Loading>| loading.is_due),
        load_campaign.run_if(is_stale),
    );
    app.add_systems(Update, systems.chain().in_set(Stage::Settle));
}

/// The languages that are asked for from outside the settings.
#[derive(Resource, Default)]
pub(crate) struct Wishes {
    /// By `--language` or a link. It outranks the settings until they are changed, and is not stored.
    pub(crate) for_this_run: Option<Tag>,
    /// The system's or the browser's, the favourite first.
    pub(crate) of_the_system: Vec<Tag>,
}

/// The `languages` folder of the campaign that is being played.
#[derive(Resource, Default)]
pub(crate) struct CampaignMessages(pub(crate) Vec<MessageFile>);

#[derive(Resource, Default)]
pub(crate) struct Loading {
    /// It stays so while a page waits for its files.
    pub(crate) is_due: bool,
    setting: String,
}

/// Every language on offer with its name for itself: the shipped ones, and then the player's own.
pub(crate) fn on_offer(folders: &Folders) -> Vec<(Tag, String)> {
    let mut all: Vec<_> =
        shipped::LANGUAGES.iter().map(|&(tag, name)| (Tag::known(tag), name.to_owned())).collect();
    let own: Vec<_> = MessageFile::all_in(&folders.languages()).into_iter().flatten().collect();
    for tag in tags_of(&own) {
        if all.iter().all(|(other, _)| *other != tag) {
            let messages = gather(Messages::new(&tag), &own, &tag, &mut Vec::new());
            let name = messages.format("language-name", None).unwrap_or_else(|| tag.to_string());
            all.push((tag, name));
        }
    }
    all
}

fn notice_changes(
    mut loading: ResMut<Loading>,
    preferences: Res<Preferences>,
    wishes: Res<Wishes>,
) {
    if wishes.is_changed() || preferences.language != loading.setting {
        *loading = Loading { is_due: true, setting: preferences.language.clone() };
    }
}

fn load(
    mut loading: ResMut<Loading>,
    mut translator: ResMut<Translator>,
    wishes: Res<Wishes>,
    folders: Res<Folders>,
    mut problems: MessageWriter<Problem>,
) {
    let mut errors = Vec::new();
    let own = keep_readable(MessageFile::all_in(&folders.languages()), &mut errors);
    let offered = [shipped::tags(), tags_of(&own), vec![Tag::pseudo()]].concat();
    let language = choose(&wishes, &loading.setting, &offered);
    let Poll::Ready(shipped) = shipped::files_for(&language) else { return };
    loading.is_due = false;

    let files = [keep_readable(shipped, &mut errors), own].concat();
    let base =
        if language == Tag::pseudo() { english_as(&language) } else { Messages::new(&language) };
    translator.messages = gather(base, &files, &language, &mut errors);
    translator.language = language;
    problems.write_batch(errors.iter().take(MOST_ERRORS).map(Problem::of));
    if let Some(wanted) =
        wishes.for_this_run.as_ref().filter(|wanted| wanted.best_of(&offered).is_none())
    {
        problems
            .write(Problem(phrase!("there-is-no-translation-for", language = wanted.to_string())));
    }
}

fn load_campaign(
    campaign: Res<CampaignMessages>,
    mut translator: ResMut<Translator>,
    mut problems: MessageWriter<Problem>,
) {
    let (originals, translations): (Vec<_>, Vec<_>) =
        campaign.0.iter().cloned().partition(|file| file.language().eq_ignore_ascii_case(ORIGINAL));
    let (language, mut errors) = (translator.language.clone(), Vec::new());
    let mut lines = Messages::new(&language);
    for file in &originals {
        errors.extend(lines.add_file(file).err());
    }
    translator.campaign_originals = lines.ids_by_text();
    translator.campaign = gather(Messages::new(&language), &translations, &language, &mut errors);
    problems.write_batch(errors.iter().take(MOST_ERRORS).map(Problem::of));
}

fn choose(wishes: &Wishes, setting: &str, offered: &[Tag]) -> Tag {
    let setting = setting.parse().ok();
    let mut wanted = wishes.for_this_run.iter().chain(&setting).chain(&wishes.of_the_system);
    wanted.find_map(|tag| tag.best_of(offered)).cloned().unwrap_or_else(Tag::english)
}

fn keep_readable(
    files: Vec<Result<MessageFile, FileError>>,
    errors: &mut Vec<FileError>,
) -> Vec<MessageFile> {
    let mut readable = Vec::new();
    for file in files {
        match file {
            Ok(file) => readable.push(file),
            Err(error) => errors.push(error),
        }
    }
    readable
}

fn tags_of(files: &[MessageFile]) -> Vec<Tag> {
    files.iter().filter_map(|file| file.language().parse().ok()).collect()
}

/// Adds the files that suit a reader of `language`. The better a file suits, the later it is added, so it wins.
fn gather(
    mut messages: Messages,
    files: &[MessageFile],
    language: &Tag,
    errors: &mut Vec<FileError>,
) -> Messages {
    let mut suited = Vec::new();
    for file in files {
        match file.language().parse::<Tag>() {
            Ok(tag) => suited.extend(tag.fit_for(language).map(|fit| (fit, file))),
            Err(cause) => errors.push(FileError::because(file.path(), cause)),
        }
    }
    suited.sort_by_key(|&(fit, _)| fit);
    for (_, file) in suited {
        errors.extend(messages.add_file(file).err());
    }
    messages
}
