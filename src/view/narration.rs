//! Events and objectives in words. Nothing said here gives away what fog hides.

use flagstone_rules::{
    Barrier, Cause, Event, Item, ItemKind, Lock, Loot, Mission, Objective, ObjectivePart, Outcome,
    Peril, PieceId, Requirement, Side, Stocked, Table,
};
use flagstone_text::{Phrase, Separator, phrase};

use super::catalogue;
use super::names::story_line;

/// What `table` has just recorded, or None if it is routine or unseen.
pub(crate) fn event(
    event: &Event,
    table: &Table,
    name: impl Fn(PieceId) -> Phrase,
) -> Option<Phrase> {
    let is_moved_by_lever = |door: usize| {
        table.is_door_visible(door)
            && matches!(table.mission().doors[door].lock, Some(Lock::Lever(_)))
    };
    Some(match *event {
        Event::StepsRolled { piece, ref dice } if piece.side() == Side::Heroes => {
            let steps: u32 = dice.iter().map(|&die| u32::from(die)).sum();
            phrase!("rolls-steps", piece = name(piece), steps)
        }
        Event::Teleported { piece, .. } => phrase!("piece-teleports", piece = name(piece)),
        Event::Arrived { piece, at } if table.is_visible(at) => {
            let has_an_earlier_form = table.mission().earlier_forms(piece).count() > 1;
            if has_an_earlier_form {
                phrase!("piece-rises", piece = name(piece))
            } else {
                phrase!("piece-arrives", piece = name(piece))
            }
        }
        Event::Escaped { piece } => phrase!("gets-away", piece = name(piece)),
        Event::DoorOpened { door } if is_moved_by_lever(door) => phrase!("a-wall-slides-open"),
        Event::DoorShut { door } if is_moved_by_lever(door) => phrase!("a-wall-slams-shut"),
        Event::Revealed { .. } => phrase!("room-comes-into-view"),
        Event::Took { piece, item } => {
            let item = table.mission().items.get(item)?;
            match item.kind {
                ItemKind::Chest(_) => {
                    phrase!("finds-in-the-chest", piece = name(piece), loot = loot(item))
                }
                _ => phrase!("piece-takes-loot", piece = name(piece), loot = loot(item)),
            }
        }
        Event::LeverPulled { piece, .. } => phrase!("pulls-the-lever", piece = name(piece)),
        Event::Healed { piece, health } => {
            phrase!("piece-heals-health", piece = name(piece), health)
        }
        Event::Attacked { piece, target, .. } if table.stats(target).warded => {
            phrase!("s-ward-turns-aside", target = name(target), piece = name(piece))
        }
        Event::Attacked { piece, target, ref attack, damage: 0, .. }
            if attack.iter().any(|die| die.hits()) =>
        {
            phrase!("target-blocks-piece", target = name(target), piece = name(piece))
        }
        Event::Attacked { piece, target, damage: 0, .. } => {
            phrase!("piece-misses-target", piece = name(piece), target = name(target))
        }
        Event::Attacked { piece, target, damage, .. } => {
            phrase!("hits-for", piece = name(piece), target = name(target), damage)
        }
        Event::Caught { piece, target } => {
            phrase!("piece-catches-target", piece = name(piece), target = name(target))
        }
        Event::Defeated { piece } if piece.side() == Side::Enemies => {
            phrase!("is-killed", piece = name(piece))
        }
        Event::Defeated { piece } => phrase!("piece-falls", piece = name(piece)),
        Event::Ended { outcome: Outcome::Won } => phrase!("victory-label"),
        Event::Ended { outcome: Outcome::Lost } => phrase!("defeat-help"),
        Event::Told { scene } => return speech(table, scene),
        Event::Searched { piece } => phrase!("piece-searches", piece = name(piece)),
        Event::DoorFound { .. } => phrase!("a-secret-door"),
        Event::TrapFound { .. } => phrase!("a-hidden-trap"),
        Event::CarriedChanged { ref name, is_carried: true } => {
            phrase!("the-party-gets", item = Phrase::authored(name))
        }
        Event::CarriedChanged { ref name, .. } => {
            phrase!("the-party-gives-up", item = Phrase::authored(name))
        }
        Event::Dropped { item, at } if table.is_visible(at) => {
            let item = table.mission().items.get(item)?;
            phrase!("piece-drops-loot", piece = name(item.carried_by?), loot = seen_as(item))
        }
        Event::ScenesStopped { scene } => {
            phrase!("scenes-kept-setting-each-other", scene)
        }
        Event::Undone => phrase!("move-taken-back"),
        Event::WentBack => phrase!("game-is-taken-back"),
        _ => return verb(event, &name),
    })
}

