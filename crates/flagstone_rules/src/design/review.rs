//! Whether the heroes can meet the objective.

use std::collections::HashSet;

use flagstone_path::Pos;
use flagstone_text::{Cause, cause, phrase};

use super::zones::{Locks, Reach, Zones};
use crate::{
    mission::{
        contents::{Mission, Placement},
        goal::Objective,
        kind::Talent,
        retinue::retinues,
        side::{PieceId, Side},
        things::{Door, Item, ItemKind, Lock, Loot},
    },
    rules::{
        abilities::ability_rules,
        behaviours::{
            behaviour_of,
            contract::{AttackStyle, WillBreak},
        },
        entrances::can_never_come,
        flaws::{Flaw, Part},
        movement::{move_budget::MoveBudget, way::Way},
        setting_up::{PHYSICS, draft_table},
    },
    solver::search::{
        MOST_LEVERS, StopAt, TooHard, is_puzzle, is_small_enough, lever_names, solve,
    },
};

/// What can be told of a mission without playing it.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Review {
    pub(super) obstacles: Vec<Flaw>,
    pub(super) doubts: Vec<Flaw>,
    pub(super) unchecked: Option<&'static str>,
}

impl Review {
    /// Why the objective cannot be met; empty if it may be.
    pub fn obstacles(&self) -> &[Flaw] {
        &self.obstacles
    }

    /// What looks wrong, though the mission may be won all the same.
    pub fn doubts(&self) -> &[Flaw] {
        &self.doubts
    }

    /// What it has taken on trust, if anything.
    pub fn unchecked(&self) -> Option<&str> {
        self.unchecked
    }

    pub(super) fn rule_out(&mut self, cause: Cause) {
        self.obstacles.push(Flaw::new(Part::Objective, None, cause));
    }
}

pub(super) fn review_as_it_stands(mission: &Mission) -> Review {
    let mut review = Review::default();
    review_summoners(mission, &mut review);
    let goal = match mission.goal() {
        None | Some(Objective::Survive(_) | Objective::AllOf | Objective::AnyOf) => return review,
        Some(_) if mission.heroes.len() > Mission::MAX_HEROES => return review,
        Some(goal) => goal,
    };
    let zones = Zones::new(mission);
    let move_budgets: Vec<_> =
        mission.heroes.iter().map(|hero| budget_with_luck(mission, hero)).collect();
    let mut found = review_objective(mission, goal, &zones, &move_budgets);
    if !found.obstacles.is_empty() && may_smash_furniture(mission) {
        let freed = move_budgets.iter().map(|move_budget| {
            if move_budget.steps() > 0 { MoveBudget::BOUNDLESS } else { *move_budget }
        });
        if review_objective(mission, goal, &zones, &Vec::from_iter(freed)).obstacles.is_empty() {
            let doubt = |flaw: Flaw| {
                Flaw::new(
                    flaw.part(),
                    flaw.at(),
                    cause!(
                        "unless-enemy-smashes-furniture",
                        "{flaw}, unless an enemy smashes the furniture",
                        flaw
                    ),
                )
            };
            found.doubts.extend(found.obstacles.drain(..).map(doubt));
        }
    }
    review.obstacles.append(&mut found.obstacles);
    review.doubts.append(&mut found.doubts);
    if review.obstacles.is_empty() && is_puzzle(mission) {
        review_order_of_moves(mission, &mut review);
    }
    review
}

fn review_objective(
    mission: &Mission,
    goal: Objective,
    zones: &Zones,
    move_budgets: &[MoveBudget],
) -> Review {
    let mut review = Review::default();
    let levers = Vec::from_iter(lever_names(mission));
    let is_exact = mission.heroes.len() == 1 && levers.len() <= MOST_LEVERS;
    let tried: Vec<_> = if is_exact { levers.iter().collect() } else { Vec::new() };
    let reach = zones.search(move_budgets, Locks::Found { tried: &tried });
    // An enemy may come to the heroes, or be shot, wherever an unbroken way joins them.
    let boundless = [MoveBudget::BOUNDLESS; Mission::MAX_HEROES];
    let contact = zones.search(&boundless, Locks::Given(reach.locks()));
    match goal {
        Objective::Collect => review_prizes(mission, &reach, &mut review),
        Objective::Exit => review_exits(mission, &reach, &contact, &mut review),
        Objective::DefeatAll | Objective::Defeat(_) => {
            review_fights(mission, goal, &reach, &contact, &mut review);
        }
        Objective::Survive(_) | Objective::AllOf | Objective::AnyOf => {}
    }
    review
}

