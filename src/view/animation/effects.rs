//! Short-lived feedback over the board: wounds, misses, deaths and finds.

use bevy::{ecs::system::SystemParam, platform::collections::HashMap, prelude::*};
use flagstone_rules::{Barrier, Cause, Die, Event, Loot, PieceId, Pos};
use flagstone_text::{Phrase, phrase};

use super::{playback::Happened, props::PropSpawner};
use crate::{
    base::stage::Stage,
    ui::{
        art::picture::Picture,
        notice::Notice,
        theme::{self, Palette},
    },
    view::catalogue::{self, HazardShape, lie_on},
    view::{
        bosses::is_a_later_form,
        camera::InView,
        looks::{picture_of_kind, picture_of_relic, picture_of_side},
        names::name_of,
        narration,
        shown::Shown,
    },
};

/// A roll shows this many dice of each side at most; the log has the result.
const MOST_DICE: usize = 8;
const IDLE_DIE: Color = Color::srgb(0.42, 0.42, 0.42);

pub(crate) fn plugin(app: &mut App) {
    app.add_systems(
        Update,
        (show_arrows, show_blows, show_other_events).chain().in_set(Stage::Describe),
    );
}

/// What the player can see.
#[derive(SystemParam)]
struct Sight<'w> {
    shown: Res<'w, Shown>,
    in_view: Res<'w, InView>,
    palette: Res<'w, Palette>,
}

impl Sight<'_> {
    /// Where an event took place, if that can be seen.
    fn place_of(&self, happened: &Happened) -> Option<Pos> {
        let pos = match happened.event {
            Event::Arrived { at, .. }
            | Event::Called { at, .. }
            | Event::NoiseMade { at, .. }
            | Event::TrapFound { at }
            | Event::TileChanged { at, .. }
            | Event::Dropped { at, .. }
            | Event::Placed { to: at, .. }
            | Event::Heaved { to: at, .. } => at,
            Event::Battered { barrier, .. } | Event::Broken { barrier } => match barrier {
                Barrier::Door(door) => self.shown.mission().doors.get(door)?.between[0],
                Barrier::Barricade(at) | Barrier::Furniture(at) => at,
                _ => return None,
            },
            Event::Took { item, .. } => self.shown.item(item)?.at,
            Event::DoorFound { door } => {
                let sides = self.shown.mission().doors.get(door)?.between;
                sides.into_iter().find(|&side| self.shown.is_visible(side))?
            }
            _ => happened.place?,
        };
        (self.shown.is_visible(pos) && self.in_view.contains(pos)).then_some(pos)
    }

    /// The side of `pos` where words would cover the fewest pieces.
    fn free_side(&self, pos: Pos) -> Vec2 {
        let is_free =
            |side: &IVec2| self.shown.visible_piece_at(pos.offset(side.x, -side.y)).is_none();
        let sides = [IVec2::Y, IVec2::NEG_Y, IVec2::X, IVec2::NEG_X, IVec2::ONE, IVec2::new(-1, 1)];
        sides.into_iter().find(is_free).unwrap_or(IVec2::Y).as_vec2()
    }
}

fn show_arrows(mut events: MessageReader<Happened>, sight: Sight, mut hand: PropSpawner) {
    for happened in events.read() {
        if let Event::Attacked { piece, .. } = happened.event
            && let Some(to) = sight.place_of(happened)
            && let Some(attacker) = sight.shown.piece(piece)
            && attacker.at().chebyshev(to) > 1
        {
            hand.shoot(attacker.at(), to);
        }
    }
}

/// All of a frame's blows on one piece, since a horde strikes at once.
#[derive(Default)]
struct Blows {
    count: u32,
    has_hit: bool,
    damage: u32,
    /// Of the last blow: the attacker's, then the defender's.
    dice: Vec<(Picture, Color)>,
}

/// A die that did nothing is greyed.
fn looks_of_dice(rolled: &[Die], counts: fn(Die) -> bool, colour: Color) -> Vec<(Picture, Color)> {
    let look = |&die: &Die| {
        let picture = Picture::die(die.face()).unwrap_or(Picture::Tile);
        (picture, if counts(die) { colour } else { IDLE_DIE })
    };
    rolled.iter().take(MOST_DICE).map(look).collect()
}

