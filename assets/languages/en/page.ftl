### The web page’s own words. Each message is one line, with no selector.

loading = Loading…
server-answered = the server answered { $status }
loading-share = Loading… { $share }%
browser-lacks = Flagstone needs { $lacking }, which this browser lacks or has switched off. A recent browser with graphics acceleration on will have it.
not-downloaded = Flagstone could not be downloaded ({ $cause }). Reload the page to try again.
starting = Starting…
graphics-lost = The browser has taken the graphics away. Reload the page, and choose Continue.
fault = Flagstone has a fault, and must stop. Reload the page, and choose Continue. The fault: { $details }
type-here = Type here
copy-this = Copy this:
paste-here = Paste here:
too-many-files = That is over the limit of { $files } files or { $megabytes } MB.
unreadable = That cannot be read: { $cause }
no-file = There is no file in that.
picker-refused = The browser opens its file picker only for a click, a tap or a key.
full-screen-refused = The browser fills the screen only for a click, a tap or a key.
connection-closed = the connection failed or was closed
storage-full = the browser’s storage is full. Download what you need from the menu, or make room under Files on the title screen
storage-refused = the browser refused ({ $cause })
change-not-stored = The last change to { $name } is not stored: { $cause }.
safari-embedded = Safari deletes what an embedded game has stored when it quits. To keep your games, choose Files and Back up everything on the title screen.
safari-seven-days = Safari deletes what a site has stored after seven days without a visit. To keep your games, choose Files and Back up everything on the title screen.
no-storage = This browser refuses Flagstone any storage, so saves and settings last only until the tab closes. To keep a game, download it from its menu.
no-large-storage = Large files, such as a map’s art, may be missing or not be kept: { $cause }.
