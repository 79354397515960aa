//! The plugins, run without a window or a renderer.
