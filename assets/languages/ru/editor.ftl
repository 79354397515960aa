### Russian, model-translated. Keep to the terms in ../terms.md.

## Tools

untitled = Без названия
play-test-goes-back = Тест. { $key } — назад в редактор.
key-is = Клавиша: { $key }
key-and-name = { $key } { $name }
lock-name-is = Имя замка: { $name }
new-ones-arrive-in-round = Новые появляются в раунде { $round }
new-ones-are-there = Новые стоят с самого начала
new-keys-and-levers-work = Новые ключи и рычаги действуют на новые двери и ворота с тем же именем.
round-in-which-new-enemies = Раунд, в котором появляются новые враги. Оставьте пустым, чтобы они были с самого начала.
expected-whole-number-from-1 = Ожидается целое число от 1.
cheese = Сыр
treasure = Клад
rock = Скала
no-tile = Нет клетки
hidden-trap = Скрытая ловушка
wall = Стена
link = Лаз
locked-door = Запертая дверь
open-gate = Открытые ворота
gate = Ворота
open-door = Открытая дверь
door = Дверь
barrel = Бочка
bookcase = Шкаф
altar = Алтарь
table = Стол
gold-chest = Сундук с золотом
key-chest = Сундук с ключом
potion-chest = Сундук с зельем
cheese-chest = Сундук с сыром
relic-chest = Сундук с реликвией
exit = Выход
removes-things-hazards-and-walls = Убирает объекты, опасности и стены. Правая кнопка тоже.
floor-wall-stands-wherever-two = Пол. Там, где соприкасаются два зала, стоит стена.
blocks-moves-and-shots = Не пропускает ни фигуры, ни выстрелы.
not-part-of-the-board = Не часть поля.
costs-two-steps-to-enter = Вход стоит два шага. Закрасьте ещё раз, чтобы убрать.
hazard-tip = { $name }: { $meaning }.
spikes-that-pass-for-floor = Шипы, которые выглядят полом, пока герой не найдёт их или не наступит.
stands-on-edge-inside-room = Стоит на грани, в том числе внутри зала. Ведите вдоль грани.
joins-two-distant-tiles = Соединяет для героев две далёкие клетки. Щёлкните одну, затем другую.
opens-with-the-key = Открывается ключом «{ $name }».
the-lever-moves-it = Их двигает рычаг «{ $name }».
click-edge-between-two-floor = Щёлкните грань между двумя клетками пола.
can-be-crossed-within-move = Можно пересечь за ход, но нельзя встать.
opens-doors-locked-with = Открывает двери, запертые на «{ $name }».
moves-the-gates-named = Двигает ворота с именем «{ $name }».
where-heroes-leave-if = Здесь герои уходят, если такова задача.
needed-where-objective = Нужно, когда задача — собрать всё.
heals-hero-who-takes-it = Лечит взявшего героя.
for-tiles-to-set = Чтобы её запускали клетки, выберите «Вход на клетки» в поле «Когда».
click-floor-tile-item-door = Щёлкните клетку пола, предмет, дверь или врага.

## Files, campaigns and imports

