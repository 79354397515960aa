//! The link that a player sends to friends.

use std::{fmt, str::FromStr};

use flagstone_text::{Phrase, ToPhrase, phrase};

use super::token::Token;

/// Where a room is: `ADDRESS#room=TOKEN`. What follows the `#` never reaches a web server's log.
///
/// `&server=ADDRESS` follows if the page is somewhere else than the server, and `&seat=TOKEN` in a link that
/// takes a player's own seats to another device.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct RoomLink {
    /// It ends with a slash.
    server: String,
    page: Option<String>,
    room: Token,
    seat: Option<Token>,
}

/// Why a text is no link to a room.
#[derive(Clone, Copy, Debug, PartialEq, Eq, thiserror::Error)]
#[non_exhaustive]
#[expect(missing_docs, reason = "the messages say it")]
pub enum LinkError {
    #[error("A server's address starts with http:// or https://, and has no spaces.")]
    NotAnAddress,
    #[error("A room's link has #room= in it.")]
    NoRoom,
    #[error("The link is cut short or changed. Copy the whole of it.")]
    Damaged,
}

impl ToPhrase for LinkError {
    fn to_phrase(&self) -> Phrase {
        match self {
            Self::NotAnAddress => phrase!("servers-address-starts-with-http"),
            Self::NoRoom => phrase!("rooms-link-has-room"),
            Self::Damaged => phrase!("link-is-cut-short"),
        }
    }
}

impl RoomLink {
    /// The link to `room` on the server at `address`.
    pub fn new(address: &str, room: Token) -> Result<Self, LinkError> {
        Ok(Self { server: folder_of(address)?, page: None, room, seat: None })
    }

    /// The same room, opened by the game's page at `address`.
    pub fn on_page(self, address: &str) -> Result<Self, LinkError> {
        let is_elsewhere = folder_of(address)? != self.server;
        Ok(Self { page: is_elsewhere.then(|| address.to_owned()), ..self })
    }

    /// The same room, with a player's token or with none.
    #[must_use]
    pub fn with_seat(self, seat: Option<Token>) -> Self {
        Self { seat, ..self }
    }

    /// The server's address.
    pub fn server(&self) -> &str {
        &self.server
    }

    /// The room's token.
    pub fn room(&self) -> Token {
        self.room
    }

    /// The player's token, if the link carries one.
    pub fn seat(&self) -> Option<Token> {
        self.seat
    }

    /// The `ws://` or `wss://` address of the room's WebSocket.
    pub fn socket_address(&self) -> String {
        format!("ws{}rooms/{}", &self.server["http".len()..], self.room)
    }
}

/// `address` without a query or a page's file name, and with a slash at its end.
fn folder_of(address: &str) -> Result<String, LinkError> {
    let address = address.trim().split(['?', '#']).next().unwrap_or_default();
    let (scheme, rest) = address.split_once("://").ok_or(LinkError::NotAnAddress)?;
    let scheme = scheme.to_ascii_lowercase();
    let rest = match rest.rsplit_once('/') {
        Some((folder, file)) if file.is_empty() || file.ends_with(".html") => folder,
        _ => rest,
    };
    let is_plain = rest.bytes().all(|byte| byte.is_ascii_graphic() && byte != b'&');
    let has_host = !rest.is_empty() && !rest.starts_with('/');
    if (scheme == "http" || scheme == "https") && is_plain && has_host {
        Ok(format!("{scheme}://{rest}/"))
    } else {
        Err(LinkError::NotAnAddress)
    }
}

impl fmt::Display for RoomLink {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match &self.page {
            Some(page) => write!(f, "{page}#room={}&server={}", self.room, self.server)?,
            None => write!(f, "{}#room={}", self.server, self.room)?,
        }
        match self.seat {
            Some(seat) => write!(f, "&seat={seat}"),
            None => Ok(()),
        }
    }
}

impl FromStr for RoomLink {
    type Err = LinkError;

    fn from_str(text: &str) -> Result<Self, LinkError> {
        let (page, fragment) = text.trim().split_once('#').ok_or(LinkError::NoRoom)?;
        let value = |name: &str| {
            let mut pairs = fragment.split('&').filter_map(|pair| pair.split_once('='));
            pairs.find(|(key, _)| *key == name).map(|(_, value)| value)
        };
        let token = |text: &str| text.parse::<Token>().map_err(|_| LinkError::Damaged);
        let room = token(value("room").ok_or(LinkError::NoRoom)?)?;
        let seat = value("seat").map(token).transpose()?;
        let link = Self::new(value("server").unwrap_or(page), room)?;
        Ok(link.on_page(page)?.with_seat(seat))
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    const ROOM: &str = "000102030405060708090a0b0c0d0e0f";

    #[test]
    fn a_link_leads_to_its_servers_socket_and_is_written_back() {
        for (start, rest, socket) in [
            ("http://127.0.0.1:8080/", "", "ws://127.0.0.1:8080/"),
            ("https://example.org/game/", "", "wss://example.org/game/"),
            ("https://example.org/a.html", "&server=https://example.net/", "wss://example.net/"),
            ("http://[::1]:80/", &format!("&seat={ROOM}"), "ws://[::1]:80/"),
        ] {
            let text = format!("{start}#room={ROOM}{rest}");
            let link: RoomLink = text.parse().unwrap();
            assert_eq!(link.socket_address(), format!("{socket}rooms/{ROOM}"));
            assert_eq!(link.to_string(), text);
        }
        let untidy = format!(" HTTP://example.org/index.html?from=mail#language=de&room={ROOM}\n");
        assert_eq!(untidy.parse::<RoomLink>().unwrap().server(), "http://example.org/");
    }

    #[test]
    fn what_is_no_link_is_refused_by_its_cause() {
        for (text, cause) in [
            ("http://example.org/".to_owned(), LinkError::NoRoom),
            (format!("http://example.org/#room={}", &ROOM[1..]), LinkError::Damaged),
            (format!("http://example.org/#room=+{}", &ROOM[1..]), LinkError::Damaged),
            (format!("ftp://example.org/#room={ROOM}"), LinkError::NotAnAddress),
            (format!("http:///#room={ROOM}"), LinkError::NotAnAddress),
            (format!("example.org#room={ROOM}"), LinkError::NotAnAddress),
        ] {
            assert_eq!(text.parse::<RoomLink>(), Err(cause), "{text}");
        }
    }
}
