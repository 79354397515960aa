//! The accessibility tree, as unseen elements of the page. AccessKit has no adapter for browsers.

use accesskit::{Role, Toggled};
use bevy::{a11y::AccessibilityNode, ecs::system::SystemParam, prelude::*};
use flagstone_rules::Pos;
use serde::Serialize;

use crate::{platform::browser::host, view::camera::View};

pub(super) fn plugin(app: &mut App) {
    app.add_systems(Last, mirror);
}

/// Lengths are in CSS pixels.
#[derive(Serialize, Default, PartialEq)]
struct Description {
    elements: Vec<Element>,
    focus: Option<String>,
    /// The middle of tile 0,0, and the side of a tile.
    board: [f32; 3],
}

#[derive(Serialize, PartialEq)]
struct Element {
    id: String,
    role: &'static str,
    name: String,
    is_on: bool,
    /// Left, top, width and height.
    place: [f32; 4],
}

type IsRoot = (With<Node>, Without<ChildOf>);
type Placed<'a> = (&'a AccessibilityNode, &'a ComputedNode, &'a UiGlobalTransform);

#[derive(SystemParam)]
struct Tree<'w, 's> {
    roots: Query<'w, 's, (Entity, Has<GlobalZIndex>), IsRoot>,
    children: Query<'w, 's, &'static Children>,
    nodes: Query<'w, 's, Placed<'static>>,
    window: Single<'w, 's, &'static Window>,
}

impl Tree<'_, '_> {
    fn describe(&self, entity: Entity, is_live: bool, description: &mut Description) {
        let Ok((node, layout, middle)) = self.nodes.get(entity) else { return };
        if node.is_hidden() {
            return;
        }
        let role = match node.role() {
            Role::Button => Some("button"),
            Role::CheckBox => Some("checkbox"),
            Role::Slider => Some("slider"),
            Role::TextInput => Some("textbox"),
            Role::Label if is_live => Some("status"),
            Role::Label => Some("paragraph"),
            _ => None,
        };
        if let Some(role) = role {
            let scale = self.window.scale_factor();
            let size = layout.size() / scale;
            let corner = middle.translation / scale - size / 2.0;
            let number = node.numeric_value().map(|number| number.to_string());
            let words = [node.label(), node.value(), number.as_deref()];
            description.elements.push(Element {
                id: entity.to_bits().to_string(),
                role,
                name: words.into_iter().flatten().collect::<Vec<_>>().join(", "),
                is_on: node.toggled() == Some(Toggled::True),
                place: [corner.x, corner.y, size.x, size.y],
            });
        }
        if let Some(control) = node.active_descendant() {
            description.focus = Some(control.0.to_string());
        }
        for &child in self.children.get(entity).into_iter().flatten() {
            self.describe(child, is_live || node.live().is_some(), description);
        }
    }

    fn has_dialog(&self) -> bool {
        self.nodes.iter().any(|(node, ..)| node.is_modal())
    }
}

fn mirror(tree: Tree, view: Res<View>, mut last: Local<Description>) {
    let origin = view.pixel_of(Pos::new(0, 0));
    let mut description =
        Description { board: [origin.x, origin.y, view.tile_pixels()], ..default() };
    let has_dialog = tree.has_dialog();
    for (root, is_raised) in &tree.roots {
        if is_raised || !has_dialog {
            tree.describe(root, false, &mut description);
        }
    }
    if description != *last {
        host::describe(&serde_json::to_string(&description).unwrap_or_default());
        *last = description;
    }
}
