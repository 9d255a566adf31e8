<?xml version="1.0" encoding="UTF-8"?>
<messages>
  <message id="gallery.values.dates.title">Dates</message>
  <message id="gallery.values.dates.summary">A WDate is a calendar day, the same in every time zone. One format both writes and reads it, and adding a month stops at the month’s end.</message>
  <message id="gallery.values.times.title">Times and durations</message>
  <message id="gallery.values.times.summary">A WTime runs past 24 hours and below zero. A QTime wraps at midnight. Try adding -1380 minutes.</message>
  <message id="gallery.values.time-zones.title">Time zones</message>
  <message id="gallery.values.time-zones.summary">Your clock, another zone’s and the server’s, on a prerendered page.</message>
  <message id="gallery.values.validators.title">Validators</message>
  <message id="gallery.values.validators.summary">Seven verdicts on one input, in the page’s language. The server gives the same ones.</message>
  <message id="gallery.values.matrices.title">Matrices</message>
  <message id="gallery.values.matrices.summary">A WMatrix4x4 turns a cube, and another one is the camera that looks at it.</message>
  <message id="gallery.values.colors.title">Colours and lengths</message>
  <message id="gallery.values.colors.summary">WColor and WLength read CSS, on the server as in the browser.</message>
  <message id="demo.dates.text">Date, in English</message>
  <message id="demo.dates.readAs">Read it as</message>
  <message id="demo.dates.showAs">Show it as</message>
  <message id="demo.dates.invalid">That is no date in this format</message>
  <message id="demo.times.start">Start</message>
  <message id="demo.times.minutes">Minutes to add</message>
  <message id="demo.validators.input">Input</message>
  <message id="demo.validators.valid">Valid</message>
  <message id="demo.matrices.cube">A cube in perspective</message>
  <message id="demo.matrices.angle">Rotation</message>
  <message id="demo.colors.text">CSS colour</message>
  <message id="demo.colors.invalid">Try teal, #f80 or oklch(70% 0.15 150)</message>
</messages>
