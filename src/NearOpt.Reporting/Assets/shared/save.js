// Saves tables and charts as files.
import { html } from 'shared/dom.js';
import { plotText } from 'shared/format.js';

// A saved chart fills the width of a printed page, and its PNG is sharp in print.
const savedWidth = 900;
const savedHeight = 540;
const pngScale = 3;

// Well below the 255 bytes that file systems allow, in any script.
const longestFileName = 60;

/** @param {string} title @param {string} ending */
function fileNameOf(title, ending) {
  const words = title.toLowerCase().match(/[\p{L}\p{N}]+/gu) ?? ['report'];
  return `${[...words.join('-')].slice(0, longestFileName).join('')}.${ending}`;
}

/** @param {string} name @param {string} url */
const download = (name, url) => html('a', { download: name, href: url }).click();

/**
 * A spreadsheet would run text that starts like a formula, so such text gets an apostrophe, as in the run's own files.
 * @param {Value} value
 */
function csvCell(value) {
  if (typeof value !== 'string') return String(value ?? '');
  const isFormula = /^ *[=+\-@\t\r]/.test(value) && !/^-[\d.]+%$/.test(value);
  const text = isFormula ? `'${value}` : value;
  return /[",;\n\r\t]/.test(text) ? `"${text.replaceAll('"', '""')}"` : text;
}

/** @param {string} label @param {string} title @param {() => void} save */
function saveButton(label, title, save) {
  const button = html('button', { type: 'button', 'aria-label': `Save ${label}: ${title}` }, `Save ${label}`);
  button.onclick = save;
  return button;
}

/** @param {string} title @param {() => Value[][]} linesOf */
export function csvButton(title, linesOf, titleNow = () => title) {
  return saveButton('CSV', title, () => {
    const lines = linesOf().map(cells => `${cells.map(csvCell).join(',')}\r\n`);

    // Without the byte order mark, Excel takes the file for another encoding.
    const file = new Blob(['\ufeff', ...lines], { type: 'text/csv' });
    download(fileNameOf(titleNow(), 'csv'), URL.createObjectURL(file));
  });
}

/**
 * The file is dark on white in either theme.
 * @param {string} title @param {() => Figure} figureOf
 */
export function imageButtons(title, figureOf) {
  /** @param {string} format */
  const save = async format => {
    const { traces, layout } = figureOf();
    const titled = {
      ...layout,
      title: { text: plotText(title), x: 0.02, y: 1, yanchor: 'top', pad: { t: 14 } },
      margin: { ...layout.margin, t: 100, r: 30 },
      paper_bgcolor: '#fff',
    };
    const size = { width: savedWidth, height: layout.height ?? savedHeight, scale: format === 'png' ? pngScale : 1 };
    download(fileNameOf(title, format), await Plotly.toImage({ data: traces, layout: titled }, { format, ...size }));
  };
  return ['svg', 'png'].map(format => saveButton(format.toUpperCase(), title, () => save(format)));
}

/** @param {Child[]} buttons */
export const toolRow = (...buttons) => html('div', { class: 'tools' }, ...buttons);
