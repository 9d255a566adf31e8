<?xml version="1.0" encoding="UTF-8"?>
<!-- Model-translated. -->
<messages>
  <message id="Weft.WModel.DatabaseUnavailable">数据库没有响应，请稍后重试。</message>
  <message id="Weft.WModel.NoStorage">此网站没有数据库，因此无法显示或保存任何内容。</message>
  <message id="Weft.WModel.RefusedByDatabase">数据库不允许此更改。</message>
  <message id="Weft.WModel.TooManyRows">无法添加更多行，上限为 {1}。</message>
  <message id="Weft.WModel.TooManyWrites">短时间内更改过多。此更改未保存，请一分钟后重试。</message>
</messages>
