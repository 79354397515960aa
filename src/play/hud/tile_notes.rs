//! What is said of whatever is pointed at: all of it in the details, and the gist by the cursor.

use bevy::{ecs::system::SystemParam, prelude::*};
use flagstone_rules::{Command, Event, Forecast, March, NoRoute, PieceId, Plan, Pos, Table};
use flagstone_text::{Phrase, Separator, ToPhrase, phrase};

use super::tooltip::Tooltip;
use crate::{
    base::{
        actions::{bindings::Bindings, table::Action},
        input::device::Device,
        stage::Stage,
    },
    play::{
        aim::{Aim, ThrowFault, fault_of_throw},
        forecast::Forecasts,
        picking::Hover,
        pointed::PointedEnemy,
        preview::Preview,
        selection::Selected,
        session::Session,
    },
    ui::{
        frame::Details,
        panel::Panel,
        row::{Remark, Row},
        theme::{self, Palette},
    },
    view::{
        animation::playback::Playback,
        catalogue,
        narration::{self, percentage},
        shown::Shown,
    },
};
use crate::{
    language::translator::Translator, ui::cjk_fonts::width_in_letters, view::names::name_of,
};

/// By the cursor.
const MOST_LINES: usize = 2;
const MOST_LETTERS: usize = 48;

pub(crate) fn plugin(app: &mut App) {
    let is_stale = resource_changed::<Hover>
        .or_eager(resource_changed::<Preview>)
        .or_eager(resource_changed::<Aim>)
        .or_eager(resource_changed::<PointedEnemy>)
        .or_eager(resource_changed::<Forecasts>)
        .or_eager(resource_changed::<Playback>)
        .or_eager(resource_changed::<Device>)
        .or_eager(any_match_filter::<Added<Details>>);
    let describe = describe.run_if(resource_exists::<Session>.and_then(is_stale));
    app.add_systems(Update, describe.in_set(Stage::Describe));
}

#[derive(Default)]
struct Notes {
    details: Vec<Remark>,
    gist: Vec<Remark>,
}

impl Notes {
    fn add(&mut self, text: impl Into<Phrase>, colour: Color) {
        self.details.push((text.into(), colour));
    }

    /// Adds an important note, which also goes by the cursor if there is room.
    fn stress(&mut self, text: impl Into<Phrase>, colour: Color) {
        let text = text.into();
        self.gist.push((text.clone(), colour));
        self.add(text, colour);
    }
}

#[derive(SystemParam)]
struct Scene<'w> {
    shown: Res<'w, Shown>,
    preview: Res<'w, Preview>,
    selected: Res<'w, Selected>,
    pointed: Res<'w, PointedEnemy>,
    aim: Res<'w, Aim>,
    forecasts: Res<'w, Forecasts>,
    palette: Res<'w, Palette>,
    bindings: Res<'w, Bindings>,
}

