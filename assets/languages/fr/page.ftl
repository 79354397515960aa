### French, model-translated. Keep to the terms in ../terms.md.

loading = Chargement…
server-answered = le serveur a répondu { $status }
loading-share = Chargement… { $share } %
browser-lacks = Flagstone a besoin de { $lacking }, que ce navigateur n’a pas ou a désactivé. Un navigateur récent avec l’accélération graphique l’aura.
not-downloaded = Flagstone n’a pas pu être téléchargé ({ $cause }). Rechargez la page pour réessayer.
starting = Démarrage…
graphics-lost = Le navigateur a retiré l’accès graphique. Rechargez la page et choisissez Continuer.
fault = Flagstone a une défaillance et doit s’arrêter. Rechargez la page et choisissez Continuer. La défaillance : { $details }
type-here = Tapez ici
copy-this = Copiez ceci :
paste-here = Collez ici :
too-many-files = Cela dépasse la limite de { $files } fichiers ou { $megabytes } Mo.
unreadable = Lecture impossible : { $cause }
no-file = Il n’y a pas de fichier là-dedans.
picker-refused = Le navigateur n’ouvre son sélecteur de fichiers que sur un clic, un toucher ou une touche.
full-screen-refused = Le navigateur ne passe en plein écran que sur un clic, un toucher ou une touche.
connection-closed = la connexion a échoué ou a été fermée
storage-full = le stockage du navigateur est plein. Téléchargez ce qu’il vous faut depuis le menu, ou faites de la place sous Fichiers à l’écran titre
storage-refused = le navigateur a refusé ({ $cause })
change-not-stored = La dernière modification de { $name } n’est pas enregistrée : { $cause }.
safari-embedded = Safari supprime en quittant ce qu’un jeu intégré a stocké. Pour garder vos parties, choisissez Fichiers puis Tout copier à l’écran titre.
safari-seven-days = Safari supprime ce qu’un site a stocké après sept jours sans visite. Pour garder vos parties, choisissez Fichiers puis Tout copier à l’écran titre.
no-storage = Ce navigateur refuse tout stockage à Flagstone : sauvegardes et réglages ne durent que jusqu’à la fermeture de l’onglet. Pour garder une partie, téléchargez-la depuis son menu.
no-large-storage = Les gros fichiers, comme les images d’une carte, peuvent manquer ou ne pas être gardés : { $cause }.
