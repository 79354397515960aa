//! The dice of the latest attack, in a tray at the edge of the board, well away from the fight.

use bevy::prelude::*;
use flagstone_rules::{Die, Event};

use super::{pace::Pace, playback::Happened};
use crate::{
    base::{stage::Stage, wake::Awake},
    ui::{
        art::picture::Picture,
        nodes::{column, sheet},
        panel::Panel,
        row::Row,
        theme,
    },
    view::{camera::View, looks::picture_of_kind, shown::Shown},
};

/// A row shows this many dice at most; the log has the totals.
const MOST_DICE: usize = 8;
const SECONDS_SHOWN: f32 = 1.8;
const IDLE_DIE: Color = Color::srgb(0.42, 0.42, 0.42);

pub(crate) fn plugin(app: &mut App) {
    app.add_systems(Startup, spawn);
    app.add_systems(Update, (empty, fill).chain().in_set(Stage::Describe));
}

/// It holds the seconds for which it is still shown.
#[derive(Component)]
struct Tray(f32);

fn spawn(mut commands: Commands) {
    let node = Node { position_type: PositionType::Absolute, ..column(5.0) };
    commands.spawn((sheet(node), Panel::default(), Tray(0.0)));
}

fn empty(tray: Single<(&mut Tray, &mut Panel)>, pace: Res<Pace>, mut awake: ResMut<Awake>) {
    let (mut tray, mut panel) = tray.into_inner();
    if tray.0 > 0.0 {
        tray.0 -= pace.seconds;
        awake.stay();
    } else {
        panel.show(Vec::new());
    }
}

fn fill(
    tray: Single<(&mut Tray, &mut Panel, &mut Node)>,
    mut events: MessageReader<Happened>,
    shown: Res<Shown>,
    view: Res<View>,
    scale: Res<UiScale>,
) {
    let (mut tray, mut panel, mut node) = tray.into_inner();
    for happened in events.read() {
        let (Event::Attacked { piece, target, attack, defence, .. }, Some(place)) =
            (&happened.event, happened.place)
        else {
            continue;
        };
        let figure = |id| (picture_of_kind(shown.kind(id)), Color::WHITE);
        let mut strip = vec![figure(*piece)];
        strip.extend(dice(attack, Die::hits, theme::GOLD));
        strip.push(figure(*target));
        strip.extend(dice(defence, Die::blocks, theme::HERO.lighter(0.25)));
        panel.show(vec![Row::Pictures(strip)]);
        tray.0 = SECONDS_SHOWN;

        let stage = view.stage();
        let is_fight_high = view.pixel_of(place).y < stage.center().y;
        node.left = px(stage.min.x / scale.0 + 8.0);
        node.top = px(if is_fight_high {
            stage.max.y / scale.0 - 54.0
        } else {
            stage.min.y / scale.0 + 8.0
        });
    }
}

/// A die that did nothing is greyed.
fn dice(rolled: &[Die], counts: fn(Die) -> bool, colour: Color) -> Vec<(Picture, Color)> {
    let look = |&die: &Die| {
        (
            Picture::die(die.face()).unwrap_or(Picture::Tile),
            if counts(die) { colour } else { IDLE_DIE },
        )
    };
    rolled.iter().take(MOST_DICE).map(look).collect()
}
