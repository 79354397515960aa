//! A fight can be read: nothing hides a piece, and the scenery gives nothing away.

use bevy::{input::keyboard::Key, prelude::*};
use flagstone_rules::{Autoplay, Game, Heroes, Pos, Side};

use super::rig::{Rig, mission};
use crate::language::translator::in_english;
use crate::{
    editor::draft::document::Draft,
    play::{
        forecast::Forecasts, hud::tooltip::Tooltip, loading::StartGame, origin::Origin,
        preview::Preview,
    },
    ui::{art::picture::Picture, panel::Panel},
    view::{
        board::{
            gauges::Risks,
            marks::{Layer, Marks},
            signs::Sign,
        },
        camera::{View, world},
        narration,
        tokens::Spotlight,
    },
};

fn in_mid_fight(id: &str, round: u32) -> Rig {
    let built_in = flagstone_files::built_in_missions().iter().find(|it| it.id() == id).unwrap();
    let (mut game, mut players) =
        (Game::new(built_in.mission(), 1).unwrap(), Autoplay::new(Heroes::Rush));
    while game.table().round() < round || game.table().turn() != Side::Heroes {
        players.step(&mut game).unwrap();
    }
    let mut rig = Rig::new();
    rig.app.world_mut().trigger(StartGame::new(game, Origin::Other));
    rig.wait_until(|rig| rig.get::<Forecasts>().present.is_some());
    rig
}

fn pieces(rig: &Rig) -> Vec<Pos> {
    [Side::Heroes, Side::Enemies].iter().flat_map(|&side| rig.places(side)).map(Pos::from).collect()
}

/// In the window, if it is shown.
fn note_by_the_cursor(rig: &mut Rig) -> Option<Rect> {
    let mut notes =
        rig.app.world_mut().query_filtered::<(&Node, &Visibility, &Panel), With<Tooltip>>();
    let (node, visibility, panel) = notes.single(rig.app.world()).unwrap();
    assert!(panel.rows().len() <= 2);
    let [Val::Px(x), Val::Px(y), Val::Px(width), Val::Px(height)] =
        [node.left, node.top, node.width, node.min_height]
    else {
        return None;
    };
    (*visibility != Visibility::Hidden && !panel.rows().is_empty()).then_some(Rect::new(
        x,
        y,
        x + width,
        y + height,
    ))
}

#[test]
fn in_crowded_fights_no_mark_covers_a_face_and_no_note_a_piece_or_the_route() {
    let mut notes = 0;
    for (id, round, key) in
        [("wolf-yard", 3, ""), ("the-hollow-king", 2, "t"), ("the-bone-caller", 3, "e")]
    {
        let mut rig = in_mid_fight(id, round);
        rig.type_in(key);
        let (pieces, hero) = (pieces(&rig), Pos::from(rig.places(Side::Heroes)[0]));
        let near = (0..9).map(|n| hero.offset(n % 3 * 2 - 2, n / 3 * 2 - 2));
        for tile in pieces.iter().copied().filter(|tile| tile.chebyshev(hero) < 4).chain(near) {
            rig.hover([tile.x, tile.y]);
            let has_plan =
                rig.get::<Preview>().plan.as_ref().is_some_and(|plan| !plan.commands().is_empty());
            rig.wait_until(|rig| rig.get::<Forecasts>().planned.is_some() == has_plan);
            for &piece in &pieces {
                let face = Rect::from_center_size(world(piece) + Vec2::Y * 0.15, Vec2::splat(0.52));
                for mark in rig.get::<Marks>().all() {
                    let is_clear =
                        mark.over_pieces().is_none_or(|area| area.intersect(face).is_empty());
                    assert!(is_clear, "{id}: {mark:?} covers {piece}");
                }
            }
            let Some(note) = note_by_the_cursor(&mut rig) else { continue };
            notes += 1;
            let (view, route) = (
                rig.get::<View>(),
                rig.get::<Preview>().plan.iter().flat_map(|plan| &plan.tiles()[1..]),
            );
            for &kept in pieces.iter().chain(route).chain([&tile]) {
                let square = Rect::from_center_size(
                    view.pixel_of(kept),
                    Vec2::splat(view.tile_pixels() - 1.0),
                );
                assert!(
                    note.intersect(square).is_empty(),
                    "{id}: the note on {tile} covers {kept}"
                );
            }
        }
    }
    assert!(notes > 15, "{notes}");
}

