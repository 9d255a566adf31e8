<?xml version="1.0" encoding="UTF-8"?>
<!-- Model-translated. -->
<messages>
  <message id="Weft.WChart3D.Name">三维图表</message>
  <message id="Weft.WChart3D.Reset">重置视图</message>
  <message id="Weft.WChart3D.Thinned">显示的点：{1} / {2}</message>
  <message id="Weft.WChart3D.FirstRows">显示的行：{1} / {2}。</message>
  <message id="Weft.WChart3D.Retry">未能加载全部的点。重试</message>
  <message id="Weft.WChart3D.Help">方向键旋转图表，按住 Shift 则平移。加号和减号缩放，0 重置视图。Page Down 和 Page Up 逐点读取。</message>
</messages>