fn show_blows(mut events: MessageReader<Happened>, sight: Sight, mut hand: PropSpawner) {
    let mut by_tile: HashMap<Pos, Blows> = HashMap::new();
    for happened in events.read() {
        if let Event::Attacked { attack, defence, damage, .. } = &happened.event
            && let Some(pos) = sight.place_of(happened)
        {
            let blows = by_tile.entry(pos).or_default();
            blows.count += 1;
            blows.dice = looks_of_dice(attack, Die::hits, theme::GOLD);
            blows.dice.extend(looks_of_dice(defence, Die::blocks, theme::HERO.lighter(0.25)));
            blows.has_hit |= attack.iter().any(|die| die.hits());
            blows.damage = blows.damage.saturating_add(*damage);
        }
    }
    for (pos, Blows { count, has_hit, damage, dice }) in by_tile {
        let words = if damage > 0 {
            hand.flash(Picture::Burst, sight.palette.bad, pos, 1.9);
            Phrase::verbatim(format!("−{damage}"))
        } else if has_hit {
            hand.flash(Picture::Shield, theme::HERO, pos, 1.9);
            phrase!("blocked")
        } else {
            phrase!("miss")
        };
        // One blow's dice would not add up to the wounds of several.
        if count == 1 {
            hand.roll(&dice, &words, pos, sight.free_side(pos));
        } else {
            hand.say(words, Color::WHITE, pos, sight.free_side(pos));
        }
    }
}

fn show_other_events(
    mut events: MessageReader<Happened>,
    mut notices: MessageWriter<Notice>,
    sight: Sight,
    mut hand: PropSpawner,
) {
    for happened in events.read() {
        let Some(pos) = sight.place_of(happened) else { continue };
        let side = sight.free_side(pos);
        let figure =
            |id: PieceId| [picture_of_side(id.side()), picture_of_kind(sight.shown.kind(id))];
        match &happened.event {
            Event::Caught { .. } => hand.say(phrase!("caught"), Color::WHITE, pos, side),
            Event::Hurt { cause: Cause::Pit, .. } => {}
            Event::Hurt { damage, .. } => {
                hand.flash(Picture::Burst, sight.palette.bad, pos, 1.9);
                hand.say(Phrase::verbatim(format!("−{damage}")), Color::WHITE, pos, side);
            }
            Event::NoiseMade { .. } => hand.flash(Picture::Ring, theme::GOLD, pos, 5.0),
            Event::Heaved { .. } | Event::Battered { .. } | Event::Broken { .. } => {
                hand.flash(Picture::Dust, theme::DIM, pos, 1.9)
            }
            Event::Defeated { piece } if lie_on(&sight.shown, pos) == Some(HazardShape::Sunken) => {
                hand.vanish(figure(*piece), pos)
            }
            Event::Defeated { piece } => hand.topple(figure(*piece), pos),
            Event::Escaped { piece } => hand.vanish(figure(*piece), pos),
            Event::StepsRolled { dice, .. } => {
                let steps: u32 = dice.iter().map(|&die| u32::from(die)).sum();
                hand.say(narration::steps(steps), Color::WHITE, pos, side);
            }
            Event::Healed { health, .. } => {
                hand.say(Phrase::verbatim(format!("+{health}")), sight.palette.good, pos, side)
            }
            Event::Rallied { .. } => hand.say(phrase!("again"), theme::GOLD, pos, side),
            Event::Took { item, .. } => {
                hand.flash(Picture::Burst, theme::GOLD, pos, 1.6);
                if let Some(&Loot::Relic(relic)) = sight.shown.mission().items[*item].kind.loot() {
                    hand.flash(picture_of_relic(relic), Color::WHITE, pos, 3.0);
                    let (name, meaning) = catalogue::relic(relic);
                    notices.write(Notice::problem(phrase!("is-yours-and-acts", name, meaning)));
                }
            }
            Event::Dropped { .. } => hand.flash(Picture::Burst, theme::GOLD, pos, 1.6),
            Event::Searched { .. } => hand.flash(Picture::Ring, theme::GOLD, pos, 7.0),
            Event::DoorFound { .. } => hand.say(phrase!("a-secret-door"), theme::GOLD, pos, side),
            Event::TrapFound { .. } => hand.say(phrase!("a-trap"), theme::GOLD, pos, side),
            Event::TileChanged { .. } => hand.flash(Picture::Dust, theme::DIM, pos, 1.9),
            Event::Placed { .. } => hand.flash(Picture::Ring, theme::HERO, pos, 4.0),
            Event::Arrived { piece, .. } if is_a_later_form(&sight.shown, *piece) => {
                hand.flash(Picture::Ring, theme::OMEN, pos, 9.0);
                hand.flash(Picture::Burst, theme::OMEN, pos, 4.0);
                let name = name_of(&sight.shown, *piece);
                hand.say(phrase!("rises-on-board", name).shortened(48), theme::OMEN, pos, side);
            }
            Event::Arrived { .. } | Event::Called { .. } => {
                hand.flash(Picture::Ring, theme::OMEN, pos, 2.4)
            }
            Event::Teleported { to, .. } => {
                hand.flash(Picture::Ring, theme::HERO, pos, 4.0);
                hand.flash(Picture::Ring, theme::HERO, *to, 4.0);
            }
            _ => {}
        }
    }
}
