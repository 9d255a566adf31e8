<?xml version="1.0" encoding="UTF-8"?>
<!-- Model-translated. -->
<messages>
  <message id="Weft.WChart.Name">图表</message>
  <message id="Weft.WChart.Legend">图例</message>
  <message id="Weft.WChart.NoData">暂无数据</message>
  <message id="Weft.WChart.ZoomIn">放大</message>
  <message id="Weft.WChart.ZoomOut">缩小</message>
  <message id="Weft.WChart.ShowAll">显示全部</message>
  <message id="Weft.WChart.Table">数据表</message>
  <message id="Weft.WChart.FirstRows">已显示 {1} 行，共 {2} 行。放大可查看其他行。</message>
  <message id="Weft.WChart.RangeSummary">从 {1} 到 {2}。</message>
  <message id="Weft.WChart.SeriesSummary">{1}：最低 {2}（{3}），最高 {4}（{5}）。</message>
  <message id="Weft.WChart.SliceSummary">{1}：{2}（{3}）。</message>
  <message id="Weft.WChart.Help">方向键可在数值和系列之间移动。</message>
  <message id="Weft.WChart.ZoomHelp">加号和减号用于缩放，Shift 加方向键用于平移，0 显示全部。</message>
</messages>
