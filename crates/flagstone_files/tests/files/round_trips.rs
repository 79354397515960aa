//! Writing missions.

use rand::{RngExt, SeedableRng, seq::IndexedRandom};
use rand_pcg::Pcg32;

use super::*;

const TEXTS: &[&str] = &[
    "",
    "plain",
    "l'été",
    "\"\"\"",
    "'''",
    "a\\b",
    "two\nlines\r\n",
    "# no comment",
    "\0\x1b",
    " 龍 ",
];

fn random_mission(seed: u64) -> Mission {
    let rng = &mut Pcg32::seed_from_u64(seed);
    let mut mission =
        generate_dungeon(rng.random_range(6..30), rng.random_range(6..20), seed, kinds()).unwrap();
    let mut text = || (*TEXTS.choose(rng).unwrap()).to_owned();
    (mission.name, mission.briefing, mission.hints) =
        (text(), text(), vec![Hint::new(text(), Cue::EndTurn)]);
    (mission.fog, mission.brisk) = (rng.random(), rng.random());
    mission.moves = if rng.random() { Moves::Four } else { Moves::Eight };
    let hole = *[0.0, 0.3, 1.0].choose(rng).unwrap();
    for pos in mission.board.positions().filter(|_| rng.random_bool(hole)) {
        mission.board.set_tile(
            pos,
            if (pos.x + pos.y) % 7 == 0 && hole < 1.0 { Tile::NonWalkable } else { Tile::None },
        );
    }
    mission.doors[0].lock = Some(Lock::Lever("it's \"odd\"".into()));
    mission.links.extend(rng.random_bool(0.5).then_some([Pos::new(0, 0), Pos::new(4, 4)]));
    mission.enemies[0].arrives = rng.random_bool(0.5).then_some(3);
    mission.heroes[0].overrides.steps =
        *[None, Some(Steps::Fixed(0)), "3d4".parse().ok()].choose(rng).unwrap();
    mission.objective =
        *[None, Some(Objective::Survive(4)), mission.objective].choose(rng).unwrap();
    mission
}

fn reread(text: &str) -> Mission {
    let mut options = ReadOptions::default();
    options.allow_flaws = true;
    open_bytes("a.toml".as_ref(), text.as_bytes(), &options)
        .unwrap_or_else(|error| panic!("{error}\n{text}"))
        .into_mission()
}

fn comments(text: &str) -> Vec<&str> {
    text.lines().filter_map(|line| Some(line.split_once("# ")?.1)).collect()
}

#[test]
fn any_mission_survives_a_write_and_a_read() {
    for mission in (0..500).map(random_mission).chain(SAMPLES.map(|(name, text)| read(name, text)))
    {
        assert_eq!(reread(&mission_text(&mission, None)), mission);
    }
}

#[test]
fn an_unchanged_mission_is_written_back_to_the_letter() {
    assert_eq!(mission_text(&read("a.toml", MISSION), Some(MISSION)), MISSION);
}

#[test]
fn a_change_touches_only_its_own_words() {
    let mut mission = read("a.toml", MISSION);
    mission.name = "Wine Cellar".to_owned();
    mission.enemies[1].at = Pos::new(5, 0);
    mission.board.set_tile(Pos::new(2, 0), Tile::NonWalkable);
    let expected =
        MISSION.replace("Café", "Wine").replace("[7, 1]", "[5, 0]").replace("aaaabbbb", "aa#abbbb");
    assert_eq!(mission_text(&mission, Some(MISSION)), expected);
}

#[test]
fn no_comment_is_lost_however_much_changes() {
    for mission in (0..200).map(random_mission) {
        let text = mission_text(&mission, Some(MISSION));
        assert_eq!(reread(&text), mission);
        assert!(comments(MISSION).iter().all(|comment| text.contains(comment)), "{text}");
    }
}
