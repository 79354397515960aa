//! The words and the look of each ability, upgrade, relic, hazard and behaviour: a row for each.

use bevy::prelude::*;
use flagstone_rules::{
    Ability, Behaviour, Cause, Difficulty, Hazard, Pos, Relic, Table, Talent, Upgrade,
};
use flagstone_text::{MessageId, Phrase, phrase};

use crate::ui::art::picture::Picture;

pub(crate) struct AbilityRow {
    pub(crate) name: MessageId,
    pub(crate) meaning: MessageId,
    /// What the log says that the hero does.
    pub(crate) deed: fn(piece: Phrase) -> Phrase,
    /// A thrown ability's targets are shown from where the hero stands, or they would fill the board.
    pub(crate) is_thrown: bool,
}

const ABILITIES: &[(Ability, AbilityRow)] = &[
    (
        Ability::Shove,
        AbilityRow {
            name: MessageId::new("shove"),
            meaning: MessageId::new("shove-ability-meaning"),
            deed: |piece| phrase!("piece-shoves", piece),
            is_thrown: false,
        },
    ),
    (
        Ability::Caltrops,
        AbilityRow {
            name: MessageId::new("caltrops"),
            meaning: MessageId::new("caltrops-ability-meaning"),
            deed: |piece| phrase!("throws-caltrops", piece),
            is_thrown: true,
        },
    ),
    (
        Ability::Lure,
        AbilityRow {
            name: MessageId::new("lure"),
            meaning: MessageId::new("lure-ability-meaning"),
            deed: |piece| phrase!("makes-a-noise", piece),
            is_thrown: true,
        },
    ),
    (
        Ability::Barricade,
        AbilityRow {
            name: MessageId::new("barricade"),
            meaning: MessageId::new("barricade-ability-meaning"),
            deed: |piece| phrase!("heaves-the-furniture", piece),
            is_thrown: false,
        },
    ),
];

/// Each with its name and its meaning.
const UPGRADES: &[(Upgrade, (MessageId, MessageId))] = &[
    (Upgrade::Hurl, (MessageId::new("hurl"), MessageId::new("hurl-meaning"))),
    (Upgrade::Momentum, (MessageId::new("momentum"), MessageId::new("momentum-meaning"))),
    (Upgrade::Scatter, (MessageId::new("scatter"), MessageId::new("scatter-meaning"))),
    (Upgrade::Barbs, (MessageId::new("barbs"), MessageId::new("barbs-meaning"))),
    (Upgrade::Echo, (MessageId::new("echo"), MessageId::new("echo-meaning"))),
    (Upgrade::Sleight, (MessageId::new("sleight"), MessageId::new("sleight-meaning"))),
    (Upgrade::Crush, (MessageId::new("crush"), MessageId::new("crush-meaning"))),
    (Upgrade::Stakes, (MessageId::new("stakes"), MessageId::new("stakes-meaning"))),
];

/// Each relic's name and what it does. A blow is an attack on an adjacent tile.
const RELICS: &[(Relic, (MessageId, MessageId))] = &[
    (Relic::Chain, (MessageId::new("chain"), MessageId::new("chain-meaning"))),
    (Relic::Ram, (MessageId::new("ram"), MessageId::new("ram-meaning"))),
    (Relic::Quake, (MessageId::new("quake"), MessageId::new("quake-meaning"))),
    (Relic::Trail, (MessageId::new("trail"), MessageId::new("trail-meaning"))),
    (Relic::Lodestone, (MessageId::new("lodestone"), MessageId::new("lodestone-meaning"))),
    (Relic::Bolt, (MessageId::new("heavy-bolts"), MessageId::new("bolt-meaning"))),
    (Relic::Discord, (MessageId::new("discord"), MessageId::new("discord-meaning"))),
    (Relic::Thunder, (MessageId::new("thunder"), MessageId::new("noise-wounds-enemy"))),
    (Relic::Dazzle, (MessageId::new("dazzle"), MessageId::new("dazzle-meaning"))),
    (
        Relic::Shrapnel,
        (MessageId::new("shrapnel"), MessageId::new("heaved-furniture-wounds-enemies-beside")),
    ),
    (Relic::Haul, (MessageId::new("haul"), MessageId::new("haul-meaning"))),
    (Relic::Anvil, (MessageId::new("anvil"), MessageId::new("wounding-blow-wounds-once-more"))),
    (Relic::Vertigo, (MessageId::new("vertigo"), MessageId::new("vertigo-meaning"))),
    (Relic::Maul, (MessageId::new("maul"), MessageId::new("maul-meaning"))),
    (Relic::Bulwark, (MessageId::new("bulwark"), MessageId::new("bulwark-meaning"))),
    (Relic::Thorns, (MessageId::new("thorns"), MessageId::new("thorns-meaning"))),
    (Relic::Spurs, (MessageId::new("spurs"), MessageId::new("spurs-meaning"))),
    (Relic::Bloodlust, (MessageId::new("bloodlust"), MessageId::new("bloodlust-meaning"))),
    (Relic::Dust, (MessageId::new("bone-dust"), MessageId::new("dust-meaning"))),
    (Relic::Powder, (MessageId::new("powder"), MessageId::new("powder-meaning"))),
    (Relic::Reaper, (MessageId::new("reaper"), MessageId::new("when-anything-but-attack-kills"))),
    (Relic::Hamstring, (MessageId::new("hamstring"), MessageId::new("enemy-that-was-attacked"))),
    (Relic::Banner, (MessageId::new("banner"), MessageId::new("banner-meaning"))),
    (Relic::Anchor, (MessageId::new("anchor"), MessageId::new("hero-who-has-not-moved"))),
    (
        Relic::Quicksilver,
        (MessageId::new("quicksilver"), MessageId::new("heroes-have-3-more-steps")),
    ),
];