/// A breaker may, and most others once a door has been shut on them.
fn may_smash_furniture(mission: &Mission) -> bool {
    let can_be_shut = |door: &Door| !door.broken && !matches!(door.lock, Some(Lock::Lever(_)));
    let mut darings = mission
        .enemies
        .iter()
        .filter(|enemy| enemy.stats().attack > 0)
        .filter_map(|enemy| behaviour_of(enemy).will_break());
    let has_a_door = mission.doors.iter().any(can_be_shut);
    darings.any(|will_break| has_a_door || will_break == WillBreak::Anything)
}

/// A teleport or a relic may take a hero beyond any amount of furniture, a barricade may clear it, and
/// a friend may shove a hero who cannot walk.
fn budget_with_luck(mission: &Mission, hero: &Placement) -> MoveBudget {
    let stats = hero.stats();
    let abilities =
        mission.heroes.iter().filter_map(|hero| hero.stats().ability).map(ability_rules);
    let mut usable = abilities.filter(|_| !mission.enemies.is_empty());
    let is_cleared = usable.clone().any(|rules| rules.moves_furniture());
    let is_pulled = mission.enemies.iter().any(|enemy| enemy.stats().talent == Some(Talent::Pull));
    let is_shoved =
        is_pulled || (mission.heroes.len() > 1 && usable.any(|rules| rules.moves_pieces()));
    let hides_a_relic =
        mission.items.iter().any(|item| matches!(item.kind.loot(), Some(Loot::Relic(_))));
    let is_hastened = (hides_a_relic || !mission.relics.is_empty()) && !mission.enemies.is_empty();
    if (stats.teleports > 0 || is_cleared || is_hastened) && stats.steps.most() > 0 {
        MoveBudget::BOUNDLESS
    } else if is_shoved && stats.steps.most() == 0 {
        MoveBudget::new(1)
    } else {
        MoveBudget::of(&stats)
    }
}

/// Whether harm can come to a piece that no blow reaches, or a shot can cross where no foot does.
fn has_hazards(mission: &Mission) -> bool {
    mission.board.hazards().next().is_some()
        || mission.enemies.iter().any(|enemy| enemy.stats().talent == Some(Talent::Collapse))
}

fn review_summoners(mission: &Mission, review: &mut Review) {
    let retinues = retinues(mission, PHYSICS.is_summoner);
    for (id, piece) in mission.pieces().filter(|(id, _)| id.side() == Side::Enemies) {
        if (PHYSICS.is_summoner)(piece) && !retinues.contains_key(&id) {
            let cause = cause!(
                "has-nobody-to-call-list",
                "the {kind} has nobody to call: list a `called` enemy after it",
                kind = piece.kind.id
            );
            review.doubts.push(Flaw::new(Part::Piece(id), Some(piece.at), cause));
        }
    }
}

fn items_that(mission: &Mission, is_wanted: fn(&ItemKind) -> bool) -> Vec<(Part, Pos)> {
    let numbered = mission.items.iter().enumerate();
    let wanted = numbered.filter(|(_, item): &(_, &Item)| is_wanted(&item.kind));
    wanted.map(|(index, item)| (Part::Item(index), item.at)).collect()
}

fn review_prizes(mission: &Mission, reach: &Reach, review: &mut Review) {
    let prizes = items_that(mission, ItemKind::is_prize);
    if prizes.is_empty() {
        review.rule_out(cause!(
            "objective-is-to-collect-but",
            "the objective is to collect, but there is no treasure, cheese or chest"
        ));
    }
    // A hero takes what it starts on, steps or no steps.
    let starts: HashSet<_> = mission.heroes.iter().map(|hero| hero.at).collect();
    for (part, at) in prizes {
        if !reach.has_any_hero(at) && !starts.contains(&at) {
            review.obstacles.push(cut_off(part, "item", at));
        }
    }
}