fn verb(event: &Event, name: &impl Fn(PieceId) -> Phrase) -> Option<Phrase> {
    Some(match *event {
        Event::AbilityUsed { piece, ability, .. } => {
            (catalogue::ability(ability).deed)(name(piece))
        }
        Event::Hurt { piece, cause: Cause::Pit, .. } => {
            phrase!("drops-into-the-pit", piece = name(piece))
        }
        Event::Hurt { piece, damage, cause: Cause::Scene } => {
            phrase!("takes-wounds", piece = name(piece), wounds = damage)
        }
        Event::Hurt { piece, damage, cause } => {
            phrase!("takes-from", piece = name(piece), damage, cause = catalogue::cause(cause))
        }
        Event::DoorPulledShut { piece, .. } => phrase!("shuts-the-door", piece = name(piece)),
        Event::Battered { piece, barrier, damage, .. } => {
            let piece = name(piece);
            match barrier {
                Barrier::Door(_) => phrase!("batters-the-door-for", piece, damage),
                Barrier::Barricade(_) => phrase!("batters-the-barricade-for", piece, damage),
                _ => phrase!("batters-the-furniture-for", piece, damage),
            }
        }
        Event::Broken { barrier: Barrier::Door(_) } => phrase!("the-door-gives-way"),
        Event::Broken { barrier: Barrier::Barricade(_) } => phrase!("the-barricade-gives-way"),
        Event::Broken { .. } => phrase!("the-furniture-gives-way"),
        Event::RelicActed { relic } => {
            phrase!("your-relic-takes-effect", relic = catalogue::relic(relic).0)
        }
        Event::Paced { piece, steps } => phrase!("has-steps", piece = name(piece), steps),
        Event::Rallied { piece } => phrase!("may-attack-again", piece = name(piece)),
        Event::Swapped { piece, ally, .. } => {
            phrase!("pushes-past", piece = name(piece), ally = name(ally))
        }
        Event::Backed { piece, ally } => {
            phrase!("backs-one-more-die", piece = name(piece), ally = name(ally))
        }
        Event::FireSpread { .. } => phrase!("the-fire-spreads"),
        Event::Called { piece, target, .. } => {
            phrase!("piece-summons-target", piece = name(piece), target = name(target))
        }
        _ => return None,
    })
}

pub(crate) fn speech(table: &Table, scene: usize) -> Option<Phrase> {
    let scene = table.mission().story.get(scene).filter(|scene| table.can_speak(scene))?;
    match (scene.who.as_str(), scene.says.as_str()) {
        (_, "") => None,
        ("", words) => Some(story_line(words)),
        (who, words) => {
            Some(phrase!("speech", who = Phrase::authored(who), words = story_line(words)))
        }
    }
}

/// What taking an item gives.
fn loot(item: &Item) -> Phrase {
    match item.kind.loot() {
        _ if !item.label.is_empty() => Phrase::authored(&item.label),
        Some(Loot::Key(name)) => phrase!("loot-key", name = Phrase::authored(name)),
        Some(&Loot::Relic(relic)) => phrase!("loot-relic", relic = catalogue::relic(relic).0),
        Some(Loot::Potion) => phrase!("loot-potion"),
        Some(Loot::Cheese) => phrase!("loot-cheese"),
        _ => phrase!("loot-treasure"),
    }
}