a-campaign-needs-a-name = Кампании нужно имя.
exists-already = { $path } уже существует.
it-gets-folder = Она получит свою папку среди ваших миссий.
the-new-campaigns-name = Имя новой кампании
not-saved = Не сохранено
not-opened = Не открыто
campaign-cannot-be-read = Не удаётся прочитать кампанию
it-shows-on-campaigns-map = Это видно на карте кампании.
export-without-them = Экспорт без них
mission-in-editor-has-changes = В миссии в редакторе есть несохранённые изменения.
save-first = Сначала сохранить?
whoever-has-can-drop = Любой, у кого есть { $path }, может перетащить его в игру.
exported = Экспортировано
not-exported = Не экспортировано
add-file = Добавить { $name }
new-mission = Новая миссия
export = Экспорт
of-saved-missions-in = Из сохранённых миссий в { $path }
campaign = Кампания
campaigns-name = Имя кампании
author = Автор
campaigns-author = Автор кампании
version = Версия
campaigns-version = Версия кампании
opening = Вступление
campaigns-opening = Вступление кампании
ending = Финал
campaigns-ending = Финал кампании
untitled-campaign = Кампания без названия
later-missions-know-flag = Следующие миссии знают флаг «{ $flag }»
act-that-begins-here = Акт, который здесь начинается
what-is-told-before-it = Что рассказывается перед ней
act = Акт…
text = Текст…
opens-after = Открывается после { $awaited }
name-or-path-this-is = Имя или путь. Сейчас открыто { $path }
that-file-will-not-do = Этот файл не подходит
type-name-or-click-one = Введите имя или щёлкните одно из списка.
home = Домашняя папка
folder-up = ↑ Выше
and-more = и ещё { $count }
file-in-folder = { $file }, в { $folder }
recent-files = Недавние файлы
boards = Поля
all-files = Все файлы
browse-here-instead = Выбрать здесь
choose-a-file = Выберите файл
file-dialog-is-in-another = Диалог выбора файла открыт в другом окне.
systems-file-dialog-failed-choose = Системный диалог не сработал: { $cause }. Выберите здесь.
no-link = Ссылки нет
link-copied = Ссылка скопирована
your-link = Ваша ссылка
it-could-not-be-put = Поместить её в буфер обмена не удалось. { $advice }
paste-it-after-address = Вставьте её после адреса любой страницы с Flagstone.
whoever-opens-it-can-play = Открывший её сможет сыграть эту миссию.
it-has-characters =
    { $count ->
        [one] В ней { $count } знак.
        [few] В ней { $count } знака.
       *[other] В ней { $count } знаков.
    }
maps-own-art-is-not = Собственной графики карты в ней нет.
it-cannot-be-read = Так прочитать нельзя
legend-menu = Легенда…
click-tile-above-to-start = Щёлкните клетку выше, чтобы начать с неё.
say-what-is-solid = Укажите, что непроходимо, или же что пол: тогда остальное непроходимо.
stock = Заселить
level = Уровень
say-what-symbols-mean = Укажите, что значат символы, например: wall=X floor=*o pit=~ start=S exit=E enemy=12 treasure=$
the-start = Старт
solid-tiles = Непроходимое
a-click-above-picks = Щелчок выше задаёт
layer-named = Слой «{ $name }»
property-named = Свойство «{ $name }»
floor = Пол
not-saved-to-file-yet = Ещё не сохранено в файл.
copy-a-link = Копировать ссылку
file = Файл
new = Создать
open-menu = Открыть…
new-campaign = Новая кампания…
campaign-menu = Кампания…
that-board-cannot-be-opened = Не удаётся открыть это поле
no-spare-copy-of-your = Запасная копия вашей работы не хранится. { $error }
unsaved-work = Несохранённая работа
had-not-been-saved-when = Миссия «{ $name }» не была сохранена, когда редактор закрылся.
recover = Вернуть
later = Позже
discard = Отбросить
save-your-changes = Сохранить изменения?
saved-to = Сохранено: { $path }
the-file-has-changed = Файл изменился
is-no-longer-what-editor = { $path } уже не тот, что прочитал редактор.
keep-both-saves-your-version = «Оставить оба» сохранит вашу версию как { $copy_name }. «Перечитать» возьмёт версию из файла, а отмена вернёт вашу. «Перезаписать» оставит версию из файла рядом, под своим именем.
reload = Перечитать
overwrite = Перезаписать
not-reloaded = Не перечитано
path-exists = { $path } существует.
stock-it-with = Кем заселить
raiders = Налётчики
beasts = Звери
the-undead = Нежить
its-own-kinds-or-else = Свои виды, иначе налётчики
stocking = Заселение
no-room-for-game = Для игры нет места

## Panels and forms

