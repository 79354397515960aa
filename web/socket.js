// WebSockets by number, for `src/platform/browser/socket.rs`. An event with no field is the opening.

import { say } from "./words.js";

const sockets = new Map();
let lastNumber = 0;

export function openSocket(address) {
  const events = [];
  let socket;
  try {
    socket = new WebSocket(address);
    socket.onopen = () => events.push({});
    socket.onmessage = ({ data }) => events.push({ text: String(data) });
    // A browser tells a page nothing about why.
    socket.onclose = () => events.push({ failure: say("connection-closed") });
  } catch (error) {
    events.push({ failure: error.message });
  }
  sockets.set(++lastNumber, { socket, events });
  return lastNumber;
}

export function closeSocket(number) {
  sockets.get(number).socket?.close();
  sockets.delete(number);
}

export const sendOnSocket = (number, text) => sockets.get(number).socket.send(text);
export const nextSocketEvent = (number) => sockets.get(number).events.shift();
