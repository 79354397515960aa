### Spanish, model-translated. Keep to the terms in ../terms.md.

loading = Cargando…
server-answered = el servidor respondió { $status }
loading-share = Cargando… { $share } %
browser-lacks = Flagstone necesita { $lacking }, que este navegador no tiene o ha desactivado. Un navegador reciente con aceleración gráfica lo tendrá.
not-downloaded = No se pudo descargar Flagstone ({ $cause }). Recarga la página para reintentarlo.
starting = Iniciando…
graphics-lost = El navegador ha retirado los gráficos. Recarga la página y elige Continuar.
fault = Flagstone tiene un fallo y debe parar. Recarga la página y elige Continuar. El fallo: { $details }
type-here = Escribe aquí
copy-this = Copia esto:
paste-here = Pega aquí:
too-many-files = Eso supera el límite de { $files } archivos o { $megabytes } MB.
unreadable = No se puede leer: { $cause }
no-file = Ahí no hay ningún archivo.
picker-refused = El navegador solo abre su selector de archivos con un clic, un toque o una tecla.
full-screen-refused = El navegador solo llena la pantalla con un clic, un toque o una tecla.
connection-closed = la conexión falló o se cerró
storage-full = el almacén del navegador está lleno. Descarga lo que necesites desde el menú o haz sitio en Archivos, en la pantalla de título
storage-refused = el navegador se negó ({ $cause })
change-not-stored = El último cambio en { $name } no se ha guardado: { $cause }.
safari-embedded = Safari borra al cerrarse lo que guarda un juego incrustado. Para conservar tus partidas, elige Archivos y Copiarlo todo en la pantalla de título.
safari-seven-days = Safari borra lo que guarda un sitio tras siete días sin visitas. Para conservar tus partidas, elige Archivos y Copiarlo todo en la pantalla de título.
no-storage = Este navegador niega todo almacenamiento a Flagstone, así que partidas y ajustes solo duran hasta cerrar la pestaña. Para conservar una partida, descárgala desde su menú.
no-large-storage = Los archivos grandes, como el arte de un mapa, pueden faltar o no conservarse: { $cause }.
