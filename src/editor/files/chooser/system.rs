//! The desktop's own file dialog.

use bevy::prelude::*;
use flagstone_text::phrase;

use super::browser::Request;
use crate::language::translator::Translator;
use crate::{
    base::{background::Background, stage::Stage, wake::Waker},
    platform::offers::{Answer, DialogRequest, FileDialog},
    ui::{callback::Callback, dialog::Dialog, notice::Notice, row::Choice},
};

pub(crate) fn plugin(app: &mut App) {
    app.add_systems(Update, take_answer.run_if(resource_exists::<Waiting>).in_set(Stage::Decide));
}

#[derive(Resource)]
struct Waiting {
    request: Request,
    answer: Background<Answer>,
}

/// Where the system has no dialog, or it fails, our own browser is used.
pub(in crate::editor) fn ask(world: &mut World, request: Request) {
    let Some(&FileDialog(show)) = world.get_resource() else { return request.browse().run(world) };
    let translator = world.resource::<Translator>();
    let asking = show(DialogRequest {
        purpose: request.purpose,
        title: translator.say(&request.title()),
        filter_names: [phrase!("boards"), phrase!("all-files")].map(|name| translator.say(&name)),
        extensions: request.extensions,
        folder: request.folder.clone(),
        name: request.name.clone(),
    });
    let answer = Background::start(&Waker::from_world(world), |reporter| async move {
        reporter.report(asking.await);
    });
    let give_up = Callback::new(|world| _ = world.remove_resource::<Waiting>());
    let cancel = give_up.clone().then(Dialog::close());
    let answers = [
        Choice::new(phrase!("browse-here-instead"), give_up.then(request.browse())),
        Choice::new(phrase!("cancel"), cancel.clone()),
    ];
    world.insert_resource(
        Dialog::question(phrase!("choose-a-file"), phrase!("file-dialog-is-in-another"), answers)
            .on_escape(cancel),
    );
    world.insert_resource(Waiting { request, answer });
}

fn take_answer(mut commands: Commands, waiting: Res<Waiting>, dialog: Option<Res<Dialog>>) {
    // Something else has taken the place of the question, so an answer would come as a surprise.
    if dialog.is_none() {
        return commands.remove_resource::<Waiting>();
    }
    let Some(answer) = waiting.answer.take() else { return };
    commands.remove_resource::<Waiting>();
    commands.queue(match answer {
        Answer::File(path) => waiting.request.choose(path, true),
        Answer::Cancelled => Dialog::close(),
        Answer::Failed(cause) => {
            let text = phrase!("systems-file-dialog-failed-choose", cause);
            waiting.request.browse().then(Callback::send(Notice::problem(text)))
        }
    });
}
