//! Lays the interface out without a renderer, and finds text that does not fit.

use bevy::{
    camera::RenderTargetInfo,
    picking::{InteractionPlugin, PickingPlugin},
    prelude::*,
    text::ComputedTextBlock,
    ui::UiPlugin,
};

use crate::{
    tests::rig::Rig,
    ui::{cjk_fonts::is_cjk, widgets::scroll::WholeRows},
};

/// In pixels. Sizes are rounded.
const SLACK: f32 = 2.0;

pub(super) fn rig_with_layout(size: UVec2) -> Rig {
    let mut rig = Rig::with_plugins(tempfile::tempdir().unwrap(), |app| {
        app.add_plugins((PickingPlugin, InteractionPlugin, UiPlugin))
            .init_resource::<Assets<TextureAtlasLayout>>();
    });
    rig.resize(size.x as f32, size.y as f32);
    // The renderer would tell the camera its size.
    let world = rig.app.world_mut();
    for mut camera in world.query::<&mut Camera>().iter_mut(world) {
        camera.computed.target_info =
            Some(RenderTargetInfo { physical_size: size, scale_factor: 1.0 });
    }
    rig.settle();
    rig
}

fn rect_of(entity: EntityRef) -> Option<Rect> {
    Some(Rect::from_center_size(
        entity.get::<UiGlobalTransform>()?.translation,
        entity.get::<ComputedNode>()?.size(),
    ))
}

/// Each text on show that leaves the window, or a box that is drawn round it or cuts it off.
pub(super) fn cut_texts(rig: &mut Rig) -> Vec<String> {
    let world = rig.app.world_mut();
    let window =
        Rect::from_corners(Vec2::ZERO, world.query::<&Window>().single(world).unwrap().size());
    let mut cut = Vec::new();
    for (entity, text, block) in world.query::<(EntityRef, &Text, &ComputedTextBlock)>().iter(world)
    {
        let Some(own) = rect_of(entity).filter(|own| own.height() > 0.0 && !text.trim().is_empty())
        else {
            continue;
        };
        let (size, _) = lay_out(block, own.width());
        let written = Rect::from_corners(own.min, own.min + size.max(own.size()));
        if !fits(written, entity, window, world) {
            cut.push(text.0.clone());
        }
    }
    cut
}

fn fits(written: Rect, text: EntityRef, window: Rect, world: &World) -> bool {
    let is_within = |frame: Rect, scrolls: bool| {
        let frame = frame.inflate(SLACK);
        let is_level = scrolls || (frame.min.y <= written.min.y && written.max.y <= frame.max.y);
        is_level && frame.min.x <= written.min.x && written.max.x <= frame.max.x
    };
    let (mut entity, mut scrolls) = (text, false);
    while let Some(parent) = entity.get::<ChildOf>() {
        entity = world.entity(parent.parent());
        let (Some(node), Some(frame)) = (entity.get::<Node>(), rect_of(entity)) else { continue };
        // A list scrolls, and the log drops its oldest lines.
        scrolls |= entity.contains::<WholeRows>();
        let is_a_box = node.border != UiRect::ZERO || !node.overflow.is_visible();
        if is_a_box && !is_within(frame, scrolls) {
            return false;
        }
    }
    is_within(window, scrolls)
}

#[test]
fn a_text_that_leaves_its_box_is_found() {
    let mut rig = rig_with_layout(UVec2::new(1280, 720));
    assert_eq!(cut_texts(&mut rig), [""; 0]);
    let narrow = Node { width: px(30), overflow: Overflow::clip(), ..default() };
    rig.app.world_mut().spawn((narrow, children![Text::new("Unbreakable")]));
    rig.settle();
    assert_eq!(cut_texts(&mut rig), ["Unbreakable"]);
}

/// Each text that has a line break within a word, for want of room.
pub(super) fn split_words(rig: &mut Rig) -> Vec<String> {
    let world = rig.app.world_mut();
    let mut split = Vec::new();
    let is_a_letter = |character: char| character.is_alphabetic() && !is_cjk(character);
    for (text, block, node) in
        world.query::<(&Text, &ComputedTextBlock, &ComputedNode)>().iter(world)
    {
        let (_, line_ends) = lay_out(block, node.size().x);
        let mut parts = line_ends.into_iter().filter_map(|end| text.split_at_checked(end));
        if node.size().y > 0.0
            && parts.any(|(before, after)| {
                before.ends_with(is_a_letter) && after.starts_with(is_a_letter)
            })
        {
            split.push(text.0.clone());
        }
    }
    split
}

/// A text's size at this width, and where its lines end. The block itself may hold one of the layout's trials.
fn lay_out(block: &ComputedTextBlock, width: f32) -> (Vec2, Vec<usize>) {
    let mut layout = block.buffer().clone();
    layout.break_all_lines(Some(width));
    (
        Vec2::new(layout.width(), layout.height()),
        layout.lines().map(|line| line.text_range().end).collect(),
    )
}
