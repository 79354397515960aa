//! Every mark that tells the player something. Each has one meaning and a shape of its own, and the
//! legend is made from the same table.

use bevy::prelude::*;
use flagstone_rules::Pos;
use flagstone_text::MessageId;

use super::{depth::Depth, mark::Mark};
use crate::ui::{
    art::picture::Picture,
    row::Row,
    theme::{self, Palette},
};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Sign {
    Selected,
    Reach,
    Step,
    TooFar,
    Goal,
    Waypoint,
    Health,
    AtRisk,
    Lost,
    MayFall,
    Threat,
    Danger,
    Pointed,
    EnemyRoute,
    EnemyStop,
    FormerRoute,
    Aim,
    NoSight,
    Push,
    Noise,
    Arrival,
    FireNext,
    Quarry,
    Solid,
    Friend,
    Ping,
    OffScreen,
}

#[derive(Clone, Copy)]
enum Ink {
    Good,
    Bad,
    Reach,
    Threat,
    Danger,
    Intent,
    Omen,
    Gold,
    White,
    Grey,
}

/// A sign, its drawing, its colour, its depth, its name and its meaning.
type SignRow = (Sign, Picture, Ink, Depth, MessageId, MessageId);

/// In the order of [`Sign`]. Each drawing is white with a dark rim, so it shows on any floor.
#[rustfmt::skip]
const SIGNS: &[SignRow] = &[
    (Sign::Selected, Picture::Halo, Ink::Gold, Depth::Marks,
        MessageId::new("selected"), MessageId::new("selected-sign-meaning")),
    (Sign::Reach, Picture::Reach, Ink::Reach, Depth::Wash,
        MessageId::new("in-reach"), MessageId::new("reach-sign-meaning")),
    (Sign::Step, Picture::Step, Ink::Good, Depth::Tint,
        MessageId::new("route"), MessageId::new("step-sign-meaning")),
    (Sign::TooFar, Picture::TooFar, Ink::Bad, Depth::Tint,
        MessageId::new("too-far"), MessageId::new("too-far-sign-meaning")),
    (Sign::Goal, Picture::Frame, Ink::White, Depth::Tint,
        MessageId::new("pointed-tile"), MessageId::new("goal-sign-meaning")),
    (Sign::Waypoint, Picture::Flag, Ink::Gold, Depth::Marks,
        MessageId::new("waypoint"), MessageId::new("waypoint-sign-meaning")),
    (Sign::Health, Picture::Pip, Ink::Good, Depth::Labels,
        MessageId::new("health"), MessageId::new("health-sign-meaning")),
    (Sign::AtRisk, Picture::PipAtRisk, Ink::Threat, Depth::Labels,
        MessageId::new("at-risk"), MessageId::new("at-risk-sign-meaning")),
    (Sign::Lost, Picture::PipLost, Ink::Grey, Depth::Labels,
        MessageId::new("wound"), MessageId::new("lost-sign-meaning")),
    (Sign::MayFall, Picture::Skull, Ink::White, Depth::Labels,
        MessageId::new("may-fall"), MessageId::new("may-fall-sign-meaning")),
    (Sign::Threat, Picture::Threat, Ink::Threat, Depth::Marks,
        MessageId::new("threat"), MessageId::new("threat-sign-meaning")),
    (Sign::Danger, Picture::Danger, Ink::Danger, Depth::Wash,
        MessageId::new("danger"), MessageId::new("danger-sign-meaning")),
    (Sign::Pointed, Picture::Pointed, Ink::White, Depth::Marks,
        MessageId::new("pointed-enemy"), MessageId::new("pointed-sign-meaning")),
    (Sign::EnemyRoute, Picture::Strand, Ink::Intent, Depth::Line,
        MessageId::new("enemys-route"), MessageId::new("enemy-route-sign-meaning")),
    (Sign::EnemyStop, Picture::Stop, Ink::Intent, Depth::Marks,
        MessageId::new("enemys-stop"), MessageId::new("enemy-stop-sign-meaning")),
    (Sign::FormerRoute, Picture::Former, Ink::White, Depth::Tint,
        MessageId::new("former-route"), MessageId::new("former-route-sign-meaning")),
    (Sign::Aim, Picture::Aim, Ink::Gold, Depth::Marks,
        MessageId::new("target"), MessageId::new("aim-sign-meaning")),
    (Sign::NoSight, Picture::Cross, Ink::White, Depth::Marks,
        MessageId::new("out-of-sight"), MessageId::new("no-sight-sign-meaning")),
    (Sign::Push, Picture::Push, Ink::Gold, Depth::Marks,
        MessageId::new("push"), MessageId::new("push-sign-meaning")),
    (Sign::Noise, Picture::Noise, Ink::Gold, Depth::Marks,
        MessageId::new("noise"), MessageId::new("noise-sign-meaning")),
    (Sign::Arrival, Picture::Arrival, Ink::Omen, Depth::Line,
        MessageId::new("arrival"), MessageId::new("arrival-sign-meaning")),
    (Sign::FireNext, Picture::FireNext, Ink::Threat, Depth::Fixtures,
        MessageId::new("fire-next"), MessageId::new("fire-next-sign-meaning")),
    (Sign::Quarry, Picture::Quarry, Ink::Gold, Depth::Labels,
        MessageId::new("quarry"), MessageId::new("quarry-sign-meaning")),
    (Sign::Solid, Picture::Hatch, Ink::White, Depth::Wash,
        MessageId::new("solid"), MessageId::new("solid-sign-meaning")),
    (Sign::Friend, Picture::Friend, Ink::Omen, Depth::Labels,
        MessageId::new("friends-pointer"), MessageId::new("friend-sign-meaning")),
    (Sign::Ping, Picture::Ping, Ink::Omen, Depth::Labels,
        MessageId::new("ping"), MessageId::new("ping-sign-meaning")),
    (Sign::OffScreen, Picture::Pointer, Ink::White, Depth::Effects,
        MessageId::new("off-screen"), MessageId::new("off-screen-sign-meaning")),
];

