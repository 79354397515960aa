//! One floor: its ground, what it asks, and who is on it.

use std::sync::Arc;

use flagstone_path::Pos;
use flagstone_text::{Cause, Phrase, Separator, cause};
use rand::RngExt;

use super::descent_data::{DescentData, Draw, FLOORS_TO_A_PLACE, Level, Place, rng_of};
use crate::design::generated_names::name_of_floor;
use crate::{
    design::dungeon::stock::strength_rating,
    design::stocking::{
        placer::{EnemyRoster, Placer},
        play_area::PlayArea,
    },
    mission::{
        contents::{Descent, Entrance, Mission, Placement},
        difficulty::Difficulty,
        goal::{Objective, ObjectivePart, Requirement},
        hazard::Hazard,
        kind::{Kind, Kinds, Steps},
        relic::Relic,
        side::{PieceId, Side},
        story::{Scene, moment::Moment},
        things::{ItemKind, Loot},
    },
    rules::behaviours::{behaviour_of, contract::AttackStyle},
};

const WARD: &str = "scholar";
const WARD_HEALTH: u32 = 8;
const THIEF: &str = "kobold";
const THIEF_HEALTH: u32 = 7;
const ROUNDS_TO_HOLD: u32 = 7;
/// On most floors, every so many enemies one comes from behind, in this round.
const PURSUERS: (usize, u32) = (4, 5);
const KENNEL_ROUND: u32 = 4;
const KENNEL_BEASTS: usize = 2;
const RETINUE: usize = 3;
const FIRES: usize = 5;
const STRAW_SHARE: f64 = 0.8;
/// No fire starts nearer to a hero.
const SAFE_FROM_FIRE: u32 = 3;

/// What a floor asks.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Task {
    /// Reach the stairs.
    BreakOut,
    /// Last some rounds against waves.
    Hold,
    /// Bring a scholar to the stairs alive.
    Escort,
    /// Catch a thief who runs.
    Chase,
    /// Reach the stairs as the floor burns.
    Fire,
    /// Defeat the master of the place.
    Boss,
}

impl Task {
    pub(super) const COMMON: [Self; 5] =
        [Self::BreakOut, Self::Hold, Self::Escort, Self::Chase, Self::Fire];

    /// A line for the player.
    pub fn about(self) -> &'static str {
        match self {
            Self::BreakOut => "Break out to the stairs.",
            Self::Hold => "Hold out while they come in waves.",
            Self::Escort => "Bring a scholar to the stairs alive.",
            Self::Chase => "Catch the thief who has the way down.",
            Self::Fire => "Outrun the fire to the stairs.",
            Self::Boss => "Kill the master of this place.",
        }
    }

    /// How many enemies it can have, beside another task.
    fn share_of_enemies(self) -> f64 {
        match self {
            Self::BreakOut => 1.25,
            Self::Hold => 1.5,
            Self::Chase => 1.2,
            Self::Escort => 0.95,
            Self::Fire => 1.0,
            Self::Boss => 0.62,
        }
    }
}

/// Which of the two ways down leads to a floor.
#[derive(Clone, Copy, PartialEq)]
pub(super) enum Staircase {
    /// It pays a relic, and has one enemy more below it.
    Guarded,
    Plain,
}

/// All that decides a floor.
pub(super) struct FloorSpec<'a> {
    pub(super) descent_data: &'a DescentData,
    pub(super) kinds: &'a Kinds,
    pub(super) descent: Descent,
    pub(super) difficulty: Difficulty,
    pub(super) task: Task,
    pub(super) staircase: Staircase,
    /// What the floor's chest holds, if it has one.
    pub(super) relic: Option<Relic>,
    pub(super) party: Vec<Placement>,
}

/// The second floor of each place has a chest with a relic in it.
pub(super) fn hides_a_relic(descent: Descent) -> bool {
    descent.floor % FLOORS_TO_A_PLACE == 2
}

fn cost(kind: &Kind) -> f64 {
    f64::from(strength_rating(&kind.stats))
}

