//! Whether a mission can be won whichever way its story turns.

use flagstone_text::{Cause, cause};

use super::{
    playable_scenes::PlayableScenes,
    review::{Review, review_as_it_stands},
};
use crate::{
    mission::{
        contents::Mission,
        goal::{Objective, ObjectivePart, Requirement},
        side::Side,
        story::{Scene, moment::Moment},
    },
    rules::flaws::{Flaw, Part},
};

const AT_THEIR_BEST: &str = "scenes are taken at their best for the heroes; the orders in which \
    they can shut doors, meet their conditions or lose the game are not tried";

pub(crate) fn review_mission(mission: &Mission) -> Review {
    let is_plain = mission.story.is_empty()
        && !mission.objective.is_some_and(Objective::has_parts)
        && mission.items.iter().all(|item| item.carried_by.is_none());
    if is_plain || !mission.flaws().is_empty() {
        return review_as_it_stands(mission);
    }
    let playable_scenes = PlayableScenes::of(mission);
    let scenes = mission.story.iter().enumerate();
    let playable: Vec<_> = scenes.filter(|&(index, _)| playable_scenes.can_play[index]).collect();
    let mut objectives = Vec::new();
    if !is_sure_to_be_replaced(mission) {
        objectives.push((Part::Objective, mission.goal(), &mission.objective_parts));
    }
    for &(index, scene) in playable.iter().filter(|(_, scene)| scene.objective.is_some()) {
        objectives.push((Part::Scene(index), scene.objective, &scene.objective_parts));
    }

    let mut whole = Review::default();
    let mut is_any_open = playable.iter().any(|(_, scene)| scene.wins);
    for (part, objective, parts) in objectives {
        let mut review = review_objective(&playable_scenes, objective, parts);
        is_any_open |= review.obstacles.is_empty();
        for flaw in review.obstacles.iter_mut().filter(|flaw| flaw.part() == Part::Objective) {
            *flaw = Flaw::new(part, flaw.at(), Cause::of(flaw));
        }
        absorb(&mut whole, review);
    }
    if is_any_open {
        soften(
            &mut whole,
            cause!("so-story-must-turn-another", "so the story must turn another way"),
        );
    } else if playable_scenes.is_unpredictable {
        soften(
            &mut whole,
            cause!(
                "unless-what-scene-does",
                "unless what a scene does to pieces and tiles changes that"
            ),
        );
    }
    for index in (0..mission.story.len()).filter(|&index| !playable_scenes.can_play[index]) {
        let cause = cause!(
            "scene-can-never-play",
            "scene {index} can never play: {reason}",
            index,
            reason = why_never(&mission.story[index])
        );
        whole.doubts.push(Flaw::new(Part::Scene(index), None, cause));
    }
    let hangs_on_order = |(_, scene): &(usize, &Scene)| {
        !scene.conditions.is_empty()
            || !scene.shuts.is_empty()
            || !scene.effects.is_empty()
            || scene.loses
    };
    if whole.obstacles.is_empty() && playable.iter().any(hangs_on_order) {
        whole.unchecked = Some(AT_THEIR_BEST);
    }
    whole
}

fn why_never(scene: &Scene) -> Cause {
    if scene.when == Moment::StepsOn && scene.tiles.is_empty() {
        cause!("it-has-no-tile", "it has no tile to set it off")
    } else if scene.conditions.is_empty() {
        cause!(
            "nothing-that-heroes-can-reach-sets",
            "nothing that the heroes can reach sets it off"
        )
    } else {
        cause!(
            "nothing-that-heroes-can-reach",
            "nothing that the heroes can reach sets it off and meets its conditions"
        )
    }
}

fn absorb(whole: &mut Review, review: Review) {
    whole.obstacles.extend(review.obstacles);
    for doubt in review.doubts {
        if !whole.doubts.contains(&doubt) {
            whole.doubts.push(doubt);
        }
    }
}

/// Makes doubts of the obstacles.
fn soften(review: &mut Review, reason: Cause) {
    let doubt = |flaw: Flaw| {
        Flaw::new(
            flaw.part(),
            flaw.at(),
            cause!("flaw-and-reservation", "{flaw}, {reason}", flaw, reason),
        )
    };
    review.doubts.extend(review.obstacles.drain(..).map(doubt));
}

fn review_objective(
    playable_scenes: &PlayableScenes,
    objective: Option<Objective>,
    parts: &[ObjectivePart],
) -> Review {
    if !objective.is_some_and(Objective::has_parts) {
        return review_plain(playable_scenes, objective);
    }
    let (mut whole, mut is_any_open) = (Review::default(), false);
    for part in parts {
        let mut review = Review::default();
        match &part.requirement {
            Requirement::Objective(plain) => review = review_plain(playable_scenes, Some(*plain)),
            Requirement::Flag(flag) if !playable_scenes.can_set(flag) => {
                review.rule_out(cause!(
                    "no-scene-that-can-play",
                    "no scene that can play sets the flag `{flag}`",
                    flag
                ));
            }
            Requirement::Carry(name) if !playable_scenes.can_carry(name) => {
                review.rule_out(cause!(
                    "party-cannot-get-any-key",
                    "the party cannot get any key or item called `{name}`",
                    name
                ));
            }
            Requirement::Flag(_) | Requirement::Carry(_) => {}
        }
        is_any_open |= review.obstacles.is_empty();
        absorb(&mut whole, review);
    }
    if is_any_open && objective == Some(Objective::AnyOf) {
        soften(
            &mut whole,
            cause!("so-another-part-of-objective", "so another part of the objective must be met"),
        );
    }
    whole
}

fn review_plain(playable_scenes: &PlayableScenes, objective: Option<Objective>) -> Review {
    let mut review = review_as_it_stands(&Mission { objective, ..playable_scenes.hopeful.clone() });
    let is_target =
        |id| objective == Some(Objective::DefeatAll) || objective == Some(Objective::Defeat(id));
    let enemies =
        playable_scenes.hopeful.pieces().map(|(id, _)| id).filter(|id| id.side() == Side::Enemies);
    let targets: Vec<_> = enemies.filter(|&id| is_target(id)).collect();
    if !targets.is_empty() && !targets.into_iter().any(|id| playable_scenes.can_appear(id)) {
        review.rule_out(cause!(
            "objective-names-only-enemies-whose",
            "the objective names only enemies whose scene can never play"
        ));
    }
    review
}

/// The first objective never wins if it changes at once, or at the very deed that would meet it.
fn is_sure_to_be_replaced(mission: &Mission) -> bool {
    let mut turns = mission
        .story
        .iter()
        .filter(|scene| scene.objective.is_some() && scene.conditions.is_empty());
    turns.any(|scene| {
        let is_the_deed = matches!(mission.goal(), Some(Objective::Defeat(quarry)) if scene.when == Moment::Falls(quarry));
        is_the_deed || scene.when == Moment::Round(1)
    })
}

impl Mission {
    /// Why the objective cannot be met, keys and levers considered; empty if it can. The mission
    /// must be free of [flaws](Self::flaws).
    pub fn unwinnable(&self) -> Vec<Flaw> {
        review_mission(self).obstacles
    }

    /// Follows steps, furniture, keys, levers and links. It never rules out a mission that can be
    /// won. The mission must be free of [flaws](Self::flaws).
    pub fn review(&self) -> Review {
        review_mission(self)
    }
}
