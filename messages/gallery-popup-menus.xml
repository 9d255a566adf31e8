<?xml version="1.0" encoding="UTF-8"?>
<messages>
  <message id="gallery.popup-menus.button.title">On a button</message>
  <message id="gallery.popup-menus.button.summary">Icons, a submenu, section headers and a link. The arrow keys move through it, and typing finds an item.</message>
  <message id="gallery.popup-menus.context-menu.title">Context menu</message>
  <message id="gallery.popup-menus.context-menu.summary">Right-click a file, hold a finger on it, or press Shift+F10. The code awaits the menu, and then a dialog.</message>
  <message id="gallery.popup-menus.checkable.title">Checkable items</message>
  <message id="gallery.popup-menus.checkable.summary">Check marks, a group of choices and item data, in a menu that stays open.</message>
  <message id="gallery.popup-menus.placement.title">Placement and auto-hide</message>
  <message id="gallery.popup-menus.placement.summary">Open a menu at an event, beside an element or at a point. It always stays inside the window.</message>
  <message id="demo.popup.file">File</message>
  <message id="demo.popup.new">New</message>
  <message id="demo.popup.duplicate">Duplicate</message>
  <message id="demo.popup.export">Export</message>
  <message id="demo.popup.table">Table</message>
  <message id="demo.popup.picture">Picture</message>
  <message id="demo.popup.print">Print</message>
  <message id="demo.popup.about">About Weft</message>
  <message id="demo.popup.delete">Delete</message>
  <message id="demo.popup.chosen">Chosen: {1}</message>
  <message id="demo.popup.cancelled">Cancelled</message>
  <message id="demo.popup.confirm">Remove {1} from the list?</message>
  <message id="demo.popup.top">Move to the top</message>
  <message id="demo.popup.format">Format</message>
  <message id="demo.popup.bold">Bold</message>
  <message id="demo.popup.underlined">Underlined</message>
  <message id="demo.popup.size">Size</message>
  <message id="demo.popup.sample">Warp and weft</message>
  <message id="demo.popup.item">Item {1}</message>
  <message id="demo.popup.items">Items</message>
  <message id="demo.popup.pointer">At the pointer</message>
  <message id="demo.popup.under">Under the button</message>
  <message id="demo.popup.beside">Beside the button</message>
  <message id="demo.popup.corner">In the corner</message>
  <message id="demo.popup.auto-hide">Close half a second after the mouse leaves</message>
</messages>
