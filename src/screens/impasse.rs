//! Saying so when nothing more can happen.

use bevy::prelude::*;
use flagstone_rules::Command;
use flagstone_text::phrase;

use super::pause;
use crate::{
    base::{background::Background, stage::Stage, wake::Waker},
    play::{
        loading::StartGame,
        preview::ReadyHero,
        session::{Order, Session},
    },
    ui::{
        callback::Callback,
        dialog::{Dialog, no_dialog},
        row::Choice,
    },
    view::shown::Shown,
};

pub(crate) fn plugin(app: &mut App) {
    app.init_resource::<Watch>();
    app.add_observer(|_: On<StartGame>, mut watch: ResMut<Watch>| *watch = Watch::default());
    let systems = (look.run_if(resource_changed::<ReadyHero>), tell.run_if(no_dialog));
    app.add_systems(Update, systems.chain().in_set(Stage::Forecast));
}

#[derive(Resource, Default)]
struct Watch {
    work: Option<Background<bool>>,
    /// An impasse is announced once, and again only if an undo has led out of it in between.
    has_told: bool,
}

fn look(shown: Res<Shown>, hero: Res<ReadyHero>, waker: Local<Waker>, mut watch: ResMut<Watch>) {
    watch.work = hero.0.map(|_| {
        let table = flagstone_rules::Table::clone(&shown);
        Background::start(
            &waker,
            |reporter| async move { reporter.report(table.is_at_an_impasse()) },
        )
    });
}

fn tell(mut commands: Commands, mut watch: ResMut<Watch>) {
    let Some(is_stuck) = watch.work.as_ref().and_then(Background::take) else { return };
    if is_stuck && !watch.has_told {
        commands.queue(Dialog::show(offer));
    }
    watch.has_told = is_stuck;
}

fn offer(world: &World) -> Dialog {
    let can_undo = world.get_resource::<Session>().is_some_and(Session::can_undo);
    let is_a_descent = world.resource::<Shown>().mission().descent.is_some();
    let answers = [
        Choice::new(phrase!("keep-looking"), Dialog::close()),
        Choice::new(phrase!("undo"), Dialog::close().then(Callback::send(Order(Command::Undo))))
            .enabled(can_undo),
        if is_a_descent {
            pause::leave(world)
        } else {
            Choice::new(phrase!("restart"), pause::restart())
        },
    ];
    let text = phrase!("party-cannot-get-to-anything");
    Dialog::question(phrase!("nothing-more-can-happen"), text, answers).on_escape(Dialog::close())
}