#[test]
fn unasked_a_threat_and_the_pips_at_risk_show_and_pointing_dims_the_rest() {
    let rest = "heroes = [{ kind = 'knight', at = [0, 0], health = 4, wounds = 1, defence = 0 }]
        enemies = [{ kind = 'goblin', at = [3, 0] }, { kind = 'goblin', at = [19, 0] }]";
    let mut rig = Rig::playing(&mission(&".".repeat(20), rest));
    rig.wait_for("1.3 wounds");
    let on_hero = |rig: &Rig, sign: Sign| {
        rig.marked(Layer::Gauges, sign.picture()).iter().filter(|&&tile| tile == [0, 0]).count()
    };
    assert_eq!([Sign::Health, Sign::AtRisk, Sign::Lost].map(|sign| on_hero(&rig, sign)), [2, 1, 1]);
    let darts = rig.marked(Layer::Perils, Picture::Threat);
    assert!(darts.len() == 1 && darts.iter().all(|&[x, _]| x <= 3));
    assert!(rig.get::<Spotlight>().0.is_none());
    rig.hover([19, 0]);
    rig.settle();
    assert!(rig.marked(Layer::Perils, Picture::Threat).is_empty());
    let lit = rig.get::<Spotlight>().0.clone().unwrap();
    assert_eq!(lit.iter().filter(|id| id.side() == Side::Enemies).count(), 1);
}

#[test]
fn aimed_caltrops_show_the_route_before_and_after() {
    let rest =
        "heroes = [{ kind = 'ranger', at = [0, 0] }]\nenemies = [{ kind = 'goblin', at = [5, 0] }]";
    let mut rig = Rig::playing(&mission("....../......", rest));
    rig.wait_until(|rig| rig.get::<Forecasts>().present.is_some());
    rig.type_in("e");
    rig.hover([3, 0]);
    rig.wait_until(|rig| !rig.marked(Layer::Forecast, Picture::Former).is_empty());
    assert!(rig.marked(Layer::Forecast, Picture::Former).iter().all(|&[_, y]| y == 0));
    assert!(rig.marked(Layer::Forecast, Picture::Disc).contains(&[3, 1]));
}

#[test]
fn every_enemy_of_a_horde_is_on_some_page_of_the_sidebar() {
    let enemy =
        |x| format!("{{ kind = '{}', at = [{x}, 0] }}", if x == 29 { "archer" } else { "goblin" });
    let enemies: Vec<_> = (2..30).map(enemy).collect();
    let mut rig =
        Rig::playing(&mission(&".".repeat(30), &format!("enemies = [{}]", enemies.join(","))));
    assert!(!rig.text().contains("Skeleton Archer"));
    rig.press("←");
    rig.assert_shows("25–28 of 28");
    rig.assert_shows("Skeleton Archer");
}

#[test]
fn an_enemy_who_moves_out_of_view_is_pointed_to() {
    let arrows = |far: usize| {
        let rest = format!("enemies = [{{ kind = 'goblin', at = [{far}, 0] }}]");
        let mut rig = Rig::playing(&mission(&".".repeat(far + 1), &rest));
        rig.key(Key::Space);
        let mut sprites = rig
            .app
            .world_mut()
            .query_filtered::<&Transform, With<crate::view::animation::props::Prop>>();
        sprites.iter(rig.app.world()).count()
    };
    assert_eq!((arrows(20), arrows(200)), (0, 2));
}

#[test]
fn the_legend_names_every_sign() {
    let mut rig = Rig::playing(&mission("...", ""));
    rig.key(Key::F1);
    rig.press("Legend");
    for name in ["Too far", "At risk", "Off screen"] {
        rig.assert_shows(name);
    }
}

#[test]
fn under_fog_the_dressing_the_view_and_the_preview_do_not_depend_on_what_is_hidden() {
    let seen = |board: &str| {
        let mut rig =
            Rig::playing(&mission(board, "fog = true\ndoors = [{ between = [[2, 0], [3, 0]] }]"));
        rig.hover([4, 2]);
        rig.assert_shows("Unexplored");
        rig.assert_shows("Nearest tile, 2 steps");
        (rig.get::<Marks>().get(Layer::Dressing).to_vec(), rig.get::<View>().clone())
    };
    let small = seen("aaab");
    assert!(small.0.len() > 3 && small == seen("aaabbbbbbb/   bbbbbbb/   bbbbbbb/   bbbbbbb"));
}

#[test]
fn the_editor_picks_a_setting_a_rooms_and_a_landmark() {
    let mut rig = Rig::new();
    rig.press("Editor");
    for label in ["Mission", "Place", "Keep", "Crypt", "The mission’s", "Cave", "none", "well"] {
        rig.press(label);
    }
    let mission = rig.get::<Draft>().mission();
    assert_eq!(mission.scenery.setting.as_deref(), Some("crypt"));
    assert_eq!(Vec::from_iter(mission.scenery.rooms.values()), ["cave"]);
    assert!(crate::view::places::site::standing_landmark(mission).is_some());
}

