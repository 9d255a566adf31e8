<?xml version="1.0" encoding="UTF-8"?>
<!-- Model-translated. -->
<messages>
  <message id="Weft.WResource.Forbidden">您没有执行此操作的权限。</message>
  <message id="Weft.WResource.NotFound">未找到所需内容。</message>
  <message id="Weft.WResource.Changed">内容已被更改，请刷新后重试。</message>
  <message id="Weft.WResource.TooLarge">大小超出了服务器的限制。</message>
  <message id="Weft.WResource.Busy">服务器繁忙，请稍后重试。</message>
  <message id="Weft.WResource.Failed">请求失败（状态 {1}）。</message>
  <message id="Weft.WResource.Offline">无法连接到服务器。</message>
  <message id="Weft.WResource.CrossOrigin">不允许从其他网站发送此请求。</message>
  <message id="Weft.WResource.Incomplete">仅收到部分内容，因此未保存。</message>
  <message id="Weft.WResource.Expired">此链接已过期，请刷新页面。</message>
  <message id="Weft.Size.Bytes">{1} B</message>
  <message id="Weft.Size.Kilobytes">{1} KB</message>
  <message id="Weft.Size.Megabytes">{1} MB</message>
  <message id="Weft.Size.Gigabytes">{1} GB</message>
  <message id="Weft.WFileUpload.FileTooLarge">文件大于 {1}。</message>
  <message id="Weft.WFileUpload.TooManyFiles">文件过多：一次最多 {1} 个。</message>
  <message id="Weft.WFileUpload.WrongType">不接受此类型的文件。</message>
  <message id="Weft.WFileUpload.NoFile">请先选择文件。</message>
  <message id="Weft.WFileUpload.ChooseFile">选择文件或将其拖放到此处</message>
  <message id="Weft.WFileUpload.ChooseFiles">选择多个文件或将其拖放到此处</message>
  <message id="Weft.WFileUpload.SizeHint">每个文件最大 {1}</message>
  <message id="Weft.WFileUpload.Upload">上传</message>
  <message id="Weft.WFileUpload.Waiting">等待中</message>
  <message id="Weft.WFileUpload.Progress">{1} / {2}</message>
  <message id="Weft.WFileUpload.Uploaded">已上传</message>
  <message id="Weft.WFileUpload.Cancelled">已取消</message>
  <message id="Weft.WFileUpload.Cancel">取消 {1}</message>
  <message id="Weft.WFileUpload.Retry">重试 {1}</message>
  <message id="Weft.WFileUpload.Dismiss">从列表中移除 {1}</message>
  <message id="Weft.WFileUpload.Failed">上传失败。</message>
</messages>
