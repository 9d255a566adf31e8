<?xml version="1.0" encoding="UTF-8"?>
<messages>
  <message id="gallery.resources.download.title">File download</message>
  <message id="gallery.resources.download.summary">A WFileResource streams a file with ranges and validators. Its URL holds a version from the content, so caches may keep it for good.</message>
  <message id="demo.download.link">Download the weather in Seattle (CSV)</message>
  <message id="demo.download.url">Versioned URL</message>
  <message id="demo.download.credit">Data: NOAA National Climatic Data Center, public domain, through vega-datasets.</message>
  <message id="gallery.resources.stream.title">Generated stream</message>
  <message id="gallery.resources.stream.summary">An async generator makes the content while it is sent. It runs only as fast as the client reads, and stops when the client leaves.</message>
  <message id="demo.stream.link">Square roots up to {1} (CSV)</message>
  <message id="gallery.resources.directory.title">Directory</message>
  <message id="gallery.resources.directory.summary">A WDirectoryResource serves the files under one folder, and nothing outside it or hidden in it.</message>
  <message id="demo.directory.note">README.md names the source of each file.</message>
  <message id="gallery.resources.signed-url.title">Signed URL</message>
  <message id="gallery.resources.signed-url.summary">A signed URL works for a while, on any instance, without a session. The response is never cached publicly.</message>
  <message id="demo.signed.link">Open the note</message>
  <message id="demo.signed.unsigned">Try it without the signature</message>
  <message id="demo.signed.hint">This URL works for about a minute:</message>
  <message id="gallery.resources.live-image.title">Live image</message>
  <message id="gallery.resources.live-image.summary">A resource can live in the browser too. WImage and WAnchor follow each change of its data.</message>
  <message id="demo.live.petals">Petals</message>
  <message id="demo.live.alt">A rosette of ellipses</message>
  <message id="demo.live.save">Save as SVG</message>
  <message id="gallery.resources.upload.title">File upload</message>
  <message id="gallery.resources.upload.summary">Drop files to send them, with progress, cancel and retry. Without JavaScript the same widget is a plain form.</message>
  <message id="demo.upload.note">The server answers with the SHA-256 of each file, and keeps nothing.</message>
</messages>
