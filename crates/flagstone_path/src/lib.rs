#![doc = include_str!("../README.md")]

mod cost;
mod count;
mod crowd;
mod distance_map;
mod grid;
mod layout;
mod pathfinder;
mod pos;
mod query;
mod route;
mod search;
mod shortest_routes;
mod sight;
mod simd;
mod tables;
#[cfg(feature = "glam")]
mod vectors;

pub use cost::Cost;
pub use count::RouteCount;
pub use crowd::{Crowd, Mover, Obstacle, StepChance};
pub use distance_map::DistanceMap;
pub use grid::{Corners, Edge, Grid, GridError, Moves};
pub use pathfinder::Pathfinder;
pub use pos::Pos;
pub use query::Query;
pub use route::Route;
pub use shortest_routes::ShortestRoutes;
