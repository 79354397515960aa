//! What the page has for the game: links, files, text, problems and a screen reader's presses.

use accesskit::{Action, NodeId, TreeId};
use bevy::{a11y::ActionRequest, prelude::*};
use flagstone_text::{Phrase, phrase};
use wasm_bindgen::closure::Closure;

use crate::language::choice::Wishes;
use crate::{
    base::{
        preferences::Preferences,
        problem::Problem,
        screen::Screen,
        stage::Stage,
        wake::{Awake, Waker},
    },
    platform::browser::host,
    screens::{dropped_files::HandOver, links::FollowLink},
    ui::{dialog::Dialog, sharing::finish_copy},
};

pub(super) fn plugin(app: &mut App) {
    let waker = Waker::from_world(app.world_mut());
    host::on_news(&Closure::<dyn Fn()>::new(move || waker.wake()).into_js_value());
    app.add_systems(Update, take.run_if(not(in_state(Screen::Starting))).in_set(Stage::Input));
}

fn take(
    mut commands: Commands,
    mut awake: ResMut<Awake>,
    mut preferences: ResMut<Preferences>,
    mut wishes: ResMut<Wishes>,
    window: Single<Entity, With<Window>>,
) {
    let Some(news) = host::take_news() else { return };
    awake.stay();
    if let Some(link) = news.link() {
        commands.trigger(FollowLink(link));
    }
    if let Some(tag) = news.language() {
        match tag.parse() {
            Ok(tag) => wishes.for_this_run = Some(tag),
            Err(cause) => _ = commands.write_message(Problem::of(&cause)),
        }
    }
    if let Some(files) = news.files() {
        commands.trigger(HandOver(files.iter().map(|file| (file.name(), file.bytes())).collect()));
    }
    if let Some(problem) = news.problem() {
        commands.write_message(Problem(Phrase::verbatim(problem)));
    }
    if let Some(is_copied) = news.is_copied() {
        commands.queue(move |world: &mut World| finish_copy(world, is_copied));
    }
    if let Some(is_full_screen) = news.is_full_screen() {
        preferences.full_screen = is_full_screen;
    }
    if let Some(value) = news.typed() {
        commands.write_message(Ime::Commit { window: *window, value });
    }
    if news.has_kept_key().is_some() {
        commands.queue(explain_kept_key);
    }
    if let Some(id) = news.pressed().and_then(|id| id.parse().ok()) {
        commands.write_message(ActionRequest(accesskit::ActionRequest {
            action: Action::Click,
            target_tree: TreeId::ROOT,
            target_node: NodeId(id),
            data: None,
        }));
    }
}

fn explain_kept_key(world: &mut World) {
    if world.get_resource::<Dialog>().is_some_and(|dialog| dialog.on_other_key.is_some()) {
        let text = phrase!("browser-keeps-that-key");
        world.write_message(Problem(text));
    }
}