impl Scene<'_> {
    fn notes(&self, tile: Option<Pos>) -> Notes {
        let mut notes = Notes::default();
        let on_tile = tile.and_then(|tile| self.shown.visible_piece_at(tile));
        if let Some(id) = self.pointed.0.or(on_tile).filter(|_| *self.aim == Aim::Walk) {
            self.note_piece(id, &mut notes);
        }
        self.note_aim(tile, &mut notes);
        let Some(tile) = tile else { return notes };
        match &self.preview.obstacle {
            Some(NoRoute::Pit) | None => {}
            Some(NoRoute::Taken) => notes.stress(phrase!("click-to-select"), theme::TEXT),
            Some(reason) => notes.stress(reason.to_phrase(), theme::TEXT),
        }
        if let (Some(plan), Some(hero)) = (&self.preview.plan, self.selected.0) {
            self.note_cost(hero, plan, &mut notes);
            self.note_deed(hero, plan, &mut notes);
            self.note_outlook(hero, plan, &mut notes);
        }
        note_ground(&self.shown, tile, &mut notes);
        notes
    }

    /// What the aimed ability does until a tile is pointed at, and then why it cannot simply go there.
    fn note_aim(&self, tile: Option<Pos>, notes: &mut Notes) {
        let Some(hero) = self.selected.0 else { return };
        let on_board = tile.filter(|&tile| self.shown.board().index(tile).is_some());
        match (*self.aim, self.shown.ready_ability(hero)) {
            (Aim::Ability, Ok(ability)) if self.preview.plan.is_none() || on_board.is_none() => {
                notes.add(catalogue::ability(ability).meaning, theme::GOLD);
            }
            (Aim::Shut, _) if self.preview.plan.is_none() => {
                notes.add(phrase!("point-at-either-side"), theme::GOLD);
            }
            _ => {}
        }
        let Some((ability, tile)) = self.aim.thrown_ability(&self.shown, hero).zip(on_board) else {
            return;
        };
        match fault_of_throw(&self.shown, hero, ability, tile) {
            Some(ThrowFault::TooFar) => notes.stress(phrase!("too-far-to-throw"), theme::TEXT),
            Some(ThrowFault::NoLineOfSight) => {
                notes.stress(phrase!("no-line-of-sight"), theme::TEXT)
            }
            None => {}
        }
    }

    fn note_piece(&self, id: PieceId, notes: &mut Notes) {
        let (table, stats) = (&self.shown, self.shown.stats(id));
        notes.add(name_of(table, id).shortened(60), theme::GOLD);
        let mut numbers = vec![phrase!("stat-steps", steps = stats.steps.to_string())];
        if let Some(piece) = table.piece(id).filter(|_| table.can_be_fought(id)) {
            numbers.insert(
                0,
                phrase!("stat-health-left", health = piece.health(), full = stats.health),
            );
            numbers.push(phrase!("stat-attack", attack = stats.attack));
            numbers.push(if stats.warded {
                phrase!("warded")
            } else {
                phrase!("stat-defence", defence = stats.defence)
            });
        }
        if stats.range > 1 {
            numbers.push(phrase!("stat-range", range = stats.range));
        }
        notes.add(Phrase::list(numbers, Separator::Dot), theme::TEXT);
        if table.weight_behind(id) > 0 {
            let text = phrase!("to-its-next-attack-unless", dice = table.weight_behind(id));
            notes.add(text, self.palette.threat);
        }
        for (_, item) in table.carried_by_enemies().filter(|(_, item)| item.carried_by == Some(id))
        {
            notes.add(phrase!("carries-loot", loot = narration::seen_as(item)), theme::GOLD);
        }
        // An author's kind may have a talent and not say so.
        let about = match stats.talent {
            Some(talent) if table.kind(id).about.is_empty() => catalogue::talent(talent).into(),
            _ => Phrase::authored(&table.kind(id).about),
        };
        notes.add(about.shortened(170), theme::DIM);
        self.note_intent(id, notes);
    }

    fn note_intent(&self, id: PieceId, notes: &mut Notes) {
        let Some(forecast) = self.forecasts.on_show() else { return };
        let Some(intent) = forecast.intent(id) else { return };
        for &(hero, chance) in intent.strikes() {
            let (name, wounds) =
                (name_of(&self.shown, hero), narration::wounds(intent.wounds_to(hero)));
            let text =
                phrase!("to-attack-expect-wounds", chance = percentage(chance), name, wounds);
            notes.add(text, self.palette.threat);
        }
        // The odds of an attack on it come with that attack.
        let is_attacked = self.preview.plan.as_ref().and_then(target_this_turn) == Some(id);
        let killed = forecast.peril(id).falls;
        if killed > 0.0 && !is_attacked {
            notes
                .add(phrase!("on-its-way-to-kill", chance = percentage(killed)), self.palette.good);
        }
    }

    fn note_cost(&self, hero: PieceId, plan: &Plan, notes: &mut Notes) {
        if plan.tiles().len() < 2 {
            return;
        }
        let mut cost = narration::steps(plan.cost());
        if self.preview.obstacle.is_some() {
            cost = phrase!("nearest-tile-steps", steps = plan.cost());
        }
        if plan.in_range() == plan.tiles().len() {
            notes.stress(cost, self.palette.good);
        } else {
            let steps_left = self.shown.piece(hero).map_or(0, |hero| hero.steps_left());
            notes.stress(
                phrase!("steps-too-far", cost, excess = plan.cost() - steps_left),
                self.palette.bad,
            );
        }
    }

    fn note_deed(&self, hero: PieceId, plan: &Plan, notes: &mut Notes) {
        let (table, end): (&Table, _) = (&self.shown, plan.tiles()[plan.tiles().len() - 1]);
        if let Some(target) = target_this_turn(plan) {
            let odds = table.odds(hero, end, target);
            let (wound, kill) = (percentage(odds.wound), percentage(odds.defeat));
            notes.stress(phrase!("to-wound-to-kill", wound, kill), theme::GOLD);
            let dice = odds.dice;
            let text = if dice > table.stats(hero).attack {
                phrase!("your-dice-flanking", dice)
            } else {
                phrase!("your-dice", dice)
            };
            notes.add(text, theme::TEXT);
        } else if plan.target().is_some() {
            notes.stress(phrase!("no-attack-this-turn"), theme::DIM);
        } else if !table.is_visible(end) {
            notes.stress(phrase!("opens-door-and-stops-there"), theme::DIM);
        }
        if matches!(plan.deed(), Some(Command::Batter { .. })) {
            notes.stress(phrase!("click-to-batter-barricade"), theme::TEXT);
        }
        for event in table.foresee(&plan.commands()) {
            if matches!(
                event,
                Event::Hurt { .. } | Event::Defeated { .. } | Event::DoorPulledShut { .. }
            ) && let Some(line) = narration::event(&event, table, |id| name_of(table, id))
            {
                notes.stress(line, theme::GOLD);
            }
        }
    }

    fn note_outlook(&self, hero: PieceId, plan: &Plan, notes: &mut Notes) {
        if let Some((_, planned)) = &self.forecasts.planned {
            match planned.peril(hero) {
                peril if peril.wounds > 0.0 => {
                    notes.stress(narration::peril(peril), self.palette.threat)
                }
                peril => notes.add(narration::peril(peril), theme::DIM),
            }
        }
        for &(relic, chance) in self.forecasts.on_show().map_or(&[][..], Forecast::relics) {
            notes.add(
                phrase!(
                    "relic-chance",
                    relic = catalogue::relic(relic).0,
                    chance = percentage(chance)
                ),
                theme::OMEN,
            );
        }
        if March::suits(&self.shown, plan) {
            let key = self.bindings.label(Action::WalkOn);
            notes.add(phrase!("no-enemy-is-awake-goes", key), theme::DIM);
        }
        if self.preview.sides > 1 {
            let key = self.bindings.label(Action::OtherRoute);
            notes.add(phrase!("shoves-from-another-side", key), theme::GOLD);
        }
        if let Some(cost) = plan.cost_without_foes() {
            notes.add(phrase!("detour-enemies-block-way", steps = cost), theme::GOLD);
        }
    }
}