pub(crate) struct HazardRow {
    pub(crate) name: MessageId,
    pub(crate) meaning: MessageId,
    pub(crate) picture: Picture,
    /// The drawing with which it runs into its neighbours, if it does.
    pub(crate) joined: Option<Picture>,
    pub(crate) lie: HazardShape,
    /// In a small picture of a whole board.
    pub(crate) colour: Color,
    /// In the drawing that `path` prints, if it shows there.
    pub(crate) symbol: Option<char>,
}

/// How a hazard sits on its tile.
#[derive(Clone, Copy, PartialEq)]
pub(crate) enum HazardShape {
    Standing,
    /// Flames stand on it. Its tile is never in shadow.
    Burning,
    /// It covers the floor, and muffles footsteps.
    Flat,
    /// What falls there is gone.
    Sunken,
}

const IRON: Color = Color::srgb_u8(108, 103, 114);

const HAZARDS: &[(Hazard, HazardRow)] = &[
    (
        Hazard::Pit,
        HazardRow {
            name: MessageId::new("pit"),
            meaning: MessageId::new("whoever-is-shoved"),
            picture: Picture::Pit,
            joined: Some(Picture::PitJoined),
            lie: HazardShape::Sunken,
            colour: Color::BLACK,
            symbol: Some('O'),
        },
    ),
    (
        Hazard::Spikes,
        HazardRow {
            name: MessageId::new("spikes"),
            meaning: MessageId::new("spikes-meaning"),
            picture: Picture::Spikes,
            joined: None,
            lie: HazardShape::Standing,
            colour: IRON,
            symbol: Some('^'),
        },
    ),
    (
        Hazard::Straw,
        HazardRow {
            name: MessageId::new("straw"),
            meaning: MessageId::new("fire-beside-it-spreads-here"),
            picture: Picture::Straw,
            joined: Some(Picture::StrawJoined),
            lie: HazardShape::Flat,
            colour: Color::srgb_u8(196, 164, 84),
            symbol: None,
        },
    ),
    (
        Hazard::Fire,
        HazardRow {
            name: MessageId::new("fire"),
            meaning: MessageId::new("fire-meaning"),
            picture: Picture::Flame,
            joined: Some(Picture::Embers),
            lie: HazardShape::Burning,
            colour: Color::srgb_u8(255, 106, 30),
            symbol: Some('^'),
        },
    ),
    (
        Hazard::Caltrops,
        HazardRow {
            name: MessageId::new("caltrops"),
            meaning: MessageId::new("they-wound-and-slow-only"),
            picture: Picture::Caltrops,
            joined: None,
            lie: HazardShape::Standing,
            colour: IRON,
            symbol: Some('^'),
        },
    ),
];

/// What the log blames a wound on.
const CAUSES: &[(Cause, (&str, MessageId))] = &[
    (Cause::Slam, ("slam", MessageId::new("cause-slam"))),
    (Cause::Splinters, ("splinters", MessageId::new("cause-splinters"))),
    (Cause::Pit, ("pit", MessageId::new("cause-pit"))),
    (Cause::Spikes, ("spikes", MessageId::new("cause-spikes"))),
    (Cause::Fire, ("fire", MessageId::new("cause-fire"))),
    (Cause::Caltrops, ("caltrops", MessageId::new("cause-caltrops"))),
    (Cause::Relic, ("relic", MessageId::new("cause-relic"))),
    (Cause::Scene, ("scene", MessageId::new("cause-scene"))),
];

