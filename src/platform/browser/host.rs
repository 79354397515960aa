//! The functions of `web/host.js`.

use js_sys::Function;
use wasm_bindgen::prelude::*;

#[wasm_bindgen(raw_module = "./host.js")]
extern "C" {
    #[wasm_bindgen(js_name = storedKeys)]
    pub(super) fn stored_keys() -> Vec<String>;
    pub(super) fn stored(key: &str) -> Option<String>;
    pub(super) fn store(key: &str, text: &str) -> Option<String>;
    pub(super) fn unstore(key: &str);
    #[wasm_bindgen(js_name = thisTab)]
    pub(super) fn this_tab() -> String;
    #[wasm_bindgen(js_name = isOpen)]
    pub(super) fn is_open(tab: &str) -> bool;

    pub(super) fn later(millis: u32, then: &Function);
    pub(super) fn pick();
    pub(super) fn copy(text: &str);
    pub(super) fn download(name: &str, bytes: &[u8]);
    #[wasm_bindgen(js_name = askForText)]
    pub(super) fn ask_for_text(text: &str) -> Option<String>;
    #[wasm_bindgen(js_name = isApple)]
    pub(super) fn is_apple() -> bool;
    pub(super) fn address() -> String;
    pub(crate) fn languages() -> Vec<String>;
    #[wasm_bindgen(js_name = firstLanguage)]
    pub(crate) fn first_language() -> Option<String>;
    #[wasm_bindgen(js_name = showLanguage)]
    pub(crate) fn show_language(tag: &str);
    #[wasm_bindgen(js_name = hasFetched)]
    pub(crate) fn has_fetched(path: &str) -> bool;
    #[wasm_bindgen(catch, js_name = takeFetched)]
    pub(crate) fn take_fetched(path: &str) -> Result<Vec<u8>, JsValue>;
    #[wasm_bindgen(js_name = showLink)]
    pub(super) fn show_link(ending: &str);
    #[wasm_bindgen(js_name = hasFullScreen)]
    pub(super) fn has_full_screen() -> bool;
    #[wasm_bindgen(js_name = setFullScreen)]
    pub(super) fn set_full_screen(is_wanted: bool);

    #[wasm_bindgen(js_name = openSocket)]
    pub(super) fn open_socket(address: &str) -> u32;
    #[wasm_bindgen(js_name = sendOnSocket)]
    pub(super) fn send_on_socket(number: u32, text: &str);
    #[wasm_bindgen(js_name = closeSocket)]
    pub(super) fn close_socket(number: u32);
    #[wasm_bindgen(js_name = nextSocketEvent)]
    pub(super) fn next_socket_event(number: u32) -> Option<SocketNews>;
    pub(super) type SocketNews;
    #[wasm_bindgen(method, getter)]
    pub(super) fn text(this: &SocketNews) -> Option<String>;
    #[wasm_bindgen(method, getter)]
    pub(super) fn failure(this: &SocketNews) -> Option<String>;

    #[wasm_bindgen(js_name = setUpSound)]
    pub(super) fn set_up_sound(rate: u32, ceiling: f32, fade_seconds: f32);
    #[wasm_bindgen(js_name = playSound)]
    pub(super) fn play_sound(samples: &[f32], gain: f32);
    #[wasm_bindgen(js_name = addLoop)]
    pub(super) fn add_loop(number: usize, samples: &[f32]);
    #[wasm_bindgen(js_name = fadeTo)]
    pub(super) fn fade_to(number: usize, gain: f32);

    /// Something that the page has for the game. One of its fields is set.
    pub(crate) type News;
    #[wasm_bindgen(method, getter)]
    pub(crate) fn link(this: &News) -> Option<String>;
    #[wasm_bindgen(method, getter)]
    pub(crate) fn language(this: &News) -> Option<String>;
    #[wasm_bindgen(method, getter)]
    pub(crate) fn problem(this: &News) -> Option<String>;
    #[wasm_bindgen(method, getter)]
    pub(crate) fn files(this: &News) -> Option<Vec<HandedFile>>;
    #[wasm_bindgen(method, getter)]
    pub(crate) fn pressed(this: &News) -> Option<String>;
    #[wasm_bindgen(method, getter)]
    pub(crate) fn typed(this: &News) -> Option<String>;
    #[wasm_bindgen(method, getter, js_name = hasKeptKey)]
    pub(crate) fn has_kept_key(this: &News) -> Option<bool>;
    #[wasm_bindgen(method, getter, js_name = isCopied)]
    pub(crate) fn is_copied(this: &News) -> Option<bool>;
    #[wasm_bindgen(method, getter, js_name = isFullScreen)]
    pub(crate) fn is_full_screen(this: &News) -> Option<bool>;

    pub(crate) type HandedFile;
    #[wasm_bindgen(method, getter)]
    pub(crate) fn name(this: &HandedFile) -> String;
    #[wasm_bindgen(method, getter)]
    pub(crate) fn bytes(this: &HandedFile) -> Vec<u8>;

    #[wasm_bindgen(js_name = onNews)]
    pub(crate) fn on_news(wake: &JsValue);
    #[wasm_bindgen(js_name = takeNews)]
    pub(crate) fn take_news() -> Option<News>;
    #[wasm_bindgen(js_name = isTouchScreen)]
    pub(crate) fn is_touch_screen() -> bool;
    pub(crate) fn describe(screen: &str);
    #[wasm_bindgen(js_name = showGame)]
    pub(crate) fn show_game();
    #[wasm_bindgen(js_name = showFault)]
    pub(crate) fn show_fault(details: &str);
}