impl FloorSpec<'_> {
    /// None if the data names something that is not there.
    pub(super) fn build(&self) -> Option<Mission> {
        let Descent { seed, floor, .. } = self.descent;
        let (place, level) =
            (self.descent_data.place_of(self.descent)?, self.descent_data.level(self.difficulty)?);
        let rng =
            &mut rng_of(seed, floor.wrapping_mul(8).wrapping_add(self.task as u32), Draw::Board);
        let ground = self.descent_data.ground_of(self.descent, self.staircase as usize, rng)?;
        let rovers = place.rovers.iter().map(|id| self.kind(id)).collect::<Option<_>>()?;
        let cast = EnemyRoster { rovers, guard: self.kind(&place.guard)? };

        let arena = PlayArea::from_start(&ground.mission, ground.start);
        let mut placer = Placer::new(ground.mission.clone(), &arena, rng);
        if let Some([goal, prize]) = ground.sites {
            (placer.sites[0], placer.sites[1]) = (goal, prize);
        }
        let kennel: Vec<_> = ground.kennel.iter().filter_map(|&pos| placer.take([pos])).collect();
        for hero in &self.party {
            placer.add_hero(hero.clone())?;
        }
        placer.mission.objective = Some(self.set_task(&mut placer, place, &cast)?);
        self.supply(&mut placer, level);
        self.send_enemies(&mut placer, &cast, level, &kennel)?;
        if self.task == Task::Fire {
            set_alight(&mut placer, ground.start);
        }

        let mut mission = placer.mission;
        if let Some(door) = ground.kennel_door {
            open_kennel_later(&mut mission, door);
        }
        if self.task == Task::Chase {
            let countdown = "The thief gets away".to_owned();
            mission.story.push(Scene {
                countdown,
                loses: true,
                ..Scene::new(Moment::Round(level.deadline))
            });
        }
        mission.name = name_of_floor(seed, floor);
        mission.briefing =
            briefing(place, self.task, &*self.kind(place.boss.first()?)?, self.relic.is_some())
                .to_string();
        mission
            .story
            .push(Scene { says: mission.briefing.clone(), ..Scene::new(Moment::Round(1)) });
        mission.scenery.setting = Some(place.setting.clone());
        (mission.descent, mission.difficulty) = (Some(self.descent), self.difficulty);
        self.list_own_kinds(&mut mission);
        Some(mission)
    }

    fn kind(&self, id: &str) -> Option<Arc<Kind>> {
        self.descent_data.kind_named(id, self.kinds)
    }

    fn piece(&self, id: &str) -> Option<Placement> {
        Some(Placement::new(&self.kind(id)?, Pos::default()))
    }

    fn set_task(
        &self,
        placer: &mut Placer,
        place: &Place,
        cast: &EnemyRoster,
    ) -> Option<Objective> {
        match self.task {
            Task::Hold => return Some(Objective::Survive(ROUNDS_TO_HOLD)),
            Task::Boss => return self.raise_boss(placer, place, cast).map(Objective::Defeat),
            Task::Chase => {
                // A coward runs only once it is hurt.
                let mut thief = Placement { wounds: 1, ..self.piece(THIEF)? };
                (thief.overrides.health, thief.overrides.steps) =
                    (Some(THIEF_HEALTH), Some(Steps::Fixed(4)));
                return placer.add_chief(thief).map(Objective::Defeat);
            }
            Task::Escort if self.party.len() < Mission::MAX_HEROES => {
                let mut ward = Placement { vital: true, ..self.piece(WARD)? };
                ward.overrides.health = Some(WARD_HEALTH);
                placer.add_hero(ward)?;
            }
            Task::BreakOut | Task::Escort | Task::Fire => {}
        }
        placer.add_item(ItemKind::Exit, placer.sites[0]);
        // With no enemy left, the walk to the stairs would have nothing to decide.
        let ways_to_win = [Objective::Exit, Objective::DefeatAll];
        placer.mission.objective_parts =
            ways_to_win.map(|way| ObjectivePart::new(Requirement::Objective(way))).into();
        Some(Objective::AnyOf)
    }

    /// Returns its last form.
    fn raise_boss(
        &self,
        placer: &mut Placer,
        place: &Place,
        cast: &EnemyRoster,
    ) -> Option<PieceId> {
        let (first, later) = place.boss.split_first()?;
        let mut form = placer.add_chief(self.piece(first)?)?;
        let enemies = &mut placer.mission.enemies;
        let boss = enemies[form.index()].clone();
        if behaviour_of(&boss).attack_style() == AttackStyle::Calls {
            let called = Placement {
                entrance: Some(Entrance::Called),
                ..Placement::new(cast.rovers.first()?, boss.at)
            };
            enemies.extend(vec![called; RETINUE]);
        }
        for id in later {
            enemies.push(Placement {
                at: boss.at,
                entrance: Some(Entrance::After(form)),
                ..self.piece(id)?
            });
            form = PieceId::new(Side::Enemies, enemies.len() - 1);
        }
        Some(form)
    }

    /// The prize and a potion lie together, off the straight way. An easy floor has more potions.
    fn supply(&self, placer: &mut Placer, level: Level) {
        let prize = match self.relic {
            Some(relic) => ItemKind::Chest(Loot::Relic(relic)),
            None => ItemKind::Loose(Loot::Treasure),
        };
        placer.add_item(prize, placer.sites[1]);
        for site in placer.sites.into_iter().skip(1).take(level.potions) {
            placer.add_item(ItemKind::Loose(Loot::Potion), site);
        }
    }

    fn send_enemies(
        &self,
        placer: &mut Placer,
        cast: &EnemyRoster,
        level: Level,
        kennel: &[Pos],
    ) -> Option<()> {
        let usual = level.first + level.growth * f64::from(self.descent.floor.saturating_sub(1));
        let mut budget = usual * self.task.share_of_enemies();
        if let Some(keeper) = placer.take_out_of_reach_near(&cast.guard, placer.sites[1]) {
            budget -= cost(&keeper.kind);
            placer.mission.enemies.push(keeper);
        }
        let (mut mustered, start) = (placer.muster(cast)?, placer.mission.heroes.first()?.at);
        let spare = mustered.pop();
        for &at in kennel.iter().take(KENNEL_BEASTS) {
            let beast = cast.rovers.first()?;
            budget -= cost(beast);
            placer.mission.enemies.push(Placement::new(beast, at));
        }
        for (number, mut enemy) in mustered.into_iter().enumerate() {
            budget -= cost(&enemy.kind);
            if budget < -cost(&enemy.kind) / 2.0 {
                break;
            }
            let (every, round) = PURSUERS;
            if self.task == Task::Hold {
                enemy.arrives = [None, None, Some(2), Some(3), Some(4)][number % 5];
            } else if number % every == every - 1 {
                (enemy.at, enemy.arrives) = (start, Some(round));
            }
            placer.mission.enemies.push(enemy);
        }
        placer.mission.enemies.extend(spare.filter(|_| self.staircase == Staircase::Guarded));
        Some(())
    }

    fn list_own_kinds(&self, mission: &mut Mission) {
        let kinds: Vec<_> = mission.pieces().map(|(_, piece)| piece.kind.clone()).collect();
        for kind in kinds {
            if self.kinds.get(&kind.id) != Some(&kind) && !mission.kinds.contains(&kind) {
                mission.kinds.push(kind);
            }
        }
    }
}

