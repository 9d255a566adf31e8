<?xml version="1.0" encoding="UTF-8"?>
<messages>
  <message id="gallery.painting.title">Painting</message>
  <message id="gallery.painting.shapes.title">Shapes and pens</message>
  <message id="gallery.painting.shapes.summary">Each picture is a paint function that ran on the server. It arrives as inline SVG and takes its colours from the theme.</message>
  <message id="gallery.painting.text.title">Text</message>
  <message id="gallery.painting.text.summary">Text is aligned, wrapped and measured with the same numbers on the server and in the browser.</message>
  <message id="gallery.painting.canvas.title">Canvas</message>
  <message id="gallery.painting.canvas.summary">A picture that changes often goes on a canvas. It starts as SVG from the server and stays sharp on any screen.</message>
  <message id="gallery.painting.areas.title">Clickable areas</message>
  <message id="gallery.painting.areas.summary">Any outline in a picture can be a button or a link, for the pointer, the keyboard and screen readers.</message>
  <message id="gallery.painting.files.title">SVG, PNG and PDF</message>
  <message id="gallery.painting.files.summary">One paint function gives the picture on the page and six kinds of file. The PDF has vectors and text that you can select.</message>
  <message id="gallery.painting.device.title">Your own device</message>
  <message id="gallery.painting.device.summary">Three methods make a new paint device. This one turns a drawing into commands for a pen plotter.</message>
  <message id="demo.shapes.pens">Dashes and caps</message>
  <message id="demo.shapes.arcs">Arcs and pies</message>
  <message id="demo.shapes.paths">Curves</message>
  <message id="demo.shapes.transforms">Transforms</message>
  <message id="demo.shapes.clipping">Clipping</message>
  <message id="demo.shapes.shadows">Gradients and shadows</message>
  <message id="demo.text.heading">A heading is cut to fit</message>
  <message id="demo.text.body">Longer text breaks between words, and its lines are placed in the box as one block.</message>
  <message id="demo.text.width">Width of the box</message>
  <message id="demo.canvas.label">300 pins on a circle, with a thread from each to the pin with {1} times its number</message>
  <message id="demo.canvas.factor">Factor: {1}</message>
  <message id="demo.areas.label">The plan of a theatre with three rings of seats</message>
  <message id="demo.areas.stage">Stage</message>
  <message id="demo.areas.section">Section {1}</message>
  <message id="demo.files.label">A ticket from Łódź by way of Athens to Kyiv</message>
  <message id="demo.device.label">An L-shaped bracket with a round hole and a slot</message>
</messages>
