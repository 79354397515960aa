//! Shows events one beat at a time, recording each on the shown table as it is reached.

use std::collections::VecDeque;

use bevy::prelude::*;
use flagstone_rules::{Event, PieceId, Pos, Table};

use super::{
    beat::{self, Beat},
    pace::Pace,
};
use crate::{
    base::{stage::Stage, wake::Awake},
    view::{
        board::marks::{Layer, Marks},
        camera::InView,
        shown::{LayTable, Shown},
    },
};

/// A brisk mission is played a step at a time, so its animation keeps up with a key held down.
const BRISK: f32 = 1.8;

pub(crate) fn plugin(app: &mut App) {
    app.init_resource::<Playback>().add_message::<Happened>();
    app.add_observer(|_: On<LayTable>, mut playback: ResMut<Playback>| {
        *playback = Playback::default()
    });
    app.add_systems(Update, play.in_set(Stage::Animate));
}

/// An event that has just been shown.
#[derive(Message, Clone, Debug)]
pub(crate) struct Happened {
    pub(crate) event: Event,
    /// Where the piece that it befell stood just before.
    pub(crate) place: Option<Pos>,
}

/// The events that the game has produced and the screen has not yet shown.
#[derive(Resource, Default)]
pub(crate) struct Playback {
    queue: VecDeque<Event>,
    beat: Option<Beat>,
    rewind: Option<Table>,
    /// How many queued events to show at once, without waiting.
    to_skip: usize,
    /// The beats that may still begin. None is no limit.
    allowance: Option<usize>,
}

impl Playback {
    pub(crate) fn queue(&mut self, events: impl IntoIterator<Item = Event>) {
        self.queue.extend(events);
    }

    /// Drops what is queued and shows `table`, after an undo.
    pub(crate) fn rewind_to(&mut self, table: Table) {
        *self = Self { rewind: Some(table), ..default() };
    }

    pub(crate) fn skip_queued(&mut self) {
        (self.beat, self.to_skip) = (None, self.queue.len());
    }

    pub(crate) fn is_idle(&self) -> bool {
        self.queue.is_empty() && self.beat.is_none() && self.rewind.is_none()
    }

    pub(crate) fn is_paused(&self) -> bool {
        self.allowance.is_some()
    }

    pub(crate) fn toggle_pause(&mut self) {
        self.allowance = if self.is_paused() { None } else { Some(0) };
    }

    /// Shows one more beat and pauses.
    pub(crate) fn step(&mut self) {
        self.allowance = Some(self.allowance.unwrap_or(0) + 1);
    }

    /// Where a piece is in the world, while it is walking or striking.
    pub(crate) fn place_of(&self, id: PieceId) -> Option<Vec2> {
        self.beat.as_ref()?.place_of(id)
    }
}

fn play(
    mut playback: ResMut<Playback>,
    mut shown: ResMut<Shown>,
    pace: Res<Pace>,
    in_view: Res<InView>,
    mut marks: ResMut<Marks>,
    mut happened: MessageWriter<Happened>,
    mut awake: ResMut<Awake>,
) {
    if playback.is_idle() {
        return;
    }
    let Playback { queue, beat, rewind, to_skip, allowance } = &mut *playback;
    if let Some(table) = rewind.take() {
        shown.replace(table);
        happened.write(Happened { event: Event::Undone, place: None });
    }
    let mut show = |shown: &mut ResMut<Shown>, event: Event| {
        let place = beat::subject(&event).and_then(|id| shown.piece(id)).map(|piece| piece.at());
        if let Err(error) = shown.record(&event) {
            error!("{event:?} cannot be shown: {error}");
        }
        happened.write(Happened { event, place });
    };
    for event in queue.drain(..std::mem::take(to_skip)) {
        show(&mut shown, event);
    }
    if let Some(current) = beat {
        current.advance(pace.seconds * if shown.mission().brisk { BRISK } else { 1.0 });
        while let Some(event) = queue.pop_front_if(|event| current.has_reached(event, &shown)) {
            show(&mut shown, event);
        }
        beat.take_if(|beat| beat.is_over());
    }
    while beat.is_none() && !queue.is_empty() && *allowance != Some(0) {
        let mut next = Beat::default();
        for event in beat::take_next(queue, &shown) {
            next.add(&event, &shown, &in_view);
            show(&mut shown, event);
        }
        if !next.is_over() {
            *allowance = allowance.map(|beats| beats - 1);
            *beat = Some(next);
        }
    }
    marks.set(Layer::Trails, beat.iter().flat_map(Beat::trails).collect());
    if beat.is_some() || *allowance != Some(0) {
        awake.stay();
    }
}
