// The design's scene, 800 × 400 with a line of 1,000 points and 20 labels, as PNG and as PDF beside bare Skia.
import { createRequire } from 'node:module';
import { createCanvas, GlobalFonts, PDFDocument } from '@napi-rs/canvas';
import { WPainter, type WPaintDevice } from '../dist/lib/paint/index.js';
import { WPdfImage, WRasterImage } from '../dist/lib/paint/node/index.js';
import { medians, timed } from './measure.js';
import { reportComparison } from './report.js';

const [WIDTH, HEIGHT] = [800, 400];
const PICTURES_PER_ROUND = 20;

const line = Array.from({ length: 1000 }, (_, index) => ({
  x: index * 0.8,
  y: 190 + 120 * Math.sin(index / 40) + 30 * Math.sin(index / 3),
}));
const labels = Array.from({ length: 20 }, (_, index) => ({ x: 4 + index * 40, y: 380, text: `${index * 50}` }));

GlobalFonts.registerFromPath(createRequire(import.meta.url).resolve('dejavu-fonts-ttf/ttf/DejaVuSans.ttf'), 'Bare');

function paint<Device extends WPaintDevice>(device: Device): Device {
  const painter = new WPainter(device);
  painter.fillRect(painter.viewPort(), '#ffffff');
  painter.setPen({ color: '#2563eb', width: 1.5 });
  painter.drawPolyline(line);
  painter.setPen('#000000');
  for (const label of labels) painter.drawText(label, {}, label.text);
  painter.end();
  return device;
}

function drawBare(context: ReturnType<PDFDocument['beginPage']>): void {
  context.fillStyle = '#ffffff';
  context.fillRect(0, 0, WIDTH, HEIGHT);
  context.strokeStyle = '#2563eb';
  context.lineWidth = 1.5;
  context.beginPath();
  for (const { x, y } of line) context.lineTo(x, y);
  context.stroke();
  context.fillStyle = '#000000';
  context.font = '13px Bare';
  for (const { x, y, text } of labels) context.fillText(text, x, y + 12);
}

function barePng(): Promise<Uint8Array> {
  const canvas = createCanvas(WIDTH, HEIGHT);
  drawBare(canvas.getContext('2d'));
  return canvas.encode('png');
}

async function barePdf(): Promise<Uint8Array> {
  const document = new PDFDocument();
  drawBare(document.beginPage(WIDTH, HEIGHT));
  document.endPage();
  return document.close();
}

type Render = () => Promise<Uint8Array>;

async function compare(name: string, peer: string, atMost: number, weft: Render, bare: Render): Promise<void> {
  const round = (render: Render): (() => Promise<number>) =>
    timed(async () => {
      for (let count = 0; count < PICTURES_PER_ROUND; count++) await render();
    });
  const times = await medians({ weft: round(weft), bare: round(bare) }, 11);
  const [weftValue, peerValue] = [times.weft / PICTURES_PER_ROUND, times.bare / PICTURES_PER_ROUND];
  reportComparison({ name, peer, unit: 'ms', weftValue, peerValue, target: { atMost } });
  console.log(`      file sizes: Weft ${(await weft()).length} bytes, ${peer} ${(await bare()).length} bytes`);
}

const png = (): Promise<Uint8Array> => paint(new WRasterImage('png', WIDTH, HEIGHT)).toBytes();
const pdf = (): Promise<Uint8Array> => paint(new WPdfImage(WIDTH, HEIGHT)).toBytes();
await compare('800 × 400 PNG', '@napi-rs/canvas with its encode', 0.5, png, barePng);
await compare('800 × 400 PDF', 'bare Skia', 1.5, pdf, barePdf);