/// An item's name as the player sees it on the board, where a chest keeps its secret.
pub(crate) fn seen_as(item: &Item) -> Phrase {
    if matches!(item.kind, ItemKind::Chest(_)) { phrase!("loot-chest") } else { loot(item) }
}

/// What an item is and does, as far as can be seen.
pub(crate) fn item(item: &Item, table: &Table) -> Phrase {
    let called = |usual| if item.label.is_empty() { usual } else { Phrase::authored(&item.label) };
    match item.kind {
        ItemKind::Chest(_) => phrase!("chest-walk-over"),
        ItemKind::Lever(_) => phrase!("stop-on-it-to-pull", item = called(phrase!("a-lever"))),
        ItemKind::Exit if table.is_exit_open() => {
            phrase!("stop-on-it-to-leave", item = called(phrase!("the-exit")))
        }
        ItemKind::Exit => phrase!("there-is-no-leaving-yet", item = called(phrase!("the-exit"))),
        ItemKind::Loose(Loot::Potion) => {
            phrase!("heals-hurt-hero-by-up", item = called(phrase!("a-potion")))
        }
        _ => phrase!("walk-over-it-to-take", loot = loot(item)),
    }
}

/// What wins a mission.
pub(crate) fn aim(mission: &Mission) -> Phrase {
    let parts = mission.objective_parts.iter().map(|part| objective_part(part, mission));
    match mission.goal() {
        Some(Objective::AllOf) => Phrase::list(parts, Separator::Dot),
        Some(Objective::AnyOf) => parts
            .reduce(|first, second| phrase!("either-objective", first, second))
            .unwrap_or_default(),
        plain => word_objective(plain, mission),
    }
}

pub(crate) fn objective_part(part: &ObjectivePart, mission: &Mission) -> Phrase {
    match &part.requirement {
        _ if !part.words.is_empty() => Phrase::authored(&part.words),
        Requirement::Objective(plain) => word_objective(Some(*plain), mission),
        Requirement::Flag(flag) => phrase!("bring-this-about", flag),
        Requirement::Carry(name) => phrase!("get-item", item = Phrase::authored(name)),
        _ => Phrase::EMPTY,
    }
}

fn word_objective(objective: Option<Objective>, mission: &Mission) -> Phrase {
    match objective {
        Some(Objective::DefeatAll) => phrase!("kill-every-enemy"),
        Some(Objective::Defeat(id)) => {
            let first = mission.earlier_forms(id).last().unwrap_or(id);
            let Some(enemy) = mission.enemies.get(first.index()) else {
                return phrase!("kill-the-marked-enemy");
            };
            let is_unique =
                !enemy.name.is_empty() || enemy.kind.name.to_lowercase().starts_with("the ");
            let name = Phrase::authored(enemy.shown_name());
            match (is_unique, first == id) {
                (true, true) => phrase!("kill-named", name),
                (true, false) => phrase!("kill-and-what-rises", name),
                (false, true) => phrase!("kill-the-marked", name),
                (false, false) => phrase!("kill-marked-and-what-rises", name),
            }
        }
        Some(Objective::Collect) => phrase!("collect-everything"),
        Some(Objective::Exit) => phrase!("bring-party-to-exit"),
        Some(Objective::Survive(rounds)) => phrase!("survive-rounds", rounds),
        Some(Objective::AllOf) => phrase!("do-all-of-these"),
        Some(Objective::AnyOf) => phrase!("do-one-of-these"),
        _ => phrase!("roam-freely"),
    }
}

