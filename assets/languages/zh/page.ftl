### Simplified Chinese, model-translated. Keep to the terms in ../terms.md.

loading = 正在载入…
server-answered = 服务器返回 { $status }
loading-share = 正在载入… { $share }%
browser-lacks = Flagstone 需要 { $lacking }，而此浏览器不支持或已将其关闭。开启图形加速的较新浏览器都支持它。
not-downloaded = 无法下载 Flagstone（{ $cause }）。请刷新页面重试。
starting = 正在启动…
graphics-lost = 浏览器收回了图形资源。请刷新页面，然后选择“继续”。
fault = Flagstone 出错，必须停止。请刷新页面，然后选择“继续”。错误：{ $details }
type-here = 在此输入
copy-this = 请复制：
paste-here = 粘贴到这里：
too-many-files = 超过了 { $files } 个文件或 { $megabytes } MB 的上限。
unreadable = 无法读取：{ $cause }
no-file = 其中没有文件。
picker-refused = 浏览器只在点击、轻点或按键时才会打开文件选择器。
full-screen-refused = 浏览器只在点击、轻点或按键时才会进入全屏。
connection-closed = 连接失败或已关闭
storage-full = 浏览器的存储已满。请从菜单下载需要的内容，或在标题画面的“文件”中腾出空间
storage-refused = 浏览器拒绝了（{ $cause }）
change-not-stored = 对 { $name } 的最后一次更改未能保存：{ $cause }。
safari-embedded = Safari 退出时会删除内嵌游戏保存的内容。要保留对局，请在标题画面选择“文件”和“全部备份”。
safari-seven-days = Safari 会在七天未访问后删除网站保存的内容。要保留对局，请在标题画面选择“文件”和“全部备份”。
no-storage = 此浏览器不允许 Flagstone 使用存储，存档和设置只保留到标签页关闭。要保留对局，请从其菜单下载。
no-large-storage = 地图美术等大文件可能缺失或无法保留：{ $cause }。
