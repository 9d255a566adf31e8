<?xml version="1.0" encoding="UTF-8"?>
<messages>
  <message id="gallery.database.live.title">Live edits</message>
  <message id="gallery.database.live.summary">A table and a chart on one SQL table. An edit is saved before it is confirmed, and reaches everyone who has the page open.</message>
  <message id="gallery.database.table.title">A table in SQL</message>
  <message id="gallery.database.table.summary">The database sorts, filters, searches and counts. The browser gets only the rows in view.</message>
  <message id="gallery.database.tree.title">A tree in SQL</message>
  <message id="gallery.database.tree.summary">One column with the key of a row’s parent makes a tree. A search keeps the rows above each match.</message>
  <message id="gallery.database.own-rows.title">A visitor’s own rows</message>
  <message id="gallery.database.own-rows.summary">A scope keeps each visitor to their own rows of a shared table, with quotas on rows and writes.</message>
  <message id="storage.none.title">This host has no database</message>
  <message id="storage.none.text">It has no lasting disk for a SQLite file, so nothing can be shown or saved here. Set DATABASE_URL to a PostgreSQL database, or run the site on a machine with a disk.</message>
  <message id="demo.stock.label">Bolts in stock</message>
  <message id="demo.stock.hint">Open this page in a second window and change a number. Edit one cell in both windows to see a conflict. All visitors share these rows.</message>
  <message id="demo.stock.part">Part</message>
  <message id="demo.stock.stock">In stock</message>
  <message id="demo.stock.minimum">Minimum</message>
  <message id="demo.stock.counted">Last counted</message>
  <message id="demo.tasks.label">Your tasks</message>
  <message id="demo.tasks.task">Task</message>
  <message id="demo.tasks.due">Due</message>
  <message id="demo.tasks.add">Add a task</message>
  <message id="demo.tasks.remove">Delete the task</message>
  <message id="demo.tasks.start">Start a list</message>
  <message id="demo.tasks.first">Open this page in a second tab</message>
  <message id="demo.tasks.full">There is no room for another list today.</message>
  <message id="demo.tasks.terms">A list belongs to this browser, by a cookie. It holds 20 tasks and lasts for a day.</message>
</messages>