/// The aim, and how far along it is. Under fog, the total is of what has been seen.
pub(crate) fn objective(table: &Table) -> Phrase {
    let mission = table.mission();
    let aim = word_objective(table.objective(), mission);
    let tasks: Vec<bool> = match table.objective() {
        Some(Objective::DefeatAll) => {
            let foes = mission
                .pieces()
                .map(|(id, _)| id)
                .filter(|&id| id.side() == Side::Enemies && table.must_fall(id));
            let is_known = |&id: &PieceId| {
                let is_in_view = table.piece(id).is_some_and(|enemy| table.is_visible(enemy.at()));
                !mission.fog || is_in_view || table.is_defeated(id)
            };
            foes.filter(is_known).map(|id| table.is_defeated(id)).collect()
        }
        Some(Objective::Collect) => {
            let prizes =
                (0..mission.items.len()).filter(|&item| mission.items[item].kind.is_prize());
            let is_known = |&item: &usize| {
                let is_in_view = table.item(item).is_some_and(|item| table.is_visible(item.at));
                !mission.fog || is_in_view || table.uses(item) > 0
            };
            prizes.filter(is_known).map(|item| table.uses(item) > 0).collect()
        }
        _ => return aim,
    };
    let done = tasks.iter().filter(|&&is_done| is_done).count();
    match (mission.fog, tasks.len()) {
        (true, 0) => phrase!("none-seen-yet", aim),
        (true, total) => phrase!("aim-with-progress-in-fog", aim, done, total),
        (false, total) => phrase!("aim-with-progress", aim, done, total),
    }
}

/// Never rounds a chance to a certainty.
pub(crate) fn percentage(chance: f64) -> String {
    let is_certain = !(1e-9..1.0 - 1e-9).contains(&chance);
    format!("{:.0}%", if is_certain { chance * 100.0 } else { (chance * 100.0).clamp(1.0, 99.0) })
}

/// Never rounds a danger away.
pub(crate) fn wounds(expected: f64) -> Phrase {
    if expected < 9.95 {
        Phrase::decimal(expected.max(0.1), 1)
    } else {
        Phrase::decimal(expected, 0)
    }
}

/// The same for a badge, which has only digits and a point to write with.
pub(crate) fn wounds_figure(expected: f64) -> String {
    if expected < 9.95 { format!("{:.1}", expected.max(0.1)) } else { format!("{expected:.0}") }
}

/// "1 step", "2 steps".
pub(crate) fn steps(steps: u32) -> Phrase {
    phrase!("step-count", steps)
}

/// "1 enemy", "2 enemies".
pub(crate) fn enemies(enemies: usize) -> Phrase {
    phrase!("enemy-count", enemies)
}

/// The chance that an enemy does not live to the next round. It reads the same wherever it is shown.
pub(crate) fn chance_to_kill(chance: f64) -> Phrase {
    phrase!("to-kill", chance = percentage(chance))
}

/// What a hero has to fear from the enemies' turn.
pub(crate) fn peril(peril: Peril) -> Phrase {
    if peril.wounds == 0.0 {
        phrase!("safe-from-their-next-turn")
    } else if peril.falls < 0.005 {
        phrase!("expect-wounds", wounds = wounds(peril.wounds))
    } else {
        phrase!("wounds-to-fall", wounds = wounds(peril.wounds), chance = percentage(peril.falls))
    }
}

pub(crate) fn stocking(games: u32) -> Phrase {
    phrase!("trying-layouts-games-played", games)
}

/// What stocking a map reached.
pub(crate) fn stocked(stocked: &Stocked) -> Phrase {
    let ((dull, share), wins) = (stocked.dull_wins(), stocked.bot_wins());
    let mut sentences = vec![match share {
        0 => phrase!("stocked-and-dull-lose", wins),
        _ => phrase!("stocked-and-dull-win", wins, strategy = Phrase::authored(dull.id()), share),
    }];
    if !stocked.is_balanced() {
        sentences.push(phrase!("no-layout-met-aim"));
    }
    if stocked.left_out() > 0 {
        sentences.push(phrase!("stocking-leaves-out", count = stocked.left_out()));
    }
    Phrase::list(sentences, Separator::Sentence)
}