indented = { "    " }{ $label }
option-none = нет
piece-with-id = { $name } { $id }
it-needs-a-name = Нужно имя.
a-whole-number-from = Целое число от { $least }.
expected-whole-number-from = Ожидается целое число от { $least }.
keys-and-levers-work-doors = Ключи и рычаги действуют на двери и ворота с тем же именем.
lock-needs-name = Замку нужно имя.
none = Нет
key = Ключ
lever = Рычаг
door-between-a-and-b = Дверь между { $a } и { $b }
door-is-open = Открыта
broken = Сломана
secret-wall-until = Потайная: стена, пока не найдена
lock = Замок
lock-name = Имя замка
item-at = Предмет на { $at }
label = Подпись
what-player-calls-it = Как это называется для игрока.
carried-by = Кто несёт
furniture-at = Мебель на { $at }
hero-at = Герой { $id } на { $at }
enemy-at = Враг { $id } на { $at }
what-this-one-is-called = Как зовут именно эту фигуру, если не по виду.
must-not-fall = Нельзя потерять
wounds = Раны
at-the-start = В начале
in-a-round = В раунде
when-called = По зову
after-another = После другого
with-scene = Со сценой { $scene }
comes = Приходит
round = Раунд
after-enemy = После врага
the-enemy-to-kill = Враг, которого надо убить
link-from-to = Лаз из { $a } в { $b }
click-something-to-inspect = Щёлкните что-нибудь для осмотра или обведите область. И то и другое можно перетащить.
area-from = Клетки { $width }×{ $height } от { $first }
hazard = Опасность
rubble = Щебень
tile-like-3-1 = Клетка, например 3,1.
expected-two-whole-numbers-like = Ожидаются два целых числа, например 3,1.
more-health-for-each-hero = Больше здоровья героям
more-health-for-each-enemy = Больше здоровья врагам
more-teleports-for-each-hero = Больше телепортов героям
addition-at = { $name } на { $at }
potion = Зелье
item = Предмет
add-an-enemy = Добавить врага
add-a-potion = Добавить зелье
as-usual = Как обычно
line-of-advice-it-shows = Строка совета. Видна, пока игрок что-то не сделает.
shown-until = Показывать до
add-a-hint = Добавить совет
how-many = Сколько
add-a-goal = Добавить цель
defeat-all = Победить всех
reach-an-exit = Дойти до выхода
survive = Продержаться
defeat-named = Победить: { $name }
kill-all-or-roam = Убить всех или бродить
stays-as-it-is = Без изменений
all-of-several = Все из нескольких
any-of-several = Любая из нескольких
objective = Задача
rounds = Раунды
add-a-part = Добавить часть
drop-the-last = Убрать последнюю
a-flag-is-set = Флаг поднят
an-item-is-carried = Предмет при себе
part-number = Часть { $number }
flag = Флаг
flag-that-scene-sets = Флаг, который поднимает сцена.
keys-name-or-items-label = Имя ключа или подпись предмета.
words = Текст
what-player-is-told = Что велят сделать игроку.
own-kinds = Свои виды
they-appear-in-palette-before = Они появляются в палитре перед встроенными.
new-enemy = Новый враг
new-hero = Новый герой
kind-needs-name = Виду нужно имя.
a-kind-of-piece = Вид фигуры
it-cannot-be-removed-while = Нельзя убрать, пока он есть на поле
about = Описание
line-on-how-it-plays = Строка о том, как он играет.
side = Сторона
picture = Картинка
picture-of-your-own-png = Своя картинка (PNG или SVG)…
behaviour = Поведение
talent = Талант
ability = Умение
too-heavy-to-shove = Слишком тяжёл для толчка
warded-no-attack-harms-it = Оберег: атаки не вредят
width-and-height-like-24x16 = Ширина и высота, например 24x16. Что не помещается, убирается; отмена это вернёт.
mission = Миссия
the-missions-title = Название миссии.
what-player-reads-before = Что игрок читает перед началом.
size = Размер
list-with-count = { $title } ({ $count })
eight-directions = Восемь направлений
fog = Туман
brisk-turns-end-by-themselves = Быстрая: ходы кончаются сами, стрелки шагают
place = Место
story = Сюжет
hints = Советы
goals = Цели
relics = Реликвии
floor-of-descent-winning-leads = Этаж Спуска: победа ведёт ниже
descent-floor = Этаж
score = Счёт
slot-number = число
slot-piece = фигура
slot-whom = кого
slot-ground = земля
any-word-scenes-set-flags = Любое слово. Сцены поднимают флаги, а другие сцены и задачи их проверяют.
slot-flag = флаг
keys-name-items-label = Имя ключа, подпись предмета или что-то новое.
slot-item = предмет
slot-tile = клетка
click-a-floor-tile = Щёлкните клетку пола.
click-an-item = Щёлкните предмет.
slot-door = дверь
door-sides = { $a } — { $b }
click-a-door = Щёлкните дверь.
slot-room = зал
click-the-rooms-floor = Щёлкните пол зала.
who-sets-it-off = Кто её запустил
every-hero = Каждый герой
every-enemy-in-sight = Каждый видимый враг
pick-on-board = Указать
environment = Окружение
the-missions = Как у миссии
room-named = Зал { $symbol }
landmark = Ориентир
its-top-left-tile-like = Его левая верхняя клетка, например 4,-3. Может стоять вне поля или на скале.
its-place = Где стоит
it-is-not-drawn = Он не нарисован: закрыл бы пол или стоит далеко от поля.
expected-two-whole-numbers-like-4-3 = Ожидаются два целых числа, например 4,-3.
drag = Тянуть
paint-key = рисовать
erase-key = стирать
redo = Вернуть
levels = Уровни
draw-what-easy-and-hard = Показать, что добавляют лёгкая и трудная сложность.
heat = Цвет
routes = Пути
watch-search = Поиск
no-problems-found = Проблем не найдено
arrives-in-round = { $name } { $id }, появляется в раунде { $round }
tool-and-tip = { $label }. { $tip }
steps = Шаги
number-or-dice-like-2d6 = Число или кости, например 2d6.
is-neither-number-nor-dice = «{ $text }» — не число и не кости от 1d1 до 100d100
attack = Атака
defence = Защита
range = Дальность
lookahead = Расчёт
teleports = Телепорты
click-tiles-or-item = Щёлкните клетки или предмет, запускающие сцену, врагов, которых она приводит, и двери, которые открывает. Второй щелчок закрывает дверь.
scene-summary = { $index }. { $moment }  { $says }
add-a-scene = Добавить сцену
scene-number = Сцена { $index }
done = Готово
makes-it-deadline-in-sidebar = Превращает её в срок на боковой панели, например: Паром отходит
countdown = Отсчёт
who = Кто
who-speaks-if-anyone = Кто говорит, если кто-то говорит.
says = Говорит
a-line-or-two = Строка или две.
add-a-condition = Добавить условие
add-an-effect = Добавить эффект
every-time-not-once = Каждый раз, а не однажды
the-game-is-won = Игра выиграна
the-game-is-lost = Игра проиграна
when = Когда
drop = Убрать