fn open_kennel_later(mission: &mut Mission, door: [Pos; 2]) {
    let says = "The kennel’s door will not hold much longer.".to_owned();
    mission.story.push(Scene { says, ..Scene::new(Moment::Round(KENNEL_ROUND - 1)) });
    mission.story.push(Scene { opens: vec![door], ..Scene::new(Moment::Round(KENNEL_ROUND)) });
}

/// The fire starts at the party's back, and the straw ends short of the last rooms, so that the fire
/// catches only a party that is held up.
fn set_alight(placer: &mut Placer, start: Pos) {
    let board = &placer.mission.board;
    let depth = |pos: Pos| pos.x.abs_diff(start.x);
    let is_plain =
        |&pos: &Pos| board.is_floor(pos) && board.hazard(pos).is_none() && !board.is_rough(pos);
    let mut tiles: Vec<_> = board.positions().filter(is_plain).collect();
    tiles.retain(|&pos| depth(pos) < board.width() * 2 / 3 && placer.rng.random_bool(STRAW_SHARE));
    tiles.sort_by_key(|&pos| depth(pos));
    let mut fires = 0;
    for pos in tiles {
        let is_apart =
            placer.mission.heroes.iter().all(|hero| hero.at.manhattan(pos) >= SAFE_FROM_FIRE);
        let is_lit = fires < FIRES && is_apart && placer.take([pos]).is_some();
        fires += usize::from(is_lit);
        placer
            .mission
            .board
            .set_hazard(pos, Some(if is_lit { Hazard::Fire } else { Hazard::Straw }));
    }
}

impl DescentData {
    /// Every briefing that a floor can have. A mission holds the English, by which its phrase is found.
    pub fn briefings(&self, kinds: &Kinds) -> Vec<Cause> {
        let mut all = Vec::new();
        for place in &self.place {
            let Some(boss) = place.boss.first().and_then(|id| self.kind_named(id, kinds)) else {
                continue;
            };
            for task in Task::COMMON.into_iter().chain([Task::Boss]) {
                all.extend([false, true].map(|has_relic| briefing(place, task, &boss, has_relic)));
            }
        }
        all
    }
}

fn briefing(place: &Place, task: Task, boss: &Kind, has_relic: bool) -> Cause {
    let authored = |text: &str| Cause::new(text.to_owned(), Phrase::authored(text));
    let place = authored(&place.name);
    let mut sentences = vec![match task {
        Task::Boss => cause!(
            "boss-floor-briefing",
            "{place}. {boss}: {about}",
            place,
            boss = authored(&boss.name),
            about = authored(&boss.about)
        ),
        _ => cause!("floor-briefing", "{place}. {task}", place, task = authored(task.about())),
    }];
    if has_relic {
        sentences.push(cause!(
            "chest-holds-relic-reach",
            "The chest holds a relic: reach it before the floor is won."
        ));
    }
    Cause::list(sentences, Separator::Sentence)
}