#[test]
fn lines_of_the_story_show_in_turn_and_can_be_skipped() {
    let story = "story = [{ round = 1, who = 'A', says = 'one' }, { round = 1, says = 'two' }, { round = 1, says = 'three' }]";
    let mut rig = Rig::playing(&mission("...", story));
    let times = |rig: &mut Rig, line| rig.text().matches(line).count();
    // Each is in the log as well.
    assert_eq!((times(&mut rig, "A: “one”"), times(&mut rig, "two")), (2, 1));
    rig.press("Next");
    assert_eq!((times(&mut rig, "A: “one”"), times(&mut rig, "two")), (1, 2));
    rig.press("Skip");
    assert_eq!((times(&mut rig, "two"), times(&mut rig, "three")), (1, 1));
}

#[test]
fn on_an_upright_phone_the_selected_hero_stays_in_view_and_the_rest_is_a_button_away() {
    let rest = "heroes = [{ kind = 'knight', at = [59, 0] }, { kind = 'rogue', at = [0, 0] }]
        enemies = [{ kind = 'orc', at = [30, 0] }]";
    let mut rig = Rig::playing(&mission(&".".repeat(60), rest));
    rig.key(Key::Tab);
    for (width, height) in [(844.0, 390.0), (390.0, 844.0)] {
        rig.resize(width, height);
        rig.settle();
        let view = rig.get::<View>();
        assert!(view.stage().contains(view.pixel_of(Pos::new(0, 0))), "{width}");
    }
    rig.assert_shows("7/7");
    rig.assert_shows("5/5");
    rig.press("Status");
    assert_eq!(rig.text().matches("1 enemy, in turn order").count(), 2);
}

/// The number that a layer spells on `tile`, without its sign.
fn figure_on(rig: &Rig, layer: Layer, tile: Pos) -> String {
    let marks = rig.get::<Marks>().get(layer).iter().filter(|mark| mark.tile == tile);
    let sign = |picture| "0123456789.".chars().find(|&sign| Picture::glyph(sign) == picture);
    marks.filter_map(|mark| sign(mark.picture)).collect()
}

#[test]
fn the_board_the_cards_the_list_and_the_details_show_one_forecast() {
    let mut compared = 0;
    for (id, round) in [("wolf-yard", 3), ("the-hollow-king", 2), ("thin-walls", 3)] {
        let mut rig = in_mid_fight(id, round);
        for tile in rig.places(Side::Enemies).into_iter().take(4) {
            rig.hover(tile);
            rig.wait_until(|rig| {
                let has_plan = rig
                    .get::<Preview>()
                    .plan
                    .as_ref()
                    .is_some_and(|plan| !plan.commands().is_empty());
                let forecasts = rig.get::<Forecasts>();
                forecasts.planned.is_some() == has_plan
                    && forecasts.on_show().is_some_and(|it| it.trials() == 400)
            });
            let (text, forecasts, table) = (rig.text(), rig.get::<Forecasts>(), rig.table());
            let forecast = forecasts.on_show().unwrap();
            for (hero, piece) in table.pieces(Side::Heroes) {
                let peril = forecast.peril(hero);
                let risk = rig.get::<Risks>().0[&hero];
                assert_eq!((risk.wounds, risk.falls), (peril.wounds, peril.falls), "{id} {tile:?}");
                assert!(text.contains(&in_english(&narration::peril(peril))), "{id} {tile:?}");
                let written = if peril.wounds > 0.0 {
                    narration::wounds_figure(peril.wounds)
                } else {
                    String::new()
                };
                assert_eq!(
                    figure_on(&rig, Layer::Perils, risk.place.unwrap_or(piece.at())),
                    written
                );
            }
            let Some(intent) =
                table.visible_piece_at(tile.into()).and_then(|it| forecast.intent(it))
            else {
                continue;
            };
            if let Some(&(hero, 0.05..)) = intent.strikes().first() {
                let wounds = narration::wounds_figure(intent.wounds_to(hero));
                assert_eq!(figure_on(&rig, Layer::Perils, tile.into()), wounds);
                assert!(text.contains(&format!("{}: expect {wounds} wounds", table.name(hero))));
                assert!(
                    text.contains(&format!("−{wounds}"))
                        || forecast.peril(intent.piece()).falls >= 0.5
                );
                compared += 1;
            }
        }
    }
    assert!(compared > 2, "{compared}");
}

#[test]
fn an_attack_out_of_reach_offers_no_odds_and_a_split_route_shows_both_chances() {
    let rest = "heroes = [{ kind = 'knight', at = [0, 1], steps = 0 }]
        enemies = [{ kind = 'wolf', at = [6, 1] }]";
    let mut rig = Rig::playing(&mission("##...##/...#.../##...##", rest));
    rig.hover([6, 1]);
    rig.wait_until(|rig| !rig.marked(Layer::Forecast, Picture::Percent).is_empty());
    assert!(!rig.text().contains("to kill"));
    for branch in [[4, 0], [4, 2]] {
        assert_eq!(figure_on(&rig, Layer::Forecast, branch.into()), "50");
    }
}