impl Sign {
    #[cfg(test)]
    pub(crate) fn all() -> impl Iterator<Item = Self> {
        SIGNS.iter().map(|&(sign, ..)| sign)
    }

    pub(crate) fn picture(self) -> Picture {
        let (_, picture, ..) = SIGNS[self as usize];
        picture
    }

    pub(crate) fn colour(self, palette: &Palette) -> Color {
        let (_, _, ink, ..) = SIGNS[self as usize];
        match ink {
            Ink::Good => palette.good,
            Ink::Bad => palette.bad,
            Ink::Reach => palette.reach,
            Ink::Threat => palette.threat,
            Ink::Danger => palette.danger,
            Ink::Intent => palette.intent,
            Ink::Omen => theme::OMEN,
            Ink::Gold => theme::GOLD,
            Ink::White => Color::WHITE,
            Ink::Grey => theme::DISABLED,
        }
    }

    /// A tile across.
    pub(crate) fn on(self, tile: Pos, palette: &Palette) -> Mark {
        let (_, _, _, depth, ..) = SIGNS[self as usize];
        Mark::new(self.picture(), tile, self.colour(palette), depth)
    }
}

pub(crate) fn legend(palette: &Palette) -> Vec<Row> {
    let row = |&(sign, picture, _, _, name, meaning): &SignRow| {
        Row::Legend((picture, sign.colour(palette)), name.into(), meaning.into())
    };
    SIGNS.iter().map(row).collect()
}

#[cfg(test)]
mod tests {
    use std::collections::HashSet;

    use super::*;

    #[test]
    fn each_sign_has_its_row_and_a_shape_of_its_own() {
        assert!(Sign::all().enumerate().all(|(index, sign)| sign as usize == index));
        assert_eq!(SIGNS.len(), Sign::OffScreen as usize + 1);
        assert_eq!(Sign::all().map(Sign::picture).collect::<HashSet<_>>().len(), SIGNS.len());
    }
}
