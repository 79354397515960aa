//! A width and a height, as a player types them.

use bevy::math::UVec2;
use flagstone_text::{Cause, cause};

pub(crate) fn parse_size(text: &str) -> Result<UVec2, Cause> {
    let side = |digits: &str| digits.trim().parse().ok().filter(|&side| side > 0);
    if let Some((width, height)) = text.split_once(['x', 'X', '×'])
        && let (Some(width), Some(height)) = (side(width), side(height))
    {
        return Ok(UVec2::new(width, height));
    }
    Err(cause!("expected-width-and-height-like", "expected a width and a height, like 24x16"))
}