## Trying a mission

no-open-way-to-hero = { $tile }: к герою нет открытого пути
steps-to-a-hero =
    { $steps ->
        [one] { $tile }: { $steps } шаг до героя
        [few] { $tile }: { $steps } шага до героя
       *[other] { $tile }: { $steps } шагов до героя
    }
shortest-routes =
    { $count ->
        [one] { $count } кратчайший путь
        [few] { $count } кратчайших пути
       *[other] { $count } кратчайших путей
    }
there-is-nothing-to-win = Выигрывать пока нечего: добавьте врага или задачу.
beats-it-won = Её проходит «{ $name }»: { $share }% побед.
waiting-beats-it-won = Её проходит ожидание: { $share }% побед без атак и без приказов после раунда 4.
trying-the-dull-strategies = Проверка примитивных стратегий…
no-dull-strategy-beats-it = Ни одна примитивная стратегия её не проходит.
a-win-takes-rounds =
    { $rounds ->
        [one] Победа занимает { $rounds } раунд.
        [few] Победа занимает { $rounds } раунда.
       *[other] Победа занимает { $rounds } раундов.
    }
no-hero-fell = Ни один герой не пал.
skulls-mark-where-heroes-fell = Черепа отмечают, где пали герои.
the-bot-wins = Бот выигрывает { $share }%
games-unfinished =
    { $limit ->
        [one] Не кончились за { $limit } раунд: { $unfinished }.
        [few] Не кончились за { $limit } раунда: { $unfinished }.
       *[other] Не кончились за { $limit } раундов: { $unfinished }.
    }
