<?xml version="1.0" encoding="UTF-8"?>
<messages>
  <message id="Weft.WChart3D.Name">3D chart</message>
  <message id="Weft.WChart3D.Reset">Reset the view</message>
  <message id="Weft.WChart3D.Thinned">Points shown: {1} of {2}</message>
  <message id="Weft.WChart3D.FirstRows">Rows shown: {1} of {2}.</message>
  <message id="Weft.WChart3D.Retry">Not all points could be loaded. Try again</message>
  <message id="Weft.WChart3D.Help">The arrow keys turn the chart, and move it with Shift. Plus and minus zoom, and 0 resets the view. Page Down and Page Up read the points.</message>
</messages>