fn review_exits(mission: &Mission, reach: &Reach, contact: &Reach, review: &mut Review) {
    let exits = items_that(mission, |kind| *kind == ItemKind::Exit);
    if exits.is_empty() {
        return review.rule_out(cause!(
            "objective-is-to-reach-exit",
            "the objective is to reach the exit, but there is none"
        ));
    }
    if !exits.iter().any(|&(_, at)| reach.has_any_hero(at)) {
        return review.obstacles.extend(exits.iter().map(|&(part, at)| cut_off(part, "exit", at)));
    }
    for (index, hero) in mission.heroes.iter().enumerate() {
        if exits.iter().any(|&(_, at)| reach.has_hero(index, at)) {
            continue;
        }
        let part = Part::Piece(PieceId::new(Side::Heroes, index));
        let stranded = cause!(
            "at-cannot-reach-exit",
            "the {kind} at {at} cannot reach an exit",
            kind = hero.kind.id,
            at = hero.at
        );
        let is_a_threat = |enemy: &Placement| {
            enemy.stats().attack > 0
                && (contact.has_hero(index, enemy.at) || can_turn_up_anywhere(enemy))
        };
        if !hero.vital && (has_hazards(mission) || mission.enemies.iter().any(is_a_threat)) {
            let cause = cause!(
                "so-others-win-only-if",
                "{stranded}, so the others win only if it falls",
                stranded
            );
            review.doubts.push(Flaw::new(part, Some(hero.at), cause));
        } else {
            review.obstacles.push(Flaw::new(part, Some(hero.at), stranded));
        }
    }
}

fn review_fights(
    mission: &Mission,
    goal: Objective,
    reach: &Reach,
    contact: &Reach,
    review: &mut Review,
) {
    let is_target = |(id, piece): &(PieceId, &Placement)| {
        id.side() == Side::Enemies
            && behaviour_of(piece).attack_style() != AttackStyle::Catches
            && (goal == Objective::DefeatAll || goal == Objective::Defeat(*id))
    };
    if !mission.pieces().any(|piece| is_target(&piece)) {
        return review.rule_out(cause!(
            "objective-names-no-enemy",
            "the objective names no enemy that can be fought"
        ));
    }
    if mission.enemies.iter().any(|enemy| enemy.entrance.is_some()) {
        let table = draft_table(mission.clone());
        if mission.pieces().filter(is_target).all(|(id, _)| can_never_come(&table, id)) {
            return review.rule_out(cause!(
                "objective-names-only-enemies",
                "the objective names only enemies that nothing brings onto the board"
            ));
        }
    }
    let is_harmless = |hero: &Placement| hero.stats().attack == 0 && hero.stats().ability.is_none();
    if mission.heroes.iter().all(is_harmless) && !has_hazards(mission) {
        return review.rule_out(cause!(
            "objective-is-to-defeat-enemies",
            "the objective is to defeat enemies, but no hero can attack"
        ));
    }
    for (id, enemy) in mission.pieces().filter(is_target) {
        let (part, name, at) = (Part::Piece(id), &enemy.kind.id, enemy.at);
        if enemy.entrance.is_some() {
            continue;
        }
        if !contact.has_any_hero(at) && !has_hazards(mission) && !can_turn_up_anywhere(enemy) {
            review.obstacles.push(cut_off(part, name, at));
        } else if !reach.has_any_hero(at) {
            let cause = cause!(
                "no-hero-can-walk",
                "no hero can walk to the {name} at {at}, so it must come or be shot",
                name,
                at
            );
            review.doubts.push(Flaw::new(part, Some(at), cause));
        }
    }
}

/// Each thing can be reached, but a crossing that works one way may keep one hero from them all.
fn review_order_of_moves(mission: &Mission, review: &mut Review) {
    let solution = match is_small_enough(mission) {
        true => solve(&draft_table(mission.clone()), StopAt::Victory),
        false => Err(TooHard),
    };
    match solution {
        Ok(Some(_)) => {}
        Ok(None) => review.rule_out(cause!(
            "no-order-of-moves-lets",
            "no order of moves lets the hero meet the objective"
        )),
        Err(TooHard) => {
            let cause = cause!(
                "there-are-too-many-orders",
                "there are too many orders of moves to try them all, so the hero may get stuck"
            );
            review.doubts.push(Flaw::new(Part::Objective, None, cause));
        }
    }
}

fn cut_off(part: Part, what: &str, at: Pos) -> Flaw {
    let phrase = phrase!("no-hero-can-reach-what", at);
    Flaw::new(part, Some(at), Cause::new(format!("no hero can reach the {what} at {at}"), phrase))
}

fn can_turn_up_anywhere(enemy: &Placement) -> bool {
    enemy.entrance.is_some() || behaviour_of(enemy).way() == Way::Phasing
}
