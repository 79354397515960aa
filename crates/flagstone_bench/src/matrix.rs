//! Every kind of query on every kind of board, beside the textbook search.

use std::hint::black_box;

use flagstone_path::{Cost, DistanceMap, Edge, Moves, Pathfinder, Pos, Query};

use crate::{
    boards::Board,
    setting::{Setting, Twist},
    textbook::{STEP, Textbook, units},
    timing::{ask_once, figure, geometric_mean, heading},
};

const SOURCES: usize = 10;
pub const ALL_MOVES: [Moves; 3] = [Moves::Four, Moves::Eight, Moves::Octile];
const TWISTS: [(Twist, &str); 7] = [
    (Twist::Plain, "plain"),
    (Twist::Costs, "costs"),
    (Twist::Link, "link"),
    (Twist::Blocked, "200 blocked"),
    (Twist::Walls, "edge walls"),
    (Twist::HundredLinks, "100 links"),
    (Twist::HeadStarts, "head starts"),
];

/// Microseconds for a query.
#[derive(Clone, Copy)]
struct Times {
    ours: f64,
    textbook: f64,
}

pub fn run(boards: &[Board]) {
    let columns = [
        "Moves",
        "Board",
        "One route",
        "Short route",
        "Full map",
        "No route exists",
        "Route, over plain",
        "Map, over plain",
    ];
    heading(
        "Times the textbook's speed, in geometric mean, and then our time over our plain row's",
        &columns,
    );
    for moves in ALL_MOVES {
        let mut plain = None;
        for (twist, name) in TWISTS {
            let (mut routes, mut maps, mut failures) = (Vec::new(), Vec::new(), Vec::new());
            let mut shorts = Vec::new();
            for board in boards {
                let mut setting = Setting::new(board, moves, twist);
                maps.push(full_map(&setting, twist));
                if twist != Twist::HeadStarts {
                    routes.push(route(&setting, &board.pairs()));
                    shorts.push(route(&setting, &unblocked(&setting, board.near_pairs())));
                    let sealed = setting.seal();
                    let hopeless: Vec<_> =
                        board.tiles.iter().take(SOURCES).map(|&from| (from, sealed)).collect();
                    failures.push(route(&setting, &hopeless));
                }
            }
            let own = |times: &[Times]| {
                geometric_mean(&times.iter().map(|time| time.ours).collect::<Vec<_>>())
            };
            let (plain_route, plain_map) = *plain.get_or_insert((own(&routes), own(&maps)));
            let figures = [
                ratio(&routes),
                ratio(&shorts),
                ratio(&maps),
                ratio(&failures),
                own(&routes) / plain_route,
                own(&maps) / plain_map,
            ];
            println!("| {moves:?} | {name} | {} |", figures.map(figure).join(" | "));
        }
    }
}

/// The plain rows map by map, and what an edit adds.
pub fn by_map(boards: &[Board]) {
    let columns = [
        "Moves",
        "Map",
        "Route, µs",
        "Ratio",
        "Full map, µs",
        "Ratio",
        "Door and route, µs",
        "Ratio",
    ];
    heading("Plain boards: our time, and times the textbook's speed", &columns);
    for moves in ALL_MOVES {
        for board in boards {
            let mut setting = Setting::new(board, moves, Twist::Plain);
            let (route, map) = (route(&setting, &board.pairs()), full_map(&setting, Twist::Plain));
            let door = Times { ours: door_then_route(&mut setting), ..route };
            let cells = [route, map, door]
                .map(|time| format!("{} | {}", figure(time.ours), figure(ratio(&[time]))));
            println!("| {moves:?} | {} | {} |", board.name, cells.join(" | "));
        }
    }
}

fn ratio(times: &[Times]) -> f64 {
    geometric_mean(&times.iter().map(|time| time.textbook / time.ours).collect::<Vec<_>>())
}

/// A blocked goal would make the textbook search the whole map for a short route.
fn unblocked(setting: &Setting, mut pairs: Vec<(Pos, Pos)>) -> Vec<(Pos, Pos)> {
    pairs.retain(|(from, to)| !setting.blocked.contains(from) && !setting.blocked.contains(to));
    pairs
}

fn route(setting: &Setting, pairs: &[(Pos, Pos)]) -> Times {
    let (mut finder, mut textbook) = (Pathfinder::new(), Textbook::default());
    let query = Query::new().blocked(&setting.blocked);
    let (ours, our_costs) = ask_once(pairs, |(from, to)| {
        Some(units(finder.route(&setting.grid, from, to, query)?.cost()))
    });
    let (textbook, their_costs) = ask_once(pairs, |(from, to)| textbook.route(setting, from, to));
    assert_eq!(our_costs, their_costs, "{}", setting.board.name);
    Times { ours, textbook }
}

fn full_map(setting: &Setting, twist: Twist) -> Times {
    let each = if twist == Twist::HeadStarts { 50 } else { 1 };
    let with_head_starts =
        |tiles: &[Pos]| tiles.iter().copied().zip((0..).map(|n| n * 37 % 100)).collect();
    let passes: Vec<Vec<(Pos, u32)>> =
        setting.board.tiles.chunks(each).take(SOURCES).map(with_head_starts).collect();
    let (mut map, mut textbook) = (DistanceMap::new(), Textbook::default());
    let query = Query::new().blocked(&setting.blocked);
    let ours = |map: &mut DistanceMap, sources: &[(Pos, u32)]| match sources {
        &[(source, _)] => map.fill_from(&setting.grid, [source], query),
        _ => map.fill_toward_ranked(
            &setting.grid,
            sources.iter().map(|&(pos, steps)| (pos, Cost::steps(steps))),
            query,
        ),
    };
    let theirs = |textbook: &mut Textbook, sources: &[(Pos, u32)]| {
        let sources: Vec<_> =
            sources.iter().map(|&(pos, steps)| (pos, u64::from(steps) * STEP)).collect();
        textbook.run(setting, &sources, None);
    };
    let passes: Vec<_> = passes.iter().map(Vec::as_slice).collect();
    let times = Times {
        ours: ask_once(&passes, |sources| ours(black_box(&mut map), sources)).0,
        textbook: ask_once(&passes, |sources| theirs(black_box(&mut textbook), sources)).0,
    };
    for &pos in &setting.board.tiles {
        assert_eq!(
            map.get(pos).map(units),
            textbook.distance(setting, pos),
            "{}: {pos}",
            setting.board.name
        );
    }
    times
}

/// Shuts a door and opens it again before each route, with the region labels made.
fn door_then_route(setting: &mut Setting) -> f64 {
    let (mut finder, board, sealed) = (Pathfinder::new(), setting.board, setting.seal());
    for &from in board.tiles.iter().take(SOURCES) {
        finder.route(&setting.grid, from, sealed, Query::new());
    }
    let queries: Vec<_> = board.pairs().into_iter().zip(board.tiles.iter().rev()).collect();
    let (time, _) = ask_once(&queries, |((from, to), &door)| {
        for edge in [Edge::Wall, Edge::Open] {
            _ = setting.grid.set_edge(door, door.offset(1, 0), edge);
        }
        black_box(finder.route(&setting.grid, from, to, Query::new()));
    });
    time
}