const BEHAVIOURS: &[(Behaviour, MessageId)] = &[
    (Behaviour::Brute, MessageId::new("brute-meaning")),
    (Behaviour::Pack, MessageId::new("pack-meaning")),
    (Behaviour::Archer, MessageId::new("archer-meaning")),
    (Behaviour::Coward, MessageId::new("coward-meaning")),
    (Behaviour::Guard, MessageId::new("guard-meaning")),
    (Behaviour::Catcher, MessageId::new("catcher-meaning")),
    (Behaviour::Breaker, MessageId::new("breaker-meaning")),
    (Behaviour::Ghost, MessageId::new("ghost-meaning")),
    (Behaviour::Summoner, MessageId::new("summoner-meaning")),
    (Behaviour::Heedless, MessageId::new("heedless-meaning")),
];

const TALENTS: &[(Talent, MessageId)] = &[
    (Talent::Backstab, MessageId::new("backstab-meaning")),
    (Talent::Sweep, MessageId::new("sweep-meaning")),
    (Talent::Charge, MessageId::new("charge-meaning")),
    (Talent::Kindle, MessageId::new("kindle-meaning")),
    (Talent::Collapse, MessageId::new("collapse-meaning")),
    (Talent::Pin, MessageId::new("pin-meaning")),
    (Talent::Blink, MessageId::new("blink-meaning")),
    (Talent::Pull, MessageId::new("pull-meaning")),
];

const DIFFICULTIES: &[(Difficulty, MessageId)] = &[
    (Difficulty::Easy, MessageId::new("easy")),
    (Difficulty::Normal, MessageId::new("normal")),
    (Difficulty::Hard, MessageId::new("hard")),
];

fn row<K: PartialEq, R>(rows: &'static [(K, R)], key: K) -> &'static R {
    let found = rows.iter().find(|(other, _)| *other == key);
    &found.expect("a test holds that no row is missing").1
}

pub(crate) fn ability(ability: Ability) -> &'static AbilityRow {
    row(ABILITIES, ability)
}

pub(crate) fn upgrade(upgrade: Upgrade) -> (MessageId, MessageId) {
    *row(UPGRADES, upgrade)
}

pub(crate) fn relic(relic: Relic) -> (MessageId, MessageId) {
    *row(RELICS, relic)
}

pub(crate) fn difficulty(level: Difficulty) -> MessageId {
    *row(DIFFICULTIES, level)
}

pub(crate) fn hazard(hazard: Hazard) -> &'static HazardRow {
    row(HAZARDS, hazard)
}

/// How the hazard on `pos` lies, if there is one.
pub(crate) fn lie_on(table: &Table, pos: Pos) -> Option<HazardShape> {
    table.hazard(pos).map(|found| hazard(found).lie)
}

pub(crate) fn cause(cause: Cause) -> MessageId {
    row(CAUSES, cause).1
}

pub(crate) fn talent(talent: Talent) -> MessageId {
    *row(TALENTS, talent)
}

pub(crate) fn behaviour(behaviour: Behaviour) -> MessageId {
    *row(BEHAVIOURS, behaviour)
}

/// A name and what it means, on one line.
pub(crate) fn explained((name, meaning): (MessageId, MessageId)) -> Phrase {
    phrase!("name-and-meaning", name, meaning)
}

/// What the history of runs stores for a cause.
pub(crate) fn id_of_cause(cause: Cause) -> &'static str {
    row(CAUSES, cause).0
}

pub(crate) fn cause_named(id: &str) -> Option<MessageId> {
    CAUSES.iter().map(|&(_, row)| row).find(|row| row.0 == id).map(|row| row.1)
}

#[cfg(test)]
mod tests {
    use super::*;

    fn keys<K: Copy, R>(rows: &[(K, R)]) -> Vec<K> {
        rows.iter().map(|&(key, _)| key).collect()
    }

    #[test]
    fn no_row_is_missing() {
        assert_eq!(keys(ABILITIES), Ability::ALL);
        assert_eq!(keys(UPGRADES), Upgrade::ALL);
        assert_eq!(keys(RELICS), Relic::ALL);
        assert_eq!(keys(DIFFICULTIES), Difficulty::ALL);
        assert_eq!(keys(HAZARDS), Hazard::ALL);
        assert_eq!(keys(CAUSES), Cause::ALL);
        assert!(keys(TALENTS).iter().eq(flagstone_files::words::TALENTS.iter().map(|(_, it)| it)));
        assert_eq!(keys(BEHAVIOURS), Behaviour::ALL);
    }
}
