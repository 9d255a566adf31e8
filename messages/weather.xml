<?xml version="1.0" encoding="UTF-8"?>
<messages>
  <message id="weather.menu">Weather example</message>
  <message id="weather.title">Seattle weather</message>
</messages>