/// Whom a click would attack. A walk that falls short attacks nobody.
fn target_this_turn(plan: &Plan) -> Option<PieceId> {
    plan.target().filter(|_| matches!(plan.commands().last(), Some(Command::Attack { .. })))
}

fn note_ground(table: &Table, tile: Pos, notes: &mut Notes) {
    for (id, _) in table.arrivals_due().filter(|&(_, at)| at == tile).take(4) {
        notes.add(phrase!("arrives-here-next-round", piece = name_of(table, id)), theme::OMEN);
    }
    if let Some(hazard) = table.hazard(tile).filter(|_| table.is_visible(tile)) {
        let row = catalogue::hazard(hazard);
        notes.add(catalogue::explained((row.name, row.meaning)), theme::DIM);
    }
    if table.hazard(tile).is_some() && table.tiles_about_to_burn().contains(&tile) {
        notes.stress(phrase!("it-burns-as-next-round"), theme::GOLD);
    }
    if let Some((_, item)) = table.visible_item_at(tile) {
        notes.add(narration::item(item, table), theme::DIM);
    }
    if table.is_visible(tile) && table.mission().links.iter().any(|ends| ends.contains(&tile)) {
        notes.add(phrase!("hole-for-heroes-one-step"), theme::DIM);
    }
}

fn describe(
    mut details: Single<&mut Panel, With<Details>>,
    mut tooltip: Single<&mut Panel, (With<Tooltip>, Without<Details>)>,
    hover: Res<Hover>,
    playback: Res<Playback>,
    device: Res<Device>,
    translator: Res<Translator>,
    scene: Scene,
) {
    let mut notes = if playback.is_idle() { scene.notes(hover.tile) } else { Notes::default() };
    let can_act = scene.preview.plan.as_ref().is_some_and(|plan| !plan.commands().is_empty());
    let advice = match (*device, notes.details.is_empty()) {
        (Device::Touch, true) => Some(phrase!("tap-tile-to-see-way")),
        (Device::Touch, false) if can_act => Some(phrase!("tap-again-to-do-it")),
        (_, true) => Some(phrase!("point-at-tile-or-piece")),
        (_, false) => None,
    };
    if let Some(advice) = advice.filter(|_| playback.is_idle()) {
        notes.add(advice, theme::DIM);
    }
    details.show(vec![Row::Phrases(notes.details)]);
    let is_short = |(text, _): &Remark| width_in_letters(&translator.say(text)) <= MOST_LETTERS;
    tooltip.show(
        notes
            .gist
            .into_iter()
            .filter(is_short)
            .take(MOST_LINES)
            .map(|(text, colour)| Row::Note(text, colour))
            .collect(),
    );
}
