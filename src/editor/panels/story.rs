//! The list of a mission's scenes, and the sidebar's rows for the one that is being wired.

use flagstone_rules::{Entrance, Mission, Moment, Scene, ScenePart};
use flagstone_text::{MessageId, Phrase, phrase};

use super::{
    form::Form,
    objective::{self, Owner},
    scene_parts::{self, fresh, label_of},
};
use crate::{
    editor::tools::wiring::{self, Wiring},
    ui::{
        callback::Callback,
        dialog::Dialog,
        row::{Choice, Row},
        theme,
    },
};

const HOW_TO_WIRE: MessageId = MessageId::new("click-tiles-or-item");

pub(super) fn list(form: &Form, mission: &Mission) -> Vec<Row> {
    let mut rows = Vec::new();
    for (index, scene) in mission.story.iter().enumerate() {
        let remove =
            Choice::new(phrase!("remove"), form.edit(move |mission| remove_scene(mission, index)));
        let label = phrase!(
            "scene-summary",
            index,
            moment = label_of(&scene.when),
            says = Phrase::verbatim(&scene.says).shortened(30)
        );
        rows.push(Row::Field(
            label,
            Phrase::EMPTY,
            vec![Choice::new(phrase!("edit"), wiring::select(index)), remove],
        ));
    }
    let add = Form { again: wiring::select(mission.story.len()) }
        .edit(|mission| mission.story.push(Scene::new(Moment::StepsOn)));
    let has_room = mission.story.len() < Scene::MAX_IN_A_STORY;
    rows.push(Row::Buttons(vec![Choice::new(phrase!("add-a-scene"), add).enabled(has_room)]));
    rows
}

/// Removes a scene. Its enemies are then there from the start, and later scenes keep theirs.
fn remove_scene(mission: &mut Mission, index: usize) {
    mission.story.remove(index);
    let levels = [&mut mission.easy, &mut mission.hard].into_iter().flatten();
    for enemy in mission.enemies.iter_mut().chain(levels.flat_map(|level| &mut level.enemies)) {
        match enemy.entrance {
            Some(Entrance::Scene(scene)) if scene == index => enemy.entrance = None,
            Some(Entrance::Scene(scene)) if scene > index => {
                enemy.entrance = Some(Entrance::Scene(scene - 1))
            }
            _ => {}
        }
    }
}

/// None while no scene is being wired.
pub(super) fn scene_rows(wiring: &Wiring, mission: &Mission) -> Option<Vec<Row>> {
    let index = wiring.scene?;
    let (scene, form) = (mission.story.get(index)?, Form { again: Dialog::close() });
    let done = Callback::update(|wiring: &mut Wiring| *wiring = Wiring::default());
    let mut rows = vec![
        Row::Field(
            phrase!("scene-number", index),
            Phrase::EMPTY,
            vec![Choice::new(phrase!("done"), done)],
        ),
        match &wiring.pick {
            Some(pick) => Row::Text(pick.prompt.clone(), theme::GOLD),
            None => Row::note(HOW_TO_WIRE),
        },
    ];
    let text = |label, value, help, field: fn(&mut Scene) -> &mut String| {
        form.text(label, value, help, move |mission, text| {
            text.clone_into(field(&mut mission.story[index]));
            Ok(())
        })
    };
    rows.extend(moment_rows(&form, mission, index));
    if matches!(scene.when, Moment::Round(_)) {
        let help = phrase!("makes-it-deadline-in-sidebar");
        rows.push(text(phrase!("countdown"), &scene.countdown, help, |scene| &mut scene.countdown));
    }
    rows.push(text(phrase!("who"), &scene.who, phrase!("who-speaks-if-anyone"), |scene| {
        &mut scene.who
    }));
    rows.push(text(phrase!("says"), &scene.says, phrase!("a-line-or-two"), |scene| {
        &mut scene.says
    }));
    rows.extend(part_rows(
        &form,
        mission,
        index,
        phrase!("add-a-condition"),
        &scene.conditions,
        |it| &mut it.conditions,
    ));
    rows.extend(part_rows(&form, mission, index, phrase!("add-an-effect"), &scene.effects, |it| {
        &mut it.effects
    }));
    rows.extend(objective::rows(&form, mission, Owner::Scene(index)));
    let switch = |label, is_on, field: fn(&mut Scene) -> &mut bool| {
        form.switch(label, is_on, move |mission, is_on| *field(&mut mission.story[index]) = is_on)
    };
    rows.push(switch(phrase!("every-time-not-once"), scene.every_time, |scene| {
        &mut scene.every_time
    }));
    rows.push(switch(phrase!("the-game-is-won"), scene.wins, |scene| &mut scene.wins));
    rows.push(switch(phrase!("the-game-is-lost"), scene.loses, |scene| &mut scene.loses));
    Some(rows)
}

fn moment_rows(form: &Form, mission: &Mission, index: usize) -> Vec<Row> {
    let when = mission.story[index].when;
    let mut options = fresh::<Moment>(mission);
    for (_, option) in options.iter_mut().filter(|(label, _)| *label == label_of(&when)) {
        *option = when;
    }
    let mut rows = vec![form.choice(phrase!("when"), &when, options, move |mission, when| {
        let scene = &mut mission.story[index];
        if std::mem::replace(&mut scene.when, when) != when {
            scene.countdown.clear();
            scene.tiles.clear();
        }
    })];
    rows.extend(scene_parts::rows(form, mission, &when, move |mission: &mut Mission| {
        Some(&mut mission.story.get_mut(index)?.when)
    }));
    rows
}

/// A scene's conditions or its effects, and the choice that adds one.
fn part_rows<T: ScenePart>(
    form: &Form,
    mission: &Mission,
    index: usize,
    add_label: Phrase,
    parts: &[T],
    list: fn(&mut Scene) -> &mut Vec<T>,
) -> Vec<Row> {
    let mut rows = Vec::new();
    for (place, part) in parts.iter().enumerate() {
        let remove = form.edit(move |mission| _ = list(&mut mission.story[index]).remove(place));
        rows.push(Row::Field(
            label_of(part),
            Phrase::EMPTY,
            vec![Choice::new(phrase!("drop"), remove)],
        ));
        rows.extend(scene_parts::rows(form, mission, part, move |mission: &mut Mission| {
            list(mission.story.get_mut(index)?).get_mut(place)
        }));
    }
    let options =
        fresh::<T>(mission).into_iter().map(|(label, part)| (label, Some(part))).collect();
    rows.push(form.choice(add_label, &None, options, move |mission, part| {
        list(&mut mission.story[index]).extend(part)
    }));
    rows
}
