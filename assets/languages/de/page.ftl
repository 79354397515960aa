### German, model-translated. Keep to the terms in ../terms.md.

loading = Wird geladen…
server-answered = der Server antwortete { $status }
loading-share = Wird geladen… { $share } %
browser-lacks = Flagstone braucht { $lacking }, das diesem Browser fehlt oder abgeschaltet ist. Ein aktueller Browser mit Grafikbeschleunigung hat es.
not-downloaded = Flagstone ließ sich nicht herunterladen ({ $cause }). Lade die Seite neu, um es erneut zu versuchen.
starting = Wird gestartet…
graphics-lost = Der Browser hat die Grafik entzogen. Lade die Seite neu und wähle Weiterspielen.
fault = Flagstone hat einen Fehler und muss anhalten. Lade die Seite neu und wähle Weiterspielen. Der Fehler: { $details }
type-here = Hier eingeben
copy-this = Kopiere das:
paste-here = Hier einfügen:
too-many-files = Das übersteigt { $files } Dateien oder { $megabytes } MB.
unreadable = Das lässt sich nicht lesen: { $cause }
no-file = Darin ist keine Datei.
picker-refused = Der Browser öffnet seine Dateiauswahl nur auf Klick, Tippen oder Taste.
full-screen-refused = Der Browser füllt den Bildschirm nur auf Klick, Tippen oder Taste.
connection-closed = die Verbindung schlug fehl oder wurde geschlossen
storage-full = der Speicher des Browsers ist voll. Lade im Menü herunter, was du brauchst, oder schaffe unter Dateien im Titelbild Platz
storage-refused = der Browser lehnte ab ({ $cause })
change-not-stored = Die letzte Änderung an { $name } ist nicht gespeichert: { $cause }.
safari-embedded = Safari löscht beim Beenden, was ein eingebettetes Spiel gespeichert hat. Um deine Spiele zu behalten, wähle im Titelbild Dateien und Alles sichern.
safari-seven-days = Safari löscht nach sieben Tagen ohne Besuch, was eine Seite gespeichert hat. Um deine Spiele zu behalten, wähle im Titelbild Dateien und Alles sichern.
no-storage = Dieser Browser verweigert Flagstone jeden Speicher, daher halten Spielstände und Einstellungen nur bis zum Schließen des Tabs. Um ein Spiel zu behalten, lade es aus seinem Menü herunter.
no-large-storage = Große Dateien wie die Grafik einer Karte können fehlen oder nicht erhalten bleiben: { $cause }.
