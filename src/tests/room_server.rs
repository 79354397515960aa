//! A server of one room on loopback.

use std::{
    collections::BTreeMap,
    io::ErrorKind,
    net::{TcpListener, TcpStream},
    sync::{Arc, Weak},
    time::{Duration, Instant},
};

use flagstone_rooms::{Change, ConnectionId, Host, Room, RoomError, StoredRoom};
use tungstenite::{Error, Message, WebSocket};

use super::rig::Rig;

/// The least that holds one room.
struct Server {
    sockets: BTreeMap<ConnectionId, WebSocket<TcpStream>>,
    stored: Option<StoredRoom>,
    start: Instant,
}

impl Host for Server {
    fn now(&self) -> Duration {
        self.start.elapsed()
    }

    fn random(&mut self) -> u64 {
        7
    }

    fn send(&mut self, to: ConnectionId, text: &str) {
        // A closed one is dropped at its next read.
        _ = self.sockets.get_mut(&to).map(|socket| socket.send(Message::text(text)));
    }

    fn load(&mut self) -> Result<Option<StoredRoom>, RoomError> {
        Ok(self.stored.clone())
    }

    fn store(&mut self, change: &Change) -> Result<(), RoomError> {
        self.stored.get_or_insert_default().apply(change);
        Ok(())
    }
}

fn serve(listener: &TcpListener, test: &Weak<()>) {
    let mut server = Server { sockets: BTreeMap::new(), stored: None, start: Instant::now() };
    let (mut room, mut connections) = (Room::default(), 0);
    listener.set_nonblocking(true).unwrap();
    while test.upgrade().is_some() {
        if let Ok((stream, _)) = listener.accept()
            && stream.set_nonblocking(false).is_ok()
            && let Ok(socket) = tungstenite::accept(stream)
        {
            socket.get_ref().set_nonblocking(true).unwrap();
            connections += 1;
            server.sockets.insert(ConnectionId::new(connections), socket);
        }
        for id in Vec::from_iter(server.sockets.keys().copied()) {
            match server.sockets.get_mut(&id).unwrap().read() {
                Ok(Message::Text(text)) => room.receive(&mut server, id, &text).unwrap(),
                Err(Error::Io(error)) if error.kind() == ErrorKind::WouldBlock => {}
                _ => {
                    server.sockets.remove(&id);
                    room.disconnect(id);
                }
            }
        }
        std::thread::sleep(Duration::from_millis(1));
    }
}

/// Invites friends to the game on show, in English. The server stops when the result is dropped.
#[must_use]
pub(super) fn open_room(host: &mut Rig) -> Arc<()> {
    let (listener, test) = (TcpListener::bind("127.0.0.1:0").unwrap(), Arc::new(()));
    let (address, is_running) =
        (format!("http://{}", listener.local_addr().unwrap()), Arc::downgrade(&test));
    std::thread::spawn(move || serve(&listener, &is_running));

    host.type_in("k");
    host.press("Invite friends…");
    host.replace_text(&address);
    host.press("OK");
    host.wait_for("Copy the link");
    host.press("To the board");
    test
}
