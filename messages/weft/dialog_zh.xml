<?xml version="1.0" encoding="UTF-8"?>
<!-- Model-translated. -->
<messages>
  <message id="Weft.WDialog.Close">关闭</message>
  <message id="Weft.WDialog.Move">用方向键移动</message>
  <message id="Weft.WDialog.Resize">用方向键调整大小</message>
  <message id="Wt.WMessageBox.Ok">确定</message>
  <message id="Wt.WMessageBox.Cancel">取消</message>
  <message id="Wt.WMessageBox.Yes">是</message>
  <message id="Wt.WMessageBox.No">否</message>
  <message id="Wt.WMessageBox.YesToAll">全部是</message>
  <message id="Wt.WMessageBox.NoToAll">全部否</message>
  <message id="Wt.WMessageBox.Abort">中止</message>
  <message id="Wt.WMessageBox.Retry">重试</message>
  <message id="Wt.WMessageBox.Ignore">忽略</message>
</messages>
